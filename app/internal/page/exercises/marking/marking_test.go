package marking

import (
	"encoding/json"
	"errors"
	"maps"
	"os"
	"reflect"
	"regexp"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"hmmlab/app/internal/open/desk"
	"hmmlab/app/internal/ui/browser"
	"hmmlab/internal/unit"
)

// A memory stands in for IndexedDB, and for the channel between its tabs.
type memory struct {
	values map[string]string
	fault  error
	tabs   []func(string)
	isSlow bool // a call takes effect, but ends only at settle
	ends   []func()
}

func (m *memory) end(done func()) {
	if m.isSlow {
		m.ends = append(m.ends, done)
	} else {
		done()
	}
}

func (m *memory) settle() {
	for ; len(m.ends) > 0; m.ends = m.ends[1:] {
		m.ends[0]()
	}
}

func (m *memory) Join(_ string, hear func(string)) func(string) {
	self := len(m.tabs)
	m.tabs = append(m.tabs, hear)
	return func(changed string) {
		for k, hear := range m.tabs {
			if k != self {
				hear(changed)
			}
		}
	}
}

func (m *memory) Load(prefix string, done func([]browser.Record, error)) {
	var records []browser.Record
	for _, key := range slices.Sorted(maps.Keys(m.values)) {
		if strings.HasPrefix(key, prefix) {
			records = append(records, browser.Record{Key: key, Value: m.values[key]})
		}
	}
	m.end(func() { done(records, nil) })
}

func (m *memory) Put(records []browser.Record, done func(error)) {
	for _, r := range records {
		if m.fault == nil {
			m.values[r.Key] = r.Value
		}
	}
	fault := m.fault
	m.end(func() { done(fault) })
}

func (m *memory) Replace(prefix string, records []browser.Record, done func(error)) {
	maps.DeleteFunc(m.values, func(key, _ string) bool { return m.fault == nil && strings.HasPrefix(key, prefix) })
	m.Put(records, done)
}

func savedClass(t *testing.T) unit.SavedClass {
	t.Helper()
	data, _ := os.ReadFile("../../../../e2e/testdata/unit-1/class.json")
	saved, _, err := unit.ReadClass(data)
	if err != nil {
		t.Fatal(err)
	}
	return saved
}

func markedOf(u *unit.Unit, papers []*unit.Paper) []unit.HandIn {
	class, _ := unit.NewClass(u)
	for _, p := range papers {
		class.Add(p)
	}
	return class.Marked()
}

func TestTwoTabsKeepEachOthersChanges(t *testing.T) {
	saved, db := savedClass(t), &memory{values: map[string]string{}}
	open := func() *shelf { return openShelf(db, prefixOf(saved.Unit), func(err error) { t.Error(err) }) }
	open().replace(saved)
	a, b := open(), open()
	a.change(markedOf(saved.Unit, a.papers)[0], "1", unit.Change{Score: new(1.0)})
	b.change(markedOf(saved.Unit, b.papers)[0], "3", unit.Change{})
	got := markedOf(saved.Unit, open().papers)[0]
	if got.Items["1"].Score != 1 || !got.Items["3"].ToMark || got.Comment != "Well done." {
		t.Errorf("%+v", got.Result)
	}
	if a.replace(unit.SavedClass{}); len(db.values) != 0 {
		t.Error("left after deleting:", db.values)
	}
}

func twoTabs(t *testing.T) (u *unit.Unit, db *memory, a, b *shelf) {
	saved, db := savedClass(t), &memory{values: map[string]string{}}
	a, b = openShelf(db, "class/", func(error) {}), openShelf(db, "class/", func(error) {})
	a.replace(saved)
	if len(b.papers) != len(saved.Papers) {
		t.Fatalf("the second tab has %d papers", len(b.papers))
	}
	return saved.Unit, db, a, b
}

