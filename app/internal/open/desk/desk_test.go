package desk_test

import (
	"errors"
	"maps"
	"slices"
	"strings"
	"testing"
	"time"

	"hmmlab/app/internal/open/desk"
	"hmmlab/app/internal/open/edit"
	"hmmlab/hmmcore"
	"hmmlab/hmmcore/lesson"
)

// A profile is a browser's storage, which its tabs share.
type profile struct {
	items map[string]string
	full  bool
}

func newProfile() *profile { return &profile{items: map[string]string{}} }

func (p *profile) Get(key string) string { return p.items[key] }

func (p *profile) Set(key, value string) error {
	switch {
	case value == "":
		delete(p.items, key)
	case p.full:
		return errors.New("quota exceeded")
	default:
		p.items[key] = value
	}
	return nil
}

func (p *profile) Keys(prefix string) []string {
	return slices.DeleteFunc(slices.Sorted(maps.Keys(p.items)), func(key string) bool { return !strings.HasPrefix(key, prefix) })
}

// A tab is a desk with an address bar, a history, and timers that fire on pause.
type tab struct {
	*desk.Desk
	profile, session *profile
	fragment         string
	earlier          []string // the entries that Back leads to
	timers           []func()
}

func (p *profile) open(fragment string) *tab {
	b := &tab{profile: p, session: newProfile(), fragment: fragment}
	b.load()
	return b
}

func (b *tab) reload() {
	b.Flush()
	b.load()
}

func (b *tab) follow(fragment string) {
	b.earlier, b.fragment = append(b.earlier, b.fragment), fragment
	b.Navigate(fragment)
}

func (b *tab) back() {
	last := len(b.earlier) - 1
	b.earlier, b.fragment = b.earlier[:last], b.earlier[last]
	b.Navigate(b.fragment)
}

func (b *tab) load() {
	b.timers = nil
	b.Desk = desk.New(desk.Host{
		Storage: b.profile, Session: b.session,
		SetFragment: func(fragment string, newEntry bool) {
			if newEntry {
				b.earlier = append(b.earlier, b.fragment)
			}
			b.fragment = fragment
		},
		After: func(_ time.Duration, f func()) func() {
			i := len(b.timers)
			b.timers = append(b.timers, f)
			return func() { b.timers[i] = func() {} }
		},
	})
	b.Navigate(b.fragment)
}

func (b *tab) pause() {
	for i, f := range b.timers {
		b.timers[i] = func() {}
		f()
	}
}

// typeTitle makes a keystroke for each title in turn.
func (b *tab) typeTitle(titles ...string) {
	for _, title := range titles {
		b.Type("title", edit.With(b.Lesson(), func(l *lesson.Lesson) { l.Title = title }))
	}
}

func (b *tab) shows(t *testing.T, title, notice string) {
	t.Helper()
	if b.Lesson().Title != title || !strings.Contains(b.Notice.Text, notice) || notice == "" && b.Notice.Text != "" {
		t.Fatalf("showing %q with notice %q, want %q with %q", b.Lesson().Title, b.Notice.Text, title, notice)
	}
}

func (b *tab) keeps(t *testing.T, want ...string) {
	t.Helper()
	var titles []string
	for _, save := range b.Recent() {
		titles = append(titles, save.Title)
	}
	if slices.Sort(titles); !slices.Equal(titles, want) {
		t.Fatalf("recent lessons are %q, want %q", titles, want)
	}
}

func TestFirstVisit(t *testing.T) {
	p := newProfile()
	b := p.open("")
	b.shows(t, "Ice cream", "")
	if b.fragment != "example=ice-cream" || b.SaveState() != desk.Unedited || b.CanUndo() || len(p.items) > 0 {
		t.Errorf("address %q, state %v, storage %v", b.fragment, b.SaveState(), p.items)
	}
}

