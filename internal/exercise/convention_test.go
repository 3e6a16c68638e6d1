package exercise_test

import (
	"fmt"
	"strconv"
	"strings"
	"testing"

	"hmmlab/hmmcore/lesson"
	"hmmlab/internal/diagnosis"
	"hmmlab/internal/exercise"
)

// onUmbrellas sets a question on Russell and Norvig's model, where U is an umbrella and N is none.
func onUmbrellas(seen string, ask lesson.Exercise) (*exercise.Instance, error) {
	l, _ := lesson.Example("forecast")
	l = new(*l)
	l.Symbols, l.Sequences, l.Exercise = lesson.Names{"U", "N"}, []lesson.Sequence{strings.Split(seen, "")}, &ask
	return exercise.New(l, "")
}

func inBook(t *testing.T, book, seen string, tables ...lesson.TableName) *exercise.Instance {
	t.Helper()
	e, err := onUmbrellas(seen, lesson.Exercise{Tables: tables, Convention: book})
	if err != nil {
		t.Fatal(err)
	}
	return e
}

func entries(text string) (rows [][]lesson.Entry) {
	for row := range strings.SplitSeq(text, ";") {
		rows = append(rows, nil)
		for _, cell := range strings.Fields(row) {
			rows[len(rows)-1] = append(rows[len(rows)-1], lesson.Entry(cell))
		}
	}
	return rows
}

// verdictsOf spells a table's marks by their first two letters.
func verdictsOf(r exercise.CellMarks, name lesson.TableName) (text string) {
	for _, row := range r.Tables[name] {
		for _, m := range row {
			text += string(m.Verdict[:2]) + " "
		}
	}
	return strings.TrimSpace(text)
}

// The figures are those of Artificial Intelligence: A Modern Approach, 3rd edition, figure 15.5.
func TestTheUmbrellaTableEarnsFullMarks(t *testing.T) {
	e := inBook(t, "russell", "UUNUU", exercise.Viterbi, exercise.Path)
	printed := entries("0.8182 0.1818; 0.5155 0.0491; 0.0361 0.1237; 0.0334 0.0173; 0.0210 0.0024")
	for spot := range e.Table(exercise.Viterbi).Spots() {
		if got := fmt.Sprintf("%.4f", e.KeyNumber(spot)); got != string(printed[spot.Row][spot.Col]) {
			t.Errorf("%s is %s", e.Label(spot), got)
		}
	}
	r := e.Mark(lesson.Answers{exercise.Viterbi: printed, exercise.Path: entries("Rain; Rain; Dry; Rain; Rain")})
	if r.Score != 15 || r.OutOf != 15 {
		t.Errorf("%v of %d: %s", r.Score, r.OutOf, verdictsOf(r, exercise.Viterbi))
	}
}

func TestScaledColumnsCarryAndAreDiagnosed(t *testing.T) {
	e := inBook(t, "bishop", "UN", exercise.Forward, exercise.Likelihood, exercise.Backward)
	// From 0.6 and 0.4, the last column is 0.054 and 0.368 before it is divided by 0.422.
	r := e.Mark(lesson.Answers{
		exercise.Forward:    entries("0.5 0.5; 0.6 0.4; 0.12796 0.87204"),
		exercise.Backward:   entries("; 0.31/0.422 0.59/0.422; 1 1"),
		exercise.Likelihood: entries("0.55*0.422"),
	})
	got := verdictsOf(r, exercise.Forward) + ", " + verdictsOf(r, exercise.Backward) + ", " + verdictsOf(r, exercise.Likelihood)
	if got != "co co wr wr ca ca, bl bl ca ca co co, ca" {
		t.Error(got)
	}
	for _, c := range []struct {
		book, answers string
		table         lesson.TableName
		want          diagnosis.Mistake
	}{
		{"bishop", "0.5 0.5; 0.45 0.1", exercise.Forward, diagnosis.NotDivided},
		{"rabiner", "0.5 0.5; 0.8182 0.1818; 0.2258 0.7742", exercise.Forward, diagnosis.MaxForSum},
		{"bishop", "; 0.5636 1.0727; 1 1", exercise.Backward, diagnosis.WrongTotal},
		{"russell", "0.45 0.1", exercise.Viterbi, diagnosis.NotDivided},
	} {
		answers := lesson.Answers{c.table: entries(c.answers)}
		r := inBook(t, c.book, "UN", c.table).Mark(answers)
		if r.Habits == nil || r.Habits[0].Mistake != c.want {
			t.Errorf("%s %s: %+v", c.book, c.answers, r.Tables[c.table])
		}
	}
}

