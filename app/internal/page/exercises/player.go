package exercises

import (
	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"hmmlab/app/internal/draw/handout"
	"hmmlab/app/internal/open/edit"
	"hmmlab/app/internal/part/embedded"
	"hmmlab/app/internal/ui/browser"
	"hmmlab/app/internal/ui/widget"
	"hmmlab/internal/sheet"
	"hmmlab/internal/unit"
)

// player draws the unit as a student has it.
func (p *Page) player() app.UI {
	u := p.desk.Unit()
	switch {
	case len(u.Items) == 0:
		return app.Main().Class("page single").Body(widget.Card("ladder", "Empty", widget.Para("", "There are no questions here yet.")))
	case p.desk.MustSignIn():
		return app.Main().Class("page single").Body(p.askWho(u))
	}
	model, hasList := p.pane.Model(), len(u.Items) > 1 && !p.desk.Presenting
	inCard, below := p.afterwards(u), []app.UI(nil)
	if p.pane.IsProgram() && !u.Homework && hasList { // its verdict goes on in the picture
		inCard, below = nil, inCard
	}
	return app.Main().Class("page exercises player"+widget.ClassIf(hasList, "listed")+widget.ClassIf(model == nil, "no-model")+
		widget.ClassIf(p.pane.IsProgram(), "of-program")).Body(
		widget.When(hasList, func() app.UI { return widget.Card("outline", "Questions", p.itemList(p.progressOf)) }),
		widget.Box("main", p.pane.Card(inCard...), p.pane.Picture(),
			widget.When(below != nil, func() app.UI { return widget.Box("row afterwards", below...) })),
		widget.When(model != nil, func() app.UI { return widget.Card("side", "Question", model...) }),
		p.pane.Dock(),
	)
}

// afterwards is the buttons that lead on from an item.
func (p *Page) afterwards(u *unit.Unit) []app.UI {
	if len(u.Items) > 1 {
		return []app.UI{p.next(u)}
	}
	if p.mode != studentMode {
		return nil
	}
	q, _ := p.pane.Question()
	round := func(n int) func() { return func() { p.desk.TypeUnit("", edit.Round(p.desk.Unit(), n)) } }
	return []app.UI{
		widget.When(p.desk.CanSignOut() && !p.desk.ForStudents(), func() app.UI {
			label := "Signed in as "
			if u.Personal {
				label = "Numbers for "
			}
			return p.signedIn(widget.Span("hint", label+sheet.Quote(string(u.Student))))
		}),
		widget.When(u.Round > 0, func() app.UI { return widget.Button("Original numbers", round(0)).As("link") }),
		widget.When(!u.Homework && q != nil && q.Key.CanVary() && !q.Key.WantsFormula(), func() app.UI {
			return widget.Button("New numbers", round(u.Round+1))
		}),
		widget.When(!p.desk.ForStudents(), func() app.UI { return p.handInButton(u) }),
		widget.When(!p.desk.ForStudents() && p.pane.IsDone(), p.nextRung),
	}
}

func (p *Page) next(u *unit.Unit) app.UI {
	onward := func() {
		p.turn(p.index + 1)
		browser.AfterRender(func() { browser.Find(".answer-card h1").Land() })
	}
	switch {
	case p.index < len(u.Items)-1 && u.Items[u.Screen(p.index+1)].Ask != nil:
		return widget.Button("Next question", onward)
	case p.index < len(u.Items)-1:
		return widget.Button("Next", onward)
	case p.desk.InCourse():
		return p.submitButton(u)
	case p.desk.ForStudents() && u.Homework:
		return widget.Button("Hand in", p.showHandIn)
	}
	return widget.Nothing()
}

func (p *Page) printButton() *widget.Btn {
	return widget.Button("Print", func() {
		p.desk.Print(handout.Worksheet(p.desk.Unit(), p.desk.Style.Book, embedded.Viewer(), false).Render)
	})
}

func (p *Page) handInButton(u *unit.Unit) *widget.Btn {
	return widget.Button("Hand in", p.showHandIn).If(u.Round == 0)
}

// Actions returns the buttons that end the bar, or nil to leave the shell's own.
func (p *Page) Actions() []app.UI {
	if p.showsBench() {
		return nil
	}
	if p.desk.Bare { // the list has nothing to present
		return []app.UI{widget.Button("Share", p.share)}
	}
	switch u := p.desk.Unit(); {
	case p.desk.InCourse():
		return p.courseActions(u)
	case p.desk.ForStudents() && p.desk.MustSignIn():
		return []app.UI{}
	case p.desk.ForStudents():
		name := widget.Span("strong", sheet.Shorten(string(u.Student), 24))
		signedIn := widget.When(p.desk.CanSignOut(), func() app.UI { return p.signedIn(name) })
		return []app.UI{signedIn, p.printButton(), p.handInButton(u).Primary()}
	case p.mode == studentMode && len(u.Items) > 1:
		name := widget.Span("strong", sheet.Shorten(string(u.Student), 24))
		signedIn := widget.When(p.desk.CanSignOut(), func() app.UI { return p.signedIn(name) })
		return []app.UI{signedIn, widget.Button("Use in my course", p.teachersTools).If(p.desk.CanAuthor()).Spare()}
	case p.mode == studentMode:
		return nil
	}
	try := abridged("Try", " as a student", func() { p.mode = tryingMode })
	if p.mode == tryingMode {
		try = abridged("Back", " to writing", func() { p.mode = writingMode })
	}
	return []app.UI{
		try,
		widget.Button("Present", p.present).Spare(),
		abridged("Give", " to students…", p.showGive).Primary(),
	}
}

// abridged is a button of which a narrow bar shows only the first word.
func abridged(first, rest string, do func()) *widget.Btn {
	return widget.Button(first, do).With(rest).Named(first + rest)
}

func (p *Page) present() {
	if p.mode == classMode {
		p.mode = writingMode
	}
	p.desk.Present(true)
}
