//go:build !js

package e2e

import "testing"

func TestStepsWithNothingSeen(t *testing.T) {
	t.Parallel()
	p := open(t, "")
	p.part("a gap", func(p *tab) {
		p.follow("example=ice-cream&algorithm=forward")
		p.fill("Observations", "3 NA ? 1")
		p.press("Take “NA” as missing")
		p.holds("Observations", "3 ? ? 1")
		p.see("likelihood", "P(O) = 0.113294")
		p.seeNo("trellis", "forecast")
		p.pick(1, 0)
		p.see("formula", "Nothing was seen on day 2")
		p.screenshot("gap")
	})
	p.part("a prior and a forecast", func(p *tab) {
		p.follow("example=forecast&algorithm=forward")
		p.see("trellis", "t = 0", "prior", "forecast")
		p.pick(3, 0)
		p.see("formula", "the forecast: 65.3%")
		p.screenshot("forecast")
		p.press("Posterior")
		p.see("trellis", "t = 0", "0.653")
		p.seeNo("trellis", "prior")
		p.press("Forward")
		p.more(func() { p.tick("A prior at time 0") })
		p.seeNo("trellis", "t = 0")
		p.more(func() { p.tick("A prior at time 0") })
		p.see("trellis", "t = 0")
		p.pick(3, 1)
		p.resize(390, 800)
		p.hover("formula")
		p.see("formula", "the forecast: 34.7%")
		p.screenshot("forecast-phone")
		p.resize(1366, 768)
	})
	p.part("N in DNA", func(p *tab) {
		p.follow("example=gc-rich&algorithm=viterbi")
		p.drop(p.file("read.fa", []byte(">one\nGNNNNC\n")))
		p.see("#dialog", "G ? ? ? ? C", "4 missing values")
		p.screenshot("missing-bases")
		p.press("Use it")
		p.holds("Observations", "G ? ? ? ? C")
	})
}
