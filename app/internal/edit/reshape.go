package edit

import (
	"maps"
	"slices"

	"hmmlab/hmmcore/lesson"
)

// AdoptLabels makes the states and symbols those that the labelled sequences
// use. Names that it already has keep their cells.
func AdoptLabels(l *lesson.Lesson) *lesson.Lesson {
	var states, symbols lesson.Names
	seen := map[[2]string]bool{}
	for _, item := range slices.Concat(l.Labelled...) {
		if symbol, state, ok := lesson.CutLabel(item); ok {
			if key := [2]string{0: state}; !seen[key] {
				seen[key], states = true, append(states, state)
			}
			if key := [2]string{1: symbol}; !seen[key] {
				seen[key], symbols = true, append(symbols, symbol)
			}
		}
	}
	if states == nil {
		return l
	}
	return Reshape(l, states, symbols)
}

// Reshape gives a lesson other states and symbols. Cells whose names stay keep
// their text. In an old row a new cell is 0, and a new row is uniform.
func Reshape(l *lesson.Lesson, states, symbols lesson.Names) *lesson.Lesson {
	next := With(l, func(l *lesson.Lesson) { l.States, l.Symbols = states, symbols })
	if next.CheckLimits() != nil {
		return next // which the desk will refuse, before any large table is made
	}
	for _, part := range l.Parts() {
		oldRows, oldCols, old := indexes(l.RowNames(part)), indexes(l.ColumnNames(part)), l.Table(part)
		cols := next.ColumnNames(part)
		survives := slices.ContainsFunc(cols, func(name string) bool { _, ok := oldCols[name]; return ok })
		var rows [][]lesson.Number
		for _, rowName := range next.RowNames(part) {
			i, kept := oldRows[rowName]
			row := fresh(part, len(cols))
			for j := 0; j < len(cols) && kept && survives; j++ {
				if row[j] = "0"; oldCols[cols[j]] > 0 {
					row[j] = old[i-1][oldCols[cols[j]]-1]
				}
			}
			rows = append(rows, row)
		}
		next = next.WithTable(part, rows)
	}
	if len(symbols) > len(l.Symbols) || len(symbols) == len(l.Symbols) && !slices.Equal(symbols, l.Symbols) {
		next.Sequences = respell(next)
	}
	next.Training.Fixed = slices.DeleteFunc(slices.Clone(l.Training.Fixed), func(c lesson.Cells) bool { return !next.Has(c) })
	return next
}

// indexes maps each name to its position, from 1.
func indexes(names lesson.Names) map[string]int {
	positions := make(map[string]int, len(names))
	for i, name := range names {
		positions[name] = i + 1
	}
	return positions
}

// follow carries the names in a lesson's settings over to a version in which one has been renamed.
func follow(old, next *lesson.Lesson) {
	rename := func(name string, from, to lesson.Names) string {
		if i := slices.Index(from, name); i >= 0 {
			return to[i]
		}
		return name
	}
	next.Training.Fixed = slices.Clone(old.Training.Fixed)
	for k, c := range next.Training.Fixed {
		for _, part := range old.Parts() {
			if lesson.Key(part) == c.Table {
				c.Row, c.Column = rename(c.Row, old.RowNames(part), next.RowNames(part)), rename(c.Column, old.ColumnNames(part), next.ColumnNames(part))
			}
		}
		next.Training.Fixed[k] = c
	}
	next.Training.Dictionary = maps.Clone(old.Training.Dictionary)
	clear(next.Training.Dictionary)
	for state, symbols := range old.Training.Dictionary {
		symbols = slices.Clone(symbols)
		for k := range symbols {
			symbols[k] = rename(symbols[k], old.Symbols, next.Symbols)
		}
		next.Training.Dictionary[rename(state, old.States, next.States)] = symbols
	}
}
