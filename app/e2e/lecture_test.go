//go:build !js

package e2e

import (
	"fmt"
	"testing"
)

// clickThrough presses Page Down until the lecture is at an item, and checks that each press changes the screen.
func (p *tab) clickThrough(item, of int) {
	p.t.Helper()
	const screen = `document.querySelector("main").innerHTML`
	for presses := 0; p.text(".slide-where") != fmt.Sprint(item, " of ", of); presses++ {
		before := eval[string](p, screen)
		if p.keys("PageDown"); presses > 100 {
			p.t.Fatalf("Page Down never reaches item %d", item)
		}
		p.until(screen + js(` != %s`, before))
	}
}

func TestLectureByClicker(t *testing.T) {
	t.Parallel()
	p := open(t, "")
	for _, view := range []string{"ice-cream&algorithm=forward", "want-to-race&algorithm=viterbi", "umbrella&algorithm=filtering", "cola&show=steps"} {
		p.follow("example=" + view)
		p.press("File", "Add this view")
	}
	p.press("+ Text")
	p.fill("Title", "Three questions")
	p.paste("Wording", "- How likely is $O$?\n- Which path is best?\n- Which tables fit?")
	p.press("+ Question", "A probability", "Another model…", "Ice cream")
	p.click(".entries li:first-child button")
	p.press("File", "Share with a colleague…")
	address := p.value("Link")

	p = newTab(t)
	p.resize(1024, 768)
	p.visit(address)
	p.press("Present")
	p.see(".wall-heading", "Forward", "Ice cream")
	p.seeNo("trellis", "0.32")
	p.keys("PageDown", "PageDown")
	p.until(`/[#&]at=2(&|$)/.test(location.hash)`)
	p.reload()
	p.see("trellis", "0.32", "0.02")
	p.seeNo("trellis", "0.069")
	p.screenshot("lecture-view")
	p.readWall("a view in a lecture", 10)
	p.clickThrough(5, 6)
	p.see(".text-slide", "Three questions", "Which path is best?")
	p.screenshot("lecture-text")
	p.keys("PageDown")
	p.holds("Answer", "")
	p.see(".wording .notes", "Work out the chance that day 2 was Hot")
	p.count(".worth", 0)
	p.keys("PageDown")
	p.holds("Answer", "0.396")
	p.screenshot("lecture-question")

	p.keys("o")
	p.screenshot("lecture-outline")
	p.click(".outline-slide li:nth-child(2) button")
	p.see(".slide-where", "2 of 6")
	p.keys("PageUp")
	p.see("trellis", "0.069")
	p.keys("n", "n")
	p.see(".slide-where", "3 of 6")
	p.keys("Escape")
	p.press("File", "Export and print…")
	p.prints("Print Handout", func() { p.see(".document", "Three questions", "want") })
}

func TestARenamedStateStaysInALecturesQuery(t *testing.T) {
	t.Parallel()
	p := open(t, "example=ice-cream&show=ask&query=P(q2=Cold|O)")
	p.press("File", "Add this view")
	p.press("Workbench")
	p.reload()
	p.press("File")
	p.see(":popover-open", "To “Lecture”")
	p.keys("Escape")
	p.travel(-1)
	p.press("Edit it, or choose the view, in the Workbench")
	p.fill("Name of State 2", "Chilly")
	p.press("Exercises")
	p.see(".preview-card", "Chilly")
	p.count(".main .error", 0)
}
