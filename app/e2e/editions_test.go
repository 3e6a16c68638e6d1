//go:build !js

package e2e

import (
	"strings"
	"testing"
)

func TestASetIsCorrectedAfterItIsGivenOut(t *testing.T) {
	t.Parallel()
	teacher := open(t, "example=ice-cream")
	teacher.press("Forward", "File", "Make a problem set")
	teacher.fill("Title of the problem set", "Week 5")
	teacher.press("Give to students…")
	teacher.tick("Homework: students see no feedback or answers until it is marked")
	address := teacher.value("Link")
	older := teacher.file("older.json", teacher.saves("Save your own copy", ".json", `"editions"`))
	teacher.keys("Escape")

	student := newTab(t)
	student.visit(address)
	student.signIn("s1")
	student.answer("0.32", "0.02", "0.0404", "0.069", "0.0235", "0.00507")
	student.fill("Likelihood", "0.02856")
	student.press("Hand in")
	handIn := teacher.file("s1.json", student.saves("Save the hand-in", ".json", `"posed"`, `"savedAt"`))
	handInLink := student.value("Hand-in link")
	student.keys("Escape")

	teacher.press("Edit in the Workbench")
	teacher.fill("Start Hot", "0.3")
	teacher.fill("Start Cold", "0.7")
	teacher.press("Exercises")
	teacher.fill("Number", "2")
	teacher.fill("Points", "14")
	teacher.press("Give to students…")
	teacher.keys("Escape")
	teacher.reload()
	teacher.visit(handInLink)
	teacher.see("#gradebook", "s1")
	teacher.drop(handIn)
	teacher.see("#gradebook", "s1", "2 attempts", "14", "the version of")
	teacher.count(".given-out li", 2)
	teacher.see(".given-out li:first-child", "1 hand-in")
	teacher.screenshot("editions-class")
	teacher.see("#gradebook", "the version of "+strings.Split(teacher.text(".given-out li:first-child"), " · ")[0])
	teacher.press("s1")
	teacher.see(named("One student’s work"))
	teacher.travel(-1)
	teacher.see("#gradebook", "s1", "14")

	teacher.part("under another title", func(p *tab) {
		p.fill("Title of the problem set", "Week 6")
		p.press("Give to students…")
		p.see("#dialog", "“Week 5”", "A correction")
		p.screenshot("editions-which")
		p.press("A new set")
		student.visit(p.value("Link"))
		student.signIn("s1")
		student.holds("Forward Hot at 1", "")
		student.visit(address)
		student.holds("Forward Hot at 1", "0.32")
		p.keys("Escape")
		p.count(".given-out li", 1)
	})
	teacher.part("an older copy", func(p *tab) {
		p.press("File", "Duplicate as a new set")
		p.holds("Title of the problem set", "Week 6 (copy)")
		p.count(".given-out", 0)
		p.upload(older)
		p.see(".shell", "This browser has a newer copy of this set: “Week 5”")
		p.screenshot("editions-older")
		p.press("Open the newer copy")
		p.holds("Points", "14")
		p.press("Mark a class", "File", "Recent lessons…", "Delete Week 5, version 1 of 2")
		p.seeNo("#dialog", "Its class") // the newer copy still needs it
		p.press("Delete for good", "Close")
		p.see("#gradebook", "s1", "14")
	})
}
