package handout

import (
	"encoding/xml"
	"os"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"

	"hmmlab/app/internal/draw/notation"
	"hmmlab/hmmcore/lesson"
	"hmmlab/internal/exercise"
	"hmmlab/internal/unit"
)

var book = notation.DefaultStyle.Book

func problemSet(t *testing.T) *unit.Unit {
	t.Helper()
	data, err := os.ReadFile("testdata/unit.json")
	if err != nil {
		t.Fatal(err)
	}
	d, warnings, err := unit.Read(data)
	if err != nil || warnings != nil {
		t.Fatal(err, warnings)
	}
	return d.Unit
}

// sectionOf returns the HTML of one question.
func sectionOf(page, id string) string {
	_, after, _ := strings.Cut(page, "<h2>Question "+id+" ")
	section, _, _ := strings.Cut(after, "</section>")
	return section
}

func TestWorksheetCoversAUnit(t *testing.T) {
	u := problemSet(t)
	blank, key := Worksheet(u, book, linkOnly, false).HTML(), Worksheet(u, book, linkOnly, true).HTML()
	for _, c := range []struct{ id, both, keyOnly string }{
		{"1a", "0.32", "0.0404"},
		{"1b", "Answer to 6 decimal places.", "0.028562"},
		{"2a", "cats/N  nap/V", "0.75"},
		{"2b", "Use your answer to question 2a", "0.45"}, // a given cell: 3/4 × 3/5
		{"3", "<b>C.</b>", "✓"},
		{"3", "Choose all that apply.", "It is the condition."},
		{"4", "(0.5 points)", "1048576"},
		{"5", "Why", "marked by the teacher"},
	} {
		ours, theirs := strings.ReplaceAll(sectionOf(key, c.id), ",", ""), sectionOf(blank, c.id)
		if !strings.Contains(theirs, c.both) || !strings.Contains(ours, c.keyOnly) || strings.Contains(theirs, c.keyOnly) {
			t.Errorf("%+v:\n%s\n%s", c, theirs, ours)
		}
	}
	for text, want := range map[string]int{
		"<caption>Transition": 3, "The view at algorithm=forward": 1, `class="ruled"`: 5, "cannot be set": 0,
	} {
		if got := strings.Count(blank, text); got != want {
			t.Errorf("the worksheet has %q %d times, want %d", text, got, want)
		}
	}
	golden(t, "unit.tex", Worksheet(u, book, linkOnly, false).LaTeX())
}

func TestWorksheetHasTheStudentsNumbers(t *testing.T) {
	u := problemSet(t)
	u.Personal, u.Student = true, "s1"
	q, _ := u.For("s1").Question(u.Find("1a"), nil)
	want := q.Key.Key(q.Key.Asked()[0], 4)
	if got := sectionOf(Worksheet(u, book, linkOnly, true).HTML(), "1a"); want == "0.0404" || !strings.Contains(got, ">"+want+"<") {
		t.Errorf("no %s in %s", want, got)
	}
}

func TestInstructionsSuitEachKind(t *testing.T) {
	u := problemSet(t)
	for id, want := range map[string]string{
		"3": "Choose all that apply.", "5": "Answer in a few sentences.",
		"4": "Give the number. Decimals, fractions and products such as 0.5*0.3 are all fine. Answer exactly.",
	} {
		if q, _ := u.For("").Question(u.Find(id), nil); Instructions(q.Key) != want {
			t.Errorf("%s says %q, want %q", id, Instructions(q.Key), want)
		}
	}
}

type imported struct {
	Type     string  `xml:"type,attr"`
	Category string  `xml:"category>text"`
	Name     string  `xml:"name>text"`
	Text     string  `xml:"questiontext>text"`
	Feedback string  `xml:"generalfeedback>text"`
	Grade    float64 `xml:"defaultgrade"`
	Answers  []struct {
		Fraction float64 `xml:"fraction,attr"`
	} `xml:"answer"`
}

