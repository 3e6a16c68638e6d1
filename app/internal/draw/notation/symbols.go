package notation

import (
	"cmp"
	"slices"
	"strconv"

	"hmmlab/hmmcore"
	"hmmlab/hmmcore/lesson"
	"hmmlab/internal/explain"
)

// Letter returns the book's letter for a table of results.
func (b Book) Letter(kind explain.Kind) string {
	if kind == explain.Filtering {
		kind = explain.Filtered
	}
	return cmp.Or(books[b].letters[kind], usualLetters[kind])
}

// PartLetter returns the book's letter for one of the model's tables.
func (b Book) PartLetter(part hmmcore.Part) string {
	switch {
	case part == hmmcore.Start:
		return books[b].start
	case part.EmitsSymbols():
		return books[b].emission
	case part == hmmcore.Empty:
		return "ε"
	case part == hmmcore.Mean:
		return "μ"
	case part == hmmcore.Deviation:
		return "σ"
	case part == hmmcore.End && b != Markers:
		return ""
	}
	return books[b].transition
}

// TableLetter is PartLetter for a lesson's table. A chain's are the same in every book, and its π is the stationary one.
func (b Book) TableLetter(l *lesson.Lesson, part hmmcore.Part) string {
	switch {
	case !l.HasOutput() && part == hmmcore.Start:
		return "π₀"
	case !l.HasOutput() && part == hmmcore.Transition:
		return "P"
	}
	return b.PartLetter(part)
}

// indexed writes a letter with a time and a state, in the book's order.
func (b Book) indexed(letter, time, state Span) Span {
	if b == Markers {
		return letter.Sub(state).Of(time)
	}
	return letter.Sub(time).Of(state)
}

// Cell writes the symbol for a cell of a table, such as α₂(Hot).
func (b Book) Cell(kind explain.Kind, time, state Span) Span {
	if b == Russell {
		time = evidenceRange(kind, time)
	}
	return b.indexed(Var(b.Letter(kind)), time, state)
}

// evidenceRange writes the times whose evidence a message holds, which is how Russell and Norvig index it.
func evidenceRange(kind explain.Kind, time Span) Span {
	switch {
	case kind == explain.Backward:
		return Cat(following(time), Tight(":"), Var("T"))
	case kind.RunsForward(), kind == explain.Filtered, kind == explain.Filtering:
		return Cat(Num("1"), Tight(":"), time)
	}
	return time
}

// following writes the time after a number, a variable, or a variable plus a number.
func following(time Span) Span {
	last := len(time) - 1
	n, err := strconv.Atoi(time[last].text)
	if err != nil {
		return Cat(time, Tight("+"), Num("1"))
	}
	return slices.Concat(time[:last], Num(strconv.Itoa(n+1)))
}

// Pointer writes the symbol for a back-pointer.
func (b Book) Pointer(time, state Span) Span {
	return b.indexed(Var(books[b].pointer), time, state)
}

// Observation writes the symbol for what was seen at a time.
func (b Book) Observation(time Span) Span { return Var(books[b].observation).Sub(time) }

// Hidden writes the symbol for the state at a time.
func (b Book) Hidden(time Span) Span { return Var(books[b].hidden).Sub(time) }

// Best writes the symbol for the best path's state at a time.
func (b Book) Best(time Span) Span { return Var(b.Hidden(time)[0].text + "*").Sub(time) }

// Total writes the symbol for what an algorithm ends with.
func (b Book) Total(kind explain.Kind) Span {
	if kind == explain.Viterbi {
		return Var("P*")
	}
	return Var("P").Of(Var("O"))
}

// Param writes the symbol for a parameter, given its row and column.
func (b Book) Param(part hmmcore.Part, row, col Span) Span {
	var letter Span
	var indexes []Span
	switch part {
	case hmmcore.Start:
		letter, indexes = Var("π"), []Span{col}
		if b == Markers {
			indexes = []Span{Word("▷"), col}
		}
	case hmmcore.End:
		letter, indexes = Var("a"), []Span{row, Word("end")}
		if b == Markers {
			indexes[1] = Word("◁")
		}
	case hmmcore.Emission, hmmcore.ArcEmission:
		letter, indexes = Var("b"), []Span{row, col}
	case hmmcore.Empty:
		letter, indexes = Var("ε"), []Span{row, col}
	default:
		letter, indexes = Var("a"), []Span{row, col}
	}
	switch chance := books[b].chance; {
	case chance != "" && part == hmmcore.Start:
		return Var(chance).Of(col)
	case chance != "" && part != hmmcore.Empty:
		return Var(chance).Of(Cat(indexes[1], Op("|"), row))
	case b == Jurafsky:
		return letter.Of(indexes...)
	case b == Markers:
		return Var(b.PartLetter(part)).Sub(indexes...)
	case part.EmitsSymbols():
		return letter.Sub(row).Of(col)
	}
	return letter.Sub(indexes...)
}
