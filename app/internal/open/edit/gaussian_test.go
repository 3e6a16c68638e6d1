package edit_test

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"testing"

	"gonum.org/v1/gonum/floats/scalar"

	"hmmlab/app/internal/open/edit"
	"hmmlab/hmmcore"
	"hmmlab/hmmcore/lesson"
)

func seriesOf(seq ...string) *lesson.Lesson {
	return edit.With(edit.BlankGaussian(), func(l *lesson.Lesson) { l.Sequences = []lesson.Sequence{seq} })
}

func TestANewModelFindsTheRegimesAtAnyScale(t *testing.T) {
	for _, lengths := range [][]int{{50, 50}, {240, 30, 30}, {20, 20, 200, 20}, {9000, 300}} {
		for _, scale := range []float64{1e-6, 1, 1000, 1e9} {
			r := rand.New(rand.NewPCG(1, 2))
			var seq []string
			var truth []int
			for state, length := range lengths {
				for range length {
					seq = append(seq, fmt.Sprint(scale*(1+0.2*float64(state)+0.02*r.NormFloat64())))
					truth = append(truth, state)
				}
			}
			seq[3] = "?"
			m, seqs, err := edit.FromSeries(seriesOf(seq...), len(lengths)).Problem()
			if err != nil {
				t.Fatal(err)
			}
			tr, _ := m.Trellis(seqs[0])
			sd := m.Deviation.At(0, 0) / scale
			if !slices.Equal(tr.Viterbi().Path, truth) || !scalar.EqualWithinAbs(sd, 0.02, 0.005) {
				t.Errorf("%v at %g: means %v, deviation %v", lengths, scale, m.Mean.RawMatrix().Data, sd)
			}
		}
	}
}

func TestANewModelOfDullNumbersCanBeTrained(t *testing.T) {
	for _, seq := range [][]string{{"5"}, {"7", "7", "7"}, {"0", "0", "0", "1"}, {"?"}} {
		for _, n := range []int{1, 2, 7} {
			l := edit.FromSeries(seriesOf(seq...), n)
			m, _, err := l.Problem()
			if err != nil || l.CheckShape() != nil || l.TwinNote(m) != "" || len(lesson.OffRows(m)) > 0 {
				t.Errorf("%v in %d states gives %v (%v)", seq, n, l.Gaussian, err)
			}
		}
	}
}

func TestRealValuedOutputKeepsNumbers(t *testing.T) {
	ice, _ := lesson.Example("ice-cream")
	isReal, isNot := output(hmmcore.Mean), output(hmmcore.Emission)
	typed := func(text string) step {
		return func(l *lesson.Lesson) *lesson.Lesson { return edit.SetSequence(l, 0, text) }
	}
	for want, steps := range map[string][]step{
		"[[3 1 3]]":                  {isReal},
		"[[1050 ? 980.5 oops 1040]]": {typed("1050 ? 980.5 oops 1040"), isReal},
		"[[1050 980]]":               {isReal, isNot, typed("1050 980"), isReal, isNot, isReal},
		"[[3 1 2]]":                  {isReal, typed("3 1 2"), isNot, isReal},
		"[[3 1 3] [0.5 4.5]]":        {isReal, typed("0.5 4.5"), isNot, isReal, isNot, isReal},
		"[[0.2 1.7 2.4]]":            {typed("rain sun"), isReal},
	} {
		l := ice
		for _, change := range steps {
			l = reloaded(change(l))
		}
		if got := fmt.Sprint(l.Sequences); got != want {
			t.Errorf("the observations are %s, want %s", got, want)
		}
	}
	flows := isReal(typed("1040 1060 790 810")(ice))
	if got := fmt.Sprint(flows.States, flows.Gaussian); got != "[Hot Cold] [{[1050] [10]} {[800] [10]}]" {
		t.Errorf("the model is %s", got)
	}
}
