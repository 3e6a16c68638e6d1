package export

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"hmmlab/app/internal/notation"
	"hmmlab/hmmcore/exercise"
	"hmmlab/hmmcore/explain"
	"hmmlab/hmmcore/lesson"
	"hmmlab/hmmcore/sheet"
)

// Instructions tells a student what an exercise asks.
func Instructions(e *exercise.Exercise) string {
	l := e.Lesson
	var text string
	switch {
	case e.Asks(exercise.Story):
		text = "Name the states and symbols, in any order. Then fill in the tables."
	case !l.HasOutput():
		text = "Fill in the probabilities for this chain."
	case e.Asks(exercise.Counting):
		text = "Count in the labelled sequences, and give each probability as its share of the row."
	case e.Asks(exercise.Update):
		text = "Make one Baum-Welch update on " + lesson.Join(l.Sequences[0], l.Symbols) + ": first the expected counts, then the new tables." +
			" They add up γ = α·β / P(O) and ξ = α·a·b·β / P(O)."
	default:
		text = "The observations are " + lesson.Join(l.Sequences[0], l.Symbols) + ". Work out the " + sheet.List(asked(e)) + "."
	}
	if e.Asks(exercise.PathProbability) {
		text += " The path is " + strings.Join(l.Exercise.Path, " → ") + "."
	}
	if e.Asks(exercise.Pointers) {
		text += " A pointer is the name of the state before, or – where the cell is 0."
	}
	if logs := l.Exercise.Logs; logs != "" {
		return text + " Give each number as its " + logs + ", with -inf for 0, to within " + sheet.FormatFloat(e.Tolerance, 3) + " in ln."
	}
	return text + " Decimals, fractions and products such as 0.5*0.3 are all fine, to within " + sheet.FormatFloat(100*e.Tolerance, 3) + "%."
}

// asked names the tables that have something to fill in.
func asked(e *exercise.Exercise) (names []string) {
	for _, t := range e.Tables {
		title, _ := Caption(e, t, notation.DefaultStyle.Book)
		if t.Name != exercise.Viterbi {
			title = strings.ToLower(title)
		}
		if slices.ContainsFunc(slices.Collect(t.Spots()), exercise.Spot.IsAsked) {
			names = append(names, title)
		}
	}
	return names
}

// Caption returns the heading of a table of answers, and its letter in the book.
func Caption(e *exercise.Exercise, t *exercise.Table, book notation.Book) (title, letter string) {
	switch t.Name {
	case exercise.Forward:
		return "Forward table", book.Letter(explain.Forward)
	case exercise.Backward:
		return "Backward table", book.Letter(explain.Backward)
	case exercise.Viterbi:
		return "Viterbi table", book.Letter(explain.Viterbi)
	case exercise.Posterior:
		return "Posterior table", book.Letter(explain.Posterior)
	case exercise.Likelihood:
		return "Likelihood", "P(O)"
	case exercise.PathProbability:
		return "Probability of the path", "P(path, O)"
	case exercise.Pointers:
		return "Back-pointers", ""
	case exercise.Path:
		return "Best path", ""
	}
	if t.Holds == exercise.Names {
		return t.Title + "s", ""
	}
	if t.Part != nil && !e.Asks(exercise.Update) {
		return t.Title, book.PartLetter(*t.Part)
	}
	return t.Title, ""
}

// Headings returns the headings down and across a table as it is drawn, with time across.
func Headings(e *exercise.Exercise, t *exercise.Table, answers lesson.Answers) (down, across []string) {
	down, across = e.Headings(t, answers)
	if !t.ByTime {
		return down, across
	}
	w, times := notation.Writer{Lesson: e.Lesson, Run: e.Run}, make([]string, len(t.Rows))
	for c := range times {
		times[c] = "t = " + w.Time(c) + " · saw " + w.Saw(c)
	}
	return across, times
}

// answerTable lays out a table of answers, with text for each cell that has one.
func answerTable(e *exercise.Exercise, t *exercise.Table, book notation.Book, answers lesson.Answers, text func(exercise.Spot) string) Table {
	title, letter := Caption(e, t, book)
	down, across := Headings(e, t, answers)
	table := Table{Caption: strings.TrimSpace(title + " " + letter), Head: append([]string{""}, across...)}
	for j := 1; t.ByTime && len(across) > 3 && j < len(table.Head); j++ { // so that more fit across a page
		table.Head[j] = strings.Replace(strings.TrimPrefix(table.Head[j], "t = "), " · saw ", ": ", 1)
	}
	for i, heading := range down {
		row := []string{heading}
		for j := range across {
			s := exercise.Spot{Table: t, Row: i, Col: j}
			if t.ByTime {
				s.Row, s.Col = j, i
			}
			if row = append(row, "·"); s.Exists() {
				row[j+1] = text(s)
			}
		}
		table.Rows = append(table.Rows, row)
	}
	return table
}

// namesFilledIn returns answers in which a story's states and symbols are right.
func namesFilledIn(e *exercise.Exercise) (answers lesson.Answers) {
	for _, t := range e.Tables {
		for s := range t.Spots() {
			if t.Holds == exercise.Names {
				answers = s.With(answers, lesson.Entry(e.Key(s, 0)))
			}
		}
	}
	return answers
}

// problem returns what a student is told.
func problem(e *exercise.Exercise, book notation.Book) Document {
	d := Document{Paragraph(e.Notes()), Paragraph(Instructions(e))}
	for _, seq := range e.Lesson.Labelled {
		if e.Asks(exercise.Counting) {
			d = append(d, Paragraph(strings.Join(seq, "  ")))
		}
	}
	if e.HidesModel() {
		return d
	}
	return append(d, ModelTables(e.Lesson, book, nil)...)
}

func variantTitle(e *exercise.Exercise) string {
	title := cmp.Or(e.Lesson.Title, "Untitled")
	if round := e.Lesson.Exercise.Round; round > 0 {
		title += ", variant " + strconv.Itoa(round+1)
	}
	return title
}

// Worksheet returns an exercise for paper: blank, or as its key.
func Worksheet(e *exercise.Exercise, book notation.Book, key bool) Document {
	d := Document{Title(variantTitle(e)), Paragraph("Name and ID: " + cmp.Or(string(e.Lesson.Student), strings.Repeat("_", 40)))}
	var answers lesson.Answers
	if key {
		d, answers = Document{Title("Key: " + variantTitle(e))}, namesFilledIn(e)
	}
	d = append(append(d, problem(e, book)...), Heading("Answers"))
	for _, t := range e.Tables {
		d = append(d, answerTable(e, t, book, answers, func(s exercise.Spot) string {
			if key || s.IsGiven() {
				return e.Key(s, 4)
			}
			return ""
		}))
	}
	return d
}
