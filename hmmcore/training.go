package hmmcore

import (
	"errors"
	"fmt"
	"iter"
	"math"
)

// DefaultTolerance is the gain in ln P(O) below which training has converged.
const DefaultTolerance = 1e-6

// Training says how to fit a model to sequences whose states are hidden. The
// zero value is Baum-Welch with DefaultTolerance.
type Training struct {
	Estimator
	Tolerance float64
}

// An Update is one row of a training log.
type Update struct {
	Number        int     // how many updates led here; 0 is the starting model
	Model         *Model  // the model after that many
	LogLikelihood float64 // ln P(O), summed over the sequences
	Gain          float64 // the rise since the row before; 0 in row 0
	Converged     bool    // whether the gain was within the tolerance
}

// An ImpossibleError says that the model gives a training sequence probability 0.
type ImpossibleError struct {
	Sequence int // its index
}

func (e *ImpossibleError) Error() string {
	return fmt.Sprintf("hmmcore: sequence %d is impossible under the model", e.Sequence)
}

// Updates yields the starting model and then the model after each update, for
// as long as the caller goes on asking: stop at Converged, or at a limit of
// your own. An error ends the run. m is not changed.
//
// When m's rows sum to 1, no update lowers the likelihood. Otherwise the first
// update makes them do so, and may move it either way.
func (tn Training) Updates(m *Model, seqs ...Sequence) iter.Seq2[Update, error] {
	tolerance := tn.Tolerance
	if tolerance == 0 {
		tolerance = DefaultTolerance
	}
	return func(yield func(Update, error) bool) {
		if err := m.Validate(); err != nil {
			yield(Update{}, err)
			return
		}
		var last Update
		for number, model := 0, m; ; number++ {
			u := Update{Number: number, Model: model}
			counts, err := tn.count(&u, seqs)
			if err != nil {
				yield(Update{}, err)
				return
			}
			if number > 0 {
				u.Gain = u.LogLikelihood - last.LogLikelihood
				u.Converged = math.Abs(u.Gain) <= tolerance
			}
			if !yield(u, nil) {
				return
			}
			last, model = u, tn.Estimate(counts, model)
		}
	}
}

// count scores u's model on the sequences, and returns the counts for the next update.
func (tn Training) count(u *Update, seqs []Sequence) (*Counts, error) {
	if len(seqs) == 0 {
		return nil, errors.New("hmmcore: training needs a sequence")
	}
	counts := NewCounts(u.Model)
	for k, seq := range seqs {
		tr, err := u.Model.Trellis(seq)
		if err != nil {
			return nil, err
		}
		posterior := tr.Posterior()
		if posterior.Forward.Total().IsZero() {
			return nil, &ImpossibleError{k}
		}
		counts.AddExpected(posterior)
		u.LogLikelihood += posterior.Forward.Total().Log()
	}
	return counts, nil
}
