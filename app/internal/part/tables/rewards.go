package tables

import (
	"slices"

	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"hmmlab/app/internal/draw/figure"
	"hmmlab/app/internal/open/edit"
	"hmmlab/app/internal/ui/browser"
	"hmmlab/app/internal/ui/widget"
	"hmmlab/hmmcore/lesson"
	"hmmlab/internal/sheet"
)

// Rewards draws a chain's costs and utilities, if it has any.
func (p *Panel) Rewards(s Sheet) app.UI {
	l := s.Lesson
	if !l.HasRewards() || l.HasOutput() {
		p.hasMoves = false
		return widget.Nothing()
	}
	_, inTables := p.Model(l)
	_, fault := l.Rewards()
	if inTables != nil && !s.ReadOnly && edit.NewLetters(l) != nil { // the offer is under the tables
		fault = nil
	}
	hasMoves := l.MoveCost != nil || p.hasMoves
	return widget.Box("tables rewards",
		widget.When(!s.ReadOnly || l.Cost != nil || l.Utility != nil, func() app.UI { return p.stateRewards(s) }),
		widget.When(hasMoves, func() app.UI { return p.moveCosts(s) }),
		widget.When(s.ReadOnly, func() app.UI { return widget.Para("hint", l.RewardRules()) }),
		widget.When(!s.ReadOnly, func() app.UI { return p.rewardSettings(l, hasMoves) }),
		p.offerLetters(s, fault),
	)
}

func stateCell(l *lesson.Lesson, i int) widget.Cell {
	return widget.Cell{Text: l.States[i], Class: figure.StateClass(i)}
}

func (p *Panel) rewardCell(s Sheet, name string, text lesson.Number, mayBeBlank bool) widget.Cell {
	x, err := s.Lesson.ReadReward(text)
	c := widget.Cell{Kind: widget.Input, Text: string(text), Name: name, Class: "number"}
	c.Invalid = err != nil && (text != "" || !mayBeBlank)
	p.letters.dress(&c, s, x)
	if s.ReadOnly {
		c.Kind = widget.Fixed
	}
	return c
}

func (p *Panel) stateRewards(s Sheet) app.UI {
	l, names := s.Lesson, []string{"Cost", "Utility"}
	column := func(l *lesson.Lesson, name string) *[]lesson.Number {
		if name == "Cost" {
			return &l.Cost
		}
		return &l.Utility
	}
	names = slices.DeleteFunc(names, func(name string) bool { return s.ReadOnly && *column(l, name) == nil })
	cell := func(i, j int) widget.Cell {
		switch {
		case i == widget.Head:
			return widget.Cell{Text: names[j]}
		case j == widget.Head:
			return stateCell(l, i)
		case *column(l, names[j]) == nil:
			return p.rewardCell(s, names[j]+" "+l.States[i], "", true)
		}
		return p.rewardCell(s, names[j]+" "+l.States[i], (*column(l, names[j]))[i], false)
	}
	input := func(i, j int, text string) {
		next := edit.With(p.Desk.Lesson(), func(l *lesson.Lesson) {
			values := column(l, names[j])
			if *values == nil {
				*values = slices.Repeat([]lesson.Number{"0"}, len(l.States))
			}
			*values = edit.Replaced(*values, i, lesson.Number(text))
		})
		p.typeCell(widget.CellID("rewards", i, j), text, next, func(l *lesson.Lesson) (float64, error) {
			if values := *column(l, names[j]); values != nil {
				return l.ReadReward(values[i])
			}
			return 0, sheet.ErrBlank
		})
	}
	return widget.Box("table", widget.Heading("For each "+l.CycleName(), "", "in a state"), &widget.Grid{
		ID: "rewards", Name: "Costs and utilities", Class: "model-grid", Rows: len(l.States), Cols: len(names),
		Cell: cell, OnInput: input, OnBlur: p.Desk.EndTyping,
	})
}

func (p *Panel) moveCosts(s Sheet) app.UI {
	l, n := s.Lesson, len(s.Lesson.States)
	cell := func(i, j int) widget.Cell {
		if i == widget.Head || j == widget.Head {
			return stateCell(l, max(i, j))
		}
		var text lesson.Number
		if l.MoveCost != nil {
			text = l.MoveCost[i][j]
		}
		if text == "" && s.ReadOnly {
			text = "0"
		}
		return p.rewardCell(s, "Cost "+l.States[i]+" to "+l.States[j], text, true)
	}
	input := func(i, j int, text string) {
		p.hasMoves = true
		next := edit.SetMoveCost(p.Desk.Lesson(), i, j, text)
		p.typeCell(widget.CellID("move-costs", i, j), text, next, func(l *lesson.Lesson) (float64, error) {
			if l.MoveCost != nil {
				return l.ReadReward(l.MoveCost[i][j])
			}
			return 0, sheet.ErrBlank
		})
	}
	return widget.Box("table", widget.Heading("Cost of a move", "", "from row to column"), &widget.Grid{
		ID: "move-costs", Name: "Costs on moves", Class: "model-grid" + widget.ClassIf(n > 4, "dense"), Rows: n, Cols: n,
		Cell: cell, OnInput: input, OnBlur: p.Desk.EndTyping,
	})
}

func (p *Panel) rewardSettings(l *lesson.Lesson, hasMoves bool) app.UI {
	setCycle := func(text string) {
		p.Desk.Type("cycle", edit.With(p.Desk.Lesson(), func(l *lesson.Lesson) { l.TimeName = text }))
	}
	setDiscount := func(text string) {
		next := edit.With(p.Desk.Lesson(), func(l *lesson.Lesson) { l.Discount = lesson.Number(text) })
		p.typeCell("discount", text, next, (*lesson.Lesson).DiscountFactor)
	}
	showMoves := func() {
		p.hasMoves = true
		browser.FocusSoon(widget.CellID("move-costs", 0, 0))
	}
	discount, fault := l.DiscountFactor()
	p.opensCycle = p.opensCycle || fault != nil
	rate := "no discount"
	if l.Discount != "" {
		rate = "discount " + sheet.Shorten(string(l.Discount), 10)
	}
	summary := app.Summary().Text("By the " + sheet.Shorten(l.CycleName(), 14) + ", " + rate)
	return app.Details().Class("cycle").Open(p.opensCycle).Body(summary, widget.Box("row wrap",
		widget.Labelled("A cycle is a", &widget.Field{
			Name: "Name of a cycle", Class: "short", Hint: "cycle", Value: l.TimeName,
			OnInput: setCycle,
		}),
		widget.Labelled("Discount", &widget.Field{
			Name: "Discount", Class: "short", Hint: "as 1/1.05", Value: string(l.Discount), Invalid: fault != nil,
			OnInput: setDiscount,
		}),
		widget.When(fault == nil && p.letters.formulas[l.Discount] != nil, func() app.UI {
			return widget.Span("hint", "= "+sheet.FormatFloat(discount, 4))
		}),
		widget.When(!hasMoves, func() app.UI { return widget.Button("+ Costs on moves", showMoves) }),
	))
}
