package hmmcore

// Counts says how often each parameter of a model was used: whole numbers when
// the states are known, and expected numbers when they are hidden.
type Counts struct {
	tally  *Model    // the model's shape, holding counts
	visits []float64 // for Gaussian output, how many observations each state has had
}

// NewCounts returns a zero count for each parameter of m.
func NewCounts(m *Model) *Counts {
	tally := m.Clone()
	for _, part := range tally.Parts() {
		rows, _ := tally.Dims(part)
		for row := range rows {
			clear(tally.Row(part, row))
		}
	}
	return &Counts{tally, make([]float64, len(m.Start))}
}

// At returns the count of a probability.
func (c *Counts) At(p Param) float64 { return c.tally.At(p) }

// Add adds to the count of a probability.
func (c *Counts) Add(p Param, count float64) { c.tally.Row(p.Part, p.Row)[p.Col] += count }

// addOutput counts what row j emits in column t.
func (c *Counts) addOutput(tr *Trellis, t, j int, count float64) {
	if c.tally.Emission != nil {
		c.Add(Param{Emission, tr.states[j].Now, tr.symbols[t]}, count)
	} else if tr.points != nil {
		c.addPoint(tr.model, tr.states[j].Now, tr.points[t], count)
	}
}

// addEdge counts the edge from row i to row j of column t.
func (c *Counts) addEdge(tr *Trellis, t, i, j int, count float64) {
	if p, ok := tr.Move(i, j); ok {
		c.Add(p, count)
	}
	if c.tally.ArcEmission != nil {
		c.Add(tr.ArcOutput(i, j, tr.symbols[t-1]), count)
	}
}

// AddPath counts the parameters that one path through a trellis uses.
func (c *Counts) AddPath(tr *Trellis, nodes []Node) {
	c.tally.Start[tr.states[nodes[0].Row].Now]++
	for k, to := range nodes {
		if c.addOutput(tr, to.Column, to.Row, 1); k == 0 {
			continue
		}
		if from := nodes[k-1]; from.Column == to.Column {
			p, _ := tr.Slide(to.Column, from.Row, to.Row)
			c.Add(p, 1)
		} else {
			c.addEdge(tr, to.Column, from.Row, to.Row, 1)
		}
	}
	if c.tally.End != nil {
		c.tally.End[tr.states[nodes[len(nodes)-1].Row].Now]++
	}
}

// Nodes returns the nodes of a path that has one row in each column.
func Nodes(path []int) []Node {
	nodes := make([]Node, len(path))
	for t, row := range path {
		nodes[t] = Node{t, row}
	}
	return nodes
}
