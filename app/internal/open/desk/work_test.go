package desk_test

import (
	"encoding/json"
	"fmt"
	"os"
	"strings"
	"testing"
	"time"

	"hmmlab/app/internal/open/desk"
	"hmmlab/app/internal/open/edit"
	"hmmlab/hmmcore/lesson"
	"hmmlab/internal/unit"
)

const stored = "../../../e2e/testdata/"

func readDocument(t *testing.T, path string) unit.Document {
	t.Helper()
	data, err := os.ReadFile(stored + path)
	if err != nil {
		t.Fatal(err)
	}
	version, _, err := unit.Read(data)
	if err != nil {
		t.Fatal(err)
	}
	return version
}

// week6 is homework: a forward table, a number and a written answer.
func week6(t *testing.T) *unit.Unit { return readDocument(t, "unit-1/unit.json").Unit }

// corrected changes the model of its first question.
func corrected(u *unit.Unit) *unit.Unit {
	return edit.SetModel(u, "ice", edit.With(u.Models["ice"], func(l *lesson.Lesson) {
		l.Start = []lesson.Number{"0.7", "0.3"}
	}))
}

func linkTo(u *unit.Unit) string { return desk.Address{Packed: unit.Document{Unit: u}.Pack()}.String() }

func (p *profile) student(link, id string) *tab {
	b := p.open(link)
	b.SignIn(id)
	return b
}

// put types into one of three cells of a question's first row.
func (b *tab) put(question string, col int, text lesson.Entry) {
	seen, row := b.Unit().Answers, make([]lesson.Entry, 3)
	for j := range row {
		row[j] = seen[question].At("forward", 0, j)
	}
	row[col] = text
	b.Answer("", seen, seen.With(question, lesson.Answers{"forward": {row}}))
}

func rowOf(answers lesson.Answers) string {
	return fmt.Sprintf("%s|%s|%s", answers.At("forward", 0, 0), answers.At("forward", 0, 1), answers.At("forward", 0, 2))
}

func (b *tab) has(t *testing.T, student, question, row string) {
	t.Helper()
	if u := b.Unit(); b.MustSignIn() || string(u.Student) != student || rowOf(u.Answers[question]) != row {
		t.Fatalf("%q has %v (asked who: %v), want %q with %s", u.Student, u.Answers, b.MustSignIn(), student, row)
	}
}

func (b *tab) asksWho(t *testing.T) {
	t.Helper()
	if b.Undo(); !b.MustSignIn() || b.Unit().Student != "" || b.Unit().Answers != nil {
		t.Fatalf("at %.40s it shows %q with %v", b.fragment, b.Unit().Student, b.Unit().Answers)
	}
}

func (b *tab) says(t *testing.T, text string) {
	t.Helper()
	if !strings.Contains(b.Notice.Text, text) || text == "" && b.Notice.Text != "" {
		t.Fatalf("the notice is %q, want %q", b.Notice.Text, text)
	}
}

func TestSignOutLeavesNoWayBack(t *testing.T) {
	p, link := newProfile(), linkTo(week6(t).GivenOut())
	week7 := linkTo(edit.WithUnit(week6(t), func(u *unit.Unit) { u.ID = "week-7" }).GivenOut())
	elsewhere, b := p.student(week7, "Ann Lee"), p.student(week7, "Ann Lee")
	b.put("1", 0, "seven")
	b.follow(link + "&model=ice&show=setup")
	b.asksWho(t)
	if !b.ForStudents() || b.EditsModel() || b.CanAuthor() {
		t.Fatal("the students’ copy leads to the teacher’s tools")
	}
	b.SignIn("Ann Lee")
	b.put("1", 0, "six")
	b.Turn(desk.View{Item: "2"})
	b.reload()
	b.has(t, "Ann Lee", "1", "six||")
	b.put("1", 1, "unsaved")
	b.SignOut(true)
	for b.asksWho(t); len(b.earlier) > 0; b.asksWho(t) {
		b.back()
	}
	elsewhere.CatchUp()
	elsewhere.asksWho(t)
	for _, save := range b.Recent() {
		b.Reopen(save.ID)
		b.asksWho(t)
		if strings.Contains(b.Stored(save.ID), "Ann") {
			t.Errorf("the autosave of %s names the student", save.Title)
		}
	}
	p.student(link, "Bo").has(t, "Bo", "1", "||")
	p.student(link, " ann  LEE").has(t, "Ann Lee", "1", "six|unsaved|")
}

