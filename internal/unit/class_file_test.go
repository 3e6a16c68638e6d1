package unit

import (
	"fmt"
	"strings"
	"testing"
)

const numberAndWords = `{"id": "n", "points": 2, "ask": {"number": "%s"}}, {"id": "w", "points": %d, "ask": {"written": true}}`

func paperBy(t *testing.T, file, student, number string) *Paper {
	t.Helper()
	const handIn = `{"format": "hmmlab-unit/1", "id": "u", "student": %q, "answers": {"n": {"value": [[%q]]}, "w": {"text": [["Because"]]}}}`
	for p := range Papers(file, fmt.Appendf(nil, handIn, student, number)) {
		return p
	}
	t.Fatal("no paper")
	return nil
}

func classOf(t testing.TB, u *Unit, papers ...*Paper) *Class {
	t.Helper()
	c, err := NewClass(u)
	if err != nil {
		t.Fatal(err)
	}
	for _, p := range papers {
		c.Add(p)
	}
	return c
}

func TestChangesOutliveAMendedKeyAndAFile(t *testing.T) {
	const path = "Ann Lee_17_assignsubmission_file/a.json"
	u := read(t, "", fmt.Sprintf(numberAndWords, "7", 5))
	papers := []*Paper{paperBy(t, path, "ann", "8"), paperBy(t, "b.json", "bo", "9"), {File: "c.pdf", Error: "it is damaged"}}
	marked := classOf(t, u, papers...).Marked()
	ann, bo := marked[0], marked[1]
	ann.Change("w", Change{Score: new(4.0), Comment: "<b>Good</b>"})
	ann.Change("", Change{Comment: "See me"})
	bo.Change("n", Change{Score: new(0.5)})
	bo.Change("w", Change{Score: new(1.0)})
	bo.Change("w", Change{})
	if ann.Score != 4 || bo.Score != 0.5 || bo.Automatic("n").Score != 0 || !bo.Items["w"].ToMark || bo.Items["w"].Changed {
		t.Errorf("ann %+v, bo %+v", ann.Result, bo.Result)
	}

	saved, warnings, err := ReadClass(SavedClass{Unit: u, Papers: papers}.File())
	if err != nil || warnings != nil || len(saved.Unit.Items) != 2 {
		t.Fatal(err, warnings)
	}
	c := classOf(t, read(t, "", fmt.Sprintf(numberAndWords, "8", 3)), saved.Papers...)
	ann, bo = c.Marked()[0], c.Marked()[1]
	if ann.Score != 2+3 || ann.File != path || ann.Comment != "See me" || ann.Items["w"].Comment != "<b>Good</b>" {
		t.Errorf("ann, from %s: %+v", ann.File, ann.Result)
	}
	if bo.Score != 0.5 || !bo.Items["n"].Changed || c.HandIns()[2].Error != "it is damaged" {
		t.Errorf("bo %+v, and %+v", bo.Result, c.HandIns()[2])
	}
}

func TestChangesDoNotPassToALaterAttempt(t *testing.T) {
	first := paperBy(t, "HW_s1_attempt_2026-12-20-09-00-00_a.json", "s1", "1")
	first.Set("n", Change{Score: new(2.0)})
	c := classOf(t, read(t, "", fmt.Sprintf(numberAndWords, "7", 5)), first, paperBy(t, "HW_s1_attempt_2026-12-21-09-00-00_a.json", "s1", "2"))
	if marked := c.Marked(); len(marked) != 1 || marked[0].Score != 0 || !strings.Contains(c.Notes()[0], "09-00-00_a.json are not used") {
		t.Error(marked, c.Notes())
	}
}

func TestASavedClassIsNoHandIn(t *testing.T) {
	u, forged := read(t, "", fmt.Sprintf(numberAndWords, "7", 5)), paperBy(t, "a.json", "s1", "1")
	forged.Set("n", Change{Score: new(2.0)})
	c := classOf(t, u)
	for range c.Collect("a.json", SavedClass{Unit: u, Papers: []*Paper{forged}}.File()) {
	}
	if len(c.Marked()) != 0 || !strings.Contains(c.HandIns()[0].Error, "saved class") {
		t.Error(c.HandIns())
	}
}

func TestBadSavedClasses(t *testing.T) {
	start := `{"format": "hmmlab-class/1", "unit": ` + text("", `{"id": "n", "ask": {"number": "1"}}`)
	for file, want := range map[string]string{
		`{"format": "hmmlab-class/2"}`: "newer release",
		`{"format": "hmmlab-class/1"}`: "“unit”: it is missing",
		start:                          "stops in the middle",
		start + `, "handIns": [{"standing": "best"}]}`:                       "its “standing” is “best”",
		start + `, "handIns": [null]}`:                                       "hand-in 1 is empty",
		start + `, "handIns": [{"changes": {"n": {"score": -1}}}]}`:          "below 0",
		start + `, "handIns": [{"changes": {"n": {"score": []}}}]}`:          "“score” cannot hold",
		start + `, "handIns": [` + strings.Repeat("{},", MaxPapers) + `{}]}`: "limit of 10,000",
	} {
		if _, _, err := ReadClass([]byte(file)); !IsSavedClass([]byte(file)) || err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %s", err, want)
		}
	}
}
