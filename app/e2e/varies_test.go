//go:build !js

package e2e

import "testing"

func TestAsALetterVaries(t *testing.T) {
	t.Parallel()
	const sticky = `{"format": "hmmlab/1", "title": "Sticky weather", "letters": {"s": 0.7}, "states": ["Hot", "Cold"],
		"symbols": ["1", "2", "3"], "start": [0.8, 0.2], "transition": [["s", "1-s"], ["1-s", "s"]],
		"emission": [[0.2, 0.4, 0.4], [0.5, 0.4, 0.1]], "sequences": [["3", "1", "3"]]}`
	p := open(t, "")
	p.seeNo(".stage", "varies")
	p.drop(p.file("sticky.json", []byte(sticky)))
	p.press("As s varies")
	p.see("formula", "At s = 0.7, P(q₂ = Hot | O) = 0.577")
	p.see("#varies", "Hot Cold Hot", "0.6126", "Hot Hot Hot")
	p.screenshot("varies")
	x, y := p.aim("the boundary", shown(`[data-pick="boundary 0"]`)+"[0]")
	p.mouse("mousePressed", x, y-100, 1)
	p.see("formula", "At s = 0.61,")
	p.mouse("mouseMoved", x-200, y-100, 1)
	p.see("formula", "At s = 0.3")
	p.mouse("mouseReleased", x-200, y-100, 0)
	p.see("viterbi-path", "Hot → Cold → Hot")
	p.press("Undo")
	p.see("formula", "At s = 0.7,")
	p.click(`[data-pick="boundary 0"]`)
	p.fill("Plot", "P(O)")
	p.reload()
	p.see("formula", "(1−s)2", "s2", "At s = 0.6126 the two paths are equally likely")
	p.holds("Plot", "P(O)")
	p.screenshot("varies-boundary")
	p.press("Present")
	p.see("formula", "What becomes of")
	p.keys("PageDown", "PageDown")
	p.see("formula", "equally likely")
	p.screenshot("varies-present")
	p.keys("Escape")

	p.drop(p.file("wait.json", []byte(`{"format": "hmmlab/1", "letters": {"p": 0.25, "q": 0.5}, "states": ["A", "B"],
		"transition": [["1-p", "p"], ["q", "1-q"]]}`)))
	p.press("As p varies")
	p.fill("Plot", "E(steps to B | q0=A)")
	p.see("formula", "= 4.")
	p.screenshot("varies-chain")

	p.follow("example=unfair-coin&show=varies&with=boundary:1")
	p.see("formula", "equally likely")
	p.screenshot("varies-coin")
}

func TestALetterAloneInItsRowIsPointedOut(t *testing.T) {
	t.Parallel()
	p := open(t, "")
	p.fill("Transition Hot to Hot", "p")
	p.press("Make p a letter", "As p varies")
	p.see("formula", "A row’s sum changes with p")
	p.fill("Transition Hot to Cold", "1-p")
	p.seeNo("formula", "sum changes")
}
