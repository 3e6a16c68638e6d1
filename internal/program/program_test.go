package program

import (
	"crypto/sha256"
	"encoding/json"
	"fmt"
	"reflect"
	"regexp"
	"slices"
	"strings"
	"testing"

	"hmmlab/hmmcore/lesson"
)

func taskNamed(name string) *Task {
	task, err := FindTask(name)
	if err != nil {
		panic(err)
	}
	return task
}

func suiteOf(t *testing.T, task *Task, student string) *Suite {
	t.Helper()
	suite, err := Of(task.Name, student)
	if err != nil {
		t.Fatal(err)
	}
	return suite
}

func mustPose(t *testing.T, l *lesson.Lesson, student string) *Suite {
	t.Helper()
	suite, err := New(l, student)
	if err != nil {
		t.Fatal(err)
	}
	return suite
}

// everySetting returns each way to set a task, with none first.
func everySetting(task *Task) (all []*lesson.Lesson) {
	for _, prints := range []string{"", "plain", "scaled", "logs"} {
		for k := range 4 {
			ask := &lesson.Exercise{Program: task.Name, Prints: prints, Ends: k&1 > 0, Gaussians: k&2 > 0}
			if task.suits(ask) == nil {
				all = append(all, &lesson.Lesson{Exercise: ask})
			}
		}
	}
	return all
}

func unstamped(answers []Answer) []Answer {
	for k := range answers {
		answers[k].Suite = ""
	}
	return answers
}

func TestRightAnswersPassAndAnotherStudentsFail(t *testing.T) {
	for _, task := range Tasks {
		for _, l := range everySetting(task) {
			suite := mustPose(t, l, "s1")
			answers := suite.Pasted(Lines(unstamped(suite.Answers())))
			own, other := suite.Check(answers), mustPose(t, l, "s2").Check(answers)
			if own.Score != own.OutOf || other.Score > other.OutOf/2 || other.Mistake != "" {
				t.Errorf("%+v: %+v, and for another student %+v %s", l.Exercise, own.Cases, other.Cases, other.Message)
			}
		}
	}
}

// Output is marked by drawing the cases again, so they may not change.
func TestCasesStayTheSame(t *testing.T) {
	for want, ask := range map[string]lesson.Exercise{
		"a5db848c7c032c0a": {},
		"badf92dd26ec00ff": {Prints: "plain"},
		"dc41d27948a0ef73": {Ends: true},
		"70929d9d3a3d2428": {Gaussians: true},
		"8cda050a25062469": {Ends: true, Gaussians: true, Prints: "plain"},
	} {
		digest := sha256.New()
		for _, task := range Tasks {
			for _, student := range []string{"", "s1", "Ada"} {
				if ask.Program = task.Name; task.suits(&ask) != nil {
					continue
				}
				for _, p := range mustPose(t, &lesson.Lesson{Exercise: &ask}, student).problems {
					if err := json.NewEncoder(digest).Encode([]any{p.Case, p.stamp()}); err != nil {
						t.Fatal(err)
					}
				}
			}
		}
		if got := fmt.Sprintf("%.8x", digest.Sum(nil)); got != want {
			t.Errorf("the digest is %s, and was %s", got, want)
		}
	}
}

func TestEachCaseOpensAsALesson(t *testing.T) {
	for _, task := range Tasks {
		settings := everySetting(task)
		for _, p := range mustPose(t, settings[min(3, len(settings)-1)], "s1").problems {
			text, _ := json.Marshal(p.Lesson)
			l, _, err := lesson.Read(text)
			if err != nil {
				t.Fatal(err)
			}
			m, err := l.Model()
			seqs, unread := l.Observations()
			if err != nil || unread != nil || l.Title != p.Case.Name || l.Warnings(m) != nil ||
				!reflect.DeepEqual(m, p.Model) || fmt.Sprint(seqs) != fmt.Sprint(p.sequences()) {
				t.Errorf("%s, %s: %v, %v, %v", task.Name, p.Case.Name, err, unread, l.Warnings(m))
			}
		}
	}
}

func TestAPasteThatIsNotTheseCasesIsToldSo(t *testing.T) {
	task, stationary := taskNamed("forward"), taskNamed("stationary")
	forward := suiteOf(t, task, "s1")
	right := Lines(forward.Answers())
	starter, _ := forward.Starter("python")
	wrong := forward.Answers()
	for k := range wrong {
		*wrong[k].LogLikelihood *= -1
	}
	for _, c := range []struct {
		output, note string
		score        int
		task         *Task
	}{
		{right, "", 8, task},
		{starter + right + Lines(suiteOf(t, task, "s2").Answers()), "", 8, task},
		{Lines(suiteOf(t, task, "s2").Answers()), "another student’s", 0, task},
		{Lines(suiteOf(t, stationary, "s1").Answers()), "of the stationary starter", 0, stationary},
		{right[:len(right)-9], "it has 7 of the 8", 7, task},
		{Lines(wrong[:5]), "it has 5 of the 8", 0, task},
		{starter, "the starter itself", 0, nil},
		{"hello", "no answers", 0, nil},
		{"  File \"a.py\", line 3\r\nSyntaxError: invalid syntax\r\n", "with “SyntaxError: invalid syntax”.", 0, nil},
		{"Error in f(x) : no f\nExecution halted", "with “Error in f(x) : no f”.", 0, nil},
		{regexp.MustCompile(`.{7}`).ReplaceAllString(Lines(forward.Answers()[:7]), "$0\r\n"), "7 of the 8", 7, task},
		{right + strings.Repeat(" ", MaxOutput), "over 1 MB", 0, nil},
	} {
		r := forward.Check(forward.Pasted(c.output))
		if r.Score != c.score || !strings.Contains(r.Note, c.note) || c.note == "" && r.Note != "" || r.Mistake != "" ||
			TaskOf(c.output) != c.task {
			t.Errorf("want %q: %d, %q, %q", c.note, r.Score, r.Note, r.Mistake)
		}
	}
}

