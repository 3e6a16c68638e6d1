package workbench

import (
	"fmt"
	"time"

	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"hmmlab/app/internal/browser"
	"hmmlab/app/internal/scene"
	"hmmlab/app/internal/widget"
	"hmmlab/hmmcore/explain"
	"hmmlab/hmmcore/sheet"
)

func (p *Page) step() int { return p.steps[p.kind] }

// position is the step, counting Finished as the last.
func (p *Page) position() int {
	if p.step() == scene.Finished {
		return p.staged(p.kind).Steps(p.kind)
	}
	return min(p.step(), p.staged(p.kind).Steps(p.kind))
}

func (p *Page) controls() widget.Stepper {
	last := p.staged(p.kind).Steps(p.kind)
	s := widget.Stepper{
		At: p.position(), Last: last, Wraps: p.step() == scene.Finished, Says: "Solved in " + sheet.Count(last, "step"),
		Go: func(step int) { p.pause(); p.goTo(step) }, Jump: func() { p.jump(1) }, Play: p.togglePlay, Playing: p.stopPlay != nil,
	}
	if step := p.step(); step == 0 {
		s.Says = "Empty · " + sheet.Count(last, "step") + " to go"
	} else if step > 0 {
		s.Says = fmt.Sprintf("%v · step %s of %s", p.staged(p.kind).Step(p.kind, min(step, last)).Phase, sheet.FormatCount(step), sheet.FormatCount(last))
	}
	return s
}

func (p *Page) stepper() app.UI {
	return p.controls().Render(widget.Button("Pseudocode", func() { p.pseudocode = !p.pseudocode }).On(p.pseudocode))
}

func (p *Page) goTo(step int) { p.steps[p.kind], p.anchors[p.kind], p.chosen = step, nil, nil }

// jump goes to the end of this column, or of the one before.
func (p *Page) jump(direction int) {
	p.pause()
	last, step := p.staged(p.kind).Steps(p.kind), p.position()+direction
	if p.step() == scene.Finished && direction > 0 {
		step = 1
	}
	for step > 0 && step < last {
		if s := p.staged(p.kind).Step(p.kind, min(step, last)); s.Phase > explain.Recursion || s.Cell.Column == explain.Total || s.Cell.Column != p.staged(p.kind).Step(p.kind, step+1).Cell.Column {
			break
		}
		step += direction
	}
	p.goTo(max(0, min(step, last)))
}

func (p *Page) togglePlay() {
	if p.stopPlay != nil {
		p.pause()
		return
	}
	if p.position() == p.staged(p.kind).Steps(p.kind) {
		p.goTo(0)
	}
	p.play()
}

func (p *Page) play() {
	if p.stopPlay = nil; p.run == nil || p.position() == p.staged(p.kind).Steps(p.kind) {
		return
	}
	p.goTo(p.position() + 1)
	p.stopPlay = browser.After(time.Second, p.play)
}

func (p *Page) pause() {
	if p.stopPlay != nil {
		p.stopPlay()
		p.stopPlay = nil
	}
}

// presentationChanged covers every solved table for the class, or uncovers the untouched ones after it.
func (p *Page) presentationChanged() {
	from, to := scene.Finished, 0
	if !p.presenting {
		from, to = to, from
	}
	p.chosen = nil
	p.training.Uncover(p.presenting)
	for kind, step := range p.steps {
		if step == from {
			p.steps[kind] = to
		}
	}
}

// Key acts on a key that no control has taken, and reports whether it was used.
func (p *Page) Key(key string) bool {
	switch p.catchUp(); {
	case p.training.Open:
		return p.training.Key(key)
	case p.run == nil:
		return false
	case len(key) == 1 && key >= "1" && key <= "5":
		p.setKind(explain.Kind(key[0] - '1'))
	case p.mode == introduction:
		return p.slideControls().Key(key)
	case p.mode >= allPaths:
		return false
	case key == "Shift+ArrowLeft":
		p.jump(-1)
	default:
		return p.controls().Key(key)
	}
	return true
}
