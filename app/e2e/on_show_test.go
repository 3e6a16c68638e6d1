//go:build !js

package e2e

import (
	"math/rand/v2"
	"strings"
	"testing"
)

// meddle does one thing, chosen by two random numbers, to the view on show: a step, a toggle, a menu, a cell or a part of a picture.
const meddle = `((a, b) => {
	const stage = document.querySelector(".stage"), one = (list, x) => list[Math.floor(x * list.length)];
	const all = selector => [...stage.querySelectorAll(selector)]
		.filter(e => e.checkVisibility() && !e.disabled && !e.closest(".toolbar, .editing, .drive, .toggles, .settings, .pager"));
	const click = e => e.dispatchEvent(new MouseEvent("click", {bubbles: true}));
	const kinds = [
		[all(".stepper button").filter(e => /^(Next|New walk)/.test(e.textContent)), click],
		[all(".stepper button").filter(e => /^Next/.test(e.textContent)), click],
		[all("button[aria-pressed], .path-view input"), e => e.click()],
		[all(".grid .pick"), click],
		[all(".stepper select"), e => {
			e.selectedIndex = Math.floor(b * e.length);
			e.dispatchEvent(new Event("change", {bubbles: true}));
		}],
		[all(".canvas:not(.movable) [data-pick]").filter(e => !e.dataset.pick.startsWith("column")), click],
	].filter(([list]) => list.length);
	if (kinds.length) {
		const [list, act] = one(kinds, a);
		act(one(list, b));
	}
	return true;
})(%s, %s)`

// onShow is the words of the model and the view, and the shapes of the pictures.
const onShow = `[...document.querySelectorAll(".page .side .number, .page .stage")].map(e => e.value ?? e.textContent).join(" ") +
	[...document.querySelectorAll(".stage svg :is(path, circle, rect, line)")].map(e => e.getAttribute("class")).join()`

// hideNotices gives a picture the same room under a lecture's banner as without it.
const hideNotices = `{
	const sheet = new CSSStyleSheet();
	sheet.replaceSync(".notice { display: none !important }");
	document.adoptedStyleSheets = [sheet];
}`

func (p *tab) keepsShowing(how, want string) {
	p.t.Helper()
	p.poll(func() string {
		got := eval[string](p, onShow)
		if got == want {
			return ""
		}
		at := 0
		for at < min(len(got), len(want)) && got[at] == want[at] {
			at++
		}
		around := func(text string) string { return text[max(0, at-40):min(len(text), at+80)] }
		return how + ", " + eval[string](p, `location.hash.slice(-100)`) + " shows …" + around(got) + "\nand not …" + around(want)
	})
}

func TestAViewComesBackAsItWas(t *testing.T) {
	t.Parallel()
	meddleAndReturn(t, []string{"ice-cream&numbers=ln", "ice-cream&update=3&algorithm=forward", "ice-cream&show=update&update=2"})
}

// meddleAndReturn changes each example's view at random, and looks for the same again by every way back to it.
func meddleAndReturn(t *testing.T, links []string) {
	var p *tab
	for k, link := range links {
		t.Run(strings.NewReplacer("&", "-", "=", "-").Replace(link), func(part *testing.T) {
			if p == nil || k%8 == 0 {
				p = newTab(t)
				p.beforeLoad(hideNotices)
				p.visit(site)
			}
			p, r := &tab{part, p.ctx}, rand.New(rand.NewPCG(uint64(k), 1))
			p.follow("example=" + link)
			for range 5 {
				eval[bool](p, js(meddle, r.Float64(), r.Float64()))
				p.settle()
			}
			p.until(`!document.querySelector(".busy, .pending")`)
			p.until(`!/Running|Filtering:/.test(document.querySelector(".main").textContent)`)
			p.settle()
			want, address := eval[string](p, onShow), eval[string](p, `location.hash.slice(1)`)
			p.press("Share")
			_, shared, _ := strings.Cut(p.value("Link"), "#")
			p.keys("Escape")

			p.press("File", "Add this view")
			p.press("Edit it, or choose the view, in the Workbench")
			p.keepsShowing("through a lecture", want)
			for how, fragment := range map[string]string{"by Share": shared, "by its address": address} {
				p.follow("page=exercises")
				p.follow(fragment)
				p.keepsShowing(how, want)
			}
			if k%4 == 0 {
				p.reload()
				p.keepsShowing("after a reload", want)
			}
		})
	}
}

func TestATrainedModelIsWhatIsSharedAndAsked(t *testing.T) {
	t.Parallel()
	p := open(t, "example=ice-cream-diary&show=segments")
	segments := func() string {
		p.press("File", "Export and print…")
		_, data := p.download(func() { p.click(`#dialog [aria-label*="Segments"][aria-label*="CSV"]`) })
		p.keys("Escape")
		return string(data)
	}
	typed := segments()
	p.press("Run", "Show result")
	p.reload()
	p.see(".side", "The model after")
	if segments() == typed {
		t.Error("the segments are those of the typed model")
	}
	p.press("Ask")
	p.see(".answer-value", "0.")
	answer := p.text(".answer-value")
	p.press("Set for students")
	p.see(".item-form", "key "+answer)

	p.follow("example=ice-cream&show=update&update=2&at=7&numbers=ln")
	p.press("File", "Add this view")
	p.see(".preview-card", "Update 3 · step 2 of")
	p.seeNo(".preview-card .side", "0.6 0.4")
}

func TestAReloadStaysInPresent(t *testing.T) {
	t.Parallel()
	p := open(t, "example=ice-cream")
	p.present()
	p.keys("PageDown")
	p.until(`/[#&]step=1&/.test(location.hash)`)
	p.reload()
	p.see(".presenting", "step 1 of")
	p.keys("Escape")
	p.until(`!location.hash.includes("present=")`)
	p.reload()
	p.count(".presenting", 0)
}
