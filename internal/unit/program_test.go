package unit

import (
	"strings"
	"testing"

	"hmmlab/hmmcore/lesson"
	"hmmlab/internal/exercise"
	"hmmlab/internal/program"
)

func programSet(t *testing.T, task, points string) *Unit {
	t.Helper()
	return mustRead(t, `{"format": "hmmlab-unit/1", "id": "p", "homework": true,
		"items": [{"id": "1", `+points+` "ask": {"program": "`+task+`"}}]}`)
}

func TestEachCaseOfAProgramEarnsItsShare(t *testing.T) {
	for _, task := range program.Tasks {
		u := programSet(t, task.Name, `"points": 4,`)
		sitting := u.For("s1")
		right, err := sitting.FullMarks()
		if err != nil {
			t.Fatal(err)
		}
		lines := strings.Split(string(right["1"].At(exercise.Output, 0, 0)), "\n")
		for kept, want := range map[int]float64{8: 4, 6: 3, 1: 0.5} {
			some := Answers{"1": {exercise.Output: {{lesson.Entry(strings.Join(lines[:kept], "\n"))}}}}
			if r, _ := sitting.Mark(some); r.Score != want || r.Items["1"].ToMark {
				t.Errorf("%s: %d cases earn %v, want %v", task.Name, kept, r.Score, want)
			}
		}
		sitting.Follow(u, "s2")
		if r, _ := sitting.Mark(right); r.Score > 2 {
			t.Errorf("%s: another student earns %v with it", task.Name, r.Score)
		}
	}
}

func TestAProgramIsWorthAPointACaseAndItsSettingsArePosed(t *testing.T) {
	u := programSet(t, "forward", "")
	if points, _ := u.For("").Points(0); points != 8 || !u.GoesByID() || u.Warnings(0) != nil {
		t.Errorf("%v points, with warnings %q", points, u.Warnings(0))
	}
	before := u.HandIn(january(9)).Posed["1"]
	u.Items[0].Ask = &Ask{Exercise: lesson.Exercise{Program: "forward", Ends: true}}
	if u.HandIn(january(9)).Posed["1"] == before {
		t.Error("other cases have the same digest")
	}
}
