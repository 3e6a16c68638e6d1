package chains

import (
	"fmt"
	"html"
	"slices"

	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"hmmlab/app/internal/figure"
	"hmmlab/app/internal/tables"
	"hmmlab/app/internal/widget"
	"hmmlab/hmmcore"
	"hmmlab/hmmcore/explain"
	"hmmlab/hmmcore/lesson"
	"hmmlab/hmmcore/sheet"
)

func (p *Page) pathView() []app.UI {
	l := p.lesson
	text, fault := p.pathWorking()
	lit := p.lit
	return []app.UI{
		widget.Box("row", widget.Span("strong", "Path"), &widget.Field{
			Name: "Path", Class: "scratch gap", Value: p.path, Invalid: fault != nil, OnInput: func(text string) { p.path = text },
			Hint: "Type states, such as " + lesson.Join(lesson.Sequence{l.States[0], l.States[0], l.States[len(l.States)-1]}, l.States),
		}),
		widget.Error(fault),
		tables.DiagramCanvas("chain-diagram", "", p.model, func() *figure.Diagram { return p.diagram(lit) }),
		widget.Formula(text),
	}
}

func (p *Page) pathWorking() (markup string, err error) {
	var path []int
	var factors []explain.Factor
	for t, name := range lesson.Split(p.path, p.lesson.States) {
		state := slices.Index(p.lesson.States, name)
		if state < 0 {
			return "", fmt.Errorf("path, position %d: %s is not one of the states", t+1, sheet.Quote(name))
		}
		param := hmmcore.Param{Part: hmmcore.Start, Col: state}
		if t > 0 {
			param.Part, param.Row = hmmcore.Transition, path[t-1]
		}
		path, p.lit = append(path, state), append(p.lit, param)
		factors = append(factors, explain.Factor{IsParam: true, Param: param, Value: hmmcore.NewProb(p.model.At(param))})
	}
	if path == nil {
		return `<p class="sentence">A path’s probability is its start times each of its transitions.</p>`, nil
	}
	w := p.writer()
	if len(path) > 40 {
		return `<p class="lead">P(path) = ` + w.Value(p.chain.PathProbability(path)) + `</p>`, nil
	}
	markup = `<p class="lead walk">P(path) = ` + html.EscapeString(w.Product(factors)) + `</p>`
	if len(path) > 1 {
		markup += `<p class="sentence">Given that it starts in ` + html.EscapeString(p.lesson.States[path[0]]+": "+w.Product(factors[1:])) + `</p>`
	}
	return markup, nil
}