func TestTabsStayInStep(t *testing.T) {
	u, db, a, b := twoTabs(t)
	class, _ := unit.NewClass(u)
	first := b.papers[0]
	a.store(class.Give(a.papers[0], "s9"))
	b.store(class.Dismiss(first))
	a.keepGradebook(&unit.GradebookFile{Name: "a.csv"})
	for _, s := range []*shelf{a, b} {
		s.bring(&source{name: "late.json", data: first.Work, isRead: true})
		s.takeIn(func() bool { return true })
	}
	for k, s := range []*shelf{a, b, openShelf(db, "class/", nil)} {
		if p := s.papers[0]; p.GivenTo != "s9" || !p.IsDismissed || len(s.papers) != 6 || s.gradebook == nil {
			t.Errorf("tab %d has %d papers, the first with %+v, and %v", k, len(s.papers), p.Ruling, s.gradebook)
		}
	}
	if b.papers[0] != first || b.news != amended {
		t.Error("the class would be marked again")
	}
	a.replace(unit.SavedClass{})
	if b.store(class.Remove(first)); !b.isEmpty() || b.news != rearranged || len(db.values) > 0 {
		t.Error("left after deleting:", db.values)
	}
}

func TestFollowingAnotherTabLosesNothingOfThisOne(t *testing.T) {
	u, db, a, b := twoTabs(t)
	db.isSlow = true
	b.read("")
	b.change(markedOf(u, b.papers)[0], "", unit.Change{Comment: "typed while reading"})
	if db.settle(); b.papers[0].Comment != "typed while reading" {
		t.Error("the comment is", b.papers[0].Comment)
	}
	db.isSlow, db.fault = false, errors.New("full")
	b.change(markedOf(u, b.papers)[1], "", unit.Change{Comment: "refused"})
	b.add([]*unit.Paper{{File: "refused.json"}})
	db.fault = nil
	a.change(markedOf(u, a.papers)[2], "", unit.Change{Comment: "theirs"})
	b.read("")
	if p := b.papers; len(p) != 6 || p[1].Comment != "refused" || p[2].Comment != "theirs" {
		t.Errorf("%d papers, with %q and %q", len(p), p[1].Comment, p[2].Comment)
	}
}

func TestARefusedClassIsNotMixedWithTheOneItReplaced(t *testing.T) {
	_, db, a, _ := twoTabs(t)
	a.keepGradebook(&unit.GradebookFile{Name: "old.csv"})
	db.fault = errors.New("full")
	for range 2 {
		a.replace(unit.SavedClass{Papers: []*unit.Paper{{File: "new.json"}}})
		if a.read(""); len(a.papers) != 1 || a.gradebook != nil {
			t.Fatalf("it has %d papers, and %v", len(a.papers), a.gradebook)
		}
	}
}

func TestAShelfIsNotLoadedByAPartOfIt(t *testing.T) {
	_, db, _, _ := twoTabs(t)
	db.isSlow = true
	c := openShelf(db, "class/", nil)
	c.keepGradebook(&unit.GradebookFile{}) // so that the first reading is asked for again
	c.read(gradebookKey)
	for ; !c.isLoaded; db.ends = db.ends[1:] {
		db.ends[0]()
	}
	if len(c.papers) == 0 {
		t.Error("it seems empty, so a saved class would replace it unasked")
	}
}

func TestMarksAreNotReturnedWhileTheClassIsMarkedAgain(t *testing.T) {
	u, _, a, b := twoTabs(t)
	never := func(time.Duration, func()) func() { return func() {} }
	d := desk.New(desk.Host{Storage: desk.NoStorage{}, SetFragment: func(string, bool) {}, After: never})
	d.OpenDocument(unit.Document{Unit: u})
	r := &Room{Desk: d, shelves: map[string]*shelf{prefixOf(u): b}, resting: true}
	r.showReturn()
	isOffered := func() bool {
		return !regexp.MustCompile(`disabled[^>]*>\s*Save the marks alone`).MatchString(app.HTMLString(d.Dialog.Body()))
	}
	for r.advance(); r.busy; r.advance() {
		r.work() // a resting room marks only when it is told to
	}
	if !isOffered() {
		t.Fatal("the marks of a whole class cannot be saved")
	}
	a.replace(savedClass(t))
	if isOffered() {
		t.Error("part of the class can be saved as the whole")
	}
}

