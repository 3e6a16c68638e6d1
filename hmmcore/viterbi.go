package hmmcore

import "slices"

// A Decoding is the result of the Viterbi algorithm. Its Total is P(Path, O).
type Decoding struct {
	*Table
	Path []int // the row by which it leaves each column; nil if the sequence is impossible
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
	d := &Decoding{Table: tr.newTable(false)}
	d.total, _ = tr.sweep(maximising, d.Table)
	if d.total.IsZero() {
		return d
	}

	d.Path = make([]int, tr.columns)
	n, w, leaving := tr.rows, tr.cursor(), tr.end
	var v column
	for t := tr.columns - 1; t >= 0; t-- {
		d.load(t, &v)
		entry, tied := v.argmax(leaving)
		d.Path[t], d.Tied = entry, d.Tied || tied
		if tr.silent != nil {
			entry = d.entry(w, Node{t, entry})
		}
		if tr.model.ArcEmission != nil { // nothing else changes the edges from column to column
			w.moveTo(t)
		}
		leaving = w.into[entry*n:][:n]
	}
	return d
}

// entry follows back-pointers up a column's empty transitions, to the row where the path came in.
func (d *Decoding) entry(w *cursor, at Node) int {
	for {
		ways := winners(d.ways(w, at))
		if d.Tied = d.Tied || len(ways) > 1; ways[0].from.Column != at.Column {
			return at.Row
		}
		at = ways[0].from
	}
}

// Nodes returns every node of the best path, or nil if there is none.
func (d *Decoding) Nodes() []Node {
	if d.tr.silent != nil && d.Path != nil {
		return d.Best(1)[0].Nodes
	}
	return Nodes(d.Path)
}

// argmax returns the first row with the largest at(i)·weights[i], and whether another ties with it.
func (c *column) argmax(weights []float64) (row int, tied bool) {
	var top, second ordered
	weights = weights[:len(c.scaled)]
	for i, x := range c.scaled {
		p := order(x * weights[i])
		if p > top {
			row = i
		}
		top, second = max(top, p), max(second, min(top, p))
	}
	if top.float() < trusted {
		return c.argmaxExactly(weights)
	}
	least := top.float() * (1 - tieTolerance)
	if second.float() < least {
		return row, false
	}
	for row = 0; c.scaled[row]*weights[row] < least; {
		row++
	}
	return row, true
}

// argmaxExactly is argmax for products that are too small to trust as floats.
func (c *column) argmaxExactly(weights []float64) (row int, tied bool) {
	top, ties := c.fold(Prob.Max, weights), 0
	for i, w := range slices.Backward(weights) {
		if c.at(i).times(w).Ties(top) {
			row, ties = i, ties+1
		}
	}
	return row, ties > 1
}
