package hmmcore

import (
	"errors"
	"fmt"
)

// A Sequence is what a model emitted. [Symbols] is the usual kind.
type Sequence interface {
	// Len returns the number of observations.
	Len() int
	check(*Model) error
}

// Symbols is a sequence of discrete observations, each a column of Emission.
type Symbols []int

// Len returns the number of observations.
func (s Symbols) Len() int { return len(s) }

func (s Symbols) check(m *Model) error {
	_, symbols := m.Dims(Emission)
	for t, k := range s {
		if k < 0 || k >= symbols {
			return fmt.Errorf("hmmcore: observation %d is symbol %d, but the model has %d symbols", t, k, symbols)
		}
	}
	return nil
}

// A Trellis is a model unrolled along one sequence: a column for each step in
// time, a row for each state, and a weight on every node and edge. A path takes
// one row from each column, and its probability is the product of what it meets:
//
//	start(q₀)·output₀(q₀) · step₁(q₀,q₁)·output₁(q₁) ⋯ end(q_last)
//
// The algorithms know only these weights. A Trellis is safe for concurrent use.
type Trellis struct {
	model         *Model
	symbols       Symbols
	rows, columns int
	start, end    []float64
	steps         stepWeights
}

// stepWeights holds the edges between two columns both ways round, so that a
// sweep in either direction reads memory in order.
type stepWeights struct {
	from []float64 // from[i*rows+j] is the weight of i → j
	into []float64 // into[j*rows+i] is the same weight
}

func newStepWeights(rows int) stepWeights {
	return stepWeights{make([]float64, rows*rows), make([]float64, rows*rows)}
}

// Trellis lays the model out against a sequence, in O(N²+T) time and O(N²)
// memory. It checks the shapes of the tables and the sequence, and trusts the
// entries to be ones that [Model.Validate] accepts.
func (m *Model) Trellis(seq Sequence) (*Trellis, error) {
	if err := m.checkShape(); err != nil {
		return nil, err
	}
	if seq.Len() == 0 {
		return nil, errors.New("hmmcore: the sequence is empty")
	}
	if err := seq.check(m); err != nil {
		return nil, err
	}
	n := len(m.Start)
	tr := &Trellis{model: m, rows: n, columns: seq.Len(), start: m.Start, end: m.End, steps: newStepWeights(n)}
	tr.symbols, _ = seq.(Symbols)
	if tr.end == nil {
		tr.end = make([]float64, n)
		for i := range tr.end {
			tr.end[i] = 1
		}
	}
	for i := range n {
		for j, w := range m.Transition.RawRowView(i) {
			tr.steps.from[i*n+j], tr.steps.into[j*n+i] = w, w
		}
	}
	return tr, nil
}

// Dims returns the number of columns and rows.
func (tr *Trellis) Dims() (columns, rows int) { return tr.columns, tr.rows }

// A cursor reads the weights of one column at a time. Each sweep has its own.
type cursor struct {
	tr          *Trellis
	stepWeights        // the edges that arrive at the column
	output      column // the weight of each node
}

func (tr *Trellis) cursor() *cursor {
	return &cursor{tr, tr.steps, column{scaled: make([]float64, tr.rows)}}
}

// moveTo loads the weights of column t.
func (c *cursor) moveTo(t int) {
	b, symbol := c.tr.model.Emission.RawMatrix(), c.tr.symbols[t]
	for j := range c.output.scaled {
		c.output.scaled[j] = b.Data[j*b.Stride+symbol]
	}
}

// PathProbability returns P(path, O) for a path with one row for each column.
func (tr *Trellis) PathProbability(path []int) Prob {
	if len(path) != tr.columns {
		panic("hmmcore: path and trellis differ in length")
	}
	p, w := NewProb(tr.start[path[0]]), tr.cursor()
	for t, j := range path {
		w.moveTo(t)
		if t > 0 {
			p = p.times(w.from[path[t-1]*tr.rows+j])
		}
		p = p.Mul(w.output.at(j))
	}
	return p.times(tr.end[path[len(path)-1]])
}
