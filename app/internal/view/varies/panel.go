// Package varies is the view that plots a query against one of a lesson's letters,
// and marks where the best path changes.
package varies

import (
	"cmp"
	"math"
	"reflect"
	"slices"
	"strconv"
	"strings"

	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"hmmlab/app/internal/draw/figure"
	"hmmlab/app/internal/draw/notation"
	"hmmlab/app/internal/ui/widget"
	"hmmlab/app/internal/view"
	"hmmlab/app/internal/view/ask"
	"hmmlab/hmmcore/lesson"
	"hmmlab/hmmcore/query"
	"hmmlab/internal/sheet"
)

// A Panel is the view on one stage.
type Panel struct {
	Inputs  *view.Inputs
	Subject func() ask.Subject

	typed, picked string // the query and the letter, where the user has chosen them
	boundary      int    // the chosen one, from 1
	reveal        view.Reveal

	lesson       *lesson.Lesson // with the sequence on show as its only one
	letter, text string
	swept        *lesson.Lesson // the same, without the letter's value, so that a drag sweeps nothing again
	sweep
}

// View returns the view, for a row of its stage's table.
func (p *Panel) View() view.View {
	p.reveal = view.Reveal{In: p.Inputs, Noun: "step", Parts: func() int { return 1 + p.boundaries() }}
	hasLetters := func() bool { return p.Inputs.Lesson != nil && len(p.Inputs.Lesson.Letters) > 0 }
	refusal := func() string {
		if len(p.Subject().Solved.Letters) == 0 {
			return "Type a letter such as p in a cell, and 1-p beside it, to see what happens as it varies."
		}
		return ""
	}
	return view.View{
		Name: "varies", Label: "As a letter varies", Caption: p.caption, Applies: hasLetters, Refusal: refusal,
		Update: p.update, Cover: p.reveal.Cover, Steps: p.reveal.Steps, Draw: p.draw,
		Settings: []view.Setting{
			view.Text("plot", &p.typed), view.Text("letter", &p.picked),
			view.Whole("boundary", &p.boundary, 0, mostStretches),
		},
	}
}

func (p *Panel) letterOf(l *lesson.Lesson) string {
	if _, has := l.Letters[p.picked]; has {
		return p.picked
	}
	return append(l.Letters.Names(), "a letter")[0]
}

func (p *Panel) caption() string { return "As " + p.letterOf(p.Inputs.Lesson) + " varies" }

func (p *Panel) plotted() string { return notation.PlainQuery(p.text, p.lesson) }

func (p *Panel) value() float64 {
	values, _ := p.lesson.Values() // the lesson has been solved
	return values[p.letter]
}

func (p *Panel) update() {
	s := p.Subject()
	l := *s.Solved
	if l.HasOutput() && s.Sequence < len(l.Sequences) {
		l.Sequences, l.Controls, l.Times = l.Sequences[s.Sequence:][:1], nil, nil
		if controls := s.Solved.ControlsOf(s.Sequence); controls != nil {
			l.Controls = []lesson.Sequence{controls}
		}
	}
	letter, text := p.letterOf(&l), cmp.Or(sheet.Trim(p.typed), ask.Suggestion(&l, 0))
	swept := l.WithLetter(letter, "")
	swept.Title, swept.Notes = "", ""
	isSame := letter == p.letter && text == p.text && p.swept != nil &&
		reflect.DeepEqual(swept, p.swept)
	p.lesson, p.letter, p.text, p.swept = &l, letter, text, swept
	if isSame && (p.value() < p.from || p.value() > p.to) { // a usual range follows the value
		from, to := l.Range(letter)
		isSame = from == p.from && to == p.to
	}
	if !isSame {
		p.sweep = newSweep(&l, letter, text)
	}
}

// chosen returns the boundary whose paths are shown, from 0, or −1.
func (p *Panel) chosen() int {
	if p.Inputs.Presenting {
		return max(p.reveal.Shown()-2, -1)
	}
	return min(p.boundary, p.boundaries()) - 1
}

