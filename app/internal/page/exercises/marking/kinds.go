package marking

import (
	"slices"

	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"hmmlab/app/internal/draw/prose"
	"hmmlab/app/internal/part/answering"
	"hmmlab/app/internal/ui/widget"
	"hmmlab/internal/exercise"
	"hmmlab/internal/sheet"
	"hmmlab/internal/unit"
)

// A form is how the answers to one kind of question are shown to the teacher.
type form struct {
	script func(h unit.HandIn, id string, e *exercise.Instance) app.UI
	class  func(t *tally, id string) app.UI // nil if each answer is read by hand
	gloss  string
}

func (r *Room) formOf(kind exercise.Kind) form {
	switch kind {
	case exercise.OfChoice:
		return form{script: picks, class: choiceTally}
	case exercise.OfProgram:
		return form{script: programScript, class: programTally}
	case exercise.OfWords:
		written := func(h unit.HandIn, id string, e *exercise.Instance) app.UI { return words(h, id, e.Tables[0]) }
		return form{script: written, gloss: "Enter goes to the next student."}
	}
	return form{r.markedGrids, r.heatGrids, "How many students had each cell wrong. Carried cells do not count."}
}

func (r *Room) heatGrids(t *tally, _ string) app.UI {
	return answering.Grids{Instance: t.key, Book: r.Desk.Style.Book, AsKey: true, Cell: t.heat(len(t.cohort))}.Draw()
}

func picks(h unit.HandIn, id string, e *exercise.Instance) app.UI {
	picked := exercise.Picked(h.Answers[id])
	return options(e, func(k int, isRight bool) app.UI { return answering.PickBadge(slices.Contains(picked, k), isRight) })
}

// options lists a choice's options, with a word beside each.
func options(e *exercise.Instance, beside func(k int, isRight bool) app.UI) app.UI {
	s := e.Sole()
	return widget.Box("options", widget.Each(s.Table.Options, func(k int, text string) app.UI {
		return widget.Box("option row",
			widget.Markup("prose", prose.Inline(text)), widget.Gap(), beside(k, slices.Contains(e.Accepted(s), k)),
		)
	})...)
}

func choiceTally(t *tally, id string) app.UI {
	return options(t.key, func(k int, isRight bool) app.UI {
		students := 0
		for _, h := range t.cohort {
			if slices.Contains(exercise.Picked(h.Answers[id]), k) {
				students++
			}
		}
		return widget.Box("row",
			widget.When(isRight, func() app.UI { return widget.Span("badge done", "✓ right") }),
			widget.Span("strong", sheet.Count(students, "student")),
		)
	})
}
