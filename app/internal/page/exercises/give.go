package exercises

import (
	"cmp"
	"slices"
	"time"

	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"hmmlab/app/internal/open/edit"
	"hmmlab/app/internal/page/exercises/authoring"
	"hmmlab/app/internal/part/saving"
	"hmmlab/app/internal/ui/widget"
	"hmmlab/internal/sheet"
	"hmmlab/internal/unit"
)

const giveTitle = "Give to students"

// showGive makes the students' copy, once it is clear which set this is, and that every question can be marked.
func (p *Page) showGive() {
	u := p.desk.Unit()
	if !u.Asks() {
		p.showGiven()
		return
	}
	_, fault := unit.NewClass(u)
	switch before, isInDoubt := p.desk.GivenAs(); {
	case fault != nil:
		p.showNotGiven(fault)
	case isInDoubt:
		p.askWhichSet(before)
	default:
		p.giveOut()
	}
}

func (p *Page) showNotGiven(fault error) {
	p.desk.Show(giveTitle, false, func() app.UI {
		return widget.Box("form", widget.Error(fault), widget.Para("hint", "Put that right, and it can be given out."))
	})
}

func (p *Page) askWhichSet(before string) {
	before, now := sheet.Quote(cmp.Or(before, "Untitled")), sheet.Quote(cmp.Or(p.desk.Unit().Title, "Untitled"))
	question := "Students may already have this set as " + before + ". What is " + now + "?"
	if before == now {
		question = "Students may already have a set called " + before + ", which differs from this one. What is this one?"
	}
	asNew := func() {
		p.desk.BecomeNewSet()
		p.giveOut()
	}
	p.desk.Show(giveTitle, false, func() app.UI {
		return widget.Box("form",
			widget.Para("", question),
			widget.Box("explained-buttons",
				widget.Button("A new set", asNew),
				widget.Para("hint", "Students start afresh, and it has a class of its own."),
				widget.Button("A correction", p.giveOut),
				widget.Para("hint", "Students keep their answers, and it is marked with the same class."),
			),
		)
	})
}

func (p *Page) giveOut() {
	if err := p.desk.GiveOut(); err != nil {
		p.showNotGiven(err)
		return
	}
	p.showGiven()
}

// spoilers lists what would spoil a set, a line for each thing.
func spoilers(u *unit.Unit) []string {
	const mostShown = 8
	var lines []string
	if warning := u.PracticeWarning(); warning != "" {
		lines = append(lines, warning)
	}
	for i := range u.Items {
		for _, warning := range u.Warnings(i) {
			lines = append(lines, "In "+u.Name(i)+": "+warning)
		}
	}
	if more := len(lines) - mostShown; more > 1 {
		lines = append(lines[:mostShown], "And "+sheet.FormatCount(more)+" more, each shown with its item in the editor.")
	}
	return lines
}

func (p *Page) showGiven() {
	u := p.desk.Unit()
	given := u.GivenOut()
	ways := saving.NewWays(p.desk, p.desk.UnitLink(given))
	ways.OfOthers = "“For my course site” makes a SCORM package, which sends marks to your gradebook. " +
		"The students’ file is the set alone, which they open in HMM Lab."
	warnings := spoilers(u)
	keep := "Keep your own copy: it is the one that you mark against." +
		widget.ClassIf(u.Homework, authoring.HomeworkCaveat)
	saveOwn := func() { saving.Save(unit.Document{Unit: u.Unanswered()}, "teacher’s copy") }
	setHomework := func(on bool) {
		p.desk.TypeUnit("", edit.WithUnit(u, func(u *unit.Unit) { u.Homework = on }))
		p.giveOut()
	}
	p.desk.Show(giveTitle, false, func() app.UI {
		return widget.Box("form",
			widget.Para("", "Students get "+p.summary(u)+". Nothing is uploaded."),
			widget.When(u.Asks(), func() app.UI {
				return widget.Check("Homework: students see no feedback or answers until it is marked", u.Homework, setHomework)
			}),
			widget.When(u.Asks() && !u.Homework && u.PracticeWarning() == "", func() app.UI {
				return widget.Para("hint", "It is practice for now, so students can see every answer.")
			}),
			widget.When(warnings != nil, func() app.UI {
				lines := widget.Each(warnings, func(_ int, line string) app.UI { return app.Li().Text(line) })
				return widget.Box("message warning spoilers", app.Ul().Body(lines...)).Role("status")
			}),
			ways.Draw(
				widget.Button("For my course site…", p.showPackage),
				widget.Button("Save the students’ file", func() { saving.Save(unit.Document{Unit: given}, "") }),
			),
			widget.Box("row wrap ruled own-copy", widget.Para("hint", keep), widget.Button("Save your own copy", saveOwn)),
		)
	})
}

// mostListed is how many editions are listed, beside any earlier ones that have hand-ins.
const mostListed = 3

// givenOut lists the set's editions, with their hand-ins while a class is being marked.
func (p *Page) givenOut(u *unit.Unit) app.UI {
	var lines []app.UI
	var current *unit.Unit // an older copy has the editions of later ones too
	for _, edition := range u.Editions {
		if current == nil || !edition.EditedAt.After(u.EditedAt) {
			current = edition
		}
	}
	for k, edition := range u.Editions {
		handIns := 0
		if p.mode == classMode {
			handIns = p.class.HandInsFor(edition.Date())
		}
		if p.mode == classMode && edition == current {
			handIns += p.class.HandInsFor(time.Time{})
		}
		if handIns == 0 && (edition.GivenAt.IsZero() || k < len(u.Editions)-mostListed) {
			continue
		}
		text := editionDate(u, edition)
		if handIns > 0 {
			text += " · " + sheet.Count(handIns, "hand-in")
		}
		lines = append(lines, app.Li().Text(text))
	}
	return widget.When(lines != nil, func() app.UI {
		return widget.Box("given-out", app.H2().Text("Given out"), app.Ul().Class("hint").Body(lines...))
	})
}

// editionDate adds the time where the day does not tell it from another.
func editionDate(u, edition *unit.Unit) string {
	day := func(e *unit.Unit) string { return e.Date().Local().Format("2 January") }
	if edition.GivenAt.IsZero() {
		return "Before " + day(edition)
	}
	if slices.ContainsFunc(u.Editions, func(e *unit.Unit) bool { return e != edition && !e.GivenAt.IsZero() && day(e) == day(edition) }) {
		return edition.GivenAt.Local().Format("2 January, 15:04")
	}
	return day(edition)
}
