package unit

import (
	"fmt"
	"reflect"
	"strings"
	"testing"

	"hmmlab/hmmcore/lesson"
	"hmmlab/internal/diagnosis"
	"hmmlab/internal/exercise"
)

const models = `"models": {
	"ice": {"format": "hmmlab/1", "point": "The answer is 0.0286", "states": ["Hot", "Cold"], "symbols": ["1", "2", "3"], "start": [0.8, 0.2],
		"transition": [[0.6, 0.4], [0.5, 0.5]], "emission": [[0.2, 0.4, 0.4], [0.5, 0.4, 0.1]], "sequences": [["3", "1", "3"], ["1"]]},
	"tags": {"format": "hmmlab/1", "states": ["N", "V"], "symbols": ["cats", "nap"], "start": [0.5, 0.5], "transition": [[0.5, 0.5], [0.5, 0.5]],
		"emission": [[0.5, 0.5], [0.5, 0.5]], "labelled": [["cats/N", "nap/V"], ["cats/N", "nap/N", "nap/V"]], "sequences": [["cats", "nap"]]}}`

func text(settings, items string) string {
	return `{"format": "hmmlab-unit/1", "id": "u", ` + settings + models + `, "items": [` + items + `]}`
}

func mustRead(t testing.TB, file string) *Unit {
	t.Helper()
	d, warnings, err := Read([]byte(file))
	if err != nil || warnings != nil {
		t.Fatal(err, warnings)
	}
	return d.Unit
}

func read(t testing.TB, settings, items string) *Unit {
	t.Helper()
	return mustRead(t, text(settings, items))
}

func question(t *testing.T, s *Sitting, i int, answers Answers) *Question {
	t.Helper()
	q, err := s.Question(i, answers)
	if err != nil {
		t.Fatal(err)
	}
	return q
}

func TestSequences(t *testing.T) {
	for sequence, want := range map[string]string{`1`: "0.028562", `2`: "0.26", `["2"]`: "0.4", `[3]`: "0.34", `"2 2"`: "0.16"} {
		u := read(t, "", `{"id": 1, "model": "ice", "ask": {"tables": ["likelihood"], "sequence": `+sequence+`}}`)
		again, _, err := Unpack(Document{Unit: u}.Pack())
		if err != nil || !reflect.DeepEqual(again.Unit, u) {
			t.Errorf("%s came back as %+v, %v", sequence, again.Unit, err)
		}
		if key, err := u.For("").FullMarks(); err != nil || string(key["1"].At(exercise.Likelihood, 0, 0)) != want {
			t.Errorf("%s: %v, %v; want %s", sequence, key, err, want)
		}
	}
}

func TestFaultsNameTheirPlace(t *testing.T) {
	const count = `{"id": "a", "model": "tags", "ask": {"tables": ["counting"]}}`
	for items, want := range map[string]string{
		`{"text": "a"}, {"model": "rain"}`:                                                            "item 2: there is no model called “rain”",
		`{"id": "b", "was": "a", "ask": {"number": 1}},` + count:                                      "question a: an earlier question also began as “a”",
		`{"ask": {"number": 1}}`:                                                                      "item 1: a question needs an “id”",
		count + "," + count:                                                                           "question a: an earlier question has the same",
		`{"id": "a", "ask": {"right": "one"}}`:                                                        "item 1: “right” cannot hold",
		`{"id": "a", "ask": {"tables": ["forward"]}}`:                                                 "question a: “forward” needs a model",
		`{"id": "a", "points": "lots", "ask": {"number": 1}}`:                                         "question a: its points are “lots”",
		`{"id": "a", "ask": {"choices": ["x", "y"], "right": [2]}}`:                                   "the options count from 0 to 1",
		`{"id": "a", "ask": {"choices": ["x", "y"]}}`:                                                 "question a has no key",
		`{"id": "a", "model": "ice", "ask": {"tables": ["forward"], "sequence": 3}}`:                  "it asks for sequence 3",
		`{"id": "b", "from": "a", "ask": {"tables": ["forward"]}},` + count:                           "“a”, which is not an earlier question",
		`{"id": "a", "ask": {"number": 1}}, {"id": "b", "from": "a", "ask": {"tables": ["forward"]}}`: "whose answers are not a model",
		strings.Repeat(`{"text": ""},`, MaxItems) + `{}`:                                              "501 items are more than",
	} {
		d, _, err := Read([]byte(text("", items)))
		if err == nil {
			_, err = NewClass(d.Unit)
		}
		if err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%.80s: %v, want %q", items, err, want)
		}
	}
	if _, _, err := Read([]byte(`{"format": "hmmlab-unit/2", "items": 3}`)); !strings.Contains(fmt.Sprint(err), "newer release") {
		t.Error(err)
	}
	if _, warnings, _ := Read([]byte(text("", `{"txet": "a"}`))); !strings.Contains(fmt.Sprint(warnings), "“txet” is not part of item 1") {
		t.Error(warnings)
	}
}

const parts = `{"id": "a", "model": "tags", "ask": {"tables": ["counting"], "add": 1}},
	{"id": "b", "model": "tags", "from": "a", "points": 4, "ask": {"tables": ["viterbi", "path"]}}`

