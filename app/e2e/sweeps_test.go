//go:build sweeps && !js

package e2e

import (
	"fmt"
	"strings"
	"testing"

	"github.com/chromedp/cdproto/emulation"

	"hmmlab/hmmcore/lesson"
)

// These go through every example, view or chapter. Run them with make test-sweeps.

// Page Down is pressed through each example at 1024×768 and 1920×1080. The test names any text that is clipped or
// overlaps and any box that moves. It samples what lies beyond 80 presses, or beyond 10 in a run of 1,000 steps or
// more. To see one example:
//
//	HMMLAB_SHOTS=shots go test -tags=sweeps ./app/e2e -run PresentFitsEveryExample//janet
func TestSweepPresentFitsEveryExample(t *testing.T) {
	t.Parallel()
	var links []string
	for _, topic := range lesson.Topics() {
		for _, name := range topic.Examples {
			if !strings.HasPrefix(name, "exercise-") { // those are answered, not stepped
				links = append(links, name)
			}
		}
	}
	walk(t, 80, links)
}

// Words that have no room are broken letter by letter, into a column.
func TestSweepEveryExampleFitsAPhone(t *testing.T) {
	t.Parallel()
	p := onPhone(t, "")
	for _, topic := range lesson.Topics() {
		for _, name := range topic.Examples {
			p.follow("example=" + name)
			p.equal("what is squeezed in "+name, shown("p, h1, h2, label, .hint")+`
				.filter(e => e.offsetWidth < 90 && e.offsetHeight > 90).map(e => e.textContent).join()`, "")
			p.equal("the width of "+name, "String(document.documentElement.scrollWidth)", "390")
		}
	}
}

// wallViews has a link for each view that no example opens at.
var wallViews = []string{
	"janet&algorithm=forward", "want-to-race&algorithm=backward", "ice-cream&algorithm=posterior",
	"ice-cream&algorithm=meeting", "umbrella&algorithm=filtering", "ice-cream&show=table", "ice-cream&show=diagram",
	"ice-cream&show=bayes-net", "ice-cream&show=paths", "ice-cream&show=ask", "ice-cream&show=try",
	"ice-cream&show=best", "gc-rich&show=segments", "noisy-signal&show=densities",
	"ice-cream&show=update", "ice-cream-diary&show=run", "ice-cream&show=generate", "people-dance&show=count",
	"cat&show=each-particle", "cat&show=particle-error",
	"profile-motif&show=align", "profile-motif&show=scores",
	"cola&show=steps", "rain&show=long-run", "rain&show=reversed", "rain&show=hitting", "two-traps&show=absorption",
	"two-traps&show=visits", "two-traps&show=long-run", "rain&show=stays", "rain&show=path", "rain&show=estimate", "rain&show=ask",
	"well-ill-dead&show=costs", "unfair-coin&show=varies", "sticky-chain&show=varies",
	"rain&show=ask&query=1-E(visits to Rain|q0=Rain)*P(q1=Rain)", "two-traps&show=ask&query=E(steps to {X,Z})",
}

func TestSweepPresentFitsEveryView(t *testing.T) {
	t.Parallel()
	walk(t, 6, wallViews)
}

// A hand goes one step on in a lecture.
type hand func(p *tab)

func byClicker(p *tab) { p.keys("PageDown") }

func byMouse(p *tab) { p.click(nextButton) }

func byTouch(p *tab) { p.tap(nextButton) }

// playToTheEnd takes a lecture to its last slide, and reads the wall at the first and last step of each item.
// Every press must change the screen. If hurried, End stands for all but an item's first step.
func (p *tab) playToTheEnd(name string, press hand, hurried bool) {
	p.t.Helper()
	const screen = `document.querySelector("main").innerHTML`
	const isLast = `(slider => slider ? slider.value == slider.max : true)(document.querySelector(".stepper .slider"))`
	p.until(`document.querySelector(".wall[data-tables]")`)
	for item, presses := "", 0; p.text(".slide-where") != "The end"; presses++ {
		if where := p.text(".slide-where"); where != item {
			item, presses = where, 0
		}
		if presses > 30 {
			p.t.Fatalf("%s never leaves item %s", name, item)
		}
		if hurried && presses == 1 {
			p.keys("End")
		}
		if presses == 0 || eval[bool](p, isLast) {
			p.readWall(name+", item "+item, 0)
			p.screenshot(fmt.Sprintf("slide-%s-%02s", name, strings.Fields(item)[0]))
		}
		before := eval[string](p, screen)
		press(p)
		p.until(screen + js(` != %s`, before))
	}
	p.readWall(name+", at the end", 0)
}

