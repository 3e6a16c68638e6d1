package ask

import (
	"fmt"
	"slices"
	"strings"

	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"hmmlab/app/internal/draw/figure"
	"hmmlab/app/internal/ui/widget"
	"hmmlab/hmmcore/lesson"
	"hmmlab/hmmcore/query"
)

// A Builder edits the text of a query, from menus or by typing. Start it from a [Suggestion].
type Builder struct {
	app.Compo
	Lesson    *lesson.Lesson
	Sequence  int // which of the lesson's O stands for
	Text      string
	Change    func(text string)
	MenusOnly bool // the page has a field of its own, and shows any fault

	typing bool
}

// Render draws the menus, or a field if the user would rather type or the text cannot be read.
func (b *Builder) Render() app.UI {
	x, err := query.ParseExpression(b.Text, b.Lesson, b.Sequence)
	switch {
	case b.MenusOnly && err != nil:
		return widget.Box("builder", widget.Button("Start again from an example", b.restart))
	case !b.MenusOnly && (b.typing || err != nil):
		return b.field(err)
	}
	d := draft{menus{b.Lesson, b.Sequence}, x, func() { b.Change(x.String()) }}
	typeIt := func() app.UI { return widget.Button("or type it", func() { b.typing = true }).As("link") }
	return widget.Box("builder", d.terms(), widget.When(!b.MenusOnly, typeIt)).
		Role("group").Aria("label", "Build a question")
}

// A draft is the expression of one render, which its menus change in place and then save.
type draft struct {
	menus
	*query.Expression
	save func()
}

// chance draws the menus of a probability of some events. prefix begins their names.
func (d draft) chance(q *query.Query, prefix string) []app.UI {
	return []app.UI{
		widget.Span("sign", widget.ClassIf(d.lesson.HasOutput(), "P(")), // a chain has a menu in its place
		d.list(q, prefix+"Asked", &q.Asked),
		widget.Span("sign", widget.ClassIf(q.Given != nil, "|")),
		d.list(q, prefix+"Given", &q.Given),
		widget.Span("sign", widget.ClassIf(d.lesson.HasOutput(), ")")),
	}
}

func (b *Builder) restart() { b.Change(Suggestion(b.Lesson, b.Sequence)) }

func (b *Builder) field(fault error) app.UI {
	typed := func(text string) {
		b.typing = true
		b.Change(text)
	}
	isBlank := strings.TrimSpace(b.Text) == ""
	useMenus := func() {
		b.typing = false
		if isBlank {
			b.restart()
		}
	}
	return widget.Box("builder",
		queryField(b.Text, Suggestion(b.Lesson, b.Sequence), fault != nil, typed),
		widget.Button("or use menus", useMenus).As("link").If(fault == nil || isBlank),
		widget.When(fault != nil && !isBlank, func() app.UI { return faultIn(b.Text, fault) }),
	)
}

// list draws one side of the bar. events is that side of q.
func (d draft) list(q *query.Query, side string, events *[]query.Event) app.UI {
	given := events == &q.Given
	splice := func(from, to int, with ...query.Event) {
		*events = slices.Replace(*events, from, to, with...)
		d.save()
	}
	count := len(*events)
	one := func(k int, e query.Event) app.UI {
		var remove func()
		if given || count > 1 {
			remove = func() { splice(k, k+1) }
		}
		return d.event(fmt.Sprint(side, " ", k+1), e, func(e query.Event) { splice(k, k+1, e) }, remove)
	}
	word := "and"
	if count == 0 {
		word = "given"
	}
	add := func() { splice(count, count, d.fresh(q, given)) }
	return widget.Box("events",
		widget.Box("events", widget.Each(*events, one)...),
		addButton(word, "add to what is "+strings.ToLower(side), add),
	)
}

// event draws the menus of one event. One that only typing can make keeps an entry of its own. remove may be nil.
func (d draft) event(name string, e query.Event, set func(query.Event), remove func()) app.UI {
	topics := d.topics()
	chosen, values := d.topicOf(e, topics), d.values(name, e, set)
	if chosen < 0 {
		alone := query.New(d.lesson, d.sequence)
		alone.Asked = []query.Event{e}
		label := strings.TrimSuffix(strings.TrimPrefix(alone.String(), "P("), ")")
		topics, chosen, values = append(topics, topic{label, e}), len(topics), nil
	}
	var labels []string
	for _, t := range topics {
		labels = append(labels, t.label)
	}
	parts := append([]app.UI{widget.Select(name, labels, chosen, func(k int) { set(moved(e, topics[k])) })}, values...)
	if remove != nil {
		parts = append(parts, removeButton(name, remove))
	}
	return widget.Box("event", parts...)
}

var relations = []query.Kind{query.Among, query.Outside}

func (d draft) values(name string, e query.Event, set func(query.Event)) []app.UI {
	l := d.lesson
	with := func(change func(k int)) func(int) {
		return func(k int) {
			change(k)
			set(e)
		}
	}
	setRelation := with(func(k int) { e.Kind = relations[k] })
	setState := with(func(k int) { e.States = []int{k} })
	setSymbol := with(func(k int) { e.Seen = lesson.Sequence{l.Symbols[k]} })
	switch {
	case isOneState(e):
		return []app.UI{
			widget.Select(name+" relation", []string{"is", "is not"}, slices.Index(relations, e.Kind), setRelation),
			widget.Box(figure.StateClass(e.States[0]), widget.Select(name+" state", l.States, e.States[0], setState)),
		}
	case e.Kind == query.Stated:
		symbol := slices.Index(l.Symbols, e.Seen[0])
		return []app.UI{widget.Span("", "is"), widget.Select(name+" symbol", l.Symbols, symbol, setSymbol)}
	}
	return nil
}
