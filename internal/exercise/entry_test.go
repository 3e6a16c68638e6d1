package exercise

import (
	"strings"
	"testing"

	"hmmlab/hmmcore/lesson"
)

// The right answer is 0.32, whose ln is −1.139.
func TestEntriesWithADoubt(t *testing.T) {
	for _, c := range []struct {
		logs, entry string
		verdict     Verdict
		message     string
	}{
		{"", "400/1,250", Correct, ""},
		{"", "710/1,250", Wrong, ""},
		{"", "1/1,000", Blank, "could be 1 or 0.001"},
		{"", "4,000", Blank, "could be 4 or 4000"},
		{"", "0.8 × 0.5 = 0.32", Correct, "working that comes to 0.4, not 0.32"},
		{"", "0.8 × 0.4 = 0.57", Wrong, "working that comes to 0.32, not 0.57"},
		{"", `\hat{0.32}`, Blank, `\hat`},
		{"", "-1e-400", Wrong, "cannot be a probability"},
		{"ln", "-1,139", Correct, ""},
		{"ln", "ln 0.8*0.4", Correct, "The reading that fits"},
		{"ln", "ln 1/2", Blank, "put brackets"},
		{"ln", "-1e308", Wrong, "cannot be a probability"},
	} {
		e := set(t, example(t, "exercise-forward", `{"tables": ["forward"], "logs": "`+c.logs+`"}`), "")
		m := e.Mark(lesson.Answers{Forward: {{lesson.Entry(c.entry)}}}).Tables[Forward][0][0]
		if m.Verdict != c.verdict || !strings.Contains(m.Message, c.message) || c.message == "" && m.Message != "" {
			t.Errorf("%s: %+v", c.entry, m)
		}
	}
}

func TestFiguresTyped(t *testing.T) {
	for entry, want := range map[lesson.Entry]int{
		"0.04": 1, "0.04000": 4, "4,04e-2": 3, "2.35×10^-2": 3, "32%": 2, "−3.912": 4, "1/50": 0, "0.3*0.2": 0, "0.3*0.2 = 0.060": 2,
	} {
		if got := figuresIn(entry); got != want {
			t.Errorf("%s has %d figures, want %d", entry, got, want)
		}
	}
}
