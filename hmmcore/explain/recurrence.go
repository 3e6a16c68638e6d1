package explain

import (
	"slices"

	"hmmlab/hmmcore"
)

// Explain returns the terms behind a cell. It reads O(N) other numbers, or
// O(N²) for a Prediction.
func (r *Run) Explain(c Cell) Explanation {
	var e Explanation
	switch {
	case c.Column == Total:
		e = r.termination(c)
	case c.Row == Whole:
		e = r.columnSum(c)
	case c.Kind == Posterior:
		e.add(-1, r.at(Forward, c.Column, c.Row), r.at(Backward, c.Column, c.Row))
		e.Over = []Factor{r.at(Forward, Total, 0)}
	case c.Kind == Filtering:
		e.add(-1, r.at(Forward, c.Column, c.Row))
		e.Over = []Factor{r.at(Forward, c.Column, Whole)}
	case c.Kind == Xi:
		t := c.Column
		e.add(-1, slices.Concat([]Factor{r.at(Forward, t, c.Row)}, r.Edge(t+1, c.Row, c.To), r.Node(t+1, c.To), []Factor{r.at(Backward, t+1, c.To)})...)
		e.Over = []Factor{r.at(Forward, Total, 0)}
	case c.Kind == Prediction:
		e = r.prediction(c)
	default:
		e = r.recursion(c)
	}
	e.Cell, e.Value = c, r.Value(c)
	e.markBest()
	return e
}

func (r *Run) at(kind Kind, column, row int) Factor {
	return r.cell(Cell{Kind: kind, Column: column, Row: row})
}

// beside returns another cell of c's own table, scaled if c is.
func (r *Run) beside(c Cell, column, row int) []Factor {
	c.Column, c.Row = column, row
	return []Factor{r.cell(c)}
}

// recursion explains a cell of v, α or β.
func (r *Run) recursion(c Cell) Explanation {
	e := Explanation{Max: c.Kind == Viterbi}
	t, row := c.Column, c.Row
	switch {
	case c.Kind == Backward && t == r.Columns-1:
		e.add(-1, r.Edge(r.Columns, row, 0)...)
	case c.Kind == Backward:
		for j := range r.Rows {
			e.add(j, slices.Concat(r.Edge(t+1, row, j), r.Node(t+1, j), r.beside(c, t+1, j))...)
		}
	case t == 0:
		e.add(-1, r.Edge(0, 0, row)...)
		e.Times = r.Node(t, row)
	default:
		for i := range r.Rows {
			e.add(i, slices.Concat(r.beside(c, t-1, i), r.Edge(t, i, row))...)
		}
		e.Times = r.Node(t, row)
	}
	if c.Scaled {
		e.Over = r.beside(c, t, Whole)
	}
	return e
}

// termination explains P(O), or the best path's probability.
func (r *Run) termination(c Cell) Explanation {
	if c.Kind != Viterbi && c.Kind != Backward {
		c.Kind = Forward
	}
	e := Explanation{Max: c.Kind == Viterbi}
	last := r.Columns - 1
	if c.Kind == Backward {
		last = 0
	}
	for i := range r.Rows {
		if c.Kind == Backward {
			e.add(i, slices.Concat(r.Edge(0, 0, i), r.Node(0, i), r.beside(c, 0, i))...)
		} else {
			e.add(i, slices.Concat(r.beside(c, last, i), r.Edge(r.Columns, i, 0))...)
		}
	}
	if c.Scaled { // the product of all the scale factors is the last column's plain sum
		e.Times = []Factor{r.at(c.Kind, last, Whole)}
	}
	return e
}

// columnSum explains the sum of a column, or its scale factor.
func (r *Run) columnSum(c Cell) Explanation {
	var e Explanation
	for i := range r.Rows {
		e.add(i, r.at(c.Kind, c.Column, i))
	}
	if before, ok := r.previous(c); ok && c.Scaled {
		e.Over = []Factor{r.at(c.Kind, before, Whole)}
	}
	return e
}

// prediction explains the chance of the next symbol, or of stopping.
func (r *Run) prediction(c Cell) Explanation {
	var e Explanation
	for i := range r.Rows {
		here := r.at(Filtering, c.Column, i)
		if c.Row == Stop {
			e.add(i, here, r.param(hmmcore.End, i, 0))
			continue
		}
		for j := range r.Rows {
			e.add(i, here, r.param(hmmcore.Transition, i, j), r.param(hmmcore.Emission, j, c.Row))
		}
	}
	return e
}
