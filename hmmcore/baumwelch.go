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
	var emitted []float64         // laid out as the cursor's emissions are
	if c.tally.Emission != nil && c.tally.Emission.RawMatrix().Stride == tr.model.Emission.RawMatrix().Stride {
		emitted = c.tally.Emission.RawMatrix().Data
	}
	var before, alpha, beta column
	nodeScale, edgeScale := p.inverter(), p.inverter()
	for t := range tr.columns {
		w.moveTo(t)
		before.scaled, before.exp = alpha.scaled, alpha.exp
		p.Forward.load(t, &alpha)
		p.Backward.load(t, &beta)
		forNodes, forEdges := nodeScale.of(alpha.exp+beta.exp), edgeScale.of(before.exp+beta.exp)
		if t == 0 || emitted == nil || forNodes > safeScale || forEdges > safeScale {
			c.addExactly(p, w, t)
			continue
		}
		row := emitted[tr.symbols[t]:]
		for j, b := range beta.scaled {
			row[w.offsets[j]] += alpha.scaled[j] * forNodes * b
			ahead[j] = w.output.scaled[j] * forEdges * b
		}
		addOuter(pairs, before.scaled, ahead)
	}
	for k, sum := range pairs {
		if sum != 0 {
			c.addEdge(tr, 0, k/n, k%n, sum*w.from[k])
		}
	}
	c.addTerminals(p)
}

// addOuter adds x[i]·y[j] to each dst[i*n+j].
func addOuter(dst, x, y []float64) {
	for i, xi := range x {
		row := dst[i*len(y):][:len(y)]
		for j, yj := range y {
			row[j] += xi * yj
		}
	}
}

// safeScale bounds the factor that turns scaled α·β into a posterior. A larger
// one means that the likely rows are ones that the scaled floats have lost.
const safeScale = 0x1p120

// An inverter gives 2^exp / P(O). It remembers its last answer, since columns are seldom rescaled.
type inverter struct {
	total      Prob
	exp, value float64
}

func (p *Posterior) inverter() inverter { return inverter{total: p.Forward.total, exp: 0.5} }

func (v *inverter) of(exp float64) float64 {
	if exp != v.exp {
		v.exp, v.value = exp, Prob{1 / v.total.frac, exp - v.total.exp}.Float()
	}
	return v.value
}

// addExactly counts column t and its edges with Probs. It serves any model, and any range of numbers.
func (c *Counts) addExactly(p *Posterior, w *cursor, t int) {
	tr := w.tr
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
