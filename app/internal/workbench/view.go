package workbench

import (
	"slices"
	"strconv"

	"hmmlab/app/internal/desk"
	"hmmlab/app/internal/learn"
	"hmmlab/app/internal/scene"
	"hmmlab/hmmcore/explain"
)

// A mode is what fills the stage.
type mode int

const (
	asTrellis mode = iota
	asTable
	asDiagram
	asBayesNet
	asDensities
	allPaths
	tryPath
	nBest
	introduction
)

// The words for modes and algorithms in a link.
var (
	modeKeys      = []string{"", "table", "diagram", "bayes-net", "densities", "paths", "try", "best", "introduction"}
	algorithmKeys = []string{"viterbi", "forward", "backward", "posterior", "filtering", "meeting"}
)

// A stage is what the middle card is showing.
type stage struct {
	mode         mode
	kind         explain.Kind
	steps        [explain.Prediction]int           // how far each algorithm has been stepped
	anchors      [explain.Prediction]*explain.Step // where each stood before the edits since
	chosen       *explain.Cell                     // a cell that the user asked about, in place of the step's
	pseudocode   bool
	stopPlay     func()
	slide        int
	tried        []int
	paths        pathList
	pinned       *pin
	best         bestList
	arcPerSymbol bool
}

func (p *Page) readView(v desk.View) {
	p.pause()
	p.stage = stage{
		mode:       mode(max(0, slices.Index(modeKeys, v.Show))),
		kind:       explain.Kind(max(0, slices.Index(algorithmKeys, v.Algorithm))),
		pseudocode: p.pseudocode, pinned: p.pinned,
	}
	for kind := range p.steps {
		p.steps[kind] = scene.Finished
	}
	if step, err := strconv.Atoi(v.Step); err == nil && step >= 0 {
		p.steps[p.kind] = step
	}
	sequence, _ := strconv.Atoi(v.Sequence) // absent means the first
	p.sequence, p.presenting, p.training.Chosen, p.training.Open = sequence-1, false, learn.Typed, false
	p.training.Uncover(false)
	if tab := slices.Index(learn.TabKeys, v.Show); tab >= 0 {
		p.training.Show(learn.Tab(tab))
	}
}

func (p *Page) view() desk.View {
	v := desk.View{Show: modeKeys[p.mode]}
	if p.training.Open {
		v.Show = learn.TabKeys[p.training.Tab]
	}
	if p.step() != scene.Finished {
		v.Step = strconv.Itoa(p.step())
	}
	if p.kind != explain.Viterbi || v.Step != "" {
		v.Algorithm = algorithmKeys[p.kind]
	}
	if p.sequence > 0 {
		v.Sequence = strconv.Itoa(p.sequence + 1)
	}
	return v
}

// keepPlace carries the stepper and the chosen cell over from the run before an edit.
func (p *Page) keepPlace(before *explain.Run) {
	if p.run == nil || p.run == before {
		return
	}
	for kind, step := range p.steps {
		if kind := explain.Kind(kind); step > 0 && before != nil {
			if p.anchors[kind] == nil { // so that a sequence which is briefly shorter loses nothing
				p.anchors[kind] = new(before.Step(kind, min(step, before.Steps(kind))))
			}
			p.steps[kind] = p.run.Index(*p.anchors[kind])
		} else if step > 0 {
			p.steps[kind] = min(step, p.run.Steps(kind))
		}
	}
	if before == nil || before.Columns != p.run.Columns || before.Rows != p.run.Rows {
		p.tried, p.chosen = nil, nil
	}
	if p.chosen != nil && p.chosen.Kind == explain.Prediction {
		p.chosen = nil
	}
}

// scene returns the stage's table as it stands, or nil if there are no results.
func (p *Page) scene() *scene.Scene {
	if p.run == nil {
		return nil
	}
	s := &scene.Scene{Writer: p.writer(), Kind: p.kind, Step: p.step(), Pointed: p.tables.Pointed}
	s.Run = p.staged(p.kind)
	switch {
	case p.mode == nBest:
		s.Kind, s.Step = explain.Viterbi, scene.Finished
	case p.mode == tryPath:
		s.Kind, s.Step, s.Tried = explain.Viterbi, scene.Finished, p.triedPath()
		if p.stillGuessing() {
			s.Step = 0
		}
	case p.mode >= allPaths:
	case p.chosen != nil:
		s.Explained = new(s.Run.Explain(s.At(p.chosen.Kind, p.chosen.Column, p.chosen.Row)))
	case s.Step > 0:
		s.Step = min(s.Step, s.Run.Steps(p.kind))
		step := s.Run.Step(p.kind, s.Step)
		s.Explained = &explain.Explanation{Cell: step.Cell} // the backtrace reads no numbers
		if step.Phase != explain.Backtrace {
			s.Explained = new(s.Run.Explain(s.At(p.kind, step.Cell.Column, step.Cell.Row)))
		}
	}
	return s
}

// staged returns the run that the stage shows for an algorithm: the pruned one, if the lesson prunes it.
func (p *Page) staged(kind explain.Kind) *explain.Run {
	if p.pruned != nil && kind <= explain.Forward && p.mode < allPaths {
		return p.pruned
	}
	return p.run
}
