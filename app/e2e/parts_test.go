//go:build !js

package e2e

import "testing"

func TestPartsShareAStemAndCellsAreGivenInBlocks(t *testing.T) {
	t.Parallel()
	const stem = "Jason eats ice cream on hot days."
	p := open(t, "page=exercises")
	p.press("New problem set", "A table")
	p.write("Fill in the trellis.")
	p.press("The key, and cells to give")
	p.click(`[aria-label^="All of t = 1"]`)
	p.count(".is-given", 2)
	p.dragOver(`[aria-label^="Give Forward Hot at 2"]`, `[aria-label^="Give Forward Cold at 3"]`)
	p.count(".is-given", 6)
	p.press("Undo")
	p.count(".is-given", 2)
	p.press("Ask only")
	p.click(`[aria-label^="Ask only Forward Cold at 2"]`)
	p.count(".is-hidden", 3)
	p.screenshot("parts-cells")

	p.press("+ Part")
	p.write("Why is $\\alpha_2$ so small?")
	p.press("A few words")
	p.fill("Stem", stem)
	p.see(named("Items"), "1a", "Fill in the trellis.", "1b", "so small?")
	p.screenshot("parts-authoring")
	p.press("+ Question", "A number")
	p.holds("Number", "2")

	p.reload()
	p.press("Try as a student")
	p.click(`.entry[data-item="0"]`)
	p.see(named("Your answers"), stem, "1a")
	p.press("Next question")
	p.see(named("Your answers"), stem, "1b")
	p.see(".side", "Transitions")
	p.paste("Answer", `It is 0.5*0.3*0.2, or $\frac{3}{100}$.`)
	p.see(".written-preview", "0.5*0.3*0.2")
	p.count(".written-preview mfrac", 1)
	p.screenshot("parts-student")
	p.resize(390, 800)
	p.screenshot("parts-phone")
}

// The chain and its answers are from Matthew Aldridge's MATH2750 (Leeds), problem sheet 4, question 6.
func TestAPastedChainIsAskedAboutInParts(t *testing.T) {
	t.Parallel()
	p := open(t, "page=exercises")
	p.press("New problem set", "A table", "Another model…")
	p.paste("Matrix", "0.9 0.3\n0.5 0.5")
	p.see("dialog[open]", "sums to 1.2")
	p.screenshot("pasted-fault")
	p.fill("Matrix", "")
	p.pasteHere(`\begin{pmatrix} 0 & \frac14 & \frac12 & \frac14 \\ \frac12 & 0 & 0 & \frac12 \\
		\frac12 & 0 & 0 & \frac12 \\ 0 & \frac13 & \frac23 & 0 \end{pmatrix}`)
	p.see(".preview-item", "Stationary")
	p.press("A probability")
	p.choose("Work out", "chance of reaching")
	p.choose("Target 1", "2")
	p.press("+ before: add a state to before")
	p.see(".item-form .key", "0.3333")
	p.press("+ Part")
	p.choose("Work out", "mean steps")
	p.press("+ or: add a state to target")
	p.see(".item-form .key", "1.25")

	p.fill("States", "0 1 2")
	p.see(".item-form", "has 4 states")
	p.write(" 3")
	p.see(".preview-item", "{1, 2}")
	p.see(".item-form .key", "1.25")
	p.screenshot("pasted-named")
	p.press("File", "Export and print…")
	p.prints("Print Worksheets", func() {
		p.see(".document", "reach 1 before 2")
		p.seeNo(".document", "model-")
	})
}

func TestASlipCarriesIntoTheNextQuestion(t *testing.T) {
	t.Parallel()
	p := open(t, "")
	p.drop("testdata/parts.json")
	p.see(".summary", "at least 11 points")
	p.press("Try as a student")
	p.paste("Forward K at 1", "0.48")
	p.paste("Forward A at 1", "0.4")
	p.press("Next question")
	p.see(".own-trellis", "0.48")
	p.paste("Forward K at 2", "0.072")
	p.paste("Forward A at 2", "0.468")
	p.press("Check")
	p.see("feedback", "carried")
	p.screenshot("unit-parts")
}

func TestTheEditorOnQuestionsThatBuildOnEachOther(t *testing.T) {
	t.Parallel()
	p := open(t, "")
	p.drop("testdata/parts.json")
	p.click(".entries li:nth-child(3) button")
	p.see(".item-form", "A model from a story")
	p.click(".entries li:nth-child(4) button")
	p.see(".preview-card", "Each student sees their own")
	p.seeNo(".preview-card", "Fill those in first")
	p.screenshot("unit-preview-later-part")
	p.click(".entries li:nth-child(5) button")
	p.see(".preview-card", "Start row gives", "Transitions")
	p.seeNo(".page", "Untitled")
	p.screenshot("unit-impossible")
	p.press("A number")
	p.paste("Key", "8")
	p.see(".item-form", "exactly")
	p.see(".summary", "12 points")
}
