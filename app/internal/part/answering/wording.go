package answering

import (
	"cmp"
	"slices"
	"strings"

	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"hmmlab/app/internal/draw/handout"
	"hmmlab/app/internal/draw/notation"
	"hmmlab/app/internal/draw/prose"
	"hmmlab/app/internal/open/edit"
	"hmmlab/app/internal/part/embedded"
	"hmmlab/app/internal/ui/widget"
	"hmmlab/hmmcore/lesson"
	"hmmlab/internal/exercise"
	"hmmlab/internal/ownnumbers"
	"hmmlab/internal/program"
	"hmmlab/internal/sheet"
	"hmmlab/internal/unit"
)

// Title returns the title of the item at i, or one made from what it holds. It solves nothing.
func Title(u *unit.Unit, i int) string {
	item := u.Items[i]
	switch {
	case item.Title != "":
		return item.Title
	case item.IsView() && edit.TitleOf(u.Models[item.Model]) == "":
		return embedded.Label(u.Models[item.Model], item.View)
	case item.IsView():
		return u.Models[item.Model].Title
	case item.Stem:
		return cmp.Or(opening(u, item), "Question "+item.ID)
	case item.Ask == nil:
		return cmp.Or(opening(u, item), "Text")
	}
	if task, err := program.FindTask(item.Ask.Program); err == nil {
		return "Program: " + task.Title
	}
	if item.Ask.WantsFormula() {
		return "A formula"
	}
	if l := u.Models[item.Model]; item.Ask.Query != nil && l != nil {
		return exercise.QueryTitle(*item.Ask.Query, l)
	}
	return cmp.Or(item.Ask.Kind().Title(), Asked(item.Ask, u.Models[item.Model]), "Question")
}

// opening returns how an item's wording begins. The value of a letter is left out, as each student has their own.
func opening(u *unit.Unit, item unit.Item) string {
	text := item.Text
	if l := u.Models[item.Model]; l != nil {
		for name := range l.Letters {
			l = l.WithLetter(name, "…")
		}
		text = ownnumbers.Quote(text, l)
	}
	firstLine, _, _ := strings.Cut(sheet.Trim(text), "\n")
	return sheet.Shorten(prose.Plain(sheet.Shorten(firstLine, 200)), 44)
}

// Listed names an item where its wording is not beside it: a question with no title goes by how that begins.
func Listed(u *unit.Unit, i int) string {
	item := u.Items[i]
	if item.Ask == nil || item.Title != "" {
		return Title(u, i)
	}
	query := notation.PlainQuery(*cmp.Or(item.Ask.Query, new(string)), cmp.Or(u.Models[item.Model], &lesson.Lesson{}))
	return cmp.Or(opening(u, item), sheet.Shorten(query, 44), Title(u, i))
}

// stem draws the wording that the question on show shares with other parts.
func (p *Pane) stem() app.UI {
	stem := p.Unit.StemOf(p.Index)
	return widget.When(stem >= 0 && sheet.Trim(p.Unit.Items[stem].Text) != "", func() app.UI {
		return widget.Box("stem",
			widget.Span("strong", p.Unit.Items[stem].ID), widget.Markup("prose", prose.HTML(p.Sitting.Wording(stem))))
	})
}

// SlideTitle is the Title, after the name of a view that goes by its model's: a wall has no tabs to say which it is.
func SlideTitle(u *unit.Unit, i int) string {
	item := u.Items[i]
	if l := u.Models[item.Model]; item.IsView() && item.Title == "" && edit.TitleOf(l) != "" {
		return embedded.Label(l, item.View) + ": " + l.Title
	}
	return Title(u, i)
}

// Asked names the tables that a question asks for on a model, which may be nil.
func Asked(ask *unit.Ask, l *lesson.Lesson) string {
	var labels []string
	for _, q := range exercise.Calculations(cmp.Or(l, &lesson.Lesson{})) {
		if slices.Contains(ask.Tables, q.Name) {
			labels = append(labels, q.Label)
		}
	}
	return strings.Join(labels, ", ")
}

// Points writes "3 points".
func Points(points float64) string {
	return sheet.Amount(points, 4, "point")
}

// Heading draws the item's title and wording. The teacher's wording takes the place of the automatic instruction.
func (p *Pane) Heading() app.UI {
	item, number, title := p.item(), "", Title
	if (item.Ask != nil || item.Stem) && len(p.Unit.Items) > 1 {
		number = item.ID
	}
	if p.desk.Presenting {
		title = SlideTitle
	}
	isBareText := item.Ask == nil && !item.IsView() && item.Title == ""
	return widget.Box("wording",
		p.stem(),
		widget.Box("row"+widget.ClassIf(isBareText, "spoken"),
			app.H1().Body(widget.Span("number", number), app.Text(title(p.Unit, p.Index))),
			widget.Gap(),
			widget.Para("hint tally", p.tally()).Role("status"),
			widget.Span("hint worth", p.worth()),
		),
		widget.When(p.question != nil && p.question.Key.HidesModel(), p.story),
		widget.When(item.Text != "", func() app.UI { return widget.Markup("prose", prose.HTML(p.Sitting.Wording(p.Index))) }),
		widget.When(p.question != nil, p.instructions),
	)
}

// worth gives a question's points, and nothing for any other item.
func (p *Pane) worth() string {
	points, err := p.Sitting.Points(p.Index)
	if err != nil || p.item().HidesPoints() {
		return ""
	}
	return Points(points)
}

// story is the model's own notes, for a question that does not show the model.
func (p *Pane) story() app.UI { return widget.Para("notes told", p.question.Key.Notes()) }

// instructions sets the task apart from how to type the answer, where it stands in for the teacher's wording.
func (p *Pane) instructions() app.UI {
	task := ""
	if p.item().Text == "" {
		task = p.question.Key.Task(false)
	}
	tips := sheet.Trim(strings.TrimPrefix(p.instruction(), task))
	return widget.Box("instructions", widget.Para("notes task", task), widget.Para("notes", tips))
}

func (p *Pane) instruction() string {
	e := p.question.Key
	switch precision := e.Precision(); {
	case e.WantsFormula() && p.item().Text != "":
		return e.FormulaTask()
	case e.WantsFormula():
		return handout.Instructions(e)
	case p.item().Text == "" && p.desk.Presenting && e.Lesson.Exercise.Logs == "": // a class types nothing
		return e.Task(false)
	case p.item().Text == "", e.Asks(exercise.Diagram):
		return handout.Instructions(e)
	case e.Kind() == exercise.OfChoice, e.Suite != nil:
		return e.Task(false)
	case precision == "" || precision == "exactly":
		return e.Rules()
	case e.Lesson.Exercise.Logs != "":
		return sheet.Trim(e.Rules() + " Give each number as its " + e.Lesson.Exercise.Logs + ", " + precision + ".")
	default:
		return sheet.Trim(e.Rules() + " Answer " + precision + ". You may type your working.")
	}
}
