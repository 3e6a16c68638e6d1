//go:build !js

package e2e

import (
	"fmt"
	"testing"
	"time"
)

// flows is a river's daily flow from 1 January 2020, newest first. It is high for a third of the days, then low, then high.
func flows(days int) []byte {
	file := []byte("Date,Flow\n")
	for day := days - 1; day >= 0; day-- {
		date := time.Date(2020, 1, 1+day, 0, 0, 0, 0, time.UTC).Format("02/01/2006")
		file = fmt.Appendf(file, "%s,%d\n", date, 1060-250*(3*day/days%2)+day*day*37%81)
	}
	return file
}

func TestFromAFileToRegimes(t *testing.T) {
	t.Parallel()
	p := open(t, "example=ice-cream")
	p.drop(p.file("river.csv", flows(90)))
	p.fill("States", "3")
	p.fill("States", "2")
	p.see("#dialog", "1 sequence of 90: 1060 1097", "A new lesson opens")
	p.screenshot("offer")
	p.press("Use it")
	p.see("#series", "Flow, by decoded state", "/2020", "Low", "High")
	p.press("Run")
	p.see("training-log", "Converged")
	p.screenshot("regimes")
	p.reload()
	p.see("#series", "Flow, by decoded state")
	p.press("Explore", "Segments")
	p.resize(1366, 1100) // for all its lines
	p.see("#segments", "from 31/01/2020", "from 01/03/2020")
	p.resize(1366, 768)
	p.screenshot("dated-segments")
	p.press("File", "Export and print…")
	p.saves("Segments as CSV", ".csv", "31,60,30,Low,1,31/01/2020,29/02/2020")
	p.keys("Escape")

	p.follow("example=noisy-signal&algorithm=forward")
	p.see("trellis")
	p.resize(390, 800)
	p.drop(p.file("long.csv", flows(3000)))
	p.screenshot("offer-phone")
	p.press("Use it")
	// Which of the later dates have room depends on the font.
	p.until(`/\/202[5-8]/.test(document.querySelector("#series")?.textContent)`)
	p.see(".stage", "Of every 5 steps")
	p.screenshot("regimes-phone")
	p.resize(1366, 768)
	p.screenshot("regimes-long")
}

func TestAnUnusedStateIsNamedAndRestartsUseIt(t *testing.T) {
	t.Parallel()
	const river = "1090 1110 1090 1110 1090 1110 840 860 840 860 840 860"
	p := open(t, "example=ice-cream")
	p.fill("Observations", "1090 840")
	p.press("Make the output real-valued")
	p.holds("Observations", "1090 840")
	p.see("#series", "by decoded state")

	p.follow("example=noisy-signal")
	p.fill("Observations", river)
	p.press("Run")
	p.see("training-log", "Off is never used")
	p.screenshot("unused")
	p.press("Try restarts")
	p.see(".stage", "of 6 came within")
	p.press("Keep the best", "Series", "Run")
	p.see("training-log", "Converged")
	p.seeNo("training-log", "never used")
	p.see("#series", "Off", "On")
}

func TestSeriesWithDates(t *testing.T) {
	t.Parallel()
	p := open(t, "example=noisy-signal")
	p.drop(p.file("prices.csv", []byte("date,open,close\n2024-01-01,5,0.12\n2024-01-02,6,NA\n2024-01-03,7,1.10\n2024-01-04,8,-0.05\n")))
	p.see("#dialog", "0.12 ? 1.10 -0.05", "Kept as")
	p.choose("Missing values", "Leave out")
	p.see("#dialog", "0.12 1.10 -0.05", "position 2 (2024-01-02)")
	p.screenshot("columns")
	p.choose("Observations from", "open")
	p.press("Use it")
	p.holds("Observations", "5 6 7 8")
	p.see("#series", "2024-01-02")
	p.screenshot("dated-chart")
	p.press("Viterbi")
	p.see("trellis", "2024-01-03")
	p.screenshot("dated")

	p.pasteInto("Observations", "1990,13\n1991,14\n1992,8\n")
	p.see("#dialog", "more than one way", "13 14 8")
	p.resize(390, 800)
	p.screenshot("columns-phone")
	p.press("Use it")
	p.holds("Observations", "13 14 8")
}

func TestPasteObservations(t *testing.T) {
	t.Parallel()
	p := open(t, "example=noisy-signal")
	replace := func(text string) {
		p.fill("Observations", " ")
		p.keys("Backspace")
		p.pasteInto("Observations", text)
	}
	replace("1,204.50\n1,198.25\n987.10")
	p.holds("Observations", "1204.50 1198.25 987.10")
	replace("4,000\n3,500\n900")
	p.choose("Commas mark", "Thousands: 4000")
	p.press("Use it")
	p.holds("Observations", "4000 3500 900")
	p.fill("Observations", "1 4,000")
	p.see(".observations", "could be 4 or 4000")

	p.follow("example=ice-cream")
	replace("[3, 1, 2, 2]")
	p.holds("Observations", "3 1 2 2")
	p.follow("example=gc-rich&algorithm=viterbi")
	replace(">one\nGGC\nat\n")
	p.holds("Observations", "G G C A T")
}

func TestPasteWithNoFieldInFocus(t *testing.T) {
	t.Parallel()
	p := open(t, "example=noisy-signal")
	p.pasteHere("1 204\n1 198\n987\n")
	p.see("#dialog", "more than one way", "1204 1198 987")
	p.screenshot("spaced")
	p.keys("Enter")
	p.holds("Observations", "1204 1198 987")

	p.follow("example=ice-cream")
	p.pasteHere("P(Hot|Hot) = 0.9\nP(Cold|Hot) = 0.1\nP(Hot|Cold) = 0.3\nP(Cold|Cold) = 0.7")
	p.press("Use it")
	p.holds("Transition Cold to Hot", "0.3")
	p.fill("Transition Hot to Hot", "0.9 (0.02)")
	p.see(".side", "could be a product, or a number with its error")
}
