//go:build !js

package e2e

import (
	"math"
	"strings"
	"testing"
)

func TestALongPathIsShownAsRuns(t *testing.T) {
	t.Parallel()
	p := open(t, "example=gc-rich&algorithm=viterbi")
	p.fill("Observations", "G G C A C T G A A T T A T A A T C G C G G C G C C G A T A T")
	p.count("#path-runs text[fill='var(--ink)']", 30)
	p.screenshot("runs-result")
	p.click("#path-runs")
	p.count("#segments text[fill='var(--ink)']", 30)
	p.screenshot("runs")
	p.press("File", "Export and print…")
	bed := strings.Split(strings.TrimSpace(string(p.saves("Segments as BED", ".bed"))), "\n")
	if !strings.HasPrefix(bed[0], "seq1\t0\t") || strings.Fields(bed[len(bed)-1])[2] != "30" {
		t.Errorf("the segments do not run from 0 to 30: %q", bed)
	}
	p.saves("Segments as CSV", ".csv", "First,Last,Length,State")
}

func TestAStateIsDraggedAndStays(t *testing.T) {
	t.Parallel()
	const state = `document.querySelector('#big-diagram [data-pick="2"] circle')`
	p := open(t, "example=janet&show=diagram")
	x, y := p.aim("the state", state+".parentNode")
	p.screenshot("diagram-seven")
	toX, toY := x-90, y+50
	p.drag(x, y, toX, toY)
	p.see(".rearrange", "Put the states back")
	p.screenshot("diagram-dragged")
	p.reload()
	if nowX, nowY := p.aim("the state", state+".parentNode"); math.Hypot(nowX-toX, nowY-toY) > 25 {
		t.Errorf("the state was dropped at %.0f, %.0f and is at %.0f, %.0f", toX, toY, nowX, nowY)
	}
	p.press("Put the states back")
	p.count(".rearrange", 0)
}
