package query_test

import (
	"errors"
	"math"
	"os"
	"strings"
	"testing"

	"hmmlab/hmmcore/lesson"
	"hmmlab/hmmcore/query"
)

func walk(t *testing.T) *lesson.Lesson {
	t.Helper()
	data, err := os.ReadFile("testdata/walk.json")
	if err != nil {
		t.Fatal(err)
	}
	l, _, err := lesson.Read(data)
	if err != nil {
		t.Fatal(err)
	}
	return l
}

func isNear(got, want float64) bool { return got == want || math.Abs(got/want-1) < 1e-11 }

func TestAChainWithNoStart(t *testing.T) {
	for text, want := range map[string]float64{
		"P(reach Cafe | q0=Home)":                     24.0 / 29,
		"P(reach Cafe before Shop | q0=Home)":         2.0 / 7,
		"P(reach Home | q0=Home)":                     1,
		"E(steps to {Cafe, Lost} | q0=Park)":          78.0 / 29,
		"E(visits to Shop | q0=Home)":                 66.0 / 23,
		"500*P(q2=Lost | q0=Park)":                    500.0 / 6,
		"P(q5=Cafe | q3=Shop) / P(q2=Cafe | q0=Home)": 0.25,

		"E(steps to Cafe | q0=Home)":                          math.Inf(1),
		"1/E(visits to Lost | X0=Home)":                       0,
		"1 - P(reach Lost | q0=Park)":                         0,
		"p(REACH'cafe'BEFORE{shop}|x_0=home)":                 2.0 / 7,
		"3 (P(q1=Park|q0=Home) − 1)":                          -1.8,
		"2xP(q1=Park|q0=Home)P(q1=Cafe|q0=Park)":              0.4,
		`exp(ln P(q1=Park|q0=Home))`:                          0.4,
		`\frac{P(q1=Home|q0=Home)}{P(q1=Park|q0=Home)}`:       0.5,
		"0,5*P(q1=Park|q0=Home)":                              0.2,
		"P(q8=Park | q7=Home, q9=Cafe)":                       0.6,
		"P(q1=Home | q0 in {Home, Park}, q0!=Park)":           0.2,
		"P(q900=Park | q899=Home) - P(q1=Shop | q0=Home) + 2": 2,
	} {
		if got, err := query.Evaluate(text, walk(t)); err != nil || !isNear(got, want) {
			t.Errorf("%s: got %v, %v", text, got, err)
		}
	}
	for _, text := range []string{"P(q2=Home)", "P(q0=Home | q1=Park)", "P(reach Cafe)", "E(steps to Lost | q0!=Home)"} {
		if _, err := query.Evaluate(text, walk(t)); !errors.Is(err, query.ErrNoStart) {
			t.Errorf("%s: got %v", text, err)
		}
	}
}

func TestArithmeticWithNoValue(t *testing.T) {
	for text, want := range map[string]string{
		"1/P(q1=Lost | q0=Home)":                                  "divides by zero",
		"E(steps to Cafe | q0=Home) - E(steps to Cafe | q0=Park)": "has no value",
		"2*P(q1=Home | q0=Home, q0=Park)":                         "no start",
		"2*P(q2=Home | q0=Home, q1=Lost)":                         "impossible",
		"1/2 P(q1=Home | q0=Home)":                                "two ways",
		"1,500*P(q1=Home | q0=Home)":                              "two ways",
	} {
		if _, err := query.Evaluate(text, walk(t)); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%s: got %v", text, err)
		}
	}
}

func TestARatioOfProbabilitiesThatNoFloatHolds(t *testing.T) {
	if got, err := query.Evaluate("P(o1:900="+strings.Repeat("3 ", 900)+") / (4*P(o1:900="+strings.Repeat("3 ", 900)+"))",
		example(t, "ice-cream")); err != nil || !isNear(got, 0.25) {
		t.Errorf("got %v, %v", got, err)
	}
}

func TestFaultsOfGoalsAndArithmeticHaveAPlace(t *testing.T) {
	for marked, cause := range map[string]string{
		"^100":                             "expected “P(”",
		"P(reach ^Pub)":                    "“Pub” is not one of the states",
		"P(reach ^Cafe, Shop)":             "braces",
		"P(reach ^)":                       "expected a state",
		"P(reach Cafe before ^{Cafe})":     "both sides",
		"E(steps to Cafe ^before Shop)":    "no “before”",
		"E(^q2=Cafe)":                      "“steps to” or “visits to”",
		"P(reach Cafe | ^q1=Home)":         "counts from time 0",
		"P(q1=Home) ^or P(q1=Park)":        "cannot be read",
		"2*P(q1=Home) + P(q1=Park)^ ":      "",
		"(P(q1=Home) + P(q1=Park)^":        "closing bracket",
		"^\uE0009*P(q1=Home)":              "cannot be read",
		"2*P(q1=Home) + P(q1=^Pub) + nine": "not one of the states",
	} {
		before, after, _ := strings.Cut(marked, "^")
		_, err := query.ParseExpression(before+after, walk(t), 0)
		fault, ok := errors.AsType[*query.Error](err)
		if ok != (cause != "") || ok && (fault.Position != len([]rune(before)) || !strings.Contains(fault.Cause, cause)) {
			t.Errorf("%s: got %v", marked, err)
		}
	}
	_, err := query.Evaluate("P(reach Hot)", example(t, "ice-cream"))
	if err == nil || !strings.Contains(err.Error(), "hidden") {
		t.Errorf("got %v", err)
	}
}

func TestWordsOfGoalsAndArithmetic(t *testing.T) {
	for text, want := range map[string]string{
		"P(reach {Cafe, Park} before Shop | q0=Home)": "the chance of reaching Park or Cafe before Shop, starting in Home",
		"100*E(steps to Lost | q0=Park)":              "100 × the mean number of steps to reach Lost, starting in Park",
		"P(q1=Home)/P(q1=Park)": "[the chance that the state at time 1 is Home] / " +
			"[the chance that the state at time 1 is Park]",
	} {
		if x, _ := query.ParseExpression(text, walk(t), 0); x.Words().String() != want {
			t.Errorf("%s: got %s", text, x.Words())
		}
	}
}
