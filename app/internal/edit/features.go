package edit

import (
	"slices"
	"strconv"
	"strings"

	"hmmlab/hmmcore"
	"hmmlab/hmmcore/lesson"
)

// shelve switches a table off, and keeps it for later.
func shelve(l *lesson.Lesson, parts ...hmmcore.Part) *lesson.Lesson {
	old := l
	for _, part := range parts {
		if old.Table(part) == nil {
			continue
		}
		l = l.WithTable(part, nil)
		kept := lesson.Shelved{Table: lesson.Key(part), Rows: old.RowNames(part), Columns: old.ColumnNames(part), Cells: old.Table(part), Sequences: old.Sequences}
		here := func(c lesson.Cells) bool { return strings.EqualFold(c.Table, kept.Table) }
		kept.Fixed = slices.DeleteFunc(slices.Clone(old.Training.Fixed), func(c lesson.Cells) bool { return !here(c) })
		for _, tie := range old.Tied {
			if slices.ContainsFunc(tie, here) {
				kept.Tied = append(kept.Tied, tie)
			}
		}
		l.Unused = append(slices.DeleteFunc(slices.Clone(l.Unused), func(s lesson.Shelved) bool { return s.Table == kept.Table }), kept)
	}
	return l
}

func shelved(l *lesson.Lesson, parts ...hmmcore.Part) (lesson.Shelved, bool) {
	for _, s := range slices.Backward(l.Unused) {
		if slices.ContainsFunc(parts, func(part hmmcore.Part) bool { return lesson.Key(part) == s.Table }) {
			return s, true
		}
	}
	return lesson.Shelved{}, false
}

func shelfPlace(l *lesson.Lesson, part hmmcore.Part) int {
	return slices.IndexFunc(l.Unused, func(s lesson.Shelved) bool { return s.Table == lesson.Key(part) })
}

// switchOn gives a lesson a table: the one on the shelf, or else one made of first's cells.
func switchOn(l *lesson.Lesson, part hmmcore.Part, first func(row, col int) lesson.Number) *lesson.Lesson {
	rows, cols := l.RowNames(part), l.ColumnNames(part)
	if s, ok := shelved(l, part); ok {
		if len(s.Rows) == len(rows) && len(s.Columns) == len(cols) { // names may have changed meanwhile
			s.Rows, s.Columns = rows, cols
		}
		l = l.WithTable(part, carry(part, s, rows, cols))
		l.Unused = slices.DeleteFunc(slices.Clone(l.Unused), func(other lesson.Shelved) bool { return other.Table == s.Table })
		l.Training.Fixed = slices.Concat(l.Training.Fixed, s.Fixed)
		for _, tie := range s.Tied {
			l.Tied = retied(l, tie, s.Table)
		}
		return l
	}
	table := make([][]lesson.Number, len(rows))
	for k := range len(rows) * len(cols) {
		table[k/len(cols)] = append(table[k/len(cols)], first(k/len(cols), k%len(cols)))
	}
	return l.WithTable(part, table)
}

// retied returns a lesson's ties with one that was shelved with a table. If its
// members in other tables have since been changed or tied anew, it leaves them out.
func retied(l *lesson.Lesson, tie []lesson.Cells, table string) [][]lesson.Cells {
	isRemnant := func(other []lesson.Cells) bool {
		return !slices.ContainsFunc(other, func(c lesson.Cells) bool { return !slices.Contains(tie, c) })
	}
	whole := tidySettings(With(l, func(l *lesson.Lesson) { l.Tied = append(slices.DeleteFunc(slices.Clone(l.Tied), isRemnant), tie) }))
	groups, err := whole.Ties()
	disagrees := func(group []hmmcore.Param) bool {
		return slices.ContainsFunc(group, func(p hmmcore.Param) bool { return l.Cell(p) != l.Cell(group[0]) })
	}
	if err == nil && !slices.ContainsFunc(groups, disagrees) {
		return whole.Tied
	}
	return Appended(l.Tied, slices.DeleteFunc(slices.Clone(tie), func(c lesson.Cells) bool { return !strings.EqualFold(c.Table, table) }))
}

