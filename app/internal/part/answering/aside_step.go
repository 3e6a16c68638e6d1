package answering

import (
	"cmp"
	"fmt"
	"slices"
	"strconv"

	"hmmlab/app/internal/open/desk"
	"hmmlab/app/internal/view/profiles"
	"hmmlab/hmmcore/lesson"
	"hmmlab/internal/exercise"
	"hmmlab/internal/explain"
	"hmmlab/internal/sheet"
)

// stepOf returns an exercise's lesson as one to look at, and the view of it in which a cell is worked out.
func stepOf(l *lesson.Lesson, at exercise.Place) (*lesson.Lesson, string) {
	e, _ := exercise.New(l, "") // it was drawn from one that could be set
	shown := *l
	shown.Exercise, shown.Pruning, shown.Training = nil, nil, lesson.Training{}
	shown.Sequences = l.Sequences[:min(1, len(l.Sequences))]
	shown.Training.Add, _ = sheet.Number(string(l.Exercise.Add)) // none is 0
	view := viewOf(e, exercise.Spot{Table: e.Table(at.Table), Row: at.Row, Col: at.Col})
	view.Numbers, view.Convention = l.Exercise.Logs, e.Convention().Key()
	return &shown, desk.Address{View: view}.String()
}

func viewOf(e *exercise.Instance, s exercise.Spot) desk.View {
	working, _ := s.Explain()
	switch c := working.Cell; {
	case e.Kind() == exercise.OfQuery:
		return desk.View{Show: "ask", Query: *e.Lesson.Exercise.Query}
	case s.Table.Name == exercise.Path:
		step := explain.Step{Phase: explain.Backtrace, Cell: explain.Cell{Kind: explain.Viterbi, Column: s.Row}}
		return desk.View{Algorithm: "viterbi", Step: strconv.Itoa(e.Run.Index(step))}
	case s.Table.Name == exercise.Emitters:
		return desk.View{Algorithm: "viterbi"}
	case s.Table.Name == exercise.RowPaths:
		return desk.View{Show: profiles.Name, At: strconv.Itoa(2 + s.Row)} // after the step that sorts the columns
	case e.Asks(exercise.ProfileCounts):
		return desk.View{Show: profiles.Name, At: strconv.Itoa(1 + len(e.Lesson.Profile.Rows))}
	case e.Asks(exercise.ProfileTables):
		return desk.View{Show: profiles.Name, At: strconv.Itoa(3 + len(e.Lesson.Profile.Rows))}
	case e.Asks(exercise.Counting) && !e.Lesson.HasOutput():
		return desk.View{Show: "estimate"}
	case e.Asks(exercise.Counting):
		return desk.View{Show: "count", At: strconv.Itoa(updateStep(e.Update, c))}
	case e.Asks(exercise.Xi) && !e.Run.SumsOutPrior():
		return desk.View{Show: "update", At: strconv.Itoa(xiStep(e.Run, c))}
	case e.Asks(exercise.Update):
		return desk.View{Show: "update", At: strconv.Itoa(updateStep(e.Update, c))}
	case s.Table.Name == exercise.CycleValues:
		return desk.View{Show: "costs", Step: strconv.Itoa(s.Row + 1), With: "reward:" + strconv.Itoa(s.Col)}
	case s.Table.Name == exercise.PresentValue:
		settings := fmt.Sprint("start:", s.Row, ",reward:", s.Col)
		return desk.View{Show: "costs", Step: strconv.Itoa(cmp.Or(e.Lesson.Exercise.Steps, 2)), With: settings}
	case c.Kind == explain.Reach:
		return desk.View{Show: "steps", Step: strconv.Itoa(c.Column)}
	case c.Kind == explain.Return:
		return desk.View{Show: "hitting"}
	case c.Kind == explain.Stay, c.Kind == explain.Reversed, c.Kind == explain.Limit:
		return desk.View{Show: string(s.Table.Name)}
	case !e.Lesson.HasOutput():
		return desk.View{Show: "long-run"}
	case c.Kind == explain.Joint:
		return desk.View{Show: "paths"}
	case c.Kind.IsFilter():
		return desk.View{Algorithm: desk.Algorithms[explain.Filtered], At: strconv.Itoa(e.Run.Index(explain.Step{Cell: c}))}
	case desk.Algorithms[c.Kind] != "" && working.Terms != nil && e.Run != nil:
		return desk.View{Algorithm: desk.Algorithms[c.Kind], Step: strconv.Itoa(e.Run.Index(explain.Step{Cell: c}))}
	}
	return desk.View{Algorithm: "posterior"}
}

// updateStep counts as the views of an update do: γ and ξ if the states are hidden, the counts, and the new numbers.
func updateStep(u *explain.Update, c explain.Cell) int {
	n, columns := u.Runs[0].Rows, u.Runs[0].Columns
	switch c.Kind {
	case explain.Posterior:
		return c.Column*n + c.Row + 1
	case explain.Xi:
		return xiStep(u.Runs[0], c)
	}
	before, params, place := 0, 0, 0
	if u.Paths == nil {
		before = columns*n + (columns-1)*n*n
	}
	for _, d := range slices.DeleteFunc(u.Old.Distributions(), u.Old.Unused()) {
		for p := range u.Old.Params(d) {
			params++
			if p == c.Param {
				place = params
			}
		}
	}
	if c.Kind == explain.Count {
		return before + place
	}
	return before + params + place
}

func xiStep(r *explain.Run, c explain.Cell) int {
	return r.Columns*r.Rows + (c.Column*r.Rows+c.Row)*r.Rows + c.To + 1
}
