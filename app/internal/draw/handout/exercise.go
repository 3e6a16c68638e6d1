package handout

import (
	"math"
	"slices"
	"strings"

	"hmmlab/app/internal/draw/export"
	"hmmlab/app/internal/draw/notation"
	"hmmlab/hmmcore"
	"hmmlab/hmmcore/lesson"
	"hmmlab/internal/exercise"
	"hmmlab/internal/sheet"
)

// Instructions tells a student what an exercise asks.
func Instructions(e *exercise.Instance) string {
	return sentences(e.Task(false), answerForm(e, "Decimals, fractions and products such as 0.5*0.3 are all fine"))
}

func sentences(all ...string) string { return strings.TrimSpace(strings.Join(all, " ")) }

// answerForm says how to write the numbers, if any are asked for. plain is what to say unless they are logarithms.
func answerForm(e *exercise.Instance, plain string) string {
	ask := e.Lesson.Exercise
	switch {
	case e.WantsFormula():
		return e.FormulaTask()
	case !asksNumbers(e):
		return ""
	case e.Asks(exercise.Diagram) && plain != "" && len(e.Lesson.Letters) > 0:
		return "A label may be a number, or a formula in " + sheet.List(e.Lesson.Letters.Names()) + "."
	case ask.Logs != "":
		return "Give each number as its " + ask.Logs + ", with -inf for 0, " + e.Precision() + "."
	case plain == "":
		return "Answer " + e.Precision() + "."
	case e.Kind() == exercise.OfNumber || ask.Decimals != nil || ask.Figures > 0:
		return plain + ". " + answerForm(e, "")
	}
	return plain + ", " + e.Precision() + "."
}

func asksNumbers(e *exercise.Instance) bool {
	isWorked := func(s exercise.Spot) bool { return s.Table.Holds == exercise.Numbers && !s.Table.IsStructure() }
	return slices.ContainsFunc(e.Asked(), isWorked)
}

const mostFigures = 12

// keyText writes a cell's answer to 4 figures, or as many more as it takes to earn its mark.
func keyText(e *exercise.Instance, s exercise.Spot) string {
	figures := 4
	exact, err := sheet.Number(e.Key(s, mostFigures))
	for ; s.Table.Holds == exercise.Numbers && err == nil && figures < mostFigures; figures++ {
		if x, _ := sheet.Number(e.Key(s, figures)); x == exact || math.Abs(x-exact) <= e.Margin(s) {
			break
		}
	}
	return e.Key(s, figures)
}

// Caption returns the heading of a table of answers, and its letter in the book.
func Caption(e *exercise.Instance, t *exercise.Table, book notation.Book) (title, letter string) {
	switch {
	case t.Kind != nil:
		w := notation.Writer{Style: notation.ExerciseStyle(e.Lesson, book), Run: e.Run}
		return t.Caption, w.Letter(*t.Kind)
	case t.Part != nil && e.HidesModel():
		return plural(t.Caption), book.TableLetter(e.Lesson, *t.Part)
	}
	return t.Caption, t.Symbol
}

// plural gives a table of the model the title that it has on the page, as in "Transitions".
// An action's table keeps its own, by which it is known when it is pasted back.
func plural(title string) string {
	if title == "Transition" || title == "Emission" {
		return title + "s"
	}
	return title
}

// Direction says which way to read a table of moves. It is "" for any other.
func Direction(t *exercise.Table) string {
	if t.Part != nil && *t.Part == hmmcore.Transition && !t.ByTime {
		return "from row to column"
	}
	return ""
}

// Headings returns the headings down and across a table as it is drawn, with time across.
func Headings(e *exercise.Instance, t *exercise.Table, answers lesson.Answers) (down, across []string) {
	down, across = e.Headings(t, answers)
	if !t.ByTime {
		return down, across
	}
	w, times := notation.Writer{Lesson: e.Lesson, Run: e.Run}, make([]string, len(t.Rows))
	for c := range times {
		times[c] = "t = " + w.Time(c)
		if did := w.Did(c); did != "" {
			times[c] += " · " + did
		}
		if _, seen := e.Run.Trellis.Observation(c); seen {
			times[c] += " · saw " + w.Saw(c)
		} else if e.Run.Trellis.IsGap(c) {
			times[c] += " · nothing seen"
		}
	}
	return across, times
}

// answerTable lays out a table of answers, with text for each cell that has one.
func answerTable(e *exercise.Instance, t *exercise.Table, book notation.Book, answers lesson.Answers, text func(exercise.Spot) string) export.Table {
	title, letter := Caption(e, t, book)
	down, across := Headings(e, t, answers)
	table := export.Table{Caption: strings.TrimSpace(title + " " + letter), Head: append([]string{""}, across...)}
	table.Caption = strings.TrimSuffix(table.Caption+", "+Direction(t), ", ")
	w := notation.Writer{Lesson: e.Lesson, Run: e.Run}
	for j := 1; t.ByTime && len(across) > 3 && j < len(table.Head); j++ { // so that more fit across a page
		table.Head[j] = strings.TrimSuffix(w.Time(j-1)+": "+w.Saw(j-1), ": ")
	}
	for i, heading := range down {
		row := []string{heading}
		for j := range across {
			s := exercise.Spot{Table: t, Row: i, Col: j}
			if t.ByTime {
				s.Row, s.Col = j, i
			}
			row = append(row, "·")
			if s.Exists() {
				row[j+1] = text(s)
			}
		}
		table.Rows = append(table.Rows, row)
	}
	return table
}

// namesFilledIn returns answers in which a story's states and symbols are right.
func namesFilledIn(e *exercise.Instance) (answers lesson.Answers) {
	for _, t := range e.Tables {
		for s := range t.Spots() {
			if t.Holds == exercise.Names {
				answers = s.With(answers, lesson.Entry(e.Key(s, 0)))
			}
		}
	}
	return answers
}
