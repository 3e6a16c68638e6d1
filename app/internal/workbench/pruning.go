package workbench

import (
	"fmt"
	"slices"

	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"hmmlab/app/internal/edit"
	"hmmlab/app/internal/widget"
	"hmmlab/hmmcore/explain"
	"hmmlab/hmmcore/lesson"
	"hmmlab/hmmcore/sheet"
)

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
