package exercise

import (
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"gonum.org/v1/gonum/mat"

	"hmmlab/hmmcore"
	"hmmlab/hmmcore/lesson"
	"hmmlab/internal/diagnosis"
	"hmmlab/internal/random"
)

// The numbers are worked by hand on the ice-cream model, which sees 3 1 3.
func TestSlipsAreNamed(t *testing.T) {
	const filter, lnViterbi = `{"tables": ["predicted", "weighted"]}`, `{"tables": ["viterbi"], "logs": "ln"}`
	const query = `{"query": "P(q1=Hot | o1=3)"}`
	for _, c := range []struct {
		example, settings string
		at                Place
		entry             lesson.Entry
		mistake           diagnosis.Mistake
		says              string
	}{
		{"forward", "", Place{Forward, 1, 1}, "0.0306", diagnosis.WrongState, "Cold emits 1"},
		{"forward", "", Place{Forward, 1, 1}, "0.17", diagnosis.NoTransition, "each move into Cold"},
		{"forward", "", Place{Forward, 1, 1}, "0.45", diagnosis.NoPrevious, "the column before"},
		{"forward", "", Place{Forward, 1, 1}, "0.005", diagnosis.OneWay, "only the way from Cold"},
		{"forward", "", Place{Forward, 1, 1}, "0.133", diagnosis.Brackets, "last term only"},
		{"forward", "", Place{Forward, 1, 0}, "0.0384", diagnosis.MaxForSum, "is only the way from Hot. Either"},
		{"forward", "", Place{Forward, 1, 1}, "0.06431", "", ""},                            // within 1% of the largest way
		{"forward", "", Place{Forward, 2, 0}, "0.059", diagnosis.NoEmission, "Hot emits 3"}, // 0.05874, rounded
		{"backward", "", Place{Backward, 2, 0}, "0", diagnosis.LastBeta, "after Hot"},
		{"backward", "", Place{Backward, 1, 0}, "0.32", diagnosis.WrongSymbol, "looks one step on"},
		{"viterbi", "", Place{Pointers, 2, 0}, "Hot", "", ""},
		{"viterbi", lnViterbi, Place{Viterbi, 0, 0}, "0.2045", diagnosis.MultipliedLogs, "sum of their logarithms"},
		{"posterior", "", Place{Posterior, 1, 0}, "0.3693", diagnosis.NoBackward, "share of Hot"},
		{"forward", filter, Place{Predicted, 1, 1}, "0.05882", diagnosis.NoPredict, "ways into Cold"},
		{"forward", filter, Place{Weighted, 1, 1}, "0.02941", diagnosis.NoPredict, "ways into Cold"},
		{"forward", query, Place{Value, 0, 0}, "0.8", diagnosis.NoCondition, "P(q1=Hot)"},
		{"forward", query, Place{Value, 0, 0}, "0.4", diagnosis.ReversedCondition, "P(o1=3 | q1=Hot)"},
		{"forward", query, Place{Value, 0, 0}, "0.32", diagnosis.NotDivided, "by P(o1=3)"},
		{"update", "", Place{Xi, 0, 0}, "0.01075", diagnosis.NotDivided, "P(O)"},
		{"update", "", Place{"transitionCount", 0, 0}, "0.3764", diagnosis.OneTime, "Hot at time 1 alone"},
		{"update", "", Place{"transition", 0, 0}, "0.3321", diagnosis.LastTimeCounted, "visits to Hot"},
	} {
		e := set(t, example(t, "exercise-"+c.example, c.settings), "")
		spot := Spot{e.Table(c.at.Table), c.at.Row, c.at.Col}
		m := e.Mark(spot.With(nil, c.entry)).At(spot)
		if m.Verdict != Wrong || m.Mistake != c.mistake || !strings.Contains(m.Message, c.says) {
			t.Errorf("%s = %s: %+v, want %q and %q", e.Label(spot), c.entry, m, c.mistake, c.says)
		}
		if c.mistake != "" && c.mistake.Phrase() == "" {
			t.Errorf("%s has no phrase", c.mistake)
		}
	}
}

func TestSlipsOfPointersAndPaths(t *testing.T) {
	// The best path is A B B. At time 2 A is the larger, and yet the best way on into B is from B.
	l := parse[*lesson.Lesson](t, `{"format": "hmmlab/1", "states": ["A", "B"], "symbols": ["x", "y"], "start": [0.9, 0.1],
		"transition": [[0.7, 0.3], [0.1, 0.9]], "emission": [[0.6, 0.4], [0.3, 0.7]], "sequences": [["x", "y", "y"]],
		"exercise": {"tables": ["viterbi", "pointers", "path"]}}`)
	for answers, want := range map[string]string{
		`{"pointers": [[], [], ["", "A"]]}`:      "best-cell",
		`{"viterbi": [[], [], ["", "0.03175"]]}`: "best-cell",
		`{"path": [["B"], ["B"], ["A"]]}`:        "path-forwards correct path-forwards",
		`{"path": [["A"], ["A"], ["A"]]}`:        "correct carried path-forwards",
	} {
		if got := verdicts(set(t, l, ""), parse[lesson.Answers](t, answers)); got != want {
			t.Errorf("%s: %s, want %s", answers, got, want)
		}
	}
}

