package exercise

import (
	"maps"
	"math"
	"slices"

	"hmmlab/hmmcore/lesson"
	"hmmlab/internal/arithmetic"
	"hmmlab/internal/diagnosis"
	"hmmlab/internal/sheet"
)

// markFormula gives an ambiguous entry the benefit of the doubt, as markNumber does. No tolerance applies.
func (s script) markFormula(spot Spot) Mark {
	entry := spot.In(s.answers)
	read, err := arithmetic.ReadFormula(string(entry), s.Letters())
	if err != nil {
		return unreadable(entry, err)
	}
	if s.formula.typed == nil || s.trial().right == nil {
		return Mark{Verdict: Unmarked}
	}
	f, doubt := read.Sole()
	if err := s.strangeLetter(f); err != nil {
		return Mark{Verdict: Wrong, Message: unreadable(entry, err).Message + " " + s.FormulaTask()}
	}
	fits := slices.ContainsFunc(read.Readings, func(f arithmetic.Formula) bool { return s.trial().accepts(f.At) })
	switch {
	case doubt != nil && fits && len(read.Readings) <= mostReadings:
		return Mark{Verdict: Correct, Message: unreadable(entry, doubt).Message + " The reading that fits was marked."}
	case doubt != nil:
		return unreadable(entry, doubt)
	case fits:
		return Mark{Verdict: Correct}
	case f.Letters() == nil && s.formula.typed.Letters() != nil:
		return Mark{Verdict: Wrong, Mistake: diagnosis.NumberForFormula, Message: s.onlyANumber(entry, f)}
	}
	return s.wrongFormula(f)
}

func (t *trial) accepts(f arithmetic.Function) bool {
	return arithmetic.Differ(f, t.right, t.points) == nil
}

// onlyANumber tells a student whether their number is the formula's value, for their own letters or the teacher's.
func (s script) onlyANumber(entry lesson.Entry, f arithmetic.Formula) string {
	for _, l := range []*lesson.Lesson{s.Lesson, s.Teachers} {
		if l == nil {
			continue
		}
		values, _ := l.Values()
		at := arithmetic.Letters(values)
		got, want := f.At(nil).Float, s.formula.typed.At(at).Float
		if math.Abs(got-want) <= max(0.01*math.Abs(want), 0.5*lastPlace(want, max(2, figuresIn(entry)))) {
			return sheet.Quote(string(entry)) + " is right only where " + where(at, s.formula.typed.Letters()) +
				", so it is not the formula. " + s.FormulaTask()
		}
	}
	return sheet.Quote(string(entry)) + " is a number, and not a formula. " + s.FormulaTask()
}

// wrongFormula shows where a formula fails, after any near miss that it is.
func (s script) wrongFormula(f arithmetic.Formula) Mark {
	t, m := s.trial(), Mark{Verdict: Wrong}
	used := slices.Concat(f.Letters(), s.formula.typed.Letters())
	slices.Sort(used)
	used = slices.Compact(used)
	m.Mistake, m.Message = t.nearMiss(f, used)
	at := arithmetic.Differ(f.At, t.right, t.points)
	got, want := apart(f.At(at), t.right(at))
	m.Message += "Where " + where(at, used) + ", yours " + got + ", and the answer is " + want + "."
	return m
}

func (t *trial) nearMiss(f arithmetic.Formula, used []string) (diagnosis.Mistake, string) {
	switch {
	case t.accepts(func(at arithmetic.Letters) arithmetic.Value { return arithmetic.Of(1 - f.At(at).Float) }):
		return diagnosis.Complement, "Yours is 1 minus the right formula. "
	case t.accepts(func(at arithmetic.Letters) arithmetic.Value { return arithmetic.Of(1 / f.At(at).Float) }):
		return diagnosis.Reciprocal, "Yours is upside down. "
	}
	for k, a := range used {
		for _, b := range used[k+1:] {
			swapped := func(at arithmetic.Letters) arithmetic.Value {
				at = maps.Clone(at)
				at[a], at[b] = at[b], at[a]
				return f.At(at)
			}
			if t.accepts(swapped) {
				return diagnosis.LettersSwapped, "Yours has " + a + " and " + b + " swapped. "
			}
		}
	}
	return "", ""
}
