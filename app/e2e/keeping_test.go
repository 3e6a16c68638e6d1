//go:build !js

package e2e

import (
	"encoding/json"
	"path/filepath"
	"strings"
	"testing"
)

func TestOpenAndSave(t *testing.T) {
	t.Parallel()
	p := open(t, "example=ice-cream")
	p.fill("Start Hot", "4/5")
	p.press("Edit title and notes")
	p.fill("Title", "Week 3")
	p.press("Done")
	name, data := p.download(func() { p.press("File", "Save") })
	var saved struct {
		Format, Title string
		Start         []any
	}
	p.must(json.Unmarshal(data, &saved))
	if filepath.Ext(name) != ".json" || saved.Format != "hmmlab/1" || saved.Title != "Week 3" || saved.Start[0] != "4/5" {
		t.Fatalf("saved %s: %s", name, data)
	}

	p.upload("testdata/solve/janet.json")
	p.seeSolved("janet")
	for _, bad := range [][2]string{
		{"testdata/refuse/newer-format.json", "hmmlab/99"},
		{"testdata/refuse/short-row.json", "Cold"},
		{p.file("notes.csv", []byte("not a lesson")), "notes.csv"},
	} {
		p.upload(bad[0])
		p.see(".notice", "could not be opened", bad[1])
		p.seeSolved("janet")
	}
	p.drop(p.file(name, data))
	p.holds("Start Hot", "4/5")
	p.seeSolved("ice-cream")
}

func TestLinksKeepWork(t *testing.T) {
	t.Parallel()
	p := newTab(t)
	lesson := link(p.read("solve/ice-cream"))
	p.visit(site + "#" + lesson)
	p.seeSolved("ice-cream")
	p.fill("Start Hot", "8/10")
	p.reload()
	p.holds("Start Hot", "8/10")

	p.press("Examples")
	p.screenshot("examples")
	p.click("#dialog .example")
	p.see("trellis", "happy", "0.8", "0.2") // the posterior of one day, which is its point
	p.follow("example=mood&algorithm=viterbi")
	p.seeSolved("mood")
	p.press("File", "Recent lessons…", "Ice cream")
	p.holds("Start Hot", "8/10")

	p.follow(lesson)
	p.holds("Start Hot", "0.8")
	p.press("Open my copy")
	p.holds("Start Hot", "8/10")

	for _, bad := range []string{lesson[:len(lesson)/2], "lesson=@@@", "example=nothing", link([]byte("[1]"))} {
		p.follow(bad)
		p.see(".notice", "could not be opened")
		p.holds("Start Hot", "8/10")
		p.press("Dismiss")
		p.count(".notice .message", 0)
	}
}

// The address changes a moment before the page hears of it. Here the moment is long enough for a step.
func TestALinkIsNotWrittenOverBeforeItIsFollowed(t *testing.T) {
	t.Parallel()
	p := open(t, "example=ice-cream&algorithm=forward&step=0")
	eval[bool](p, `history.pushState(null, "", "#example=mood&algorithm=viterbi"), true`)
	p.keys("Right")
	eval[bool](p, `dispatchEvent(new PopStateEvent("popstate"))`)
	p.seeSolved("mood")
	p.keys("Left")
	p.until(`location.hash.includes("example=mood") && location.hash.includes("step=")`)
}

func TestALinkIsFollowedAfterLongWork(t *testing.T) {
	t.Parallel()
	follows := func(p *tab, example string) {
		p.follow("example=" + example + "&algorithm=viterbi")
		p.releaseWork()
		p.seeSolved(example)
		p.keys("Left")
		p.until(js(`location.hash.includes(%s) && location.hash.includes("step=")`, example))
	}
	p := newTab(t)
	p.beforeLoad(gate + `holdWork("")`)
	p.part("which opens the first lesson", func(p *tab) {
		p.navigate(site + "#" + link(sizedFile(10, 50_000, 3)))
		p.count(".busy", 1)
		follows(p, "mood")
	})
	p.part("which has let more keys wait than it keeps", func(p *tab) {
		p.holdWork("")
		p.follow(link(sizedFile(11, 50_000, 3)))
		p.count(".busy", 1)
		eval[bool](p, `for (let k = 0; k < 600; k++)
			document.body.dispatchEvent(new KeyboardEvent("keydown", {key: "Shift", bubbles: true})); true`)
		follows(p, "ice-cream")
	})
}

func TestBadLinkOnFirstVisit(t *testing.T) {
	t.Parallel()
	p := open(t, "lesson=AAAA")
	p.see(".notice", "could not be opened")
	p.seeSolved("ice-cream")
}

