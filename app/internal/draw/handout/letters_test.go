package handout

import (
	"strings"
	"testing"

	"hmmlab/hmmcore/lesson"
	"hmmlab/internal/unit"
)

func TestLettersOnPaper(t *testing.T) {
	l, _ := lesson.Example("sticky-chain")
	ask := &unit.Ask{Exercise: lesson.Exercise{Tables: []lesson.TableName{"power"}}}
	inNumbers := unit.Item{ID: "2", Model: "m", Ask: ask}
	u := &unit.Unit{ID: "u", Models: map[string]*lesson.Lesson{"m": l}, Items: []unit.Item{inNumbers}}
	quiz := string(Moodle([]*unit.Unit{u}, 0, nil))
	for _, want := range []string{"1-a = 0.3", "Here a = 0.7 and b = 0.8."} {
		if !strings.Contains(quiz, want) {
			t.Errorf("the quiz lacks %s", want)
		}
	}
	inLetters := unit.Item{ID: "1", Model: "m", Ask: &unit.Ask{Exercise: lesson.Exercise{Formula: "1-a"}}}
	u.Items = []unit.Item{inLetters, inNumbers}
	p := &paper{unit: u, sitting: u.For(""), shown: map[string]string{}}
	if first := p.model(0).HTML(); !strings.Contains(first, "1-a") || strings.Contains(first, "0.7") {
		t.Errorf("for a formula: %s", first)
	}
	if second := p.model(1).HTML(); !strings.Contains(second, "a = 0.7") {
		t.Errorf("for numbers, after it: %s", second)
	}
}

func TestVariantsDrawLettersThatHaveARange(t *testing.T) {
	l, _ := lesson.Example("sticky-chain")
	ask := &unit.Ask{Exercise: lesson.Exercise{Tables: []lesson.TableName{"power"}}}
	u := &unit.Unit{ID: "u", Models: map[string]*lesson.Lesson{"m": l}, Items: []unit.Item{{ID: "1", Model: "m", Ask: ask}}}
	seen := map[string]bool{}
	for _, variant := range Variants(u, 5) {
		seen[variant.For("").Model("m").SayValues([]string{"a", "b"})] = true
	}
	if len(seen) != 5 {
		t.Errorf("five variants have %v", seen)
	}
	l.Letters = lesson.Letters{"a": {Value: "0.7"}, "b": {Value: "0.8"}}
	if n := len(Variants(u, 5)); n != 1 {
		t.Errorf("with no range there are %d variants", n)
	}
}
