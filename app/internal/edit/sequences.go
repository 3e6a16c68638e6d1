package edit

import (
	"slices"

	"hmmlab/hmmcore/lesson"
	"hmmlab/hmmcore/sheet"
)

// ReadSequences reads a file as FASTA, as a sequence on each line, or as one
// sequence down a column. fits reports whether the lesson can emit all of it.
func ReadSequences(l *lesson.Lesson, text string) (seqs []lesson.Sequence, fits bool) {
	canEmit := func(seqs ...lesson.Sequence) bool {
		_, err := With(l, func(l *lesson.Lesson) { l.Sequences = seqs }).Observations()
		return err == nil
	}
	for _, line := range sheet.Sequences(text) {
		seqs = append(seqs, l.SplitObservations(line))
	}
	if len(seqs) > 1 && !slices.ContainsFunc(seqs, func(seq lesson.Sequence) bool { return len(seq) > 1 }) {
		seqs = []lesson.Sequence{slices.Concat(seqs...)}
	}
	if fits = canEmit(seqs...); fits {
		return seqs, seqs != nil
	}
	// Under a heading, beside a column that numbers the days. The last that fits is the likeliest.
	rows, _ := sheet.Rows(text) // what cannot be split has no columns
	for j := len(append(rows, nil)[0]) - 1; j >= 0 && len(rows) > 2 && (l.Gaussian == nil || len(rows[0]) == 1); j-- {
		var column lesson.Sequence
		for _, row := range rows[1:] {
			if len(row) == len(rows[0]) {
				column = append(column, row[j])
			}
		}
		if len(column) == len(rows)-1 && canEmit(column) && !canEmit(lesson.Sequence{rows[0][j]}) && (j > 0 || len(rows[0]) == 1) {
			return []lesson.Sequence{column}, true
		}
	}
	return seqs, false
}

// UnknownSymbols lists the observations that are not among the lesson's symbols, each once.
func UnknownSymbols(l *lesson.Lesson) (unknown lesson.Names) {
	find, listed := finder(l.Symbols), map[string]bool{"": true}
	for _, seq := range l.Sequences {
		for _, item := range seq {
			if !listed[item] && find(item) < 0 && l.Symbols != nil {
				listed[item], unknown = true, append(unknown, item)
			}
		}
	}
	return unknown
}
