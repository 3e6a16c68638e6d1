package exercise_test

import (
	"fmt"
	"maps"
	"math/rand/v2"
	"slices"
	"strconv"
	"testing"

	"hmmlab/hmmcore/lesson"
	"hmmlab/internal/exercise"
	"hmmlab/internal/random"
	"hmmlab/internal/sheet"
	"hmmlab/internal/unit"
)

// A paper is a random set of three questions on one model, as one student has it.
type paper struct {
	*unit.Sitting
	unit *unit.Unit
	keys []*exercise.Instance
}

func anyQuestion(r *rand.Rand, l *lesson.Lesson, first bool) (*unit.Ask, exercise.Traits) {
	offered := exercise.Calculations(l)
	q := offered[r.IntN(len(offered))]
	for try := 0; first && try < 2 && q.Traits&exercise.MakesModel == 0; try++ {
		q = offered[r.IntN(len(offered))]
	}
	ask := lesson.Exercise{Tables: []lesson.TableName{q.Name}, Add: lesson.Number(strconv.Itoa(r.IntN(2)))}
	if other := offered[r.IntN(len(offered))]; !q.Alone && !other.Alone && other.Name != q.Name && r.IntN(3) == 0 {
		ask.Tables = append(ask.Tables, other.Name)
	}
	if slices.Contains(ask.Tables, exercise.PathProbability) {
		ask.Path = slices.Repeat(l.States[:1], l.Columns(0))
	}
	if !q.Alone && r.IntN(4) == 0 {
		ask.Logs = []string{"ln", "log2", "log10"}[r.IntN(3)]
	}
	if r.IntN(12) == 0 {
		return &unit.Ask{Exercise: lesson.Exercise{Query: new("P(q1=" + l.States[0] + ")")}}, 0
	}
	return &unit.Ask{Exercise: ask}, q.Traits
}

// papers yields those whose questions can all be set. Half have own numbers, and many have a later part on the first.
func papers(yield func(*rand.Rand, paper) bool) {
	for trial := range 600 {
		r := random.Source(trial)
		l := exercise.EveryKindOfLesson(r)
		p := paper{unit: &unit.Unit{ID: "u", Personal: trial%2 == 0, Models: map[string]*lesson.Lesson{"m": l}}}
		from := ""
		for k := range 3 {
			ask, traits := anyQuestion(r, l, k == 0)
			ask.Carried = "50%" // so that a right answer which is only carried shows
			p.unit.Items = append(p.unit.Items, unit.Item{ID: fmt.Sprint(k), Model: "m", From: from, Points: "1", Ask: ask})
			if k == 0 && traits&exercise.MakesModel != 0 {
				from = "0"
			}
		}
		p.Sitting = p.unit.For("s1")
		for i := range p.unit.Items {
			if q, err := p.Question(i, nil); err == nil && len(q.Key.Asked()) > 0 {
				p.keys = append(p.keys, q.Key)
			}
		}
		if len(p.keys) == len(p.unit.Items) && !yield(r, p) {
			return
		}
	}
}

// fill returns answers with something in each cell that can be filled in.
func fill(e *exercise.Instance, write func(spot exercise.Spot, key lesson.Entry) lesson.Entry) lesson.Answers {
	answers := e.FullMarks()
	for _, spot := range e.Open() {
		answers[spot.Table.Name][spot.Row][spot.Col] = write(spot, spot.In(answers))
	}
	return answers
}

func threeFigures(spot exercise.Spot, key lesson.Entry) lesson.Entry {
	x, err := strconv.ParseFloat(string(key), 64)
	if err != nil || x == 0 || spot.Table.Holds != exercise.Numbers {
		return key
	}
	return lesson.Entry(strconv.FormatFloat(x, 'g', 3, 64))
}

func (p paper) marks(t *testing.T, answers unit.Answers) *unit.Result {
	t.Helper()
	r, err := p.Mark(answers)
	if err != nil {
		t.Fatal(err)
	}
	for i, item := range p.unit.Items { // as the page reads them
		q, _ := p.Question(i, answers)
		for _, e := range slices.DeleteFunc([]*exercise.Instance{q.Key, q.Shown}, func(e *exercise.Instance) bool { return e == nil }) {
			for _, spot := range e.Open() {
				r.Items[item.ID].At(spot)
			}
		}
	}
	return r
}

