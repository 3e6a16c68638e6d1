package workbench

import (
	"cmp"
	"slices"
	"strings"

	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"hmmlab/app/internal/draw/notation"
	"hmmlab/app/internal/ui/browser"
	"hmmlab/app/internal/ui/widget"
	"hmmlab/app/internal/view/ask"
	"hmmlab/app/internal/view/learn"
	"hmmlab/internal/explain"
)

func (st *Stage) toolbar() app.UI {
	isLeading := func(r *row) bool { return r.role == leading }
	tabs := slices.Concat(
		widget.Each(st.leaders(), st.tab),
		widget.Each(st.algorithms(), st.tab),
		[]app.UI{st.trainingTab()},
		widget.Each(slices.DeleteFunc(st.others(), isLeading), st.tab),
	)
	widget.SpareTabs(tabs)
	return widget.Box("row wrap toolbar", widget.TabGroup("Algorithm", tabs...), widget.Gap(), st.menus(tabs))
}

// menus end the toolbar. A phone has only Explore, which leads to the rest.
func (st *Stage) menus(tabs []app.UI) app.UI {
	if st.learning() {
		isAtHand := func(r *row) bool { return !st.isCrowdedOut(r) }
		crowdedOut := widget.Each(slices.DeleteFunc(slices.Clone(st.Views), isAtHand), st.menuEntry)
		return st.training.Controls(tabs, append(crowdedOut, st.styleForm())...)
	}
	flip := widget.When(st.Current.followsAlgorithm(), st.flipButton)
	numbers := widget.Button("Numbers…", func() { browser.ByID("numbers").SetOpen(true) }).Spare()
	tools := []app.UI{flip, numbers}
	if st.Current.Name == tableName { // a menu's item does not look like a switch that is on
		tools[0] = widget.Button("Trellis", st.flip).Spare()
	}
	spared := widget.Spared("explore", slices.Concat(tabs, tools)...)
	return widget.Box("row",
		widget.Menu("explore", "Explore", "", append([]app.UI{spared}, widget.Each(st.Views, st.menuEntry)...)...),
		st.styleMenu(),
		flip,
	)
}

func (st *Stage) trainingTab() app.UI {
	return widget.Button("Baum-Welch", st.showTraining).As("tab").On(st.learning())
}

// showTraining opens Learn's views, which have a table of their own.
func (st *Stage) showTraining() {
	st.Player.Pause()
	st.training.Show(learn.UpdateName)
}

func (st *Stage) tab(_ int, r *row) app.UI {
	if r.hasTab == nil || st.run == nil && r.role != algorithm || !r.hasTab() || !r.Offered() || st.isCrowdedOut(r) {
		return widget.Nothing()
	}
	on := r == st.Current || r == st.Current.under || st.Current.role == lens && r == st.chosenAlgorithm()
	return widget.Button(r.Tab(), func() { st.show(r) }).As("tab").On(on && !st.learning())
}

// isCrowdedOut reports whether a view has given up its tab so that the toolbar keeps to one row, and waits under Explore.
func (st *Stage) isCrowdedOut(r *row) bool {
	l := st.Lesson
	hasWideTables := (len(l.States) >= 6 || len(l.Symbols) >= 9) && !l.OnMap()
	isTight := l.Profile != nil || hasWideTables || st.training.HasExtraTab()
	switch {
	case r == st.Current && !st.learning():
		return false
	case r.Name == "paths":
		return isTight || l.Gaussian != nil || l.Letters != nil || st.Current.kind == explain.Meeting
	case r.Name == ask.Name:
		return isTight
	}
	return l.Profile != nil && r.role == algorithm && r.kind.IsFilter()
}

func (st *Stage) menuEntry(_ int, r *row) app.UI {
	if r.explore.detail == "" && !st.isCrowdedOut(r) || !r.Offered() {
		return widget.Nothing()
	}
	open := func() {
		if r.role == algorithm { // it is asked for as a picture, so no lens stays over it
			st.Current = r
		}
		st.show(r)
		if r.explore.then != nil {
			r.explore.then()
		}
	}
	return widget.Button(cmp.Or(r.explore.label, r.Label), open).With(r.explore.detail)
}

func (st *Stage) flipButton() app.UI {
	if st.Current.role == lens && st.Current.Name != tableName {
		return widget.Button("Trellis", st.flip).Spare()
	}
	return widget.Button("Table", st.flip).Named("Trellis | Table").On(st.Current.Name == tableName).Spare()
}

// flip turns from an algorithm's own picture to its table, and from a lens back to that picture.
func (st *Stage) flip() {
	st.Player.Pause()
	if st.Current.role == algorithm {
		st.showTable()
	} else {
		st.Current = st.chosenAlgorithm()
	}
}

func (st *Stage) styleMenu() app.UI {
	label := [...]string{"Numbers", "ln", "log₂", "log₁₀", "−ln", "scaled"}[st.Style.Scale]
	if st.run != nil && st.Style.Scale == notation.Plain && st.staged().Convention != explain.NoConvention {
		label, _, _ = strings.Cut(st.staged().Convention.String(), " ") // the first author
	}
	return widget.Menu("numbers", label, label+": figures and notation", st.styleForm())
}

func (st *Stage) styleForm() app.UI {
	style := st.Style
	set := func(change func(*notation.Style)) {
		change(&style)
		st.Editor.SetStyle(style)
	}
	setFigures := func(i int) { set(func(s *notation.Style) { s.Figures = i + 1 }) }
	setBook := func(b notation.Book) { set(func(s *notation.Style) { s.Book, s.Convention = b, b.Convention() }) }
	followBook := func(on bool) {
		if on {
			setBook(style.Book)
		} else {
			set(func(s *notation.Style) { s.Convention = explain.NoConvention })
		}
	}
	return widget.Box("form",
		widget.Choice("Numbers", notation.ScaleNames, style.Scale, func(x notation.Scale) { set(func(s *notation.Style) { s.Scale = x }) }),
		widget.Choice("Significant figures", strings.Fields("1 2 3 4 5 6 7 8 9 10"), style.Figures-1, setFigures),
		widget.Choice("Notation", notation.BookNames, style.Book, setBook),
		widget.When(style.Book.Convention() != explain.NoConvention, func() app.UI {
			return widget.Check("The book’s own numbers", style.Convention != explain.NoConvention, followBook)
		}),
		widget.Check("Tables with columns that sum to 1", style.ByColumn, func(on bool) {
			set(func(s *notation.Style) { s.ByColumn = on })
		}),
	)
}
