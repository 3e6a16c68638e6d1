package edit_test

import (
	"strings"
	"testing"

	"hmmlab/app/internal/open/edit"
	"hmmlab/app/internal/open/series"
	"hmmlab/hmmcore/profile"
)

func TestASequenceForAProfileIsReadAsItsRowsAre(t *testing.T) {
	for _, c := range []struct{ row, text, want string }{
		{"MKVLAT", "MK-LX.t", "M K L ? T"},
		{"MKVLAT", "M K - L X T", "M K L ? T"},
		{"MKVLAT", ">new\nMK--\n-LXT\n", "M K L ? T"},
		{"MKVLAT", "M\tK\t-\tL\tX\tT\n", "M K L ? T"},
		{"ACGT", "AC--NRT", "A C ? ? T"},
		{"ACGT", ">new\n------AC-T", "A C T"},
	} {
		p, _ := profile.Build(profile.Family{Rows: []string{c.row}})
		l := edit.NewFamily(p, "", "")
		pasted, err := series.Read(l, c.text)[0].Observed(l)
		if err != nil {
			t.Fatal(err)
		}
		if got := strings.Join(pasted.Marked(l).Sequences[0], " "); got != c.want {
			t.Errorf("%q is pasted as %q, want %q", c.text, got, c.want)
		}
		if got := strings.Join(edit.SetSequence(l, 0, c.text).Sequences[0], " "); c.text[0] != '>' && got != c.want {
			t.Errorf("%q is typed as %q, want %q", c.text, got, c.want)
		}
	}
}
