package checking

import (
	"fmt"
	"strings"

	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"hmmlab/app/internal/draw/notation"
	"hmmlab/app/internal/ui/widget"
	"hmmlab/internal/sheet"
)

// writer counts times from 0, as the program does, and writes logarithms if it printed them.
func (c *Checker) writer() notation.Writer {
	s := c.shown
	w := notation.Writer{Style: notation.Style{Figures: 4, Book: c.Desk.Style.Book}, FromZero: true}
	w.Lesson, w.Run, w.Update = s.Lesson, s.Run, s.Update
	w.Scale = notation.ScaleOf(s.LogUnit)
	return w
}

// words returns the headline of the report, and what follows it.
func (c *Checker) words() (title, rest string) {
	r := c.report
	title, rest = r.Headline()
	switch failing := r.OutOf - r.Score; {
	case c.isBlank():
		return "Your program’s verdict will appear here",
			"Each case passes or fails. The smallest that fails opens below with your numbers, and the bug is named if it can be."
	case failing == 0:
		return fmt.Sprintf("✓ All %d cases pass", r.OutOf), ""
	case r.Note != "":
		return "This output cannot all be checked", r.Note
	case title != "":
		return title, rest
	case failing == 1:
		title = "One case fails"
	default:
		title = fmt.Sprintf("%d cases fail", failing)
	}
	if r.Readable() > r.Score {
		return title, "No familiar bug gives all this output. Begin with the smallest case that fails."
	}
	v := r.Cases[r.Smallest()]
	return title, "In " + sheet.Quote(v.Name) + ", " + strings.TrimSuffix(v.Message, ".") + "."
}

// Verdict names the bug, with the formula that it changes.
func (c *Checker) Verdict() app.UI {
	title, rest := c.words()
	first, reading, w := c.first, c.report.Convention, c.writer()
	class := widget.ClassIf(c.isBlank(), "waiting") + widget.ClassIf(c.report.Score == c.report.OutOf, "passed")
	return widget.Box("program-verdict"+class,
		app.H2().Text(title),
		widget.When(rest != "", func() app.UI { return widget.Para("", rest) }),
		widget.When(first.Finding != nil && first.Finding.Amendment != nil, func() app.UI {
			w.Lesson, w.Update = first.Lesson, first.Update
			return widget.Markup("amended", w.Amended(first.Finding.Amendment).MathML())
		}),
		widget.When(reading != "", func() app.UI { return widget.Para("hint", "Your table was read as "+reading+".") }),
	).DataSet("testid", "feedback").Role("status")
}
