package chains

import (
	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"hmmlab/app/internal/draw/figure"
	"hmmlab/app/internal/ui/widget"
	"hmmlab/internal/exercise"
	"hmmlab/internal/explain"
	"hmmlab/internal/sheet"
)

func (st *Stage) reversedView() *row {
	v := &entries{
		Stage: st, kind: explain.Reversed, work: (*explain.Hitting).Explain, picture: reversedPicture, aside: balance,
		layOut: (*analysis).reversedMatrix,
	}
	return v.row("reversed", "Reversed").askingFor(exercise.Reversed)
}

func (a *analysis) reversedMatrix() matrix {
	states, _ := a.hitting.Reversible()
	return matrix{
		title: "The reversed chain", gloss: "from now to just before",
		rows: a.headings(states), cols: a.headings(states), first: [2]int{0, min(1, len(states)-1)},
		cell: func(i, j int) explain.Cell {
			return explain.Cell{Kind: explain.Reversed, Row: states[i], To: states[j]}
		},
	}
}

func balance(v *entries) app.UI {
	states, balanced := v.hitting.Reversible()
	text := "The chain is not reversible: between some two states, more flows one way than the other."
	if balanced {
		text = "The chain is reversible: between any two states as much flows each way, so it looks the same backwards."
	}
	if len(states) < len(v.lesson.States) {
		text += " States with no share of the long run are left out."
	}
	return widget.Para("hint", text)
}

func reversedPicture(v *entries, port figure.Viewport) figure.Drawing {
	states, _ := v.hitting.Reversible()
	at := func(i, j int) float64 { return v.hitting.Float(v.matrix.cell(i, j)) }
	return v.otherChain("The chain run backwards", states, at, v.at, port)
}

// otherChain draws other moves among some of the states, with one lit:
// as a diagram, or for many states as a heat map.
func (a *analysis) otherChain(
	title string, states []int, at func(i, j int) float64, lit [2]int, port figure.Viewport,
) figure.Drawing {
	text := func(i, j int) string { return sheet.FormatFloat(at(i, j), 3) }
	var names []string
	for _, i := range states {
		names = append(names, a.lesson.States[i])
	}
	if len(states) > figure.MostDiagramStates {
		chosen := &figure.Place{Row: lit[0], Column: lit[1]}
		return (&figure.HeatMap{Title: title, Rows: names, Cols: names, Shade: at, Text: text, Chosen: chosen}).Draw(port)
	}
	d := figure.Diagram{Title: title, Caption: title}
	for i, state := range states {
		d.States = append(d.States, figure.DiagramState{State: figure.State{Name: names[i], Colour: state}})
		for j := range states {
			if at(i, j) > 0 {
				arc := figure.Arc{From: i, To: j, Weight: at(i, j), Label: []string{text(i, j)}, Lit: lit == [2]int{i, j}}
				d.Arcs = append(d.Arcs, arc)
			}
		}
	}
	return d.Draw(port)
}
