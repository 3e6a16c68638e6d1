package authoring

import (
	"cmp"
	"maps"
	"slices"
	"strings"

	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"hmmlab/app/internal/open/desk"
	"hmmlab/app/internal/open/edit"
	"hmmlab/app/internal/part/answering"
	"hmmlab/app/internal/ui/widget"
	"hmmlab/app/internal/view/ask"
	"hmmlab/hmmcore/lesson"
	"hmmlab/hmmcore/query"
	"hmmlab/internal/exercise"
	"hmmlab/internal/sheet"
	"hmmlab/internal/unit"
)

// modelControls choose the item's model, and any earlier question that it builds on.
func (e *Editor) modelControls(pane *answering.Pane) []app.UI {
	u, item := e.Desk.Unit(), e.item()
	names := slices.Sorted(maps.Keys(u.Models))
	var labels []string
	for _, name := range names {
		label := sheet.Shorten(modelLabel(u, name), 40)
		if slices.Contains(labels, label) {
			label += " (" + name + ")"
		}
		labels = append(labels, label)
	}
	if item.Ask != nil && !item.Ask.Kind().IsWorkedOut() || item.Model == "" || item.Stem {
		names, labels = append(names, ""), append(labels, "None")
	}
	choose, another := func(i int) { e.setModel(u, names[i]) }, "Another model…"
	if item.Model == "" {
		another = "Choose a model…"
	}
	return []app.UI{
		widget.Select("Model", labels, slices.Index(names, item.Model), choose),
		widget.When(item.Model != "", func() app.UI {
			at := desk.ParseAddress(item.View).View
			label := "Edit in the Workbench"
			if item.IsView() {
				label = "Edit it, or choose the view, in the Workbench"
			}
			return widget.Button(label, func() { e.Desk.EditModel(item.Model, at) }).As("link")
		}),
		widget.Button(another, e.showModels).As("link"),
		widget.Gap(),
		widget.When(e.model() != nil && !e.model().HasOutput() && len(e.model().States) <= mostListed, e.stateNames),
		widget.When(item.Ask != nil, e.buildsOn),
		widget.When(item.IsView(), func() app.UI {
			keep := func() { e.setItem("", func(item *unit.Item) { item.View = pane.ViewLink() }) }
			return widget.Button("Keep the view as shown below", keep).If(pane.ViewLink() != item.View)
		}),
	}
}

// mostListed is how many states can be named in one line.
const mostListed = 12

// stateNames renames a chain's states, whenever the list has a name for each.
func (e *Editor) stateNames() app.UI {
	model := e.item().Model
	id := e.fieldID("States " + model)
	return widget.Labelled("States", &widget.Field{
		ID: id, Name: "States", Value: strings.Join(e.model().States, ", "), Invalid: e.badNames != nil,
		OnInput: func(list string) { e.badNames = e.Desk.NameStates(id, model, list) },
	})
}

func (e *Editor) namesFault() app.UI {
	return line("", widget.Para("hint", widget.Sentence(e.badNames)))
}

// modelLabel tells an untitled model by its first question, since many have the same states.
func modelLabel(u *unit.Unit, name string) string {
	states := strings.Join(u.Models[name].States, ", ")
	if i := slices.IndexFunc(u.Items, func(item unit.Item) bool { return item.Model == name && item.ID != "" }); i >= 0 {
		states = "Question " + u.Items[i].ID + "’s: " + states
	}
	return cmp.Or(edit.TitleOf(u.Models[name]), states, name)
}

// setModel changes a stem's parts with it. A stem follows its first part.
func (e *Editor) setModel(u *unit.Unit, name string) {
	e.badNames = nil
	old, changed := e.item().Model, append(u.PartsOf(e.index), e.index)
	if stem := u.StemOf(e.index); stem >= 0 && u.PartsOf(stem)[0] == e.index {
		changed = append(changed, stem)
	}
	for _, i := range changed {
		needsOne := u.Items[i].Ask != nil && u.Items[i].Ask.Kind().IsWorkedOut()
		if u.Items[i].Model == old && (name != "" || !needsOne) {
			u = onModel(u, i, name)
		}
	}
	if e.suggested == e.item().Ask {
		e.suggested = u.Items[e.index].Ask
	}
	e.retype("", edit.DropUnused(u, e.starter()))
}

