package handout

import (
	"encoding/xml"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"
	"unicode/utf8"

	"hmmlab/hmmcore/lesson"
	"hmmlab/internal/exercise"
)

// withZeros is a Viterbi exercise in which state B is impossible throughout.
func withZeros(logs string) *lesson.Lesson {
	return &lesson.Lesson{
		States: lesson.Names{"A", "B"}, Symbols: lesson.Names{"x", "y"}, Sequences: []lesson.Sequence{{"x", "x"}},
		Start:      []lesson.Number{"1/3", "2/3"},
		Transition: [][]lesson.Number{{"1/7", "6/7"}, {"1/2", "1/2"}},
		Emission:   [][]lesson.Number{{"1e-100", "1"}, {"0", "1"}},
		Exercise:   &lesson.Exercise{Logs: logs, Tables: []lesson.TableName{exercise.Viterbi, exercise.Pointers}},
	}
}

// width is the size that Moodle gives a box: that of its longest answer, with numbers stored as floats.
func (f field) width() (widest int) {
	for _, choice := range f.choices {
		if f.kind == "NUMERICAL" {
			number, _, _ := strings.Cut(choice, ":")
			x, _ := strconv.ParseFloat(number, 64)
			choice = strconv.FormatFloat(x, 'G', 14, 64)
		}
		widest = max(widest, utf8.RuneCountInString(choice))
	}
	return widest
}

// accepts marks a short answer by the first choice that fits it, in either case. A * stands for any text.
func (f field) accepts(typed string) bool {
	for _, choice := range f.choices {
		if regexp.MustCompile("(?i)^" + strings.ReplaceAll(regexp.QuoteMeta(choice), `\*`, ".*") + "$").MatchString(typed) {
			return slices.Contains(f.right, choice)
		}
	}
	return false
}

func TestMoodleHidesTheZeros(t *testing.T) {
	for logs, zero := range map[string]string{"": "0:0", "ln": "-inf", "log10": "-inf"} {
		_, questions := moodleOf(t, withZeros(logs), 1)
		fields := questions[0]
		if len(fields) != 6 {
			t.Fatalf("logs %q: %q, want 4 boxes and 2 pointers", logs, fields)
		}
		boxes, pointers := fields[:4], fields[4:]
		for _, box := range boxes {
			if box.width() != boxes[0].width() || slices.Contains(box.right, box.choices[len(box.choices)-1]) {
				t.Errorf("logs %q: %q stands out from %q, or rewards its filler", logs, box, boxes[0])
			}
		}
		if boxes[3].right[0] != zero {
			t.Errorf("logs %q: a zero wants %q", logs, boxes[3].right)
		}
		for k, right := range []string{"A", "–"} {
			offersAll := slices.Equal(pointers[k].choices, []string{"A", "B", "–"})
			if !offersAll || !slices.Equal(pointers[k].right, []string{right}) {
				t.Errorf("logs %q: pointer %q, want %s", logs, pointers[k], right)
			}
		}
	}
}

func TestMoodlePadsCellsAndAsksForDecimals(t *testing.T) {
	for _, logs := range []string{"", "ln"} {
		file, _ := moodleOf(t, withZeros(logs), 1)
		cells := strings.Count(file, "</td>") + strings.Count(file, "</th>")
		if padded := strings.Count(file, "padding:"); cells == 0 || padded != cells {
			t.Errorf("logs %q: %d of %d cells are padded", logs, padded, cells)
		}
		if held := strings.Count(file, "width:7em"); held != 4 {
			t.Errorf("logs %q: %d boxes of the table are held to a width", logs, held)
		}
		if strings.Contains(file, "nowrap") {
			t.Errorf("logs %q: a long caption would push its table's boxes out of view", logs)
		}
		above, _, _ := strings.Cut(file, ":NUMERICAL:")
		if !strings.Contains(above, "A fraction") || !strings.Contains(above, "a decimal comma is marked wrong") {
			t.Errorf("logs %q: no word of fractions and commas above the first box", logs)
		}
	}
}

// importedNames returns the category's path and the question's name as Moodle
// keeps them: split at single slashes, and with tags stripped.
func importedNames(t *testing.T, l *lesson.Lesson) (path []string, name string) {
	t.Helper()
	file, _ := moodleOf(t, l, 1)
	var quiz struct {
		Category string `xml:"question>category>text"`
		Name     string `xml:"question>name>text"`
	}
	if err := xml.Unmarshal([]byte(file), &quiz); err != nil {
		t.Fatal(err)
	}
	tag := regexp.MustCompile(`<[^>]*>?`)
	for _, part := range regexp.MustCompile(`(?:[^/]|//+)+`).FindAllString(quiz.Category, -1) {
		path = append(path, tag.ReplaceAllString(strings.TrimSpace(strings.ReplaceAll(part, "//", "/")), ""))
	}
	return path, tag.ReplaceAllString(quiz.Name, "")
}

func TestMoodleKeepsTitles(t *testing.T) {
	kept := map[string]string{"a<b and c>d": "a＜b and c＞d", "/x/ or //y/": "/x/ or //y/", "<s": "＜s"}
	for title, want := range kept {
		l := withZeros("")
		l.Title = title
		path, name := importedNames(t, l)
		if len(path) != 3 || !strings.HasPrefix(path[2], want+" (") || name != want {
			t.Errorf("%q becomes %q in %q", title, name, path)
		}
	}
}

func TestMoodleGivesEachExerciseItsCategory(t *testing.T) {
	categoryOf := func(change func(*lesson.Lesson)) string {
		l := withZeros("")
		l.Title = strings.Repeat("Week 3 ", 50)
		change(l)
		path, _ := importedNames(t, l)
		return path[2]
	}
	original := categoryOf(func(*lesson.Lesson) {})
	answered := categoryOf(func(l *lesson.Lesson) { l.Student = "ann" })
	if answered != original || len(original) > 255 {
		t.Errorf("the same exercise is in %q and %q", original, answered)
	}
	for what, change := range map[string]func(*lesson.Lesson){
		"ID":       func(l *lesson.Lesson) { l.Exercise.ID = "other" },
		"numbers":  func(l *lesson.Lesson) { l.Start[0], l.Start[1] = l.Start[1], l.Start[0] },
		"question": func(l *lesson.Lesson) { l.Exercise.Tables = l.Exercise.Tables[:1] },
	} {
		if categoryOf(change) == original {
			t.Errorf("an exercise that differs in its %s shares the category", what)
		}
	}
}

func TestAChainsStructureAndEndlessTimesAreFieldsInMoodle(t *testing.T) {
	l, err := lesson.Example("well-ill-dead")
	if err != nil {
		t.Fatal(err)
	}
	l.Exercise = &lesson.Exercise{Tables: []lesson.TableName{exercise.Classes, exercise.Closed,
		exercise.Period, exercise.Stays}}
	e, err := exercise.New(l, "")
	if err != nil {
		t.Fatal(err)
	}
	for k, want := range map[int]string{
		0:  "MULTICHOICE:%0%in a class of its own~=in a class with Ill~%0%in a class with Dead",
		2:  "MULTICHOICE:=in a class of its own~%0%in a class with Well~%0%in a class with Ill",
		3:  "MULTICHOICE:%0%yes~=no",
		6:  "NUMERICAL:=1:0~",
		11: "SHORTANSWER:=inf~",
	} {
		if got := clozeField(e, e.Asked()[k]); !strings.HasPrefix(got, want) {
			t.Errorf("%s: %s", e.Label(e.Asked()[k]), got)
		}
	}
}
