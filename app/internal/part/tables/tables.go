// Package tables is the panel that shows a lesson's story and model, for
// editing or for reading. Every page with a model uses it.
package tables

import (
	"cmp"
	"slices"
	"strings"

	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"hmmlab/app/internal/open/desk"
	"hmmlab/app/internal/open/edit"
	"hmmlab/app/internal/ui/browser"
	"hmmlab/app/internal/ui/widget"
	"hmmlab/hmmcore"
	"hmmlab/hmmcore/lesson"
)

// A Panel holds what the tables remember between renders.
type Panel struct {
	Desk *desk.Desk
	// Pointed is the parameter under the pointer, or else the one with the focus.
	Pointed *hmmcore.Param
	// Unfolded is whether a narrow window shows the tables.
	Unfolded bool

	focused    *hmmcore.Param
	added      *hmmcore.Param // the new column, until its table has turned to it
	renaming   *renaming
	painter    painter
	letters    lettering
	opensCycle bool // the discount has had a fault, so its field starts on show
	hasMoves   bool // the table of costs on moves is on show, even while it is blank

	read   *lesson.Lesson // what the rest come from
	draft  *hmmcore.Model
	fault  error
	doubts []string
}

// A Sheet is what to show in the panel.
type Sheet struct {
	Lesson   *lesson.Lesson
	ReadOnly bool
	Lit      []hmmcore.Param          // used in this step
	Held     func(hmmcore.Param) bool // held fixed in training; may be nil
	More     []app.UI                 // the page's own entries for the More menu

	DrawnNote   string                                 // stands for the transitions, if they are not to be shown
	HidesValues bool                                   // of the letters, for a question that is answered in them
	SetLetter   func(name string, value lesson.Number) // gives a ReadOnly sheet its sliders; may be nil
}

// Model returns a lesson's draft model and its faults, reading it only once.
func (p *Panel) Model(l *lesson.Lesson) (*hmmcore.Model, error) {
	if old := p.read; old != nil && l.Map == old.Map && l.FollowsMap() && old.FollowsMap() && l.Tied == nil && old.Tied == nil {
		p.read = l // as the robot drives, its model stays the same
	}
	if l != p.read {
		if p.read == nil || !l.IsAtOtherValues(p.read) {
			p.doubts = l.Doubts()
			p.letters.follow(l)
		}
		p.read = l
		p.draft, p.fault = l.Draft()
	}
	return p.draft, p.fault
}

// story draws the title and notes.
func (p *Panel) story(l *lesson.Lesson, fold app.UI) app.UI {
	return widget.Box("story",
		widget.Box("row",
			app.H1().Text(cmp.Or(l.Title, "Untitled")),
			widget.Button("✎", p.editStory).As("button quiet small").Named("Edit title and notes"),
			fold,
		),
		widget.When(l.Notes != "", func() app.UI { return widget.Para("notes", l.Notes) }),
	)
}

// About draws the lesson's point, suggestion and credit.
func About(l *lesson.Lesson) app.UI {
	return widget.When(l.Point+l.Try+l.Credit != "", func() app.UI {
		entry := func(label, text string) app.UI {
			return widget.When(text != "", func() app.UI { return app.P().Body(app.B().Text(label), app.Text(text)) })
		}
		summary := app.Summary().Text("About this lesson")
		return app.Details().Class("about").Body(summary, entry("The point. ", l.Point), entry("Try this. ", l.Try), entry("", l.Credit))
	})
}

func (p *Panel) editStory() {
	field := func(label string, lines int, at func(*lesson.Lesson) *string) app.UI {
		return widget.Labelled(label, &widget.Field{Name: label, Lines: lines, Value: *at(p.Desk.Lesson()), OnInput: func(text string) {
			p.Desk.Type(label, edit.With(p.Desk.Lesson(), func(l *lesson.Lesson) { *at(l) = text }))
		}})
	}
	p.Desk.Show("Title and notes", false, func() app.UI {
		return widget.Box("form",
			field("Title", 0, func(l *lesson.Lesson) *string { return &l.Title }),
			field("Notes", 3, func(l *lesson.Lesson) *string { return &l.Notes }),
			field("The point it makes", 2, func(l *lesson.Lesson) *string { return &l.Point }),
			field("One thing to try", 2, func(l *lesson.Lesson) *string { return &l.Try }),
			field("Credit", 0, func(l *lesson.Lesson) *string { return &l.Credit }),
			field("One step is called a… (day, word)", 0, func(l *lesson.Lesson) *string { return &l.TimeName }),
			field("The symbols are… (ice creams eaten)", 0, func(l *lesson.Lesson) *string { return &l.SymbolsName }),
			widget.Box("row", widget.Gap(), widget.Button("Done", widget.CloseDialog).Primary()),
		)
	})
}

