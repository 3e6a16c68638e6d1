package learn

import (
	"cmp"
	"fmt"
	"slices"
	"sort"

	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"hmmlab/app/internal/draw/figure"
	"hmmlab/app/internal/draw/notation"
	"hmmlab/app/internal/ui/widget"
	"hmmlab/hmmcore"
	"hmmlab/internal/explain"
	"hmmlab/internal/pace"
	"hmmlab/internal/sheet"
)

// params returns the parameters in the order of a Row's Numbers.
func (p *Panel) params() []hmmcore.Param {
	var params []hmmcore.Param
	for _, part := range p.typed.Parts() {
		rows, cols := p.typed.Dims(part)
		params = slices.Grow(params, rows*cols)
		for k := range rows * cols {
			pace.Spend(10)
			params = append(params, hmmcore.Param{Part: part, Row: k / cols, Col: k % cols})
		}
	}
	return params
}

// firstOf returns where a part begins among a row's numbers.
func (p *Panel) firstOf(part hmmcore.Part) (at int) {
	parts := p.typed.Parts()
	for _, earlier := range parts[:slices.Index(parts, part)] {
		rows, cols := p.typed.Dims(earlier)
		at += rows * cols
	}
	return at
}

func (p *Panel) likelihoodChart() *figure.Chart {
	c := &figure.Chart{Title: p.likelihoodName(), XLabel: "updates", WholeX: true, Marker: new(float64(p.current()))}
	all, best := figure.Series{Colour: figure.Neutral}, figure.Series{Name: "best path", Colour: figure.Neutral, Dash: 1}
	for _, row := range p.Rows {
		all.Y, best.Y = append(all.Y, row.LogLikelihood), append(best.Y, row.LogBestPath)
	}
	c.Series = []figure.Series{all}
	if p.byViterbi() {
		c.Series = append(c.Series, best)
	}
	return c
}

// mostLines is how many parameters one chart can show.
const mostLines = 9

// plots returns the choices for the chart of parameters: a small table whole, with Row −1, and a large one by rows.
func (p *Panel) plots() (choices []hmmcore.Param, labels []string) {
	for _, part := range slices.Concat(p.typed.Parts()[1:], p.typed.Parts()[:1]) {
		rows, cols := p.typed.Dims(part)
		if rows*cols <= mostLines || rows == 1 {
			choices, labels = append(choices, hmmcore.Param{Part: part, Row: -1}), append(labels, tableName(p.basis, part))
			continue
		}
		for row := range rows {
			choices, labels = append(choices, hmmcore.Param{Part: part, Row: row}), append(labels, p.basis.RowPlace(part, row))
		}
	}
	return choices, labels
}

func (p *wholeRun) parameterChart() *figure.Chart {
	choices, labels := p.plots()
	p.plotted = min(p.plotted, len(choices)-1)
	choice := choices[p.plotted]
	c := &figure.Chart{Title: labels[p.plotted], XLabel: "updates", WholeX: true, Marker: new(float64(p.current()))}
	rows, cols := p.typed.Dims(choice.Part)
	from, to := 0, rows*cols // among the part's cells
	if choice.Row >= 0 {
		from, to = choice.Row*cols, (choice.Row+1)*cols
	}
	var shown []int
	for k := from; k < to; k++ {
		shown = append(shown, k)
	}
	first := p.firstOf(choice.Part)
	if last := p.last().Numbers; len(shown) > mostLines {
		sort.SliceStable(shown, func(i, j int) bool { return last[first+shown[i]] > last[first+shown[j]] })
		shown, c.Title = shown[:mostLines], fmt.Sprintf("%s: the largest %d of %d", c.Title, mostLines, len(shown))
	}
	for _, k := range shown {
		param := hmmcore.Param{Part: choice.Part, Row: k / cols, Col: k % cols}
		s := figure.Series{Name: p.basis.CellName(param)[len(p.basis.TableTitle(param.Part))+1:], Colour: param.Row, Dash: param.Col}
		if param.Part == hmmcore.Start {
			s.Colour = param.Col
		}
		for _, row := range p.Rows {
			if row.Numbers != nil {
				s.X, s.Y = append(s.X, float64(row.Number)), append(s.Y, row.Numbers[first+k])
				c.FromZero = param.Part.IsProbability()
			}
		}
		c.Series = append(c.Series, s)
	}
	return c
}

// mostColumns is how many times the chart of states has to a page.
const mostColumns = 200

func (p *wholeRun) stateChart(run *explain.Run) *figure.Chart {
	title := "P(state) along the sequence, after " + sheet.Count(p.current(), "update")
	c := &figure.Chart{Title: title, XLabel: cmp.Or(p.basis.TimeName, "time"), Unit: true, WholeX: true}
	if run == nil {
		return c
	}
	if p.Chosen == Typed && p.start != p.typed {
		c.Title = "P(state) along the sequence, by the typed tables"
	}
	if labels := p.Lesson.TimeLabels(p.Sequence); len(labels) == run.Columns {
		c.XNames = labels
	}
	w := notation.Writer{Lesson: p.basis, Run: run}
	p.first = min(p.first, (run.Columns-1)/mostColumns*mostColumns)
	if run.Rows > mostLines {
		c.Title += fmt.Sprintf(": %d of %d states, and Posterior has the rest", mostLines, run.Rows)
	}
	for i := range min(run.Rows, mostLines) {
		s := figure.Series{Name: w.Row(i).Name, Colour: w.Row(i).Colour, Dash: i}
		for t := p.first; t < min(run.Columns, p.first+mostColumns); t++ {
			s.X, s.Y = append(s.X, float64(t+1)), append(s.Y, run.Value(explain.Cell{Kind: explain.Posterior, Column: t, Row: i}).Float())
		}
		c.Series = append(c.Series, s)
	}
	return c
}

func (p *Panel) chart(id, class string, c *figure.Chart) app.UI {
	return &widget.Canvas{ID: id, Class: class, Zoom: p.Presenting, Draw: c.Draw}
}
