package hmmcore

// Counts says how often each parameter of a model was used: whole numbers when
// the states are known, and expected numbers when they are hidden.
type Counts struct {
	tally *Model // the model's shape, holding counts
}

// NewCounts returns a zero count for each parameter of m.
func NewCounts(m *Model) *Counts {
	tally := m.Clone()
	for _, d := range tally.Distributions() {
		for _, part := range d.Parts {
			clear(tally.Row(part, d.Row))
		}
	}
	return &Counts{tally}
}

// At returns the count of a parameter.
func (c *Counts) At(p Param) float64 { return c.tally.At(p) }

// Add adds to the count of a parameter.
func (c *Counts) Add(p Param, count float64) { c.tally.Row(p.Part, p.Row)[p.Col] += count }

// addNode counts what a path uses by standing in row j of column t.
func (c *Counts) addNode(tr *Trellis, t, j int, count float64) {
	if t == 0 {
		c.tally.Start[j] += count
	}
	if t == tr.columns-1 && c.tally.End != nil {
		c.tally.End[j] += count
	}
	b := c.tally.Emission.RawMatrix()
	b.Data[j*b.Stride+tr.symbols[t]] += count
}

// addEdge counts what a path uses by going from row i to row j.
func (c *Counts) addEdge(i, j int, count float64) {
	c.tally.Transition.RawRowView(i)[j] += count
}

// AddPath counts the parameters that one path through a trellis uses.
func (c *Counts) AddPath(tr *Trellis, path []int) {
	for t, j := range path {
		if c.addNode(tr, t, j, 1); t > 0 {
			c.addEdge(path[t-1], j, 1)
		}
	}
}
