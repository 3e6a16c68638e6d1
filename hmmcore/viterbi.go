package hmmcore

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
	var best []int
	for t := tr.columns - 1; t >= 0; t-- {
		d.load(t, &v)
		best = v.argmax(best[:0], leaving)
		d.Path[t] = best[0]
		d.Tied = d.Tied || len(best) > 1
		entry := best[0]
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

// argmax appends the rows that tie for the largest at(i)·weights[i].
func (c *column) argmax(rows []int, weights []float64) []int {
	var largest ordered
	for i, x := range c.scaled {
		largest = max(largest, order(x*weights[i]))
	}
	if top := largest.float(); top >= trusted {
		for i, x := range c.scaled {
			if x*weights[i] >= top*(1-tieTolerance) {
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