func (p *Panel) choose(k int) {
	p.boundary = k + 1
	p.reveal.Uncover(k + 2)
}

// stroke sets the letter to where the pointer is, or chooses a boundary.
func (p *Panel) stroke(id string, done bool) {
	kind, number, _ := strings.Cut(id, " ")
	k, _ := strconv.Atoi(number)
	switch {
	case kind == figure.BoundaryPart:
		p.choose(k)
	case kind == figure.SamplePart:
		value := lesson.Number(strconv.FormatFloat(p.at(k), 'g', 10, 64))
		p.boundary = 0
		p.Inputs.Change("varies", func(l *lesson.Lesson) { l.Letters = l.WithLetter(p.letter, value).Letters })
	case done && p.Inputs.Editable():
		p.Inputs.Editor.EndTyping()
	}
}

func (p *Panel) chart(now float64) *figure.Chart {
	c := &figure.Chart{
		Title: p.plotted(), XLabel: p.letter, Marker: new(p.value()), Span: &[2]float64{p.from, p.to}, Chosen: p.chosen(),
	}
	if p.Inputs.Editable() {
		c.Samples = samples
	}
	isShown := p.reveal.Shown() > 0
	line := figure.Series{Bold: true, Colour: figure.Neutral, IsCovered: !isShown}
	for k, y := range append(slices.Clone(p.y), math.NaN()) { // a gap ends one line, and the next begins after it
		if !math.IsNaN(y) {
			line.X, line.Y = append(line.X, p.x[k]), append(line.Y, y)
		} else if line.Y != nil {
			c.Series, line.X, line.Y = append(c.Series, line), nil, nil
		}
	}
	c.FromZero = !slices.ContainsFunc(p.y, func(y float64) bool { return y < 0 })
	c.Unit = c.FromZero && slices.ContainsFunc(p.y, func(y float64) bool { return y > 0.4 }) &&
		!slices.ContainsFunc(p.y, func(y float64) bool { return y > 1+1e-9 })
	if isShown && !math.IsNaN(now) {
		c.Reading = &now
	}
	for _, s := range p.stretches {
		c.Bands = append(c.Bands,
			figure.Interval{From: s.from, To: s.to, Name: s.name, IsCovered: !isShown})
	}
	c.BandsName = "best path"
	return c
}

func (p *Panel) draw() []app.UI {
	now := math.NaN()
	if p.fault == nil {
		if y, err := query.Evaluate(p.text, p.lesson); err == nil {
			now = y
		}
	}
	canvas := p.Inputs.Canvas("varies", p.chart(now).Draw)
	canvas.Name, canvas.Stroke, canvas.IsLive = p.caption(), p.stroke, true
	names := p.lesson.Letters.Names()
	boundary := func(k int, s stretch) app.UI {
		return widget.Button(p.letter+" = "+number(s.to), func() { p.choose(k) }).As("tab").On(k == p.chosen())
	}
	return []app.UI{
		widget.Box("row wrap not-presented",
			widget.Labelled("Plot", &widget.Field{
				Name: "Plot", Class: "query growing", Value: p.typed, Hint: p.text, Invalid: p.fault != nil,
				OnInput: func(text string) { p.typed = text },
			}),
			widget.When(len(names) > 1, func() app.UI {
				pick := func(i int) { p.picked, p.boundary = names[i], 0 }
				return widget.Choice("against", names, slices.Index(names, p.letter), pick)
			}),
			widget.Gap(),
			widget.When(p.boundaries() > 0, func() app.UI {
				buttons := widget.Each(p.stretches[:p.boundaries()], boundary)
				lead := widget.Span("hint", "The path changes at")
				return widget.Box("row wrap compact", append([]app.UI{lead}, buttons...)...)
			}),
		),
		widget.Error(p.fault),
		widget.Box("stage-body", canvas),
		widget.Formula(p.words(now)),
		view.Controls(p.reveal.Steps()),
	}
}
