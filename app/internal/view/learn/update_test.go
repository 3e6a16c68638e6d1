package learn

import (
	"strconv"
	"strings"
	"testing"

	"github.com/maxence-charriere/go-app/v10/pkg/app"
	"gonum.org/v1/gonum/floats/scalar"

	"hmmlab/app/internal/draw/figure"
	"hmmlab/app/internal/draw/notation"
	"hmmlab/app/internal/open/edit"
	"hmmlab/app/internal/view"
	"hmmlab/hmmcore"
	"hmmlab/hmmcore/lesson"
)

func example(t *testing.T, name string) *lesson.Lesson {
	t.Helper()
	l, err := lesson.Example(name)
	check(t, err)
	return l
}

// showing returns a read-only panel at one of its views.
func showing(t *testing.T, l *lesson.Lesson, name string) *Panel {
	t.Helper()
	m, err := l.Model()
	check(t, err)
	p := &Panel{Inputs: view.Inputs{Lesson: l, Style: notation.DefaultStyle}}
	p.Restart(name)
	p.Follow(l, m)
	check(t, p.block)
	p.Shown().Refresh()
	return p
}

func (p *Panel) draw() {
	p.Shown().Refresh()
	app.HTMLString(app.Div().Body(p.Cards(nil)...))
}

// The reference weighs each of the 32 paths by hand.
func TestTheLitBandsAreTheChanceOfTheMove(t *testing.T) {
	l := edit.SetSequence(example(t, "ice-cream"), 0, "3 1 3 3 1")
	v := showing(t, l, UpdateName).opened
	v.stepTo(6)
	v.refresh()
	m, total, hotToCold := v.update.Old, 0.0, make([]float64, 4)
	for path := range 32 {
		weight := m.Start[path&1]
		for day, symbol := range []int{2, 0, 2, 2, 0} {
			weight *= m.Emission.At(path>>day&1, symbol)
			if day > 0 {
				weight *= m.Transition.At(path>>(day-1)&1, path>>day&1)
			}
		}
		total += weight
		for day := range hotToCold {
			if path>>day&3 == 2 {
				hotToCold[day] += weight
			}
		}
	}
	picture := v.flow(v.writer(notation.DefaultStyle)).Figure()
	for day, weight := range hotToCold {
		bands := picture.Bands(day)
		if len(bands) != 4 {
			t.Fatalf("day %d has %d bands", day, len(bands))
		}
		for _, b := range bands {
			if b.Lit != (b.From == 0 && b.To == 1) || b.Lit && !scalar.EqualWithinAbs(b.Share, weight/total, 1e-12) {
				t.Errorf("got %+v, and Hot to Cold has %v", b, weight/total)
			}
		}
	}
}

// checkSteps holds every step to its link, and the lit discs and bands of a lone sequence to their count.
func checkSteps(t *testing.T, p *Panel) {
	t.Helper()
	v := p.opened
	if v.last() > mostEstimates+3 {
		t.Errorf("it takes %d steps", v.last())
	}
	for step := range v.stops {
		v.stepTo(step)
		p.Seek(p.At())
		if v.at != step {
			t.Errorf("the link of step %d opens step %d", step, v.at)
		}
		w := v.writer(p.Style)
		picture := v.flow(w).Figure()
		drawn := picture.Draw(figure.Viewport{Width: 900, Height: 300}).SVG + v.formula(w).HTML()
		if strings.Contains(drawn+app.HTMLString(v.oldAndNew(w)), "NaN") {
			t.Errorf("step %d has NaN", step)
		}
		slidesThrough := v.update.Old.Slides() && v.part == hmmcore.Start
		if v.gathered == nil || len(p.seqs) > 1 || slidesThrough {
			continue
		}
		if got, want := litShare(picture), v.gathered.Value.Float(); !scalar.EqualWithinAbs(got, want, 1e-9) {
			t.Errorf("step %d lights %v of a count of %v", step, got, want)
		}
	}
}

func litShare(picture *figure.Flow) (sum float64) {
	for t := range picture.Columns {
		for row := range picture.Rows {
			if n := picture.Node(t, row); n.Read {
				sum += n.Bar
			}
		}
		for _, b := range picture.Bands(t) {
			if b.Lit {
				sum += b.Share
			}
		}
	}
	return sum
}

func TestEveryKindOfModelStepsThroughAnUpdate(t *testing.T) {
	for name := range strings.FieldsSeq("ice-cream ice-cream-diary gap forecast umbrella janet article-the " +
		"arcs-toe empty-transitions class-trigram tied noisy-signal vowel-formants") {
		for _, method := range lesson.Methods {
			t.Run(name+" "+method, func(t *testing.T) {
				l := edit.With(example(t, name), func(l *lesson.Lesson) { l.Training.Method = method })
				if p := showing(t, l, UpdateName); !p.byViterbi() || !l.Slides() {
					checkSteps(t, p)
				}
			})
		}
	}
	checkSteps(t, showing(t, edit.SetSequence(example(t, "ice-cream"), 0, "3"), UpdateName))
}

// The ice cream has 6 γ, 8 ξ, 12 counts and 12 new numbers.
func TestALinkOpensAtTheStepThatHoldsItsNumber(t *testing.T) {
	p := showing(t, example(t, "ice-cream"), UpdateName)
	for at, want := range map[int]int{-3: 0, 0: 0, 6: 1, 7: 2, 14: 2, 15: 3, 18: 6, 26: 14, 27: 3, 38: 14, 136: 15} {
		p.Seek(strconv.Itoa(at))
		if p.opened.at != want {
			t.Errorf("at=%d opens step %d, not %d", at, p.opened.at, want)
		}
	}
}

func TestTheWholeRunOpensTrainedAndStepsAfterAReset(t *testing.T) {
	p := showing(t, example(t, "ice-cream-diary"), "run")
	if !p.last().Converged || p.current() != 0 {
		t.Errorf("it opens at row %d of %d", p.current(), len(p.Rows))
	}
	p.reset()
	p.Shown().Refresh()
	p.Key("PageDown")
	if len(p.Rows) != 2 || p.Chosen != 1 {
		t.Errorf("a click shows row %d of %d", p.Chosen, len(p.Rows))
	}
}

func TestTheClickerChangesEveryView(t *testing.T) {
	for _, name := range new(Panel).Names() {
		p := showing(t, example(t, "ice-cream"), name)
		p.Cover(true)
		p.draw()
		before := p.Shown().Stepper().Says
		p.Key("PageDown")
		p.draw()
		if after := p.Shown().Stepper().Says; after == before {
			t.Errorf("%s stays at %q", name, after)
		}
	}
}
