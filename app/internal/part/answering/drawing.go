package answering

import (
	"cmp"
	"slices"

	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"hmmlab/app/internal/draw/figure"
	"hmmlab/app/internal/draw/handout"
	"hmmlab/app/internal/ui/widget"
	"hmmlab/hmmcore/lesson"
	"hmmlab/internal/exercise"
	"hmmlab/internal/sheet"
)

// A model that is told in words is answered with a diagram or with tables. Both write the same cells.
const byDiagram, byTable = "diagram", "table"

// wayOf names the student's choice between them, which holds for the next question of the same sort.
func wayOf(e *exercise.Instance) string {
	if e.Asks(exercise.Diagram) {
		return "drawing"
	}
	return "story"
}

func (p *Pane) drawing() *handout.Drawing { return handout.DrawingOf(p.instance, p.answers()) }

// drawingOr draws the way that the student has chosen, and the tabs to choose with.
func (p *Pane) drawingOr(grids Grids) app.UI {
	d, asksDrawing := p.drawing(), p.instance.Asks(exercise.Diagram)
	isDrawing, tab := p.way == byDiagram || p.way == "" && asksDrawing, 1
	parts := []app.UI{grids.Draw()}
	if asksDrawing {
		parts = append(parts, widget.Para("hint", "Leave a cell empty where there is no arrow."))
	}
	switch {
	case d == nil:
		return widget.Box("drawing", parts...)
	case isDrawing && asksDrawing:
		tab, parts = 0, []app.UI{p.board(d)}
	case isDrawing:
		grids.Instead = func(t *exercise.Table) app.UI {
			if t.Holds == exercise.Names {
				return nil
			}
			return widget.Nothing()
		}
		tab, parts = 0, []app.UI{grids.Draw(), p.board(d)}
	}
	answerWith := func(tab int) {
		p.way, p.dock = []string{byDiagram, byTable}[tab], dock{}
		p.desk.Choose(wayOf(p.instance), p.way)
	}
	tabs := widget.Tabs("Answer with", []string{"Diagram", "Table"}, tab, answerWith)
	if !asksDrawing { // it is only an offer
		tabs = widget.Box("tabs", widget.Button("Draw it", func() { answerWith(1 - tab) }).On(isDrawing))
	}
	return widget.Box("drawing"+widget.ClassIf(d.IsTall(), "tall"), append([]app.UI{tabs}, parts...)...)
}

func (p *Pane) board(d *handout.Drawing) app.UI {
	if p.Locked {
		return Drawn("drawn", d, p.verdict)
	}
	cell := func(a figure.Arrow) exercise.Spot {
		s, _ := d.Cell(a) // the board has asked whether it can be
		return s
	}
	return &widget.Board{
		ID:      "board-" + p.item().ID,
		Diagram: func() *figure.Diagram { return p.sketched(d) },
		Label: func(a figure.Arrow) (text string, canBe bool) {
			s, found := d.Cell(a)
			if !found || !s.IsOpen() {
				return "", false
			}
			if entry := s.In(p.answers()); exercise.IsArrow(entry) && entry != exercise.Unlabelled {
				text = string(entry)
			}
			return text, true
		},
		Write: func(a figure.Arrow, text string, _ bool) error {
			p.setArrow(cell(a), "arrow "+a.ID(), cmp.Or(lesson.Entry(sheet.Trim(text)), exercise.Unlabelled))
			return nil
		},
		Remove: func(a figure.Arrow) { p.setArrow(cell(a), "removed "+a.ID(), "") },
	}
}

// sketched is the student's diagram as it now stands, or as it last did if the pane has turned to another item.
func (p *Pane) sketched(last *handout.Drawing) *figure.Diagram {
	if p.instance == nil || !last.IsOf(p.instance) {
		return last.Diagram(nil)
	}
	d := p.drawing()
	return d.WithSums(d.Diagram(p.verdict))
}

// setArrow writes one cell. In a story's tables a blank is no answer, so the arrows that a state lacks become zeros.
func (p *Pane) setArrow(s exercise.Spot, field string, entry lesson.Entry) {
	p.turnTo(s)
	answers := s.With(p.answers(), entry)
	var none lesson.Entry
	if slices.ContainsFunc(answers[s.Table.Name][s.Row], exercise.IsArrow) {
		none = "0"
	}
	for col := 0; !s.Table.IsDrawn() && col < len(s.Table.Cols); col++ {
		other := exercise.Spot{Table: s.Table, Row: s.Row, Col: col}
		if other.IsOpen() && !exercise.IsArrow(other.In(answers)) && (other != s || entry == "") {
			answers = other.With(answers, none)
		}
	}
	p.setAnswers(p.item().ID+" "+field, answers)
}

// Drawn shows a drawing that cannot be changed. verdict may be nil.
func Drawn(id string, d *handout.Drawing, verdict func(exercise.Spot) exercise.Verdict) app.UI {
	diagram := d.Diagram(verdict)
	return &widget.Canvas{ID: id, Zoom: true, Draw: diagram.Draw}
}

// DrawnIfAsked is Drawn in a box of its own, for a question that asks for a drawing. For any other it is nil.
func DrawnIfAsked(e *exercise.Instance, answers lesson.Answers, verdict func(exercise.Spot) exercise.Verdict) app.UI {
	d := handout.DrawingOf(e, answers)
	if d == nil || !e.Asks(exercise.Diagram) {
		return nil
	}
	return widget.Box("drawing"+widget.ClassIf(d.IsTall(), "tall"), Drawn("drawn", d, verdict))
}
