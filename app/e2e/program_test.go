//go:build !js

package e2e

import (
	"encoding/json"
	"fmt"
	"math"
	"strings"
	"testing"

	"hmmlab/internal/program"
)

// forwardOutput is what a forward in logarithms prints, if it reads its transitions rightly or turned round.
func forwardOutput(p *tab, student string, isTurned bool) string {
	suite, err := program.Of("forward", student)
	p.must(err)
	var output strings.Builder
	for _, c := range suite.Cases {
		var table [][]float64
		before, logLikelihood := c.Start, 0.0
		for t, symbol := range c.Observations {
			column, sum := make([]float64, len(before)), 0.0
			for j := range column {
				for i, alpha := range before {
					switch {
					case t == 0:
						column[j] = before[j]
					case isTurned:
						column[j] += alpha * c.Transition[j][i]
					default:
						column[j] += alpha * c.Transition[i][j]
					}
				}
				column[j] *= c.Emission[j][int(symbol)]
				sum += column[j]
			}
			table = append(table, nil)
			for j := range column {
				table[t] = append(table[t], column[j]*math.Exp(logLikelihood))
				column[j] /= sum
			}
			before, logLikelihood = column, logLikelihood+math.Log(sum)
		}
		line, err := json.Marshal(map[string]any{"name": c.Name, "forward": table[:min(len(table), 9)], "logLikelihood": logLikelihood})
		p.must(err)
		fmt.Fprintf(&output, "working on it\n%s\n", line)
	}
	return output.String()
}

const printed, turnedRound = "What your program printed", "from column to row"

func TestCheckMyProgram(t *testing.T) {
	t.Parallel()
	p := open(t, "page=exercises")
	p.screenshot("program-ladder")
	p.press("Check my program")
	p.screenshot("program-blank")
	p.saves("Save check_forward.py", ".py", "def my_forward(")
	p.pasteInto(printed, forwardOutput(p, "", true))
	p.see("feedback", turnedRound, "plain probabilities")
	p.see(named("One case"), "Three steps", "should be", "The right working")
	p.screenshot("program-bug")

	p.press("Open in the Workbench")
	p.see("likelihood")
	p.travel(-1)
	p.see("feedback", turnedRound)
	p.reload()
	p.see("feedback", turnedRound)
	p.resize(390, 1700)
	p.screenshot("program-phone")
	p.until(`document.documentElement.scrollWidth <= 390`)
	p.resize(1366, 768)

	p.pasteInto(printed, forwardOutput(p, "", false))
	p.see("feedback", "All 8 cases pass")
	p.drop(p.file("out.json", []byte(forwardOutput(p, "", true))))
	p.see("feedback", turnedRound)

	for _, task := range program.Tasks[1:] {
		suite, err := program.Of(task.Name, "")
		p.must(err)
		p.choose("Task", task.Title)
		p.pasteInto(printed, suite.RightOutput())
		p.see("feedback", "All 8 cases pass")
		for _, c := range []int{8, 4} {
			p.click(fmt.Sprintf(".program-cases li:nth-child(%d) button", c))
		}
		p.pasteInto(printed, strings.NewReplacer("0.1", "0.2", "0.3", "0.4", ",1,", ",0,").Replace(suite.RightOutput()))
		p.see(named("One case"), "✗")
		p.screenshot("program-" + task.Name)
		if task.Name == "viterbi" { // only its path is wrong
			p.seeNo("#case-trellis", "✗ 0.")
			p.see(named("One case"), "✗ yours", "✓ best", "first goes wrong at time 9")
		}
	}
}

func TestAProgramGoesThroughHomework(t *testing.T) {
	t.Parallel()
	p := open(t, "page=exercises")
	p.press("New problem set", "A program")
	p.choose("Task", "Backward")
	p.see(named("Preview"), "check_backward.py")
	p.screenshot("program-authoring")

	const set = `{"format": "hmmlab-unit/1", "id": "code", "title": "Code", "homework": %t, "forStudents": %t,
		"items": [{"id": "1", "points": 4, "ask": {"program": "forward"}}, {"id": "2", "ask": {"program": "viterbi"}}]}`
	answer := func(isHomework bool, student string, isTurned bool) *tab {
		p := open(t, "")
		p.drop(p.file("set.json", fmt.Appendf(nil, set, isHomework, true)))
		p.fill("Student ID", student)
		p.press("Start")
		p.pasteInto(printed, forwardOutput(p, student, isTurned))
		return p
	}
	practice := answer(false, "s1", true)
	practice.see("feedback", turnedRound)
	practice.until(`document.querySelector("#case-trellis").getBoundingClientRect().bottom <= innerHeight`)
	practice.screenshot("program-practice")

	var handIns []string
	for student, isTurned := range map[string]bool{"s1": true, "s2": false} {
		s := answer(true, student, isTurned)
		s.drop(s.file("check_forward.py", []byte("def my_forward(): pass")))
		s.see("html body", "Your last output is kept")
		s.reload()
		s.see(".program", "8 of 8 cases have an answer")
		s.seeNo(".page", turnedRound)
		s.screenshot("program-homework")
		s.click(`.entry[data-item="1"]`)
		s.pasteInto(printed, "SyntaxError: invalid syntax")
		s.press("Hand in")
		s.see(".dialog", "Still blank or unreadable: question 2.")
		handIns = append(handIns, p.file(student+".json", s.saves("Save the hand-in", ".json")))
	}
	p.drop(p.file("set.json", fmt.Appendf(nil, set, true, false)))
	p.holds("Title of the problem set", "Code")
	p.drop(handIns...)
	p.see("#gradebook", "s1", "s2", "0.5")
	p.click(`.entry[data-item="0"]`)
	p.see(".page", "Students who fail each case", "1 student", turnedRound)
	p.screenshot("program-class")
	p.resize(390, 844)
	p.until(`document.documentElement.scrollWidth <= 390`)
	p.resize(1366, 768)
	p.press("Show the class")
	p.see("feedback", turnedRound)
	p.seeNo(".page", "working on it")
	p.screenshot("program-showing")
}
