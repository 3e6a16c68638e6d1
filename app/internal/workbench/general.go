package workbench

import (
	"cmp"
	"fmt"
	"slices"

	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"hmmlab/app/internal/edit"
	"hmmlab/app/internal/figure"
	"hmmlab/app/internal/scene"
	"hmmlab/app/internal/tables"
	"hmmlab/app/internal/widget"
	"hmmlab/hmmcore"
	"hmmlab/hmmcore/explain"
	"hmmlab/hmmcore/lesson"
	"hmmlab/hmmcore/sheet"
)

// senseless says why the stage has nothing true to show for this kind of model, or is "".
func (p *Page) senseless() string {
	switch {
	case p.run.Model.Empty == nil:
	case p.mode == tryPath:
		return "With empty transitions a path may visit several cells of a column, so it cannot be chosen one cell to a column. Best paths shows them."
	case p.mode < allPaths && p.kind >= explain.Filtering:
		return "With empty transitions a path may visit several cells of a column, so adding up a column would count it more than once."
	}
	return ""
}

// pruningBar draws the pruning rule, the work that it saves, and what it costs.
func (p *Page) pruningBar() app.UI {
	l := p.desk.Lesson()
	if l.Pruning == nil || p.mode >= allPaths {
		return widget.Nothing()
	}
	with := func(rule string, value lesson.Number) *lesson.Lesson {
		return edit.With(p.desk.Lesson(), func(l *lesson.Lesson) { l.Pruning = &lesson.Pruning{Rule: rule, Value: value} })
	}
	return widget.Box("row wrap",
		widget.Select("Pruning rule", []string{"Prune values below", "Keep this share of a column", "Keep this many states"}, slices.Index(lesson.PruningRules, l.Pruning.Rule), func(i int) {
			p.desk.Edit(with(lesson.PruningRules[i], []lesson.Number{"0.01", "90%", "1"}[i]))
		}),
		&widget.Field{Name: "Pruning value", Class: "short", Value: string(l.Pruning.Value), Invalid: p.beamFault != nil, OnInput: func(text string) {
			p.desk.Type("pruning", with(l.Pruning.Rule, lesson.Number(text)))
		}},
		widget.Para("hint gap", p.pruningOutcome()).Role("status"),
	)
}

func (p *Page) pruningOutcome() string {
	switch {
	case p.beamFault != nil:
		return widget.Sentence(p.beamFault)
	case p.kind > explain.Forward || p.pruned == nil:
		return "Pruning applies to Viterbi and forward. This table is whole."
	case !p.totalReached(p.kind):
		return ""
	}
	kept, all := p.pruned.Work(p.kind), p.run.Work(p.kind)
	text := fmt.Sprintf("%s of %s kept: %.0f%% less work. ", sheet.FormatCount(kept), sheet.Count(all, "live node"), 100-100*float64(kept)/float64(max(all, 1)))
	total := explain.Cell{Kind: p.kind, Column: explain.Total}
	switch found, exact := p.pruned.Value(total), p.run.Value(total); {
	case p.kind == explain.Forward:
		return text + "They hold " + sheet.FormatPercent(found.Div(exact)) + " of the likelihood."
	case found.Ties(exact):
		return text + "The best path survived."
	case found.IsZero():
		return text + "The best path was lost, and so was every other."
	default:
		return text + "The best path was lost: this one is " + sheet.FormatPercent(found.Div(exact)) + " as likely."
	}
}

// densityCharts plots the Gaussians, and the series in the colours of its decoded states.
func (p *Page) densityCharts(s *scene.Scene) app.UI {
	points, ok := s.Run.Sequence.(hmmcore.Points)
	if !ok {
		return widget.Para("too-many", "Densities are for real-valued output, which is under More.")
	}
	names, densities := s.Lesson.ColumnNames(hmmcore.Mean), tables.Densities(s.Lesson, s.Run.Model)
	series := &figure.Chart{Title: names[0] + ", by decoded state", XLabel: cmp.Or(s.Lesson.TimeName, "time"), WholeX: true, Series: []figure.Series{{Colour: figure.Faint}}}
	path := p.run.Decoding().Path
	dots, scatter := make([]figure.Series, len(s.Lesson.States)), make([]figure.Series, len(s.Lesson.States))
	for t, point := range points[:min(len(points), 1000)] {
		line := &series.Series[0]
		if line.X, line.Y = append(line.X, float64(t+1)), append(line.Y, point[0]); path == nil || t < p.progress(explain.Viterbi).PathFrom() {
			continue
		}
		i := s.Row(path[t]).Colour
		dots[i] = figure.Series{Name: s.Lesson.States[i], Colour: i, Shape: figure.Dots, X: append(dots[i].X, float64(t+1)), Y: append(dots[i].Y, point[0])}
		if len(point) > 1 {
			scatter[i] = figure.Series{Colour: i, Shape: figure.Dots, X: append(scatter[i].X, point[0]), Y: append(scatter[i].Y, point[1])}
		}
	}
	series.Series, densities.Series = append(series.Series, dots...), append(densities.Series, scatter...)
	return widget.Box("side-by-side", &widget.Canvas{ID: "densities", Zoom: p.presenting, Draw: densities.Draw}, &widget.Canvas{ID: "series", Zoom: p.presenting, Draw: series.Draw})
}

// bestPaths lists the N best paths, and returns a trellis that shows them.
func (p *Page) bestPaths(s *scene.Scene) (trellis, list app.UI) {
	b := &p.best
	if b.count = cmp.Or(b.count, 4); b.run != p.run || b.listed != b.count {
		b.run, b.listed, b.routes = p.run, b.count, p.run.Decoding().Best(min(b.count, 1+2_000_000/(p.run.Columns*p.run.Rows)))
	}
	b.chosen = max(0, min(b.chosen, len(b.routes)-1))
	s.Routes, s.ChosenRoute = b.routes, b.chosen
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
