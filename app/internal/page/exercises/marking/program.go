package marking

import (
	"cmp"

	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"hmmlab/app/internal/part/answering"
	"hmmlab/app/internal/part/checking"
	"hmmlab/app/internal/ui/widget"
	"hmmlab/internal/exercise"
	"hmmlab/internal/program"
	"hmmlab/internal/sheet"
	"hmmlab/internal/unit"
)

func programScript(h unit.HandIn, id string, e *exercise.Instance) app.UI {
	mark, output := h.Items[id].At(e.Sole()), string(e.Sole().In(h.Answers[id]))
	row := func(_ int, v program.Verdict) app.UI {
		sign, class := checking.Sign(v)
		said := app.P().Body(app.Text(sheet.Capital(v.Name)+" "), widget.Span("hint", v.Message))
		return app.Li().Class(class).Body(widget.Span("sign", sign), said)
	}
	return widget.Box("form program-cases",
		widget.When(mark.Message != "", func() app.UI { return answering.Remark("note", "", mark.Message) }),
		app.Ol().Body(widget.Each(mark.Cases, row)...),
		app.Details().Class("about").Body(
			app.Summary().Text("What it printed"),
			widget.Para("written-words case-data", cmp.Or(sheet.Shorten(output, unit.MaxText), "(blank)")),
		),
	)
}

// programTally counts the students who fail each case.
func programTally(t *tally, id string) app.UI {
	row := func(k int, c program.Case) app.UI {
		failed := 0
		for _, h := range t.cohort {
			if cases := h.Items[id].At(t.key.Sole()).Cases; k >= len(cases) || !cases[k].Passed {
				failed++
			}
		}
		bar := app.Progress().Max(len(t.cohort)).Attr("value", failed).Attr("aria-hidden", "true")
		name := app.Th().Scope("row").Text(sheet.Capital(c.Name))
		share := sheet.FormatCount(failed) + " of " + sheet.FormatCount(len(t.cohort))
		return app.Tr().Body(name, app.Td().Body(bar), app.Td().Text(share))
	}
	return app.Table().Class("spread by-case").Body(
		app.Caption().Class("caption").Text("Students who fail each case"),
		app.TBody().Body(widget.Each(t.key.Suite.Cases, row)...),
	)
}