func TestBlockedStorage(t *testing.T) {
	t.Parallel()
	p := newTab(t)
	p.beforeLoad(`Object.defineProperty(window, "localStorage", {get() { throw new DOMException("denied", "SecurityError") }})`)
	p.visit(site)
	p.fill("Start Hot", "8/10")
	p.see(".bar", "Not saved")
	p.follow("example=mood&algorithm=viterbi")
	p.seeSolved("mood")
	p.press("File", "Recent lessons…", "Ice cream")
	p.holds("Start Hot", "8/10")
}

func TestBrowserWithoutWebAssembly(t *testing.T) {
	t.Parallel()
	p := newTab(t)
	p.beforeLoad(`delete window.WebAssembly`)
	p.navigate(site)
	p.until(`document.body.innerText.includes("WebAssembly")`)
	p.count("html[data-ready]", 0)
}

func TestReloadInMidEdit(t *testing.T) {
	t.Parallel()
	p := open(t, "example=ice-cream")
	p.fill("Start Hot", "4/")
	p.reload()
	p.holds("Start Hot", "4/")
}

func TestTwoTabs(t *testing.T) {
	t.Parallel()
	p := open(t, "example=ice-cream")
	p.fill("Start Hot", "8/10")
	p.see(".bar", "Saved")
	p.reload()
	same, other := p.beside(), p.beside()
	same.visit(eval[string](p, `location.href`))
	same.fill("Start Cold", "1/5")
	same.reload()
	other.visit(site + "#example=mood&algorithm=viterbi")
	other.fill("Start Sunny", "0.5")
	p.fill("Start Cold", "20%")
	for tab, want := range map[*tab][2]string{p: {"Start Cold", "20%"}, same: {"Start Cold", "1/5"}, other: {"Start Sunny", "0.5"}} {
		tab.reload()
		tab.holds(want[0], want[1])
	}
}

func TestFullStorageAndDamagedAutosave(t *testing.T) {
	t.Parallel()
	p := open(t, "example=ice-cream")
	eval[int](p, `localStorage.setItem("hmmlab/lesson/cut", '{"format": "hmmlab-autosave/1", "lesson": {"sta');
		for (let size = 1 << 22, k = 0; size > 0; k++) try { localStorage.setItem("filler" + k, "x".repeat(size)) } catch { size >>= 1 }
		localStorage.length`)
	p.follow("saved=cut")
	p.see(".notice", "damaged")
	p.fill("Start Hot", "8/10")
	p.see(".bar", "Not saved")
	if _, data := p.download(func() { p.keys("Ctrl+s") }); !strings.Contains(string(data), "8/10") {
		t.Errorf("the saved file lacks the edit:\n%s", data)
	}
}

func TestPanicKeepsWork(t *testing.T) {
	t.Parallel()
	p := open(t, "example=ice-cream")
	eval[bool](p, `!!(document.documentElement.requestFullscreen = () => { throw new Error("planted") })`)
	p.fill("Start Hot", "8/10")
	p.press("Present")
	p.see("#loader", "planted", "Your work is saved")
	if _, data := p.download(func() { p.click("#loader a") }); !strings.Contains(string(data), "8/10") {
		t.Errorf("the rescued file lacks the edit:\n%s", data)
	}
	p.reload()
	p.holds("Start Hot", "8/10")
}

func TestDeadWorkerIsReported(t *testing.T) {
	t.Parallel()
	p := newTab(t)
	p.beforeLoad(`window.working = Worker; Worker = class { postMessage() { setTimeout(() => this.onmessage?.({data: null})) } terminate() {} }`)
	p.visit(site + "#page=tagger")
	p.see(".side .error", "ended early")
	eval[bool](p, `!!(Worker = working)`)
	p.press("Try again")
	p.see("accuracy", "%")
}

func TestRecentLessonsTellTwoTabsApart(t *testing.T) {
	t.Parallel()
	p := open(t, "example=ice-cream")
	p.fill("Start Hot", "8/10")
	p.reload()
	second := p.beside()
	second.visit(eval[string](p, `location.href`))
	second.fill("Start Cold", "1/5")
	second.reload()
	p.fill("Start Cold", "20%")
	p.press("File", "Recent lessons…")
	p.see(".recent .row:first-child", "open here", "version 2 of 2: Start Cold 20%")
	p.see(".recent .row:last-child", "version 1 of 2: Start Cold 1/5")
	p.screenshot("recent")
	p.click(".recent .row:last-child .item")
	p.holds("Start Cold", "1/5")
}
