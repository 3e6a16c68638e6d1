package handout

import (
	"cmp"
	"slices"

	"hmmlab/app/internal/draw/export"
	"hmmlab/app/internal/draw/figure"
	"hmmlab/app/internal/draw/notation"
	"hmmlab/hmmcore"
	"hmmlab/hmmcore/lesson"
	"hmmlab/internal/exercise"
	"hmmlab/internal/sheet"
	"hmmlab/internal/unit"
)

// A Drawing is some answers that make up a model, as a diagram: each cell that is not empty or 0 is an arrow.
// The states come first, and then any symbols, start and end. Where they stand depends only on how many there are.
type Drawing struct {
	e       *exercise.Instance
	answers lesson.Answers
	nodes   []figure.DiagramState
	spots   []figure.Spot
	blocks  []block
}

// A block is a table of arrows, with the nodes of its first row and first column.
type block struct {
	*exercise.Table
	from, to int
}

// The most that a drawing with emissions has room for.
const mostEmittingStates, mostSymbols = 4, 6

// DrawingOf returns nil unless the exercise can be answered with a diagram.
func DrawingOf(e *exercise.Instance, answers lesson.Answers) *Drawing {
	if e == nil || !exercise.IsTold(e.Lesson.Exercise) {
		return nil
	}
	l, moves := e.Lesson, e.Table("transition")
	n, isChain := len(l.States), len(e.Tables) == 1 || !l.HasOutput() && !l.HasStart() && l.End == nil
	if moves == nil || l.Slides() || len(l.Actions) > 0 || n > figure.MostDiagramStates ||
		!isChain && (n > mostEmittingStates || len(l.Symbols) > mostSymbols) {
		return nil
	}
	d := &Drawing{e: e, answers: answers, spots: figure.InRing(n)}
	if !isChain {
		d.spots = figure.InRow(n, 40, 14)
	}
	names, _ := e.Headings(moves, answers)
	for i, name := range names {
		d.nodes = append(d.nodes, figure.DiagramState{State: figure.State{Name: name, Colour: notation.Colour(l, i)}})
	}
	for _, t := range e.Tables {
		switch {
		case t.Part == nil:
		case *t.Part == hmmcore.Start:
			d.blocks = append(d.blocks, block{t, d.add([]string{"Start"}, []figure.Spot{{50, 10}}), 0})
		case *t.Part == hmmcore.End:
			d.blocks = append(d.blocks, block{t, 0, d.add([]string{"End"}, []figure.Spot{{88, 10}})})
		case *t.Part == hmmcore.Emission:
			_, symbols := e.Headings(t, answers)
			d.blocks = append(d.blocks, block{t, 0, d.add(symbols, figure.InRow(len(symbols), 88, 0))})
		default:
			d.blocks = append(d.blocks, block{t, 0, 0})
		}
	}
	return d
}

// add places nodes that are no states, and returns the first.
func (d *Drawing) add(names []string, spots []figure.Spot) int {
	for _, name := range names {
		grey := figure.State{Name: name, Colour: figure.Grey}
		d.nodes = append(d.nodes, figure.DiagramState{State: grey, Square: true})
	}
	d.spots = append(d.spots, spots...)
	return len(d.nodes) - len(names)
}

// IsOf reports whether it answers an exercise.
func (d *Drawing) IsOf(e *exercise.Instance) bool { return d.e == e }

// IsTall reports whether it has more than states, or many of those.
func (d *Drawing) IsTall() bool { return len(d.blocks) > 1 || len(d.nodes) > mostEmittingStates }

// Cell returns the answer that an arrow stands for, if any.
func (d *Drawing) Cell(a figure.Arrow) (exercise.Spot, bool) {
	for _, b := range d.blocks {
		s := exercise.Spot{Table: b.Table, Row: a.From - b.from, Col: a.To - b.to}
		if s.Row >= 0 && s.Row < len(b.Rows) && s.Col >= 0 && s.Col < len(b.Cols) {
			return s, true
		}
	}
	return exercise.Spot{}, false
}

func (d *Drawing) entry(s exercise.Spot) lesson.Entry {
	switch {
	case s.IsGiven():
		return lesson.Entry(d.e.KeyFor(s, d.answers, 4))
	case s.IsOpen():
		return s.In(d.answers)
	}
	return ""
}

