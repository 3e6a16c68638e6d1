package desk_test

import (
	"testing"

	"hmmlab/app/internal/open/desk"
	"hmmlab/app/internal/open/edit"
	"hmmlab/hmmcore/lesson"
	"hmmlab/internal/unit"
)

// author opens a unit of one question on the ice-cream example.
func (p *profile) author() *tab {
	b := p.open("example=ice-cream")
	item := unit.Item{Ask: &unit.Ask{Exercise: lesson.Exercise{Tables: []lesson.TableName{"forward"}}}}
	b.OpenDocument(unit.Document{Unit: edit.AddItem(edit.NewUnit("Week 5"), 0, item, b.Lesson())})
	return b
}

func TestAModelIsEditedInItsUnit(t *testing.T) {
	p := newProfile()
	b := p.author()
	b.EditModel("model-1", desk.View{})
	b.typeTitle("Sorbet")
	b.pause()
	again := p.open(b.fragment)
	if again.Page != desk.Workbench || again.Unit().Models["model-1"].Title != "Sorbet" {
		t.Fatalf("a reload shows %s on %s", again.Lesson().Title, again.Page)
	}
	b.LeaveModel()
	if b.Undo(); b.Page != desk.Exercises || b.Unit().Models["model-1"].Title != "Ice cream" {
		t.Errorf("after Undo it is %s on %s", b.Unit().Models["model-1"].Title, b.Page)
	}
	b.OpenExample("mood")
	b.AddToUnit(unit.Item{View: "step=0"}, b.Lesson())
	if u := b.Unit(); b.Page != desk.Exercises || u.Title != "Week 5" || len(u.Items) != 2 || len(u.Models) != 2 {
		t.Errorf("%+v", u)
	}
}

func TestADroppedLetterLeavesItsValueInTheWording(t *testing.T) {
	b := newProfile().open("example=ice-cream")
	l := b.Lesson().WithLetter("p", "0.8").WithLetter("q", "0.6")
	l.Start, l.Notes = []lesson.Number{"p", "1-p"}, "It starts hot {p} of the time."
	l.Transition = [][]lesson.Number{{"q", "1-q"}, {"1-q", "q"}}
	item := unit.Item{Text: "Take {p} and {q}.", View: "step=0"}
	b.OpenDocument(unit.Document{Unit: edit.AddItem(edit.NewUnit("Week 5"), 0, item, l)})
	b.EditModel("model-1", desk.View{})
	b.DropLetter("p")
	if got := b.Lesson().Notes + " " + b.Unit().Items[0].Text; got != "It starts hot 0.8 of the time. Take 0.8 and {q}." {
		t.Error(got)
	}
	if b.Undo(); b.Unit().Items[0].Text != item.Text {
		t.Errorf("after Undo it is %q", b.Unit().Items[0].Text)
	}
}

func TestTheUnitBeingWrittenOutlivesAReload(t *testing.T) {
	b := newProfile().open("example=ice-cream")
	b.OpenDocument(unit.Document{Unit: edit.AddItem(edit.NewUnit("Week 3"), 0, unit.Item{}, b.Lesson())})
	b.OpenExample("language-set") // which is answered, and not written
	b.OpenExample("cola")
	b.reload()
	if u := b.Authored(); u == nil || u.Title != "Week 3" {
		t.Fatalf("after a reload, the unit being written is %v", u)
	}
	b.AddToUnit(unit.Item{View: "show=steps"}, b.Lesson())
	b.reload()
	if len(b.Unit().Items) != 2 || len(b.Recent()) != 1 {
		t.Fatalf("it has %d items, among %d recent lessons", len(b.Unit().Items), len(b.Recent()))
	}
	id := b.Recent()[0].ID
	b.OpenExample("cola")
	b.Forget(id)
	if b.Authored() != nil {
		t.Error("a deleted unit is still offered")
	}
}

func TestBuiltInSetsOpenToBeAnswered(t *testing.T) {
	for _, name := range unit.Examples() {
		original, _ := unit.Example(name)
		b := newProfile().open("example=" + name)
		if !b.IsAnswering() || !b.CanAuthor() || b.Unit().Homework {
			t.Errorf("%s does not open as practice, with a way to its tools", name)
		}
		b.OpenAsAuthor(desk.View{Show: "setup"})
		for _, author := range []*tab{b, newProfile().open("example=" + name + "&show=setup")} {
			if author.IsAnswering() || string(author.Document().File()) != string(original.File()) {
				t.Errorf("%s is not the author's set at %s", name, author.fragment)
			}
		}
	}
}
