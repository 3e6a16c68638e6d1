package app

import (
	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"hmmlab/app/internal/open/desk"
	"hmmlab/app/internal/open/edit"
	"hmmlab/app/internal/part/saving"
	"hmmlab/app/internal/ui/browser"
	"hmmlab/app/internal/ui/widget"
)

func (s *shell) bar() app.UI {
	d := s.desk
	if d.Presenting {
		return app.Header().Class("present-bar").Body(
			widget.When(saving.IsHosted(), func() app.UI { return widget.Button("QR code", s.showRoomCode).As("button quiet") }),
			widget.Button("?", s.showKeys).As("button quiet").Named("Keys"),
			widget.Button("✕", func() { d.Present(false) }).As("button quiet").Named("Leave Present"),
		)
	}
	if d.ForStudents() {
		return app.Header().Class("bar student-bar").Body(
			widget.Span("brand", "HMM Lab"), widget.Span("bar-title", d.Unit().Title), widget.Gap(),
			s.saveState(), manual("Help", "hint help", "students"), widget.Box("row compact wrap", s.exercises.Actions()...),
		)
	}
	actions, areOwn := s.actions()
	examples := widget.Button("Examples", s.showExamples).Spare()
	goTo := func(t tab) *widget.Btn { return widget.Button(t.label, func() { d.Go(t.id) }).On(t.id == d.Page) }
	return app.Header().Class("bar"+widget.ClassIf(areOwn, "crowded")).Body(
		widget.Span("brand", "HMM Lab"),
		app.Nav().Aria("label", "Pages").Body(append(
			widget.Each(s.tabs, func(_ int, t tab) app.UI { return goTo(t).As("nav-link") }),
			widget.Menu("pages", s.page().label, "", widget.Each(s.tabs, func(_ int, t tab) app.UI { return goTo(t) })...), // on a phone
		)...),
		widget.Gap(),
		s.saveState(),
		widget.Box("row compact wrap tools",
			widget.Box("row compact history"+widget.ClassIf(d.Page == desk.Course || !d.CanUndo() && !d.CanRedo(), "blank"),
				widget.Button("↶", d.Undo).As("button quiet").Named("Undo").If(d.CanUndo()),
				widget.Button("↷", d.Redo).As("button quiet").Named("Redo").If(d.CanRedo()),
			),
			examples,
			widget.Menu("file", "File", "", append([]app.UI{
				widget.Spared("file", append([]app.UI{examples}, actions...)...),
				widget.Button("New", func() { d.Open(edit.Blank(d.Page != desk.Chains)) }),
				widget.Button("Open…", func() { browser.Choose("open-file") }),
				widget.Button("Save", s.saveFile).If(!d.Bare),
				widget.Button("Save as a web page", s.savePage),
				widget.Button("Recent lessons…", s.showRecent),
			}, append(s.page().FileMenu(), widget.Button("Keys", s.showKeys), manual("Manual", "item", chapters[d.Page]))...)...),
			widget.Box("row compact wrap", actions...),
		),
	)
}

// chapters are where the manual opens from each page.
var chapters = map[desk.Page]string{
	desk.Course: "course", desk.Workbench: "teaching", desk.Exercises: "exercises", desk.Chains: "chains", desk.Tagger: "tagger",
}

// manual links to a chapter of the manual, which opens beside the work.
func manual(label, class, chapter string) app.UI {
	return app.A().Class(class).Href(browser.Manual() + "#" + chapter).Target("_blank").Text(label)
}

// actions are the buttons that end the bar, which may be the page's own.
func (s *shell) actions() (buttons []app.UI, areOwn bool) {
	if p, ok := s.page().page.(barEnder); ok {
		if own := p.Actions(); own != nil {
			return own, true
		}
	}
	present := widget.Button("Present", func() { s.desk.Present(true) }).Primary().Spare()
	return []app.UI{widget.Button("Share", s.showShare), present}, false
}

const storageCaveat = "A browser may clear what it saves: Safari does after seven days without a visit. " +
	"Save a file of anything you need to keep."

func (s *shell) saveState() app.UI {
	switch s.desk.SaveState() {
	case desk.Saved:
		if (browser.Storage{}).IsFleeting() {
			const fleeting = "Safari may not keep work in an embedded page."
			return widget.Message("warning", fleeting, widget.Button("Save a file", s.saveFile))
		}
		return widget.Span("hint save-state", "Saved in this browser").Role("status").Title(storageCaveat)
	case desk.Refused:
		return widget.Message("error", "Not saved: this browser’s storage is full or blocked.", widget.Button("Save a file", s.saveFile))
	}
	return widget.Span("hint save-state", "").Role("status")
}
