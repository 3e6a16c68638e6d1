package notation

import (
	"cmp"
	"strconv"

	"hmmlab/app/internal/draw/figure"
	"hmmlab/hmmcore"
	"hmmlab/hmmcore/lesson"
	"hmmlab/hmmcore/profile"
	"hmmlab/internal/explain"
	"hmmlab/internal/sheet"
)

// A Writer writes about one run, in a style and in a lesson's names.
type Writer struct {
	Style
	Lesson   *lesson.Lesson
	Sequence int // which of the lesson's
	Run      *explain.Run
	Update   *explain.Update // for cells that belong to one
	FromZero bool            // times count as a program's indexes do
	Skips    int             // is added to every time, for a run that begins late
	Unknown  string          // the letter of first-step equations that are about a query’s goal
}

// Colour returns the number of a state's colour. In a profile, all of one kind share it.
func Colour(l *lesson.Lesson, state int) int {
	if l.Profile != nil {
		return figure.KindColour(profile.State(state).Kind())
	}
	return state
}

func stateOf(l *lesson.Lesson, i int) figure.State {
	return figure.State{Name: sheet.Shorten(l.States[i], 40), Colour: Colour(l, i)}
}

// Row returns the name and colour of a row of the trellis.
func (w Writer) Row(i int) figure.State {
	s := w.Run.Trellis.State(i)
	return figure.State{Name: sheet.Shorten(w.Lesson.StateName(s), 40), Colour: Colour(w.Lesson, s.Now)}
}

// State is Row in the lesson's own states: of a pair, the later.
func (w Writer) State(i int) figure.State { return stateOf(w.Lesson, w.Run.Trellis.State(i).Now) }

// Rows returns every Row.
func (w Writer) Rows() []figure.State {
	rows := make([]figure.State, w.Run.Rows)
	for i := range rows {
		rows[i] = w.Row(i)
	}
	return rows
}

// Time returns the number that people give column t.
func (w Writer) Time(t int) string {
	if w.FromZero {
		return strconv.Itoa(t)
	}
	return strconv.Itoa(w.Run.Trellis.Time(t) + w.Skips)
}

// TimeLabel returns what the lesson calls column t, such as its date, or "".
func (w Writer) TimeLabel(t int) string {
	k, _ := w.Run.Trellis.Observation(t)
	if labels := w.Lesson.TimeLabels(w.Sequence); labels != nil && k >= 0 {
		return sheet.Shorten(labels[k], 24)
	}
	return ""
}

// Saw returns the observation of column t: "?" for a gap, and "" at time 0.
func (w Writer) Saw(t int) string {
	if w.Run.Trellis.IsGap(t) {
		return lesson.GapMark(w.Lesson.Symbols)
	}
	k, seen := w.Run.Trellis.Observation(t)
	if !seen {
		return ""
	}
	return sheet.Shorten(w.Lesson.Sequences[w.Sequence][k], 40)
}

// moment names column t in the lesson's word, as in "day 2".
func (w Writer) moment(t int) string { return cmp.Or(w.Lesson.TimeName, "time") + " " + w.Time(t) }

// When is moment with its preposition.
func (w Writer) When(t int) string {
	if w.Lesson.TimeName == "day" {
		return "on " + w.moment(t)
	}
	return "at " + w.moment(t)
}

// At returns a cell of a table, scaled if the style and the table call for it.
func (w Writer) At(kind explain.Kind, t, row int) explain.Cell {
	if w.HasHat(kind) && row == explain.Whole {
		factor := explain.ScaleFactor(t)
		factor.Inverse = w.convention() == explain.Rabiner
		return factor
	}
	return explain.Cell{Kind: kind, Column: t, Row: row, Scaled: w.Scale == Scaled && kind.IsRecursive() && !w.HasHat(kind)}
}

// Text returns the value of a cell in the style, or "–" if it is undefined.
func (w Writer) Text(c explain.Cell) string {
	if w.Undefined(c) {
		return "–"
	}
	return w.Value(w.Run.Value(c).Max(w.Run.Dropped(c)))
}

// Undefined reports whether a cell is conditional on something impossible.
func (w Writer) Undefined(c explain.Cell) bool {
	switch {
	case c.Column == explain.Total || !c.Kind.IsConditional() || !w.Run.Likelihood().IsZero():
		return false
	case c.Kind == explain.Posterior:
		return true
	case c.Kind == explain.Predicted || c.Kind == explain.Weighted: // these are given only the columns before
		return c.Column > 0 && w.Undefined(explain.Cell{Kind: explain.Filtered, Column: c.Column - 1})
	}
	return w.Run.Value(explain.Cell{Kind: explain.Forward, Column: c.Column, Row: explain.Whole}).IsZero()
}

