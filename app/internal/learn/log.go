// Package learn is training on the page: the log under the trellis, and the Learn view.
package learn

import (
	"errors"
	"reflect"

	"hmmlab/app/internal/edit"
	"hmmlab/hmmcore"
	"hmmlab/hmmcore/lesson"
)

// A Log is a training run of one lesson. It never changes the lesson.
type Log struct {
	Rows   []Row // row k is the model after k updates
	Chosen int   // the row whose model is shown; 0 is the typed one

	basis  *lesson.Lesson // what the rows belong to
	typed  *hmmcore.Model
	seqs   []hmmcore.Sequence
	block  error // why training cannot start
	fault  error // why it stopped
	cancel func()
}

const updateLimit = 1000

// Follow starts the log afresh if the lesson's numbers or observations have
// changed, so that it never shows a result for some other problem.
func (g *Log) Follow(l *lesson.Lesson) {
	if l == g.basis {
		return
	}
	if g.basis == nil || !reflect.DeepEqual(problemOf(l), problemOf(g.basis)) {
		g.Cancel()
		*g = Log{basis: l}
		g.begin()
	}
	g.basis = l
}

// problemOf strips a lesson of its words.
func problemOf(l *lesson.Lesson) *lesson.Lesson {
	return edit.With(l, func(l *lesson.Lesson) {
		l.Title, l.Notes, l.Point, l.Try, l.Credit, l.TimeName, l.SymbolsName = "", "", "", "", "", "", ""
		l.States, l.Labelled, l.Excerpt = nil, nil, false
	})
}

// begin works out row 0.
func (g *Log) begin() {
	if g.typed, g.seqs, g.block = g.basis.Problem(); g.block != nil {
		g.block = errors.New("training needs tables without errors, and observations in every sequence")
		return
	}
	first := Row{Numbers: flatten(g.typed)}
	for k, seq := range g.seqs {
		tr, err := g.typed.Trellis(seq)
		if err == nil {
			if likelihood := tr.Likelihood(); !likelihood.IsZero() {
				first.LogLikelihood += likelihood.Log()
				continue
			}
			err = &hmmcore.ImpossibleError{Sequence: k}
		}
		g.block = g.basis.TrainingError(err)
		return
	}
	g.Rows = []Row{first}
}

// Last returns the newest row.
func (g *Log) Last() Row { return g.Rows[len(g.Rows)-1] }

// Model returns the model of row k.
func (g *Log) Model(k int) *hmmcore.Model { return g.Rows[k].model(g.typed) }

// Running reports whether a worker is busy with the log.
func (g *Log) Running() bool { return g.cancel != nil }

// quickWork is how many multiplications the page does itself, in a few hundredths of a second.
const quickWork = 3e6

// advance makes up to n more updates.
func (g *Log) advance(n int) {
	req := request{Lesson: g.basis, From: g.Last(), Updates: n}
	add := func(rows []Row) { g.Rows = append(g.Rows, rows...) }
	work := len(req.From.Numbers) * 10
	for _, seq := range g.seqs {
		work += seq.Len() * (len(g.typed.Start)*len(g.typed.Start) + 30)
	}
	if g.fault = nil; float64(work)*float64(n) <= quickWork {
		g.fault = trainTask.RunHere(req, add)
		return
	}
	g.cancel = trainTask.Start(req, add, func(err error) { g.cancel, g.fault = nil, err })
}

// Cancel stops a run, and keeps its updates so far.
func (g *Log) Cancel() {
	if g.cancel != nil {
		g.cancel()
		g.cancel = nil
	}
}

// Reset goes back to row 0.
func (g *Log) Reset() {
	g.Cancel()
	g.Rows, g.Chosen, g.fault = g.Rows[:1], 0, nil
}
