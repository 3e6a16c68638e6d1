package widget

import (
	"cmp"
	"strconv"

	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"hmmlab/app/internal/ui/browser"
	"hmmlab/internal/sheet"
)

// Head is the row of a column's heading, and the column of a row's heading.
const Head = -1

// A Grid is a table whose cells may be typed in or chosen. It moves with the
// keys as a spreadsheet does, and shows a large table a page at a time.
type Grid struct {
	app.Compo
	ID, Name, Class string
	Rows, Cols      int
	Footed          bool // the last row is not data, and is not copied
	NoRowHeads      bool
	Corner          string              // over the rows' headings
	PageRows        int                 // rows to a page; 0 means 20
	PageCols        int                 // columns to a page; 0 means 26
	Cell            func(i, j int) Cell // i or j may be Head
	Tail            func(i int) Cell    // an extra column that is not data, such as sums; may be nil
	Follow          *[2]int             // when this changes, the page turns to that row and column

	// Each of these may be nil.
	OnInput          func(i, j int, text string)
	OnPress          func(i, j int) // a button; j is Cols for the tail's
	OnFocus, OnHover func(i, j int)
	OnBlur, OnLeave  func()
	OnEnter          func()                      // in place of moving on
	OnTap            func(i, j int) (taken bool) // a press of the pointer; if it is taken, the focus stays where it is
	OnDrag           func(from, to [2]int)       // the pressed pointer has come from one cell to another
	OnPaste          func(i, j int, text string) (taken bool)

	top, left int    // the first row and column of the page
	followed  [2]int // the last Follow
	entered   string // what the focused input held when the focus came
	hovered   string
	pressed   *[2]int // where a drag may have begun
	copied    string  // how the last Copy went

	drawn   gridLooks
	rows    []*gridRow // the heading, and then the page's rows
	picture *Picture
}

// gridLooks is all that a grid shows, besides its cells.
type gridLooks struct {
	name, class, copied           string
	rows, cols, top, left, across int
	isInert                       bool
}

// A CellKind is what a cell does.
type CellKind int

// The kinds of cell.
const (
	Label CellKind = iota
	Input
	Fixed // an input that can be read and copied, but not changed
	Pickable
)

// A Cell is plain data, so that go-app can skip the rows that have not changed.
type Cell struct {
	Kind                   CellKind
	Text, Name, Class, Tip string // Name is for screen readers
	Note                   string // a small line under the text
	Worth                  string // the value of a formula, which is shown beside it and copied in its place
	Invalid, Skip          bool   // Skip takes it out of the Tab order
	NoKeyboard             bool   // as for a Field
	Action, ActionName     string // a small button beside the text
}

func (g *Grid) pageRows() int { return cmp.Or(g.PageRows, 20) }
func (g *Grid) pageCols() int { return cmp.Or(g.PageCols, 26) }

// CompoID keeps one table from inheriting another's page.
func (g *Grid) CompoID() string { return g.ID }

// CellID returns the ID of a cell's input or button.
func CellID(grid string, i, j int) string {
	return grid + "_" + strconv.Itoa(i) + "_" + strconv.Itoa(j)
}

// Render draws the page of the table that is in view.
func (g *Grid) Render() app.UI {
	if g.Follow != nil && *g.Follow != g.followed {
		g.followed = *g.Follow
		g.turnTo(g.followed[0], g.followed[1])
	}
	g.top, g.left = max(0, min(g.top, g.Rows-g.pageRows())), max(0, min(g.left, g.Cols-g.pageCols()))
	rows, changed := []*gridRow{g.row(Head)}, false
	for i := g.top; i < min(g.Rows, g.top+g.pageRows()); i++ {
		rows = append(rows, g.row(i))
	}
	for k, r := range rows {
		if k < len(g.rows) && r.isLike(g.rows[k]) {
			r.Cells = g.rows[k].Cells // which go-app then knows by its address, and need not compare
		} else {
			changed = true
		}
	}
	now := gridLooks{g.Name, g.Class, g.copied, g.Rows, g.Cols, g.top, g.left, g.pageCols(), g.OnInput == nil && g.OnPress == nil}
	if changed || now != g.drawn || len(rows) != len(g.rows) {
		g.drawn, g.rows, g.picture = now, rows, &Picture{g.draw}
	}
	return g.picture.Show()
}

func (g *Grid) draw() app.UI {
	rows := Each(g.rows, func(_ int, r *gridRow) app.UI { return new(*r) }) // go-app writes to those that it mounts
	table := app.Table().Aria("label", g.Name).Body(app.THead().Body(rows[0]), app.TBody().Body(rows[1:]...)).
		On("input", browser.Handle(g.input)).On("click", browser.Handle(g.click)).On("keydown", browser.Handle(g.key)).On("paste", browser.Handle(g.paste)).
		On("focusin", browser.Handle(g.focus)).On("focusout", browser.Handle(g.blur)).
		On("mousedown", browser.Handle(g.tap)).On("mouseover", browser.Handle(g.hover)).On("mouseleave", browser.Handle(g.leave))
	scroller := Box("grid-scroll", table)
	if g.drawn.isInert { // with nothing to focus inside, the keyboard needs a way to scroll it
		scroller.TabIndex(0).Role("group").Aria("label", g.Name)
	}
	return Box("grid "+g.Class, scroller,
		When(g.Rows*g.Cols > 1 && g.Rows*g.Cols <= mostCopied, func() app.UI {
			button := Button(cmp.Or(g.copied, "Copy"), g.copy).As("copy")
			button.Skip = true // Alt+C does it from any cell
			return button
		}),
		Pager("columns", g.left, g.pageCols(), g.Cols, func(first int) { g.left = first }),
		Pager("rows", g.top, g.pageRows(), g.Rows, func(first int) { g.top = first }),
	).ID(g.ID)
}

// Pager turns the pages of a long list, and is nothing if there is only one.
func Pager(what string, first, page, total int, turn func(first int)) app.UI {
	return When(total > page, func() app.UI {
		shown := sheet.FormatCount(first + 1)
		if page > 1 {
			shown += "–" + sheet.FormatCount(min(total, first+page))
		}
		return Box("pager",
			Button("‹", func() { turn(max(0, first-page)) }).Named("Earlier "+what).If(first > 0),
			Span("", what+" "+shown+" of "+sheet.FormatCount(total)),
			Button("›", func() { turn(first + page) }).Named("Later "+what).If(first+page < total),
		)
	})
}

// turnTo moves the page as little as it takes to show a cell.
func (g *Grid) turnTo(i, j int) {
	if i >= 0 {
		g.top = max(min(g.top, i), i-g.pageRows()+1)
	}
	if j >= 0 {
		g.left = max(min(g.left, j), j-g.pageCols()+1)
	}
}

func (g *Grid) row(i int) *gridRow {
	r := &gridRow{Grid: g.ID, Row: i, Left: g.left, NoHead: g.NoRowHeads, Cells: make([]Cell, 1, 2+min(g.Cols, g.pageCols()))}
	if i != Head && !g.NoRowHeads {
		r.Cells[0] = g.Cell(i, Head)
	} else {
		r.Cells[0].Text = g.Corner
	}
	for j := g.left; j < min(g.Cols, g.left+g.pageCols()); j++ {
		r.Cells = append(r.Cells, g.Cell(i, j))
	}
	if g.Tail != nil {
		r.Cells, r.TailAt = append(r.Cells, g.Tail(i)), g.Cols
	}
	return r
}
