package chains

import (
	"fmt"
	"html"

	"github.com/maxence-charriere/go-app/v10/pkg/app"
	"gonum.org/v1/gonum/floats"

	"hmmlab/app/internal/draw/export"
	"hmmlab/app/internal/draw/figure"
	"hmmlab/app/internal/ui/widget"
	"hmmlab/app/internal/view"
	"hmmlab/hmmcore/chain"
	"hmmlab/hmmcore/lesson"
	"hmmlab/internal/explain"
	"hmmlab/internal/sheet"
)

const costsName = "costs"

// mostCycles is how many are listed. A total may be over more.
const mostCycles = 200

// A ledger is one reward, cycle by cycle.
type ledger struct {
	lesson.Reward
	cycles []chain.Cycle
	total  float64 // of all n
}

func newLedger(c chain.Chain, r lesson.Reward, n int) (ledger, error) {
	values, err := c.PresentValues(r.Rewards, n)
	return ledger{r, c.Cycles(r.Rewards, min(n, mostCycles)), floats.Dot(c.Start, values)}, err
}

// columns returns the headings of those that say something, and for each cycle its numbers.
func (g ledger) columns() (heads []string, rows [][]float64) {
	rows = make([][]float64, len(g.cycles))
	add := func(head string, value func(chain.Cycle) float64) {
		heads = append(heads, head)
		for k, y := range g.cycles {
			rows[k] = append(rows[k], value(y))
		}
	}
	if g.Move != nil || g.Discount != 1 {
		add("in states", func(y chain.Cycle) float64 { return y.InState })
	}
	if g.Move != nil {
		add("on moves", func(y chain.Cycle) float64 { return y.OnMove })
	}
	if g.Discount == 1 {
		add("expected", chain.Cycle.Value)
	} else {
		add("worth now", chain.Cycle.Value)
	}
	sum := 0.0
	add("so far", func(y chain.Cycle) float64 { sum += y.Value(); return sum })
	return heads, rows
}

// costs is the view of a present value.
type costs struct {
	*Stage
	reward int // which of the lesson's
	chosen int // the cycle to explain, from 1; 0 is the last

	of     costsKey // what the rest was worked out from
	names  []string
	ledger ledger
	fault  error
}

type costsKey struct {
	lesson          *lesson.Lesson
	n, from, reward int
}

func (st *Stage) costsView() *row {
	v := &costs{Stage: st}
	refusal := func() string {
		if st.lesson.HasRewards() {
			return ""
		}
		return "This chain has no costs. Tick Costs and utilities, under More."
	}
	return &row{
		View: view.View{
			Name: costsName, Label: "Costs", Applies: func() bool { return st.lesson.HasRewards() }, Refusal: refusal,
			Update: v.update, Steps: st.stepsStepper, StepInLink: true, Draw: v.draw,
			Settings: []view.Setting{
				st.startSetting(), view.Whole("reward", &v.reward, 0, 1), view.Whole("cycle", &v.chosen, 0, mostCycles),
			},
		},
	}
}

func (v *costs) update() {
	key := costsKey{v.lesson, v.n, v.picked(), v.reward}
	if key == v.of {
		return
	}
	rewards, err := v.lesson.Rewards()
	if v.of.lesson != nil && v.of.n != v.n {
		v.chosen = 0
	}
	v.of, v.fault, v.names = key, err, nil
	for _, r := range rewards {
		v.names = append(v.names, r.Name)
	}
	if err == nil {
		v.ledger, v.fault = newLedger(v.started(), rewards[min(v.reward, len(rewards)-1)], v.n)
	}
}

// explained returns the index of the cycle whose working is on show, or −1 if there are none.
func (v *costs) explained() int {
	if v.chosen > 0 && v.chosen <= len(v.ledger.cycles) {
		return v.chosen - 1
	}
	return len(v.ledger.cycles) - 1
}

func (v *costs) money(x float64) string { return sheet.FormatFloat(x, max(5, v.Style.Figures)) }

