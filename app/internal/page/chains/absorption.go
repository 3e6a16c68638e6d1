package chains

import (
	"slices"

	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"hmmlab/app/internal/draw/figure"
	"hmmlab/app/internal/ui/widget"
	"hmmlab/internal/exercise"
	"hmmlab/internal/explain"
	"hmmlab/internal/sheet"
)

// absorptionView works out the endings by first-step equations.
func (st *Stage) absorptionView() *row {
	v := &entries{
		Stage: st, kind: explain.Absorption, work: (*explain.Hitting).Explain, picture: absorptionPicture,
		layOut: (*analysis).absorptionMatrix,
		aside:  func(v *entries) app.UI { return v.system(v.chosen(), v.hitting.Transient) },
	}
	r := v.row("absorption", "Absorption")
	r.askingFor(exercise.Absorption, exercise.ExpectedSteps)
	r.Applies, r.hasDiagram = st.absorbs, true
	r.leads = func() bool { return st.absorbs() && len(st.run.Closed) > 1 } // no ending is sure, so passage times are ∞
	return r
}

// visitsView works out the same from the fundamental matrix.
func (st *Stage) visitsView() *row {
	work := func(h *explain.Hitting, c explain.Cell) explain.Explanation {
		if c.Kind == explain.Visits {
			return h.Explain(c)
		}
		return h.FromVisits(c)
	}
	const key = "Q has the moves among transient states, and R those out of them. " +
		"The steps are N’s row sums, and the endings are NR."
	v := &entries{
		Stage: st, kind: explain.Visits, work: work, picture: canonicalPicture,
		layOut: (*analysis).visitsMatrix,
		aside:  func(*entries) app.UI { return widget.Para("hint", key) },
	}
	r := v.row("visits", "Expected visits")
	r.askingFor(exercise.Fundamental, exercise.Absorption, exercise.ExpectedSteps)
	r.Applies = st.absorbs
	return r
}

func (st *Stage) absorbs() bool { return st.run != nil && st.hasTransients() }

// absorptionMatrix has the expected steps, and then the chance of each ending.
func (a *analysis) absorptionMatrix() matrix {
	transient := a.hitting.Transient
	m := matrix{
		title: "Until absorbed", gloss: "from each transient state",
		rows: a.headings(transient), cols: []widget.Cell{{Text: "steps"}},
		first: [2]int{max(0, slices.Index(transient, a.likeliestStart())), 0},
		cell: func(i, j int) explain.Cell {
			if j == 0 {
				return explain.Cell{Kind: explain.Wait, Row: transient[i]}
			}
			return a.hitting.Ending(transient[i], j-1)
		},
	}
	for _, class := range a.run.Closed {
		m.cols = append(m.cols, widget.Cell{Text: "ends in " + a.lesson.ClassName(class.States)})
	}
	return m
}

// visitsMatrix has N, and then what follows from it.
func (a *analysis) visitsMatrix() matrix {
	transient, endings := a.hitting.Transient, a.absorptionMatrix()
	start := endings.first[0]
	return matrix{
		title: "Expected visits", gloss: "N = (I − Q)⁻¹",
		rows: endings.rows, cols: slices.Concat(endings.rows, endings.cols), first: [2]int{start, start},
		cell: func(i, j int) explain.Cell {
			if j >= len(transient) {
				return endings.cell(i, j-len(transient))
			}
			return explain.Cell{Kind: explain.Visits, Row: transient[i], To: transient[j]}
		},
	}
}

func absorptionPicture(v *entries, port figure.Viewport) figure.Drawing {
	title := "Mean steps until absorbed"
	if v.chosen().Kind == explain.Absorption {
		title = "The chance that it " + v.matrix.cols[v.at[1]].Text
	}
	return v.fromEachState(title, v.chosen(), port)
}

// canonicalOrder lists the transient states, and then each closed class.
func (a *analysis) canonicalOrder() []int {
	order := slices.Clone(a.hitting.Transient)
	for _, class := range a.run.Closed {
		order = append(order, class.States...)
	}
	return order
}

func canonicalPicture(v *entries, port figure.Viewport) figure.Drawing {
	order := v.canonicalOrder()
	var names []string
	for _, i := range order {
		names = append(names, v.lesson.States[i])
	}
	at := func(i, j int) float64 { return v.chain.Transition.At(order[i], order[j]) }
	heat := figure.HeatMap{
		Title: "Canonical form: Q top left, R top right", Rows: names, Cols: names, Split: len(v.hitting.Transient),
		Shade: at, Text: func(i, j int) string { return sheet.FormatFloat(at(i, j), 3) },
	}
	return heat.Draw(port)
}
