//go:build !js

package e2e

import "testing"

func TestSettingASet(t *testing.T) {
	t.Parallel()
	p := open(t, "example=ice-cream")
	p.press("Forward", "File", "Make a problem set")
	p.holds("Points", "7")
	p.choose("Tolerance", "to 1 decimal")
	p.see(".item-form", "rounds to 0")
	p.press("+ Question", "A choice")
	p.holds("Points", "1")
	p.press("A few words")
	p.holds("Points", "4")
	p.fill("Points", "9")
	p.press("A choice")
	p.holds("Points", "9")
	p.tick("B is right")
	p.fill("Title of the problem set", "Homework 2")
	p.see(".item-form", "no wording", "Option B is right, but it is empty", "reads as homework")
	p.screenshot("setting-editor")
	p.press("Give to students…")
	p.see("#dialog", "In question 1: To 1 decimal place", "In question 2: It has no wording", "reads as homework")
	p.screenshot("setting-give")
	p.tick("Homework: students see no feedback or answers until it is marked")
	p.seeNo("#dialog", "reads as homework")
	address := p.value("Link")
	p.keys("Escape")
	p.press("File", "Export and print…")
	p.fill("Variants", "3")
	p.see("#dialog", "The same in every variant: question 2")
	p.screenshot("setting-variants")

	student := newTab(t)
	student.visit(address)
	student.signIn("s1")
	student.see(".entries", "7 points", "9 points")
	student.see(".wording", "7 points")
	student.screenshot("setting-student")
}

func TestRoundedRowsOnThePage(t *testing.T) {
	t.Parallel()
	p := open(t, link([]byte(`{"format": "hmmlab/1", "states": ["A", "B", "C"], "start": [1, 0, 0],
		"transition": [[0.333, 0.333, 0.333], [0.333, 0.333, 0.333], [0.333, 0.333, 0.333]]}`))+"&show=steps&step=1000")
	p.see(".side", "taken as rounded")
	p.see(".main .card", "0.3333")
	p.seeNo(".main", "0.1226")
	p.screenshot("chain-rounded")
}
