package unit

import (
	"fmt"
	"strings"
	"testing"
	"time"

	"hmmlab/hmmcore/lesson"
	"hmmlab/internal/exercise"
)

func january(day int) time.Time { return time.Date(2027, 1, day, 9, 0, 0, 0, time.UTC) }

const week = `{"id": "1", "model": "ice", "points": 6, "ask": {"tables": ["forward"]}},
	{"id": "2", "points": 1, "ask": {"choices": ["sum", "max", "mean"], "right": [1]}},
	{"id": "3", "points": 2, "ask": {"number": 8}},
	{"id": "4", "model": "tags", "points": 3, "ask": {"tables": ["counting"], "add": 1}},
	{"id": "5", "model": "tags", "from": "4", "points": 4, "ask": {"tables": ["viterbi", "path"]}}`

// edited returns the teacher's copy with some of its text replaced, and its editions as they were.
func edited(t *testing.T, u *Unit, swaps ...string) *Unit {
	t.Helper()
	plain := *u
	plain.Editions = nil
	before := string(Document{Unit: &plain}.compact())
	after := strings.NewReplacer(swaps...).Replace(before)
	d, _, err := Read([]byte(after))
	if err != nil || after == before {
		t.Fatalf("%q changed nothing, or: %v", swaps, err)
	}
	d.Unit.Editions = u.Editions
	return d.Unit
}

func given(t *testing.T, u *Unit, day int) *Unit {
	t.Helper()
	u, err := u.Give(january(day))
	if err != nil {
		t.Fatal(err)
	}
	return u
}

// perfect returns a hand-in with a key's answers, made on the students' copy.
func perfect(u *Unit) *Unit {
	const student = "s1"
	work := u.GivenOut()
	work.Student = student
	work.Answers, _ = u.For(student).FullMarks()
	return work.HandIn(january(20))
}

// marksOf marks a hand-in against a saved and reopened copy, and gives each question's mark, with a "?" where it is stale.
func marksOf(t *testing.T, teachers, handIn *Unit) (string, Reading) {
	t.Helper()
	ours, _, err := Read(Document{Unit: teachers}.File())
	if err != nil {
		t.Fatal(err)
	}
	theirs, _, _ := Read(Document{Unit: handIn}.File())
	s := ours.Unit.For("")
	reading, err := s.AsAnswered(ours.Unit, theirs)
	if err != nil {
		t.Fatal(err)
	}
	r, err := reading.Mark(s)
	if err != nil {
		t.Fatal(err)
	}
	var marks []string
	for _, item := range teachers.Questions() {
		m := r.Items[item.ID]
		if marks = append(marks, fmt.Sprint(m.Score)); m.Stale && m.ToMark && m.Score == 0 {
			marks[len(marks)-1] = "?"
		}
	}
	return strings.Join(marks, " "), reading
}

func TestAHandInIsMarkedAgainstWhatItAnswered(t *testing.T) {
	for name, c := range map[string]struct {
		swaps         []string
		with, without string // its edition
	}{
		"a row":                         {[]string{"[0.6,0.4]", "[0.1,0.9]"}, "6 1 2 3 4", "? 1 2 3 4"},
		"a row, respelled":              {[]string{"[0.6,0.4]", `["3/5","40%"]`}, "6 1 2 3 4", "6 1 2 3 4"},
		"the sequence":                  {[]string{`["3","1","3"]`, `["3","1"]`}, "6 1 2 3 4", "? 1 2 3 4"},
		"another sequence":              {[]string{`,["1"]]`, `,["2"]]`}, "6 1 2 3 4", "6 1 2 3 4"},
		"the cells":                     {[]string{`["forward"]`, `["backward"]`}, "6 1 2 3 4", "? 1 2 3 4"},
		"an option removed":             {[]string{`"sum",`, ``, `"right":[1]`, `"right":[0]`}, "6 1 2 3 4", "6 ? 2 3 4"},
		"an option's words":             {[]string{`"max"`, `"the maximum"`}, "6 1 2 3 4", "6 ? 2 3 4"},
		"the key of a choice":           {[]string{`"sum",`, ``, `"right":[1]`, `"right":[1]`}, "6 0 2 3 4", "6 ? 2 3 4"},
		"a typed key":                   {[]string{`"number":8`, `"number":9`}, "6 1 0 3 4", "6 1 0 3 4"},
		"points and a row":              {[]string{`"points":6`, `"points":12`, "[0.6,0.4]", "[0.1,0.9]"}, "12 1 2 3 4", "? 1 2 3 4"},
		"fewer cells, at a point each":  {[]string{`"points":6,`, ``, `["3","1","3"]`, `["3"]`}, "2 1 2 3 4", "? 1 2 3 4"},
		"a choice replaced by its like": {[]string{`"id":"2",`, `"id":"2","was":"x",`, `"right":[1]`, `"right":[0]`}, "6 ? 2 3 4", "6 ? 2 3 4"},
		"a number replaced by another":  {[]string{`"id":"3",`, `"id":"7","text":"Another",`}, "6 1 ? 3 4", "6 1 2 3 4"},
		"a choice renumbered by hand":   {[]string{`"id":"2"`, `"id":"2a"`}, "6 1 2 3 4", "6 1 2 3 4"},
		"a second right option":         {[]string{`"right":[1]`, `"right":[0,1]`}, "6 1 2 3 4", "6 ? 2 3 4"},
		"wording":                       {[]string{`"id":"1",`, `"id":"1","text":"Go on",`}, "6 1 2 3 4", "6 1 2 3 4"},
		"two numbers swapped":           {[]string{`"id":"1"`, `"id":"3","was":"1"`, `"id":"3"`, `"id":"1","was":"3"`}, "6 1 2 3 4", "6 1 2 3 4"},
		"renumbered by hand":            {[]string{`"id":"1"`, `"id":"1a"`, `"id":"3"`, `"id":"3a"`}, "6 1 2 3 4", "6 1 2 3 4"},
		"renumbered, and a row":         {[]string{`"id":"1"`, `"id":"9","was":"1"`, "[0.6,0.4]", "[0.1,0.9]"}, "6 1 2 3 4", "? 1 2 3 4"},
		"an earlier part":               {[]string{`"add":1`, `"add":2`}, "6 1 2 3 4", "6 1 2 ? ?"},
		"a later part":                  {[]string{`["cats","nap"]]`, `["nap"]]`}, "6 1 2 3 4", "6 1 2 ? ?"},
		"a new question":                {[]string{`{"id":"2"`, `{"id":"6","ask":{"number":1}},{"id":"2"`}, "6 ? 1 2 3 4", "6 ? 1 2 3 4"},
	} {
		for _, settings := range []string{`"homework": true,`, `"homework": true, "personal": true,`} {
			u := read(t, settings, week)
			handIn := perfect(u)
			if got, _ := marksOf(t, edited(t, given(t, u, 6), c.swaps...), handIn); got != c.with {
				t.Errorf("%s, %s with its edition: %s, want %s", name, settings, got, c.with)
			}
			if got, _ := marksOf(t, edited(t, u, c.swaps...), handIn); got != c.without {
				t.Errorf("%s, %s without: %s, want %s", name, settings, got, c.without)
			}
		}
	}
}

