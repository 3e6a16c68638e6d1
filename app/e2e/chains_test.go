//go:build !js

package e2e

import "testing"

func TestCola(t *testing.T) {
	t.Parallel()
	p := open(t, "")
	p.press("Markov chains")
	p.see("stationary", "0.6667", "0.3333")
	p.see("structure", "irreducible")
	p.press("Last step")
	p.see(".stepper", "10,000 visits")
	p.until(`Math.abs(parseFloat(document.querySelector('#visits [data-cell="0,1"]').textContent) - 2/3) < 0.04`)

	p.press("After n steps", "From Pepsi to Coke: 0.34")
	p.see("formula", "0.2", "0.9", "0.8", "0.34")
	p.fill("n", "3")
	p.see("#power", "0.219", "0.6438")
	p.reload()
	p.see("#power", "0.6438")
	p.fill("n", "1,000,000")
	p.see("#power", "0.6667")

	p.press("A path")
	p.fill("Path", "pepsi coke Coke")
	p.see("formula", "0.4 × 0.2 × 0.9 = 0.072")
	p.fill("Transition Pepsi to Pepsi", "0.3")
	p.see("stationary", "row Pepsi sums to 0.5")
	p.keys("Ctrl+z")

	p.press("Hide the states", "More", "Start from the stationary distribution")
	p.holds("Start Coke", "2/3")
	p.see("likelihood", "P(O) = 0.")
}

func TestChainExamples(t *testing.T) {
	t.Parallel()
	p := open(t, "example=gambler")
	p.see("expected", "0.9908", "454.14")
	p.count("heat-map", 1)
	p.fill("p", "0.5")
	p.see("expected", "Ends in $100: 0.1", "900 steps")

	p.follow("example=period-two")
	p.see("stationary", "never settles")
	p.follow("example=two-traps")
	p.see("stationary", "depends on the start")
	p.follow("example=well-ill-dead&step=2")
	p.see("expected", "Cost 585 over 2 years", "Utility 1.91")

	p.follow("example=trigram-text")
	p.fill("Sentence", "The dog saw the cat")
	p.see("formula", "4/4 × 2/4 × 1/3 × 1/1 × 1/1 × 1/3")
	p.fill("Sentence", "the mat")
	p.see("formula", "P = 0", "mat")

	p.follow("example=exercise-chain-steps")
	p.fill("Distribution Coke after 1", "0.6*0.9 + 0.4*0.1")
	p.fill("Distribution Pepsi after 1", "0.38")
	p.fill("Distribution Coke after 2", "0.58*0.9 + 0.38*0.2")
	p.press("Check", "Hint", "Hint", "Hint")
	p.see("feedback", "Here you need the chance of moving from Pepsi to Coke", "carried")
	p.follow("example=exercise-stationary")
	p.fill("Stationary Rain", "1/4")
	p.press("Check", "New numbers", "Show this step")
	p.see("formula", "2-step matrix Rain to Rain is")
}

func TestChainWithoutAStart(t *testing.T) {
	t.Parallel()
	p := open(t, "example=cola&step=2")
	p.screenshot("chain-first")
	p.more(func() { p.tick("Start probabilities") })
	p.count(named("Start Coke"), 0)
	p.choose("Start in", "Pepsi")
	p.press("Next ▶")
	p.see(".trail", "Pepsi")
	p.screenshot("no-start-walk")
	p.press("After n steps")
	p.count("#power tbody tr", 2)
	p.reload()
	p.see(".powers", "from Pepsi")
	p.press("A path")
	p.fill("Path", "pepsi coke Coke")
	p.see("formula", "it starts in Pepsi", "0.2 × 0.9 = 0.18")
	p.more(func() { p.tick("Start probabilities") })
	p.holds("Start Coke", "0.6")
	p.keys("Ctrl+z")
	p.count(named("Start Coke"), 0)
}

func TestRoundedRowsDoNotLeakOverManySteps(t *testing.T) {
	t.Parallel()
	p := open(t, link([]byte(`{"format": "hmmlab/1", "states": ["A", "B", "C"], "start": [1, 0, 0],
		"transition": [[0.333, 0.333, 0.333], [0.333, 0.333, 0.333], [0.333, 0.333, 0.333]]}`))+"&show=steps&step=1000")
	p.see(".side", "taken as rounded")
	p.see(".main .card", "0.3333")
	p.seeNo(".main", "0.1226")
	p.screenshot("chain-rounded")
}
