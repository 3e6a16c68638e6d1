package exercise

import (
	"strings"
	"testing"

	"hmmlab/hmmcore/lesson"
)

func TestTheBalanceHintWorksOutAFormula(t *testing.T) {
	l := parse[*lesson.Lesson](t, `{"format": "hmmlab/1", "letters": {"p": 0.3}, "states": ["A", "B"],
		"transition": [["1-p", "p"], ["1/5", "4/5"]], "exercise": {"tables": ["stationary"]}}`)
	const want = "π(A) = 0.7 × π(A) + 1/5 × π(B)."
	if got := set(t, l, "").Sole().Hint().Words[2]; !strings.HasPrefix(got, want) {
		t.Errorf("the hint is %q, and should begin %q", got, want)
	}
}

func TestASumInAHintHasBrackets(t *testing.T) {
	l := &lesson.Lesson{States: lesson.Names{"A", "B"}, Transition: [][]lesson.Number{{"1-0.3", "0.3"}, {"1e-1", "9/10"}}}
	if words := stationaryHint(l, 0).Words; !strings.Contains(strings.Join(words[:], " "), "(1-0.3) × π(A) + 1e-1 × π(B)") {
		t.Error(words)
	}
}
