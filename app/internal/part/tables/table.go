package tables

import (
	"math"
	"slices"
	"strconv"

	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"hmmlab/app/internal/open/edit"
	"hmmlab/app/internal/ui/widget"
	"hmmlab/hmmcore"
	"hmmlab/hmmcore/lesson"
	"hmmlab/internal/sheet"
)

// A table is one part of the model on its way to a grid.
type table struct {
	*Panel
	Sheet
	model *hmmcore.Model
	part  hmmcore.Part
	ties  [][]hmmcore.Param
	rows  []int // those that some path can use
}

func (t *table) columns() lesson.Names { return t.Lesson.ColumnNames(t.part) }

// param returns the parameter in a cell. End is drawn as one more column of Transition.
func (t *table) param(i, j int) hmmcore.Param {
	if j == len(t.columns()) {
		return hmmcore.Param{Part: hmmcore.End, Row: t.rows[i]}
	}
	return hmmcore.Param{Part: t.part, Row: t.rows[i], Col: j}
}

func (t *table) render() app.UI {
	title, gloss := t.heading()
	rows, cols := t.model.Dims(t.part)
	unused := t.model.Unused()
	for row := range rows {
		if !t.part.HasPairs() || !unused(t.model.Distribution(t.part, row)) {
			t.rows = append(t.rows, row)
		}
	}
	if t.part == hmmcore.Transition && t.Lesson.End != nil {
		cols++
	}
	class := "model-grid" + widget.ClassIf(cols > 4, "dense")
	grid := &widget.Grid{
		ID: t.part.String(), Name: title + " " + gloss, Class: class, Rows: len(t.rows), Cols: cols, Cell: t.cell,
		OnHover: func(i, j int) { t.Pointed = new(t.param(i, j)) },
		OnLeave: func() { t.Pointed = t.focused },
	}
	if i := slices.IndexFunc(t.Lit, func(p hmmcore.Param) bool { return p.Part == t.part }); i >= 0 {
		grid.Follow = &[2]int{slices.Index(t.rows, t.Lit[i].Row), t.Lit[i].Col}
	}
	if !t.ReadOnly {
		grid.Tail, grid.OnInput, grid.OnPress, grid.OnFocus, grid.OnBlur = t.sum, t.input, t.press, t.focus, t.blur
		grid.OnPaste = t.paste
		if !t.part.IsProbability() {
			grid.Tail = nil
		}
		if t.added != nil && t.added.Part == t.part {
			grid.Follow, t.added = &[2]int{0, t.added.Col}, nil
		}
	}
	if isTurned(t.Desk.Style, t.part) {
		grid = turned(grid)
	}
	if t.Desk.Presenting { // the page turns to the numbers in use
		grid.PageRows, grid.PageCols = 8, 12
	}
	letter := t.Desk.Style.Book.TableLetter(t.Lesson, t.part)
	if t.part.IsTransition() && len(t.Lesson.Actions) > 0 { // there are several, which go by name
		letter = ""
	}
	heading := widget.Heading(title, letter, gloss)
	if k, ok := t.part.Action(); ok && !t.ReadOnly {
		heading = t.actionHeading(k)
	}
	return widget.Box("table", heading, grid)
}

func (t *table) heading() (title, gloss string) {
	switch t.part {
	case hmmcore.Start:
		if t.Lesson.HasPrior() {
			return "Start", "at time 0"
		}
		return "Start", ""
	case hmmcore.Emission:
		return "Emissions", t.Lesson.SymbolsName
	case hmmcore.ArcEmission:
		return "Emissions", "on each arc that is not 0"
	case hmmcore.Empty:
		return "Empty transitions", "which emit nothing"
	case hmmcore.SecondOrder:
		return "Transitions", "after each pair that can occur"
	case hmmcore.Mean:
		return "Means", t.Lesson.SymbolsName
	case hmmcore.Deviation:
		return "Standard deviations", ""
	}
	if name := t.Lesson.ActionName(t.part); name != "" {
		return "Transitions after " + sheet.Quote(name), ""
	}
	if len(t.Lesson.Actions) > 0 {
		return "Transitions with no action", ""
	}
	if t.Lesson.SecondOrder != nil {
		return "Second state", "given the first"
	}
	if isTurned(t.Desk.Style, t.part) {
		return "Transitions", "from column to row"
	}
	return "Transitions", "from row to column"
}

