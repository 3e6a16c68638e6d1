package hmmcore

// A Table holds what forward, backward or Viterbi wrote in each cell of a trellis.
type Table struct {
	tr     *Trellis
	scaled []float64 // column after column
	exps   []float64
	tiny   [][]Prob // nil until some column needs it
	total  Prob
}

func (tr *Trellis) newTable() *Table {
	return &Table{tr: tr, scaled: make([]float64, tr.columns*tr.rows), exps: make([]float64, tr.columns)}
}

// keep copies column t into the table. A nil table keeps nothing.
func (tb *Table) keep(t int, c *column) {
	if tb == nil {
		return
	}
	copy(tb.scaled[t*len(c.scaled):], c.scaled)
	tb.exps[t] = c.exp
	if c.tiny != nil {
		if tb.tiny == nil {
			tb.tiny = make([][]Prob, len(tb.exps))
		}
		tb.tiny[t] = c.tiny
	}
}

// load points c at column t.
func (tb *Table) load(t int, c *column) {
	n := tb.tr.rows
	c.scaled, c.exp, c.tiny = tb.scaled[t*n:(t+1)*n], tb.exps[t], nil
	if tb.tiny != nil {
		c.tiny = tb.tiny[t]
	}
}

// At returns the cell in column t and row i.
func (tb *Table) At(t, i int) Prob {
	var c column
	tb.load(t, &c)
	return c.at(i).shift(c.exp)
}

// Total returns the result of the termination step: P(O) for forward and
// backward, and the best path's probability for Viterbi.
func (tb *Table) Total() Prob { return tb.total }

// Sum returns the total of column t.
func (tb *Table) Sum(t int) Prob {
	var sum Prob
	for i := range tb.tr.rows {
		sum = sum.Add(tb.At(t, i))
	}
	return sum
}
