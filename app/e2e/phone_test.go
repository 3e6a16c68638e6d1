//go:build !js

package e2e

import (
	"regexp"
	"testing"

	"github.com/chromedp/cdproto/emulation"
)

// onPhone starts the app at a fragment, on a small touch screen.
func onPhone(t *testing.T, fragment string) *tab {
	t.Helper()
	p := newTab(t)
	p.resize(390, 844)
	call(p, emulation.SetTouchEmulationEnabled, emulation.SetTouchEmulationEnabledParams{Enabled: true})
	p.visit(site + "#" + fragment)
	return p
}

// scrollsOnlyDown waits until neither the page nor anything on its stage scrolls sideways.
func (p *tab) scrollsOnlyDown() {
	p.t.Helper()
	p.equal("what scrolls sideways", shown("html, .stage, .stage div")+`
		.filter(e => e.scrollWidth > e.clientWidth + 1 && (e.matches("html") || getComputedStyle(e).overflowX == "auto"))
		.map(e => e.id || e.className || e.tagName).join()`, "")
}

func TestAPhoneLeadsWithThePicture(t *testing.T) {
	t.Parallel()
	p := onPhone(t, "example=ice-cream")
	p.inView("trellis")
	p.inView(".one-step.primary")
	p.count(named("Start Hot"), 0)
	p.tap(node(1, 1))
	p.see("formula", "0.064")

	p.tap(".fold")
	p.tap(named("Emission Cold 3"))
	p.focusIs("Emission Cold 3")
	p.resize(390, 300) // what a keyboard leaves
	p.fill("Emission Cold 3", "0.9")
	p.inView("glance")
	p.see("glance", "Hot → Cold → Cold") // 0.064 × 0.5 × 0.9 beats 0.064 × 0.5 × 0.4
	p.resize(390, 844)
	p.tap(".fold")
	p.see(".side", "1.8") // the warning about the row's sum is not folded away
	p.screenshot("phone-warned")

	p.press("File", "New")
	p.holds("Start S1", "0.5")
	p.follow("example=sticky-chain")
	p.inView(".stage .canvas")
	p.tap(".fold")
	p.see("glance", "Rain: 0.4")
	x, y := p.aim("a slider", shown(".side .slider")+"[0]")
	p.slide(x, y, 0, y)
	p.seeNo("glance", "Rain: 0.4")
}

func TestAPhoneHasOneRowOfTabs(t *testing.T) {
	t.Parallel()
	const toolbar = `.toolbar :is(.tab, .opens):not(.learn-controls .tab)`
	p := onPhone(t, "example=ice-cream")
	p.count(toolbar, 4)
	p.press("Explore", "Posterior")
	p.see(`.tab[aria-pressed="true"]`, "Posterior")
	p.press("Explore", "Numbers…")
	p.inView("#numbers")
	p.choose("Significant figures", "2")
	p.keys("Escape")
	p.press("Explore", "Table")
	p.see(".table-view", "0.94")
	p.seeNo(".table-view", "0.937")
	p.press("Explore", "Trellis")
	p.see("trellis")
	p.press("Explore", "Baum-Welch", "Explore", "Forward")
	p.see(`.tab[aria-pressed="true"]`, "Forward")

	for _, link := range []string{
		"example=ice-cream&algorithm=meeting", "example=local-optimum", "example=profile-motif", "example=unfair-coin&show=varies",
		"page=tagger", "example=rain&show=hitting", "example=rain&show=long-run",
	} {
		p.follow(link)
		p.oneRow(toolbar)
	}
	p.press("More views", "Hide the states")
	p.see(".bar nav", "Workbench")
	p.see(".stage", "Viterbi")
}

func TestAPhoneOnItsSideKeepsNextInReach(t *testing.T) {
	t.Parallel()
	p := onPhone(t, "example=ice-cream")
	for _, size := range [][2]int64{{844, 390}, {667, 375}} {
		p.resize(size[0], size[1])
		p.oneRow(".bar .button")
		p.oneRow(".toolbar :is(.tab, .opens)")
		p.oneRow(".stepper .button")
		p.inView(".one-step.primary")
	}
	p.press("Explore", "Posterior")
	p.see(`.tab[aria-pressed="true"]`, "Posterior")
	p.press("Workbench", "Markov chains")
	p.see(".chains")
}

