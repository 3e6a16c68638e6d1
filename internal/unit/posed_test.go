package unit

import (
	"maps"
	"slices"
	"strings"
	"testing"

	"hmmlab/hmmcore/lesson"
	"hmmlab/internal/exercise"
)

func TestAChainPosesItsStartMovesAndDiscount(t *testing.T) {
	digest := func(change func(*lesson.Lesson)) string {
		l, _ := lesson.Example("well-ill-dead")
		change(l)
		ask := &Ask{Exercise: lesson.Exercise{Tables: []lesson.TableName{exercise.PresentValue}}}
		u := &Unit{Models: map[string]*lesson.Lesson{"m": l}, Items: []Item{{ID: "1", Model: "m", Ask: ask}}}
		return u.For("").Posed()["1"]
	}
	seen := map[string]bool{}
	for k, change := range []func(*lesson.Lesson){
		func(*lesson.Lesson) {},
		func(l *lesson.Lesson) { l.Start = nil },
		func(l *lesson.Lesson) { l.Discount = "0.9" },
		func(l *lesson.Lesson) { l.MoveCost = l.Transition },
	} {
		if seen[digest(change)] {
			t.Errorf("change %d poses nothing new", k)
		}
		seen[digest(change)] = true
	}
	if !seen[digest(func(l *lesson.Lesson) { l.Discount = "1" })] {
		t.Error("a discount of 1 is not taken for none")
	}
}

// Hand-ins hold these, so they may never change.
func TestDigestsStayTheSame(t *testing.T) {
	posed := read(t, `"personal": true,`, week).For("s1").Posed()
	var got []string
	for _, id := range slices.Sorted(maps.Keys(posed)) {
		got = append(got, posed[id])
	}
	if want := "764f0620d307 266d0b8b8346 d7a7ca8d0e31 4f50c0ef9280 55cdd48fab20"; strings.Join(got, " ") != want {
		t.Error(got)
	}
}

func TestADigestFollowsTheValuesOfTheLettersInUse(t *testing.T) {
	digest := func(letter string, value lesson.Number) string {
		u := duel(t, duelQuery)
		u.Models["m"] = u.Models["m"].WithLetter(letter, value)
		return u.For("").Posed()["1"]
	}
	same := duel(t, duelQuery).For("").Posed()["1"] // a is 0.5, and no cell has z
	if digest("a", "0.7") == same || digest("a", "1/2") != same || digest("z", "1") != same {
		t.Error("the digest does not follow the values in use")
	}
}
