package notation

import (
	"fmt"

	"hmmlab/hmmcore/explain"
	"hmmlab/hmmcore/sheet"
)

// sentence says in plain words what a cell means.
func (w Writer) sentence(e explain.Explanation) string {
	c := e.Cell
	switch {
	case c.Kind == explain.Joint:
		return "Follow the path, and multiply everything that it meets."
	case c.Kind >= explain.Count:
		return w.updateSentence(e)
	case c.Kind == explain.Xi:
		return fmt.Sprintf("Paths that go from %s %s to %s carry %s of the likelihood.", w.Row(c.Row).Name, w.When(c.Column), w.Row(c.To).Name, sheet.FormatPercent(e.Value))
	case c.Column == explain.Total:
		return w.totalSentence(e)
	case c.Row == explain.Whole && c.Scaled:
		return "The scale factor makes this column sum to 1. The product of the factors so far is S, the column’s sum before any scaling."
	case c.Row == explain.Whole:
		return "S is the sum of the column."
	case c.Kind == explain.Prediction && c.Row == explain.Stop:
		return fmt.Sprintf("The chance that the sequence ends after %s, given what has been seen so far.", w.Moment(c.Column))
	case c.Kind == explain.Prediction:
		return fmt.Sprintf("The chance of seeing %s after %s: take a step from wherever we may be, then emit it.", w.Lesson.Symbols[c.Row], w.Moment(c.Column))
	}
	state, when, saw := w.Row(c.Row).Name, w.When(c.Column), w.Saw(c.Column)
	switch {
	case c.Kind == explain.Posterior:
		return fmt.Sprintf("Paths through %s %s carry %s of the likelihood.", state, when, sheet.FormatPercent(e.Value))
	case c.Kind == explain.Filtering:
		return fmt.Sprintf("Given only what has been seen so far, the chance of %s %s is %s. S is the sum of this column of α.", state, when, sheet.FormatPercent(e.Value))
	case c.Kind == explain.Backward && c.Column < w.Run.Columns-1:
		return fmt.Sprintf("The chance of everything after %s, from %s: add up each way onward.", w.Moment(c.Column), state)
	case c.Kind == explain.Backward && w.Run.Model.End != nil:
		return fmt.Sprintf("All that is left to do in %s is to stop.", state)
	case c.Kind == explain.Backward:
		return "Nothing is left to explain after the last observation, so its chance is 1."
	case c.Column == 0:
		return fmt.Sprintf("Start in %s, and emit %s there.", state, saw)
	case len(e.Times) > 0 && e.Times[0].Value.IsZero():
		return fmt.Sprintf("%s never emits %s, so no path passes here.", state, saw)
	case e.Value.IsZero():
		return fmt.Sprintf("No path reaches %s %s.", state, when)
	case c.Kind == explain.Forward:
		return fmt.Sprintf("Add up every way into %s %s, then emit %s.", state, when, saw)
	}
	best := w.winners(e)
	if len(best) > 1 {
		return fmt.Sprintf("The ways into %s %s from %s tie. The pointer goes to the first, %s.", state, when, sheet.List(best), best[0])
	}
	return fmt.Sprintf("The %s way into %s %s comes from %s.", w.bestWord(), state, when, best[0])
}

func (w Writer) bestWord() string {
	if w.Scale == Cost {
		return "cheapest"
	}
	return "best"
}

// winners names the states whose terms are the largest.
func (w Writer) winners(e explain.Explanation) []string {
	var names []string
	for _, term := range e.Terms {
		if term.Best {
			names = append(names, w.Row(term.Row).Name)
		}
	}
	if len(names) > 5 {
		names = append(names[:4], sheet.Count(len(names)-4, "other"))
	}
	return names
}

func (w Writer) totalSentence(e explain.Explanation) string {
	scaling := ""
	if e.Cell.Scaled {
		scaling = " S, the product of all the scale factors, undoes the scaling."
	}
	switch best := w.winners(e); {
	case e.Value.IsZero():
		return w.Lesson.WhyImpossible(w.Sequence, w.Run.Trellis)
	case e.Cell.Kind == explain.Backward:
		return "Adding up every way to start gives the likelihood, just as forward does." + scaling
	case e.Cell.Kind >= explain.Posterior:
		return "First run forward, which gives α and the likelihood."
	case !e.Max:
		return "Adding up the last column counts every path once: that is the likelihood." + scaling
	case len(best) > 1:
		return fmt.Sprintf("Paths that end in %s tie for best. We take the first, %s.", sheet.List(best), best[0]) + scaling
	default:
		return fmt.Sprintf("The %s path ends in %s.", w.bestWord(), best[0]) + scaling
	}
}

// Backtrace explains how the best path gets its state in column t.
func (w Writer) Backtrace(t int) Formula {
	path := w.Run.Decoding().Path
	star := func(t int) Span { return w.Book.Best(Num(w.Time(t))) }
	here := w.Row(path[t])
	result := Cat(Op("="), State(here).marked("result"))
	if t == len(path)-1 {
		e := w.Run.Explain(w.At(explain.Viterbi, explain.Total, 0))
		e.Times = nil
		rule := w.General(e)[1][1:] // what follows the "=", which starts with max or min
		return Formula{
			General:  Line{star(t), Cat(Op("="), Word("arg"), rule)},
			Numbers:  Line{result},
			Sentence: fmt.Sprintf("The backtrace starts from the state that won the last step: %s.", here.Name),
		}
	}
	next, later := w.Row(path[t+1]), Num(w.Time(t+1))
	sentence := fmt.Sprintf("%s %s points back to %s.", next.Name, w.When(t+1), here.Name)
	if len(w.Run.Decoding().Pointers(t+1, path[t+1])) > 1 {
		sentence += " That pointer was a tie, so another path is just as good."
	}
	return Formula{
		General:  Line{star(t), Cat(Op("="), w.Book.Pointer(later, star(t+1)))},
		Numbers:  Line{Cat(Op("="), w.Book.Pointer(later, State(next))), result},
		Sentence: sentence,
	}
}
