// Package view says what a view is, on any page: its name in links, its label, when it applies, its steps and
// its picture. A page lists its views in a Table. Keys, Present, links and redrawing then work alike for all.
package view

import (
	"slices"

	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"hmmlab/app/internal/ui/busy"
	"hmmlab/app/internal/ui/widget"
	"hmmlab/hmmcore"
)

// A View is one way to show a lesson. Its functions close over its stage and over any state of its own.
// All but Draw may be nil.
//
// A view keeps its state in its own file. It reads the lesson and the style from its stage's [Inputs], never from
// the desk, and wraps any control that edits in Editing. It does its sums in Update, by calling plain Go in hmmcore
// or tally. While the lesson has a fault the workbench keeps its last run, so a view there reads that run's names
// from solved. Anything else that it reads, and that can change outside its card, belongs in the stage's drawn.
type View struct {
	Name  string // in links
	Label string

	Caption func() string // for its tab, in place of Label
	Applies func() bool   // whether it is offered for this lesson
	Refusal func() string // why it has nothing true to show, or ""

	Enter  func()                // it has been chosen
	Cover  func(presenting bool) // Present has begun or ended
	Update func()                // works out, if the inputs have changed, what the functions below need

	Steps      func() *widget.Stepper // nil while there is nothing to step
	StepInLink bool                   // its stage writes its position as the link's step
	FillsIn    bool                   // its picture is empty before the first step
	Settings   []Setting              // all else that the user can change in it
	Keys       func(key string) bool  // keys beyond the stepper's
	Lit        func() []hmmcore.Param // what to light in the model's tables
	Draw       func() []app.UI
}

// cancelled shows for one frame, until the stage has dropped its views.
const cancelled = "Cancelled."

// Offered reports whether the view belongs among the tabs or in a menu.
func (v *View) Offered() bool { return v.Applies == nil || v.Applies() }

// Tab returns what the view's tab says.
func (v *View) Tab() string {
	if v.Caption != nil {
		return v.Caption()
	}
	return v.Label
}

// Refused says why the view cannot be shown, or is "".
func (v *View) Refused() string {
	if busy.Halted() {
		return cancelled
	}
	if v.Refusal == nil {
		return ""
	}
	return v.Refusal()
}

// Chosen tells the view that it is now on show.
func (v *View) Chosen() {
	if v.Enter != nil {
		v.Enter()
	}
}

// Refresh brings the view into line with its stage. A stage calls it before it draws or acts.
func (v *View) Refresh() {
	if v.Update != nil && v.Refused() == "" {
		busy.Draw(v.Update)
	}
}

// Stepper returns the view's stepper, or nil.
func (v *View) Stepper() *widget.Stepper {
	if v.Steps == nil || v.Refused() != "" {
		return nil
	}
	return v.Steps()
}

// Key acts on a key of the keyboard or a clicker, and reports whether it was used.
func (v *View) Key(key string) bool {
	stepper := v.Stepper()
	if stepper == nil {
		return false
	}
	return v.Keys != nil && v.Keys(key) || stepper.Key(key)
}

// Lights returns the parameters that the view is using now.
func (v *View) Lights() (lit []hmmcore.Param) {
	if v.Lit == nil || v.Refused() != "" {
		return nil
	}
	busy.Draw(func() { lit = v.Lit() })
	return lit
}

// Picture draws the view, or its refusal as an error.
func (v *View) Picture() []app.UI {
	if why := v.Refused(); why != "" {
		return []app.UI{widget.Message("error", why)}
	}
	return v.Draw()
}

func (v *View) view() *View { return v }

// A Row points to a struct that embeds a View, and adds what one page needs to know of it.
type Row interface {
	comparable
	view() *View
}

// A Table is a page's views, in the order in which they are offered.
type Table[R Row] []R

// Find returns the view that links call name.
func (t Table[R]) Find(name string) (row R, found bool) {
	i := slices.IndexFunc(t, func(r R) bool { return r.view().Name == name })
	if i < 0 {
		return row, false
	}
	return t[i], true
}

// Toolbar draws a tab for each view that applies and for the one on show, and then any spare buttons.
func (t Table[R]) Toolbar(shown R, choose func(R), spare ...app.UI) app.UI {
	var rows []R
	var labels []string
	for _, row := range t {
		if row == shown || row.view().Offered() {
			rows, labels = append(rows, row), append(labels, row.view().Tab())
		}
	}
	return widget.Toolbar(labels, slices.Index(rows, shown), func(i int) { choose(rows[i]) }, spare...)
}

// Cover tells every view that Present has begun or ended.
func (t Table[R]) Cover(presenting bool) {
	for _, row := range t {
		if cover := row.view().Cover; cover != nil {
			cover(presenting)
		}
	}
}
