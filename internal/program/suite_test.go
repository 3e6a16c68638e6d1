package program

import (
	"math"
	"slices"
	"strings"
	"testing"

	"hmmlab/hmmcore/lesson"
	"hmmlab/internal/diagnosis"
)

const awkwardTitle = "Zoë’s 🍦 \"'); quit() # {%s} \\n\n@CASES@: nan..."

// teachers returns Eisner's ice creams, with as many observations as states.
func teachers(task string) *lesson.Lesson {
	return &lesson.Lesson{
		Title: "Ice cream", States: lesson.Names{"Hot", "Cold"}, Symbols: lesson.Names{"1", "2", "3"},
		Start:      []lesson.Number{"0.8", "1/5"},
		Transition: [][]lesson.Number{{"0.6", "0.4"}, {"0.5", "0.5"}},
		Emission:   [][]lesson.Number{{"0.2", "0.4", "0.4"}, {"0.5", "0.4", "0.1"}},
		Sequences:  []lesson.Sequence{{"3", "1"}, {"2"}},
		Labelled:   []lesson.Sequence{{"3/Hot", "1/Cold"}},
		Exercise:   &lesson.Exercise{Program: task},
	}
}

func TestATeachersModelIsTheLastCase(t *testing.T) {
	for _, task := range Tasks {
		l := teachers(task.Name)
		l.Title = awkwardTitle
		suite := mustPose(t, l, "s1")
		if r := suite.Check(suite.Pasted(Lines(suite.Answers()))); r.Score != 9 || !strings.HasPrefix(r.Cases[8].Name,
			"Zoë’s") {
			t.Errorf("%s: %+v", task.Name, r.Cases)
		}
		// What a student ran before the model was added still counts.
		if r := suite.Check(suite.Pasted(Lines(suiteOf(t, task, "s1").Answers()))); r.Score != 8 {
			t.Errorf("%s, without the model: %+v", task.Name, r.Cases)
		}
	}
	suite := mustPose(t, teachers("forward"), "s1")
	for _, alpha := range []table{{{0.32, 0.02}, {0.0404, 0.069}}, {{0.32, 0.0404}, {0.02, 0.069}}} {
		answers := suite.Answers()
		answers[8] = Answer{Forward: alpha, LogLikelihood: new(number(math.Log(0.1094)))}
		if r := suite.Check(answers); r.Score != 9 {
			t.Errorf("%v: %+v", alpha, r.Cases[8])
		}
	}
}

func TestSettingsThatCannotBeUsedAreRefused(t *testing.T) {
	for want, edit := range map[string]func(*lesson.Lesson){
		"only in way 1":       func(l *lesson.Lesson) { l.Exercise.Draw = 2 },
		"choose plain":        func(l *lesson.Lesson) { l.Exercise.Prints = "log" },
		"not for viterbi":     func(l *lesson.Lesson) { l.Exercise.Program, l.Exercise.Prints = "viterbi", "logs" },
		"not for filter":      func(l *lesson.Lesson) { l.Exercise.Program, l.Exercise.Ends = "filter", true },
		"not for counting":    func(l *lesson.Lesson) { l.Exercise.Program, l.Exercise.Gaussians = "counting", true },
		"so set “ends”":       func(l *lesson.Lesson) { l.End = l.Start },
		"has no Gaussians":    func(l *lesson.Lesson) { l.Exercise.Gaussians = true },
		"prior at time 0":     func(l *lesson.Lesson) { l.StartAt = new(0) },
		"no emissions":        func(l *lesson.Lesson) { l.Emission = nil },
		"no “sequences”":      func(l *lesson.Lesson) { l.Sequences = nil },
		"are missing":         func(l *lesson.Lesson) { l.Sequences[0][1] = lesson.Gap },
		"impossible":          func(l *lesson.Lesson) { l.Emission[0][2], l.Emission[1][2] = "0", "0" },
		"Transition, row Hot": func(l *lesson.Lesson) { l.Transition[0][0] = "x" },
		"at most 2,000":       func(l *lesson.Lesson) { l.Sequences[0] = slices.Repeat(l.Sequences[0], 1001) },
		"no labelled":         func(l *lesson.Lesson) { l.Exercise.Program, l.Labelled = "counting", nil },
		"do not all sum to 1": func(l *lesson.Lesson) { l.Exercise.Program, l.Transition[0][0] = "stationary", "0.599" },
		"too unlikely for plain": func(l *lesson.Lesson) {
			l.Exercise.Prints, l.Sequences[0] = "plain", slices.Repeat(l.Sequences[0], 500)
		},
	} {
		l := teachers("forward")
		edit(l)
		if _, err := New(l, ""); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("want %q: %v", want, err)
		}
	}
}

func TestOnlyTheTeachersConventionPasses(t *testing.T) {
	for _, task := range []*Task{taskNamed("forward"), taskNamed("backward")} {
		for asked := range conventions {
			suite := mustPose(t, &lesson.Lesson{Exercise: &lesson.Exercise{Program: task.Name, Prints: asked}}, "s1")
			if source, _ := suite.Starter("r"); !strings.Contains(source, "# The table holds "+conventions[asked]) {
				t.Errorf("the starter does not ask for %s", asked)
			}
			for given := range conventions {
				var answers []Answer
				for _, p := range suite.problems {
					p.ask = &lesson.Exercise{Prints: given}
					answers = append(answers, comparison{problem: p}.expected())
				}
				r := suite.Check(answers)
				isTold := r.Mistake == diagnosis.WrongConvention && r.Score <= 2 && r.Smallest() >= 0 &&
					strings.Contains(r.Cases[1].Message, "is right, but")
				if given == asked && r.Score != r.OutOf || given != asked && !isTold {
					t.Errorf("%s in %s for %s: %+v", task.Name, given, asked, r.Cases)
				}
			}
		}
	}
}