func TestUndo(t *testing.T) {
	p := newProfile()
	b := p.open("")
	b.typeTitle("a", "ab")
	b.EndTyping()
	b.typeTitle("abc", "abcd")
	if got := b.Before("title").Title; got != "ab" {
		t.Errorf("Before = %q, want ab", got)
	}
	for _, step := range []struct {
		do    func()
		title string
	}{{b.Undo, "ab"}, {b.Undo, "Ice cream"}, {b.Undo, "Ice cream"}, {b.Redo, "ab"}, {b.Redo, "abcd"}, {b.Redo, "abcd"}, {b.Undo, "ab"}} {
		step.do()
		b.shows(t, step.title, "")
		b.pause()
		p.open(b.fragment).shows(t, step.title, "")
	}
	if b.typeTitle("other"); b.CanRedo() || len(b.earlier) > 0 {
		t.Errorf("after an edit: can redo %v, %d history entries", b.CanRedo(), len(b.earlier))
	}
}

func TestMisshapenEditIsRefused(t *testing.T) {
	b := newProfile().open("")
	b.Edit(edit.With(edit.Blank(true), func(l *lesson.Lesson) { l.Start = l.Start[:1] }))
	b.shows(t, "Ice cream", "not made")
}

func TestAutosaveAndReload(t *testing.T) {
	for _, link := range []string{"example=mood", "lesson=" + edit.Blank(true).Pack()} {
		p := newProfile()
		b := p.open(link)
		original := b.Lesson().Title
		b.typeTitle("first", "second")
		p.open(b.fragment).shows(t, "first", "")
		b.pause()
		p.open(b.fragment).shows(t, "second", "")
		p.open("").shows(t, "second", "")
		newProfile().open(b.fragment).shows(t, original, "not saved in this browser")
		newProfile().open(b.ShareLink().Fragment()).shows(t, "second", "")

		again := p.open(link)
		again.shows(t, original, "edited copy")
		again.Notice.Do()
		again.shows(t, "second", "")
		again.keeps(t, "second")
	}
}

func TestLeavingKeepsUnsavedKeystrokes(t *testing.T) {
	for name, leave := range map[string]func(*tab){
		"link":    func(b *tab) { b.Navigate("example=mood") },
		"example": func(b *tab) { b.OpenExample("mood") },
		"file":    func(b *tab) { b.Open(edit.Blank(true)) },
	} {
		t.Run(name, func(t *testing.T) {
			p := newProfile()
			b := p.open("")
			b.typeTitle("m", "mine")
			back := b.fragment
			if leave(b); b.Lesson().Title == "mine" || b.CanUndo() {
				t.Error("the old lesson or its history is still open")
			}
			p.open(back).shows(t, "mine", "")
		})
	}
}

func TestTwoTabsKeepBothVersions(t *testing.T) {
	p := newProfile()
	left := p.open("")
	left.typeTitle("shared")
	right := p.open(left.fragment)
	left.typeTitle("left")
	right.typeTitle("right")
	left.pause()
	right.pause()
	p.open(left.fragment).shows(t, "left", "")
	p.open(right.fragment).shows(t, "right", "")
	left.keeps(t, "left", "right")
}

func TestFullStorage(t *testing.T) {
	p := newProfile()
	p.full = true
	b := p.open("")
	if b.typeTitle("mine"); b.SaveState() != desk.Refused || !b.AtRisk() {
		t.Fatalf("state %v, at risk %v", b.SaveState(), b.AtRisk())
	}
	b.OpenExample("mood")
	b.keeps(t, "mine")
	b.Reopen(b.Recent()[0].ID)
	b.shows(t, "mine", "")
	p.full = false
	b.typeTitle("safe")
	if b.pause(); b.SaveState() != desk.Saved || b.AtRisk() {
		t.Errorf("with room again: state %v, at risk %v", b.SaveState(), b.AtRisk())
	}
	p.open(b.fragment).shows(t, "safe", "")
}

func TestDamagedAutosaveIsKept(t *testing.T) {
	for _, c := range []struct{ stored, notice string }{
		{`{"format": "hmmlab-auto`, "damaged"},
		{`null`, "damaged"},
		{`{"format": "hmmlab-autosave/2"}`, "newer release"},
		{`{"format": "hmmlab-autosave/1", "lesson": {"format": "hmmlab/1"}}`, "no “states”"},
	} {
		for _, fragment := range []string{"", "saved=x", "example=ice-cream&saved=x"} {
			p := newProfile()
			p.items["hmmlab/lesson/x"] = c.stored
			b := p.open(fragment)
			b.shows(t, "Ice cream", c.notice)
			b.typeTitle("new")
			if b.keeps(t, "", "new"); b.Stored("x") != c.stored {
				t.Errorf("%s became %s", c.stored, b.Stored("x"))
			}
			b.Forget("x")
			b.keeps(t, "new")
		}
	}
}

