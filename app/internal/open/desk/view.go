package desk

import (
	"slices"
	"strconv"

	"hmmlab/app/internal/draw/notation"
	"hmmlab/internal/explain"
)

// Arrivals counts the lessons and addresses that have been opened. When it
// changes, a page starts afresh from the View.
func (d *Desk) Arrivals() int { return d.arrivals }

// View returns the view that the address holds.
func (d *Desk) View() View { return d.view }

// SetView puts a page's view in the address, so that a reload or a link keeps it.
func (d *Desk) SetView(v View) {
	d.view = v
	d.writeAddress(false)
}

// Turn is SetView as a new entry in the browser's history, so that Back returns to the view before.
func (d *Desk) Turn(v View) {
	d.view = v
	d.writeAddress(true)
}

// RestoreAddress writes the address again, over one that was followed and not opened.
func (d *Desk) RestoreAddress() {
	d.fragment = ""
	d.writeAddress(false)
}

func (d *Desk) writeAddress(newEntry bool) {
	a := d.doc.from
	a.Saved, a.Model, a.View = d.doc.id, d.doc.model, d.OnShow()
	if d.Presenting && d.showsLesson() {
		a.Present = "1"
	}
	if d.Bare {
		a = Address{Page: string(d.Page)}
	}
	if d.Page == Course || d.Bare && d.Page == Exercises {
		a.View = d.view
	}
	if fragment := a.String(); fragment != d.fragment {
		d.fragment = fragment
		d.host.SetFragment(fragment, newEntry)
	}
}

// showsLesson reports whether the page is one of those that solve a lesson. The others have a Present of their own.
func (d *Desk) showsLesson() bool { return d.Page == Workbench || d.Page == Chains }

// OnShow returns the view with the style that it is shown in.
func (d *Desk) OnShow() View {
	v := d.view
	if _, opensElsewhere := d.doc.opening(); opensElsewhere && d.Page == Workbench && v.isUnnamed() {
		v.Algorithm = "viterbi" // which otherwise goes without saying
	}
	return d.styled(v)
}

const (
	styleKey     = "hmmlab/style"
	choicePrefix = "hmmlab/choice/"
)

// Choose notes a way of working for as long as the tab lasts, so that a reload keeps it.
func (d *Desk) Choose(name, value string) {
	_ = d.session.tab.Set(choicePrefix+name, value) // a preference is not worth a warning
}

// Choice returns what was last given to Choose, or "".
func (d *Desk) Choice(name string) string { return d.session.tab.Get(choicePrefix + name) }

// SetStyle changes how numbers and symbols are shown. The figures and the book are
// kept for later visits. The scale changes what a number means, so it stays with this lesson.
func (d *Desk) SetStyle(s notation.Style) {
	d.Style = s
	kept := d.styled(View{})
	kept.Numbers = ""
	_ = d.host.Storage.Set(styleKey, Address{View: kept}.String()) // a preference is not worth a warning
	d.writeAddress(false)
}

// styled adds to a view the parts of the style that are not the default.
func (d *Desk) styled(v View) View {
	v.Numbers, v.Figures, v.Notation, v.Tables = "", "", "", ""
	v.Convention = d.Style.Convention.Key()
	if d.Style.ByColumn {
		v.Tables = "columns"
	}
	if d.Style.Scale != notation.DefaultStyle.Scale {
		v.Numbers = notation.ScaleKeys[d.Style.Scale]
	}
	if d.Style.Figures != notation.DefaultStyle.Figures {
		v.Figures = strconv.Itoa(d.Style.Figures)
	}
	if d.Style.Book != notation.DefaultStyle.Book {
		v.Notation = notation.BookKeys[d.Style.Book]
	}
	return v
}

func (d *Desk) applyStyle(v View) {
	d.Style.Scale = notation.DefaultStyle.Scale
	d.Style = v.Styling(d.Style)
}

func (d *Desk) applyPreferences(v View) {
	v.Numbers = ""
	d.Style = v.Styling(d.Style)
}

// ChosenConvention is for what starts afresh. It is the one on show or, if a link has set that aside, the reader's own.
func (d *Desk) ChosenConvention() explain.Convention {
	kept := ParseAddress(d.host.Storage.Get(styleKey)).Styling(notation.DefaultStyle)
	if d.Style.Convention == explain.NoConvention && kept.Book == d.Style.Book {
		return kept.Convention
	}
	return d.Style.Convention
}

// Styling returns a style with whatever the view says of numbers, figures and notation.
// The convention is always the view's, so that a link without one keeps its numbers.
func (v View) Styling(s notation.Style) notation.Style {
	s.Convention, _ = explain.ParseConvention(v.Convention)
	s.Book = s.Book.For(s.Convention)
	if i := slices.Index(notation.ScaleKeys, v.Numbers); i >= 0 {
		s.Scale = notation.Scale(i)
	}
	if i := slices.Index(notation.BookKeys, v.Notation); i >= 0 {
		s.Book = notation.Book(i)
	}
	if v.Tables != "" {
		s.ByColumn = v.Tables == "columns"
	}
	if n, err := strconv.Atoi(v.Figures); err == nil {
		s.Figures = max(1, min(n, 10))
	}
	return s
}
