package ownnumbers_test

import (
	"cmp"
	"testing"

	"hmmlab/hmmcore/lesson"
	"hmmlab/internal/ownnumbers"
)

func TestQuote(t *testing.T) {
	l := (&lesson.Lesson{}).At("p", 0.7).WithLetter("α", "1/3")
	for text, want := range map[string]string{
		"{p}, {alpha} and {α}, not {q}":                                             "0.7, 1/3 and 1/3, not {q}",
		`$p = {p}$, $2 \times {p}$, \frac{{p}}{2}`:                                  `$p = 0.7$, $2 \times 0.7$, \frac{0.7}{2}`,
		`\frac{p}{p} \frac {p} {p} \frac1{p} x^{p} x_{p} \sqrt[3]{p} \hat{p} \{p\}`: "",
	} {
		if got := ownnumbers.Quote(text, l); got != cmp.Or(want, text) {
			t.Errorf("%s became %s", text, got)
		}
	}
}
