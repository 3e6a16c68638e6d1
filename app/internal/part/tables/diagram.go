package tables

import (
	"fmt"
	"slices"
	"strings"

	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"hmmlab/app/internal/draw/figure"
	"hmmlab/app/internal/draw/notation"
	"hmmlab/app/internal/open/edit"
	"hmmlab/app/internal/ui/widget"
	"hmmlab/app/internal/view"
	"hmmlab/hmmcore"
	"hmmlab/hmmcore/lesson"
	"hmmlab/internal/sheet"
)

// A Detail says how much a state diagram shows.
type Detail int

// The details.
const (
	Bare         Detail = iota // transitions only
	Full                       // and starts, ends and emissions
	ArcPerSymbol               // Full, with output on arcs drawn as one arc for each symbol
)

// Diagram returns the state diagram of a lesson's model m, with the arcs of
// some parameters lit. A second-order model is drawn with pairs as its states.
func Diagram(l *lesson.Lesson, m *hmmcore.Model, lit []hmmcore.Param, detail Detail) *figure.Diagram {
	d := &figure.Diagram{Title: "State diagram. The tables hold the same numbers."}
	states := circles(m)
	next := m.Next
	if action := shownAction(l, m, lit); action != hmmcore.Transition {
		next = func(s hmmcore.State) hmmcore.Distribution { return m.Distribution(action, s.Now) }
		d.Footnote = "The moves after " + sheet.Quote(l.ActionName(action)) + "."
	} else if len(m.Actions) > 0 {
		d.Footnote = "The moves with no action."
	}
	for i, s := range states {
		circle := figure.DiagramState{State: figure.State{Name: l.StateName(s), Colour: notation.Colour(l, s.Now)}}
		if detail > Bare && (len(states) <= 4 || m.Emission == nil) {
			circle.Notes = notes(l, m, s)
		}
		d.States = append(d.States, circle)
		for p, x := range m.Params(next(s)) {
			to := slices.IndexFunc(states, func(next hmmcore.State) bool {
				return next.Now == p.Col && (m.SecondOrder == nil || next.Before == s.Now)
			})
			if x > 0 && p.Part != hmmcore.End {
				d.Arcs = append(d.Arcs, arcs(l, m, p, figure.Arc{From: i, To: to, Weight: x, Lit: slices.Contains(lit, p)}, detail)...)
			}
		}
	}
	if len(l.Positions) == len(states) {
		d.Spots = l.Positions
	}
	declutter(d)
	return d
}

// shownAction chooses the table that a diagram draws: the one that is lit, or else that of the first move.
func shownAction(l *lesson.Lesson, m *hmmcore.Model, lit []hmmcore.Param) hmmcore.Part {
	if i := slices.IndexFunc(lit, func(p hmmcore.Param) bool { return p.Part.IsTransition() }); i >= 0 && len(m.Actions) > 0 {
		return lit[i].Part
	}
	if moves, _ := l.Moves(0); len(moves) > 0 {
		return moves[0]
	}
	return hmmcore.Transition
}

func circles(m *hmmcore.Model) (states []hmmcore.State) {
	if m.SecondOrder != nil {
		states, _ = m.Rows() // only empty transitions can fail
	}
	for i := 0; m.SecondOrder == nil && i < len(m.Start); i++ {
		states = append(states, hmmcore.State{Before: hmmcore.NoState, Now: i})
	}
	return states
}

