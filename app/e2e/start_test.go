//go:build !js

package e2e

import (
	"fmt"
	"testing"
)

func TestFromStartHereToAForwardTable(t *testing.T) {
	t.Parallel()
	p := open(t, "")
	p.press("Start here")
	p.see(".reading", "Tomorrow depends on today", "70%")
	p.inView(".guess")
	p.click(".guess .option:nth-child(1) input")
	p.see(".guess", "keep no count", "Not right yet")
	p.inView(".guess .message")
	p.click(".guess .option:nth-child(2) input")
	p.see(".guess", "Markov chain", "Correct")
	p.press("Continue", "Skip", "Continue")
	p.fill("Answer", "0.55*0.7 + 0.45*0.2")
	p.press("Hint")
	p.see(".answer-foot", "Two arrows lead into Hot")
	p.focus("Answer")
	p.keys("Enter")
	p.see("feedback", "Correct")
	p.press("Next chapter")
	p.see("#story svg", "Hot", "Cold", "?")
	p.count(".entry.done", 1)

	p.press("4. All the stories at once: forward", "Skip", "Next ▶")
	p.see("trellis", "0.3", "0.04")
	p.seeNo("trellis", "0.0218")
	p.press("Continue", "Continue", "Skip")
	for day, column := range [][2]string{{"0.6*0.1", "0.24"}, {"0.045", "0.021"}, {"0.01428", "0.00909"}} {
		p.fill(fmt.Sprint("Forward Hot at ", day+1), column[0])
		p.fill(fmt.Sprint("Forward Cold at ", day+1), column[1])
	}
	p.reload()
	p.holds("Forward Hot at 1", "0.6*0.1")
	p.fill("Likelihood", "0.02337")
	p.press("Check")
	p.see("feedback", "All correct")

	p.press("Workbench")
	p.reload()
	p.press("Start here")
	p.see(".reading h1", "a forward table")
	p.count(".entry.done", 2)
	p.press("File", "Clear this chapter’s answers")
	p.count(".entry.done", 1)
}

func TestTheCourseKeepsItsControlsInView(t *testing.T) {
	t.Parallel()
	p := open(t, "page=start&chapter=baum-welch&item=5")
	p.see(".reading h1", "Moves in fractions")
	p.press("Last step")
	p.inView(".picture .formula", ".picture .stepper")
	p.press("Continue")
	p.see(".reading h1", "And again")
	p.inView(".picture .stepper")

	p.follow("page=start&chapter=forward&item=7")
	for _, cell := range []string{"Hot at 1", "Cold at 1", "Hot at 2"} {
		p.fill("Forward "+cell, "0.9")
	}
	p.press("Check", "Hint", "Hint")
	p.inView(".answer-foot .formula", ".answer-foot .primary")

	p.resize(390, 772)
	p.click(named("Forward Cold at 2"))
	p.inView(named("Forward Cold at 2"), ".strip", ".dock > .row", named("Expression"), ".keys")
}

func TestATeacherTakesAChapter(t *testing.T) {
	t.Parallel()
	p := open(t, "example=mood&show=introduction")
	p.see("#bayes-net svg", "π")
	p.press("Open the course", "5. The best story: Viterbi", "Present")
	p.keys("n", "n")
	p.reload()
	p.see(".slide-where", "3 of 6")
	p.clickThrough(6, 6)
	p.keys("Escape")
	p.see(".reading h1", "decode a diary")
	p.press("Use in my course")
	p.see(".entries", "Keep only the winner")
	p.fill("Title", "My own words")
	p.press("Start here")
	p.seeNo(".reading", "My own words")
}

func TestAPhonesBackButtonStaysInTheCourse(t *testing.T) {
	t.Parallel()
	p := open(t, "page=start")
	p.resize(390, 700)
	first := p.text(".reading h1")
	p.click(".turning > button:last-child")
	p.seeNo(".reading h1", first)
	p.travel(-1)
	p.see(".reading h1", first)
}
