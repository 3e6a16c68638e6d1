package lesson

import (
	"fmt"
	"math/rand/v2"
	"strings"
	"testing"

	"gonum.org/v1/gonum/floats/scalar"
	"gonum.org/v1/gonum/mat"
)

func lettered(t *testing.T, letters, transition string) *Lesson {
	t.Helper()
	l, warnings, err := Read([]byte(`{"format": "hmmlab/1", "states": ["A", "B", "C"], ` + letters + ` "transition": ` + transition + `}`))
	if err != nil || warnings != nil {
		t.Fatal(err, warnings)
	}
	return l
}

const inLetters = `[["a", "b", "1-a-b"], ["ab", "1-ab", 0], ["2\\alpha", 0, "1-2α"]]`

func TestLettersGiveTheNumbersOfTheModelTypedOut(t *testing.T) {
	l := lettered(t, `"letters": {"a": 0.5, "b": {"value": 0.4, "from": 0.1, "to": 0.9}, "alpha": "1/4"},`, inLetters)
	dice := rand.New(rand.NewPCG(1, 2))
	for range 50 {
		a, b, alpha := dice.Float64()/2, dice.Float64()/2, dice.Float64()/2
		reread, _, _ := Read(l.At("a", a).At("b", b).At("α", alpha).File())
		got, err := reread.Model()
		want, _ := lettered(t, "", fmt.Sprintf("[[%v, %v, %v], [%v, %v, 0], [%v, 0, %v]]", a, b, 1-a-b, a*b, 1-a*b, 2*alpha, 1-2*alpha)).Model()
		if err != nil || !mat.EqualApprox(got.Transition, want.Transition, 1e-15) {
			t.Fatal(a, b, alpha, err)
		}
	}
	for name, want := range map[string][2]float64{"a": {0, 0.6}, "b": {0.1, 0.5}, "α": {0, 0.5}} {
		from, to := l.Range(name)
		if !scalar.EqualWithinAbs(from, want[0], 1e-12) || !scalar.EqualWithinAbs(to, want[1], 1e-12) {
			t.Errorf("%s is from %v to %v, want %v", name, from, to, want)
		}
	}
}

func TestARangeThatIsNoNumberIsNamed(t *testing.T) {
	l := lettered(t, `"letters": {"a": {"value": 0.5, "from": "low", "to": 0.9}, "b": 0.4, "alpha": 0.25},`, inLetters)
	if doubts := l.Doubts(); len(doubts) != 1 || !strings.HasPrefix(doubts[0], "The range of a: “low” ") {
		t.Errorf("the doubts are %q", doubts)
	}
}
