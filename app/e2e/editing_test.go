//go:build !js

package e2e

import (
	"fmt"
	"strings"
	"testing"

	"hmmlab/hmmcore/lesson"
)

const (
	errorMessage = ".message.error"
	// The ice-cream example's likelihood for 3 1 3.
	iceCream = "P(O) = 0.028562"
)

func TestModelTypedFromScratch(t *testing.T) {
	t.Parallel()
	p := open(t, "")
	p.press("File", "New")
	p.see(".stage", "Type some observations")
	p.press("+ Symbol")
	p.focusIs("Name of Symbol 3")
	p.write("3")
	for _, cell := range [][2]string{
		{"Name of State 1", "Cold"}, {"Name of State 2", "Hot"}, {"Name of Symbol 1", "1"}, {"Name of Symbol 2", "2"},
		{"Transition Cold to Cold", ".8"}, {"Transition Cold to Hot", ".1"}, {"Transition Hot to Cold", ".1"}, {"Transition Hot to Hot", ".8"},
		{"Emission Cold 1", ".7"}, {"Emission Cold 2", "1/5"}, {"Emission Cold 3", ".1"},
		{"Emission Hot 1", ".1"}, {"Emission Hot 2", "20%"}, {"Emission Hot 3", ".7"},
	} {
		p.fill(cell[0], cell[1])
	}
	p.press("More")
	p.tick("End probabilities")
	p.keys("Escape")
	p.fill("End Cold", ".1")
	p.fill("End Hot", ".1")
	p.fill("Observations", "233232322313311121113121112332322")
	solved := func(p *tab) {
		t.Helper()
		want := p.solution("ice-cream-diary")
		p.see("viterbi-path", strings.Join(want.Path[:26], " → ")) // day 27 is a tie
		p.see("likelihood", logText(want.LogLikelihood))
		p.holds("Emission Cold 2", "1/5")
	}
	solved(p)
	p.see(named("Viterbi path"), "tied")
	for k, want := range p.trainingLog("ice-cream-diary")[:4] {
		p.see(fmt.Sprintf("#log_%d_1", k), logText(want))
		p.press("Step")
	}
	p.see("#log_1_2", "4.8")
	p.see("training-log", "4 updates so far")

	p.reload()
	solved(p)
	p.press("Share")
	p.see("#dialog", "only on your own computer")
	student := newTab(t)
	student.visit(p.value("Link"))
	solved(student)
}

func TestTables(t *testing.T) {
	t.Parallel()
	p := open(t, "example=ice-cream")
	p.part("spellings", func(p *tab) {
		p.fill("Observations", "3")
		for _, quarter := range []string{"0.25", ".25", "1/4", "25%", "0,25", "2.5e-1"} {
			p.fill("Start Hot", "0")
			p.see("likelihood", "P(O) = 0.02ln")
			p.fill("Start Hot", quarter)
			p.see("likelihood", "P(O) = 0.12ln") // 0.25 × 0.4 + 0.2 × 0.1
			p.keys("Tab")
			p.holds("Start Hot", quarter)
		}
	})
	p.part("normalise", func(p *tab) {
		p.fill("Start Hot", "0.6")
		p.see(".message.warning", "Start", "0.8")
		p.see("training-log", "renormalise")
		p.press("Normalise Start")
		p.see("likelihood", "P(O) = 0.325ln") // 0.75 × 0.4 + 0.25 × 0.1
		p.count(".message.warning", 0)
	})
	p.part("caret", func(p *tab) {
		p.fill("Transition Hot to Hot", "0.19")
		p.keys("Left")
		p.write("234")
		p.holds("Transition Hot to Hot", "0.12349")
		p.fill("Observations", "3 3")
		p.keys("Left")
		p.write("1 2 ")
		p.holds("Observations", "3 1 2 3")
	})
	p.part("spreadsheet keys", func(p *tab) {
		p.focus("Emission Hot 1")
		for _, move := range [][2]string{
			{"Right", "Hot 2"}, {"Down", "Cold 2"}, {"Left", "Cold 1"}, {"Up", "Hot 1"},
			{"Enter", "Cold 1"}, {"Shift+Enter", "Hot 1"}, {"Tab", "Hot 2"},
		} {
			p.keys(move[0])
			p.focusIs("Emission " + move[1])
		}
		p.write("0.9")
		p.holds("Emission Hot 2", "0.9")
		p.keys("Escape")
		p.holds("Emission Hot 2", "0.4")
	})
}

func TestReshapingAndUndo(t *testing.T) {
	t.Parallel()
	p := open(t, "example=ice-cream")
	p.press("+ State")
	p.focusIs("Name of State 3")
	p.write("Hot")
	p.see(errorMessage, "Hot")
	p.write("ter")
	p.holds("Start Hotter", "0")
	p.see("likelihood", iceCream)
	p.fill("Name of Symbol 3", "many")
	p.holds("Observations", "many 1 many")
	p.hover(named("Name of Symbol 2"))
	p.press("Remove Symbol 2")
	p.holds("Emission Cold many", "0.1")
	p.see("likelihood", iceCream)
	p.hover(named("Name of State 1"))
	p.press("Remove State Hot")
	p.count(named("Start Hot"), 0)
	p.holds("Emission Cold 1", "0.5")
	p.see("viterbi-path", "Cold → Cold → Cold")

	p.press("Undo")
	p.holds("Transition Hot to Cold", "0.4")
	p.keys("Ctrl+z")
	p.holds("Emission Hot 2", "0.4")
	p.keys("Ctrl+z")
	p.holds("Observations", "3 1 3")
	p.keys("Ctrl+y")
	p.holds("Observations", "many 1 many")
	p.press("Redo")
	p.count(named("Emission Hot 2"), 0)

	p.fill("Emission Hot 1", "0.123")
	p.keys("Ctrl+z")
	p.holds("Emission Hot 1", "0.2")
}

