package unit

import (
	"archive/zip"
	"bytes"
	"encoding/json"
	"fmt"
	"strings"
	"testing"

	"hmmlab/hmmcore/lesson"
	"hmmlab/internal/exercise"
	"hmmlab/internal/sheet"
)

func parse[T any](t testing.TB, text string) (value T) {
	t.Helper()
	if err := json.Unmarshal([]byte(text), &value); err != nil {
		t.Fatalf("%v in %s", err, text)
	}
	return value
}

// example returns a built-in lesson, with other settings if any are given.
func example(t testing.TB, name, settings string) *lesson.Lesson {
	t.Helper()
	l, err := lesson.Example(name)
	if err != nil {
		t.Fatal(err)
	}
	if settings != "" {
		l.Exercise = parse[*lesson.Exercise](t, settings)
	}
	return l
}

// handIn returns a student's copy, with every answer right for the numbers in it.
func handIn(t testing.TB, teachers *lesson.Lesson, id string) *lesson.Lesson {
	t.Helper()
	e, err := exercise.New(teachers, id)
	if err != nil {
		t.Fatal(err)
	}
	l := *teachers
	l.Student, l.Answers = lesson.Entry(id), nil
	for _, table := range e.Tables {
		for s := range table.Spots() {
			l.Answers = s.With(l.Answers, lesson.Entry(e.Key(s, 4)))
		}
	}
	return &l
}

func newClass(t testing.TB, l *lesson.Lesson) *Class {
	t.Helper()
	return classOf(t, Of(l).Unit)
}

// collect returns a line for each hand-in that a file adds.
func collect(c *Class, data []byte) string {
	var lines []string
	for h := range c.Collect("file", data) {
		if h.Result != nil {
			lines = append(lines, fmt.Sprintf("%s %v/%v", h.Student, h.Score, h.OutOf))
		} else {
			lines = append(lines, h.Error)
		}
	}
	return strings.Join(lines, "\n")
}

// zipped makes an archive of names and contents in turn.
func zipped(t testing.TB, files ...string) []byte {
	var b bytes.Buffer
	w := zip.NewWriter(&b)
	for k := 0; k < len(files); k += 2 {
		f, err := w.Create(files[k])
		if err == nil {
			_, err = f.Write([]byte(files[k+1]))
		}
		if err != nil {
			t.Fatal(err)
		}
	}
	if err := w.Close(); err != nil {
		t.Fatal(err)
	}
	return b.Bytes()
}

func TestCollect(t *testing.T) {
	l := example(t, "exercise-forward", "")
	file := func(id string) []byte { return handIn(t, l, id).File() }
	link := func(id string) string { return "https://example.org/#lesson=" + handIn(t, l, id).Pack() }
	tampered, lenient, round := example(t, "exercise-forward", ""), handIn(t, l, "lax"), example(t, "exercise-forward", "")
	tampered.Start, round.Exercise.Round = []lesson.Number{"0.5", "0.5"}, 1
	lenient.Exercise = parse[*lesson.Exercise](t, `{"id": "forward", "tables": ["likelihood", "forward"], "tolerance": 1, "given": [{"table": "forward"}]}`)
	lenient.Answers = lesson.Answers{exercise.Likelihood: {{"0.04"}}}
	c := newClass(t, l)
	for _, test := range []struct {
		name string
		data []byte
		want string
	}{
		{"file", file("ann"), "ann 7/7"},
		{"another attempt", file(" ANN"), "ANN 7/7"},
		{"tampered tables", handIn(t, tampered, "tam").File(), "tam 5/7"},
		{"tampered settings", lenient.File(), "lax 0/7"},
		{"own numbers", func() []byte {
			l := handIn(t, example(t, "exercise-forward", ""), "bo")
			l.Exercise.Personal = true
			return l.File()
		}(), "it is for another problem set: it has the student’s own numbers"},
		{"other exercise", handIn(t, example(t, "exercise-viterbi", ""), "bo").File(), "it is for another problem set"},
		{"a refusal does not use up the ID", file("bo"), "bo 7/7"},
		{"practice round", handIn(t, round, "cy").File(), "it is a practice round"},
		{"no ID", file(""), "it has no student ID"},
		{"lesson", example(t, "mood", "").File(), "it is a lesson"},
		{"cut file", file("cy")[:200], "it is damaged"},
		{"empty file", nil, "it is damaged"},
		{"cut link", []byte(link("cy")[:200]), "it is damaged: the link was cut short"},
		{"link in a mail", []byte("PK here, my link is\n" + link("di") + "\n\nThanks"), "di 7/7"},
		{"link in HTML", []byte(`<p><a href="` + link("ed") + `">` + link("ed")[:60] + `...</a></p>`), "ed 7/7"},
		{"list of links", []byte(link("flo") + "\n" + link("gus") + "\n"), "flo 7/7\ngus 7/7"},
		{"zip", zipped(t, "a/", "", "a/1.json", string(file("hal")), "__MACOSX/a/._1.json", "x", ".DS_Store", "x", "b/text.html", link("ivy"), "c.pdf", "%PDF"), "hal 7/7\nivy 7/7\nit is a PDF"},
		{"link in a PDF", []byte("%PDF-1.4\n<< /URI (" + link("jo") + ") >>"), "jo 7/7"},
		{"empty zip", zipped(t), "it is an empty zip"},
		{"cut zip", zipped(t, "a", "b")[:40], "it is a damaged zip"},
		{"huge file in a zip", zipped(t, "a", strings.Repeat(" ", lesson.MaxBytes+1)), "it is larger than the limit"},
	} {
		if got := collect(c, test.data); !strings.HasPrefix(got, test.want) || strings.Count(got, "\n") != strings.Count(test.want, "\n") {
			t.Errorf("%s: got %q, want %q", test.name, got, test.want)
		}
	}
	if h := c.HandIns()[1]; h.Result != nil || !strings.HasPrefix(h.Error, "it is a duplicate") {
		t.Errorf("the second of two attempts with no time: %+v", h)
	}
}

