//go:build !js

package e2e

import (
	"encoding/json"
	"reflect"
	"strings"
	"testing"
)

// The files in testdata/format-1 are as users hold them. They are never edited:
// a later release has to go on opening them.
func TestFormat1StillOpensWhole(t *testing.T) {
	t.Parallel()
	const folder = "testdata/format-1/"
	p := open(t, "")
	savesAs := func(p *tab, name string) {
		p.t.Helper()
		p.count(".notice .message", 0)
		_, saved := p.download(func() { p.keys("Ctrl+s") })
		var got, want any
		p.must(json.Unmarshal(saved, &got))
		p.must(json.Unmarshal(p.contents(folder+name), &want))
		if !reflect.DeepEqual(got, want) {
			p.t.Errorf("it is no longer %s:\n%s", name, saved)
		}
	}
	for name, arrive := range map[string]func(p *tab){
		"lesson": func(p *tab) { p.drop(folder + "lesson.json") },
		"link":   func(p *tab) { p.follow(strings.TrimSpace(string(p.contents(folder + "link.txt")))) },
		"autosave": func(p *tab) {
			eval[bool](p, js(`!localStorage.setItem("hmmlab/lesson/kept", %s)`, string(p.contents(folder+"autosave.json"))))
			p.follow("saved=kept")
		},
	} {
		p.part(name, func(p *tab) {
			p.follow("example=mood&algorithm=viterbi")
			p.seeSolved("mood")
			arrive(p)
			p.see("likelihood", "0.0023135") // ice cream's 0.028562, with two chances of 0.9 to go on and one of 0.1 to stop
			savesAs(p, "lesson.json")
		})
	}
	p.part("hand-in", func(p *tab) {
		p.drop(folder + "hand-in.json")
		p.holds("Forward Hot at 1", "0.8*0.4")
		p.press("Hand in")
		p.saves("Save the hand-in", ".json", "2qhptrox32", "s1001", `["0.8*0.4", "0.02"]`, `["0.0404", "0.064"]`)
		p.keys("Escape")
		p.upload(folder + "exercise.json")
		p.holds("Student ID", "")
		p.press("I am the teacher", "Mark a class")
		p.drop(folder + "hand-in.json")
		p.see("#gradebook", "s1001", "42.9")
	})
}

func TestReleasedHandInOpens(t *testing.T) {
	t.Parallel()
	p := open(t, "")
	p.drop("testdata/unit-1/unit.json")
	p.press("Mark a class")
	p.drop("testdata/unit-1/hand-in.json")
	p.see("#gradebook", "s9", "63.6") // five cells of six, and 2 points, out of 11
	p.press("s9")
	p.holds("Forward Hot at 1", "0.8*0.4")
}

func TestReleasedAutosaveOfASharedBrowserOpens(t *testing.T) {
	t.Parallel()
	var old struct{ Addresses, LocalStorage map[string]string }
	p := open(t, "")
	data := p.contents("testdata/autosave-1/shared-browser.json")
	p.must(json.Unmarshal(data, &old))
	eval[bool](p, js(`!Object.entries(%s).forEach(([key, text]) => localStorage.setItem(key, text))`, old.LocalStorage))
	p.press("File", "Recent lessons…")
	p.see("#dialog", "the work of 2 students")
	p.screenshot("work-recent")
	p.keys("Escape")
	p.follow(old.Addresses["s1"])
	p.signIn("s2")
	p.holds("Forward Hot at 1", "0.5")

	p.follow(old.Addresses["s1001"])
	p.see(".sign-in", "unnamed work")
	p.hides("s1001", "Teacher’s tools")
	p.screenshot("work-lesson-homework")
	p.press("I am the teacher", "Mark a class")
	p.reload()
	p.see(".outline", "Mark a class")
}
