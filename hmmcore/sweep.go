package hmmcore

// sweep runs from the first column to the last, keeping only two in memory.
// It copies each into table, which may be nil, and returns the termination, and
// apart from it the factor that any densities have been divided by.
func (tr *Trellis) sweep(op operator, table *Table) (total, lift Prob) {
	n, w, scratch := tr.rows, tr.cursor(), make([]Prob, tr.rows)
	prev, next := &column{scaled: make([]float64, n)}, &column{scaled: make([]float64, n)}

	// finish is what only some trellises need, once a column has been filled.
	plain, lift := tr.silent == nil && tr.lift == nil && tr.beam == Beam{}, NewProb(1)
	finish := func(t int, c *column) {
		if edges := tr.silentIn(t); edges != nil {
			c.slide(edges, op.exact, false, scratch)
		}
		if tr.lift != nil {
			lift = lift.Mul(tr.lift[t])
		}
		if tr.beam != (Beam{}) {
			tr.beam.prune(t, c, lift, table)
		}
	}

	w.moveTo(0)
	prev.repair(scratch, func(j int) Prob { return w.output.at(j).times(tr.start[j]) })
	finish(0, prev)
	table.keep(0, prev)

	short := tr.shortcut(op, false)
	for t := 1; t < tr.columns; t++ {
		if short != nil {
			if t = short.advance(prev, t, table); t == tr.columns {
				break
			}
		}
		w.moveTo(t)
		op.apply(next.scaled, w.into, prev.scaled)
		next.exp, next.tiny = prev.exp, nil
		if !next.settle(&w.output) {
			next.repair(scratch, func(j int) Prob {
				return prev.fold(op.exact, w.into[j*n:(j+1)*n]).Mul(w.output.at(j))
			})
		}
		if !plain {
			finish(t, next)
		}
		table.keep(t, next)
		prev, next = next, prev
	}

	return prev.fold(op.exact, tr.end).shift(prev.exp), lift
}
