package chains

import (
	"cmp"
	"html"
	"slices"
	"strings"

	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"hmmlab/app/internal/figure"
	"hmmlab/app/internal/tables"
	"hmmlab/app/internal/widget"
	"hmmlab/hmmcore/lesson"
	"hmmlab/hmmcore/sheet"
)

func (p *Page) number(x float64) string { return sheet.FormatFloat(x, p.writer().Figures) }

func (p *Page) hasTransients() bool { return slices.Max(p.run.Steps) > 0 }

func (p *Page) longRunView() []app.UI {
	if p.runFault != nil {
		return []app.UI{widget.Error(p.lesson.ChainError(p.runFault))}
	}
	if len(p.lesson.States) > manyStates && p.hasTransients() {
		ending, waiting := p.absorptionCharts()
		return []app.UI{
			widget.Box("side-by-side fill", &widget.Canvas{ID: "ending", Zoom: p.desk.Presenting, Draw: ending.Draw}, &widget.Canvas{ID: "waiting", Zoom: p.desk.Presenting, Draw: waiting.Draw}),
			app.Details().Class("about").Body(app.Summary().Text("As a table"), p.absorptionTable(4)),
		}
	}
	return []app.UI{widget.Box("learn-scroll", p.equations(), widget.When(p.hasTransients(), func() app.UI {
		return widget.Box("table",
			widget.Heading("Absorption", "", "Each chance is the average of those one step on, and each wait is 1 more than the average."), p.absorptionTable(12))
	})).TabIndex(0).Role("group").Aria("label", "The long run"),
		widget.When(tables.HasDiagram(p.model) && !p.hasTransients(), func() app.UI {
			return tables.DiagramCanvas("chain-diagram", "", p.model, func() *figure.Diagram {
				d := p.diagram(nil)
				for k, class := range p.run.Closed {
					for _, i := range class.States {
						d.States[i].Notes = []string{"π = " + p.number(p.run.Stationary[k][i])}
					}
				}
				return d
			})
		}),
	}
}

// equations writes πP = π for each closed class, with its solution.
func (p *Page) equations() app.UI {
	var b strings.Builder
	for k, class := range p.run.Closed[:min(len(p.run.Closed), 6)] {
		name := html.EscapeString(p.lesson.ClassName(class.States))
		if len(class.States) == 1 {
			b.WriteString(`<p class="lead">` + name + ` is never left, so π(` + name + `) = 1 is a stationary distribution.</p>`)
			continue
		}
		b.WriteString(`<h2>The stationary distribution on ` + name + `</h2>`)
		var solution []string
		for _, j := range class.States[:min(len(class.States), 8)] {
			b.WriteString(`<div class="line">` + p.writer().Balance(p.model, class.States, j).MathML() + `</div>`)
			solution = append(solution, "π("+p.lesson.States[j]+") = "+p.number(p.run.Stationary[k][j]))
		}
		if len(class.States) > 8 {
			solution = append(solution, "so on")
		}
		b.WriteString(`<p class="lead">These add up to 1, which gives ` + html.EscapeString(sheet.List(solution)) + `.</p>`)
	}
	return widget.Box("formula equations", widget.Markup("", b.String())).DataSet("testid", "formula")
}

func (p *Page) absorptionTable(page int) app.UI {
	classes := len(p.run.Closed)
	return &widget.Grid{ID: "absorption", Name: "Absorption", Class: "listing-grid", Rows: len(p.lesson.States), Cols: classes + 1, PageRows: page, PageCols: 6,
		Cell: func(i, j int) widget.Cell {
			switch {
			case j == widget.Head:
				return widget.Cell{Text: "from " + p.lesson.States[i], Class: figure.StateClass(i)}
			case i == widget.Head && j == classes:
				return widget.Cell{Text: "expected steps"}
			case i == widget.Head:
				return widget.Cell{Text: "ends in " + p.lesson.ClassName(p.run.Closed[j].States)}
			case j == classes:
				return widget.Cell{Text: p.number(p.run.Steps[i])}
			}
			return widget.Cell{Text: p.number(p.run.EndsIn[i][j])}
		}}
}

