package ask

import (
	"fmt"
	"slices"

	"hmmlab/app/internal/draw/notation"
	"hmmlab/app/internal/draw/scene"
	"hmmlab/hmmcore"
	"hmmlab/hmmcore/query"
	"hmmlab/internal/explain"
)

// A working is an answer, as far as it has been stepped: forward's cells, its total, and last the quotient.
// That of a goal has its own steps, in goal.go.
type working struct {
	query   *query.Query
	answer  *query.Answer
	onGiven bool          // the trellis on show is that of what is given
	step    int           // or scene.Finished
	chosen  *explain.Cell // a cell that the user asked about, in place of the step's
}

func (w *working) weighing() *query.Weighing {
	if w.onGiven {
		return w.answer.Given
	}
	return w.answer.Joint
}

// weight is what the trellis on show adds up to.
func (w *working) weight() *query.Query {
	joint, given := w.query.Weights(w.answer)
	if w.onGiven {
		return given
	}
	return joint
}

func (w *working) lastStep() int {
	if w.hasGoal() {
		return w.solvingStep() + 1
	}
	return w.weighing().Run.Steps(explain.Forward) + 1
}

func (w *working) isDone() bool { return w.step == scene.Finished || w.step >= w.lastStep() }

func (w *working) goTo(step int) { w.step, w.chosen = step, nil }

func (w *working) isRuledOut(t, row int) bool {
	run := w.weighing().Run
	return t >= 0 && t < run.Columns && !run.Trellis.Allows(t, row)
}

func (p *Panel) lit() []hmmcore.Param {
	switch {
	case p.solution == nil || !p.isCurrent():
		return nil
	case p.hasGoal():
		return p.litMoves()
	}
	isUnused := func(param hmmcore.Param) bool { return p.answer.From != nil && param.Part == hmmcore.Start }
	return slices.DeleteFunc(p.scene().Lit(), isUnused)
}

func (p *Panel) scene() *scene.Scene {
	s := &scene.Scene{Writer: p.writer(), Kind: explain.Forward, Step: p.step}
	if p.isDone() {
		s.Step = scene.Finished
	}
	switch {
	case p.chosen != nil:
		s.Explained = p.explain(*p.chosen)
	case s.Step > 0:
		s.Explained = p.explain(s.Run.Step(explain.Forward, s.Step).Cell)
	}
	return s
}

// explain leaves out the terms from cells that are ruled out. Such a cell itself has no terms.
func (w *working) explain(c explain.Cell) *explain.Explanation {
	if w.isRuledOut(c.Column, c.Row) {
		return &explain.Explanation{Cell: c}
	}
	run := w.weighing().Run
	e, before := run.Explain(c), c.Column-1
	if c.Column == explain.Total {
		before = run.Columns - 1
	}
	isDead := func(term explain.Term) bool { return term.Row >= 0 && !term.Within && w.isRuledOut(before, term.Row) }
	if living := slices.DeleteFunc(slices.Clone(e.Terms), isDead); len(living) > 0 {
		e.Terms = living
	}
	return &e
}

func (w *working) formula(s *scene.Scene) notation.Formula {
	weight := s.InScale(s.Weight(w.weight()))
	switch e := s.Explained; {
	case e == nil && w.isDone():
		return notation.Formula{General: s.Quotient(w.query, w.answer), Sentence: w.summary()}
	case e == nil:
		return notation.Formula{General: weight, Sentence: "Forward adds up the paths that fit this. Press Next."}
	case e.Cell.Column == explain.Total:
		numbers, aside := s.Numbers(*e)
		sentence := "Adding up the last column counts once each path that fits." + aside
		return notation.Formula{General: weight, Numbers: numbers, Sentence: sentence}
	case e.Terms == nil:
		nothing := notation.Cat(notation.Op("="), notation.Num(s.Text(e.Cell)))
		return notation.Formula{
			General:  append(s.InScale(notation.Line{s.Symbol(e.Cell)}), nothing),
			Sentence: fmt.Sprintf("%s %s does not fit, so it is ruled out.", s.Row(e.Cell.Row).Name, s.When(e.Cell.Column)),
		}
	case w.answer.From != nil && e.Cell.Column == 0:
		certain := notation.Cat(notation.Op("="), notation.Num(s.Text(e.Cell)))
		return notation.Formula{
			General:  append(s.InScale(notation.Line{s.Symbol(e.Cell)}), certain),
			Sentence: fmt.Sprintf("%s %s is given, so begin there.", s.Row(e.Cell.Row).Name, s.When(0)),
		}
	case !s.Lesson.HasOutput() && e.Cell.Column > 0:
		f := s.Formula(*e)
		f.Sentence = fmt.Sprintf("Add up every way into %s %s that fits.", s.Row(e.Cell.Row).Name, s.When(e.Cell.Column))
		return f
	}
	return s.Formula(*s.Explained)
}

func (w *working) summary() string {
	run := "Run forward with the other cells ruled out"
	if w.answer.Joint.RuledOut() == "" {
		run = "Run forward on all that the question says was seen"
	}
	if w.answer.From != nil {
		run = "Begin in the state that is given, run forward with the other cells ruled out"
	}
	switch _, err := w.answer.Value(); {
	case err != nil:
		return "No path fits what is given, so this would divide by 0."
	case !w.answer.Divides():
		return run + ", and add up the last column."
	}
	return run + ". Divide its total by that of the paths that fit what is given."
}
