//go:build !js

package e2e

import "testing"

func TestUpdateIsWorkedThroughXi(t *testing.T) {
	t.Parallel()
	p := open(t, "example=exercise-update")
	p.fill("Move Hot to Hot at 1", "0.01075")
	p.press("Check")
	p.see("feedback", "✗ Move", "divided by P(O)")
	p.count("#answer-xi .wrong", 1)
	p.press("Hint", "Hint")
	p.see(".answer-card", "moves to Hot")
	p.screenshot("exercise-xi")
	p.press("Show this step")
	p.see(".answer-card", "ξ")
}

func TestTeacherSetsHowHabitsAndWorkingAreMarked(t *testing.T) {
	t.Parallel()
	p := open(t, "example=exercise-update")
	p.see(".main", "working, no marks")
	p.press("File", "Teacher’s tools")
	p.choose("γ and ξ", "γ and ξ for marks")
	p.see(".preview-card", "first γ and ξ")
	p.screenshot("unit-mark-working")
	p.press("Settings")
	p.tick("Charge a repeated mistake only once")
	p.count(".settings input:checked", 1)
}

func TestAMistakeIsStruckOutOfTheRecurrence(t *testing.T) {
	t.Parallel()
	p := open(t, "example=exercise-forward")
	p.answer("0.32", "0.02", "0.0404", "0.085")
	p.press("Check")
	p.see("feedback", "Forward Cold at 2", "wrong way round")
	p.count(".amended .struck", 1)
	p.count(".amended .needed", 1)
	p.screenshot("diagnosis-amended")

	p.answer("0.9412", "0.05882", "0.3693", "0.6307", "0.8226", "0.1774")
	p.press("Check")
	p.see("feedback", "These are right, but scaled")
	p.see(".tally", "1 wrong", "5 carried")
	p.screenshot("diagnosis-scaled")
	p.resize(390, 844)
	p.screenshot("diagnosis-scaled-phone")
}
