package checking

import (
	"fmt"
	"slices"
	"strings"

	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"hmmlab/app/internal/draw/figure"
	"hmmlab/app/internal/draw/scene"
	"hmmlab/app/internal/open/desk"
	"hmmlab/app/internal/part/tables"
	"hmmlab/app/internal/ui/widget"
	"hmmlab/hmmcore"
	"hmmlab/hmmcore/lesson"
	"hmmlab/internal/explain"
	"hmmlab/internal/program"
	"hmmlab/internal/sheet"
)

// firstWrong returns the number that shows where the chosen case first goes wrong, or nil.
func (c *Checker) firstWrong() *program.Printed { return program.Plainest(c.shown.Printed) }

// strays returns the last time at which the program's path leaves the best, where a traceback first goes wrong, or −1.
func (c *Checker) strays() int {
	s := c.shown
	for t, state := range slices.Backward(s.Path) {
		if state != s.Best[t] {
			return t
		}
	}
	return -1
}

// explained returns the right working of where the case first goes wrong, or nil.
func (c *Checker) explained() *explain.Explanation {
	s, wrong := c.shown, c.firstWrong()
	switch t := c.strays(); {
	case wrong != nil && !wrong.Param.Part.IsProbability(): // a mean or a variance has no terms to show
		return nil
	case wrong != nil && s.Update != nil:
		return new(s.Update.Explain(wrong.Cell))
	case wrong != nil && s.Run != nil:
		return new(s.Run.Explain(wrong.Cell))
	case t < 0:
		return nil
	case t == s.Run.Columns-1:
		return new(s.Run.Explain(explain.Cell{Kind: explain.Viterbi, Column: explain.Total}))
	default:
		return new(s.Run.Explain(explain.Cell{Kind: explain.Viterbi, Column: t + 1, Row: s.Path[t+1]}))
	}
}

func number(x float64) string { return sheet.FormatFloat(x, 4) }

// rightNode has no state's tint, which could pass for that of a wrong number.
// If only the path is wrong, the notes say where it strays, and the ring is on the cell that it was traced back from.
func (c *Checker) rightNode(t, row int, text string) figure.Node {
	s, n := c.shown, figure.Node{Text: text, Hollow: true}
	switch strays := c.strays(); {
	case strays < 0 || c.firstWrong() != nil:
	case t == strays && row == s.Path[t]:
		n.Note = "✗ yours"
	case t == strays && row == s.Best[t]:
		n.Note = "✓ best"
	case t == strays+1:
		n.Chosen = row == s.Path[t]
	}
	return n
}

func (c *Checker) node(t, row int) figure.Node {
	s, first := c.shown, c.firstWrong()
	cell := explain.Cell{Kind: s.Kind, Column: t, Row: row}
	k := slices.IndexFunc(s.Printed, func(p program.Printed) bool { return p.Cell == cell })
	switch {
	case k < 0 && s.Path == nil:
		return figure.Node{Covered: true}
	case k < 0: // only a path was printed
		return c.rightNode(t, row, sheet.Format(s.Value(cell), 4))
	}
	p := s.Printed[k]
	switch {
	case p.IsRight:
		return c.rightNode(t, row, "✓ "+number(p.Got))
	case t == first.Column:
		return figure.Node{Text: "✗ " + number(p.Got), Wrong: true, Chosen: p.Cell == first.Cell, Note: "should be " + number(p.Want)}
	}
	return figure.Node{Text: "✗ " + number(p.Got), Faded: true}
}

func (c *Checker) trellis() app.UI {
	s, w, working := c.shown, c.writer(), c.explained()
	tr := (&scene.Scene{Writer: w}).Trellis()
	tr.Title, tr.Overview, tr.Focus, tr.Node = "Your numbers on the trellis", nil, nil, c.node
	if tr.End != nil {
		tr.End = &figure.Node{Text: "stop"}
	}
	tr.Edges = func(t int) []figure.Edge {
		if s.Path == nil || c.firstWrong() != nil {
			return scene.TermEdges(w, working, t)
		}
		if s.Passed {
			return scene.PathEdge(s.Path, t, figure.Path)
		}
		return append(scene.PathEdge(s.Best, t, figure.Path), scene.PathEdge(s.Path, t, figure.Tried)...)
	}
	canvas := &widget.Canvas{ID: "case-trellis", Name: tr.Title, Zoom: c.Desk.Presenting, Draw: tr.Draw}
	if working != nil {
		tr.Focus = &figure.Place{Column: min(c.strays()+1, s.Run.Columns-1)}
		if first := c.firstWrong(); first != nil {
			tr.Focus = &figure.Place{Column: first.Column, Row: first.Row}
		}
		canvas.Focus = fmt.Sprint(c.chosen, tr.Focus.ID())
	}
	return canvas
}