func TestEveryTableInEveryBook(t *testing.T) {
	all := []lesson.TableName{
		exercise.Forward, exercise.Likelihood, exercise.Backward, exercise.Posterior, exercise.Xi, exercise.Likeliest,
		exercise.Predicted, exercise.Weighted, exercise.Filtered, exercise.Viterbi, exercise.Pointers, exercise.Path,
	}
	asks := [][]lesson.TableName{all, {exercise.Update}}
	for k := range all {
		asks = append(asks, all[k:k+1])
	}
	for _, book := range []string{"rabiner", "bishop", "russell"} {
		for _, tables := range asks {
			e := inBook(t, book, "UN?U", tables...)
			if r := e.Mark(e.FullMarks()); r.Score != float64(r.OutOf) {
				t.Errorf("%s %v: the key has %v of %d", book, tables, r.Score, r.OutOf)
			}
			var strays lesson.Answers
			for k, spot := range e.Open() {
				strays = spot.With(strays, lesson.Entry("0.0"+strconv.Itoa(1237+k*379)))
			}
			if r := e.Mark(strays); r.Score > float64(r.OutOf)/4 {
				t.Errorf("%s %v: stray numbers have %v of %d", book, tables, r.Score, r.OutOf)
			}
		}
	}
}

func TestXiCarriesFromAlphaAndBeta(t *testing.T) {
	// P(O) = 0.1985, and ξ is α·a·b·β over that.
	e := inBook(t, "russell", "UN", exercise.Xi)
	if r := e.Mark(lesson.Answers{exercise.Xi: entries("315/1985 1080/1985 30/1985 560/1985")}); r.Score != 4 {
		t.Error(verdictsOf(r, exercise.Xi))
	}
	if r := e.Mark(lesson.Answers{exercise.Xi: entries("0.0315 0.108 0.003 0.056")}); r.Habits[0].Mistake != diagnosis.NotDivided {
		t.Errorf("%+v", r)
	}
	earlier := exercise.Answered{
		Instance: inBook(t, "russell", "UN", exercise.Forward),
		Answers:  lesson.Answers{exercise.Forward: entries("0.4 0.2; 0.034 0.208")},
	}
	r := e.After([]exercise.Answered{earlier}).Mark(lesson.Answers{exercise.Xi: entries("28/242 96/242 6/242 112/242")})
	if got := verdictsOf(r, exercise.Xi); got != "ca ca ca ca" {
		t.Error(got)
	}
}

func TestAnUpdateFromSuppliedShares(t *testing.T) {
	ask := lesson.Exercise{Tables: []lesson.TableName{exercise.Update}, Supplied: &lesson.Supplied{
		Posterior: [][]lesson.Number{{"0.8", "0.2"}, {"2/5", "0.6"}, {"0.1", "0.9"}},
		Xi:        [][]lesson.Number{{"0.3", "0.5", "0.1", "0.1"}, {"0.1", "0.3", "0", "0.6"}},
	}}
	e, err := onUmbrellas("UN", ask)
	if err != nil {
		t.Fatal(err)
	}
	r := e.Mark(lesson.Answers{
		"startCount": entries("0.8 0.2"), "start": entries("0.8 0.2"),
		"transitionCount": entries("0.4 0.8; 0.1 0.7"), "transition": entries("1/3 2/3; 1/8 7/8"),
		"emissionCount": entries("0.4 0.1; 0.6 0.9"), "emission": entries("0.8 0.2; 0.4 0.6"),
	})
	if r.Score != 20 || r.OutOf != 20 {
		t.Errorf("it earns %v of %d", r.Score, r.OutOf)
	}
	for name := range r.Tables {
		if got := verdictsOf(r, name); strings.Contains(got, "ca") {
			t.Errorf("%s is only carried: %s", name, got)
		}
	}
	if given := (exercise.Spot{Table: e.Table(exercise.Posterior), Row: 1}); !given.IsGiven() || e.Key(given, 4) != "2/5" {
		t.Errorf("γ is shown as %q", e.Key(given, 4))
	}
	if r := e.Mark(lesson.Answers{"transitionCount": entries("0.3 0.5; 0.1 0.1"), "transition": entries("0.9131 0.7771")}); r.Habits == nil {
		t.Errorf("counting one time is not named: %+v", r.Tables["transitionCount"])
	}
	if _, err := onUmbrellas("UNU", ask); err == nil || !strings.Contains(err.Error(), "2 numbers for each of 4 times") {
		t.Error(err)
	}
	ask.Supplied.Xi[1][2] = "1.5"
	if _, err := onUmbrellas("UN", ask); err == nil || !strings.Contains(err.Error(), "ξ of Dry to Rain at time 1") {
		t.Error(err)
	}
}

func TestAnUnknownConventionIsRefused(t *testing.T) {
	_, err := onUmbrellas("U", lesson.Exercise{Tables: []lesson.TableName{exercise.Forward}, Convention: "murphy"})
	if err == nil || !strings.Contains(err.Error(), "murphy") {
		t.Error(err)
	}
}
