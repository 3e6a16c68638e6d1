package chains

import (
	"fmt"
	"math"
	"strings"
	"testing"

	"hmmlab/app/internal/draw/export"
	"hmmlab/app/internal/open/edit"
	"hmmlab/app/internal/view"
	"hmmlab/hmmcore/lesson"
	"hmmlab/internal/explain"
)

var chainExamples = []string{
	"rain", "cola", "gambler", "period-two", "two-traps", "well-ill-dead", "trigram-text", "two-heads",
}

func TestEveryEntryFollowsFromItsWorking(t *testing.T) {
	for _, name := range chainExamples {
		st := opened(t, name, "show=hitting")
		h := st.hitting
		matrices := []matrix{st.passageMatrix(), st.stayMatrix(), st.reversedMatrix()}
		if st.hasTransients() && h.Solve(explain.Visits) == nil {
			matrices = append(matrices, st.visitsMatrix())
		}
		for _, m := range matrices {
			for k := range len(m.rows) * len(m.cols) {
				c := m.cell(k/len(m.cols), k%len(m.cols))
				if h.IsInfinite(c) {
					continue
				}
				workings := []explain.Explanation{h.Explain(c)}
				if c.Kind == explain.Absorption || c.Kind == explain.Wait {
					workings = append(workings, h.FromVisits(c))
				}
				for _, e := range workings {
					if got, want := e.Eval(explain.AsIs).Float(), h.Float(c); !(math.Abs(got-want) <= 1e-10*want) {
						t.Fatalf("%s, %s: the working gives %v for %v", name, st.writer().Symbol(c), got, want)
					}
				}
			}
		}
	}
}

func TestEveryPictureIsWhole(t *testing.T) {
	for _, name := range chainExamples {
		for _, show := range []string{"hitting", "absorption", "visits", "stays", "reversed", "estimate"} {
			st := opened(t, name, "show="+show)
			if st.Current.Refused() != "" {
				continue
			}
			paper := view.Paper(st).Content.HTML()
			if !strings.Contains(paper, "<svg") || strings.Contains(paper, "NaN") || strings.Contains(paper, "Inf") {
				t.Errorf("%s, %s: %s", name, show, paper)
			}
		}
	}
}

func TestTwoHeadsInFormulasAndExport(t *testing.T) {
	st := opened(t, "two-heads", "show=hitting")
	f := st.writer().Formula(st.hitting.Explain(explain.Cell{Kind: explain.FirstPassage, To: 2}))
	got := f.General.String() + " " + f.Numbers.String()
	if got != "m(None, Two) = 1 + 0.5 · m(None, Two) + 0.5 · m(One, Two) = 1 + 0.5 × 6 + 0.5 × 4 = 6" {
		t.Error(got)
	}
	st.lesson.Sequences, st.lesson.Training.Add = []lesson.Sequence{{"None", "none", "One", "None"}}, 1
	csv := string(st.hittingDocument(export.Float).CSV())
	for _, want := range []string{"None,4,2,6,1", "One,∞,0,4", "None,0.4,0.4,0.2", "One,0.5,0.25,0.25"} {
		if !strings.Contains(csv, want) {
			t.Errorf("no %s in\n%s", want, csv)
		}
	}
}

func TestStringsFollowARenamedState(t *testing.T) {
	l := opened(t, "cola", "").Lesson
	l.Sequences = []lesson.Sequence{{"Coke", "Pepsi"}}
	renamed, _ := edit.RenameState(l, 0, "Iced tea")
	if walks, err := renamed.Walks(); fmt.Sprint(walks, err) != "[[0 1]] <nil>" || l.Sequences[0][0] != "Coke" {
		t.Error(walks, err, l.Sequences)
	}
}
