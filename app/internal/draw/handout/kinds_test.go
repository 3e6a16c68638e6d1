package handout

import (
	"regexp"
	"strings"
	"testing"

	"hmmlab/hmmcore/lesson"
	"hmmlab/internal/exercise"
	"hmmlab/internal/unit"
)

// asking returns a unit with a view of a model, and a question on it.
func asking(l *lesson.Lesson, ask lesson.Exercise) *unit.Unit {
	question := unit.Item{ID: "1", Model: "m", Text: "Find $x$.", Ask: &unit.Ask{Exercise: ask}}
	return &unit.Unit{Models: map[string]*lesson.Lesson{"m": l}, Items: []unit.Item{{Model: "m"}, question}}
}

func TestEveryKindOfQuestionIsExported(t *testing.T) {
	tried := 0
	for _, topic := range lesson.Topics() {
		for _, name := range topic.Examples {
			l, _ := lesson.Example(name)
			for _, kind := range exercise.Calculations(l) {
				u := asking(l, lesson.Exercise{Tables: []lesson.TableName{kind.Name}})
				q, err := u.For("").Question(1, nil)
				if err != nil || len(q.Key.Asked()) > 60 {
					continue
				}
				tried++
				boxes := func(key bool) int { return strings.Count(Worksheet(u, book, linkOnly, key).HTML(), `class="blank"`) }
				want := len(q.Key.Asked())
				if kind.Name == exercise.Diagram && DrawingOf(q.Key, nil) != nil { // it has bare states instead
					want = 0
				}
				if boxes(false) != want || boxes(true) != 0 {
					t.Errorf("%s of %s has %d boxes and its key %d, want %d and 0", kind.Name, name, boxes(false), boxes(true), want)
				}
				if all, _ := importUnit(t, u, 1); len(readCloze(t, all[2].Text)) == 0 {
					t.Errorf("%s of %s has no field in Moodle", kind.Name, name)
				}
				if code := regexp.MustCompile(`\[U\+\w+\]`).FindString(Worksheet(u, book, linkOnly, true).LaTeX()); code != "" {
					t.Errorf("%s of %s would print %s in LaTeX", kind.Name, name, code)
				}
			}
		}
	}
	if tried < 100 {
		t.Errorf("only %d questions were tried", tried)
	}
}

func TestALaterPartKeepsAStorysNames(t *testing.T) {
	l, _ := lesson.Example("ice-cream")
	l.Notes = "Two kinds of day."
	u := asking(l, lesson.Exercise{Tables: []lesson.TableName{exercise.Story}})
	forward := &unit.Ask{Exercise: lesson.Exercise{Tables: []lesson.TableName{exercise.Forward}}}
	u.Items = []unit.Item{u.Items[1], {ID: "2", From: "1", Ask: forward}}
	if page := Worksheet(u, book, linkOnly, false).HTML(); strings.Contains(page, "Cold") || !strings.Contains(sectionOf(page, "2"), "state 2") {
		t.Errorf("the worksheet is %s", page)
	}
}

func TestAQueryIsOneBox(t *testing.T) {
	l, _ := lesson.Example("ice-cream")
	u := asking(l, lesson.Exercise{Query: new("P(q1=Hot | o1=3)"), Decimals: new(2)})
	blank, key := sectionOf(Worksheet(u, book, linkOnly, false).HTML(), "1"), sectionOf(Worksheet(u, book, linkOnly, true).HTML(), "1")
	all, _ := importUnit(t, u, 1)
	field := readCloze(t, all[2].Text)[0].right[0]
	// 0.32 / (0.32 + 0.02)
	if strings.Count(blank, `class="blank"`) != 1 || !strings.Contains(key, "= <b>0.9412<") || field != "0.94117647:0.005" {
		t.Errorf("the worksheet is %s, the key %s and the field %s", blank, key, field)
	}
}

func TestAMeanOrArithmeticIsOneBox(t *testing.T) {
	l, _ := lesson.Example("two-traps")
	for text, want := range map[string][2]string{
		"E(steps to {X, Z} | q0=Y)": {"2", "2:0.02"},
		"E(steps to X | q0=Y)":      {"∞", "inf"},
		"P(reach X) - 3":            {"−2.5", "-2.5:0.025"},
	} {
		u := asking(l, lesson.Exercise{Query: &text})
		key := sectionOf(Worksheet(u, book, linkOnly, true).HTML(), "1")
		all, _ := importUnit(t, u, 1)
		if field := readCloze(t, all[2].Text)[0].right[0]; !strings.Contains(key, "= <b>"+want[0]+"<") || field != want[1] {
			t.Errorf("%s: the key is %s and the field %s", text, key, field)
		}
	}
}

func TestWordingLeavesTheStudentAllThatTheyNeed(t *testing.T) {
	for _, c := range []struct {
		example string
		ask     lesson.Exercise
		want    string
	}{
		{"stiff-door", lesson.Exercise{Tables: []lesson.TableName{exercise.Filtered}}, "The actions, one for each move, are"},
		{"stiff-door", lesson.Exercise{Query: new("P(q2=Open | O)")}, "The actions, one for each move, are"},
		{"particles-by-hand", lesson.Exercise{Tables: []lesson.TableName{exercise.Moved}}, "A random number r draws"},
		{"well-ill-dead", lesson.Exercise{Tables: []lesson.TableName{exercise.Period}}, "never return has period 0"},
		{"well-ill-dead", lesson.Exercise{Tables: []lesson.TableName{exercise.Stays}}, "Write inf"},
		{"ice-cream", lesson.Exercise{Tables: []lesson.TableName{exercise.PathProbability}, Path: []string{"Hot", "Hot", "Cold"}}, "Hot → Hot → Cold"},
	} {
		l, _ := lesson.Example(c.example)
		u := asking(l, c.ask)
		all, _ := importUnit(t, u, 1)
		for _, text := range []string{all[2].Text, Worksheet(u, book, linkOnly, false).HTML()} {
			if strings.Count(text, c.want) != 1 {
				t.Errorf("%s should say %q once: %s", c.example, c.want, text)
			}
		}
	}
}
