//go:build !js

package e2e

import (
	"fmt"
	"math/rand/v2"
	"strings"
	"testing"

	"github.com/chromedp/cdproto/emulation"

	"hmmlab/hmmcore/lesson"
	"hmmlab/internal/exercise"
	"hmmlab/internal/unit"
)

const nextButton = ".clicker .primary"

// seededModel has long names, and five observations.
func seededModel(states int) *lesson.Lesson {
	r := rand.New(rand.NewPCG(uint64(states), 27))
	l := &lesson.Lesson{
		TimeName: "day",
		States:   lesson.Names{"Sunshine", "Overcast", "Thunderstorm", "Drizzle", "Hailstones", "Freezing fog", "Blizzard"}[:states],
		Symbols:  lesson.Names{"umbrella", "sunglasses", "wellingtons"},
	}
	row := func(n int) (row []lesson.Number) {
		hundredths := make([]int, n)
		for k := range 100 {
			hundredths[min(k, r.IntN(n))]++
		}
		for _, h := range hundredths {
			row = append(row, lesson.Number(fmt.Sprint(float64(h)/100)))
		}
		return row
	}
	l.Start = row(states)
	for range states {
		l.Transition, l.Emission = append(l.Transition, row(states)), append(l.Emission, row(len(l.Symbols)))
	}
	l.Sequences = []lesson.Sequence{nil}
	for range 5 {
		l.Sequences[0] = append(l.Sequences[0], l.Symbols[r.IntN(len(l.Symbols))])
	}
	return l
}

func seededLecture(states int) *unit.Unit {
	asks := func(id string, tables ...lesson.TableName) unit.Item {
		return unit.Item{ID: id, Model: "m", Ask: &unit.Ask{Exercise: lesson.Exercise{Tables: tables}}}
	}
	point := "- The weather is hidden, and $P(q_t \\mid q_{t-1})$ says how it changes from one day to the next.\n"
	title := fmt.Sprint("Weather ", states) // by which lecture tells it from the one before
	return &unit.Unit{Title: title, Models: map[string]*lesson.Lesson{"m": seededModel(states)}, Items: []unit.Item{
		{Title: "What we know", Text: strings.Repeat(point, 2*states)},
		{Model: "m", View: "algorithm=viterbi"},
		asks("1", exercise.Viterbi, exercise.Path),
		{Model: "m", View: "algorithm=" + []string{"forward", "filtering", "posterior", "filtering"}[states%4]},
		asks("2", exercise.Forward),
		{Model: "m", View: "show=update"},
	}}
}

// lecture opens a unit and presents it.
func (p *tab) lecture(u *unit.Unit) {
	p.t.Helper()
	p.upload(p.file("lecture.json", unit.Document{Unit: u}.File()))
	p.holds("Title of the problem set", u.Title)
	p.present()
}

func TestATabletTurnsALecture(t *testing.T) {
	t.Parallel()
	p := open(t, "")
	p.resize(1024, 768)
	call(p, emulation.SetTouchEmulationEnabled, emulation.SetTouchEmulationEnabledParams{Enabled: true})
	u := seededLecture(2)
	u.Items[0].Text = strings.Repeat("A line.\n\n", 40) + "The last line."
	diary := u.Models["m"].Sequences[0]
	u.Models["m"].Sequences[0] = append(append(diary, diary...), diary...)
	p.lecture(u)
	p.equal("Next, for a finger", js(`getComputedStyle(document.querySelector(%s)).opacity`, nextButton), "1")
	for presses := 0; p.text(".slide-where") == "1 of 6" && presses < 5; presses++ {
		p.tap(".slide-words")
		if presses == 0 { // it is too long for the smallest type
			p.until(`document.querySelector(".slide-words").scrollTop > 0`)
		}
	}
	p.see(".slide-where", "2 of 6")
	p.tap(".slide-where")
	p.tap(".outline-slide li:nth-child(5) button")
	p.tap(nextButton)
	p.count(".answers .uncovered", 30)
	p.readWall("a question of 15 columns", 0)
	p.screenshot("slide-long-question")
	p.resize(768, 1024)
	p.readWall("that question, upright", 0)
	p.screenshot("slide-upright")
	p.tap(nextButton)
	p.see(".slide-where", "6 of 6")
}
