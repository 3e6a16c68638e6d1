package hmmcore

// A Table holds what forward, backward or Viterbi wrote in each cell of a trellis.
type Table struct {
	tr     *Trellis
	scaled []float64 // column after column
	exps   []float64
	tiny   [][]Prob // nil until some column needs it
	total  Prob     // without any lift

	lift    []Prob // for densities: what each column has been divided by, and last the total
	dropped []Prob // nil unless a beam has dropped something
}

func (tr *Trellis) newTable(backward bool) *Table {
	tb := &Table{tr: tr, scaled: make([]float64, tr.columns*tr.rows), exps: make([]float64, tr.columns)}
	if tr.lift != nil {
		tb.lift = make([]Prob, tr.columns+1)
		running := NewProb(1)
		for t := range tr.lift {
			if last := tr.columns - 1; backward { // β leaves out its own column's density
				tb.lift[last-t], running = running, running.Mul(tr.lift[last-t])
			} else {
				running = running.Mul(tr.lift[t])
				tb.lift[t] = running
			}
		}
		tb.lift[tr.columns] = running
	}
	return tb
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
func (tb *Table) At(t, i int) Prob { return tb.lifted(t, tb.unlifted(t, i)) }

func (tb *Table) lifted(t int, p Prob) Prob {
	if tb.lift == nil {
		return p
	}
	return p.Mul(tb.lift[t])
}

func (tb *Table) unlifted(t, i int) Prob {
	var c column
	tb.load(t, &c)
	return c.at(i).shift(c.exp)
}

// Total returns the result of the termination step: P(O) for forward and
// backward, and the best path's probability for Viterbi.
func (tb *Table) Total() Prob { return tb.lifted(tb.tr.columns, tb.total) }

// Sum returns the total of column t.
func (tb *Table) Sum(t int) Prob { return tb.lifted(t, tb.unliftedSum(t)) }

func (tb *Table) unliftedSum(t int) Prob {
	var sum Prob
	for i := range tb.tr.rows {
		sum = sum.Add(tb.unlifted(t, i))
	}
	return sum
}

// Share returns a cell over the sum of its column: the scaled value, and for forward the filtered probability.
func (tb *Table) Share(t, i int) Prob { return tb.unlifted(t, i).Div(tb.unliftedSum(t)) }
