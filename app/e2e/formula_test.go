//go:build !js

package e2e

import "testing"

func TestAFormulaAsTheAnswer(t *testing.T) {
	t.Parallel()
	p := open(t, "")
	p.press("Exercises", "Two archers")
	p.see(".answer-card", "Give a formula in a and b.")
	p.hides("1-ab")
	p.fill("Answer", "1/2a")
	p.see(".as-read", "could be", "put brackets round the divisor")
	p.count(".as-read math", 2)
	p.screenshot("formula-doubt")
	for typed, want := range map[string]string{"0.625": "right only where a = 0.5", "(1-b)/(1-ab)": "a and b swapped. Where a ="} {
		p.fill("Answer", typed)
		p.press("Check")
		p.see("feedback", want)
	}
	p.fill("Answer", `P = \frac{a(1-b)}{1-ab} = 0.375`)
	p.press("Check", "Hint", "Hint", "Hint")
	p.count(".as-read mfrac", 1)
	p.see("feedback", "1 minus the right formula")
	p.screenshot("formula-wrong")
	p.press("File")
	p.prints("Print", func() {
		p.count(".document .of-formula .blank", 1)
		p.seeNo(".document", "1-ab")
	})

	p.fill("Answer", "")
	p.resize(390, 800)
	p.reload()
	p.click("#answer-value input")
	p.press("1-a", "÷", "(", "1", "−") // the first is a cell of the model
	p.click(".letter-keys .key:nth-child(2)")
	p.click(".letter-keys .key:nth-child(1)")
	p.press(")")
	p.count(".dock .as-read mfrac", 1)
	p.screenshot("formula-phone")
	p.until(`document.documentElement.scrollWidth <= 390`)
	p.press("Check")
	p.see("feedback", "Correct")
}

func TestAFormulaAsHomework(t *testing.T) {
	t.Parallel()
	teacher := open(t, "")
	teacher.drop(teacher.file("set.json", []byte(`{"format": "hmmlab-unit/1", "id": "f", "title": "Letters", "homework": true,
		"models": {"m": {"format": "hmmlab/1", "states": ["A", "B"], "letters": {"p": 0.3},
			"transition": [["1-p", "p"], [0, 1]]}},
		"items": [{"id": "1", "model": "m", "points": 2, "ask": {"query": "E(steps to B | q0=A)"}}]}`)))
	teacher.fill("Formula", "1/(1-p)")
	teacher.see(".item-form", "does not fit the model")
	teacher.screenshot("formula-editor-wrong")
	teacher.fill("Formula", "1/p")
	teacher.see(".item-form", "fits the model")
	teacher.press("+ Question", "A number")
	teacher.paste("Wording", "What is the chance of $n$ tails running?")
	teacher.fill("Key", "(1-q)^n")
	teacher.see(".preview-card", "Give a formula in n and q.")
	teacher.screenshot("formula-editor-alone")
	teacher.press("Give to students…")
	address := teacher.value("Link")
	teacher.keys("Escape")

	student := newTab(t)
	student.visit(address)
	student.signIn("s2")
	student.fill("Answer", "p")
	student.press("Next question")
	student.fill("Answer", "(1-q)(1-q)^(n-1)")
	student.see(".as-read", "read as")
	student.press("Hand in")
	file := student.saves("Save the hand-in", ".json", `"student": "s2"`)

	teacher.drop(teacher.file("s2.json", file))
	teacher.see("#gradebook", "s2", "50")
	teacher.turnToItem("1")
	teacher.see(".main", "1 student had the formula upside down")
	teacher.screenshot("formula-class")
	teacher.click(".entry.whole")
	teacher.press("s2")
	teacher.see(".main", "upside down")
	teacher.count(".set-key math", 1)
	teacher.screenshot("formula-script")
	teacher.press("Write")
	teacher.turnToItem("1")
	teacher.present()
	teacher.count(".unreached .set-key", 1)
	teacher.keys("PageDown")
	teacher.count(".unreached .set-key", 0)
	teacher.count(".set-key mfrac", 1)
	teacher.screenshot("formula-slide")
}