func TestBadLinkKeepsTheOpenLesson(t *testing.T) {
	for link, notice := range map[string]string{"example=sorbet": "sorbet", "lesson=" + edit.Blank(true).Pack()[:40]: "cut short", "saved=gone": "not saved"} {
		b := newProfile().open("")
		b.typeTitle("mine")
		before := b.fragment
		b.fragment = link
		b.Navigate(link)
		if b.shows(t, "mine", notice); b.fragment != before || !b.CanUndo() {
			t.Errorf("%s: address %q, can undo %v", link, b.fragment, b.CanUndo())
		}
	}
}

func TestViewAndStyleTravel(t *testing.T) {
	p := newProfile()
	b := p.open("")
	style := b.Style
	style.Figures = 7
	b.SetStyle(style)
	b.SetView(desk.View{Algorithm: "forward", Step: "3"})
	for _, fragment := range []string{b.fragment, b.ShareLink().Fragment()} {
		if other := newProfile().open(fragment); other.Style != style || other.View().Algorithm != "forward" || other.View().Step != "3" {
			t.Errorf("%s gives %+v, %+v", fragment, other.Style, other.View())
		}
	}
	if got := p.open("").Style; got != style {
		t.Errorf("the next visit has style %+v", got)
	}
}

func TestParseAddress(t *testing.T) {
	mood := desk.Address{Example: "mood", View: desk.View{Step: "2"}}
	for fragment, want := range map[string]desk.Address{
		"":                          {},
		"%zz&&=":                    {},
		"example=mood&step=2":       mood,
		"step=2&utm=x&Example=mood": mood,
		"example=mood&amp;step=2).": mood,
		"example%3Dmood%26step%3D2": mood,
		"example%253Dmood&step=2":   mood,
		"lesson=a-b_-&saved=k":      {Packed: "a-b_-", Saved: "k"},
	} {
		if got := desk.ParseAddress(fragment); got != want || desk.ParseAddress(want.String()) != want {
			t.Errorf("%q gives %#v, want %#v", fragment, got, want)
		}
	}
}

func FuzzParseAddress(f *testing.F) {
	f.Add("example%3Dice-cream&amp;step=4).")
	f.Fuzz(func(t *testing.T, fragment string) {
		if text := desk.ParseAddress(fragment).String(); strings.ContainsAny(text, "# \"<") {
			t.Errorf("%q would not survive in a link", text)
		}
	})
}

func TestReplacedTablesStayAmongTheRecentLessons(t *testing.T) {
	b, startHot := newProfile().open("example=ice-cream"), hmmcore.Param{Part: hmmcore.Start}
	b.Edit(edit.SetCell(b.Lesson(), startHot, "4/5"))
	b.Replace(edit.SetCell(b.Lesson(), startHot, "0.999"))
	b.reload()
	recent := b.Recent()
	if got := b.Lesson().Cell(startHot); got != "0.999" || len(recent) != 2 || !b.IsOpen(recent[0].ID) {
		t.Fatalf("after a reload, Start is %s and there are %d recent lessons", got, len(recent))
	}
	b.Reopen(recent[1].ID)
	if l := b.Lesson(); l.Cell(startHot) != "4/5" || !strings.HasSuffix(l.Title, "(earlier tables)") {
		t.Errorf("%q has Start %s", l.Title, l.Cell(startHot))
	}
}

func TestARefusalLastsUntilAChangeIsMade(t *testing.T) {
	b := newProfile().open("")
	b.Edit(edit.With(b.Lesson(), func(l *lesson.Lesson) { l.States = make(lesson.Names, lesson.MaxStates+1) }))
	if !strings.Contains(b.Notice.Text, "was not made") {
		t.Fatalf("the notice is %q", b.Notice.Text)
	}
	if b.Edit(edit.AddState(b.Lesson())); b.Notice.Text != "" {
		t.Errorf("after a change, the notice is %q", b.Notice.Text)
	}
}
