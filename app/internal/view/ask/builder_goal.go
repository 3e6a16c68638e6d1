package ask

import (
	"fmt"
	"slices"
	"strings"

	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"hmmlab/app/internal/draw/figure"
	"hmmlab/app/internal/ui/widget"
	"hmmlab/hmmcore/query"
)

// measureLabels are for a query with no goal, and then for each query.Measure.
var measureLabels = []string{"chance that", "chance of reaching", "mean steps to", "mean visits to"}

// query draws one query. That on a chain begins with a menu of what to work out.
func (d draft) query(q *query.Query, prefix string) app.UI {
	chosen, body := 0, []app.UI(nil)
	if q.Goal == nil {
		body = d.chance(q, prefix)
	} else {
		chosen, body = 1+int(q.Goal.Measure), d.goal(q, prefix)
	}
	measure := func() app.UI {
		return widget.Select(prefix+"Work out", measureLabels, chosen, func(k int) {
			d.setMeasure(q, k)
			d.save()
		})
	}
	return widget.Box("events", widget.When(!d.lesson.HasOutput(), measure), widget.Box("events", body...))
}

// setMeasure turns a query into the kind that one of measureLabels names, keeping what it can of its states.
func (m menus) setMeasure(q *query.Query, label int) {
	switch {
	case label == 0 && q.Goal != nil:
		asked := state(2)
		asked.States = q.Goal.Targets[:1]
		q.Asked, q.Goal = []query.Event{asked}, nil
	case label > 0 && q.Goal == nil:
		from, to := 0, len(m.lesson.States)-1
		if len(q.Given) > 0 {
			from = q.Given[0].States[0]
		}
		if asked := q.Asked[0].States[0]; asked != from {
			to = asked
		} else if to == from {
			to = 0
		}
		q.Asked, q.Given, q.Goal = nil, startingIn([]int{from}), &query.Goal{Targets: []int{to}}
	}
	if q.Goal != nil {
		q.Goal.Measure = query.Measure(label - 1)
	}
	if q.Goal != nil && q.Goal.Measure == query.Steps {
		q.Goal.Before = nil
	}
}

func startingIn(states []int) []query.Event {
	if len(states) == 0 {
		return nil
	}
	return []query.Event{{Kind: query.Among, States: states}}
}

func (d draft) goal(q *query.Query, prefix string) []app.UI {
	g := q.Goal
	targets := stateSet{
		name: prefix + "Target", states: g.Targets, taken: g.Before, least: 1,
		set: func(states []int) { g.Targets = states },
	}
	before := stateSet{
		name: prefix + "Before", lead: "before", states: g.Before, taken: g.Targets,
		set: func(states []int) { g.Before = states },
	}
	from := stateSet{name: prefix + "From", lead: "from", set: func(states []int) { q.Given = startingIn(states) }}
	if len(q.Given) > 0 {
		from.states = q.GivenAt(0)
	}
	if !d.lesson.HasStart() { // then there is nothing to weigh several by
		from.least, from.most = 1, 1
	}
	return []app.UI{
		d.stateMenus(targets),
		widget.When(g.Measure != query.Steps, func() app.UI { return d.stateMenus(before) }),
		d.stateMenus(from),
	}
}

// A stateSet is some states that are each chosen from a menu.
type stateSet struct {
	name, lead  string
	states      []int
	taken       []int // by another set, which this may not overlap
	least, most int   // most is 0 for no limit
	set         func([]int)
}

func (d draft) stateMenus(s stateSet) app.UI {
	splice := func(from, to int, with ...int) {
		s.set(slices.Replace(slices.Clone(s.states), from, to, with...))
		d.save()
	}
	// free lists the states that one menu may have.
	free := func(own int) (states []int, names []string) {
		for i, name := range d.lesson.States {
			if i == own || !slices.Contains(s.states, i) && !slices.Contains(s.taken, i) {
				states, names = append(states, i), append(names, name)
			}
		}
		return states, names
	}
	one := func(k, own int) app.UI {
		name, word := fmt.Sprint(s.name, " ", k+1), "or"
		if k == 0 {
			word = s.lead
		}
		states, names := free(own)
		menu := widget.Select(name, names, slices.Index(states, own), func(i int) { splice(k, k+1, states[i]) })
		remove := func() app.UI { return removeButton(name, func() { splice(k, k+1) }) }
		return widget.Box("event",
			widget.Span("", word), widget.Box(figure.StateClass(own), menu), widget.When(len(s.states) > s.least, remove))
	}
	count := len(s.states)
	unused, _ := free(-1)
	add := func() app.UI {
		word := "or"
		if count == 0 {
			word = s.lead
		}
		last := slices.Max(slices.Concat([]int{-1}, s.states, s.taken)) // sets are kept in order, so its menu comes last
		next := unused[max(0, slices.IndexFunc(unused, func(i int) bool { return i > last }))]
		return addButton(word, "add a state to "+strings.ToLower(s.name), func() { splice(count, count, next) })
	}
	return widget.Box("events",
		widget.Box("events", widget.Each(s.states, one)...),
		widget.When(unused != nil && (s.most == 0 || count < s.most), add),
	)
}

// addButton and removeButton show no sign, which among the menus would read as arithmetic.
func addButton(word, does string, add func()) *widget.Btn {
	return widget.Button(word+"…", add).As("button adds").Named("+ " + word + ": " + does)
}

func removeButton(name string, remove func()) app.UI {
	return widget.Button("remove", remove).As("link").Named("Remove " + strings.ToLower(name))
}
