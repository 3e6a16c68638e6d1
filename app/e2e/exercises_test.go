//go:build !js

package e2e

import (
	"bytes"
	"testing"
)

var forwardCells = []string{"Forward Hot at 1", "Forward Cold at 1", "Forward Hot at 2", "Forward Cold at 2", "Forward Hot at 3", "Forward Cold at 3"}

// answer fills in the forward table from its first cell.
func (p *tab) answer(entries ...string) {
	p.t.Helper()
	for k, entry := range entries {
		p.paste(forwardCells[k], entry)
	}
}

// hides checks that some texts are nowhere in the page, even unseen.
func (p *tab) hides(texts ...string) {
	p.t.Helper()
	// The first screen is the same for all.
	const page = `document.body.outerHTML.replace(document.getElementById("first-screen")?.outerHTML, "")`
	p.equal("what is given away", js(`%s.filter(text => `+page+`.includes(text)).join()`, texts), "")
}

func TestFromAuthoringToGradebook(t *testing.T) {
	t.Parallel()
	teacher := open(t, "example=ice-cream")
	teacher.press("Forward", "File", "Make a problem set")
	teacher.choose("Tolerance", "within 2%")
	teacher.choose("Tolerance", "within 1%")
	teacher.press("The key, and cells to give")
	teacher.click(`[aria-label^="Give Forward Cold at 1:"]`)
	teacher.press("Settings")
	teacher.choose("Kind", "Homework")
	teacher.press("Try as a student")
	teacher.paste("Forward Cold at 2", "0.069")
	teacher.press("Back to writing", "Give to students…")
	address := teacher.value("Link")
	teacher.keys("Escape")

	student := newTab(t)
	student.visit(address)
	student.signIn("Ann Lee")
	student.see(".answer-card", "This is homework")
	student.hides("0.069", "0.0404", ">Check<", ">Hint<", "New numbers", "Mark a class")
	student.holds("Forward Cold at 1", "0.02")
	for k, entry := range []string{"0.8*0.4", "", "0.0404", "0.064", "0.0225", "0.00482"} {
		if entry != "" {
			student.paste(forwardCells[k], entry)
		}
	}
	student.press("Hand in")
	student.see("#dialog", "Still blank or unreadable: 1 cell")
	student.holds("Student ID", "Ann Lee")
	file := student.saves("Save the hand-in", ".json", "Ann Lee", "0.8*0.4")
	student.see(named("Hand-in link"))
	handInLink := "#" + link(bytes.Replace(file, []byte("Ann Lee"), []byte("=SUM(A1)"), 1))

	teacher.press("Mark a class")
	teacher.drop(teacher.file("ann.json", file), teacher.file("again.json", file), teacher.file("cut.json", file[:90]),
		teacher.file("bo.json", bytes.Replace(bytes.Replace(file, []byte("Ann Lee"), []byte("Bo"), 1), []byte("0.8*0.4"), []byte("0.8"), 1)))
	teacher.see(".problems", "cut.json", "damaged")
	teacher.see("#gradebook", "2 attempts")
	teacher.paste("Hand-in links", handInLink)
	teacher.press("Add links")
	teacher.see("#gradebook", "Ann Lee", "Bo", "=SUM(A1)", "66.7")
	teacher.turnToItem("1")
	teacher.see(".main", "3 students took the largest way in", "3 wrong (100%)", "1 wrong (33%)", "3 blank")
	teacher.seeNo(".main", "(0%)")
	teacher.returns("Save the marks alone", "'=SUM(A1),4,6,", "Ann Lee,4,6,")
	teacher.press("Bo")
	teacher.holds("Forward Hot at 1", "0.8")
	teacher.see(".main", "key 0.32", "leaves out")
	teacher.screenshot("exercise-script")
	teacher.press("Workbench", "Exercises", "Ice cream")
	teacher.see("#gradebook", "Ann Lee")
	teacher.resize(1366, 900)
	teacher.screenshot("exercise-class")

	teacher.press("File", "Export and print…")
	teacher.fill("Variants", "4")
	teacher.saves("Moodle questions as XML", ".xml", "{1:NUMERICAL:=0.069:", "variant 4")
	teacher.prints("Print Keys", func() {
		teacher.count(".document h1", 4)
		teacher.see(".document", "0.069")
	})
	teacher.resize(390, 1700)
	teacher.screenshot("exercise-class-phone")
	teacher.until(`document.documentElement.scrollWidth <= 390`)
}