func TestOutputIsReadAsItIsPasted(t *testing.T) {
	for output, want := range map[string]string{
		"step 1\n{\"path\": [0, 1]}\ndone":                                            "[0 1] ",
		`[1] "{\"path\": [[0],[1]]}"`:                                                 "[0 1] ",
		`Out[3]: '{"path": [0, 1]}\n'`:                                                "[0 1] ",
		"{\n  \"path\": [\n 0,\n 1\n ],\n \"stats\": {\"n\": 1}\n}\n{'seconds': 0.1}": "[0 1] ",
		"{\"path\":\u00a0[0,\u00a01]}":                                                "[0 1] ",
		`{'path': [0, 1]}`:                                                            "[0 1] ",
		`{"path": [-Infinity, "-inf", null, -Inf, NaN]}`:                              "[-Inf -Inf -Inf -Inf NaN] ",
		`{"name": "a tie", "path": [0, 1`:                                             "its line of JSON is cut short",
		`{"path": [NA], "error": "ValueError: nan, inf"}`:                             "[NaN] ValueError: nan, inf",
		`{"path": ["Hot"]}`:                                                           `its line is not JSON that can be read: "Hot" is not a number`,
	} {
		answers := ReadAnswers(output)
		if len(answers) != 1 || !strings.HasSuffix(fmt.Sprint(answers[0].Path, " ", answers[0].Error), want) {
			t.Errorf("%s: %+v", output, answers)
		}
	}
}

func TestAPathReturnedWithItsProbabilityIsToldSo(t *testing.T) {
	for _, output := range []string{`{"path": [[0, 1], -2.5]}`, `{"path": [-2.5, [0, 1]]}`} {
		if said := ReadAnswers(output)[0].Error; !strings.Contains(said, "“path” is not a list") {
			t.Errorf("%s: %s", output, said)
		}
	}
}

func TestAReceiptDoesNotTellRightNumbersFromWrong(t *testing.T) {
	for task, omit := range map[*Task]func(*Answer){
		taskNamed("forward"): func(a *Answer) { a.LogLikelihood = nil },
		taskNamed("update"):  func(a *Answer) { a.Emission = nil },
	} {
		suite := suiteOf(t, task, "s1")
		for _, student := range []string{"s1", "s2"} {
			answers := suiteOf(t, task, student).Answers()
			for k := range answers {
				omit(&answers[k])
			}
			if whole, lack := suite.Check(answers).Receipt(); whole != 0 || !strings.Contains(lack, "it has no") {
				t.Errorf("%s, with the numbers of %s: %d, %q", task.Name, student, whole, lack)
			}
		}
	}
}

func TestTheInstructionHasTheTeachersSettings(t *testing.T) {
	ask := &lesson.Exercise{Program: "forward", Prints: "logs", Ends: true, Gaussians: true}
	said := mustPose(t, &lesson.Lesson{Exercise: ask}, "").Instruction()
	for _, want := range []string{"holds logarithms", "end probability", "Gaussian"} {
		if !strings.Contains(said, want) {
			t.Errorf("no %q in %q", want, said)
		}
	}
}

// Every path of the tied case is set beside every best one.
func TestATiedChoiceIsNotBlamed(t *testing.T) {
	c := comparison{problem: suiteOf(t, taskNamed("viterbi"), "s1").problems[5]}
	paths := [][]int{nil}
	for range c.Run.Columns {
		var longer [][]int
		for _, path := range paths {
			for state := range c.Run.Rows {
				longer = append(longer, append(slices.Clone(path), state))
			}
		}
		paths = longer
	}
	isWorse := func(path []int) bool { return !c.isBest(c.Run.Trellis.PathProbability(path).Log()) }
	shared := func(a, b []int) (n int) {
		for n < len(a) && a[len(a)-1-n] == b[len(b)-1-n] {
			n++
		}
		return n
	}
	tied := slices.DeleteFunc(slices.Clone(paths), isWorse)
	for _, path := range paths {
		nearest := c.nearestBest(path)
		isNearer := func(best []int) bool { return shared(best, path) > shared(nearest, path) }
		if len(tied) < 2 || isWorse(nearest) || slices.ContainsFunc(tied, isNearer) {
			t.Fatalf("%v is set beside %v, of %v", path, nearest, tied)
		}
	}
}

func TestStrayPrintingIsNotKept(t *testing.T) {
	suite := suiteOf(t, taskNamed("forward"), "s1")
	right, stray := strings.TrimSpace(suite.RightOutput()), strings.Repeat("alpha = [0.1, 0.2]\n", 5000)
	if kept := suite.Kept(stray + right); kept != right {
		t.Errorf("%d bytes are kept of the %d that answer", len(kept), len(right))
	}
	if wrapped := stray + strings.ReplaceAll(right, "],", "],\n"); suite.Kept(wrapped) != wrapped {
		t.Error("answers that run over several lines are cut")
	}
}
