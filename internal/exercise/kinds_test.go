package exercise

import (
	"fmt"
	"math"
	"math/rand/v2"
	"slices"
	"strconv"
	"testing"

	"gonum.org/v1/gonum/floats/scalar"

	"hmmlab/hmmcore"
	"hmmlab/hmmcore/lesson"
	"hmmlab/internal/explain"
	"hmmlab/internal/random"
	"hmmlab/internal/sheet"
)

// anyLesson returns a model of any kind, or a plain chain, with a sequence and labels where it can have them.
func anyLesson(r *rand.Rand) *lesson.Lesson {
	m := random.General(r)
	seq := random.Sequence(r, m)
	if m.Emission != nil && m.SecondOrder == nil && m.End == nil && r.IntN(2) == 0 {
		m.Emission = nil
	}
	return lessonAround(r, m, seq)
}

// EveryKindOfLesson is anyLesson, or else one with silent states, actions, gaps, a prior, particles or an alignment.
func EveryKindOfLesson(r *rand.Rand) *lesson.Lesson {
	switch r.IntN(12) {
	case 0, 1:
		m, seq := random.Silent(r)
		return lessonAround(r, m, seq)
	case 2:
		m, seq := random.Gapped(r)
		return lessonAround(r, m, seq)
	case 3:
		name := []string{"exercise-robot", "exercise-profile-paths", "exercise-profile-viterbi"}[r.IntN(3)]
		l, _ := lesson.Example(name)
		l.Exercise = nil
		return l
	case 4:
		l := anyLesson(r)
		l.Particles = &lesson.Particles{Count: 4, Seed: r.IntN(100)}
		return l
	case 5:
		l, _ := lesson.Example([]string{"cola", "gambler", "two-traps", "well-ill-dead"}[r.IntN(4)])
		return l
	}
	return anyLesson(r)
}

func lessonAround(r *rand.Rand, m *hmmcore.Model, seq hmmcore.Sequence) *lesson.Lesson {
	l := &lesson.Lesson{States: lesson.Names{"A", "B", "C", "D"}[:len(m.Start)]}
	for i, name := range l.States {
		if m.IsSilent(i) {
			l.Silent = append(l.Silent, name)
		}
	}
	if m.Prior {
		l.StartAt = new(0)
	}
	for _, part := range m.Parts() {
		rows, cols := m.Dims(part)
		table := make([][]lesson.Number, rows)
		for i := range table {
			table[i] = slices.Repeat([]lesson.Number{"1"}, cols)
		}
		if l = l.WithTable(part, table); part.EmitsSymbols() {
			l.Symbols = lesson.Names{"x", "y", "z"}[:cols]
		}
	}
	l = l.WithModel(m, -1)
	if l.HasOutput() {
		l.Sequences = []lesson.Sequence{l.Spell(seq)}
	}
	if m.Emission != nil && m.SecondOrder == nil && m.Silent == nil && !m.Prior {
		sample, path := m.Sample(r, 6)
		l.Labelled = []lesson.Sequence{l.Label(sample, path)}
	}
	return l
}

// rework fills in every cell in working order from those before it, with one out by a factor.
func rework(e *Instance, slip Spot) lesson.Answers {
	answers := e.FullMarks()
	for _, spot := range e.Asked() {
		s := e.script(answers)
		var x float64
		switch working, _ := spot.Explain(); {
		case spot.isEndless():
			continue
		case spot.Table.signed != nil:
			x = spot.Table.signed.value(s, spot)
		case spot.Table.Holds == Numbers:
			x = s.working(spot).Eval(s.own).Float()
		case spot.Table.Holds == States && spot.Table.Name != Path && !working.Value.IsZero():
			best := slices.MaxFunc(working.With(s.own).Terms, func(a, b explain.Term) int { return a.Value.Cmp(b.Value) })
			answers = spot.With(answers, lesson.Entry(spot.Table.Options[best.Row]))
			continue
		default:
			continue
		}
		if spot == slip {
			x *= 0.61
		}
		answers = spot.With(answers, lesson.Entry(strconv.FormatFloat(x, 'g', 15, 64)))
	}
	return answers
}