// arcs labels the arc of one transition, or splits it by symbol.
func arcs(l *lesson.Lesson, m *hmmcore.Model, p hmmcore.Param, arc figure.Arc, detail Detail) []figure.Arc {
	arc.Label, arc.Dashed = []string{label(l, m, p)}, p.Part == hmmcore.Empty
	if arc.Dashed {
		arc.Label[0] = "ε " + arc.Label[0]
	}
	if m.ArcEmission == nil || arc.Dashed || detail == Bare || len(l.Symbols) > 6 {
		return []figure.Arc{arc}
	}
	var split []figure.Arc
	var outputs []string
	for q, x := range m.Params(m.Distribution(hmmcore.ArcEmission, p.Row*len(m.Start)+p.Col)) {
		if one := arc; x > 0 {
			symbol := sheet.Shorten(l.Symbols[q.Col], 10)
			one.Weight, one.Label = arc.Weight*x, []string{symbol + ", " + sheet.FormatFloat(arc.Weight*x, 3)}
			split, outputs = append(split, one), append(outputs, symbol+" "+label(l, m, q))
		}
	}
	if detail == ArcPerSymbol {
		return split
	}
	arc.Label = append(arc.Label, "("+strings.Join(outputs, ", ")+")")
	return []figure.Arc{arc}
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

// label writes a parameter as it was typed, if that is short or a formula.
func label(l *lesson.Lesson, m *hmmcore.Model, p hmmcore.Param) string {
	if typed := sheet.Trim(string(l.Cell(p))); len(typed) <= 6 || len(l.Letters) > 0 && l.Cell(p).Letters() != nil {
		return typed
	}
	return sheet.FormatFloat(m.At(p), 3)
}

func notes(l *lesson.Lesson, m *hmmcore.Model, s hmmcore.State) []string {
	i := s.Now
	var lines []string
	add := func(what string, p hmmcore.Param) {
		if m.At(p) > 0 {
			lines = append(lines, what+" "+label(l, m, p))
		}
	}
	if s.Before == hmmcore.NoState && l.HasStart() {
		add("start", hmmcore.Param{Part: hmmcore.Start, Col: i})
	}
	if m.End != nil {
		add("end", hmmcore.Param{Part: hmmcore.End, Row: i})
	}
	if m.IsSilent(i) {
		lines = append(lines, "silent")
	}
	if _, symbols := m.Dims(hmmcore.Emission); symbols <= 6 {
		for k := range symbols {
			add("emits "+sheet.Shorten(l.Symbols[k], 12)+":", hmmcore.Param{Part: hmmcore.Emission, Row: i, Col: k})
		}
	}
	return lines
}

// DiagramCanvas shows the diagram that draw makes, or says that there are too many states for one.
// If the lesson may be edited, its states can be dragged.
func DiagramCanvas(in view.Inputs, id string, m *hmmcore.Model, draw func() *figure.Diagram) app.UI {
	if states := len(circles(m)); states > figure.MostDiagramStates {
		return widget.Para("hint", fmt.Sprintf("A state diagram is readable up to about %d states, and this model has %d. The Transitions table holds the same numbers.", figure.MostDiagramStates, states))
	}
	canvas := &widget.Canvas{ID: id, Draw: func(v figure.Viewport) figure.Drawing { return draw().Draw(v) }}
	if in.Editable() {
		canvas.Drop = func(spots []figure.Spot) { place(in, spots) }
	}
	return canvas
}

func place(in view.Inputs, spots []figure.Spot) {
	in.Edit(func(l *lesson.Lesson) *lesson.Lesson {
		return edit.With(l, func(l *lesson.Lesson) { l.Positions = spots })
	})
}

// Rearrange offers to forget where the states were dragged.
func Rearrange(in view.Inputs) app.UI {
	return widget.When(in.Editable() && in.Lesson.Positions != nil, func() app.UI {
		return widget.Button("Put the states back", func() { place(in, nil) }).As("button rearrange")
	})
}

// HasDiagram reports whether a model has few enough states for a diagram.
func HasDiagram(m *hmmcore.Model) bool { return len(circles(m)) <= figure.MostDiagramStates }

// FewStates is the most that read well in a small diagram.
const FewStates = 4

// SmallDiagram draws the diagram under the tables, if the states are few.
func SmallDiagram(l *lesson.Lesson, m *hmmcore.Model, lit []hmmcore.Param) app.UI {
	if m.Mean != nil && m.Validate() == nil {
		return widget.Box("table side-diagram", &widget.Canvas{ID: "side-densities", Class: "small-diagram medium", Draw: Densities(l, m).Draw})
	}
	n := len(circles(m))
	draw := func(v figure.Viewport) figure.Drawing {
		d := Diagram(l, m, lit, Bare)
		d.Spots = nil // they were chosen for a larger card
		return d.Draw(v)
	}
	return widget.When(n <= FewStates && l.Map == nil, func() app.UI {
		return widget.Box("table side-diagram", widget.Heading("State diagram", "", ""),
			&widget.Canvas{ID: "side-diagram", Class: "small-diagram" + widget.ClassIf(n > 2, "tall"), Draw: draw})
	})
}