func (t *table) cell(i, j int) widget.Cell {
	if i == widget.Head || j == widget.Head {
		return t.headingCell(i, j)
	}
	p := t.param(i, j)
	x := t.model.At(p)
	c := widget.Cell{Kind: widget.Input, Text: string(t.Lesson.Cell(p)), Name: t.Lesson.CellName(p), Class: "number", Invalid: math.IsNaN(x)}
	if k := slices.IndexFunc(t.ties, func(g []hmmcore.Param) bool { return slices.Contains(g, p) }); k >= 0 {
		c.Note, c.Tip = "tie "+strconv.Itoa(k+1), "Tied: it changes together with the other cells of this tie"
	}
	t.letters.dress(&c, t.Sheet, x)
	if !c.Invalid && t.part.IsProbability() && !t.HidesValues {
		c.Class += " shade" + strconv.Itoa(int(math.Ceil(x*5)))
	}
	if t.ReadOnly {
		c.Kind = widget.Fixed
	}
	if t.Held != nil && t.Held(p) {
		c.Class, c.Tip = c.Class+" held", "Held fixed in training"
	}
	mean := hmmcore.Param{Part: hmmcore.Mean, Row: p.Row}
	c.Class += widget.ClassIf(slices.Contains(t.Lit, p) || !p.Part.IsProbability() && slices.Contains(t.Lit, mean), "lit")
	return c
}

// sum draws a row's total, with Normalise if it needs it.
func (t *table) sum(i int) widget.Cell {
	if i == widget.Head {
		return widget.Cell{Text: "sum"}
	}
	sum := t.model.Sum(t.model.Distribution(t.part, t.rows[i]))
	switch {
	case t.part == hmmcore.Emission && t.model.IsSilent(t.rows[i]):
		return widget.Cell{Text: "silent"}
	case math.IsNaN(sum):
		return widget.Cell{Text: "–"}
	case lesson.SumsToOne(sum):
		return widget.Cell{Text: "✓ " + sheet.FormatFloat(sum, 4)}
	case t.Lesson.Excerpt:
		return widget.Cell{Text: sheet.FormatFloat(sum, 2)}
	}
	return widget.Cell{
		Text: sheet.FormatFloat(sum, 3), Class: "off",
		Action: "Normalise", ActionName: "Normalise " + t.Lesson.RowPlace(t.part, t.rows[i]),
		Skip: true, // Tab goes on to the next number, and → comes here
	}
}

func (t *table) input(i, j int, text string) {
	if name, ok := t.nameAt(i, j); ok {
		t.rename(name, text)
		return
	}
	p := t.param(i, j)
	read := func(l *lesson.Lesson) (float64, error) { return l.ReadCell(p.Part, l.Cell(p)) }
	t.typeCell(widget.CellID(t.part.String(), i, j), text, edit.SetCell(t.Desk.Lesson(), p, text), read)
}

func (t *table) press(i, j int) {
	if name, ok := t.nameAt(i, j); ok {
		t.remove(name)
		return
	}
	m, _ := t.Model(t.Desk.Lesson())
	t.Desk.Edit(edit.Normalise(t.Desk.Lesson(), m, m.Distribution(t.part, t.rows[i])))
}

func (t *table) focus(i, j int) {
	if i != widget.Head && j != widget.Head {
		t.focused = new(t.param(i, j))
		t.Pointed = t.focused
	}
}

func (t *table) blur() {
	t.focused, t.Pointed, t.renaming = nil, nil, nil
	t.Desk.EndTyping()
}
