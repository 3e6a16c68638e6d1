package widget

import (
	"strconv"

	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"hmmlab/app/internal/ui/browser"
)

// A Btn is a button. Make one with Button.
type Btn struct {
	app.Compo
	Label, Detail, Name, Class, ID string
	Pressed                        string // "true" or "false" for a toggle
	Disabled, Skip                 bool   // Skip takes it out of the Tab order
	IsSpare                        bool
	Closes                         string // the ID of the menu that it is in
	Do                             func()

	drawn app.UI // kept, since a new Do has go-app render every button at every redraw
	looks looks
}

type looks struct {
	label, detail, name, class, id, pressed, closes string
	disabled, skip, isSpare                         bool
}

// Button returns a button that calls do.
func Button(label string, do func()) *Btn { return &Btn{Label: label, Class: "button", Do: do} }

// Primary makes it the one to press next.
func (b *Btn) Primary() *Btn { b.Class += " primary"; return b }

// Accepts makes it the one that Enter presses when its dialog opens.
func (b *Btn) Accepts() *Btn { b.ID = "accept"; return b.Primary() }

// As replaces its CSS class.
func (b *Btn) As(class string) *Btn { b.Class = class; return b }

// Named gives a name, for screen readers and as a tip, to a button labelled with a sign.
func (b *Btn) Named(name string) *Btn { b.Name = name; return b }

// With adds a second, quieter line.
func (b *Btn) With(detail string) *Btn { b.Detail = detail; return b }

// If disables it unless a condition holds.
func (b *Btn) If(enabled bool) *Btn { b.Disabled = !enabled; return b }

// On makes it a toggle.
func (b *Btn) On(pressed bool) *Btn { b.Pressed = strconv.FormatBool(pressed); return b }

// Render draws the button, if it looks any different.
func (b *Btn) Render() app.UI {
	now := looks{b.Label, b.Detail, b.Name, b.Class, b.ID, b.Pressed, b.Closes, b.Disabled, b.Skip, b.IsSpare}
	if b.drawn == nil || now != b.looks {
		b.drawn, b.looks = b.draw(), now
	}
	return b.drawn
}

// OnDismount forgets the elements, which cannot be mounted twice.
func (b *Btn) OnDismount() { b.drawn = nil }

// draw disables the button with ARIA, so that it keeps the focus.
func (b *Btn) draw() app.UI {
	button := app.Button().Type("button").ID(b.ID).Class(b.Class+ClassIf(b.IsSpare, "spare")).Title(b.Name).
		OnClick(browser.Handle(b.click)).Attr("aria-label", b.Name).Attr("aria-pressed", b.Pressed)
	if b.Disabled {
		button.Attr("aria-disabled", "true")
	}
	if b.Skip {
		button.TabIndex(-1)
	}
	if b.Closes != "" {
		button.Attr("popovertarget", b.Closes).Attr("popovertargetaction", "hide")
	}
	if b.Detail != "" {
		return button.Body(Span("label", b.Label), Span("detail", b.Detail))
	}
	return button.Text(b.Label)
}

func (b *Btn) click(browser.Event) bool {
	if b.Closes != "" { // Do may take the button away before the browser has acted on it
		browser.ByID(b.Closes).SetOpen(false)
	}
	if !b.Disabled {
		b.Do()
	}
	return !b.Disabled
}

// Tabs is a row of buttons of which one is chosen.
func Tabs(name string, labels []string, chosen int, choose func(int)) app.HTMLDiv {
	return TabGroup(name, tabButtons(labels, chosen, choose)...)
}

func tabButtons(labels []string, chosen int, choose func(int)) []app.UI {
	return Each(labels, func(i int, label string) app.UI {
		return Button(label, func() { choose(i) }).As("tab").On(i == chosen)
	})
}

// TabGroup is Tabs for buttons that are made one by one.
func TabGroup(name string, tabs ...app.UI) app.HTMLDiv {
	return Box("tabs", tabs...).Role("group").Aria("label", name)
}
