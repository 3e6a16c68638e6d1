package unit

import (
	"fmt"
	"math/rand/v2"
	"reflect"
	"strings"
	"testing"

	"hmmlab/hmmcore/lesson"
	"hmmlab/internal/exercise"
)

const (
	duelQuery  = `"query": "P(reach W | q0=A)"`
	duelBeside = duelQuery + `, "formula": "(1-a)/(1-ab)"`
)

// duel is homework with one question. A wins with chance (1-a)/(1-ab), which is 0.625.
func duel(t *testing.T, ask string) *Unit {
	t.Helper()
	return mustRead(t, `{"format": "hmmlab-unit/1", "id": "duel", "homework": true,
		"models": {"m": {"format": "hmmlab/1", "states": ["A", "B", "W", "L"],
			"letters": {"a": {"value": 0.5, "from": 0.1, "to": 0.9}, "b": {"value": 0.4, "from": 0.1, "to": 0.9}},
			"transition": [[0, "a", "1-a", 0], ["b", 0, 0, "1-b"], [0, 0, 1, 0], [0, 0, 0, 1]]}},
		"items": [{"id": "1", "text": "Who wins?", "model": "m", "ask": {`+ask+`}}]}`)
}

func markOf(q *Question, typed string) exercise.Mark {
	return q.Mark(q.Key.Sole().With(nil, lesson.Entry(typed))).At(q.Key.Sole())
}

func TestAFormulaIsMarkedInAnyForm(t *testing.T) {
	for _, ask := range []string{duelBeside, `"formula": "\\frac{1-a}{1-ab}"`} {
		q := question(t, duel(t, ask).For(""), 0, nil)
		for typed, want := range map[string]string{
			"(a-1)/(b*a-1)":            "correct  ",
			`$1-\frac{a(1-b)}{1-ab}$`:  "correct  ",
			"P = (1-a)/(1-ab) = 0.625": "correct  ",
			"(1-a)(1+ab)/(1-a²b²)":     "correct  ",
			"0.625":                    "wrong number-for-formula “0.625” is right only where a = 0.5 and b = 0.4",
			"0.3":                      "wrong number-for-formula “0.3” is a number",
			"a(1-b)/(1-ab)":            "wrong complement Yours is 1 minus the right formula. Where a = ",
			"(1-ab)/(1-a)":             "wrong reciprocal",
			"(1-b)/(1-ab)":             "wrong letters-swapped Yours has a and b swapped.",
			"a/(1-ab)":                 "wrong  Where a = ", // it is right at the teacher's values
			"1.001(1-a)/(1-ab)":        "wrong  Where a = ",
			"1-p":                      "wrong  “1-p” has the letter p",
			"1/2a":                     "blank  “1/2a” can be read in two ways",
			"(1-a)b/b(1-ab)":           "correct  “(1-a)b/b(1-ab)” can be read in two ways",
			"(1-a":                     "blank  “(1-a” lacks a closing bracket",
		} {
			m := markOf(q, typed)
			got := fmt.Sprint(m.Verdict, " ", m.Mistake, " ", m.Message)
			if !strings.HasPrefix(got, want) || want == "correct  " && got != want {
				t.Errorf("%s: %s, want %s", typed, got, want)
			}
		}
	}
}

func TestAWrongFormulaFailsWhereItIsSaidTo(t *testing.T) {
	var a, b, yours, right float64
	message := markOf(question(t, duel(t, duelBeside).For(""), 0, nil), "1-ab").Message
	const form = "Where a = %f and b = %f, yours comes to %f, and the answer is %f"
	_, err := fmt.Sscanf(strings.TrimSuffix(message, "."), form, &a, &b, &yours, &right)
	if err != nil || fmt.Sprintf("%.4g %.4g", 1-a*b, (1-a)/(1-a*b)) != fmt.Sprint(yours, right) {
		t.Error(message, err)
	}
}

// A product of two sums is multiplied out in whole numbers. One coefficient is then changed by a thousandth.
func TestEqualFormulasPassAndNearMissesFail(t *testing.T) {
	r := rand.New(rand.NewPCG(5, 6))
	for range 100 {
		var c [4]int
		for k := range c {
			c[k] = 1 + r.IntN(9)
		}
		n := 1 + r.IntN(4)
		key := fmt.Sprintf("(%d+%da^%d)(%d-%db)/(1+ab)", c[0], c[1], n, c[2], c[3])
		terms := []float64{float64(c[0] * c[2]), float64(c[1] * c[2]), float64(c[0] * c[3]), float64(c[1] * c[3])}
		expanded := func() string {
			return fmt.Sprintf(`\frac{%g + %g a^{%d} - %g b - %g b a^%d}{ba+1}`, terms[0], terms[1], n, terms[2], terms[3], n)
		}
		q := question(t, duel(t, `"formula": "`+key+`"`).For(""), 0, nil)
		if m := markOf(q, expanded()); m.Verdict != exercise.Correct {
			t.Errorf("%s is %s: %+v", expanded(), key, m)
		}
		terms[r.IntN(4)] += 0.001
		if m := markOf(q, expanded()); m.Verdict != exercise.Wrong {
			t.Errorf("%s is not %s: %+v", expanded(), key, m)
		}
	}
}

