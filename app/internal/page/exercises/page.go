// Package exercises is the page of a unit: where a teacher writes it and marks a
// class, and where a student answers it. With no unit open it shows the ladder.
package exercises

import (
	"slices"
	"strconv"

	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"hmmlab/app/internal/open/desk"
	"hmmlab/app/internal/page/exercises/authoring"
	"hmmlab/app/internal/page/exercises/marking"
	"hmmlab/app/internal/part/answering"
	"hmmlab/app/internal/part/lecture"
	"hmmlab/app/internal/ui/browser"
	"hmmlab/app/internal/ui/widget"
	"hmmlab/internal/unit"
)

// A mode is what the page is being used for, as an address has it.
type mode string

const (
	studentMode  mode = ""
	writingMode  mode = "setup"
	settingsMode mode = "settings"
	classMode    mode = "class"
	lectureMode  mode = "present" // in an address only: leaving Present goes back to the mode before
	tryingMode   mode = "preview"
)

// A Page is the Exercises page.
type Page struct {
	desk    *desk.Desk
	share   func() // shows the shell's dialog
	arrival int
	mode    mode
	index   int    // of the item on show
	item    string // the same, as it was last put in the address

	sitting *unit.Sitting
	pane    *answering.Pane
	list    outline
	editor  authoring.Editor
	class   marking.Room
	show    *lecture.Show // while an author is presenting
	trial   trial
	typedID string // of a student on their way to signing in
	course  course

	bench    bench
	ladder   []rung
	sets     []builtIn
	own      recent
	variants int
}

// A trial is an author's try at their own questions. It is not saved with them.
type trial struct {
	student int // 0 has the author's own numbers
	answers unit.Answers
}

func (t trial) id() string {
	if t.student == 0 {
		return ""
	}
	return "student " + strconv.Itoa(t.student)
}

// New returns the page.
func New(d *desk.Desk, share func()) *Page {
	p := &Page{desk: d, share: share}
	p.list.choose = p.turn
	p.editor = authoring.Editor{Desk: d, Turn: p.turn}
	p.class = marking.Room{Desk: d}
	return p
}

// isShown reports whether the page has a unit on show.
func (p *Page) isShown() bool { return p.desk.Page == desk.Exercises && !p.desk.Bare }

// Render draws the ladder, or the open unit.
func (p *Page) Render() app.UI {
	if p.showsBench() {
		return p.benchPage()
	}
	if p.desk.Bare {
		return p.ladderPage()
	}
	p.catchUp()
	if p.class.IsShowing() {
		return p.class.Showing()
	}
	if p.show != nil {
		return p.show.Render()
	}
	if p.mode == studentMode || p.mode == tryingMode || p.desk.Presenting {
		return p.player()
	}
	return p.teachersPage()
}

// catchUp brings the page into line with the desk, before drawing or acting.
func (p *Page) catchUp() {
	u := p.desk.Unit()
	if p.arrival != p.desk.Arrivals() {
		p.arrival = p.desk.Arrivals()
		p.arrive(u, p.desk.View())
	}
	if item := p.desk.View().Item; item != p.item { // Back or Forward has been pressed
		p.index = indexOf(item)
	}
	p.index = max(0, min(p.index, len(u.Items)-1))
	if len(u.Items) > 0 && p.mode != writingMode {
		p.index = u.Screen(p.index)
	}
	view := desk.View{Show: string(p.mode)}
	if p.followShow(u, "") {
		view.Show, view.At = string(lectureMode), p.show.At()
	}
	p.item = itemAt(p.index)
	if p.mode == classMode {
		p.item = p.classItem()
	}
	view.Item = p.item
	if p.mode == classMode && p.item != "" && p.desk.View() == (desk.View{Show: string(classMode)}) {
		p.desk.Turn(view) // so that Back leads to the whole class
	}
	p.desk.SetView(view)
	if len(u.Items) > 0 && p.show == nil {
		p.pane.Follow(p.inputs(u))
	}
}

// indexOf reads the item of an address, where none means the first.
func indexOf(item string) int {
	number, _ := strconv.Atoi(item)
	return number - 1
}

func itemAt(index int) string {
	if index <= 0 {
		return ""
	}
	return strconv.Itoa(index + 1)
}

