package view

import (
	"cmp"
	"html"
	"math"
	"regexp"
	"strconv"
	"strings"

	"hmmlab/app/internal/draw/export"
	"hmmlab/app/internal/draw/figure"
	"hmmlab/app/internal/draw/handout"
	"hmmlab/app/internal/ui/busy"
	"hmmlab/app/internal/ui/widget"
	"hmmlab/internal/sheet"
)

// Limits on one figure or table. What lies beyond them is said to be left out.
const (
	pageWidth, pageHeight = 1000, 1300 // in a figure's pixels
	overlap               = 280        // of one strip of a long figure with the next, which has the rows' names again
	mostStrips            = 8
	mostRows, mostColumns = 150, 48
)

// Paper returns what a stage shows. It reads the cards that the screen draws, so a view needs no code to print.
func Paper(s Stage) handout.View {
	v, link := handout.View{Content: document(Parts(s)), Lesson: s.Model()}, s.Link()
	sequence, _ := strconv.Atoi(link.Sequence) // absent means the first
	v.Sequence = max(sequence-1, 0)
	switch updates, err := strconv.Atoi(link.Update); {
	case updates > 0:
		v.Model = "The model after " + sheet.Count(updates, "update")
	case err == nil && (cmp.Or(v.Lesson.Training.From, "typed") != "typed" || v.Lesson.Training.Nudge):
		v.Model = "The model that training starts from"
	}
	if shown := s.Shown(); shown != nil {
		steps := shown.Stepper()
		v.Label, v.IsBlank = shown.Label, shown.FillsIn && steps != nil && steps.At == 0
	}
	return v
}

// Parts returns the texts, figures and tables that a stage shows.
func Parts(s Stage) (parts []widget.Part) {
	busy.Draw(func() { parts = widget.Transcribe(s.Cards) })
	return parts
}

func document(parts []widget.Part) (d export.Document) {
	caption := ""
	for k, part := range parts {
		gloss := withoutPrompts("<p>" + html.EscapeString(part.Gloss) + "</p>")
		switch {
		case part.Canvas != nil:
			d = append(d, strips(part)...)
		case part.Grid != nil:
			d, caption = append(d, table(part.Grid, caption)...), ""
		case part.Title == "":
			d = append(d, export.Markup(withoutPrompts(part.Markup)))
		case k+1 == len(parts) || parts[k+1].Grid == nil:
			d = append(d, export.Markup("<h2>"+html.EscapeString(part.Title)+"</h2>"+gloss))
		case len(part.Gloss) < 30:
			caption = strings.TrimSuffix(part.Title+", "+part.Gloss, ", ")
		default:
			d, caption = append(d, export.Markup(gloss)), part.Title
		}
	}
	return d
}

// prompt is a sentence that tells the reader to work the page.
var prompt = regexp.MustCompile(`(>|[.?] )(Press|Choose|Click) [^<.]*\.`)

func withoutPrompts(markup string) string { return prompt.ReplaceAllString(markup, "$1") }

// Window returns the viewport that shows a figure at the size that it likes or, if that is wider than width, round its focus.
func Window(draw func(figure.Viewport) figure.Drawing, width float64) figure.Viewport {
	port := figure.Viewport{Width: width, Height: pageHeight, Paper: true}
	largest, liked := draw(port), figure.Viewport{Paper: true}
	if largest.RangeX > 0 {
		liked.Width, port.X = width, largest.WantX
	}
	if largest.RangeY > 0 {
		liked.Height, port.Y = pageHeight, largest.WantY
	}
	d := draw(liked)
	w, h := export.Figure{SVG: d.SVG}.Size()
	port.Width, port.Height = min(w+d.RangeX, width), min(h+d.RangeY, pageHeight)
	return port
}

// strips returns a figure whole, or cut into strips that each go across a page.
func strips(part widget.Part) (d export.Document) {
	draw := part.Canvas.Draw
	if part.IsBeside {
		if half := draw(figure.Viewport{Width: 440, Height: 290, Paper: true}); half.RangeX+half.RangeY == 0 {
			return export.Document{export.Figure{SVG: half.SVG, IsHalf: true}}
		}
	}
	port := Window(draw, pageWidth)
	const stride = pageWidth - overlap
	whole := draw(port)
	span := min(whole.RangeX, stride*math.Floor(min(mostStrips, 2*pageHeight/port.Height)-1))
	first, gaps := max(0, min(port.X-span/2, whole.RangeX-span)), math.Ceil(math.Floor(span)/stride)
	for k := 0.0; k <= gaps; k++ {
		port.X = first + span*k/max(gaps, 1)
		d = append(d, export.Figure{SVG: draw(port).SVG})
	}
	if span < whole.RangeX || whole.RangeY >= 1 {
		d = append(d, export.Paragraph("The whole picture is too large for paper, so this is a part of it."))
	}
	return d
}

// table returns all of a grid's pages or, if they are very many, those round its step.
func table(g *widget.Grid, caption string) export.Document {
	rows, cols, top, left := min(g.Rows, mostRows), min(g.Cols, mostColumns), 0, 0
	if g.Follow != nil {
		top, left = max(0, min(g.Follow[0]-rows/2, g.Rows-rows)), max(0, min(g.Follow[1]-cols/2, g.Cols-cols))
	}
	line := func(i int) (cells []string) {
		switch {
		case g.NoRowHeads:
		case i == widget.Head:
			cells = append(cells, "")
		default:
			cells = append(cells, cellText(g.Cell(i, widget.Head)))
		}
		for j := range cols {
			cells = append(cells, cellText(g.Cell(i, left+j)))
		}
		if g.Tail != nil {
			cells = append(cells, cellText(g.Tail(i)))
		}
		return cells
	}
	t := export.Table{Caption: cmp.Or(caption, g.Name), Head: line(widget.Head)}
	for i := range rows {
		t.Rows = append(t.Rows, line(top+i))
	}
	d := export.Document{t}
	for _, cut := range []struct {
		what              string
		first, shown, all int
	}{{"rows", top, rows, g.Rows}, {"columns", left, cols, g.Cols}} {
		if cut.shown < cut.all {
			d = append(d, export.Paragraph("These are "+cut.what+" "+sheet.FormatCount(cut.first+1)+" to "+
				sheet.FormatCount(cut.first+cut.shown)+" of "+sheet.FormatCount(cut.all)+"."))
		}
	}
	return d
}

// cellText is never "", which in a document is a box to fill in.
func cellText(c widget.Cell) string {
	text, note := c.Text, strings.ReplaceAll(c.Note, "\n", ", ")
	switch {
	case text == "" && strings.Contains(c.Class, "covered"):
		text = "·"
	case text == "":
		text, note = note+"\u00a0", ""
	}
	switch {
	case note == "":
		return text
	case strings.HasSuffix(note, "→"):
		return note + " " + text
	}
	return text + " (" + note + ")"
}
