package marking

import (
	"strconv"

	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"hmmlab/app/internal/open/roster"
	"hmmlab/app/internal/ui/widget"
	"hmmlab/internal/sheet"
	"hmmlab/internal/unit"
)

// A matter is something that only the teacher can settle. It draws a sentence, with the ways to settle it.
type matter func() app.UI

// findMatters lists what is left to settle.
func (r *Room) findMatters() (matters []matter) {
	doubts := map[*unit.Paper]roster.Doubt{}
	if r.match != nil {
		for _, d := range r.match.Doubts {
			doubts[d.Paper] = d
		}
	}
	for _, s := range r.class.Students() {
		if d, isDoubt := doubts[s.Paper]; isDoubt {
			matters = append(matters, func() app.UI { return r.doubt(d) })
		} else if s.Slip != "" {
			matters = append(matters, func() app.UI { return r.slip(s.HandIn) })
		}
		if s.Rivals != nil {
			matters = append(matters, func() app.UI { return r.rivals(s) })
		}
		if found, isFound := s.Resemblance(); isFound {
			matters = append(matters, func() app.UI { return r.resemblance(s.HandIn, found) })
		}
	}
	for _, h := range r.class.Unmarked() {
		matters = append(matters, func() app.UI { return r.unmarked(h) })
	}
	return matters
}

const fewMatters = 5

func (r *Room) settleCard() app.UI {
	shown := r.matters[:min(len(r.matters), fewMatters+r.moreMatters)]
	return widget.Card("form settle", "To settle",
		widget.Heading(sheet.FormatCount(len(r.matters))+" to settle", "", ""),
		widget.Box("form problems", widget.Each(shown, func(_ int, draw matter) app.UI { return draw() })...),
		widget.When(len(shown) < len(r.matters), func() app.UI {
			return widget.Box("row", widget.Button("Show more", func() { r.moreMatters += 50 }).As("link"))
		}),
	)
}

// question keeps its answers together, where a line is too short for them and the sentence.
func question(sentence string, answers ...app.UI) app.UI {
	return widget.Message("warning", sentence, widget.Box("row wrap", answers...))
}

func (r *Room) slip(h unit.HandIn) app.UI {
	agree := widget.Button("That is right", func() { r.keep(r.class.Confirm(h.Paper)) })
	return question(h.Slip, agree, r.giveButton(h.Owner, r.giving(h)))
}

func (r *Room) resemblance(h unit.HandIn, found unit.Resemblance) app.UI {
	return question(found.Sentence(h),
		widget.Button("See both", func() { r.showBoth(h, found) }),
		widget.Button("Dismiss", func() { r.keep(r.class.Dismiss(h.Paper)) }),
	)
}

// showBoth sets two students' answers side by side, each beside their own key.
func (r *Room) showBoth(h unit.HandIn, found unit.Resemblance) {
	pair := []unit.HandIn{h, found.Other}
	sittings := []*unit.Sitting{h.Unit.For(h.Student), found.Other.Unit.For(found.Other.Student)}
	r.Desk.Show("Two hand-ins", true, func() app.UI {
		var cards []app.UI
		for _, id := range found.Questions {
			for k, h := range pair {
				q, _ := sittings[k].Question(h.Unit.Find(id), nil) // it has been marked
				heading := app.H3().Text(id + " · " + sheet.Shorten(h.Owner.Name, 60))
				cards = append(cards, widget.Box("answer-card", heading, r.script(h, id, q.Key)))
			}
		}
		return widget.Box("form", widget.Para("hint", found.Sentence(h)+" No mark has been changed."), widget.Box("both", cards...))
	})
}

func (r *Room) rivals(s unit.Student) app.UI {
	name := sheet.Shorten(s.Owner.Name, 60)
	sentence := "Nothing says which attempt of " + name + " is the latest. For now the first to arrive counts."
	if s.Paper.Standing == unit.Chosen {
		sentence = name + " has another attempt since you chose one. Yours still counts."
	}
	return question(sentence,
		widget.Button("That is right", func() { r.keep(r.class.Choose(s.Paper)) }),
		widget.Button("See the attempts", func() { r.unfold(s) }),
	)
}

// doubt has a button for every row of the gradebook that may be a student's own.
func (r *Room) doubt(d roster.Doubt) app.UI {
	book := r.gradebook.book
	sentence, offers := r.match.Explain(d)
	match := func(id string) {
		for _, h := range d.Attempts {
			r.keep(r.class.Match(h.Paper, id))
		}
	}
	accept := func(_, row int) app.UI {
		label := "Give it to " + sheet.Shorten(book.Person(row).Name, 30)
		if len(offers) > 1 { // they may share a name
			label += ", line " + strconv.Itoa(book.Students[row].Line)
		}
		give := func() { match(book.Person(row).ID) }
		return widget.Button(label, give).Named(label + " (from " + sheet.Shorten(d.Owner.ID, 40) + ")")
	}
	return question(sentence, append(widget.Each(offers, accept), r.giveButton(d.Owner, match))...)
}

func (r *Room) unmarked(h unit.HandIn) app.UI {
	file := sheet.Shorten(h.File, 80)
	if h.Sender != "" {
		file = sheet.Shorten(baseName(h.File), 60) + " from " + sheet.Shorten(h.Sender, 60)
	}
	remove := widget.Button("Remove", func() { r.keep(r.class.Remove(h.Paper)) }).Named("Remove " + file)
	return question(file+" was not marked. "+sheet.Capital(h.Error)+".", remove)
}
