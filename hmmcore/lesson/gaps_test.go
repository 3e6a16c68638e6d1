package lesson_test

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"gonum.org/v1/gonum/floats/scalar"

	"hmmlab/hmmcore"
	"hmmlab/hmmcore/lesson"
)

func readWith(keys string) (*lesson.Lesson, error) {
	l, _, err := lesson.Read([]byte(`{"format": "hmmlab/1", "states": ["A"], "start": [1], "transition": [[1]], ` + keys + `}`))
	return l, err
}

func TestAGapSurvivesFilesAndTyping(t *testing.T) {
	for symbol, want := range map[string]hmmcore.Symbols{
		"b": {0, hmmcore.Missing, hmmcore.Missing},
		"?": {0, hmmcore.Missing, 1},
	} {
		l, err := readWith(`"symbols": ["a", "` + symbol + `"], "emission": [[0.5, 0.5]], "sequences": [["a", null, "?"]]`)
		if err != nil {
			t.Fatal(err)
		}
		l, _, _ = lesson.Read(l.File())
		l.Sequences = append(l.Sequences, l.SplitObservations(lesson.Join(l.Sequences[0], l.Symbols)), l.Spell(want))
		if seqs, err := l.Observations(); fmt.Sprint(seqs) != fmt.Sprint([]hmmcore.Symbols{want, want, want}) {
			t.Errorf("with the symbol %s: %v, %v", symbol, seqs, err)
		}
	}
}

func TestGapsAsTyped(t *testing.T) {
	for _, c := range []struct{ example, text, want string }{
		{"ice-cream", "3??1, ?", "3 ? ? 1 ?"},
		{"forecast", "umbrella ???", "Umbrella ? ? ?"},
		{"noisy-signal", "1,? 2 ?", "1 ? 2 ?"},
		{"vowel-formants", "(1, 2) ? 3 4 (?, ?) [?]", "(1,2) ? (3,4) ? ?"},
	} {
		l, _ := lesson.Example(c.example)
		l.Sequences = []lesson.Sequence{l.SplitObservations(c.text)}
		if _, err := l.Observations(); strings.Join(l.Sequences[0], " ") != c.want || err != nil {
			t.Errorf("%s: %q, %v", c.text, l.Sequences[0], err)
		}
	}
	l, _ := lesson.Example("vowel-formants")
	l.Sequences = []lesson.Sequence{l.SplitObservations("(?, 2) (3, 4)")}
	if _, err := l.Observations(); err == nil || !strings.Contains(err.Error(), "position 1: “(?,2)” is partly missing") {
		t.Errorf("half a point: %v", err)
	}
}

// Russell and Norvig print 0.883 for the second day. Each day after it is 0.3 + 0.4 times the one before.
func TestTheUmbrellaForecast(t *testing.T) {
	l, _ := lesson.Example("forecast")
	m, seqs, _ := l.Problem()
	tr, _ := m.Trellis(seqs[0])
	for time, want := range []float64{0.5, 0.818, 0.883, 0.653, 0.561} {
		if got := tr.Forward().Share(time, 0).Float(); !scalar.EqualWithinAbs(got, want, 5e-4) {
			t.Errorf("rain on day %d: %v, want %v", time, got, want)
		}
	}
}

func TestStartAtIsZeroOrOne(t *testing.T) {
	for keys, want := range map[string]string{
		`"startAt": 2`:   "“startAt” is 2",
		`"startAt": "0"`: "“startAt” should be a number",
		`"startAt": 1, "symbols": ["a"], "arcEmission": [[[1]]]`: "output on arcs starts at time 0",
	} {
		if _, err := readWith(keys); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%s: %v", keys, err)
		}
	}
}

func TestLabelsMayHaveGapsAndLackTimeZero(t *testing.T) {
	l, _ := lesson.Example("forecast")
	l.Labelled = l.SplitLabelled("None/Dry ?/Rain")
	seqs, paths, err := l.Labels()
	if err != nil || !slices.Equal(paths[0], []int{hmmcore.NoState, 1, 0}) {
		t.Fatal(paths, err)
	}
	m, _ := l.Model()
	tr, _ := m.Trellis(seqs[0])
	counts := hmmcore.NewCounts(m)
	counts.AddPath(tr, hmmcore.Nodes(paths[0]))
	var used []string
	for _, d := range m.Distributions() {
		for p := range m.Params(d) {
			if counts.At(p) > 0 {
				used = append(used, l.CellName(p))
			}
		}
	}
	if got := strings.Join(used, ", "); got != "Transition Dry to Rain, Emission Dry None" {
		t.Errorf("counted %s", got)
	}
}

func TestAProfilesFileMayHaveCodesAndGapsInASequence(t *testing.T) {
	for sequence, want := range map[string]string{
		`["M", "K", "X", "L"]`:       "[M K ? L]",
		`["M", "-", "x", null, "L"]`: "[M ? ? L]",
		`["m", "k"]`:                 "[m k]",
		`["M", "X", "7"]`:            "Observations, position 3: “7” is not one of the symbols",
	} {
		file := `{"format": "hmmlab/1", "profile": {"rows": ["MKVLAT"]}, "sequences": [` + sequence + `]}`
		l, _, err := lesson.Read([]byte(file))
		if err != nil {
			t.Fatal(err)
		}
		got := fmt.Sprint(l.Sequences[0])
		if _, _, err := l.Problem(); err != nil {
			got = err.Error()
		}
		if got != want {
			t.Errorf("%s is read as %s, want %s", sequence, got, want)
		}
	}
}