// Tables draws the model's tables, what is wrong with them, and the buttons that reshape them.
func (p *Panel) Tables(s Sheet) app.UI {
	l := s.Lesson
	m, fault := p.Model(l)
	if p.hidesTables(s) {
		return widget.Box("tables", p.mapSection(s), widget.Error(fault), widget.When(!s.ReadOnly, func() app.UI { return p.more(s) }))
	}
	groups, _ := l.Ties() // Model has reported any fault
	var sections []app.UI
	for _, part := range l.Parts() {
		switch {
		case part == hmmcore.Transition && s.DrawnNote != "":
			sections = append(sections, widget.Para("hint", s.DrawnNote))
		case part != hmmcore.End: // that is the last column of Transition
			sections = append(sections, (&table{Panel: p, Sheet: s, model: m, part: part, ties: groups}).render())
		}
	}
	if p.renaming != nil && p.renaming.fault != nil {
		fault = p.renaming.fault
	}
	return widget.Box("tables",
		p.mapSection(s),
		p.Letters(s),
		widget.Box("table-list", sections...),
		p.offerLetters(s, fault),
		widget.Live(p.warnings(s, m)).Class("advice"),
		widget.Live(p.Doubts()),
		widget.When(!s.ReadOnly, func() app.UI { return p.buttons(s) }),
		p.Rewards(s),
	)
}

// Doubts says which numbers of the lesson last read can be read in two ways.
func (p *Panel) Doubts() app.UI {
	return widget.When(p.doubts != nil, func() app.UI { return widget.Message("warning", strings.Join(p.doubts, "\n")) })
}

func (p *Panel) warnings(s Sheet, m *hmmcore.Model) app.UI {
	l, warnings := s.Lesson, s.Lesson.Warnings(m)
	if len(warnings) == 1 && p.Desk.Style.ByColumn && !l.Excerpt {
		warnings[0] += " Rows are shown here as columns."
	}
	switch {
	case len(warnings) == 0:
		return widget.Nothing()
	case l.Excerpt, strings.HasPrefix(warnings[0], lesson.RoundedNote):
		return widget.Para("hint", warnings[0])
	case len(warnings) == 1 || s.ReadOnly:
		return widget.Message("warning", warnings[0])
	}
	off := lesson.OffRows(m)
	normalise := func() {
		for _, d := range off {
			l = edit.Normalise(l, m, d)
		}
		p.Desk.Edit(l)
	}
	excerpt := func() { p.Desk.Edit(edit.With(l, func(l *lesson.Lesson) { l.Excerpt = true })) }
	exceeds := func(d hmmcore.Distribution) bool { return m.Sum(d) > 1 } // which no part of a distribution does
	return widget.Message("warning", "Several rows do not sum to 1. They are used as typed.",
		widget.Button("Normalise all", normalise),
		widget.When(!slices.ContainsFunc(off, exceeds), func() app.UI { return widget.Button("This is an excerpt", excerpt) }),
	)
}

func (p *Panel) buttons(s Sheet) app.UI {
	l, d := s.Lesson, p.Desk
	return widget.Box("row wrap table-buttons",
		widget.Button("+ State", func() { p.add(edit.AddState(d.Lesson()), l.Parts()[0]) }),
		widget.When(l.Symbols != nil, func() app.UI {
			return widget.Button("+ Symbol", func() { p.add(edit.AddSymbol(d.Lesson(), ""), edit.Output(l)) })
		}),
		widget.When(l.Gaussian != nil, func() app.UI {
			return widget.Button("+ Dimension", func() { p.add(edit.AddDimension(d.Lesson()), hmmcore.Mean) })
		}),
		widget.When(len(l.Actions) > 0, func() app.UI {
			return widget.Button("+ Action", func() { p.addAction(edit.AddAction(d.Lesson())) })
		}),
		p.more(s),
	)
}

// add makes an edit that gives a part one more column, and offers to name it.
func (p *Panel) add(next *lesson.Lesson, part hmmcore.Part) {
	p.Desk.Edit(next)
	p.added = &hmmcore.Param{Part: part, Col: len(next.ColumnNames(part)) - 1}
	i, j := widget.Head, p.added.Col
	if isTurned(p.Desk.Style, part) {
		i, j = j, i
	}
	browser.FocusSoon(widget.CellID(part.String(), i, j))
}

// Labelled draws the field for the lesson's labelled sequences.
func Labelled(d *desk.Desk) app.UI {
	return LabelledField(d.Lesson(), func(next *lesson.Lesson) { d.Type("labelled", next) })
}

// LabelledField is Labelled for a lesson that is not the open one.
func LabelledField(l *lesson.Lesson, set func(*lesson.Lesson)) app.UI {
	if l.Symbols == nil {
		return widget.Nothing()
	}
	last := l.Symbols[len(l.Symbols)-1] + "/" + l.States[len(l.States)-1]
	hint := "One sequence to a line, such as " + l.Symbols[0] + "/" + l.States[0] + " " + last
	return &widget.Field{ID: "labelled", Name: "Labelled sequences", Lines: 3, Hint: hint, Value: LabelledText(l), OnInput: func(text string) {
		set(edit.With(l, func(l *lesson.Lesson) { l.Labelled = l.SplitLabelled(text) }))
	}}
}

// LabelledText writes the labelled sequences, one to a line.
func LabelledText(l *lesson.Lesson) string {
	seqs := l.Labelled
	if !l.HasOutput() { // a chain's sequences are their own labels
		seqs = l.Sequences
	}
	lines := make([]string, len(seqs))
	for k, seq := range seqs {
		lines[k] = strings.Join(seq, " ")
	}
	return strings.Join(lines, "\n")
}
