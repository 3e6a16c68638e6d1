package edit_test

import (
	"fmt"
	"testing"

	"gonum.org/v1/gonum/floats/scalar"

	"hmmlab/app/internal/open/edit"
	"hmmlab/hmmcore"
	"hmmlab/hmmcore/lesson"
)

func chainWithRow(row ...lesson.Number) *lesson.Lesson {
	stay := []lesson.Number{"0", "0", "1"}
	return &lesson.Lesson{States: lesson.Names{"A", "B", "C"}, Transition: [][]lesson.Number{row, stay, stay}}
}

func TestWhichLettersAreOffered(t *testing.T) {
	for text, want := range map[lesson.Number]string{
		"p": "[p]", "1-p": "[p]", "alpha": "[α]", `1-\beta`: "[β]", "1-ab": "[a b]", "p_1/2": "[p1]", "kq": "[q]",
		"abc": "[]", "half": "[]", "no": "[]", "oo": "[]", "n/a": "[]", "about 0.3": "[]", "1e-3": "[]", "k": "[]", "p+": "[]",
	} {
		if got := fmt.Sprint(edit.NewLetters(chainWithRow(text, "0", "0").At("k", 0.5))); got != want {
			t.Errorf("%s: got %s, want %s", text, got, want)
		}
	}
}

func TestANewLetterKeepsItsCellsValue(t *testing.T) {
	for _, c := range []struct {
		cells []edit.Overtyped
		want  string
	}{
		{[]edit.Overtyped{{"p", 0.7}, {"1-p", 0.1}}, "p = 0.7"},
		{[]edit.Overtyped{{"1-p", 0.7}, {"0", 0}}, "p = 0.3"},
		{[]edit.Overtyped{{"1-p", 1}, {"0", 0}}, "p = 0"},
		{[]edit.Overtyped{{"p^2", 0.25}, {"q/2", 1.0 / 6}}, "p = 0.5 and q = 1/3"},
		{[]edit.Overtyped{{"a*b", 0.1}, {"b", 0.5}}, "a = 0.2 and b = 0.5"},
		{[]edit.Overtyped{{"1-2a-2b", 0.5}, {"0", 0}}, "a = 0.2 and b = 0.2"},
	} {
		l := edit.AddLetters(chainWithRow(c.cells[0].Text, c.cells[1].Text, "0"), c.cells)
		if got := l.SayValues(l.UsedLetters()); got != c.want {
			t.Errorf("%v: got %s", c.cells, got)
		}
	}
}

func TestNormalisingKeepsLetters(t *testing.T) {
	for row, want := range map[[3]lesson.Number]string{
		{"p", "0.3", "0"}:   "[p 1-p 0]",
		{"0.3", "1-p", "0"}: "[p 1-p 0]",
		{"p", "0.1", "0.3"}: "[p 0.25*(1-p) 0.75*(1-p)]",
		{"p", "p/2", "0"}:   "[p/(p+(p/2)) (p/2)/(p+(p/2)) 0]",
	} {
		l := chainWithRow(row[:]...).At("p", 0.5)
		m, _ := l.Model()
		l = edit.Normalise(l, m, m.Distribution(hmmcore.Transition, 0))
		m, err := l.At("p", 0.83).Model()
		if got := fmt.Sprint(l.Transition[0]); err != nil || got != want {
			t.Fatalf("%v became %s (%v)", row, got, err)
		}
		if sum := m.Sum(m.Distribution(hmmcore.Transition, 0)); !scalar.EqualWithinAbs(sum, 1, 1e-15) {
			t.Errorf("%s sums to %v", want, sum)
		}
	}
}

func TestPastedFormulasAreToldFromHeadings(t *testing.T) {
	l := chainWithRow("p", "1-p", "0").At("p", 0.25)
	if _, ok := edit.FormulaBlock(l, "a\tb\n0.5\t0.5"); ok {
		t.Error("headings were taken for formulas")
	}
	if b, ok := edit.FormulaBlock(l, "p\t1-p\r\n0.5\t1/2"); !ok || fmt.Sprint(b.Cells) != "[[p 1-p] [0.5 1/2]]" {
		t.Errorf("got %v", b)
	}
}

func TestHidingAChainKeepsItsLetters(t *testing.T) {
	l := chainWithRow("p", "1-p", "0").At("p", 0.25)
	if m, err := edit.Hide(l).Model(); err != nil || m.Transition.At(0, 1) != 0.75 {
		t.Errorf("hidden: %v", err)
	}
}
