package marking

import (
	"fmt"
	"time"

	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"hmmlab/app/internal/part/answering"
	"hmmlab/app/internal/ui/browser"
	"hmmlab/app/internal/ui/widget"
	"hmmlab/internal/sheet"
)

// Cards draws the whole class, or how it or one student did on the item that a pane shows.
func (r *Room) Cards(pane *answering.Pane) []app.UI {
	if h := r.opened(); h != nil {
		return []app.UI{r.scriptCard(*h, pane)}
	}
	isReady := !r.busy && r.fault == nil
	q, _ := pane.Question()
	if !r.IsWhole && isReady && len(r.marked) > 0 && q != nil {
		return []app.UI{r.questionCard(pane.Index, q)}
	}
	return []app.UI{
		app.H1().Class("spoken").Text("Mark a class"),
		widget.When(isReady && len(r.matters) > 0, r.settleCard),
		widget.When(isReady && len(r.table) > 0, r.marksCard),
		r.intakeCard(),
	}
}

// WholeEntry draws the way back from a question to the table of marks, to stand over the list of items.
func (r *Room) WholeEntry() app.UI {
	button := widget.Button("The whole class", func() { r.IsWhole, r.open = true, nil })
	if len(r.matters) > 0 && !r.busy {
		button.With(sheet.FormatCount(len(r.matters)) + " to settle")
	}
	return button.As("entry whole").On(r.IsWhole)
}

// HandInsFor counts the students whose attempt answers the edition that was given
// out at a time or, for the zero time, the set as it stands.
func (r *Room) HandInsFor(edition time.Time) (count int) {
	for _, h := range r.marked {
		if h.Edition.Equal(edition) {
			count++
		}
	}
	return count
}

// Status says how the class did on the item at i, or the one student who is being looked at.
func (r *Room) Status(i int) string {
	if r.busy || r.basis.Items[i].Ask == nil {
		return ""
	}
	id := r.basis.Items[i].ID
	switch h := r.opened(); {
	case h == nil:
	case h.Items[id].ToMark:
		return "to mark"
	default:
		return number(h.Items[id].Score) + " of " + number(h.Items[id].OutOf)
	}
	switch t := totalOf(r.marked, id); {
	case t.waiting > 0:
		return sheet.FormatCount(t.waiting) + " to mark"
	case t.outOf > 0:
		return fmt.Sprintf("%.0f%%", 100*t.score/t.outOf)
	}
	return ""
}

func number(x float64) string { return sheet.FormatFloat(x, 4) }

// titleRow heads a card. Where the line is too short, its buttons go to the next together.
func titleRow(title, gloss string, buttons ...app.UI) app.UI {
	if gloss != "" {
		gloss = "· " + gloss
	}
	return widget.Box("row wrap title-row", widget.Heading(title, "", gloss), widget.Box("row wrap", buttons...))
}

func (r *Room) intakeCard() app.UI {
	hasPapers, removed := !r.shelf.isEmpty(), 0
	if r.fault == nil {
		removed = len(r.class.Removed())
	}
	links := &widget.Field{
		Name: "Hand-in links", Class: "scratch gap", Hint: "Or paste hand-in links", Value: r.links,
		OnInput: func(text string) { r.links = text },
	}
	return widget.Card("form", "Hand-ins",
		titleRow("Hand-ins", r.keeping(),
			widget.When(removed > 0, func() app.UI {
				return widget.Button(sheet.FormatCount(removed)+" removed", r.showRemoved).As("link")
			}),
			widget.When(hasPapers, func() app.UI { return widget.Button("Save the class", r.save).If(len(r.shelf.sources) == 0) }),
			widget.When(hasPapers, func() app.UI { return widget.Button("Delete the class…", r.askToDelete) }),
		),
		widget.Box("row wrap",
			widget.Para("", "Drop the class’s files here, or your course site’s zip and gradebook."),
			widget.When(len(r.table) == 0, func() app.UI { // or else Add hand-ins is over the marks
				return widget.Button("Choose files…", func() { browser.Choose("hand-ins") })
			}),
			links, widget.Button("Add links", r.addLinks).If(r.links != ""),
			&widget.FileInput{ID: "hand-ins", Multiple: true, Take: r.Read},
		),
		widget.Error(r.fault),
		widget.When(r.busy && r.shelf.isLoaded, r.progress),
		widget.When(!r.busy && r.fault == nil, r.notes),
	)
}

func (r *Room) progress() app.UI {
	papers := len(r.shelf.papers)
	bar, text := app.Progress().Aria("label", "Progress"), "Opening the files: "+sheet.Count(papers, "hand-in")+" so far"
	if len(r.shelf.sources) == 0 {
		bar.Max(papers).Attr("value", r.taken)
		text = "Marking: " + sheet.FormatCount(r.taken) + " of " + sheet.FormatCount(papers)
	}
	return widget.Box("row wrap marking-progress", bar, widget.Span("hint", text))
}

func (r *Room) notes() app.UI {
	line := func(_ int, note string) app.UI { return widget.Para("", note) }
	lines := widget.Each(append(r.shelf.notes(), r.class.Notes()...), line)
	return widget.When(len(lines) > 0, func() app.UI { return widget.Box("problems message note", lines...).TabIndex(0) })
}
