package answering

import (
	"fmt"
	"reflect"
	"slices"
	"strings"

	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"hmmlab/app/internal/ui/widget"
	"hmmlab/hmmcore/lesson"
	"hmmlab/internal/diagnosis"
	"hmmlab/internal/exercise"
	"hmmlab/internal/sheet"
	"hmmlab/internal/unit"
)

// An attempt is a student's progress with one set of numbers.
type attempt struct {
	of         *exercise.Instance
	cells      int            // that are asked
	marks      *unit.Marks    // of the last Check
	checked    lesson.Answers // what that was of
	checks     int            // those that had something new and readable to mark
	current    *exercise.Spot // the cell that hints are about
	rung       int
	others     int               // new questions that have been drawn from its diagnoses
	way        string            // of answering, where there are two: byDiagram, byTable, or "" for the one that is asked
	foremost   diagnosis.Mistake // the one that a class is being shown
	showingAll bool              // every remark, and not just the first few
	readSpots  []exercise.Spot   // the cells that the hint points at
}

// verdict returns a cell's mark from the last Check, unless it has been changed since.
func (p *Pane) verdict(s exercise.Spot) exercise.Verdict {
	if p.marks == nil || p.changed(s) {
		return exercise.Blank
	}
	return p.marks.At(s).Verdict
}

// changed reports whether a cell has been typed in since the last Check. A choice is all of its row,
// and a state's group is all of its table.
func (p *Pane) changed(s exercise.Spot) bool {
	if t := s.Table; t.Holds == exercise.Groups {
		return !reflect.DeepEqual(p.checked[t.Name], p.answers()[t.Name])
	}
	back := exercise.Spot{Table: s.Table, Row: s.Col, Col: s.Row}
	if s.Table.IsDrawn() && p.marks.At(s).Mistake == diagnosis.ReversedArrow && back.In(p.checked) != back.In(p.answers()) {
		return true
	}
	return s.In(p.checked) != s.In(p.answers()) || !slices.Equal(exercise.Picked(p.checked), exercise.Picked(p.answers()))
}

func (p *Pane) counts() map[exercise.Verdict]int { return p.countsOf(p.instance.Asked()) }

func (p *Pane) countsOf(spots []exercise.Spot) map[exercise.Verdict]int {
	counts := map[exercise.Verdict]int{}
	for _, s := range spots {
		counts[p.verdict(s)]++
	}
	return counts
}

func (p *Pane) check() {
	result := p.question.Mark(p.answers())
	spots := p.instance.Open()
	if slices.ContainsFunc(spots, func(s exercise.Spot) bool {
		return result.At(s).Verdict != exercise.Blank && p.verdict(s) == exercise.Blank
	}) {
		p.checks++
	}
	p.marks, p.checked, p.showingAll = &result, p.answers(), false
	if p.Checked != nil && p.instance.Asks(exercise.Diagram) { // its empty cells are no progress
		p.Checked(int(100*result.Score), int(100*result.OutOf))
	} else if p.Checked != nil {
		p.Checked(p.counts()[exercise.Correct], p.cells)
	}
	if i := slices.IndexFunc(spots, func(s exercise.Spot) bool { return p.verdict(s) == exercise.Wrong }); i >= 0 {
		p.turnTo(spots[i])
	} else {
		p.current, p.rung = nil, 0
	}
}

func (p *Pane) tally() string {
	switch {
	case p.checks == 0 && p.Unit.Round > 0:
		return fmt.Sprintf("New numbers, set %d", p.Unit.Round)
	case p.checks == 0:
		return ""
	case p.cells == 1:
		return fmt.Sprintf("Attempt %d", p.checks)
	}
	isUndrawn := func(s exercise.Spot) bool { return p.instance.StaysEmpty(s) && p.marks.At(s).Mistake == "" }
	parts := []string{fmt.Sprintf("Attempt %d", p.checks)}
	counts := p.countsOf(slices.DeleteFunc(p.instance.Open(), isUndrawn))
	for _, verdict := range []exercise.Verdict{exercise.Correct, exercise.Wrong, exercise.Carried} {
		if counts[verdict] > 0 {
			parts = append(parts, fmt.Sprintf("%d %s", counts[verdict], verdict))
		}
	}
	return strings.Join(parts, " · ")
}

// mostRemarks keeps the feedback to what a student can act on at once.
const mostRemarks = 3

func (p *Pane) feedback() []app.UI {
	if p.marks == nil {
		return nil
	}
	var remarks []app.UI
	groups := p.remarkable()
	for k, cells := range groups {
		if k == mostRemarks && !p.showingAll {
			more := "And " + sheet.FormatCount(len(slices.Concat(groups[k:]...))) + " more to look at"
			remarks = append(remarks, widget.Box("row", widget.Button(more, func() { p.showingAll = true }).As("link")))
			break
		}
		remarks = append(remarks, p.remark(cells))
	}
	losesOut := func(s exercise.Spot) bool {
		return p.verdict(s) != exercise.Carried || p.marks.At(s).Charged || p.marks.At(s).Guessed
	}
	if carried := slices.DeleteFunc(p.instance.Open(), losesOut); len(carried) > 0 {
		remarks = append(remarks, p.carriedRemark(carried))
	}
	if remarks != nil || !reflect.DeepEqual(p.checked, p.answers()) {
		return remarks
	}
	switch left := p.counts()[exercise.Blank]; {
	case left == 0:
		if p.cells == 1 {
			return []app.UI{Remark("good", "✓ Correct.", "")}
		}
		return []app.UI{Remark("good", "✓ All correct.", "")}
	case p.countsOf(p.instance.Open())[exercise.Correct] == 0:
		return []app.UI{Remark("note", "Nothing to check yet.", "Give an answer first.")}
	default:
		return []app.UI{Remark("good", "✓ Correct so far.", sheet.Count(left, "cell")+" to go.")}
	}
}

func (p *Pane) carriedRemark(spots []exercise.Spot) app.UI {
	lead, text := "↪ "+p.label(spots[0])+":", "This follows from your own earlier answers, so it is carried"
	if len(spots) > 1 {
		lead, text = "↪ "+sheet.Count(len(spots), "answer"), "follow from your own earlier ones, so they are carried"
	}
	if !slices.ContainsFunc(spots, exercise.Spot.IsAsked) {
		return Remark("warning", lead, text+".")
	}
	if worth := p.instance.Worth(exercise.Carried); worth < 1 {
		return Remark("warning", lead, text+", at "+sheet.FormatFloat(100*worth, 3)+"% of the mark.")
	}
	return Remark("warning", lead, text+" with full marks.")
}

// IsDone reports whether the last Check found every cell correct.
func (p *Pane) IsDone() bool { return p.marks != nil && p.counts()[exercise.Correct] == p.cells }
