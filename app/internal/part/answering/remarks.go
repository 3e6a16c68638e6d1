package answering

import (
	"cmp"
	"slices"
	"strings"

	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"hmmlab/app/internal/draw/notation"
	"hmmlab/app/internal/ui/widget"
	"hmmlab/internal/diagnosis"
	"hmmlab/internal/exercise"
	"hmmlab/internal/lineup"
	"hmmlab/internal/sheet"
)

// Remark is a line of feedback, with its lead in bold.
func Remark(kind, lead, text string, actions ...app.UI) app.UI {
	return widget.Box("message "+kind, append([]app.UI{app.P().Body(app.B().Text(lead+" "), app.Text(text))}, actions...)...)
}

// remarkable returns the cells that there is something to say about. Those that one idea explains are together, and first.
func (p *Pane) remarkable() (groups [][]exercise.Spot) {
	spots := p.instance.Open()
	for _, habit := range p.marks.Habits {
		isOther := func(s exercise.Spot) bool { return !habit.Explains(s) || p.verdict(s) != exercise.Wrong }
		if cells := slices.DeleteFunc(slices.Clone(spots), isOther); len(cells) > 1 {
			groups = append(groups, cells)
		}
	}
	said := slices.Concat(groups...)
	for _, s := range spots {
		mark := p.marks.At(s)
		if p.instance.StaysEmpty(s) && mark.Message == "" { // a reversed arrow is named where it belongs
			continue
		}
		if (mark.Verdict == exercise.Wrong || mark.Message != "") && !p.changed(s) && !slices.Contains(said, s) {
			groups = append(groups, []exercise.Spot{s})
		}
	}
	isForemost := func(cells []exercise.Spot) bool { return p.marks.At(cells[0]).Mistake == p.foremost }
	if k := slices.IndexFunc(groups, isForemost); k > 0 && p.foremost != "" {
		groups = slices.Concat(groups[k:k+1], groups[:k], groups[k+1:])
	}
	return groups
}

func (p *Pane) remark(cells []exercise.Spot) app.UI {
	s := cells[0]
	mark, label := p.marks.At(s), p.label(s)
	switch {
	case len(cells) > 1:
		return p.habit(cells)
	case mark.Charged:
		return Remark("warning", "↪ "+label+":", mark.Message)
	case mark.Verdict == exercise.Carried:
		return Remark("note", "↪ "+label+":", mark.Message)
	case mark.Verdict == exercise.Correct:
		return Remark("note", "✓ "+label+":", mark.Message)
	case mark.Verdict != exercise.Wrong:
		return Remark("note", "? "+label+":", mark.Message+" It was not marked.")
	case p.kind() != exercise.OfTables && mark.Message == "" && p.hasHints():
		return Remark("error", "✗ Not right yet.", "Hint shows where to begin.")
	case p.kind() != exercise.OfTables && mark.Message == "":
		return Remark("error", "✗ Not right yet.", "")
	}
	return widget.Box("message error diagnosis", p.diagnosis(s, "✗ "+label)...)
}

// habit says one idea once. Its example is the cell that the student is in, or else the first.
func (p *Pane) habit(cells []exercise.Spot) app.UI {
	example, count := cells[0], sheet.Count(len(cells), "cell")
	if p.current != nil && slices.Contains(cells, *p.current) {
		example = *p.current
	}
	mark := p.marks.At(example)
	idea := "✗ One idea explains " + count + ": you " + mark.Mistake.Phrase() + "."
	if mark.Also != "" {
		idea = "✗ Two ideas explain " + count + ": you " + mark.Mistake.Phrase() + ", and you " + mark.Also.Phrase() + "."
	}
	if p.marks.At(cells[1]).Repeated {
		idea += " It is charged only once."
	}
	lines := append([]app.UI{widget.Para("strong", idea)}, p.diagnosis(example, p.label(example))...)
	return widget.Box("message error diagnosis habit", lines...)
}

// diagnosis is a wrong cell's working if that could be read, what is wrong with it, and where to go from there.
func (p *Pane) diagnosis(s exercise.Spot, lead string) []app.UI {
	mark, working := p.marks.At(s), p.instance.ReadWorking(s, p.checked)
	text, isUnexplained := mark.Message, mark.Message == "" || mark.First
	switch other := mark.Alternative.Phrase(); {
	case isUnexplained && p.Locked:
		text = cmp.Or(text, "This is not right.") + " Hint shows what it depends on."
	case isUnexplained && working.Wanted:
		text = cmp.Or(text, "This is not right yet.") +
			" Type your working in the cell, with × and +, and Check will point at the slip."
	case isUnexplained:
		text = cmp.Or(text, "This is not right yet.") + " Hint shows what it depends on."
	case working.Faults == nil && !strings.Contains(text, other):
		text += " This cell would come out the same if you " + other + "."
	}
	isNamed := mark.Mistake != "" || working.Faults != nil
	hasOthers := p.instance.HasOthers() && !s.IsSettled()
	onward := widget.When(isNamed && !p.isAside && hasOthers, func() app.UI { return p.onward(s, mark.Mistake) })
	if working.Faults == nil {
		return []app.UI{
			app.P().Body(widget.Span("lead", lead+": "), app.Text(text)),
			widget.Box("amended-row", widget.When(mark.Amendment != nil, func() app.UI { return Amended(p.writer(), mark.Amendment) }), onward),
		}
	}
	return []app.UI{
		app.P().Class("as-typed").Body(
			widget.Span("lead", lead+", as you typed it "),
			app.Span().Class("working").Body(widget.Each(working.Pieces, pencilled)...),
		),
		app.P().Body(app.Text(text+" "), onward),
	}
}

// Amended draws a working with the student's change struck out, and the right piece beside it.
func Amended(w notation.Writer, a *diagnosis.Amendment) app.UI {
	return app.Raw(`<div class="amended">` + w.Amended(a).MathML() + `</div>`)
}

func pencilled(_ int, piece lineup.Piece) app.UI {
	switch piece.Pencil {
	case lineup.Ticked:
		return app.Span().Body(app.Text(piece.Text), widget.Span("tick", "\u00a0✓"))
	case lineup.Crossed:
		return app.Mark().Class("slip").Title("wrong").Text(piece.Text)
	case lineup.Missing:
		return app.Mark().Class("lack").Title("missing").Text(piece.Text)
	}
	return app.Span().Text(piece.Text)
}
