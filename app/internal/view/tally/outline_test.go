package tally

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"testing"

	"hmmlab/hmmcore/lesson"
)

func TestAnOutlineHasEachStatesExtremesInEveryStretch(t *testing.T) {
	l, _ := lesson.Example("noisy-signal")
	r, values := rand.New(rand.NewPCG(3, 4)), make([]float64, 5003)
	l.Sequences = []lesson.Sequence{nil}
	for k := range values {
		values[k] = float64(k/777%2) + 0.4*r.NormFloat64()
		l.Sequences[0] = append(l.Sequences[0], fmt.Sprint(values[k]))
	}
	run := runOf(t, l)
	o := OutlineOf(run, 100)
	for state := range l.States {
		var want []int
		for from := 0; from < len(values); from += 51 {
			var own []float64
			for k := from; k < min(from+51, len(values)); k++ {
				if run.Decoding().Path[k] == state {
					own = append(own, values[k])
				}
			}
			if own != nil {
				want = append(want, slices.Index(values, slices.Min(own)), slices.Index(values, slices.Max(own)))
			}
		}
		slices.Sort(want)
		if got := o.ByState[state]; !slices.Equal(got, slices.Compact(want)) {
			t.Errorf("state %d has the columns %v, want %v", state, got, want)
		}
	}
	if whole := OutlineOf(run, 3000); len(whole.All) != len(values) {
		t.Errorf("with room for all, it has %d", len(whole.All))
	}
}
