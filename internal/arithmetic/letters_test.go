package arithmetic

import (
	"fmt"
	"math"
	"testing"

	"gonum.org/v1/gonum/floats/scalar"
)

func TestLettersHaveTheirValues(t *testing.T) {
	const a, b, e, x, alpha, p1, big = 0.3, 0.7, 0.11, 0.2, 0.45, 0.15, 10.0
	letters := Letters{"a": a, "b": b, "e": e, "x": x, "α": alpha, "p1": p1, "N": big, "n": 3}
	for text, want := range map[string]float64{
		"1-a": 1 - a, "ab": a * b, "2a b": 2 * a * b, "(1−a)/(1-ab)": (1 - a) / (1 - a*b), "a(1-b)a": a * (1 - b) * a,
		"a^2b": a * a * b, "a²": a * a, `\frac{1-a}{1-ab}`: (1 - a) / (1 - a*b), `\frac ab`: a / b, `$1-\alpha$`: 1 - alpha,
		"1-alpha": 1 - alpha, "αa": alpha * a, "p_1 + p₁ + p_{1} + p1": 4 * p1, "n/N": 0.3, "max(a, b)": b, "ln a": math.Log(a),
		"m = 1/a": 1 / a, "1-e": 1 - e, "1e-2a": a / 100, "2x": 2 * x, `a \cdot b \times 2`: 2 * a * b, "exp(-a)": math.Exp(-a),
		"2x3": 6, "a = 0.9": 0.9, "1e-1": 0.1, // as they are without letters
	} {
		n, err := letters.Read(text)
		if err != nil || len(n.Readings) != 1 || !scalar.EqualWithinAbs(n.Readings[0].Float, want, 1e-12) {
			t.Errorf("%s: %v, %v, want %v", text, n.Readings, err, want)
		}
	}
	if n, _ := letters.Read("1/2a"); len(n.Readings) != 2 {
		t.Errorf("1/2a has the readings %v", n.Readings)
	}
	for text, want := range map[string]string{
		"1-q": "has the letter q, which has no value", "1-": "is not a number", "1/(a-a)": "divides by zero", "\ue0005": "is not a number",
	} {
		if _, err := letters.Read(text); fmt.Sprint(err) != want {
			t.Errorf("%s: %v, want %s", text, err, want)
		}
	}
}

func TestTheLettersThatATextNeeds(t *testing.T) {
	for text, want := range map[string]string{
		"1-p": "[p]", `\beta(1-\alpha)\beta`: "[β α]", "0.5": "[]", "2x3": "[]", "p-": "[]", "e^(-λ)": "[λ]", "m = 1/p_2": "[p2]", "": "[]",
	} {
		if got := fmt.Sprint(LettersIn(text)); got != want {
			t.Errorf("%s: %s, want %s", text, got, want)
		}
	}
}
