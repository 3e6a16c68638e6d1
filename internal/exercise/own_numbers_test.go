package exercise

import (
	"cmp"
	"fmt"
	"math"
	"slices"
	"testing"

	"hmmlab/hmmcore"
	"hmmlab/hmmcore/lesson"
	"hmmlab/internal/diagnosis"
)

func personal(t testing.TB, name, settings, id string) *Instance {
	t.Helper()
	l := example(t, name, settings)
	l.Exercise.Personal = true
	return set(t, l, id)
}

func numbersOf(e *Instance) string {
	l := e.Lesson
	return fmt.Sprint(l.Start, l.Transition, l.Emission, l.End, l.Labelled)
}

func TestVariantsAreRoundAndKeepZeros(t *testing.T) {
	teachers, seen := personal(t, "exercise-tagging", "", ""), map[string]bool{}
	for k := range 20 {
		e := personal(t, "exercise-tagging", "", fmt.Sprint("s", k))
		seen[numbersOf(e)] = true
		for _, d := range e.model.Distributions() {
			for p, x := range e.model.Params(d) {
				if (x == 0) != (teachers.model.At(p) == 0) || math.Round(10*x)/10 != x || !(math.Abs(e.model.Sum(d)-1) <= 1e-12) {
					t.Fatalf("student %d: %s", k, numbersOf(e))
				}
			}
		}
	}
	if len(seen) != 20 {
		t.Errorf("20 students have %d sets of numbers", len(seen))
	}
}

func TestVariantsSetNoTraps(t *testing.T) {
	for _, name := range []string{"ice-cream", "mood"} {
		for _, table := range []lesson.TableName{Forward, Viterbi} {
			for k := range 60 {
				e := personal(t, name, `{"tables": ["`+string(table)+`"]}`, fmt.Sprint("s", k))
				_, seqs, _ := e.Lesson.Problem()
				s := student{m: e.model, seq: seqs[0].(hmmcore.Symbols), table: table}
				right := s.work()
				for spot := range e.Tables[0].Spots() {
					time, j := spot.Row, spot.Col
					mistakes := []diagnosis.Mistake{diagnosis.NoEmission, diagnosis.WrongSymbol, diagnosis.NoStart}
					if time > 0 && table == Forward {
						mistakes = []diagnosis.Mistake{diagnosis.NoEmission, diagnosis.WrongSymbol, diagnosis.MaxForSum, diagnosis.Transposed}
					} else if time > 0 {
						mistakes[2] = diagnosis.SumForMax
						if ratio := right[time-1][0] * s.m.Transition.At(0, j) / (right[time-1][1] * s.m.Transition.At(1, j)); math.Abs(ratio-1) < 0.01 {
							t.Errorf("%s, student %d: %s is a tie", name, k, e.Label(spot))
						}
					}
					if i := slices.IndexFunc(mistakes, func(m diagnosis.Mistake) bool { return math.Abs(s.cell(right, time, j, m)/right[time][j]-1) <= 0.01 }); i >= 0 {
						t.Errorf("%s, student %d: %s gets %s right", name, k, mistakes[i], e.Label(spot))
					}
				}
			}
		}
	}
}

func TestVariantIgnoresCaseSpacesAndTitle(t *testing.T) {
	l := example(t, "exercise-forward", "")
	l.Title, l.Notes, l.Exercise.Personal = "Mended", "", true
	if a, b := numbersOf(set(t, l, " S001 ")), numbersOf(personal(t, "exercise-forward", "", "s001")); a != b {
		t.Errorf("%s\n%s", a, b)
	}
}

func TestSecondDrawKeepsTheStory(t *testing.T) {
	for _, name := range []string{"ice-cream", "mood", "janet", "casino-coin"} {
		const settings = `{"tables": ["viterbi", "path"], "draw": 2}`
		teachers, seen := personal(t, name, settings, "").model, map[string]bool{}
		for k := range 30 {
			e := personal(t, name, settings, fmt.Sprint("s", k))
			seen[numbersOf(e)] = true
			for _, d := range teachers.Distributions() {
				for p, x := range teachers.Params(d) {
					for q, y := range teachers.Params(d) {
						if cmp.Compare(x, y) != cmp.Compare(e.model.At(p), e.model.At(q)) || (x == 0) != (e.model.At(p) == 0) || e.model.Sum(d) > 1+1e-12 {
							t.Fatalf("%s, student %d: %s", name, k, numbersOf(e))
						}
					}
				}
			}
		}
		if len(seen) < 25 {
			t.Errorf("%s: 30 students have %d sets of numbers", name, len(seen))
		}
	}
}

func TestUnknownDrawIsRefused(t *testing.T) {
	l := example(t, "exercise-forward", "")
	l.Exercise = &lesson.Exercise{Tables: []lesson.TableName{Forward}, Draw: 3}
	if _, err := New(l, ""); err == nil {
		t.Error("draw 3 was accepted")
	}
}
