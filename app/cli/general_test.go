package cli_test

import (
	"math"
	"slices"
	"strings"
	"testing"

	"hmmlab/hmmcore/lesson"
)

func decoded[T any](t *testing.T, stdin, args string) T {
	t.Helper()
	r := run(stdin, strings.Fields(args+" --json")...)
	if r.status != 0 {
		t.Fatalf("%s: status %d: %s", args, r.status, r.stderr)
	}
	return decode[T](t, r.stdout)
}

type trained struct {
	Log, PathLog []float64
	Warnings     []string
	Model        struct {
		Start                []float64
		Transition, Emission [][]float64
		Gaussian             []struct{ Mean, SD lesson.Vector }
	}
}

type solved struct {
	Sequences []struct {
		Likelihood, LogLikelihood float64
		Path                      []string
		Best                      []struct {
			Path           []string
			LogProbability float64
		}
	}
}

func TestViterbiTraining(t *testing.T) {
	out := decoded[trained](t, "", "train "+diary+" --method viterbi")
	if len(out.PathLog) != len(out.Log) || !slices.IsSorted(out.PathLog) || out.PathLog[0] >= out.Log[0] {
		t.Errorf("the best path's log is %v, and the likelihood's %v", out.PathLog, out.Log)
	}
	checkHas(t, run("", "train", diary, "--method", "viterbi").stdout, "Viterbi training", "ln P(best path, O)", "Converged")
}

func TestFixedCellsStayPut(t *testing.T) {
	before := decoded[trained](t, "", "train "+iceCream+" --iterations 0").Model
	after := decoded[trained](t, "", "train "+iceCream+" --iterations 2 --fix start,transition:Hot,emission:Cold:1").Model
	if !slices.Equal(before.Start, after.Start) || !slices.Equal(before.Transition[0], after.Transition[0]) || before.Emission[1][0] != after.Emission[1][0] {
		t.Errorf("fixed cells moved from %v to %v", before, after)
	}
	if slices.Equal(before.Transition[1], after.Transition[1]) || slices.Equal(before.Emission[1], after.Emission[1]) {
		t.Errorf("free cells did not move: %v", after)
	}
}

func TestStartingPoints(t *testing.T) {
	from := func(args string) trained {
		return decoded[trained](t, "", "train "+iceCream+" --iterations 1 --from "+args)
	}
	uniform := from("uniform")
	if !(math.Abs(uniform.Log[0]+3*math.Log(3)) <= 1e-12) {
		t.Errorf("uniform tables give %v", uniform.Log[0])
	}
	checkHas(t, strings.Join(uniform.Warnings, " "), "interchangeable")
	if a, again, b := from("random --seed 1").Log, from("random --seed 1").Log, from("random --seed 2").Log; !slices.Equal(a, again) || slices.Equal(a, b) {
		t.Errorf("seeds 1, 1 and 2 give %v, %v and %v", a, again, b)
	}
}

func TestBadFlagValues(t *testing.T) {
	for args, says := range map[string]string{
		"train --method guess": "guess", "train --from nowhere": "nowhere", "train --fix emission:Warm": "Warm", "train --fix tables": "tables",
		"solve --best 0": "1 or more", "solve --best 1000000": "limit",
	} {
		if r := run("", append(strings.Fields(args), iceCream)...); r.status == 0 || r.stdout != "" || !strings.Contains(r.stderr, says) {
			t.Errorf("%s: %+v", args, r)
		}
	}
}

func TestBestPaths(t *testing.T) {
	s := decoded[solved](t, "", "solve "+iceCream+" --best 20").Sequences[0]
	sum := 0.0
	for k, path := range s.Best {
		if sum += math.Exp(path.LogProbability); k > 0 && path.LogProbability > s.Best[k-1].LogProbability {
			t.Errorf("path %d is better than the one before", k+1)
		}
	}
	if len(s.Best) != 8 || !slices.Equal(s.Best[0].Path, s.Path) || !(math.Abs(sum-0.028562) <= 1e-12) {
		t.Errorf("the paths sum to %v: %v", sum, s.Best)
	}
}

func TestGaussianLessons(t *testing.T) {
	for _, c := range []struct {
		gaussian, points string
		log              float64
		means, sds       lesson.Vector
	}{
		{`{"mean": 0, "sd": 1}`, `[-3, 1]`, -5 - math.Log(2*math.Pi), lesson.Vector{"-1"}, lesson.Vector{"2"}},
		{`{"mean": [0, 0], "sd": [1, 1]}`, `[[-3, 2], "(1,2)"]`, -9 - 2*math.Log(2*math.Pi), lesson.Vector{"-1", "2"}, lesson.Vector{"2", "0.001"}},
	} {
		text := `{"format": "hmmlab/1", "states": ["S"], "start": [1], "transition": [[1]], "gaussian": [` + c.gaussian + `], "sequences": [` + c.points + `]}`
		if got := decoded[solved](t, text, "solve -").Sequences[0].LogLikelihood; !(math.Abs(got-c.log) <= 1e-12) {
			t.Errorf("ln P(O) = %v, want %v", got, c.log)
		}
		out := decoded[trained](t, text, "train - --iterations 1")
		if g := out.Model.Gaussian[0]; !slices.Equal(g.Mean, c.means) || !slices.Equal(g.SD, c.sds) {
			t.Errorf("trained to %v, want %v and %v", g, c.means, c.sds)
		}
		if floored := strings.Contains(strings.Join(out.Warnings, " "), "hit the floor"); floored != slices.Contains(c.sds, "0.001") {
			t.Errorf("the warnings are %q", out.Warnings)
		}
		checkHas(t, run(text, "train", "-").stdout, "Mean", "Converged")
	}
}
