//go:build !js

package e2e

import (
	_ "embed"
	"fmt"
	"strings"
	"testing"
)

//go:embed testdata/wall.js
var walkTheWall string

var projectors = [][2]int64{{1024, 768}, {1920, 1080}}

// readWall steps the view on the wall to its end, and fails with what a class could not read. It looks after each of
// some presses of Page Down, and if those do not reach the end, at four more steps that do.
func (p *tab) readWall(what string, presses int) {
	p.t.Helper()
	if faults := eval[string](p, "("+walkTheWall+js(")(%s)", presses)); faults != "" {
		p.t.Errorf("Present, for %s (see “Adding a view” in docs/architecture.md):\n%s", what, faults)
	}
}

// walk reads the wall of each link on each projector. A few links share a tab, whose life is limited.
func walk(t *testing.T, presses int, links []string) {
	for _, size := range projectors {
		t.Run(fmt.Sprint(size[0]), func(t *testing.T) {
			t.Parallel()
			var p *tab
			opened := 0
			for _, link := range links {
				name := strings.NewReplacer("&", "-", "=", "-").Replace(link)
				t.Run(name, func(part *testing.T) {
					opened++
					if opened%8 == 1 {
						p = open(t, "")
						p.resize(size[0], size[1])
					}
					p := &tab{part, p.ctx}
					p.follow("example=" + link)
					p.present()
					p.readWall(fmt.Sprintf("#example=%s at %d×%d", link, size[0], size[1]), presses)
					p.screenshot(fmt.Sprintf("wall-%s-%d", name, size[0]))
				})
			}
		})
	}
}

func TestPresentFitsTheFirstExamples(t *testing.T) {
	t.Parallel()
	walk(t, 3, []string{"ice-cream", "janet", "rain&step=2"})
}

// present starts Present, unless it is still on.
func (p *tab) present() {
	p.t.Helper()
	if !eval[bool](p, `!!document.querySelector(".presenting")`) {
		p.press("Present")
	}
	p.until(`document.querySelector(".wall[data-tables]") && !document.querySelector(".card.pending")`)
}

func TestPresentShowsControlsAndResultsWhenTheyAreWanted(t *testing.T) {
	t.Parallel()
	p := open(t, "example=want-to-race")
	p.resize(1024, 768)
	p.present()
	opacity := func(where string) string { return js(`getComputedStyle(document.querySelector(%s)).opacity`, where) }
	p.hover("formula")
	p.equal("the toolbar, once the pointer rests", opacity(".toolbar"), "0")
	p.equal("the path, before it is reached", opacity(".result"), "0")
	p.keys("z", "PageDown")
	p.see(stepCaption, "step 4 of") // only PPSS emits “I”
	p.keys("PageDown", "PageDown", "PageDown")
	p.see(stepCaption, "step 10 of")
	p.screenshot("wall")
	p.keys("PageUp")
	p.see(stepCaption, "step 7 of")
	p.keys("End")
	p.equal("the path", opacity(".result"), "1")
	p.hover(".side")
	p.equal("the toolbar", opacity(".toolbar"), "1")
	p.screenshot("wall-controls")
}

func TestClickerInEveryPicture(t *testing.T) {
	t.Parallel()
	p := open(t, "example=ice-cream&show=try")
	p.resize(1024, 768)
	p.present()
	p.pick(0, 1)
	p.keys("PageDown")
	p.see("formula", "Cold → Cold → ?")
	p.keys("PageDown")
	p.see("formula", "Cold → Cold → Hot", "The best")
	p.screenshot("wall-try")
	p.keys("PageUp")
	p.seeNo("formula", "The best")

	p.follow("example=ice-cream&algorithm=forward&show=bayes-net")
	p.present()
	p.keys("PageDown")
	p.see("bayes-net", "Hot: 0.32")
	p.keys("PageDown")
	p.see("bayes-net", "Cold: 0.02")
	p.screenshot("wall-net")

	p.follow("example=gc-rich&show=segments")
	p.present()
	p.seeNo("#segments", "Plain")
	p.keys("PageDown")
	p.see("#segments", "Plain")
	p.seeNo("#segments", "Rich")

	p.follow("example=rain&show=long-run")
	p.present()
	p.see("diagram", "π = ?")
	p.keys("PageDown")
	p.see("diagram", "π = 0.25")

	p.follow("example=ice-cream-diary&algorithm=forward&step=3")
	p.present()
	for _, step := range []int{4, 6, 8} {
		p.keys("PageDown")
		p.see(stepCaption, fmt.Sprintf("step %d of", step))
	}
}

func TestLeavingPresentRestoresThePage(t *testing.T) {
	t.Parallel()
	p := open(t, "example=want-to-race")
	const layout = `[...document.querySelectorAll(".side, .stage, .results")].map(e => e.offsetWidth + "×" + e.offsetHeight).join()`
	p.see("trellis")
	before := eval[string](p, layout)
	p.present()
	p.keys("Escape")
	p.equal("the size of the cards", layout, before)
}
