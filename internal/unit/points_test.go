package unit

import (
	"testing"

	"hmmlab/hmmcore/lesson"
)

func TestUsualPoints(t *testing.T) {
	const chain = `"states": ["A", "B", "C"], "start": [1, 0, 0], "transition": [[0, 1, 0], [0, 0, 1], [0.5, 0.5, 0]]`
	for ask, want := range map[string]lesson.Number{
		`"tables": ["power"]`: "8", `"tables": ["stationary"]`: "3", `"written": true`: "4", `"query": "P(q1=B)"`: "2",
	} {
		u := sole(t, chain, ask)
		if got := u.Items[0].Ask.UsualPoints(u.Models["m"]); got != want {
			t.Errorf("%s: %s points, want %s", ask, got, want)
		}
	}
	if stored, _ := sole(t, chain, `"tables": ["power"]`).For("").Points(0); stored != 9 {
		t.Errorf("a stored question with no points is worth %v", stored)
	}
}