func TestTheKeyAtThreeFiguresEarnsFullMarksWhateverTheOtherAnswers(t *testing.T) {
	asked, reshaped := map[lesson.TableName]bool{}, 0
	for r, p := range papers {
		junk := func(spot exercise.Spot, key lesson.Entry) lesson.Entry {
			if r.IntN(3) > 0 || spot.Table.Holds != exercise.Numbers {
				return key
			}
			return []lesson.Entry{"0", "1", "0.37", "0"}[r.IntN(4)]
		}
		for i, key := range p.keys {
			answers := unit.Answers{}
			for k, other := range p.keys {
				answers[fmt.Sprint(k)] = fill(other, junk)
			}
			answers[fmt.Sprint(i)] = fill(key, threeFigures)
			if m := p.marks(t, answers).Items[fmt.Sprint(i)]; m.Score != 1 {
				t.Fatalf("question %d earns %+v\n%s%v", i, m, unit.Document{Unit: p.unit}.File(), answers)
			}
			q, _ := p.Question(i, answers)
			if !maps.EqualFunc(q.Key.FullMarks(), key.FullMarks(), func(a, b [][]lesson.Entry) bool { return slices.EqualFunc(a, b, slices.Equal) }) {
				t.Fatalf("the key of question %d follows the answers\n%s%v", i, unit.Document{Unit: p.unit}.File(), answers)
			}
			if q.Shown != nil && !q.Shown.HasShapeOf(key) {
				reshaped++
				answers[fmt.Sprint(i)] = fill(q.Shown, threeFigures)
				if m := p.marks(t, answers).Items[fmt.Sprint(i)]; m.Score < 0.5 && p.keys[0].IsAttempt(answers["0"]) && !isImpossible(q.Shown) {
					t.Fatalf("question %d, in its own shape, earns %+v\n%s%v", i, m, unit.Document{Unit: p.unit}.File(), answers)
				}
			}
			for _, name := range p.unit.Items[i].Ask.Tables {
				asked[name] = true
			}
		}
	}
	if len(asked) != exercise.KindsOfTable || reshaped < 5 {
		t.Errorf("%d of %d kinds were asked, and %d changed shape: %v", len(asked), exercise.KindsOfTable, reshaped, asked)
	}
}

func isImpossible(e *exercise.Instance) bool {
	return len(e.Asked()) == 0 || e.Run != nil && e.Run.Likelihood().IsZero()
}

// Honest work with one slip may be wrong in just one cell, or be a path that stays in one state, so those are left out.
func TestOneConstantEarnsLittle(t *testing.T) {
	type mean struct{ sum, count float64 }
	means := map[string]mean{} // by constant, and by kind
	for r, p := range papers {
		constant := []lesson.Entry{"0", "1", "0.5", "1/3"}[r.IntN(4)]
		answers, hasStates := unit.Answers{}, r.IntN(2) == 0
		for k, key := range p.keys {
			answers[fmt.Sprint(k)] = fill(key, func(spot exercise.Spot, _ lesson.Entry) lesson.Entry {
				if hasStates && spot.Table.Holds == exercise.States {
					return lesson.Entry(spot.Table.Options[0])
				}
				return constant
			})
		}
		result := p.marks(t, answers)
		for k, key := range p.keys {
			m := result.Items[fmt.Sprint(k)]
			isRight := func(spot exercise.Spot) bool { return m.At(spot).Verdict == exercise.Correct }
			isNumbers := func(t *exercise.Table) bool { return t.Holds == exercise.Numbers || !t.ByTime }
			if !slices.ContainsFunc(key.Tables, isNumbers) && hasStates {
				continue
			}
			for _, group := range []string{string(constant), string(key.Tables[len(key.Tables)-1].Name)} {
				if len(slices.DeleteFunc(key.Asked(), isRight)) >= 2 {
					means[group] = mean{means[group].sum + m.Score, means[group].count + 1}
				}
			}
		}
	}
	if len(means) < 25 {
		t.Errorf("only %d groups were tried", len(means))
	}
	for group, m := range means {
		if m.count >= 15 && m.sum/m.count >= 0.1 {
			t.Errorf("%s: a constant earns %.2f on average", group, m.sum/m.count)
		}
	}
}

func TestOneSlipIsNeverTakenForAGuess(t *testing.T) {
	for r, p := range papers {
		for _, key := range p.keys {
			slip := key.Asked()[r.IntN(len(key.Asked()))]
			other := key.Open()[r.IntN(len(key.Open()))].In(key.FullMarks()) // which may make it constant
			if _, err := sheet.Number(string(other)); err != nil && slip.Table.Holds == exercise.Numbers {
				other = "0"
			}
			answers := slip.With(fill(key, threeFigures), other)
			result := key.Mark(answers)
			isGuessed := func(spot exercise.Spot) bool { return result.At(spot).Guessed && !spot.Table.IsStructure() }
			if slices.ContainsFunc(key.Open(), isGuessed) || !key.IsAttempt(answers) {
				t.Fatalf("%s%v", key.Lesson.File(), answers)
			}
		}
	}
}
