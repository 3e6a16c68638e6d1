package answering

import (
	"slices"
	"strconv"
	"strings"

	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"hmmlab/app/internal/draw/figure"
	"hmmlab/app/internal/draw/handout"
	"hmmlab/app/internal/draw/notation"
	"hmmlab/app/internal/ui/widget"
	"hmmlab/hmmcore"
	"hmmlab/hmmcore/lesson"
	"hmmlab/hmmcore/query"
	"hmmlab/internal/exercise"
)

// A layout is a table of answers as it is drawn: time runs across, and a row or column that is wholly hidden is left out.
type layout struct {
	table        *exercise.Table
	down, across []int
	piece        int // above 0, it goes on from another
}

func layoutOf(t *exercise.Table, showHidden bool) layout {
	lay := layout{table: t}
	for s := range t.Spots() {
		i, j := s.Row, s.Col
		if t.ByTime {
			i, j = j, i
		}
		if showHidden || !s.IsHidden() {
			lay.down, lay.across = append(lay.down, i), append(lay.across, j)
		}
	}
	slices.Sort(lay.down)
	slices.Sort(lay.across)
	lay.down, lay.across = slices.Compact(lay.down), slices.Compact(lay.across)
	return lay
}

func (lay layout) spotAt(i, j int) exercise.Spot {
	if lay.table.ByTime {
		return exercise.Spot{Table: lay.table, Row: lay.across[j], Col: lay.down[i]}
	}
	return exercise.Spot{Table: lay.table, Row: lay.down[i], Col: lay.across[j]}
}

// block returns the cells from one corner to another. A heading stands for its whole row or column.
func (lay layout) block(from, to [2]int) (spots []exercise.Spot) {
	isIn := func(k, axis int) bool {
		return from[axis] == widget.Head || k >= min(from[axis], to[axis]) && k <= max(from[axis], to[axis])
	}
	for i := range lay.down {
		for j := range lay.across {
			if s := lay.spotAt(i, j); isIn(i, 0) && isIn(j, 1) && (s.Exists() || s.IsHidden()) {
				spots = append(spots, s)
			}
		}
	}
	return spots
}

func gridID(t *exercise.Table) string { return "answer-" + string(t.Name) }

// cellID is the ID of a cell's input, as a student has it.
func cellID(s exercise.Spot) string {
	lay, i, j := layoutOf(s.Table, false), s.Row, s.Col
	if s.Table.ByTime {
		i, j = j, i
	}
	return widget.CellID(gridID(s.Table), slices.Index(lay.down, i), slices.Index(lay.across, j))
}

// Grids draws the tables of an exercise.
type Grids struct {
	Instance *exercise.Instance
	Book     notation.Book
	Answers  lesson.Answers // a story's headings are the student's own names
	AsKey    bool           // with the right headings, and the hidden cells too
	Whole    bool           // with no pages to turn: a long table goes on underneath
	Prefix   string         // of its IDs, where another is on the page
	Cell     func(exercise.Spot) widget.Cell

	// Each of these may be nil.
	OnInput  func(s exercise.Spot, field, text string)
	OnFocus  func(exercise.Spot)
	OnChoose func(spots []exercise.Spot, isDrag bool) // a cell, a heading's row or column, or a block
	OnTap    func(exercise.Spot) (taken bool)
	OnEnter  func()
	Instead  func(*exercise.Table) app.UI // draws a table in another way, or returns nil
}

// Draw draws them.
func (g Grids) Draw() app.UI {
	var all []app.UI
	for k, t := range g.Instance.Tables {
		if k > 0 && t.Part != nil && *t.Part == hmmcore.Start { // π, A and B share a line
			all = append(all, widget.Box("break"))
		}
		for _, lay := range g.pieces(layoutOf(t, g.AsKey)) {
			all = append(all, g.table(lay))
		}
	}
	return widget.Box("answer-tables", all...)
}

// pieces cuts a layout that must be seen whole into even runs of columns.
func (g Grids) pieces(lay layout) (all []layout) {
	if lay.down == nil {
		return nil
	}
	columns, mostColumns := len(lay.across), 8
	if lay.table.ByTime { // its numbers are long
		mostColumns = 6
	}
	if runs := (columns + mostColumns - 1) / mostColumns; g.Whole {
		columns = (columns + runs - 1) / runs
	}
	for across := range slices.Chunk(lay.across, columns) {
		all = append(all, layout{table: lay.table, down: lay.down, across: across, piece: len(all)})
	}
	return all
}

