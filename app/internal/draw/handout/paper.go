package handout

import (
	"cmp"
	"slices"
	"strings"

	"hmmlab/app/internal/draw/export"
	"hmmlab/app/internal/draw/notation"
	"hmmlab/hmmcore"
	"hmmlab/hmmcore/lesson"
	"hmmlab/internal/exercise"
	"hmmlab/internal/unit"
)

// A paper writes items that are read together, and so shows each model once.
type paper struct {
	unit     *unit.Unit
	sitting  *unit.Sitting
	book     notation.Book
	viewer   Viewer
	shown    map[string]string // for each model that has been, what to say in its place
	current  string            // the model of the item before
	stem     string            // the ID of the last that was written
	stemIsIn string            // in a quiz, the question to point to in place of a stem
	pictured *lesson.Lesson    // that of the last view

	isReturned bool // it is marked work, which nobody fills in
}

func newPaper(u *unit.Unit, book notation.Book, viewer Viewer) *paper {
	return &paper{unit: u, sitting: u.For(string(u.Student)), book: book, viewer: viewer, shown: map[string]string{}}
}

// fresh returns a paper on which nothing has been shown.
func (p paper) fresh() *paper {
	p.shown, p.current, p.stem, p.pictured = map[string]string{}, "", "", nil
	return &p
}

func (p *paper) hasOwnNumbers(i int) bool {
	name := modelOf(p.unit, i)
	return p.sitting.Model(name) != p.unit.Models[name]
}

// model returns the tables of an item's model the first time, and later a pointer back to them.
func (p *paper) model(i int) export.Document {
	item := p.unit.Items[i]
	l, before := p.sitting.Model(item.Model), p.current
	p.current, p.pictured = item.Model, nil
	if l == nil {
		return nil
	}
	tabled := l
	if item.Ask.IsInLetters() {
		tabled = new(*l)
		tabled.Letters = nil
	}
	switch pointer := p.shown[item.Model]; { // the tables may have been printed without their values
	case pointer != "" && before == item.Model:
		return LetterValues(tabled)
	case pointer != "":
		return append(export.Document{export.Paragraph(pointer)}, LetterValues(tabled)...)
	}
	name := cmp.Or(l.Title, item.Model)
	p.shown[item.Model] = "Use the model “" + name + "”, above."
	if item.Ask != nil {
		p.shown[item.Model] = "Use the model of " + p.unit.Name(i) + "."
	}
	about := exercise.Fill(l.Notes, l)
	isNamed := l.Title != "" || item.Ask == nil // or else later items know it by its question
	if isNamed && (name != p.unit.Title || len(p.unit.Models) > 1) {
		about = sentences("Model: "+name+".", about)
	}
	if m, err := l.Model(); err == nil && l.IsRoundedChain(m) {
		about = sentences(about, lesson.RoundedNote)
	}
	tables := modelOnPaper(tabled, p.book)
	if note := p.unit.DrawnNote(i); note != "" && !l.FollowsMap() {
		delete(p.shown, item.Model) // a later question may need it whole
		tables[slices.Index(l.Parts(), hmmcore.Transition)] = export.Paragraph(note)
	}
	return append(export.Document{export.Paragraph(about)}, tables...)
}

// isOneQuestion reports whether the unit's title is that of its only item, which then needs no name of its own.
func isOneQuestion(u *unit.Unit) bool {
	return len(u.Items) == 1 && u.Title != "" && u.Items[0].Title == u.Title
}

func questionName(item unit.Item) string {
	if item.Title == "" {
		return "Question " + item.ID
	}
	return "Question " + item.ID + ": " + item.Title
}

// statement returns all of a question but the place for its answers. namesShown is as for [exercise.Instance.Task].
func (p *paper) statement(i int, q *unit.Question, namesShown bool) export.Document {
	item, e := p.unit.Items[i], q.Key
	heading := questionName(item) + " (" + pointsText(q.Points) + ")"
	if item.HidesPoints() {
		heading = questionName(item)
	} else if isOneQuestion(p.unit) {
		heading = pointsText(q.Points)
	}
	d := export.Document{export.Heading(heading)}
	say := func(text string) {
		if text != "" {
			d = append(d, export.Paragraph(text))
		}
	}
	switch stem := p.unit.StemOf(i); {
	case stem < 0 || p.unit.Items[stem].ID == p.stem:
	case p.stemIsIn != "":
		say("This goes on from " + p.stemIsIn + ".")
	default: // in a quiz, a part stands alone
		d = append(d, p.reading(stem)[1:]...)
	}
	wording, task := strings.TrimSpace(p.sitting.Wording(i)), e.Task(namesShown)
	if wording != "" {
		d = append(d, export.Wording(wording))
		if !e.Asks(exercise.Diagram) { // whose task says how to answer, and not what to work out
			task = givens(e)
		}
	}
	switch {
	case item.From != "":
		p.current = ""
		say("Use your answer to " + p.unit.Name(p.unit.Find(item.From)) + " as the model.")
	case isStory(item):
		p.current = ""
		say(e.Notes())
	case e.HidesModel():
		p.current = ""
	default:
		d = append(d, p.model(i)...)
	}
	say(sentences(task, answerForm(e, "")))
	for _, seq := range e.Labelled() {
		say(strings.Join(seq, "  "))
	}
	return d
}

// givens is what the automatic instruction holds that a teacher's wording may leave out.
func givens(e *exercise.Instance) string {
	l := e.Lesson
	switch {
	case e.Kind() == exercise.OfChoice || e.Suite != nil:
		return e.Task(false)
	case !e.Kind().IsWorkedOut():
		return ""
	case e.HidesModel() || !l.HasOutput() || len(l.Sequences) == 0:
		return e.Givens()
	}
	var sequences []string
	for k, seq := range l.Sequences {
		if k == 0 || e.Asks(exercise.Trained) {
			sequences = append(sequences, lesson.Join(seq, l.Symbols))
		}
	}
	return sentences("Observations: "+strings.Join(sequences, "; ")+".", e.Givens())
}
