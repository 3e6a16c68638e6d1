// Package handout says what goes into each document that leaves the page:
// solutions, worksheets, Moodle questions and a tagger's scores.
package handout

import (
	"cmp"
	"fmt"
	"math"
	"strings"

	"hmmlab/app/internal/draw/export"
	"hmmlab/app/internal/draw/figure"
	"hmmlab/app/internal/draw/notation"
	"hmmlab/app/internal/draw/scene"
	"hmmlab/hmmcore"
	"hmmlab/hmmcore/lesson"
	"hmmlab/internal/explain"
	"hmmlab/internal/sheet"
)

// ModelTables returns a lesson's tables as typed or, if m is not nil, with m's numbers for a spreadsheet.
func ModelTables(l *lesson.Lesson, book notation.Book, m *hmmcore.Model) export.Document {
	var d export.Document
	for _, part := range l.Parts() {
		title, letter := l.TableTitle(part), book.PartLetter(part)
		if m == nil { // a CSV file keeps the titles that scripts may look for
			title, letter = plural(title), book.TableLetter(l, part)
		}
		caption := strings.TrimSpace(title + " " + letter)
		t := export.Table{Caption: caption, Head: append([]string{""}, l.ColumnNames(part)...)}
		if part == hmmcore.Start && l.HasPrior() {
			t.Caption += ", at time 0"
		}
		for i, cells := range l.Table(part) {
			row := []string{l.RowName(part, i)}
			for j, typed := range cells {
				if m != nil { // a spreadsheet would take 1/4 for a date
					typed = lesson.Number(export.Float(m.Row(part, i)[j]))
				}
				row = append(row, withValue(l, typed))
			}
			t.Rows = append(t.Rows, row)
		}
		d = append(d, t)
	}
	return d
}

// Limits on what goes on paper.
const (
	mostColumns = 200
	mostWorked  = 120 // steps of one algorithm
)

func resultTable(s *scene.Scene, columns int, text func(explain.Cell) string) export.Table {
	t := export.Table{Caption: scene.Titles[s.Kind] + " " + s.Letter(s.Kind), Head: []string{""}}
	for c := range columns {
		t.Head = append(t.Head, strings.TrimSuffix(s.TimeNote(c)+": "+s.Saw(c), ": "))
	}
	for _, row := range s.TableRows(s.Kind) {
		cells := []string{row.Name}
		for c := range columns {
			cells = append(cells, text(s.At(s.Kind, c, row.Index)))
		}
		t.Rows = append(t.Rows, cells)
	}
	return t
}

// algorithms returns a finished scene for each table that the sequence has.
func algorithms(w notation.Writer) []*scene.Scene {
	var scenes []*scene.Scene
	for _, kind := range []explain.Kind{explain.Forward, explain.Viterbi, explain.Backward, explain.Posterior} {
		if kind != explain.Posterior || !w.Run.Likelihood().IsZero() {
			scenes = append(scenes, &scene.Scene{Writer: w, Kind: kind, Step: scene.Finished})
		}
	}
	if !w.Run.Model.Slides() {
		scenes = append(scenes, &scene.Scene{Writer: w, Kind: explain.Filtered, Step: scene.Finished})
	}
	return scenes
}

// tablesOf returns a scene for each table that an algorithm fills in.
func tablesOf(algorithms ...*scene.Scene) (tables []*scene.Scene) {
	for _, s := range algorithms {
		kinds := []explain.Kind{s.Kind}
		if s.Kind.IsFilter() {
			kinds = []explain.Kind{explain.Predicted, explain.Weighted, explain.Filtered}
		}
		for _, kind := range kinds {
			tables = append(tables, &scene.Scene{Writer: s.Writer, Kind: kind, Step: s.Step})
		}
	}
	return tables
}

