package chains

import (
	"strings"

	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"hmmlab/app/internal/draw/figure"
	"hmmlab/app/internal/part/tables"
	"hmmlab/app/internal/ui/widget"
	"hmmlab/hmmcore/lesson"
	"hmmlab/internal/exercise"
	"hmmlab/internal/explain"
)

func (st *Stage) passageView() *row {
	v := &entries{
		Stage: st, kind: explain.FirstPassage, work: (*explain.Hitting).Explain, picture: passagePicture,
		layOut: (*analysis).passageMatrix,
		aside:  func(v *entries) app.UI { return v.system(v.target(), v.allStates()) },
	}
	r := v.row("hitting", "Hitting times")
	r.part, r.idle, r.hasDiagram = "First passage", st.hasNoSurePassage, true
	r.asks = func() []lesson.TableName {
		if v.chosen().Kind == explain.Return {
			return []lesson.TableName{exercise.ReturnTime}
		}
		return []lesson.TableName{exercise.FirstPassage}
	}
	return r
}

// hasNoSurePassage reports whether every wait for another state is ∞, as in the gambler's ruin.
func (st *Stage) hasNoSurePassage() bool {
	if !st.absorbs() || len(st.run.Closed) < 2 {
		return false
	}
	if st.hitting.Solve(explain.FirstPassage) != nil {
		return false
	}
	for i := range st.lesson.States {
		for j := range st.lesson.States {
			if i != j && !st.hitting.IsInfinite(explain.Cell{Kind: explain.FirstPassage, Row: i, To: j}) {
				return false
			}
		}
	}
	return true
}

// passageMatrix has the return times as its last row. It opens at the longest finite wait from the start.
func (a *analysis) passageMatrix() matrix {
	states, start := a.allStates(), a.likeliestStart()
	m := matrix{
		title: "Mean steps", gloss: "from row to column", first: [2]int{len(states), start},
		rows: append(a.headings(states), widget.Cell{Text: "to return"}), cols: a.headings(states),
		cell: func(i, j int) explain.Cell {
			if i == len(states) {
				return explain.Cell{Kind: explain.Return, Row: j}
			}
			return explain.Cell{Kind: explain.FirstPassage, Row: i, To: j}
		},
	}
	longest := 0.0
	for j := range states {
		if c := m.cell(start, j); !a.hitting.IsInfinite(c) && a.hitting.Float(c) > longest {
			longest, m.first = a.hitting.Float(c), [2]int{start, j}
		}
	}
	return m
}

// target is a first passage to the state of the chosen column.
func (v *entries) target() explain.Cell { return explain.Cell{Kind: explain.FirstPassage, To: v.at[1]} }

func passagePicture(v *entries, port figure.Viewport) figure.Drawing {
	return v.fromEachState("Mean steps to "+v.lesson.States[v.at[1]], v.target(), port)
}

// fromEachState plots a cell's value from every state: on the diagram of a few, as named bars, or for many as dots.
func (v *entries) fromEachState(title string, c explain.Cell, port figure.Viewport) figure.Drawing {
	if len(v.lesson.States) > figure.MostDiagramStates {
		return v.dots(title, c).Draw(port)
	}
	list := figure.BarList{Title: title + ", from"}
	switch c.Kind {
	case explain.Absorption:
		list.Full = 1
	case explain.Limit:
		list.Title, list.Full = title, 1
	}
	for i, name := range v.lesson.States {
		c.Row = i
		x := v.hitting.Float(c)
		list.Bars = append(list.Bars, figure.Bar{State: figure.State{Name: name, Colour: i}, Value: x, Text: v.number(x)})
	}
	if len(list.Bars) > tables.FewStates {
		return list.Draw(port)
	}
	d := v.diagram(v.lit())
	d.Spots = nil // they were chosen for a wider card
	d.Title, d.Caption = title+". The table holds the same numbers.", title
	letter, _, _ := strings.Cut(v.writer().Symbol(c).String(), "(")
	for i, bar := range list.Bars {
		d.States[i].Notes = []string{letter + " = " + bar.Text}
	}
	return d.Draw(port)
}

func (v *entries) dots(title string, c explain.Cell) *figure.Chart {
	chart := v.byState(title, figure.Dots, nil)
	dots := &chart.Series[0]
	for c.Row = range v.lesson.States {
		if !v.hitting.IsInfinite(c) {
			dots.X, dots.Y = append(dots.X, float64(c.Row)), append(dots.Y, v.hitting.Float(c))
		}
	}
	if len(dots.X) < len(v.lesson.States) {
		chart.Title += ", where finite"
	}
	chart.Marker = new(float64(v.chosen().Row))
	return chart
}
