package hmmcore

// An operator says how the ways into a cell combine. It is all that separates
// forward, which adds them, from Viterbi, which keeps the largest.
type operator struct {
	// apply sets each dst[j] to the combination over i of x[i]·w[j*n+i].
	apply func(dst, w, x []float64)
	exact func(Prob, Prob) Prob
}

// sweep runs from the first column to the last, keeping only two in memory.
// It copies each into table, which may be nil, and returns the termination.
func (tr *Trellis) sweep(op operator, table *Table) Prob {
	n, w, scratch := tr.rows, tr.cursor(), make([]Prob, tr.rows)
	prev, next := &column{scaled: make([]float64, n)}, &column{scaled: make([]float64, n)}

	w.moveTo(0)
	prev.repair(scratch, func(j int) Prob { return w.output.at(j).times(tr.start[j]) })
	table.keep(0, prev)

	for t := 1; t < tr.columns; t++ {
		w.moveTo(t)
		op.apply(next.scaled, w.into, prev.scaled)
		for j, b := range w.output.scaled {
			next.scaled[j] *= b
		}
		next.exp, next.tiny = prev.exp, nil
		if !next.settle(&w.output) {
			next.repair(scratch, func(j int) Prob {
				return prev.fold(op.exact, w.into[j*n:(j+1)*n]).Mul(w.output.at(j))
			})
		}
		table.keep(t, next)
		prev, next = next, prev
	}

	return prev.fold(op.exact, tr.end).shift(prev.exp)
}
