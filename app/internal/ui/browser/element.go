package browser

import (
	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"hmmlab/app/internal/ui/patch"
)

// An Element is a node of the page. The methods of a missing one do nothing.
type Element struct{ value app.Value }

// Of returns the element that a mounted component drew.
func Of(ui app.UI) Element { return Element{ui.JSValue()} }

// ByID finds an element.
func ByID(id string) Element { return Element{document().Call("getElementById", id)} }

// Exists reports whether the element was found.
func (e Element) Exists() bool { return e.value != nil && e.value.Truthy() }

// Find returns the first descendant that matches a CSS selector.
func (e Element) Find(selector string) Element {
	if !e.Exists() {
		return e
	}
	return Element{e.value.Call("querySelector", selector)}
}

// FindAll returns every element inside that matches a selector.
func (e Element) FindAll(selector string) []Element {
	list := e.value.Call("querySelectorAll", selector)
	all := make([]Element, list.Length())
	for i := range all {
		all[i] = Element{list.Index(i)}
	}
	return all
}

// ID returns the element's ID.
func (e Element) ID() string { return e.value.Get("id").String() }

// Within reports whether the element or an ancestor matches a CSS selector.
func (e Element) Within(selector string) bool { return e.closest(selector).Exists() }

func (e Element) closest(selector string) Element {
	if !e.Exists() || !e.value.Get("closest").Truthy() {
		return Element{}
	}
	return Element{e.value.Call("closest", selector)}
}

// Data returns the attribute data-NAME of the element or its nearest ancestor with one.
func (e Element) Data(name string) string {
	if holder := e.closest("[data-" + name + "]"); holder.Exists() {
		return holder.value.Call("getAttribute", "data-"+name).String()
	}
	return ""
}

// Text returns what an input holds.
func (e Element) Text() string { return e.value.Get("value").String() }

// SetText changes what an input holds.
func (e Element) SetText(text string) { e.value.Set("value", text) }

// SetChecked ticks or clears a checkbox.
func (e Element) SetChecked(on bool) { e.value.Set("checked", on) }

// SetOpen opens or closes a menu.
func (e Element) SetOpen(on bool) { e.value.Call("togglePopover", on) }

// Caret reports whether the selection in an input touches its start and its end.
// Both are true of other elements.
func (e Element) Caret() (atStart, atEnd bool) {
	if e.value.Get("selectionStart").Type() != app.TypeNumber {
		return true, true
	}
	start, end := e.value.Get("selectionStart").Int(), e.value.Get("selectionEnd").Int()
	length := window().Call("Object", e.value.Get("value")).Get("length").Int()
	if start != end {
		whole := start == 0 && end == length
		return whole, whole
	}
	return start == 0, end == length
}

// CaretToEnd puts the caret after the text of an input.
func (e Element) CaretToEnd() { e.SetCaret(1 << 30) }

// SetCaret puts the caret of an input after so many UTF-16 units.
func (e Element) SetCaret(at int) {
	if e.Exists() && e.value.Get("setSelectionRange").Truthy() {
		e.value.Call("setSelectionRange", at, at)
	}
}

// Selection returns where an input's selection starts and ends.
func (e Element) Selection() (from, to int) {
	return e.value.Get("selectionStart").Int(), e.value.Get("selectionEnd").Int()
}

// FocusAtEnd is Focus for going on with the text. It comes afresh, so that a phone shows its keyboard.
func (e Element) FocusAtEnd() {
	e.value.Call("blur")
	e.Focus()
	e.CaretToEnd()
}

// Reveal scrolls no further than it must to show the element.
func (e Element) Reveal() {
	if e.Exists() {
		nearest := object()
		nearest.Set("block", "nearest")
		nearest.Set("inline", "nearest")
		e.value.Call("scrollIntoView", nearest)
	}
}

// Centre scrolls the element sideways until a part of it is in the middle. The page stays where it is.
func (e Element) Centre(selector string) {
	if part := e.Find(selector); part.Exists() {
		middle := func(e Element) float64 {
			box := e.value.Call("getBoundingClientRect")
			return box.Get("x").Float() + box.Get("width").Float()/2
		}
		e.value.Call("scrollBy", middle(part)-middle(e), 0)
	}
}

// SetMarkup replaces the element's content. The markup must have been escaped.
func (e Element) SetMarkup(markup string) { e.value.Set("innerHTML", markup) }

// Redraw changes the element's content from one figure to the next, and keeps the nodes that they share.
func (e Element) Redraw(old, next string) {
	splices, ok := patch.Between(old, next)
	if !ok {
		e.SetMarkup(next)
		return
	}
	root := e.value.Get("firstElementChild")
	for _, s := range splices {
		parent := root
		for _, i := range s.Path {
			parent = parent.Get("children").Index(i)
		}
		children := parent.Get("children")
		for i := s.To - 1; i >= s.From; i-- {
			children.Index(i).Call("remove")
		}
		switch {
		case s.Markup == "":
		case s.From == 0:
			parent.Call("insertAdjacentHTML", "afterbegin", s.Markup)
		default:
			children.Index(s.From-1).Call("insertAdjacentHTML", "afterend", s.Markup)
		}
	}
}

// SetStyle sets one CSS property, which the page's security policy allows only this way.
func (e Element) SetStyle(property, value string) {
	e.value.Get("style").Call("setProperty", property, value)
}

// Size returns the inner width and height, without scroll bars.
func (e Element) Size() (width, height float64) {
	return e.value.Get("clientWidth").Float(), e.value.Get("clientHeight").Float()
}

// Scroll returns how far the element is scrolled.
func (e Element) Scroll() (x, y float64) {
	return e.value.Get("scrollLeft").Float(), e.value.Get("scrollTop").Float()
}

// ScrollTo scrolls the element.
func (e Element) ScrollTo(x, y float64) {
	if e.Exists() {
		e.value.Call("scrollTo", x, y)
	}
}

// OnResize calls f now and whenever the element changes size. It does not redraw the page.
func (e Element) OnResize(f func()) (stop func()) {
	notify := callback(func(app.Value) {
		if isPaused() {
			loop.Dispatch(f)
		} else {
			f()
		}
	})
	observer := window().Get("ResizeObserver").New(notify)
	observer.Call("observe", e.value)
	return func() { observer.Call("disconnect"); notify.Release() }
}

// ShowModal opens a dialog element.
func (e Element) ShowModal() { e.value.Call("showModal") }

// CloseModal closes a dialog element, which gives the focus back to its opener.
func (e Element) CloseModal() {
	if e.Exists() {
		e.value.Call("close")
	}
}

// IsOpen reports whether a dialog or menu is open, and so has the keyboard.
func IsOpen() bool { return Find("dialog[open], :popover-open").Exists() }

// Find returns the first element of the page that matches a CSS selector.
func Find(selector string) Element { return Element{document()}.Find(selector) }

// ScrollToTop scrolls the window.
func ScrollToTop() { window().Call("scrollTo", 0, 0) }