func TestRemovedWorkStaysRemoved(t *testing.T) {
	p, link := newProfile(), linkTo(week6(t).GivenOut())
	const name = "annabelle" // too long to turn up in a random ID
	b, stale := p.student(link, name), p.student(link, name)
	stale.put("1", 0, "secret")
	stale.put("1", 1, "secret")
	b.SignOut(false)
	stale.pause()
	stale.CatchUp()
	stale.asksWho(t)
	left := strings.ToLower(fmt.Sprint(p.items, b.session.items))
	if strings.Contains(left, "secret") || strings.Contains(left, name) {
		t.Errorf("the browser still has %s", left)
	}
}

func TestBackTurnsToTheQuestionBefore(t *testing.T) {
	b := newProfile().student(linkTo(week6(t).GivenOut()), "s1")
	b.put("1", 0, "a")
	b.Turn(desk.View{Item: "2"})
	b.Turn(desk.View{Item: "3"})
	if b.back(); b.View().Item != "2" || !b.CanUndo() {
		t.Errorf("Back shows item %q, and can undo: %v", b.View().Item, b.CanUndo())
	}
}

func TestTabsMergeCellByCell(t *testing.T) {
	for _, c := range [][2]string{{linkTo(week6(t).GivenOut()), "s1"}, {"example=exercise-forward", ""}} {
		p, id := newProfile(), c[1]
		older, newer := p.student(c[0], id), p.student(c[0], id)
		newer.put("1", 0, "a")
		newer.put("1", 1, "b")
		newer.pause()
		older.put("1", 2, "c") // it has not heard yet
		older.has(t, id, "1", "a|b|c")
		newer.put("1", 0, "")
		newer.CatchUp()
		newer.pause()
		older.CatchUp()
		older.has(t, id, "1", "|b|c")
		older.Undo()
		older.pause()
		newer.CatchUp()
		newer.has(t, id, "1", "|b|")
		older.Redo()
		older.reload()
		older.has(t, id, "1", "|b|c")
	}
}

func TestACorrectedLinkKeepsTheRest(t *testing.T) {
	p, first := newProfile(), week6(t)
	second := edit.Renumber(corrected(first), 1, "2a")
	b := p.student(linkTo(first.GivenOut()), "s1")
	b.put("1", 0, "old")
	b.put("2", 0, "kept")
	b.follow(linkTo(second.GivenOut()))
	b.says(t, "Question 1 has changed")
	b.has(t, "s1", "1", "||")
	b.put("2a", 1, "more")
	b.has(t, "s1", "2a", "kept|more|")
	handedIn := func(row string, answers *unit.Unit) {
		t.Helper()
		h := b.HandIn(time.Now())
		if rowOf(h.Answers["1"]) != row || h.Posed["1"] != answers.For("s1").Posed()["1"] {
			t.Fatalf("the hand-in has %v, for %v", h.Answers, h.Posed)
		}
	}
	handedIn("old||", first)
	b.put("1", 1, "new")
	handedIn("|new|", second)
	b.reload()
	b.says(t, "")
	b.back()
	b.has(t, "s1", "1", "old||")
	b.has(t, "s1", "2", "kept|more|")
	b.keeps(t, "Week 6")
}

