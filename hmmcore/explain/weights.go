package explain

import "hmmlab/hmmcore"

// The functions here say which parameters make up each weight of the trellis.

func (r *Run) param(part hmmcore.Part, row, col int) Factor {
	p := hmmcore.Param{Part: part, Row: row, Col: col}
	return Factor{IsParam: true, Param: p, Value: hmmcore.NewProb(r.Model.At(p))}
}

func (r *Run) cell(c Cell) Factor { return Factor{Cell: c, Value: r.Value(c)} }

// Edge returns the parameters on the edge from row i of column t−1 to row j of
// column t. Column 0 is entered from the start, and i is then ignored. Column
// r.Columns stands for the end, and j is then ignored.
func (r *Run) Edge(t, i, j int) []Factor {
	switch {
	case t == 0:
		return []Factor{r.param(hmmcore.Start, 0, j)}
	case t < r.Columns:
		return []Factor{r.param(hmmcore.Transition, i, j)}
	case r.Model.End != nil:
		return []Factor{r.param(hmmcore.End, i, 0)}
	}
	return nil
}

// Node returns the parameters on the node in row j of column t.
func (r *Run) Node(t, j int) []Factor {
	return []Factor{r.param(hmmcore.Emission, j, r.Sequence.(hmmcore.Symbols)[t])}
}

// uses returns the cells of γ or ξ that add to a parameter's expected count.
func (r *Run) uses(p hmmcore.Param) []Cell {
	var cells []Cell
	for t := range r.Columns {
		switch {
		case p.Part == hmmcore.Start && t == 0:
			cells = append(cells, Cell{Kind: Posterior, Row: p.Col})
		case p.Part == hmmcore.Transition && t < r.Columns-1:
			cells = append(cells, Cell{Kind: Xi, Column: t, Row: p.Row, To: p.Col})
		case p.Part == hmmcore.Emission && r.Sequence.(hmmcore.Symbols)[t] == p.Col, p.Part == hmmcore.End && t == r.Columns-1:
			cells = append(cells, Cell{Kind: Posterior, Column: t, Row: p.Row})
		}
	}
	return cells
}
