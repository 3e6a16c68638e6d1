package workbench

import (
	"strings"

	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"hmmlab/app/internal/ui/widget"
	"hmmlab/app/internal/view/tally"
	"hmmlab/hmmcore"
	"hmmlab/internal/explain"
	"hmmlab/internal/sheet"
)

func (p *Page) likelihoodReached() bool {
	return p.totalReached(explain.Forward) || p.totalReached(explain.Backward) || p.totalReached(explain.Posterior) || !p.Presenting
}

// resultText gives at least five figures, and a sixth if that makes it exact.
func (p *Page) resultText(x hmmcore.Prob) string {
	if six := sheet.Format(x, 6); six == sheet.Format(x, 11) && p.Style.Figures < 6 {
		return six
	}
	return sheet.Format(x, max(5, p.Style.Figures))
}

// why is a result that explains itself when pressed.
func (p *Page) why(text, class string, kind explain.Kind) app.UI {
	return widget.Button(text, func() {
		p.setKind(kind)
		p.choose(explain.Cell{Kind: kind, Column: explain.Total})
	}).As("why " + class)
}

// mostShown is how much of a path a result spells out. The trellis has the rest.
const mostShown = 100

// spelled writes a path of which only the last few states are known.
func (p *Page) spelled(path []hmmcore.Node, known int) app.UI {
	w, covered := p.bookWriter(), len(path)-known
	if class := pathClass(w, path); class != longPath || !p.hasSegments() {
		return widget.Markup(class, pathMarkup(w, path, covered, mostShown))
	}
	strip := &widget.Canvas{ID: "path-runs", Class: "path-runs", Draw: runs(w, covered, len(path)).Strip}
	strip.Pick = func(string) {
		segments, _ := p.Views.Find(segmentsName)
		p.show(segments)
	}
	return widget.Box("", strip, widget.Span("spoken", pathWords(w, path, covered, mostShown)))
}

func (p *Page) pathCard() app.UI {
	path, lines := widget.Span("big unknown", "–"), []app.UI(nil)
	var shown app.UI = path
	switch {
	case p.run == nil:
	case !p.totalReached(explain.Viterbi):
		shown = p.spelled(hmmcore.Nodes(make([]int, p.book.run.Columns)), 0)
	case p.impossibleAt != "":
		shown = widget.Box("", widget.Para("big", "No path"), widget.Para("", p.impossibleAt))
	default:
		best := p.book.run.Decoding()
		shown = p.spelled(p.book.run.BestPath(), len(p.progress(explain.Viterbi).Path()))
		share := ""
		if p.likelihoodReached() {
			share = shareText(tally.BestShare(p.book.run))
		}
		if best.Tied {
			share = strings.TrimPrefix(share+" · tied", " · ")
		}
		lines = []app.UI{p.why("P(path, O) = "+p.resultText(best.Total()), "", explain.Viterbi), widget.Para("hint", share+p.accuracy())}
	}
	return widget.Card("result", "Viterbi path", append([]app.UI{
		app.H2().Class("caption").Text("Viterbi path"),
		widget.Box("path-holder", shown).DataSet("testid", "viterbi-path").TabIndex(0).Role("group").Aria("label", "States of the best path"),
	}, lines...)...)
}

// glanced is how much of a path is written in a glance.
const glanced = 12

// glance is the likelihood and the best path, in one line. It keeps back the one that is being stepped to.
func (p *Page) glance() app.UI {
	if p.run == nil || p.stale {
		return widget.Span("unknown", "No results yet")
	}
	path := "No path"
	if p.impossibleAt == "" {
		path = pathMarkup(p.bookWriter(), p.book.run.BestPath(), 0, glanced)
	}
	likelihood := p.resultText(p.run.Likelihood())
	if steps, last := p.taken(); steps < last && p.Current.followsAlgorithm() && !p.learning() {
		switch p.kind {
		case explain.Viterbi:
			path = "Best path: ?"
		case explain.Forward, explain.Backward:
			likelihood = "?"
		}
	}
	return widget.Box("row", widget.Span("strong", "P(O) = "+likelihood), widget.Markup("inline-path", path))
}

func shareText(part hmmcore.Prob) string {
	if part.Float() < 1e-6 {
		return sheet.Format(part, 3) + " of the likelihood"
	}
	return sheet.FormatPercent(part) + " of the likelihood"
}

// accuracy scores the best path against the true states, where they are known.
func (p *Page) accuracy() string {
	if p.truth == nil || p.run.Model.Slides() || p.progress(explain.Viterbi).PathFrom() > 0 {
		return ""
	}
	path := p.book.run.Decoding().Path
	truth := p.truth[max(0, len(p.truth)-len(path)):]
	right := tally.StatesFound(path, truth, func(row int) int { return p.run.Trellis.State(row).Now })
	return " · " + sheet.FormatCount(right) + " of " + sheet.FormatCount(len(truth)) + " true states found"
}

func (p *Page) likelihoodCard() app.UI {
	lines, note := []app.UI{widget.Para("big unknown", "–")}, widget.Nothing()
	switch {
	case p.run == nil:
	case !p.likelihoodReached():
		lines = []app.UI{widget.Para("big unknown", "P(O) = ?")}
	default:
		likelihood := p.run.Likelihood()
		class := "big" + widget.ClassIf(likelihood.Float() < 1e-4, "long")
		inLogs := widget.Para("", "ln P(O) = "+sheet.FormatFixed(likelihood.Log(), 4))
		unbroken := strings.ReplaceAll(p.resultText(likelihood), " ", "\u00a0")
		lines = []app.UI{p.why("P(O) = "+unbroken, class, explain.Forward), inLogs}
		note = widget.Para("hint", "The sum over all "+p.pathCount())
		if p.run.Model.Mean != nil {
			note = widget.Para("hint", "A density, which may exceed 1")
		}
		if likelihood.IsZero() {
			note = widget.Para("hint", "No path can produce these observations.")
		}
		if p.pinned != nil {
			note = p.comparison()
		}
	}
	return widget.Card("result", "Likelihood",
		widget.Box("row", app.H2().Class("caption").Text("Forward likelihood"), widget.Gap(), p.pinButton()),
		widget.Box("likelihood", lines...).DataSet("testid", "likelihood"),
		note,
	)
}
