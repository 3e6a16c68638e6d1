package workbench

import (
	"math/rand/v2"
	"regexp"
	"runtime/debug"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"hmmlab/app/internal/draw/figure"
	"hmmlab/app/internal/draw/handout"
	"hmmlab/app/internal/draw/notation"
	"hmmlab/app/internal/open/desk"
	"hmmlab/app/internal/open/edit"
	"hmmlab/app/internal/part/tables"
	"hmmlab/app/internal/view/learn"
	"hmmlab/hmmcore"
	"hmmlab/hmmcore/lesson"
	"hmmlab/internal/explain"
)

type change struct {
	name string
	make func(*lesson.Lesson, *rand.Rand) *lesson.Lesson
}

func toggle(part hmmcore.Part) change {
	return change{lesson.Key(part), func(l *lesson.Lesson, _ *rand.Rand) *lesson.Lesson {
		if part == hmmcore.Empty && l.ArcEmission == nil {
			l = edit.SetOutput(l, hmmcore.ArcEmission)
		}
		if l = edit.Switch(l, part, l.Table(part) == nil); part == hmmcore.Empty && l.Empty != nil {
			l = edit.SetCell(l, hmmcore.Param{Part: part, Col: 1}, "0.2")
		}
		return l
	}}
}

func output(part hmmcore.Part) change {
	return change{lesson.Key(part), func(l *lesson.Lesson, _ *rand.Rand) *lesson.Lesson {
		if edit.Output(l) == part {
			return l
		}
		return edit.SetOutput(l, part)
	}}
}

func setting(name string, set func(*lesson.Lesson)) change {
	return change{name, func(l *lesson.Lesson, _ *rand.Rand) *lesson.Lesson { return edit.With(l, set) }}
}

// scatter types a text into n random cells.
func scatter(text string, n int) change {
	return change{"cells of " + text, func(l *lesson.Lesson, r *rand.Rand) *lesson.Lesson {
		for range n {
			part := l.Parts()[r.IntN(len(l.Parts()))]
			l = edit.SetCell(l, hmmcore.Param{Part: part, Row: r.IntN(len(l.Table(part))), Col: r.IntN(len(l.ColumnNames(part)))}, text)
		}
		return l
	}}
}

func cropped(l *lesson.Lesson, length int) *lesson.Lesson {
	return edit.With(l, func(l *lesson.Lesson) {
		l.Sequences = slices.Clone(l.Sequences[:min(2, len(l.Sequences))])
		for k, seq := range l.Sequences {
			l.Sequences[k] = seq[:min(length, len(seq))]
		}
	})
}

var switches = []change{
	setting("as it is", func(*lesson.Lesson) {}),
	toggle(hmmcore.End), toggle(hmmcore.SecondOrder), toggle(hmmcore.Empty),
	output(hmmcore.Emission), output(hmmcore.ArcEmission), output(hmmcore.Mean),
	{"a prior", func(l *lesson.Lesson, _ *rand.Rand) *lesson.Lesson { return edit.SwitchPrior(l, true) }},
	{"a silent state", func(l *lesson.Lesson, r *rand.Rand) *lesson.Lesson {
		i := r.IntN(len(l.States))
		if l.Emission == nil {
			return l
		}
		return edit.SetCell(edit.SwitchSilent(l, i, true), hmmcore.Param{Part: hmmcore.Transition, Row: i, Col: i}, "0")
	}},
	{"actions", func(l *lesson.Lesson, _ *rand.Rand) *lesson.Lesson {
		if l = edit.SwitchActions(l, l.Actions == nil); l.Actions == nil {
			return l
		}
		return edit.SetControls(edit.AddAction(l), 0, lesson.Sequence{"u2", "u1"})
	}},
	{"gaps", func(l *lesson.Lesson, _ *rand.Rand) *lesson.Lesson {
		return edit.SetSequence(l, 0, "? "+lesson.Join(l.Sequences[0], l.Symbols)+" ? ?")
	}},
	setting("pruned", func(l *lesson.Lesson) { l.Pruning = &lesson.Pruning{Rule: "threshold", Value: "0.05"} }),
	setting("Viterbi training", func(l *lesson.Lesson) { l.Training.Method, l.Training.From = "viterbi", "random" }),
	{"tied", func(l *lesson.Lesson, _ *rand.Rand) *lesson.Lesson {
		part := edit.Output(l)
		rows := l.RowNames(part)
		if tied, err := edit.Tie(l, lesson.Cells{Table: lesson.Key(part), Row: rows[0]}, lesson.Cells{Table: lesson.Key(part), Row: rows[len(rows)-1]}); err == nil {
			return tied
		}
		return l
	}},
}

