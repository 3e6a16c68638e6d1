package chains

import (
	"strconv"

	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"hmmlab/app/internal/draw/notation"
	"hmmlab/app/internal/open/desk"
	"hmmlab/app/internal/part/tables"
	"hmmlab/app/internal/ui/widget"
	"hmmlab/app/internal/view"
	"hmmlab/app/internal/view/ask"
	"hmmlab/hmmcore/lesson"
	"hmmlab/internal/sheet"
)

// mostSteps is the largest n that can be typed.
const mostSteps = 1_000_000_000

// A Stage shows a chain through one of its views.
type Stage struct {
	view.Lifecycle[*row, *lesson.Lesson, drawn]
	tables tables.Panel
	asking *ask.Panel
	n      int // how many steps on the chain is looked at
	seed   int // of the random walk
	from   int // the state that a chain without a start is followed from

	*analysis      // the last good one; nil if there is none
	stale     bool // the lesson has a fault, and analysis is from before it
}

// drawn is what the stage's card depends on, besides its view.
type drawn struct {
	view.Inputs
	analysis *analysis
	n, from  int
}

// NewStage returns a stage that has yet to be opened.
func NewStage() *Stage { return new(Stage) }

// Open starts afresh, at the view that a link names.
func (st *Stage) Open(in view.Inputs, link desk.View) {
	st.Restart(link)
	st.seed, st.from, st.analysis = 0, 0, nil
	st.UseViews(st.table())
	st.Current = opening(st.Views, in.Lesson, link)
	st.asking.Open(link.Query)
	switch n, err := strconv.Atoi(link.Step); {
	case err == nil:
		st.n = max(0, min(n, mostSteps))
	case in.Lesson.Cost != nil || in.Lesson.MoveCost != nil:
		st.n = 10
	default:
		st.n = 2
	}
	st.Follow(in)
}

// Follow catches up with the inputs.
func (st *Stage) Follow(in view.Inputs) {
	if st.Take(in) {
		st.dropViews()
	}
	m, fault := st.tables.Model(in.Lesson)
	solved := st.Task.Run(in.Lesson, func() {
		switch {
		case fault != nil, st.analysis != nil && st.lesson == in.Lesson:
		case st.analysis != nil && st.holdsFor(in.Lesson, m):
			st.lesson = in.Lesson
		default:
			isOpening := st.analysis == nil
			st.analysis = analyse(in.Lesson, m)
			if r := st.Current; isOpening && r.idle != nil && r.idle() {
				st.Current = st.leading(r)
			}
		}
	})
	st.stale = fault != nil || !solved
	if v := st.Shown(); v != nil {
		v.Refresh()
	}
}

// dropViews waits at the first of some fresh views, since even that one may be long work.
func (st *Stage) dropViews() {
	st.analysis, st.n, st.from = nil, min(st.n, 2), 0
	st.UseViews(st.table())
	st.Task.Stop()
}

// Shown returns the view on show, or nil if there are no results.
func (st *Stage) Shown() *view.View {
	if st.analysis == nil {
		return nil
	}
	return &st.Current.View
}

// Model returns the lesson.
func (st *Stage) Model() *lesson.Lesson { return st.Lesson }

// Settings returns none: each view has its own.
func (st *Stage) Settings() []view.Setting { return nil }

// Link returns the view and n.
func (st *Stage) Link() desk.View {
	link := desk.View{Show: st.Current.Name, Step: strconv.Itoa(st.n)}
	if link.Show == ask.Name {
		link.Query = st.asking.Link()
	}
	return link
}

// Key steps the view on show, and reports whether the key was used.
func (st *Stage) Key(key string) bool { return st.Shown() != nil && st.Frame.Key(st.Shown(), key) }

// Cards draws the stage.
func (st *Stage) Cards() []app.UI {
	if waiting := st.Waiting(st.analysis != nil); waiting != nil {
		return waiting
	}
	if st.analysis == nil {
		advice := widget.Para("hint", "Results appear once the marked errors are put right.")
		return []app.UI{widget.Card("stage empty", "Chain", advice)}
	}
	return []app.UI{st.Frame.Draw(st.Shown(), drawn{st.Inputs, st.analysis, st.n, st.from}, st.card)}
}

func (st *Stage) card() app.UI {
	return widget.Card("stage", "Chain",
		widget.When(st.Editable(), st.toolbar),
		widget.When(st.Editable(), st.parts),
		widget.Box("learn-body", st.Current.Picture()...),
	)
}

func (st *Stage) show(r *row) {
	st.Player.Pause()
	st.Current = r
	r.Chosen()
}

func (st *Stage) writer() notation.Writer {
	return notation.Writer{Style: notation.Style{Figures: max(4, st.Style.Figures)}, Lesson: st.lesson}
}

func (st *Stage) number(x float64) string { return sheet.FormatFloat(x, st.writer().Figures) }
