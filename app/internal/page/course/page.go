// Package course is Start here: a built-in course, whose chapters are units.
//
// Each item is a screen, but a choice goes under the text or view before it. The tests check every sum in the
// wording, and want each decimal that is not in a model's tables listed in testdata/numbers.txt, with the query
// that gives it. Readers' answers are kept by the name of the chapter's file and the question's id.
package course

import (
	"strconv"

	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"hmmlab/app/internal/open/desk"
	"hmmlab/app/internal/part/answering"
	"hmmlab/app/internal/part/lecture"
	"hmmlab/app/internal/ui/browser"
	"hmmlab/app/internal/ui/widget"
	"hmmlab/internal/unit"
)

const presented = "present" // as an address shows a lecture

// A Page is the Start here page.
type Page struct {
	desk     *desk.Desk
	arrival  int
	progress progress

	number  int // of the chapter on show, from 0
	item    int
	sitting *unit.Sitting
	pane    *answering.Pane
	guess   *answering.Pane // the choice under it
	show    *lecture.Show   // while presenting
}

// New returns the page.
func New(d *desk.Desk) *Page { return &Page{desk: d, progress: newProgress(d.Storage())} }

func (p *Page) chapter() *chapter { return chapters()[p.number] }
func (p *Page) screen() screen    { return p.chapter().screens[p.chapter().screenOf(p.item)] }

func (p *Page) place() desk.View {
	return desk.View{Chapter: p.chapter().name, Item: strconv.Itoa(p.item + 1)}
}

// open starts a chapter afresh, at an item.
func (p *Page) open(number, item int) {
	p.number, p.item, p.show = number, item, nil
	p.sitting, p.pane, p.guess = p.chapter().For(""), answering.New(p.desk), answering.New(p.desk)
}

// turn takes the reader to an item of a chapter.
func (p *Page) turn(number, item int) {
	if number != p.number {
		p.open(number, item)
	}
	p.item = item
	p.progress.keepPlace(p.place())
	p.desk.Turn(p.place())
	browser.AfterRender(func() {
		browser.Find(".reading h1").Land()
		browser.ScrollToTop()
	})
}

func (p *Page) arrive(link desk.View) {
	if link.Chapter == "" {
		link = p.progress.place()
	}
	item, _ := strconv.Atoi(link.Item) // absent means the first
	number := find(link.Chapter)
	p.open(number, max(0, min(item-1, len(chapters()[number].Items)-1)))
	if link.Show == presented {
		p.desk.Presenting, p.show = true, lecture.New(p.desk, p.chapter().Unit, p.item, link.At)
	}
}

// catchUp brings the page into line with the desk, before drawing or acting.
func (p *Page) catchUp() {
	p.progress.load()
	if p.arrival != p.desk.Arrivals() {
		p.arrival = p.desk.Arrivals()
		p.arrive(p.desk.View())
	}
	if p.desk.Presenting {
		p.followShow()
		return
	}
	p.show = nil
	p.desk.SetView(p.place())
	p.pane.Follow(p.inputs(p.screen().item))
	if p.screen().hasGuess {
		p.guess.Follow(p.inputs(p.screen().item + 1))
	}
}

func (p *Page) followShow() {
	if p.show == nil {
		p.show = lecture.New(p.desk, p.chapter().Unit, p.item, "")
	}
	p.show.Follow(p.chapter().Unit)
	if next := p.number + 1; next < len(chapters()) {
		p.show.NextLecture = lecture.NextLecture{Title: chapters()[next].Title, Start: func() { p.open(next, 0) }}
	}
	p.item = p.show.Index
	link := p.place()
	link.Show, link.At = presented, p.show.At()
	p.desk.SetView(link)
}

func (p *Page) inputs(item int) answering.Inputs {
	c := p.chapter()
	checked := func(correct, outOf int) {
		if correct == outOf {
			p.progress.solve(c, c.Items[item].ID)
		}
	}
	answer := func(_ string, answers unit.Answers) {
		p.progress.answer(c, answers)
		if isGuess(c.Items[item]) { // its comment may open below the fold
			browser.AfterRender(func() { browser.Find(".guess").Reveal() })
		}
	}
	return answering.Inputs{
		Unit: c.Unit, Sitting: p.sitting, Index: item, Answers: p.progress.works[c].Answers,
		Type: answer, Hints: c.hints(item),
		Turn:  func(item int) { p.turn(p.number, item) },
		Phone: browser.IsPhone(), Checked: checked,
	}
}

// Key steps the figure, or the lecture.
func (p *Page) Key(key string) bool {
	p.catchUp()
	if p.show != nil {
		return p.show.Key(key)
	}
	return p.pane.Key(key)
}

// FileMenu returns the page's own entries for the File menu.
func (p *Page) FileMenu() []app.UI {
	forget := func() {
		p.progress.keep(p.chapter(), work{})
		p.open(p.number, 0)
	}
	return []app.UI{widget.Button("Clear this chapter’s answers", forget).If(p.progress.works[p.chapter()].Answers != nil)}
}

// Actions returns the buttons that end the bar.
func (p *Page) Actions() []app.UI {
	return []app.UI{
		widget.Button("Use in my course", func() { p.desk.OpenDocument(unit.Document{Unit: p.chapter().Unit}) }).Spare(),
		widget.Button("Present", func() { p.desk.Present(true) }).Primary().Spare(),
	}
}
