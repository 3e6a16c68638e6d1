package varies

import (
	"fmt"
	"html"
	"math"
	"slices"
	"strings"

	"hmmlab/hmmcore"
	"hmmlab/hmmcore/lesson"
	"hmmlab/internal/arithmetic"
	"hmmlab/internal/explain"
	"hmmlab/internal/sheet"
)

func number(x float64) string { return sheet.FormatFloat(x, 4) }

// runs writes a path with its repeats counted, as in "Fair ×3, Biased ×4".
func runs(names []string) string {
	var parts []string
	for len(names) > 0 {
		n := 1
		for n < len(names) && names[n] == names[0] {
			n++
		}
		parts = append(parts, strings.TrimSuffix(fmt.Sprint(names[0], " ×", n), " ×1"))
		names = names[n:]
	}
	return strings.Join(parts, ", ")
}

func pathName(l *lesson.Lesson, states []hmmcore.State, path []int) string {
	var names []string
	for _, row := range path {
		if row != hmmcore.NoState {
			names = append(names, l.States[states[row].Now])
		}
	}
	switch {
	case names == nil:
		return "none"
	case len(names) <= 4:
		return strings.Join(names, " ")
	}
	return sheet.Shorten(runs(names), 80)
}

// product writes a path's factors, as they were typed where they have letters, with the like ones together.
func (p *Panel) product(run *explain.Run, path []int) string {
	var texts []string
	times := map[string]int{}
	for _, f := range run.PathFactors(hmmcore.Nodes(path)) {
		text := sheet.Format(f.Value, 4)
		if f.IsParam && f.Param.Part.IsProbability() && arithmetic.LettersIn(string(p.lesson.Cell(f.Param))) != nil {
			text = strings.ReplaceAll(sheet.Trim(string(p.lesson.Cell(f.Param))), "-", "−")
		}
		if _, isLetter := arithmetic.LetterName(text); !isLetter && strings.Trim(text, "0123456789.") != "" {
			text = "(" + text + ")"
		}
		if times[text]++; times[text] == 1 {
			texts = append(texts, text)
		}
	}
	const mostFactors = 14
	var pieces []string
	for _, text := range texts[:min(len(texts), mostFactors)] {
		power := fmt.Sprint(html.EscapeString(text), "<sup>", times[text], "</sup>")
		pieces = append(pieces, strings.TrimSuffix(power, "<sup>1</sup>"))
	}
	if more := len(texts) - mostFactors; more > 0 {
		pieces = append(pieces, "… ("+sheet.Count(more, "more factor")+")")
	}
	return strings.Join(pieces, " × ")
}

func sentence(text string) string { return `<p class="sentence">` + html.EscapeString(text) + `</p>` }

// tie sets the two paths' products side by side at a boundary.
func (p *Panel) tie(k int) string {
	x := p.stretches[k].to
	m, sequences, err := p.lesson.At(p.letter, x).Problem()
	if err != nil {
		return sentence(err.Error())
	}
	run, err := explain.NewRun(m, sequences[0])
	if err != nil {
		return sentence(err.Error())
	}
	markup := ""
	for side, s := range p.stretches[k : k+2] {
		working := "No path is possible."
		if s.path != nil {
			working = p.product(run, s.path) + " = " + sheet.Format(run.Trellis.PathProbability(s.path), 4)
		}
		lead := []string{"Below", "Above"}[side] + ", " + s.name + ": "
		markup += `<p class="boundary-path"><b>` + html.EscapeString(lead) + `</b>` + working + `</p>`
	}
	if slices.ContainsFunc(p.stretches[k:k+2], func(s stretch) bool { return s.path == nil }) {
		return markup
	}
	return markup + sentence("At "+p.letter+" = "+number(x)+" the two paths are equally likely.")
}

// words says what is on show.
func (p *Panel) words(now float64) string {
	at := "At " + p.letter + " = " + number(p.value()) + ", " + p.plotted()
	switch {
	case p.reveal.Shown() == 0:
		return sentence("What becomes of " + p.plotted() + " as " + p.letter +
			" goes from " + number(p.from) + " to " + number(p.to) + "?")
	case p.chosen() >= 0:
		return p.tie(p.chosen())
	case p.fault != nil:
		at = ""
	case math.IsNaN(now):
		at += " has no value."
	default:
		at += " = " + number(now) + "."
	}
	about := ""
	switch {
	case p.isOff:
		about = "A row’s sum changes with " + p.letter + ", and it is used as typed. " +
			"To keep it at 1, type the rest as in 1-" + p.letter + "."
	case p.isCut:
		about = "The best path changes many times, and only the first " + sheet.FormatCount(p.boundaries()) +
			" are marked. Narrow the range to see the rest."
	case p.boundaries() > 0:
		about = "Choose where the best path changes, to see both paths’ products."
	case p.stretches != nil:
		about = "One path is best throughout."
	}
	return `<p class="lead">` + html.EscapeString(at) + `</p>` + sentence(about)
}