func TestSweepEveryChapterFitsAndLeadsToTheNext(t *testing.T) {
	t.Parallel()
	for k, size := range projectors {
		p := newTab(t)
		p.resize(size[0], size[1])
		p.visit(site + "#page=start&show=present&chapter=chain")
		for chapter := 1; chapter <= 9; chapter++ {
			p.see(".slide-where", "1 of") // until the next chapter is drawn, the last one's end is on show
			p.playToTheEnd(fmt.Sprint("chapter-", chapter, "-", size[0]), byClicker, k > 0)
			p.screenshot(fmt.Sprint("slide-end-", size[0]))
			p.keys("PageDown")
		}
		p.see(".outline-slide", "Baum-Welch")
		p.press("End the lecture")
		p.see(".brand")
	}
}

func TestSweepSeededLecturesFitAndEndByEveryHand(t *testing.T) {
	t.Parallel()
	for k, size := range projectors {
		p := open(t, "")
		p.resize(size[0], size[1])
		call(p, emulation.SetTouchEmulationEnabled, emulation.SetTouchEmulationEnabledParams{Enabled: true})
		for states := 7; states >= 2; states -= k + 1 { // every other one on the larger screen
			p.lecture(seededLecture(states))
			press := []hand{byClicker, byMouse, byTouch}[(states+k)%3]
			p.playToTheEnd(fmt.Sprint(states, "-states-", size[0]), press, true)
			p.see(".outline-slide", "Viterbi", "One update")
			p.press("End the lecture")
		}
	}
}

func TestSweepEveryViewOfTheAdvancedExamples(t *testing.T) {
	t.Parallel()
	p := open(t, "")
	for _, topic := range lesson.Topics() {
		if topic.Title != "Learning" && topic.Title != "The general HMM" {
			continue
		}
		for _, name := range topic.Examples {
			for view := range strings.FieldsSeq("table diagram bayes-net densities paths try best story generate count update run restarts settings") {
				p.follow("example=" + name + "&show=" + view)
				p.see(".stage")
				if text := p.text("main"); strings.Contains(text, "NaN") || strings.Contains(text, "%!") {
					t.Errorf("%s, %s: %s", name, view, text)
				}
			}
		}
	}
}

func TestSweepEveryViewComesBackAsItWas(t *testing.T) {
	t.Parallel()
	meddleAndReturn(t, append([]string{"corridor", "maze&show=hindsight", "cat", "profile-motif", "rain&step=2", "trigram-text"}, wallViews...))
}

// places are the pages and views, each as a fragment and the buttons to press there.
var places = [][]string{
	{"example=ice-cream"},
	{"example=ice-cream", "Examples"},
	{"example=ice-cream", "Share"},
	{"example=ice-cream", "File", "Export and print…"},
	{"example=ice-cream", "More"},
	{"example=ice-cream&step=4", "Present"},
	{"example=janet&algorithm=forward&step=9"},
	{"example=ice-cream-diary&algorithm=posterior&show=table"},
	{"example=mood&show=diagram"},
	{"example=mood&show=bayes-net"},
	{"example=mood&show=introduction"},
	{"page=start&chapter=hidden"},
	{"page=start&chapter=forward&item=7"},
	{"example=ice-cream&show=paths"},
	{"example=ice-cream&show=try"},
	{"example=runners-up&show=best"},
	{"example=arcs-toe"},
	{"example=stiff-door&algorithm=viterbi"},
	{"example=warehouse&show=map"},
	{"example=cat"},
	{"example=profile-motif"},
	{"example=profile-motif&show=align"},
	{"example=noisy-signal&show=densities"},
	{"example=mood&show=generate"},
	{"example=brown-foxes&show=count"},
	{"example=ice-cream&show=update"},
	{"example=ice-cream&show=run"},
	{"example=local-optimum&show=restarts"},
	{"example=ice-cream&show=settings"},
	{"page=exercises"},
	{"page=exercises", "Check my program"},
	{"example=exercise-forward", "Hint", "Check"},
	{"example=exercise-viterbi"},
	{"example=exercise-story"},
	{"example=exercise-story", "File", "Teacher’s tools"},
	{"example=exercise-forward", "File", "Teacher’s tools", "Mark a class"},
	{"example=ice-cream", "File", "Make a problem set", "+ Question", "A choice"},
	{"example=ice-cream", "File", "Make a problem set", "+ Question", "A probability", "Try as a student"},
	{"example=ice-cream", "File", "Make a problem set", "Settings"},
	{"example=cola&step=2"},
	{"example=cola&show=steps"},
	{"example=gambler&show=long-run"},
	{"example=rain&show=path"},
	{"example=trigram-text&show=ngrams"},
	{"page=tagger", "Tag a sentence"},
	{"page=tagger", "Scores"},
	{"page=tagger", "Confusions"},
	{"page=tagger", "The model", "Generate sentences"},
	{"page=tagger", "Learning curve"},
}

func TestSweepEveryPlaceIsAccessible(t *testing.T) {
	t.Parallel()
	auditPlaces(t, places)
}
