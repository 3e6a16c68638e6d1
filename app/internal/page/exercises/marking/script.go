package marking

import (
	"slices"

	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"hmmlab/app/internal/part/answering"
	"hmmlab/app/internal/ui/widget"
	"hmmlab/internal/exercise"
	"hmmlab/internal/sheet"
	"hmmlab/internal/unit"
)

// scriptCard shows one student's answers to the item that a pane shows, each with its verdict, and the key where they differ.
func (r *Room) scriptCard(h unit.HandIn, pane *answering.Pane) app.UI {
	q, _ := pane.Question()
	model, id := pane.Model(), r.basis.Items[pane.Index].ID
	student := func() unit.HandIn { return h }
	comment := func(text string) { r.shelf.change(h, "", unit.Change{Comment: text}) }
	gloss := number(h.Score) + " out of " + number(h.OutOf)
	if !h.Edition.IsZero() {
		gloss += " · " + r.version(h)
	}
	return widget.Card("preview-card", "One student’s work",
		titleRow(sheet.Shorten(h.Owner.Name, 60), gloss,
			widget.Button("Back to the class", func() { r.open, r.IsWhole = nil, true }),
		),
		widget.Box("preview-body",
			widget.Box("preview-item answer-card",
				pane.Heading(),
				widget.When(h.Items[id].Stale, staleWarning),
				widget.When(q != nil, func() app.UI { return r.script(h, id, q.Key) }),
				widget.When(q != nil, func() app.UI { return r.markLine(h.Student+"-"+id, student, id, nil) }),
			),
			widget.When(model != nil, func() app.UI { return widget.Box("side", model...) }),
		),
		widget.Span("hint", "Comment on the whole"),
		&widget.Field{
			ID: "whole-" + h.Student, Name: "Comment on the whole",
			Class: "scratch", Lines: 2, Value: h.Comment, OnInput: comment,
		},
	)
}

func (r *Room) script(h unit.HandIn, id string, e *exercise.Instance) app.UI {
	if slices.Contains(h.Stale, id) {
		return staleAnswer(h, id)
	}
	return r.formOf(e.Kind()).script(h, id, e)
}

func (r *Room) markedGrids(h unit.HandIn, id string, e *exercise.Instance) app.UI {
	marks := h.Items[id]
	answers := marks.InKeysShape(h.Answers[id])
	cell := func(s exercise.Spot) widget.Cell {
		if s.IsGiven() {
			return answering.GivenCell(e, s, answers)
		}
		verdict := marks.At(s).Verdict
		c := widget.Cell{Kind: widget.Fixed, Text: string(s.In(answers)), Name: e.LabelFor(s, answers), Class: string(verdict), Tip: string(verdict), Note: "\u00a0"}
		if verdict != exercise.Correct && !e.WantsFormula() {
			c.Note = "key " + e.KeyFor(s, answers, 4)
		}
		return c
	}
	var remarks []app.UI
	for _, s := range e.Asked() {
		if message := marks.At(s).Message; message != "" {
			remarks = append(remarks, answering.Remark("note", e.LabelFor(s, answers)+":", message))
		}
	}
	grids := answering.Grids{Instance: e, Book: r.Desk.Style.Book, Answers: answers, Cell: cell}
	formulas := widget.When(e.WantsFormula(), func() app.UI {
		return widget.Box("row wrap", answering.AsRead(e, answers), answering.SetKey(e, "key"))
	})
	drawn := answering.DrawnIfAsked(e, answers, func(s exercise.Spot) exercise.Verdict { return marks.At(s).Verdict })
	work := widget.Box("marked-work", widget.When(drawn != nil, func() app.UI { return drawn }), grids.Draw())
	return widget.Box("form", work, formulas, widget.Box("feedback", remarks...))
}
