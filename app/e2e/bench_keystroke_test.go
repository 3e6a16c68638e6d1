//go:build !js

package e2e

import (
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/chromedp/cdproto/cdp"
	"github.com/chromedp/cdproto/performance"
	"github.com/chromedp/chromedp"

	"hmmlab/hmmcore/lesson"
)

func (p *tab) watchThread() { call(p, performance.Enable, performance.EnableParams{}) }

// threadTime returns the milliseconds of processor time that the page's thread has used.
// A busy machine adds little to that.
func (p *tab) threadTime() float64 {
	result, err := chromedp.Call(p.ctx, performance.GetMetrics, cdp.Empty{})
	p.must(err)
	for _, metric := range result.Metrics {
		if metric.Name == "ThreadTime" {
			return 1000 * metric.Value
		}
	}
	p.t.Fatal("Chromium does not report ThreadTime")
	return 0
}

// A typist times keystrokes in one tab.
type typist struct {
	*tab
	name         string
	clock, spent []float64
}

func newTypist(b *testing.B, name, address string) *typist {
	p := newTab(b)
	p.visit(address)
	p.watchThread()
	return &typist{tab: p, name: name}
}

// spend notes the processor time of an action.
func (t *typist) spend(action func()) {
	before := t.threadTime()
	action()
	t.spent = append(t.spent, t.threadTime()-before)
}

func (t *typist) press(script string) {
	t.spend(func() { t.clock = append(t.clock, eval[float64](t.tab, script)) })
}

// figures are in milliseconds. On a busy machine the median means little.
type figures struct{ median, best, spent float64 }

func (t *typist) figures() figures {
	best := slices.Min(t.clock)
	return figures{warmMedian(t.clock), best, warmMedian(t.spent)}
}

const release = "1ba88fa"

// serveRelease serves the program that HMMLAB_RELEASE names, or else builds the last release from git.
func serveRelease(b *testing.B) (address string) {
	program := os.Getenv("HMMLAB_RELEASE")
	if program == "" {
		folder := b.TempDir()
		source := filepath.Join(folder, "source.tar")
		for _, command := range [][]string{
			{"git", "-C", "../..", "archive", "-o", source, release},
			{"tar", "-C", folder, "-xf", source},
			{"make", "-C", folder, "build", "QUALITY=1", "VERSION=" + release},
		} {
			if out, err := exec.Command(command[0], command[1:]...).CombinedOutput(); err != nil {
				b.Fatalf("%v: %v\n%s\nHMMLAB_RELEASE can name a build of %s instead", command, err, out, release)
			}
		}
		program = filepath.Join(folder, "bin", "hmmlab")
	}
	address, stop, err := startServer(program)
	if err != nil {
		b.Fatal(err)
	}
	b.Cleanup(stop)
	return address
}

var (
	inATable       = js(keystroke, `input[aria-label^="Transition"][id$="_0_0"]`, "4")
	inObservations = js(keystroke, named("Observations"), "")
)

// BenchmarkKeystroke types in turn into three lessons, in this build and in the last release.
func BenchmarkKeystroke(b *testing.B) {
	released := serveRelease(b)
	var typists []*typist // in pairs: a lesson in this build, and in the release
	for _, l := range []struct{ name, fragment string }{
		{"ice cream", "example=ice-cream"}, {"17 × 25", sized(17, 20, 25)}, {"2 × 10,000", sized(2, 3, 10_000)},
	} {
		for _, address := range []string{site, released} {
			typists = append(typists, newTypist(b, l.name, address+"#"+l.fragment))
		}
	}
	for _, field := range []struct{ name, script string }{{"a table", inATable}, {"observations", inObservations}} {
		for round := range 28 {
			for k := range typists { // each in turn goes first, and finds the processor idle
				typists[(round+k)%len(typists)].press(field.script)
			}
			time.Sleep(autosaveWait)
		}
		smallest := typists[0].figures()
		for pair := range slices.Chunk(typists, 2) {
			now, then := pair[0].figures(), pair[1].figures()
			b.Logf("%-12s %-10s processor %5.1f ms (%.2f× ice cream, %.2f× the release's %.1f); "+
				"laid out in %.1f ms at best (release %.1f)", field.name, pair[0].name,
				now.spent, now.spent/smallest.spent, now.spent/then.spent, then.spent, now.best, then.best)
		}
		for _, t := range typists {
			t.spent, t.clock = nil, nil
		}
	}
	b.ReportMetric(0, "ns/op")
}

// BenchmarkPaint sets a stroke over three squares of a 20 × 20 map against a keystroke in the smallest lesson.
// Each move draws the plan again, and letting go solves the new map.
func BenchmarkPaint(b *testing.B) {
	keys, moves := newTypist(b, "keystroke", site+"#example=ice-cream"), newTypist(b, "move", site+"#"+link(hall(4, 20)))
	lifts := &typist{tab: moves.tab}
	x, y := moves.aim("#plan", shown("#plan")+"[0]")
	const beliefs = `document.querySelector(".stage .canvas-view").innerHTML`
	for round := range 30 {
		keys.press(inATable)
		moves.tab.press([]string{"Blue", "Red"}[round%2])
		eval[string](moves.tab, `window.was = `+beliefs)
		moves.mouse("mousePressed", x+5, y+5, 1)
		moves.spend(func() { moves.mouse("mouseMoved", x+25, y+5, 1) })
		moves.spend(func() { moves.mouse("mouseMoved", x+45, y+5, 1) })
		lifts.spend(func() {
			moves.mouse("mouseReleased", x+45, y+5, 0)
			moves.until(`was != ` + beliefs)
			moves.settle()
		})
		time.Sleep(autosaveWait)
	}
	unit, move, lift := warmMedian(keys.spent), warmMedian(moves.spent), warmMedian(lifts.spent)
	b.Logf("processor: a keystroke %.1f ms; a move %.1f ms (%.2f×); letting go %.1f ms (%.2f×)",
		unit, move, move/unit, lift, lift/unit)
	b.ReportMetric(0, "ns/op")
}

// slide is keystroke for a slider, which it moves to and fro.
var slide = strings.Replace(keystroke, `input.typed + (%s || " " + input.typed.split(" ")[0])`, `input.typed - %s`, 1)

// BenchmarkKeystrokeOrDrag sets one move of a letter's slider against a keystroke in the same model, typed out.
func BenchmarkKeystrokeOrDrag(b *testing.B) {
	l, _ := lesson.Example("unfair-coin")
	keys := newTypist(b, "keystroke", site+"#lesson="+l.WithoutLetter("p").WithoutLetter("s").Pack())
	drags := newTypist(b, "drag", site+"#lesson="+l.Pack())
	moves := []func(){
		func() { keys.press(js(keystroke, `input[aria-label^="Transition"][id$="_0_0"]`, "01")) },
		func() { drags.press(js(slide, named("Slide s"), "1")) },
	}
	for round := range 50 {
		moves[round%2]()
		moves[1-round%2]()
		time.Sleep(autosaveWait)
	}
	unit, f := keys.figures(), drags.figures()
	b.Logf("a drag, until laid out: median %.1f ms (%.2f× a keystroke), best %.1f ms (%.2f×); processor: %.1f ms (%.2f×)",
		f.median, f.median/unit.median, f.best, f.best/unit.best, f.spent, f.spent/unit.spent)
	b.ReportMetric(0, "ns/op")
}
