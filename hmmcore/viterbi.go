package hmmcore

// A Decoding is the result of the Viterbi algorithm. Its Total is P(Path, O).
type Decoding struct {
	*Table
	Path []int // the row in each column; nil if the sequence is impossible
	Tied bool  // whether another path is just as likely
}

// Viterbi finds the likeliest path. vₜ(j) is the probability of the best path
// that reaches state j in column t:
//
//	v₀(j) = π(j) · b(j, o₀)
//	vₜ(j) = maxᵢ vₜ₋₁(i) · a(i, j) · b(j, oₜ)
//	P*    = maxᵢ v_last(i) · end(i)
//
// Back-pointers are not stored: each is found again from the column before it
// when the backtrace asks. Ties go to the first state. It takes O(N²T) time and
// O(NT) memory.
func (tr *Trellis) Viterbi() *Decoding {
	d := &Decoding{Table: tr.newTable()}
	d.total = tr.sweep(maximising, d.Table)
	if d.total.IsZero() {
		return d
	}

	d.Path = make([]int, tr.columns)
	n, w, leaving := tr.rows, tr.cursor(), tr.end
	var v column
	var best []int
	for t := tr.columns - 1; t >= 0; t-- {
		d.load(t, &v)
		best = v.argmax(best[:0], leaving)
		d.Path[t] = best[0]
		d.Tied = d.Tied || len(best) > 1
		w.moveTo(t)
		leaving = w.into[best[0]*n:][:n]
	}
	return d
}

// Pointers returns the back-pointers of the cell in column t and row j: every
// row of column t−1 that a best way in comes from, in order. There are none in
// column 0, or for a cell that is 0.
func (d *Decoding) Pointers(t, j int) []int {
	if t == 0 || d.At(t, j).IsZero() {
		return nil
	}
	n, w := d.tr.rows, d.tr.cursor()
	w.moveTo(t)
	var v column
	d.load(t-1, &v)
	return v.argmax(nil, w.into[j*n:][:n])
}

var maximising = operator{maxProducts, Prob.Max}

// maxProducts sets dst[j] = maxᵢ x[i]·w[j*n+i].
func maxProducts(dst, w, x []float64) {
	n := len(x)
	for j := range dst {
		top, row := 0.0, w[j*n:][:n]
		for i, xi := range x {
			if p := xi * row[i]; p > top {
				top = p
			}
		}
		dst[j] = top
	}
}

// argmax appends the rows that tie for the largest at(i)·weights[i].
func (c *column) argmax(rows []int, weights []float64) []int {
	var top [1]float64
	if maxProducts(top[:], weights, c.scaled); top[0] >= trusted {
		for i, x := range c.scaled {
			if x*weights[i] >= top[0]*(1-tieTolerance) {
				rows = append(rows, i)
			}
		}
		return rows
	}
	exact := c.fold(Prob.Max, weights)
	for i, w := range weights {
		if c.at(i).times(w).Ties(exact) {
			rows = append(rows, i)
		}
	}
	return rows
}
