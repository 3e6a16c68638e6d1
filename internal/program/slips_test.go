package program

import (
	"math"
	"slices"
	"strings"
	"testing"

	"hmmlab/hmmcore"
	"hmmlab/internal/diagnosis"
)

func TestSlipsAreNamedForEveryStudent(t *testing.T) {
	answerTo := func(p problem, c Case) Answer {
		other, err := p.solve(c, p.ask)
		if err != nil {
			t.Fatal(err)
		}
		return comparison{problem: other}.expected()
	}
	meanOfAll := func(p problem, a *Answer) {
		*a = answerTo(p, p.alone(0))
		for k := 1; k < len(p.Sequences); k++ {
			next := answerTo(p, p.alone(k))
			others := slices.Concat(table(next.Start), next.Transition, next.Emission)
			for i, row := range slices.Concat(table(a.Start), a.Transition, a.Emission) {
				for j := range row {
					row[j] += (others[i][j] - row[j]) / number(k+1)
				}
			}
		}
	}
	keepStart := func(p problem, a *Answer) {
		for i, x := range p.Start {
			a.Start[0][i] = number(x)
		}
	}
	for _, c := range []struct {
		task string
		want []diagnosis.Mistake
		edit func(problem, *Answer)
	}{
		{"viterbi", []diagnosis.Mistake{diagnosis.PathReversed}, func(_ problem, a *Answer) { slices.Reverse(a.Path) }},
		{"viterbi", []diagnosis.Mistake{diagnosis.WrongPointer}, func(p problem, a *Answer) {
			for column, n := 1, len(a.Path); column < n; column++ {
				before := p.Run.Decoding().Pointers(hmmcore.Node{Column: column, Row: int(a.Path[n-column])})
				a.Path[n-column-1] = number(append(before, hmmcore.Node{})[0].Row)
			}
		}},
		{"viterbi", []diagnosis.Mistake{diagnosis.Transposed, diagnosis.PathReversed}, func(p problem, a *Answer) {
			for _, cause := range (attempt{runOf(comparison{problem: p})}).causes() {
				if cause.Mistakes()[0] == diagnosis.Transposed {
					a.Path = listOf(p.Replay(cause).Path(nil))
					break
				}
			}
			slices.Reverse(a.Path)
		}},
		{"viterbi", []diagnosis.Mistake{diagnosis.FirstStateUnset}, func(_ problem, a *Answer) { a.Path[0] = 0 }},
		{"viterbi", []diagnosis.Mistake{diagnosis.ZeroForLogOfZero}, func(p problem, a *Answer) {
			if !p.isLong() {
				path, _ := p.decoded(zerosMatter)
				a.Path = listOf(path)
			}
		}},
		{"viterbi", []diagnosis.Mistake{diagnosis.Underflow}, func(p problem, a *Answer) {
			if p.isLong() {
				clear(a.Path[600:])
			} else if len(a.Path) == 1 {
				*a = Answer{Error: "IndexError"}
			}
		}},
		{"forward", []diagnosis.Mistake{diagnosis.NoMinus}, func(_ problem, a *Answer) { *a.LogLikelihood *= -1 }},
		{"forward", []diagnosis.Mistake{diagnosis.RoundedTooFar}, func(_ problem, a *Answer) {
			for _, row := range a.Forward {
				for i, x := range row {
					row[i] = number(math.Round(float64(x)*1e4) / 1e4)
				}
			}
		}},
		{"forward", nil, func(p problem, a *Answer) { // neither underflow nor the logarithm of 0
			if p.isLong() || p.hasZeros() {
				*a = Answer{Error: "NameError: name 'log' is not defined"}
			}
		}},
		{"update", []diagnosis.Mistake{diagnosis.AveragedSequences}, meanOfAll},
		{"update", []diagnosis.Mistake{diagnosis.StartKept}, keepStart},
		{"update", []diagnosis.Mistake{diagnosis.OneSequence, diagnosis.StartKept}, func(p problem, a *Answer) {
			*a = answerTo(p, p.alone(0))
			keepStart(p, a)
		}},
	} {
		task := taskNamed(c.task)
		for _, id := range students(2) {
			suite := suiteOf(t, task, id)
			answers := suite.Answers()
			for k, p := range suite.problems {
				c.edit(p, &answers[k])
			}
			r := suite.Check(answers)
			got := slices.DeleteFunc([]diagnosis.Mistake{r.Mistake, r.Also},
				func(m diagnosis.Mistake) bool { return m == "" })
			title, _ := r.Headline()
			if !slices.Equal(got, c.want) || c.want != nil && !strings.HasPrefix(title,
				"Your program "+c.want[0].Phrase()) {
				t.Errorf("%s, want %v: %v %s", id, c.want, got, r.Message)
			}
		}
	}
	for _, s := range slips {
		if s.mistake.Phrase() == "" {
			t.Errorf("%s has no phrase", s.mistake)
		}
	}
}

// With the transitions turned round, state 0 is out only in its fourth figure, which looks like rounding.
func TestTheCellShownIsTheFurthestOutOfItsColumn(t *testing.T) {
	suite := suiteOf(t, taskNamed("forward"), "")
	answers := suite.Answers()
	for k, p := range suite.problems {
		for _, cause := range (attempt{runOf(comparison{problem: suite.problems[1]})}).causes() {
			if cause.Mistakes()[0] == diagnosis.Transposed && !p.isLong() {
				answers[k] = comparison{problem: p, replay: p.Replay(cause)}.expected()
				break
			}
		}
	}
	r := suite.Check(answers)
	s, want := r.Show(r.Smallest()), "α of state 1 at time 1"
	if !strings.Contains(r.Message, want) || !strings.HasPrefix(s.Message, want) || s.At.Row != 1 {
		t.Errorf("at %+v: %s\n%s", s.At, s.Message, r.Message)
	}
}

func TestAnInfiniteNumberIsPlainerThanANearMiss(t *testing.T) {
	near := Printed{Got: -1.2001, Want: -1.2}
	for _, far := range []Printed{{Got: math.NaN(), Want: -3}, {Got: math.Inf(-1), Want: -3}, {Got: 0, Want: math.Inf(-1)}} {
		far.Row = 1
		if p := Plainest([]Printed{near, far}); p.Row != 1 {
			t.Errorf("%+v is passed over", far)
		}
	}
}