// Diagram draws the arrows. verdict may be nil; with it, each is ticked or crossed, and the missing ones are shown.
func (d *Drawing) Diagram(verdict func(exercise.Spot) exercise.Verdict) *figure.Diagram {
	diagram := &figure.Diagram{Title: "State diagram", States: slices.Clone(d.nodes), Spots: d.spots, IsBoard: true}
	for _, b := range d.blocks {
		for s := range b.Spots() {
			label := shortLabel(d.entry(s))
			arc := figure.Arc{From: b.from + s.Row, To: b.to + s.Col, Weight: 0.5, Dashed: *b.Part == hmmcore.Emission}
			if verdict != nil && s.IsOpen() {
				label, arc.Wrong = verdictSigns[verdict(s)]+label, verdict(s) == exercise.Wrong
			}
			if isDrawn := exercise.IsArrow(d.entry(s)); !isDrawn && !arc.Wrong {
				continue
			} else if !isDrawn {
				label, arc.Dashed = "missing", true
			}
			arc.Label = []string{label}
			diagram.Arcs = append(diagram.Arcs, arc)
		}
	}
	for i := range d.nodes {
		diagram.Title += ". " + diagram.Describe(i)
	}
	return diagram
}

func shortLabel(entry lesson.Entry) string {
	const longest = 12
	text := sheet.Trim(string(entry))
	if x, err := sheet.Number(text); err == nil && len(text) > longest {
		return sheet.FormatFloat(x, 4)
	}
	return sheet.Shorten(text, longest)
}

// WithSums says under each node what its arrows come to. That rests on the answers alone.
func (d *Drawing) WithSums(diagram *figure.Diagram) *figure.Diagram {
	for i := range d.nodes {
		for _, emits := range []bool{false, true} {
			state := &diagram.States[i]
			note, isAmiss := d.sum(i, emits)
			if note != "" {
				state.Notes = append(state.Notes, note)
			}
			if d.IsTall() && !isAmiss { // its emissions leave little room
				state.Spare = append(state.Spare, note)
			}
		}
	}
	return diagram
}

// sum is about a node's emissions, or else its other arrows.
func (d *Drawing) sum(from int, emits bool) (note string, isAmiss bool) {
	var labels []lesson.Entry
	hasCells := false
	for to := range d.nodes {
		s, found := d.Cell(figure.Arrow{From: from, To: to})
		if !found || emits != (*s.Table.Part == hmmcore.Emission) {
			continue
		}
		if s.IsHidden() {
			return "", false
		}
		if hasCells = true; exercise.IsArrow(d.entry(s)) {
			labels = append(labels, d.entry(s))
		}
	}
	what, none := "arrows out ", "no arrow out yet"
	if emits {
		what, none = "emissions ", "no emission yet"
	}
	switch {
	case !hasCells:
		return "", false
	case labels == nil:
		return none, false
	}
	total := d.e.SumOf(labels)
	return what + cmp.Or(total, "need labels"), total != exercise.SumToOne
}

func (d *Drawing) onPaper(width float64, verdict func(exercise.Spot) exercise.Verdict) export.Figure {
	v := figure.Viewport{Paper: true, Width: width, Height: 340}
	if d.IsTall() {
		v.Height = 480
	}
	return export.Figure{SVG: d.Diagram(verdict).Draw(v).SVG}
}

// drawingOnPaper prints bare states to draw between, or the key. It is nil for a question that is printed as tables.
func drawingOnPaper(e *exercise.Instance, key bool) export.Document {
	var answers lesson.Answers
	if key {
		answers = e.FullMarks()
	}
	if d := DrawingOf(e, answers); d != nil && (key || e.Asks(exercise.Diagram)) {
		return export.Document{d.onPaper(720, nil)}
	}
	return nil
}

// drawing is a student's own, marked, if the question asked for one.
func (s script) drawing() string {
	d := DrawingOf(s.Instance, s.answers)
	if d == nil || !s.Asks(exercise.Diagram) {
		return ""
	}
	verdict := func(spot exercise.Spot) exercise.Verdict { return s.marks.At(spot).Verdict }
	return export.Document{d.onPaper(500, verdict)}.HTML() // narrow, to be read on a phone too
}

// drawnAsTables says which questions a quiz asks as a table of numbers, or is "".
func drawnAsTables(u *unit.Unit) string {
	var names []string
	for i, item := range u.Questions() {
		if slices.Contains(item.Ask.Tables, exercise.Diagram) {
			names = append(names, u.Name(i))
		}
	}
	if names == nil {
		return ""
	}
	return "Nothing can be drawn in a Moodle quiz, so it asks for a table of numbers in " + sheet.List(names) +
		", where the zeros earn marks too."
}
