package tagger

// Tag returns the likeliest tags, one for each word, by Viterbi's recurrence
// over pairs of tags:
//
//	δₜ(v, w) = maxᵤ δₜ₋₁(u, v) · a(u, v, w) · bₜ(v, w)
//
// A word with C candidate tags costs at most C³ steps.
func (m *Model) Tag(words []string) []string {
	l := m.lattice(words)
	delta := l.table()
	delta[1][0] = 1
	for t := 2; t < len(delta); t++ {
		us, vs, ws := l.around(t)
		for i, u := range us {
			for j, v := range vs {
				from := delta[t-1][i*len(vs)+j]
				if from == 0 {
					continue
				}
				into := delta[t][j*len(ws):]
				for k, w := range ws {
					if p := from * l.move(u.tag, v.tag, w.tag); p > into[k] {
						into[k] = p
					}
				}
			}
		}
		l.emit(t, delta[t])
	}
	return l.traceBack(delta)
}

// traceBack works out each back-pointer as it needs it, since only one in a
// column is ever followed.
func (l lattice) traceBack(delta [][]float64) []string {
	last := len(delta) - 1
	tags, j, k := make([]string, last-2), 0, 0
	for s, p := range delta[last] {
		if p > delta[last][j] {
			j = s
		}
	}
	for t := last; t > 2; t-- {
		us, vs, ws := l.around(t)
		tags[t-3] = l.tags[vs[j].tag]
		back, largest := 0, 0.0
		for i, u := range us {
			if p := delta[t-1][i*len(vs)+j] * l.move(u.tag, vs[j].tag, ws[k].tag); p > largest {
				back, largest = i, p
			}
		}
		j, k = back, j
	}
	return tags
}
