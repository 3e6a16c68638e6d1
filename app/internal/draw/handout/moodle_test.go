package handout

import (
	"encoding/xml"
	"html"
	"math"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"

	"hmmlab/app/internal/draw/export"
	"hmmlab/app/internal/draw/notation"
	"hmmlab/hmmcore/lesson"
	"hmmlab/internal/exercise"
	"hmmlab/internal/unit"
)

// A field is a Cloze field as Moodle would import it.
type field struct {
	kind           string
	choices, right []string
}

var (
	fieldStart = regexp.MustCompile(`^\{\d+:(NUMERICAL|MULTICHOICE|SHORTANSWER):`)
	credit     = regexp.MustCompile(`^(=|%-?\d+%)`)
	numerical  = regexp.MustCompile(`^(-?\d+\.?\d*(?:e[-+]?\d+)?):(\d+\.?\d*(?:e[-+]?\d+)?)$`)
)

// readCloze follows Moodle's grammar: a choice ends at the first ~, # or } that
// is not after \, & or &amp;. Its entities are then decoded, and \} and \# unescaped.
func readCloze(t *testing.T, text string) (fields []field) {
	t.Helper()
	for at := strings.Index(text, "{"); at >= 0; at = strings.Index(text, "{") {
		start := fieldStart.FindStringSubmatch(text[at:])
		if start == nil {
			t.Fatalf("a brace starts no field: %.40s", text[at:])
		}
		f := field{kind: start[1]}
		text = text[at+len(start[0]):]
		for sign := byte('~'); sign == '~'; {
			mark := credit.FindString(text)
			text = text[len(mark):]
			end := 1
			for !strings.Contains("~#}", text[end:end+1]) || strings.Contains(`\&`, text[end-1:end]) || strings.HasSuffix(text[:end], "&amp;") {
				end++
			}
			stored := strings.NewReplacer(`\}`, "}", `\#`, "#").Replace(html.UnescapeString(text[:end]))
			if sign = text[end]; sign == '#' || strings.Contains(stored, "<") {
				t.Fatalf("a choice became feedback or markup: %.40s", text)
			}
			if f.choices = append(f.choices, html.UnescapeString(stored)); mark == "=" {
				f.right = append(f.right, html.UnescapeString(stored))
			}
			text = text[end+1:]
		}
		if f.right == nil || f.kind == "NUMERICAL" && !numerical.MatchString(f.right[0]) {
			t.Fatalf("no right answer: %+v", f)
		}
		fields = append(fields, f)
	}
	return fields
}

// moodleOf exports a lesson's first rounds, and reads the fields of each question back.
func moodleOf(t *testing.T, l *lesson.Lesson, rounds int) (file string, questions [][]field) {
	t.Helper()
	data := Moodle(Variants(unit.Of(l).Unit, rounds), notation.DefaultStyle.Book, linkOnly)
	var quiz struct {
		Questions []struct {
			Type string `xml:"type,attr"`
			Text string `xml:"questiontext>text"`
		} `xml:"question"`
	}
	if err := xml.Unmarshal(data, &quiz); err != nil || len(quiz.Questions) != rounds+1 || quiz.Questions[0].Type != "category" {
		t.Fatalf("error %v in %s", err, data)
	}
	for _, q := range quiz.Questions[1:] {
		questions = append(questions, readCloze(t, q.Text))
	}
	return string(data), questions
}

func TestMoodleKeepsAwkwardNames(t *testing.T) {
	states := lesson.Names{"a}b", "x#1", "~", "<s>", "=1", `\}`, "R&", "%50%{"}
	row := slices.Repeat([]lesson.Number{"1/8"}, len(states))
	l := &lesson.Lesson{
		Title: "A/B & <C> ]]>", Notes: "Not a field: {1:NUMERICAL:=1} {#1} \x01", States: states, Symbols: lesson.Names{"{o}"},
		Start: row, Transition: slices.Repeat([][]lesson.Number{row}, len(states)), Emission: slices.Repeat([][]lesson.Number{{"1"}}, len(states)),
		Sequences: []lesson.Sequence{{"{o}"}}, Exercise: &lesson.Exercise{Tables: []lesson.TableName{exercise.Viterbi, exercise.Path}},
	}
	file, questions := moodleOf(t, l, 1)
	golden(t, "moodle.xml", file)
	if fields := questions[0]; len(fields) != len(states)+1 || !slices.Equal(fields[len(states)].right, states) {
		t.Errorf("fields %q, want every state to tie in the last", fields)
	}
}

// Moodle's importer gets text in runs that end at each entity, and drops those that are only spaces.
func TestMoodleKeepsTheSpaceBetweenTwoTags(t *testing.T) {
	u := &unit.Unit{Items: []unit.Item{{Text: "**A.** *2* ]]> & 'x' 'y'"}}}
	file := string(Moodle([]*unit.Unit{u}, book, linkOnly))
	outside := regexp.MustCompile(`(?s)<!\[CDATA\[.*?\]\]>`).ReplaceAllString(file, "")
	if lost := regexp.MustCompile(`&\w+;\s+&\w+;`).FindString(outside); lost != "" {
		t.Errorf("Moodle would drop the space in %q", lost)
	}
	all, _ := importUnit(t, u, 1)
	if want := (export.Document{export.Wording(u.Items[0].Text)}).HTML(); all[1].Text != want {
		t.Errorf("got %s, want %s", all[1].Text, want)
	}
}

func TestMoodleToleranceIsAbsolute(t *testing.T) {
	for logs, want := range map[string][2]float64{"": {0.32, 0.0032}, "ln": {math.Log(0.32), 0.01}, "log2": {math.Log2(0.32), 0.01 / math.Ln2}} {
		l, _ := lesson.Example("exercise-forward")
		l.Exercise.Logs = logs
		_, questions := moodleOf(t, l, 1)
		for k, text := range strings.Split(questions[0][0].right[0], ":") {
			if got, _ := strconv.ParseFloat(text, 64); !(math.Abs(got/want[k]-1) <= 1e-3) {
				t.Errorf("logs %q: %s, want %v", logs, text, want[k])
			}
		}
	}
}

func TestLadderGoesToMoodleAndPaper(t *testing.T) {
	for _, topic := range lesson.Topics() {
		for _, name := range topic.Examples {
			l, _ := lesson.Example(name)
			if l.Exercise == nil {
				continue
			}
			e, _ := exercise.New(l, "")
			rounds, want := 2, e.Mark(nil).OutOf
			if e.Asks(exercise.Diagram) { // it is in a letter, and prints as bare states
				rounds, want = 1, 0
			}
			if l.Exercise.WantsFormula() {
				u := unit.Of(l).Unit
				file := string(Moodle([]*unit.Unit{u}, notation.DefaultStyle.Book, linkOnly))
				if !strings.Contains(file, `type="essay"`) || !strings.Contains(file, "mfrac") || LeftOutOfMoodle(u) == "" {
					t.Errorf("%s is no essay with its key: %s", name, file)
				}
			} else if file, questions := moodleOf(t, l, rounds); len(questions[0]) == 0 ||
				strings.Contains(file, "fractions") || strings.Contains(file, "Name the states") {
				t.Errorf("%s has no fields, or asks for what Moodle cannot take", name)
			}
			boxes := func(key bool) int {
				return strings.Count(Worksheet(unit.Of(l).Unit, notation.DefaultStyle.Book, linkOnly, key).HTML(), `class="blank"`)
			}
			if boxes(false) != want || boxes(true) != 0 {
				t.Errorf("%s has %d boxes and its key %d, want %d and 0", name, boxes(false), boxes(true), want)
			}
		}
	}
}
