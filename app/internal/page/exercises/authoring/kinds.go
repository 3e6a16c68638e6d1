package authoring

import (
	"cmp"

	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"hmmlab/app/internal/open/edit"
	"hmmlab/app/internal/part/answering"
	"hmmlab/app/internal/ui/widget"
	"hmmlab/app/internal/view/ask"
	"hmmlab/hmmcore/lesson"
	"hmmlab/internal/arithmetic"
	"hmmlab/internal/exercise"
	"hmmlab/internal/sheet"
	"hmmlab/internal/unit"
)

// A kind is how one [exercise.Kind] of question is offered and edited.
type kind struct {
	label, detail string
	start         func(*lesson.Lesson) unit.Ask
	form          func(*Editor, *answering.Pane) app.UI
}

func asking(e lesson.Exercise) unit.Ask { return unit.Ask{Exercise: e} }

var kinds = []kind{
	exercise.OfTables: {
		label: "A table", detail: "Forward, Viterbi, counts and the rest, or single cells",
		start: func(l *lesson.Lesson) unit.Ask { return asking(lesson.Exercise{Tables: firstTable(l)}) },
		form:  (*Editor).tableForm,
	},
	exercise.OfQuery: {
		label: "A probability", detail: "Or a mean. The key is worked out for you",
		start: func(l *lesson.Lesson) unit.Ask { return asking(lesson.Exercise{Query: new(ask.Suggestion(l, 0))}) },
		form:  (*Editor).queryForm,
	},
	exercise.OfChoice: {
		label: "A choice", detail: "One option, or all that apply",
		start: func(*lesson.Lesson) unit.Ask { return asking(lesson.Exercise{Choices: lesson.Names{"", ""}}) },
		form:  (*Editor).choiceForm,
	},
	exercise.OfNumber: {
		label: "A number", detail: "Or a formula, with a key that you type",
		start: func(*lesson.Lesson) unit.Ask { return asking(lesson.Exercise{Number: new(lesson.Number)}) },
		form:  (*Editor).numberForm,
	},
	exercise.OfWords: {
		label: "A few words", detail: "A written answer, which you mark",
		start: func(*lesson.Lesson) unit.Ask { return asking(lesson.Exercise{Written: true}) },
		form:  func(*Editor, *answering.Pane) app.UI { return widget.Nothing() },
	},
	exercise.OfProgram: {
		label: "A program", detail: "Their own forward, Viterbi or Baum-Welch, marked by what it prints",
		start: func(*lesson.Lesson) unit.Ask { return asking(lesson.Exercise{Program: "forward", Draw: 1}) },
		form:  (*Editor).programForm,
	},
}

func firstTable(l *lesson.Lesson) []lesson.TableName {
	if l.HasOutput() {
		return []lesson.TableName{exercise.Forward}
	}
	if !l.HasStart() {
		return []lesson.TableName{exercise.Stationary}
	}
	return []lesson.TableName{exercise.Distribution}
}

// askLines draws the tabs of kinds, and the form of the chosen one.
func (e *Editor) askLines(pane *answering.Pane) app.UI {
	var labels []string
	for _, k := range kinds {
		labels = append(labels, k.label)
	}
	ask := e.item().Ask
	return widget.Box("ask-lines",
		line("Ask for", widget.Tabs("Ask for", labels, int(ask.Kind()), e.setKind)),
		kinds[ask.Kind()].form(e, pane),
	)
}

func (e *Editor) setKind(i int) {
	u, item := e.Desk.Unit(), e.item()
	if i == int(item.Ask.Kind()) {
		return
	}
	if exercise.Kind(i).IsWorkedOut() && item.Model == "" {
		u, item.Model = edit.AddModel(u, e.nearestModel(u, e.index))
	}
	if exercise.Kind(i) == exercise.OfProgram { // a model would be one of its cases
		item.Model, item.From = "", ""
	}
	next := kinds[i].start(u.Models[item.Model])
	next.Sequence, next.Carried, next.ChargeOnce = item.Ask.Sequence, item.Ask.Carried, item.Ask.ChargeOnce
	item.Ask, e.suggested = &next, &next
	e.retype("", edit.SetItem(u, e.index, func(old *unit.Item) { *old = item }))
}

func (e *Editor) numberForm(pane *answering.Pane) app.UI {
	ask := e.item().Ask
	typed := cmp.Or(ask.Formula, *cmp.Or(ask.Number, new(lesson.Number)))
	key := e.askField("Key", string(typed), "such as 8, 1/3 or p/(1-p)", setTypedKey)
	q, _ := pane.Question()
	asRead := func() app.UI { return answering.SetKey(q.Key, "read as") }
	return line("Key", key, widget.When(!ask.WantsFormula(), e.tolerance), widget.When(q != nil, asRead))
}

// setTypedKey takes a key with letters for a formula. One that is half typed stays what it was.
func setTypedKey(ask *unit.Ask, text string) {
	key := lesson.Number(sheet.Trim(text))
	_, err := sheet.Number(text)
	isFormula := arithmetic.LettersIn(text) != nil || ask.Formula != "" && key != "" && err != nil
	ask.Number, ask.Formula, ask.InLetters = &key, "", nil
	if isFormula {
		ask.Number, ask.Formula = nil, key
	}
}
