package chains

import (
	"html"
	"math/rand/v2"
	"slices"
	"time"

	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"hmmlab/app/internal/browser"
	"hmmlab/app/internal/figure"
	"hmmlab/app/internal/tables"
	"hmmlab/app/internal/widget"
	"hmmlab/hmmcore"
	"hmmlab/hmmcore/sheet"
)

// A walk is one run of the chain. Its seed fixes it, so it can be stepped back as well.
type walk struct {
	seed     uint64
	draws    []hmmcore.Draw // drawn when first needed
	at       int            // how many are on show
	stopPlay func()
}

const longestWalk = 10_000

func (w *walk) restart() { w.draws, w.at = nil, 0 }

func (w *walk) pause() {
	if w.stopPlay != nil {
		w.stopPlay()
		w.stopPlay = nil
	}
}

// play starts slowly enough to follow, and speeds up.
func (w *walk) play() {
	if w.stopPlay = nil; w.at < len(w.draws) {
		w.at = min(w.at+1+w.at/40, len(w.draws))
		w.stopPlay = browser.After(max(60*time.Millisecond, 700*time.Millisecond-time.Duration(w.at)*30*time.Millisecond), w.play)
	}
}

func (w *walk) toggle() {
	switch {
	case w.stopPlay != nil:
		w.pause()
	case browser.PrefersStill(): // no animation, only its outcome
		w.at = min(w.at+1000, len(w.draws))
	default:
		w.play()
	}
}

// theory returns the long-run share of each state for a walk that stands somewhere, or nil.
func (p *Page) theory(state int) []float64 {
	if p.run == nil {
		return nil
	}
	ends := p.run.EndsIn[max(state, 0)]
	if absorption, _, err := p.run.From(p.chain.Start); state < 0 && err == nil {
		ends = absorption
	}
	shares := make([]float64, len(p.chain.Start))
	for k, chance := range ends {
		for i, x := range p.run.Stationary[k] {
			shares[i] += chance * x
		}
	}
	return shares
}

func (p *Page) walkView() []app.UI {
	w, l := &p.walk, p.lesson
	if w.draws == nil {
		for d := range p.model.Draws(rand.New(rand.NewPCG(w.seed, 1))) {
			if w.draws = append(w.draws, d); len(w.draws) == longestWalk {
				break
			}
		}
	}
	seen, state, visits := w.draws[:w.at], -1, make([]int, len(l.States))
	trail := ""
	for t, d := range seen {
		visits[d.State]++
		if state, p.lit = d.State, []hmmcore.Param{d.Param}; t >= len(seen)-14 {
			trail += ` <bdi class="` + figure.StateClass(state) + `">` + html.EscapeString(l.States[state]) + `</bdi>`
		}
	}
	lit, theory := p.lit, p.theory(state)
	picture := tables.DiagramCanvas("chain-diagram", "", p.model, func() *figure.Diagram {
		d := p.diagram(lit)
		if state >= 0 {
			d.States[state].Current = true
		}
		return d
	})
	if !tables.HasDiagram(p.model) {
		picture = &widget.Canvas{ID: "walk-chart", Zoom: p.desk.Presenting, Draw: positionChart(seen).Draw}
	}
	spoken := ""
	if len(seen) == 0 {
		trail = "Press Next to draw the first state, or ▷ to let it wander."
	} else if w.stopPlay == nil {
		spoken = "Visit " + sheet.FormatCount(w.at) + " is to " + l.States[state] + "."
	}
	p.stepper = &widget.Stepper{
		At: w.at, Last: len(w.draws), Says: sheet.Count(w.at, "visit"), Go: func(n int) { w.pause(); w.at = n }, Play: w.toggle, Playing: w.stopPlay != nil,
	}
	return []app.UI{
		widget.Box("side-by-side fill", picture, widget.Box("visits", p.visitTable(visits, theory), widget.When(len(visits) <= 6, func() app.UI {
			return &widget.Canvas{ID: "share-chart", Zoom: p.desk.Presenting, Draw: p.shareChart(seen, theory).Draw}
		}))),
		widget.Markup("lead trail", trail),
		p.stepper.Render(widget.Button("New walk", func() { w.pause(); w.seed++; w.restart() })),
		widget.Spoken(spoken),
	}
}

func positionChart(seen []hmmcore.Draw) *figure.Chart {
	line := figure.Series{Colour: figure.Neutral}
	for t, d := range seen {
		// Once it is absorbed there is no more to see.
		if line.Y = append(line.Y, float64(d.State)); t > 0 && d.State == seen[t-1].State && !slices.ContainsFunc(seen[t:], func(e hmmcore.Draw) bool { return e.State != d.State }) {
			break
		}
	}
	return &figure.Chart{Title: "The state’s number, from 0", XLabel: "steps", WholeX: true, FromZero: true, Series: []figure.Series{line}}
}

func (p *Page) visitTable(visits []int, theory []float64) app.UI {
	return &widget.Grid{ID: "visits", Name: "Visits", Class: "listing-grid", Rows: len(visits), Cols: 3, PageRows: 8, Cell: func(i, j int) widget.Cell {
		switch {
		case i == widget.Head:
			return widget.Cell{Text: [...]string{"visits", "share", "theory"}[j]}
		case j == widget.Head:
			return widget.Cell{Text: p.lesson.States[i], Class: figure.StateClass(i)}
		case j == 0:
			return widget.Cell{Text: sheet.FormatCount(visits[i])}
		case j == 1 && p.walk.at > 0:
			return widget.Cell{Text: sheet.FormatFixed(float64(visits[i])/float64(p.walk.at), 3)}
		case j == 2 && theory != nil:
			return widget.Cell{Text: sheet.FormatFixed(theory[i], 3)}
		}
		return widget.Cell{Text: "–"}
	}}
}

func (p *Page) shareChart(seen []hmmcore.Draw, theory []float64) *figure.Chart {
	c := &figure.Chart{Title: "Share of visits, and theory (dashed)", XLabel: "steps", Unit: true, WholeX: true}
	for i, name := range p.lesson.States {
		share, count := figure.Series{Colour: i}, 0.0
		for t, d := range seen {
			if d.State == i {
				count++
			}
			share.X, share.Y = append(share.X, float64(t+1)), append(share.Y, count/float64(t+1))
		}
		if c.Series = append(c.Series, share); theory != nil {
			c.Series = append(c.Series, figure.Series{Name: name, Colour: i, Dash: 1, X: []float64{0, max(10, float64(len(seen)))}, Y: []float64{theory[i], theory[i]}})
		}
	}
	return c
}