func (v *costs) draw() []app.UI {
	if v.fault != nil {
		return []app.UI{widget.Error(v.lesson.ChainError(v.fault)), widget.Nothing(), v.stepControls()}
	}
	g := v.ledger
	gloss := "over " + sheet.Count(v.n, v.lesson.CycleName()) + v.fromPicked()
	if v.n > mostCycles {
		gloss += fmt.Sprint("; the first ", mostCycles, " are listed")
	}
	choice := func() app.UI { return widget.Tabs("Total of", v.names, v.reward, func(i int) { v.reward = i }) }
	table := widget.Box("table entries ledger",
		widget.Box("row wrap",
			widget.Heading(g.Name+" "+v.money(g.total), "", gloss), widget.Gap(), widget.When(len(v.names) > 1, choice)),
		v.grid(),
	).DataSet("testid", "ledger")
	return []app.UI{
		widget.Box("side-by-side fill", table, v.Canvas("costs-chart", v.chart().Draw)),
		widget.Formula(v.working()),
		v.stepControls(),
	}
}

func (v *costs) grid() app.UI {
	heads, rows := v.ledger.columns()
	at := v.explained()
	cell := func(k, j int) widget.Cell {
		if k == widget.Head {
			return widget.Cell{Text: heads[j]}
		}
		cycle := fmt.Sprint(v.lesson.CycleName(), " ", k+1)
		if j == widget.Head {
			return widget.Cell{Text: cycle}
		}
		text := v.money(rows[k][j])
		return widget.Cell{
			Kind: widget.Pickable, Text: text, Name: cycle + ", " + heads[j] + ": " + text,
			Class: widget.ClassIf(k == at && j == len(heads)-2, "lit"),
		}
	}
	return &widget.Grid{
		ID: "cycles", Name: "Cycle by cycle", Class: "results-grid", Rows: len(rows), Cols: len(heads), PageRows: 5,
		Follow: &[2]int{max(at, 0), 0}, Cell: cell, OnPress: func(k, _ int) { v.chosen = k + 1 },
	}
}

func (v *costs) chart() *figure.Chart {
	line, sum := figure.Series{Colour: figure.Neutral, Y: []float64{0}}, 0.0
	for _, y := range v.ledger.cycles {
		sum += y.Value()
		line.Y = append(line.Y, sum)
	}
	return &figure.Chart{
		Title: v.ledger.Name + " so far", XLabel: sheet.Plural(v.lesson.CycleName()), WholeX: true,
		Series: []figure.Series{line}, Marker: new(float64(v.explained() + 1)),
	}
}

func (v *costs) working() string {
	k, sentence := v.explained(), v.lesson.RewardRules()
	if k < 0 {
		return `<p class="sentence">` + html.EscapeString(sentence) + `</p>`
	}
	y := v.ledger.cycles[k]
	sum := explain.CycleSum(v.chain, v.ledger.Rewards, y, max(6, v.Style.Figures+1))
	line := fmt.Sprint(v.lesson.CycleName(), " ", k+1, ": ", sum, " ≈ ")
	if len(y.At) <= cardStates {
		var chances []string
		for i, p := range y.At {
			chances = append(chances, v.lesson.States[i]+" "+v.number(p))
		}
		sentence = "It begins with " + sheet.List(chances) + ". " + sentence
	}
	return `<p class="lead">` + html.EscapeString(line) + `<b>` + v.money(y.Value()) + `</b></p>` +
		`<p class="sentence">` + html.EscapeString(sentence) + `</p>`
}

// costsDocument has each reward's present value from every state, and cycle by cycle from any start.
func (st *Stage) costsDocument(format func(float64) string) (d export.Document) {
	l := st.lesson
	rewards, err := l.Rewards()
	if err != nil || rewards == nil {
		return nil
	}
	row := func(heading string, values ...float64) []string {
		texts := []string{heading}
		for _, x := range values {
			texts = append(texts, format(x))
		}
		return texts
	}
	totals := export.Table{Caption: "Present value over " + sheet.Count(st.n, l.CycleName()) + ", from"}
	totals.Head = append([]string{""}, l.States...)
	if l.HasStart() {
		totals.Head = append(totals.Head, "the start")
	}
	for _, r := range rewards {
		values, err := st.chain.PresentValues(r.Rewards, st.n)
		if err != nil {
			return nil
		}
		if l.HasStart() {
			values = append(values, floats.Dot(st.chain.Start, values))
		}
		totals.Rows = append(totals.Rows, row(r.Name, values...))
		g, _ := newLedger(st.started(), r, st.n) // it has not overflowed
		heads, rows := g.columns()
		t := export.Table{Caption: r.Name + " by " + l.CycleName() + st.fromPicked(), Head: append([]string{""}, heads...)}
		for k, values := range rows {
			t.Rows = append(t.Rows, row(fmt.Sprint(k+1), values...))
		}
		d = append(d, t)
	}
	return append(d, totals)
}
