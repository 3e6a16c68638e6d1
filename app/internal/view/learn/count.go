package learn

import (
	"errors"

	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"hmmlab/app/internal/open/edit"
	"hmmlab/app/internal/part/tables"
	"hmmlab/app/internal/ui/widget"
	"hmmlab/app/internal/view"
	"hmmlab/hmmcore/lesson"
	"hmmlab/internal/explain"
)

var errNoLabels = errors.New("no labelled sequences")

func count(l *lesson.Lesson) (named *lesson.Lesson, u *explain.Update, err error) {
	m, err := l.Model()
	if err != nil {
		return nil, nil, err
	}
	seqs, paths, err := l.Labels()
	if err != nil {
		return nil, nil, err
	}
	if len(seqs) == 0 {
		return nil, nil, errNoLabels
	}
	named = edit.With(l, func(l *lesson.Lesson) {
		l.Sequences, l.Times = nil, nil
		for _, seq := range seqs {
			l.Sequences = append(l.Sequences, l.Spell(seq))
		}
	})
	trainer, err := l.Trainer()
	if err != nil {
		return nil, nil, err
	}
	trainer.Add = l.Training.Add
	u, err = explain.NewUpdate(m, seqs, paths, trainer.Estimator)
	return named, u, err
}

func (p *Panel) countView() *row {
	o := new(opened)
	update := func() {
		if o.basis != p.Lesson {
			o.basis = p.Lesson
			o.reset(count(p.Lesson))
			if errors.Is(o.fault, errNoLabels) {
				countSample(o)
			}
		}
		o.explain()
	}
	return &row{View: view.View{
		Name: "count", Label: "Count",
		Cover: o.cover, Update: update, Steps: o.controls, Lit: o.lit,
		Settings: []view.Setting{view.Cell(func() *explain.Cell { return o.chosen }, o.chooseLinked)},
		Draw:     func() []app.UI { return p.counts(o) },
	}, detail: "When the states are known, learning is counting"}
}

// countSample gives a lesson with no labelled sequences a few from its own model, if labels can spell its paths.
func countSample(o *opened) {
	m, _ := o.basis.Model() // count has read it
	named, u, err := count(generator{length: 8, sequences: 2}.sample(o.basis, m))
	if err == nil {
		o.reset(named, u, nil)
	}
}

func (p *Panel) countInput() app.UI {
	setAdd := func(k float64) { p.set(func(t *lesson.Training) { t.Add = k }) }
	return widget.Box("row count-input",
		tables.Labelled(p.Editor),
		widget.Number("Add k", p.Lesson.Training.Add, 0, 1e6, setAdd),
	)
}

func (p *Panel) counts(o *opened) []app.UI {
	l, top := p.Lesson, widget.When(p.Editable(), p.countInput)
	switch {
	case errors.Is(o.fault, errNoLabels):
		return []app.UI{top, widget.Para("hint", "When the states are known, learning is counting. Type or paste sequences with each observation’s state after a slash, or make some under Generate.")}
	case o.fault != nil:
		return []app.UI{top, widget.Error(o.fault, widget.When(l.Labelled != nil && l.Emission != nil && l.SecondOrder == nil, func() app.UI {
			return p.Editing(widget.Button("Use the labels’ own names", func() { p.Edit(edit.AdoptLabels) }))
		}))}
	}
	lead := "Each probability is a count over its row’s total. "
	if l.End != nil {
		lead = "Each probability is a count over its row’s total, which for a transition includes the ends. "
	}
	if len(l.Labelled) == 0 {
		lead = "The lesson has no labelled sequences, so these are drawn from its model. " + lead
	}
	if l.HasPrior() {
		lead += "No label gives the state at time 0, so the prior stays. "
	}
	if len(l.Tied) > 0 {
		lead += "Tied cells pool their counts. "
	}
	if len(l.Training.Fixed) > 0 {
		lead += "Held cells keep their values. "
	}
	lead += "Choose a count to see where it occurs."
	if p.Editable() && len(l.Labelled) > 0 {
		lead += tables.LettersNote(l, "Using these tables")
	}
	return append([]app.UI{top}, p.openedView(o, lead,
		p.Editing(widget.Button("Use these tables", func() { p.apply(o.update.New) }).If(len(l.Labelled) > 0)))...)
}
