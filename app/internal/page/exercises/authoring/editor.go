// Package authoring is the forms in which a teacher writes a unit.
package authoring

import (
	"cmp"
	"strconv"
	"strings"

	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"hmmlab/app/internal/open/desk"
	"hmmlab/app/internal/open/edit"
	"hmmlab/app/internal/part/answering"
	"hmmlab/app/internal/ui/widget"
	"hmmlab/hmmcore/lesson"
	"hmmlab/internal/sheet"
	"hmmlab/internal/unit"
)

// An Editor edits the desk's open unit.
type Editor struct {
	Desk *desk.Desk
	Turn func(index int) // shows another item

	index     int
	showsKey  bool
	brush     brush
	suggested *unit.Ask // what the newest question began as
	badID     bool      // the number as typed is empty or taken, and has not been applied
	badNames  error     // why the states as typed have not been
}

func (e *Editor) item() unit.Item { return e.Desk.Unit().Items[e.index] }

// model returns the item's model, or nil.
func (e *Editor) model() *lesson.Lesson { return e.Desk.Unit().Models[e.item().Model] }

// fieldID is different for each item, so that no field keeps another's text.
func (e *Editor) fieldID(name string) string {
	return "item-" + strconv.Itoa(e.index) + "-" + strings.ReplaceAll(name, " ", "-")
}

// retype applies an edit of the item. Its points follow what it asks, for as long as they are the usual ones.
func (e *Editor) retype(field string, next *unit.Unit) {
	usual := func(u *unit.Unit) lesson.Number {
		item := u.Items[e.index]
		return item.Ask.UsualPoints(u.Models[cmp.Or(item.Model, u.Items[u.FirstPart(e.index)].Model)])
	}
	u, old, now := e.Desk.Unit(), e.item(), next.Items[e.index]
	isOther := old.Ask != now.Ask || old.Model != now.Model
	if old.Ask != nil && isOther && !u.HasGivenOut(old) && old.Points == usual(u) {
		next = edit.SetItem(next, e.index, func(item *unit.Item) { item.Points = usual(next) })
	}
	e.Desk.TypeUnit(field, next)
}

func (e *Editor) setItem(field string, change func(*unit.Item)) {
	e.retype(field, edit.SetItem(e.Desk.Unit(), e.index, change))
}

func (e *Editor) setAsk(field string, change func(*unit.Ask)) {
	e.retype(field, edit.SetAsk(e.Desk.Unit(), e.index, change))
}

// itemField is a text field for some part of the item.
func (e *Editor) itemField(name, value, hint string, change func(*unit.Item, string)) *widget.Field {
	id := e.fieldID(name)
	return &widget.Field{ID: id, Name: name, Value: value, Hint: hint, OnInput: func(text string) {
		e.setItem(id, func(item *unit.Item) { change(item, text) })
	}}
}

// askField is itemField for some part of what it asks.
func (e *Editor) askField(name, value, hint string, change func(*unit.Ask, string)) *widget.Field {
	return e.itemField(name, value, hint, func(item *unit.Item, text string) {
		item.Ask = new(*item.Ask)
		change(item.Ask, text)
	})
}

func sized(class string, f *widget.Field) *widget.Field {
	f.Class = class
	return f
}

// wrapping has a field's one line of text wrap, where it would be cut off.
func wrapping(class string, f *widget.Field) *widget.Field {
	input := f.OnInput
	f.Class, f.Lines = class+" wrapping", 1
	f.OnInput = func(text string) { input(strings.ReplaceAll(text, "\n", " ")) }
	return f
}

// line is one row of the form, with its label at the left.
func line(label string, controls ...app.UI) app.UI {
	return widget.Box("form-line", widget.Span("strong", label), widget.Box("row wrap", controls...))
}

