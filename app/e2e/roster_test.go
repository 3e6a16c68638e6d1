//go:build !js

package e2e

import (
	"bytes"
	"fmt"
	"io/fs"
	"strings"
	"testing"
)

func TestMarksAndFeedbackGoBack(t *testing.T) {
	t.Parallel()
	const folder = "Zoë Ng_12_assignsubmission_file"
	p := open(t, "")
	handIn := p.contents(week5HandIn)
	moodle := p.zip("hand-ins.zip", map[string][]byte{
		folder + "/a.json": handIn, "b.json": bytes.Replace(handIn, []byte(`"s1"`), []byte(`"<b>jmuler"`), 1),
	})
	p.drop(week5)
	p.fill("Title of the problem set", "Übung 5")
	p.drop(moodle)
	p.see("#gradebook", "s1")

	p.drop(p.file("Grades.csv", []byte("Name;Email\r\nZo\xEB Ng;S1@example.org\r\nJ\xF6rg;jmuller@example.org\r\n")))
	p.see("#dialog", "Zoë Ng")
	p.press("Continue")
	p.see(named("To settle"), "“<b>jmuler” matches nobody")
	p.see("#gradebook", "Jörg", "nothing yet")
	p.press("Return the marks")
	p.see("#dialog", "Points for 1 of 2 students", "1 to settle")
	p.screenshot("roster-return")
	p.press("Close")
	p.seeNo(".main", "was not marked")
	p.screenshot("roster")
	p.resize(390, 1500)
	p.screenshot("roster-phone")
	p.until(`document.documentElement.scrollWidth <= 390`)
	p.resize(1366, 768)
	p.press("Give it to Jörg (from <b>jmuler)")
	p.reloadOnceKept()
	p.press("Return the marks")
	p.see("#dialog", "Points for 2 of 2 students")
	name, saved := p.download(func() { p.press("Save the gradebook") })
	want := "Name;Email;\xDCbung 5\r\nZo\xEB Ng;S1@example.org;14\r\nJ\xF6rg;jmuller@example.org;14\r\n"
	if name != "Grades-marked.csv" || string(saved) != want {
		t.Errorf("%s: %q", name, saved)
	}

	pages := unzipped(t, p.saves("Return feedback", ".zip"))
	page, err := fs.ReadFile(pages, folder+"/s1-feedback.html")
	p.must(err)
	if strings.Contains(string(page), "steps to go") {
		t.Error("the page has a view that waits to be stepped")
	}
	if len(pages.File) != 2 {
		t.Errorf("%d pages", len(pages.File))
	}
	p.navigate("file://" + p.file("feedback.html", page))
	p.until(`document.querySelector("h1")?.textContent == "Übung 5" && document.querySelector(".correction math") != null`)
	p.resize(1366, 2600)
	p.screenshot("feedback")
	p.resize(390, 2000)
	p.screenshot("feedback-phone")
	p.until(`document.documentElement.scrollWidth <= 390`)
}

func TestMarksFillTheGradebooksOwnColumn(t *testing.T) {
	t.Parallel()
	const export = "First name,Last name,ID number,Quiz: Trees (Real),Assignment: Week 5 (Real)\n" +
		"Ada,Ng,s1,%s,%s\nBo,Ho,s2,-,-\n"
	const worksheet = "Identifier,Full name,Status,Grade,Maximum Grade,Grade can be changed,Online text\n" +
		"Participant 3,Ada Ng,Submitted,%s,9.00,Yes,https://example.org/#lesson=abc\n"
	p := open(t, "")
	saves := func(want string) {
		t.Helper()
		if _, saved := p.download(func() { p.press("Save the gradebook") }); string(saved) != want {
			t.Errorf("got %q, want %q", saved, want)
		}
	}
	handIn := p.contents(week5HandIn) // which has 14 of 18
	p.drop(week5)
	p.holds("Title of the problem set", "Week 5")
	p.drop(p.zip("hand-ins.zip", map[string][]byte{"Ada Ng_3_assignsubmission_file/a.json": handIn}))
	p.see("#gradebook", "s1")
	p.drop(p.file("Grades.csv", fmt.Appendf(nil, export, "-", "50.00")))
	p.see("#gradebook", "nothing yet")
	p.press("Return the marks")
	p.see("#dialog", "does not give this column’s maximum")
	p.fill("Out of", "100")
	p.see("#dialog", "Points for 0 of 2", "Ada Ng (s1) has 50.00 in the gradebook, and 77.78 here")
	p.screenshot("roster-column")
	p.resize(390, 844)
	p.screenshot("roster-column-phone")
	p.resize(1366, 768)
	saves(fmt.Sprintf(export, "-", "50.00"))
	p.tick("Replace 1 mark that the gradebook already has")
	saves(fmt.Sprintf(export, "-", "77.78"))

	p.press("Close")
	p.reloadOnceKept()
	p.press("Return the marks")
	p.see("#dialog", "Points for 0 of 2", "scaled from 18 to 100") // it asks again
	p.choose("Column", "Quiz: Trees")
	saves(fmt.Sprintf(export, "14", "50.00"))

	p.press("Close")
	p.drop(p.file("Worksheet.csv", fmt.Appendf(nil, worksheet, "")))
	p.see(".main", "with Worksheet.csv")
	p.press("Return the marks")
	saves(fmt.Sprintf(worksheet, "7"))
}
