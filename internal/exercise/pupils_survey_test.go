package exercise

import (
	"fmt"
	"math/rand/v2"
	"testing"

	"hmmlab/hmmcore/lesson"
	"hmmlab/internal/diagnosis"
)

// syllabus is the slips that pupils make in each question.
var syllabus = []struct {
	question lesson.TableName
	mistakes []diagnosis.Mistake
}{
	{Forward, []diagnosis.Mistake{
		diagnosis.MaxForSum, diagnosis.NoEmission, diagnosis.NoStart, diagnosis.Transposed, diagnosis.WrongSymbol,
		diagnosis.WrongState, diagnosis.NoTransition, diagnosis.NoPrevious, diagnosis.OneWay, diagnosis.Brackets,
		diagnosis.DecimalSlip,
	}},
	{Viterbi, []diagnosis.Mistake{
		diagnosis.SumForMax, diagnosis.NoEmission, diagnosis.Transposed, diagnosis.WrongSymbol,
		diagnosis.WrongState, diagnosis.NoTransition, diagnosis.NoPrevious, diagnosis.OneWay, diagnosis.BestCell,
		diagnosis.Brackets,
	}},
	{Backward, []diagnosis.Mistake{
		diagnosis.MaxForSum, diagnosis.NoEmission, diagnosis.Transposed, diagnosis.WrongSymbol,
		diagnosis.WrongState, diagnosis.NoTransition, diagnosis.NoPrevious, diagnosis.OneWay, diagnosis.Brackets,
		diagnosis.LastBeta,
	}},
	{Filtered, []diagnosis.Mistake{diagnosis.NoPredict, diagnosis.NotDivided}},
	{Counting, []diagnosis.Mistake{diagnosis.ColumnTotal, diagnosis.NoAddInTotal}},
	{Update, []diagnosis.Mistake{
		diagnosis.NotDivided, diagnosis.OneTime, diagnosis.NoEmission, diagnosis.NoBackward, diagnosis.ColumnTotal,
	}},
}

// A record counts the cells that were marked wrong, by what was said of them.
type record struct{ cells, first, offered, wrongly int }

func (r *record) add(e *Instance, p pupil) {
	result := e.Mark(p.answers)
	for _, at := range p.slipped {
		switch m := result.Tables[at.Table][at.Row][at.Col]; {
		case m.Verdict != Wrong:
			continue
		case m.Mistake == "":
		case m.Mistake == p.mistake:
			r.first++
			r.offered++
		case m.Alternative == p.mistake && p.stray == nil:
			r.offered++
		default:
			r.wrongly++
		}
		r.cells++
	}
}

func (r record) percent(count int) float64 { return 100 * float64(count) / float64(r.cells) }

// A survey is the records of pupils with one slip, with a habit, and with one error that has no name.
type survey struct{ single, habit, stray record }

func (s survey) String() string {
	return fmt.Sprintf("%.1f | %.1f | %.1f | %.1f | %.1f |", s.single.percent(s.single.offered), s.single.percent(s.single.wrongly),
		s.habit.percent(s.habit.first), s.habit.percent(s.habit.wrongly), s.stray.percent(s.stray.wrongly))
}

func (s *survey) add(other survey) {
	for sum, r := range map[*record]record{&s.single: other.single, &s.habit: other.habit, &s.stray: other.stray} {
		*sum = record{sum.cells + r.cells, sum.first + r.first, sum.offered + r.offered, sum.wrongly + r.wrongly}
	}
}

func surveyOf(t testing.TB, r *rand.Rand, question lesson.TableName, mistake diagnosis.Mistake, models int) (s survey) {
	for range models {
		p := newPupil(r, mistake)
		e := p.exercise(t, question)
		p.sit(question)
		if p.slipped == nil {
			continue
		}
		s.habit.add(e, p)
		p.only = &p.slipped[r.IntN(len(p.slipped))]
		p.sit(question)
		s.single.add(e, p)
		p.mistake, p.stray = "", r
		p.sit(question)
		s.stray.add(e, p)
	}
	return s
}

// simulate returns the survey of all slips, and a table with a row for each question, and for each slip if it is detailed.
func simulate(t testing.TB, seed uint64, models int, detailed bool) (all survey, table string) {
	r := rand.New(rand.NewPCG(seed, 0))
	for _, topic := range syllabus {
		var sum survey
		for _, mistake := range topic.mistakes {
			s := surveyOf(t, r, topic.question, mistake, models)
			sum.add(s)
			if detailed {
				table += fmt.Sprintf("| %s, %s | %v\n", topic.question, mistake, s)
			}
			if s.single.offered == 0 {
				t.Errorf("%s is never named in %s", mistake, topic.question)
			}
		}
		all.add(sum)
		table += fmt.Sprintf("| `%s` | %v\n", topic.question, sum)
	}
	return all, table + fmt.Sprintf("| all | %v\n", all)
}

func TestSimulatedStudentsAreDiagnosed(t *testing.T) {
	all, table := simulate(t, 1, 40, true)
	single, habit, stray := all.single, all.habit, all.stray
	if single.percent(single.offered) < 95 || habit.percent(habit.first) < 93 ||
		single.percent(single.wrongly) > 1 || habit.percent(habit.wrongly) > 1 || stray.percent(stray.wrongly) > 3 {
		t.Errorf("slip offered, false; habit first, false; unnamed false\n%s", table)
	}
}

// BenchmarkDiagnosis prints the table in docs/diagnosis.md, and with -v a row for each slip.
func BenchmarkDiagnosis(b *testing.B) {
	var table string
	for b.Loop() {
		_, table = simulate(b, 2, 200, testing.Verbose())
	}
	fmt.Print(table)
}
