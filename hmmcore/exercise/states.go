package exercise

import (
	"errors"
	"slices"
	"strings"

	"hmmlab/hmmcore"
	"hmmlab/hmmcore/explain"
	"hmmlab/hmmcore/lesson"
	"hmmlab/hmmcore/sheet"
)

// readState returns the state that an entry names, or −1 for "none".
func (e *Exercise) readState(entry lesson.Entry) (int, error) {
	text := sheet.Trim(strings.TrimLeft(sheet.Trim(string(entry)), "←"))
	if state := e.Lesson.States.Find(text); state >= 0 {
		return state, nil
	}
	if slices.Contains([]string{noPointer, "-", "—", "−", "none", "0"}, strings.ToLower(text)) {
		return -1, nil
	}
	return -1, errors.New("is not one of the states")
}

// wins reports whether a state's term is the largest by the student's own numbers.
func (s script) wins(state int, working explain.Explanation) bool {
	working.Times = nil
	top := working.Eval(s.own)
	working.Terms = slices.DeleteFunc(slices.Clone(working.Terms), func(t explain.Term) bool { return t.Row != state })
	return !top.IsZero() && working.Eval(s.own).Ties(top)
}

func (s script) markPointer(spot Spot) Mark {
	state, err := s.readState(spot.In(s.answers))
	switch working := s.working(spot); {
	case err != nil:
		return unreadable(spot.In(s.answers), err)
	case working.Value.IsZero() || slices.Contains(s.Accepted(spot), state):
		return Mark{Verdict: Correct}
	case s.wins(state, working):
		return Mark{Verdict: Carried}
	}
	return Mark{Verdict: Wrong}
}

// stateIn returns the student's state in a cell, or the right one if it is given, or −1.
func (s script) stateIn(spot Spot) int {
	entry := spot.In(s.answers)
	if spot.IsGiven() {
		entry = lesson.Entry(s.Key(spot, 0))
	}
	state, _ := s.readState(entry)
	return state
}

// pathMarker marks against whichever of the best paths follows the student's
// furthest, so that any tied path is right, and a mixture of two is not.
func (s script) pathMarker(t *Table) func(Spot) Mark {
	theirs, best := make([]int, len(t.Rows)), make([]int, len(t.Rows))
	for time := len(best) - 1; time >= 0; time-- {
		theirs[time], best[time] = s.stateIn(Spot{t, time, 0}), -1
		for _, term := range s.decider(time, best).Terms {
			if term.Best && (best[time] < 0 || term.Row == theirs[time]) {
				best[time] = term.Row
			}
		}
	}
	greedy := s.isGreedy(theirs)
	return func(spot Spot) Mark {
		time := spot.Row
		if _, err := s.readState(spot.In(s.answers)); err != nil {
			return unreadable(spot.In(s.answers), err)
		}
		switch {
		case theirs[time] == best[time]:
			return Mark{Verdict: Correct}
		case s.follows(time, theirs):
			return Mark{Verdict: Carried}
		case greedy:
			return Mark{Verdict: Wrong, Mistake: GreedyPath, Message: s.Lesson.States[theirs[time]] +
				" has the largest number in its column, but the path is not made of those. Start from the last column, and follow the back-pointers."}
		}
		return Mark{Verdict: Wrong}
	}
}

// follows reports whether a state of the student's path is where their own next one points.
func (s script) follows(time int, path []int) bool {
	if time < len(path)-1 {
		if path[time+1] < 0 {
			return false
		}
		if pointers := s.Table(Pointers); pointers != nil {
			if pointer := s.stateIn(Spot{pointers, time + 1, path[time+1]}); pointer >= 0 {
				return pointer == path[time]
			}
		}
	}
	return s.wins(path[time], s.decider(time, path))
}

