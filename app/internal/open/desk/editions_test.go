package desk_test

import (
	"testing"
	"time"

	"hmmlab/app/internal/open/desk"
	"hmmlab/app/internal/open/edit"
	"hmmlab/hmmcore/lesson"
	"hmmlab/internal/unit"
)

func (p *profile) teacher(u *unit.Unit) *tab {
	b := p.open("")
	b.OpenDocument(unit.Document{Unit: u})
	return b
}

func (b *tab) retitle(title string) {
	time.Sleep(2 * time.Millisecond) // edits are dated to the millisecond
	b.TypeUnit("", edit.WithUnit(b.Unit(), func(u *unit.Unit) { u.Title = title }))
	b.pause()
}

func (b *tab) give(t *testing.T) {
	t.Helper()
	if err := b.GiveOut(); err != nil {
		t.Fatal(err)
	}
}

func TestEachEditedBuiltInSetHasItsOwnID(t *testing.T) {
	names := unit.Examples()
	for _, topic := range lesson.Topics() {
		if topic.Title == "Exercises" {
			names = append(names, topic.Examples...)
		}
	}
	for _, name := range names {
		p, ids := newProfile(), map[string]bool{}
		for _, isEdited := range []bool{false, true, true} {
			b := p.open(desk.Address{Example: name, View: desk.View{Show: "setup"}}.String())
			if isEdited {
				b.retitle("Mine")
			}
			b.give(t)
			id := b.Unit().ID
			if b.Undo(); b.Unit().ID != id || len(b.Unit().Editions) != 1 {
				t.Errorf("%s: after Undo it is %q, with %d editions", name, b.Unit().ID, len(b.Unit().Editions))
			}
			ids[id] = true
		}
		if len(ids) != 3 {
			t.Errorf("%s has the IDs %v", name, ids)
		}
	}
}

func TestABuiltInSetThatIsGivenOutAndThenEditedIsTheTeachersOwn(t *testing.T) {
	for _, name := range append(unit.Examples(), "exercise-forward") {
		b := newProfile().open(desk.Address{Example: name, View: desk.View{Show: "setup"}}.String())
		builtIn := b.Unit()
		b.give(t)
		given := b.Unit().GivenOut()
		b.TypeUnit("", edit.WithUnit(b.Unit(), func(u *unit.Unit) { u.Homework = !u.Homework }))
		b.give(t)
		b.reload()
		if u := b.Unit(); u.Owns(builtIn) || !u.Owns(given) {
			t.Errorf("%s was %q, was given as %q and is %q", name, builtIn.ID, given.ID, u.ID)
		}
	}
}

func TestANewSetLeavesTheOldAsItWasGiven(t *testing.T) {
	b := newProfile().teacher(week6(t))
	b.give(t)
	b.TypeUnit("", edit.SetAsk(corrected(b.Unit()), 1, func(ask *unit.Ask) { ask.Tolerance = "7%" }))
	if title, asks := b.GivenAs(); asks {
		t.Errorf("a correction is taken for another set than %q", title)
	}
	b.retitle("Week 7")
	if title, asks := b.GivenAs(); !asks || title != "Week 6" {
		t.Fatalf("it was given as %q, %v", title, asks)
	}
	b.BecomeNewSet()
	if u := b.Unit(); u.Owns(week6(t)) || u.Editions != nil || u.Models["ice"].Start[0] != "0.7" {
		t.Errorf("the new set is %+v", u)
	}
	b.keeps(t, "Week 6", "Week 7")
	b.Reopen(b.Recent()[1].ID)
	if u := b.Unit(); !u.Owns(week6(t)) || u.Models["ice"].Start[0] != "0.8" || u.Items[1].Ask.Tolerance != "7%" {
		t.Errorf("the old set is %s", b.Document().File())
	}
}

func TestFilesWithOneTitleAndNoIDAreToldApart(t *testing.T) {
	p, first := newProfile(), edit.WithUnit(week6(t), func(u *unit.Unit) { u.ID = "" })
	given := func(u *unit.Unit, wantsAsking, isNew bool) desk.Link {
		t.Helper()
		b := p.teacher(u)
		if _, asks := b.GivenAs(); asks != wantsAsking {
			t.Fatalf("the teacher is asked: %v", asks)
		}
		if isNew {
			b.BecomeNewSet()
		}
		b.give(t)
		if _, asks := b.GivenAs(); asks {
			t.Error("the teacher is asked again")
		}
		return b.UnitLink(b.Unit().GivenOut())
	}
	original := given(first, false, false)
	time.Sleep(2 * time.Millisecond) // editions are dated to the millisecond
	correction := given(corrected(first), true, false)
	if !correction.Document.Unit.Owns(first) || correction.Source != original.Source || original.Source == "" {
		t.Errorf("a correction comes from %q, and its set from %q", correction.Source, original.Source)
	}
	namesake := given(edit.SetItem(first, 1, func(item *unit.Item) { item.Text = "Another question" }), true, true)
	if namesake.Document.Unit.Owns(first) {
		t.Error("a new set has the work of the old")
	}
}

