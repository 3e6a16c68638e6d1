//go:build !js

package e2e

import "testing"

func TestHittingTimes(t *testing.T) {
	t.Parallel()
	p := open(t, "example=two-heads")
	p.press("Hitting times", "m(One, Two): 4")
	p.see("formula", "Take one step from One")
	p.see("equations", "None", "0.5")
	p.press("m(Two, None): ∞")
	p.see("formula", "may never reach None")
	p.press("Absorption", "t(None): 6", "Expected visits", "N(None, One): 2", "B(None, Two): 1")
	p.see("formula", "B = NR")
	p.reload()
	p.press("N(None, None): 4", "Length of a stay", "d(None): 2")

	p.fill("Transition One to None", "0")
	p.see(".stage", "row One sums to 0.5")
	p.fill("Transition One to One", "0.5")
	p.press("First passage", "m(None, Two): 4")
	p.press("Expected visits", "File", "Make a problem set")
	p.see(".page", "fundamental matrix")

	p.follow("example=cola")
	p.press("The long run", "Reversed", "P*(Pepsi, Coke): 0.2")
	p.see(".stage", "is reversible")
}

func TestEstimatingAChain(t *testing.T) {
	t.Parallel()
	p := open(t, "example=cola")
	p.press("A path", "Estimate a chain")
	p.fill("Strings of states", "coke coke pepsi tea")
	p.see(".stage", "position 4", "tea")
	p.fill("Strings of states", "coke coke coke pepsi coke")
	p.press("Estimate Coke to Coke: 0.6667")
	p.fill("Add to each count", "1")
	p.press("Estimate Coke to Pepsi: 0.4", "Use as the chain")
	p.holds("Transition Coke to Pepsi", "0.4")
	p.reload()
	p.holds("Strings of states", "Coke Coke Coke Pepsi Coke")
}

func TestAnExerciseOnAbsorption(t *testing.T) {
	t.Parallel()
	p := open(t, "")
	p.drop(p.file("trap.json", []byte(`{"format": "hmmlab/1", "states": ["A", "B"], "start": [1, 0],
		"transition": [[0.75, 0.25], [0, 1]], "exercise": {"tables": ["fundamental", "absorption", "expectedSteps"]}}`)))
	p.fill("Visits A to A", "3")
	p.fill("Expected steps from A", "3")
	p.press("Check")
	p.see("feedback", "carried")
	p.focus("Absorption A to B")
	p.press("Hint", "Hint", "Hint")
	p.see("formula", "3", "0.25")
}

func TestHittingTimesOpenOnNumbers(t *testing.T) {
	t.Parallel()
	p := open(t, "example=gambler")
	p.press("Hitting times")
	p.see(".table.entries", "Until absorbed")
	p.screenshot("gambler-hitting")
	p.seeNo(".stage", "First passage") // every wait for another state is ∞
	p.follow("example=two-heads&show=hitting")
	p.see(".stage .canvas-view", "Mean steps to", "6", "4")
	p.screenshot("passage")
	p.follow("example=gambler&show=hitting")
	p.see(".stage", "Mean steps until absorbed", "454.1")
}
