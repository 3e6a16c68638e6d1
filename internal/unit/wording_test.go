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

// personalSet has own numbers, and one model, called m.
func personalSet(t *testing.T, letters, row, items string) *Unit {
	t.Helper()
	return mustRead(t, `{"format": "hmmlab-unit/1", "id": "u", "personal": true, "items": [`+items+`],
		"models": {"m": {"format": "hmmlab/1", "states": ["A", "B"], "letters": {`+letters+`},
		"transition": [[`+row+`], [0.4, 0.6]]}}}`)
}

const rangedP = `"p": {"value": 0.3, "from": 0.1, "to": 0.9}`

func TestOwnNumbersKeepALetterThatNoCellUses(t *testing.T) {
	u := personalSet(t, `"n": 5`, "0.9, 0.1",
		`{"id": "1", "model": "m", "text": "After {n} steps", "ask": {"query": "P(q5=A | q0=A)"}}`)
	if got := u.For("s1").Wording(0); got != "After 5 steps" {
		t.Errorf("the wording is %q", got)
	}
}

func TestAStemWithNoModelQuotesThatOfItsFirstPart(t *testing.T) {
	u := personalSet(t, rangedP, `"1-p", "p"`,
		`{"id": "1", "stem": true, "text": "It is {p}"}, {"id": "1a", "model": "m", "ask": {"tables": ["diagram"]}}`)
	s := u.For("s1")
	if got, want := s.Wording(0), "It is "+string(s.Model("m").Letters["p"].Value); got != want {
		t.Errorf("the stem is %q, want %q", got, want)
	}
}

func TestAPartWithNoModelQuotesThatOfItsStem(t *testing.T) {
	u := personalSet(t, rangedP, `"1-p", "p"`, `{"id": "1", "stem": true, "text": "A chain"},
		{"id": "1a", "model": "m", "ask": {"tables": ["diagram"]}}, {"id": "1b", "text": "Why {p}?", "ask": {"written": true}},
		{"id": "2", "text": "Why {p}?", "ask": {"written": true}}`)
	s := u.For("s1")
	if got, want := s.Wording(2)+s.Wording(3), "Why "+string(s.Model("m").Letters["p"].Value)+"?Why {p}?"; got != want {
		t.Errorf("got %q, want %q", got, want)
	}
}
