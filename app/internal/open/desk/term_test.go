package desk_test

import (
	"fmt"
	"maps"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"
	"time"

	"hmmlab/app/internal/open/desk"
	"hmmlab/app/internal/open/edit"
	"hmmlab/hmmcore/lesson"
	"hmmlab/internal/exercise"
	"hmmlab/internal/unit"
)

// A term is a random history of a teacher, and of three students who share a browser with two tabs.
// It keeps its own account of what was posed and typed, and uses none of the product's digests.
type term struct {
	*testing.T
	*rand.Rand
	clock time.Time

	teacher  *tab
	versions versions   // of the teacher's questions
	undone   []versions // before each edit that can be undone
	edits    int
	links    []*link

	tabs     [2]*tab
	signedIn map[string]bool
	typed    map[answerKey]lesson.Answers
	papers   []*unit.Paper
	latest   map[string]attempt // by student
}

// versions says, by each question's title, which edit last changed what it poses.
type versions map[string]int

type link struct {
	teachers *unit.Unit
	fragment string
	versions versions
}

type answerKey struct {
	student, question string
	version           int
}

type attempt struct {
	file     []byte
	link     *link
	finished map[string]bool // by question
}

var students = []string{"ann", "bo", "cy"}

func pick[T any](tm *term, from []T) T { return from[tm.IntN(len(from))] }

func newTerm(t *testing.T, seed uint64) *term {
	tm := &term{
		T: t, Rand: rand.New(rand.NewPCG(seed, 0)), clock: time.Date(2027, 1, 4, 9, 0, 0, 0, time.UTC), versions: versions{},
		signedIn: map[string]bool{}, typed: map[answerKey]lesson.Answers{}, latest: map[string]attempt{},
	}
	ice, _ := lesson.Example("ice-cream")
	u := edit.WithUnit(edit.NewUnit("Week 5"), func(u *unit.Unit) { u.Homework, u.Personal = true, seed%2 == 0 })
	for k, ask := range []lesson.Exercise{
		{Tables: []lesson.TableName{exercise.Forward}},
		{Query: new("P(q2=Hot | O)")},
		{Choices: lesson.Names{"a", "b", "right", "d"}, Right: []int{2}},
		{Number: new(lesson.Number("8"))},
	} {
		item, l := unit.Item{Title: fmt.Sprint("question ", k), Points: "3", Ask: &unit.Ask{Exercise: ask}}, ice
		if k > 1 {
			l = nil
		}
		u = edit.AddItem(u, k, item, l)
	}
	tm.teacher = newProfile().teacher(u)
	tm.give()
	shared := newProfile()
	tm.tabs = [2]*tab{shared.open(tm.links[0].fragment), shared.open(tm.links[0].fragment)}
	return tm
}

func (tm *term) give() {
	tm.teacher.give(tm.T)
	u := tm.teacher.Unit()
	tm.links = append(tm.links, &link{u, linkTo(u.GivenOut()), maps.Clone(tm.versions)})
}

func (tm *term) edit() {
	tm.edits++
	tm.undone = append(tm.undone, maps.Clone(tm.versions))
	u := tm.teacher.Unit()
	i := tm.IntN(len(u.Items))
	switch item := u.Items[i]; {
	case tm.IntN(3) == 0: // the freed number may be taken next
		id := fmt.Sprint(1 + tm.IntN(7))
		if u.Find(id) < 0 {
			u = edit.Renumber(u, i, id)
		}
	case tm.IntN(3) == 0:
		u = edit.SetItem(u, i, func(item *unit.Item) { item.Text, item.Points = "Reworded", lesson.Number(fmt.Sprint(tm.edits)) })
	case item.Model != "":
		u = edit.SetModel(u, item.Model, edit.With(u.Models[item.Model], func(l *lesson.Lesson) {
			l.Sequences = []lesson.Sequence{append(lesson.Sequence{"3"}, strings.Split(base3(tm.edits), "")...)}
			l.Start = []lesson.Number{lesson.Number(fmt.Sprint(tm.edits, "%")), lesson.Number(fmt.Sprint(100-tm.edits, "%"))}
		}))
		tm.versions["question 0"], tm.versions["question 1"] = tm.edits, tm.edits
	case item.Ask.Choices != nil:
		u = edit.SetAsk(u, i, func(ask *unit.Ask) {
			ask.Choices = append(slices.Clone(ask.Choices), fmt.Sprint("option ", tm.edits))
			edit.RemoveChoice(ask, slices.IndexFunc(ask.Choices, func(option string) bool { return option != "right" }))
		})
		tm.versions[item.Title] = tm.edits
	default:
		ask := &unit.Ask{Exercise: lesson.Exercise{Number: new(lesson.Number(fmt.Sprint(100 + tm.edits)))}}
		u = edit.AddItem(edit.RemoveItem(u, i), i, unit.Item{Title: fmt.Sprint("added by edit ", tm.edits), Points: "2", Ask: ask}, nil)
	}
	tm.teacher.TypeUnit("", u)
}

