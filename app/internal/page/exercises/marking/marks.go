package marking

import (
	"fmt"
	"slices"
	"strings"

	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"hmmlab/app/internal/draw/export"
	"hmmlab/app/internal/ui/browser"
	"hmmlab/app/internal/ui/widget"
	"hmmlab/internal/sheet"
	"hmmlab/internal/unit"
)

// A column is one of the table's columns of marks.
type column struct {
	heading string
	cell    func(*unit.HandIn) widget.Cell
}

func (r *Room) columns() (columns []column) {
	for _, item := range r.basis.Items {
		if item.Ask != nil && len(r.basis.Items) > 1 {
			columns = append(columns, column{item.ID, func(h *unit.HandIn) widget.Cell { return markCell(h.Items[item.ID]) }})
		}
	}
	total := func(h *unit.HandIn) widget.Cell {
		c := widget.Cell{Text: number(h.Score), Class: "strong"}
		if h.OutOf != r.class.OutOf {
			c.Note = "of " + number(h.OutOf)
		}
		return c
	}
	percent := func(h *unit.HandIn) widget.Cell {
		if h.OutOf == 0 {
			return widget.Cell{}
		}
		return widget.Cell{Text: fmt.Sprintf("%.1f", 100*h.Score/h.OutOf)}
	}
	return append(columns, column{"of " + number(r.class.OutOf), total}, column{"%", percent})
}

func markCell(m unit.Marks) widget.Cell {
	switch {
	case m.ToMark:
		return widget.Cell{Text: "to mark", Class: "unknown"}
	case m.Changed:
		return widget.Cell{Text: number(m.Score), Class: "changed", Tip: "Your own mark"}
	}
	return widget.Cell{Text: number(m.Score)}
}

func (r *Room) saveMarks() {
	browser.Download(export.FileName(r.basis.Title, "gradebook", "csv"), sheet.CSV(r.class.Gradebook()))
}

func (r *Room) marksGrid() app.UI {
	lines, columns := r.table, r.columns()
	headings := []string{"Handed in"}
	for _, c := range columns {
		headings = append(headings, sheet.Shorten(c.heading, 20))
	}
	cell := func(i, j int) (c widget.Cell) {
		switch {
		case i == widget.Head:
			return widget.Cell{Text: headings[j]}
		case j == widget.Head:
			c = lines[i].head()
		case j == 0:
			c = r.handedIn(lines[i])
		case lines[i].handIn != nil:
			c = columns[j-1].cell(lines[i].handIn)
		}
		c.Class += widget.ClassIf(lines[i].isAttempt, "attempt")
		return c
	}
	more := func(i int) widget.Cell {
		if i == widget.Head || lines[i].handIn == nil {
			return widget.Cell{}
		}
		l, name := lines[i], "More for "+lines[i].person.Name
		if l.isAttempt {
			name = "More for " + l.handIn.File
		}
		return widget.Cell{Action: "⋯", ActionName: name, Class: widget.ClassIf(l.isAttempt, "attempt")}
	}
	return &widget.Grid{
		ID: "gradebook", Name: "Gradebook", Corner: "Student", Class: "listing-grid", Rows: len(lines), Cols: 1 + len(columns),
		Cell: cell, Tail: more, Follow: r.follow, OnPress: func(i, j int) { r.press(lines[i], j) },
	}
}

func (r *Room) press(l line, j int) {
	switch {
	case j == widget.Head:
		r.look(*l.handIn)
	case j > 0:
		r.showAttempt(*l.handIn)
	case l.isAttempt:
		r.keep(r.class.Choose(l.handIn.Paper))
	case r.isUnfolded(l.student):
		r.unfolded = nil
		r.table = r.lines()
	default:
		r.unfold(*l.student)
	}
}

// waiting counts the students who have an answer that the teacher has yet to mark.
func (r *Room) waiting() (students int) {
	for _, h := range r.marked {
		if slices.ContainsFunc(r.basis.Items, func(item unit.Item) bool { return h.Items[item.ID].ToMark }) {
			students++
		}
	}
	return students
}

func (r *Room) marksCard() app.UI {
	facts := []string{sheet.Count(len(r.marked), "student")}
	if r.match != nil && len(r.match.Missing) > 0 {
		facts[0] += " with work, " + sheet.FormatCount(len(r.match.Missing)) + " without"
	}
	if waiting := r.waiting(); waiting > 0 {
		facts = append(facts, sheet.FormatCount(waiting)+" still to mark")
	}
	if r.match != nil {
		facts = append(facts, "with "+sheet.Shorten(r.gradebook.file.Name, 40))
	}
	return widget.Card("form", "Marks",
		titleRow("Marks", strings.Join(facts, " · "),
			widget.Button("Add hand-ins…", func() { browser.Choose("hand-ins") }),
			widget.Button("Return the marks", r.showReturn).Primary(),
		),
		r.marksGrid(),
	)
}
