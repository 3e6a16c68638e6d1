//go:build languages

package program

import (
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"hmmlab/hmmcore/lesson"
)

var runners = map[string]struct {
	solved, extension string
	command           []string
	stub              *regexp.Regexp
}{
	"python": {".py", ".py", []string{"python3"}, regexp.MustCompile(`(?m)^def my_.*\n.*\n.*\n`)},
	"r":      {".r", ".r", []string{"Rscript"}, regexp.MustCompile(`(?m)^my_.*\n.*\n.*\n}\n`)},
	"matlab": {".matlab", ".m", []string{"octave-cli", "-q", "--eval"}, regexp.MustCompile(`(?m)^function \[.*\n.*\nend\n`)},
}

// printed runs a task's starter, with the solutions in place of its stub once they have been edited.
func printed(t *testing.T, language string, suite *Suite, edit func(string) string) Report {
	t.Helper()
	r, task, file := runners[language], suite.Task, "solutions"
	if suite.ask.Ends {
		file = "settings"
	}
	source, err := suite.Starter(language)
	solutions, unread := os.ReadFile("testdata/" + file + r.solved)
	if err != nil || unread != nil {
		t.Fatal(err, unread)
	}
	if edit != nil {
		source = r.stub.ReplaceAllLiteralString(source, edit(string(solutions)))
	}
	dir, name := t.TempDir(), "check_"+task.Name
	if err := os.WriteFile(filepath.Join(dir, name+r.extension), []byte(source), 0o644); err != nil {
		t.Fatal(err)
	}
	run := exec.Command(r.command[0], append(r.command[1:], strings.TrimSuffix(name+r.extension, ".m"))...)
	run.Dir = dir
	output, err := run.CombinedOutput()
	if err != nil || len(output) > 8000 {
		t.Fatalf("%s, %s: %v, with %d bytes:\n%.2000s", language, task.Name, err, len(output), output)
	}
	return suite.Check(suite.Pasted(string(output)))
}

func TestEachStarterFilledInPasses(t *testing.T) {
	for language := range runners {
		for _, task := range Tasks {
			if r := printed(t, language, suiteOf(t, task, "s1"), strings.Clone); r.Score != r.OutOf {
				t.Errorf("%s, %s: %+v", language, task.Name, r)
			}
		}
		if r := printed(t, language, suiteOf(t, taskNamed("forward"), "s1"), nil); r.Score != 0 ||
			!strings.Contains(r.Cases[0].Message, "not written yet") {
			t.Errorf("%s, as it comes: %+v", language, r)
		}
	}
}

// settled returns a task's suite with end probabilities, and Gaussians if it takes them.
func settled(t *testing.T, name string) *Suite {
	t.Helper()
	ask := lesson.Exercise{Program: name, Ends: true, Gaussians: name != "counting"}
	return mustPose(t, &lesson.Lesson{Exercise: &ask}, "s1")
}

func TestEachStarterTakesATeachersSettings(t *testing.T) {
	for language := range runners {
		names := []string{"viterbi", "update"}
		if language == "python" {
			names = append(names, "forward", "backward", "posterior", "counting")
		}
		for _, name := range names {
			if r := printed(t, language, settled(t, name), strings.Clone); r.Score != r.OutOf {
				t.Errorf("%s, %s: %+v", language, name, r.Cases)
			}
		}
		for name, repeats := range map[string]int{"viterbi": 20, "forward": 1, "backward": 20} {
			l := teachers(name)
			l.Title, l.Sequences[0] = awkwardTitle, slices.Repeat(l.Sequences[0], repeats)
			if r := printed(t, language, mustPose(t, l, "s1"), strings.Clone); r.Score != len(shapes)+1 {
				t.Errorf("%s, %s, with a teacher’s model: %+v", language, name, r.Cases)
			}
		}
	}
}

func TestPythonMayReturnStatesAsText(t *testing.T) {
	asText := func(source string) string {
		return strings.Replace(source, "return max(best)[1]", "return map(str, max(best)[1])", 1)
	}
	if r := printed(t, "python", suiteOf(t, taskNamed("viterbi"), "s1"), asText); r.Score != r.OutOf {
		t.Errorf("%+v", r.Cases)
	}
}

func TestPythonSaysWhichLineFailed(t *testing.T) {
	suite := suiteOf(t, taskNamed("viterbi"), "s1")
	source, _ := suite.Starter("python")
	before, _, _ := strings.Cut(source, "raise NotImplementedError")
	want := fmt.Sprint("at line ", strings.Count(before, "\n")+1)
	if said := printed(t, "python", suite, nil).Cases[0].Message; !strings.HasSuffix(said, want) {
		t.Errorf("%q, want %q", said, want)
	}
}

