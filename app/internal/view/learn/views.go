package learn

import (
	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"hmmlab/app/internal/ui/widget"
	"hmmlab/app/internal/view"
	"hmmlab/internal/explain"
)

// A row is one tab of the Learn view.
type row struct {
	view.View
	fromStart bool   // it opens on the model that training starts from
	withLog   bool   // the log is drawn under it
	hasTab    bool   // otherwise it is in the More menu
	detail    string // for its entry there
}

// tabs lists Learn's views, in order.
func (p *Panel) tabs() view.Table[*row] {
	return view.Table[*row]{
		p.updateView(),
		p.runView(),
		p.generateView(),
		p.countView(),
		p.restartView(),
		p.settingsView(),
	}
}

// drawn is what Learn's card depends on, besides its view.
type drawn struct {
	view.Inputs
	sequence               int
	run                    *explain.Run
	rows, chosen, restarts int
	training, restarting   bool
}

func (p *Panel) all() view.Table[*row] {
	if p.views == nil {
		p.views = p.tabs()
	}
	return p.views
}

// Names returns the words for the tabs in links.
func (p *Panel) Names() (names []string) {
	for _, r := range p.all() {
		names = append(names, r.Name)
	}
	return names
}

// Show opens the Learn view at the tab that links call name, or closes it if there is none.
func (p *Panel) Show(name string) {
	p.tab, _ = p.all().Find(name)
	p.settled = nil
	p.player.Pause()
	p.frame.Forget()
}

// Restart forgets how its views were left, and opens at the tab that links call name, if there is one.
func (p *Panel) Restart(name string) {
	p.Chosen, p.awaited, p.generator = Typed, 0, generator{}
	p.views = p.tabs()
	p.Show(name)
}

// DropViews closes the Learn view, and forgets what its tabs had worked out.
func (p *Panel) DropViews() {
	p.views = nil
	p.Show("")
}

// Shown returns the tab on show, or nil if the Learn view is closed.
func (p *Panel) Shown() *view.View {
	if p.tab == nil {
		return nil
	}
	return &p.tab.View
}

// Cover forgets how far the tables were stepped: they are whole, or in Present empty.
func (p *Panel) Cover(presenting bool) { p.all().Cover(presenting) }

// Settle puts the starting point on show while the view is about it, so that every part is about one model.
func (p *Panel) Settle() {
	if p.tab != nil && p.tab.fromStart && p.tab != p.settled && p.Chosen == Typed && p.Rows != nil {
		p.choose(0)
	}
	p.settled = p.tab
	if p.tab != p.logUnder { // the log is mounted afresh, at its first row
		p.logUnder, p.seen = p.tab, -1
	}
}

// Cards draws the Learn view, which must be open, under the workbench's toolbar.
func (p *Panel) Cards(toolbar func() app.UI) []app.UI {
	now := drawn{
		Inputs: p.Inputs, sequence: p.Sequence, run: p.Run,
		rows: len(p.Rows), chosen: p.Chosen, training: p.running(),
		restarts: len(p.restarts.runs), restarting: p.restarts.cancel != nil,
	}
	card := func() app.UI {
		return widget.Card("stage learn", "Learn",
			widget.When(p.Editable(), toolbar),
			widget.Box("learn-body", p.tab.Picture()...),
		)
	}
	return []app.UI{
		p.frame.Draw(p.Shown(), now, card),
		widget.When(p.tab.withLog, func() app.UI { return p.Card(false) }),
	}
}

// Controls draws the choice among Learn's views, for the toolbar. Its menu stands for
// the toolbar's spare buttons, and ends with more.
func (p *Panel) Controls(spare []app.UI, more ...app.UI) app.UI {
	var tabs []app.UI
	entries := []app.UI{widget.Spared("learn-more", spare...)}
	for _, r := range p.all() {
		choose := func() { p.Show(r.Name) }
		tab := func() app.UI { return widget.Button(r.Label, choose).As("tab").On(r == p.tab) }
		tabs = append(tabs, widget.When(r.hasTab || r == p.tab, tab))
		if !r.hasTab {
			entries = append(entries, widget.Button(r.Label, choose).With(r.detail))
		}
	}
	return widget.Box("row wrap learn-controls",
		widget.TabGroup("Learn", tabs...),
		widget.Menu("learn-more", "Explore", "", append(entries, more...)...),
	)
}

// HasExtraTab reports whether the view on show is one that has a tab only while it is.
func (p *Panel) HasExtraTab() bool { return p.tab != nil && !p.tab.hasTab }

// Key steps the tab on show, and reports whether the key was used.
func (p *Panel) Key(key string) bool { return p.tab != nil && p.frame.Key(p.Shown(), key) }

// Label returns the label of the tab that links call name, or "" if there is none.
func (p *Panel) Label(name string) string {
	if r, found := p.all().Find(name); found {
		return r.Label
	}
	return ""
}

// CanTrain reports whether the lesson allows an update.
func (p *Panel) CanTrain() bool { return p.block == nil }

// blocked is the Refusal of a view that needs training to be possible.
func (p *Panel) blocked() string {
	if p.block == nil {
		return ""
	}
	return widget.Sentence(p.block)
}
