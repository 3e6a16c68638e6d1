package answering

import "hmmlab/internal/exercise"

// ShowStep checks the answers, and shows the whole working of one cell, whose mistake is then the first remark.
func (p *Pane) ShowStep(at exercise.Place) {
	if p.instance == nil {
		return
	}
	p.check()
	if !p.hasHints() {
		return
	}
	s := exercise.Spot{Table: p.instance.Table(at.Table), Row: at.Row, Col: at.Col}
	p.foremost = p.marks.At(s).Mistake
	p.turnTo(s)
	p.climb(theAnswer)
}
