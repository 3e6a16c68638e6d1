package marking

import (
	"fmt"
	"math"
	"slices"
	"strconv"

	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"hmmlab/app/internal/part/answering"
	"hmmlab/app/internal/ui/widget"
	"hmmlab/internal/exercise"
	"hmmlab/internal/sheet"
	"hmmlab/internal/unit"
)

// questionCard shows how the class did in the question at index, and where it went wrong.
func (r *Room) questionCard(index int, q *unit.Question) app.UI {
	id := r.basis.Items[index].ID
	t := r.tally(index)
	var body app.UI
	form := r.formOf(q.Key.Kind())
	scripts := slices.DeleteFunc(slices.Clone(r.marked), func(h unit.HandIn) bool { return !h.Items[id].Stale })
	switch {
	case form.class == nil:
		body, scripts = r.pileOf(index, r.marked), nil
	case t.key == nil:
		body, form.gloss, scripts = r.pileOf(index, scripts), "", nil
	default:
		body = form.class(t, id)
	}
	mistake := func(_ int, tally unit.Tally) app.UI {
		return widget.Box("row mistake",
			widget.Para("", sheet.Count(tally.Students, "student")+" "+tally.Mistake.Phrase()+"."),
			widget.Button("Show the class", func() { r.show(index, tally) }),
		)
	}
	title, legend := answering.Listed(r.basis, index), sheet.Trim(form.gloss+" "+t.version)
	if len(r.basis.Items) > 1 {
		title = id + " · " + title
	}
	return widget.Card("form", "Where the class went wrong",
		app.H1().Class("spoken").Text("Mark a class"),
		widget.Heading(title, "", ""),
		widget.When(legend != "", func() app.UI { return widget.Para("hint", legend) }),
		widget.Box("question-tally", widget.Box("tally-body", body), r.spreadTable(id, q.Points)),
		widget.When(t.mistakes != nil, func() app.UI {
			rows := widget.Each(t.mistakes, mistake)
			if more := len(rows) - mostMistakes; more > 1 {
				summary := app.Summary().Text(sheet.Count(more, "rarer mistake"))
				rest := app.Details().Class("about").Body(summary, widget.Box("mistakes", rows[mostMistakes:]...))
				return widget.Box("", widget.Box("mistakes", rows[:mostMistakes]...), rest)
			}
			return widget.Box("mistakes", rows...)
		}),
		widget.When(len(scripts) > 0, func() app.UI { return widget.Box("ruled", r.pileOf(index, scripts)) }),
	)
}

const mostMistakes = 5

func (r *Room) spreadTable(id string, points float64) app.UI {
	bands, tallest := spread(r.marked, id), 0
	for _, b := range bands {
		tallest = max(tallest, b.students)
	}
	for _, h := range r.marked {
		points = max(points, h.Items[id].OutOf) // an earlier edition may have had more cells
	}
	row := func(_ int, b band) app.UI {
		bar := app.Progress().Max(tallest).Attr("value", b.students).Attr("aria-hidden", "true")
		score := app.Th().Scope("row").Text("scored " + b.label)
		return app.Tr().Body(score, app.Td().Body(bar), app.Td().Text(sheet.Count(b.students, "student")))
	}
	return widget.When(bands != nil, func() app.UI {
		return app.Table().Class("spread").Body(
			app.Caption().Class("caption").Text("Marks out of "+number(points)),
			app.TBody().Body(widget.Each(bands, row)...),
		)
	})
}

func (t *tally) heat(students int) func(exercise.Spot) widget.Cell {
	return func(s exercise.Spot) widget.Cell {
		switch {
		case s.IsHidden():
			return widget.Cell{Text: "hidden", Class: "unknown"}
		case s.IsGiven():
			return widget.Cell{Text: "given", Class: "unknown"}
		}
		counts := t.verdicts[s.Place()]
		share := float64(counts[exercise.Wrong]) / float64(students)
		c := widget.Cell{
			Text:  fmt.Sprintf("%d wrong (%.0f%%)", counts[exercise.Wrong], 100*share),
			Class: "heat heat" + strconv.Itoa(int(math.Ceil(share*4))),
		}
		if counts[exercise.Wrong] == 0 {
			c.Text = "none wrong"
		}
		if counts[exercise.Blank] > 0 {
			c.Note = sheet.FormatCount(counts[exercise.Blank]) + " blank"
		}
		return c
	}
}