var mishaps = []change{
	scatter("0", 6), scatter("oops", 1), scatter("-1", 1),
	{"one observation", func(l *lesson.Lesson, _ *rand.Rand) *lesson.Lesson { return cropped(l, 1) }},
	setting("impossible", func(l *lesson.Lesson) { l.Start = slices.Repeat([]lesson.Number{"0"}, len(l.States)) }),
	{"nothing seen", func(l *lesson.Lesson, _ *rand.Rand) *lesson.Lesson { return edit.SetSequence(l, 0, "? ?") }},
	{"a state more", func(l *lesson.Lesson, _ *rand.Rand) *lesson.Lesson { return edit.AddState(l) }},
	{"a state fewer", func(l *lesson.Lesson, r *rand.Rand) *lesson.Lesson { return edit.RemoveState(l, r.IntN(len(l.States))) }},
	{"generated", func(l *lesson.Lesson, r *rand.Rand) *lesson.Lesson {
		m, err := l.Model()
		if err != nil {
			return l
		}
		seq, path := m.Sample(r, 3)
		return edit.With(l, func(l *lesson.Lesson) {
			l.Sequences, l.Labelled = []lesson.Sequence{l.Spell(seq)}, []lesson.Sequence{l.Label(seq, path)}
		})
	}},
}

// noStorage keeps nothing. With desk.NoStorage the desk would take itself for a SCORM package.
type noStorage struct{}

func (noStorage) Get(string) string        { return "" }
func (noStorage) Set(string, string) error { return nil }
func (noStorage) Keys(string) []string     { return nil }

func newDesk() *desk.Desk {
	never := func(time.Duration, func()) func() { return func() {} }
	return desk.New(desk.Host{Storage: noStorage{}, SetFragment: func(string, bool) {}, After: never})
}

// A tour goes through everything that the page can show of a lesson.
type tour struct {
	*Page
	t      *testing.T
	random *rand.Rand
	where  string
}

var garbled = regexp.MustCompile(`.{0,80}(NaN|%!).{0,40}`)

func (p *tour) check(text string) {
	if strings.Contains(text, "NaN") || strings.Contains(text, "%!") {
		p.t.Fatalf("%s: %s", p.where, garbled.FindString(text))
	}
}

// render writes the page. The tables are slow to write and the same in every view, so whole says whether to.
func (p *tour) render(whole bool) {
	if whole {
		p.check(app.HTMLString(p.Render()))
		return
	}
	p.catchUp()
	p.check(app.HTMLString(p.Cards()[0]))
}

func (p *tour) take(where string, l *lesson.Lesson, scales int) {
	defer func() {
		if fault := recover(); fault != nil {
			p.t.Fatalf("%s: %v\n%s", where, fault, debug.Stack())
		}
	}()
	p.where = where
	p.desk.Edit(l)
	p.desk.Style.Scale, p.desk.Style.Book = notation.Scale(p.random.IntN(len(notation.ScaleKeys))), notation.Book(p.random.IntN(len(notation.BookKeys)))
	p.desk.Style.Convention = p.desk.Style.Book.Convention()
	p.render(true)
	algorithms := p.algorithms()
	for _, r := range append(p.others(), nil) {
		p.Current = algorithms[p.random.IntN(len(algorithms))]
		p.show(p.Current)
		if r != nil {
			p.show(r)
		}
		p.render(false)
	}
	if p.run != nil && !p.stale {
		p.figures()
		for range scales {
			p.desk.Style.Scale = (p.desk.Style.Scale + 1) % notation.Scale(len(notation.ScaleKeys))
			p.everyStep()
		}
	}
	for _, tab := range p.training.Names() {
		p.training.Show(tab)
		p.render(false)
		for _, key := range []string{"End", "ArrowLeft"} {
			if p.Key(key) {
				p.render(false)
			}
		}
	}
	p.training.Show("")
	p.training.Chosen = learn.Typed
	p.everyEstimate()
}

