package notation

import (
	"encoding/json"
	"strconv"
	"strings"
	"testing"

	"hmmlab/hmmcore/lesson"
	"hmmlab/internal/exercise"
	"hmmlab/internal/explain"
)

func amendedFor(t *testing.T, name, settings, answers string) (formulas []string) {
	t.Helper()
	l, err := lesson.Example(name)
	if err != nil {
		t.Fatal(err)
	}
	l.Exercise, l.Answers = nil, nil
	if err := json.Unmarshal([]byte(`{"exercise": `+settings+`, "answers": `+answers+`}`), &struct {
		Exercise **lesson.Exercise
		Answers  *lesson.Answers
	}{&l.Exercise, &l.Answers}); err != nil {
		t.Fatal(err)
	}
	e, err := exercise.New(l, "")
	if err != nil {
		t.Fatal(err)
	}
	marks, w := e.Mark(l.Answers), Writer{Style: ExerciseStyle(l, Jurafsky), Lesson: l, Update: e.Update}
	for _, spot := range e.Open() {
		if a := marks.At(spot).Amendment; a != nil {
			formulas = append(formulas, w.Amended(a).String())
		}
	}
	return formulas
}

func TestAChangeIsStruckOutOfTheRecurrence(t *testing.T) {
	const forward = `{"tables": ["forward"]}`
	for _, c := range []struct{ name, settings, answers, want string }{
		{"ice-cream", forward, `{"forward": [[], ["", 0.085]]}`, "α₂(Cold) = Σ[i] [ α₁(i) · [not a(Cold, i)] a(i, Cold) ] · b(Cold, 1)"},
		{"ice-cream", forward, `{"forward": [[], ["", 0.064]]}`, "α₂(Cold) = [not max] Σ[i] [ α₁(i) · a(i, Cold) ] · b(Cold, 1)"},
		{"ice-cream", forward, `{"forward": [[], ["", 0.0306]]}`, "α₂(Cold) = Σ[i] [ α₁(i) · a(i, Cold) · [not b(i, 1)] ] · b(Cold, 1)"},
		{"ice-cream", `{"tables": ["likelihood"]}`, `{"likelihood": [[0.0128]]}`, "P(O) = [not P*]  Σ[i] [ α₃(i) ]"},
	} {
		if got := amendedFor(t, c.name, c.settings, c.answers); len(got) != 1 || got[0] != c.want {
			t.Errorf("%s: %q, want %s", c.answers, got, c.want)
		}
	}
}

func TestEveryExerciseCanShowItsAmendments(t *testing.T) {
	shown := 0
	for _, topic := range lesson.Topics() {
		for _, name := range topic.Examples {
			l, _ := lesson.Example(name)
			for _, q := range exercise.Calculations(l) {
				l.Exercise = &lesson.Exercise{Tables: []lesson.TableName{q.Name}}
				e, err := exercise.New(l, "")
				if err != nil || len(e.Open()) == 0 || len(e.Open()) > 60 {
					continue
				}
				spot := e.Open()[len(e.Open())/2]
				working, _ := spot.Explain()
				working.Max, working.Times, working.Over = !working.Max, nil, nil
				for _, x := range []float64{working.Eval(explain.AsIs).Float(), e.KeyNumber(spot) + 1, 1 - e.KeyNumber(spot)} {
					answers := spot.With(nil, lesson.Entry(strconv.FormatFloat(x, 'g', 7, 64)))
					if a := e.Mark(answers).At(spot).Amendment; a != nil {
						w := Writer{Style: ExerciseStyle(l, Rabiner), Lesson: l, Update: e.Update}
						shown++
						if markup := w.Amended(a).MathML(); !strings.Contains(markup, struck) && !strings.Contains(markup, needed) {
							t.Errorf("%s, %s: no change is marked in %s", name, e.Label(spot), w.Amended(a))
						}
					}
				}
			}
		}
	}
	if shown < 50 {
		t.Errorf("only %d were shown", shown)
	}
}
