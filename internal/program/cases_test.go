package program

import (
	"flag"
	"fmt"
	"math"
	"slices"
	"strings"
	"testing"

	"hmmlab/internal/diagnosis"
)

var manyIDs = flag.Int("ids", 0, "try every change on this many students’ cases, and not only the common ones on a few")

func students(quickly int) (ids []string) {
	for k := range max(*manyIDs, quickly) {
		ids = append(ids, fmt.Sprint("student ", k))
	}
	return ids
}

func shortRuns(suite *Suite) (a attempt) {
	for _, p := range suite.problems {
		if !p.isLong() {
			a = append(a, run{comparison: comparison{problem: p}})
		}
	}
	return a
}

// under returns the runs of a program that makes a change, and all that it prints.
func (a attempt) under(cause diagnosis.Cause) (changed attempt, printed string) {
	var text strings.Builder
	for _, r := range a {
		answer := comparison{problem: r.problem, replay: r.Replay(cause)}.expected()
		changed = append(changed, runOf(comparison{problem: r.problem, Answer: answer}))
		for _, x := range slices.Concat(answer.numbers(), answer.Path) {
			fmt.Fprintf(&text, "%.5g ", x*math.Pi) // so that no short decimal lies just between two roundings
		}
	}
	return changed, text.String()
}

// Some changes are harmless, such as scaling a column, and some are one change by two names. That is so on any
// numbers. So no student's cases may hide a change, or confuse two, where another student's do not.
func TestEveryStudentsCasesTellTheSameChangesApart(t *testing.T) {
	for _, task := range Tasks {
		if task.Name == "viterbi" {
			continue
		}
		causes := shortRuns(suiteOf(t, task, "")).causes()
		if len(causes) > 200 && *manyIDs == 0 {
			causes = slices.DeleteFunc(causes, func(c diagnosis.Cause) bool { return c.Rarity() > 0 || c.IsPartial() })
		}
		var usual []diagnosis.Mistake
		for _, id := range students(3) {
			runs, first := shortRuns(suiteOf(t, task, id)), map[string]diagnosis.Mistake{}
			var takenFor []diagnosis.Mistake // "" for a change that passes
			for _, cause := range causes {
				changed, printed := runs.under(cause)
				if first[printed] == "" && !changed.are(run.passed) {
					first[printed] = cause.Mistakes()[0]
				}
				takenFor = append(takenFor, first[printed])
			}
			if usual == nil {
				usual = takenFor
				harmless := len(slices.DeleteFunc(slices.Clone(usual),
					func(m diagnosis.Mistake) bool { return m != "" }))
				t.Logf("%s: %d changes, %d harmless, %d different outputs", task.Name, len(causes), harmless,
					len(first))
			}
			for k, cause := range causes {
				if takenFor[k] != usual[k] {
					t.Errorf("%s, %s: %v is taken for %q, and for another student %q", task.Name, id, cause.Mistakes(),
						takenFor[k], usual[k])
				}
			}
		}
	}
}

// A path can survive a rare change, but no common one.
func TestEveryCommonChangeToViterbiFailsAndIsNamed(t *testing.T) {
	task := taskNamed("viterbi")
	tried, named := 0, 0
	for _, id := range students(5) {
		runs := shortRuns(suiteOf(t, task, id))
		for _, cause := range runs.causes() {
			if cause.Rarity() > 0 || cause.IsPartial() {
				continue
			}
			changed, _ := runs.under(cause)
			if changed.are(run.passed) {
				t.Errorf("%s passes with %v", id, cause.Mistakes())
				continue
			}
			b := changed.search()
			if tried++; strings.Contains(b.message, cause.Mistakes()[0].Phrase()) ||
				b.mistake == diagnosis.PathReversed {
				named++
			} else if b.mistake != "" {
				t.Errorf("%s with %v is told: %s", id, cause.Mistakes(), b.message)
			}
		}
	}
	if t.Logf("%d of %d are named", named, tried); named < tried*99/100 {
		t.Error("that is too few")
	}
}

// A program that is right in plain floats passes the long case when its teacher asks for plain tables.
func TestThePlainLongCaseFitsAFloat(t *testing.T) {
	for _, l := range everySetting(taskNamed("forward")) {
		if l.Exercise.Prints != "plain" {
			continue
		}
		for _, id := range students(10) {
			if p := mustPose(t, l, id).problems[len(shapes)-1].Run.Likelihood(); p.Float() < 1e-250 {
				t.Errorf("%s, %+v: P(O) is %v", id, l.Exercise, p)
			}
		}
	}
}

// A path whose numbers have all fallen to 0 stays in one state, and so must not be the best.
func TestTheLongBestPathKeepsMoving(t *testing.T) {
	task := taskNamed("viterbi")
	for _, l := range everySetting(task) {
		for _, id := range students(10) {
			path := mustPose(t, l, id).problems[len(shapes)-1].Run.Decoding().Path
			if visits := len(slices.Compact(slices.Clone(path[longest/2:]))); visits < 20 {
				t.Errorf("%s, %+v: its second half has %d visits", id, l.Exercise, visits)
			}
		}
	}
}
