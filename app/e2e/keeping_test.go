//go:build !js

package e2e

import (
	"encoding/json"
	"net/http"
	"net/http/httptest"
	"os/exec"
	"path/filepath"
	"testing"
)

func TestOpenAndSave(t *testing.T) {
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

	p.upload("open-file", "testdata/solve/janet.json")
	p.seeSolved("janet")
	for _, bad := range [][2]string{
		{"testdata/refuse/newer-format.json", "hmmlab/99"},
		{"testdata/refuse/short-row.json", "Cold"},
		{p.file("notes.txt", []byte("not a lesson")), "notes.txt"},
	} {
		p.upload("open-file", bad[0])
		p.see(".notice", "could not be opened", bad[1])
		p.seeSolved("janet")
	}
	p.drop(p.file(name, data))
	p.holds("Start Hot", "4/5")
	p.seeSolved("ice-cream")
}

func TestLinksKeepWork(t *testing.T) {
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

func TestBadLinkOnFirstVisit(t *testing.T) {
	p := open(t, "lesson=AAAA")
	p.see(".notice", "could not be opened")
	p.seeSolved("ice-cream")
}

func TestBlockedStorage(t *testing.T) {
	p := newTab(t)
	p.beforeLoad(`Object.defineProperty(window, "localStorage", {get() { throw new DOMException("denied", "SecurityError") }})`)
	p.visit(site)
	p.fill("Start Hot", "8/10")
	p.see(".bar", "Not saved")
	p.follow("example=mood")
	p.seeSolved("mood")
	p.press("File", "Recent lessons…", "Ice cream")
	p.holds("Start Hot", "8/10")
}

func TestBrowserWithoutWebAssembly(t *testing.T) {
	p := newTab(t)
	p.beforeLoad(`delete window.WebAssembly`)
	p.navigate(site)
	p.until(`document.body.innerText.includes("WebAssembly")`)
	p.count("html[data-ready]", 0)
}

func TestExportedSiteUnderSubPath(t *testing.T) {
	folder := filepath.Join(t.TempDir(), "site")
	if out, err := exec.Command(binary, "export", folder).CombinedOutput(); err != nil {
		t.Fatalf("export: %v: %s", err, out)
	}
	host := httptest.NewServer(http.StripPrefix("/course/hmm/", http.FileServer(http.Dir(folder))))
	t.Cleanup(host.Close)
	p := newTab(t)
	p.visit(host.URL + "/course/hmm/#example=ice-cream-diary")
	p.press("Run") // in the worker, whose files must be found too
	p.see("training-log", "Converged")
	p.press("Share")
	p.until(shown(named("Link")) + js(`[0].value.startsWith(%s)`, host.URL+"/course/hmm/#lesson="))
}
