package exercise

import (
	"math"
	"slices"
	"strconv"
	"testing"

	"hmmlab/hmmcore"
	"hmmlab/hmmcore/lesson"
	"hmmlab/internal/diagnosis"
	"hmmlab/internal/random"
)

// A student fills in a trellis with plain floats and none of hmmcore's algorithms.
type student struct {
	m           *hmmcore.Model
	seq         hmmcore.Symbols
	table       lesson.TableName
	mistake     diagnosis.Mistake
	time, state int // where the mistake is made
}

func (s student) work() [][]float64 {
	cells := make([][]float64, len(s.seq))
	for step := range s.seq {
		t := step
		if s.table == Backward {
			t = len(s.seq) - 1 - step
		}
		for j := range s.m.Start {
			mistake := s.mistake
			if t != s.time || j != s.state {
				mistake = ""
			}
			x := s.cell(cells, t, j, mistake)
			switch mistake {
			case diagnosis.DecimalSlip:
				x /= 10
			case diagnosis.RoundedTooFar:
				x, _ = strconv.ParseFloat(strconv.FormatFloat(x, 'g', 1, 64), 64)
			}
			cells[t] = append(cells[t], x)
		}
	}
	return cells
}

func (s student) cell(cells [][]float64, t, j int, mistake diagnosis.Mistake) (x float64) {
	a := func(from, to int) float64 {
		switch mistake {
		case diagnosis.Transposed:
			from, to = to, from
		case diagnosis.NoTransition:
			return 1
		}
		return s.m.Transition.At(from, to)
	}
	b := func(state, t int) float64 {
		row := s.m.Emission.RawRowView(state)
		switch mistake {
		case diagnosis.NoEmission:
			return 1
		case diagnosis.WrongSymbol:
			return row[(s.seq[t]+1)%len(row)]
		}
		return row[s.seq[t]]
	}
	switch last := t == len(s.seq)-1; {
	case s.table == Backward && last && mistake == diagnosis.LastBeta:
		return b(j, t)
	case s.table == Backward && last && (s.m.End == nil || mistake == diagnosis.NoEnd):
		return 1
	case s.table == Backward && last:
		return s.m.End[j]
	case s.table != Backward && t == 0 && mistake == diagnosis.NoStart:
		return b(j, 0)
	case s.table != Backward && t == 0:
		return s.m.Start[j] * b(j, 0)
	}
	for i := range s.m.Start {
		from, to, seen, beside := i, j, t, t-1
		if s.table == Backward {
			from, to, seen, beside = j, i, t+1, t+1
		}
		cell, emission := cells[beside][i], b(to, seen)
		switch {
		case mistake == diagnosis.OneWay && i != j, mistake == diagnosis.BestCell && i != slices.Index(cells[beside], slices.Max(cells[beside])):
			continue
		case mistake == diagnosis.NoPrevious:
			cell = 1
		case mistake == diagnosis.WrongState:
			emission = b(from, seen)
		case mistake == diagnosis.Brackets && i < len(s.m.Start)-1:
			emission = 1
		}
		term := cell * a(from, to) * emission
		if mistake == diagnosis.MaxForSum || s.table == Viterbi && mistake != diagnosis.SumForMax {
			x = max(x, term)
		} else {
			x += term
		}
	}
	return x
}

// finish adds what follows from the trellis: the likelihood, or the pointers and the path.
func (s student) finish(cells [][]float64, answers lesson.Answers, write func(float64) lesson.Entry, states lesson.Names) {
	ends, total := slices.Clone(cells[len(cells)-1]), 0.0
	for j := range ends {
		if s.table == Backward {
			ends[j] = s.m.Start[j] * s.m.Emission.At(j, s.seq[0]) * cells[0][j]
		} else if s.m.End != nil {
			ends[j] *= s.m.End[j]
		}
		total += ends[j]
	}
	if s.table != Viterbi {
		answers[Likelihood] = [][]lesson.Entry{{write(total)}}
		return
	}
	answers[Pointers], answers[Path] = make([][]lesson.Entry, len(cells)), make([][]lesson.Entry, len(cells))
	state := slices.Index(ends, slices.Max(ends))
	for t := len(cells) - 1; t > 0; t-- {
		answers[Path][t] = []lesson.Entry{lesson.Entry(states[state])}
		var pointers []int
		for j := range states {
			ways := slices.Clone(cells[t-1])
			for i := range ways {
				ways[i] *= s.m.Transition.At(i, j)
			}
			pointers = append(pointers, slices.Index(ways, slices.Max(ways)))
			answers[Pointers][t] = append(answers[Pointers][t], lesson.Entry(states[pointers[j]]))
		}
		state = pointers[state]
	}
	answers[Path][0] = []lesson.Entry{lesson.Entry(states[state])}
}

