package answering

import (
	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"hmmlab/app/internal/ui/widget"
	"hmmlab/internal/exercise"
	"hmmlab/internal/sheet"
)

// Share writes a mark, as in "2.5 of 3".
func Share(score, outOf float64) string {
	return sheet.FormatFloat(score, 4) + " of " + sheet.FormatFloat(outOf, 4)
}

// markReturned marks submitted work as soon as it is shown.
func (p *Pane) markReturned() {
	if p.Returned && p.instance != nil && p.marks == nil {
		p.check()
		p.checks = 0
	}
}

// returnedCell makes a cell final, with the right answer under it if it lost its mark.
func (p *Pane) returnedCell(s exercise.Spot, c widget.Cell) widget.Cell {
	if !p.Locked {
		return c
	}
	c.Kind, c.Class = widget.Fixed, c.Class+" final"
	hasKeyNote := p.Returned && s.Table.Holds != exercise.Formulas
	if verdict := p.verdict(s); hasKeyNote && (verdict == exercise.Wrong || verdict == exercise.Blank) {
		c.Note = "key " + p.instance.KeyFor(s, p.answers(), 4)
	}
	return c
}

// returnedFeedback is what submitted work earned, and why.
func (p *Pane) returnedFeedback() []app.UI {
	if p.marks == nil {
		return nil
	}
	lead, text := Share(p.marks.Score, p.marks.OutOf)+".", ""
	counts := p.counts()
	switch {
	case counts[exercise.Correct] == p.cells:
		return []app.UI{Remark("good", "✓ "+lead, "")}
	case p.kind() == exercise.OfChoice:
		text = "Each right option is marked above."
	case counts[exercise.Blank] > 0:
		text = "Left blank or unreadable: " + sheet.Count(counts[exercise.Blank], "cell") + "."
	}
	remarks := []app.UI{Remark("note", lead, text)}
	if p.kind() != exercise.OfChoice && counts[exercise.Wrong]+counts[exercise.Carried] > 0 {
		remarks = append(remarks, p.feedback()...)
	}
	return remarks
}

func (p *Pane) remarks() []app.UI {
	if p.Returned {
		return p.returnedFeedback()
	}
	return p.feedback()
}

func (p *Pane) returnedButtons() app.UI {
	if !p.Returned || !p.hasHints() {
		return widget.Nothing()
	}
	return widget.Box("row first",
		widget.Button("Hint", func() { p.climb(p.rung + 1) }),
		widget.Button("Show this step", func() { p.climb(theAnswer) }),
	)
}
