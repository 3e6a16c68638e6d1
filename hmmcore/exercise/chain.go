package exercise

import (
	"errors"
	"fmt"

	"hmmlab/hmmcore"
	"hmmlab/hmmcore/chain"
	"hmmlab/hmmcore/explain"
	"hmmlab/hmmcore/lesson"
)

// The questions on a visible chain.
const (
	Distribution lesson.TableName = "distribution" // after each step up to the exercise's Steps
	Power        lesson.TableName = "power"        // Pⁿ, for n = Steps
	Stationary   lesson.TableName = "stationary"
)

var chainQuestions = []lesson.TableName{Distribution, Power, Stationary}

// stepCount returns the n of a chain's questions.
func (e *Exercise) stepCount() int {
	if e.Lesson.Exercise.Steps > 0 {
		return e.Lesson.Exercise.Steps
	}
	return 2
}

func (e *Exercise) addChain() error {
	c, states, n := chain.Of(e.model), e.Lesson.States, e.stepCount()
	steps := explain.NewSteps(c)
	if _, err := steps.Power(n); err != nil {
		return e.Lesson.ChainError(err)
	}
	add := func(t *Table) {
		t.explain = func(row, col int) explain.Explanation { return steps.Explain(t.cell(row, col)) }
		e.Tables = append(e.Tables, t)
	}
	if e.Asks(Distribution) {
		t := &Table{Name: Distribution, Title: "Distribution", Cols: states}
		for step := range n {
			t.Rows = append(t.Rows, fmt.Sprint("after ", step+1))
		}
		t.cell = func(row, col int) explain.Cell {
			return explain.Cell{Kind: explain.Reach, Column: row + 1, Row: explain.Whole, To: col}
		}
		add(t)
	}
	if e.Asks(Power) {
		add(&Table{Name: Power, Title: fmt.Sprint(n, "-step matrix"), Rows: states, Cols: states, cell: func(row, col int) explain.Cell {
			return explain.Cell{Kind: explain.Reach, Column: n, Row: row, To: col}
		}})
	}
	if !e.Asks(Stationary) {
		return nil
	}
	run, err := c.LongRun()
	if err != nil {
		return e.Lesson.ChainError(err)
	}
	if len(run.Stationary) > 1 {
		return errors.New("the chain has several closed classes, and so no one stationary distribution")
	}
	// Its equations read each other, so nothing is carried, and there is no working to show.
	e.Tables = append(e.Tables, &Table{Name: Stationary, Title: "Stationary", Rows: single, Cols: states, explain: func(_, col int) explain.Explanation {
		answer := explain.Factor{Cell: explain.Cell{Kind: explain.Constant}, Value: hmmcore.NewProb(run.Stationary[0][col])}
		return explain.Explanation{Cell: answer.Cell, Terms: []explain.Term{{Row: -1, Factors: []explain.Factor{answer}}}, Value: answer.Value}
	}})
	return nil
}
