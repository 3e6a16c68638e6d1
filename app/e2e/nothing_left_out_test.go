//go:build !js

package e2e

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"hmmlab/hmmcore/lesson"
)

// chainOf returns a chain on the states S1, S2 and so on, which starts in the first.
func chainOf(n int, move func(i, j int) lesson.Number) *lesson.Lesson {
	l := &lesson.Lesson{Title: "A chain", Start: slices.Repeat([]lesson.Number{"0"}, n)}
	l.Start[0] = "1"
	for i := range n {
		l.States, l.Transition = append(l.States, fmt.Sprint("S", i+1)), append(l.Transition, nil)
		for j := range n {
			l.Transition[i] = append(l.Transition[i], move(i, j))
		}
	}
	return l
}

// trapping is a chain that leaves its first state for one of the others, by some chances, and stays there.
func trapping(chances ...lesson.Number) *lesson.Lesson {
	return chainOf(len(chances)+1, func(i, j int) lesson.Number {
		switch {
		case i == 0 && j > 0:
			return chances[j-1]
		case i > 0 && i == j:
			return "1"
		}
		return "0"
	})
}

// fitsAcross waits until nothing in a box lies beyond its right edge, or that of the stage.
func (p *tab) fitsAcross(where string) {
	p.t.Helper()
	p.see(where)
	p.until(shown(where) + `.every(e => e.scrollWidth <= e.clientWidth + 1 &&
		e.getBoundingClientRect().right <= e.closest(".stage").getBoundingClientRect().right)`)
}

func TestChainsLeaveNothingOut(t *testing.T) {
	t.Parallel()
	p := open(t, "example=cola")
	p.part("endings", func(p *tab) {
		p.followLesson(trapping("0.1", "0.1", "0.1", "0.7"), "")
		p.see("expected", "Ends in S2: 0.1", "Ends in S5: 0.7")
		p.see("stationary", "S2:", "S5:")
		p.screenshot("uncut-four-endings")
		p.followLesson(trapping("0.02", "0.03", "0.1", "0.05", "0.1", "0.7"), "")
		p.see("expected", "Ends in S4: 0.1", "Ends in S7: 0.7", "3 other endings: 0.1 in all")
		p.screenshot("uncut-six-endings")
		p.press("And 3 more closed classes")
		p.see(".stage", "ends in S2", "ends in S7")
	})
	p.part("powers", func(p *tab) {
		p.followLesson(chainOf(7, func(int, int) lesson.Number { return "1/7" }), "&show=steps")
		for _, width := range []int64{1024, 1366} {
			p.resize(width, 768)
			p.see("#power thead", "S1", "S7")
			p.screenshot(fmt.Sprint("uncut-powers-", width))
			p.fitsAcross(".table.power, #power .grid-scroll")
		}
	})
	p.part("long run", func(p *tab) {
		p.followLesson(chainOf(20, func(int, int) lesson.Number { return "0.05" }), "")
		p.press("and 12 more states")
		p.see("formula", "π(S20) = 0.05", "states 1–12 of 20")
		p.screenshot("uncut-long-run")
		p.press("Later states")
		p.count(".equations .line", 8)
	})
	p.part("n-grams", func(p *tab) {
		p.follow("example=trigram-text")
		p.fill("Text", "a. b. c. d. e. f. g. h. i. j.")
		p.see("#ngram-counts", "and 2 more")
		p.screenshot("uncut-ngrams")
		p.click("#ngram-counts .pick")
		p.see("#ngram-counts", "i 1/10", "j 1/10")
	})
}

func TestTheTaggerTagsAllOfALongSentence(t *testing.T) {
	t.Parallel()
	p := open(t, "page=tagger")
	p.see("tags", "Maria")
	p.paste("Sentence", strings.Repeat("the dog barks and ", 60)+"Lisbon sleeps")
	p.see(".pager", "words 1–200 of 242")
	p.press("Later words")
	p.see("tags", "Lisbon", "sleeps")
	p.screenshot("uncut-tagger")
}

func TestProfilesLeaveNothingOut(t *testing.T) {
	t.Parallel()
	p := open(t, "example=profile-motif&show=align")
	p.screenshot("uncut-align")
	l, err := lesson.Example("profile-motif")
	p.must(err)
	first := l.Sequences[0]
	l.Sequences = []lesson.Sequence{slices.Concat(first[:3], slices.Repeat(first[:1], 6), first[3:])}
	p.followLesson(l, "&show=align")
	p.screenshot("uncut-align-inserts")
	p.until(`(() => {
		const terms = [...document.querySelectorAll(".stage-body svg text")].map(e => e.textContent.replace("−", "-"))
		const sum = terms.filter(text => /^[+-]\d+\.\d$/.test(text)).reduce((a, b) => a + Number(b), 0)
		const score = document.querySelector(".formula").textContent.replaceAll("−", "-").match(/≈\s*(-?[\d.]+)/)[1]
		return Math.abs(sum - score) < 0.3
	})()`)
	l.Sequences = slices.Repeat([]lesson.Sequence{first}, 45)
	p.followLesson(l, "&show=scores")
	p.see("formula", "The first 40 of the lesson’s 45 sequences")
	p.screenshot("uncut-scores")
	p.press("Score them all")
	p.see("formula", "The lesson’s sequences:")
}

func TestTrainingLeavesNothingOut(t *testing.T) {
	t.Parallel()
	p := open(t, "example=mood&show=update")
	p.part("narrow", func(p *tab) {
		p.followLesson(threeStates(), "&show=update")
		p.resize(1024, 768)
		p.see(".update-tables", "New")
		p.screenshot("uncut-update")
		p.fitsAcross(".update-tables")
		p.until(`new Set([...document.querySelectorAll(".update-tables > .table")].map(e => e.offsetTop)).size == 1`)
		p.resize(1366, 768)
	})
	p.part("a cell held fixed", func(p *tab) {
		l := threeStates()
		l.Labelled = []lesson.Sequence{{"a/S1", "a/S1", "a/S2", "a/S1", "b/S3", "b/S1", "a/S3"}}
		l.Transition[0] = []lesson.Number{"0.4", "0.3", "0.3"}
		l.Training.Fixed = []lesson.Cells{{Table: "transition", Row: "S1", Column: "S1"}}
		p.followLesson(l, "&show=count")
		p.see(".stage", "1 / 3 × 0.6")
		p.screenshot("uncut-count")
	})
	p.part("long", func(p *tab) {
		l := threeStates()
		l.Sequences = []lesson.Sequence{slices.Repeat(lesson.Sequence{"a", "b", "b"}, 100)}
		p.followLesson(l, "&show=run")
		p.see("training-log", "Converged") // until then, the buttons may move
		p.press("Later times")
		p.see(".stage", "times 201–300 of 300")
		p.screenshot("uncut-run")
	})
	p.part("apply", func(p *tab) {
		p.follow("example=ice-cream")
		p.fill("Start Hot", "8/10")
		p.press("Run", "Show result", "Apply")
		p.reload()
		p.press("File", "Recent lessons…")
		p.see("#dialog", "(earlier tables)")
		p.screenshot("uncut-recent")
	})
}

func threeStates() *lesson.Lesson {
	l := chainOf(3, func(i, j int) lesson.Number { return []lesson.Number{"0.55", "0.25", "0.2"}[(i+j)%3] })
	l.Symbols, l.Sequences = lesson.Names{"a", "b"}, []lesson.Sequence{{"a", "b", "b", "a", "a"}}
	l.Emission = [][]lesson.Number{{"0.9", "0.1"}, {"0.5", "0.5"}, {"0.2", "0.8"}}
	return l
}
