package hmmcore_test

import (
	"math"
	"slices"
	"testing"

	"hmmlab/hmmcore"
	"hmmlab/hmmcore/internal/random"
)

// A story is one way that a model can produce a sequence, found by trying them
// all. It shares no code with the trellis.
type story struct {
	states []int // one for each column
	uses   []hmmcore.Param
	p      float64
}

func (s story) then(m *hmmcore.Model, part hmmcore.Part, row, col int) story {
	use := hmmcore.Param{Part: part, Row: row, Col: col}
	return story{s.states, append(slices.Clip(s.uses), use), s.p * m.At(use)}
}

func (s story) in(state int) story {
	s.states = append(slices.Clip(s.states), state)
	return s
}

func stories(m *hmmcore.Model, seq hmmcore.Sequence) []story {
	symbols := seq.(hmmcore.Symbols)
	var all []story
	var grow func(s story)
	grow = func(s story) {
		t, here := len(s.states)-1, s.states[len(s.states)-1]
		s = s.then(m, hmmcore.Emission, here, symbols[t])
		switch {
		case t < len(symbols)-1:
			for next := range m.Start {
				grow(s.then(m, hmmcore.Transition, here, next).in(next))
			}
		case m.End != nil:
			all = append(all, s.then(m, hmmcore.End, here, 0))
		default:
			all = append(all, s)
		}
	}
	for first := range m.Start {
		grow(story{p: 1}.then(m, hmmcore.Start, 0, first).in(first))
	}
	return all
}

func total(all []story, keep func(story) bool) (sum, best float64) {
	for _, s := range all {
		if keep == nil || keep(s) {
			sum, best = sum+s.p, max(best, s.p)
		}
	}
	return sum, best
}

func near(t *testing.T, trial int, what string, got, want float64) {
	t.Helper()
	if !(math.Abs(got-want) <= 1e-10*math.Abs(want)) {
		t.Fatalf("trial %d: %s = %v, want %v", trial, what, got, want)
	}
}

func trellisOf(t testing.TB, m *hmmcore.Model, seq hmmcore.Sequence) *hmmcore.Trellis {
	t.Helper()
	tr, err := m.Trellis(seq)
	if err != nil {
		t.Fatal(err)
	}
	return tr
}

func TestAgainstEnumeration(t *testing.T) {
	impossible, tied := 0, 0
	for trial := range 600 {
		r := random.Source(trial)
		m := random.Model(r)
		seq := random.Sequence(r, m)
		tr, all := trellisOf(t, m, seq), stories(m, seq)
		likelihood, best := total(all, nil)
		posterior, decoding := tr.Posterior(), tr.Viterbi()
		near(t, trial, "likelihood", tr.Likelihood().Float(), likelihood)
		near(t, trial, "forward total", posterior.Forward.Total().Float(), likelihood)
		near(t, trial, "backward total", posterior.Backward.Total().Float(), likelihood)
		near(t, trial, "Viterbi total", decoding.Total().Float(), best)
		if _, is := tr.Impossible(); is != (likelihood == 0) || is != (decoding.Path == nil) {
			t.Fatalf("trial %d: impossible = %v with path %v, but P(O) = %v", trial, is, decoding.Path, likelihood)
		}
		if likelihood == 0 {
			impossible++
			continue
		}
		winners := slices.DeleteFunc(slices.Clone(all), func(s story) bool { return s.p < best*(1-1e-12) })
		if !slices.ContainsFunc(winners, func(s story) bool { return slices.Equal(s.states, decoding.Path) }) || decoding.Tied != (len(winners) > 1) {
			t.Fatalf("trial %d: path %v, tied %v; the best are %v", trial, decoding.Path, decoding.Tied, winners)
		}
		if decoding.Tied {
			tied++
		}
		near(t, trial, "path probability", tr.PathProbability(decoding.Path).Float(), best)
		checkPosterior(t, trial, tr, all)
		checkCounts(t, trial, m, posterior, all)
	}
	if impossible < 10 || tied < 10 {
		t.Errorf("only %d impossible and %d tied trials: the generator has gone soft", impossible, tied)
	}
}

func checkPosterior(t *testing.T, trial int, tr *hmmcore.Trellis, all []story) {
	likelihood, _ := total(all, nil)
	posterior := tr.Posterior()
	columns, rows := tr.Dims()
	for c := range columns {
		for i := range rows {
			through, _ := total(all, func(s story) bool { return s.states[c] == i })
			near(t, trial, "γ", posterior.Gamma(c, i).Float(), through/likelihood)
			for j := 0; j < rows && c < columns-1; j++ {
				along, _ := total(all, func(s story) bool { return s.states[c] == i && s.states[c+1] == j })
				near(t, trial, "ξ", posterior.Xi(c, i, j).Float(), along/likelihood)
			}
		}
	}
}

func checkCounts(t *testing.T, trial int, m *hmmcore.Model, posterior *hmmcore.Posterior, all []story) {
	likelihood, _ := total(all, nil)
	want := map[hmmcore.Param]float64{}
	for _, s := range all {
		for _, use := range s.uses {
			want[use] += s.p / likelihood
		}
	}
	counts := hmmcore.NewCounts(m)
	counts.AddExpected(posterior)
	for _, d := range m.Distributions() {
		for p := range m.Params(d) {
			near(t, trial, "expected count of "+p.Part.String(), counts.At(p), want[p])
		}
	}
}
