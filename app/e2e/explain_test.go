//go:build !js

package e2e

import (
	"fmt"
	"strconv"
	"strings"
	"testing"
)

const stepCaption = ".stepper .where"

// rounded is a probability as the trellis shows it by default.
func rounded(x float64) string { return strconv.FormatFloat(x, 'g', 3, 64) }

// lit waits until exactly these model cells are lit.
func (p *tab) lit(names ...string) {
	p.t.Helper()
	p.equal("the lit cells", shown(".model-grid .lit input")+`.map(e => e.ariaLabel).join(", ")`, strings.Join(names, ", "))
}

func TestSteppingByKeyboard(t *testing.T) {
	t.Parallel()
	p := open(t, "example=ice-cream")
	want := p.solution("ice-cream")
	for _, algorithm := range []struct {
		name    string
		table   [][]float64
		columns []int
		before  []string // the sentences of the steps before the first cell
		after   []string // and after the last
	}{
		{"Viterbi", want.Viterbi, []int{0, 1, 2}, nil, []string{"best path ends in Hot", "backtrace starts", "points back to Cold", "points back to Hot"}},
		{"Forward", want.Forward, []int{0, 1, 2}, nil, []string{"that is the likelihood"}},
		{"Backward", want.Backward, []int{2, 1, 0}, nil, []string{"gives the likelihood"}},
		{"Posterior", want.Posterior, []int{0, 1, 2}, []string{"First run forward"}, nil},
	} {
		p.part(algorithm.name, func(p *tab) {
			p.tabTo(algorithm.name)
			p.keys("Enter")
			for _, sentence := range algorithm.before {
				p.keys("Right")
				p.see("formula", sentence)
			}
			for k, column := range algorithm.columns {
				for row, x := range algorithm.table[column] {
					if k > 0 {
						p.seeNo(node(column, row), rounded(x))
					}
					p.keys("Right")
					p.see(node(column, row), rounded(x))
					p.see("formula", rounded(x))
				}
			}
			for _, sentence := range algorithm.after {
				p.keys("Right")
				p.see("formula", sentence)
			}
			steps := len(algorithm.before) + 6 + len(algorithm.after)
			p.see(stepCaption, fmt.Sprintf("step %d of %d", steps, steps))
			p.keys("Left")
			p.see(stepCaption, fmt.Sprintf("step %d of", steps-1))
		})
	}
}

func TestStepper(t *testing.T) {
	t.Parallel()
	p := open(t, "example=ice-cream&algorithm=forward&step=1")
	p.see(stepCaption, "Initialisation", "step 1 of 7")
	p.press("Pseudocode")
	p.see(".pseudocode [aria-current]", "π")
	p.press("Finish the column", "Finish the column", "◀ Back")
	p.see(stepCaption, "Recursion", "step 3 of")
	p.see(".pseudocode [aria-current]", "Σ")
	p.see(".pseudocode .variables", "t = 2", "j = Hot")
	p.screenshot("pseudocode")

	p.fill("Emission Hot 1", "0.1")
	p.see("formula", "0.0202")
	p.see(stepCaption, "step 3 of")
	p.press("Share")
	student := newTab(t)
	student.visit(p.value("Link"))
	student.see(stepCaption, "step 3 of 7")
	student.see("formula", "0.0202")

	student.focus("Step")
	student.keys("End")
	student.see(stepCaption, "Termination")
	student.press("First step")
	student.see(stepCaption, "Empty")
	student.press("Play")
	student.until(`/step [2-7] of/.test(` + shown(stepCaption) + `[0].textContent)`)
	student.press("Pause")
	student.see(named("Play"))
}

