package tables

import (
	"slices"
	"strings"

	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"hmmlab/app/internal/draw/export"
	"hmmlab/app/internal/draw/handout"
	"hmmlab/app/internal/open/desk"
	"hmmlab/app/internal/open/edit"
	"hmmlab/app/internal/open/layout"
	"hmmlab/app/internal/ui/widget"
	"hmmlab/hmmcore"
	"hmmlab/hmmcore/lesson"
	"hmmlab/hmmcore/sheet"
)

// paste takes a block of cells. It leaves one number or one name to the browser.
func (t *table) paste(i, j int, text string) (taken bool) {
	text = strings.TrimRight(text, "\r\n")
	oneLine := !strings.ContainsAny(text, "\t\n")
	if oneLine && (i == widget.Head || j == widget.Head) {
		return false
	}
	r, err := layout.Read(text, t.Desk.Lesson().States)
	if oneLine && isOneCell(text, r, err) || err == nil && r.Blocks == nil {
		return false
	}
	if err != nil {
		t.Desk.Fail("That could not be pasted", err)
		return true
	}
	if isTurned(t.Desk.Style, t.part) && r.Plain && len(r.Blocks) == 1 { // cells land as they are laid out
		r.Blocks[0] = r.Blocks[0].Flipped()
	}
	(&intake{desk: t.Desk, reading: r, at: t.param(max(i, 0), max(j, 0))}).offer("Paste", false)
	return true
}

// isOneCell reports whether a line is best left as the text of a cell, given how it reads as a table.
func isOneCell(line string, r layout.Reading, fault error) bool {
	_, err := sheet.Number(line)
	if fault != nil || r.Blocks == nil {
		return err == nil || r.Plain
	}
	cells := slices.Concat(r.Blocks[0].Cells...)
	if r.Plain || !strings.ContainsAny(line, "[{|") {
		return err == nil || len(r.Blocks) == 1 && len(cells) < 2
	}
	return err == nil && len(r.Blocks) == 1 && len(cells) < 2
}

// An intake is something pasted or opened, on its way into the lesson.
type intake struct {
	desk              *desk.Desk
	reading           layout.Reading
	sequences         *observations // nil if it cannot be read as any
	at                hmmcore.Param
	asSequences, flip bool
	choosing          bool // the user may say what it is

	sheets []sheet.Worksheet // of a workbook
	sheet  int
	fault  error    // why the file or sheet cannot be read
	notes  []string // on the last result
}

func (in *intake) result() (next *lesson.Lesson, err error) {
	next, in.notes = in.desk.Lesson(), nil
	switch {
	case in.fault != nil:
		return nil, in.fault
	case in.asSequences:
		return in.sequences.into(next)
	case !in.isOneTable():
		next, in.notes, err = edit.PasteAll(next, in.reading)
	case in.flip:
		next, err = edit.Paste(next, in.at, in.reading.Blocks[0].Flipped())
	default:
		next, err = edit.Paste(next, in.at, in.reading.Blocks[0])
	}
	in.notes = slices.Concat(in.reading.Notes, in.notes)
	if err == nil {
		var cleared []string
		next, cleared = edit.LeaveExample(in.desk.Lesson(), next)
		in.notes = append(in.notes, cleared...)
	}
	return next, err
}

func (in *intake) isOneTable() bool {
	return len(in.reading.Blocks) == 1 && in.reading.Observations == nil
}

func (in *intake) looksTransposed() bool {
	return in.isOneTable() && in.at.Part != hmmcore.Start && in.at.Part.IsProbability() &&
		edit.LooksTransposed(in.desk.Lesson(), in.reading.Blocks[0])
}

// offer makes the change at once if it only fills cells, and otherwise shows it first.
func (in *intake) offer(title string, always bool) {
	d, old := in.desk, in.desk.Lesson()
	in.flip = in.looksTransposed()
	next, err := in.result()
	if err == nil && !always && !in.flip && in.notes == nil && edit.Changes(old, next) == nil {
		d.Edit(next)
		return
	}
	redo := func() { next, err = in.result() }
	d.Show(title, false, func() app.UI {
		return widget.Box("form",
			widget.When(len(in.sheets) > 1, func() app.UI { return in.sheetChooser(redo) }),
			widget.When(in.choosing && in.isOneTable(), func() app.UI { return in.chooser(redo) }),
			widget.When(in.asSequences, func() app.UI { return in.sequences.choices(redo) }),
			widget.When(!in.asSequences && in.looksTransposed(), func() app.UI {
				return widget.Check("Flip it: its columns sum to 1, and here rows should", in.flip, func(on bool) { in.flip = on; redo() })
			}),
			widget.Error(err),
			widget.When(err == nil, func() app.UI { return in.preview(old, next) }),
			widget.Box("row", widget.Gap(), widget.Button("Cancel", widget.CloseDialog),
				widget.Button("Use it", func() { widget.CloseDialog(); d.Edit(next) }).Accepts().If(err == nil)),
		)
	})
}

func (in *intake) chooser(redo func()) app.UI {
	parts := in.desk.Lesson().Parts()
	var labels []string
	for _, part := range parts {
		labels = append(labels, in.desk.Lesson().TableTitle(part))
	}
	chosen := slices.Index(parts, in.at.Part)
	if in.sequences != nil {
		if labels = append(labels, "Observations"); in.asSequences {
			chosen = len(parts)
		}
	}
	return widget.Choice("Read it as", labels, chosen, func(i int) {
		if in.asSequences = i == len(parts); !in.asSequences {
			in.at.Part = parts[i]
			in.flip = in.looksTransposed()
		}
		redo()
	})
}

// preview says what will change, and shows the corner of each table that does.
func (in *intake) preview(old, next *lesson.Lesson) app.UI {
	if in.asSequences {
		return in.sequences.preview(next)
	}
	var shown export.Document
	for k, block := range handout.ModelTables(next, in.desk.Style.Book, nil) {
		part, t := next.Parts()[k], block.(export.Table)
		if slices.EqualFunc(old.Table(part), next.Table(part), slices.Equal) {
			continue
		}
		t.Head, t.Rows = t.Head[:min(len(t.Head), 8)], t.Rows[:min(len(t.Rows), 8)]
		shown = append(shown, t)
	}
	notes := in.notes
	if !in.reading.Whole || !old.HasOutput() {
		notes = slices.Concat(notes, edit.Changes(old, next))
	}
	return widget.Box("form", widget.Message("note", strings.Join(notes, "\n")), widget.Markup("preview", shown.HTML()))
}
