package program

import (
	"fmt"
	"math"
	"slices"

	"hmmlab/hmmcore"
	"hmmlab/internal/explain"
)

// A plainTable is one of an answer's tables that has no conventions: a part of a new model, or a chain's shares.
type plainTable struct {
	key   string
	got   *table
	cells [][]explain.Cell
}

// estimates returns the tables that an answer should have. A variance has the cell of its deviation.
func (p problem) estimates(a *Answer) (all []plainTable) {
	if p.kind == explain.Stationary {
		return []plainTable{{"stationary", (*table)(&a.Stationary), p.shares()}}
	}
	add := func(key string, part hmmcore.Part, got *table) {
		rows, cols := p.Model.Dims(part)
		cells := grid(rows, cols, func(row, col int) explain.Cell {
			return explain.Cell{Kind: explain.Estimate, Param: hmmcore.Param{Part: part, Row: row, Col: col}}
		})
		if part == hmmcore.End || !part.IsProbability() {
			cells = [][]explain.Cell{slices.Concat(cells...)}
		}
		if rows > 0 {
			all = append(all, plainTable{key, got, cells})
		}
	}
	add("start", hmmcore.Start, (*table)(&a.Start))
	add("transition", hmmcore.Transition, &a.Transition)
	add("emission", hmmcore.Emission, &a.Emission)
	add("means", hmmcore.Mean, (*table)(&a.Means))
	add("variances", hmmcore.Deviation, (*table)(&a.Variances))
	add("end", hmmcore.End, (*table)(&a.End))
	return all
}

// estimate returns what a cell of such a table should hold.
func (c comparison) estimate(cell explain.Cell) (x float64) {
	switch part := cell.Param.Part; {
	case cell.Kind == explain.Estimate && part == hmmcore.Start && c.keepsStart:
		return c.Model.At(cell.Param)
	case c.averaged != nil:
		for _, p := range c.averaged {
			x += comparison{problem: p}.estimate(cell)
		}
		return x / float64(len(c.averaged))
	case part.IsProbability():
		return c.value(cell).Float()
	}
	state := cell.Param.Row
	mean := c.weighted(state, c.Case.Means[state], func(x float64) float64 { return x })
	if cell.Param.Part == hmmcore.Mean {
		return mean
	}
	if c.keepsMean {
		mean = c.Case.Means[state]
	}
	variance := c.weighted(state, c.Case.Variances[state], func(x float64) float64 { return (x - mean) * (x - mean) })
	if c.givesDeviation {
		return math.Sqrt(variance)
	}
	return variance
}

// weighted averages a function of the observations by a state's γ. It gives the old value if there is no weight.
func (c comparison) weighted(state int, old float64, f func(float64) float64) float64 {
	var total, visits float64
	for k, seen := range c.Sequences {
		for t, x := range seen {
			gamma := c.value(explain.Cell{Kind: explain.Posterior, Column: t, Row: state, Sequence: k}).Float()
			total, visits = total+gamma*f(x), visits+gamma
		}
	}
	if visits == 0 {
		return old
	}
	return total / visits
}

// isFree reports whether a cell may hold anything, as its row has no counts.
func (c comparison) isFree(cell explain.Cell) bool {
	switch {
	case c.Update == nil:
		return false
	case c.averaged != nil:
		return slices.ContainsFunc(c.averaged, func(p problem) bool { return comparison{problem: p}.isFree(cell) })
	case !cell.Param.Part.IsProbability():
		return c.weighted(cell.Param.Row, 0, func(float64) float64 { return 1 }) == 0
	}
	return c.Value(explain.Cell{Kind: explain.RowCount, Param: cell.Param}).IsZero()
}

func (c comparison) judged(cell explain.Cell, got number) Printed {
	x, want := float64(got), c.estimate(cell)
	isNear := math.Abs(x-want) <= max(tolerance*math.Abs(want), c.shareMargin(), c.slack)
	return Printed{cell, x, want, isNear || c.isFree(cell)}
}

// plainly compares the tables that have no conventions.
func (c comparison) plainly() outcome {
	for _, t := range c.estimates(&c.Answer) {
		if !t.got.hasShape(len(t.cells), len(t.cells[0])) {
			return misshapen(t.key, *t.got, len(t.cells), len(t.cells[0]))
		}
	}
	if p := Plainest(c.printedPlainly()); p != nil {
		return outcome{fault: fmt.Sprintf("%s is %.6g, and should be %.6g", c.name(p.Cell), p.Got, p.Want)}
	}
	return outcome{}
}