var screen = figure.Viewport{Width: 900, Height: 300, Zoom: 1}

func (p *tour) figures() {
	s := p.scene()
	if p.arcPerSymbol = !p.arcPerSymbol; tables.HasDiagram(s.Run.Model) {
		p.check(p.diagram(s).Draw(screen).SVG)
	}
	if s.Run.Model.Mean != nil {
		p.check(tables.Densities(s.Lesson, s.Run.Model).Draw(screen).SVG)
	}
	p.check(bayesNet(s).Draw(screen).SVG)
	p.check(s.Trellis().Draw(figure.Viewport{Paper: true}).SVG)
	p.check(string(handout.Spreadsheet(p.writer()).CSV()))
	p.check(handout.Solution(p.writer(), p.run.Rows < 6).LaTeX())
}

func (p *tour) everyStep() {
	p.catchUp()
	for _, r := range p.algorithms() {
		p.show(r)
		if r.Refused() != "" {
			continue
		}
		last := p.staged().Steps(r.kind)
		drawn := p.random.IntN(last + 1)
		for step := range last + 1 {
			p.goTo(step)
			s := p.scene()
			if p.check(explanation(s, true).HTML()); step == drawn {
				p.check(s.Trellis().Draw(screen).SVG)
			}
		}
	}
}

func (p *tour) everyEstimate() {
	l := p.desk.Lesson()
	m, seqs, err := l.Problem()
	trainer, fault := l.Trainer()
	if err != nil || fault != nil || p.training.Rows == nil || l.Training.From != "" {
		return
	}
	u, err := explain.NewUpdate(m, seqs, nil, trainer.Estimator)
	if err != nil {
		p.t.Fatalf("%s: %v", p.where, err)
	}
	w := notation.Writer{Style: notation.DefaultStyle, Lesson: l, Run: u.Runs[0], Update: u}
	for _, part := range m.Parts() {
		rows, cols := m.Dims(part)
		for k := range min(rows*cols, 12) {
			c := explain.Cell{Kind: explain.Estimate, Param: hmmcore.Param{Part: part, Row: k / cols, Col: k % cols}}
			if !part.IsProbability() {
				p.check(w.UpdateFormula(explain.Explanation{Cell: c}).HTML())
				continue
			}
			for _, c.Kind = range []explain.Kind{explain.Count, explain.Estimate} {
				p.check(w.UpdateFormula(u.Explain(c)).HTML())
			}
		}
	}
}

// toured returns the examples whose variants are tried: the first of each topic, and the others, which are a sweep.
func toured(t *testing.T) (first, others []string) {
	for _, topic := range lesson.Topics() {
		names := slices.DeleteFunc(slices.Clone(topic.Examples), func(name string) bool {
			l, err := lesson.Example(name)
			if err != nil {
				t.Fatal(err)
			}
			isLarge := (l.OnMap() || l.Profile != nil) && len(l.States) > 12 // a small one stands for them
			return l.Exercise != nil || !l.HasOutput() || isLarge
		})
		if len(names) > 0 {
			first, others = append(first, names[0]), append(others, names[1:]...)
		}
	}
	return first, others
}

func TestNoVariantOfAnExampleBreaksThePage(t *testing.T) {
	first, _ := toured(t)
	tourVariants(t, first)
}

// A panic stops the whole app, so each example meets every switch under More, and then some mishaps.
func tourVariants(t *testing.T, names []string) {
	for _, name := range names {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			example, _ := lesson.Example(name) // toured has read it
			random := rand.New(rand.NewPCG(uint64(len(example.File())), 1))
			d := newDesk()
			d.Open(example)
			p := &tour{Page: New(d), t: t, random: random}
			p.take("no observations", edit.With(example, func(l *lesson.Lesson) { l.Sequences = nil }), 1)
			for k, s := range switches {
				l, scales := s.make(cropped(example, 3), random), 1
				if k == 0 {
					scales = len(notation.ScaleKeys)
				}
				p.take(s.name, l, scales)
				if d.Lesson() != l {
					continue // the desk has refused the combination
				}
				for _, i := range random.Perm(len(mishaps))[:3] {
					p.take(s.name+", "+mishaps[i].name, mishaps[i].make(l, random), 1)
				}
			}
		})
	}
}
