package ownnumbers_test

import (
	"fmt"
	"math"
	"reflect"
	"testing"

	"hmmlab/hmmcore/lesson"
	"hmmlab/internal/ownnumbers"
)

func TestOwnLettersGoTogether(t *testing.T) {
	l, seen := pinned(t)("lettered-chain", "null"), map[string]bool{}
	for k := range 100 {
		own := ownnumbers.ForModel(l, fmt.Sprint(k))
		v, _ := own.Values()
		isRound := func(x, step float64) bool { return math.Abs(math.Remainder(x, step)) < 1e-9 }
		if !reflect.DeepEqual(own.Transition, l.Transition) || min(v["a"], v["b"], 1-v["a"]-v["b"]) < 0.04 ||
			!(math.Abs(v["p"]+v["q"]-1) <= 1e-9) || v["c"] < 50 || v["c"] > 500 || !isRound(v["a"], 0.05) || !isRound(v["c"], 10) {
			t.Fatal(v, own.Transition)
		}
		seen[fmt.Sprint(v)] = true
	}
	if len(seen) < 98 {
		t.Errorf("100 students have %d sets of values", len(seen))
	}
}

func TestOnlyWhatHasARangeAndIsToldVaries(t *testing.T) {
	l, seen := pinned(t)("lettered-coin", `{"tables": ["story"], "personal": true}`), map[lesson.Number]bool{}
	for k := range 30 {
		own := drawnFor(t, l, fmt.Sprint("s", k))
		if seen[own.Letters["p"].Value] = true; own.Letters["s"] != l.Letters["s"] || own.Letters["t"] != l.Letters["t"] {
			t.Fatal(own.Letters)
		}
	}
	if len(seen) < 15 || seen["1"] {
		t.Errorf("p was %v", seen)
	}
}

func TestUnusedLettersChangeNoDraw(t *testing.T) {
	l := pinned(t)("ice-cream", "null")
	got, want := ownnumbers.ForModel(l.At("p", 0.5), "s"), ownnumbers.ForModel(l, "s")
	if !reflect.DeepEqual(got.Transition, want.Transition) {
		t.Error(got.Transition, want.Transition)
	}
}
