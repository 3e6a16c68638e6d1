package workbench

import (
	"fmt"
	"html"
	"slices"
	"strings"

	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"hmmlab/app/internal/scene"
	"hmmlab/app/internal/widget"
	"hmmlab/hmmcore"
	"hmmlab/hmmcore/explain"
	"hmmlab/hmmcore/sheet"
)

// triedPath returns the user's path. A long one starts as the best, to be changed here and there.
func (p *Page) triedPath() []int {
	if p.tried == nil {
		p.tried = slices.Repeat([]int{-1}, p.run.Columns)
		if p.run.Columns > 12 && p.totalReached(explain.Viterbi) {
			copy(p.tried, p.run.Decoding().Path)
		}
	}
	return p.tried
}

// stillGuessing reports whether the class has yet to commit to a path, or to see the best.
func (p *Page) stillGuessing() bool {
	return !p.totalReached(explain.Viterbi) && slices.Contains(p.triedPath(), -1)
}

func (p *Page) pathComparison(s *scene.Scene) app.UI {
	best := s.Run.Decoding()
	if best.Path == nil {
		return widget.Formula(`<p class="lead">` + html.EscapeString(p.impossibleAt) + ` Every path has probability 0.</p>`)
	}
	var b strings.Builder
	row := func(name string, rows []int, value, remark string) {
		fmt.Fprintf(&b, `<tr><th scope="row">%s</th><td class="inline-path">%s</td><td>%s</td><td>%s</td></tr>`,
			name, pathMarkup(s.Writer, hmmcore.Nodes(rows), 0, 8), html.EscapeString(value), html.EscapeString(remark))
	}
	compared := func(name string, rows []int) {
		row(name, rows, s.Value(s.Run.Path(rows).Probability), remark(s, s.Run.Path(rows)))
	}
	product := ""
	if slices.Contains(s.Tried, -1) {
		row("Yours", s.Tried, "", "Choose one cell in each column.")
	} else if compared("Yours", s.Tried); len(s.Tried) <= 12 {
		product = `<p class="sentence">Your path: ` + html.EscapeString(s.Product(s.Run.PathFactors(hmmcore.Nodes(s.Tried)))) + `</p>`
	}
	if !p.stillGuessing() {
		row("Viterbi", best.Path, s.Value(best.Total()), "The best.")
		compared("Greedy: the largest in each column", s.Run.ColumnMaxima(explain.Viterbi))
		compared("Posterior decoding", s.Run.ColumnMaxima(explain.Posterior))
	}
	return widget.Formula(`<table class="plain">` + b.String() + `</table>` + product)
}

// remark says how a path compares with the best.
func remark(s *scene.Scene, path hmmcore.Route) string {
	best := s.Run.Decoding()
	var differs []int
	for t, node := range path.Nodes {
		if node.Row != best.Path[t] {
			differs = append(differs, t)
		}
	}
	if len(differs) == 0 {
		return "The same as Viterbi."
	}
	where := "Differs " + s.When(differs[0])
	if len(differs) > 1 {
		where = "Differs in " + sheet.Count(len(differs), "place") + ", first " + s.When(differs[0])
	}
	switch {
	case path.Probability.IsZero():
		factors := s.Run.PathFactors(path.Nodes)
		zero := factors[slices.IndexFunc(factors, func(f explain.Factor) bool { return f.Value.IsZero() })]
		if !zero.IsParam {
			return "Impossible: each pair must begin with the state before it."
		}
		return "Impossible: " + s.Lesson.CellName(zero.Param) + " is 0."
	case path.Probability.Ties(best.Total()):
		return where + ", and ties with the best."
	}
	return where + ": " + sheet.FormatPercent(path.Probability.Div(best.Total())) + " as likely as the best."
}