// withWrongState changes one state of the key to one that is not right, if there is one.
func withWrongState(e *Instance, slip Spot) (lesson.Answers, bool) {
	for _, option := range slip.Table.Options {
		answers := slip.With(e.FullMarks(), lesson.Entry(option))
		if e.Mark(answers).At(slip).Verdict == Wrong {
			return answers, true
		}
	}
	return nil, false
}

func TestEveryQuestionOnEveryModel(t *testing.T) { askEveryQuestion(t, anyLesson) }

func askEveryQuestion(t *testing.T, draw func(*rand.Rand) *lesson.Lesson) {
	slips := map[string]int{}
	for trial := range 3000 {
		r := random.Source(trial)
		l := draw(r)
		offered := Calculations(l)
		first := offered[r.IntN(len(offered))]
		l.Exercise = &lesson.Exercise{Tables: []lesson.TableName{first.Name}, Add: lesson.Number(strconv.Itoa(r.IntN(2)))}
		for _, q := range offered {
			if !first.Alone && !q.Alone && q.Name != first.Name && q.Name != PathProbability && r.IntN(2) == 0 {
				l.Exercise.Tables = append(l.Exercise.Tables, q.Name)
			}
		}
		if first.Name == PathProbability {
			l.Exercise.Path = slices.Repeat(l.States[:1], l.Columns(0))
		}
		e, err := New(l, "")
		if err != nil || len(e.Asked()) == 0 { // the sequence or the path is impossible, or the long run is not one
			continue
		}
		key := e.Mark(e.FullMarks())
		if key.Score != float64(key.OutOf) {
			t.Fatalf("trial %d: the key scores %+v\n%s%v", trial, key, l.File(), e.FullMarks())
		}
		slip := e.Asked()[r.IntN(len(e.Asked()))]
		answers, shows := withWrongState(e, slip)
		if slip.Table.Holds == Numbers {
			x, _ := sheet.Number(e.Key(slip, 6))
			answers, shows = rework(e, slip), math.Abs(x) > 1e-9 && !slip.isEndless()
		}
		if !shows || slip.Table.isStructure && e.isWronglyUniform(slip.Table, e.Verdicts(answers), answers) {
			continue
		}
		slips[string(slip.Table.Name)]++
		slips[fmt.Sprint(l.Parts())]++
		if result := e.Mark(answers); result.Score != float64(result.OutOf-1) && (slip.Table.Name != Path || !e.Run.Decoding().Tied) {
			t.Fatalf("trial %d, a slip in %s: %+v\n%s%v", trial, e.Label(slip), result, l.File(), answers)
		}
	}
	for _, name := range []string{"densities", "mean", "variance", "likeliest", "path", "pointers", "arcEmissionCount", "secondOrder", "empty", "power"} {
		if slips[name] == 0 {
			t.Errorf("no slip was made in %s: %v", name, slips)
		}
	}
}

// The figures are worked here with plain floats: two states that never change, so that γ is the same at both times.
func TestGaussianQuestions(t *testing.T) {
	l := parse[*lesson.Lesson](t, `{"format": "hmmlab/1", "states": ["Low", "High"], "start": [0.5, 0.5], "transition": [[1, 0], [0, 1]],
		"gaussian": [{"mean": 0, "sd": 1}, {"mean": 1, "sd": 0.2}], "sequences": [["-3", "1"]], "exercise": {"tables": ["densities", "forward", "gaussians"]}}`)
	e := set(t, l, "")
	answers := lesson.Answers{
		Densities: {{"0.004432"}, {"0.3", "1.995"}}, Forward: {{"0.002216"}, {"0.002216*0.3"}},
		"mean": {{"-1"}, {"0"}}, "variance": {{"4"}, {"5"}},
	}
	if got := verdicts(e, answers); got != "correct wrong correct correct carried correct wrong correct carried" {
		t.Error(got)
	}
}

