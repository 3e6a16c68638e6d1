package exercises

import (
	"slices"

	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"hmmlab/app/internal/part/answering"
	"hmmlab/app/internal/ui/widget"
	"hmmlab/internal/unit"
)

var teacherModes = []mode{writingMode, settingsMode, classMode}

// teachersPage draws the list of items beside the editor, the settings or the class.
func (p *Page) teachersPage() app.UI {
	u := p.desk.Unit()
	var main []app.UI
	points, _ := pointsOf(u, p.teachersSitting(u), true)
	status := func(i int) string {
		if _, err := u.Items[i].Worth(); err == nil || points[i] > 0 {
			return answering.Points(points[i])
		}
		return ""
	}
	switch {
	case p.mode == settingsMode:
		main = []app.UI{p.editor.Settings()}
	case len(u.Items) == 0:
		main = []app.UI{p.editor.Welcome()}
	case p.mode == classMode:
		main, status = p.class.Cards(p.pane), p.class.Status
	default:
		main = p.editor.Cards(p.pane, p.otherNumbers(u))
	}
	tabs := widget.Tabs("Teacher’s tools", []string{"Write", "Settings", "Mark a class"}, slices.Index(teacherModes, p.mode), func(i int) {
		p.mode = teacherModes[i]
	})
	return app.Main().Class("page exercises teacher"+widget.ClassIf(p.mode == classMode, "marking")).Body(
		widget.Card("outline", "Problem set",
			p.editor.Title(), tabs, widget.When(p.mode == classMode, p.class.WholeEntry), p.itemList(status),
			widget.When(p.mode != classMode, func() app.UI { return p.editor.Adders(p.index) }),
			p.givenOut(u),
			widget.Para("hint summary", p.summary(u)),
		),
		widget.Box("main", main...),
	)
}

func (p *Page) otherNumbers(u *unit.Unit) app.UI {
	return widget.When(u.Personal, func() app.UI {
		return widget.Box("row",
			widget.When(p.trial.student > 0, func() app.UI { return widget.Button("Your own numbers", func() { p.trial = trial{} }).As("link") }),
			widget.Button("Another student’s numbers", func() { p.trial = trial{student: p.trial.student + 1} }),
		)
	})
}
