package diagnosis

import (
	"slices"
	"strings"
	"testing"

	"hmmlab/hmmcore"
	"hmmlab/hmmcore/chain"
	"hmmlab/hmmcore/lesson"
	"hmmlab/hmmcore/query"
	"hmmlab/internal/explain"
)

// A posed is a subject with some cells of every table that it has.
type posed struct {
	name string
	*Subject
	workings []explain.Explanation
}

func (p *posed) add(cells ...explain.Cell) {
	for _, c := range cells {
		p.workings = append(p.workings, explain.Explanation{Cell: c})
	}
}

func posedChain(name string, l *lesson.Lesson, m *hmmcore.Model) []posed {
	c := chain.Of(m)
	run, err := c.LongRun()
	if err != nil {
		return nil
	}
	p := posed{name: name, Subject: &Subject{Lesson: l, Model: m, Steps: explain.NewSteps(c),
		Hitting: explain.NewHitting(c, run)}}
	if p.Hitting.Solve(explain.Visits) != nil || p.Hitting.Solve(explain.FirstPassage) != nil {
		return nil
	}
	last := len(m.Start) - 1
	p.add(explain.Cell{Kind: explain.Reach, Column: 3, To: last}, explain.Cell{Kind: explain.Reach, Column: 2, Row: last},
		explain.Cell{Kind: explain.Reach, Column: 1, Row: explain.Whole}, explain.Cell{Kind: explain.Stationary, Row: last})
	if passage := (explain.Cell{Kind: explain.FirstPassage, To: last}); !p.Hitting.IsInfinite(passage) {
		p.add(passage)
	}
	if p.Hitting.Solve(explain.Limit) == nil {
		p.add(explain.Cell{Kind: explain.Limit, Row: last})
	}
	for _, c := range []explain.Cell{{Kind: explain.Return}, {Kind: explain.Stay}} {
		if !p.Hitting.IsInfinite(c) {
			p.add(c)
		}
	}
	if states, _ := p.Hitting.Reversible(); len(states) > 1 {
		p.add(explain.Cell{Kind: explain.Reversed, Row: states[0], To: states[1]})
	}
	for _, i := range p.Hitting.Transient {
		p.add(explain.Cell{Kind: explain.Visits, Row: i, To: p.Hitting.Transient[0]})
		p.workings = append(p.workings, p.Hitting.FromVisits(explain.Cell{Kind: explain.Wait, Row: i}),
			p.Hitting.FromVisits(p.Hitting.Ending(i, 0)))
	}
	return append(posedQueries(name, l, m, "P(q2=@, q3=@ | q0=@, q1=@)", "P(q3=@ | q0=@)", "P(q0=@, q1=@, q2=@)",
		"P(reach @ before $ | q0=#)", "P(reach {@, $} | q0=#)", "E(steps to {@, $} | q0=#)", "E(visits to # | q0=#)",
		"P(reach @ before # | q0=$) - 2*P(q2=@ | q1=#)"), p)
}

func posedQueries(name string, l *lesson.Lesson, m *hmmcore.Model, texts ...string) (all []posed) {
	for _, text := range texts {
		state := func(i int) string { return `"` + l.States[min(i, len(l.States)-1)] + `"` }
		names := strings.NewReplacer("@", state(0), "#", state(1), "$", state(2))
		if x, err := query.ParseExpression(names.Replace(text), l, 0); err == nil {
			s := &Subject{Lesson: l, Model: m, Query: x.Queries[0]}
			if x.Lone() == nil {
				s.Arithmetic = x
			}
			key := explain.Factor{Cell: explain.Cell{Kind: explain.Constant}, Value: hmmcore.NewProb(0.123)}
			if !x.IsProbability() {
				key.Value = hmmcore.NewProb(12.3)
			}
			working := explain.Explanation{Cell: key.Cell, Terms: []explain.Term{{Row: -1, Factors: []explain.Factor{key}}}}
			all = append(all, posed{name + " " + text, s, []explain.Explanation{working}})
		}
	}
	return all
}

