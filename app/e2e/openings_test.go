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
		"unfair-coin":  "At p = 0.8, P(q6=Loaded | O)",
		"sticky-chain": "P(q30=Rain) = 0.4.", // (1−b)/(2−a−b)
		"greedy-fails": "Transition Y to X is 0",
		"tied":         "0.691tied",
	} {
		p.follow("example=" + name)
		p.see(".stage", says)
	}
}