func TestTwoStoredSetsThatShareAnIDAreToldApart(t *testing.T) {
	p := newProfile()
	p.teacher(week6(t))
	b := p.teacher(edit.WithUnit(week6(t), func(u *unit.Unit) { u.Title = "Week 7" }))
	if title, asks := b.GivenAs(); !asks || title != "Week 6" {
		t.Fatalf("it was given as %q, %v", title, asks)
	}
	b.BecomeNewSet()
	b.reload()
	if _, asks := b.GivenAs(); asks || b.Unit().ID == week6(t).ID {
		t.Errorf("its ID is %q", b.Unit().ID)
	}
	b.keeps(t, "Week 6", "Week 7")
}

func TestASetThatWasGivenOutBeforeEditionsKeepsWhatItPosed(t *testing.T) {
	b := newProfile().teacher(week6(t))
	b.TypeUnit("", corrected(b.Unit()))
	if last := b.Unit().LastEdition(); last == nil || last.Models["ice"].Start[0] != "0.8" || !last.GivenAt.IsZero() {
		t.Errorf("its edition is %+v", last)
	}
}

func TestAnOlderCopySaysSoAndMarksEveryEdition(t *testing.T) {
	p := newProfile()
	b := p.teacher(edit.AsNewSet(week6(t)))
	older := b.Unit()
	b.retitle("Week 6")
	b.TypeUnit("", corrected(b.Unit()))
	b.give(t)
	b.OpenDocument(b.Document())
	b.says(t, "")

	b = p.teacher(older)
	b.says(t, "a newer copy of this set")
	if len(b.Unit().Editions) != 1 {
		t.Error("it lacks the edition that was given out from the other")
	}
	p.open("").says(t, "a newer copy of this set")
	labels := desk.Versions(b.Recent())
	for _, save := range b.Recent() {
		if isOlder := b.IsOpen(save.ID); isOlder != (labels[save.ID] == "version 1 of 3") {
			t.Errorf("Recent lessons has %q, and whether it is the older copy is %v", labels[save.ID], isOlder)
		}
	}
	b.Notice.Do()
	if b.says(t, ""); b.Unit().Models["ice"].Start[0] != "0.7" {
		t.Error("the newer copy did not open")
	}
}

func TestATeachersTabsFollowEachOther(t *testing.T) {
	p := newProfile()
	first := p.teacher(week6(t))
	second := p.open(first.fragment)
	first.TypeUnit("", corrected(first.Unit()))
	first.give(t)
	second.CatchUp()
	second.retitle("Week six")
	first.CatchUp()
	if u := first.Unit(); u.Title != "Week six" || u.Models["ice"].Start[0] != "0.7" || len(u.Editions) != 2 {
		t.Errorf("%s", first.Document().File())
	}
	first.keeps(t, "Week six")
}

func TestNextWeeksKeyStaysOutOfLastWeeksSet(t *testing.T) {
	b := newProfile().teacher(week6(t))
	b.give(t)
	key := *b.Unit().Items[1].Ask.Number
	b.TypeUnit("", edit.SetItem(b.Unit(), 0, func(item *unit.Item) { item.Text = "Now there are four states." }))
	b.TypeUnit("", edit.SetAsk(b.Unit(), 1, func(ask *unit.Ask) { ask.Number = new(lesson.Number("16")) }))
	b.retitle("Week 7")
	b.BecomeNewSet()
	if b.Reopen(b.Recent()[1].ID); *b.Unit().Items[1].Ask.Number != key {
		t.Errorf("the old set is %s", b.Document().File())
	}
}

func TestASetWithNoIDOutlivesItsTitle(t *testing.T) {
	teacher := newProfile().teacher(edit.WithUnit(week6(t), func(u *unit.Unit) { u.ID = "" }))
	student := newProfile().student(linkTo(teacher.Unit().GivenOut()), "s1")
	student.put("1", 0, "a")
	before := student.HandIn(time.Now())
	teacher.retitle("Week s")
	teacher.retitle("Week six")
	student.follow(linkTo(teacher.Unit().GivenOut()))
	student.has(t, "s1", "1", "a||")
	if !teacher.Unit().Owns(before) || !teacher.Unit().Owns(student.HandIn(time.Now())) {
		t.Error("a hand-in is taken for another set's")
	}
}

func TestABuiltInSetWithHandInsKeepsItsID(t *testing.T) {
	b := newProfile().open(desk.Address{Example: unit.Examples()[0], View: desk.View{Show: "class"}}.String())
	id := b.Unit().ID
	b.PresumeGiven()
	b.reload()
	if b.retitle("Corrected"); b.Unit().ID != id {
		t.Errorf("%s has become %s", id, b.Unit().ID)
	}
}
