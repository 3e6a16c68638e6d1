package exercise

import (
	"errors"
	"math"
	"slices"

	"hmmlab/hmmcore"
	"hmmlab/hmmcore/explain"
	"hmmlab/hmmcore/lesson"
	"hmmlab/hmmcore/sheet"
)

// A Verdict is the mark of one cell.
type Verdict string

// The verdicts.
const (
	Correct Verdict = "correct"
	Carried Verdict = "carried" // not the right answer, but right from the student's own earlier cells
	Wrong   Verdict = "wrong"
	Blank   Verdict = "blank" // empty, or unreadable
)

// A Mark is the verdict on one cell.
type Mark struct {
	Verdict Verdict `json:"verdict"`
	Mistake Mistake `json:"mistake,omitempty"`
	Message string  `json:"message,omitempty"` // the mistake in a sentence, or why the entry is unreadable
	Given   bool    `json:"given,omitempty"`   // it was not asked, and counts for nothing
}

// A Result is a marked set of answers.
type Result struct {
	Score  float64                       `json:"score"`
	OutOf  int                           `json:"outOf"`
	Tables map[lesson.TableName][][]Mark `json:"tables"`
}

// At returns the mark of a cell.
func (r Result) At(s Spot) Mark { return r.Tables[s.Table.Name][s.Row][s.Col] }

// A script is one student's answers, being marked.
type script struct {
	*Exercise
	answers lesson.Answers
}

// Mark marks a set of answers, which may be partly blank. Each cell that is asked is worth 1.
func (e *Exercise) Mark(answers lesson.Answers) Result {
	s, r := script{e, answers}, Result{Tables: map[lesson.TableName][][]Mark{}}
	carried := 0
	for _, t := range e.Tables {
		marks := make([][]Mark, len(t.Rows))
		mark := s.marker(t)
		for spot := range t.Spots() {
			m := Mark{Verdict: Blank, Given: true}
			if spot.IsAsked() {
				r.OutOf++
				if m = (Mark{Verdict: Blank}); sheet.Trim(string(spot.In(answers))) != "" {
					m = mark(spot)
				}
			}
			switch m.Verdict {
			case Correct:
				r.Score++
			case Carried:
				carried++
			}
			marks[spot.Row] = append(marks[spot.Row], m)
		}
		r.Tables[t.Name] = marks
	}
	r.Score = math.Round((r.Score+float64(carried)*e.carried)*1e6) / 1e6
	return r
}

func (s script) marker(t *Table) func(Spot) Mark {
	switch {
	case t.Holds == Names:
		return s.markName
	case t.Name == Path:
		return s.pathMarker(t)
	case t.Holds == States:
		return s.markPointer
	}
	return s.markNumber
}

// Reading says how an entry is understood: the number or the state's full name.
// The error is a predicate, as for [sheet.Number].
func (e *Exercise) Reading(s Spot, entry lesson.Entry) (string, error) {
	switch s.Table.Holds {
	case Names:
		return string(entry), nil
	case States:
		state, err := e.readState(entry)
		if err != nil || state < 0 {
			return noPointer, err
		}
		return e.Lesson.States[state], nil
	}
	x, err := sheet.Number(string(entry))
	return sheet.FormatFloat(x, 6), err
}

func unreadable(entry lesson.Entry, err error) Mark {
	return Mark{Verdict: Blank, Message: sheet.Quote(string(entry)) + " " + err.Error() + "."}
}

var errNoProbability = errors.New("cannot be a probability")

// readNumber returns the probability or count that an entry stands for.
func (e *Exercise) readNumber(entry lesson.Entry) (hmmcore.Prob, error) {
	x, err := sheet.Number(string(entry))
	switch {
	case err != nil:
		return hmmcore.Prob{}, err
	case math.IsInf(x, 1) || x < 0 && e.logUnit == 0:
		return hmmcore.Prob{}, errNoProbability
	case e.logUnit != 0:
		return hmmcore.Exp(x * e.logUnit), nil
	}
	return hmmcore.NewProb(x), nil
}

// near reports whether got is within a tolerance of want. 0 is near only 0.
func (e *Exercise) near(got, want hmmcore.Prob, tolerance float64) bool {
	if got.IsZero() || want.IsZero() {
		return got.IsZero() && want.IsZero()
	}
	ratio := got.Div(want)
	if e.logUnit != 0 {
		return math.Abs(ratio.Log()) <= tolerance+1e-9
	}
	return math.Abs(ratio.Float()-1) <= tolerance+1e-9
}

// Own returns the value of a factor by the student's own earlier answers.
// Where they gave none, it is the right value, and known is false.
func (e *Exercise) Own(f explain.Factor, answers lesson.Answers) (value hmmcore.Prob, known bool) {
	if f.IsParam {
		return f.Value, true
	}
	if f.Cell.Kind == explain.RowCount {
		known = true
		value = e.Update.Explain(f.Cell).Eval(func(f explain.Factor) hmmcore.Prob {
			part, ok := e.Own(f, answers)
			known = known && ok
			return part
		})
		return value, known
	}
	spot, asked := e.places[f.Cell]
	if !asked || !spot.IsAsked() {
		return f.Value, true
	}
	if value, err := e.readNumber(spot.In(answers)); err == nil {
		return value, true
	}
	return f.Value, false
}

func (s script) own(f explain.Factor) hmmcore.Prob {
	value, _ := s.Own(f, s.answers)
	return value
}

func (s script) markNumber(spot Spot) Mark {
	entry := spot.In(s.answers)
	got, err := s.readNumber(entry)
	if errors.Is(err, errNoProbability) {
		return Mark{Verdict: Wrong, Message: unreadable(entry, err).Message}
	} else if err != nil {
		return unreadable(entry, err)
	}
	working := s.working(spot)
	switch own := working.Eval(s.own); {
	case s.near(got, working.Value, s.Tolerance):
		return Mark{Verdict: Correct}
	case s.near(got, own, s.Tolerance) && !s.readsOnlyZeros(working):
		return Mark{Verdict: Carried}
	}
	return s.diagnose(spot, working, got)
}

// working returns a cell's explanation. A cell of a Story is just its parameter.
func (s script) working(spot Spot) explain.Explanation {
	if working, ok := spot.Explain(); ok {
		return working
	}
	p := s.storyParam(spot)
	value := hmmcore.NewProb(s.model.At(p))
	return explain.Explanation{Value: value, Terms: []explain.Term{{Factors: []explain.Factor{{IsParam: true, Param: p, Value: value}}}}}
}

// readsOnlyZeros is what keeps a table of zeros from carrying itself.
func (s script) readsOnlyZeros(working explain.Explanation) bool {
	return !slices.ContainsFunc(working.Reads(), func(f explain.Factor) bool {
		spot, asked := s.places[f.Cell]
		return !f.IsParam && asked && spot.IsAsked() && !s.own(f).IsZero()
	}) && working.Eval(s.own).IsZero()
}
