package marking

import (
	"slices"
	"strings"

	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"hmmlab/app/internal/part/answering"
	"hmmlab/app/internal/ui/widget"
	"hmmlab/hmmcore/lesson"
	"hmmlab/internal/arithmetic"
	"hmmlab/internal/diagnosis"
	"hmmlab/internal/exercise"
	"hmmlab/internal/sheet"
	"hmmlab/internal/unit"
)

// A showing is one mistake on the projector: somebody's numbers as far as that step, and no name.
type showing struct {
	tally  unit.Tally
	pane   *answering.Pane
	inputs answering.Inputs
}

// plainest finds the script that makes a mistake after the fewest other wrong cells, and which of spots it is in.
func plainest(marked []unit.HandIn, id string, spots []exercise.Spot, m diagnosis.Mistake) (best unit.HandIn, step int) {
	fewest := len(spots)
	for _, h := range marked {
		marks, wrong := h.Items[id], 0
		for k := 0; k < len(spots) && wrong < fewest; k++ {
			switch mark := marks.At(spots[k]); {
			case mark.Mistake == m:
				best, step, fewest = h, k, wrong
			case mark.Verdict != exercise.Correct:
				wrong++
			}
		}
	}
	return best, step
}

// withoutLabels drops whatever stands before an equals sign and is no working, since marking passes over it.
func withoutLabels(e *exercise.Instance, s exercise.Spot, entry lesson.Entry) lesson.Entry {
	sides := arithmetic.Sides(string(entry))
	var kept []string
	for k, side := range sides {
		if _, err := e.Reading(s, lesson.Entry(side)); err == nil || k == len(sides)-1 {
			kept = append(kept, side)
		}
	}
	if len(kept) == len(sides) {
		return entry
	}
	return lesson.Entry(strings.Join(kept, " = "))
}

// excerpt copies some of a student's cells, without any that could hold words of their own.
func excerpt(e *exercise.Instance, h unit.HandIn, id string, spots []exercise.Spot) lesson.Answers {
	answers := lesson.Answers{}
	for _, s := range spots {
		mark, entry := h.Items[id].At(s), withoutLabels(e, s, s.In(h.Answers[id]))
		isUnread := mark.Verdict == exercise.Blank
		if s.Table.IsDrawn() && exercise.IsArrow(entry) {
			if _, err := e.Reading(s, entry); isUnread || err != nil { // marking never reads an extra arrow's label
				entry = exercise.Unlabelled
			}
		} else if isUnread || mark.Verdict == exercise.Wrong && s.Table.Holds == exercise.Names {
			continue
		}
		if answers[s.Table.Name] == nil {
			for range s.Table.Rows {
				answers[s.Table.Name] = append(answers[s.Table.Name], make([]lesson.Entry, len(s.Table.Cols)))
			}
		}
		answers[s.Table.Name][s.Row][s.Col] = entry
	}
	return answers
}

// staged returns the answers that show a mistake, on the numbers of the student whose they are.
func staged(u *unit.Unit, index int, h unit.HandIn, spots []exercise.Spot, step int) answering.Inputs {
	item, sitting := u.Items[index], u.For(h.Student)
	answers := h.Answers
	q, _ := sitting.Question(index, answers) // it has been marked
	if q.Shown == nil {                      // their earlier part made no model, so it was marked on the right one
		answers, _ = sitting.FullMarks()
		q, _ = sitting.Question(index, answers)
	}
	shown := excerpt(q.Key, h, item.ID, spots[:step+1])
	takesLaterCells := q.Mark(shown).At(spots[step]).Mistake != h.Items[item.ID].At(spots[step]).Mistake
	if takesLaterCells || spots[step].Table.IsDrawn() { // half a drawing would seem to lack the rest
		shown = excerpt(q.Key, h, item.ID, spots)
	}
	practice := u.Unanswered()
	practice.Homework = false // so that the class can put it right, and check
	return answering.Inputs{Unit: practice, Sitting: sitting, Index: index, Answers: answers.With(item.ID, shown)}
}

func (r *Room) show(index int, tally unit.Tally) {
	for _, cohort := range r.class.Cohorts(index) {
		spots := cohort.Key.Asked()
		if h, step := plainest(cohort.HandIns, r.basis.Items[index].ID, spots, tally.Mistake); h.Result != nil {
			r.present(tally, staged(h.Unit, index, h, spots, step), spots[step])
			return
		}
	}
}

func (r *Room) present(tally unit.Tally, inputs answering.Inputs, at exercise.Spot) {
	s := &showing{tally: tally, pane: answering.New(r.Desk), inputs: inputs}
	s.inputs.Type = func(_ string, answers unit.Answers) { s.inputs.Answers = answers }
	s.inputs.Turn = func(int) {}
	s.pane.Follow(s.inputs)
	s.pane.ShowStep(at.Place())
	r.showing = s
	r.Desk.Present(true)
}

// IsShowing reports whether a mistake is on the projector. Leaving Present ends that.
func (r *Room) IsShowing() bool {
	if !r.Desk.Presenting || r.Desk.Unit() != r.basis {
		r.showing = nil
	}
	return r.showing != nil
}

// Showing draws the whole page while [Room.IsShowing].
func (r *Room) Showing() app.UI {
	s := r.showing
	s.pane.Follow(s.inputs)
	model := s.pane.Model()
	headline := widget.Para("headline", sheet.Count(s.tally.Students, "student")+" "+s.tally.Mistake.Phrase()+".")
	body := slices.Insert(s.pane.Body(), 0, app.UI(headline))
	return app.Main().Class("page exercises player showing"+widget.ClassIf(model == nil, "no-model")).Body(
		widget.Box("main", widget.Card("answer-card", "A common mistake", body...), s.pane.Picture()),
		widget.When(model != nil, func() app.UI { return widget.Card("side", "Question", model...) }),
	)
}
