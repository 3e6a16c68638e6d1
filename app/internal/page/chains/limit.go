package chains

import (
	"slices"

	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"hmmlab/app/internal/draw/figure"
	"hmmlab/app/internal/ui/widget"
	"hmmlab/hmmcore/chain"
	"hmmlab/internal/exercise"
	"hmmlab/internal/explain"
)

// limitView works out each state's share of the long run, from the start.
func (st *Stage) limitView() *row {
	v := &entries{
		Stage: st, kind: explain.Limit, work: (*explain.Hitting).Explain, picture: limitPicture, aside: limitRule,
		layOut: (*analysis).limitMatrix,
	}
	r := v.row("limit", "From the start").askingFor(exercise.Limit)
	r.Applies = func() bool { return st.lesson.HasStart() }
	r.idle = st.hasOneClass // the shares are then the stationary ones
	r.hasDiagram = true
	r.Refusal = func() string {
		if !st.lesson.HasStart() {
			return "This chain has no start."
		}
		return v.refused()
	}
	return r
}

// limitMatrix opens at the largest share.
func (a *analysis) limitMatrix() matrix {
	m := matrix{
		title: "Shares",
		rows:  a.headings(a.allStates()), cols: []widget.Cell{{Text: "from the start"}},
		cell: func(i, _ int) explain.Cell { return explain.Cell{Kind: explain.Limit, Row: i} },
	}
	for i := range m.rows {
		if a.hitting.Float(m.cell(i, 0)) > a.hitting.Float(m.cell(m.first[0], 0)) {
			m.first[0] = i
		}
	}
	return m
}

func limitRule(v *entries) app.UI {
	isPeriodic := slices.ContainsFunc(v.run.Closed, func(class chain.Class) bool { return class.Period > 1 })
	return widget.When(isPeriodic, func() app.UI {
		return widget.Para("hint", "A class is periodic, so these are averages over time. The distribution "+
			"itself may never settle.")
	})
}

func limitPicture(v *entries, port figure.Viewport) figure.Drawing {
	return v.fromEachState("The share of the long run in each state", v.chosen(), port)
}