// onModel gives the item at i another model, and drops what suited only the old one.
func onModel(u *unit.Unit, i int, name string) *unit.Unit {
	l := u.Models[name]
	return edit.SetItem(u, i, func(item *unit.Item) {
		item.Model, item.From = name, ""
		if item.Ask == nil || l == nil {
			return
		}
		item.Ask = new(*item.Ask)
		item.Ask.Sequence, item.Ask.Path, item.Ask.Given, item.Ask.Hidden = unit.Sequence{}, nil, nil, nil
		if item.Ask.Tables != nil && answering.Asked(item.Ask, l) == "" {
			item.Ask.Tables = firstTable(l)
		}
		if item.Ask.Kind() != exercise.OfQuery {
			return
		}
		if _, err := query.ParseExpression(*item.Ask.Query, l, 0); err != nil {
			item.Ask.Query = new(ask.Suggestion(l, 0))
		}
	})
}

// buildsOn offers the earlier questions whose answers are a model.
func (e *Editor) buildsOn() app.UI {
	u, item := e.Desk.Unit(), e.item()
	ids, labels := []string{""}, []string{"These tables"}
	for _, earlier := range u.Items[:e.index] {
		if earlier.Ask != nil && earlier.Model == item.Model && traitsOf(earlier.Ask, e.model())&exercise.MakesModel != 0 {
			ids, labels = append(ids, earlier.ID), append(labels, "The student’s own, from "+earlier.ID)
		}
	}
	if !slices.Contains(ids, item.From) {
		ids, labels = append(ids, item.From), append(labels, "From "+item.From+", which cannot be built on")
	}
	return widget.When(len(ids) > 1, func() app.UI {
		return widget.Choice("Work with", labels, slices.Index(ids, item.From), func(i int) {
			e.setItem("", func(item *unit.Item) { item.From = ids[i] })
		})
	})
}

// showModels offers a pasted model, a blank one, a copy of this one, the recent lessons and the examples.
func (e *Editor) showModels() {
	take := func(l *lesson.Lesson, thenEdit bool) func() {
		return func() {
			widget.CloseDialog()
			u, name := edit.AddModel(e.Desk.Unit(), l)
			e.setModel(u, name)
			if thenEdit {
				e.Desk.EditModel(name, desk.View{})
			}
		}
	}
	groups := []modelGroup{{"Your recent lessons", e.Desk.RecentLessons(8)}}
	for _, topic := range lesson.Topics() {
		group := modelGroup{title: topic.Title}
		for _, name := range topic.Examples {
			if l, _ := lesson.Example(name); l.Exercise == nil { // Topics lists only what exists
				group.lessons = append(group.lessons, l)
			}
		}
		groups = append(groups, group)
	}
	card := func(_ int, l *lesson.Lesson) app.UI {
		return widget.Button(cmp.Or(l.Title, "Untitled"), take(l, false)).As("example").With(sheet.Shorten(strings.Join(l.States, ", "), 60))
	}
	section := func(_ int, g modelGroup) app.UI {
		return widget.When(g.lessons != nil, func() app.UI {
			return app.Section().Body(app.H3().Text(g.title), widget.Box("gallery", widget.Each(g.lessons, card)...))
		})
	}
	blank := func(hidden bool) *lesson.Lesson {
		l := edit.Blank(hidden)
		l.Title = ""
		if !hidden { // most sheets give a chain none
			l.Start = nil
		}
		return l
	}
	twin := edit.With(cmp.Or(e.model(), blank(true)), func(l *lesson.Lesson) {
		l.Title = cmp.Or(edit.TitleOf(l), "The model") + ", changed"
	})
	pasted := &pastedModel{take: func(l *lesson.Lesson) { take(l, false)() }}
	e.Desk.Show("Another model", true, func() app.UI {
		fresh := widget.Box("gallery",
			widget.Button("A blank HMM", take(blank(true), true)).As("example").With("Fill in its cells"),
			widget.Button("A blank Markov chain", take(blank(false), true)).As("example").With("Fill in its cells"),
			widget.Button("A copy of this one", take(twin, true)).As("example").With("To change for this item alone").If(e.model() != nil),
		)
		return widget.Box("form", append([]app.UI{pasted.draw(), fresh}, widget.Each(groups, section)...)...)
	})
}

type modelGroup struct {
	title   string
	lessons []*lesson.Lesson
}
