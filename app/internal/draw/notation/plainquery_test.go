package notation

import (
	"testing"

	"hmmlab/hmmcore/lesson"
)

func TestAPlainQueryLowersItsTimesAndNotItsNames(t *testing.T) {
	l := &lesson.Lesson{States: lesson.Names{"Sunny", "S1"}}
	for typed, want := range map[string]string{
		"P(q1=Sunny | o1:1)":     "P(q₁ = Sunny | o₁)",
		"P(X_12!=S1|e1:3)":       "P(X₁₂ != S1 | e₁:₃)",
		"E(steps to S1 | q0=S1)": "E(steps to S1 | q₀ = S1)",
		"P(q2==Sunny)":           "P(q₂ == Sunny)",
		"1e3*P(O)":               "1e3*P(O)",
	} {
		if got := PlainQuery(typed, l); got != want {
			t.Errorf("%s is set as %s", typed, got)
		}
	}
}