func (g Grids) table(lay layout) app.UI {
	t := lay.table
	if g.Instead != nil {
		if other := g.Instead(t); other != nil {
			return other
		}
	}
	title, letter := handout.Caption(g.Instance, t, g.Book)
	isAlone := len(t.Rows)*len(t.Cols) == 1
	grid := &widget.Grid{
		ID: g.Prefix + gridID(t), Name: t.Caption, Rows: len(lay.down), Cols: len(lay.across), PageCols: 12, Cell: g.cells(lay),
		Class: "answers" + widget.ClassIf(hasShortCells(g.Instance, t), "short") +
			widget.ClassIf(t.ByTime, "by-time") + widget.ClassIf(isAlone, "alone"),
	}
	if g.Whole {
		grid.PageRows = grid.Rows
	}
	if lay.piece > 0 {
		grid.ID += "-" + strconv.Itoa(lay.piece)
		title += ", continued"
	}
	if isAlone { // its one cell has the title
		grid.Name = "One answer"
	}
	grid.OnEnter = g.OnEnter
	if g.OnFocus != nil {
		grid.OnFocus = func(i, j int) { g.OnFocus(lay.spotAt(i, j)) }
	}
	if g.OnChoose != nil {
		grid.OnPress = func(i, j int) { g.OnChoose(lay.block([2]int{i, j}, [2]int{i, j}), false) }
		grid.OnDrag = func(from, to [2]int) { g.OnChoose(lay.block(from, to), true) }
	}
	if g.OnTap != nil {
		grid.OnTap = func(i, j int) bool { return g.OnTap(lay.spotAt(i, j)) }
	}
	if g.OnInput != nil {
		grid.OnInput = func(i, j int, text string) { g.OnInput(lay.spotAt(i, j), widget.CellID(grid.ID, i, j), text) }
	}
	if t.Name == exercise.Value {
		return widget.Box("table value", valueLabel(g.Instance, g.Book), grid)
	}
	return widget.Box("table", widget.Heading(title, letter, handout.Direction(t)), grid)
}

func hasShortCells(e *exercise.Instance, t *exercise.Table) bool {
	isWideChain := !e.Lesson.HasOutput() && len(t.Cols) > 4
	return t.Holds == exercise.Names || t.Part != nil || e.HasParticles() && !t.ByTime || isOnAlignment(e) ||
		isWideChain || t.Name == exercise.Period
}

func (g Grids) cells(lay layout) func(i, j int) widget.Cell {
	t, states := lay.table, g.Instance.Lesson.States
	down, across := handout.Headings(g.Instance, t, g.Answers)
	if t.Part != nil && g.AsKey {
		down, across = t.Rows, t.Cols
	}
	heading := func(text string, k int, isState bool) widget.Cell {
		c := widget.Cell{Text: text, Class: widget.ClassIf(isState, figure.StateClass(notation.Colour(g.Instance.Lesson, k)))}
		if g.OnChoose != nil && text != "" {
			c.Kind, c.Name = widget.Pickable, "All of "+text
		}
		return c
	}
	return func(i, j int) widget.Cell {
		switch {
		case j == widget.Head && g.Whole && t.ByTime && down[lay.down[i]] == "":
			return widget.Cell{Text: longest(states), Class: "unreached"} // so that a path lines up with the table over it
		case i == widget.Head && g.Whole && t.ByTime:
			return widget.Cell{Text: strings.Replace(across[lay.across[j]], " · ", "\n", 1)}
		case i == widget.Head:
			return heading(across[lay.across[j]], lay.across[j], t.Part != nil && t.Part.LeadsToStates())
		case j == widget.Head && t.Part != nil && !t.Part.HasPairs():
			return heading(down[lay.down[i]], lay.down[i], true)
		case j == widget.Head:
			state := slices.Index(states, down[lay.down[i]])
			return heading(down[lay.down[i]], max(state, 0), state >= 0)
		}
		if s := lay.spotAt(i, j); s.Exists() || g.AsKey && s.IsHidden() {
			return g.Cell(s)
		}
		return widget.Cell{Text: "·", Class: "unknown"}
	}
}

// valueLabel is what stands before a lone box.
func valueLabel(e *exercise.Instance, book notation.Book) app.UI {
	if text := e.Lesson.Exercise.Query; text != nil {
		x, _ := query.ParseExpression(*text, e.Lesson, 0) // the exercise was built from it
		w := notation.Writer{Style: notation.ExerciseStyle(e.Lesson, book), Lesson: e.Lesson}
		return widget.Markup("line", append(w.InScale(w.Expression(x)), notation.Op("=")).MathML())
	}
	return widget.Span("strong", "Answer")
}

// GivenCell is a cell that is filled in for the student.
func GivenCell(e *exercise.Instance, s exercise.Spot, answers lesson.Answers) widget.Cell {
	return widget.Cell{Kind: widget.Fixed, Text: e.KeyFor(s, answers, 4), Name: e.LabelFor(s, answers), Class: "given", Tip: "Given", Skip: true}
}