func TestAHabitSettlesACellAndIsChargedOnce(t *testing.T) {
	// Alone, 0.0384 could be the largest way in. Beside 0.005 it is the way that stays.
	answers := parse[lesson.Answers](t, `{"forward": [["0.32", "0.02"], ["0.0384", "0.005"]]}`)
	for settings, score := range map[string]float64{"": 2, `{"tables": ["forward"], "chargeOnce": true}`: 3} {
		r := set(t, example(t, "exercise-forward", settings), "").Mark(answers)
		m := r.Tables[Forward][1][0]
		if m.Mistake != diagnosis.OneWay || m.Alternative != diagnosis.MaxForSum || m.Repeated || r.Score != score {
			t.Errorf("%s: %+v", settings, r)
		}
		if len(r.Habits) != 1 || len(r.Habits[0].Cells) != 2 || !strings.Contains(r.Habits[0].Message, "way from Hot") {
			t.Errorf("habits %+v", r.Habits)
		}
	}
}

func TestWorkingTablesEarnMarksOnlyIfAsked(t *testing.T) {
	const marked = `{"tables": ["update"], "markWorking": true}`
	const slipped = `{"xi": [["0.5"], ["0.2"]], "transitionCount": [["0.7"]]}`
	for _, c := range []struct {
		settings, answers, verdicts string
		score                       float64
		outOf                       int
	}{
		{"", `{"posterior": [["0.9366"]], "startCount": [["0.9366"]]}`, "correct correct", 1, 24},
		{marked, `{"posterior": [["0.9366"]], "startCount": [["0.9366"]]}`, "correct correct", 2, 38},
		{"", slipped, "wrong wrong carried", 0, 24},
		{marked, slipped, "wrong wrong carried", 1, 38},
	} {
		e, answers := set(t, example(t, "exercise-update", c.settings), ""), parse[lesson.Answers](t, c.answers)
		if r, got := e.Mark(answers), verdicts(e, answers); got != c.verdicts || r.Score != c.score || r.OutOf != c.outOf {
			t.Errorf("%s %s: %s, %v of %d", c.settings, c.answers, got, r.Score, r.OutOf)
		}
	}
}

// Each file is a mistake from a public forum or repository. Its title is the code, or "unnamed",
// and its notes are the cause. Both are model-labelled.
func TestRealMistakesGetTheirCause(t *testing.T) {
	files, _ := filepath.Glob("testdata/mistakes/*.json")
	if len(files) < 48 {
		t.Fatal("the cases are missing")
	}
	for _, file := range files {
		data, err := os.ReadFile(file)
		if err != nil {
			t.Fatal(err)
		}
		l := parse[*lesson.Lesson](t, string(data))
		e := set(t, l, "")
		r, want := e.Mark(l.Answers), diagnosis.Mistake(strings.TrimPrefix(l.Title, "unnamed"))
		wrong := slices.DeleteFunc(e.Open(), func(spot Spot) bool { return r.At(spot).Verdict != Wrong })
		if len(wrong) == 0 {
			t.Errorf("%s has nothing wrong", file)
		}
		for k, spot := range wrong {
			if m := r.At(spot); m.Mistake != want && (k == 0 || m.Mistake != "") {
				t.Errorf("%s, %s: %s %s", file, e.Label(spot), m.Mistake, m.Message)
			}
		}
	}
}

// The tables are those of the ice-cream model, worked by hand.
func TestARightTableInAnotherConventionIsChargedOnce(t *testing.T) {
	const backward, logs = `{"tables": ["backward"]}`, `{"tables": ["forward"], "logs": "ln"}`
	for _, c := range []struct {
		settings, answers, says string
		lost                    float64
	}{
		{`{"tables": ["forward"]}`, `{"forward": [[0.9412, 0.05882], [0.3693, 0.6307], [0.8226, 0.1774]]}`, "right, but scaled", 1},
		{`{"tables": ["forward"]}`, `{"forward": [[0.94, 0.059], [0.37, 0.63], [0.82, 0.18]]}`, "right, but scaled", 2}, // 0.18 is 1.5% off
		{`{"tables": ["forward"]}`, `{"forward": [[-1.139, -3.912], [-3.209, -2.674], [-3.751, -5.285]]}`, "right, but in logarithms", 1},
		{logs, `{"forward": [[-1.644, -5.644], [-4.630, -3.857], [-5.411, -7.625]]}`, "right, but to another base", 1},
		{backward, `{"backward": [[0.9952, 1.0774], [1.0725, 0.9576], [1, 1]]}`, "right, but scaled", 1},
		{`{"tables": ["forward"]}`, `{"forward": [[1, 1], [1, 1], [1, 1]]}`, "", 6},
		{`{"tables": ["forward"]}`, `{"forward": [[1, 0.0625], ["", 1], [1]]}`, "", 6},
	} {
		e := set(t, example(t, "exercise-forward", c.settings), "")
		r := e.Mark(parse[lesson.Answers](t, c.answers))
		if said := fmt.Sprint(r.Tables); float64(r.OutOf)-r.Score != c.lost || c.says != "" && strings.Count(said, c.says) != 1 {
			t.Errorf("%s scores %v of %d: %s", c.answers, r.Score, r.OutOf, said)
		}
	}
}

