package hmmcore

import (
	"errors"
	"fmt"
	"slices"

	"gonum.org/v1/gonum/mat"
)

// A Model is a hidden Markov model of N states and M symbols. Its rows need
// not sum to 1. A Model must not change while a Trellis made from it is in use.
type Model struct {
	Start      []float64  // π: Start[j] = P(the first state is j)
	Transition *mat.Dense // A, N×N: (i, j) = P(next state j | state i)
	Emission   *mat.Dense // B, N×M: (j, k) = P(symbol k | state j)
	End        []float64  // End[i] = P(stop | state i); nil if a sequence may stop anywhere
}

// A Part is one of a model's tables.
type Part int

// The parts of a model. Start is one row, and End is one column.
const (
	Start Part = iota
	Transition
	Emission
	End
)

var partNames = [...]string{"Start", "Transition", "Emission", "End"}

// String returns the name of the part's field in Model.
func (p Part) String() string { return partNames[p] }

// A Param names one entry of a model's tables.
type Param struct {
	Part     Part
	Row, Col int
}

// Dims returns the size of a part, or two zeros if the model lacks it.
func (m *Model) Dims(part Part) (rows, cols int) {
	switch {
	case part == Start:
		return 1, len(m.Start)
	case part == End && m.End != nil:
		return len(m.End), 1
	case m.matrix(part) != nil:
		return m.matrix(part).Dims()
	}
	return 0, 0
}

// Parts returns the parts that the model has.
func (m *Model) Parts() []Part {
	var parts []Part
	for part := range Part(len(partNames)) {
		if rows, _ := m.Dims(part); rows > 0 {
			parts = append(parts, part)
		}
	}
	return parts
}

// Row returns one row of a part. Changing it changes the model.
func (m *Model) Row(part Part, row int) []float64 {
	switch part {
	case Start:
		return m.Start
	case End:
		return m.End[row : row+1]
	}
	return m.matrix(part).RawRowView(row)
}

// At returns the value of a parameter.
func (m *Model) At(p Param) float64 { return m.Row(p.Part, p.Row)[p.Col] }

func (m *Model) matrix(part Part) *mat.Dense {
	switch part {
	case Transition:
		return m.Transition
	case Emission:
		return m.Emission
	}
	return nil
}

// Clone returns a copy that shares nothing with m.
func (m *Model) Clone() *Model {
	return &Model{
		Start:      slices.Clone(m.Start),
		Transition: cloneMatrix(m.Transition),
		Emission:   cloneMatrix(m.Emission),
		End:        slices.Clone(m.End),
	}
}

func cloneMatrix(a *mat.Dense) *mat.Dense {
	if a == nil {
		return nil
	}
	rows, cols := a.Dims()
	b := mat.NewDense(rows, cols, nil)
	for i := range rows {
		copy(b.RawRowView(i), a.RawRowView(i))
	}
	return b
}

// Validate reports a table of the wrong size, or an entry outside [0, 1].
func (m *Model) Validate() error {
	if err := m.checkShape(); err != nil {
		return err
	}
	for _, part := range m.Parts() {
		rows, _ := m.Dims(part)
		for i := range rows {
			for j, x := range m.Row(part, i) {
				if !(x >= 0 && x <= 1) {
					return fmt.Errorf("hmmcore: %v, row %d, column %d: %v is not a probability", part, i, j, x)
				}
			}
		}
	}
	return nil
}

func (m *Model) checkShape() error {
	n := len(m.Start)
	if n == 0 || m.Transition == nil || m.Emission == nil {
		return errors.New("hmmcore: a model needs Start, Transition and Emission")
	}
	for _, part := range m.Parts() {
		rows, cols := m.Dims(part)
		wantRows, wantCols := n, cols
		switch part {
		case Start:
			wantRows = 1
		case Transition:
			wantCols = n
		}
		if rows != wantRows || cols != wantCols {
			return fmt.Errorf("hmmcore: %v is %d×%d, but %d states need %d×%d", part, rows, cols, n, wantRows, wantCols)
		}
	}
	return nil
}
