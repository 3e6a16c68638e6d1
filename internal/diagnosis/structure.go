package diagnosis

import (
	"hmmlab/hmmcore/chain"
	"hmmlab/internal/explain"
)

// A chain's structure has no working to change. Each of these is given a wrong answer, and looks at the possible moves.

// fewestSteps returns the fewest moves, at least one, from a state to each. It is 0 where there is no way.
func (s *Subject) fewestSteps(from int) []int {
	steps := make([]int, s.states())
	for count, level := 1, []int{from}; level != nil; count++ {
		var next []int
		for _, i := range level {
			for j, p := range s.Model.Transition.RawRowView(i) {
				if p > 0 && steps[j] == 0 {
					steps[j], next = count, append(next, j)
				}
			}
		}
		level = next
	}
	return steps
}

// Grouped explains a state that is put with some strangers, or if there are none, apart from some of its class.
func (s *Subject) Grouped(state int, strangers []int) *Finding {
	const rule = " States are in one class only if each can reach the other."
	if strangers == nil {
		return &Finding{Mistake: SplitClass, Says: "leaves out a state that " + s.state(state) + " can reach, " +
			"and that leads back to " + s.state(state) + ". The way there and the way back may each take several steps."}
	}
	from, to := state, strangers[0]
	both := "puts " + s.state(from) + " with " + s.state(to) + ". "
	if s.fewestSteps(from)[to] == 0 {
		from, to = to, from
	}
	if s.fewestSteps(from)[to] == 0 {
		return &Finding{Mistake: Unconnected, Says: both + "Neither leads to the other." + rule}
	}
	return &Finding{Mistake: OneWayClass, Says: both + s.state(from) + " leads to " + s.state(to) +
		", but is there a way back?" + rule}
}

// Closure explains a class that is said to be closed and is not, or the reverse.
func (s *Subject) Closure(class chain.Class) *Finding {
	if class.Closed {
		return &Finding{Mistake: ClosedAsOpen,
			Says: "needs a move that leaves the class. Moves into it, and moves among its own states, do not count."}
	}
	return &Finding{Mistake: WayOutMissed,
		Says: "misses a way out. One move out of the class, from any of its states and however unlikely, is enough."}
}

// Period explains a wrong period of a state, or is nil.
func (s *Subject) Period(state int, class chain.Class, typed float64) *Finding {
	const rule = " The period is the greatest common divisor of the lengths of all the ways back."
	switch name := s.state(state); {
	case class.Period == 0 && typed == 1:
		return &Finding{Mistake: NoReturn, Says: "needs a way from " + name + " back to itself. Is there one?"}
	case typed == 0:
		return &Finding{Mistake: NoReturn, Says: "is for a state that can never return, and " + name + " can." + rule}
	case typed == 1:
		return &Finding{Mistake: MissedPeriod,
			Says: "means aperiodic, but the lengths of the ways back to " + name + " have a common factor. List a few."}
	case typed == float64(s.fewestSteps(state)[state]):
		return &Finding{Mistake: ShortestLoop, Says: "is the length of the shortest way back to " + name + "." + rule}
	case typed == float64(len(class.States)):
		return &Finding{Mistake: ClassSize, Says: "is the number of states in the class." + rule}
	}
	return nil
}

// Endless explains a Return or a Stay that is said to be finite and is not, or the reverse.
func (s *Subject) Endless(c explain.Cell) *Finding {
	name, isEndless := s.state(c.Row), s.Hitting.IsInfinite(c)
	switch {
	case isEndless && c.Kind == explain.Stay:
		return &Finding{Mistake: WronglyFinite, Says: "needs some chance of leaving " + name + ". Look at its row."}
	case isEndless:
		return &Finding{Mistake: WronglyFinite,
			Says: "takes it that the chain is sure to come back to " + name +
				". The walks that never do count in the mean too."}
	case c.Kind == explain.Stay:
		return &Finding{Mistake: WronglyInfinite, Says: "is for a state that is never left, and " + name + " can be."}
	}
	return &Finding{Mistake: WronglyInfinite,
		Says: "is for a state that the chain may never come back to. A step that stays in " + name +
			" is a return too."}
}

// Outside explains a share that is given to a state in the row of a closed class that it is not in.
func (s *Subject) Outside(state int) *Finding {
	return &Finding{Mistake: OutsideClass,
		Says: "gives a share to " + s.state(state) +
			". A chain that starts in this row’s closed class never leaves it. " +
			"The rows are in order of each class’s first state."}
}
