package learn

import (
	"strconv"

	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"hmmlab/app/internal/browser"
	"hmmlab/app/internal/desk"
	"hmmlab/app/internal/widget"
	"hmmlab/hmmcore"
	"hmmlab/hmmcore/lesson"
	"hmmlab/hmmcore/sheet"
)

// A Panel is the log with its buttons.
type Panel struct {
	Log
	Desk *desk.Desk

	seen int // how many rows there were at the last render
}

// Card draws the log. covered hides its numbers, which would give away the likelihood.
func (p *Panel) Card(covered bool) app.UI {
	return widget.Card("result training", "Training",
		widget.Box("row", app.H2().Class("caption").Text("Baum-Welch"), widget.Gap(), p.buttons()),
		widget.Box("log-holder", widget.When(p.Rows != nil, func() app.UI { return p.table(covered) }), p.status()).DataSet("testid", "training-log"),
	)
}

func (p *Panel) buttons() app.UI {
	ready := p.Rows != nil && !p.Running()
	run := widget.Button("Run", func() { p.advance(updateLimit) }).If(ready && !p.Last().Converged)
	if p.Running() {
		run = widget.Button("Cancel", p.Cancel)
	}
	return widget.Box("row compact",
		widget.Button("Step", func() { p.advance(1) }).If(ready), run,
		widget.Button("Reset", p.Reset).If(len(p.Rows) > 1),
	)
}

func (p *Panel) table(covered bool) app.UI {
	grid := &widget.Grid{
		ID: "log", Name: "Training log", Class: "log", Rows: len(p.Rows), Cols: 3, NoRowHeads: true, PageRows: 100,
		Cell:    func(i, j int) widget.Cell { return p.cell(i, j, covered && len(p.Rows) == 1) },
		OnPress: func(i, _ int) { p.Chosen = min(i, len(p.Rows)-1) },
		Follow:  &[2]int{len(p.Rows) - 1, 0},
	}
	if last := len(p.Rows) - 1; p.seen != last {
		p.seen = last
		browser.AfterRender(func() { browser.ByID("log").Find(".grid-scroll").ScrollTo(0, 1e9) })
	}
	return grid
}

func (p *Panel) cell(i, j int, covered bool) widget.Cell {
	if i == widget.Head {
		return widget.Cell{Text: [...]string{"updates", "ln P(O)", "gain"}[j]}
	}
	row := p.Rows[i]
	c := widget.Cell{Kind: widget.Pickable, Text: "–", Skip: j > 0, Class: widget.ClassIf(i == p.Chosen && len(p.Rows) > 1, "chosen")}
	switch {
	case j == 0:
		c.Text, c.Name = strconv.Itoa(i), "Show the model after "+sheet.Count(i, "update")
	case j == 1 && covered:
		c.Text = "?"
	case j == 1:
		c.Text = sheet.FormatFixed(row.LogLikelihood, 4)
	case i > 0:
		c.Text = sheet.FormatFloat(row.Gain, 3)
	}
	return c
}

func (p *Panel) status() app.UI {
	text, class := "Step re-estimates π, A and B from O.", "hint"
	switch {
	case p.block != nil:
		text = widget.Sentence(p.block)
	case p.fault != nil:
		text, class = widget.Sentence(p.fault), "fault"
	case p.Running():
		text = "Running: " + sheet.Count(p.Last().Number, "update") + " so far…"
	case len(p.Rows) > 1:
		text = lesson.Outcome(hmmcore.Update{Number: p.Last().Number, Converged: p.Last().Converged})
	case len(lesson.OffRows(p.typed)) > 0:
		text = lesson.RenormaliseNote
	case len(p.seqs) > 1:
		text = "Step re-estimates π, A and B from all " + sheet.Count(len(p.seqs), "sequence") + "."
	}
	return widget.Box("row compact"+widget.ClassIf(len(p.Rows) == 1, "not-presented"),
		widget.Para(class, text).Role("status"), widget.Gap(),
		widget.When(len(p.Rows) > 1 && p.Chosen == 0, func() app.UI {
			return widget.Button("Show result", func() { p.Chosen = len(p.Rows) - 1 }).As("link")
		}),
	)
}

// Banner says which trained model is on show, and offers to keep it.
func (p *Panel) Banner() app.UI {
	return widget.When(p.Chosen > 0, func() app.UI {
		return widget.Message("note", "The model after "+sheet.Count(p.Chosen, "update")+". Your own tables are unchanged.",
			widget.Button("Apply", func() { p.Desk.Edit(p.Desk.Lesson().WithModel(p.Model(p.Chosen), 6)); p.Chosen = 0 }).Primary(),
			widget.Button("Back to mine", func() { p.Chosen = 0 }),
		)
	})
}
