package workbench

import (
	"cmp"
	"fmt"

	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"hmmlab/app/internal/scene"
	"hmmlab/app/internal/widget"
	"hmmlab/hmmcore"
	"hmmlab/hmmcore/explain"
	"hmmlab/hmmcore/sheet"
)

// bestPaths lists the N best paths, and returns a trellis that shows them.
func (p *Page) bestPaths(s *scene.Scene) (trellis, list app.UI) {
	b := &p.best
	if b.count = cmp.Or(b.count, 4); b.run != p.run || b.listed != b.count {
		b.run, b.listed, b.routes = p.run, b.count, p.run.Decoding().Best(min(b.count, 1+2_000_000/(p.run.Columns*p.run.Rows)))
	}
	b.chosen = max(0, min(b.chosen, len(b.routes)-1))
	s.Routes, s.ChosenRoute = b.routes, b.chosen
	if len(b.routes) == 0 {
		return p.trellis(s), widget.Message("note", p.impossibleAt+" Every path has probability 0.")
	}
	var sum hmmcore.Prob
	rows := widget.Each(b.routes, func(k int, route hmmcore.Route) app.UI {
		sum = sum.Add(route.Probability)
		return widget.Box("row",
			widget.Button(fmt.Sprint(k+1), func() { b.chosen = k }).As("tab").Named(fmt.Sprint("Show path ", k+1)).On(k == b.chosen),
			widget.Markup("inline-path gap", pathMarkup(s.Writer, route.Nodes, 0, 10)),
			widget.Span("", s.Value(route.Probability)), widget.Span("share", sheet.FormatPercent(route.Probability.Div(p.run.Likelihood()))),
		)
	})
	return p.trellis(s), widget.Box("form best-paths",
		widget.Box("formula", rows...).DataSet("testid", "formula"),
		widget.Box("row wrap", widget.Whole("Best paths", b.count, 1, 100, func(n int) { b.count = n }),
			widget.Span("hint", sheet.Count(len(b.routes), "path")+", with "+sheet.FormatPercent(sum.Div(p.run.Likelihood()))+" of the likelihood together.")),
	)
}

// A bestList is the N best paths of a run.
type bestList struct {
	count, chosen int
	run           *explain.Run
	listed        int
	routes        []hmmcore.Route
}