// grids draws the tables that a program estimates, or a stationary distribution.
func (c *Checker) grids() app.UI {
	s := c.shown
	var all []app.UI
	for rest := s.Printed; len(rest) > 0; {
		part, title, heads := rest[0].Param.Part, "stationary", s.Lesson.States
		rows, cols := 1, len(rest)
		if s.Update != nil {
			rows, cols = s.Model.Dims(part)
			title = strings.Replace(lesson.Key(part), "deviation", "variance", 1)
		}
		if s.Update != nil && part == hmmcore.Emission {
			heads = s.Lesson.Symbols
		} else if cols != len(heads) {
			heads = make([]string, cols)
		}
		cells := rest[:rows*cols]
		rest = rest[rows*cols:]
		cell := func(i, j int) widget.Cell {
			switch {
			case i == widget.Head && j != widget.Head:
				return widget.Cell{Text: heads[j]}
			case j == widget.Head && i != widget.Head && rows > 1:
				return widget.Cell{Text: s.Lesson.States[i]}
			case i == widget.Head || j == widget.Head:
				return widget.Cell{}
			}
			p := cells[i*cols+j]
			c := widget.Cell{Kind: widget.Fixed, Text: number(p.Got), Name: fmt.Sprint("Your ", title, " ", i, " ", j)}
			c.Class, c.Note = "correct", "\u00a0"
			if !p.IsRight {
				c.Class, c.Note = "wrong", "key "+number(p.Want)
			}
			return c
		}
		grid := &widget.Grid{ID: "case-" + title, Name: "Your " + title, Class: "answers short", Rows: rows, Cols: cols, Cell: cell}
		all = append(all, widget.Box("table", widget.Heading(sheet.Capital(title), "", ""), grid))
	}
	return widget.Box("answer-tables", all...)
}

func (c *Checker) openInWorkbench() {
	c.Desk.OpenAt(c.shown.Lesson, desk.View{Algorithm: desk.Algorithms[c.shown.Kind]})
}

// Picture draws the chosen case with the program's numbers, and the working of where it first goes wrong.
func (c *Checker) Picture() app.UI {
	s, working := c.shown, c.explained()
	gloss := ""
	switch {
	case c.isBlank():
	case s.Path != nil && s.Printed == nil && !s.Passed:
		gloss = "your path is dashed, and the best is solid"
	case c.chosen == c.report.Smallest() && s.Printed != nil:
		gloss = "the smallest case that fails, with your numbers"
	}
	isTrellis := s.Update == nil && s.Run != nil
	return widget.Card("program-case", "One case",
		widget.Box("row case-heading",
			widget.Heading(sheet.Capital(s.Case.Name), "", gloss),
			widget.When(!c.Desk.ForStudents() && !c.Desk.InCourse(), func() app.UI {
				return widget.Button("Open in the Workbench", c.openInWorkbench).As("button not-presented")
			}),
		),
		widget.When(!s.Passed && !c.isBlank() && c.report.Note == "", func() app.UI {
			return widget.Para("case-fault", "✗ "+sheet.Capital(strings.TrimSuffix(s.Message, "."))+".")
		}),
		widget.When(isTrellis, c.trellis),
		widget.When(!isTrellis, c.grids),
		widget.When(s.Hitting != nil, func() app.UI { return tables.SmallDiagram(s.Lesson, s.Model, nil) }),
		widget.When(working != nil, func() app.UI {
			w := c.writer()
			f := w.Formula(*working)
			f.Numbers = slices.Insert(f.Numbers, 0, w.Symbol(working.Cell))
			lead := "The right working. "
			if c.firstWrong() == nil {
				lead = fmt.Sprintf("Traced back from the end, your path first goes wrong at time %d. ", c.strays())
			}
			f.General, f.Sentence = nil, lead+f.Sentence
			return widget.Formula(f.HTML())
		}),
	)
}

// Model draws what the chosen case gives the program.
func (c *Checker) Model() []app.UI {
	s := c.shown
	var lit []hmmcore.Param
	if working := c.explained(); working != nil {
		lit = scene.Params(working.Reads())
	}
	line := func() string { return program.Lines([]program.Case{s.Case}) }
	list := func(_ int, data program.Data) app.UI {
		return widget.Box("story", widget.Heading(data.Title, "", ""), widget.Para("case-data", sheet.Shorten(data.Text, 160)))
	}
	return []app.UI{
		app.H2().Class("model-title").Text("This case"),
		widget.When(s.Case.Labels == nil, func() app.UI {
			return c.tables.Tables(tables.Sheet{Lesson: s.Lesson, ReadOnly: true, Lit: lit})
		}),
		widget.Box("form", widget.Each(c.given, list)...),
		widget.Box("row not-presented", c.copyButton("Copy this case", "Copy this case", line)),
	}
}
