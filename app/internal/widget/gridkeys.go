package widget

import (
	"hmmlab/app/internal/browser"
	"hmmlab/app/internal/figure"
)

// at returns the cell that an event happened in.
func (g *Grid) at(e browser.Event) (i, j int, ok bool) {
	place, ok := figure.ParsePlace(e.Target().Data("cell"))
	i, j = place.Column, place.Row // the attribute holds the row first
	return i, j, ok && i < g.Rows && j <= g.Cols
}

func (g *Grid) input(e browser.Event) bool {
	if i, j, ok := g.at(e); ok && g.OnInput != nil {
		g.OnInput(i, j, e.Target().Text())
	}
	return true
}

func (g *Grid) click(e browser.Event) bool {
	i, j, ok := g.at(e)
	if ok = ok && g.OnPress != nil && e.Target().Within("button"); ok {
		g.OnPress(i, j)
	}
	return ok
}

func (g *Grid) focus(e browser.Event) bool {
	i, j, ok := g.at(e)
	if !ok || e.Target().Within(".action") {
		return false
	}
	if e.Target().Within("input") {
		g.entered = e.Target().Text()
		e.Target().SelectAll()
	}
	if g.OnFocus != nil {
		g.OnFocus(i, j)
	}
	return g.OnFocus != nil
}

func (g *Grid) blur(browser.Event) bool { return call(g.OnBlur) }

func (g *Grid) hover(e browser.Event) bool {
	cell := e.Target().Data("cell")
	if g.OnHover == nil || cell == g.hovered {
		return false
	}
	i, j, ok := g.at(e)
	if !ok || i == Head || j == Head || j == g.Cols {
		return g.leave(e)
	}
	g.hovered = cell
	g.OnHover(i, j)
	return true
}

func (g *Grid) leave(browser.Event) bool {
	was, said := g.hovered, g.copied
	g.hovered, g.copied = "", ""
	return was != "" && call(g.OnLeave) || said != ""
}

// key moves as a spreadsheet does. Left and right move the caret until it reaches an end.
func (g *Grid) key(e browser.Event) bool {
	i, j, ok := g.at(e)
	if !ok || j == g.Cols {
		return false
	}
	target := e.Target()
	typing := target.Within("input")
	atStart, atEnd := target.Caret()
	var down, across int
	switch key := e.Key(); {
	case key == "ArrowDown", key == "Enter" && typing:
		down = 1
	case key == "ArrowUp", key == "Shift+Enter" && typing:
		down = -1
	case key == "ArrowLeft" && atStart:
		across = -1
	case key == "ArrowRight" && atEnd:
		across = 1
	case key == "Alt+c" || key == "Alt+ç": // the second is how a Mac spells it
		e.Consume()
		g.copy()
		return false
	case key == "F2":
		target.CaretToEnd()
		return false
	case key == "Escape" && typing && target.Text() != g.entered:
		e.Consume()
		g.OnInput(i, j, g.entered)
		return true
	default:
		return false
	}
	e.Consume()
	return g.move(i, j, down, across)
}

// move focuses the next cell in a direction that can take it, and reports whether the page turned.
func (g *Grid) move(i, j, down, across int) bool {
	for i, j = i+down, j+across; i >= Head && j >= Head && i < g.Rows && j < g.Cols; i, j = i+down, j+across {
		if j == Head && (i == Head || g.NoRowHeads) || g.Cell(i, j).Kind == Label {
			continue
		}
		id := CellID(g.ID, i, j)
		if cell := browser.ByID(id); cell.Exists() {
			cell.Focus()
			return false
		}
		g.turnTo(i, j)
		browser.FocusSoon(id)
		return true
	}
	return false
}