func TestAFormulaNeedsNoModel(t *testing.T) {
	u := duel(t, `"formula": "(p-1)^n"`)
	u.Items[0].Model = ""
	q := question(t, u.For(""), 0, nil)
	if right, wrong := markOf(q, "(-1)^n (1-p)^n"), markOf(q, "(1-p)^n"); right.Verdict != exercise.Correct || wrong.Verdict != exercise.Wrong {
		t.Error(right, wrong)
	}
	if got := question(t, u.GivenOut().For(""), 0, nil).Key.FormulaTask(); got != "Give a formula in n and p." {
		t.Error(got)
	}
}

func TestStudentsGetNoFormula(t *testing.T) {
	l, _ := lesson.Example("exercise-formula")
	l.Exercise.Homework, l.Point, l.Exercise.ID = true, "", "archers"
	for _, u := range []*Unit{duel(t, duelBeside), duel(t, `"formula": "(1-a)/(1-ab)"`), Of(l).Unit} {
		u.Personal = true
		file := Document{Unit: u.GivenOut()}.File()
		d, warnings, err := Read(file)
		if err != nil || warnings != nil || strings.Contains(string(file), "formula") || strings.Contains(string(file), "1-ab") {
			t.Fatal(string(file), err, warnings)
		}
		theirs := d.Unit.For("s1")
		if !reflect.DeepEqual(theirs.Posed(), u.For("s1").Posed()) || markOf(question(t, theirs, 0, nil), "a").Verdict != exercise.Unmarked {
			t.Errorf("%s poses another question", file)
		}
		if _, err := NewClass(d.Unit); err == nil {
			t.Error("a students' copy marks a class")
		}
		q := question(t, u.For("s1"), 0, nil)
		if m := markOf(q, "(a-1)/(ab-1)"); m.Verdict != exercise.Correct || q.Key.KeyFault() != nil || u.Warnings(0) != nil {
			t.Error(m, q.Key.KeyFault(), u.Warnings(0))
		}
		if m := markOf(q, "0.625"); !strings.Contains(m.Message, "only where a = 0.5 and b = 0.4") {
			t.Error(m)
		}
	}
	if reflect.DeepEqual(duel(t, duelBeside).For("").Posed(), duel(t, duelQuery).For("").Posed()) {
		t.Error("a formula poses what a number does")
	}
}

func TestATeachersFormulaIsChecked(t *testing.T) {
	for ask, want := range map[string]string{
		duelQuery + `, "formula": "a/(1-ab)"`: "formula does not fit the model: where a = ",
		duelQuery + `, "formula": "1-p"`:      "formula has the letter p, which the model lacks",
		`"formula": "sqrt(-a)"`:               "formula has no value",
	} {
		u := duel(t, ask)
		if _, err := NewClass(u); !strings.Contains(fmt.Sprint(err), want) || !strings.Contains(fmt.Sprint(u.Warnings(0)), want) {
			t.Errorf("%s: %v, %v", ask, err, u.Warnings(0))
		}
	}
	q := question(t, duel(t, duelQuery+`, "formula": "a/(1-ab)"`).For(""), 0, nil)
	if markOf(q, "(1-a)/(1-ab)").Verdict != exercise.Correct || markOf(q, "a/(1-ab)").Verdict != exercise.Wrong {
		t.Error("a wrong key overrules the model")
	}
	if _, err := duel(t, `"formula": "1/2a"`).For("").Question(0, nil); !strings.Contains(fmt.Sprint(err), "two ways") {
		t.Error(err)
	}
}

func TestANumberMayUseTheModelsLetters(t *testing.T) {
	u := duel(t, duelQuery)
	u.Personal = true
	for _, student := range []string{"", "s1", "s2"} {
		q := question(t, u.For(student), 0, nil)
		if markOf(q, "(1-a)/(1-a*b)").Verdict != exercise.Correct || markOf(q, "0.5*a").Verdict != exercise.Wrong {
			t.Errorf("for %q: %+v", student, markOf(q, "(1-a)/(1-a*b)"))
		}
	}
}
