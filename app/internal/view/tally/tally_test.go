package tally

import (
	"fmt"
	"math"
	"slices"
	"testing"

	"gonum.org/v1/gonum/floats/scalar"

	"hmmlab/hmmcore"
	"hmmlab/hmmcore/chain"
	"hmmlab/hmmcore/lesson"
	"hmmlab/internal/explain"
)

func example(t *testing.T, name string) *lesson.Lesson {
	t.Helper()
	l, err := lesson.Example(name)
	if err != nil {
		t.Fatal(err)
	}
	return l
}

func walkOf(states ...int) (w Walk) {
	for _, state := range states {
		w = append(w, hmmcore.Draw{State: state})
	}
	return w
}

func TestAWalkIsCounted(t *testing.T) {
	w := walkOf(0, 1, 1, 1)
	if got := fmt.Sprint(w.Visits(3)); got != "[1 3 0] [0.25 0.75 0]" {
		t.Errorf("visits are %s", got)
	}
	if got := w.RunningShare(0); !slices.Equal(got, []float64{1, 0.5, 1.0 / 3, 0.25}) {
		t.Errorf("the running share is %v", got)
	}
	for want, w := range []Walk{nil, walkOf(2), walkOf(2, 2, 2), w, walkOf(1, 1, 0, 1)} {
		if got := len(w.UntilStill()); got != want {
			t.Errorf("%v is still after %d, want %d", w, got, want)
		}
	}
}

func TestLongRunSharesAreWhereManyStepsLead(t *testing.T) {
	for _, name := range []string{"rain", "cola", "well-ill-dead", "gambler"} {
		m, err := example(t, name).Model()
		if err != nil {
			t.Fatal(err)
		}
		c := chain.Of(m)
		run, err := c.LongRun()
		if err != nil {
			t.Fatal(err)
		}
		power, err := explain.NewSteps(c).Power(1 << 20)
		if err != nil {
			t.Fatal(err)
		}
		for from, want := range map[int][]float64{hmmcore.NoState: chain.Advance(c.Start, power), 1: power.RawRowView(1)} {
			near := func(a, b float64) bool { return math.Abs(a-b) < 1e-6 }
			if got := LongRunShares(run, c.Start, from); !slices.EqualFunc(got, want, near) {
				t.Errorf("%s from %d: got %v, want %v", name, from, got, want)
			}
		}
	}
}

// The best path of the ice-cream example has 0.0128 of 0.028562.
func TestSharesOfTheLikelihood(t *testing.T) {
	m, seqs, err := example(t, "ice-cream").Problem()
	if err != nil {
		t.Fatal(err)
	}
	r, _ := explain.NewRun(m, seqs[0])
	best, all := BestShare(r).Float(), Share(r, r.Decoding().Best(8)...).Float()
	if !scalar.EqualWithinAbs(best, 0.0128/0.028562, 1e-9) || !scalar.EqualWithinAbs(all, 1, 1e-9) {
		t.Errorf("the best has %v, and all have %v", best, all)
	}
	if got := Differences(r.Path([]int{0, 0, 1}), []int{0, 1, 0}); !slices.Equal(got, []int{1, 2}) {
		t.Errorf("the paths differ at %v", got)
	}
}

func TestStatesFoundLeavesOutTimeZero(t *testing.T) {
	if got := StatesFound([]int{1, 2, 3, 1}, []int{0, 1, 0}, func(row int) int { return row % 2 }); got != 2 {
		t.Errorf("%d are found", got)
	}
}
