package workbench

import (
	"fmt"
	"html"
	"strings"

	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"hmmlab/app/internal/scene"
	"hmmlab/app/internal/widget"
	"hmmlab/hmmcore"
	"hmmlab/hmmcore/explain"
	"hmmlab/hmmcore/sheet"
)

// A pathList is the All paths view, listed once for each run.
type pathList struct {
	hideZeros bool
	first     int // of the page

	run      *explain.Run
	paths    []hmmcore.Route
	complete bool
}

const (
	mostListed   = 1024
	pathsPerPage = 32
	longestPath  = 200 // a product longer than this is no use to read
)

func (p *Page) pathCount() string {
	count := p.run.PathCount()
	if p.run.Model.Empty != nil {
		return "paths"
	}
	if count.Float() < 1e9 {
		return sheet.Count(int(count.Float()), "path")
	}
	return sheet.Format(count, 3) + " paths"
}

func (p *Page) allPathsLabel() string {
	if count := p.run.PathCount().Float(); count > 1 && count <= mostListed {
		return "All " + p.pathCount()
	}
	return "All paths"
}

func (p *Page) listPaths() {
	list := &p.paths
	if list.run == p.run {
		return
	}
	list.run, list.first, list.paths, list.complete = p.run, 0, nil, false
	if p.run.Columns <= longestPath {
		list.paths, list.complete = p.run.Paths(min(mostListed, 200_000/(p.run.Columns*p.run.Rows)), pathsPerPage, !list.hideZeros)
	}
}

func (p *Page) pathList(s *scene.Scene) app.UI {
	p.listPaths()
	list := &p.paths
	return widget.Box("path-view",
		widget.Box("row wrap",
			widget.Check("Hide paths with probability 0", list.hideZeros, func(on bool) { *list = pathList{hideZeros: on} }),
			widget.Gap(),
			widget.Pager("paths", list.first, pathsPerPage, len(list.paths), func(first int) { list.first = first }),
		),
		widget.When(!list.complete, func() app.UI {
			if list.paths != nil {
				return widget.Para("hint", "There are "+p.pathCount()+": too many to list. These are the best, found without listing the rest.")
			}
			return widget.Para("too-many", "There are "+p.pathCount()+": too many to list. Forward and Viterbi never need to.")
		}),
		widget.When(list.complete || list.paths != nil, func() app.UI {
			return widget.Box("listing", widget.Markup("", p.pathTable(s))).TabIndex(0).Role("group").Aria("label", "Paths")
		}),
	)
}

func (p *Page) pathTable(s *scene.Scene) string {
	var b strings.Builder
	b.WriteString(`<table class="plain"><thead><tr><th>path</th><th>product</th><th>share</th></tr></thead><tbody>`)
	list, likelihood := p.paths, s.Run.Likelihood()
	for _, path := range list.paths[list.first:min(len(list.paths), list.first+pathsPerPage)] {
		class, badge := "", ""
		if !path.Probability.IsZero() && path.Probability.Ties(s.Run.Decoding().Total()) {
			class, badge = "best", ` <span class="badge">maximum: Viterbi</span>`
		}
		fmt.Fprintf(&b, `<tr class="%s"><th scope="row" class="inline-path">%s</th><td>%s%s</td><td>%s</td></tr>`, class, pathMarkup(s.Writer, path.Nodes, 0, 40),
			html.EscapeString(s.Product(s.Run.PathFactors(path.Nodes))), badge, sheet.FormatPercent(path.Probability.Div(likelihood)))
	}
	fmt.Fprintf(&b, `</tbody><tfoot><tr><th scope="row">all of them</th><td>%s <span class="badge">sum: forward</span></td><td></td></tr></tfoot></table>`, s.Value(likelihood))
	return b.String()
}

// pathWork compares the work of listing paths with that of the trellis.
func (p *Page) pathWork(s *scene.Scene) app.UI {
	n, t := len(s.Lesson.States), s.Run.Columns
	steps := n * n * t
	switch m := s.Run.Model; {
	case m.Empty != nil:
		return widget.Formula(`<p class="lead">Empty transitions (⇢) add paths beyond the usual Nᵀ, but only one more pass to each column of the trellis.</p>`)
	case m.SecondOrder != nil:
		return widget.Formula(fmt.Sprintf(`<p class="lead">Listing takes Nᵀ = %s. With pairs as states the trellis takes about N³T = %s.</p>`, p.pathCount(), sheet.Count(n*steps, "step")))
	}
	text := fmt.Sprintf("Listing takes Nᵀ = %d%s = %s. The trellis takes about N²T = %d² × %s = %s.",
		n, sheet.Raised(float64(t)), p.pathCount(), n, sheet.FormatCount(t), sheet.Count(steps, "step"))
	if ratio := s.Run.PathCount().Div(hmmcore.NewProb(float64(steps))); ratio.Float() >= 2 {
		text += " That is " + sheet.Format(ratio, 2) + " times fewer."
	} else {
		text += fmt.Sprintf(" Each further observation multiplies the paths by %d, and adds only %d steps.", n, n*n)
	}
	return widget.Formula(`<p class="lead">` + text + `</p>`)
}
