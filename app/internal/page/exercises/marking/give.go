package marking

import (
	"slices"
	"strings"

	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"hmmlab/app/internal/ui/widget"
	"hmmlab/internal/sheet"
	"hmmlab/internal/unit"
)

// keep stores the teacher's rulings on some papers.
func (r *Room) keep(papers []*unit.Paper) {
	r.shelf.store(papers)
	r.tallies = nil
}

// giving returns what gives an attempt to the student with an ID.
func (r *Room) giving(h unit.HandIn) func(id string) {
	return func(id string) { r.keep(r.class.Give(h.Paper, id)) }
}

// everyone returns the gradebook's students, or else those who have handed in.
func (r *Room) everyone() (people []unit.Person) {
	if book := r.gradebook.book; book != nil {
		for k := range book.Students {
			people = append(people, book.Person(k))
		}
		return people
	}
	for _, h := range r.marked {
		people = append(people, h.Owner)
	}
	return people
}

func closing(do func()) func() {
	return func() {
		widget.CloseDialog()
		do()
	}
}

// showAttempt offers all that can be done with one attempt.
func (r *Room) showAttempt(h unit.HandIn) {
	form := r.giveForm(h.Owner, r.giving(h))
	r.Desk.Show("Hand-in of "+sheet.Shorten(h.Owner.Name, 60), false, func() app.UI {
		return widget.Box("form",
			widget.Para("file-name", sheet.Shorten(h.File, 200)+", with the ID "+sheet.Quote(h.Student)),
			widget.Box("row wrap",
				widget.Button("See the work", closing(func() { r.look(h) })),
				widget.Button("Remove", closing(func() { r.keep(r.class.Remove(h.Paper)) })),
				widget.When(h.Paper.GivenTo != "", func() app.UI {
					return widget.Button("Give it back", closing(func() { r.keep(r.class.Give(h.Paper, "")) }))
				}),
			),
			widget.Box("ruled", form()),
		)
	})
}

func (r *Room) giveButton(from unit.Person, give func(id string)) app.UI {
	show := func() { r.Desk.Show("Whose hand-in is it?", false, r.giveForm(from, give)) }
	return widget.Button("Give it to…", show).Named("Give it to… (from " + sheet.Shorten(from.Name, 40) + ")")
}

// giveForm finds a student as their name or ID is typed. One who is in no list can be given it by their ID.
func (r *Room) giveForm(from unit.Person, give func(id string)) func() app.UI {
	const mostOffered = 6
	sought, everyone := "", r.everyone()
	offer := func(_ int, p unit.Person) app.UI {
		button := widget.Button(sheet.Shorten(p.Name, 60), closing(func() { give(p.ID) })).As("item")
		if p.ID != p.Name {
			button.With(sheet.Shorten(p.ID, 60))
		}
		return button
	}
	return func() app.UI {
		text := sheet.Trim(sought)
		found := slices.DeleteFunc(slices.Clone(everyone), func(p unit.Person) bool {
			return p == from || !strings.Contains(strings.ToLower(p.Name+" "+p.ID), strings.ToLower(text))
		})
		isKnown := slices.ContainsFunc(everyone, func(p unit.Person) bool {
			return strings.EqualFold(p.ID, text) || strings.EqualFold(p.Name, text)
		})
		field := &widget.Field{Name: "Give it to", Hint: "Name or ID", Class: "scratch", Value: sought}
		field.OnInput = func(typed string) { sought = typed }
		return widget.Box("form",
			widget.Labelled("Give it to", field),
			widget.Box("people", widget.Each(found[:min(len(found), mostOffered)], offer)...),
			widget.When(len(found) > mostOffered, func() app.UI {
				return widget.Para("hint", "And "+sheet.FormatCount(len(found)-mostOffered)+" more: type to find them.")
			}),
			widget.When(text != "" && !isKnown && (len(found) == 0 || r.match == nil), func() app.UI {
				label := "Give it to the ID " + sheet.Quote(text)
				return widget.Box("row", widget.Button(label, closing(func() { give(text) })))
			}),
			widget.Para("hint", "It becomes one of their attempts. The ID typed on it still picks its numbers."),
		)
	}
}

// showRemoved lists what the teacher has removed, to be put back.
func (r *Room) showRemoved() {
	row := func(_ int, h unit.HandIn) app.UI {
		file := sheet.Shorten(h.File, 120)
		putBack := widget.Button("Put back", func() { r.keep(r.class.PutBack(h.Paper)) }).Named("Put back " + file)
		return widget.Box("row", widget.Para("gap file-name", file), putBack)
	}
	r.Desk.Show("Removed hand-ins", false, func() app.UI {
		removed := r.class.Removed()
		return widget.Box("form",
			widget.Box("form", widget.Each(removed, row)...),
			widget.When(removed == nil, func() app.UI { return widget.Para("", "There are none.") }),
		)
	})
}
