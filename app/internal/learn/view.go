package learn

import (
	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"hmmlab/app/internal/widget"
	"hmmlab/hmmcore"
	"hmmlab/hmmcore/explain"
)

// A Tab is one part of the Learn view.
type Tab int

const (
	generateTab Tab = iota
	countTab
	updateTab
	runTab
	restartTab
	settingsTab
)

var tabLabels = []string{"Generate", "Count", "One update", "The whole run", "Restarts", "Settings"}

// TabKeys are the words for the tabs in an address.
var TabKeys = []string{"generate", "count", "update", "run", "restarts", "settings"}

type view struct {
	Open bool
	Tab  Tab
	// Lit is what the view wants lit in the model's tables, as of its last render.
	Lit []hmmcore.Param

	settled   Tab
	sequence  int
	stepper   *widget.Stepper // of the tab on show, if it has one
	generator generator
	counting  opened
	updating  opened
	plotted   int // which choice of parameters
	seeds     int
}

// Show opens the Learn view at a tab.
func (p *Panel) Show(tab Tab) { p.Open, p.Tab, p.settled = true, tab, -1 }

// Uncover forgets how far the tables were stepped: they are whole, or in Present empty.
func (p *Panel) Uncover(presenting bool) {
	for _, o := range []*opened{&p.counting, &p.updating} {
		if o.step, o.stepping, o.chosen = 0, presenting, nil; presenting {
			o.late = false
		}
	}
}

// View draws the Learn view. run is the workbench's, of the chosen sequence and model; it may be nil.
func (p *Panel) View(sequence int, run *explain.Run) []app.UI {
	p.sequence, p.Lit, p.stepper = sequence, nil, nil
	var body []app.UI
	switch {
	case p.Tab == generateTab:
		body = p.generateView()
	case p.Tab == countTab:
		body = p.countView()
	case p.Tab == settingsTab:
		body = p.settingsView()
	case p.block != nil:
		body = []app.UI{widget.Error(p.block)}
	case p.Tab == updateTab:
		body = p.updateView()
	case p.Tab == runTab:
		body = p.runView(run)
	default:
		body = p.restartView()
	}
	return []app.UI{
		widget.Card("stage learn", "Learn",
			widget.Box("row wrap toolbar",
				widget.Tabs("Learn", tabLabels, int(p.Tab), func(i int) { p.Tab = Tab(i) }), widget.Gap(),
				widget.Button("Back to the trellis", func() { p.Open = false }),
			),
			widget.Box("learn-body", body...),
		),
		widget.When(p.Tab == runTab || p.Tab == settingsTab, func() app.UI { return p.Card(false) }),
	}
}

// Key steps the tab on show, and reports whether the key was used.
func (p *Panel) Key(key string) bool { return p.stepper != nil && p.stepper.Key(key) }

func (p *Panel) steps(s widget.Stepper, extra ...app.UI) app.UI {
	p.stepper = &s
	return s.Render(extra...)
}

// Settle puts the starting point on show while the view is about it, so that every part is about one model.
func (p *Panel) Settle() {
	if p.Open && (p.Tab == updateTab || p.Tab == runTab) && p.Chosen == Typed && p.Rows != nil && p.Tab != p.settled {
		p.choose(0)
	}
	p.settled = p.Tab
	if place := (logPlace{p.Open, p.Tab}); place != p.place { // the log is mounted afresh, at its first row
		p.place, p.seen = place, -1
	}
}