func TestPersonalNumbersAreDrawnAgain(t *testing.T) {
	l := example(t, "exercise-forward", `{"tables": ["forward"], "personal": true}`)
	c, own := newClass(t, l), handIn(t, l, "ann")
	copied := *own
	copied.Student = "bo"
	if a, b := collect(c, own.File()), collect(c, copied.File()); a != "ann 6/6" || b == "bo 6/6" {
		t.Errorf("%s, and the copy %s", a, b)
	}
}

func TestClassSummary(t *testing.T) {
	l := example(t, "exercise-forward", "")
	c := newClass(t, l)
	key := question(t, c.Unit.For(""), 0, nil).Key
	spot := exercise.Spot{Table: key.Table(exercise.Forward), Row: 1, Col: 1}
	for id, entry := range map[string]lesson.Entry{"=SUM(A1)": "0.064", "ann": "0.064", "bo": "0.138", "cy": "0.069"} {
		h := handIn(t, l, id)
		h.Answers = spot.With(h.Answers, entry)
		collect(c, h.File())
	}
	if got := fmt.Sprint(c.Cohorts(0)[0].Verdicts(spot)[exercise.Wrong], c.Commonest("")); got != "3 [{max-for-sum 2} {no-emission 1}]" {
		t.Error(got)
	}
	if csv := string(sheet.CSV(c.Gradebook())); !strings.Contains(csv, "\n'=SUM(A1),6,7,85.7,max-for-sum,file\r\nann,") {
		t.Error(csv)
	}
}

func TestStoryHeatMapCountsByName(t *testing.T) {
	l := example(t, "exercise-story", "")
	c := newClass(t, l)
	for id, answers := range map[lesson.Entry]string{ // both are wrong only in Emission Rainy happy
		"s1": `{"states": [["Sunny", "Rainy"]], "symbols": [["happy", "grumpy"]], "emission": [["0.9", "0.1"], ["0.5", "0.7"]]}`,
		"s2": `{"states": [["Rainy", "Sunny"]], "symbols": [["grumpy", "happy"]], "emission": [["0.7", "0.5"], ["0.1", "0.9"]]}`,
	} {
		l.Student, l.Answers = id, parse[lesson.Answers](t, answers)
		collect(c, l.File())
	}
	key := question(t, c.Unit.For(""), 0, nil).Key
	for spot := range key.Table("emission").Spots() {
		want := map[string]int{"Emission Rainy happy": 2}[key.Label(spot)]
		if got := c.Cohorts(0)[0].Verdicts(spot)[exercise.Wrong]; got != want {
			t.Errorf("%s: %d wrong, want %d", key.Label(spot), got, want)
		}
	}
}

func BenchmarkClass(b *testing.B) {
	for _, kind := range []string{"plain", "personal"} {
		for _, students := range []int{300, 3000} {
			b.Run(fmt.Sprint(kind, "/", students), func(b *testing.B) {
				l := example(b, "exercise-forward", "")
				l.Exercise.Personal = kind == "personal"
				files := make([][]byte, students)
				for k := range files {
					h := handIn(b, l, fmt.Sprint("s", k))
					h.Answers[exercise.Forward][1][1] = "0.064"
					files[k] = h.File()
				}
				for b.Loop() {
					c := newClass(b, l)
					for _, file := range files {
						collect(c, file)
					}
					if len(c.Gradebook()) != students+1 {
						b.Fatal("some were not marked")
					}
				}
			})
		}
	}
}

func FuzzCollect(f *testing.F) {
	l := example(f, "exercise-viterbi", "")
	work := handIn(f, l, "ann")
	f.Add(work.File())
	f.Add([]byte("<a href='x#lesson=" + work.Pack() + "'>"))
	f.Add(zipped(f, "ann.json", string(work.File())))
	f.Fuzz(func(t *testing.T, data []byte) {
		c := newClass(t, l)
		collect(c, data)
		for _, h := range c.HandIns() {
			if (h.Result == nil) == (h.Error == "") || h.Result != nil && (h.Score < 0 || h.Score > h.OutOf) {
				t.Errorf("%+v", h)
			}
		}
	})
}
