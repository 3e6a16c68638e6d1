package exercise

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strconv"

	"hmmlab/hmmcore/lesson"
	"hmmlab/hmmcore/sheet"
)

// A HandIn is one student's marked work, or the reason why it was not marked.
type HandIn struct {
	File    string `json:"file"`
	Student string `json:"student"`
	Error   string `json:"error,omitempty"`
	*Result
	Answers lesson.Answers `json:"-"`
}

// A Class marks hand-ins against the teacher's copy. Of a hand-in it takes the
// student's ID and answers, and never its tables.
type Class struct {
	Exercise *Exercise // with the teacher's own numbers
	HandIns  []HandIn

	files    map[string]string // by student
	inflated int               // bytes taken out of archives so far
}

// NewClass prepares to mark the exercise of a teacher's lesson.
func NewClass(teachers *lesson.Lesson) (*Class, error) {
	e, err := New(teachers.Unanswered(), "")
	if err != nil {
		return nil, err
	}
	return &Class{Exercise: e, files: map[string]string{}}, nil
}

// add marks one hand-in, given the outcome of reading it.
func (c *Class) add(file string, l *lesson.Lesson, err error) {
	if err != nil {
		c.Reject(file, fmt.Errorf("it is damaged: %w", err))
		return
	}
	h := HandIn{File: file, Student: sheet.Trim(string(l.Student)), Answers: l.Answers}
	if h.Result, err = c.mark(l); err != nil {
		h.Error = err.Error()
	} else {
		c.files[normalID(h.Student)] = file
	}
	c.HandIns = append(c.HandIns, h)
}

// Reject lists a file that could not be read at all.
func (c *Class) Reject(file string, err error) {
	c.HandIns = append(c.HandIns, HandIn{File: file, Error: err.Error()})
}

func (c *Class) mark(l *lesson.Lesson) (*Result, error) {
	e, id := c.Exercise, normalID(string(l.Student))
	if err := sameExercise(e.Lesson, l); err != nil {
		return nil, err
	}
	if id == "" {
		return nil, errors.New("it has no student ID")
	}
	if first, twice := c.files[id]; twice {
		return nil, fmt.Errorf("it is a duplicate: the ID %s was already marked from %s", sheet.Quote(string(l.Student)), first)
	}
	if e.Lesson.Exercise.Personal {
		e = e.vary(id)
	}
	return new(e.Mark(l.Answers)), nil
}

// sameExercise compares what is asked, and not the numbers.
func sameExercise(teachers, theirs *lesson.Lesson) error {
	a, b := teachers.Exercise, theirs.Exercise
	var cause string
	switch {
	case b == nil:
		return errors.New("it is a lesson, not a hand-in")
	case b.Round > 0:
		return errors.New("it is a practice round with new numbers, not the exercise as set")
	case a.ID != b.ID || a.ID == "" && teachers.Title != theirs.Title:
		cause = "it is called " + sheet.Quote(theirs.Title)
	case !slices.Equal(teachers.States, theirs.States) || !slices.Equal(teachers.Symbols, theirs.Symbols):
		cause = "its states or symbols differ"
	case !slices.EqualFunc(teachers.Sequences, theirs.Sequences, slices.Equal) ||
		!slices.EqualFunc(teachers.Labelled, theirs.Labelled, slices.Equal) || !slices.Equal(a.Path, b.Path) || a.Steps != b.Steps:
		cause = "its observations differ"
	case !slices.Equal(slices.Sorted(slices.Values(a.Tables)), slices.Sorted(slices.Values(b.Tables))):
		cause = "it asks for other tables"
	case a.Personal && !b.Personal:
		cause = "it has the same numbers for everyone, and this copy has each student’s own"
	case b.Personal && !a.Personal:
		cause = "it has the student’s own numbers, and this copy has the same for everyone"
	case a.Logs != b.Logs:
		cause = "it asks for another kind of number"
	default:
		return nil
	}
	return errors.New("it is for another exercise: " + cause)
}

// Marked returns the hand-ins that have a Result, in order of student.
func (c *Class) Marked() []HandIn {
	marked := slices.DeleteFunc(slices.Clone(c.HandIns), func(h HandIn) bool { return h.Result == nil })
	slices.SortFunc(marked, func(a, b HandIn) int { return cmp.Compare(a.Student, b.Student) })
	return marked
}

// Count returns how many students have a verdict in a cell.
func (c *Class) Count(s Spot, v Verdict) (students int) {
	for _, h := range c.HandIns {
		if h.Result != nil && h.At(s).Verdict == v {
			students++
		}
	}
	return students
}

// mistakes returns the mistakes named in a result, each once, in alphabetical order.
func (r Result) mistakes() []Mistake {
	var mistakes []Mistake
	for _, table := range r.Tables {
		for _, m := range slices.Concat(table...) {
			if m.Mistake != "" {
				mistakes = append(mistakes, m.Mistake)
			}
		}
	}
	slices.Sort(mistakes)
	return slices.Compact(mistakes)
}

// A Tally is how many students made a mistake.
type Tally struct {
	Mistake  Mistake
	Students int
}

// Commonest returns the class's mistakes, commonest first.
func (c *Class) Commonest() []Tally {
	students := map[Mistake]int{}
	for _, h := range c.HandIns {
		if h.Result != nil {
			for _, m := range h.mistakes() {
				students[m]++
			}
		}
	}
	var tallies []Tally
	for m, n := range students {
		tallies = append(tallies, Tally{m, n})
	}
	slices.SortFunc(tallies, func(a, b Tally) int { return cmp.Or(b.Students-a.Students, cmp.Compare(a.Mistake, b.Mistake)) })
	return tallies
}

// Gradebook returns a heading and a row for each marked student.
func (c *Class) Gradebook() [][]string {
	rows := [][]string{{"student", "score", "out of", "percent", "mistakes", "file"}}
	for _, h := range c.Marked() {
		mistakes := ""
		for _, m := range h.mistakes() {
			mistakes += " " + string(m)
		}
		rows = append(rows, []string{
			h.Student, strconv.FormatFloat(h.Score, 'f', -1, 64), strconv.Itoa(h.OutOf),
			strconv.FormatFloat(100*h.Score/float64(max(h.OutOf, 1)), 'f', 1, 64), sheet.Trim(mistakes), h.File,
		})
	}
	return rows
}