// isGreedy reports whether a path takes the largest of each of the student's own columns.
func (s script) isGreedy(path []int) bool {
	for time, state := range path {
		column := s.Run.Explain(explain.Cell{Kind: explain.Viterbi, Column: time, Row: explain.Whole})
		if column.Max = true; !s.wins(state, column) {
			return false
		}
	}
	return true
}

// order returns which of the lesson's names each of a student's names stands
// for in a table of Names. Those that match none take what is left, in turn.
func (e *Exercise) order(t *Table, answers lesson.Answers) (order []int, matched []bool) {
	names := e.names(t)
	order, matched = slices.Repeat([]int{-1}, len(names)), make([]bool, len(names))
	for _, given := range []bool{true, false} {
		for spot := range t.Spots() {
			k := names.Find(string(spot.In(answers)))
			if given {
				k = spot.Col
			}
			if spot.IsGiven() == given && k >= 0 && !slices.Contains(order, k) {
				order[spot.Col], matched[spot.Col] = k, true
			}
		}
	}
	for k := range names {
		if !slices.Contains(order, k) {
			order[slices.Index(order, -1)] = k
		}
	}
	return order, matched
}

func (s script) markName(spot Spot) Mark {
	if _, matched := s.order(spot.Table, s.answers); matched[spot.Col] {
		return Mark{Verdict: Correct}
	}
	name, others, why := string(spot.In(s.answers)), s.Lesson.Symbols, " can be seen, so it is a symbol. The states are what is hidden."
	if spot.Table.Name == symbolNames {
		others, why = s.Lesson.States, " is hidden, so it is a state. The symbols are what can be seen."
	}
	if others.Find(name) >= 0 {
		return Mark{Verdict: Wrong, Mistake: Swapped, Message: sheet.Quote(name) + why}
	}
	return Mark{Verdict: Wrong}
}

// storyParam returns the parameter that a cell stands for, given the order in which the student named things.
func (s script) storyParam(spot Spot) hmmcore.Param {
	p := hmmcore.Param{Part: *spot.Table.Part, Row: spot.Row, Col: spot.Col}
	states, _ := s.order(s.Table(stateNames), s.answers)
	if p.Part != hmmcore.Start {
		p.Row = states[p.Row]
	}
	switch p.Part {
	case hmmcore.Emission:
		symbols, _ := s.order(s.Table(symbolNames), s.answers)
		p.Col = symbols[p.Col]
	case hmmcore.Start, hmmcore.Transition:
		p.Col = states[p.Col]
	}
	return p
}

// Headings returns the headings of a table as a student sees them. In a Story
// they are the student's own names, since the right ones are part of the question.
func (e *Exercise) Headings(t *Table, answers lesson.Answers) (rows, cols []string) {
	if !e.Asks(Story) || t.Part == nil {
		return t.Rows, t.Cols
	}
	theirs := func(name lesson.TableName) (names []string) {
		for spot := range e.Table(name).Spots() {
			text := sheet.Trim(string(spot.In(answers)))
			if spot.IsGiven() {
				text = e.Key(spot, 0)
			} else if text == "" {
				text = strings.ToLower(e.Label(spot))
			}
			names = append(names, text)
		}
		return names
	}
	switch *t.Part {
	case hmmcore.Start:
		return t.Rows, theirs(stateNames)
	case hmmcore.Emission:
		return theirs(stateNames), theirs(symbolNames)
	case hmmcore.End:
		return theirs(stateNames), t.Cols
	}
	return theirs(stateNames), theirs(stateNames)
}

// KeyFor is Key for a student who may have named a Story's states and symbols in another order.
func (e *Exercise) KeyFor(spot Spot, answers lesson.Answers, figures int) string {
	switch {
	case !e.Asks(Story):
	case spot.Table.Holds == Names:
		order, _ := e.order(spot.Table, answers)
		spot.Col = order[spot.Col]
	default:
		p := script{e, answers}.storyParam(spot)
		spot.Row, spot.Col = p.Row, p.Col
	}
	return e.Key(spot, figures)
}
