// Package answering shows one item of a unit as a student meets it: its wording,
// the cells to fill in, feedback, hints, and the model that it is about.
package answering

import (
	"cmp"
	"slices"

	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"hmmlab/app/internal/draw/notation"
	"hmmlab/app/internal/open/desk"
	"hmmlab/app/internal/part/checking"
	"hmmlab/app/internal/part/embedded"
	"hmmlab/app/internal/part/tables"
	"hmmlab/app/internal/ui/browser"
	"hmmlab/app/internal/ui/widget"
	"hmmlab/hmmcore/lesson"
	"hmmlab/internal/exercise"
	"hmmlab/internal/unit"
)

// Inputs are what a pane is given before each render.
type Inputs struct {
	Unit       *unit.Unit
	Sitting    *unit.Sitting
	Index      int
	Answers    unit.Answers
	Type       func(field string, answers unit.Answers) // field is as for [desk.Desk.Type]
	Turn       func(index int)                          // to another item
	Phone      bool                                     // cells are filled in from the Dock
	Previewing bool                                     // for the author: a later part is on the key's model
	Checked    func(correct, outOf int)                 // may be nil
	Hints      []string                                 // words in place of the first rungs of a hint; may be nil

	Locked   bool // the answers are submitted, and cannot change
	Returned bool // and they are shown with their marks
}

// A Pane shows one item at a time, and remembers how far each has got.
type Pane struct {
	Inputs
	desk    *desk.Desk
	tables  tables.Panel
	checker checking.Checker
	isAside bool // it is in a window, over another pane

	question *unit.Question     // nil for a text or a view
	instance *exercise.Instance // nil too while a later part waits for an earlier one
	fault    error
	*attempt
	dock     dock
	attempts map[string]*attempt // by the question's ID

	stage    *embedded.Stage
	staged   *lesson.Lesson
	stagedAt string
}

// New returns a pane.
func New(d *desk.Desk) *Pane {
	return &Pane{
		desk: d, tables: tables.Panel{Desk: d}, checker: checking.Checker{Desk: d}, attempts: map[string]*attempt{},
	}
}

// Follow catches up with the inputs. Only the item on show is solved.
func (p *Pane) Follow(in Inputs) {
	p.Inputs, p.question, p.instance, p.fault, p.attempt = in, nil, nil, nil, &attempt{}
	item := p.item()
	switch l := in.Sitting.Model(item.Model); {
	case !item.IsView():
		p.stage = nil
	case p.stage == nil || l != p.staged || item.View != p.stagedAt:
		p.stage, p.staged, p.stagedAt = embedded.New(l, item.View), l, item.View
	}
	if p.stage != nil {
		p.stage.Follow(p.desk.Style, p.desk.Presenting)
	}
	if item.Ask == nil {
		return
	}
	if p.question, p.fault = in.Sitting.Question(in.Index, in.Answers); p.fault != nil {
		return
	}
	if in.Previewing && item.From != "" {
		p.question.Shown = p.question.Key
	}
	p.instance = p.question.Shown
	if a := p.attempts[item.ID]; a == nil || a.of != p.instance {
		asked := cmp.Or(p.instance, p.question.Key)
		p.attempts[item.ID] = &attempt{of: p.instance, cells: len(asked.Asked()), way: p.desk.Choice(wayOf(asked))}
	}
	p.attempt = p.attempts[item.ID]
	p.markReturned()
	p.followProgram()
	if at := p.dock.at; at != nil && (p.instance == nil || !slices.Contains(p.instance.Tables, at.Table)) {
		p.dock = dock{}
	}
}

// Question returns the question on show, or why it cannot be set. Both are nil for a text or a view.
func (p *Pane) Question() (*unit.Question, error) { return p.question, p.fault }

func (p *Pane) item() unit.Item         { return p.Unit.Items[p.Index] }
func (p *Pane) answers() lesson.Answers { return p.Answers[p.item().ID] }

func (p *Pane) setAnswers(field string, answers lesson.Answers) {
	if !p.Locked {
		p.Answers = p.Answers.With(p.item().ID, answers) // a paste sets several cells before the next Follow
		p.Type(field, p.Answers)
	}
}

