package arithmetic

import (
	"math"
	"strings"
	"testing"

	"gonum.org/v1/gonum/floats/scalar"
)

func TestExpand(t *testing.T) {
	for _, c := range []struct {
		text string
		unit float64
		want string // factors parted by spaces, and terms by bars
	}{
		{"0.2", 0, "0.2"},
		{"P = (0.32×0.6 + 0.02×0.5) 0.2 = 0.04", 0, "0.32 0.6 0.2 | 0.02 0.5 0.2"},
		{"1/2*3/5*4×10⁻²", 0, "1/2 3/5 4*10^-2"},
		{"0.3*(1-0.4)/(0.1+0.2)", 0, "0.3 1-0.4 (0.1+0.2)"},
		{"0.6^2*50%", 0, "0.6 0.6 50%"},
		{"-1.1-0.5+ln(0.2)-(-3)", 1, "-1.1 -0.5 ln(0.2) (-3)"},
		{"log2(0.5*0.3+2^(-1-2))", math.Ln2, "0.5 0.3 | -1 -2"},
		{"max(0.1+0.2, 0.3)", 0, ""},
		{"0.1*-0.2", 0, ""},
		{"ln 1/2", 1, ""},
		{strings.Repeat("(0.1+0.2)", 40), 0, ""},
	} {
		x := Expand(c.text, Notation{LogUnit: c.unit})
		var terms []string
		sum := 0.0
		for _, term := range x.Terms {
			var factors []string
			log := 0.0
			for _, f := range term {
				factors = append(factors, x.Text[f.From:f.To])
				if f.Divides {
					f.Log = -f.Log
				}
				log += f.Log
			}
			terms, sum = append(terms, strings.Join(factors, " ")), sum+math.Exp(log)
		}
		if got := strings.Join(terms, " | "); got != c.want {
			t.Errorf("%s is %q, want %q", c.text, got, c.want)
		}
		if c.unit != 0 {
			sum = math.Log(sum) / c.unit
		}
		if n, _ := Read(x.Text); terms != nil && !scalar.EqualWithinAbs(sum, n.Readings[0].Float, 1e-12) {
			t.Errorf("the terms of %s come to %v", c.text, sum)
		}
	}
}

func FuzzExpand(f *testing.F) {
	f.Add("max(1/2*3×10^-2; e^(-1-2)) / (0.6^2 ln 2)", true)
	f.Add("(0.1+0.2)*3/5*10^2", false)
	f.Fuzz(func(t *testing.T, text string, inLogs bool) {
		var notation Notation
		if inLogs {
			notation.LogUnit = 1
		}
		x := Expand(text, notation)
		for _, term := range x.Terms {
			for _, f := range term {
				if f.From < 0 || f.From > f.To || f.To > len(x.Text) || math.IsNaN(f.Slack) {
					t.Errorf("%q has the factor %+v", text, f)
				}
			}
		}
	})
}
