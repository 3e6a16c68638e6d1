//go:build !js

package e2e

import (
	"fmt"
	"testing"
)

func TestPresent(t *testing.T) {
	p := open(t, "example=ice-cream")
	p.press("Present")
	p.until("document.fullscreenElement")
	p.see(stepCaption, "Empty")
	p.seeNo("trellis", "0.32")
	p.see("viterbi-path", "? → ? → ?")
	p.see("likelihood", "P(O) = ?")
	p.seeNo(".page", "3.5557")

	for i, key := range []string{"Right", "Space", "PageDown", "Down"} {
		p.keys(key)
		p.see(stepCaption, fmt.Sprintf("step %d of", i+1))
	}
	p.screenshot("present")
	for i, key := range []string{"Left", "PageUp", "Up"} {
		p.keys(key)
		p.see(stepCaption, fmt.Sprintf("step %d of", 3-i))
	}
	p.keys("End")
	p.see("viterbi-path", "Hot → Cold → Hot")
	p.keys("Left")
	p.see("viterbi-path", "? → Cold → Hot")
	p.see("likelihood", "P(O) = ?")
	p.keys("2", "End")
	p.see("likelihood", iceCream)

	p.keys("Home", "Right")
	p.fill("Emission Hot 3", "0.5")
	p.see(node(0, 0), "0.4")
	p.keys("PageDown") // a clicker, while a cell has the focus
	p.see(stepCaption, "step 2 of")

	p.click("formula")
	p.keys("?")
	p.see("#dialog", "Page Down")
	p.press("Close")
	p.keys("Escape")
	p.see(".brand")
	p.until("!document.fullscreenElement")
}

func TestPresentCoversTheBestPathUntilOneIsTried(t *testing.T) {
	p := open(t, "example=ice-cream")
	p.press("Present", "Explore", "Try a path")
	p.see("formula", "Choose one cell")
	p.seeNo("formula", "Hot → Cold → Hot")
	for column := range 3 {
		p.pick(column, 0)
	}
	p.see("formula", "Hot → Cold → Hot")
}

// labelFaults lists the trellis's labels that overlap another, are cut short, or cross the edge of the figure or window.
// A label wholly outside the figure is only scrolled away. Boxes are trimmed to the height of the ink.
const labelFaults = `(() => {
	const svg = document.querySelector("[data-testid=trellis]"), frame = svg.closest(".canvas-scroll").getBoundingClientRect();
	const [right, bottom] = [Math.min(frame.right, innerWidth), Math.min(frame.bottom, innerHeight)];
	const meet = (a, b) => a.left < b.right - 0.5 && b.left < a.right - 0.5 && a.top < b.bottom && b.top < a.bottom;
	const labels = [...svg.querySelectorAll("text")].map(e => {
		const r = e.getBoundingClientRect(), trim = r.height / 6;
		return {text: e.textContent, left: r.left, right: r.right, top: r.top + trim, bottom: r.bottom - trim};
	}).filter(label => meet(label, frame));
	const faults = labels.length < 5 ? ["too few labels"] : [];
	labels.forEach((a, i) => {
		if (a.text.endsWith("…") || a.left < frame.left - 0.5 || a.top < frame.top - 0.5 || a.right > right + 0.5 || a.bottom > bottom + 0.5)
			faults.push(a.text + " is clipped");
		for (const b of labels.slice(0, i)) if (meet(a, b)) faults.push(a.text + " overlaps " + b.text);
	});
	return faults.join("; ");
})()`

// layoutFaults lists what a class cannot see without scrolling, other than further columns of the trellis.
var layoutFaults = `[
	...` + shown(".stage, .result") + `.filter(e => e.getBoundingClientRect().bottom > innerHeight).map(e => e.ariaLabel + " runs off the screen"),
	...` + shown(".model-grid .grid-scroll") + `.filter(e => e.scrollWidth > e.clientWidth + 1).map(e => e.firstChild.ariaLabel + " is cut off"),
	...` + shown("#trellis") + `.filter(e => e.scrollHeight > e.clientHeight + 1).map(() => "the trellis hides some states"),
	...document.documentElement.scrollWidth > innerWidth ? ["the page scrolls sideways"] : [],
].join("; ")`

func TestPresentFitsProjectors(t *testing.T) {
	p := open(t, "")
	for _, example := range []string{"janet", "ice-cream-diary"} {
		p.follow("example=" + example)
		p.press("Present")
		for _, size := range [][2]int64{{1024, 768}, {1920, 1080}} {
			name := fmt.Sprintf("%s-%d", example, size[0])
			p.part(name, func(p *tab) {
				p.resize(size[0], size[1])
				for i, keys := range [][]string{{"Home"}, {"Shift+Right", "Shift+Right", "Shift+Right", "Right"}, {"End"}} {
					p.keys(keys...)
					p.screenshot(fmt.Sprintf("present-%s-%d", name, i))
					p.equal("what is wrong with the labels", labelFaults, "")
					p.equal("what is wrong with the layout", layoutFaults, "")
				}
			})
		}
		p.press("Leave Present")
		p.until("!document.fullscreenElement")
	}
}