// Spreadsheet returns the model and every result in full, and never as logarithms.
// Time runs down the rows, of which a spreadsheet has far more than columns.
func Spreadsheet(w notation.Writer) export.Document {
	w.Scale = notation.Plain
	d := ModelTables(w.Lesson, w.Book, w.Run.Model)
	for _, s := range tablesOf(algorithms(w)...) {
		t := export.Table{Caption: scene.Titles[s.Kind], Head: []string{"t", "observation"}}
		if w.Run.Rescales(s.Kind) {
			t.Caption += ", as in " + w.Run.Convention.String()
		}
		for _, row := range s.Rows() {
			t.Head = append(t.Head, row.Name)
		}
		for c := range w.Run.Columns {
			row := []string{w.Time(c), w.Saw(c)}
			for i := range w.Run.Rows {
				text, cell := "", w.At(s.Kind, c, i)
				if !w.Undefined(cell) {
					text = exact(w.Run.Value(cell))
				}
				row = append(row, text)
			}
			t.Rows = append(t.Rows, row)
		}
		d = append(d, t)
	}
	return d
}

// Solution returns the model and its results and, if worked, the working of every step.
func Solution(w notation.Writer, worked bool) export.Document {
	l, columns := w.Lesson, min(w.Run.Columns, mostColumns)
	d := export.Document{export.Title(cmp.Or(l.Title, "Untitled")), export.Paragraph(l.Notes)}
	d = append(d, modelOnPaper(l, w.Book)...)
	d = append(d, export.Paragraph("Observations: "+sheet.Shorten(lesson.Join(l.Sequences[w.Sequence], l.Symbols), 1500)))
	if w.Run.Trellis.HasGaps() {
		mark := sheet.Quote(lesson.GapMark(l.Symbols))
		d = append(d, export.Paragraph(mark+" is a step with nothing seen, where every emission weighs 1."))
	}
	if w.Scale != notation.Plain {
		d = append(d, export.Paragraph("Numbers: "+notation.ScaleNames[w.Scale]+"."))
	}
	if rules := w.BookRules(); rules != "" {
		d = append(d, export.Paragraph(rules))
	}
	if columns < w.Run.Columns {
		d = append(d, export.Paragraph("The tables show the first "+sheet.Count(columns, "column")+". The CSV export has them all."))
	}
	for _, s := range algorithms(w) {
		if worked {
			d = append(append(d, export.Heading(scene.Titles[s.Kind])), working(s)...)
		}
		for _, table := range tablesOf(s) {
			d = append(d, resultTable(table, columns, s.Text))
		}
	}
	return append(d, export.Heading("Results"), export.Paragraph(summary(w)), export.Paragraph(l.Credit))
}

func working(s *scene.Scene) export.Document {
	var d export.Document
	if s.Run.Columns <= 8 {
		d = append(d, export.Picture(s.Trellis().Draw(figure.Viewport{Paper: true}).SVG))
	}
	steps := s.Run.Steps(s.Kind)
	for k := 1; k <= min(steps, mostWorked); k++ {
		step := s.Run.Step(s.Kind, k)
		if step.Phase == explain.Backtrace {
			d = append(d, export.Working(s.Backtrace(step.Cell)))
		} else {
			d = append(d, export.Working(s.Formula(s.Run.Explain(s.At(step.Cell.Kind, step.Cell.Column, step.Cell.Row)))))
		}
	}
	if steps > mostWorked {
		d = append(d, export.Paragraph("The other "+sheet.Count(steps-mostWorked, "step")+" go the same way."))
	}
	return d
}

func summary(w notation.Writer) string {
	likelihood, best := w.Run.Likelihood(), w.Run.Decoding()
	if likelihood.IsZero() {
		return "P(O) = 0. " + w.Lesson.WhyImpossible(w.Sequence, w.Run.Trellis)
	}
	var path []string
	for _, node := range w.Run.BestPath()[:min(len(w.Run.BestPath()), mostColumns)] {
		path = append(path, w.State(node.Row).Name)
	}
	if len(path) < len(w.Run.BestPath()) {
		path = append(path, "…")
	}
	return "P(O) = " + sheet.Format(likelihood, 5) + ", and ln P(O) = " + sheet.FormatFixed(likelihood.Log(), 4) + ". The best path is " +
		strings.Join(path, " → ") + ", with P(path, O) = " + sheet.Format(best.Total(), 5) + "."
}

// exact is Float for a probability, which may be too small for a float.
func exact(p hmmcore.Prob) string {
	if mantissa, exponent := p.Decimal(); math.Abs(exponent) > 300 {
		return fmt.Sprintf("%.10ge%.0f", mantissa, exponent)
	}
	return export.Float(p.Float())
}
