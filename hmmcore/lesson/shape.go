package lesson

import (
	"cmp"
	"errors"
	"fmt"

	"hmmlab/hmmcore"
	"hmmlab/hmmcore/sheet"
)

// CheckShape reports missing or repeated names, tables whose sizes do not match
// them, and anything past a limit. It does not look inside cells or sequences.
func (l *Lesson) CheckShape() error {
	if len(l.States) == 0 {
		return errors.New("the lesson has no “states”")
	}
	if err := l.CheckLimits(); err != nil {
		return err
	}
	return cmp.Or(checkNames("state", l.States), checkNames("symbol", l.Symbols), l.checkTables())
}

// CheckLimits is the part of CheckShape that needs only the names and sequences.
func (l *Lesson) CheckLimits() error {
	length := func(seqs []Sequence) (total int) {
		for _, seq := range seqs {
			total += len(seq)
		}
		return total
	}
	observations := max(length(l.Sequences), length(l.Labelled))
	return cmp.Or(
		checkLimit("states", len(l.States), MaxStates),
		checkLimit("symbols", len(l.Symbols), MaxSymbols),
		checkLimit("observations", observations, MaxObservations),
		checkLimit("trellis cells (states × observations)", observations*len(l.States), MaxCells),
		checkLimit("emissions (states × symbols)", len(l.States)*len(l.Symbols), MaxBytes/2),
	)
}

func checkLimit(what string, count, limit int) error {
	if count > limit {
		return fmt.Errorf("%s %s are more than the limit of %s", sheet.FormatCount(count), what, sheet.FormatCount(limit))
	}
	return nil
}

func checkNames(kind string, names Names) error {
	seen := make(map[string]int, len(names))
	for i, name := range names {
		if name == "" {
			return fmt.Errorf("%s %d has no name", kind, i+1)
		}
		if first, twice := seen[name]; twice {
			return fmt.Errorf("%ss %d and %d are both called %s", kind, first+1, i+1, sheet.Quote(name))
		}
		seen[name] = i
	}
	return nil
}

func (l *Lesson) checkTables() error {
	switch {
	case l.Start == nil:
		return errors.New("the lesson has no “start”")
	case l.Transition == nil:
		return errors.New("the lesson has no “transition”")
	case l.HasOutput() && len(l.Symbols) == 0:
		return errors.New("the lesson has emissions but no “symbols”")
	case !l.HasOutput() && len(l.Symbols) > 0:
		return errors.New("the lesson has symbols but no “emission”")
	case l.End != nil && len(l.End) != len(l.States):
		return fmt.Errorf("the End table has %s, and needs %d: one for each state", sheet.Count(len(l.End), "number"), len(l.States))
	}
	for _, part := range l.Parts() {
		table := l.Table(part)
		if part != hmmcore.Start && len(table) != len(l.States) {
			return fmt.Errorf("the %v table has %s, and needs %d: one for each state", part, sheet.Count(len(table), "row"), len(l.States))
		}
		columns, each := l.ColumnNames(part), "state"
		if part == hmmcore.Emission {
			each = "symbol"
		}
		for i, row := range table {
			if len(row) != len(columns) {
				return fmt.Errorf("%s has %s, and needs %d: one for each %s", l.RowPlace(part, i), sheet.Count(len(row), "number"), len(columns), each)
			}
		}
	}
	return nil
}
