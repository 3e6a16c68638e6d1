package widget

import (
	"slices"
	"unicode/utf8"

	"github.com/maxence-charriere/go-app/v10/pkg/app"
)

// A spare button is one that a phone has no room for, and offers in a menu instead. Both are always in the
// page and CSS shows one, so the first screen is right before the app starts, and after the phone is turned.

// Spare makes it a spare button. Give it to Spared too.
func (b *Btn) Spare() *Btn { b.IsSpare = true; return b }

// Spared is the part of a menu that stands for whichever of some buttons are spare.
func Spared(menu string, buttons ...app.UI) app.UI {
	var items []app.UI
	for _, ui := range buttons {
		if b, ok := ui.(*Btn); ok && b.IsSpare {
			items = append(items, &Btn{Label: b.Label, Class: "item", Closes: menu, Pressed: b.Pressed, Disabled: b.Disabled, Do: b.Do})
		}
	}
	return Box("spared", items...)
}

// SpareTabs leaves a phone the chosen tab, and as many of the first as fit with it in a row beside a menu.
func SpareTabs(tabs []app.UI) {
	room := 29 // in letters
	for _, pressed := range []string{"true", "false"} {
		for _, ui := range tabs {
			if b, ok := ui.(*Btn); ok && b.Pressed == pressed {
				room -= utf8.RuneCountInString(b.Label) + 2
				b.IsSpare = room < 0 && pressed == "false"
			}
		}
	}
}

// Toolbar is a row of views' tabs, with any spare buttons at its far end.
func Toolbar(labels []string, chosen int, choose func(int), spare ...app.UI) app.UI {
	tabs := tabButtons(labels, chosen, choose)
	SpareTabs(tabs)
	more := Menu("more-views", "More", "More views", Spared("more-views", slices.Concat(tabs, spare)...))
	return Box("row wrap toolbar", slices.Concat([]app.UI{TabGroup("View", tabs...), Gap()}, spare, []app.UI{Box("spared", more)})...)
}
