package profile_test

import (
	"fmt"
	"log"
	"math"
	"slices"
	"strings"
	"testing"

	"gonum.org/v1/gonum/floats/scalar"

	"hmmlab/hmmcore"
	"hmmlab/hmmcore/profile"
	"hmmlab/internal/random"
)

func Example() {
	p, err := profile.Build(profile.Family{Rows: []string{"A-C", "AGC", "T--"}, Add: 1})
	if err != nil {
		log.Fatal(err)
	}
	for _, visit := range p.Paths[1] {
		fmt.Print(p.StateName(visit.State), " ")
	}
	// The best path is M1 M2: 4/6 · 3/7 · 2/6 · 3/6 · 3/4 = 1/28, against 1/16 by chance.
	fmt.Printf("%.3f bits\n", p.Score(p.Model(), p.Sequence(0)))
	// Output: M1 I1 M2 -0.807 bits
}

func build(t *testing.T, f profile.Family) *profile.Profile {
	t.Helper()
	p, err := profile.Build(f)
	if err != nil {
		t.Fatal(err)
	}
	return p
}

// The data and the answer are the sample of Rosalind's problem BA10F.
func TestPseudocountsAsOnRosalind(t *testing.T) {
	rows := strings.Fields("ADA ADA AAA ADC -DA D-A")
	p := build(t, profile.Family{Rows: rows, Alphabet: "ABCDE", Threshold: new(0.358), Add: 0.01, AddTo: "frequencies"})
	m := p.Model()
	for name, want := range map[string]string{ // to M or the end, to D, to I
		"Begin": "0.819 0.172 0.010", "I0": "0.333 0.333 0.333", "M1": "0.786 0.204 0.010", "D1": "0.981 0.010 0.010",
		"M2": "0.981 0.010 0.010", "D2": "0.981 0.010 0.010", "M3": "0.990 0.010", "D3": "0.500 0.500",
	} {
		from := profile.Begin
		for !p.Has(from) || p.StateName(from) != name {
			from++
		}
		var got []string
		for _, to := range p.Next(from) {
			got = append(got, fmt.Sprintf("%.3f", m.At(p.Move(from, to))))
		}
		if strings.Join(got, " ") != want {
			t.Errorf("from %s: %v, want %s", name, got, want)
		}
	}
	if got := fmt.Sprintf("%.3f", m.Row(hmmcore.Emission, int(profile.Match.At(3)))); got != "[0.803 0.010 0.168 0.010 0.010]" {
		t.Errorf("M3 emits %s", got)
	}
}

// These are from the sample of BA10E.
func TestNoPseudocountsAsOnRosalind(t *testing.T) {
	rows := strings.Fields("EBA EBD EB- EED EBD EBE E-D EBD")
	m := build(t, profile.Family{Rows: rows, Alphabet: "ABCDE", Threshold: new(0.289)}).Model()
	for from, want := range map[profile.State]string{
		profile.Match.At(1): "[0 0 0 0 0.875 0.125 0 0 0 0]", profile.Insert.At(1): "[0 0 0 0 0 0 0 0 0 0]",
		profile.Match.At(2): "[0 0 0 0 0 0 0 0.857 0.143 0]", profile.Delete.At(2): "[0 0 0 0 0 0 0 1 0 0]",
	} {
		if got := fmt.Sprintf("%.3g", m.Row(hmmcore.Transition, int(from))); got != want {
			t.Errorf("from state %d: %s, want %s", from, got, want)
		}
	}
}

func TestColumnsFollowTheThresholdUnlessFlipped(t *testing.T) {
	rows := strings.Fields("A-CG A-C- AT-- A---")
	for _, c := range []struct {
		family profile.Family
		want   string
	}{
		{profile.Family{}, "M1 I1 I1 I1"}, // a half is at least a half
		{profile.Family{Threshold: new(0.51)}, "M1 I1 M2 I2"},
		{profile.Family{Threshold: new(1.0)}, "M1 M2 M3 M4"},
		{profile.Family{Flipped: []int{1, 4}}, "I0 I0 I0 M1"},
	} {
		c.family.Rows = rows
		p, got := build(t, c.family), []string{}
		for _, column := range p.Columns {
			got = append(got, p.StateName(column.State))
		}
		if strings.Join(got, " ") != c.want {
			t.Errorf("%+v: %v, want %s", c.family, got, c.want)
		}
	}
}

