package particle_test

import (
	"fmt"
	"math"
	"slices"
	"strings"
	"testing"

	"gonum.org/v1/gonum/floats/scalar"
	"gonum.org/v1/gonum/mat"

	"hmmlab/hmmcore"
	"hmmlab/hmmcore/lesson"
	"hmmlab/internal/explain"
	"hmmlab/internal/particle"
	"hmmlab/internal/random"
)

func numbers(text string) (all []lesson.Number) {
	for _, field := range strings.Fields(text) {
		all = append(all, lesson.Number(field))
	}
	return all
}

func filterOn(t *testing.T, m *hmmcore.Model, seq hmmcore.Sequence, states string, setup lesson.Particles) (*particle.Filter, error) {
	t.Helper()
	run, err := explain.NewRun(m, seq)
	if err != nil {
		t.Fatal(err)
	}
	return particle.New(setup, strings.Fields(states), run)
}

// The worked example in section 8.4 of the textbook of Berkeley's CS 188: a temperature from 10 to 20 drifts towards 15.
func TestBerkeleysTemperatures(t *testing.T) {
	const n, lowest = 11, 10
	m := &hmmcore.Model{Start: make([]float64, n), Transition: mat.NewDense(n, n, nil), Emission: mat.NewDense(n, n, nil), Prior: true}
	for i := range n {
		low, high := max(i-1, 0), min(i+1, n-1)
		for j := range n {
			m.Emission.Set(i, j, 0.02)
			if j >= low && j <= high {
				m.Transition.Set(i, j, 0.2/float64(high-low))
			}
		}
		m.Transition.Set(i, max(low, min(15-lowest, high)), 0.8)
		m.Emission.Set(i, i, 0.8)
	}
	f, err := filterOn(t, m, hmmcore.Symbols{13 - lowest}, "10 11 12 13 14 15 16 17 18 19 20", lesson.Particles{
		Start: strings.Fields("15 12 12 10 18 14 12 11 11 10"),
		Random: numbers(`0.467 0.452 0.583 0.604 0.748 0.932 0.609 0.372 0.402 0.026
			0.315 0.829 0.304 0.368 0.459 0.891 0.282 0.980 0.898 0.341`),
	})
	if err != nil || f.Check(1, true) != nil {
		t.Fatal(err)
	}
	r := f.Round(1, f.Start())
	degrees := func(rows []int) (all []int) {
		for _, row := range rows {
			all = append(all, row+lowest)
		}
		return all
	}
	got := fmt.Sprint(degrees(r.Moved), r.Weights, r.Sum, degrees(r.Resampled))
	const want = "[15 13 13 11 17 15 13 12 12 10] [0.02 0.8 0.8 0.02 0.02 0.02 0.8 0.02 0.02 0.02] 2.54 [13 13 13 13 13 13 13 15 13 13]"
	if got != want {
		t.Errorf("got  %s\nwant %s", got, want)
	}
}

func threeStates(prior bool) *hmmcore.Model {
	return &hmmcore.Model{
		Start: []float64{0.1, 0.2, 0.7}, Prior: prior,
		Transition: mat.NewDense(3, 3, []float64{0.1, 0.2, 0.7, 0, 1, 0, 0.333, 0.333, 0.333}),
		Emission:   mat.NewDense(3, 2, []float64{1, 0, 0.5, 0.5, 1, 0}),
	}
}

