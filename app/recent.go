package app

import (
	"cmp"

	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"hmmlab/app/internal/open/desk"
	"hmmlab/app/internal/ui/browser"
	"hmmlab/app/internal/ui/widget"
	"hmmlab/internal/sheet"
	"hmmlab/internal/unit"
)

func (s *shell) showRecent() {
	d := s.desk
	saves, doomed := d.Recent(), ""
	versions := desk.Versions(saves)
	detail := func(save desk.Autosave) string {
		text := save.SavedAt.Local().Format("2 January 2006, 15:04")
		if d.IsOpen(save.ID) {
			text += " · open here"
		}
		if versions[save.ID] != "" {
			text += " · " + versions[save.ID]
		}
		return text
	}
	forget := func(id string) {
		d.Forget(id)
		saves = d.Recent()
		versions = desk.Versions(saves)
	}
	var set *unit.Unit // the doomed save, if it may have a class
	doom := func(save desk.Autosave) {
		doomed, set = save.ID, nil
		if document, _, err := unit.Read(save.Lesson); err == nil && !save.Given {
			set = document.Unit
		}
	}
	entry := func(_ int, save desk.Autosave) app.UI {
		title := sheet.Shorten(cmp.Or(save.Title, "Untitled"), 60)
		open := widget.Button(title, func() { widget.CloseDialog(); d.Reopen(save.ID) }).As("item").
			With(detail(save))
		if save.Format == "" {
			title = "damaged lesson"
			open = widget.Button("A damaged lesson", func() { browser.Download("damaged-lesson.txt", []byte(d.Stored(save.ID))) }).As("item").
				With("Download what is left of it")
		}
		if versions[save.ID] != "" {
			title += ", " + versions[save.ID]
		}
		remove := widget.Button("Delete", func() { doom(save) }).As("link").Named("Delete " + title).If(!d.IsOpen(save.ID))
		if doomed != save.ID {
			return widget.Box("row", open, remove)
		}
		keep := widget.Button("Keep", func() { doomed = "" }).Named("Keep " + title) // where the focus is
		return widget.Box("row wrap", open, keep, widget.Box("row wrap deletion",
			widget.Span("strong", "Delete "+sheet.Quote(title)+"?").Role("alert"),
			s.exercises.Classes().Deletion(set, func() { forget(save.ID) }),
		))
	}
	d.Show("Recent lessons", false, func() app.UI {
		return widget.Box("form",
			widget.Para("hint", "Every lesson that you edit or open from a file is saved here, in this browser only."),
			widget.Para("hint", storageCaveat),
			widget.Box("recent", widget.Each(saves, entry)...),
			widget.When(len(saves) == 0, func() app.UI { return widget.Para("", "There are none yet.") }),
		)
	})
}
