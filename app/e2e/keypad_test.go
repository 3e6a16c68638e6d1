//go:build !js

package e2e

import "testing"

func TestKeypadOnAPhone(t *testing.T) {
	t.Parallel()
	p := open(t, "example=exercise-viterbi")
	p.resize(390, 772)
	use := func(label string) { p.click(`[aria-label^="Use ` + label + `"]`) }
	p.click(named("Viterbi Hot at 1"))
	use("Start Hot")
	use("Emission Hot 3")
	p.holds("Viterbi Hot at 1", "0.8 × 0.4")
	p.press("Next", "0", ".", "0", "3", "Rub out", "2", "Next", "max")
	p.click(named("Viterbi Hot at 1"))
	use("Transition Hot to Hot")
	p.press(",")
	p.click(named("Viterbi Cold at 1"))
	use("Transition Cold to Hot")
	p.press(")")
	use("Emission Cold 1")
	p.holds("Expression", "max(0.32 × 0.6, 0.02 × 0.5) × 0.5")
	p.equal("the keyboard", shown(named("Viterbi Hot at 2"))+"[0].inputMode", "none")
	p.screenshot("keypad")
	p.press("Check", "Hint")
	p.see("feedback", "Viterbi Hot at 2")
	p.inView(named("Viterbi Hot at 2"), named("Expression"), ".strip", ".dock-says", ".keys")
	p.screenshot("keypad-feedback")

	p.press("Next")
	p.click(named("Viterbi Cold at 1"))
	p.click(named("Viterbi Cold at 1")) // a second tap takes the number back, and goes there
	p.holds("Viterbi Cold at 2", "")
	p.holds("Expression", "0.02")

	p.click(named("Pointer Hot at 2"))
	p.screenshot("keypad-states")
	p.clickOn("the key for Hot", shown(".keys .key")+"[0]")
	p.holds("Pointer Hot at 2", "Hot")
	p.press("Done")
	p.see(".bar")

	p.follow("example=exercise-update")
	p.click(named("Transition count Hot to Cold"))
	p.press("Hint", "Hint")
	p.inView(named("Transition count Hot to Cold"), named("Expression"), ".strip", ".dock-says", ".keys")
	p.until(`document.documentElement.scrollHeight <= innerHeight`)
	p.screenshot("keypad-update")
}