func TestOwnNumbersMayBeSwitchedAfterGivingOut(t *testing.T) {
	first := given(t, read(t, `"personal": true,`, week), 6)
	second := given(t, edited(t, first, `"personal":true,`, ``), 8)
	for day, u := range map[int]*Unit{6: first, 0: second} {
		got, reading := marksOf(t, second, perfect(u))
		if got != "6 1 2 3 4" || reading.Edition.IsZero() != (day == 0) || day > 0 && !reading.Edition.Equal(january(day)) {
			t.Errorf("day %d: %s, of %v", day, got, reading.Edition)
		}
	}
}

func TestAKeyThatFollowedNewNumbersSettlesOnlyRightAnswers(t *testing.T) {
	u := given(t, read(t, "", `{"id": "1", "model": "ice", "ask": {"number": 0.6}}`), 6)
	now, handIn := edited(t, u, "[0.6,0.4]", "[0.1,0.9]", `"number":0.6`, `"number":0.1`), perfect(u)
	for typed, want := range map[lesson.Entry]string{"0.6": "1", "0.1": "?", "": "0"} {
		handIn.Answers = Answers{"1": {exercise.Value: {{typed}}}}
		if got, _ := marksOf(t, now, handIn); got != want {
			t.Errorf("%q earns %s, want %s", typed, got, want)
		}
	}
}

func TestAHandInWithoutDigestsAnswersTheSetAsItStands(t *testing.T) {
	u := given(t, read(t, "", week), 6)
	handIn := perfect(u)
	handIn.Posed = nil
	now := edited(t, u, `"id":"1"`, `"id":"9","was":"1"`, `"right":[1]`, `"right":[0]`)
	if got, _ := marksOf(t, now, handIn); got != "6 0 2 3 4" {
		t.Error(got)
	}
	c := classOf(t, edited(t, u, "[0.6,0.4]", "[0.1,0.9]"), &Paper{Work: Document{Unit: handIn}.compact()})
	if notes := strings.Join(c.Notes(), " "); !strings.Contains(notes, "not recorded in 1 hand-in") {
		t.Errorf("the notes are %q", notes)
	}
}

func TestAHandInWithNoTimeFollowsRenumbering(t *testing.T) {
	u := read(t, "", week)
	handIn := perfect(u)
	handIn.Posed, handIn.SavedAt = nil, time.Time{}
	swap := []string{`"id":"2"`, `"id":"3","was":"2"`, `"id":"3"`, `"id":"2","was":"3"`}
	now := edited(t, u, swap...)
	renumberedFirst := given(t, now, 6)
	late := perfect(renumberedFirst)
	late.Posed, late.SavedAt = nil, time.Time{}
	large := read(t, "", strings.Repeat(`{"text": "`+strings.Repeat("word ", mostPresumed/500)+`"},`, 101)+week)
	large.Editions = large.PresumedEdition(january(5))
	for name, c := range map[string][2]*Unit{
		"too large to be kept twice": {given(t, edited(t, large, swap...), 6), handIn},
		"with no edition":            {now, handIn},
		"after it was given out":     {given(t, edited(t, given(t, u, 5), swap...), 6), handIn},
		"before it was given out":    {renumberedFirst, late},
	} {
		if got, _ := marksOf(t, c[0], c[1]); got != "6 1 2 3 4" {
			t.Errorf("%s: %s", name, got)
		}
	}
}

func TestAnEditionIsAddedOnlyWhenSomethingElseIsPosed(t *testing.T) {
	u := given(t, read(t, `"homework": true,`, week), 6)
	u = given(t, edited(t, u, `"number":8`, `"number":9`), 7)
	u = given(t, edited(t, u, "[0.6,0.4]", "[0.1,0.9]"), 8)
	if len(u.Editions) != 2 || !u.Editions[0].GivenAt.Equal(january(6)) || *u.Editions[0].Items[2].Ask.Number != "9" {
		t.Errorf("%s", Document{Unit: u}.File())
	}
	if file := string(Document{Unit: u.GivenOut()}.compact()); strings.Contains(file, "editions") || strings.Contains(file, "[0.6,0.4]") {
		t.Errorf("the students' copy has an earlier edition: %s", file)
	}
}
