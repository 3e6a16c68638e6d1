package unit

import (
	"strings"
	"testing"
)

func TestPrecisionAsAStudentReadsIt(t *testing.T) {
	for ask, want := range map[string]string{
		`"number": 8`:                    "exactly",
		`"number": "1/4"`:                "to within 1%",
		`"number": 8, "tolerance": "5%"`: "to within 5%",
		`"tables": ["viterbi"], "logs": "log2", "tolerance": "5%"`:  "to within 0.072 or to 3 figures", // 0.05 / ln 2
		`"tables": ["viterbi"], "logs": "log10", "tolerance": "5%"`: "to within 0.021 or to 3 figures",
		`"tables": ["viterbi"], "logs": "ln"`:                       "to within 0.01 or to 3 figures",
	} {
		u := read(t, `"homework": true,`, `{"id": 1, "model": "ice", "ask": {`+ask+`}}`)
		for _, u := range []*Unit{u, u.GivenOut()} {
			if got := question(t, u.For(""), 0, nil).Key.Precision(); got != want {
				t.Errorf("%s: %q, want %q", ask, got, want)
			}
		}
	}
}

func TestAnImpossibleConditionBlamesTheStartOnlyIfThatIsWhy(t *testing.T) {
	for query, want := range map[string]bool{"P(X3=B) / P(X0=B)": true, "P(X3=B | X1=B, X2=A)": false} {
		item := `{"id": 1, "model": "chain", "ask": {"query": "` + query + `"}}`
		u := mustRead(t, `{"format": "hmmlab-unit/1", `+partModels+`, "items": [`+item+`]}`)
		_, err := u.For("").Question(0, nil)
		if err == nil || strings.Contains(err.Error(), "Start row gives “B” a probability of 0") != want {
			t.Errorf("%s: %v", query, err)
		}
	}
}
