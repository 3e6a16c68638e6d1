package hmmcore

// Backward returns β, where βₜ(i) is the probability of the observations after
// column t, given state i there:
//
//	β_last(i) = end(i), or 1 for a model without End
//	βₜ(i)     = Σⱼ a(i, j) · b(j, oₜ₊₁) · βₜ₊₁(j)
//	P(O)      = Σⱼ π(j) · b(j, o₀) · β₀(j)
//
// It takes O(N²T) time and O(NT) memory.
func (tr *Trellis) Backward() *Table {
	n, w, scratch := tr.rows, tr.cursor(), make([]Prob, tr.rows)
	later, next := &column{scaled: make([]float64, n)}, &column{scaled: make([]float64, n)}
	ahead := make([]float64, n)            // b(j, oₜ₊₁)·βₜ₊₁(j)
	unweighted := &column{scaled: ones(n)} // β leaves out its own column's output
	exact := func(weights []float64) Prob {
		var sum Prob
		for j, a := range weights {
			if a != 0 {
				sum = sum.Add(w.output.at(j).Mul(later.at(j)).times(a))
			}
		}
		return sum
	}

	beta := tr.newTable(true)
	keep := func(t int, c *column) {
		if tr.silent != nil && tr.silentIn(t) != nil {
			c.slide(tr.silent, Prob.Add, true, scratch)
		}
		beta.keep(t, c)
	}
	later.repair(scratch, func(i int) Prob { return NewProb(tr.end[i]) })
	keep(tr.columns-1, later)

	short := tr.shortcut(adding, true)
	for t := tr.columns - 2; t >= 0; t-- {
		if short != nil {
			if t = short.advance(later, t, beta); t < 0 {
				break
			}
		}
		w.moveTo(t + 1)
		for j, b := range w.output.scaled {
			ahead[j] = b * later.scaled[j]
		}
		sumProducts(next.scaled, w.from, ahead)
		next.exp, next.tiny = later.exp, nil
		if !next.settle(unweighted) {
			next.repair(scratch, func(i int) Prob { return exact(w.from[i*n : (i+1)*n]) })
		}
		keep(t, next)
		later, next = next, later
	}

	w.moveTo(0)
	beta.total = exact(tr.start).shift(later.exp)
	return beta
}
