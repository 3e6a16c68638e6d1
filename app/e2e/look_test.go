//go:build !js

package e2e

import "testing"

func TestFirstScreen(t *testing.T) {
	t.Parallel()
	p := open(t, "")
	p.see("viterbi-path", "Hot → Cold → Hot")
	p.see("likelihood", "P(O) = 0.028562", "ln P(O) = −3.5557")
	p.screenshot("workbench")
	for _, where := range []string{named("Emission Cold 3"), "trellis", "formula", "viterbi-path", "likelihood", "training-log"} {
		p.until(shown(where) + `[0]?.getBoundingClientRect().bottom <= innerHeight`)
	}
	p.equal("requests to other hosts", `performance.getEntriesByType("resource").map(r => r.name).filter(url => new URL(url).origin != location.origin).join()`, "")

	background := `getComputedStyle(document.querySelector(".card")).backgroundColor`
	light := eval[string](p, background)
	p.prefer("prefers-color-scheme", "dark")
	p.until(background + js(` != %s`, light))
	p.pick(1, 0)
	p.screenshot("dark")

	p.prefer("prefers-color-scheme", "light")
	p.resize(390, 1800)
	p.screenshot("phone")
	p.until(`document.documentElement.scrollWidth <= 390`)
}

func TestASubscriptDoesNotHangFromItsLettersTail(t *testing.T) {
	t.Parallel()
	p := open(t, "example=ice-cream&algorithm=backward")
	p.see("formula", "β")
	// Of the subscripts t in the recurrence, one is under β and one under o.
	p.until(`(feet => feet.length > 1 && Math.max(...feet) - Math.min(...feet) < 1.5)(` + shown(".formula .general msub") +
		`.map(e => e.lastChild.querySelector("mi")).filter(e => e?.textContent == "t").map(e => e.getBoundingClientRect().bottom))`)
	p.press("Forward")
	p.equal("the letter drawn for α", `[...document.querySelector(".formula .line").parentNode.innerText.trim()][0]`, "𝛼")
}

// The limits are what the release showed, counted in the same way. The list of exercises has one more built-in set.
func TestPagesAreNoBusier(t *testing.T) {
	t.Parallel()
	const controls = `[...document.querySelectorAll("button, a, select, summary, input")].filter(e => !e.closest("table, .skip") &&
		e.checkVisibility({opacityProperty: true, visibilityProperty: true}) && e.getBoundingClientRect().top < innerHeight).length`
	p := open(t, "")
	for _, page := range []struct {
		link, has string
		most      int
	}{
		{"page=start", ".guess", 30}, {"page=exercises", ".ladder", 26 + 1}, {"example=exercise-story", ".drawing", 15},
		{"example=rain&show=long-run", "stationary", 23}, {"example=warehouse", "#robot-map", 55}, {"example=ice-cream", "trellis", 41},
	} {
		p.follow(page.link)
		p.see(page.has)
		if n := eval[int](p, controls); n > page.most || n < page.most/2 {
			t.Errorf("%s has %d controls, want at most %d", page.link, n, page.most)
		}
	}
	p.resize(390, 844)
	if height := eval[float64](p, `document.querySelector(".bar").offsetHeight`); height > 50 {
		t.Errorf("on a phone the bar is %v px high", height)
	}
	p.screenshot("first-phone")
	p.press("Tables")
	p.fill("Start Hot", "0.7")
	p.screenshot("first-phone-typed")
	p.press("Undo")
	p.holds("Start Hot", "0.8")
}
