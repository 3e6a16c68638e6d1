package widget

import (
	"slices"

	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"hmmlab/app/internal/ui/browser"
)

// Menu is a button that opens a panel. Buttons that are its direct children close it.
func Menu(id, label, name string, items ...app.UI) app.UI {
	for _, item := range items {
		if button, ok := item.(*Btn); ok {
			button.Class, button.Closes = "item", id
		}
	}
	return Box("menu",
		app.Button().Type("button").Class("button opens").Attr("popovertarget", id).Attr("aria-label", name).Text(label),
		&menuPanel{ID: id, Items: func() []app.UI { return items }},
	)
}

// A menuPanel that is closed sits out keystrokes, and catches up at any other redraw.
type menuPanel struct {
	app.Compo
	ID    string
	Items func() []app.UI

	picture *Picture
	open    bool
}

func (m *menuPanel) Render() app.UI {
	if m.picture == nil || !typing || m.open {
		m.picture = &Picture{m.draw}
	}
	return m.picture.Show()
}

func (m *menuPanel) draw() app.UI {
	return Box("menu-panel", m.Items()...).ID(m.ID).Attr("popover", "auto").On("beforetoggle", browser.Handle(m.toggled))
}

func (m *menuPanel) toggled(e browser.Event) bool {
	m.open = e.Opens()
	return true
}

// MenuKey moves through the open menu by arrows, Home and End, and reports whether the key was one of those.
func MenuKey(e browser.Event) bool {
	key := e.Key()
	if !slices.Contains([]string{"ArrowDown", "ArrowUp", "Home", "End"}, key) {
		return false
	}
	menu := browser.Find(".menu-panel:popover-open")
	if !menu.Exists() || e.Target().Within("select, textarea, input:not([type=checkbox])") {
		return false
	}
	items := slices.DeleteFunc(menu.FindAll("button, input, select, a"), func(item browser.Element) bool { return !item.IsShown() })
	if len(items) == 0 {
		return false
	}
	at, last := slices.IndexFunc(items, browser.Element.HasFocus), len(items)-1
	switch {
	case key == "Home", key == "ArrowDown" && at == last:
		at = 0
	case key == "End", key == "ArrowUp" && at <= 0:
		at = last
	case key == "ArrowDown":
		at++
	default:
		at--
	}
	items[at].Focus()
	return true
}