func (p *Page) arrive(u *unit.Unit, view desk.View) {
	p.sitting, p.pane, p.trial, p.typedID = u.For(""), answering.New(p.desk), trial{}, ""
	p.index, p.item, p.show = indexOf(view.Item), view.Item, nil
	switch m := mode(view.Show); {
	case u.ForStudents || u.ReadyToAnswer:
		p.mode = studentMode
	case slices.Contains([]mode{settingsMode, classMode, tryingMode}, m):
		p.mode = m
	case m == lectureMode:
		p.mode, p.desk.Presenting = writingMode, true
		p.followShow(u, view.At)
	default:
		p.mode = writingMode
	}
	p.class.Close()
	p.class.IsWhole = view.Item == "" || p.mode != classMode
}

// teachersTools opens a set that is being answered as its author has it.
func (p *Page) teachersTools() { p.desk.OpenAsAuthor(desk.View{Show: string(writingMode)}) }

// followShow starts, follows or ends the lecture, and reports whether one is on. A student's Present only enlarges their work.
func (p *Page) followShow(u *unit.Unit, at string) bool {
	if !p.desk.Presenting || len(u.Items) == 0 || p.mode == studentMode || p.mode == classMode {
		p.show = nil
		return false
	}
	if p.show == nil {
		p.show = lecture.New(p.desk, u, p.index, at)
	}
	p.show.Follow(u)
	p.index = p.show.Index
	return true
}

// inputs are the student's own work, or else the author's trial or the hand-in that they are looking at.
func (p *Page) inputs(u *unit.Unit) answering.Inputs {
	in := answering.Inputs{Unit: u, Sitting: p.sitting, Index: p.index, Answers: u.Answers, Turn: p.turn}
	in.Phone = browser.IsPhone() && (p.mode == studentMode || p.mode == tryingMode)
	if p.mode == studentMode {
		in.Checked, in.Locked, in.Returned = p.recordProgress, p.isLocked(), p.showsKeys()
		seen := u.Answers
		in.Type = func(field string, answers unit.Answers) {
			if p.arrival == p.desk.Arrivals() { // or it was typed for a student who has just signed out
				p.desk.Answer(field, seen, answers)
				seen = answers
			}
		}
		p.sitting.Follow(u, string(u.Student))
		return in
	}
	student := p.trial.id()
	in.Previewing = p.mode == writingMode
	in.Unit, in.Answers = u.Unanswered(), p.trial.answers
	in.Type = func(_ string, answers unit.Answers) { p.trial.answers = answers }
	if p.mode == classMode {
		student, in.Answers = "", nil
		if h := p.class.Viewed(); h != nil {
			student, in.Unit, in.Answers = h.Student, h.Unit, h.Answers
		}
	}
	p.sitting.Follow(in.Unit, student)
	return in
}

func (p *Page) turn(index int) {
	p.index = index
	p.class.IsWhole = p.class.IsWhole && p.mode != classMode
	if p.mode == settingsMode {
		p.mode = writingMode
	}
	if p.mode == studentMode {
		p.index = p.desk.Unit().Screen(index)
		p.item = itemAt(p.index)
		p.desk.Turn(desk.View{Item: p.item})
	}
	p.desk.EndTyping()
	browser.ScrollToTop()
}

// FileMenu returns the page's own entries for the File menu.
func (p *Page) FileMenu() []app.UI {
	if !p.isShown() || p.mode == studentMode {
		tools := widget.Button("Teacher’s tools", p.teachersTools)
		return []app.UI{p.printButton().If(p.isShown()), tools.With("Set up, export, or mark a class").If(p.desk.CanAuthor())}
	}
	return []app.UI{
		widget.Button("Export and print…", p.showExports),
		widget.Button("Duplicate as a new set", p.desk.Duplicate).With("For another week, or another class"),
		widget.Button("Share with a colleague…", p.share).With("Your own copy, with its keys"),
	}
}

// Key steps a view, or the lecture.
func (p *Page) Key(key string) bool {
	if !p.isShown() || len(p.desk.Unit().Items) == 0 {
		return false
	}
	p.catchUp()
	if p.class.IsShowing() {
		return false
	}
	if p.show != nil {
		return p.show.Key(key)
	}
	return p.pane.Key(key)
}
