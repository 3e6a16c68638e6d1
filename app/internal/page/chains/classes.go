package chains

import (
	"strconv"

	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"hmmlab/app/internal/draw/figure"
	"hmmlab/app/internal/part/tables"
	"hmmlab/app/internal/ui/widget"
	"hmmlab/app/internal/view"
	"hmmlab/hmmcore/chain"
	"hmmlab/internal/exercise"
)

// classes is the view of which states communicate. A class has it uncovered one class at a time.
type classes struct {
	*Stage
	reveal view.Reveal
	of     *analysis // what all was found for
	all    []chain.Class
}

func (st *Stage) classesView() *row {
	v := &classes{Stage: st}
	v.reveal = view.Reveal{In: &st.Inputs, Noun: "class", Parts: func() int { return len(v.all) }}
	r := &row{hasDiagram: true, View: view.View{
		Name: "classes", Label: "Classes", Update: v.update, Cover: v.reveal.Cover, Steps: v.reveal.Steps, Draw: v.draw,
	}}
	r.idle = func() bool { return st.hasOneClass() && st.run.Closed[0].Period == 1 } // Structure says it all
	return r.askingFor(exercise.Classes, exercise.Closed, exercise.Period)
}

func (v *classes) update() {
	if v.of != v.analysis {
		v.of, v.all = v.analysis, v.chain.Classes()
	}
}

func (st *Stage) hasOneClass() bool {
	return st.run != nil && len(st.run.Closed) == 1 && !st.hasTransients()
}

func className(k int) string { return "C" + strconv.Itoa(k+1) }

func (v *classes) draw() []app.UI {
	diagram := func() app.UI {
		return tables.DiagramBoard(v.Inputs, "chain-diagram", v.model, func() *figure.Diagram {
			var groups []figure.Group
			for k, class := range v.all[:min(v.reveal.Shown(), len(v.all))] {
				groups = append(groups, figure.Group{States: class.States, Colour: class.States[0], Name: className(k)})
			}
			return v.diagram(nil).Group(groups)
		})
	}
	const rule = "States are in one class if each can reach the other. It is closed if no move leaves it. " +
		"Its period is the greatest common divisor of the lengths of its loops."
	return []app.UI{
		widget.Box("side-by-side fill",
			widget.When(tables.HasDiagram(v.model), diagram),
			widget.Box("table entries", widget.Heading("Communicating classes", "", ""), v.grid(),
				widget.Para("hint", rule)),
		),
		view.Controls(v.reveal.Steps()),
	}
}

func (v *classes) grid() app.UI {
	cell := func(k, j int) widget.Cell {
		if k == widget.Head {
			return widget.Cell{Text: [...]string{"states", "closed", "period"}[j]}
		}
		class := v.all[k]
		c := widget.Cell{Class: v.reveal.Class(k)}
		switch {
		case j == widget.Head:
			c.Text, c.Class = className(k), c.Class+" "+figure.StateClass(class.States[0])
		case j == 0:
			c.Text = v.lesson.ClassSet(class.States)
		case j == 1 && class.Closed:
			c.Text = "yes"
		case j == 1:
			c.Text = "no"
		case class.Period == 0:
			c.Text = "0 (no return)"
		default:
			c.Text = strconv.Itoa(class.Period)
		}
		return c
	}
	grid := &widget.Grid{ID: "classes", Name: "Classes", Class: "listing-grid", Rows: len(v.all), Cols: 3,
		PageRows: 8, Cell: cell}
	if v.Presenting {
		grid.Follow = &[2]int{max(0, min(v.reveal.Shown(), len(v.all))-1), 0}
	}
	return grid
}
