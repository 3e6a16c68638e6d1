package explain_test

import (
	"testing"

	"gonum.org/v1/gonum/floats/scalar"

	"hmmlab/hmmcore/lesson"
	"hmmlab/internal/explain"
)

func exampleRun(t *testing.T, name string) *explain.Run {
	t.Helper()
	l, err := lesson.Example(name)
	if err != nil {
		t.Fatal(err)
	}
	m, seqs, err := l.Problem()
	if err != nil || m.Empty != nil { // it has no observations, or no filter
		return nil
	}
	run, err := explain.NewRun(m, seqs[0])
	if err != nil {
		t.Fatal(err)
	}
	return run
}

// The figures are Russell and Norvig's.
func TestTheUmbrellaStepByStep(t *testing.T) {
	run := exampleRun(t, "umbrella")
	rain := []float64{0.5, 0.5, 0.45, 0.818, 0.627, 0.565, 0.883, 0.653}
	if steps := run.Steps(explain.Filtered); steps != 2*len(rain) {
		t.Fatalf("%d steps", steps)
	}
	for k, want := range rain {
		if got := run.Value(run.Step(explain.Filtered, 2*k+1).Cell).Float(); !scalar.EqualWithinAbs(got, want, 0.0005) {
			t.Errorf("step %d gives %v, want %v", 2*k+1, got, want)
		}
	}
}

func TestEveryStepOfAFilterFollowsFromEarlierOnes(t *testing.T) {
	for _, topic := range lesson.Topics() {
		for _, name := range topic.Examples {
			run := exampleRun(t, name)
			for k := 1; run != nil && run.Model.Silent == nil && k <= min(run.Steps(explain.Filtered), 200); k++ {
				step := run.Step(explain.Filtered, k)
				e := run.Explain(step.Cell)
				if run.Index(step) != k || !e.Eval(explain.AsIs).Ties(e.Value) {
					t.Fatalf("%s, step %d (%d): %v works out as %v", name, k, run.Index(step), e.Value, e.Eval(explain.AsIs))
				}
				for _, f := range e.Reads() {
					if f.Cell.Kind.IsFilter() && run.Index(explain.Step{Cell: f.Cell}) >= k {
						t.Fatalf("%s, step %d reads %+v, which comes later", name, k, f.Cell)
					}
				}
			}
		}
	}
}
