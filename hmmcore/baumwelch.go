package hmmcore

import (
	"math"

	"gonum.org/v1/gonum/floats"
)

// AddExpected is the E step of Baum-Welch. It adds the number of times that
// each parameter is expected to have been used in one sequence:
//
//	π(j)    γ₀(j)
//	a(i, j) Σₜ ξₜ(i, j)
//	b(j, k) Σₜ γₜ(j), over the columns where k was seen
//	end(i)  γ_last(i)
//
// [Estimator.Estimate] is the M step. ξ is summed as it is met and never stored,
// so this takes O(N²T) time and O(N²) memory. An impossible sequence adds
// nothing. Counts are plain floats: one below about 10⁻²⁵⁰ is not exact.
func (c *Counts) AddExpected(p *Posterior) {
	tr := p.Forward.tr
	if p.Forward.total.IsZero() {
		return
	}
	w := tr.cursor()
	c.addExactly(p, w, 0)
	if tr.model.Emission != nil {
		c.addBatches(p, w)
	} else {
		for t := 1; t < tr.columns; t++ {
			c.addExactly(p, w, t)
		}
	}
	c.addTerminals(p)
}

// batch is how many columns are counted together: enough to make the inner
// loops long however few the states, and few enough to stay in the cache.
const batch = 128

// addBatches counts every column but the first in plain floats, for symbols that states emit.
func (c *Counts) addBatches(p *Posterior, w *cursor) {
	tr, alpha, beta := w.tr, p.Forward.scaled, p.Backward.scaled
	n, most := tr.rows, min(batch, tr.columns)
	scales := make([]scale, most)
	before := make([]float64, n*most) // αₜ₋₁(i), a run of t for each i
	ahead := make([]float64, n*most)  // b(j, oₜ)·βₜ(j)/P(O), likewise
	pairs := make([]float64, n*n)     // Σₜ ξ, but for the factor a(i, j) that all its terms share
	sums := make([]float64, n)
	for first := 1; first < tr.columns; first += batch {
		symbols := tr.symbols[first:min(first+batch, tr.columns)]
		size := len(symbols)
		for _, t := range p.scale(scales[:size], first) {
			c.addExactly(p, w, t)
		}
		for j, s := range tr.states {
			b, emitted := tr.model.Row(Emission, s.Now), c.tally.Row(Emission, s.Now)
			before, ahead, scales := before[j*size:][:size], ahead[j*size:][:size], scales[:size]
			for k, symbol := range symbols {
				at := (first+k)*n + j
				emitted[symbol] += alpha[at] * scales[k].nodes * beta[at]
				before[k], ahead[k] = alpha[at-n], b[symbol]*scales[k].edges*beta[at]
			}
		}
		for i := range n {
			sumProducts(sums, ahead, before[i*size:][:size])
			floats.Add(pairs[i*n:][:n], sums)
		}
	}
	for k, sum := range pairs {
		if sum != 0 {
			c.addEdge(tr, 0, k/n, k%n, sum*w.from[k])
		}
	}
}

// A scale turns a column's scaled α·β into γ, and the edges that arrive at it into ξ.
type scale struct{ nodes, edges float64 }

// safeScale bounds the power of two in a scale. A larger one means that the
// likely rows are ones that the scaled floats have lost.
const safeScale = 120

// scale fills in the scales of the columns from first on. It returns the
// columns that have no safe one, and gives those 0.
func (p *Posterior) scale(scales []scale, first int) (unsafe []int) {
	alpha, beta, total := p.Forward.exps, p.Backward.exps, p.Forward.total
	inverse := 1 / total.frac
	for k := range scales {
		t := first + k
		nodes, edges := alpha[t]+beta[t]-total.exp, alpha[t-1]+beta[t]-total.exp
		if math.Abs(nodes) < safeScale && math.Abs(edges) < safeScale {
			scales[k] = scale{inverse * powerOfTwo(int(nodes)), inverse * powerOfTwo(int(edges))}
		} else {
			scales[k], unsafe = scale{}, append(unsafe, t)
		}
	}
	return unsafe
}

// addExactly counts column t and its edges with Probs. It serves any model, and any range of numbers.
func (c *Counts) addExactly(p *Posterior, w *cursor, t int) {
	tr := w.tr
	w.moveTo(t)
	for j := range tr.rows {
		c.addOutput(tr, t, j, p.Gamma(t, j).Float())
		for i := 0; t > 0 && i < tr.rows; i++ {
			if w.from[i*tr.rows+j] != 0 {
				c.addEdge(tr, t, i, j, p.xi(w, t-1, i, j).Float())
			}
		}
	}
	for _, e := range tr.silentIn(t) {
		slide, _ := tr.Slide(t, e.from, e.to)
		c.Add(slide, p.share(t, e.from, NewProb(e.weight), t, e.to).Float())
	}
}

// addTerminals counts starts and ends. They are γ, less any part of it that an empty transition accounts for.
func (c *Counts) addTerminals(p *Posterior) {
	tr, total := p.Forward.tr, p.Forward.total
	w := tr.cursor()
	w.moveTo(0)
	for j, s := range tr.states {
		c.tally.Start[s.Now] += w.output.at(j).times(tr.start[j]).Mul(p.Backward.unlifted(0, j)).Div(total).Float()
		if c.tally.End != nil {
			c.tally.End[s.Now] += p.Forward.unlifted(tr.columns-1, j).times(tr.end[j]).Div(total).Float()
		}
	}
}
