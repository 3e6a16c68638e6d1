package program

import (
	"math"
	"slices"
	"strings"

	"hmmlab/internal/diagnosis"
	"hmmlab/internal/explain"
)

// A Showing is one case with what a program printed for it, for a page to draw.
type Showing struct {
	Verdict
	Case Case
	*diagnosis.Subject

	Kind    explain.Kind
	Printed []Printed // in the order that they are worked out; none for the long case
	Path    []int     // the program's, if that is a path
	Best    []int     // of those that tie, the nearest to Path
	LogUnit float64   // what Printed divides ln p by, if it holds the logarithms of the trellis, or else 0

	Finding *diagnosis.Finding // the report's bug, where it first changes this case
	At      explain.Cell       // of the Finding
}

// A Printed is one of a program's numbers, beside the right one in the same convention.
type Printed struct {
	explain.Cell
	Got, Want float64
	IsRight   bool
}

func areAlongside(a, b explain.Cell) bool {
	return a.Column == b.Column && a.Param.Part == b.Param.Part
}

// Plainest returns the number to point at, or nil if all are right. It is the furthest out in the first column
// or table to go wrong, since a bug can leave the first so near that it looks like rounding.
func Plainest(all []Printed) (worst *Printed) {
	gap := func(p Printed) float64 {
		if share := math.Abs(p.Got-p.Want) / (math.Abs(p.Got) + math.Abs(p.Want)); !math.IsNaN(share) {
			return share
		}
		return 1 // one of them is infinite, or no number
	}
	for k, p := range all {
		if !p.IsRight && (worst == nil || areAlongside(p.Cell, worst.Cell) && gap(p) > gap(*worst)+tolerance) {
			worst = &all[k]
		}
	}
	return worst
}

// Headline parts the report's message into its first sentence, with no full stop, and the rest.
func (r Report) Headline() (title, rest string) {
	title, rest, _ = strings.Cut(r.Message, ". ")
	return strings.TrimSuffix(title, "."), rest
}

// Smallest returns the first case that fails with numbers to show, or else the first that fails, or −1.
func (r Report) Smallest() int {
	if k := slices.IndexFunc(r.runs, func(one run) bool { return one.verdict() != "" && !one.isMalformed }); k >= 0 {
		return k
	}
	return slices.IndexFunc(r.Cases, func(v Verdict) bool { return !v.Passed })
}

// Show returns the case at k.
func (r Report) Show(k int) Showing {
	one := r.runs[k]
	s := Showing{Verdict: r.Cases[k], Case: one.Case, Subject: one.Subject, Kind: one.kind}
	if one.Error != "" || one.isLong() && one.kind != explain.Estimate {
		return s
	}
	s.Printed = one.printed()
	if one.kind != explain.Stationary && one.kind != explain.Estimate {
		if s.Printed != nil && one.reading.by.name == "" {
			s.LogUnit = one.reading.unit
		}
		if path, isPath := one.states(); isPath {
			s.Path, s.Best = path, one.nearestBest(path)
		}
	}
	if r.cause != nil && one.failed() && !one.isLong() && one.fits(*r.cause) {
		s.Finding, s.At = one.finding(*r.cause)
	}
	return s
}

func (c comparison) printedPlainly() (all []Printed) {
	for _, t := range c.estimates(&c.Answer) {
		if !t.got.hasShape(len(t.cells), len(t.cells[0])) {
			continue
		}
		for i, row := range t.cells {
			for j, cell := range row {
				all = append(all, c.judged(cell, (*t.got)[i][j]))
			}
		}
	}
	return all
}

// printedAt returns the column of a reading for the kth of the times that it is judged by.
func (c comparison) printedAt(read reading, k int) (all []Printed) {
	t := c.times()[k]
	for i, want := range c.column(t, read.by) {
		cell, got := explain.Cell{Kind: c.kind, Column: t, Row: i}, read.got[k][i]
		all = append(all, Printed{cell, float64(got), read.write(want), c.accepts(read, got, want)})
	}
	return all
}

func (r run) printed() (all []Printed) {
	if r.kind == explain.Stationary || r.kind == explain.Estimate {
		return r.printedPlainly()
	}
	for k := range r.reading.got {
		if r.kind == explain.Backward {
			k = len(r.reading.got) - 1 - k
		}
		all = append(all, r.printedAt(r.reading, k)...)
	}
	return all
}

// finding says what a cause does where it first changes a number, or else in the path.
func (r run) finding(cause diagnosis.Cause) (*diagnosis.Finding, explain.Cell) {
	replay := r.Replay(cause)
	isChanged := func(cell explain.Cell) bool { return !replay.Value(cell).Ties(r.Value(cell)) }
	for _, cell := range r.cells() {
		if isChanged(cell) {
			if p := Plainest(r.printed()); p != nil && areAlongside(p.Cell, cell) && isChanged(p.Cell) {
				cell = p.Cell
			}
			return r.Describe(cause, cell), cell
		}
	}
	if r.kind != explain.Viterbi {
		return nil, explain.Cell{}
	}
	time, path, best := 0, replay.Path(nil), r.Run.Decoding().Path
	for time < len(path)-1 && path[time] == best[time] {
		time++
	}
	return r.DescribePath(cause, time), explain.Cell{Kind: explain.Viterbi, Column: time, Row: explain.Whole}
}
