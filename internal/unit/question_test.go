package unit

import (
	"strings"
	"testing"

	"hmmlab/hmmcore/lesson"
)

func sole(t *testing.T, model, ask string) *Unit {
	t.Helper()
	return mustRead(t, `{"format": "hmmlab-unit/1", "models": {"m": {"format": "hmmlab/1", `+model+
		`}}, "items": [{"id": 1, "model": "m", "ask": {`+ask+`}}]}`)
}

func TestTrainedFollowsTheLessonsTraining(t *testing.T) {
	// The best path is H H H C C: from H there are two moves to H and one to C.
	const model = `"states": ["H", "C"], "symbols": ["a", "b"], "start": [0.6, 0.4], "transition": [[0.7, 0.3], [0.4, 0.6]],
		"emission": [[0.9, 0.1], [0.2, 0.8]], "sequences": [["a", "a", "a", "b", "b"]], "training": `
	digests := map[string]bool{}
	for _, c := range []struct{ training, key, says string }{
		{`{"method": "viterbi"}`, "0.666666666667", "Viterbi training"},
		{`{"fixed": [{"table": "transition", "row": "H"}]}`, "0.7", "Hold Transition (row H) fixed"},
		{`{"method": "viterbi", "fixed": [{"table": "start"}], "from": "random"}`, "0.666666666667", "Hold Start fixed"},
	} {
		s := sole(t, model+c.training, `"tables": ["trained"], "steps": 1`).GivenOut().For("")
		e := question(t, s, 0, nil).Key
		if got := e.FullMarks().At("transition", 0, 0); string(got) != c.key || !strings.Contains(e.Task(false), c.says) {
			t.Errorf("%s: %s, for %q", c.training, got, e.Task(false))
		}
		if hint := e.Asked()[0].Hint().Words[1]; strings.Contains(hint, "Viterbi") != strings.Contains(c.training, "viterbi") {
			t.Errorf("%s: %s", c.training, hint)
		}
		digests[s.Posed()["1"]] = true
	}
	if len(digests) != 3 {
		t.Error("two ways to train pose the same question")
	}
}

func TestRoundedRowsAreRescaledAndWorkAsTypedKeepsItsMarks(t *testing.T) {
	const model = `"states": ["A", "B", "C"], "start": [1, 0, 0],
		"transition": [[0.333, 0.333, 0.333], [0.333, 0.333, 0.333], [0.333, 0.333, 0.333]]`
	for _, c := range []struct {
		ask   string
		table lesson.TableName
		typed lesson.Entry // 0.333 × 0.999ⁿ⁻¹
	}{
		{`"tables": ["power"], "steps": 1000`, "power", "0.1226"},
		{`"tables": ["power"], "decimals": 4`, "power", "0.3327"},
		{`"tables": ["distribution"], "decimals": 4`, "distribution", "0.3330"},
		{`"query": "P(q20=A)"`, "value", "0.3267"},
	} {
		q := question(t, sole(t, model, c.ask).For(""), 0, nil)
		if key := q.Key.FullMarks().At(c.table, 0, 0); key != "0.333333333333" {
			t.Errorf("%s: the key is %s", c.ask, key)
		}
		for entry, want := range map[lesson.Entry]float64{"1/3": 1, c.typed: 1, "0.3": 0} {
			if got := q.Mark(lesson.Answers{c.table: {{entry}}}).Score; got != want {
				t.Errorf("%s: %s earns %v", c.ask, entry, got)
			}
		}
	}
}

func TestTrainedKeepsToTheFloor(t *testing.T) {
	const model = `"states": ["S"], "start": [1], "transition": [[1]], "gaussian": [{"mean": [0], "sd": [1]}],
		"sequences": [[1, 1.2]], "training": {"floor": 0.5}` // without it, the variance would be 0.01
	e := question(t, sole(t, model, `"tables": ["trained"], "steps": 1`).For(""), 0, nil).Key
	asked := e.Asked()
	if got := e.Key(asked[len(asked)-1], 4); got != "0.25" || !strings.Contains(e.Task(false), "below 0.5") {
		t.Errorf("the variance is %s, for %q", got, e.Task(false))
	}
}