func importUnit(t *testing.T, u *unit.Unit, count int) (questions []imported, kinds string) {
	t.Helper()
	var quiz struct {
		Questions []imported `xml:"question"`
	}
	if err := xml.Unmarshal(Moodle(Variants(u, count), book, linkOnly), &quiz); err != nil {
		t.Fatal(err)
	}
	for _, q := range quiz.Questions {
		kinds += " " + q.Type
	}
	return quiz.Questions, kinds[1:]
}

func TestMoodleKeepsAStudentsNumbersTogether(t *testing.T) {
	all, kinds := importUnit(t, problemSet(t), 2)
	want := "category description description category cloze cloze category cloze cloze category cloze cloze essay"
	if kinds != want {
		t.Fatalf("got %s", kinds)
	}
	first, second := readCloze(t, all[4].Text), readCloze(t, all[5].Text)
	if len(first) != 4 || first[0].right[0] != "0.0404:0.000404" || first[3].right[0] != "0.028562:5e-07" ||
		second[0].right[0] == first[0].right[0] || second[3].right[0] == first[3].right[0] {
		t.Errorf("the variants are %v and %v", first, second)
	}
	if !strings.HasPrefix(all[3].Category, all[0].Category+"/") || all[9].Category != all[0].Category {
		t.Errorf("the categories are %q, %q and %q", all[0].Category, all[3].Category, all[9].Category)
	}
	number, essay := readCloze(t, all[11].Text), all[12]
	if number[0].right[0] != "1048576:0" || essay.Grade != 4 || strings.Contains(essay.Text, "<table") {
		t.Errorf("the number is %v, and the essay %+v", number, essay)
	}
}

func TestMoodleWeighsFieldsByPoints(t *testing.T) {
	all, _ := importUnit(t, problemSet(t), 2)
	var weights []int
	for _, found := range regexp.MustCompile(`\{(\d+):`).FindAllStringSubmatch(all[4].Text, -1) {
		weight, _ := strconv.Atoi(found[1])
		weights = append(weights, weight)
	}
	// Three cells share 2 points, and the fourth has 1.
	if !slices.Equal(weights, []int{2, 2, 2, 3}) || !strings.Contains(all[4].Name, "set its mark to 3") {
		t.Errorf("%q has weights %v", all[4].Name, weights)
	}
}

func TestAllThatApplyIsAllOrNothingInMoodle(t *testing.T) {
	export := func(options int, right []int, several bool) imported {
		ask := &unit.Ask{}
		ask.Choices, ask.Comments = slices.Repeat([]string{"{x}"}, options), []string{"Not this."}
		ask.Right, ask.Several = right, several
		all, _ := importUnit(t, &unit.Unit{Items: []unit.Item{{ID: "1", Points: "2", Ask: ask}}}, 1)
		return all[1]
	}
	if q := export(3, []int{1}, false); q.Type != "multichoice" || q.Grade != 2 || q.Answers[0].Fraction != 0 || q.Answers[1].Fraction != 100 {
		t.Errorf("one of three is %+v", q)
	}
	for _, c := range []struct {
		options     int
		right       []int
		field, want string
	}{
		{3, []int{2, 0}, "A|B|C|A, B|A, C|B, C|A, B, C", "A, C"},
		{2, []int{1}, "A|B|A, B", "B"},
	} {
		q := export(c.options, c.right, true)
		if q.Type != "cloze" || !strings.Contains(q.Text, "{2:") || !strings.Contains(q.Feedback, "Not this.") || strings.Contains(q.Text, "✓") {
			t.Fatalf("%v of %d is %+v", c.right, c.options, q)
		}
		if f := readCloze(t, q.Text); len(f) != 1 || strings.Join(f[0].choices, "|") != c.field || strings.Join(f[0].right, "|") != c.want {
			t.Errorf("%v of %d has %q", c.right, c.options, f)
		}
	}
	box := readCloze(t, export(7, []int{6, 0, 3}, true).Text)[0]
	for typed, want := range map[string]bool{
		"A, D, G": true, "adg": true, "a,d, g": true, "A ; D ; G.": true,
		"A, D": false, "A, B, D, G": false, "A and G": false, "*": false,
	} {
		if box.accepts(typed) != want {
			t.Errorf("%q should be %v in %q", typed, want, box)
		}
	}
	if other := readCloze(t, export(7, []int{0, 1, 2, 3, 4, 5, 6}, true).Text)[0]; other.width() != box.width() || box.right[0] != "A, D, G" {
		t.Errorf("the width of %q tells it from %q, or a review shows a pattern as its key", box, other)
	}
}

