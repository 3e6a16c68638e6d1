package tables

import (
	"fmt"
	"slices"

	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"hmmlab/app/internal/figure"
	"hmmlab/app/internal/notation"
	"hmmlab/app/internal/widget"
	"hmmlab/hmmcore"
	"hmmlab/hmmcore/lesson"
	"hmmlab/hmmcore/sheet"
)

// Diagram returns the state diagram of a lesson's model m, with the arcs of
// some parameters lit. A full one of a few states also notes each state's start, end and emissions.
func Diagram(l *lesson.Lesson, m *hmmcore.Model, lit []hmmcore.Param, full bool) *figure.Diagram {
	d := &figure.Diagram{Title: "State diagram. The tables hold the same numbers."}
	for i, state := range notation.States(l) {
		circle := figure.DiagramState{State: state}
		if full && len(l.States) <= 4 {
			circle.Notes = notes(l, m, i)
		}
		d.States = append(d.States, circle)
		for j, x := range m.Row(hmmcore.Transition, i) {
			if x > 0 {
				p := hmmcore.Param{Part: hmmcore.Transition, Row: i, Col: j}
				d.Arcs = append(d.Arcs, figure.Arc{From: i, To: j, Weight: x, Label: []string{label(l, m, p)}, Lit: slices.Contains(lit, p)})
			}
		}
	}
	declutter(d)
	return d
}

// declutter takes the labels off the unlikely arcs of a crowded diagram.
func declutter(d *figure.Diagram) {
	const crowded, unlikely = 20, 0.1
	for k := 0; k < len(d.Arcs) && len(d.Arcs) > crowded; k++ {
		if arc := &d.Arcs[k]; arc.Weight < unlikely && !arc.Lit {
			arc.Label, d.Footnote = nil, "Arcs below 0.1 are faint. Point at a transition to label it."
		}
	}
}

// label writes a parameter as it was typed, if that is short.
func label(l *lesson.Lesson, m *hmmcore.Model, p hmmcore.Param) string {
	if typed := sheet.Trim(string(l.Cell(p))); len(typed) <= 6 {
		return typed
	}
	return sheet.FormatFloat(m.At(p), 3)
}

func notes(l *lesson.Lesson, m *hmmcore.Model, i int) []string {
	var lines []string
	add := func(what string, p hmmcore.Param) {
		if m.At(p) > 0 {
			lines = append(lines, what+" "+label(l, m, p))
		}
	}
	add("start", hmmcore.Param{Part: hmmcore.Start, Col: i})
	if m.End != nil {
		add("end", hmmcore.Param{Part: hmmcore.End, Row: i})
	}
	if _, symbols := m.Dims(hmmcore.Emission); symbols <= 6 {
		for k := range symbols {
			add("emits "+sheet.Shorten(l.Symbols[k], 12)+":", hmmcore.Param{Part: hmmcore.Emission, Row: i, Col: k})
		}
	}
	return lines
}

// DiagramCanvas shows the diagram that draw makes, or says that there are too many states for one.
func DiagramCanvas(id, class string, states int, draw func() *figure.Diagram) app.UI {
	if states > figure.MostDiagramStates {
		return widget.Para("hint", fmt.Sprintf("A state diagram is readable up to about %d states, and this model has %d. The Transitions table holds the same numbers.", figure.MostDiagramStates, states))
	}
	return &widget.Canvas{ID: id, Class: class, Draw: func(v figure.Viewport) figure.Drawing { return draw().Draw(v) }}
}

// SmallDiagram draws the diagram under the tables, for as many states as read well there.
func SmallDiagram(l *lesson.Lesson, m *hmmcore.Model, lit []hmmcore.Param) app.UI {
	n := len(l.States)
	return widget.When(n <= 4, func() app.UI {
		return widget.Box("table side-diagram", widget.Heading("State diagram", "", ""),
			DiagramCanvas("side-diagram", "small-diagram"+widget.ClassIf(n > 2, "tall"), n, func() *figure.Diagram { return Diagram(l, m, lit, false) }))
	})
}
