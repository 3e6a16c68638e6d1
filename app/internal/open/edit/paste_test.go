package edit_test

import (
	"fmt"
	"strings"
	"testing"

	"hmmlab/hmmcore"
	"hmmlab/hmmcore/lesson"
)

var pastes = []struct {
	at         hmmcore.Param
	text, want string
}{
	{hmmcore.Param{Part: hmmcore.Transition, Row: 1, Col: 1}, "\tcold\tHOT\tsum\nCold\t.1\t.9\t1\nHot\t.3\t.7\t1", "[Hot Cold] [1 2 3] [0.8 0.2] [[.7 .3] [.9 .1]]"},
	{hmmcore.Param{Part: hmmcore.Transition}, "A B </s>\n<s> .4 .6 0\nA .1 .8 .1\nB .2 .6 .2", "[A B] [1 2 3] [.4 .6] [[.1 .8] [.2 .6]] [[0.2 0.4 0.4] [0.5 0.4 0.1]] [.1 .2]"},
	{hmmcore.Param{Part: hmmcore.Transition, Row: 1}, "1 0 0\n0 1 0\n0 0 1", "[Hot Cold S3] [1 2 3] [0.8 0.2 0] [[1 0 0] [0 1 0] [0 0 1]]"},
	{hmmcore.Param{Part: hmmcore.Emission, Row: 1, Col: 1}, ".3\t.2", "[[0.2 0.4 0.4] [0.5 .3 .2]]"},
	{hmmcore.Param{Part: hmmcore.Emission}, ",H,T\nHot,.9,.1\nCold,.5,.5", "[Hot Cold] [H T] [0.8 0.2] [[0.6 0.4] [0.5 0.5]] [[.9 .1] [.5 .5]]"},
	{hmmcore.Param{Part: hmmcore.Start}, "Cold\t.9\nHot\t.1", "[.1 .9]"},
	{hmmcore.Param{Part: hmmcore.Start}, ".5 .5\n.5 .5", "it does not fit Start"},
	{hmmcore.Param{Part: hmmcore.Transition}, "\tA\tA\nA\t1\t0\nB\t0\t1", "comes twice"},
	{hmmcore.Param{Part: hmmcore.Transition}, "\tA\tB\nA\t1\t0\nC\t0\t1", "“C” heads a row but no column"},
}

func pasted(at hmmcore.Param, text string) (*lesson.Lesson, error) {
	l, _ := lesson.Example("ice-cream")
	p := best(l, text, &at)
	return p.Lesson, p.Err
}

func TestPaste(t *testing.T) {
	for _, c := range pastes {
		l, err := pasted(c.at, c.text)
		got := fmt.Sprint(err)
		if err == nil {
			got = fmt.Sprint(l.States, l.Symbols, l.Start, l.Transition, l.Emission, l.End)
		}
		if !strings.Contains(got, c.want) {
			t.Errorf("%q\n got %s\nwant %s", c.text, got, c.want)
		}
	}
}

func FuzzPaste(f *testing.F) {
	for _, c := range pastes {
		f.Add(uint8(c.at.Part), c.text)
	}
	f.Fuzz(func(t *testing.T, part uint8, text string) {
		if l, err := pasted(hmmcore.Param{Part: hmmcore.Part(part % 4)}, text); err == nil && l.CheckShape() != nil {
			t.Fatalf("%q leaves a lesson out of shape: %v", text, l.CheckShape())
		}
	})
}
