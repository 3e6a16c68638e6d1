package exercises

import (
	"slices"
	"strconv"
	"strings"

	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"hmmlab/app/internal/open/edit"
	"hmmlab/app/internal/part/answering"
	"hmmlab/app/internal/ui/browser"
	"hmmlab/app/internal/ui/widget"
	"hmmlab/hmmcore/lesson"
	"hmmlab/internal/pace"
	"hmmlab/internal/sheet"
	"hmmlab/internal/unit"
)

// An outline keeps the list's rows between renders, so that a keystroke in a long unit works out only its own.
type outline struct {
	choose  func(int)
	titles  []titled
	sitting *unit.Sitting // for the teacher's points
}

type titled struct {
	item  unit.Item
	model *lesson.Lesson
	title string
}

func (o *outline) title(u *unit.Unit, i int) string {
	item := u.Items[i]
	if len(o.titles) != len(u.Items) || len(u.Items) == 1 { // a lone item may have the unit's title
		o.titles = make([]titled, len(u.Items))
	}
	if t := o.titles[i]; t.title == "" || t.item != item || t.model != u.Models[item.Model] {
		o.titles[i] = titled{item, u.Models[item.Model], answering.Listed(u, i)}
	}
	return o.titles[i].title
}

// An entry is plain data, so that go-app can skip the list, or the rows of it, that have not changed.
type entry struct {
	Index                         int
	Number, Title, Detail, Status string
	Class                         string
	Chosen                        bool
}

type entryList struct {
	app.Compo
	Outline *outline
	Entries []entry
}

func (l *entryList) Render() app.UI {
	rows := widget.Each(l.Entries, func(_ int, e entry) app.UI { return &entryRow{Entry: e} })
	return app.Ol().Class("entries").Aria("label", "Items").Body(rows...).OnClick(browser.Handle(l.click))
}

type entryRow struct {
	app.Compo
	Entry entry
}

func (r *entryRow) Render() app.UI {
	pace.Spend(20_000) // for go-app, which is about to make its elements
	e := r.Entry
	button := app.Button().Type("button").Class("entry"+e.Class).DataSet("item", e.Index)
	if e.Chosen {
		button.Attr("aria-current", "step")
		browser.AfterRender(func() { browser.Find(".entries").Centre("[aria-current]") }) // on a phone they are a strip
	}
	return app.Li().Body(button.Body(
		widget.Span("number", e.Number), widget.Span("label", e.Title), widget.Span("status", e.Status), widget.Span("detail", e.Detail),
	))
}

func (l *entryList) click(e browser.Event) bool {
	index, err := strconv.Atoi(e.Target().Data("item"))
	if err == nil {
		l.Outline.choose(index)
	}
	return err == nil
}

// itemList draws the unit's items, each with a word on its state.
func (p *Page) itemList(status func(i int) string) app.UI {
	u := p.desk.Unit()
	entries := make([]entry, len(u.Items))
	var points []float64
	if !slices.Contains(teacherModes, p.mode) { // a teacher has them as the status
		points, _ = pointsOf(u, p.sitting, false)
	}
	for i, item := range u.Items {
		e := entry{Index: i, Number: "¶", Title: p.list.title(u, i), Status: status(i)}
		stem := u.StemOf(i)
		e.Class = widget.ClassIf(item.Stem, "is-stem") + widget.ClassIf(stem >= 0, "is-part")
		e.Chosen = i == p.index && p.mode != settingsMode && !p.showsWholeClass()
		if l := u.Models[item.Model]; l != nil && l.Title != e.Title && (stem < 0 || u.Items[stem].Model != item.Model) {
			e.Detail = edit.TitleOf(l)
		}
		if points != nil && points[i] > 0 {
			e.Detail = strings.TrimSuffix(answering.Points(points[i])+" · "+e.Detail, " · ")
		}
		if item.Ask != nil || item.Stem {
			e.Number = item.ID
		} else if item.IsView() {
			e.Number = "▷"
		}
		entries[i] = e
	}
	return &entryList{Outline: &p.list, Entries: entries}
}

// mostCounted is how many questions are solved to count their cells, so that a long unit stays quick.
const mostCounted = 20

// pointsOf returns what each item is worth, and whether it could tell for all. The sitting has to be of that unit.
func pointsOf(u *unit.Unit, sitting *unit.Sitting, forTeacher bool) (points []float64, areAll bool) {
	points, areAll = make([]float64, len(u.Items)), true
	counted := 0
	for i, item := range u.Questions() {
		if item.Points == "" {
			counted++
		}
		if item.Points == "" && counted > mostCounted || item.HidesPoints() && !forTeacher {
			areAll = false
			continue
		}
		worth, err := sitting.Points(i)
		points[i], areAll = worth, areAll && err == nil
	}
	return points, areAll
}

// summary says in a line how a unit is set. The sitting has to be of that unit.
func summary(u *unit.Unit, sitting *unit.Sitting, forTeacher bool) string {
	each, areAll := pointsOf(u, sitting, forTeacher)
	questions, points, atLeast := 0, 0.0, ""
	for i := range u.Questions() {
		questions, points = questions+1, points+each[i]
	}
	if !areAll {
		atLeast = "at least "
	}
	parts := []string{sheet.Count(questions, "question")}
	if points > 0 {
		parts = append(parts, atLeast+answering.Points(points))
	}
	if u.Homework {
		parts = append(parts, "homework")
	} else {
		parts = append(parts, "feedback at once")
	}
	if u.Personal {
		parts = append(parts, "own numbers for each student")
	}
	return strings.Join(parts, " · ")
}

// teachersSitting keeps the teacher's numbers, whoever is on show.
func (p *Page) teachersSitting(u *unit.Unit) *unit.Sitting {
	if p.list.sitting == nil {
		p.list.sitting = u.For("")
	}
	p.list.sitting.Follow(u, "")
	return p.list.sitting
}

func (p *Page) summary(u *unit.Unit) string { return summary(u, p.teachersSitting(u), true) }
