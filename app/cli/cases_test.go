package cli_test

import (
	"math"
	"os"
	"path/filepath"
	"reflect"
	"slices"
	"strconv"
	"strings"
	"testing"

	"hmmlab/hmmcore"
	"hmmlab/hmmcore/lesson"
)

type object = map[string]any

// eachCase runs a subtest for each NAME.json in a folder, with its NAME.want.json.
// The wanted values come from 60-digit decimal arithmetic or closed forms.
func eachCase(t *testing.T, folder string, test func(t *testing.T, file string, want object)) {
	wants, _ := filepath.Glob(filepath.Join("testdata", "cases", folder, "*.want.json"))
	if len(wants) == 0 {
		t.Fatalf("no cases in %s", folder)
	}
	for _, wantFile := range wants {
		stem := strings.TrimSuffix(wantFile, ".want.json")
		t.Run(filepath.Base(stem), func(t *testing.T) { test(t, stem+".json", decode[object](t, contents(t, wantFile))) })
	}
}

func contents(t *testing.T, file string) string {
	t.Helper()
	data, err := os.ReadFile(file)
	if err != nil {
		t.Fatal(err)
	}
	return string(data)
}

// runJSON runs a command that must succeed, with --json.
func runJSON(t *testing.T, args ...string) object {
	t.Helper()
	r := run("", append(args, "--json")...)
	if r.status != 0 {
		t.Fatalf("%v: status %d: %s", args, r.status, r.stderr)
	}
	return decode[object](t, r.stdout)
}

func TestSolveCases(t *testing.T) {
	eachCase(t, "solve", func(t *testing.T, file string, want object) {
		got := runJSON(t, "solve", file)
		for k, seq := range want["sequences"].([]any) {
			wantSeq, gotSeq := seq.(object), got["sequences"].([]any)[k].(object)
			// Where paths tie, any path of the best probability is right.
			if path, ok := gotSeq["path"].([]any); ok && gotSeq["tied"] == true && !reflect.DeepEqual(path, wantSeq["path"]) {
				checkSubset(t, wantSeq["pathLogProbability"], pathLogProbability(t, file, k, path), 0)
				delete(wantSeq, "path")
			}
		}
		checkSubset(t, want, got, 0)
	})
}

// pathLogProbability multiplies out one path for sequence k, without a trellis.
func pathLogProbability(t *testing.T, file string, k int, path []any) float64 {
	m, seqs, err := decode[*lesson.Lesson](t, contents(t, file)).Problem()
	if err != nil {
		t.Fatal(err)
	}
	states := decode[*lesson.Lesson](t, contents(t, file)).States
	sum, next, i := 0.0, m.Start, 0
	for time, symbol := range seqs[k].(hmmcore.Symbols) {
		i = slices.Index(states, path[time].(string))
		sum += math.Log(next[i] * m.Emission.At(i, symbol))
		next = m.Row(hmmcore.Transition, i)
	}
	if m.End != nil {
		sum += math.Log(m.End[i])
	}
	return sum
}

func TestTrainCases(t *testing.T) {
	eachCase(t, "train", func(t *testing.T, file string, want object) {
		updates := len(want["log"].([]any)) - 1
		checkSubset(t, want, runJSON(t, "train", file, "--iterations", strconv.Itoa(updates)), 1e-12)
	})
}

func TestRefuseCases(t *testing.T) {
	eachCase(t, "refuse", func(t *testing.T, file string, want object) {
		for _, command := range []string{"solve", "train"} {
			r := run("", command, file)
			if r.status != 1 || r.stdout != "" {
				t.Errorf("%s: %+v, want status 1 and no output", command, r)
			}
			checkHas(t, r.stderr, file)
			for _, mention := range want["mentions"].([]any) {
				checkHas(t, strings.ReplaceAll(r.stderr, file, ""), mention.(string))
			}
		}
	})
}
