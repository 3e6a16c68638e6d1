// Package workbench is the page where a model is typed in and watched being solved.
package workbench

import (
	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"hmmlab/app/internal/desk"
	"hmmlab/app/internal/edit"
	"hmmlab/app/internal/learn"
	"hmmlab/app/internal/tables"
	"hmmlab/app/internal/widget"
)

// A Page is the workbench.
type Page struct {
	desk     *desk.Desk
	tables   tables.Panel
	training learn.Panel

	arrival    int // the desk's count when the view was last read from the address
	presenting bool
	sequence   int
	solver
	stage
}

// New returns the page.
func New(d *desk.Desk) *Page {
	return &Page{desk: d, tables: tables.Panel{Desk: d}, training: learn.Panel{Desk: d}}
}

// Render draws the page.
func (p *Page) Render() app.UI {
	p.catchUp()
	view := p.scene()
	sheet := tables.Sheet{Lesson: p.shown, ReadOnly: p.training.Chosen != learn.Typed, Held: p.training.Held(), More: []app.UI{p.exerciseButton()}}
	var main []app.UI
	if p.training.Open {
		main = p.training.View(p.sequence, p.run)
		sheet.Lit = p.training.Lit
	} else {
		main = []app.UI{p.stageCard(view), widget.Box("results", p.pathCard(), p.likelihoodCard(), p.training.Card(!p.likelihoodReached()))}
		if view != nil && !p.stale {
			sheet.Lit = view.Lit()
		}
	}
	draft, _ := p.tables.Model(p.shown)
	return app.Main().Class("page workbench").Body(
		widget.Card("side", "Model",
			p.tables.Story(p.shown, true),
			p.training.Banner(),
			p.tables.Tables(sheet),
			tables.SmallDiagram(p.shown, draft, sheet.Lit),
			tables.About(p.shown),
		),
		widget.Box("main"+widget.ClassIf(p.stale && !p.training.Open, "stale"), append([]app.UI{p.observations()}, main...)...),
	)
}

// catchUp brings the page into line with the desk, before drawing or acting.
func (p *Page) catchUp() {
	l := p.desk.Lesson()
	arrived := p.arrival != p.desk.Arrivals()
	if arrived {
		p.arrival, p.solver = p.desk.Arrivals(), solver{}
		p.readView(p.desk.View())
	}
	if p.presenting != p.desk.Presenting {
		p.presenting = p.desk.Presenting
		p.presentationChanged()
	}
	p.sequence = max(0, min(p.sequence, len(l.Sequences)-1))
	before := p.run
	if !p.postpone(l) {
		typed, fault := p.tables.Model(l)
		if fault != nil {
			typed = nil
		}
		p.training.Follow(l, typed)
		p.training.Settle()
		p.solve(l)
	}
	p.keepPlace(before)
	p.desk.SetView(p.view())
}

// FileMenu returns the page's own entries for the File menu.
func (p *Page) FileMenu() []app.UI {
	return []app.UI{widget.Button("Export and print…", p.showExports).If(p.run != nil && !p.stale), p.exerciseButton()}
}

func (p *Page) exerciseButton() app.UI {
	return widget.Button("Make an exercise", func() {
		p.desk.Open(edit.AsExercise(p.desk.Lesson(), p.sequence, p.kind))
		p.desk.SetView(desk.View{Show: "setup"})
	}).If(p.run != nil && !p.stale)
}