func TestBugsInPythonAreNamed(t *testing.T) {
	for _, c := range []struct{ task, right, wrong, want string }{
		{"forward", "transition[i][j] for i", "transition[j][i] for i", "transposed"},
		{"forward", "sum(rows[-1][i] * transition[i][j]", "max(rows[-1][i] * transition[i][j]", "max-for-sum"},
		{"filter", "if t else start[j]", "if t else 1", "no-start"},
		{"backward", "seen[:0:-1]", "seen[-2::-1]", "wrong-symbol"},
		{"backward", "rows.append(shares(", "rows.append(list(", "underflow"},
		{"posterior", "a * b for a, b in zip(*pair)", "a for a, b in zip(*pair)", "no-backward"},
		{"posterior", "for row in transition]))", "for row in zip(*transition)]))", "transposed"},
		{"viterbi", "return max(best)[1]", "return max(best)[1][::-1]", "path-reversed"},
		{"viterbi", "return max(best)[1]", "return best[0][1]", "last-state"},
		{"viterbi", "return max(best)[1]", "return max(best)[1][1:]", "path-short"},
		{"viterbi", "return max(best)[1]", "return [i + 1 for i in max(best)[1]]", "indexes-from-one"},
		{"viterbi", "p / top *", "p *", "underflow"},
		{"viterbi", "p / top * transition[i][j]", "p / top * math.exp(math.log(transition[i][j]))", "log-of-zero"},
		{"update", "for seen in sequences:", "for seen in sequences[-1:]:", "one-sequence"},
		{"update", "* emission[p % n][k] * beta", "* beta", "no-emission"},
		{"counting", "x / (sum(row) or 1)", "x // (sum(row) or 1)", "integer-division"},
		{"counting", "zip(path, path[1:])", "zip(path[1:], path)", "transposed"},
		{"stationary", "return p[0]", "return [x / p[0][-1] for x in p[0]]", "not-divided"},
		{"backward", "return rows[::-1]", "return [[0] * len(start) for _ in seen]", "last-beta"},
		{"viterbi", "return max(best)[1]", "return [0] * len(seen)", ""},
		{"filter", "return scaled(*case)[0]", "return [[0] * len(row) for row in scaled(*case)[0]]", ""},
		{"forward", "* emission[j][k] for j", "* emission[j][k] ** 1.1 for j", ""},
		{"viterbi", "return max(best)[1]", "return [0] + max(best)[1][1:]", "first-state-unset"},
		{"viterbi", "top * transition[i][j]", "top * (transition[i][j] or 1)", ""},
		{"viterbi", "    best = [(p * e", "    " + zerosAsOnesInPython + "; best = [(p * e", "zero-for-log-of-zero"},
		{"forward", "    n, rows", "    " + zerosAsOnesInPython + "; n, rows", "zero-for-log-of-zero"},
		{"viterbi", "    for k in seen[1:]:\n        top = max(best)[0]",
			"    seen[1]\n    for k in seen[1:]:\n        top = 1", "underflow"},
		{"forward", "return rows, log", "return rows, -log", "no-minus"},
		{"forward", "return rows, log", "return rows, math.exp(log)", "no-logarithm"},
		{"forward", "return rows, log", "return [[round(x, 2) for x in row] for row in rows], log", "rounded-too-far"},
		{"update", "return shares(first)", "return start", "start-not-updated"},
		{"update", "for seen in sequences:", "for seen in [sum(sequences, [])]:", "sequences-joined"},
		{"update", "for seen in sequences:", "for seen in sequences[:1]:", "one-sequence"},
		{"counting", "    moves = [pair", "    sequences, labels = sequences[:1], labels[:1]; moves = [pair",
			"one-sequence"},
		{"forward+", "log + math.log(dot(rows[-1], end))", "log", "no-end"},
		{"viterbi+", "(p * e, path)", "(p, path)", "no-end"},
		{"forward+", "/ (2 * v))", "/ v)", "wrong-density"},
		{"update+", "zip(weights, centres)", "zip(weights, means)", "old-mean"},
		{"update+", "centres, spreads,", "centres, [x ** 0.5 for x in spreads],", "not-squared"},
		{"update+", "* b[j] * beta", "* beta", "no-emission"},
	} {
		name, hasSettings := strings.CutSuffix(c.task, "+")
		task := taskNamed(name)
		suite := suiteOf(t, task, "s1")
		if hasSettings {
			suite = settled(t, name)
		}
		r := printed(t, "python", suite,
			func(source string) string { return strings.Replace(source, c.right, c.wrong, 1) })
		if string(r.Mistake) != c.want || r.Score == r.OutOf {
			t.Errorf("%s with %s: %s %s\n%+v", c.task, c.wrong, r.Mistake, r.Message, r.Cases)
		}
	}
}

const zerosAsOnesInPython = "start, transition, emission = [p or 1 for p in start], " +
	"[[p or 1 for p in row] for row in transition], [[p or 1 for p in row] for row in emission]"
