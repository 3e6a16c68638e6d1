package marking

import (
	"cmp"
	"fmt"
	"slices"

	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"hmmlab/app/internal/draw/prose"
	"hmmlab/app/internal/ui/browser"
	"hmmlab/app/internal/ui/widget"
	"hmmlab/internal/exercise"
	"hmmlab/internal/sheet"
	"hmmlab/internal/unit"
)

// A pile is how far down the class the teacher is in a question that they mark themselves.
type pile struct {
	question string
	at       int
	paper    *unit.Paper // the one there, which stays on show if others come or go before it
}

func words(h unit.HandIn, id string, t *exercise.Table) app.UI {
	markup, _ := prose.WithMath(cmp.Or(string(exercise.Spot{Table: t}.In(h.Answers[id])), "(blank)"))
	return widget.Markup("prose written-words", markup)
}

// pileOf shows one student's answer at a time, starting with the first that waits.
func (r *Room) pileOf(index int, scripts []unit.HandIn) app.UI {
	id, last := r.basis.Items[index].ID, len(scripts)-1
	firstWaiting := slices.IndexFunc(scripts, func(h unit.HandIn) bool { return h.Items[id].ToMark })
	if at := slices.IndexFunc(scripts, func(h unit.HandIn) bool { return h.Paper == r.pile.paper }); at >= 0 {
		r.pile.at = at
	}
	if r.pile.question != id || r.pile.at > last {
		r.pile = pile{question: id, at: max(firstWaiting, 0)}
	}
	r.pile.paper = scripts[r.pile.at].Paper
	whose := func() unit.HandIn { return scripts[r.pile.at] }
	h, name := whose(), "pile-"+id
	turnTo := func(at int) {
		r.pile.at, r.draft = max(0, min(at, last)), draft{}
		r.pile.paper = whose().Paper
		marks := whose().Items[id]
		browser.ByID("comment-" + name).SetText(marks.Comment)
		browser.ByID("mark-" + name).SetText(ownMark(marks))
		browser.ByID("mark-" + name).Focus()
	}
	onward := func() {
		if !r.draft.isBad || !r.draft.isFor(whose(), id) {
			turnTo(r.pile.at + 1)
		}
	}
	place := fmt.Sprint("· answer ", sheet.FormatCount(r.pile.at+1), " of ", sheet.FormatCount(last+1))
	if firstWaiting < 0 {
		place += " · all marked"
	}
	sitting := h.Unit.For(h.Student)
	q, _ := sitting.Question(index, h.Answers) // it has been marked
	return widget.Box("form pile",
		widget.When(h.Items[id].Stale, staleWarning),
		widget.Markup("prose hint", prose.HTML(sitting.Wording(index))),
		widget.Box("form",
			widget.Box("row", widget.Span("strong", sheet.Shorten(h.Owner.Name, 60)), widget.Span("hint", place)),
			r.script(h, id, q.Key),
		).Aria("live", "polite"),
		r.markLine(name, whose, id, onward),
		widget.Box("row wrap",
			widget.Button("Previous", func() { turnTo(r.pile.at - 1) }).If(r.pile.at > 0),
			widget.Button("Next", onward).If(r.pile.at < last),
			widget.When(firstWaiting >= 0 && firstWaiting != r.pile.at, func() app.UI {
				return widget.Button("First unmarked", func() { turnTo(firstWaiting) }).As("link")
			}),
		),
	)
}
