package hmmcore_test

import (
	"errors"
	"fmt"
	"math"
	"slices"
	"testing"

	"hmmlab/hmmcore"
	"hmmlab/hmmcore/internal/random"
)

func TestTrainingClimbsAndKeepsItsPromises(t *testing.T) {
	for trial := range 400 {
		r := random.Source(trial)
		start := random.Model(r)
		var seqs []hmmcore.Sequence
		for len(seqs) < 3 {
			if seq := random.Sequence(r, start); !trellisOf(t, start, seq).Likelihood().IsZero() {
				seqs = append(seqs, seq)
			} else if r.IntN(20) == 0 {
				start, seqs = random.Model(r), nil
			}
		}
		held := func(p hmmcore.Param) bool { return (trial+int(p.Part)*7+p.Row*3+p.Col)%5 == 0 && trial%3 == 0 }
		training := hmmcore.Training{Method: hmmcore.Method(trial % 2), Estimator: hmmcore.Estimator{Fixed: held}}
		for u, err := range training.Updates(start, seqs...) {
			if err != nil || !(u.Gain >= -1e-10) {
				t.Fatalf("trial %d, update %d: gain %v, error %v", trial, u.Number, u.Gain, err)
			}
			for _, d := range start.Distributions() {
				near(t, trial, "a row's sum", u.Model.Sum(d), start.Sum(d))
				for p, x := range start.Params(d) {
					if (x == 0 || held(p)) && u.Model.At(p) != x {
						t.Fatalf("trial %d: %+v moved from %v to %v", trial, p, x, u.Model.At(p))
					}
				}
			}
			if u.Number == 8 {
				break
			}
		}
	}
}

func TestAnImpossibleSequenceIsNamed(t *testing.T) {
	m := iceCream()
	m.Emission.SetCol(1, []float64{0, 0})
	for _, err := range (hmmcore.Training{}).Updates(m, hmmcore.Symbols{0}, hmmcore.Symbols{2, 1}) {
		if impossible, ok := errors.AsType[*hmmcore.ImpossibleError](err); !ok || impossible.Sequence != 1 {
			t.Fatalf("got %v", err)
		}
	}
}

func TestCountingSamplesFindsTheModel(t *testing.T) {
	for trial := range 12 {
		r := random.Source(trial)
		m := iceCream()
		if trial%2 == 0 {
			m.End = make([]float64, 2)
		}
		for random.Fill(r, m); slices.Contains(m.End, 0); {
			random.Fill(r, m)
		}
		counts := hmmcore.NewCounts(m)
		for range 4000 {
			// Cutting a sequence short would look like an end, so such samples count only without End.
			if seq, path := m.Sample(r, 60); m.End == nil || seq.Len() < 60 {
				counts.AddPath(trellisOf(t, m, seq), path)
			}
		}
		found := hmmcore.Estimator{}.Estimate(counts, m)
		for _, d := range m.Distributions() {
			for p, x := range m.Params(d) {
				if math.Abs(found.At(p)-x) > 0.05 {
					t.Errorf("trial %d: %+v is %v, and was sampled as %v", trial, p, x, found.At(p))
				}
			}
		}
	}
}

func TestTwinsNeverPartAndMatchUndoesAShuffle(t *testing.T) {
	m := iceCream()
	if _, _, found := m.Twins(); found {
		t.Error("Hot and Cold are not twins")
	}
	if order := m.Match(m.Reordered([]int{1, 0})); !slices.Equal(order, []int{1, 0}) {
		t.Errorf("Match gives %v", order)
	}
	m.Start = []float64{0.5, 0.5}
	m.Transition.SetRow(1, []float64{0.4, 0.6})
	m.Emission.SetRow(1, m.Row(hmmcore.Emission, 0))
	for u := range (hmmcore.Training{}).Updates(m, hmmcore.Symbols{0, 0, 0, 2, 2, 1}) {
		if _, _, found := u.Model.Twins(); !found {
			t.Fatalf("the twins parted at update %d", u.Number)
		}
		if u.Number == 3 {
			break
		}
	}
}

// Bytes per operation should grow as T, and stay near 2·8·N·T: α and β, with no ξ.
func BenchmarkUpdateMemory(b *testing.B) {
	for _, length := range []int{10_000, 100_000} {
		b.Run(fmt.Sprint("N=8/T=", length), func(b *testing.B) {
			m, seq := random.Dense(8, 20, length)
			b.ReportAllocs()
			for b.Loop() {
				update(b, m, seq)
			}
		})
	}
}

func update(b *testing.B, m *hmmcore.Model, seq hmmcore.Sequence) *hmmcore.Model {
	counts := hmmcore.NewCounts(m)
	counts.AddExpected(trellisOf(b, m, seq).Posterior())
	return hmmcore.Estimator{}.Estimate(counts, m)
}

func BenchmarkDense(b *testing.B) {
	for _, size := range [][2]int{{2, 100_000}, {8, 100_000}, {45, 20_000}} {
		m, seq := random.Dense(size[0], 20, size[1])
		for _, job := range []struct {
			name string
			run  func(*testing.B)
		}{
			{"likelihood", func(b *testing.B) { trellisOf(b, m, seq).Likelihood() }},
			{"viterbi", func(b *testing.B) { trellisOf(b, m, seq).Viterbi() }},
			{"update", func(b *testing.B) { update(b, m, seq) }},
		} {
			b.Run(fmt.Sprintf("%s/%dx%d", job.name, size[0], size[1]), func(b *testing.B) {
				for b.Loop() {
					job.run(b)
				}
			})
		}
	}
}