func TestExplanations(t *testing.T) {
	t.Parallel()
	p := open(t, "example=ice-cream")
	accented := `[data-testid=trellis] path[stroke="var(--accent)"]`
	p.part("pointing", func(p *tab) {
		p.count(accented, 0)
		p.hover(named("Transition Cold to Hot"))
		p.see(accented)
		p.hover(".brand")
		p.count(accented, 0)
	})
	p.part("trellis", func(p *tab) {
		p.pick(1, 1)
		p.see("formula", "max", "0.32", "0.064", "comes from Hot")
		p.lit("Transition Hot to Cold", "Transition Cold to Cold", "Emission Cold 1")
		p.see(accented)
		p.keys("Left", "Up")
		p.see("formula", "Start in Hot, and emit 3")
		p.lit("Start Hot", "Emission Hot 3")
		p.keys("Escape")
		p.lit()
		p.press(iceCream)
		p.see("formula", "that is the likelihood")
	})
	p.part("table", func(p *tab) {
		p.press("Viterbi", "Trellis | Table", "Viterbi Hot at 3: on the best path, 0.0128")
		p.see("formula", "0.0128", "comes from Cold")
		p.see(".results-grid .lit", "← Cold")
		p.keys("Down")
		p.see("formula", "0.0032")
	})
	p.part("filtering", func(p *tab) {
		p.press("Explore", "Filtering and prediction")
		p.see(named("Posterior table"), "0.937")
		p.see(named("Filtering table"), "0.941")        // 0.32 / 0.34
		p.see(named("Next observation table"), "0.322") // P(3 1) / P(3) = 0.1094 / 0.34
		p.screenshot("filtering")
	})
	p.part("views", func(p *tab) {
		p.press("Viterbi", "Explore", "State diagram")
		p.see("#big-diagram svg", "Hot", "Cold", "0.6", "emits 3: 0.1")
		p.screenshot("diagram")
		p.press("Explore", "Bayes net")
		p.see("#bayes-net svg", "π", "A", "B")
	})
	p.part("too many states for a diagram", func(p *tab) {
		p.press("Explore", "State diagram")
		for range 7 {
			p.press("+ State")
		}
		p.see(".stage", "this model has 9")
	})
}

func TestScalesAndNotation(t *testing.T) {
	t.Parallel()
	p := open(t, "example=ice-cream")
	p.pick(1, 1) // 0.064, beside 0.0384
	p.click(`[popovertarget="numbers"]`)
	for _, scale := range [][3]string{
		{"Natural logs", "−2.75", "max"}, {"Logs to base 2", "−3.97", "+"}, {"Logs to base 10", "−1.19", "+"},
		{"Costs", "2.75", "min"}, {"Scaled", "0.625", "max"}, {"Probabilities", "0.064", "max"},
	} {
		p.choose("Numbers", scale[0])
		p.see(node(1, 1), scale[1])
		p.see("formula", scale[1], scale[2])
	}
	p.choose("Significant figures", "2")
	p.seeNo(node(1, 0), "0.0384")
	p.see(node(1, 0), "0.038")
	p.choose("Notation", "Begin and end")
	p.see("formula", "τ")
	p.choose("Notation", "Rabiner")
	p.see("formula", "δ")
	p.reload()
	p.see("formula", "δ")
	p.seeNo(node(1, 0), "0.0384")
}

func TestComparingPathsAndModels(t *testing.T) {
	t.Parallel()
	p := open(t, "example=ice-cream")
	p.part("all paths", func(p *tab) {
		p.press("All 8 paths")
		p.count(".listing tbody tr", 8)
		p.see(".listing tbody tr:first-child", "Hot → Cold → Hot", "0.0128", "maximum")
		p.see(".listing tfoot", "0.0286", "sum")
		p.see("formula", "2³ = 8", "12 products")
		p.screenshot("all-paths")
	})
	p.part("pin", func(p *tab) {
		p.press("Pin")
		p.fill("Observations", "3")
		p.fill("Emission Hot 3", "0.825") // 0.8 × 0.825 + 0.02 is twice 0.34
		p.see(".comparison", "P(O) = 0.34", "2 times as likely under this model")
		p.press("Unpin")
		p.count(".comparison", 0)
	})
	p.part("zero paths", func(p *tab) {
		p.follow(link(p.read("solve/greedy-fails")) + "&show=paths")
		p.count(".listing tbody tr", 4)
		p.tick("Hide paths with probability 0")
		p.count(".listing tbody tr", 2)
	})
	p.part("try a path", func(p *tab) {
		p.press("Explore", "Try a path")
		p.pick(0, 1)
		p.pick(1, 1)
		p.see(".formula tr:nth-child(1)", "Y → Y", "0.036", "24% as likely")
		p.see(".formula tr:nth-child(2)", "X → X", "0.15")
		p.see(".formula tr:nth-child(3)", "Y → X", "Impossible")
		p.see(".formula tr:nth-child(4)", "same as Viterbi")
		p.screenshot("try-a-path")
	})
	p.part("too many paths", func(p *tab) {
		p.follow("example=ice-cream-diary&show=paths")
		p.see(".path-view", "8.59 × 10⁹", "These are the best")
		p.count(".listing tbody tr", 32)
	})
	p.part("underflow", func(p *tab) {
		p.follow("example=underflow")
		p.see("likelihood", "10⁻⁴⁷⁴", "−1090.7868")
	})
}

func TestChangingAnObservationKeepsTheStep(t *testing.T) {
	t.Parallel()
	p := open(t, "example=ice-cream&algorithm=forward&step=5")
	p.focus("Observations")
	p.keys("End", "Backspace", "2") // for a moment the step's column is gone
	p.holds("Observations", "3 1 2")
	p.see(stepCaption, "step 5 of 7")
}
