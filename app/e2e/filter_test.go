//go:build !js

package e2e

import (
	"slices"
	"testing"
)

func TestTheUmbrellaIsTaughtByKeyboardAlone(t *testing.T) {
	t.Parallel()
	p := open(t, "example=umbrella&algorithm=viterbi")
	next := func(steps int) { p.keys(slices.Repeat([]string{"Right"}, steps)...) }
	p.tabTo("Filter")
	p.keys("Enter")
	p.see("trellis", "prior", "predict", "update", "0.818", "0.627", "0.883", "0.653", "÷ 0.55, their sum")
	p.tabTo("Present")
	p.keys("Enter")
	p.seeNo("trellis", "0.5")
	next(3)
	p.see("formula", "Time passes", "0.5")
	next(2)
	p.see("formula", "Weigh the prediction", "0.45")
	p.seeNo("trellis", "0.818")
	next(2)
	p.see("formula", "0.45", "0.55", "0.818")
	p.seeNo("trellis", "0.627")
	next(2)
	p.see("formula", "0.818", "0.182", "0.627")
	p.see(".where", "Predict · step 9 of 16")
	p.count(".model-grid .lit", 2)
	p.screenshot("filter-present")
	p.seeNo("trellis", "0.883")
	next(4)
	p.see("formula", "Divide by the sum", "0.883")
}

func TestFilter(t *testing.T) {
	t.Parallel()
	p := open(t, "example=umbrella&algorithm=filtering&at=9&notation=berkeley")
	p.part("every number explains itself", func(p *tab) {
		p.see("formula", "B′", "0.627")
		p.screenshot("filter")
		p.pick(2, 2)
		p.see("formula", "how well Rain explains Umbrella", "0.45")
		p.keys("Down", "Down")
		p.see("formula", "Their sum is the chance of seeing Umbrella on day 1", "0.55")
	})
	p.part("a link keeps its step", func(p *tab) {
		p.press("Next ▶")
		p.until(`location.hash.includes("at=10")`)
		p.reload()
		p.see(".where", "step 10 of 16")
	})
	p.part("export", func(p *tab) {
		p.press("File", "Export and print…")
		p.see("dialog[open]", "The picture on show")
		p.saves("Tables as CSV", ".csv", "0.627272")
		p.keys("Escape")
	})
	p.part("a released link", func(p *tab) {
		p.follow("example=ice-cream&algorithm=filtering&step=4&notation=thrun")
		p.see("formula", "η", "the chance of Hot on day 2")
		p.press("Pseudocode")
		p.see(".pseudocode [aria-current]", "bel")
		p.screenshot("filter-thrun")
		p.press("Pseudocode")
	})
	p.part("columns that sum to 1", func(p *tab) {
		p.press("Numbers: figures and notation")
		p.tick("Tables with columns that sum to 1")
		p.keys("Escape")
		p.see(".tables", "from column to row")
		p.focus("Transition Hot to Hot")
		p.keys("Down")
		p.focusIs("Transition Hot to Cold")
		p.fill("Transition Hot to Cold", "0.6")
		p.screenshot("filter-columns")
		p.press("Normalise Transition, row Hot")
		p.holds("Transition Hot to Cold", "0.5")
		p.pasteInto("Transition Hot to Hot", "0.9\t0.2\n0.1\t0.8")
		p.holds("Transition Hot to Cold", "0.1")
	})
	p.part("a long sequence", func(p *tab) {
		p.follow("example=casino-coin&algorithm=filtering")
		p.see("#belief-chart svg", "Fair", "Biased")
		p.see(".tables", "from column to row") // the choice outlives the lesson
		p.press("With posterior")
		p.see("#posterior-chart svg", "Posterior")
		p.screenshot("filter-chart")
		p.press("Next ▶")
		p.see("trellis", "prior", "0.5")
		p.press("Last step")
		p.screenshot("filter-long")
	})
	p.part("the exercise", func(p *tab) {
		p.follow("example=exercise-filtering")
		p.fill("Predicted Rain at 1", "0.4")
		p.fill("Weighted Rain at 1", "0.36")
		p.fill("Weighted Dry at 1", "0.15")
		p.fill("Filtered Rain at 1", "0.36")
		p.press("Check")
		p.screenshot("filter-exercise")
		p.see("feedback", "divided by the sum")
	})
	p.part("phone", func(p *tab) {
		p.resize(390, 1400)
		p.follow("example=umbrella&algorithm=filtering&at=7")
		p.see("trellis", "0.45", "0.818")
		p.screenshot("filter-phone")
	})
}
