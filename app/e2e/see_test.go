//go:build !js

package e2e

import (
	"fmt"
	"regexp"
	"strings"
)

var testID = regexp.MustCompile(`^[a-z-]+$`)

// css reads a bare word as a data-testid, and anything else as a selector.
func css(where string) string {
	if testID.MatchString(where) {
		return `[data-testid="` + where + `"]`
	}
	return where
}

// named is the selector for an aria-label.
func named(label string) string { return fmt.Sprintf("[aria-label=%q]", label) }

// shown is a script for the visible elements that match.
func shown(where string) string {
	return js(`[...document.querySelectorAll(%s)].filter(e => e.checkVisibility())`, css(where))
}

// text returns what the visible matches say, with single spaces, and a space between a figure's labels.
func (p *tab) text(where string) string {
	p.t.Helper()
	texts := eval[[]string](p, shown(where)+`.map(e => e instanceof SVGSVGElement || e instanceof SVGGElement
		? [...e.querySelectorAll("text")].map(label => label.textContent).join(" ") : e.textContent)`)
	return strings.Join(strings.Fields(strings.Join(texts, " ")), " ")
}

// see waits until a place says each of some texts. With none, it waits for the place itself.
func (p *tab) see(where string, texts ...string) {
	p.t.Helper()
	p.until(shown(where) + ".length")
	p.poll(func() string {
		got := p.text(where)
		for _, want := range texts {
			if !strings.Contains(got, want) {
				return fmt.Sprintf("%s says %.600q, want %q in it", where, got, want)
			}
		}
		return ""
	})
}

// seeNo waits until a place, which must be there, does not say a text.
func (p *tab) seeNo(where, text string) {
	p.t.Helper()
	p.see(where)
	p.poll(func() string {
		if got := p.text(where); strings.Contains(got, text) {
			return fmt.Sprintf("%s says %.600q, want no %q", where, got, text)
		}
		return ""
	})
}

// count waits until there are n visible matches.
func (p *tab) count(where string, n int) {
	p.t.Helper()
	p.equal("the number of "+where, "String("+shown(where)+".length)", fmt.Sprint(n))
}

// value returns the text in the input with a label.
func (p *tab) value(label string) string {
	p.t.Helper()
	p.see(named(label))
	return eval[string](p, shown(named(label))+"[0].value")
}

// holds waits until the input with a label has a text.
func (p *tab) holds(label, want string) {
	p.t.Helper()
	p.equal(label, shown(named(label))+`[0]?.value ?? "(no such input)"`, want)
}

// focusIs waits until the focus is on the control with a name.
func (p *tab) focusIs(name string) {
	p.t.Helper()
	p.equal("the focus", focusName, name)
}

const focusName = `(document.activeElement.ariaLabel || document.activeElement.textContent.slice(0, 80))`

// equal waits until a script gives a string.
func (p *tab) equal(what, script, want string) {
	p.t.Helper()
	p.poll(func() string {
		if got := eval[string](p, script); got != want {
			return fmt.Sprintf("%s is %q, want %q", what, got, want)
		}
		return ""
	})
}

// inView waits until the first match of each place is wholly in the window, with nothing over its middle or its foot.
func (p *tab) inView(places ...string) {
	p.t.Helper()
	for _, where := range places {
		p.until(shown(where) + `.slice(0, 1).some(e => {
			const {left, right, top, bottom} = e.getBoundingClientRect(), middle = (left + right) / 2;
			return left >= 0 && right <= innerWidth && top >= 0 && bottom <= innerHeight &&
				[(top + bottom) / 2, bottom - 3].every(y => e.contains(document.elementFromPoint(middle, y)));
		})`)
	}
}

// oneRow waits until the visible matches stand side by side.
func (p *tab) oneRow(where string) {
	p.t.Helper()
	p.until(`(boxes => boxes.length > 1 && Math.max(...boxes.map(b => b.top)) < Math.min(...boxes.map(b => b.bottom)))(` +
		shown(where) + `.map(e => e.getBoundingClientRect()).filter(b => b.height))`)
}