// The records are those that the release with hmmlab-class/1 left in IndexedDB.
func TestStoredRecordsOpenWholeAndTakeRulings(t *testing.T) {
	data, _ := os.ReadFile("testdata/records-1.json")
	u, db := savedClass(t).Unit, &memory{}
	if err := json.Unmarshal(data, &db.values); err != nil {
		t.Fatal(err)
	}
	open := func() *shelf { return openShelf(db, prefixOf(u), func(err error) { t.Error(err) }) }
	s := open()
	class, _ := unit.NewClass(u)
	s.store(class.Give(s.papers[1], "s2b"))
	s.keepGradebook(&unit.GradebookFile{Name: "a.csv", Data: []byte("id\n\xF6\n")})

	s = open()
	marked := markedOf(u, s.papers)
	if len(s.papers) != 5 || len(marked) != 4 || string(s.gradebook.Data) != "id\n\xF6\n" {
		t.Fatalf("%+v", s)
	}
	if m := marked[1].Items["3"]; m.Score != 1.5 || m.Comment != "Say why" || marked[1].Owner.ID != "s2b" {
		t.Errorf("%+v of %v", m, marked[1].Owner)
	}
	if marked[0].Score != 10 || marked[0].Comment != "Well done." || marked[3].Comment != "See me" {
		t.Errorf("%+v, %+v", marked[0].Result, marked[3].Result)
	}
}

func TestARefusalIsSaidOnceAndLosesNothing(t *testing.T) {
	said, handIn := 0, savedClass(t).Papers[0].Work
	s := openShelf(&memory{fault: errors.New("full")}, "", func(error) { said++ })
	for _, name := range []string{"a", "b", "a"} {
		s.bring(&source{name: name, data: handIn, isRead: true})
		s.takeIn(func() bool { return true })
	}
	if said != 1 || len(s.papers) != 2 || s.repeats != 1 || !s.isAtRisk() {
		t.Errorf("said %d times: %+v", said, s)
	}
	if s.replace(unit.SavedClass{}); said != 2 || !errors.Is(s.refused, errNotDeleted) {
		t.Error("a refusal to delete:", s.refused)
	}
}

func TestSpread(t *testing.T) {
	of := func(scores ...float64) []band {
		marked := []unit.HandIn{{Result: &unit.Result{Items: map[string]unit.Marks{"q": {ToMark: true}}}}}
		for _, score := range scores {
			marked = append(marked, unit.HandIn{Result: &unit.Result{Items: map[string]unit.Marks{"q": {Score: score, OutOf: 3}}}})
		}
		return spread(marked, "q")
	}
	if got, want := of(0, 3, 1.5, 3), []band{{"3", 2}, {"1.5", 1}, {"0", 1}}; !slices.Equal(got, want) {
		t.Error(got)
	}
	want := []band{
		{"3", 1}, {"2.4 to under 3", 2}, {"1.8 to under 2.4", 1}, {"1.2 to under 1.8", 1}, {"0.6 to under 1.2", 1}, {"0 to under 0.6", 2},
	}
	if got := of(0, 0.5, 0.6, 1.2, 1.8, 2.4, 2.9, 3); !slices.Equal(got, want) {
		t.Error(got)
	}
}

func TestAMistakeIsShownFromThePlainestScript(t *testing.T) {
	saved := savedClass(t)
	q, _ := saved.Unit.For("").Question(0, nil)
	h, step := plainest(markedOf(saved.Unit, saved.Papers), "1", q.Key.Asked(), "max-for-sum")
	in := staged(saved.Unit, 0, h, q.Key.Asked(), step)
	rows := in.Answers["1"]["forward"]
	if h.Student != "s2" || step != 2 || rows[1][0] != "0.0384" || !reflect.DeepEqual(rows[0], h.Answers["1"]["forward"][0]) {
		t.Error(h.Student, step, rows)
	}
}
