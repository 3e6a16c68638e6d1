package exercise_test

import (
	"strings"
	"testing"

	"hmmlab/hmmcore/lesson"
	"hmmlab/internal/diagnosis"
	"hmmlab/internal/exercise"
)

func askOfWalk(t *testing.T, text, student string) *exercise.Instance {
	t.Helper()
	l := &lesson.Lesson{
		States: lesson.Names{"Home", "Park", "Shop", "Cafe", "Lost"},
		Transition: [][]lesson.Number{
			{"1/5", "2/5", "2/5", "0", "0"}, {"1/4", "0", "1/4", "1/2", "0"}, {"1/3", "1/6", "0", "1/3", "1/6"},
			{"1/2", "0", "1/4", "0", "1/4"}, {"0", "0", "0", "0", "1"},
		},
		Exercise: &lesson.Exercise{Query: &text, Personal: true, Draw: 2},
	}
	e, err := exercise.New(l, student)
	if err != nil {
		t.Fatalf("%s: %v", text, err)
	}
	return e
}

func TestGoalsAndArithmeticAreMarkedAndDiagnosed(t *testing.T) {
	const (
		race, wait = "P(reach Cafe before Shop | q0=Home)", "E(steps to {Cafe, Lost} | q0=Park)"
		difference = "P(q2=Lost | q0=Park) - P(q2=Cafe | q0=Home)"
	)
	for _, c := range []struct {
		text    string
		entry   lesson.Entry
		verdict exercise.Verdict
		mistake diagnosis.Mistake
	}{
		{race, "2/7", exercise.Correct, ""},
		{race, "0.8276", exercise.Wrong, diagnosis.NoCondition},
		{race, "0.7143", exercise.Wrong, diagnosis.Complement},
		{wait, "2.69", exercise.Correct, ""},
		{wait, "1.69", exercise.Wrong, diagnosis.StepCount},
		{wait, "0", exercise.Wrong, diagnosis.StepCount},
		{wait, "inf", exercise.Wrong, ""},
		{wait, "Never", exercise.Wrong, ""},
		{"E(visits to Shop | q0=Shop)", "2.130", exercise.Wrong, diagnosis.StepCount},
		{"E(steps to Cafe | q0=Home)", "∞", exercise.Correct, ""},
		{"E(steps to Cafe | q0=Home)", "infinite", exercise.Correct, ""},
		{"E(steps to Cafe | q0=Home)", "Never", exercise.Correct, ""},
		{"E(steps to Cafe | q0=Home)", "1e9", exercise.Wrong, ""},
		{"500*P(q2=Lost | q0=Park)", "83.3", exercise.Correct, ""},
		{"500*P(q2=Lost | q0=Park)", "0.1667", exercise.Wrong, diagnosis.EventMissing},
		{difference, "-1/6", exercise.Correct, ""},
		{difference, "0.16667", exercise.Wrong, diagnosis.OtherQuantity},
		{"1e-30*P(q2=Lost | q0=Park)", "0", exercise.Wrong, ""},
		{"-1e-30*P(q2=Lost | q0=Park)", "0", exercise.Wrong, ""},
		{"1 - P(reach Lost | q0=Home)", "0", exercise.Correct, ""},
	} {
		e := askOfWalk(t, c.text, "")
		m := e.Mark(lesson.Answers{exercise.Value: {{c.entry}}}).At(e.Sole())
		if m.Verdict != c.verdict || m.Mistake != c.mistake || strings.Contains(m.Message, "probability") {
			t.Errorf("%s, %s: got %+v", c.text, c.entry, m)
		}
		if strings.HasPrefix(c.text, "E(") && !e.Sole().Table.TakesInfinity() {
			t.Errorf("%s is a mean, and does not take ∞", c.text)
		}
		for _, student := range []string{"", "s1", "s2"} {
			if e := askOfWalk(t, c.text, student); e.Mark(e.FullMarks()).Score != 1 || e.Sole().Hint().Words[2] == "" {
				t.Errorf("%s, %q: the key is not right, or has no hint", c.text, student)
			}
		}
	}
}

func TestTheLastHintOfAGoalHasItsEquations(t *testing.T) {
	hint := askOfWalk(t, "E(steps to {Cafe, Lost} | q0=Park)", "").Sole().Hint().Words[2]
	for _, want := range []string{
		"t(Park) = 1 + 1/4 × t(Home) + 1/4 × t(Shop) + 1/2 × t(Cafe);", "t(Lost) = 0. The answer is t(Park).",
	} {
		if !strings.Contains(hint, want) {
			t.Error(hint)
		}
	}
}

func TestArithmeticIsCarriedFromAnEarlierPart(t *testing.T) {
	first := exercise.Answered{
		Instance: askOfWalk(t, "P(reach Cafe | q0=Home)", ""), Answers: lesson.Answers{exercise.Value: {{"0.7"}}},
	}
	e := askOfWalk(t, "200*P(reach Cafe | q0=Home)", "").After([]exercise.Answered{first})
	if m := e.Mark(lesson.Answers{exercise.Value: {{"140"}}}).At(e.Sole()); m.Verdict != exercise.Carried {
		t.Errorf("got %+v", m)
	}
}
