package lesson

import (
	"slices"
	"strconv"

	"hmmlab/hmmcore"
	"hmmlab/hmmcore/sheet"
)

// Parts returns the tables that the lesson has.
func (l *Lesson) Parts() []hmmcore.Part {
	all := []hmmcore.Part{hmmcore.Start, hmmcore.Transition, hmmcore.Emission, hmmcore.End}
	return slices.DeleteFunc(all, func(part hmmcore.Part) bool { return l.Table(part) == nil })
}

// Table returns the rows of a part, laid out as in [hmmcore.Model], or nil if
// the lesson lacks it. The rows are the lesson's own.
func (l *Lesson) Table(part hmmcore.Part) [][]Number {
	switch {
	case part == hmmcore.Start:
		return [][]Number{l.Start}
	case part == hmmcore.Transition:
		return l.Transition
	case part == hmmcore.Emission:
		return l.Emission
	case part == hmmcore.End && l.End != nil:
		return slices.Collect(slices.Chunk(l.End, 1))
	}
	return nil
}

// WithTable returns a copy of the lesson with one part replaced, or removed if
// rows is nil. The copy shares everything else with l.
func (l *Lesson) WithTable(part hmmcore.Part, rows [][]Number) *Lesson {
	next := *l
	switch part {
	case hmmcore.Start:
		next.Start = rows[0]
	case hmmcore.Transition:
		next.Transition = rows
	case hmmcore.Emission:
		next.Emission = rows
	case hmmcore.End:
		next.End = slices.Concat(rows...)
	}
	return &next
}

// WithModel returns a copy of the lesson that holds m's numbers, to the given
// significant figures, leaving cells whose value has not changed as they were
// typed. With −1 figures every cell becomes an exact decimal, for programs to read.
func (l *Lesson) WithModel(m *hmmcore.Model, figures int) *Lesson {
	for _, part := range l.Parts() {
		rows := slices.Clone(l.Table(part))
		for i := range rows {
			rows[i] = slices.Clone(rows[i])
			for j, x := range m.Row(part, i) {
				if old, err := sheet.Probability(string(rows[i][j])); err != nil || old != x || figures < 0 {
					rows[i][j] = Number(strconv.FormatFloat(x, 'g', figures, 64))
				}
			}
		}
		l = l.WithTable(part, rows)
	}
	return l
}

// RowName returns the heading of a row. Start's one row has none.
func (l *Lesson) RowName(part hmmcore.Part, row int) string {
	if part == hmmcore.Start {
		return ""
	}
	return l.States[row]
}

// RowNames returns every RowName of a part.
func (l *Lesson) RowNames(part hmmcore.Part) Names {
	if part == hmmcore.Start {
		return Names{""}
	}
	return l.States
}

// ColumnNames returns the headings of a part's columns.
func (l *Lesson) ColumnNames(part hmmcore.Part) Names {
	switch part {
	case hmmcore.Emission:
		return l.Symbols
	case hmmcore.End:
		return Names{"end"}
	}
	return l.States
}

// CellName names a parameter, as in "Start Hot" or "Transition Hot to Cold".
func (l *Lesson) CellName(p hmmcore.Param) string {
	row, column := l.RowName(p.Part, p.Row), l.ColumnNames(p.Part)[p.Col]
	switch p.Part {
	case hmmcore.Start:
		return "Start " + column
	case hmmcore.Emission:
		return "Emission " + row + " " + column
	case hmmcore.End:
		return "End " + row
	}
	return "Transition " + row + " to " + column
}

// RowPlace says where a row is, for a message: "Transition, row Hot".
func (l *Lesson) RowPlace(part hmmcore.Part, row int) string {
	if part == hmmcore.Start {
		return "Start"
	}
	return part.String() + ", row " + sheet.Shorten(l.RowName(part, row), 40)
}

func (l *Lesson) cellPlace(p hmmcore.Param) string {
	if p.Part == hmmcore.End {
		return l.RowPlace(p.Part, p.Row)
	}
	return l.RowPlace(p.Part, p.Row) + ", column " + sheet.Shorten(l.ColumnNames(p.Part)[p.Col], 40)
}

// Cell returns a parameter as it was typed.
func (l *Lesson) Cell(p hmmcore.Param) Number { return l.Table(p.Part)[p.Row][p.Col] }