func TestAPhoneOpensEachThingAtItsBeginning(t *testing.T) {
	t.Parallel()
	p := onPhone(t, "example=casino-coin")
	p.inView(node(0, 0), node(1, 0))

	p.follow("page=exercises")
	p.press("Check my program")
	p.inView(".bench-steps h1")

	p.follow("example=exercise-profile-viterbi")
	p.tap(".answers input")
	p.inView(".strip thead")

	p.resize(320, 568)
	p.follow("example=language-set&item=11")
	p.inView(".entry[aria-current]")
}

func TestAFingerPaintsAndDrags(t *testing.T) {
	t.Parallel()
	p := onPhone(t, "example=warehouse")
	p.tap(".fold")
	p.tap(".brush.blue")
	heading := func(text string) (x, y float64) {
		at := eval[[]float64](p, shown("#plan text")+js(`.filter(e => e.textContent == %s)
			.map(e => e.getBoundingClientRect()).flatMap(b => [b.x + b.width / 2, b.y + b.height / 2])`, text))
		return at[0], at[1]
	}
	x, _ := heading("A")
	_, top := heading("1")
	_, y := heading("6")
	p.slide(x, y, x, top) // upwards, which would otherwise scroll the page
	p.screenshot("phone-painted")
	_, file := p.download(func() { p.keys("Ctrl+s") })
	if painted := len(regexp.MustCompile(`"b[.#a-z]{7}"`).FindAll(file, -1)); painted != 6 {
		t.Errorf("%d rows begin with blue, want 6:\n%s", painted, file)
	}

	p.follow("example=rain&show=walk")
	const state = `.stage .movable [data-pick="0"]`
	x, y = p.aim(state, shown(state)+"[0]")
	p.slide(x, y, x+40, y-88) // well clear of the state, or it would draw a loop
	p.until(shown(state) + js(`.some(e => (b => b.y + b.height / 2)(e.getBoundingClientRect()) + scrollY < %s)`, y-25))
	p.equal("how far the page scrolled", "String(scrollY)", "0")
}

func TestNothingIsCutOffOnAPhone(t *testing.T) {
	t.Parallel()
	p := onPhone(t, "example=umbrella&show=particles")
	p.see("particles", "Move", "Belief")
	p.scrollsOnlyDown()

	p.follow("example=ice-cream&show=ask&query=P(q2=Hot | O)")
	p.press("Build a question")
	p.scrollsOnlyDown()
	p.screenshot("phone-ask")

	p.follow("example=well-ill-dead&show=costs")
	p.tap(".fold")
	p.press("By the year, no discount", "+ Costs on moves")
	p.fill("Cost Well to Dead", "1000")
	p.see("ledger", "on moves")
	p.scrollsOnlyDown()

	p.follow("example=warehouse")
	p.press("File", "Present")
	p.tap(".clicker .primary")
	p.inView("#robot-map")
	p.inView("formula")
	p.screenshot("phone-map")

	p.keys("Escape")
	p.resize(320, 568)
	p.follow("example=ice-cream")
	p.see("trellis")
	p.oneRow(".bar .button")
	p.oneRow(".toolbar :is(.tab, .opens)")
	p.equal("the page's width", "String(document.documentElement.scrollWidth)", "320")
}

func TestTheBarKeepsItsRows(t *testing.T) {
	t.Parallel()
	p := open(t, "page=start")
	measure := func(page string) {
		for _, width := range []int64{1366, 1280, 1024, 390} {
			p.resize(width, 720)
			if height := eval[float64](p, `document.querySelector(".bar").offsetHeight`); height > 50 {
				t.Errorf("%s at %d px: the bar is %v px high", page, width, height)
			}
			p.inView(".bar .tools")
		}
	}
	measure("Start here")
	p.resize(390, 720)
	p.press("Start here", "Markov chains", "Tables")
	p.press("+ State")
	measure("a chain that has been edited")
	p.resize(390, 720)
	p.press("Markov chains", "Start here", "File", "Use in my course", "+ Text")
	measure("a teacher's unit")
	p.resize(390, 720)
	p.press("File", "Examples")
	p.see("#dialog", "Ice cream")
}