// Cards draws the form of the item that a pane shows, and under it the preview. numbers is a control for the preview's corner.
func (e *Editor) Cards(pane *answering.Pane, numbers app.UI) []app.UI {
	if e.index != pane.Index {
		e.index, e.badID, e.badNames = pane.Index, false, nil
	}
	u, item := e.Desk.Unit(), e.item()
	wording := e.itemField("Wording", item.Text, wordingHint(item), func(item *unit.Item, text string) { item.Text = text })
	wording.Lines, wording.Class = 2, "wording-field"
	return []app.UI{
		widget.Card("item-form", "This item",
			line("Title", e.titleControls()...),
			widget.When(item.Ask != nil || item.IsView() || item.Stem, func() app.UI { return line("Model", e.modelControls(pane)...) }),
			widget.When(e.badNames != nil, e.namesFault),
			widget.When(u.StemOf(e.index) >= 0, e.stemLine),
			line("Wording", wording),
			widget.When(item.Ask != nil, func() app.UI { return e.askLines(pane) }),
			widget.Message("warning", sheet.Trim(strings.Join(append(u.Warnings(e.index), u.PracticeWarning()), "\n"))),
		),
		e.preview(pane, numbers),
	}
}

const stemHint = "What all the parts share. It stays in view over each of them"

// stemLine edits the stem from any of its parts.
func (e *Editor) stemLine() app.UI {
	u, id := e.Desk.Unit(), e.fieldID("Stem")
	stem := u.StemOf(e.index)
	set := func(text string) {
		e.Desk.TypeUnit(id, edit.SetItem(e.Desk.Unit(), stem, func(item *unit.Item) { item.Text = text }))
	}
	return line("Stem", &widget.Field{
		ID: id, Name: "Stem", Class: "wording-field stem-field", Lines: 1, Value: u.Items[stem].Text, Hint: stemHint, OnInput: set,
	})
}

func wordingHint(item unit.Item) string {
	if item.Stem {
		return stemHint
	}
	if item.Ask == nil {
		return "Markdown, with mathematics between dollar signs: **bold**, $\\alpha_t(j)$"
	}
	if item.Ask.Kind().NeedsWording() {
		return "Type the question here. Mathematics goes between dollar signs: $\\alpha_t(j)$"
	}
	return "Your own words, in place of the instruction below. Mathematics goes between dollar signs: $\\alpha_t(j)$"
}

func (e *Editor) titleControls() []app.UI {
	u, item := e.Desk.Unit(), e.item()
	number := &widget.Field{ID: e.fieldID("Number"), Name: "Number", Class: "tiny", Value: item.ID, Invalid: e.badID, OnInput: e.renumber}
	title := e.itemField("Title", item.Title, answering.Title(u, e.index), func(item *unit.Item, text string) { item.Title = text })
	setPoints := func(item *unit.Item, text string) { item.Points = lesson.Number(sheet.Trim(text)) }
	points := e.itemField("Points", string(item.Points), "1 per cell", setPoints)
	if item.HidesPoints() {
		points.Hint = "1 per arrow"
	} else if item.IsProgram() {
		points.Hint = "1 per case"
	}
	remove := func() { e.Desk.TypeUnit("", edit.DropUnused(edit.RemoveItem(e.Desk.Unit(), e.index), e.starter())) }
	mover := func(sign, name string, isUp bool) app.UI {
		move := func() {
			next, at := edit.MoveItem(e.Desk.Unit(), e.index, isUp)
			e.Desk.TypeUnit("", next)
			e.Turn(at)
		}
		_, at := edit.MoveItem(u, e.index, isUp)
		return widget.Button(sign, move).As("button quiet").Named(name).If(at != e.index)
	}
	return []app.UI{
		widget.When(item.Ask != nil || item.Stem, func() app.UI { return number }),
		sized("gap", title),
		widget.When(item.Ask != nil, func() app.UI { return widget.Labelled("Points", sized("points", points)) }),
		widget.Box("row compact",
			mover("↑", "Move up", true),
			mover("↓", "Move down", false),
			widget.Button("Duplicate", e.duplicate).As("link").If(!item.Stem),
			widget.Button("Delete", remove).As("link"),
		),
	}
}

func (e *Editor) renumber(text string) {
	u, id := e.Desk.Unit(), sheet.Trim(text)
	next, isFree := edit.Renumber(u, e.index, id), u.Find(id) < 0 || u.Find(id) == e.index
	if e.item().Stem {
		next, isFree = edit.RenumberStem(u, e.index, id)
	}
	e.badID = id == "" || !isFree
	if !e.badID {
		e.Desk.TypeUnit(e.fieldID("Number"), next)
	}
}
