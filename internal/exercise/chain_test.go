package exercise

import (
	"cmp"
	"slices"
	"strings"
	"testing"

	"hmmlab/hmmcore/lesson"
	"hmmlab/internal/diagnosis"
)

// islands has the classes {A}, {B, C} with period 2, {D, E, F} with loops of 2 and 3, and {G}. The last two are closed.
// On {D, E, F}, π is 2/5, 2/5 and 1/5, and the chain ends there with chance 2/3.
func islands(t *testing.T, tables string) *Instance {
	t.Helper()
	return set(t, parse[*lesson.Lesson](t, `{"format": "hmmlab/1", "states": ["A", "B", "C", "D", "E", "F", "G"],
		"start": [1,0,0,0,0,0,0], "transition": [[0,1,0,0,0,0,0], [0,0,0.5,0.5,0,0,0], [0,0.5,0,0,0,0,0.5],
		[0,0,0,0,1,0,0], [0,0,0,0.5,0,0.5,0], [0,0,0,1,0,0,0], [0,0,0,0,0,0,1]],
		"exercise": {"tables": ["`+strings.ReplaceAll(tables, " ", `", "`)+`"]}}`), "")
}

// writtenIn fills tables from texts such as "period: 0 2 2", cell by cell.
func writtenIn(e *Instance, texts ...string) (answers lesson.Answers) {
	for _, text := range texts {
		name, entries, _ := strings.Cut(text, ": ")
		spots := slices.DeleteFunc(slices.Collect(e.Table(lesson.TableName(name)).Spots()), func(s Spot) bool {
			return !s.IsOpen()
		})
		for k, entry := range strings.Fields(entries) {
			answers = spots[k].With(answers, lesson.Entry(entry))
		}
	}
	return answers
}

// signs has a letter for each cell of the last table: r for right, c for carried, w for wrong, g for guessed.
func signs(e *Instance, answers lesson.Answers) (text string, mistake diagnosis.Mistake) {
	r := e.Mark(answers)
	for spot := range e.Tables[len(e.Tables)-1].Spots() {
		switch m := r.At(spot); {
		case m.Guessed:
			text += "g"
		case m.Verdict != Blank:
			text += map[Verdict]string{Correct: "r", Carried: "c", Wrong: "w"}[m.Verdict]
			mistake = cmp.Or(mistake, m.Mistake)
		}
	}
	return text, mistake
}

func TestChainAnswersAreReadCarriedAndDiagnosed(t *testing.T) {
	const shares = "stationary: 0 0 0 0.5 0.3 0.2 0 0 0 0 0 0 0 1"
	for _, c := range []struct {
		earlier, answer, want string
		mistake               diagnosis.Mistake
	}{
		{"", "classes: x 7 7 é é é y", "rrrrrrr", ""},
		{"", "classes: 1 1 1 2 2 2 3", "wrrrrrr", diagnosis.OneWayClass},
		{"", "classes: 1 2 2 3 3 4 5", "rrrrrwr", diagnosis.SplitClass},
		{"", "classes: 1 2 2 3 3 3 3", "rrrrrrw", diagnosis.Unconnected},
		{"", "classes: 1 1 1 1 1 1 1", "wwwwwww", diagnosis.OneWayClass},
		{"", "closed: No open 0 YES closed true 1", "rrrrrrr", ""},
		{"", "closed: no yes no yes yes yes yes", "rwrrrrr", diagnosis.WayOutMissed},
		{"", "closed: yes yes yes yes yes yes yes", "wwwgggg", diagnosis.WayOutMissed},
		{"classes: 1 2 2 3 3 4 5", "closed: no no no no no no yes", "rrrcccr", ""},
		{"classes: 1 1 1 1 1 1 1", "closed: no yes yes yes yes yes yes", "rwwrrrr", diagnosis.WayOutMissed},
		{"", "period: none 2 2 aperiodic 1 1 1", "rrrrrrr", ""},
		{"", "period: ∞ 2 2 2 2 3 1", "rrrwwwr", diagnosis.ShortestLoop},
		{"", "period: 0 1 1 1 1 1 1", "rwwrrrr", diagnosis.MissedPeriod},
		{"", "period: 1 2 2 1 1 1 1", "wrrrrrr", diagnosis.NoReturn},
		{"", "period: 1 1 1 1 1 1 1", "wwwgggg", diagnosis.NoReturn},
		{"classes: 1 2 2 3 3 4 5", "period: 0 2 2 2 2 0 1", "rrrcccr", ""},
		{"", "stationary: 0 0 0 0.4 0.4 0.2 0 0 0 0 0.4 0 0 1", "rrrrrrrrrrwrrr", diagnosis.OutsideClass},
		{"", "returnTime: ∞ inf Infinity 2.5 5/2 5 1", "rrrrrrr", ""},
		{"", "returnTime: inf 2 inf 2.5 2.5 5 1", "rwrrrrr", diagnosis.WronglyFinite},
		{"", "returnTime: inf inf inf 2.5 2.5 5 inf", "rrrrrrw", diagnosis.WronglyInfinite},
		{"", "returnTime: inf inf inf 0.4 0.4 0.2 1", "rrrwwwr", diagnosis.OtherQuantity},
		{"", "returnTime: inf inf inf inf inf inf inf", "gggwwww", diagnosis.WronglyInfinite},
		{shares, "returnTime: inf inf inf 2 3.333 5 1", "rrrccrr", ""},
		{"closed: no no no no no no yes", "returnTime: inf inf inf inf inf inf 1", "rrrcccr", ""},
		{"", "stays: 1 1 1 1 1 1 forever", "rrrrrrr", ""},
		{"", "limit: 0 0 0 0.4 0.4 0.2 1", "rrrwwww", diagnosis.EndingIgnored},
		{shares, "limit: 0 0 0 1/3 0.2 2/15 1/3", "rrrccrr", ""},
		{"absorption: 0.75 0.25 2/3 1/3 1/3 2/3", "limit: 0 0 0 0.3 0.3 0.15 0.25", "rrrcccc", ""},
		{"", "reversed: 0 0.5 1 0 1 0 0 0 0 0.5 0 0 0 0 0 1", "rrwrrrrrrwrrrrrr", diagnosis.OnlyTransposed},
		{shares, "reversed: 0 0.3 0.4 0 5/3 0 0 0 0 0.75 0 0 0 0 0 1", "rccrcrrrrcrrrrrr", ""},
	} {
		name, _, _ := strings.Cut(c.answer, ":")
		check := func(where string, e *Instance, answers lesson.Answers) {
			if got, mistake := signs(e, answers); got != c.want || mistake != c.mistake {
				t.Errorf("%s, %s %s: %s %s, want %s %s", c.answer, where, c.earlier, got, mistake, c.want, c.mistake)
			}
		}
		alone := islands(t, name)
		if c.earlier == "" {
			check("alone", alone, writtenIn(alone, c.answer))
			continue
		}
		first, _, _ := strings.Cut(c.earlier, ":")
		both, part := islands(t, first+" "+name), islands(t, first)
		check("with", both, writtenIn(both, c.earlier, c.answer))
		check("after", alone.After([]Answered{{part, writtenIn(part, c.earlier)}}), writtenIn(alone, c.answer))
	}
}

