package cli_test

import (
	"os"
	"path/filepath"
	"strings"
	"testing"

	"hmmlab/hmmcore/lesson"
)

const markCases = "testdata/cases/mark/"

func TestMarkCases(t *testing.T) {
	wants, _ := filepath.Glob(markCases + "*.want.json")
	if len(wants) == 0 {
		t.Fatal("no cases")
	}
	for _, want := range wants {
		stem := strings.TrimSuffix(want, ".want.json")
		t.Run(filepath.Base(stem), func(t *testing.T) {
			r := run("", "mark", stem+".json", stem+".handin.json", "--json")
			if r.status != 0 {
				t.Fatalf("%+v", r)
			}
			checkSubset(t, decode[any](t, contents(t, want)), decode[any](t, r.stdout), 0)
		})
	}
}

func TestMarkGoesOnPastBadHandIns(t *testing.T) {
	folder, handIn := t.TempDir(), contents(t, markCases+"max-for-sum.handin.json")
	for name, text := range map[string]string{
		"a.json": handIn, "b.json": handIn, "c.json": handIn[:50], ".DS_Store": "x", "d.json": strings.Replace(handIn, "s001", "=SUM(A1)", 1),
	} {
		if err := os.WriteFile(filepath.Join(folder, name), []byte(text), 0o644); err != nil {
			t.Fatal(err)
		}
	}
	link := "https://example.org/#lesson=" + decode[*lesson.Lesson](t, strings.Replace(handIn, "s001", "linked", 1)).Pack()
	args := []string{"mark", markCases + "max-for-sum.json", folder, "missing.json", link}
	r := run("", args...)
	if r.status != 1 {
		t.Errorf("status %d, want 1", r.status)
	}
	checkHas(t, r.stdout, "s001", "linked", "Commonest mistakes", "max-for-sum")
	checkHas(t, r.stderr, "b.json: it is a duplicate", "c.json: it is damaged", "missing.json", "3 of 6 hand-ins could not be marked")
	checkHas(t, run("", append(args, "--csv")...).stdout, "\n'=SUM(A1),5,6,83.3,max-for-sum,")
}

func TestMarkNeedsAnExercise(t *testing.T) {
	r := run("", "mark", iceCream, markCases+"max-for-sum.handin.json")
	if r.status != 1 || r.stdout != "" {
		t.Errorf("%+v", r)
	}
	checkHas(t, r.stderr, iceCream, "asks nothing")
}
