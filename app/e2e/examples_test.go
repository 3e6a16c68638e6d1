//go:build !js

package e2e

import "testing"

func TestExamplesOpenAtTheirPoint(t *testing.T) {
	t.Parallel()
	p := open(t, "")
	p.press("Examples", "A local optimum")
	p.see(".stage", "ln P(O) from each seed", "−13.86", "−17.11")
	p.press("Viterbi")
	p.reload()
	p.see(`.stage .tab[aria-pressed="true"]`, "Viterbi")
	for name, says := range map[string]string{
		"unfair-coin":  "At p = 0.8, P(q₆ = Loaded | O)",
		"sticky-chain": "P(q₃₀ = Rain) = 0.4.", // (1−b)/(2−a−b)
		"greedy-fails": "Transition Y to X is 0",
		"tied":         "0.691tied",
	} {
		p.follow("example=" + name)
		p.see(".stage", says)
	}
}

func TestTheGalleryIsSearchedAndMenusTakeArrows(t *testing.T) {
	t.Parallel()
	p := open(t, "")
	p.press("Examples")
	p.fill("Search the examples", "zebra crossing")
	p.see(".dialog", "No example has all those words.")
	p.fill("Search the examples", "FORMANTS vowel")
	p.count(".example", 1)
	p.screenshot("gallery-search")
	p.keys("Enter")
	p.press("Viterbi", "Explore")
	p.keys("Up", "Up", "Enter")
	p.see("#densities", "against")
	p.screenshot("vowels")
}

func TestNextExampleShowsProbabilities(t *testing.T) {
	t.Parallel()
	p := open(t, "example=ice-cream")
	p.click(`[popovertarget="numbers"]`)
	p.choose("Numbers", "Scaled")
	p.keys("Escape")
	p.reload()
	p.see(node(1, 1), "0.625")
	p.press("Examples", "Ice cream")
	p.see(node(1, 1), "0.064")
}
