package chains

import (
	"cmp"

	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"hmmlab/app/internal/figure"
	"hmmlab/app/internal/notation"
	"hmmlab/app/internal/scene"
	"hmmlab/app/internal/widget"
	"hmmlab/hmmcore/chain"
	"hmmlab/hmmcore/explain"
	"hmmlab/hmmcore/sheet"
)

func (p *Page) reach(from, to int) explain.Cell {
	return explain.Cell{Kind: explain.Reach, Column: p.n, Row: from, To: to}
}

func (p *Page) stepsView() []app.UI {
	last := 30
	if len(p.lesson.States) > manyStates {
		last = 1000
	}
	p.stepper = &widget.Stepper{At: p.n, Last: max(last, p.n), Says: "After " + p.stepCount(), Go: func(n int) { p.n = n }}
	controls := p.stepper.Render(widget.Whole("n", p.n, 0, mostSteps, func(n int) { p.n = n }))
	if _, err := p.steps.Power(p.n); err != nil {
		return []app.UI{widget.Error(p.lesson.ChainError(err)), widget.Nothing(), controls}
	}
	f := notation.Formula{Sentence: "Choose any entry to see it as a sum over the state in between."}
	if p.chosen != nil {
		e := p.steps.Explain(p.reach(p.chosen.Row, p.chosen.To))
		f, p.lit = p.writer().Formula(e), scene.Params(e.Reads())
	}
	return []app.UI{
		widget.Box("side-by-side fill", p.powerTable(), &widget.Canvas{ID: "over-time", Zoom: p.desk.Presenting, Draw: p.timeChart().Draw}),
		widget.Formula(f.HTML()), controls, widget.Spoken(p.spokenDistribution()),
	}
}

func (p *Page) stepCount() string { return sheet.Count(p.n, cmp.Or(p.lesson.TimeName, "step")) }

func (p *Page) spokenDistribution() string {
	var chances []string
	for j, state := range p.lesson.States[:min(len(p.lesson.States), 6)] {
		chances = append(chances, state+" "+p.writer().Value(p.steps.Value(p.reach(explain.Whole, j))))
	}
	return "After " + p.stepCount() + ": " + sheet.List(chances) + "."
}

// powerTable draws Pⁿ, under a first row for the distribution from the start.
func (p *Page) powerTable() app.UI {
	states, w := p.lesson.States, p.writer()
	return widget.Box("table power", widget.Heading("After "+p.stepCount(), "P"+sheet.Raised(float64(p.n)), "from row to column"), &widget.Grid{
		ID: "power", Name: "Chances after n steps", Class: "results-grid", Rows: len(states) + 1, Cols: len(states), PageRows: 7, PageCols: 4,
		OnPress: func(i, j int) { p.chosen = new(p.reach(i-1, j)) },
		Cell: func(i, j int) widget.Cell {
			if i == widget.Head {
				return widget.Cell{Text: states[j], Class: figure.StateClass(j)}
			}
			from := widget.Cell{Text: "π, the start", Tip: "The distribution after n steps, from the start probabilities"}
			if i > 0 {
				from = widget.Cell{Text: states[i-1], Class: figure.StateClass(i - 1)}
			}
			if j == widget.Head {
				return from
			}
			text := w.Value(p.steps.Value(p.reach(i-1, j)))
			return widget.Cell{
				Kind: widget.Pickable, Text: text, Name: "From " + from.Text + " to " + states[j] + ": " + text,
				Class: widget.ClassIf(p.chosen != nil && p.chosen.Row == i-1 && p.chosen.To == j, "lit"),
			}
		},
	})
}

// timeChart plots each state's chance over time or, for many states, the distribution now.
func (p *Page) timeChart() *figure.Chart {
	states := p.lesson.States
	if power, err := p.steps.Power(p.n); len(states) > figure.MostDiagramStates && err == nil {
		return p.byState("The distribution after "+sheet.Count(p.n, "step"), figure.Bars, chain.Advance(p.chain.Start, power))
	}
	c := &figure.Chart{Title: "The distribution over time", XLabel: cmp.Or(p.lesson.TimeName, "step") + "s", Unit: true, WholeX: true, Marker: new(float64(p.n))}
	span := max(p.n, 12)
	stride := 1 + span/200
	stride += 1 - stride%2 // an odd stride lets a period of 2 show
	jump, err := p.steps.Power(stride)
	c.Series = make([]figure.Series, len(states))
	for t, at := 0, p.chain.Start; t < span+stride && err == nil; t, at = t+stride, chain.Advance(at, jump) {
		for i, x := range at {
			c.Series[i] = figure.Series{Name: states[i], Colour: i, Dash: i, X: append(c.Series[i].X, float64(t)), Y: append(c.Series[i].Y, min(x, 1))}
		}
	}
	return c
}

// byState plots a number for each of many states.
func (p *Page) byState(title string, shape figure.Shape, values []float64) *figure.Chart {
	states := p.lesson.States
	return &figure.Chart{
		Title: title, XLabel: "from " + states[0] + " to " + states[len(states)-1], WholeX: true, FromZero: true,
		Series: []figure.Series{{Colour: 1, Shape: shape, Y: values}},
	}
}
