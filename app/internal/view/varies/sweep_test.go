package varies

import (
	"math"
	"slices"
	"testing"

	"gonum.org/v1/gonum/floats/scalar"

	"hmmlab/hmmcore/lesson"
)

func sticky() *lesson.Lesson {
	l, _ := lesson.Example("ice-cream")
	l.Transition = [][]lesson.Number{{"s", "1-s"}, {"1-s", "s"}}
	return l.WithLetter("s", "0.7")
}

// Hot Cold Hot has (1−s)² × 0.5 where Hot Hot Hot has s² × 0.2.
func TestTheBestPathChangesWhereTheProductsAreEqual(t *testing.T) {
	s := newSweep(sticky(), "s", "P(q2=Hot | O)")
	want := 1 / (1 + math.Sqrt(0.4))
	if s.boundaries() != 1 || !scalar.EqualWithinAbs(s.stretches[0].to, want, 1e-7) ||
		!slices.Equal(s.stretches[0].path, []int{0, 1, 0}) || !slices.Equal(s.stretches[1].path, []int{0, 0, 0}) {
		t.Errorf("%+v, want a change at %v", s.stretches, want)
	}
	for k, stay := range s.x {
		hot := (0.32*stay + 0.02*(1-stay)) * 0.2 * (0.4*stay + 0.1*(1-stay))
		cold := (0.32*(1-stay) + 0.02*stay) * 0.5 * (0.4*(1-stay) + 0.1*stay)
		if !scalar.EqualWithinAbs(s.y[k], hot/(hot+cold), 1e-12) {
			t.Errorf("at %v it is %v", stay, s.y[k])
		}
	}
}

func TestEachStretchHasTheBestPath(t *testing.T) {
	l := sticky()
	l.Sequences = []lesson.Sequence{{"3", "1", "1", "2", "3", "3", "1", "3", "1", "1", "1", "2"}}
	s := newSweep(l, "s", "P(O)")
	for _, one := range s.stretches {
		for _, share := range []float64{0.01, 0.5, 0.99} {
			tr := trellisAt(l, "s", one.from+share*(one.to-one.from))
			if !tr.PathProbability(one.path).Ties(tr.Viterbi().Total()) {
				t.Errorf("%+v is not the best at %v of the way", one, share)
			}
		}
	}
	if s.boundaries() < 3 || s.stretches[s.boundaries()].to != 1 {
		t.Errorf("%+v", s.stretches)
	}
}

func TestAnInfiniteMeanIsAGap(t *testing.T) {
	l := &lesson.Lesson{States: lesson.Names{"A", "B"}, Transition: [][]lesson.Number{{"1-p", "p"}, {"0", "1"}}}
	s := newSweep(l.WithLetter("p", "0.5"), "p", "E(steps to B | q0=A)")
	if s.fault != nil || !math.IsNaN(s.y[0]) || !scalar.EqualWithinAbs(s.y[25], 4, 1e-12) || s.stretches != nil {
		t.Error(s.fault, s.y[0], s.y[25])
	}
}