func TestTheCoursesRule(t *testing.T) {
	for _, c := range []struct {
		name          string
		prior         bool
		seq           hmmcore.Symbols
		start, random string
		want          string // moved and resampled, for each observation
	}{
		{"an interval has its lower end only", true, hmmcore.Symbols{0}, "A A A A", "0 0.1 0.3 1  0 0 0 0", "[0 1 2 2][0 0 0 0]"},
		{"a move of chance 0 has none", true, hmmcore.Symbols{0}, "B B", "0 1  0 1", "[1 1][1 1]"},
		{"a rounded row is used as typed", true, hmmcore.Symbols{0}, "C C", "0.333 0.9995  0 1", "[1 2][1 2]"},
		{"weights are totalled by state", false, hmmcore.Symbols{0}, "C A C", "0.2 0.4 0.9", "[2 0 2][0 2 2]"},
		{"without a time 0, only later steps move", false, hmmcore.Symbols{0, 0}, "A", "0.9  0.2 0.9", "[0][0][1][1]"},
		{"a start is drawn with the first numbers", false, hmmcore.Symbols{0}, "", "0.05 0.2  0.6 0.7", "[0 1][0 1]"},
		{"a gap weighs all alike", false, hmmcore.Symbols{hmmcore.Missing}, "A B", "0.5 0.49", "[0 1][1 0]"},
		{"when every weight is 0, any state is as likely", false, hmmcore.Symbols{1}, "A A C", "0.33 0.34 0.67", "[0 0 2][0 1 2]"},
	} {
		setup := lesson.Particles{Start: strings.Fields(c.start), Random: numbers(c.random)}
		if c.start == "" {
			setup.Count = 2
		}
		f, err := filterOn(t, threeStates(c.prior), c.seq, "A B C", setup)
		if err != nil {
			t.Fatal(err)
		}
		got, last := "", 0
		for r := range f.Rounds() {
			got, last = got+fmt.Sprintf("%v%v", r.Moved, r.Resampled), r.Column
		}
		if got != c.want || f.Needs(last, true) != len(setup.Random) {
			t.Errorf("%s: got %s from %d numbers, want %s", c.name, got, f.Needs(last, true), c.want)
		}
	}
}

func TestFaultsAreNamed(t *testing.T) {
	two := lesson.Names{"A", "B"}
	for want, setup := range map[string]lesson.Particles{
		"need a “start”":                                       {},
		"is 10,001, and should be from 1":                      {Count: 10_001},
		"“count” is 3, but their “start” lists 2":              {Start: two, Count: 3},
		"particle 2 starts in “Z”":                             {Start: lesson.Names{"a", "Z"}},
		"number 2 of the particles, “1.5”, is outside":         {Start: two, Random: numbers("0 1.5")},
		"number 1 of the particles, “-0.1”, is outside":        {Start: two, Random: numbers("-0.1")},
		"number 1 of the particles, “x”":                       {Start: two, Random: numbers("x")},
		"1, in starting particle 2":                            {Count: 2, Random: numbers("0")},
		"1, in moving particle 1: “random” has 0":              {Start: two, Random: []lesson.Number{}},
		"1, in resampling particle 2":                          {Start: two, Random: numbers("0 0 0")},
		"2, in moving particle 1: “random” has 4, and needs 8": {Start: two, Random: numbers("0 0 0 0")},
	} {
		f, err := filterOn(t, threeStates(true), hmmcore.Symbols{0, 0}, "A B C", setup)
		if err == nil {
			err = f.Check(2, true)
		}
		if err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %s", err, want)
		}
	}
}

// The keys of questions rest on these. Seed 0 is SplitMix64 from 0, whose first outputs are published.
func TestSeededNumbersNeverChange(t *testing.T) {
	for count, want := range map[int]float64{
		particle.ByHand:     float64(1+0xe220a8397b1dcdaf%999) / 1000,
		particle.ByHand + 1: float64(0xe220a8397b1dcdaf>>11) / (1 << 53),
	} {
		f, _ := filterOn(t, threeStates(false), hmmcore.Symbols{0}, "A B C", lesson.Particles{Count: count})
		if d, _ := f.StartDraw(0); d.Random != want {
			t.Errorf("of %d particles, the first draws %v, want %v", count, d.Random, want)
		}
	}
}

