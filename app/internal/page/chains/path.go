package chains

import (
	"cmp"
	"fmt"
	"html"
	"slices"

	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"hmmlab/app/internal/draw/figure"
	"hmmlab/app/internal/draw/scene"
	"hmmlab/app/internal/open/edit"
	"hmmlab/app/internal/part/tables"
	"hmmlab/app/internal/ui/widget"
	"hmmlab/app/internal/view"
	"hmmlab/hmmcore"
	"hmmlab/hmmcore/lesson"
	"hmmlab/internal/explain"
	"hmmlab/internal/sheet"
)

// typedPath is the view of one path's probability.
type typedPath struct {
	*Stage
	text    string
	namedIn *lesson.Lesson // whose states the text is in
	states  []int
	factors []explain.Factor
	fault   error
	reveal  view.Reveal // its states
}

func (st *Stage) pathView() *row {
	v := &typedPath{Stage: st}
	v.reveal = view.Reveal{In: &st.Inputs, Noun: "state", Parts: func() int { return len(v.states) }}
	return &row{
		View: view.View{
			Name: "path", Label: "A path", Cover: v.reveal.Cover, Update: v.update, Steps: v.reveal.Steps, Lit: v.lit, Draw: v.draw,
			Settings: []view.Setting{view.Text("path", &v.text)},
		},
		part: "Its probability",
	}
}

// update gives a short walk to work through, until a path is typed.
func (v *typedPath) update() {
	if v.namedIn != nil && v.namedIn != v.lesson {
		if r, found := edit.RenamingOf(v.namedIn, v.lesson); found {
			v.text = r.Path(v.text)
		}
	}
	v.namedIn = v.lesson
	v.states, v.factors, v.fault = v.readPath(cmp.Or(v.text, v.example()))
}

func (v *typedPath) example() string { return lesson.Join(v.sample(4), v.lesson.States) }

func (v *typedPath) setText(text string) {
	v.text = text
	v.reveal.Uncover(len(text))
}

// shown returns the factors of the states that have been revealed.
func (v *typedPath) shown() []explain.Factor {
	factors := v.factors[:v.reveal.Shown()]
	if !v.lesson.HasStart() && len(factors) > 0 {
		return factors[1:]
	}
	return factors
}

func (v *typedPath) lit() []hmmcore.Param { return scene.Params(v.shown()) }

// readPath returns the states that a text names and the factors of their probability, as far as any fault.
func (a *analysis) readPath(text string) (path []int, factors []explain.Factor, err error) {
	for t, name := range lesson.Split(text, a.lesson.States) {
		state := slices.Index(a.lesson.States, name)
		if state < 0 {
			return path, factors, fmt.Errorf("path, position %d: %s is not one of the states", t+1, sheet.Quote(name))
		}
		param := hmmcore.Param{Part: hmmcore.Start, Col: state}
		if t > 0 {
			param.Part, param.Row = hmmcore.Transition, path[t-1]
		}
		path = append(path, state)
		factors = append(factors, explain.Factor{IsParam: true, Param: param, Value: hmmcore.NewProb(a.rescaled.At(param))})
	}
	return path, factors, nil
}

func (v *typedPath) draw() []app.UI {
	hint := v.example()
	if !v.Presenting {
		hint = "Type states, such as " + hint
	}
	return []app.UI{
		widget.Box("row", widget.Span("strong", "Path"), &widget.Field{
			Name: "Path", Class: "scratch gap", Value: v.text, Invalid: v.fault != nil,
			Hint: hint, OnInput: v.setText,
		}),
		widget.Error(v.fault),
		tables.DiagramCanvas(v.Inputs, "chain-diagram", v.model, func() *figure.Diagram { return v.diagram(v.lit()) }),
		widget.Formula(v.working()),
		view.Controls(v.reveal.Steps()),
	}
}

func (v *typedPath) working() string {
	w, states, factors := v.writer(), v.states[:v.reveal.Shown()], v.shown()
	switch {
	case v.fault != nil:
		return ""
	case len(states) == 0 && v.lesson.HasStart():
		return `<p class="sentence">A path’s probability is the product of its start probability and its transitions.</p>`
	case len(factors) == 0:
		return `<p class="sentence">From its first state, a path’s probability is the product of its transitions.</p>`
	}
	path := "path"
	if v.text == "" { // the field has only a hint of it
		var names lesson.Sequence
		for _, i := range states {
			names = append(names, v.lesson.States[i])
		}
		path = html.EscapeString(lesson.Join(names, v.lesson.States))
	}
	name, c := "P("+path+")", v.chain
	if !v.lesson.HasStart() {
		name, c = "P("+path+" | it starts in "+html.EscapeString(v.lesson.States[states[0]])+")", c.StartingIn(states[0])
	}
	if len(states) > 40 {
		return `<p class="lead">` + name + ` = ` + w.Value(c.PathProbability(states)) + `</p>`
	}
	markup := `<p class="lead walk">` + name + ` = ` + html.EscapeString(w.Product(factors)) + `</p>`
	if len(states) > 1 && v.lesson.HasStart() {
		given := v.lesson.States[states[0]] + ": " + w.Product(factors[1:])
		markup += `<p class="sentence">Given that it starts in ` + html.EscapeString(given) + `</p>`
	}
	return markup
}
