package unit

import (
	"slices"
	"strings"
	"testing"

	"hmmlab/hmmcore/lesson"
	"hmmlab/internal/exercise"
)

// personalSet has own numbers, and one model, called m.
func personalSet(t *testing.T, letters, row, items string) *Unit {
	t.Helper()
	return mustRead(t, `{"format": "hmmlab-unit/1", "id": "u", "personal": true, "items": [`+items+`],
		"models": {"m": {"format": "hmmlab/1", "states": ["A", "B"], "letters": {`+letters+`},
		"transition": [[`+row+`], [0.4, 0.6]]}}}`)
}

const rangedP = `"p": {"value": 0.3, "from": 0.1, "to": 0.9}`

func TestOwnNumbersKeepALetterThatNoCellUses(t *testing.T) {
	u := personalSet(t, `"n": 5`, "0.9, 0.1",
		`{"id": "1", "model": "m", "text": "After {n} steps", "ask": {"query": "P(q5=A | q0=A)"}}`)
	if got := u.For("s1").Wording(0); got != "After 5 steps" {
		t.Errorf("the wording is %q", got)
	}
}

func TestAStemWithNoModelQuotesItsFirstParts(t *testing.T) {
	u := personalSet(t, rangedP, `"1-p", "p"`,
		`{"id": "1", "stem": true, "text": "It is {p}"}, {"id": "1a", "model": "m", "ask": {"tables": ["diagram"]}}`)
	s := u.For("s1")
	if got, want := s.Wording(0), "It is "+string(s.Model("m").Letters["p"].Value); got != want {
		t.Errorf("the stem is %q, want %q", got, want)
	}
}

func TestAStoryInLettersNeedsNoBraces(t *testing.T) {
	const item = `{"id": "1", "model": "m", "text": "It leaves A with chance p.", "ask": {"tables": ["diagram"]}}`
	isOnBraces := func(warning string) bool { return strings.Contains(warning, "in braces") }
	if warnings := personalSet(t, rangedP, `"1-p", "p"`, item).Warnings(0); warnings != nil {
		t.Errorf("in letters: %q", warnings)
	}
	if warnings := personalSet(t, "", "0.7, 0.3", item).Warnings(0); !slices.ContainsFunc(warnings, isOnBraces) {
		t.Errorf("in numbers: %q", warnings)
	}
}

func TestASuppliedUpdateGivesNoTrellisAway(t *testing.T) {
	forward := &Ask{Exercise: lesson.Exercise{Tables: []lesson.TableName{exercise.Forward}}}
	update := &Ask{Exercise: lesson.Exercise{Tables: []lesson.TableName{exercise.Update}}}
	plain := givesAway(update, forward)
	update.Supplied = new(lesson.Supplied)
	if supplied := givesAway(update, forward); !plain || supplied {
		t.Errorf("from α and β: %v; from γ and ξ: %v", plain, supplied)
	}
}

func TestAPartWithNoModelQuotesItsStems(t *testing.T) {
	u := personalSet(t, rangedP, `"1-p", "p"`, `{"id": "1", "stem": true, "text": "A chain"},
		{"id": "1a", "model": "m", "ask": {"tables": ["diagram"]}}, {"id": "1b", "text": "Why {p}?", "ask": {"written": true}},
		{"id": "2", "text": "Why {p}?", "ask": {"written": true}}`)
	s := u.For("s1")
	if got, want := s.Wording(2)+s.Wording(3), "Why "+string(s.Model("m").Letters["p"].Value)+"?Why {p}?"; got != want {
		t.Errorf("got %q, want %q", got, want)
	}
}