// nearsTheBelief runs models with few particles and with many, and compares each with the forward algorithm.
func nearsTheBelief(t *testing.T, draw func(trial int) (*hmmcore.Model, hmmcore.Sequence)) {
	errors, rounds := map[int]float64{}, 0
	for trial := range 100 {
		m, seq := draw(trial)
		run, err := explain.NewRun(m, seq)
		if err != nil || m.Slides() || run.Likelihood().IsZero() {
			continue
		}
		alpha := run.Trellis.Forward()
		for _, count := range []int{100, 10_000} {
			f, err := particle.New(lesson.Particles{Count: count, Seed: trial}, nil, run)
			if err != nil {
				t.Fatal(err)
			}
			for r := range f.Rounds() {
				distance := 0.0
				for j := range run.Rows {
					there := len(slices.DeleteFunc(slices.Clone(r.Resampled), func(row int) bool { return row != j }))
					distance += math.Abs(float64(there)/float64(count)-alpha.Share(r.Column, j).Float()) / 2
				}
				got, ok := f.Distance(r.Column, r.Resampled)
				if !ok || !scalar.EqualWithinAbs(got, distance, 1e-9) || count > 100 && distance > 0.06 {
					t.Fatalf("trial %d, column %d: %d particles are %v from the belief, and say %v", trial, r.Column, count, distance, got)
				}
				if f.ResampleDraw(r, 7).Row() != r.Resampled[7] {
					t.Fatalf("trial %d, column %d: a particle is not where its number falls", trial, r.Column)
				}
				explained := f.Weight(r.Column, r.Before[0], r.Moved[0]).Value
				if !explained.Ties(r.Weights[0]) || r.Column > 0 && f.MoveDraw(r.Column, 7, r.Before[7]).Row() != r.Moved[7] {
					t.Fatalf("trial %d, column %d: the explanations differ from the round", trial, r.Column)
				}
				errors[count] += distance
				rounds++
			}
		}
	}
	// A hundred times the particles should leave a tenth of the error.
	if ratio := errors[100] / errors[10_000]; rounds < 200 || ratio < 7 || ratio > 14 {
		t.Errorf("over %d rounds the errors are %v", rounds, errors)
	}
}

func TestParticlesNearTheExactBelief(t *testing.T) {
	nearsTheBelief(t, func(trial int) (*hmmcore.Model, hmmcore.Sequence) { return random.Gapped(random.Source(trial)) })
}

func TestParticlesFollowActions(t *testing.T) {
	nearsTheBelief(t, func(trial int) (*hmmcore.Model, hmmcore.Sequence) { return random.Driven(random.Source(trial)) })
}

func TestSilentStatesAreRefused(t *testing.T) {
	m, seq := random.Silent(random.Source(1))
	if _, err := filterOn(t, m, seq, "", lesson.Particles{Count: 1}); err == nil || !strings.Contains(err.Error(), "silent states") {
		t.Error(err)
	}
}

func TestAnOutlierStillHasWeights(t *testing.T) {
	m := &hmmcore.Model{
		Start: []float64{0.5, 0.5}, Transition: mat.NewDense(2, 2, []float64{1, 0, 0, 1}),
		Mean: mat.NewDense(2, 1, []float64{0, 1}), Deviation: mat.NewDense(2, 1, []float64{1, 1}),
	}
	f, _ := filterOn(t, m, hmmcore.Points{{1000}}, "A B", lesson.Particles{Start: lesson.Names{"A", "B"}, Random: numbers("0.001 0.9")})
	if r := f.Round(0, f.Start()); r.Sum.IsZero() || !slices.Equal(r.Resampled, []int{1, 1}) {
		t.Errorf("%+v", r)
	}
}

func TestARestartKeepsToTheRowsThatCanBe(t *testing.T) {
	half := mat.NewDense(4, 2, slices.Repeat([]float64{0.5}, 8))
	m := &hmmcore.Model{
		Start: []float64{0.5, 0.5}, Transition: mat.DenseCopyOf(half.Slice(0, 2, 0, 2)), SecondOrder: half,
		Emission: mat.NewDense(2, 2, []float64{1, 0, 1, 0}),
	}
	seq := hmmcore.Symbols{1, 1, 1} // which no state emits
	f, err := filterOn(t, m, seq, "A B", lesson.Particles{Count: 50})
	if err != nil {
		t.Fatal(err)
	}
	tr, _ := m.Trellis(seq)
	checked := 0
	for r := range f.Rounds() {
		for _, row := range r.Resampled {
			checked++
			if isLone := tr.State(row).Before == hmmcore.NoState; isLone != (r.Column == 0) {
				t.Fatalf("column %d has a particle in %+v", r.Column, tr.State(row))
			}
		}
	}
	if checked != 50*len(seq) {
		t.Errorf("the rounds have %d particles in all", checked)
	}
}
