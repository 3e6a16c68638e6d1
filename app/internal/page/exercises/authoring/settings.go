package authoring

import (
	"cmp"
	"maps"
	"slices"

	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"hmmlab/app/internal/open/edit"
	"hmmlab/app/internal/ui/widget"
	"hmmlab/hmmcore/lesson"
	"hmmlab/internal/sheet"
	"hmmlab/internal/unit"
)

// HomeworkCaveat is what a teacher has to know before setting homework.
const HomeworkCaveat = "The students’ copy leaves out the keys that you typed, but a determined student can still solve the model in the Workbench."

func (e *Editor) setUnit(field string, change func(*unit.Unit)) {
	e.Desk.TypeUnit(field, edit.WithUnit(e.Desk.Unit(), change))
}

// Title draws the unit's title, which is typed over in place.
func (e *Editor) Title() app.UI {
	set := func(text string) { e.setUnit("unit-title", func(u *unit.Unit) { u.Title = text }) }
	field := &widget.Field{ID: "unit-title", Name: "Title of the problem set", Hint: "Untitled", Value: e.Desk.Unit().Title, OnInput: set}
	return wrapping("unit-title", field)
}

// marking returns a question to read Carried and ChargeOnce from, which the settings keep the same in all.
func marking(u *unit.Unit) *unit.Ask {
	for _, item := range u.Items {
		if item.Ask != nil {
			return item.Ask
		}
	}
	return &unit.Ask{}
}

func (e *Editor) setEveryAsk(field string, change func(*unit.Ask)) {
	u := e.Desk.Unit()
	for i, item := range u.Items {
		if item.Ask != nil {
			u = edit.SetAsk(u, i, change)
		}
	}
	e.Desk.TypeUnit(field, u)
}

func (e *Editor) setCarried(text string) {
	e.setEveryAsk("carried", func(ask *unit.Ask) { ask.Carried = lesson.Number(sheet.Trim(text)) })
}

func (e *Editor) setChargeOnce(on bool) {
	e.setEveryAsk("", func(ask *unit.Ask) { ask.ChargeOnce = on })
}

// Settings draws what holds for the whole unit.
func (e *Editor) Settings() app.UI {
	u, chosen := e.Desk.Unit(), 0
	if u.Homework {
		chosen = 1
	}
	kinds := []string{"Practice: feedback at once", "Homework: no feedback until it is marked"}
	setKind := func(i int) { e.setUnit("", func(u *unit.Unit) { u.Homework = i == 1 }) }
	setPersonal := func(on bool) { e.setUnit("", func(u *unit.Unit) { u.Personal = on }) }
	carriedField := &widget.Field{Name: "Carried mark", Class: "short", Hint: "100%", Value: string(marking(u).Carried), OnInput: e.setCarried}
	return widget.Card("item-form settings", "Settings",
		app.H1().Text("Settings"),
		line("Kind", widget.Select("Kind", kinds, chosen, setKind)),
		widget.When(u.Homework, func() app.UI { return line("", widget.Para("hint", HomeworkCaveat)) }),
		line("Numbers", widget.Check("Own numbers for each student", u.Personal, setPersonal)),
		line("", widget.Para("hint", "They come from the student’s ID. Each row keeps its zeros and its order of sizes, and editing a question never changes them.")),
		widget.When(u.Personal, e.sameNumbers),
		line("Carried", carriedField, widget.Para("hint", "of a cell’s mark, where it follows from the student’s own earlier slip.")),
		line("Habits", widget.Check("Charge a repeated mistake only once", marking(u).ChargeOnce, e.setChargeOnce)),
		line("", widget.Para("hint", "Each repeat within a question gets the carried mark above.")),
	)
}

func (e *Editor) sameNumbers() app.UI {
	u := e.Desk.Unit()
	check := func(_ int, name string) app.UI {
		label := "Keep " + sheet.Quote(cmp.Or(u.Models[name].Title, name)) + " the same for everyone"
		return line("", widget.Check(label, slices.Contains(u.SameNumbers, name), func(on bool) {
			e.setUnit("", func(u *unit.Unit) {
				u.SameNumbers = slices.DeleteFunc(slices.Clone(u.SameNumbers), func(other string) bool { return other == name })
				if on {
					u.SameNumbers = append(u.SameNumbers, name)
				}
			})
		}))
	}
	return widget.Box("ask-lines", widget.Each(slices.Sorted(maps.Keys(u.Models)), check)...)
}