// Symbol writes the symbol for a cell.
func (w Writer) Symbol(c explain.Cell) Span { return w.cellSymbol(c, nil) }

// cellSymbol writes a cell's symbol, with an index in place of its state if one is given.
func (w Writer) cellSymbol(c explain.Cell, state Span) Span {
	if c.Column == explain.Total {
		return w.Book.Total(c.Kind)
	}
	if c.Kind.IsHitting() && w.Unknown != "" {
		return Var(w.Unknown).Of(State(stateOf(w.Lesson, c.Row)))
	}
	if c.Kind.IsHitting() {
		return w.hittingSymbol(c)
	}
	if c.Kind == explain.Reach {
		return w.reachSymbol(c, nil)
	}
	if c.Kind == explain.Joint || c.Kind == explain.Sighting || c.Kind.IsEstimation() {
		return w.updateSymbol(c)
	}
	time := Num(w.Time(c.Column))
	switch {
	case c.Kind == explain.Xi:
		return Var("ξ").Sub(time).Of(State(w.Row(c.Row)), State(w.Row(c.To)))
	case c.Kind == explain.Prediction:
		next := Word("end")
		if c.Row != explain.Stop {
			next = Name(w.Lesson.Symbols[c.Row])
		}
		if w.Run.Trellis.Time(c.Column) == 0 {
			return Var("P").Of(Cat(next, Word(" next")))
		}
		return Var("P").Of(Cat(next, Word(" next"), Op("|"), w.Book.Observation(Cat(Num("1"), Tight("…"), time))))
	case c.Kind == explain.Meeting && c.Row == explain.Whole:
		return w.Book.Total(c.Kind)
	case c.Row == explain.Whole && (c.Scaled || c.Kind == explain.Weighted):
		return w.scaleSymbol(c, time)
	case c.Row == explain.Whole:
		return Var("S").Sub(time)
	case state == nil:
		state = State(w.Row(c.Row))
	}
	if c.Scaled {
		return w.Book.indexed(Var(w.Book.Letter(c.Kind)+"′"), time, state)
	}
	return w.Cell(c.Kind, time, state)
}

// paramSymbol writes a parameter with the indexes from and to, where they are
// given, in place of the state that it leaves and the state that it reaches.
func (b Book) paramSymbol(l *lesson.Lesson, p hmmcore.Param, from, to Span) Span {
	or := func(index Span, state int) Span {
		if index != nil {
			return index
		}
		return State(stateOf(l, state))
	}
	if name := l.ActionName(p.Part); name != "" {
		return b.under(Name(sheet.Shorten(name, 40)), or(from, p.Row), or(to, p.Col))
	}
	if isChain := !l.HasOutput(); isChain && p.Part == hmmcore.Start {
		return Var("π").Sub(Num("0")).Of(or(to, p.Col))
	} else if isChain && p.Part == hmmcore.Transition {
		return Var("P").Of(or(from, p.Row), or(to, p.Col))
	}
	switch p.Part {
	case hmmcore.Start:
		return b.Param(p.Part, nil, or(to, p.Col))
	case hmmcore.End:
		return b.Param(p.Part, or(from, p.Row), nil)
	case hmmcore.Emission:
		return b.Param(p.Part, or(to, p.Row), Name(sheet.Shorten(l.Symbols[p.Col], 40)))
	case hmmcore.ArcEmission:
		return b.Param(p.Part, Cat(or(from, p.Row/len(l.States)), Tight("→"), or(to, p.Row%len(l.States))), Name(sheet.Shorten(l.Symbols[p.Col], 40)))
	case hmmcore.SecondOrder:
		if from == nil {
			from = Cat(or(nil, p.Row/len(l.States)), Tight("·"), or(nil, p.Row%len(l.States)))
		}
		return b.Param(p.Part, from, or(to, p.Col))
	}
	return b.Param(p.Part, or(from, p.Row), or(to, p.Col))
}

// FactorName names a factor in plain text.
func (w Writer) FactorName(f explain.Factor) string {
	if f.IsParam {
		return w.Lesson.CellName(f.Param)
	}
	f.Cell.Inverse = w.convention() == explain.Rabiner && w.Run.IsScaleFactor(f.Cell)
	return w.Symbol(f.Cell).String()
}
