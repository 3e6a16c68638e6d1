package learn

import (
	"cmp"
	"fmt"
	"math"
	"slices"

	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"hmmlab/app/internal/draw/figure"
	"hmmlab/app/internal/ui/widget"
	"hmmlab/app/internal/view"
	"hmmlab/hmmcore"
	"hmmlab/hmmcore/lesson"
	"hmmlab/internal/sheet"
)

const restartsName = "restarts"

// restarts holds runs from several random starts.
type restarts struct {
	runs     []restart
	shown    int  // how many of them the clicker has uncovered
	relearnt bool // they are on data generated from the typed model
	dataSeed int  // of that data
	fault    error
	cancel   func()
}

func (r *restarts) stop() {
	if r.cancel != nil {
		r.cancel()
		r.cancel = nil
	}
}

func (r *restarts) best() restart {
	return slices.MaxFunc(r.uncovered(), func(a, b restart) int { return cmp.Compare(a.Last.LogLikelihood, b.Last.LogLikelihood) })
}

// restarter is the view that makes restarts and compares them.
type restarter struct {
	*Panel
	seeds int
}

func (p *Panel) restartView() *row {
	v := &restarter{Panel: p, seeds: 6}
	relearnt := func() []int {
		if !p.restarts.relearnt {
			return nil
		}
		return []int{p.restarts.dataSeed}
	}
	settings := []view.Setting{
		view.Whole("seeds", &v.seeds, 1, 50), view.Numbers("relearn", relearnt, func(seed []int) { v.relearn(seed[0]) }),
	}
	return &row{
		View:   view.View{Name: restartsName, Label: "Restarts", Refusal: p.blocked, Steps: v.stepper, Settings: settings, Draw: v.draw},
		detail: "Climb from several random starts",
	}
}

// unusedStates names the states that the log's last model has no use for, and offers restarts.
func (p *Panel) unusedStates() app.UI {
	if len(p.Rows) < 2 || p.running() {
		return widget.Nothing()
	}
	note, mayRestart := p.basis.UnusedNote(p.start, p.last().Unused)
	restart := func() {
		p.Chosen = Typed
		p.Show(restartsName)
		steps := p.tab.Steps()
		steps.Go(steps.Last)
	}
	return widget.When(note != "", func() app.UI {
		return widget.Box("row compact not-presented",
			widget.Para("fault", note).Role("status"),
			widget.When(mayRestart, func() app.UI { return p.Editing(widget.Button("Try restarts", restart)) }),
		)
	})
}

// stepper uncovers the runs one by one. Its first step sets them going.
func (p *restarter) stepper() *widget.Stepper {
	r := &p.restarts
	uncover := func(n int) {
		if n > len(r.runs) && r.cancel == nil {
			p.restart(p.basis, false)
		}
		r.shown = n
	}
	at := min(r.shown, p.seeds)
	return &widget.Stepper{At: at, Last: p.seeds, Says: fmt.Sprintf("%d of %s", at, sheet.Count(p.seeds, "seed")), Go: uncover}
}

// uncovered returns the runs that are on show.
func (r *restarts) uncovered() []restart { return r.runs[:min(r.shown, len(r.runs))] }

func (p *restarter) restart(l *lesson.Lesson, relearnt bool) {
	r := &p.restarts
	*r = restarts{shown: p.seeds, relearnt: relearnt, fault: l.CheckShape()}
	if r.fault == nil {
		add := func(run restart) { r.runs = append(r.runs, run) }
		r.cancel = restartTask.Start(restartRequest{l, p.seeds}, add, func(err error) { r.cancel, r.fault = nil, err })
	}
}

// data makes the sequences that a model is relearnt from.
func (p *restarter) data(seed int) generator {
	if p.typed.End != nil {
		return generator{seed: seed, length: 1000, sequences: 200}
	}
	return generator{seed: seed, length: 100, sequences: 20}
}

func (p *restarter) relearn(seed int) {
	p.restarts.stop()
	p.restart(p.data(seed).sample(p.basis, p.typed), true)
	p.restarts.dataSeed = seed
}

