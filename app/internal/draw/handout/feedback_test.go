package handout

import (
	"os"
	"path/filepath"
	"strings"
	"testing"

	"hmmlab/app/internal/draw/notation"
	"hmmlab/hmmcore/lesson"
	"hmmlab/internal/envelope"
	"hmmlab/internal/unit"
)

func TestFeedbackNames(t *testing.T) {
	ids := []string{"s1", "../../x", `..\x`, "x", "a.b", "a b", "a-b", "é", "e\u0301", "..", strings.Repeat("𠮷", 300)}
	ids = append(ids, fileStem("a.b"))
	var marked []unit.HandIn
	for _, id := range ids {
		marked = append(marked, unit.HandIn{Owner: unit.Person{ID: id}, File: "../" + id})
	}
	seen := map[string]bool{}
	for _, name := range FeedbackNames(marked) {
		if seen[name] || !filepath.IsLocal(name) || strings.ContainsAny(name, `/\`) || len(name) > 255 {
			t.Errorf("the name %q", name)
		}
		seen[name] = true
	}
	for file, folder := range map[string]string{
		"all.zip/Zoë Ng_12_assignsubmission_file/a.zip/b.json": "Zoë Ng_12_assignsubmission_file",
		"../Bo_7_assignsubmission_onlinetext_/onlinetext.html": "Bo_7_assignsubmission_onlinetext_",
		`..\C:Bo_7_assignsubmission_file_a.json`:               "C-Bo_7_assignsubmission_file_",
	} {
		if got := FeedbackNames([]unit.HandIn{{Owner: unit.Person{ID: "S1"}, File: file, Paper: &unit.Paper{}}})[0]; got != folder+"/s1-feedback.html" {
			t.Errorf("%s: %s", file, got)
		}
	}
}

// Canvas cuts a name at its underscores, and takes the first two numbers for the student and their file.
func TestFeedbackNamesKeepTheNumbersThatCanvasReads(t *testing.T) {
	const file = "submissions/ngada_LATE_41_7001_week-5.json"
	h := unit.HandIn{Owner: unit.Person{ID: "link"}, File: file, Site: envelope.SenderOf(file), Paper: &unit.Paper{}}
	if got := FeedbackNames([]unit.HandIn{h})[0]; got != "ngada_41_7001_for-link-feedback.html" {
		t.Error(got)
	}
	h.Paper.GivenTo = "link"
	if got := FeedbackNames([]unit.HandIn{h})[0]; got != "link-feedback.html" {
		t.Errorf("work that was given to another goes back to its sender, as %s", got)
	}
}

func TestFeedbackKeepsTextAsText(t *testing.T) {
	const hostile = `</title><img src=x>`
	d, _, err := unit.Read([]byte(`{"format": "hmmlab-unit/1", "id": "u", "items": [
		{"id": "1", "text": "Why?", "ask": {"written": true}}, {"id": "2", "text": "?", "ask": {"number": "8"}}]}`))
	if err != nil {
		t.Fatal(err)
	}
	h := unit.HandIn{Student: hostile, Owner: unit.Person{ID: hostile}}
	h.Unit, h.Answers = d.Unit, unit.Answers{}
	sitting := d.Unit.For(hostile)
	for i, item := range d.Unit.Items {
		q, _ := sitting.Question(i, nil)
		h.Answers[item.ID] = q.Key.Asked()[0].With(nil, lesson.Entry(item.ID+hostile))
	}
	h.Result, _ = sitting.Mark(h.Answers)
	marks := h.Items["2"]
	h.Comment, marks.Comment = "whole"+hostile, "part"+hostile
	h.Items["2"] = marks
	page := string(Feedback(h, notation.Jurafsky, linkOnly))
	for _, want := range []string{"for &lt;/", "1&lt;/", "2&lt;/", "whole&lt;/", "part&lt;/", "not marked yet", "key 8"} {
		if !strings.Contains(page, want) {
			t.Errorf("no %q", want)
		}
	}
	if strings.Contains(page, "<img") {
		t.Error("a student's text became markup")
	}
}

// Every kind of question is returned, with a student's own numbers where it has them.
func TestFeedbackOnEveryExample(t *testing.T) {
	files, _ := filepath.Glob("../../../../hmmcore/lesson/examples/*/*.json")
	units, _ := filepath.Glob("../../../../internal/unit/examples/*.json")
	pages := 0
	for _, file := range append(files, units...) {
		data, _ := os.ReadFile(file)
		d, _, _ := unit.Read(data)
		if d.Unit == nil {
			continue
		}
		result, err := d.Unit.For("s1").Mark(nil)
		if err != nil {
			t.Fatal(err)
		}
		page := string(Feedback(unit.HandIn{Student: "s1", Result: result, Reading: unit.Reading{Unit: d.Unit}}, notation.Jurafsky, linkOnly))
		if strings.Count(page, "Your answer</h3>") != len(result.Items) || strings.Contains(page, "NaN") {
			t.Errorf("%s: %s", file, page)
		}
		pages++
	}
	if pages == 0 {
		t.Fatal("no examples")
	}
}
