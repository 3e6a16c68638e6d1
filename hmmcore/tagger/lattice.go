package tagger

// unseenMove stands in for a transition of 0. Where raw counts make a sentence
// impossible, the path with the fewest such moves then wins.
const unseenMove = 1e-30

// A lattice is a trellis with only the tags that each word may take. Two columns
// for begin come before the words, and one for end after them. A state in column
// t is a pair: the j-th tag of column t−1 with the k-th of column t, kept at
// j·len(column t) + k.
type lattice struct {
	*Model
	columns []*word
}

func (m *Model) lattice(words []string) lattice {
	edge := &word{emission: tally{{m.edge, 1}}}
	columns := append(make([]*word, 0, len(words)+3), edge, edge)
	for _, text := range words {
		columns = append(columns, m.lexicon.lookUp(text))
	}
	return lattice{m, append(columns, edge)}
}

// around returns the tags of columns t−2, t−1 and t.
func (l lattice) around(t int) (us, vs, ws tally) {
	return l.columns[t-2].emission, l.columns[t-1].emission, l.columns[t].emission
}

// table makes room for a number at each state.
func (l lattice) table() [][]float64 {
	size := 0
	for t := 1; t < len(l.columns); t++ {
		size += len(l.columns[t-1].emission) * len(l.columns[t].emission)
	}
	table, cells := make([][]float64, len(l.columns)), make([]float64, size)
	for t := 1; t < len(l.columns); t++ {
		states := len(l.columns[t-1].emission) * len(l.columns[t].emission)
		table[t], cells = cells[:states], cells[states:]
	}
	return table
}

// move is a(u, v, w), the chance of tag w after u and v.
func (l lattice) move(u, v, w int) float64 {
	if p := l.moves.chance(u, v, w); p > 0 {
		return p
	}
	return unseenMove
}

// emit multiplies each state of column t by bₜ(v, w), the chance of its word.
// Then it scales them so that the largest is 1, which prevents underflow.
func (l lattice) emit(t int, states []float64) {
	_, vs, ws := l.around(t)
	largest := 0.0
	for j, v := range vs {
		for k, w := range ws {
			state := &states[j*len(ws)+k]
			if *state > 0 && w.tag != l.edge {
				*state *= l.lexicon.emit(l.columns[t], v.tag, w)
			}
			if *state > largest {
				largest = *state
			}
		}
	}
	for s := range states {
		states[s] /= largest
	}
}
