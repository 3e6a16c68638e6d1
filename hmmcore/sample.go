package hmmcore

import (
	"iter"
	"math/rand/v2"
)

// A Draw is one random choice that a model makes as it runs.
type Draw struct {
	Param Param // the entry that came up
	State int   // where the model is afterwards
}

// Draws runs the model, and yields each choice: the start, then emissions and
// transitions in turn. It goes on until an End comes up, a row offers nothing,
// or the caller stops. A row that does not sum to 1 is drawn from in proportion.
func (m *Model) Draws(r *rand.Rand) iter.Seq[Draw] {
	return func(yield func(Draw) bool) {
		state := 0
		draw := func(part Part, row int) bool {
			p, ok := m.pick(r, m.Distribution(part, row))
			if p.Part == Start || p.Part == Transition {
				state = p.Col
			}
			return ok && yield(Draw{p, state}) && p.Part != End
		}
		for more := draw(Start, 0); more; {
			more = (m.Emission == nil || draw(Emission, state)) && draw(Transition, state)
		}
	}
}

func (m *Model) pick(r *rand.Rand, d Distribution) (picked Param, ok bool) {
	left := r.Float64() * m.Sum(d)
	for p, x := range m.Params(d) {
		if x > 0 {
			picked, ok = p, true
			if left -= x; left < 0 {
				break
			}
		}
	}
	return picked, ok
}

// Sample returns a sequence of at most limit observations, and the states that
// emitted it. A model with End usually stops sooner.
func (m *Model) Sample(r *rand.Rand, limit int) (Sequence, []int) {
	var seq Symbols
	var path []int
	for d := range m.Draws(r) {
		if len(seq) == limit {
			break
		}
		if d.Param.Part == Emission {
			seq, path = append(seq, d.Param.Col), append(path, d.State)
		}
	}
	return seq, path
}
