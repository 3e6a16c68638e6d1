//go:build !js

package e2e

import (
	"fmt"
	"testing"

	"github.com/chromedp/cdproto/emulation"
	"github.com/chromedp/chromedp"
)

func onBoard(id string) string { return fmt.Sprintf(`.board [data-pick=%q] text`, id) }

func (p *tab) spotOnBoard(id string) (x, y float64) {
	p.t.Helper()
	return p.aim(id, shown(onBoard(id))+"[0]")
}

// pull drags the mouse from one state to another.
func (p *tab) pull(from, to string) {
	p.t.Helper()
	toX, toY := p.spotOnBoard(to)
	x, y := p.spotOnBoard(from)
	p.drag(x, y, toX, toY)
}

// swipe is pull for a finger.
func (p *tab) swipe(from, to string) {
	p.t.Helper()
	toX, toY := p.spotOnBoard(to)
	x, y := p.spotOnBoard(from)
	p.slide(x, y, toX, toY)
}

func (p *tab) labelArrow(name, text string) {
	p.t.Helper()
	p.focusIs(name)
	p.write(text)
	p.keys("Enter")
}

func TestAChainIsDrawnAndEachWrongArrowIsNamed(t *testing.T) {
	t.Parallel()
	p := open(t, "example=exercise-draw")
	p.see(".board", "no arrow out yet")
	p.count(".model-grid", 0)
	p.pull("0", "1")
	p.labelArrow("Working to Jammed", "1/5")
	p.click(onBoard("0"))
	p.click(onBoard("0"))
	p.labelArrow("Working to Working", "0.8")
	p.see(".board", "arrows out sum to 1")
	p.keys("Right", "Right", "Enter", "Left", "Enter")
	p.labelArrow("Jammed to Working", "p")
	p.pull("2", "1")
	p.focusIs("Scrap to Jammed")
	p.write("1-p")
	p.screenshot("drawing-typing")
	p.pull("0", "2")
	p.press("Check")
	p.see("feedback", "Arrow Working to Scrap: It is extra", "Jammed to Scrap: Yours is reversed", "It is missing")
	p.screenshot("drawing-checked")

	p.click(onBoard("0-2"))
	p.press("Remove the arrow")
	p.count(onBoard("0-2"), 0)
	p.keys("Ctrl+z")
	p.count(onBoard("0-2"), 1)
	p.reload()
	p.press("Table")
	p.holds("Arrow Jammed to Working", "p")
	p.fill("Arrow Working to Scrap", "0")
	p.fill("Arrow Scrap to Jammed", "0")
	p.fill("Arrow Jammed to Scrap", "1-p")
	p.fill("Arrow Scrap to Scrap", "1")
	p.press("Diagram", "Check")
	p.see("feedback", "All correct")
	p.screenshot("drawing-right")
}

func TestAChainIsDrawnByTouch(t *testing.T) {
	t.Parallel()
	p := open(t, "example=exercise-draw")
	p.resize(390, 844)
	call(p, emulation.SetTouchEmulationEnabled, emulation.SetTouchEmulationEnabledParams{Enabled: true})
	p.swipe("0", "1")
	p.labelArrow("Working to Jammed", "0.2")
	p.tap(onBoard("1"))
	p.tap(onBoard("0"))
	p.labelArrow("Jammed to Working", "p")
	p.tap(onBoard("0"))
	p.tap(onBoard("0"))
	p.labelArrow("Working to Working", "0.8")
	p.tap(onBoard("1-0"))
	p.holds("Jammed to Working", "p")
	p.until(shown(".board-label") + `[0].getBoundingClientRect().bottom <= ` + shown(".board .canvas") + `[0].getBoundingClientRect().top`)
	p.screenshot("drawing-phone")
}

