//go:build !js

package e2e

import (
	"fmt"
	"os"
	"path/filepath"
	"strings"

	"github.com/chromedp/cdproto/browser"
	"github.com/chromedp/cdproto/input"
	"github.com/chromedp/chromedp"
	"github.com/chromedp/chromedp/kb"
)

// aim scrolls to the element that a script finds, and returns its centre once it is still and nothing covers it.
func (p *tab) aim(what, find string) (x, y float64) {
	p.t.Helper()
	var at []float64
	p.poll(func() string {
		at = eval[[]float64](p, `(async e => {
			if (!e) return [];
			e.scrollIntoView({block: "nearest", inline: "nearest", behavior: "instant"});
			const box = e.getBoundingClientRect(), x = box.x + box.width / 2, y = box.y + box.height / 2;
			await new Promise(done => requestAnimationFrame(() => requestAnimationFrame(done)));
			const now = e.getBoundingClientRect();
			return now.x == box.x && now.y == box.y && e.contains(document.elementFromPoint(x, y)) ? [x, y] : [0];
		})(`+find+`)`)
		return [...]string{"there is no " + what, what + " is covered or moving", ""}[len(at)]
	})
	return at[0], at[1]
}

func (p *tab) clickOn(what, find string) {
	p.t.Helper()
	p.must(chromedp.Do(p.ctx, chromedp.MouseClickXY(p.aim(what, find))))
	p.settle()
}

func (p *tab) click(where string) {
	p.t.Helper()
	p.clickOn(where, shown(where)+"[0]")
}

func (p *tab) hover(where string) {
	p.t.Helper()
	x, y := p.aim(where, shown(where)+"[0]")
	call(p, input.DispatchMouseEvent, input.DispatchMouseEventParams{Type: "mouseMoved", X: x, Y: y})
	p.settle()
}

// press clicks enabled buttons in turn, by name, text or first line. An open dialog hides the rest of the page.
func (p *tab) press(names ...string) {
	p.t.Helper()
	for _, name := range names {
		p.clickOn(fmt.Sprintf("enabled button %q", name), js(`[...(document.querySelector("dialog[open]") ?? document).querySelectorAll("button, summary")]
			.find(e => e.checkVisibility() && e.ariaDisabled != "true" &&
				[e.ariaLabel, e.textContent, e.querySelector(".label")?.textContent].includes(%s))`, name))
	}
}

// node is the selector for a trellis node, counting from 0.
func node(column, row int) string { return fmt.Sprintf(`[data-pick="%d,%d"]`, column, row) }

// pick clicks a trellis node.
func (p *tab) pick(column, row int) {
	p.t.Helper()
	p.click(node(column, row))
}

// tick toggles the checkbox with a caption.
func (p *tab) tick(caption string) {
	p.t.Helper()
	p.clickOn("checkbox "+caption, shown("label.check")+js(`.find(e => e.textContent == %s)?.control`, caption))
}

// choose sets a drop-down list to the option that starts with a text.
func (p *tab) choose(label, option string) {
	p.t.Helper()
	p.until(`((list, text) => {
		const option = [...list?.options ?? []].find(o => o.text.startsWith(text));
		return option && (option.selected = true) && list.dispatchEvent(new Event("change", {bubbles: true}));
	})(` + shown("select"+named(label)) + js(`[0], %s)`, option))
	p.settle()
}

// focus moves to the input with a label, and selects its text.
func (p *tab) focus(label string) {
	p.t.Helper()
	p.until(`(e => e && (e.focus(), e.select?.(), document.activeElement == e))(` + shown(named(label)) + `[0])`)
}

// fill types over the text of an input, key by key.
func (p *tab) fill(label, text string) {
	p.t.Helper()
	p.focus(label)
	if text == "" {
		p.keys("Backspace")
	}
	p.write(text)
}

// write types wherever the focus is, without waiting between keys.
func (p *tab) write(text string) {
	p.t.Helper()
	for _, r := range text {
		p.strike(r, 0)
	}
	p.settle()
}

// paste replaces the text of an input in one event.
func (p *tab) paste(label, text string) {
	p.t.Helper()
	p.focus(label)
	call(p, input.InsertText, input.InsertTextParams{Text: text})
	p.settle()
}

// pasteInto pastes text as from another program, so that the page sees a paste event.
func (p *tab) pasteInto(label, text string) {
	p.t.Helper()
	p.focus(label)
	p.pasteHere(text)
}

// pasteHere pastes wherever the focus is.
func (p *tab) pasteHere(text string) {
	p.t.Helper()
	eval[bool](p, js(`{
		const clipboardData = new DataTransfer();
		clipboardData.setData("text/plain", %s);
		document.activeElement.dispatchEvent(new ClipboardEvent("paste", {clipboardData, bubbles: true, cancelable: true}));
	}`, text))
	p.settle()
}

