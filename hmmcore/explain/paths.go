package explain

import (
	"slices"

	"hmmlab/hmmcore"
)

// A Path is one way through the trellis.
type Path struct {
	Rows        []int
	Probability hmmcore.Prob // P(path, O)
}

// PathCount returns how many paths there are, possible or not: Nᵀ.
func (r *Run) PathCount() hmmcore.Prob {
	count, square := hmmcore.NewProb(1), hmmcore.NewProb(float64(r.Rows))
	for t := r.Columns; t > 0; t /= 2 {
		if t%2 == 1 {
			count = count.Mul(square)
		}
		square = square.Mul(square)
	}
	return count
}

// PathFactors returns the parameters that a path meets, in order.
func (r *Run) PathFactors(rows []int) []Factor {
	var factors []Factor
	for t, row := range rows {
		factors = append(append(factors, r.Edge(t, rows[max(t-1, 0)], row)...), r.Node(t, row)...)
	}
	return append(factors, r.Edge(r.Columns, rows[len(rows)-1], 0)...)
}

// Paths lists every path, or only the possible ones, best first. If there are
// more than limit it gives up, at a cost in proportion to limit, and reports false.
func (r *Run) Paths(limit int, onlyPossible bool) ([]Path, bool) {
	if !onlyPossible && r.PathCount().Float() > float64(limit) {
		return nil, false
	}
	// A cell with β above 0 leads on to the end, so no branch that is taken is a dead end.
	leadsOn := func(t, from, to int) bool {
		return !product(slices.Concat(r.Edge(t, from, to), r.Node(t, to)), AsIs).Mul(r.table(Backward).At(t, to)).IsZero()
	}
	var paths []Path
	rows := make([]int, r.Columns)
	rows[0] = -1
	for t := 0; t >= 0; {
		switch rows[t]++; {
		case rows[t] == r.Rows:
			t--
		case onlyPossible && !leadsOn(t, rows[max(t-1, 0)], rows[t]):
		case t < r.Columns-1:
			t++
			rows[t] = -1
		case len(paths) == limit:
			return nil, false
		default:
			paths = append(paths, r.Path(slices.Clone(rows)))
		}
	}
	slices.SortStableFunc(paths, func(a, b Path) int { return b.Probability.Cmp(a.Probability) })
	return paths, true
}

// Path returns a list of rows with its probability.
func (r *Run) Path(rows []int) Path { return Path{rows, r.Trellis.PathProbability(rows)} }

// ColumnMaxima takes the largest cell of each column of a table, or the first
// of those that tie. For Viterbi that is the greedy guess, and for Posterior it
// is posterior decoding. Neither need be a possible path.
func (r *Run) ColumnMaxima(kind Kind) Path {
	rows := make([]int, r.Columns)
	for t := range rows {
		var top hmmcore.Prob
		for i := range r.Rows {
			if value := r.Value(Cell{Kind: kind, Column: t, Row: i}); value.Cmp(top) > 0 && !value.Ties(top) {
				top, rows[t] = value, i
			}
		}
	}
	return r.Path(rows)
}

// ExplainPath returns the product behind one path's probability.
func (r *Run) ExplainPath(rows []int) Explanation {
	e := Explanation{Cell: Cell{Kind: Joint}, Value: r.Trellis.PathProbability(rows)}
	e.add(-1, r.PathFactors(rows)...)
	return e
}
