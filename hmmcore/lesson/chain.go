package lesson

import (
	"errors"
	"fmt"
	"strings"

	"hmmlab/hmmcore"
	"hmmlab/hmmcore/chain"
	"hmmlab/internal/sheet"
)

// A Gambler is the form that a gambler's-ruin chain was made from.
type Gambler struct {
	Stake int    `json:"stake"`
	Goal  int    `json:"goal"`
	Win   Number `json:"win"`
}

// A Text is what an n-gram chain is counted from.
type Text struct {
	Body    string `json:"body"`
	Trigram bool   `json:"trigram,omitempty"`
	Letters bool   `json:"letters,omitempty"`
}

// Count counts the text's n-grams.
func (t Text) Count() *chain.NGram {
	if t.Trigram {
		return chain.CountNGram(t.Body, 3, t.Letters)
	}
	return chain.CountNGram(t.Body, 2, t.Letters)
}

// Walks reads a chain's sequences, which are of states. It passes over empty ones.
func (l *Lesson) Walks() (paths [][]int, err error) {
	states := newAlphabet(l.States)
	for k, seq := range l.Sequences {
		path, unknown := states.indexes(seq)
		if unknown >= 0 { // they may be run together, as in "RRSR"
			seq = Split(strings.Join(seq, " "), l.States)
			path, unknown = states.indexes(seq)
		}
		if unknown >= 0 {
			name := sheet.Quote(seq[unknown])
			return nil, fmt.Errorf("sequence %d, position %d: %s is not one of the states", k+1, unknown+1, name)
		}
		if len(path) > 0 {
			paths = append(paths, path)
		}
	}
	return paths, nil
}

// ChainError puts an error from package chain in the lesson's own names.
func (l *Lesson) ChainError(err error) error {
	row, ok := errors.AsType[*chain.RowError](err)
	switch {
	case errors.Is(err, chain.ErrTooSlow):
		return errors.New("some state is left so rarely that the long run is beyond the range of numbers")
	case !ok:
		return err
	case row.Row < 0:
		return fmt.Errorf("this needs a true distribution, and Start sums to %s", sheet.FormatFloat(row.Sum, 4))
	}
	return fmt.Errorf("this needs true distributions, and %s sums to %s", l.RowPlace(hmmcore.Transition, row.Row), sheet.FormatFloat(row.Sum, 4))
}

// ClassName lists the states of a class, or the ends of a long list.
func (l *Lesson) ClassName(states []int) string {
	if n := len(states); n > 6 {
		return fmt.Sprintf("%s, %s, … %s (%d states)", l.States[states[0]], l.States[states[1]], l.States[states[n-1]], n)
	}
	var names []string
	for _, i := range states {
		names = append(names, l.States[i])
	}
	return sheet.List(names)
}

// ClassSet writes some states as a set, as in {A, B}. Of many, it has the first two and the last.
func (l *Lesson) ClassSet(states []int) string {
	var names []string
	for _, i := range states {
		names = append(names, l.States[i])
	}
	if n := len(names); n > 6 {
		names = []string{names[0], names[1], "…", names[n-1]}
	}
	return "{" + strings.Join(names, ", ") + "}"
}

// Structure describes the classes of the lesson's chain c, a sentence to each.
func (l *Lesson) Structure(c chain.Chain) (sentences []string) {
	classes := c.Classes()
	for _, class := range classes[:min(len(classes), maxReported)] {
		name, text := l.ClassName(class.States), ""
		switch one := len(class.States) == 1; {
		case one && class.Closed && class.Period == 0:
			text = name + " is a dead end: its row is all zeros"
		case one && class.Closed:
			text = name + " is absorbing"
		case len(classes) == 1:
			text = "Every state can reach every other: the chain is irreducible"
		case one:
			text = name + " is transient"
		case class.Closed:
			text = name + " communicate, and form a closed class"
		default:
			text = name + " communicate, and are transient"
		}
		if class.Period > 1 {
			text += fmt.Sprintf(", with period %d", class.Period)
		} else if class.Closed && len(class.States) > 1 {
			text += ", and aperiodic"
		}
		sentences = append(sentences, text+".")
	}
	if len(classes) > maxReported {
		sentences = append(sentences, fmt.Sprintf("There are %d classes in all.", len(classes)))
	}
	if c.DoublyStochastic(chain.Rounding) {
		return append(sentences, "The matrix is doubly stochastic: the columns sum to 1 too.")
	}
	return append(sentences, "The matrix is not doubly stochastic.")
}

// Settling says whether a chain has a limit, and whether that depends on the start.
func Settling(run *chain.LongRun) string {
	text := "From any start, the chain settles to this."
	if len(run.Closed) > 1 {
		text = "Each closed class has its own. The limit depends on the start: it mixes these by the chance of ending in each."
	}
	for _, class := range run.Closed {
		if class.Period > 1 {
			text = fmt.Sprintf("With period %d, the chain never settles unless it starts in balance. This is the share of time in each state.", class.Period)
			if len(run.Closed) > 1 {
				text += " Which one holds depends on the start."
			}
		}
	}
	return text
}

// RoundedNote is what to say wherever a chain is [chain.Rescaled].
const RoundedNote = "Rows a little off 1 were taken as rounded, and rescaled."

// IsRoundedChain reports whether the lesson, whose model is m, is a visible chain with rounded rows.
func (l *Lesson) IsRoundedChain(m *hmmcore.Model) bool {
	return !l.HasOutput() && chain.Of(m).IsRounded()
}