func TestModelAfterUpdatesIsThatOfTraining(t *testing.T) {
	l := example(t, "ice-cream-diary", `{"tables": ["trained"], "steps": 10}`)
	own, complete := set(t, l, "").Model(nil)
	m, seqs, _ := own.Problem()
	tr, _ := m.Trellis(seqs[0])
	want, _, _ := l.Problem()
	for range 10 {
		counts := hmmcore.NewCounts(want)
		old, _ := want.Trellis(seqs[0])
		counts.AddExpected(old.Posterior())
		want = hmmcore.Estimator{}.Estimate(counts, want)
	}
	best, _ := want.Trellis(seqs[0])
	if got := tr.Likelihood().Div(best.Likelihood()).Float(); !scalar.EqualWithinAbs(got, 1, 1e-8) || complete {
		t.Errorf("the likelihoods differ by a factor of %v", got)
	}
}

func TestHiddenCellsAndTolerances(t *testing.T) {
	const alone = `"tables": ["forward"], "hidden": [{"table": "forward", "cells": [[0, 0], [0, 1], [1, 0], [2, 0], [2, 1]]}]`
	if e := set(t, example(t, "exercise-forward", "{"+alone+"}"), ""); len(e.Asked()) != 1 || e.Label(e.Asked()[0]) != "Forward Cold at 2" {
		t.Error(e.Asked())
	}
	for _, c := range []struct{ settings, answers, want string }{
		{alone, `{"forward": [[], ["", "0.069"]]}`, "correct"},
		{`"tables": ["forward"], "hidden": [{"table": "forward", "cells": [[1, 0], [1, 1]]}]`, `{"forward": [["0.5"], [], ["(0.062*0.6+0.105*0.5)*0.4"]]}`, "wrong carried"},
		{`"tables": ["likelihood"]`, `{"likelihood": [["0.029"]]}`, "rounded-too-far"},
		{`"tables": ["likelihood"], "decimals": 3`, `{"likelihood": [["0.029"]]}`, "correct"},
		{`"tables": ["likelihood"], "decimals": 3`, `{"likelihood": [["0.028562"]]}`, "correct"},
		{`"tables": ["likelihood"], "decimals": 3`, `{"likelihood": [["0.028"]]}`, "wrong"},
		{`"tables": ["likelihood"], "decimals": 5`, `{"likelihood": [["0.0285"]]}`, "wrong"},
		{`"tables": ["likelihood"], "decimals": 5, "tolerance": "1%"`, `{"likelihood": [["0.0285"]]}`, "correct"},
		{`"tables": ["likelihood"], "figures": 1`, `{"likelihood": [["0.03"]]}`, "correct"},
		{`"tables": ["likelihood"], "figures": 2`, `{"likelihood": [["0.03"]]}`, "rounded-too-far"},
		{`"tables": ["likelihood"], "figures": 2, "logs": "ln"`, `{"likelihood": [["-3.6"]]}`, "correct"},
		{`"tables": ["likelihood"], "decimals": 2, "logs": "log2"`, `{"likelihood": [["-5.12"]]}`, "wrong"},
		{`"number": "1024"`, `{"value": [["2^10"]]}`, "correct"},
		{`"number": "1024"`, `{"value": [["1020"]]}`, "wrong"},
		{`"number": "-1/3"`, `{"value": [["−0,333"]]}`, "correct"},
		{`"number": "4000"`, `{"value": [["4,000"]]}`, "correct"},
		{`"number": ""`, `{"value": [["3"]]}`, "unmarked"},
		{`"choices": ["a", "b", "c"], "right": [2, 0]`, `{"chosen": [["0"], [2]]}`, "correct"},
		{`"choices": ["a", "b", "c"], "right": [2, 0]`, `{"chosen": [["0", "1", "2"]]}`, "wrong"},
		{`"written": true`, `{"text": [["Because."]]}`, "unmarked"},
	} {
		e := set(t, example(t, "exercise-forward", "{"+c.settings+"}"), "")
		if got := verdicts(e, parse[lesson.Answers](t, c.answers)); got != c.want {
			t.Errorf("%s %s: got %s, want %s", c.settings, c.answers, got, c.want)
		}
	}
}

// KindsOfTable is how many a teacher can ask for.
var KindsOfTable = len(slices.DeleteFunc(slices.Clone(calculations), func(q *Calculation) bool { return q.kind != OfTables }))