var keyRunes = map[string]string{
	"Enter": kb.Enter, "Tab": kb.Tab, "Escape": kb.Escape, "Backspace": kb.Backspace, "Delete": kb.Delete, "Space": " ", "F2": kb.F2,
	"Left": kb.ArrowLeft, "Right": kb.ArrowRight, "Up": kb.ArrowUp, "Down": kb.ArrowDown,
	"Home": kb.Home, "End": kb.End, "PageUp": kb.PageUp, "PageDown": kb.PageDown,
}

// keys presses keys in turn, such as "Right", "Shift+Tab", "Ctrl+z" or "?".
func (p *tab) keys(keys ...string) {
	p.t.Helper()
	for _, key := range keys {
		var held kb.Modifier
		if rest, ok := strings.CutPrefix(key, "Ctrl+"); ok {
			key, held = rest, kb.ModifierCtrl
		}
		if rest, ok := strings.CutPrefix(key, "Shift+"); ok {
			key, held = rest, held|kb.ModifierShift
		}
		if rest, ok := strings.CutPrefix(key, "Alt+"); ok {
			key, held = rest, held|kb.ModifierAlt
		}
		if r, ok := keyRunes[key]; ok {
			key = r
		}
		if len([]rune(key)) != 1 {
			p.t.Fatalf("there is no key %q", key)
		}
		p.strike([]rune(key)[0], held)
		p.settle()
	}
}

// strike sends the character with the keydown, as a keyboard does, so that the page can prevent it.
func (p *tab) strike(r rune, held kb.Modifier) {
	p.t.Helper()
	events := kb.Encode(r)
	down, up := *events[0], *events[len(events)-1]
	if len(events) == 3 && held&(kb.ModifierCtrl|kb.ModifierAlt) == 0 {
		down.Text = events[1].Text
	}
	for _, event := range []input.DispatchKeyEventParams{down, up} {
		event.Modifiers |= int64(held)
		event.NativeVirtualKeyCode = 0
		call(p, input.DispatchKeyEvent, event)
	}
}

// tabTo presses Tab until the control with a name has the focus.
func (p *tab) tabTo(name string) {
	p.t.Helper()
	for range 200 {
		if eval[string](p, focusName) == name {
			return
		}
		p.strike('\t', 0)
	}
	p.t.Fatalf("Tab never reaches %q", name)
}

// file writes a temporary file, and returns its path.
func (p *tab) file(name string, data []byte) string {
	p.t.Helper()
	path := filepath.Join(p.t.TempDir(), name)
	p.must(os.WriteFile(path, data, 0o644))
	return path
}

func (p *tab) absolute(paths []string) []string {
	p.t.Helper()
	var all []string
	for _, path := range paths {
		path, err := filepath.Abs(path)
		p.must(err)
		all = append(all, path)
	}
	return all
}

// upload gives files to File, Open. It returns before the page has read them, so wait for what they hold.
func (p *tab) upload(paths ...string) {
	p.t.Helper()
	p.must(chromedp.Do(p.ctx, chromedp.SetUploadFiles(chromedp.CSS("#open-file"), p.absolute(paths))))
	p.settle()
}

// drop drags files onto the page, and like upload does not wait.
func (p *tab) drop(paths ...string) {
	p.t.Helper()
	data := &input.DragData{Items: []*input.DragDataItem{}, Files: p.absolute(paths), DragOperationsMask: 1}
	for _, stage := range []input.DispatchDragEventType{"dragEnter", "dragOver", "drop"} {
		call(p, input.DispatchDragEvent, input.DispatchDragEventParams{Type: stage, X: 200, Y: 200, Data: data})
	}
	p.settle()
}

// download returns the file that an action saves.
func (p *tab) download(action func()) (name string, data []byte) {
	p.t.Helper()
	folder := p.t.TempDir()
	_, err := chromedp.CallBrowser(p.ctx, browser.SetDownloadBehavior, browser.SetDownloadBehaviorParams{
		Behavior: "allow", DownloadPath: folder, BrowserContextID: chromedp.FromContext(p.ctx).BrowserContextID,
	})
	p.must(err)
	action()
	p.poll(func() string {
		files, err := os.ReadDir(folder)
		p.must(err)
		if len(files) != 1 || strings.HasPrefix(files[0].Name(), ".") || strings.HasSuffix(files[0].Name(), ".crdownload") {
			return fmt.Sprintf("downloads are %v, want one finished file", files)
		}
		name = files[0].Name()
		return ""
	})
	data, err = os.ReadFile(filepath.Join(folder, name))
	p.must(err)
	return name, data
}
