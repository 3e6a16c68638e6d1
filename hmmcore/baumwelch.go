package hmmcore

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
	n, w := tr.rows, tr.cursor()
	ahead := make([]float64, n)   // b(j, oₜ)·βₜ(j)/P(O)
	pairs := make([]float64, n*n) // Σₜ ξ, but for the factor a(i, j) that all its terms share
	var before, alpha, beta column
	for t := range tr.columns {
		w.moveTo(t)
		before = alpha
		p.Forward.load(t, &alpha)
		p.Backward.load(t, &beta)
		nodeScale, edgeScale := p.inverse(alpha.exp+beta.exp), p.inverse(before.exp+beta.exp)
		if t == 0 || max(nodeScale, edgeScale) > safeScale {
			c.addExactly(p, w, t)
			continue
		}
		for j, b := range beta.scaled {
			c.addNode(tr, t, j, alpha.scaled[j]*nodeScale*b)
			ahead[j] = w.output.scaled[j] * edgeScale * b
		}
		for i, a := range before.scaled {
			row := pairs[i*n:][:n]
			for j, b := range ahead {
				row[j] += a * b
			}
		}
	}
	for k, sum := range pairs {
		c.addEdge(k/n, k%n, sum*w.from[k])
	}
}

// safeScale bounds the factor that turns scaled α·β into a posterior. A larger
// one means that the likely rows are ones that the scaled floats have lost.
const safeScale = 0x1p120

// inverse returns 2^exp / P(O).
func (p *Posterior) inverse(exp float64) float64 {
	total := p.Forward.total
	return Prob{1 / total.frac, exp - total.exp}.Float()
}

// addExactly counts column t, and the edges that arrive there, with Probs.
func (c *Counts) addExactly(p *Posterior, w *cursor, t int) {
	for j := range w.tr.rows {
		c.addNode(w.tr, t, j, p.Gamma(t, j).Float())
		for i := 0; t > 0 && i < w.tr.rows; i++ {
			c.addEdge(i, j, p.xi(w, t-1, i, j).Float())
		}
	}
}
