// Package widget holds the parts that every page is made of.
//
// Widgets that take a function are components, so that they always call the
// function of the latest render. See browser.Handle for why that matters.
package widget

import (
	"strings"

	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"hmmlab/internal/sheet"
)

// Box is a div with a class.
func Box(class string, children ...app.UI) app.HTMLDiv {
	return holding(app.Div().Class(class).Body(children...), content{class: class, children: children, isBlock: true})
}

// Card is a section of a page, named for screen readers.
func Card(class, name string, children ...app.UI) app.HTMLSection {
	card := app.Section().Class("card", class).Aria("label", name).Body(children...)
	return holding(card, content{children: children, isBlock: true})
}

// Span is a run of text with a class.
func Span(class, text string) app.HTMLSpan { return Phrase(class, Text(text)) }

// Phrase is a Span of several parts.
func Phrase(class string, parts ...app.UI) app.HTMLSpan {
	return holding(app.Span().Class(class).Body(parts...), content{class: class, children: parts})
}

// Text is bare text.
func Text(text string) app.UI { return holding(app.Text(text), content{words: text}) }

// Para is a paragraph with a class.
func Para(class, text string) app.HTMLP {
	words := Text(text)
	return holding(app.P().Class(class).Body(words), content{class: class, children: []app.UI{words}, isBlock: true})
}

// Heading is the heading of a card or a table, with an optional symbol and gloss.
func Heading(text, symbol, gloss string) app.UI {
	letter := app.Var().Class(ClassIf(symbol == "α", "alpha")).Text(symbol)
	heading := app.H2().Body(app.Text(text+" "), letter, Span("gloss", " "+gloss))
	return holding(heading, content{Part: Part{Title: strings.TrimSpace(text + " " + symbol), Gloss: gloss}})
}

// Gap pushes what follows it to the far end of a row.
func Gap() app.UI { return Holding(app.Span().Class("gap")) }

// Nothing holds a place. go-app matches children by position, so leaving one
// out would rebuild those after it, and lose the focus.
func Nothing() app.UI { return Text("") }

// When draws something only if a condition holds.
func When(condition bool, draw func() app.UI) app.UI {
	if condition {
		return draw()
	}
	return Nothing()
}

// Each draws one thing for each item.
func Each[T any](items []T, draw func(i int, item T) app.UI) []app.UI {
	drawn := make([]app.UI, len(items))
	for i, item := range items {
		drawn[i] = draw(i, item)
	}
	return drawn
}

// ClassIf returns the class if a condition holds, with a space before it.
func ClassIf(condition bool, class string) string {
	if condition {
		return " " + class
	}
	return ""
}

// Markup shows SVG or MathML from package figure or notation, which escape all text.
func Markup(class, markup string) app.UI {
	markup = `<div class="` + class + `">` + markup + `</div>`
	return holding(app.Raw(markup), content{Part: Part{Markup: markup}})
}

// Message is a line or more of feedback. kind is "error", "warning", "good" or "note".
func Message(kind, text string, actions ...app.UI) app.UI {
	if text == "" {
		return Nothing()
	}
	role := "status"
	if kind == "error" {
		role = "alert"
	}
	return Box("message "+kind, append([]app.UI{Para("", text).Role(role)}, actions...)...)
}

// Live holds a place for something that comes and goes. A screen reader speaks
// what is added to it, and often not a status that arrives with its text.
func Live(child app.UI) app.HTMLDiv { return Box("live", child).Aria("live", "polite") }

// Spoken is a status for screen readers alone, where the eye has a figure.
func Spoken(text string) app.UI { return Para("spoken", text).Role("status") }

// Error is the Message for an error, or nothing.
func Error(err error, actions ...app.UI) app.UI {
	if err == nil {
		return Nothing()
	}
	return Message("error", Sentence(err), actions...)
}

// Sentence gives an error a capital letter and a full stop.
func Sentence(err error) string {
	text := sheet.Capital(err.Error())
	if !strings.ContainsAny(text[len(text)-1:], ".?") {
		text += "."
	}
	return text
}

// Formula is the box that explains a number, and tells a screen reader when it changes.
func Formula(markup string) app.UI {
	return Box("formula", Markup("formula-body", markup)).DataSet("testid", "formula").Role("status").TabIndex(0)
}