// A pupil with two habits: the transitions turned round, and the emission of the next symbol along.
func TestAPairOfChangesIsNamed(t *testing.T) {
	named := 0
	for seed := range 40 {
		p := newPupil(random.Source(seed), diagnosis.WrongSymbol)
		e := p.exercise(t, Forward)
		p.m.Transition = mat.DenseCopyOf(p.m.Transition.T())
		p.sit(Forward)
		last := Spot{e.Table(Forward), len(p.seq) - 1, 0}
		m := e.Mark(p.answers).At(last)
		if m.Mistake == diagnosis.Transposed && m.Also == diagnosis.WrongSymbol {
			named++
		}
	}
	if named < 25 {
		t.Errorf("both were named for %d of 40", named)
	}
}

func TestAMistakeIsFoundInWorkingThatIsNotWrittenDown(t *testing.T) {
	e := set(t, example(t, "exercise-forward", `{"tables": ["likelihood"]}`), "")
	turned := e.model.Clone()
	turned.Transition = mat.DenseCopyOf(turned.Transition.T())
	cells := student{m: turned, seq: hmmcore.Symbols{2, 0, 2}, table: Forward}.work()
	transposed := lesson.Entry(fmt.Sprintf("%.4g", cells[2][0]+cells[2][1]))
	for answer, want := range map[lesson.Entry]diagnosis.Mistake{
		"0.030316": "", transposed: diagnosis.Transposed, "0.012800": diagnosis.BestPathForAll,
	} {
		if m := e.Mark(e.Sole().With(nil, answer)).At(e.Sole()); m.Verdict != Wrong || m.Mistake != want {
			t.Errorf("%s: %+v", answer, m)
		}
	}
}

func TestWithNoCauseTheFirstWrongCellIsPointedAt(t *testing.T) {
	e := set(t, example(t, "exercise-forward", ""), "")
	marks := e.Mark(lesson.Answers{Forward: {{"0.32", "0.02"}, {"0.04731", "0.07773"}}}).Tables[Forward][1]
	if !marks[0].First || marks[0].Mistake != "" || marks[1].First {
		t.Errorf("%+v", marks)
	}
}

func TestNoCauseExplainsWhateverIsTyped(t *testing.T) {
	leftToRight := parse[*lesson.Lesson](t, `{"format": "hmmlab/1", "states": ["A", "B", "C"], "symbols": ["a", "b", "c"], "start": [1, 0, 0],
		"transition": [[0.5, 0.5, 0], [0, 0.5, 0.5], [0, 0, 1]],
		"emission": [[0.9, 0.1, 0], [0, 0.9, 0.1], [0, 0.1, 0.9]], "sequences": [["a", "a", "b", "b", "c", "c"]],
		"exercise": {"tables": ["path"], "chargeOnce": true}, "answers": {"path": [["C"], ["B"], ["A"], ["C"], ["A"], ["B"]]}}`)
	if r := set(t, leftToRight, "").Mark(leftToRight.Answers); r.Score != 0 || r.Habits != nil {
		t.Errorf("a path with every state wrong: %+v", r)
	}
	e := set(t, example(t, "exercise-forward", ""), "")
	if got := verdicts(e, lesson.Answers{Forward: {{}, {}, {"0.7312", "0.2688"}}}); got != "wrong wrong" {
		t.Errorf("a column that merely sums to 1: %s", got)
	}
}

func TestOnArcsNoStateIsLikeliestToEmit(t *testing.T) {
	data, err := os.ReadFile("testdata/path-on-arcs.json")
	if err != nil {
		t.Fatal(err)
	}
	l := parse[*lesson.Lesson](t, string(data))
	if r := set(t, l, "").Mark(l.Answers); r.Score != 1 || r.Habits != nil {
		t.Errorf("%+v", r)
	}
}

// Smoothing is a setting of counting, which training does not read.
func TestOneUpdateIsDiagnosedWhateverTheSmoothing(t *testing.T) {
	l := example(t, "ice-cream", `{"tables": ["trained"], "steps": 1}`)
	l.Training.Add = 1
	e := set(t, l, "")
	var a lesson.Answers
	for s := range e.Tables[1].Spots() {
		a = s.With(a, lesson.Entry(e.Key(Spot{Table: s.Table, Row: s.Col, Col: s.Row}, 4)))
	}
	if got := verdicts(e, a); got != "correct transposed transposed correct" {
		t.Error(got)
	}
}