func TestPractice(t *testing.T) {
	t.Parallel()
	p := open(t, "")
	p.press("Exercises")
	p.see(".ladder", "0 of 18 done")
	p.press("Ice cream: forward")
	p.see(".answer-card")
	p.hides("0.32", "0.0404", "0.069", "0.0235", "0.02856")

	p.answer("0.8*")
	p.press("Check")
	p.see("feedback", "It was not marked")
	p.seeNo(".answer-card", "Attempt")
	p.holds("Forward Hot at 1", "0.8*")

	p.answer("32%", "1/50", "0,0404", "0.064", "0.0225", "0.00482")
	p.see(".answer-card", "read as 0.32")
	p.press("Check")
	p.see(".tally", "Attempt 1 · 3 correct · 1 wrong · 2 carried")
	p.see("feedback", "ways into Cold", "carried")
	p.see("#own-trellis", "0.064 ✗")
	p.screenshot("exercise")
	for _, rung := range []string{"Forward Cold at 2 uses", "Forward Cold at 2 uses", "The next hint is the answer"} {
		p.press("Hint")
		p.see(".answer-card", rung)
		p.hides("0.069")
	}
	p.press("Hint")
	p.see(".answer-card", "Forward Cold at 2 is 0.069")
	p.resize(390, 1500)
	p.screenshot("exercise-phone")
	p.until(`document.documentElement.scrollWidth <= 390`)
	p.resize(1366, 768)

	p.reload()
	p.holds("Forward Cold at 1", "1/50")
	p.answer("0.32", "0.02", "0.0404", "0.069", "0.0235", "0.005066")
	p.click("#answer-likelihood input")
	p.write("0.0235+0.005066")
	p.press("Check")
	p.see("feedback", "All correct")
	p.press("File")
	p.prints("Print", func() {
		p.count(".document .blank", 7)
		p.seeNo(".document", "0.069")
	})

	p.press("New numbers")
	p.holds("Forward Hot at 1", "")
	p.answer("0.32", "0.02", "0.0404")
	p.press("Check")
	p.see(".tally", "wrong")
	p.press("Original numbers", "Exercises")
	p.see(".ladder", "1 of 18 done")
	p.reload()
	p.see(".ladder", "1 of 18 done")
}

func TestHintsOnEveryKind(t *testing.T) {
	t.Parallel()
	p := open(t, "example=exercise-story")
	p.see(".answer-card")
	p.hides("Sunny", "Rainy")
	for _, c := range [][3]string{
		{"story", "Transition state 1 to state 2", "is 0.2"},
		{"one-path", "Path probability", "0.001536"},
		{"viterbi", "Pointer Cold at 3", "is Cold"},
		{"counting", "Start Hot", "0.6667"},
		{"backward", "Backward Hot at 3", "Hot at 3 is 1"},
		{"posterior", "Posterior Hot at 3", "0.8226"},
		{"logs", "Viterbi Sunny at 1", "0.713"},
		{"tagging", "Path at 3", "is Verb"},
		{"update", "Start count Hot", "0.9366"},
	} {
		p.part(c[0], func(p *tab) {
			p.follow("example=exercise-" + c[0])
			p.focus(c[1])
			for range 3 {
				p.press("Hint")
				p.hides(c[2])
			}
			p.screenshot("exercise-" + c[0])
			p.press("Hint")
			p.see(".answer-card", c[2])
		})
	}

	const coin = `{"format": "hmmlab/1", "states": ["S"], "symbols": ["H", "T"], "start": [1], "transition": [[1]], "emission": [[0.55, 0.45]], "sequences": [["H"]], `
	p.part("nothing asked", func(p *tab) {
		p.follow(link([]byte(coin + `"exercise": {"tables": ["forward"], "given": [{"table": "forward"}]}}`)))
		p.holds("Forward S at 1", "0.55")
		p.press("Hint", "Check")
	})
	p.part("personal", func(p *tab) {
		p.follow(link([]byte(coin + `"exercise": {"tables": ["forward"], "personal": true}}`)))
		p.signIn("Ann Lee")
		p.see(".answer-card", "Numbers for “Ann Lee”")
		p.hides("0.55")
	})
}

func TestNewNumbersKeepTheOriginalAnswers(t *testing.T) {
	t.Parallel()
	p := open(t, "example=exercise-forward")
	p.answer("0.32")
	p.press("New numbers")
	p.holds("Forward Hot at 1", "")
	p.answer("0.5")
	p.press("New numbers")
	p.reload()
	p.press("Original numbers")
	p.holds("Forward Hot at 1", "0.32")
}