func (p *Pane) writer() notation.Writer {
	e := p.instance
	return notation.Writer{Style: notation.ExerciseStyle(e.Lesson, p.desk.Style.Book), Lesson: e.Lesson, Run: e.Run, Update: e.Update}
}

// Key steps a view, and reports whether the key was used.
func (p *Pane) Key(key string) bool { return p.stage != nil && p.stage.Key(key) }

// Card draws the item. after is buttons to end it with.
func (p *Pane) Card(after ...app.UI) app.UI {
	return widget.Card("answer-card", "Your answers", p.Body(after...)...)
}

// Body is the contents of the Card.
func (p *Pane) Body(after ...app.UI) []app.UI {
	p.findReadSpots()
	return []app.UI{
		p.Heading(),
		widget.Error(p.fault),
		widget.When(p.question != nil && p.instance == nil, p.waiting),
		widget.When(p.instance != nil, p.fields),
		widget.When(!p.isDocked() && !p.IsProgram(), p.feedbackBox),
		widget.When(!p.isDocked(), func() app.UI {
			return widget.Box("answer-foot",
				widget.Live(p.hint()),
				widget.When(p.instance != nil, p.buttons),
				widget.Box("row wrap afterwards", after...),
			)
		}),
	}
}

func (p *Pane) feedbackBox() app.UI {
	return widget.Box("feedback", p.remarks()...).DataSet("testid", "feedback").Role("status")
}

// hasHints is false where the teacher typed the key, which has no working.
func (p *Pane) hasHints() bool { return p.kind().IsWorkedOut() }

// Picture draws what goes under the card: a view's stage, or the student's numbers on the trellis.
func (p *Pane) Picture() app.UI {
	if p.stage != nil {
		return widget.Box("embedded", p.stage.Render(p.desk.Style, p.desk.Presenting))
	}
	if p.IsProgram() {
		return widget.When(p.hasOutput(), p.checker.Picture)
	}
	return widget.When(p.instance != nil, p.trellisCard)
}

func (p *Pane) waiting() app.UI {
	from := p.Unit.Find(p.item().From)
	needs := "make this question possible"
	if p.question.Key.Lesson.HasOutput() {
		needs = "can give these observations"
	}
	text := "This part uses your own tables from " + p.Unit.Name(from) + ". Fill those in first, with numbers that " + needs + "."
	return widget.Message("note", text, widget.Button("Go to "+p.Unit.Name(from), func() { p.Turn(from) }))
}

func (p *Pane) buttons() app.UI {
	switch {
	case p.Locked:
		return p.returnedButtons()
	case p.Unit.Homework && p.desk.InCourse():
		return widget.Para("hint", "This is homework: it is marked when you submit it.")
	case p.Unit.Homework:
		return widget.Para("hint", "This is homework: it is marked after you hand it in.")
	case p.IsProgram():
		return widget.Nothing()
	case p.kind().IsMarkedByHand():
		return widget.Para("hint", "Your teacher marks this one.")
	}
	return widget.Box("row first",
		widget.Button("Check", p.thenReveal(p.check)).Primary(),
		widget.When(p.hasHints(), func() app.UI { return widget.Button("Hint", p.thenReveal(func() { p.climb(p.rung + 1) })) }),
		widget.When(p.hasHints(), func() app.UI { return widget.Button("Show this step", p.thenReveal(func() { p.climb(theAnswer) })) }),
	)
}

// thenReveal scrolls to the hint and the buttons, which an action's feedback may have pushed out of sight.
func (p *Pane) thenReveal(action func()) func() {
	return func() {
		action()
		if !p.isAside {
			browser.AfterRender(func() { browser.Find(".answer-foot").Reveal() })
		}
	}
}

// Stepper says how far a view has been stepped. It is nil for any other item.
func (p *Pane) Stepper() *widget.Stepper {
	if p.stage == nil {
		return nil
	}
	return p.stage.Stepper()
}

// ViewLink returns the view on show as it is now stepped, or "".
func (p *Pane) ViewLink() string {
	if p.stage == nil {
		return ""
	}
	return p.stage.Link()
}
