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

// The habit is to take the emission from the state before, which this student does in two cells.
func TestWorkingIsReadAndAHabitSaidOnce(t *testing.T) {
	t.Parallel()
	teacher := open(t, "example=ice-cream")
	teacher.press("Forward", "File", "Make a problem set", "Settings")
	teacher.choose("Kind", "Practice")
	teacher.press("Give to students…")
	p := newTab(t)
	p.visit(teacher.value("Link"))

	p.answer("0.32", "0.02", "0.0777")
	p.press("Check")
	p.see("feedback", "Type your working")
	p.seeNo("feedback", "Try one like it")

	const typed = "0.32*0.6*0.2+0.02*0.5*0.5"
	p.answer("0.32", "0.02", typed, "0.32*0.4*0.2+0.02*0.5*0.5")
	p.press("Check")
	p.count(".diagnosis", 1)
	p.see("feedback", "One idea explains 2 cells", "0.5 is the chance that Cold emits 1")
	p.see(".as-typed .slip", "0.5")
	p.count(".as-typed .tick", 1)
	p.screenshot("diagnosis")

	p.press("See a worked example")
	p.see("#dialog", "step 3 of 7")
	p.hides("0.0404", "0.069")
	p.seeNo(".bar", "Workbench")
	p.screenshot("diagnosis-step")
	p.keys("Escape")

	p.press("Try one like it")
	p.count("#dialog .answers input:not([readonly])", 1)
	p.click("#dialog .answers input:not([readonly])")
	p.write("0.9")
	p.press("Check")
	p.see("#dialog .feedback", "✗ Forward Hot at 2")
	p.press("Show this step")
	p.see("#dialog", "Forward Hot at 2 is ")
	p.hides("0.0404", "0.069")
	p.screenshot("diagnosis-another")
	p.press("Another")
	p.seeNo("#dialog", "✗")
	p.press("Back to my question")
	p.holds("Forward Hot at 2", typed)
	p.see("feedback", "One idea")

	p.resize(390, 844)
	p.screenshot("diagnosis-phone")
	p.press("Try one like it")
	p.screenshot("diagnosis-another-phone")
	p.until(`document.querySelector("#dialog").scrollWidth <= document.querySelector("#dialog").clientWidth`)
}