// base3 spells a number in the ice cream's symbols.
func base3(n int) (digits string) {
	for range 4 {
		digits, n = digits+fmt.Sprint(1+n%3), n/3
	}
	return digits
}

func (tm *term) undo() {
	if last := len(tm.undone) - 1; last >= 0 && tm.teacher.CanUndo() {
		tm.teacher.Undo()
		tm.versions, tm.undone = tm.undone[last], tm.undone[:last]
	}
}

// reopen moves the teacher to another computer, with a saved class.
func (tm *term) reopen() {
	saved, _, err := unit.ReadClass(unit.SavedClass{Unit: tm.teacher.Unit(), Papers: tm.papers}.File())
	if err != nil {
		tm.Fatal(err)
	}
	tm.teacher, tm.papers, tm.undone = newProfile().teacher(saved.Unit), saved.Papers, nil
}

// linkOf returns the link that a tab is at.
func (tm *term) linkOf(b *tab) *link {
	here := linkTo(b.Unit().Unanswered())
	return tm.links[slices.IndexFunc(tm.links, func(l *link) bool { return l.fragment == here })]
}

func (l *link) key(tm *term, student string, i int) *exercise.Instance {
	q, err := l.teachers.For(student).Question(i, nil)
	if err != nil {
		tm.Fatal(err)
	}
	return q.Key
}

// answer types the right answer into one cell of a question, or into all. Its spelling says whose it is.
func (tm *term) answer(b *tab) {
	l, student := tm.linkOf(b), string(b.Unit().Student)
	i := tm.IntN(len(l.teachers.Items))
	item, e := l.teachers.Items[i], l.key(tm, student, i)
	at, spots := answerKey{student, item.Title, l.versions[item.Title]}, e.Asked()
	if tm.IntN(2) == 0 {
		spots = []exercise.Spot{pick(tm, spots)}
	}
	seen := b.Unit().Answers
	onScreen := seen[item.ID]
	for _, spot := range spots {
		entry := spot.In(e.FullMarks())
		if item.Ask.Choices == nil {
			entry += lesson.Entry(fmt.Sprint("+0*", 1+slices.Index(students, student)))
		}
		onScreen, tm.typed[at] = spot.With(onScreen, entry), spot.With(tm.typed[at], entry)
	}
	b.Answer("", seen, seen.With(item.ID, onScreen))
}

func (tm *term) handIn(b *tab) {
	l, student := tm.linkOf(b), string(b.Unit().Student)
	tm.clock = tm.clock.Add(time.Hour)
	a := attempt{unit.Document{Unit: b.HandIn(tm.clock)}.File(), l, map[string]bool{}}
	for i, item := range l.teachers.Items {
		typed := tm.typed[answerKey{student, item.Title, l.versions[item.Title]}]
		isBlank := func(spot exercise.Spot) bool { return spot.In(typed) == "" }
		a.finished[item.Title] = !slices.ContainsFunc(l.key(tm, student, i).Asked(), isBlank)
	}
	tm.latest[student] = a
	for paper := range unit.Papers(student+".json", a.file) { // they need not arrive in order
		tm.papers = slices.Insert(tm.papers, tm.IntN(len(tm.papers)+1), paper)
	}
}

// restore opens a student's last hand-in on a computer that has only the set.
func (tm *term) restore(student string) {
	a, hasOne := tm.latest[student]
	if !hasOne {
		return
	}
	b := newProfile().open(a.link.fragment)
	handIn, _, _ := unit.Read(a.file)
	b.OpenDocument(handIn)
	for i, item := range a.link.teachers.Items {
		e := a.link.key(tm, student, i)
		if r := e.Mark(b.Unit().Answers[item.ID]); a.finished[item.Title] && r.Score != float64(r.OutOf) {
			tm.Fatalf("%s of %s was restored as %v", item.Title, student, b.Unit().Answers)
		}
	}
}

