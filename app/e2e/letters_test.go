//go:build !js

package e2e

import (
	"testing"

	"hmmlab/hmmcore/lesson"
	"hmmlab/internal/unit"
)

func TestLetters(t *testing.T) {
	t.Parallel()
	p := open(t, "example=ice-cream")
	p.fill("Transition Hot to Hot", "half")
	p.see(".side", "is not a number")
	p.seeNo(".side", "a letter")
	p.fill("Transition Hot to Hot", "s")
	p.fill("Transition Hot to Cold", "1-s")
	p.screenshot("letters-offer")
	p.press("Make s a letter")
	p.holds("Value of s", "0.6")
	p.see("likelihood", iceCream)
	p.see(".valued", "0.6")

	p.stroke(named("Slide s"), 0, 0, 400, 0)
	p.holds("Value of s", "1")
	p.seeNo("likelihood", iceCream)
	p.stroke(named("Slide s"), 0, 0, -400, 0)
	p.holds("Value of s", "0")
	p.keys("Ctrl+z")
	p.holds("Value of s", "1")
	p.keys("Ctrl+z")
	p.holds("Value of s", "0.6")

	p.fill("Value of s", "1.5")
	p.see(".side", "at s = 1.5")
	p.fill("Value of s", "0.7")
	p.press("Range of s")
	p.fill("To", "0.8")
	p.screenshot("letters-range")
	p.press("Done")
	p.stroke(named("Slide s"), 0, 0, 400, 0)
	p.holds("Value of s", "0.8")
	p.reload()
	p.holds("Value of s", "0.8")

	p.press("Step", "Show result")
	p.see(".side", "Apply replaces the letters (s) with numbers")
	p.press("Back to mine", "Range of s", "Turn back into numbers")
	p.holds("Transition Hot to Cold", "0.2")
	p.count("letters", 0)
}

func TestLettersOnAChainAndAWall(t *testing.T) {
	t.Parallel()
	p := open(t, "example=unfair-coin")
	p.screenshot("letters-coin")
	p.present()
	p.stroke(named("Slide p"), 0, 0, 300, 0)
	p.holds("Value of p", "1")
	p.screenshot("letters-wall")
	p.keys("Escape")
	p.follow("example=well-ill-dead&show=costs&step=2")
	p.press("By the year, no discount")
	p.fill("Discount", "1/(1+r)")
	p.press("Make r a letter")
	p.see("ledger", "Cost 585")
	p.follow("example=sticky-chain")
	p.pasteInto("Transition Rain to Rain", "b\t1-b\n1-a\ta")
	p.holds("Transition Dry to Rain", "1-a")
	p.resize(390, 800)
	p.screenshot("letters-phone")
}

func TestLettersInASet(t *testing.T) {
	t.Parallel()
	l, _ := lesson.Example("sticky-chain")
	ask := &unit.Ask{Exercise: lesson.Exercise{Tables: []lesson.TableName{"power"}}}
	u := &unit.Unit{ID: "u", Title: "Sticky", Models: map[string]*lesson.Lesson{"m": l}, Items: []unit.Item{
		{Model: "m", View: "show=steps&step=1"}, {ID: "1", Model: "m", Text: "Take $a = {a}$.", Ask: ask},
	}}
	data, _ := unit.Document{Unit: u.GivenOut()}.MarshalJSON()
	p := open(t, "")
	p.upload(p.file("sticky.json", data))
	p.fill("Value of a", "0.37")
	p.see(".embedded", "0.63")
	p.screenshot("letters-embedded")
	p.turnToItem("2")
	p.see(".letters", "Here a = 0.7 and b = 0.8.")
	p.see(".wording", "0.7")
	p.seeNo(".entries", "a = a")
	p.screenshot("letters-question")
	p.follow("example=exercise-formula")
	p.until(`document.querySelector(".lettered") && !document.querySelector(".cell-worth, .letters")`)
}
