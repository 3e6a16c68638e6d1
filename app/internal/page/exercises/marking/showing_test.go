package marking

import (
	"strings"
	"testing"
	"time"

	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"hmmlab/app/internal/open/desk"
	"hmmlab/hmmcore/lesson"
	"hmmlab/internal/diagnosis"
	"hmmlab/internal/unit"
)

// roomWith returns a room that has marked a class.
func roomWith(class unit.SavedClass) *Room {
	never := func(time.Duration, func()) func() { return func() {} }
	d := desk.New(desk.Host{Storage: desk.NoStorage{}, SetFragment: func(string, bool) {}, After: never})
	d.OpenDocument(unit.Document{Unit: class.Unit})
	s := openShelf(&memory{values: map[string]string{}}, "class/", func(error) {})
	s.replace(class)
	r := &Room{Desk: d, shelves: map[string]*shelf{prefixOf(class.Unit): s}, resting: true}
	for r.advance(); r.busy; r.advance() {
		r.work() // a resting room marks only when it is told to
	}
	return r
}

func checkSays(t *testing.T, ui app.UI, texts ...string) {
	t.Helper()
	page := app.HTMLString(ui)
	for _, want := range texts {
		if !strings.Contains(page, want) {
			t.Errorf("no %q in %.300s", want, page)
		}
	}
}

func TestTheCountsAgreeWithTheTable(t *testing.T) {
	class := savedClass(t)
	class.Gradebook = &unit.GradebookFile{Name: "a.csv", Data: []byte("Name,ID\nA,s1\nB,s2\nC,s3\nD,s4\nE,s5\n")}
	r := roomWith(class)
	checkSays(t, r.marksCard(), "4 students with work, 1 without", "3 still to mark")
	if strings.Contains(app.HTMLString(r.settleCard()), "ready") {
		t.Error("students who wait for a mark are said to be ready")
	}
	r = roomWith(savedClass(t))
	r.showReturn()
	checkSays(t, r.Desk.Dialog.Body(), "3 students still to mark")
}

func TestCountsOfWrongAnswersSaySo(t *testing.T) {
	r := roomWith(savedClass(t))
	q, _ := r.basis.For("").Question(0, nil)
	checkSays(t, r.questionCard(0, q), "2 wrong (50%)", "none wrong", "scored 6")
}

func TestAnExtraArrowIsShownFirstWithItsLabelUnlessThatIsWords(t *testing.T) {
	d, _, err := unit.Read([]byte(`{"format": "hmmlab-unit/1", "id": "u", "models": {"m": {"format": "hmmlab/1",
		"letters": {"p": 0.7}, "states": ["A", "B", "C"], "start": [1, 0, 0],
		"transition": [[0.8, 0.2, 0], ["p", 0, "1-p"], [0, 0, 1]]}},
		"items": [{"id": "1", "text": "Draw it.", "model": "m", "ask": {"tables": ["diagram"]}}]}`))
	if err != nil {
		t.Fatal(err)
	}
	r, sitting := roomWith(unit.SavedClass{Unit: d.Unit}), d.Unit.For("s1")
	q, _ := sitting.Question(0, nil)
	for typed, want := range map[lesson.Entry]lesson.Entry{
		"1": "1", "1-p": "1-p", "Ann Lee": "?", "Bo": "?", "Ann Lee = 0.5": "0.5", "Ann ≈ 1/2 = 0.5": "1/2 = 0.5",
	} {
		h := unit.HandIn{Student: "s1"}
		h.Answers = unit.Answers{"1": {"transition": {{"", "0.3", typed}, {"p", "", ""}, {"", "", ""}}}}
		h.Result, _ = sitting.Mark(h.Answers)
		spots := q.Key.Asked()
		_, step := plainest([]unit.HandIn{h}, "1", spots, diagnosis.ExtraArrow)
		in := staged(d.Unit, 0, h, spots, step)
		if got := in.Answers["1"]["transition"][0][2]; got != want {
			t.Errorf("%q is shown as %q", typed, got)
		}
		r.present(unit.Tally{Mistake: diagnosis.ExtraArrow, Students: 1}, in, spots[step])
		page := app.HTMLString(r.Showing())
		if at := strings.Index(page, "It is extra"); at < 0 || at > strings.Index(page, "It is missing") {
			t.Error("the mistake of the heading is not the first")
		}
	}
}

func TestAMissedOptionIsNotTicked(t *testing.T) {
	d, _, err := unit.Read([]byte(`{"format": "hmmlab-unit/1", "id": "u",
		"items": [{"id": "1", "text": "Which?", "ask": {"choices": ["a", "b"], "right": [1]}}]}`))
	if err != nil {
		t.Fatal(err)
	}
	q, _ := d.Unit.For("").Question(0, nil)
	if page := app.HTMLString(picks(unit.HandIn{}, "1", q.Key)); strings.Contains(page, "✓") {
		t.Error(page)
	}
}
