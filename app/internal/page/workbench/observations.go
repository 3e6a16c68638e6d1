package workbench

import (
	"errors"
	"slices"
	"strconv"
	"strings"

	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"hmmlab/app/internal/open/edit"
	"hmmlab/app/internal/part/tables"
	"hmmlab/app/internal/ui/browser"
	"hmmlab/app/internal/ui/widget"
	"hmmlab/app/internal/view/learn"
	"hmmlab/hmmcore"
	"hmmlab/hmmcore/lesson"
	"hmmlab/internal/sheet"
)

func (p *Page) observations() app.UI {
	l, k := p.desk.Lesson(), p.sequence
	model, fault := p.tables.Model(p.shown)
	hint := "Type numbers"
	if l.Symbols != nil {
		hint = "Type symbols, such as " + sheet.Shorten(lesson.Join(lesson.Sequence(l.Symbols[:min(3, len(l.Symbols))]), l.Symbols), 30)
	}
	hint += ", or " + lesson.GapMark(l.Symbols) + " for nothing seen"
	id := "observations" + strconv.Itoa(k)
	return widget.Card("observations"+widget.ClassIf(len(l.Actions) > 0, "driven"), "Sequence of observations",
		widget.Box("row wrap",
			app.Label().For(id).Class("strong").Text("Observations"),
			p.sequenceChooser(l),
			&widget.Field{
				ID: id, Name: "Observations", Class: "sequence", Value: p.observed, Invalid: p.unknown != nil,
				Hint:    hint,
				OnPaste: func(text string) (string, bool) { return tables.PasteObservations(p.desk, k, text) },
				OnFocus: p.desk.EndTyping,
				OnInput: func(text string) { p.desk.Type(id, edit.SetSequence(p.desk.Lesson(), k, text)) },
			},
			widget.Box("row editing",
				widget.Button("Generate", func() { p.desk.Edit(learn.Regenerate(l, model, k)) }).If(fault == nil && l.HasOutput()),
				widget.Button("+ Sequence", func() {
					p.desk.Edit(edit.SetSequence(l, len(l.Sequences), ""))
					p.sequence = len(l.Sequences)
					browser.FocusSoon("observations" + strconv.Itoa(p.sequence))
				}),
				widget.When(len(l.Sequences) > 1, func() app.UI {
					return widget.Button("✕", func() {
						p.desk.Edit(edit.ReplaceSequences(l, k, k+1, nil, nil))
					}).Named("Remove sequence " + strconv.Itoa(k+1))
				}),
			),
		),
		p.controls(l),
		p.unknownSymbol(l),
		widget.Message("warning", strings.Join(p.unclear, "\n")),
		p.unusedTimes(l),
	)
}

func (p *Page) sequenceChooser(l *lesson.Lesson) app.UI {
	switch n := len(l.Sequences); {
	case n < 2:
		return widget.Nothing()
	case n > 6:
		return widget.Whole("Sequence (of "+sheet.FormatCount(n)+")", p.sequence+1, 1, n, func(k int) { p.sequence = k - 1 })
	}
	return widget.TabGroup("Sequence", widget.Each(l.Sequences, func(k int, _ lesson.Sequence) app.UI {
		return widget.Button(strconv.Itoa(k+1), func() { p.sequence = k }).As("tab").Named(l.SequenceName(k)).On(k == p.sequence)
	})...)
}

// unusedTimes explains why a sequence's time labels are not shown.
func (p *Page) unusedTimes(l *lesson.Lesson) app.UI {
	k := p.sequence
	if k >= min(len(l.Times), len(l.Sequences)) || len(l.Times[k]) == 0 || l.TimeLabels(k) != nil {
		return widget.Nothing()
	}
	remove := func() { p.desk.Edit(edit.ReplaceSequences(l, k, k+1, l.Sequences[k:k+1], nil)) }
	text := "The time labels are hidden, since they are for " + sheet.Count(len(l.Times[k]), "observation") + "."
	return widget.Message("note", text, widget.Button("Remove the labels", remove))
}

func (p *Page) unknownSymbol(l *lesson.Lesson) app.UI {
	takeAsMissing := widget.When(p.unmarked != "", func() app.UI {
		return widget.Button("Take "+sheet.Quote(p.unmarked)+" as missing", func() { p.desk.Edit(edit.MarkGaps(l)) })
	})
	unknown, ok := errors.AsType[*lesson.UnknownSymbolError](p.unknown)
	if !ok || unknown.Symbol == "" || !l.HasOutput() {
		return widget.Error(p.unknown, takeAsMissing)
	}
	all := edit.UnknownSymbols(l)
	return widget.Error(unknown, takeAsMissing,
		widget.When(len(all) > 1 && edit.HasNumbers(l), func() app.UI {
			return widget.Button("Make the output real-valued", func() { p.desk.Edit(edit.SetOutput(l, hmmcore.Mean)) })
		}),
		widget.Button("Add "+sheet.Quote(unknown.Symbol)+" as a symbol", func() { p.desk.Edit(edit.AddSymbol(l, unknown.Symbol)) }),
		widget.When(len(all) > 1 && len(all) <= mostAdded, func() app.UI {
			return widget.Button("Add all "+sheet.FormatCount(len(all)), func() { p.desk.Edit(edit.Reshape(l, l.States, slices.Concat(l.Symbols, all))) })
		}),
	)
}

// mostAdded is the most unknown observations that are offered as new symbols at once.
const mostAdded = 2000