func TestAHandInRestoresTheWork(t *testing.T) {
	link := linkTo(week6(t).GivenOut())
	home := newProfile().student(link, "s1")
	home.put("1", 0, "a")
	home.put("1", 1, "b")
	h := home.HandIn(time.Now())
	for name, open := range map[string]func(*tab){
		"file":      func(b *tab) { b.OpenDocument(unit.Document{Unit: h}) },
		"link":      func(b *tab) { b.follow(linkTo(h)) },
		"new tab":   func(b *tab) { b.Flush(); b.session, b.fragment = newProfile(), linkTo(h); b.load() },
		"whole set": func(b *tab) { b.OpenDocument(home.Document()) },
	} {
		t.Run(name, func(t *testing.T) {
			p := newProfile()
			b := p.student(link, "s2")
			b.put("1", 0, "other")
			open(b)
			b.has(t, "s1", "1", "a|b|")
			b.put("1", 0, "")
			b.put("1", 2, "c")
			open(b)
			b.has(t, "s1", "1", "a|b|c")
			for _, replace := range []bool{false, true} {
				b.put("1", 1, "later")
				if open(b); b.Clashes() != 1 {
					t.Fatalf("it asks about %d answers", b.Clashes())
				}
				b.has(t, "s1", "1", "a|later|c")
				b.FinishRestoring(replace)
			}
			b.reload()
			b.has(t, "s1", "1", "a|b|c")
			p.student(link, "s2").has(t, "s2", "1", "other||")
			if strings.Contains(fmt.Sprint(b.earlier, b.fragment), linkTo(h)) {
				t.Error("the history holds the hand-in")
			}
		})
	}
	newProfile().open(linkTo(h)).says(t, "“Week 6”. To go on with them, open that set first")

	b := newProfile().open(linkTo(corrected(week6(t)).GivenOut()))
	b.follow(linkTo(h))
	b.says(t, "Question 1 has changed")
	b.has(t, "s1", "1", "||")
	b.follow(link)
	b.has(t, "s1", "1", "a|b|")
}

func TestPracticeNeedsNoIDUntilItIsHandedIn(t *testing.T) {
	p := newProfile()
	link := linkTo(edit.WithUnit(week6(t), func(u *unit.Unit) { u.Homework = false }).GivenOut())
	first := p.open(link)
	first.put("1", 0, "first")
	second := p.open(link)
	second.asksWho(t)
	second.SignInUnnamed(0)
	second.put("1", 1, "second")
	second.Claim("Bo")
	second.has(t, "Bo", "1", "|second|")
	second.SignOut(true)
	if unnamed := second.UnnamedWork(); len(unnamed) != 1 {
		t.Fatalf("the unnamed work is %v", unnamed)
	}
	first.reload()
	first.has(t, "", "1", "first||")
	first.follow(linkTo(week6(t).GivenOut())) // it has become homework
	first.asksWho(t)
}

func TestWorkOutlivesFullStorage(t *testing.T) {
	p, link := newProfile(), linkTo(week6(t).GivenOut())
	p.full = true
	b := p.student(link, "s1")
	if b.put("1", 0, "a"); b.SaveState() != desk.Refused || !b.AtRisk() {
		t.Fatalf("state %v, at risk %v", b.SaveState(), b.AtRisk())
	}
	b.SignOut(true)
	b.asksWho(t)
	p.full = false
	p.student(link, "s1").put("1", 1, "b")
	b.SignIn("s1")
	b.put("1", 2, "c")
	b.reload()
	b.has(t, "s1", "1", "a|b|c")
}

func TestANewerReleasesWorkIsLeftAlone(t *testing.T) {
	p, link := newProfile(), linkTo(week6(t).GivenOut())
	p.student(link, "s1").put("1", 0, "a")
	key, newer := p.Keys("hmmlab/work/")[0], `{"format":"hmmlab-work/2","drafts":7}`
	p.items[key] = newer
	b := p.student(link, "s1")
	b.says(t, "newer release")
	b.put("1", 0, "b")
	if b.pause(); p.items[key] != newer || b.SaveState() != desk.Refused {
		t.Errorf("state %v, stored %s", b.SaveState(), p.items[key])
	}
}

