//go:build !js

package e2e

import (
	"fmt"
	"testing"
	"time"

	"hmmlab/internal/unit"
)

// week6HandIn is a hand-in for the stored set, saved on a day of January. The key to its one answer, worth 2, is 8.
func week6HandIn(student string, day, answer int) []byte {
	const work = `{"format": "hmmlab-unit/1", "id": "week-6", "student": %q, "savedAt": "2027-01-%02dT12:00:00Z",
		"answers": {"2": {"value": [["%d"]]}}}`
	return fmt.Appendf(nil, work, student, day, answer)
}

// returns saves something from Return the marks, which has to hold some texts.
func (p *tab) returns(button string, texts ...string) {
	p.t.Helper()
	p.click(".entry.whole")
	p.press("Return the marks")
	p.saves(button, ".csv", texts...)
	p.press("Close")
}

func TestAttemptsAndSenders(t *testing.T) {
	t.Parallel()
	const ada, di = "Ada Alpha_3_assignsubmission_file/a.json", "Di Delta_5_assignsubmission_file/a.json"
	const grades = "First name,Last name,ID number\nAda,Alpha,900001\nCy,Gamma,900003\nDi,Delta,900004\nEd,Epsilon,900005\n"
	p, settle := open(t, ""), named("To settle")
	points := func(p *tab, ada, cy, di, ed string) {
		p.t.Helper()
		p.returns("Save the gradebook", "900001,"+ada+"\n", "900003,"+cy+"\n", "900004,"+di+"\n", "900005,"+ed+"\n")
	}
	first := p.zip("first.zip", map[string][]byte{
		ada: week6HandIn("900001", 7, 8), di: week6HandIn("900005", 8, 8), "Cy Gamma_1_assignsubmission_file/a.pdf": []byte("%PDF-1.7"),
	})
	p.drop("testdata/unit-1/unit.json")
	p.holds("Title of the problem set", "Week 6")
	p.drop(first, p.file("grades.csv", []byte(grades)))
	p.see(settle, "2 to settle", "Di Delta sent a hand-in with the ID “900005”, which is that of Ed Epsilon", "It is a PDF")
	p.see("#gradebook", "typed 900005", "nothing yet", "nothing that can be marked")
	points(p, "2", "", "2", "")

	p.part("the latest counts, unless another is chosen", func(p *tab) {
		p.drop(p.zip("second.zip", map[string][]byte{ada: week6HandIn("900001", 9, 6)}))
		p.see("#gradebook", "9 Jan")
		points(p, "0", "", "2", "")
		p.press("Show the 2 attempts of Ada Alpha")
		p.screenshot("class-attempts")
		p.resize(390, 1500)
		p.screenshot("class-attempts-phone")
		p.until(`document.documentElement.scrollWidth <= 390`)
		p.resize(1366, 768)
		p.click(`#gradebook [aria-label^="Count this attempt"]`)
		points(p, "2", "", "2", "")
	})
	p.part("given, removed, and the same after a reload", func(p *tab) {
		p.press("More for Di Delta")
		p.fill("Give it to", "gam")
		p.screenshot("class-give")
		p.click(".people button")
		p.press("Remove a.pdf from Cy Gamma")
		p.count(settle, 0)
		p.reloadOnceKept()
		p.drop(first)
		p.see(named("Hand-ins"), "Passed over 3 files", "1 removed")
		points(p, "2", "2", "", "")
		p.press("More for Ada Alpha", "Remove")
		points(p, "0", "2", "", "")
		p.press("2 removed", "Put back "+ada, "Close")
		p.see("#gradebook", "2 attempts")
	})
	file := p.saves("Save the class", ".json", "grades.csv", "givenTo")

	p.part("File, Open opens a problem set", func(p *tab) {
		p.upload(week5)
		p.holds("Title of the problem set", "Week 5")
	})
	p.part("deleting the set offers to delete its class", func(p *tab) {
		p.press("File", "Recent lessons…", "Delete Week 6")
		p.press("Keep Week 6", "Delete Week 6")
		p.see("#dialog", "Delete “Week 6”?", "the gradebook and 4 hand-ins")
		p.screenshot("class-delete")
		p.press("Delete both for good", "Close")
		p.drop("testdata/unit-1/unit.json")
		p.holds("Title of the problem set", "Week 6")
		p.reload()
		p.press("Mark a class")
		p.see(named("Hand-ins"), "Drop")
		p.count("#gradebook", 0)
		p.upload(p.file("class.json", file))
		points(p, "0", "2", "", "")
	})
}

func TestEarlierEditionsAndStaleAnswersInAClass(t *testing.T) {
	t.Parallel()
	p := open(t, "")
	given := time.Date(2027, 1, 6, 12, 0, 0, 0, time.UTC)
	teachers, err := p.unitIn("testdata/unit-1/unit.json").Give(given)
	p.must(err)
	work := teachers.GivenOut()
	work.Student = "s1"
	work.Answers, err = teachers.For("s1").FullMarks()
	p.must(err)
	teachers.Items = append([]unit.Item{}, teachers.Items...)
	shorter := *teachers.Items[0].Ask
	p.must(shorter.Sequence.UnmarshalJSON([]byte(`["1", "2"]`)))
	teachers.Items[0].Ask = &shorter
	const stale = `{"format": "hmmlab-unit/1", "id": "week-6", "student": "s2", "posed": {"1": "gone"},
		"answers": {"1": {"forward": [["0.125", "<b>"], ["0.5"], [], ["4", "4"]]}}}`

	p.drop(p.file("own.json", unit.Document{Unit: teachers}.File()))
	p.holds("Title of the problem set", "Week 6")
	p.drop(p.file("s1.json", unit.Document{Unit: work.HandIn(given)}.File()), p.file("s2.json", []byte(stale)))
	p.see("#gradebook", "the version of 6 January", "to mark")
	p.press("s1")
	p.holds("Forward Hot at 3", string(work.Answers["1"]["forward"][2][0]))
	p.see(".entries li:nth-child(1)", "4 of 4")
	p.press("Back to the class")
	p.turnToItem("1")
	p.see(".main", "the 1 student who had the version of 6 January")
	p.see(".pile", "s2", "0.125", "<b>", "the mark is yours to give")
	p.fill("Mark", "2.5")
	p.screenshot("class-stale")
	p.reload()
	p.holds("Mark", "2.5")
	p.returns("Save the marks alone", "s2,2.5,")
	p.press("s2")
	p.see(".preview-card", "0.125")
	p.screenshot("class-stale-script")
}

func TestClassSetsAsideEarlierAttempts(t *testing.T) {
	t.Parallel()
	const folder = "../cli/testdata/cases/handins/"
	p := open(t, "")
	p.drop(folder + "teacher.json")
	p.see("h1", "Ice cream")
	p.drop(folder+"two-attempts.zip", folder+"receipts.zip")
	p.see(".message.note", "Passed over 2 receipts")
	p.see("#gradebook", "s1", "100.0", "attempts", "21 Dec")
	p.count(".message.warning", 0)
	p.screenshot("attempts")
}
