package workbench

import (
	"fmt"
	"html"
	"strings"

	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"hmmlab/app/internal/draw/scene"
	"hmmlab/app/internal/ui/widget"
	"hmmlab/app/internal/view"
	"hmmlab/app/internal/view/tally"
	"hmmlab/hmmcore"
	"hmmlab/internal/explain"
	"hmmlab/internal/sheet"
)

// A pathList is the All paths view, listed once for each run.
type pathList struct {
	*Stage
	hideZeros bool
	first     int         // of the page
	reveal    view.Reveal // the paths, and then their sum

	of       *explain.Run
	hidZeros bool
	paths    []hmmcore.Route
	complete bool
}

const (
	mostListed   = 1024
	pathsPerPage = 32
	pathsPerWall = 8
	pathsOnPaper = 256
	longestPath  = 200 // a product longer than this is no use to read
)

func (st *Stage) allPathsLabel() string {
	if count := st.run.PathCount().Float(); count > 1 && count <= mostListed {
		return "All " + st.pathCount()
	}
	return "All paths"
}

func (st *Stage) pathsView() *row {
	list := &pathList{Stage: st}
	list.reveal = view.Reveal{In: &st.Inputs, Noun: "row", Parts: func() int { return len(list.paths) + 1 }}
	draw := func() []app.UI {
		s := st.scene()
		return []app.UI{st.body(list.draw(s)), st.pathWork(s), view.Controls(list.steps())}
	}
	return &row{
		View: view.View{
			Name: "paths", Label: "All paths", Cover: list.reveal.Cover, Update: list.update, Steps: list.steps, Draw: draw,
			Caption:  st.allPathsLabel,
			Settings: []view.Setting{view.Flag("nonzero", &list.hideZeros), view.Whole("from", &list.first, 0, mostListed)},
		},
		hasTab: func() bool { return !st.showsParticles() && !st.Lesson.OnMap() }, // whose own tabs need the room
	}
}

func (list *pathList) update() {
	run := list.run
	if list.of == run && list.hidZeros == list.hideZeros {
		list.first = min(list.first, max(0, len(list.paths)-1)) / pathsPerPage * pathsPerPage
		return
	}
	list.of, list.hidZeros, list.first, list.paths, list.complete = run, list.hideZeros, 0, nil, false
	if run.Columns <= longestPath {
		affordable := min(mostListed, 200_000/(run.Columns*run.Rows))
		list.paths, list.complete = run.Paths(affordable, pathsPerPage, !list.hideZeros)
	}
}

// steps goes a path at a time down the first page, and then a page at a time.
func (list *pathList) steps() *widget.Stepper {
	s := list.reveal.Steps()
	if s == nil || list.paths == nil {
		return nil
	}
	s.Passes = func(k int) bool { return k > pathsPerWall && k%pathsPerWall != 0 && k != len(list.paths) }
	return s
}

// page returns the first path on show, and how many fit.
func (list *pathList) page() (first, size int) {
	if list.Presenting {
		return max(0, min(list.reveal.Shown(), len(list.paths))-1) / pathsPerWall * pathsPerWall, pathsPerWall
	}
	if widget.OnPaper() {
		return 0, pathsOnPaper
	}
	return list.first, pathsPerPage
}

func (list *pathList) draw(s *scene.Scene) app.UI {
	first, size := list.page()
	allPossible := list.complete && len(list.paths) > 0 && !list.paths[len(list.paths)-1].Probability.IsZero()
	return widget.Box("path-view",
		widget.Box("row wrap not-presented",
			widget.When(list.hideZeros || !allPossible, func() app.UI {
				return widget.Check("Hide paths with probability 0", list.hideZeros, func(on bool) { list.hideZeros = on })
			}),
			widget.Gap(),
			widget.Pager("paths", first, size, len(list.paths), func(first int) { list.first = first }),
		),
		widget.When(!list.complete, func() app.UI {
			if list.paths != nil {
				return widget.Para("hint", "There are "+list.pathCount()+": too many to list. These are the best, found without listing the rest.")
			}
			return widget.Para("too-many", "There are "+list.pathCount()+": too many to list. Forward and Viterbi never need to.")
		}),
		widget.When(list.complete || list.paths != nil, func() app.UI {
			return widget.Box("listing", widget.Markup("", list.table(s))).TabIndex(0).Role("group").Aria("label", "Paths")
		}),
	)
}

func (list *pathList) table(s *scene.Scene) string {
	var b strings.Builder
	b.WriteString(`<table class="plain"><thead><tr><th>path</th><th>product</th><th>share</th></tr></thead><tbody>`)
	likelihood := s.Run.Likelihood()
	first, size := list.page()
	for k, path := range list.paths[first:min(len(list.paths), first+size)] {
		class, badge := "", ""
		if !path.Probability.IsZero() && path.Probability.Ties(s.Run.Decoding().Total()) {
			class, badge = "best", ` <span class="badge">maximum: Viterbi</span>`
		}
		fmt.Fprintf(&b, `<tr class="%s %s"><th scope="row" class="inline-path">%s</th><td>%s%s</td><td>%s</td></tr>`, class, list.reveal.Class(first+k), pathMarkup(s.Writer, path.Nodes, 0, 40),
			html.EscapeString(s.Product(s.Run.PathFactors(path.Nodes))), badge, sheet.FormatPercent(tally.Share(s.Run, path)))
	}
	fmt.Fprintf(&b, `</tbody><tfoot><tr class="%s"><th scope="row">all of them</th><td>%s <span class="badge">sum: forward</span></td><td></td></tr></tfoot></table>`, list.reveal.Class(len(list.paths)), s.Value(likelihood))
	return b.String()
}

// pathWork compares the work of listing paths with that of the trellis.
func (st *Stage) pathWork(s *scene.Scene) app.UI {
	n, t := len(s.Lesson.States), s.Run.Columns
	steps := n * n * t
	switch m := s.Run.Model; {
	case m.Empty != nil:
		return widget.Formula(`<p class="lead">Empty transitions (⇢) add paths beyond the usual Nᵀ, but only one more pass to each column of the trellis.</p>`)
	case m.Silent != nil:
		return widget.Formula(`<p class="lead">Moves into silent states (⇢) emit nothing, so paths differ in length. The trellis still takes about N²T products.</p>`)
	case m.SecondOrder != nil:
		return widget.Formula(fmt.Sprintf(`<p class="lead">Listing takes Nᵀ = %s. With pairs as states the trellis takes about N³T = %s.</p>`, st.pathCount(), sheet.Count(n*steps, "product")))
	}
	text := fmt.Sprintf("Listing takes Nᵀ = %d%s = %s. The trellis takes about N²T = %d² × %s = %s.",
		n, sheet.Raised(float64(t)), st.pathCount(), n, sheet.FormatCount(t), sheet.Count(steps, "product"))
	if ratio := s.Run.PathCount().Div(hmmcore.NewProb(float64(steps))); ratio.Float() >= 2 {
		text += " That is " + sheet.Format(ratio, 3) + " times fewer."
	} else {
		text += fmt.Sprintf(" Each further observation multiplies the paths by %d, and adds only %s.", n, sheet.Count(n*n, "product"))
	}
	return widget.Formula(`<p class="lead">` + text + `</p>`)
}
