package learn

import (
	"strconv"

	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"hmmlab/app/internal/open/edit"
	"hmmlab/app/internal/part/tables"
	"hmmlab/app/internal/ui/browser"
	"hmmlab/app/internal/ui/widget"
	"hmmlab/app/internal/view"
	"hmmlab/hmmcore"
	"hmmlab/hmmcore/lesson"
	"hmmlab/internal/explain"
	"hmmlab/internal/sheet"
)

// A Panel is the log with its buttons, and the Learn view that opens from it.
type Panel struct {
	Log
	view.Inputs
	Sequence int          // the one that the stage is about
	Run      *explain.Run // of that sequence and the chosen model; may be nil

	views     view.Table[*row]
	tab       *row // nil while the Learn view is closed
	settled   *row
	frame     view.Frame[drawn]
	generator generator
	opened    *oneUpdate
	player    view.Player // of the whole run

	seen     int  // the last row, when the log was last scrolled to it
	logUnder *row // the tab then
}

func (p *Panel) byViterbi() bool { return p.trainer.Method == hmmcore.ViterbiTraining }

// Card draws the log. covered hides its numbers, which would give away the likelihood.
func (p *Panel) Card(covered bool) app.UI {
	title := "Baum-Welch"
	if p.byViterbi() {
		title = "Viterbi training"
	}
	return widget.Card("result training", "Training",
		widget.Box("row", widget.Holding(app.H2().Class("caption").Text(title)), widget.Gap(), p.buttons()),
		widget.Box("log-holder", widget.When(p.Rows != nil, func() app.UI { return p.table(covered) }), p.status()).DataSet("testid", "training-log"),
	)
}

func (p *Panel) buttons() app.UI {
	ready := p.Rows != nil && !p.running()
	run := widget.Button("Run", func() { p.advance(p.basis.Training.UpdateLimit()) }).If(ready && !p.last().Converged)
	if p.running() {
		run = widget.Button("Cancel", p.stop)
	}
	return widget.Box("row compact",
		widget.When(len(p.Rows) > 1, func() app.UI { return widget.Button("Reset", p.reset) }), // first, so that Step stays under the pointer
		widget.Button("Step", func() { p.advance(1) }).If(ready), run,
	)
}

// columns returns the headings of the log.
func (p *Panel) columns() []string {
	if p.byViterbi() {
		return []string{"updates", p.likelihoodName(), "ln P(path)", "gain"}
	}
	return []string{"updates", p.likelihoodName(), "gain"}
}

// likelihoodName keeps that of all the sequences apart from that of the one on show.
func (p *Panel) likelihoodName() string {
	if len(p.seqs) > 1 {
		return "ln P(all O)"
	}
	return "ln P(O)"
}

func (p *Panel) table(covered bool) app.UI {
	grid := &widget.Grid{
		ID: "log", Name: "Training log", Class: "log", Rows: len(p.Rows), Cols: len(p.columns()), NoRowHeads: true, PageRows: 100,
		Cell:    func(i, j int) widget.Cell { return p.cell(i, j, covered && len(p.Rows) == 1) },
		OnPress: func(i, _ int) { p.choose(i) },
		Follow:  &[2]int{len(p.Rows) - 1, 0},
	}
	if p.Presenting && p.tab != nil { // the wall has room for the row in hand
		grid.PageRows, grid.Follow = 1, &[2]int{p.current(), 0}
	}
	if last := len(p.Rows) - 1; p.seen != last {
		p.seen = last
		browser.AfterRender(func() { browser.ByID("log").Find(".grid-scroll").ScrollTo(0, 1e9) })
	}
	return grid
}

