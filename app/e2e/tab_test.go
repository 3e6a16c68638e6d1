//go:build !js

package e2e

import (
	"context"
	"encoding/json"
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"sync"
	"testing"
	"time"

	"github.com/chromedp/cdproto/cdp"
	"github.com/chromedp/cdproto/emulation"
	"github.com/chromedp/cdproto/page"
	"github.com/chromedp/cdproto/runtime"
	"github.com/chromedp/chromedp"
)

// patience bounds each wait. It is long because only a failing test spends it.
const patience = 30 * time.Second

// A tab is a page in a profile of its own. Its methods end the test when they fail.
type tab struct {
	t   testing.TB
	ctx context.Context
}

// open starts the app at a fragment, such as "example=mood", in a fresh profile.
func open(t testing.TB, fragment string) *tab {
	t.Helper()
	p := newTab(t)
	p.visit(site + "#" + fragment)
	return p
}

// newTab returns a blank tab at 1366×768. An exception, a console error, a Go
// panic or a breach of the Content-Security-Policy in it fails the test.
func newTab(t testing.TB) *tab {
	t.Helper()
	return startTab(t, chromium, chromedp.WithNewBrowserContext())
}

// beside returns another tab in the same profile.
func (p *tab) beside() *tab {
	p.t.Helper()
	return startTab(p.t, p.ctx)
}

// dropsRequests marks the context of a tab whose server is meant to go out of reach.
type dropsRequests struct{}

func startTab(t testing.TB, parent context.Context, options ...chromedp.ContextOption) *tab {
	t.Helper()
	ctx, closeTab := chromedp.NewContext(parent, options...)
	ctx, cancel := context.WithTimeout(ctx, 15*time.Minute)
	p, messages := &tab{t, ctx}, chromedp.Console(ctx)
	var watching sync.WaitGroup
	watching.Go(func() {
		for m, err := range messages {
			if err != nil {
				return
			}
			if parent.Value(dropsRequests{}) != nil && strings.Contains(m.Text, "Failed to load resource: net::") {
				continue
			}
			if m.IsException() || m.Type == "error" || strings.Contains(m.Text, "panic:") || strings.Contains(m.Text, "fatal error:") {
				t.Errorf("console: %v", m)
			}
		}
	})
	t.Cleanup(func() { closeTab(); cancel(); watching.Wait() })
	t.Cleanup(func() {
		if t.Failed() {
			p.screenshot("failed-" + strings.ReplaceAll(t.Name(), "/", "-"))
		}
	})
	p.resize(1366, 768)
	p.beforeLoad(`addEventListener("securitypolicyviolation", e => console.error("the policy blocked", e.effectiveDirective, e.blockedURI))`)
	call(p, emulation.SetFocusEmulationEnabled, emulation.SetFocusEmulationEnabledParams{Enabled: true})
	return p
}

func (p *tab) must(err error) {
	p.t.Helper()
	if err != nil {
		p.t.Fatal(err)
	}
}

// call sends a DevTools command.
func call[P, R any](p *tab, command cdp.Command[P, R], params P) {
	p.t.Helper()
	_, err := chromedp.Call(p.ctx, command, params)
	p.must(err)
}

// js fills the %s in a script with values, written as JSON.
func js(script string, values ...any) string {
	if len(values) == 0 {
		return script
	}
	written := make([]any, len(values))
	for i, value := range values {
		text, err := json.Marshal(value)
		if err != nil {
			panic(err)
		}
		written[i] = text
	}
	return fmt.Sprintf(script, written...)
}

// eval returns the value of a script, awaiting any promise.
func eval[T any](p *tab, script string) T {
	p.t.Helper()
	value, err := chromedp.Run(p.ctx, chromedp.Evaluate[T](script, chromedp.EvalAwaitPromise, p.inItsFrame))
	p.must(err)
	return value
}

type frameKey struct{}

// inItsFrame sends a script to the frame that the tab stands for, if it stands for one.
func (p *tab) inItsFrame(params *runtime.EvaluateParams) {
	params.ContextID, _ = p.ctx.Value(frameKey{}).(runtime.ExecutionContextID)
}

