package exercises

import (
	"cmp"
	"fmt"
	"slices"
	"strconv"

	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"hmmlab/app/internal/open/desk"
	"hmmlab/app/internal/open/edit"
	"hmmlab/app/internal/ui/browser"
	"hmmlab/app/internal/ui/widget"
	"hmmlab/hmmcore/lesson"
	"hmmlab/internal/program"
	"hmmlab/internal/sheet"
	"hmmlab/internal/unit"
)

// LadderTopic is the topic of the built-in examples that are exercises.
const LadderTopic = "Exercises"

// A rung is one built-in exercise.
type rung struct {
	name string
	*lesson.Lesson
}

func (p *Page) rungs() []rung {
	if p.ladder != nil {
		return p.ladder
	}
	for _, topic := range lesson.Topics() {
		for _, name := range topic.Examples {
			if topic.Title == LadderTopic {
				l, _ := lesson.Example(name) // Topics lists only what exists
				p.ladder = append(p.ladder, rung{name, l})
			}
		}
	}
	return p.ladder
}

func progressKey(id string) string { return "hmmlab/progress/" + id }

// progress returns the best percentage of cells that have been correct at once, or −1.
func (p *Page) progress(id string) int {
	percent, err := strconv.Atoi(p.desk.Storage().Get(progressKey(id)))
	if err != nil {
		return -1
	}
	return percent
}

func (p *Page) recordProgress(correct, outOf int) {
	u := p.desk.Unit()
	if percent := 100 * correct / max(outOf, 1); u.ID != "" && u.ReadyToAnswer && percent > p.progress(u.ID) {
		_ = p.desk.Storage().Set(progressKey(u.ID), strconv.Itoa(percent)) // the bar already says when storage fails
	}
}

// nextRung offers the exercise after the open one, if that is on the ladder.
func (p *Page) nextRung() app.UI {
	rungs := p.rungs()
	for i, r := range rungs[:len(rungs)-1] {
		if r.Exercise.ID == p.desk.Unit().ID {
			return widget.Button("Next exercise", func() { p.desk.OpenExample(rungs[i+1].name) })
		}
	}
	return widget.Nothing()
}

// recent is the user's latest exercises that are not on the ladder.
type recent struct {
	arrival int // the desk's count when they were listed
	saves   []desk.Autosave
}

func (p *Page) ownExercises() app.UI {
	if p.own.arrival != p.desk.Arrivals() {
		p.own = recent{p.desk.Arrivals(), slices.DeleteFunc(p.desk.Recent(), func(save desk.Autosave) bool {
			return save.Page != desk.Exercises || slices.ContainsFunc(p.rungs(), func(r rung) bool { return r.Title == save.Title })
		})}
	}
	const most = 3
	more := len(p.own.saves) - most
	return widget.When(len(p.own.saves) > 0, func() app.UI {
		buttons := widget.Each(p.own.saves[:min(most, len(p.own.saves))], p.backTo)
		rest := widget.When(more > 0, func() app.UI {
			return widget.Span("hint", "and "+sheet.FormatCount(more)+" more, under File, Recent lessons")
		})
		return widget.Box("row wrap", slices.Concat([]app.UI{widget.Span("hint", "Go back to")}, buttons, []app.UI{rest})...)
	})
}

func (p *Page) backTo(_ int, save desk.Autosave) app.UI {
	label := sheet.Shorten(cmp.Or(save.Title, "Untitled"), 30)
	switch {
	case save.Given:
		label += " (students’ copy)"
	case save.Workers > 0:
		label += " (with answers)"
	}
	return widget.Button(label, func() {
		p.desk.Reopen(save.ID)
		if p.class.IsOf(p.desk.Unit()) {
			p.teachersTools()
			p.desk.SetView(desk.View{Show: string(classMode)})
		}
	})
}

func (p *Page) ladderPage() app.UI {
	done := 0
	steps := widget.Each(p.rungs(), func(_ int, r rung) app.UI {
		percent, state := p.progress(r.Exercise.ID), widget.Span("hint", "")
		if percent == 100 {
			done, state = done+1, widget.Span("badge done", "✓ Done")
		} else if percent >= 0 {
			state = widget.Span("badge", strconv.Itoa(percent)+"%")
		}
		return app.Li().Body(widget.Button(r.Title, func() { p.desk.OpenExample(r.name) }).As("item").With(r.Point), state)
	})
	return app.Main().Class("page ladders").Body(widget.Card("ladder", "Exercises",
		widget.Box("row", app.H1().Text("Exercises"), widget.Gap(), widget.Span("hint", fmt.Sprintf("%d of %d done", done, len(steps)))),
		widget.Para("hint", "From easy to hard. A slip costs only its own cell. "+
			"For more practice, press “New numbers” in an exercise."),
		app.Ol().Body(steps...),
	), widget.Box("beside-ladder", p.programCard(), p.problemSets()))
}

func (p *Page) programCard() app.UI {
	open := widget.Button("Check my program", func() {
		p.openBench(program.Tasks[0])
		browser.ScrollToTop()
	})
	return widget.Card("ladder sets", "Programs",
		widget.Box("row", app.H2().Text("Programs"), widget.Gap(), open),
		widget.Para("hint", "Test your own forward, Viterbi or Baum-Welch, in any language."))
}

// problemSets offers the built-in units, which open to be answered, and a blank one.
func (p *Page) problemSets() app.UI {
	if p.sets == nil {
		for _, name := range unit.Examples() {
			d, _ := unit.Example(name) // Examples lists only what exists
			p.sets = append(p.sets, builtIn{name, d.Unit})
		}
	}
	cards := widget.Each(p.sets, func(_ int, set builtIn) app.UI {
		detail := summary(set.Unit, set.For(""), false)
		return widget.Button(set.Title, func() { p.desk.OpenExample(set.name) }).As("example").With(detail)
	})
	start := func() { p.desk.OpenDocument(unit.Document{Unit: edit.NewUnit("Problem set")}) }
	return widget.Card("ladder sets", "Problem sets",
		widget.Box("row", app.H2().Text("Problem sets"), widget.Gap(), widget.Button("New problem set", start)),
		p.ownExercises(),
		widget.Box("gallery", cards...),
	)
}

type builtIn struct {
	name string
	*unit.Unit
}
