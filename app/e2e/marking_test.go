//go:build !js

package e2e

import (
	"bytes"
	"testing"

	"github.com/chromedp/cdproto/page"
)

const savedClass = "testdata/unit-1/class.json"

func (p *tab) turnToItem(n string) { p.click(".entries li:nth-child(" + n + ") button") }

func (p *tab) reloadOnceKept() {
	p.click(".entry.whole")
	p.see(named("Hand-ins"), "kept in this browser")
	p.reload()
}

func TestMarkingASavedClass(t *testing.T) {
	t.Parallel()
	p := open(t, "")
	p.drop(savedClass)
	p.see("#gradebook", "s1", "s4", "90.9")
	p.see(".problems", "notes.txt")
	p.screenshot("marking-whole")
	p.turnToItem("1")
	p.see(".spread", "out of 6")
	p.screenshot("marking-class")

	p.part("show the class", func(p *tab) {
		p.click(".mistake button")
		p.see(".showing", "2 students took the largest way in", "0.0404")
		p.holds("Forward Hot at 2", "0.0384")
		p.seeNo(".shell", "s2")
		p.seeNo(".shell", "Student 2")
		p.screenshot("marking-show")
		p.resize(1280, 720)
		p.until(`[...document.querySelectorAll(".own-trellis, .answer-foot button")].map(e => e.getBoundingClientRect())
			.every(box => box.bottom <= innerHeight && box.right <= innerWidth)`)
		p.resize(1366, 768)
		p.press("Leave Present")
	})
	p.part("written answers by keyboard", func(p *tab) {
		p.turnToItem("3")
		p.see(".pile", "Student 2", "2 of 4", "<b>Paths</b>")
		p.fill("Mark", "12")
		p.keys("Enter")
		p.see(".pile", "Student 2", "Type a mark from 0 to 3")
		p.see(".entries", "3 to mark")
		p.fill("Mark", "1.5")
		p.keys("Tab")
		p.write("Say why")
		p.screenshot("marking-written")
		p.keys("Enter", "0", "Enter", "3", "Enter")
		p.see(".pile", "Student 4", "all marked")
		p.press("Previous", "Previous")
		p.holds("Mark", "1.5")
		p.holds("Comment", "Say why")
	})
	p.part("a mark is changed and put back", func(p *tab) {
		p.click(".entry.whole")
		p.press("Student 2")
		p.turnToItem("2")
		p.fill("Mark", "1")
		p.see(".entries li:nth-child(2)", "1 of 2")
		p.fill("Comment on the whole", "See me")
		p.screenshot("marking-script")
		p.press("Put back 0")
		p.see(".entries li:nth-child(2)", "0 of 2")
		p.press("Back to the class")
	})
	p.part("a mended key keeps the changes, as does a reload", func(p *tab) {
		p.press("Write")
		p.fill("Key", "6")
		p.press("Mark a class")
		p.reloadOnceKept()
		p.returns("Save the marks alone", "file/hand-in.json,6,0,2", ",2,1.5", ",1,0")
	})
	p.part("saved, deleted and opened again", func(p *tab) {
		file := p.saves("Save the class", ".json", "hmmlab-class/1", "See me", "Say why", "_assignsubmission_file/")
		p.resize(390, 1500)
		p.screenshot("marking-phone")
		p.until(`document.documentElement.scrollWidth <= 390`)
		p.resize(1366, 768)
		p.press("Delete the class…")
		p.see("#dialog", "5 hand-ins")
		p.press("Delete for good")
		p.count("#gradebook", 0)
		p.equal("records", `new Promise(done => indexedDB.open("hmmlab").onsuccess = e =>
			e.target.result.transaction("records").objectStore("records").count().onsuccess = e => done("" + e.target.result))`, "0")
		p.upload(p.file("class.json", file))
		p.press("Student 2")
		p.holds("Comment on the whole", "See me")
		p.drop(savedClass)
		p.press("Replace it with the file’s", "Student 2")
		p.holds("Comment on the whole", "")
	})
}

func TestAClassInTwoTabs(t *testing.T) {
	t.Parallel()
	a := open(t, "")
	a.drop(savedClass)
	a.reloadOnceKept()
	b := a.beside()
	b.visit(eval[string](a, `location.href`))
	turnTo := func(p *tab) *tab { call(p, page.BringToFront, struct{}{}); return p }
	b.see("#gradebook", "s4")
	b.turnToItem("3")
	b.see(".pile", "Student 2", "2 of 4")

	turnTo(a).press("More for Student 1", "Remove")
	a.drop(a.file("late.json", week6HandIn("s7", 9, 8)))
	a.see("#gradebook", "s7")
	a.press("Student 2")
	a.turnToItem("3")
	a.fill("Mark", "2")

	turnTo(b).see(".pile", "Student 2", "1 of 4")
	b.holds("Mark", "2")
	b.fill("Comment", "Say why")
	b.click(".entry.whole")
	b.see("#gradebook", "s7")

	turnTo(a).holds("Comment", "Say why")
	a.holds("Mark", "2")
	a.click(".entry.whole")
	a.press("Delete the class…", "Delete for good")
	turnTo(b).count("#gradebook", 0)
}

func TestARefusalToKeepTheClassIsSaid(t *testing.T) {
	t.Parallel()
	p := open(t, "")
	eval[bool](p, `!!(IDBObjectStore.prototype.put = function () { this.transaction.abort() })`)
	p.drop(savedClass)
	p.see(".notice", "The class cannot be kept here")
	p.see(named("Hand-ins"), "not kept")
	p.saves("Save the class", ".json", "Well done.")

	data := p.contents(savedClass)
	p.drop(p.file("new.json", bytes.Replace(data, []byte("class/1"), []byte("class/2"), 1)))
	p.see(".notice", "newer release")
	p.see("#gradebook", "s1")
}
