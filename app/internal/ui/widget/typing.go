package widget

import (
	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"hmmlab/app/internal/ui/browser"
)

// typing is whether the next frame answers a keystroke, and so should leave out what that cannot have changed.
var typing bool

func noteKeystroke() {
	typing = true
	browser.AfterRender(func() { typing = false })
}

// Steady draws something that sits out keystrokes until its key changes, and catches up at any other redraw.
// Its buttons may be from an earlier keystroke, so they must read the document only when pressed.
func Steady(key string, draw func() app.UI) app.UI { return &steady{Key: key, Draw: draw} }

type steady struct {
	app.Compo
	Key  string
	Draw func() app.UI

	drawn   string // the Key of the picture
	picture *Picture
}

func (s *steady) Render() app.UI {
	if s.picture == nil || !typing || s.Key != s.drawn {
		s.drawn, s.picture = s.Key, &Picture{s.Draw}
	}
	return s.picture.Show()
}