func TestLaterPartCarriesFromOwnModel(t *testing.T) {
	s := read(t, "", parts).For("")
	answers, _ := s.FullMarks()
	answers["a"]["start"] = [][]lesson.Entry{{"0.1", "0.9"}}
	// v₁ = 0.1·0.6 and 0.9·0.25; then from V, ×0.5·0.4 and ×0.5·0.75.
	answers["b"] = lesson.Answers{"viterbi": {{"0.06", "0.225"}, {"0.045", "0.084375"}}, "path": {{"V"}, {"V"}}}
	if r, _ := s.Mark(answers); r.Items["a"].Score != 8 || r.Items["b"].Score != 4 {
		t.Errorf("%+v", r)
	}
	answers["b"]["viterbi"][1][0] = "0.0546" // the sum, by their own numbers
	if r, _ := s.Mark(answers); r.Items["b"].Tables["viterbi"][1][0].Mistake != diagnosis.SumForMax {
		t.Errorf("%+v", r.Items["b"])
	}
	answers["a"]["start"] = [][]lesson.Entry{{"0", "0"}}
	answers["b"] = lesson.Answers{"viterbi": {{"0", "0"}, {"0", "0"}}}
	if r, _ := s.Mark(answers); r.Items["b"].Score != 0 {
		t.Errorf("zeros earn %+v", r.Items["b"])
	}
	answers["a"]["start"] = [][]lesson.Entry{{"0.75", ""}}
	if q := question(t, s, 1, answers); q.Shown != nil {
		t.Error("the later part shows a model that the student has yet to find")
	}
}

func TestOwnNumbersOutliveEdits(t *testing.T) {
	numbers := func(u *Unit, student string) string {
		ice, tags := u.For(student).Model("ice"), u.For(student).Model("tags")
		return fmt.Sprint(ice.Start, ice.Transition, ice.Emission, tags.Labelled[2:])
	}
	u, edited := read(t, `"personal": true,`, parts), read(t, `"personal": true, "title": "Mended",`, `{"text": "Another question"}`)
	// Hand-ins are marked by drawing their numbers again, so this may never change.
	const want = "[0.55 0.45] [[0.65 0.35] [0.5 0.5]] [[0.2 0.4 0.4] [0.5 0.45 0.05]] [[cats/N nap/V] [cats/N nap/V]]"
	if got := numbers(u, "s1"); got != want || numbers(edited, " S1 ") != want || numbers(u, "s2") == want {
		t.Errorf("s1 has %s", got)
	}
	if same := read(t, `"personal": true, "sameNumbers": ["ice"],`, parts); same.For("s1").Model("ice") != same.Models["ice"] {
		t.Error("a model that is to stay was drawn")
	}
	c, _ := NewClass(u)
	for _, student := range []string{"s1", "s2", "s3"} {
		work := u.GivenOut()
		work.Student = lesson.Entry(student)
		work.Answers, _ = work.For(student).FullMarks()
		for h := range c.Collect(student, Document{Unit: work.HandIn(january(9))}.File()) {
			if h.Error != "" || h.Score != 14 {
				t.Errorf("%+v", h)
			}
		}
	}
	if len(c.Marked()) != 3 {
		t.Error(c.HandIns())
	}
}

func TestHomeworkLeavesOutKeys(t *testing.T) {
	const items = `{"id": "a", "model": "ice", "ask": {"number": "4321"}}, {"id": "b", "ask": {"choices": ["x", "y"], "right": [0, 1], "comments": ["So it is"]}}`
	u := read(t, `"homework": true,`, items)
	given := u.GivenOut()
	for _, secret := range []string{"4321", "right", "So it is", "0.0286", "cats"} {
		if strings.Contains(string(Document{Unit: given}.File()), secret) || !strings.Contains(string(Document{Unit: u}.File()), secret) {
			t.Errorf("%q is in the wrong copy", secret)
		}
	}
	if !question(t, given.For(""), 1, nil).Shown.PicksSeveral() || !given.ForStudents {
		t.Error("the student's copy has lost what it asks")
	}
	if practice := read(t, "", items).GivenOut(); *practice.Items[0].Ask.Number != "4321" {
		t.Error("practice cannot be checked")
	}
	given.Student, given.Answers = "s1", Answers{"a": {"value": {{"1"}}}}
	const want = `{"format":"hmmlab-unit/1","id":"u","student":"s1","answers":{"a":{"value":[["1"]]}},` +
		`"savedAt":"2027-01-06T09:00:00Z","posed":{"a":"2a1828af51f7","b":"a161c895ba3d"}}`
	if got := string(Document{Unit: given.HandIn(january(6))}.compact()); got != want {
		t.Error(got)
	}
}

func TestOnlyWhatChangedIsSolvedAgain(t *testing.T) {
	u := read(t, `"personal": true,`, parts+`, {"id": "c", "model": "ice", "ask": {"tables": ["forward"]}}`)
	s := u.For("s1")
	before := question(t, s, 2, nil).Key
	next := *u
	next.Title, next.Answers = "Typed", Answers{"c": {}}
	if s.Follow(&next, "s1"); question(t, s, 2, next.Answers).Key != before || len(s.set) != 1 {
		t.Errorf("%d questions were solved", len(s.set))
	}
	if s.Follow(&next, "s2"); question(t, s, 2, nil).Key == before {
		t.Error("another student got the same numbers")
	}
}

func FuzzRead(f *testing.F) {
	f.Add([]byte(text(`"personal": true, "answers": {"a": {"start": [["1", "0"]]}},`, parts+`, {"id": 3, "ask": {"choices": ["a", "b"], "right": [1]}}`)))
	f.Fuzz(func(t *testing.T, data []byte) {
		d, _, err := Read(data)
		if err != nil || d.Unit == nil {
			return
		}
		if _, _, err := Read(d.File()); err != nil {
			t.Errorf("it does not open again: %v", err)
		}
		for i := range d.Unit.Items {
			d.Unit.Warnings(i)
		}
		if r, err := d.Unit.For("s1").Mark(d.Unit.Answers); err == nil && !(r.Score >= 0 && r.Score <= r.OutOf) {
			t.Errorf("%+v", r)
		}
	})
}