// poll tries until try returns no complaint, and otherwise fails with the last one.
func (p *tab) poll(try func() (complaint string)) {
	p.t.Helper()
	deadline := time.Now().Add(patience)
	for complaint := try(); complaint != ""; complaint = try() {
		if time.Now().After(deadline) {
			p.screenshot("failed")
			p.t.Fatalf("%s\nat %.200s", complaint, eval[string](p, `location.hash.replace(/lesson=[^&]+/, "lesson=…")`))
		}
		time.Sleep(10 * time.Millisecond)
	}
}

// until waits for a JavaScript condition.
func (p *tab) until(condition string) {
	p.t.Helper()
	p.poll(func() string {
		if eval[bool](p, "!!("+condition+")") {
			return ""
		}
		return "never true: " + condition
	})
}

// settle lets the page draw, so that the next action meets the outcome of the last. The page draws
// on a timer of 8 ms, which on a busy machine may fire after several frames, but not after a longer timer.
func (p *tab) settle() {
	p.t.Helper()
	eval[bool](p, `new Promise(done => requestAnimationFrame(() => setTimeout(requestAnimationFrame, 10, () => done(true))))`)
}

func (p *tab) ready() {
	p.t.Helper()
	p.until(`document.querySelector("html[data-ready]")`)
}

// awaitClassSaved waits while a class is being stored. Until then the page asks before it is left, and nobody would answer.
func (p *tab) awaitClassSaved() {
	p.t.Helper()
	p.until(`!location.hash.includes("show=class") || dispatchEvent(new Event("beforeunload", {cancelable: true}))`)
}

func (p *tab) navigate(url string) {
	p.t.Helper()
	p.awaitClassSaved()
	p.must(chromedp.Do(p.ctx, chromedp.Navigate(url)))
}

// visit loads the app from an address.
func (p *tab) visit(url string) {
	p.t.Helper()
	p.navigate(url)
	p.ready()
}

// follow goes to another fragment without a reload, as a link does.
func (p *tab) follow(fragment string) {
	p.t.Helper()
	eval[bool](p, js(`new Promise(done => {
		const before = location.href;
		addEventListener("hashchange", () => done(true), {once: true});
		location.hash = %s;
		if (location.href == before) done(true);
	})`, fragment))
	p.settle()
	p.until(`window.holdWork || !document.querySelector(".busy, .pending")`) // on a busy machine, a click would end the work
}

func (p *tab) reload() {
	p.t.Helper()
	p.awaitClassSaved()
	p.must(chromedp.Do(p.ctx, chromedp.Reload()))
	p.ready()
}

// beforeLoad runs a script at the start of every later page load.
func (p *tab) beforeLoad(script string) {
	p.t.Helper()
	call(p, page.AddScriptToEvaluateOnNewDocument, page.AddScriptToEvaluateOnNewDocumentParams{Source: script})
}

func (p *tab) resize(width, height int64) {
	p.t.Helper()
	p.must(chromedp.Do(p.ctx, chromedp.EmulateViewport(width, height)))
	p.settle()
}

// prefer sets a media feature, such as prefers-color-scheme.
func (p *tab) prefer(feature, value string) {
	p.t.Helper()
	call(p, emulation.SetEmulatedMedia, emulation.SetEmulatedMediaParams{Features: []*emulation.MediaFeature{{Name: feature, Value: value}}})
	p.settle()
}

// screenshot writes name.png to the folder in HMMLAB_SHOTS, if that is set.
func (p *tab) screenshot(name string) {
	p.t.Helper()
	folder := os.Getenv("HMMLAB_SHOTS")
	if folder == "" {
		return
	}
	png, err := chromedp.Run(p.ctx, chromedp.CaptureScreenshot())
	p.must(err)
	p.must(os.MkdirAll(folder, 0o755))
	p.must(os.WriteFile(filepath.Join(folder, name+".png"), png, 0o644))
}

// part runs a subtest in the same tab, which is cheaper than starting the app again.
func (p *tab) part(name string, test func(p *tab)) {
	p.t.(*testing.T).Run(name, func(t *testing.T) { test(&tab{t, p.ctx}) })
}
