package cli_test

import (
	"math"
	"strings"
	"testing"

	"hmmlab/hmmcore/lesson"
	"hmmlab/internal/exercise"
	"hmmlab/internal/ownnumbers"
	"hmmlab/internal/unit"
)

const lift = "testdata/cases/filter/actions.json"

// The lift starts Down with 0.6, is raised, left alone, and lowered. Each value is worked by hand from its tables.
func TestQueriesAreGivenTheActions(t *testing.T) {
	for query, want := range map[string]float64{
		"P(q1=Up)":          0.6*0.9 + 0.4,
		"P(q3=Up | q1=Up)":  0.3,
		"P(q5=Up)":          0.94 * 0.3, // there is no action after the third
		"P(o3=low | q2=Up)": 0.7*0.8 + 0.3*0.3,
	} {
		got := decode[struct{ Value float64 }](t, run("", "ask", lift, query, "--json").stdout).Value
		if !(math.Abs(got-want) <= 1e-12) {
			t.Errorf("%s = %v, want %v", query, got, want)
		}
	}
}

func TestTrainingNamesEachActionsTable(t *testing.T) {
	if out := run("", "train", lift, "--iterations", "1").stdout; !strings.Contains(out, "Transition (lower)") {
		t.Error(out)
	}
}

func TestAQuestionHasItsOwnActions(t *testing.T) {
	l, _ := lesson.Example("stiff-door")
	ask := &unit.Ask{Sequence: unit.Sequence{Typed: "gap"}, Controls: lesson.Sequence{"pull"}}
	ask.Tables = []lesson.TableName{exercise.Predicted}
	u := &unit.Unit{Models: map[string]*lesson.Lesson{"door": l}, Items: []unit.Item{{ID: "1", Model: "door", Ask: ask}}}
	q, err := u.For("").Question(0, nil)
	if err != nil {
		t.Fatal(err)
	}
	open := exercise.Spot{Table: q.Key.Table(exercise.Predicted), Row: 1}
	if task := q.Key.Task(true); !strings.Contains(task, "are pull.") || !(math.Abs(q.Key.Truth(open).Float()-0.3*0.2) <= 1e-12) {
		t.Errorf("%s: %v", task, q.Key.Truth(open))
	}
}

// A hand-in is marked by drawing its numbers again, so these may never change.
func TestOwnNumbersOnAMapAreItsChancesOfFailing(t *testing.T) {
	l, _ := lesson.Example("exercise-robot")
	own := ownnumbers.ForModel(l, "s7")
	if m := own.Map; !own.FollowsMap() || m.Stays != "0.26" || m.Misreads != "0.25" || m.Overshoots != "" {
		t.Errorf("stays %s, misreads %s, overshoots %s", m.Stays, m.Misreads, m.Overshoots)
	}
}