func TestAStoryIsAnsweredByDrawing(t *testing.T) {
	t.Parallel()
	p := open(t, "example=exercise-story")
	p.press("Present")
	p.see(".told", "The first day is sunny")
	p.keys("Escape")
	p.press("Draw it")
	p.inView(".told", ".board-area")
	for name, text := range map[string]string{
		"State 1": "Rainy", "State 2": "Sunny", "Symbol 1": "happy", "Symbol 2": "grumpy",
	} {
		p.fill(name, text)
	}
	nodes := []string{"Rainy", "Sunny", "Start", "happy", "grumpy"}
	for _, arrow := range []struct {
		from, to int
		label    string
	}{
		{2, 0, "0.3"}, {2, 1, "0.7"}, {0, 0, "0.6"}, {0, 1, "0.4"}, {1, 0, "0.2"}, {1, 1, "0.8"},
		{0, 3, "0.3"}, {0, 4, "0.7"}, {1, 3, "0.9"}, {1, 4, "0.1"},
	} {
		p.click(onBoard(fmt.Sprint(arrow.from)))
		p.click(onBoard(fmt.Sprint(arrow.to)))
		p.labelArrow(nodes[arrow.from]+" to "+nodes[arrow.to], arrow.label)
	}
	p.press("Check")
	p.see("feedback", "All correct")
	p.screenshot("drawing-story")
	p.see(".save-state", "Saved")
	p.reload()
	p.see(".board", "Rainy", "0.9")
	p.press("Draw it")
	p.reload()
	p.see(".told")
	p.count(".board", 0)
}

func TestALessonsArrowsAreDrawnInItsDiagram(t *testing.T) {
	t.Parallel()
	p := open(t, "example=exercise-chain-steps")
	p.upload(p.file("cola.json", []byte(`{"format": "hmmlab/1", "states": ["Coke", "Pepsi"], "start": [1, 0],
		"transition": [[0.9, 0.1], [0, 1]]}`)))
	p.see(".board", "Pepsi")
	p.pull("1", "0")
	p.focusIs("Pepsi to Coke")
	p.write("1/")
	p.holds("Transition Pepsi to Coke", "1") // the last that could be read
	p.write("4")
	p.holds("Transition Pepsi to Coke", "1/4")
	p.screenshot("drawing-lesson")
	p.keys("Enter", "Ctrl+z")
	p.holds("Transition Pepsi to Coke", "0")
	p.click(onBoard("0-1"))
	p.press("Remove the arrow")
	p.holds("Transition Coke to Pepsi", "0")

	corner := eval[[]float64](p, `(b => [b.x + b.width / 2, b.y + b.height * 0.8])(
		document.querySelector(".board svg").getBoundingClientRect())`)
	for count := 1; count <= 2; count++ {
		p.must(chromedp.Do(p.ctx, chromedp.MouseClickXY(corner[0], corner[1], chromedp.ClickCount(count))))
	}
	p.holds("Transition S3 to S3", "1")
	p.pull("0", "2")
	p.labelArrow("Coke to S3", "0.1")
	p.holds("Transition Coke to S3", "0.1")
	p.screenshot("drawing-added")

	p.follow("show=diagram&example=janet")
	p.pull("0", "1")
	p.count(".board-label", 1)
	p.screenshot("drawing-workbench")
}

const setWithADrawing = `{"format": "hmmlab-unit/1", "id": "drawn", "title": "Sheet 3", "homework": %t,
	"models": {"printer": {"format": "hmmlab/1", "letters": {"p": 0.7}, "states": ["Working", "Jammed", "Scrap"],
		"start": [1, 0, 0], "transition": [["4/5", "1/5", 0], ["p", 0, "1-p"], [0, 0, 1]]}},
	"items": [
		{"id": "1", "text": "A printer jams.", "model": "printer", "points": 5, "ask": {"tables": ["diagram"]}},
		{"id": "2", "from": "1", "points": 1, "ask": {"query": "P(q1=Scrap | q0=Working)"}}]}`

