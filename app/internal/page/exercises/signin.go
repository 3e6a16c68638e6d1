package exercises

import (
	"cmp"
	"slices"
	"strings"

	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"hmmlab/app/internal/open/desk"
	"hmmlab/app/internal/open/edit"
	"hmmlab/app/internal/ui/widget"
	"hmmlab/hmmcore/lesson"
	"hmmlab/hmmcore/sheet"
	"hmmlab/hmmcore/unit"
)

// signing is a student on their way to saying who they are.
type signing struct {
	typed   string
	earlier []desk.Autosave // work that this browser has on the same questions, until they have chosen
}

// mustSign reports whether the questions wait for an ID: because the numbers come
// from it, or so that two students on one browser each find only their own work.
func (p *Page) mustSign(u *unit.Unit) bool {
	return u.Student == "" && (u.Personal || u.ForStudents && u.Homework || len(p.signing.earlier) > 0)
}

func (p *Page) setStudent(id string) {
	p.desk.TypeUnit("student", edit.WithUnit(p.desk.Unit(), func(u *unit.Unit) { u.Student = lesson.Entry(sheet.Trim(id)) }))
}

func (p *Page) unsign() {
	p.signing.typed = string(p.desk.Unit().Student)
	p.setStudent("")
}

func (p *Page) signIn() {
	id := strings.Join(sheet.Fields(p.signing.typed), " ")
	if id == "" {
		return
	}
	for _, save := range p.signing.earlier {
		if strings.EqualFold(strings.Join(sheet.Fields(save.Student), " "), id) {
			p.desk.Resume(save.ID)
			return
		}
	}
	p.signing.earlier = nil
	p.setStudent(id)
}

func (p *Page) askWho(u *unit.Unit) app.UI {
	why := "Your answers are saved under your ID. Type it as your teacher has it."
	if u.Personal {
		why = "Everyone gets their own numbers, made from their ID. Type yours as your teacher has it."
	}
	field := &widget.Field{
		ID: "student", Name: "Student ID", Hint: "Student ID", Class: "scratch", Value: p.signing.typed,
		OnInput: func(text string) { p.signing.typed = text }, OnEnter: p.signIn,
	}
	return widget.Card("form sign-in", "Who are you?",
		app.H1().Text(cmp.Or(u.Title, "Problem set")),
		widget.Heading("Who are you?", "", ""),
		widget.Para("", why),
		widget.When(u.Answers != nil && u.Personal, func() app.UI {
			return widget.Message("warning", "Another ID gives other numbers, and the answers that you have typed would no longer fit them.")
		}),
		widget.Box("row", field, widget.Button("Start", p.signIn).Primary().If(sheet.Trim(p.signing.typed) != "")),
		widget.When(!u.Personal && !u.Homework, p.withoutID),
	)
}

// withoutID is for practice, where a student need not say who they are.
func (p *Page) withoutID() app.UI {
	i := slices.IndexFunc(p.signing.earlier, func(save desk.Autosave) bool { return save.Student == "" })
	return widget.Box("row wrap",
		widget.When(i >= 0, func() app.UI {
			save := p.signing.earlier[i]
			label := "Go on with the unnamed work of " + save.SavedAt.Local().Format("2 January, 15:04")
			return widget.Button(label, func() { p.desk.Resume(save.ID) }).As("link")
		}),
		widget.Button("Start afresh, with no ID", func() { p.signing.earlier = nil }).As("link"),
	)
}