func posedTrellis(name string, l *lesson.Lesson, m *hmmcore.Model, seqs []hmmcore.Sequence) []posed {
	u, err := explain.NewUpdate(m, seqs[:1], nil, hmmcore.Estimator{Add: 1})
	if err != nil || u.Runs[0].Rows > 12 {
		return nil
	}
	p, run := posed{name: name, Subject: &Subject{Lesson: l, Model: m, Run: u.Runs[0], Update: u, Add: 1}}, u.Runs[0]
	kinds := []explain.Kind{explain.Viterbi, explain.Forward, explain.Backward, explain.Posterior}
	if !m.Slides() {
		kinds = append(kinds, explain.Predicted, explain.Weighted, explain.Filtered)
		p.workings = append(p.workings, run.ExplainPath(run.Decoding().Path))
	}
	for _, kind := range kinds {
		for column := range run.Columns {
			p.add(explain.Cell{Kind: kind, Column: column, Row: (column + 1) % run.Rows})
		}
	}
	if p.add(explain.Cell{Kind: explain.Forward, Column: explain.Total}); run.Columns > 1 {
		p.add(explain.Cell{Kind: explain.Xi, To: run.Rows - 1})
	}
	for _, part := range m.Parts() {
		_, cols := m.Dims(part)
		p.add(explain.Cell{Kind: explain.Estimate, Param: hmmcore.Param{Part: part, Col: cols - 1}})
		if part.IsProbability() {
			p.add(explain.Cell{Kind: explain.Count, Param: hmmcore.Param{Part: part, Col: cols - 1}})
		}
	}
	logs := p
	logs.Subject = &Subject{Lesson: l, Model: m, Run: run, Update: u, LogUnit: 1}
	all := append(posedQueries(name, l, m, "P(q2=@ | O)", "P(q1=@, q2=@, o1:2)"), p, logs)
	for _, c := range []explain.Convention{explain.Rabiner, explain.Bishop, explain.Russell} {
		book := run.Following(c)
		if book == run {
			continue
		}
		inBook := posed{name: name + " in " + book.Convention.String(), Subject: &Subject{Lesson: l, Model: m, Run: book}}
		for _, kind := range kinds {
			inBook.add(explain.Cell{Kind: kind}, explain.Cell{Kind: kind, Column: book.Columns - 1, Row: book.Rows - 1})
		}
		inBook.add(explain.Cell{Kind: explain.Forward, Column: explain.Total})
		all = append(all, inBook)
	}
	return all
}

// everyKind poses the built-in examples, which have every kind of model, on their first few observations.
func everyKind(t *testing.T) (all []posed) {
	for _, topic := range lesson.Topics() {
		for _, name := range topic.Examples {
			l, err := lesson.Example(name)
			if err != nil {
				t.Fatal(err)
			}
			if len(l.Sequences) > 0 && l.Controls == nil {
				l.Sequences, l.Times = []lesson.Sequence{l.Sequences[0][:min(4, len(l.Sequences[0]))]}, nil
			}
			m, seqs, err := l.Problem()
			switch {
			case len(l.States) == 0 || len(l.States) > 12:
			case !l.HasOutput():
				m, _ = l.Model()
				all = append(all, posedChain(name, l, m)...)
			case err == nil:
				all = append(all, posedTrellis(name, l, m, seqs)...)
			}
		}
	}
	return all
}

func TestEveryChangeCanBeMadeAndSaidOnEveryKindOfModel(t *testing.T) {
	said := map[*Change]bool{}
	for _, p := range everyKind(t) {
		for _, e := range p.workings {
			for _, base := range p.basesOf(e) {
				for _, c := range catalogue() {
					if !c.kinds.has(base.Cell.Kind) || c.edit == nil {
						continue
					}
					f, _ := p.replay(causeOf(c), rightly).describe(base)
					if f == nil {
						continue
					}
					said[c] = true
					if strings.Contains(f.Says, "  ") || strings.Contains(f.Says, " .") || !strings.HasSuffix(f.Says, ".") {
						t.Errorf("%s, %v: %q", p.name, base.Cell, f.Says)
					}
				}
			}
		}
	}
	for _, c := range catalogue() {
		isSaid := func(other *Change) bool { return other.says == c.says && said[other] }
		// Nothing here has several sequences, or labels to count.
		isUnposed := c.Mistake == JoinedSequences || c.Mistake == OneSequence || c.says == "has a count that is one short."
		if c.Mistake.Phrase() == "" || c.edit != nil && !isUnposed && !slices.ContainsFunc(catalogue(), isSaid) {
			t.Errorf("%s has no phrase, or never applies: %s", c.Mistake, c.says)
		}
	}
}

func TestWithNoChangeAReplayIsRight(t *testing.T) {
	for _, p := range everyKind(t) {
		for _, e := range p.workings {
			if c := e.Cell; e.Terms == nil && isWorked(Factor{Factor: explain.Factor{Cell: c}}) && !isMoment(c) {
				if got, want := p.Replay(Cause{}).Value(c), p.factor(c).Value; !got.Ties(want) {
					t.Errorf("%s, %v: %v, want %v", p.name, c, got, want)
				}
			}
		}
	}
}
