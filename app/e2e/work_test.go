//go:build !js

package e2e

import (
	"bytes"
	"testing"
)

// week6Link returns the link to homework of three questions, with some of its text replaced.
func (p *tab) week6Link(old, next string) string {
	p.t.Helper()
	data := p.contents("testdata/unit-1/unit.json")
	data = bytes.Replace(data, []byte(`"homework"`), []byte(`"forStudents":true,"homework"`), 1)
	return link(bytes.Replace(data, []byte(old), []byte(next), 1))
}

func (p *tab) signIn(id string) {
	p.t.Helper()
	p.fill("Student ID", id)
	p.keys("Enter")
}

// travel presses Back, for −1, or Forward.
func (p *tab) travel(by int) {
	p.t.Helper()
	eval[bool](p, js(`new Promise(done => { addEventListener("popstate", () => done(true)); history.go(%s) })`, by))
	p.settle()
}

func TestSignOutOnASharedComputer(t *testing.T) {
	t.Parallel()
	p := newTab(t)
	address := site + "#" + p.week6Link("", "")
	p.visit(address)
	p.screenshot("work-sign-in")
	p.signIn("Ann Lee")
	p.answer("0.3217")
	p.press("Next question")
	p.fill("Answer", "8")
	p.travel(-1)
	p.holds("Forward Hot at 1", "0.3217")
	p.travel(1)
	p.reload()
	p.holds("Answer", "8")

	other := p.beside()
	other.visit(address)
	other.signIn("ann lee")
	other.press("Hand in")
	p.press("Sign out")
	p.screenshot("work-sign-out")
	p.press("Keep it here")
	other.see(".sign-in")
	other.hides("Ann Lee", "Hand-in link")
	for range 2 {
		p.travel(-1)
		p.holds("Student ID", "")
		p.hides("Ann Lee")
	}

	p.signIn("Ann Lee")
	p.holds("Forward Hot at 1", "0.3217")
	p.navigate("about:blank")
	p.visit(address) // she forgot to sign out, and the next person follows the link
	p.signIn("Ann Lee")
	p.resize(390, 700)
	p.press("Sign out")
	p.screenshot("work-sign-out-phone")
	file := p.saves("Save a file and remove it", ".json", "0.3217")
	p.see(".sign-in")
	p.screenshot("work-sign-in-phone")
	const stored = `JSON.stringify([{...localStorage}, {...sessionStorage}])`
	p.equal("whether any of it is left", `String(/ann lee|0\.3217/i.test(`+stored+`))`, "false")

	p.upload(p.file("ann.json", file))
	p.holds("Forward Hot at 1", "0.3217")
	p.see(".bar", "Ann Lee")
}

func TestTabsFollowEachOther(t *testing.T) {
	t.Parallel()
	older := newTab(t)
	newer := older.beside()
	for _, p := range []*tab{older, newer} {
		p.visit(site + "#" + p.week6Link("", ""))
		p.signIn("s1")
	}
	newer.answer("0.32", "0.02")
	older.holds("Forward Cold at 1", "0.02")
	older.fill("Forward Hot at 2", "0.0404")
	older.fill("Forward Hot at 1", "")
	newer.holds("Forward Hot at 1", "")
	older.keys("Ctrl+z")
	newer.holds("Forward Hot at 1", "0.32")
	newer.reload()
	newer.holds("Forward Hot at 2", "0.0404")

	for _, p := range []*tab{older, newer} {
		p.follow("page=start&chapter=forward&item=7")
	}
	newer.fill("Forward Hot at 1", "0.06")
	older.holds("Forward Hot at 1", "0.06")
	older.fill("Forward Cold at 1", "0.24")
	newer.reload()
	newer.holds("Forward Hot at 1", "0.06")
	newer.holds("Forward Cold at 1", "0.24")
}

func TestAHandInAndACorrectedLink(t *testing.T) {
	t.Parallel()
	home := newTab(t)
	first := home.week6Link("", "")
	home.visit(site + "#" + first)
	home.signIn("s1")
	home.answer("0.32", "0.02")
	home.press("Next question")
	home.fill("Answer", "8")
	home.press("Hand in")
	home.see("#dialog", "Go on from a saved hand-in")
	handIn := home.value("Hand-in link")
	home.keys("Escape")

	lab := newTab(t)
	lab.visit(handIn)
	lab.see(".notice", "open that set first")
	lab.follow(first)
	lab.signIn("s1")
	lab.answer("0.8")
	again := lab.beside()
	again.visit(handIn)
	again.see("#dialog", "replace 1 answer")
	again.screenshot("work-replace")
	again.press("Replace")
	again.see(".notice", "restored")
	lab.holds("Forward Hot at 1", "0.32")
	lab.holds("Forward Cold at 1", "0.02")

	lab.follow(lab.week6Link("[0.8,0.2]", "[0.7,0.3]"))
	lab.see(".notice", "Question 1 has changed")
	lab.holds("Forward Hot at 1", "")
	lab.screenshot("work-corrected")
	lab.press("Next question")
	lab.holds("Answer", "8")
	lab.press("Hand in")
	lab.see("#dialog", "from before the change")
	lab.screenshot("work-hand-in")
	lab.saves("Save the hand-in", ".json", "0.32")
}

func TestPracticeGoesUnderTheIDThatHandsItIn(t *testing.T) {
	t.Parallel()
	p := open(t, "example=exercise-forward")
	p.answer("0.32")
	p.press("Hand in")
	p.fill("Student ID", "Bo")
	file := p.saves("Save the hand-in", ".json", `"Bo"`)
	p.keys("Escape")
	p.see(".answer-card", "Signed in as “Bo”")
	p.press("Sign out")
	p.saves("Save a file and remove it", ".json", "0.32")
	p.holds("Forward Hot at 1", "")
	p.drop(p.file("bo.json", file))
	p.holds("Forward Hot at 1", "0.32")
}
