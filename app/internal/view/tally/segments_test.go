package tally

import (
	"strings"
	"testing"

	"gonum.org/v1/gonum/floats/scalar"

	"hmmlab/hmmcore/lesson"
	"hmmlab/internal/explain"
)

func TestSegmentsTileThePath(t *testing.T) {
	for _, name := range []string{"gc-rich", "ice-cream-diary", "umbrella", "class-trigram", "gap"} {
		l := example(t, name)
		r := runOf(t, l)
		path, at := r.Decoding().Path, 0
		offset := 1 - r.Trellis.Time(0)
		for k, s := range Segments(r) {
			if s.From != at || k > 0 && r.Trellis.State(path[at+offset-1]).Now == s.State {
				t.Fatalf("%s: segment %d is %+v after %d observations", name, k, s, at)
			}
			sum := 0.0
			for ; at < s.To; at++ {
				if r.Trellis.State(path[at+offset]).Now != s.State {
					t.Errorf("%s: observation %d is not in state %d", name, at, s.State)
				}
				sum += Belief(r, at+offset, s.State)
			}
			if mean := sum / float64(s.To-s.From); !scalar.EqualWithinAbs(mean, s.Posterior, 1e-12) {
				t.Errorf("%s: segment %d has mean %v, want %v", name, k, s.Posterior, mean)
			}
		}
		total := 0.0
		for state := range l.States {
			total += Belief(r, offset, state)
		}
		if at+offset != r.Columns || !scalar.EqualWithinAbs(total, 1, 1e-12) {
			t.Errorf("%s: %d observations covered, and beliefs sum to %v", name, at, total)
		}
	}
}

func TestSegmentFilesCountInTheirOwnWays(t *testing.T) {
	segments, states := []Segment{{0, 3, 1, 0.75}, {3, 4, 0, 1}}, []string{"=A1", "CpG\tisland"}
	if got := string(SegmentsBED(segments, states, "seq1")); got != "seq1\t0\t3\tCpG_island\t750\nseq1\t3\t4\t=A1\t1000\n" {
		t.Errorf("BED: %q", got)
	}
	if got := string(SegmentsCSV(segments[1:], states, nil)); !strings.Contains(got, "4,4,1,'=A1,1") {
		t.Errorf("CSV: %q", got)
	}
	dated := string(SegmentsCSV(segments, states, []string{"May 1, 2024", "May 2", "May 3", "May 4"}))
	if !strings.Contains(dated, `0.75,"May 1, 2024",May 3`) || !strings.Contains(dated, "1,May 4,May 4") {
		t.Errorf("CSV with dates: %q", dated)
	}
}

func runOf(t *testing.T, l *lesson.Lesson) *explain.Run {
	t.Helper()
	m, err := l.Model()
	if err != nil {
		t.Fatal(err)
	}
	sequences, err := l.Observations()
	if err != nil {
		t.Fatal(err)
	}
	r, err := explain.NewRun(m, sequences[0])
	if err != nil {
		t.Fatal(err)
	}
	return r
}