func TestHomeworkStoredAsALesson(t *testing.T) {
	version := readDocument(t, "format-1/exercise.json")
	link := "lesson=" + version.Original.Pack()
	b := newProfile().open(link)
	if b.asksWho(t); !b.ForStudents() || b.CanAuthor() {
		t.Error("its link leads to the teacher’s tools")
	}
	if b = newProfile().open(link + "&show=class"); b.IsAnswering() || b.ForStudents() {
		t.Error("the teacher’s bookmark opens for a student")
	}
	b.OpenDocument(version)
	b.asksWho(t)
	b.SignIn("s1")
	b.put("1", 0, "a")
	b.OpenDocument(version)
	b.asksWho(t)
	b.OpenAsAuthor(desk.View{Show: "setup"})
	b.TypeUnit("", edit.WithUnit(b.Unit(), func(u *unit.Unit) { u.Title = "Edited" }))
	if b.reload(); b.IsAnswering() || b.Unit().Title != "Edited" || b.Unit().Answers != nil {
		t.Errorf("the teacher has %+v", b.Unit())
	}
	b.keeps(t, "Edited", "Ice cream")
	b.profile.student(link, "s1").has(t, "s1", "1", "a||")
}

func TestDeletingAStudentsCopyDeletesItsWork(t *testing.T) {
	p := newProfile()
	p.student(linkTo(week6(t).GivenOut()), "s1").put("1", 0, "a")
	p.student(linkTo(corrected(week6(t)).GivenOut()), "s2").put("1", 0, "b")
	b := p.open("")
	id := b.Recent()[0].ID
	if label := desk.Versions(b.Recent())[id]; label != "students’ copy, with the work of 2 students" {
		t.Errorf("it is listed as %q", label)
	}
	if b.Forget(id); len(p.Keys("hmmlab/work/"))+len(b.Recent()) > 0 {
		t.Errorf("the browser still has %v", p.Keys(""))
	}
}

// The fixture is a browser that three students shared, the first in two tabs, when work was saved inside the set.
func TestWorkSavedInsideItsSetIsMigrated(t *testing.T) {
	for _, isFull := range []bool{false, true} {
		var old struct{ Addresses, LocalStorage map[string]string }
		data, err := os.ReadFile(stored + "autosave-1/shared-browser.json")
		if err != nil || json.Unmarshal(data, &old) != nil {
			t.Fatal("the fixture is unreadable", err)
		}
		p := &profile{items: old.LocalStorage, full: isFull}
		for _, name := range []string{"link", "s1", "s2", "s1001", "unnamed"} {
			p.open(old.Addresses[name]).asksWho(t)
		}
		s1 := p.student(old.Addresses["link"], "s1")
		s1.has(t, "s1", "1", "0.8*0.4|0.02|")
		if s1.says(t, ""); s1.Unit().Answers["1"].At("forward", 1, 0) != "0.0404" {
			t.Errorf("the second tab’s answer is not in %v", s1.Unit().Answers)
		}
		p.student(old.Addresses["s1"], "s2").has(t, "S2", "1", "0.5||")
		p.student(old.Addresses["unnamed"], "s1001").has(t, "s1001", "1", "0.8*0.4|0.02|")
		b := p.open(old.Addresses["unnamed"])
		b.SignInUnnamed(b.UnnamedWork()[0].Number)
		b.has(t, "", "1", "0.777||")
		b = p.open("example=exercise-forward")
		b.has(t, "", "1", "0.111||")
		b.TypeUnit("", edit.Round(b.Unit(), 0))
		b.has(t, "", "1", "8/25||")
		b.keeps(t, "Ice cream", "Ice cream: forward", "Week 6")
	}
}

func TestAPackageKeepsItsWorkInTheUnit(t *testing.T) {
	d := desk.New(desk.Host{Storage: desk.NoStorage{}, SetFragment: func(string, bool) {}})
	u := edit.WithUnit(week6(t).GivenOut(), func(u *unit.Unit) { u.Student = "s1" })
	if d.OpenDocument(unit.Document{Unit: u}); d.Unit() != u || d.IsAnswering() || d.MustSignIn() {
		t.Errorf("it opens as %+v", d.Unit())
	}
}
