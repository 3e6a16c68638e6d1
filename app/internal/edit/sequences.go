package edit

import (
	"slices"

	"hmmlab/hmmcore/lesson"
	"hmmlab/hmmcore/sheet"
)

// ReadSequences reads a file as FASTA, as a sequence on each line, or as one
// sequence down a column. fits reports whether the lesson can emit all of it.
func ReadSequences(l *lesson.Lesson, text string) (seqs []lesson.Sequence, fits bool) {
	for _, line := range sheet.Sequences(text) {
		seqs = append(seqs, l.SplitObservations(line))
	}
	if len(seqs) > 1 && !slices.ContainsFunc(seqs, func(seq lesson.Sequence) bool { return len(seq) > 1 }) {
		seqs = []lesson.Sequence{slices.Concat(seqs...)}
	}
	if canEmit(l, seqs...) {
		return seqs, seqs != nil
	}
	if column := observedColumn(l, text); column != nil {
		return []lesson.Sequence{column}, true
	}
	return seqs, false
}

func canEmit(l *lesson.Lesson, seqs ...lesson.Sequence) bool {
	_, err := With(l, func(l *lesson.Lesson) { l.Sequences = seqs }).Observations()
	return err == nil
}

// observedColumn returns the last column that has a heading over observations, or nil.
func observedColumn(l *lesson.Lesson, text string) lesson.Sequence {
	rows, _ := sheet.Rows(text) // what cannot be split has no columns
	if len(rows) < 3 {
		return nil
	}
	head, body := rows[0], rows[1:]
	if l.Gaussian != nil && len(head) > 1 || slices.ContainsFunc(body, func(row []string) bool { return len(row) != len(head) }) {
		return nil
	}
	first := min(1, len(head)-1) // of several columns, the first numbers the days
	for j := len(head) - 1; j >= first; j-- {
		column := make(lesson.Sequence, len(body))
		for t, row := range body {
			column[t] = row[j]
		}
		if canEmit(l, column) && !canEmit(l, lesson.Sequence{head[j]}) {
			return column
		}
	}
	return nil
}

// UnknownSymbols lists the observations that are not among the lesson's symbols, each once.
func UnknownSymbols(l *lesson.Lesson) (unknown lesson.Names) {
	if l.Symbols == nil {
		return nil
	}
	find, listed := finder(l.Symbols), map[string]bool{"": true}
	for _, seq := range l.Sequences {
		for _, item := range seq {
			if !listed[item] && find(item) < 0 {
				listed[item], unknown = true, append(unknown, item)
			}
		}
	}
	return unknown
}