func (p *restarter) draw() []app.UI {
	r := &p.restarts
	idle, data := r.cancel == nil, p.data(p.generator.seed)
	return []app.UI{
		widget.Box("row wrap",
			widget.Whole("Seeds", p.seeds, 1, 50, func(n int) { p.seeds = n }),
			widget.Button("Run restarts", func() { p.restart(p.basis, false) }).Primary().If(idle),
			widget.Button("Generate, forget, relearn", func() { p.relearn(data.seed) }).If(idle),
			widget.Gap(),
			widget.When(!idle, func() app.UI {
				progress := fmt.Sprintf("%d of %d done…", len(r.runs), p.seeds)
				return widget.Box("row", widget.Span("hint", progress).Role("status"), widget.Button("Cancel", r.stop))
			}),
		),
		widget.Error(r.fault),
		widget.When(len(r.uncovered()) == 0, func() app.UI {
			return widget.Para("hint", fmt.Sprintf("Training climbs to the nearest peak, which need not be the highest. Restarts climb from several random starts. "+
				"Relearning takes your tables for the truth, draws %s from them, and sees how much of them training finds again.", sheet.Count(data.sequences, "sequence")))
		}),
		widget.When(len(r.uncovered()) > 0, func() app.UI { return p.chart("restart-chart", "", r.chart(p.likelihoodName())) }),
		widget.When(len(r.uncovered()) > 0, p.restartOutcome),
		p.stepper().Render(),
	}
}

func (r *restarts) chart(measure string) *figure.Chart {
	c := &figure.Chart{Title: measure + " from each seed", XLabel: "updates", WholeX: true}
	for k, run := range r.uncovered() {
		// The first model is often so bad that it would flatten the rest.
		name := fmt.Sprintf("seed %d: %s", run.Seed, sheet.FormatFixed(run.Last.LogLikelihood, 2))
		s := figure.Series{Name: name, Colour: k + 2, Dash: k, Bold: run.Seed == r.best().Seed, Y: run.Curve[1:]}
		for update := range s.Y {
			s.X = append(s.X, float64(update+1))
		}
		c.Series = append(c.Series, s)
	}
	return c
}

func (p *Panel) restartOutcome() app.UI {
	r := &p.restarts
	best, near, unfinished := r.best(), 0, 0
	for _, run := range r.uncovered() {
		if best.Last.LogLikelihood-run.Last.LogLikelihood < 0.01 {
			near++
		}
		if !run.Last.Converged {
			unfinished++
		}
	}
	text := fmt.Sprintf("The best is seed %d, with %s = %s, and %d of %d came within 0.01 of it.",
		best.Seed, p.likelihoodName(), sheet.FormatFixed(best.Last.LogLikelihood, 4), near, len(r.uncovered()))
	if unfinished > 0 {
		text += fmt.Sprintf(" %d ran out of updates.", unfinished)
	}
	learnt := best.Last.model(p.typed)
	if !r.relearnt {
		return widget.Message("note", text, p.Editing(widget.Button("Keep the best", func() { p.apply(learnt) })))
	}
	learnt = learnt.Reordered(p.typed.Match(learnt))
	gap := 0.0
	for _, param := range p.params() {
		gap = max(gap, math.Abs(learnt.At(param)-p.typed.At(param)))
	}
	return widget.Box("form",
		widget.Box("table-row", widget.Each(p.typed.Parts(), func(_ int, part hmmcore.Part) app.UI { return p.comparison(part, learnt) })...),
		widget.Message("note", text+" With its states matched to yours, the largest difference is "+sheet.FormatFloat(gap, 2)+"."),
	)
}

func (p *Panel) comparison(part hmmcore.Part, learnt *hmmcore.Model) app.UI {
	rows, cols := learnt.Dims(part)
	return widget.Box("table", widget.Heading("Learned "+cmp.Or(p.basis.ActionName(part), lesson.Key(part)), "", ""), &widget.Grid{
		ID: "relearnt" + part.String(), Name: "Learned and true " + tableName(p.basis, part), Class: "spaced", Rows: rows, Cols: cols, PageCols: 8,
		Cell: func(i, j int) widget.Cell {
			if i == widget.Head || j == widget.Head {
				return headingOf(p.basis, part, i, j)
			}
			return widget.Cell{Text: sheet.FormatFixed(learnt.Row(part, i)[j], 3), Note: "true " + sheet.FormatFloat(p.typed.Row(part, i)[j], 3)}
		},
	})
}