func TestBadCellDimsResults(t *testing.T) {
	t.Parallel()
	p := open(t, "example=ice-cream")
	opacity := `getComputedStyle(document.querySelector("[data-testid=likelihood]")).opacity`
	for _, bad := range []string{"most", "-0.1", "1.5", "1/0", strings.Repeat("x", 500)} {
		p.paste("Transition Hot to Cold", bad)
		p.see(errorMessage, "Transition, row Hot, column Cold", bad[:min(len(bad), 10)])
		p.seeNo(errorMessage, strings.Repeat("x", 100))
		p.see(named("Transition Hot to Cold") + "[aria-invalid=true]")
		p.see("likelihood", iceCream)
		p.until(opacity + " < 0.7")
		p.seeNo(".page", "NaN")
	}
	p.screenshot("bad-cell")
	p.fill("Transition Hot to Cold", "0.4")
	p.count(errorMessage, 0)
	p.until(opacity + " == 1")
}

func TestObservations(t *testing.T) {
	t.Parallel()
	p := open(t, "example=ice-cream")
	for _, text := range []string{"3,1,3", "313", " 3,  1 3 "} {
		p.fill("Observations", "3")
		p.see("likelihood", "P(O) = 0.34ln")
		p.fill("Observations", text)
		p.see("likelihood", iceCream)
		p.holds("Observations", text)
	}
	p.fill("Observations", "3 7 3")
	p.see(errorMessage, "“7”", "2")
	p.press("Add “7” as a symbol")
	p.holds("Emission Hot 7", "0")
	p.see("viterbi-path", "No path", "7")
	p.see("likelihood", "P(O) = 0ln")
	p.seeNo(".page", "NaN")

	p.fill("Name of Symbol 3", "Lots")
	p.fill("Observations", "lots 1 LOTS")
	p.see("likelihood", iceCream)
	p.press("+ Sequence")
	p.holds("Observations", "")
	p.write("1")
	p.see("likelihood", "P(O) = 0.26ln")
	p.click(".observations .tab")
	p.see("likelihood", iceCream)
	p.press("Remove sequence 1")
	p.holds("Observations", "1")
}

func TestVeryLargeLessonCatchesUpWithTyping(t *testing.T) {
	t.Parallel()
	p := open(t, sized(30, 3, 20_000))
	p.see("likelihood", "ln P(O) = −")
	before := p.text("likelihood")
	p.fill("Start S0", "0.9")
	p.fill("Transition S0 to S0", "0.9")
	p.holds("Start S0", "0.9")
	p.count(".stale", 0)
	typed := p.text("likelihood")
	p.reload()
	if p.see("likelihood", typed); typed == before {
		t.Errorf("the likelihood is still %s", before)
	}
}

func TestShortRowsMayBeAnExcerpt(t *testing.T) {
	t.Parallel()
	p := open(t, "example=ice-cream")
	p.fill("Emission Hot 3", "0.1")
	p.fill("Emission Cold 1", "0.9")
	p.see(".side", "Normalise all")
	p.seeNo(".side", "This is an excerpt")
	p.fill("Emission Cold 1", "0.1")
	p.press("This is an excerpt")
	p.seeNo(".side", "Normalise")
	p.holds("Emission Hot 3", "0.1")
}

func TestALargeTableKeepsStillUntilAClickIsOver(t *testing.T) {
	t.Parallel()
	p := open(t, "example=cola")
	p.resize(1920, 1080)
	p.followLesson(chainOf(5, func(_, _ int) lesson.Number { return "0.2" }), "")
	lastColumn := shown(named("Transition S5 to S5")) + `[0].getBoundingClientRect().left`
	p.holds("Transition S5 to S5", "0.2")
	before := eval[float64](p, lastColumn)
	p.fill("Transition S1 to S1", "0.6000000000000000000000000")
	p.see(".side", "Normalise")
	if after := eval[float64](p, lastColumn); after != before {
		t.Errorf("the last column went from %v to %v", before, after)
	}
	p.click(".model-grid .tail button")
	p.holds("Transition S1 to S2", "1/7")
	p.fill("Transition S1 to S1", "0.6000000000000000000000000")
	p.click(named("Transition S2 to S2"))
	p.until(lastColumn + js(` > %s + 50`, before))
}

func TestAVeryLongSequenceIsEditedInParts(t *testing.T) {
	t.Parallel()
	p := open(t, "example=ice-cream")
	p.fill("Observations", "")
	p.pasteHere(strings.Repeat("3 1 2 ", 40_000))
	p.see(".observations", "part 1 of 3")
	p.see(".where", "360,001")
	p.press("Later part")
	p.focus("Observations")
	p.keys("End")
	p.write(" 1")
	p.see(".where", "360,004")
	p.screenshot("parts")
	p.keys("Ctrl+z", "Ctrl+z")
	p.seeNo(".observations", "part")
}