// The wrong answers are worked by hand, on a chain in which Well stays with 0.85 and Ill with 0.6.
func TestWrongEquationsAreNamed(t *testing.T) {
	for answer, want := range map[string]diagnosis.Mistake{
		"stays: 1.176 1.667 inf":     diagnosis.Complement,
		"stays: 5.667 1.5 inf":       diagnosis.StepCount,
		"expectedSteps: 1.122 1.224": diagnosis.LoopIgnored,
		"expectedSteps: 2.5 2.25":    diagnosis.StepUncounted,
	} {
		name, _, _ := strings.Cut(answer, ":")
		e := set(t, example(t, "well-ill-dead", `{"tables": ["`+name+`"]}`), "")
		if _, got := signs(e, writtenIn(e, answer)); got != want {
			t.Errorf("%s: %q, want %s", answer, got, want)
		}
	}
}

func TestTheLimitNeedsAStart(t *testing.T) {
	l := example(t, "two-traps", `{"tables": ["limit"]}`)
	l.Start = nil
	if _, err := New(l, ""); err == nil || !strings.Contains(err.Error(), "needs a start") {
		t.Error(err)
	}
}

// The chains and their answers are from Matthew Aldridge's MATH2750 (Leeds), problem sheets 4 and 5.
func TestAPublishedSheetOnChains(t *testing.T) {
	const (
		cyclic = `[0,"1/3","2/3",0,0], [0,0,0,"1/4","3/4"], [0,0,0,"1/4","3/4"], [1,0,0,0,0], [1,0,0,0,0]`
		split  = `["1/3","2/3",0,0,0], ["1/3","2/3",0,0,0], [0,0.6,0.2,0.2,0], [0,0,0,0.25,0.75], [0,0,0,0.5,0.5]`
	)
	for _, c := range []struct{ rows, answer, want string }{
		{cyclic, "classes: a a a a a", "rrrrr"},
		{cyclic, "period: 3 3 3 3 3", "rrrrr"},
		{cyclic, "returnTime: 3", "r"},
		{cyclic, "returnTime: 3 8 4 12 5", "rwwrw"}, // whole numbers of steps are no guess
		{split, "classes: a a b c c", "rrrrr"},
		{split, "closed: yes yes no yes yes", "rrrrr"},
		{split, "stationary: 1/3 2/3 0 0 0 0 0 0 2/5 3/5", "rrrrrrrrrr"},
	} {
		table, _, _ := strings.Cut(c.answer, ":")
		e := set(t, parse[*lesson.Lesson](t, `{"format": "hmmlab/1", "states": ["1", "2", "3", "4", "5"],
			"transition": [`+c.rows+`], "exercise": {"tables": ["`+table+`"]}}`), "")
		if got, _ := signs(e, writtenIn(e, c.answer)); got != c.want {
			t.Errorf("%s is marked %s, want %s", c.answer, got, c.want)
		}
		if rows := strings.Join(e.Tables[0].Rows, ", "); table == "stationary" && rows != "class 1, class 2" {
			t.Errorf("the rows %s give the classes away", rows)
		}
	}
}

func TestTheRulesOfAPeriodCoverAStateWithNoReturn(t *testing.T) {
	if got := set(t, example(t, "cola", `{"tables": ["period"]}`), "").Rules(); !strings.Contains(got, "has period 0") {
		t.Errorf("the rules are %q", got)
	}
}
