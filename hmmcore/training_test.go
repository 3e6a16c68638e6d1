package hmmcore_test

import (
	"errors"
	"fmt"
	"math"
	"slices"
	"testing"

	"gonum.org/v1/gonum/floats/scalar"
	"gonum.org/v1/gonum/mat"
	"gonum.org/v1/gonum/stat"

	"hmmlab/hmmcore"
	"hmmlab/internal/random"
)

func TestTrainingClimbsAndKeepsItsPromises(t *testing.T) {
	for trial := range 900 {
		r := random.Source(trial)
		start := random.General(r)
		var seqs []hmmcore.Sequence
		for len(seqs) < 3 {
			if seq := random.Sequence(r, start); !trellisOf(t, start, seq).Likelihood().IsZero() {
				seqs = append(seqs, seq)
			} else if r.IntN(20) == 0 {
				start, seqs = random.General(r), nil
			}
		}
		held := func(p hmmcore.Param) bool { return (trial+int(p.Part)*7+p.Row*3+p.Col)%5 == 0 && trial%3 == 0 }
		training := hmmcore.Training{Method: hmmcore.Method(trial % 2), Estimator: hmmcore.Estimator{Fixed: held}}
		for u, err := range training.Updates(start, seqs...) {
			if err != nil || !(u.Gain >= -1e-8) {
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
		for range 9000 {
			// Cutting a sequence short would look like an end, so such samples count only without End.
			if seq, path := m.Sample(r, 60); m.End == nil || seq.Len() < 60 {
				counts.AddPath(trellisOf(t, m, seq), hmmcore.Nodes(path))
			}
		}
		found := hmmcore.Estimator{}.Estimate(counts, m)
		for _, d := range m.Distributions() {
			for p, x := range m.Params(d) {
				if !scalar.EqualWithinAbs(found.At(p), x, 0.05) {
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
	for u, err := range (hmmcore.Training{}).Updates(m, hmmcore.Symbols{0, 0, 0, 2, 2, 1}) {
		if err != nil {
			t.Fatal(err)
		}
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

func update(b *testing.B, m *hmmcore.Model, seq hmmcore.Sequence) {
	counts := hmmcore.NewCounts(m)
	counts.AddExpected(trellisOf(b, m, seq).Posterior())
	hmmcore.Estimator{}.Estimate(counts, m)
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
			{"path", func(b *testing.B) { trellisOf(b, m, seq).BestPath() }},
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

// The estimate must beat every other model that respects the ties, here found by a search of a fine grid.
func TestTiedEstimatesAreTheBest(t *testing.T) {
	a := func(i, j int) hmmcore.Param { return hmmcore.Param{Part: hmmcore.Transition, Row: i, Col: j} }
	b := func(i, k int) hmmcore.Param { return hmmcore.Param{Part: hmmcore.Emission, Row: i, Col: k} }
	for trial := range 40 {
		r, m := random.Source(trial), iceCream()
		counts := hmmcore.NewCounts(m)
		for _, d := range m.Distributions() {
			for p := range m.Params(d) {
				counts.Add(p, 0.1+5*r.Float64())
			}
		}
		got := hmmcore.Estimator{Tied: [][]hmmcore.Param{{a(0, 0), a(1, 1)}, {b(0, 1), b(0, 2), b(1, 1)}}}.Estimate(counts, m)
		stay, leave := counts.At(a(0, 0))+counts.At(a(1, 1)), counts.At(a(0, 1))+counts.At(a(1, 0))
		near(t, trial, "a shared self-loop", got.At(a(1, 1)), stay/(stay+leave))
		score := func(x float64) float64 {
			return (counts.At(b(0, 1))+counts.At(b(0, 2))+counts.At(b(1, 1)))*math.Log(x) + counts.At(b(0, 0))*math.Log(1-2*x) + (counts.At(b(1, 0))+counts.At(b(1, 2)))*math.Log(1-x)
		}
		for x := 0.0005; x < 0.5; x += 0.0005 {
			if score(x) > score(got.At(b(1, 1)))+1e-9 {
				t.Fatalf("trial %d: %v beats the estimate %v", trial, x, got.At(b(1, 1)))
			}
		}
		for _, d := range got.Distributions() {
			near(t, trial, "a row's sum", got.Sum(d), 1)
		}
	}
}

func TestGaussianUpdateOutlierAndFloor(t *testing.T) {
	m := iceCream()
	m.Emission, m.Mean, m.Deviation = nil, mat.NewDense(2, 1, []float64{0, 3}), mat.NewDense(2, 1, []float64{1, 2})
	points := hmmcore.Points{{0.5}, {2}, {-1}, {4}}
	all, counts := stories(m, points), hmmcore.NewCounts(m)
	counts.AddExpected(trellisOf(t, m, points).Posterior())
	got := hmmcore.Estimator{}.Estimate(counts, m)
	var weights, xs []float64
	for c, point := range points {
		through, _ := total(all, func(s story) bool { return s.visits[c].state == 1 })
		weights, xs = append(weights, through), append(xs, point[0])
	}
	mean, sd := stat.PopMeanStdDev(xs, weights)
	near(t, 0, "mean", got.Mean.At(1, 0), mean)
	near(t, 0, "deviation", got.Deviation.At(1, 0), sd)

	for _, far := range []float64{1e3, 1e12} { // the wider state takes the outlier, however far it is
		posterior := trellisOf(t, m, hmmcore.Points{{0.5}, {far}, {-1}}).Posterior()
		want := 0.8 * 0.4 * math.Exp(-0.125)
		near(t, 0, "γ beside an outlier", posterior.Gamma(0, 0).Float(), want/(want+0.2*0.5*math.Exp(-2.5*2.5/8)/2))
	}

	for u, err := range (hmmcore.Training{}).Updates(m, hmmcore.Points{{0}, {0}, {0}, {3}, {5}}) {
		if err != nil {
			t.Fatal(err)
		}
		if u.Converged {
			if floored := (hmmcore.Estimator{}).AtFloor(u.Model); len(floored) != 1 || u.Model.At(floored[0]) != hmmcore.DefaultFloor {
				t.Errorf("deviations %v", mat.Formatted(u.Model.Deviation))
			}
			break
		}
	}
}

func TestACycleOfEmptyTransitionsIsNamed(t *testing.T) {
	m := &hmmcore.Model{Start: []float64{1, 0, 0, 0}, Transition: mat.NewDense(4, 4, nil), ArcEmission: mat.NewDense(16, 1, nil), Empty: mat.NewDense(4, 4, nil)}
	for _, arc := range [][2]int{{0, 1}, {1, 2}, {2, 3}, {3, 1}} {
		m.Empty.Set(arc[0], arc[1], 0.5)
	}
	if cycle, ok := errors.AsType[*hmmcore.CycleError](m.Validate()); !ok || !slices.Equal(cycle.States, []int{1, 2, 3}) {
		t.Errorf("got %v", m.Validate())
	}
}

func TestOnlyASmallChangeEitherWayIsConvergence(t *testing.T) {
	m := iceCream()
	for _, part := range m.Parts() { // rows that sum to far more than 1, so that the first update falls
		for rows, _ := m.Dims(part); rows > 0; rows-- {
			copy(m.Row(part, rows-1), []float64{0.9, 1, 0.95})
		}
	}
	for _, method := range []hmmcore.Method{hmmcore.BaumWelch, hmmcore.ViterbiTraining} {
		for u, err := range (hmmcore.Training{Method: method}).Updates(m, hmmcore.Symbols{2, 0, 2, 2, 1}) {
			small := u.Number > 0 && math.Abs(u.Gain) <= hmmcore.DefaultTolerance
			if err != nil || u.Converged != small || u.Number == 1 && u.Gain > -1 || u.Number > 1000 {
				t.Fatalf("method %d: %+v, %v", method, u, err)
			}
			if u.Converged {
				break
			}
		}
	}
}