func (p *Page) absorptionCharts() (ending, waiting *figure.Chart) {
	ending, waiting = p.byState("The chance of each ending, by first state", figure.Line, nil), p.byState("Expected steps, by first state", figure.Line, p.run.Steps)
	ending.Unit, ending.Series = true, nil
	ending.Marker = new(float64(slices.Index(p.chain.Start, slices.Max(p.chain.Start))))
	waiting.Marker = ending.Marker
	for k, class := range p.run.Closed[:min(len(p.run.Closed), 6)] {
		s := figure.Series{Name: p.lesson.ClassName(class.States), Colour: k, Dash: k}
		for _, ends := range p.run.EndsIn {
			s.Y = append(s.Y, ends[k])
		}
		ending.Series = append(ending.Series, s)
	}
	return ending, waiting
}

// results draws the three cards under the stage.
func (p *Page) results() app.UI {
	card := func(title, id string, lines ...app.UI) app.UI {
		return widget.Card("result", title, app.H2().Class("caption").Text(title), widget.Box("result-lines", lines...).DataSet("testid", id).TabIndex(0).Role("group").Aria("label", title))
	}
	structure := card("Structure", "structure", widget.Para("", strings.Join(p.structure, " ")))
	if p.runFault != nil {
		return widget.Box("results", structure, card("Stationary distribution", "stationary", widget.Para("hint", widget.Sentence(p.lesson.ChainError(p.runFault)))), p.totals(card))
	}
	var lines []app.UI
	for k, class := range p.run.Closed[:min(len(p.run.Closed), 3)] {
		var parts []string
		for _, i := range class.States[:min(len(class.States), 6)] {
			parts = append(parts, p.lesson.States[i]+":\u00a0"+p.number(p.run.Stationary[k][i]))
		}
		lines = append(lines, widget.Para("strong", strings.Join(parts, " · ")+widget.ClassIf(len(class.States) > 6, "…")))
	}
	return widget.Box("results", structure, card("Stationary distribution", "stationary", append(lines, widget.Para("hint", lesson.Settling(p.run)))...), p.totals(card))
}

// totals gives the expected costs if there are any, and otherwise the ending.
func (p *Page) totals(card func(title, id string, lines ...app.UI) app.UI) app.UI {
	var lines []app.UI
	cost, utility, err := p.lesson.Rewards()
	for i, reward := range [][]float64{cost, utility} {
		if total, overflow := 0.0, error(nil); reward != nil && err == nil {
			if total, overflow = p.chain.Total(reward, p.n); overflow == nil {
				lines = append(lines, widget.Para("strong", [...]string{"Cost ", "Utility "}[i]+sheet.FormatFloat(total, 5)+" over "+sheet.Count(p.n, cmp.Or(p.lesson.TimeName, "cycle"))))
			}
		}
	}
	if p.run == nil {
		return card("Expected, from the start", "expected", lines...)
	}
	switch absorption, steps, err := p.run.From(p.chain.Start); {
	case err != nil:
		lines = append(lines, widget.Para("hint", widget.Sentence(p.lesson.ChainError(err))))
	case !p.hasTransients() && len(absorption) == 1:
		lines = append(lines, widget.Para("hint", "No state is transient, so nothing is ever absorbed."))
	default:
		for k, chance := range absorption[:min(len(absorption), 3)] {
			lines = append(lines, widget.Para("", "Ends in "+p.lesson.ClassName(p.run.Closed[k].States)+": "+p.number(chance)))
		}
		lines = append(lines, widget.Para("", "After "+sheet.FormatFloat(steps, 5)+" steps on average"))
	}
	return card("Expected, from the start", "expected", lines...)
}
