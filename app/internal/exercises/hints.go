package exercises

import (
	"slices"
	"strings"

	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"hmmlab/app/internal/notation"
	"hmmlab/app/internal/scene"
	"hmmlab/app/internal/widget"
	"hmmlab/hmmcore"
	"hmmlab/hmmcore/exercise"
	"hmmlab/hmmcore/explain"
	"hmmlab/hmmcore/lesson"
	"hmmlab/hmmcore/sheet"
)

// The rungs of a hint, each of which shows more than the last.
const (
	whichCells = iota + 1
	theFormula
	theNumbers
	theAnswer
)

// turnTo makes hints be about another cell.
func (p *Page) turnTo(s exercise.Spot) {
	if s.IsAsked() && (p.current == nil || *p.current != s) {
		p.current, p.rung = &s, 0
	}
}

// climb shows a rung for the cell that was last visited, or else the first that needs work.
func (p *Page) climb(rung int) {
	if spots := p.asked(); len(spots) > 0 && (p.current == nil || p.rung == 0 && p.verdict(*p.current) == exercise.Correct) {
		i := slices.IndexFunc(spots, func(s exercise.Spot) bool { return s.In(p.answers()) == "" || p.verdict(s) == exercise.Wrong })
		p.turnTo(spots[max(i, 0)])
	}
	if p.current != nil { // every cell may be given
		p.rung = min(rung, theAnswer)
	}
}

// explained returns the working that is lit: that of a hint, or of a cell marked wrong.
func (p *Page) explained() *explain.Explanation {
	if p.current == nil || p.mode == marking || p.current.Table.Name == exercise.Stationary || p.rung == 0 && p.verdict(*p.current) != exercise.Wrong {
		return nil
	}
	// Which maximum decides a state of the path would itself give the next state away.
	if working, ok := p.current.Explain(); ok && (p.current.Table.Name != exercise.Path || p.rung == theAnswer) {
		return &working
	}
	return nil
}

func (p *Page) lit() []hmmcore.Param {
	if e := p.explained(); e != nil {
		return scene.Params(e.Reads())
	}
	return nil
}

// isRead reports whether a hint is pointing at one of the student's own cells.
func (p *Page) isRead(s exercise.Spot) bool {
	return p.rung > 0 && slices.Contains(p.readSpots, s)
}

func (p *Page) findReadSpots() {
	p.readSpots = nil
	if e := p.explained(); e != nil {
		for _, f := range e.Reads() {
			if s, ok := p.exercise.SpotOf(f.Cell); ok && !f.IsParam {
				p.readSpots = append(p.readSpots, s)
			}
		}
	}
}

func (p *Page) hint() app.UI {
	return widget.When(p.rung > 0 && p.current != nil, func() app.UI { return widget.Formula(p.hintFormula().HTML()) })
}

func (p *Page) hintFormula() notation.Formula {
	e, s, working := p.exercise, *p.current, p.explained()
	label := p.label(s)
	answer := label + " is " + e.KeyFor(s, p.answers(), 4) + "."
	switch {
	case p.rung == theAnswer && (working == nil || s.Table.Holds == exercise.States):
		return notation.Formula{Sentence: answer}
	case p.rung == theAnswer:
		f := p.writer().Formula(*working)
		f.Sentence = answer + " " + f.Sentence
		return f
	case s.Table.Name == exercise.Stationary:
		return notation.Formula{Sentence: [...]string{
			whichCells: "It depends on the transitions alone, and not on the start.",
			theFormula: "Solve πP = π: each state’s share is the sum of what flows into it.",
			theNumbers: p.balance(s.Col) + " One such equation follows from the rest, so in its place use that the shares add up to 1.",
		}[p.rung]}
	case s.Table.Name == exercise.Path:
		return notation.Formula{Sentence: [...]string{
			whichCells: "The path is found from its end: start with the last column.",
			theFormula: "The last state is the one whose number, times any end probability, is largest.",
			theNumbers: "Every earlier state is the back-pointer of the state after it.",
		}[p.rung]}
	case s.Table.Holds == exercise.Names:
		return notation.Formula{Sentence: [...]string{
			whichCells: "States are what cannot be seen, and symbols are what can.",
			theFormula: "Ask what changes by itself from one step to the next. Its values are the states. What it gives off are the symbols.",
			theNumbers: "Use the story’s own word for each, in any order.",
		}[p.rung]}
	case e.Asks(exercise.Counting) && p.rung < theNumbers:
		return notation.Formula{Sentence: countingHint(e.Lesson, working.Cell.Param, p.rung)}
	case working == nil:
		return notation.Formula{Sentence: [...]string{
			whichCells: "Every number is in the story, or follows from it.",
			theFormula: "A row is where you are. Its columns are what comes next, or what is seen.",
			theNumbers: "Each row sums to 1, so one number in a row can be worked out from the others.",
		}[p.rung]}
	}
	return p.partialFormula(*working, s)
}

// balance is one state's equation of πP = π, with the chain's numbers in it.
func (p *Page) balance(state int) string {
	l := p.exercise.Lesson
	var terms []string
	for i, row := range l.Transition {
		terms = append(terms, string(row[state])+" × π("+l.States[i]+")")
	}
	return "π(" + l.States[state] + ") = " + sheet.Shorten(strings.Join(terms, " + "), 300) + "."
}

func countingHint(l *lesson.Lesson, p hmmcore.Param, rung int) string {
	state := l.States[p.Row]
	count, outOf := "the sequences that end in "+state, "how often "+state+" comes at all"
	switch p.Part {
	case hmmcore.Start:
		count, outOf = "the sequences that begin in "+l.States[p.Col], "the number of sequences"
	case hmmcore.Emission:
		count = "how often " + state + " comes with " + l.Symbols[p.Col]
	case hmmcore.Transition:
		if count = "how often " + state + " is followed by " + l.States[p.Col]; l.End == nil {
			outOf = "how often " + state + " is followed by anything"
		}
	}
	if rung == whichCells {
		return "Count " + count + "."
	}
	return "Count " + count + ", and divide by " + outOf + "."
}

// partialFormula gives the first three rungs, from the student's own numbers and without the result.
func (p *Page) partialFormula(working explain.Explanation, s exercise.Spot) notation.Formula {
	e, w := p.exercise, p.writer()
	var uses, missing []string
	own := working.With(func(f explain.Factor) hmmcore.Prob {
		value, known := e.Own(f, p.answers())
		name := w.FactorName(f)
		if !slices.Contains(uses, name) {
			uses = append(uses, name)
		}
		if !known {
			missing = append(missing, name)
		}
		return value
	})
	if len(uses) == 0 {
		uses = []string{"no other number"}
	}
	if len(uses) > 8 {
		uses = append(uses[:7], "so on")
	}
	f := notation.Formula{Sentence: e.Label(s) + " uses " + sheet.List(uses) + "."}
	if p.rung >= theFormula {
		f.General = w.General(working)
	}
	switch {
	case p.rung < theNumbers:
	case missing != nil:
		f.Sentence = "Fill in " + sheet.List(missing[:min(len(missing), 4)]) + " first."
	default:
		f.Numbers, _ = w.Numbers(own)
		f.Numbers, f.Sentence = f.Numbers[:len(f.Numbers)-1], "The next hint is the answer."
	}
	switch {
	case s.Table.Holds == exercise.States:
		f.Sentence = "The pointer names the state whose term is the largest. " + f.Sentence
	case working.Cell.Kind == explain.Count && p.rung >= theFormula:
		f.Sentence = "Each γ is α·β / P(O), and each ξ is α·a·b·β / P(O). " + f.Sentence
	}
	return f
}