func (p *Panel) cell(i, j int, covered bool) widget.Cell {
	if i == widget.Head {
		return widget.Cell{Text: p.columns()[j]}
	}
	row := p.Rows[i]
	c := widget.Cell{Kind: widget.Pickable, Text: "–", Skip: j > 0, Class: widget.ClassIf(i == p.Chosen, "chosen")}
	switch {
	case j == 0:
		c.Text, c.Name = strconv.Itoa(i), "Show the model after "+sheet.Count(i, "update")
	case j == len(p.columns())-1:
		if i > 0 {
			c.Text = sheet.FormatFloat(row.Gain, 3)
		}
	case covered:
		c.Text = "?"
	case j == 1:
		c.Text = sheet.FormatFixed(row.LogLikelihood, 4)
	default:
		c.Text = sheet.FormatFixed(row.LogBestPath, 4)
	}
	return c
}

func (p *Panel) status() app.UI {
	text, class := "Step re-estimates π, A and B.", "hint"
	switch {
	case p.block != nil:
		text = widget.Sentence(p.block)
	case p.fault != nil:
		text, class = widget.Sentence(p.fault), "fault"
	case p.running():
		text = "Running: " + sheet.Count(p.last().Number, "update") + " so far…"
	case len(p.Rows) > 1:
		text = p.progress()
		if p.typed.Mean != nil {
			text += " " + p.basis.FloorNote(p.trainer, p.Model(len(p.Rows)-1))
		}
	case len(lesson.OffRows(p.start)) > 0:
		text = "Step will first renormalise the rows." // on one line, so that the cards stay put while a row is typed
	case p.start != p.typed:
		text = "Row 0 is the starting point, not the typed tables."
	case len(p.seqs) > 1:
		text = "Step learns from the " + sheet.Count(len(p.seqs), "sequence") + " together."
	case p.typed.Mean != nil:
		text = "Step re-estimates π, A, μ and σ."
	}
	return widget.Box("",
		widget.Box("row compact",
			widget.Para(class+widget.ClassIf(len(p.Rows) == 1, "not-presented"), text).Role("status"), widget.Gap(),
			widget.When(len(p.Rows) > 1 && p.Chosen == Typed && !p.running(), func() app.UI {
				return widget.Button("Show result", func() { p.choose(len(p.Rows) - 1) }).As("link")
			}),
			widget.When(p.tab == nil && p.Run == nil, func() app.UI { // with no trellis, there are no tabs
				return widget.Button("Generate or count", func() { p.Show("generate") }).As("link")
			}),
		),
		p.unusedStates(),
		widget.When(p.twins != "", func() app.UI {
			nudge := func() { p.set(func(t *lesson.Training) { t.Nudge = true }) }
			return widget.Box("row compact not-presented",
				widget.Para("hint", p.twins),
				p.Editing(widget.Button("Nudge", nudge)),
			)
		}),
	)
}

// Banner says which trained model is on show, and offers to keep it.
func (p *Panel) Banner() app.UI {
	return widget.Live(widget.When(p.Chosen != Typed, func() app.UI {
		text := "The model after " + sheet.Count(p.Chosen, "update") + ". Your own tables are unchanged."
		return widget.Message("note", text+tables.LettersNote(p.basis, "Apply"),
			widget.Button("Apply", func() { p.apply(p.Model(p.Chosen)) }).Primary(),
			widget.Button("Back to mine", func() { p.Chosen = Typed }),
		)
	})).Class("advice")
}

func (p *Panel) set(change func(*lesson.Training)) {
	p.Change("", func(l *lesson.Lesson) { change(&l.Training) })
}

// With returns a lesson that has a model in its tables, and as its starting point.
func With(l *lesson.Lesson, m *hmmcore.Model) *lesson.Lesson {
	return edit.With(l.WithModel(m, 6), func(l *lesson.Lesson) { l.Training.From, l.Training.Nudge = "", false })
}

// apply puts a model in the lesson's tables, and makes it the starting point.
func (p *Panel) apply(m *hmmcore.Model) {
	p.Replace(func(l *lesson.Lesson) *lesson.Lesson { return With(l, m) })
	p.Chosen = Typed
}
