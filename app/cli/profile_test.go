package cli_test

import (
	"encoding/json"
	"math/rand/v2"
	"path/filepath"
	"strings"
	"testing"
)

func TestProfileCase(t *testing.T) {
	stem := filepath.Join("testdata", "cases", "profile", "three-rows")
	got := runJSON(t, "profile", stem+".txt", "--alphabet", "ACGT", "--add", "1")
	checkSubset(t, decode[object](t, contents(t, stem+".want.json")), got, 1e-12)
}

// The data and the path are the sample of Rosalind's problem BA10G.
func TestAProfileAlignsAsOnRosalindAndItsModelSolvesAlike(t *testing.T) {
	const data = "AEFDFDC\n--------\n0.4 0.01\n--------\nA B C D E F\n--------\nACDEFACADF\nAFDA---CCF\nA--EFD-FDC\nACAEF--A-C\nADDEFAAADF\n"
	checkHas(t, run(data, "profile", "-").stdout, "M1 D2 D3 M4 M5 I5 M6 M7 M8")
	model, _ := json.Marshal(decode[object](t, run(data, "profile", "-", "--json").stdout)["model"])
	checkHas(t, run(string(model), "solve", "-", "--json").stdout, `["M1","D2","D3","M4","M5","I5","M6","M7","M8"]`)
}

func TestProfileFaults(t *testing.T) {
	for rows, want := range map[string]string{"ACG\nAC\nACT": "row 2, column 3", "ACG\nAXG": "row 2, column 2: “X”"} {
		r := run(rows, "profile", "-", "--alphabet", "ACGT")
		if checkHas(t, r.stderr, want); r.status != 1 || r.stdout != "" {
			t.Errorf("%q: %+v", rows, r)
		}
	}
	if r := run("AC", "profile", "-", "--add-to", "both"); r.status != 2 {
		t.Errorf("a bad flag gives %+v", r)
	}
}

func TestMembersOfALongFamilyOutscoreTheirShuffles(t *testing.T) {
	const residues = "ACDEFGHIKLMNPQRSTVWY-"
	r, ancestor := rand.New(rand.NewPCG(1, 1)), make([]byte, 100)
	for c := range ancestor {
		ancestor[c] = residues[r.IntN(20)]
	}
	var rows []string
	for range 8 {
		row := []byte(string(ancestor))
		for range 40 {
			row[r.IntN(len(row))] = residues[r.IntN(len(residues))]
		}
		rows = append(rows, string(row))
	}
	out := decode[struct {
		Scores []struct{ Bits, Shuffled float64 }
	}](t, run(strings.Join(rows, "\n"), "profile", "-", "--add", "1", "--rank", "--json").stdout)
	for _, s := range out.Scores {
		if s.Bits < 50 || s.Shuffled > 0 {
			t.Errorf("a member scores %+v", s)
		}
	}
	if len(out.Scores) != len(rows) {
		t.Errorf("%d scores", len(out.Scores))
	}
}

func TestA2MChoosesItsMatchColumns(t *testing.T) {
	const rows = ">a\nACgGT\n>b\nA-gGT\n>c\nA-GT\n"
	checkHas(t, run(rows, "profile", "-").stdout, "4 are match", "M1 M2 I2 M3 M4", "M1 D2 M3 M4")
	checkHas(t, run(rows, "profile", "-", "--flip", "3").stdout, "5 are match")
	checkHas(t, run(rows, "profile", "-", "--threshold", "0.2").stdout, "3 are match")
}

func TestASequenceIsReadAsARowIs(t *testing.T) {
	aligned := func(sequence string) string {
		r := run("MKVLAT\nMK-LXT\nMKILAT", "profile", "-", "--add", "1", "--align", sequence)
		_, score, _ := strings.Cut(r.stdout, "\nMK")
		notes, _, _ := strings.Cut(r.stderr, "warning")
		return score + notes
	}
	for typed, plain := range map[string]string{"MK-LAT": "MKLAT", "--mk..l~at--": "MKLAT", "MKVLXT": "MKVL?T"} {
		if got, want := aligned(typed), aligned(plain); got != want || !strings.Contains(got, " bits") {
			t.Errorf("%s gives %q, want %q", typed, got, want)
		}
	}
}
