package exercise

import (
	"errors"
	"strings"

	"hmmlab/hmmcore/lesson"
	"hmmlab/internal/arithmetic"
	"hmmlab/internal/sheet"
)

// The numbers of a model that is told in words are labels on its arrows, and may be in the lesson's letters.

func (s Spot) hasLetters(entry lesson.Entry) bool {
	return s.Table.takesLetters && arithmetic.LettersIn(string(entry)) != nil
}

// KeyAsNumber is Key, with the letters of any label at their values.
func (e *Instance) KeyAsNumber(s Spot, figures int) string {
	if s.Table.takesLetters {
		return sheet.Format(e.Truth(s), figures)
	}
	return e.Key(s, figures)
}

// readLabel is Reading for an entry that has letters.
func (e *Instance) readLabel(entry lesson.Entry) (string, error) {
	values, _ := e.Lesson.Values() // the exercise was built from them
	if unknown := arithmetic.Letters(values).Lacks(string(entry)); unknown != nil {
		return "0", errors.New("has the letter " + unknown[0] + ", which is not in the question")
	}
	return sheet.Trim(string(entry)), nil
}

// TellIn gives the wording that describes the model, besides the lesson's notes.
func (e *Instance) TellIn(wording string) { e.wording = wording }

// tellsValues reports whether the description quotes a letter or a cell, so that students have numbers to go by.
func (e *Instance) tellsValues() bool {
	words := e.wording + "\n" + e.Lesson.Notes
	return Fill(words, e.Lesson) != words
}

// markLabel compares formulas if the entry or its key has letters, and otherwise numbers.
func (s script) markLabel(spot Spot) Mark {
	entry, key := spot.In(s.answers), lesson.Entry(s.KeyFor(spot, s.answers, mostDigits))
	switch {
	case entry == Unlabelled:
		return Mark{Verdict: Blank, Message: "It has no label yet."}
	case !spot.hasLetters(entry) && !spot.hasLetters(key):
		return s.markNumber(spot)
	}
	if _, err := s.Reading(spot, entry); err != nil && !errors.Is(err, errNoProbability) {
		return unreadable(entry, err)
	}
	if s.tellsValues() && !spot.hasLetters(entry) {
		return s.markNumber(spot)
	}
	at, err := s.Lesson.Differs(string(entry), string(key))
	switch {
	case err != nil:
		return unreadable(entry, err)
	case at == nil:
		return Mark{Verdict: Correct}
	case !spot.hasLetters(entry):
		letters := sheet.List(arithmetic.LettersIn(string(key)))
		return Mark{Verdict: Wrong, Message: "It depends on " + letters + ", so it should be a formula."}
	}
	var values []string
	for _, name := range s.Lesson.Letters.Names() {
		values = append(values, name+" = "+sheet.FormatFloat(at[name], 3))
	}
	return Mark{Verdict: Wrong, Message: sheet.Quote(string(entry)) + " is not right at " + sheet.List(values) + "."}
}

// SumToOne is what SumOf says of labels that are in order.
const SumToOne = "sum to 1"

// SumOf says what the labels of some arrows come to, as in "sum to 0.7". It reads neither the key nor the letters'
// values, so it gives nothing away. It is "" while any cannot be read.
func (e *Instance) SumOf(labels []lesson.Entry) string {
	var terms []string
	sum, isFormula := 0.0, false
	for _, label := range labels {
		x, err := sheet.Number(string(label))
		if err != nil && (len(e.Lesson.Letters) == 0 || arithmetic.LettersIn(string(label)) == nil) {
			return ""
		}
		sum, isFormula, terms = sum+x, isFormula || err != nil, append(terms, "("+string(label)+")")
	}
	switch {
	case !isFormula && lesson.SumsToOne(sum):
		return SumToOne
	case !isFormula:
		return "sum to " + sheet.FormatFloat(sum, 3)
	}
	switch at, err := e.Lesson.Differs(strings.Join(terms, "+"), "1"); {
	case err != nil:
		return ""
	case at != nil:
		return "do not sum to 1"
	}
	return SumToOne
}
