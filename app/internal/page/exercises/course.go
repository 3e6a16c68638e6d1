package exercises

import (
	"fmt"
	"slices"
	"strings"
	"time"

	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"hmmlab/app/internal/draw/handout"
	"hmmlab/app/internal/open/desk"
	"hmmlab/app/internal/open/scorm"
	"hmmlab/app/internal/part/answering"
	"hmmlab/app/internal/ui/browser"
	"hmmlab/app/internal/ui/widget"
	"hmmlab/internal/sheet"
	"hmmlab/internal/unit"
)

// A course is the course site that the page is inside. Its Session is nil anywhere else.
type course struct {
	*scorm.Session
	keysChosen bool         // the teacher has submitted homework shown with its keys
	result     *unit.Result // of submitted homework, once needed
}

// Join opens a package's unit for the student whom the course site names.
func (p *Page) Join(given *unit.Unit, showKeys bool) {
	host := scorm.Host{
		Fetch: browser.Probe, After: browser.After, Storage: browser.Storage{}, IsHidden: browser.IsHidden,
	}
	host.Work = func() (*unit.Unit, string) { return p.desk.Unit(), p.desk.View().Item }
	host.Lock = func() { p.reopen(host.Work()) }
	if page, found := browser.FindCoursePage(); found {
		host.API, host.Tabs = page.API(), scorm.Tabs{Loaded: page.Loaded(), Notes: page, Join: browser.JoinTabs}
	}
	session, u := scorm.Start(host, given)
	p.course = course{Session: session, keysChosen: showKeys}
	p.reopen(u, session.Place)
	p.desk.Notice = desk.Notice{Kind: "note", Text: p.course.corrections()}
	session.Retry()
	for _, event := range []string{"online", "visibilitychange"} {
		browser.ListenInTurn(event, func(browser.Event) bool { session.Retry(); return true })
	}
	browser.Listen("pagehide", func(browser.Event) bool { session.Leave(); return true })
}

// corrections tells the student how the package differs from the one that they last worked on, or is "".
func (c course) corrections() string {
	var said []string
	if c.MarkWas != nil {
		said = append(said, "Your teacher has corrected this set, so it has been marked again.",
			"Your mark was "+markText(c.MarkWas)+".")
		if c.NoCredit {
			said = append(said, "Not every course site takes a new mark in a review, so check your gradebook.")
		}
	}
	return strings.Join(append(said, c.changes()...), " ")
}

// changes names the questions that are changed or new, and says what becomes of them.
func (c course) changes() []string {
	var done []string
	if c.Changed != nil {
		done = append(done, "changed "+handout.QuestionList(c.Changed))
	}
	if c.Added != nil {
		done = append(done, "added "+handout.QuestionList(c.Added))
	}
	if done == nil {
		return nil
	}
	said := []string{"Since you last worked on this set, your teacher has " + strings.Join(done, ", and ") + "."}
	if c.Receipt() == nil && !c.IsSubmitting() {
		return append(said, "Answer there afresh. The rest of your work is kept.")
	}
	if c.Changed != nil {
		said = append(said, "A changed question keeps what you earned, and does not show your answer.")
	}
	if c.Added != nil {
		said = append(said, "A new question is no part of your mark.")
	}
	return said
}

func markText(r *scorm.Receipt) string {
	return answering.Share(r.Score, r.OutOf) + " (" + r.Percent() + "%)"
}

// reopen shows the unit at an item, with nothing to undo.
func (p *Page) reopen(u *unit.Unit, item string) {
	p.desk.SetCourse(nil)
	p.desk.OpenDocument(unit.Document{Unit: u})
	p.desk.SetView(desk.View{Item: item})
	p.desk.SetCourse(p.course.Session)
}

func (p *Page) isLocked() bool { return p.course.Session != nil && p.course.IsLocked() }

// showsKeys reports whether homework is shown marked. Even a question's mark would give a choice away.
func (p *Page) showsKeys() bool {
	if !p.course.keysChosen {
		return false
	}
	receipt := p.course.Receipt()
	return receipt != nil && (!receipt.MarkOnly || p.desk.Unit().Answers != nil)
}

// CourseHandIn is the file that stands in for a save that failed. It has none of the package's keys.
func (p *Page) CourseHandIn() unit.Document {
	return unit.Document{Unit: p.course.HandIn(time.Now())}
}

// SaveHandIn downloads the CourseHandIn, once the student has said who they are.
func (p *Page) SaveHandIn() {
	if p.desk.Unit().Student == "" {
		p.showHandIn()
	} else {
		saveHandIn(p.CourseHandIn().Unit)
	}
}

