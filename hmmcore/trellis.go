package hmmcore

import (
	"errors"
	"fmt"
	"slices"
)

// A Sequence is what a model emitted: [Symbols], or [Points] for Gaussian output.
type Sequence interface {
	// Len returns the number of observations.
	Len() int
	check(*Model) error
}

// Symbols is a sequence of discrete observations, each a column of Emission or ArcEmission.
type Symbols []int

// Len returns the number of observations.
func (s Symbols) Len() int { return len(s) }

func (s Symbols) check(m *Model) error {
	_, onStates := m.Dims(Emission)
	_, onArcs := m.Dims(ArcEmission)
	for t, k := range s {
		if k < 0 || k >= onStates+onArcs {
			return fmt.Errorf("hmmcore: observation %d is symbol %d, but the model has %d symbols", t, k, onStates+onArcs)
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
// The algorithms know only these weights, so one of each serves every kind of
// model. With output on arcs there is a column more, for time 0; with a second
// order the rows are pairs of states; and empty transitions are edges within a
// column. A Trellis is safe for concurrent use.
type Trellis struct {
	model         *Model
	symbols       Symbols
	points        Points
	rows, columns int
	states        []State // of each row
	start, end    []float64
	steps         stepWeights
	outputs       []float64    // Emission, symbol after symbol; nil if the sequence is too short to repay the copy
	silent        []silentEdge // in topological order
	lift          []Prob       // for Points: the factor taken out of each column's densities
	beam          Beam
}

// A Node is one cell of a trellis.
type Node struct{ Column, Row int }

// stepWeights holds the edges between two columns both ways round, so that a
// sweep in either direction reads memory in order.
type stepWeights struct {
	from []float64 // from[i*rows+j] is the weight of i → j
	into []float64 // into[j*rows+i] is the same weight
}

func newStepWeights(rows int) stepWeights {
	return stepWeights{make([]float64, rows*rows), make([]float64, rows*rows)}
}

// Trellis lays the model out against a sequence, in O(N²+NT) time and, for
// Symbols, O(N²+NM) memory at most. It checks the shapes of the tables and the sequence,
// and trusts the entries to be ones that [Model.Validate] accepts.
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
	states, err := m.Rows()
	if err != nil {
		return nil, err
	}
	n := len(states)
	tr := &Trellis{model: m, rows: n, columns: seq.Len(), states: states, start: make([]float64, n), end: ones(n), steps: newStepWeights(n)}
	for i, s := range states {
		if s.Before == NoState {
			tr.start[i] = m.Start[s.Now]
		}
		if m.End != nil {
			tr.end[i] = m.End[s.Now]
		}
		for j := range n {
			if p, ok := tr.Move(i, j); ok {
				tr.steps.from[i*n+j], tr.steps.into[j*n+i] = m.At(p), m.At(p)
			}
		}
	}
	if m.ArcEmission != nil {
		tr.columns++
	}
	tr.symbols, _ = seq.(Symbols)
	tr.points, _ = seq.(Points)
	tr.outputs, tr.silent, tr.lift = tr.outputsBySymbol(), tr.silentEdges(), tr.lifts()
	return tr, nil
}

func (tr *Trellis) outputsBySymbol() []float64 {
	_, symbols := tr.model.Dims(Emission)
	if symbols == 0 || symbols > tr.columns {
		return nil
	}
	outputs := make([]float64, symbols*tr.rows)
	for j, s := range tr.states {
		for k, b := range tr.model.Row(Emission, s.Now) {
			outputs[k*tr.rows+j] = b
		}
	}
	return outputs
}

func ones(n int) []float64 { return slices.Repeat([]float64{1}, n) }

// Dims returns the number of columns and rows.
func (tr *Trellis) Dims() (columns, rows int) { return tr.columns, tr.rows }

// A cursor reads the weights of one column at a time. Each sweep has its own.
type cursor struct {
	tr          *Trellis
	stepWeights        // the edges that arrive at the column
	output      column // the weight of each node
}

func (tr *Trellis) cursor() *cursor {
	c := &cursor{tr: tr, stepWeights: tr.steps, output: column{scaled: ones(tr.rows)}}
	if tr.model.ArcEmission != nil {
		c.stepWeights = newStepWeights(tr.rows)
	}
	return c
}

// moveTo loads the weights of column t.
func (c *cursor) moveTo(t int) {
	switch tr := c.tr; {
	case tr.outputs != nil:
		c.output.scaled = tr.outputs[tr.symbols[t]*tr.rows:][:tr.rows]
	case tr.model.Emission != nil:
		for j, s := range tr.states {
			c.output.scaled[j] = tr.model.Emission.At(s.Now, tr.symbols[t])
		}
	case tr.points != nil:
		c.loadDensities(t)
	case t > 0:
		c.loadArcs(t)
	}
}

func (c *cursor) loadArcs(t int) {
	n := c.tr.rows
	for k, a := range c.tr.steps.from {
		i, j := k/n, k%n
		w := a * c.tr.model.At(c.tr.ArcOutput(i, j, c.tr.symbols[t-1]))
		c.from[k], c.into[j*n+i] = w, w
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
		if p = p.Mul(w.output.at(j)); tr.lift != nil {
			p = p.Mul(tr.lift[t])
		}
	}
	return p.times(tr.end[path[len(path)-1]])
}