func TestAnEssayHasTheNumbersOfTheStudentsVariant(t *testing.T) {
	const wording = "Why is the start {Start Hot} here?"
	for name, reword := range map[string]func(u *unit.Unit, essay *unit.Item){
		"in its wording": func(_ *unit.Unit, essay *unit.Item) { essay.Text = wording },
		"in its own stem": func(u *unit.Unit, essay *unit.Item) {
			essay.ID, essay.Model = "5a", ""
			u.Items = slices.Insert(u.Items, len(u.Items)-1, unit.Item{ID: "5", Stem: true, Model: "ice", Text: wording})
		},
	} {
		u := problemSet(t)
		reword(u, &u.Items[u.Find("5")])
		all, _ := importUnit(t, u, 2)
		for k, variant := range Variants(u, 2) {
			if want := exercise.Fill(wording, variant.For("").Model("ice")); !strings.Contains(all[4+k].Text, want) {
				t.Errorf("%s: variant %d lacks %q", name, k+1, want)
			}
		}
		if essay := all[len(all)-1]; strings.Contains(essay.Text, "80%") || !strings.Contains(essay.Text, "question 1a") {
			t.Errorf("%s: the essay is %s", name, essay.Text)
		}
		if all, _ = importUnit(t, u, 1); !strings.Contains(all[len(all)-1].Text, "80% here") {
			t.Errorf("%s: with no variants the essay is %s", name, all[len(all)-1].Text)
		}
	}
}

func TestATypedKeyPinsItsModel(t *testing.T) {
	u := problemSet(t)
	u.Items[u.Find("4")].Model = "ice"
	if second := Worksheet(Variants(u, 2)[1], book, linkOnly, true).HTML(); !strings.Contains(sectionOf(second, "1a"), "0.0404") {
		t.Errorf("the second variant has other numbers: %s", sectionOf(second, "1a"))
	}
}

func TestAColumnWithNoHeadingHasNoEmptyRow(t *testing.T) {
	l, _ := lesson.Example("well-ill-dead")
	d := Worksheet(asking(l, lesson.Exercise{Tables: []lesson.TableName{exercise.Period}}), book, linkOnly, false)
	if strings.Contains(d.HTML(), "<tr><th></th><th></th></tr>") || strings.Contains(d.LaTeX(), "\n{} & {} \\\\") {
		t.Errorf("%s\n%s", d.HTML(), d.LaTeX())
	}
}

func TestAStemStaysOnThePageOfItsFirstPart(t *testing.T) {
	written := &unit.Ask{Exercise: lesson.Exercise{Written: true}}
	u := &unit.Unit{Items: []unit.Item{{ID: "1", Stem: true, Text: "A link fails."}, {ID: "1a", Ask: written}, {ID: "1b", Ask: written}}}
	pieces := strings.Split(Worksheet(u, book, linkOnly, false).LaTeX(), `\filbreak`)
	if len(pieces) != 3 || strings.Count(pieces[1], "A link fails.") != 1 || !strings.Contains(pieces[1], "Question 1a") {
		t.Errorf("a page may end after any of %q", pieces)
	}
}
