package unit

import (
	"reflect"
	"testing"

	"hmmlab/internal/pace"
)

// stoppedAt does some work, and stops it at its nth pause. It reports whether there were so many.
func stoppedAt(n int, work func()) (wasStopped bool) {
	defer func() {
		pace.Watch(nil)
		fault := recover()
		wasStopped = fault != nil
		if wasStopped && fault != any(pace.ErrStopped) {
			panic(fault)
		}
	}()
	pace.Watch(func(pace.Progress, int) {
		n--
		if n == 0 {
			panic(pace.ErrStopped)
		}
		pace.Spend(pace.Interval - 4000) // so that the next pause is soon
	})
	pace.Spend(pace.Interval - 1)
	work()
	return false
}

func TestMarkingGoesOnAfterACancelAtAnyPause(t *testing.T) {
	u := mustRead(t, `{"format": "hmmlab-unit/1", "models": {"m": {"format": "hmmlab/1", "states": ["H", "C"],
		"symbols": ["a", "b"], "start": [0.8, 0.2], "transition": [[0.7, 0.3], [0.4, 0.6]], "emission": [[0.2, 0.8], [0.6, 0.4]],
		"sequences": [["a", "b", "b"]]}}, "items": [{"id": "1", "model": "m", "ask": {"tables": ["update"]}},
		{"id": "2", "model": "m", "from": "1", "ask": {"tables": ["forward"]}},
		{"id": "3", "model": "m", "ask": {"query": "P(q1=H | O)"}}]}`)
	before, _ := u.For("").FullMarks()
	after, _ := u.For("").FullMarks()
	after["1"]["transition"][0][0], after["3"]["value"][0][0] = "0.123", "0.8"
	want, _ := u.For("").Mark(after)
	for pause := 1; ; pause++ {
		s := u.For("")
		_, _ = s.Mark(before)
		if !stoppedAt(pause, func() { _, _ = s.Mark(after) }) {
			if pause < 10 {
				t.Errorf("it pauses only %d times", pause-1)
			}
			return
		}
		if got, _ := s.Mark(after); !reflect.DeepEqual(got, want) {
			t.Fatalf("after a cancel at pause %d: %+v, want %+v", pause, got, want)
		}
	}
}
