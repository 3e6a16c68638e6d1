package answering

import (
	"html"
	"slices"
	"strconv"
	"strings"

	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"hmmlab/app/internal/draw/figure"
	"hmmlab/app/internal/part/tables"
	"hmmlab/app/internal/ui/widget"
	"hmmlab/hmmcore/lesson"
	"hmmlab/internal/exercise"
	"hmmlab/internal/sheet"
)

// A chain's classes, and whether they are closed, are picked for each state and not typed.

func isPicked(t *exercise.Table) bool { return t.IsStructure() && t.Holds != exercise.Numbers }

// groupsOffered returns the labels to choose from: those in use, and enough of C1, C2, … to leave one spare.
func groupsOffered(labels []string) (offered []string) {
	const fewest = 3
	name := func(k int) string { return "C" + strconv.Itoa(k+1) }
	count := fewest
	for k := range labels {
		if slices.Contains(labels, name(k)) {
			count = max(count, k+2)
		}
	}
	for k := range min(count, len(labels)) {
		offered = append(offered, name(k))
	}
	for _, label := range labels { // any that are given, or came in a file
		if label != "" && !slices.Contains(offered, label) {
			offered = append(offered, label)
		}
	}
	return offered
}

// picks draws a row of options for each state, or is nil for a table that is typed in.
func (p *Pane) picks(t *exercise.Table) app.UI {
	if !isPicked(t) {
		return nil
	}
	options, labels := t.Options, []string(nil)
	if t.Holds == exercise.Groups {
		labels = p.instance.Grouping(t, p.answers())
		options = groupsOffered(labels)
	}
	var rows []app.UI
	for s := range t.Spots() {
		if s.Exists() {
			rows = append(rows, p.pickRow(s, options, labels))
		}
	}
	return widget.Box("table picks", widget.Heading(t.Caption, "", ""), widget.Box("pick-rows", rows...)).ID(gridID(t))
}

var verdictSigns = map[exercise.Verdict]string{exercise.Correct: "✓", exercise.Wrong: "✗", exercise.Carried: "↪"}

func (p *Pane) pickRow(s exercise.Spot, options, labels []string) app.UI {
	name := widget.Span("name", s.Table.Rows[s.Row])
	chosen, _ := p.shown(s)
	if s.IsGiven() {
		return widget.Box("pick-row", name, widget.Span("given", chosen), widget.Span("", ""))
	}
	option := func(_ int, label string) app.UI {
		pick := func() {
			p.focus(s)
			p.setAnswers("", s.With(p.answers(), lesson.Entry(label)))
		}
		isOn := label == strings.TrimSpace(chosen)
		first := slices.Index(labels, label)
		class := "choice" + widget.ClassIf(isOn, "on") + widget.ClassIf(first >= 0, figure.StateClass(first))
		return widget.Box(class, &widget.Option{Group: cellID(s), Markup: html.EscapeString(label), On: isOn,
			Pick: pick})
	}
	verdict := p.verdict(s)
	sign := verdictSigns[verdict]
	if p.Returned && (verdict == exercise.Wrong || verdict == exercise.Blank) {
		sign += " key " + p.instance.Key(s, 0)
	}
	choices := app.FieldSet().Class("choices").Role("radiogroup").Aria("label", p.label(s)).Disabled(p.Locked)
	return widget.Box("pick-row", name, choices.Body(widget.Each(options, option)...),
		widget.Span("verdict is-"+string(verdict), sign))
}

// groupingTable returns the table of classes, if a question has one and its chain can be drawn.
func groupingTable(e *exercise.Instance) *exercise.Table {
	if e == nil || len(e.Lesson.States) > figure.MostDiagramStates {
		return nil
	}
	return e.Table(exercise.Classes)
}

// besideGrouping sets a question's tables beside the diagram of the groups that some answers make, if it asks for any.
func (p *Pane) besideGrouping(e *exercise.Instance, answers lesson.Answers, grids app.UI) app.UI {
	t := groupingTable(e)
	if t == nil {
		return grids
	}
	m, _ := e.Lesson.Model() // the exercise was built from it
	isToBeDrawn := p.Unit.DrawnIn(p.Index) >= 0
	draw := func(v figure.Viewport) figure.Drawing {
		d := tables.Diagram(e.Lesson, m, nil, tables.Bare)
		d.Spots = nil // they were chosen for a larger card
		if isToBeDrawn {
			d.Arcs, d.Footnote = nil, ""
		}
		return d.Group(groupsOf(e.Grouping(t, answers))).Draw(v)
	}
	canvas := &widget.Canvas{ID: "grouping-diagram", Class: "grouping-diagram", Zoom: p.desk.Presenting, Draw: draw}
	return widget.Box("grouping", grids, canvas)
}

// groupsOf gathers the states that share a label. Each group has the colour of its first state.
func groupsOf(labels []string) (groups []figure.Group) {
	for _, label := range groupsOffered(labels) {
		group := figure.Group{Colour: slices.Index(labels, label), Name: sheet.Shorten(label, 8)}
		for i := range labels {
			if labels[i] == label {
				group.States = append(group.States, i)
			}
		}
		if strings.HasPrefix(label, "{") { // a key lists the states, which the diagram shows
			group.Name = "class " + strconv.Itoa(len(groups)+1)
		}
		if group.States != nil {
			groups = append(groups, group)
		}
	}
	return groups
}
