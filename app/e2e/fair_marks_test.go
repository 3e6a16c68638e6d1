//go:build !js

package e2e

import (
	"testing"
	"time"

	"hmmlab/internal/unit"
)

const fairCases = "../cli/testdata/cases/marks/"

func TestAnswersForAnothersNumbersAreRaised(t *testing.T) {
	t.Parallel()
	p, settle := open(t, ""), named("To settle")
	u := p.unitIn(fairCases + "update-no-work.json")
	u.Answers, _ = u.For("s9").FullMarks()
	u.Student = "s9"
	theirs := p.file("s9.json", unit.Document{Unit: u.HandIn(time.Now())}.File())
	u.Student = "s17"
	p.drop(fairCases + "update-no-work.json")
	p.holds("Title of the problem set", "G")
	p.drop(theirs, p.file("s17.json", unit.Document{Unit: u.HandIn(time.Now())}.File()))
	p.see(settle, "the answers of s17 are right for the numbers of s9, and not for their own")
	p.screenshot("class-resembles")
	p.press("See both")
	p.count("#dialog .both > *", 2)
	p.screenshot("class-both")
	p.keys("Escape")
	p.press("Dismiss")
	p.reload()
	p.see("#gradebook", "s17")
	p.hides("are right for the numbers")
}

func TestHandInDoesNotHintThatAnAmbiguousAnswerIsRight(t *testing.T) {
	t.Parallel()
	const set = `{"format": "hmmlab-unit/1", "id": "u", "homework": true, "forStudents": true, "models": {"m": {"format": "hmmlab/1",
		"states": ["A", "B"], "start": [0.25, 0.75], "transition": [[1, 0], [0, 1]]}},
		"items": [{"id": "1", "model": "m", "ask": {"query": "P(q1=A)"}}]}`
	p := open(t, link([]byte(set)))
	p.signIn("s1")
	for _, twoReadings := range []string{"1/2(2)", "1/3(2)"} { // the first may be read as the key
		p.fill("Answer", twoReadings)
		p.press("Hand in")
		p.see("#dialog", "Still blank or unreadable")
		p.keys("Escape")
	}
}

func TestALaterPartIsCarriedFromTablesOfAnotherShape(t *testing.T) {
	t.Parallel()
	p := newTab(t)
	u := p.unitIn(fairCases + "panic.json")
	u.Homework, u.ForStudents, u.Answers = false, true, unit.Answers{"1": p.unitIn(fairCases + "panic.handin.json").Answers["1"]}
	p.visit(site + "#" + link(unit.Document{Unit: u}.File()))
	p.press("Next question")
	p.fill("Forward N at 1", "0.835356")
	p.press("Check")
	p.see("feedback", "carried")
}

func TestOneGuessInEveryBoxIsNamed(t *testing.T) {
	t.Parallel()
	p := open(t, "example=exercise-backward")
	for _, cell := range []string{"Hot at 3", "Cold at 3", "Hot at 2", "Cold at 2", "Hot at 1", "Cold at 1"} {
		p.fill("Backward "+cell, "1")
	}
	p.press("Check")
	p.see("feedback", "The same answer fills the boxes")
}
