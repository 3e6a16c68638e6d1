package embedded

import (
	"strings"
	"testing"

	"hmmlab/app/internal/draw/handout"
	"hmmlab/app/internal/draw/notation"
	"hmmlab/app/internal/view"
	"hmmlab/hmmcore/lesson"
	"hmmlab/internal/unit"
)

// everyFormat returns a unit of one view in each form that leaves the page.
func everyFormat(l *lesson.Lesson, link string) map[string]string {
	u := &unit.Unit{Models: map[string]*lesson.Lesson{"m": l}, Items: []unit.Item{{Model: "m", View: link}}}
	book, viewer := notation.Jurafsky, Viewer()
	return map[string]string{
		"handout":   handout.Lecture(u, book, viewer, false).HTML(),
		"worksheet": handout.Worksheet(u, book, viewer, false).HTML(),
		"LaTeX":     handout.Lecture(u, book, viewer, false).LaTeX(),
		"Moodle":    string(handout.Moodle([]*unit.Unit{u}, book, viewer)),
		"feedback":  string(handout.Feedback(unit.HandIn{Result: new(unit.Result), Reading: unit.Reading{Unit: u}}, book, viewer)),
	}
}

func TestEveryFormatHasTheViewThatItsLinkNames(t *testing.T) {
	for _, c := range []struct{ example, link, has, lacks string }{
		{"ice-cream", "algorithm=forward&step=3", "0.0404", "0.069"},
		{"ice-cream", "algorithm=forward&step=1&numbers=ln", "1.14", "0.0404"},
		{"ice-cream", "algorithm=forward&update=1", "The model after 1 update", "0.0404"},
		{"ice-cream", "show=restarts&at=6", "The best is seed", "done…"},
		{"cat", "show=particle-error", "10,000", "Running"},
		{"ice-cream-diary", "algorithm=viterbi", "t = 33", "too large"},
		{"ice-cream-diary", "show=paths", "too many to list", "Press"},
	} {
		for format, text := range everyFormat(example(t, c.example), c.link) {
			if !strings.Contains(text, c.has) || strings.Contains(text, c.lacks) {
				t.Errorf("the %s of %s should have %q, and not %q", format, c.link, c.has, c.lacks)
			}
		}
	}
}

func TestPaperSaysWhatItLeavesOut(t *testing.T) {
	l := example(t, "ice-cream")
	l.Sequences = []lesson.Sequence{strings.Split(strings.Repeat("123", 400), "")}
	for link, want := range map[string]string{"algorithm=forward": "this is a part of it", "show=table": "1 to 48 of 1,200"} {
		if !strings.Contains(everyFormat(l, link)["handout"], want) {
			t.Errorf("%s does not say %q", link, want)
		}
	}
}

func TestNamesStayTextOnPaper(t *testing.T) {
	l := example(t, "ice-cream")
	l.States = lesson.Names{`<img>`, `\input{x}%`}
	for _, show := range strings.Fields("table diagram paths ask try best segments update run count generate settings") {
		s := New(l, "at=3&show="+show)
		s.onPaper(notation.Jurafsky)
		d := view.Paper(s.stage).Content
		if strings.Contains(d.HTML(), "<img") || strings.Contains(d.LaTeX(), `\input`) || !strings.Contains(d.HTML(), "&lt;img") {
			t.Errorf("%s does not keep a state's name as text", show)
		}
	}
}

func TestFeedbackLeavesOutOnlyAnEmptyTrellis(t *testing.T) {
	for link, isKept := range map[string]bool{"step=0": false, "step=1": true, "show=diagram&step=0": true, "show=bayes-net&step=0": true} {
		if page := everyFormat(example(t, "ice-cream"), link)["feedback"]; strings.Contains(page, "<svg") != isKept {
			t.Errorf("at %s, whether the picture is kept should be %v", link, isKept)
		}
	}
}
