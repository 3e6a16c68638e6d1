package tables

import (
	"strconv"

	"hmmlab/app/internal/edit"
	"hmmlab/app/internal/figure"
	"hmmlab/app/internal/widget"
	"hmmlab/hmmcore"
	"hmmlab/hmmcore/lesson"
)

// A name is a state or a symbol, as the heading of a row or column.
type name struct {
	isSymbol bool
	index    int
}

// A renaming is a heading in mid-edit, whose text may not be a usable name yet.
type renaming struct {
	name
	text   string
	fault  error
	lesson *lesson.Lesson // the version that the text belongs to; an undo ends it
}

func (t *table) nameAt(i, j int) (name, bool) {
	switch {
	case i == widget.Head && j < len(t.columns()):
		return name{t.part == hmmcore.Emission, j}, true
	case j == widget.Head && t.part != hmmcore.Start:
		return name{false, i}, true
	}
	return name{}, false
}

// headingCell draws a name. Every heading can be typed in, but Tab stops only
// at each name's first appearance.
func (t *table) headingCell(i, j int) widget.Cell {
	n, ok := t.nameAt(i, j)
	if !ok && i == widget.Head {
		return widget.Cell{Text: "end"}
	} else if !ok {
		return widget.Cell{}
	}
	kind, names, class := "State", t.Lesson.States, "name "+figure.StateClass(n.index)
	if n.isSymbol {
		kind, names, class = "Symbol", t.Lesson.Symbols, "name"
	}
	c := widget.Cell{Text: names[n.index], Class: class}
	if t.ReadOnly {
		return c
	}
	c.Kind, c.Name = widget.Input, "Name of "+kind+" "+strconv.Itoa(n.index+1)
	if c.Skip = !n.isSymbol && t.part != hmmcore.Start; c.Skip {
		c.Name += " in " + t.part.String()
	}
	if len(names) > 1 {
		c.Action, c.ActionName = "✕", "Remove "+kind+" "+c.Text
	}
	if r := t.renaming; r != nil && r.name == n && r.lesson == t.Lesson {
		c.Text, c.Invalid = r.text, r.fault != nil
	}
	return c
}

// rename applies each keystroke to the lesson as it was before the first, so
// that a name which passes through another on its way does no harm.
func (p *Panel) rename(n name, text string) {
	field, rename := "state "+strconv.Itoa(n.index), edit.RenameState
	if n.isSymbol {
		field, rename = "symbol "+strconv.Itoa(n.index), edit.RenameSymbol
	}
	before := p.Desk.Before(field)
	next, err := rename(before, n.index, text)
	if err != nil {
		next = before
	}
	p.Desk.Type(field, next)
	p.renaming = &renaming{n, text, err, p.Desk.Lesson()}
}

func (p *Panel) remove(n name) {
	remove := edit.RemoveState
	if n.isSymbol {
		remove = edit.RemoveSymbol
	}
	p.focused, p.Pointed, p.renaming = nil, nil, nil
	p.Desk.Edit(remove(p.Desk.Lesson(), n.index))
}
