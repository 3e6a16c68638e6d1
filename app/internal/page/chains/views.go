package chains

import (
	"cmp"
	"slices"

	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"hmmlab/app/internal/open/desk"
	"hmmlab/app/internal/open/edit"
	"hmmlab/app/internal/ui/widget"
	"hmmlab/app/internal/view"
	"hmmlab/hmmcore/lesson"
)

// A row is a view of a chain.
type row struct {
	view.View
	hasDiagram bool                      // so the page needs none under its tables
	opens      func(*lesson.Lesson) bool // whether a lesson with no view in its link opens here; may be nil

	// A few views share a tab, and are chosen under it.
	under *row                      // the view that has the tab; nil if this one has
	leads func() bool               // whether its tab opens at it, for this chain; may be nil
	idle  func() bool               // whether it has so little to show that links and labels pass it over; may be nil
	part  string                    // its label under the tab
	asks  func() []lesson.TableName // what an exercise made from it asks; may be nil
}

// table lists the chain's views, in the order of their tabs. Of several that a lesson opens at, the last wins.
func (st *Stage) table() view.Table[*row] {
	steps, longRun, passage, path := st.stepsView(), st.longRunView(), st.passageView(), st.pathView()
	return view.Table[*row]{
		st.walkView(),
		steps, st.costsView().in(steps),
		longRun, st.classesView().in(longRun), st.limitView().in(longRun), st.reversedView().in(longRun),
		passage, st.absorptionView().in(passage), st.visitsView().in(passage), st.stayView().in(passage),
		path, st.estimateView().in(path),
		st.askView(),
		st.variesView(),
		st.ngramView(),
	}
}

// opening returns the view that a link opens a lesson at.
func opening(views view.Table[*row], l *lesson.Lesson, link desk.View) *row {
	found := views[0]
	for _, r := range views {
		suits := link == desk.View{} && r.opens != nil && r.opens(l)
		if suits || r.Name == link.Show {
			found = r
		}
	}
	return found
}

// Label names that view. It solves nothing.
func Label(l *lesson.Lesson, link desk.View) string {
	return opening(NewStage().table(), l, link).Label
}

// in puts a view under another's tab.
func (r *row) in(tab *row) *row {
	r.under, r.part = tab, r.Label
	return r
}

// askingFor makes a question that is set from the view ask for some tables.
func (r *row) askingFor(tables ...lesson.TableName) *row {
	r.asks = func() []lesson.TableName { return slices.Clone(tables) }
	return r
}

func (r *row) tab() *row { return cmp.Or(r.under, r) }

func (st *Stage) toolbar() app.UI {
	tabs := slices.DeleteFunc(slices.Clone(st.Views), func(r *row) bool { return r.under != nil })
	hide := widget.Button("Hide the states", func() { st.Editor.Open(edit.Hide(st.Lesson)) }).If(!st.stale).Spare()
	return tabs.Toolbar(st.Current.tab(), func(tab *row) { st.show(st.leading(tab)) }, hide)
}

// leading returns the view that a tab opens at.
func (st *Stage) leading(tab *row) *row {
	for _, r := range st.Views {
		if r.under == tab && r.leads != nil && r.leads() {
			return r
		}
	}
	return tab
}

// parts chooses among the views that share the tab on show.
func (st *Stage) parts() app.UI {
	var rows []*row
	var labels []string
	for _, r := range st.Views {
		if r == st.Current || r.tab() == st.Current.tab() && r.Offered() && (r.idle == nil || !r.idle()) {
			rows, labels = append(rows, r), append(labels, r.part)
		}
	}
	return widget.When(len(rows) > 1, func() app.UI {
		choose := func(i int) { st.show(rows[i]) }
		return widget.Box("parts", widget.Tabs(st.Current.tab().Label, labels, slices.Index(rows, st.Current), choose))
	})
}