// Switch turns End, Empty or SecondOrder on or off. Nothing typed is lost. The
// last two start out so that no result changes.
func Switch(l *lesson.Lesson, part hmmcore.Part, on bool) *lesson.Lesson {
	if !on {
		return tidySettings(shelve(l, part))
	}
	if n := len(l.States); part == hmmcore.SecondOrder && n > lesson.MaxSecondOrderStates {
		return With(l, func(l *lesson.Lesson) { l.SecondOrder = [][][]lesson.Number{} }) // for the desk to refuse
	}
	return tidySettings(switchOn(l, part, func(row, col int) lesson.Number {
		switch part {
		case hmmcore.End:
			return "0.1"
		case hmmcore.SecondOrder:
			return l.Transition[row%len(l.States)][col]
		}
		return "0"
	}))
}

// Output returns which of Emission, ArcEmission and Mean a lesson's output is.
func Output(l *lesson.Lesson) hmmcore.Part {
	switch {
	case l.ArcEmission != nil:
		return hmmcore.ArcEmission
	case l.Gaussian != nil:
		return hmmcore.Mean
	}
	return hmmcore.Emission
}

// SetOutput changes the kind of output, and shelves the old tables with their observations.
func SetOutput(l *lesson.Lesson, part hmmcore.Part) *lesson.Lesson {
	old, n := l, len(l.States)
	if part == hmmcore.ArcEmission && n > lesson.MaxArcStates {
		return With(l, func(l *lesson.Lesson) { l.Emission, l.Gaussian, l.ArcEmission = nil, nil, [][][]lesson.Number{} }) // for the desk to refuse
	}
	l = With(shelve(l, hmmcore.Emission, hmmcore.ArcEmission, hmmcore.Empty, hmmcore.Mean, hmmcore.Deviation), func(l *lesson.Lesson) {
		if part != hmmcore.Mean && old.Symbols != nil {
			return
		}
		kinds := []hmmcore.Part{hmmcore.Emission, hmmcore.ArcEmission}
		l.Symbols, l.Dimensions, l.Sequences = lesson.Names{"a", "b"}, nil, []lesson.Sequence{{"a", "b", "b"}}
		names := &l.Symbols
		if part == hmmcore.Mean {
			kinds, names, l.Symbols, l.Sequences = []hmmcore.Part{part}, &l.Dimensions, nil, []lesson.Sequence{{"0.2", "1.7", "2.4"}}
		}
		if s, ok := shelved(l, kinds...); ok {
			*names, l.Sequences = s.Columns, s.Sequences
		}
	})
	if part == hmmcore.Mean {
		l = switchOn(l, part, func(row, _ int) lesson.Number { return lesson.Number(strconv.Itoa(2 * row)) })
		return tidySettings(switchOn(l, hmmcore.Deviation, func(int, int) lesson.Number { return "1" }))
	}
	if arcs := shelfPlace(l, hmmcore.ArcEmission); part == hmmcore.ArcEmission && arcs >= 0 && shelfPlace(l, hmmcore.Empty) > arcs {
		l = switchOn(l, hmmcore.Empty, nil) // they went to the shelf with the arcs, not before them
	}
	return tidySettings(switchOn(l, part, func(row, col int) lesson.Number {
		if old.Emission != nil { // each arc emits as the state that it leads to did
			return old.Emission[row%n][col]
		}
		return Tidy(1 / float64(len(l.Symbols)))
	}))
}

// Tie joins rows or cells, and gives them all the values of the first.
func Tie(l *lesson.Lesson, members ...lesson.Cells) (*lesson.Lesson, error) {
	next := With(l, func(l *lesson.Lesson) { l.Tied = Appended(l.Tied, members) })
	if _, err := next.Ties(); err != nil {
		return nil, err
	}
	added, _ := With(l, func(l *lesson.Lesson) { l.Tied = [][]lesson.Cells{members} }).Ties()
	for _, group := range added {
		next = SetCell(next, group[0], string(l.Cell(group[0])))
	}
	return next, nil
}

// tidySettings drops the ties and holds that name something which the lesson no longer has.
func tidySettings(l *lesson.Lesson) *lesson.Lesson {
	gone := func(c lesson.Cells) bool { return !l.Has(c) }
	return With(l, func(next *lesson.Lesson) {
		next.Training.Fixed, next.Tied = slices.DeleteFunc(slices.Clone(l.Training.Fixed), gone), nil
		for _, tie := range l.Tied {
			if tie = slices.DeleteFunc(slices.Clone(tie), gone); len(tie) > 1 {
				next.Tied = append(next.Tied, tie)
			}
		}
	})
}