func lessonOf(m *hmmcore.Model, seq hmmcore.Symbols) *lesson.Lesson {
	n, symbols := m.Emission.Dims()
	l := &lesson.Lesson{States: lesson.Names{"A", "B", "C"}[:n], Symbols: lesson.Names{"x", "y", "z"}[:symbols], Sequences: []lesson.Sequence{nil}}
	numbers := func(row []float64) (typed []lesson.Number) {
		for _, x := range row {
			typed = append(typed, lesson.Number(strconv.FormatFloat(x, 'g', -1, 64)))
		}
		return typed
	}
	l.Start, l.End = numbers(m.Start), numbers(m.End)
	for i := range n {
		l.Transition, l.Emission = append(l.Transition, numbers(m.Transition.RawRowView(i))), append(l.Emission, numbers(m.Emission.RawRowView(i)))
	}
	for _, k := range seq {
		l.Sequences[0] = append(l.Sequences[0], l.Symbols[k])
	}
	return l
}

func TestOneMistakeCostsOneCell(t *testing.T) {
	mistakes := []diagnosis.Mistake{
		diagnosis.MaxForSum, diagnosis.SumForMax, diagnosis.NoEmission, diagnosis.Transposed, diagnosis.WrongSymbol,
		diagnosis.NoStart, diagnosis.NoEnd, diagnosis.DecimalSlip, diagnosis.RoundedTooFar,
	}
	made, named := map[diagnosis.Mistake]int{}, map[diagnosis.Mistake]int{}
	for trial := range 20_000 {
		r := random.Source(trial)
		m := random.Model(r)
		seq := random.Sequence(r, m).(hmmcore.Symbols)
		s := student{m: m, seq: seq, table: []lesson.TableName{Forward, Backward, Viterbi}[r.IntN(3)], time: r.IntN(len(seq)), state: r.IntN(len(m.Start))}
		right := s.work()[s.time][s.state]
		s.mistake = mistakes[trial%len(mistakes)]
		cells := s.work()
		// The mistake has to show, and a 0 is not sure to carry.
		if got := cells[s.time][s.state]; got == 0 || math.Abs(got-right) <= 0.02*right {
			continue
		}
		l := lessonOf(m, seq)
		l.Exercise = &lesson.Exercise{Tables: []lesson.TableName{s.table, Likelihood}}
		if s.table == Viterbi {
			l.Exercise.Tables = []lesson.TableName{Viterbi, Pointers, Path}
		}
		write := func(x float64) lesson.Entry { return lesson.Entry(strconv.FormatFloat(x, 'g', 15, 64)) }
		if r.IntN(3) == 0 && s.mistake != diagnosis.DecimalSlip && s.mistake != diagnosis.RoundedTooFar {
			l.Exercise.Logs = "ln"
			write = func(x float64) lesson.Entry { return lesson.Entry(strconv.FormatFloat(math.Log(x), 'g', 15, 64)) }
		}
		e, err := New(l, "")
		if err != nil { // an impossible sequence has no path
			continue
		}
		answers := lesson.Answers{s.table: make([][]lesson.Entry, len(cells))}
		for time, column := range cells {
			for _, x := range column {
				answers[s.table][time] = append(answers[s.table][time], write(x))
			}
		}
		s.finish(cells, answers, write, l.States)
		result := e.Mark(answers)
		for _, table := range e.Tables {
			for spot := range table.Spots() {
				mark := result.At(spot)
				ok := mark.Given || mark.Verdict == Correct || mark.Verdict == Carried
				if table.Name == s.table && spot.Row == s.time && spot.Col == s.state {
					ok = mark.Verdict == Wrong
					made[s.mistake]++
					if mark.Mistake == s.mistake || mark.Alternative == s.mistake {
						named[s.mistake]++
					}
				}
				if !ok {
					t.Fatalf("trial %d, %s at time %d, state %d: %s is %+v\n%s%v", trial, s.mistake, s.time, s.state, e.Label(spot), mark, l.File(), answers)
				}
			}
		}
	}
	for _, mistake := range mistakes {
		if made[mistake] < 30 || 10*named[mistake] < 8*made[mistake] {
			t.Errorf("%s was named %d times in %d", mistake, named[mistake], made[mistake])
		}
	}
	t.Log("named", named, "of", made)
}
