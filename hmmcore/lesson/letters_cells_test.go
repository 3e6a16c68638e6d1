package lesson_test

import (
	"fmt"
	"math/rand/v2"
	"strings"
	"testing"

	"gonum.org/v1/gonum/floats/scalar"

	"hmmlab/hmmcore/lesson"
)

func letteredChain(t *testing.T) *lesson.Lesson {
	t.Helper()
	l, _, err := lesson.Read([]byte(`{"format": "hmmlab/1", "letters": {"p": 0.9, "q": 0.1, "c": 40, "r": 0.25, "z": 1},
		"states": ["A", "B", "C"], "start": [1, 0, 0], "cost": ["c", "2c", 0], "discount": "1/(1+r)",
		"transition": [["p", "q", "1-p-q"], ["1-p", "p", 0], [0, 0, 1]]}`))
	if err != nil {
		t.Fatal(err)
	}
	return l
}

func TestCostsTakeLetters(t *testing.T) {
	l := letteredChain(t)
	rewards, err := l.Rewards()
	if err != nil || fmt.Sprint(rewards[0].State, rewards[0].Discount) != "[40 80 0] 0.8" {
		t.Errorf("got %v, %v", rewards, err)
	}
	if got := fmt.Sprint(l.UsedLetters()); got != "[c p q r]" {
		t.Errorf("used: %s", got)
	}
	if from, to := l.At("r", -0.5).Range("r"); from != 0 || to != 1 {
		t.Errorf("a discount is at most 1, and r runs from %v to %v", from, to)
	}
}

func TestWhatIsLeftOfOneMayBeNothing(t *testing.T) {
	for k := range 101 {
		m, err := letteredChain(t).At("p", float64(k)/100).At("q", float64(100-k)/100).Model()
		if err != nil || m.Transition.At(0, 2) != 0 {
			t.Fatalf("at p = %d%%: %v, %v", k, err, m)
		}
	}
}

func TestAFaultyValueIsNamed(t *testing.T) {
	_, err := letteredChain(t).At("q", 0.3).Model()
	if want := "row A, column C, at p = 0.9 and q = 0.3: “1-p-q” is negative"; !strings.Contains(fmt.Sprint(err), want) {
		t.Errorf("got %v", err)
	}
}

func TestTurningLettersBackKeepsTheNumbers(t *testing.T) {
	r := rand.New(rand.NewPCG(1, 2))
	for range 30 {
		p, q := r.Float64()/2, r.Float64()/2
		l := letteredChain(t).At("p", p).At("q", q)
		names := l.Letters.Names()
		for _, k := range r.Perm(len(names)) {
			l = l.WithoutLetter(names[k])
		}
		m, err := l.Model()
		rewards, inRewards := l.Rewards()
		if err != nil || inRewards != nil || l.Letters != nil || rewards[0].State[1] != 80 || rewards[0].Discount != 0.8 {
			t.Fatal(l, err, inRewards)
		}
		for k, want := range []float64{p, q, 1 - p - q, 1 - p, p, 0} {
			if got := m.Transition.At(k/3, k%3); !scalar.EqualWithinAbs(got, want, 1e-12) {
				t.Errorf("cell %d is %v, not %v", k, got, want)
			}
		}
	}
}

func TestAnotherModelLeavesNoFormula(t *testing.T) {
	l := letteredChain(t)
	m, _ := l.Model()
	if next := l.WithModel(m, 6); fmt.Sprint(next.Transition[1], next.Letters.Names()) != "[0.1 0.9 0] [c r]" {
		t.Errorf("got %v, %v", next.Transition, next.Letters)
	}
}
