// Package chains is the page for visible Markov chains.
package chains

import (
	"slices"
	"strconv"

	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"hmmlab/app/internal/desk"
	"hmmlab/app/internal/notation"
	"hmmlab/app/internal/tables"
	"hmmlab/app/internal/widget"
	"hmmlab/hmmcore"
	"hmmlab/hmmcore/chain"
	"hmmlab/hmmcore/explain"
	"hmmlab/hmmcore/lesson"
)

type tab int

const (
	walkTab tab = iota
	stepsTab
	longRunTab
	pathTab
	ngramTab
)

var (
	tabLabels = []string{"Random walk", "After n steps", "The long run", "A path", "N-grams"}
	tabKeys   = []string{"", "steps", "long-run", "path", "ngrams"}
)

// mostSteps is the largest n that can be typed.
const mostSteps = 1_000_000_000

// A Page is the Markov chains page.
type Page struct {
	desk    *desk.Desk
	tables  tables.Panel
	arrival int

	tab     tab
	n       int
	chosen  *explain.Cell
	asTable bool // a large matrix is being edited, and not shown as a heat map
	path    string
	lit     []hmmcore.Param
	stepper *widget.Stepper // of the tab on show, if it has one
	walk    walk
	ngrams  ngrams

	*analysis      // the last good one; nil if there is none
	stale     bool // the lesson has a fault, and analysis is from before it
}

// An analysis is what does not depend on the view.
type analysis struct {
	lesson    *lesson.Lesson
	model     *hmmcore.Model
	chain     chain.Chain
	steps     *explain.Steps
	structure []string
	run       *chain.LongRun
	runFault  error
}

// New returns the page.
func New(d *desk.Desk) *Page { return &Page{desk: d, tables: tables.Panel{Desk: d}} }

func (p *Page) catchUp() {
	l := p.desk.Lesson()
	if p.arrival != p.desk.Arrivals() {
		view := p.desk.View()
		p.walk.pause()
		p.arrival, p.analysis, p.chosen, p.path, p.ngrams = p.desk.Arrivals(), nil, nil, "", ngrams{}
		if p.tab = tab(max(0, slices.Index(tabKeys, view.Show))); view == (desk.View{}) && l.Text != nil {
			p.tab = ngramTab
		} else if view == (desk.View{}) && l.Gambler != nil {
			p.tab = longRunTab
		}
		if n, err := strconv.Atoi(view.Step); err == nil {
			p.n = max(0, min(n, mostSteps))
		} else if p.n = 2; l.Cost != nil {
			p.n = 10
		}
	}
	p.desk.SetView(desk.View{Show: tabKeys[p.tab], Step: strconv.Itoa(p.n)})
	m, fault := p.tables.Model(l)
	if p.stale = fault != nil; p.stale || p.analysis != nil && p.lesson == l {
		return
	}
	if p.analysis != nil && slices.Equal(p.chain.Start, m.Start) && slices.Equal(p.lesson.States, l.States) &&
		slices.Equal(p.chain.Transition.RawMatrix().Data, m.Transition.RawMatrix().Data) {
		p.lesson = l // only its words have changed
		return
	}
	c := chain.Of(m)
	p.analysis = &analysis{lesson: l, model: m, chain: c, steps: explain.NewSteps(c), structure: l.Structure(c)}
	p.run, p.runFault = c.LongRun()
	p.walk.restart()
	if p.chosen != nil && max(p.chosen.Row, p.chosen.To) >= len(l.States) {
		p.chosen = nil
	}
}

// Render draws the page.
func (p *Page) Render() app.UI {
	p.catchUp()
	p.lit, p.stepper = nil, nil
	main := []app.UI{widget.Card("stage empty", "Chain", widget.Para("hint", "Results appear once the marked errors are put right."))}
	if p.analysis != nil {
		main = []app.UI{p.stage(), p.results()}
	}
	return app.Main().Class("page chains").Body(p.side(), widget.Box("main"+widget.ClassIf(p.stale, "stale"), main...))
}

func (p *Page) stage() app.UI {
	body := [...]func() []app.UI{p.walkView, p.stepsView, p.longRunView, p.pathView, p.ngramView}[p.tab]()
	return widget.Card("stage", "Chain",
		widget.Box("row wrap toolbar",
			widget.Tabs("View", tabLabels, int(p.tab), func(i int) { p.tab = tab(i); p.walk.pause() }), widget.Gap(),
			widget.Button("Hide the states", p.hide).If(!p.stale),
		),
		widget.Box("learn-body", body...),
	)
}

func (p *Page) writer() notation.Writer {
	return notation.Writer{Style: notation.Style{Figures: max(4, p.desk.Style.Figures)}, Lesson: p.lesson}
}

// Key steps the tab on show, and reports whether the key was used.
func (p *Page) Key(key string) bool { return p.stepper != nil && p.stepper.Key(key) }