func TestADrawingIsHandedInAndBuiltOn(t *testing.T) {
	t.Parallel()
	teacher := open(t, "")
	teacher.upload(teacher.file("set.json", fmt.Appendf(nil, setWithADrawing, true)))
	teacher.press("Give to students…")
	student := newTab(t)
	student.visit(teacher.value("Link"))
	teacher.keys("Escape")
	student.fill("Student ID", "s1")
	student.keys("Enter")
	student.pull("0", "2")
	student.labelArrow("Working to Scrap", "1")
	student.pull("1", "0")
	student.labelArrow("Jammed to Working", "p")
	student.click(onBoard("2"))
	student.click(onBoard("2"))
	student.labelArrow("Scrap to Scrap", "1")
	student.see(".entries", "3 arrows")
	student.seeNo(".shell", "4/5")
	student.screenshot("drawing-homework")
	student.press("Next question")
	student.see(".shell", "Your tables from")
	student.seeNo(".shell", "4/5")
	student.fill("Answer", "1")
	student.prints("Print", func() {
		student.count(".document svg", 1)
		student.seeNo(".document", "4/5")
		student.screenshot("drawing-print")
	})
	student.press("Hand in")
	student.seeNo("#dialog", "Still blank")
	file := student.saves("Save the hand-in", ".json", `"student": "s1"`)

	teacher.drop(teacher.file("s1.json", file))
	teacher.see("#gradebook", "s1", "33.3") // two right arrows less one extra, and a carried answer, of 6
	teacher.turnToItem("1")
	teacher.see(".main", "left out an arrow", "drew an arrow for a move that cannot happen")
	teacher.screenshot("drawing-class")
	teacher.click(".mistake button")
	teacher.see(".showing .board", "missing", "✓ 1")
	teacher.screenshot("drawing-shown")
	teacher.press("Leave Present")
	teacher.click(".entry.whole")
	teacher.press("s1")
	teacher.turnToItem("1")
	teacher.see("#drawn", "missing")
	teacher.screenshot("drawing-script")
}

func TestADrawingIsUncoveredInALecture(t *testing.T) {
	t.Parallel()
	p := open(t, "")
	p.upload(p.file("set.json", fmt.Appendf(nil, setWithADrawing, false)))
	p.holds("Title of the problem set", "Sheet 3")
	p.press("Present")
	p.see("#drawn", "Scrap")
	p.seeNo(".shell", "4/5")
	p.keys("PageDown")
	p.see("#drawn", "4/5", "1-p")
	p.screenshot("drawing-slide")
}

const setInParts = `{"format": "hmmlab-unit/1", "id": "parts", "title": "Sheet 4",
	"models": {"printer": {"format": "hmmlab/1", "letters": {"p": 0.7}, "states": ["Working", "Jammed", "Scrap"],
		"start": [1, 0, 0], "transition": [["4/5", "1/5", 0], ["p", 0, "1-p"], [0, 0, 1]]}},
	"items": [
		{"id": "1", "stem": true, "text": "A printer jams on one day in five.", "model": "printer"},
		{"id": "1a", "model": "printer", "ask": {"tables": ["diagram"]}},
		{"id": "1b", "model": "printer", "ask": {"tables": ["classes"]}},
		{"id": "1c", "model": "printer", "ask": {"query": "P(q2=Scrap | q0=Working)"}}]}`

func TestLaterPartsKeepTheDrawingBack(t *testing.T) {
	t.Parallel()
	p := open(t, "")
	p.upload(p.file("set.json", []byte(setInParts)))
	p.see(`.entry[data-item="1"]`, "5 points")
	p.see(".summary", "questions · 9 points")
	p.press("Try as a student")
	p.seeNo(".entries", "5 points") // one for each arrow
	for _, part := range []string{"b", "c"} {
		p.press("Next question")
		p.see(".shell", "those that you draw in question 1a")
		p.seeNo(".shell", "4/5")
		p.screenshot("drawing-part-" + part)
	}
}
