package handout

import (
	"strings"
	"testing"

	"hmmlab/app/internal/draw/notation"
	"hmmlab/hmmcore/lesson"
	"hmmlab/internal/unit"
)

func drawingSet(t *testing.T, change func(*lesson.Lesson)) *unit.Unit {
	t.Helper()
	l, err := lesson.Example("exercise-draw")
	if err != nil {
		t.Fatal(err)
	}
	change(l)
	return unit.Of(l).Unit
}

func TestADrawingPrintsAsBareStatesThatTellNothing(t *testing.T) {
	picture := func(u *unit.Unit, key bool) string {
		_, svg, _ := strings.Cut(Worksheet(u, book, nil, key).HTML(), "<svg")
		return svg
	}
	u := drawingSet(t, func(*lesson.Lesson) {})
	other := drawingSet(t, func(l *lesson.Lesson) {
		l.Transition = [][]lesson.Number{{"0", "0", "1"}, {"0", "1", "0"}, {"1", "0", "0"}}
		l.Positions = [][2]float64{{10, 10}, {50, 50}, {90, 90}}
	})
	if bare := picture(u, false); !strings.Contains(bare, ">Scrap<") || bare != picture(other, false) {
		t.Errorf("the worksheet lacks its states, or depends on the key: %s", bare)
	}
	if key := picture(u, true); !strings.Contains(key, ">1-p<") || !strings.Contains(key, ">4/5<") {
		t.Errorf("the key lacks its labels: %s", key)
	}
	if tex := Worksheet(u, book, nil, true).LaTeX(); !strings.Contains(tex, "pgfpicture") {
		t.Error("LaTeX leaves the drawing out")
	}
}

func TestMoodleAsksForADrawingAsATable(t *testing.T) {
	u := drawingSet(t, func(*lesson.Lesson) {})
	quiz := string(Moodle([]*unit.Unit{u}, book, nil))
	if strings.Count(quiz, "NUMERICAL") != 9 || !strings.Contains(quiz, "=0.3:0.003") ||
		!strings.Contains(quiz, "p = 0.7") {
		t.Errorf("the quiz is %s", quiz)
	}
	if note := LeftOutOfMoodle(u); !strings.Contains(note, "table of numbers") {
		t.Errorf("the teacher is told %q", note)
	}
}

// toldInAStem asks for a drawing of three arrows, with no points set.
func toldInAStem(t *testing.T) *unit.Unit {
	t.Helper()
	d, _, err := unit.Read([]byte(`{"format": "hmmlab-unit/1", "id": "u",
		"models": {"m": {"format": "hmmlab/1", "states": ["A", "B"], "transition": [[0.7, 0.3], [1, 0]]}},
		"items": [{"id": "1", "stem": true, "model": "m", "text": "It leaves A with chance {Transition A to B}."},
			{"id": "1a", "model": "m", "ask": {"tables": ["diagram"]}}]}`))
	if err != nil {
		t.Fatal(err)
	}
	return d.Unit
}

func TestAStoryThatIsToldInAStemHasVariants(t *testing.T) {
	if variants := Variants(toldInAStem(t), 3); len(variants) != 3 {
		t.Errorf("there are %d", len(variants))
	}
}

func TestAWorksheetDoesNotCountTheArrows(t *testing.T) {
	if page := Worksheet(toldInAStem(t), notation.Jurafsky, nil, false).HTML(); strings.Contains(page, "3 points") {
		t.Error("its points say that there are three")
	}
}

func TestAnEssayDoesNotQuoteAnotherVariantsStem(t *testing.T) {
	u := toldInAStem(t)
	u.Items = append(u.Items, unit.Item{ID: "1b", Text: "Why?", Ask: &unit.Ask{Exercise: lesson.Exercise{Written: true}}})
	for count, want := range map[int]string{1: "with chance 30%", 3: "goes on from question 1a"} {
		_, essay, _ := strings.Cut(string(Moodle(Variants(u, count), notation.Jurafsky, nil)), `type="essay"`)
		if !strings.Contains(essay, want) || count > 1 && strings.Contains(essay, "with chance") {
			t.Errorf("of %d variants: %s", count, essay)
		}
		if strings.Contains(essay, "Use your model of question 1a.") != (count > 1) {
			t.Errorf("of %d variants, the pointer to the stem's model is wrong: %s", count, essay)
		}
	}
}

func TestALaterPartLeavesOutWhatIsToBeDrawn(t *testing.T) {
	l, _ := lesson.Example("sticky-chain")
	ask := func(id string, table lesson.TableName) unit.Item {
		return unit.Item{ID: id, Model: "m", Ask: &unit.Ask{Exercise: lesson.Exercise{Tables: []lesson.TableName{table}}}}
	}
	u := &unit.Unit{ID: "u", Models: map[string]*lesson.Lesson{"m": l}, Items: []unit.Item{
		{ID: "1", Stem: true, Model: "m"}, ask("1a", "diagram"), ask("1b", "power"), ask("2", "power"),
	}}
	p := &paper{unit: u, sitting: u.For(""), shown: map[string]string{}}
	part := p.model(2).HTML()
	if strings.Contains(part, "1-a") || !strings.Contains(part, "draw in question 1a") ||
		!strings.Contains(part, "a = 0.7") {
		t.Errorf("the part has %s", part)
	}
	if other := p.model(3).HTML(); !strings.Contains(other, "1-a") {
		t.Errorf("another question has %s", other)
	}
	if u.Warnings(2) != nil || u.Warnings(3) == nil {
		t.Errorf("the warnings are %q and %q", u.Warnings(2), u.Warnings(3))
	}
}
