package answering

import (
	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"hmmlab/app/internal/part/embedded"
	"hmmlab/app/internal/ui/widget"
	"hmmlab/hmmcore/lesson"
	"hmmlab/internal/diagnosis"
	"hmmlab/internal/exercise"
	"hmmlab/internal/unit"
)

// A diagnosis leads to two windows. Both have other numbers, and neither touches the open document.

func (p *Pane) onward(s exercise.Spot, mistake diagnosis.Mistake) app.UI {
	e := p.instance
	return app.Span().Class("onward").Body(
		widget.Button("See a worked example", func() { p.showStep(e, s, mistake) }).As("link"),
		widget.Button("Try one like it", func() { p.showAnother(e, s, mistake) }).As("link"),
	)
}

func noOthers() app.UI {
	return widget.Para("", "Any other numbers for this model would give your answer away. Hint shows how the cell is worked.")
}

// showStep has round 0 of the other numbers, so that it is not the answer to a new question either.
func (p *Pane) showStep(e *exercise.Instance, s exercise.Spot, mistake diagnosis.Mistake) {
	const title = "This step, on other numbers"
	l := e.Another(s, mistake, 0)
	if l == nil {
		p.desk.Show(title, false, noOthers)
		return
	}
	shown, link := stepOf(l, s.Place())
	stage := embedded.New(shown, link)
	model := asidePane(p, l)
	p.desk.Show(title, true, func() app.UI {
		return widget.Box("aside stepped",
			widget.Box("embedded", stage.Render(p.desk.Style, false)),
			widget.Box("aside-model", model.Model()...),
		)
	})
}

func (p *Pane) showAnother(e *exercise.Instance, s exercise.Spot, mistake diagnosis.Mistake) {
	var pane *Pane
	draw := func() {
		p.others++
		pane = nil
		if l := e.Another(s, mistake, p.others); l != nil {
			pane = asidePane(p, l)
		}
	}
	draw()
	p.desk.Show("One like it, for no marks", pane != nil, func() app.UI {
		if pane == nil {
			return noOthers()
		}
		after := []app.UI{widget.Button("Another", draw), widget.Button("Back to my question", widget.CloseDialog)}
		return widget.Box("aside", widget.Box("answer-card", pane.Body(after...)...), widget.Box("aside-model", pane.Model()...))
	})
}

// asidePane returns a pane on a lesson's exercise that keeps its answers to itself.
func asidePane(beside *Pane, l *lesson.Lesson) *Pane {
	u, p := unit.Of(l).Unit, New(beside.desk)
	in := Inputs{Unit: u, Sitting: u.For("")}
	in.Type = func(_ string, answers unit.Answers) {
		in.Answers = answers
		p.Follow(in)
	}
	p.isAside = true
	p.Follow(in)
	return p
}