func TestFaultsAreNamedByRowAndColumn(t *testing.T) {
	for want, f := range map[string]profile.Family{
		"row 1, column 3: the row has ended, but row 2 goes on to column 3": {Rows: []string{"AC", "ACG", "ACT"}},
		"row 2 (b), column 3: the row goes on to column 4":                  {Rows: []string{"AC", "ACGT"}, Names: []string{"a", "b"}},
		"row 2, column 2: “N” is neither a gap nor in the alphabet ACGT":    {Rows: []string{"AC", "an"}, Alphabet: "ACGT"},
		"row 1, column 2: “*”":                                              {Rows: []string{"A*", "AC"}},
		"167 match columns are more than the limit of 166":                  {Rows: []string{strings.Repeat("A", 167)}},
		"needs a match column":                                              {Rows: []string{"A-", "-C"}},
		"column 3 cannot be flipped":                                        {Rows: []string{"AC"}, Flipped: []int{3}},
		"the alphabet has “A” twice":                                        {Rows: []string{"AC"}, Alphabet: "ACa"},
	} {
		if _, err := profile.Build(f); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %q", err, want)
		}
	}
}

func TestTheRowsDecideTheAlphabet(t *testing.T) {
	for row, want := range map[string]string{
		"ACCA": "ACGT", "acgu": "ACGU", "ACGNN": "ACGT?", "MKVLA": "ACDEFGHIKLMNPQRSTVWY", "MKVXX": "ACDEFGHIKLMNPQRSTVWY?", "ABBA": "AB",
	} {
		p := build(t, profile.Family{Rows: []string{row}})
		got := strings.Join(p.Letters, "")
		if p.Note != "" && slices.Contains(p.Sequence(0), hmmcore.Missing) {
			got += "?"
		}
		if got != want {
			t.Errorf("%s: %s, want %s", row, got, want)
		}
	}
}

// Counting along known paths is what makes those paths likeliest, so the trellis must find each at least that likely.
func TestEveryRowIsAPathOfItsProfile(t *testing.T) {
	for trial := range 300 {
		r := random.Source(trial)
		f, columns := profile.Family{Add: float64(trial % 2), AddTo: []string{"counts", "frequencies"}[trial/2%2]}, 1+r.IntN(6)
		for range 1 + r.IntN(5) {
			row := "A"
			for range columns {
				row += string("AC--"[r.IntN(4)])
			}
			f.Rows = append(f.Rows, row[columns/2+1:]+row[:columns/2+1])
		}
		p := build(t, f)
		m := p.Model()
		for _, d := range m.Distributions() {
			if sum := m.Sum(d); !scalar.EqualWithinAbs(sum, 1, 1e-12) && (sum != 0 || f.Add > 0) {
				t.Fatalf("trial %d: %v sums to %v", trial, d, sum)
			}
		}
		for row, path := range p.Paths {
			own, from := 1.0, profile.Begin
			for _, visit := range path {
				own *= m.At(p.Move(from, visit.State))
				if from = visit.State; from.Kind() != profile.Delete {
					own *= m.Emission.At(int(from), visit.Letter)
				}
			}
			own *= m.At(p.Move(from, p.End()))
			seq := p.Sequence(row)
			if want := math.Log2(own) + 2*float64(len(seq)); own == 0 || p.Score(m, seq) < want-1e-9 {
				t.Fatalf("trial %d: row %d of %v scores %v, but its own path %v", trial, row, f.Rows, p.Score(m, seq), want)
			}
		}
	}
}

func TestLogo(t *testing.T) {
	for weights, want := range map[[4]int]string{{3}: "[2 0 0 0]", {1, 1}: "[0.5 0.5 0 0]", {1, 1, 1, 1}: "[0 0 0 0]", {}: "[0 0 0 0]"} {
		tally := profile.Tally{Counts: weights[:], Total: weights[0] + weights[1] + weights[2] + weights[3]}
		if got := fmt.Sprint(tally.Logo()); got != want {
			t.Errorf("%v: %s, want %s", weights, got, want)
		}
	}
}

func TestTheFamilysOwnBackground(t *testing.T) {
	p := build(t, profile.Family{Rows: []string{"AAC", "A-A"}, Background: "family"})
	if got := p.ByChance(hmmcore.Symbols{0, 3, hmmcore.Missing}).Float(); !scalar.EqualWithinAbs(got, 5.0/81, 1e-15) {
		t.Errorf("A T ? has chance %v, want 5/9 · 1/9", got)
	}
}