func (p *Page) courseActions(u *unit.Unit) []app.UI {
	c, state := p.course, ""
	switch {
	case c.Fault != nil || c.Unread != nil || c.IsLocked() || c.WasLeft() || c.IsOvertaken():
	case c.AtRisk():
		state = "Saving…"
	case c.IsSaved():
		state = "Saved in your course"
	}
	return []app.UI{
		widget.Span("hint course-state", state).Role("status"),
		widget.Span("strong", sheet.Shorten(c.Name, 24)),
		p.printButton(),
		p.submitButton(u),
	}
}

func (p *Page) submitButton(u *unit.Unit) app.UI {
	return widget.When(u.Homework && p.course.CanSubmit(), func() app.UI {
		return widget.Button("Submit…", p.showSubmit).Primary()
	})
}

func (p *Page) showSubmit() {
	gaps, outcome := p.gaps(), "Your mark goes to the gradebook."
	if p.course.keysChosen {
		outcome = "Your mark goes to the gradebook, and you see the feedback."
	}
	submit := func() {
		widget.CloseDialog()
		p.course.Submit()
		browser.ScrollToTop()
	}
	p.desk.Show("Submit", false, func() app.UI {
		return widget.Box("form",
			widget.Para("", outcome+" You cannot change your answers after that."),
			widget.Message("warning", gaps),
			widget.Box("row",
				widget.Gap(), widget.Button("Not yet", widget.CloseDialog), widget.Button("Submit", submit).Primary(),
			),
		)
	})
}

// progressOf says how far an item has got or, once it is submitted, what it earned.
func (p *Page) progressOf(i int) string {
	u := p.desk.Unit()
	if !p.showsKeys() || u.Items[i].Ask == nil {
		return p.pane.Progress(u, p.pane.Answers, i)
	}
	if slices.Contains(slices.Concat(p.course.Changed, p.course.Added), u.Items[i].ID) {
		return "changed"
	}
	if p.course.result == nil {
		result, err := p.sitting.Mark(u.Answers)
		if err != nil {
			return ""
		}
		p.course.result = result
	}
	marks := p.course.result.Items[u.Items[i].ID]
	return answering.Share(marks.Score, marks.OutOf)
}

// CourseNotice says how things stand with the course site, when that needs saying.
func (p *Page) CourseNotice() app.UI {
	c := p.course
	if c.Session == nil {
		return widget.Nothing()
	}
	file := widget.Button("Save a file", p.SaveHandIn)
	switch receipt := c.Receipt(); {
	case receipt != nil:
		text := "Submitted. Your mark is " + markText(receipt) + "."
		if !receipt.MarkOnly {
			return widget.Message("good", text)
		}
		text += " The course site kept the mark, but had no room for your answers."
		return widget.Message("warning", text, file.If(p.desk.Unit().Answers != nil))
	case c.NoCredit && c.MarkWas == nil:
		return widget.Message("note", "The course site has opened this for a preview or a review, "+
			"so nothing here is saved or sent. For a mark, start an attempt from your course.")
	case c.IsOutdated():
		return widget.Message("warning", "You have gone on in another tab, "+
			"so this one is out of date and saves nothing. Use that tab, or reload this page.")
	case c.Unread != nil:
		text := "Your earlier work could not be opened. " + widget.Sentence(c.Unread) +
			" Nothing is saved until you replace it."
		return widget.Message("error", text, widget.Box("row", widget.Button("Replace it", c.Replace), file))
	case c.IsOvertaken():
		return widget.Message("warning", "You have gone on at another computer, so this page sends nothing. "+
			"Open the set again from your course, and what you typed here is joined to that work.")
	case c.WasLeft():
		return widget.Message("warning", "Have you worked on this set at another computer since you were last here? "+
			"If so, open it again from your course, and what you type here is joined to that work. "+
			"Until you answer, nothing is saved in your course.", widget.Button("No, go on here", c.GoOn))
	case c.Fault != nil:
		retry := widget.When(c.IsOpen(), func() app.UI { return widget.Button("Try again", c.Retry) })
		text := c.trouble() + " You can also save a file for your teacher."
		return widget.Message("error", text, widget.Box("row", retry, file))
	case c.IsSubmitting():
		return widget.Message("note", "Submitting…")
	case c.Warning() != "":
		return widget.Message("warning", c.Warning(), file)
	}
	return widget.Nothing()
}

// trouble says what has not arrived, what will happen about it, and why.
func (c course) trouble() string {
	lead := "Not saved in your course. "
	outlook := "Your answers are still on this page, which keeps trying to send them. "
	switch {
	case c.IsSubmitting() && c.IsLocked():
		lead, outlook = "Your submission may not have arrived. ", "This page keeps trying to send it. "
	case c.IsSubmitting():
		lead = "Not submitted yet. "
		outlook = fmt.Sprintf("This page keeps trying for %.0f minutes, unless you change an answer. ",
			scorm.LongestAbsence.Minutes())
	}
	if !c.IsRetrying() {
		outlook = ""
	}
	return lead + outlook + widget.Sentence(c.Fault)
}
