package main

import (
	"math"
	"strings"
	"testing"
)

func TestUnequalAnswersAreNeverWithinTolerance(t *testing.T) {
	want := answer{Numbers: []float64{-100, 0}}
	if d := difference(want, want); d != 0 {
		t.Errorf("an answer differs from itself by %v", d)
	}
	for _, numbers := range [][]float64{nil, {-100}, {-101, 0}, {-100, 1e-9}, {math.NaN(), 0}} {
		if d := difference(answer{Numbers: numbers}, want); d <= 1e-6 {
			t.Errorf("%v differs from %v by only %v", numbers, want.Numbers, d)
		}
	}
}

func TestANearMissReadsAsAMiss(t *testing.T) {
	for ratio, want := range map[float64]string{9.99: "9.9× | 10× **missed**", 10: "10.0× | 10× met"} {
		if got := verdict(ratio, 10); got != want {
			t.Errorf("%v: got %q, want %q", ratio, got, want)
		}
	}
}

func TestAMissingRivalNamesItsPackage(t *testing.T) {
	if _, err := nltk.version(t.TempDir()); err == nil || !strings.Contains(err.Error(), "python3-nltk") {
		t.Errorf("got %v", err)
	}
}
