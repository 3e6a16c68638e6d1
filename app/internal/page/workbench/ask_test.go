package workbench

import (
	"strings"
	"testing"

	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"hmmlab/app/internal/draw/notation"
	"hmmlab/app/internal/open/desk"
	"hmmlab/app/internal/open/edit"
	"hmmlab/app/internal/view"
	"hmmlab/hmmcore"
	"hmmlab/hmmcore/lesson"
)

func unobserved(t *testing.T, example string) *lesson.Lesson {
	t.Helper()
	l, err := lesson.Example(example)
	if err != nil {
		t.Fatal(err)
	}
	return edit.With(l, func(l *lesson.Lesson) { l.Sequences, l.Labelled = nil, nil })
}

func TestAskWithNoObservationsKeepsItsLastAnswer(t *testing.T) {
	l := unobserved(t, "ice-cream")
	for name, c := range map[string]struct {
		next        *lesson.Lesson
		isPostponed bool
	}{
		"a cell is half typed":         {next: edit.SetCell(l, hmmcore.Param{Part: hmmcore.Start}, "1/")},
		"an observation is unknown":    {next: edit.SetSequence(l, 0, "x")},
		"another model waits its turn": {edit.AddState(l), true},
	} {
		t.Run(name, func(t *testing.T) {
			st, in := NewStage(), view.Inputs{Lesson: l, Style: notation.DefaultStyle}
			st.Open(in, desk.View{Show: "ask", Query: "P(q2=Cold | o1=3)"})
			in.Lesson = c.next
			if c.isPostponed {
				st.Task.Run(job{c.next, 0, st.training.Chosen}, func() {})
				st.Task.Stop()
			}
			st.Follow(in)
			if st.Shown() == nil || !st.stale {
				t.Fatalf("the view is %v, and dimmed: %v", st.Shown(), st.stale)
			}
			if !strings.Contains(app.HTMLString(st.card()), "0.4059") {
				t.Error("the answer has gone")
			}
			if s := st.subject(); len(s.Solved.States) != len(s.Model.Start) {
				t.Error("it asks one lesson's question of another's model")
			}
		})
	}
}

func TestAskLeadsBackToAMapWithNoMoves(t *testing.T) {
	d := newDesk()
	d.OpenAt(unobserved(t, "corridor"), desk.View{Show: "ask"})
	p := New(d)
	if page := app.HTMLString(p.Render()); !strings.Contains(page, "Back to the map") || p.TakesArrows() {
		t.Error("there is no way back, or Ask does not have its arrow keys")
	}
}
