package lesson

import (
	"errors"
	"fmt"

	"hmmlab/hmmcore"
	"hmmlab/hmmcore/sheet"
)

// RenormaliseNote is what to say before training a model that has [OffRows].
const RenormaliseNote = "Some rows do not sum to 1. The first update will renormalise them, so its gain is not learning and may be negative."

// Outcome says how a training run that ended at u came to end.
func Outcome(u hmmcore.Update) string {
	if u.Converged {
		return "Converged after " + sheet.Count(u.Number, "update") + "."
	}
	return "Stopped after " + sheet.Count(u.Number, "update") + ", without converging."
}

// TrainingError puts an error from training the lesson in the lesson's own names.
func (l *Lesson) TrainingError(err error) error {
	impossible, ok := errors.AsType[*hmmcore.ImpossibleError](err)
	if !ok {
		return err
	}
	k, why := impossible.Sequence, ""
	m, _ := l.Draft()
	seqs, _ := l.Observations()
	if tr, err := m.Trellis(seqs[k]); err == nil {
		why = l.WhyImpossible(k, tr)
	}
	return fmt.Errorf("training cannot start, because sequence %d has probability 0. %s", k+1, why)
}