func (tm *term) step() string {
	b, student := pick(tm, tm.tabs[:]), pick(tm, students)
	isIn := !b.MustSignIn()
	switch n := tm.IntN(20); {
	case n < 3:
		tm.edit()
		return "edit"
	case n < 4:
		tm.undo()
		return "undo"
	case n < 6:
		tm.give()
		b.follow(tm.links[len(tm.links)-1].fragment)
		return "give out"
	case n < 7:
		tm.reopen()
		return "save and reopen"
	case n < 8:
		b.follow(pick(tm, tm.links).fragment)
		return "follow a link"
	case n < 9:
		b.reload()
		tm.teacher.reload()
		tm.undone = nil
		return "reload"
	case n < 10 && len(b.earlier) > 0:
		b.back()
		return "back"
	case n < 11:
		tm.restore(student)
		b.Turn(desk.View{Item: fmt.Sprint(1 + tm.IntN(4))})
		return "restore, and turn"
	case !isIn:
		b.SignIn(student)
		tm.signedIn[student] = true
		return "sign in"
	case n < 12:
		tm.signedIn[string(b.Unit().Student)] = false
		b.SignOut(true)
		tm.settle()
		return "sign out"
	case n < 14:
		tm.settle()
		tm.handIn(b)
		return "hand in"
	}
	tm.answer(b)
	if other := pick(tm, tm.tabs[:]); !other.MustSignIn() { // before it has heard of that
		tm.answer(other)
	}
	return "answer"
}

// settle lets the autosaves fall due, and the tabs hear of them.
func (tm *term) settle() {
	for _, b := range tm.tabs {
		b.pause()
	}
	for _, b := range tm.tabs {
		b.CatchUp()
	}
}

func (tm *term) checkScreen(b *tab) error {
	u := b.Unit()
	student := string(u.Student)
	switch {
	case b.MustSignIn() && (student != "" || u.Answers != nil), !b.MustSignIn() && !tm.signedIn[student]:
		return fmt.Errorf("it shows the work of %q, who is not signed in: %v", student, u.Answers)
	case b.MustSignIn():
		return nil
	}
	l := tm.linkOf(b)
	for i, item := range l.teachers.Items {
		want := tm.typed[answerKey{student, item.Title, l.versions[item.Title]}]
		for _, spot := range l.key(tm, student, i).Asked() {
			if spot.In(u.Answers[item.ID]) != spot.In(want) {
				return fmt.Errorf("%s has %v in %s, and typed %v", student, u.Answers[item.ID], item.Title, want)
			}
		}
	}
	return nil
}

func (tm *term) checkMarks() error {
	class, err := unit.NewClass(tm.teacher.Unit())
	if err != nil {
		return err
	}
	for _, paper := range tm.papers {
		class.Add(paper)
	}
	if len(class.Marked()) != len(tm.latest) || len(class.HandIns()) != len(tm.latest) {
		return fmt.Errorf("%d students have handed in, and the class has %+v", len(tm.latest), class.HandIns())
	}
	for _, h := range class.Marked() {
		for _, item := range class.Unit.Items {
			finished, wasPosed := tm.latest[h.Student].finished[item.Title]
			m := h.Items[item.ID]
			if points, _ := item.Worth(); finished && m.Score != points || !wasPosed && m.Score > 0 || wasPosed && m.Stale {
				return fmt.Errorf("%s has %v of %v in %s (stale: %v)", h.Student, m.Score, points, item.Title, m.Stale)
			}
		}
	}
	return nil
}

func TestATermLosesNothing(t *testing.T) {
	for seed := range uint64(8) {
		tm := newTerm(t, seed)
		var steps []string
		for range 70 {
			steps = append(steps, tm.step())
			tm.settle()
			for _, err := range []error{tm.checkScreen(tm.tabs[0]), tm.checkScreen(tm.tabs[1]), tm.checkMarks()} {
				if err != nil {
					t.Fatalf("seed %d, after %s: %v", seed, strings.Join(steps, ", "), err)
				}
			}
		}
	}
}
