package workbench

import (
	"cmp"
	"html"
	"strings"
	"unicode/utf8"

	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"hmmlab/app/internal/figure"
	"hmmlab/app/internal/notation"
	"hmmlab/app/internal/scene"
	"hmmlab/app/internal/widget"
	"hmmlab/hmmcore"
	"hmmlab/hmmcore/explain"
	"hmmlab/hmmcore/sheet"
)

// progress returns one algorithm as far as the class has seen it. Outside Present nothing is covered.
func (p *Page) progress(kind explain.Kind) *scene.Scene {
	s := &scene.Scene{Writer: p.writer(), Kind: kind, Step: scene.Finished}
	if p.presenting {
		s.Step = p.steps[kind]
	}
	return s
}

func (p *Page) totalReached(kind explain.Kind) bool {
	return p.run != nil && p.progress(kind).Reached(explain.Cell{Column: explain.Total})
}

func (p *Page) likelihoodReached() bool {
	return p.totalReached(explain.Forward) || p.totalReached(explain.Backward) || p.totalReached(explain.Posterior) || !p.presenting
}

// resultText gives at least five figures, and a sixth if that makes it exact.
func (p *Page) resultText(x hmmcore.Prob) string {
	if six := sheet.Format(x, 6); six == sheet.Format(x, 11) && p.desk.Style.Figures < 6 {
		return six
	}
	return sheet.Format(x, max(5, p.desk.Style.Figures))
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

// pathMarkup writes up to limit states of a path, with each observation above
// its state. The first few may be covered, as is any whose row is −1.
func pathMarkup(w notation.Writer, path []hmmcore.Node, covered, limit int) string {
	var b strings.Builder
	for k, node := range path[:min(len(path), limit)] {
		state, class, saw := "?", "unknown", cmp.Or(w.Saw(node.Column), "\u00a0")
		if k >= covered && node.Row >= 0 {
			state, class = w.State(node.Row).Name, figure.StateClass(w.State(node.Row).Colour)
		}
		if k > 0 && path[k-1].Column == node.Column {
			saw = "ε"
			b.WriteString(`<span class="arrow"> ⇢ </span>`)
		} else if k > 0 {
			b.WriteString(`<span class="arrow"> → </span>`)
		}
		b.WriteString(`<bdi class="stop ` + class + `" data-saw="` + html.EscapeString(saw) + `">` + html.EscapeString(state) + `</bdi>`)
	}
	if len(path) > limit {
		b.WriteString(`<span class="arrow"> … and ` + sheet.FormatCount(len(path)-limit) + ` more</span>`)
	}
	return b.String()
}

// pathClass sizes a path for its card: large if it is brief, wrapped if two lines hold it, and else scrolling.
func (p *Page) pathClass(path []hmmcore.Node) string {
	const arrow, brief, oneLine, twoLines = 2, 28, 38, 56 // in letters
	w, width := p.writer(), 0
	for _, node := range path[:min(len(path), twoLines)] {
		width += max(utf8.RuneCountInString(w.State(node.Row).Name), utf8.RuneCountInString(w.Saw(node.Column))*2/3) + arrow
	}
	switch {
	case len(path) <= 4 && width <= brief:
		return "path"
	case width <= oneLine:
		return "path snug"
	case width <= twoLines:
		return "path wrapped"
	}
	return "path long"
}

func (p *Page) pathCard() app.UI {
	path, lines := widget.Span("big unknown", "–"), []app.UI(nil)
	var shown app.UI = path
	switch {
	case p.run == nil:
	case !p.totalReached(explain.Viterbi):
		shown = widget.Markup(p.pathClass(hmmcore.Nodes(make([]int, p.run.Columns))), pathMarkup(p.writer(), hmmcore.Nodes(make([]int, p.run.Columns)), p.run.Columns, mostShown))
	case p.impossibleAt != "":
		shown = widget.Box("", widget.Para("big", "No path"), widget.Para("", p.impossibleAt))
	default:
		best := p.run.Decoding()
		shown = widget.Markup(p.pathClass(p.run.BestPath()), pathMarkup(p.writer(), p.run.BestPath(), len(p.run.BestPath())-len(p.progress(explain.Viterbi).Path()), mostShown))
		share := ""
		if p.likelihoodReached() {
			share = sheet.FormatPercent(best.Total().Div(p.run.Likelihood())) + " of the likelihood"
			if part := best.Total().Div(p.run.Likelihood()); part.Float() < 1e-6 {
				share = "Its share of the likelihood is " + sheet.Format(part, 3)
			}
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

// accuracy scores the best path against the true states, where they are known.
func (p *Page) accuracy() string {
	if p.truth == nil || p.run.Model.Empty != nil || p.progress(explain.Viterbi).PathFrom() > 0 {
		return ""
	}
	right := 0
	for t, row := range p.run.Decoding().Path[p.run.Columns-len(p.truth):] {
		if p.writer().Row(row).Colour == p.truth[t] {
			right++
		}
	}
	return " · " + sheet.FormatCount(right) + " of " + sheet.FormatCount(len(p.truth)) + " true states found"
}

func (p *Page) likelihoodCard() app.UI {
	lines, note := []app.UI{widget.Para("big unknown", "–")}, widget.Nothing()
	switch {
	case p.run == nil:
	case !p.likelihoodReached():
		lines = []app.UI{widget.Para("big unknown", "P(O) = ?")}
	default:
		likelihood := p.run.Likelihood()
		lines = []app.UI{p.why("P(O) = "+p.resultText(likelihood), "big"+widget.ClassIf(likelihood.Float() < 1e-4, "long"), explain.Forward), widget.Para("", "ln P(O) = "+sheet.FormatFixed(likelihood.Log(), 4))}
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
