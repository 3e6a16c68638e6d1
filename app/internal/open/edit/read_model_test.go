package edit_test

import (
	"fmt"
	"strings"
	"testing"

	"hmmlab/app/internal/open/edit"
)

func TestReadModel(t *testing.T) {
	for text, want := range map[string]string{
		`\[ P = \begin{pmatrix} \frac13 & \frac23 \\ 1 & 0 \end{pmatrix} . \]`: "[1 2] [] [[1/3 2/3] [1 0]] []",

		"0.9 0.1\n0.5 0.5":                     "[1 2] [] [[0.9 0.1] [0.5 0.5]] []",
		"\tS1\tS2\nS1\t0.9\t0.1\nS2\t0.5\t0.5": "[S1 S2]",
		"\tA\tB\nA\t0.9\t0.1\nB\t0.5\t0.5":     "[A B]",
		"0.9 0.5\n0.1 0.5":                     "[[0.9 0.1] [0.5 0.5]] [Columns are read as rows",
		"0.9 0.3\n0.5 0.5":                     "sums to 1.2",
		"0.5 0.5":                              "no square table",
	} {
		l, notes, err := edit.ReadModel(text)
		got := fmt.Sprint(err)
		if err == nil {
			got = fmt.Sprint(l.States, l.Start, l.Transition, notes)
		}
		if !strings.Contains(got, want) {
			t.Errorf("%q gives %s, want %s", text, got, want)
		}
	}
}

func TestQueriesFollowStatesThatAreAllNamedAtOnce(t *testing.T) {
	l, _, _ := edit.ReadModel("0.9 0.1\n0.5 0.5")
	for list, want := range map[string]string{
		"0 1":       "P(q2=1 | q0=0)",
		"2, 1":      "P(q2=1 | q0=2)",
		"Dry, Wet,": "P(q2=Wet | q0=Dry)",
		"A B C":     "the model has 2 states, and the list has 3",
		"A A":       "already",
	} {
		_, r, err := edit.NameStates(l, list)
		got := fmt.Sprint(err)
		if err == nil {
			got = r.Query("P(q2=2 | q0=1)", 0)
		}
		if !strings.Contains(got, want) {
			t.Errorf("%q gives %s, want %s", list, got, want)
		}
	}
}
