package desk_test

import (
	"slices"
	"strings"
	"testing"

	"hmmlab/app/internal/open/desk"
	"hmmlab/app/internal/open/edit"
	"hmmlab/hmmcore/lesson"
	"hmmlab/internal/unit"
)

// typeName renames a letter at a time, as the tables do.
func (b *tab) typeName(rename func(*lesson.Lesson, int, string) (*lesson.Lesson, error), i int, name string) {
	b.EndTyping()
	for k := range len(name) + 1 {
		next, err := rename(b.Before("name"), i, name[:k])
		if err != nil {
			next = b.Before("name")
		}
		b.Type("name", next)
	}
}

func TestRenamingReachesAllThatNamesIt(t *testing.T) {
	const set = `{"format": "hmmlab-unit/1", "id": "s", "models": {
		"m": {"format": "hmmlab/1", "notes": "It is {Start Hot} hot.", "states": ["Hot", "Cold"], "symbols": ["a", "b"],
			"start": [0.8, 0.2], "transition": [[0.6, 0.4], [0.5, 0.5]], "emission": [[0.9, 0.1], [0.3, 0.7]], "sequences": [["a"]]},
		"chain": {"format": "hmmlab/1", "states": ["Hot", "Cold"], "start": [1, 0], "transition": [[0.6, 0.4], [0.5, 0.5]]}},
	"drawnFor": {"m": {"query": "P(q1=Hot)"}},
	"items": [
		{"model": "m", "view": "show=ask&query=P(q2=hot | o1=a)", "text": "{Transition Hot to Cold}, {Emission Cold a}"},
		{"model": "m", "id": "1", "ask": {"query": "P(q3 in {Hot, Cold} | o2:3, o4=a)", "sequence": "abA"}},
		{"model": "m", "id": "2", "ask": {"tables": ["pathProbability"], "path": ["H", "Cold"], "sequence": ["b", "a"]}},
		{"model": "m", "id": "3", "ask": {"query": "P(X_1 = Cold)"}},
		{"id": "4", "from": "2", "ask": {"query": "P(q1=Hot)"}},
		{"model": "chain", "view": "show=path&with=path:Hot+Cold~"}]}`
	document, _, err := unit.Read([]byte(set))
	if err != nil {
		t.Fatal(err)
	}
	b := newProfile().open("")
	b.OpenDocument(document)
	b.EditModel("m", desk.View{})
	b.typeName(edit.RenameState, 0, "Cold snap") // by way of a name that is taken
	b.typeName(edit.RenameSymbol, 0, "bee")
	b.reload()
	u := b.Unit()
	for _, c := range [][2]string{
		{u.Models["m"].Notes, "It is {Start Cold snap} hot."},
		{*u.DrawnFor["m"].Query, `P(q1="Cold snap")`},
		{desk.ParseAddress(u.Items[0].View).Query, `P(q2="Cold snap" | o1=bee)`},
		{u.Items[0].Text, "{Transition Cold snap to Cold}, {Emission Cold bee}"},
		{*u.Items[1].Ask.Query, `P(q3 in {"Cold snap", Cold} | o2:3, o4=bee)`},
		{u.Items[1].Ask.Sequence.Typed, "bee b bee"},
		{strings.Join(slices.Concat([]string(u.Items[2].Ask.Path), u.Items[2].Ask.Sequence.List), "|"), "Cold snap|Cold|b|bee"},
		{*u.Items[3].Ask.Query, "P(X_1 = Cold)"},
		{*u.Items[4].Ask.Query, `P(q1="Cold snap")`},
		{u.Items[5].View, "show=path&with=path:Hot+Cold~"},
	} {
		if c[0] != c[1] {
			t.Errorf("got %s, want %s", c[0], c[1])
		}
	}
	b.EditModel("chain", desk.View{})
	b.typeName(edit.RenameState, 1, "Wet")
	if got := desk.ParseAddress(b.Unit().Items[5].View).With; got != "path:Hot+Wet" {
		t.Errorf("the chain's view has %s", got)
	}
	b.Undo()
	if b.Unit().Items[5].View != u.Items[5].View {
		t.Error("Undo leaves the new name in the view")
	}
}
