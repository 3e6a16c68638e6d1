//go:build !js

package e2e

import (
	"strings"
	"testing"
)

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

func TestAPatchedFigureIsTheOneDrawnAfresh(t *testing.T) {
	t.Parallel()
	const figures = `[...document.querySelectorAll(".canvas-view")].map(e => e.innerHTML).join()`
	p := open(t, "example=ice-cream")
	p.focus("Transition Hot to Hot")
	p.keys("End")
	p.settle()
	eval[bool](p, `document.querySelector("[data-testid=trellis]").kept = true`)
	p.write("4")
	p.see("trellis", "0.041")
	p.equal("whether the trellis was patched", `String(document.querySelector("[data-testid=trellis]").kept)`, "true")
	p.click("h1")
	p.see(".save-state", "Saved")
	patched := eval[string](p, figures)
	p.reload()
	p.until(figures + js(` == %s`, patched))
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
