//go:build !js

package e2e

import (
	"archive/zip"
	"context"
	"encoding/json"
	"fmt"
	"io/fs"
	"maps"
	"net/http"
	"net/http/httptest"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"sync"
	"testing"

	"github.com/chromedp/cdproto/page"
	"github.com/chromedp/chromedp"
)

const scormTools = "../../bin/scorm/"

// A courseSite plays a package, and keeps each student's record. Its API is scorm-again, or else one like Moodle's.
type courseSite struct {
	*httptest.Server
	mutex      sync.Mutex
	records    map[string]record
	files      *zip.Reader
	likeMoodle bool
	mode       string // "browse" or "review", which give no credit
	isDown     bool   // it refuses commits
	isOffline  bool   // it drops every request
	commits    int
}

// A record is a commit, by element.
type record map[string]string

// The package is two frames below the API, or in a window that the page opens.
const coursePage = `<!doctype html><link rel="icon" href="data:,"><body style="margin: 0">
<script src="/scorm12.min.js"></script>
<script>
	API = new Scorm12API({lmsCommitUrl: "/commit?student=" + %s, dataCommitFormat: "flattened", logLevel: 5});
	API.loadFromFlattenedJSON(%s);
</script>`

// Moodle's API posts only what differs from its last try, and answers "true" even if the request fails.
// It takes a blank score for 0, and at LMSFinish an activity with no status for complete.
const moodlePage = `<!doctype html><link rel="icon" href="data:,"><body style="margin: 0">
<script>
	const address = "/commit?student=" + %s, tried = %s;
	let values, isFinished = false;
	function post() {
		const changes = JSON.stringify(Object.fromEntries(Object.entries(values).filter(([k, v]) => tried[k] !== v)));
		Object.assign(tried, values);
		try {
			const request = new XMLHttpRequest();
			request.open("POST", address, false);
			request.send(changes);
			return JSON.parse(request.responseText).result;
		} catch {
			return String(navigator.sendBeacon(address, changes));
		}
	}
	API = {
		LMSInitialize: () => (values = {...tried}, "true"),
		LMSGetValue: element => values[element] ?? "",
		LMSSetValue: (element, text) => (values[element] = element.endsWith(".raw") ? String(+text) : text, "true"),
		LMSCommit: post,
		LMSFinish: () => (isFinished = true, values["cmi.core.lesson_status"] ||= "completed", post()),
		LMSGetLastError: () => "0",
		isTerminated: () => isFinished,
	};
</script>`

const playerFrame = `<iframe style="border: 0; display: block" width="714" height="760" src="/player"></iframe>`

const playerPage = `<!doctype html><body style="margin: 0">
<iframe style="border: 0; display: block" width="714" height="760" src="/package/index.html"></iframe>`

func needScormTools(t testing.TB) {
	t.Helper()
	if _, err := os.Stat(scormTools + "scorm12.min.js"); err != nil {
		t.Fatal("run make test, or .ci/need-scorm, to fetch scorm-again and the schemas:", err)
	}
}

// packageOf runs hmmlab scorm.
func packageOf(t testing.TB, unit string, flags ...string) []byte {
	t.Helper()
	path := filepath.Join(t.TempDir(), "out.zip")
	out, err := exec.Command(binary, append([]string{"scorm", unit, path}, flags...)...).CombinedOutput()
	data, _ := os.ReadFile(path)
	if err != nil || !strings.Contains(string(out), "carries its keys") {
		t.Fatalf("scorm: %v: %s", err, out)
	}
	return data
}

func newCourseSite(t testing.TB, scormPackage []byte) *courseSite {
	needScormTools(t)
	c, mux := &courseSite{records: map[string]record{}, files: unzipped(t, scormPackage)}, http.NewServeMux()
	mux.Handle("/scorm12.min.js", http.FileServer(http.Dir(scormTools)))
	mux.HandleFunc("/player", func(w http.ResponseWriter, _ *http.Request) { _, _ = fmt.Fprint(w, playerPage) })
	mux.HandleFunc("/course", c.launch)
	mux.HandleFunc("/commit", c.commit)
	mux.HandleFunc("/package/{name...}", func(w http.ResponseWriter, r *http.Request) {
		name := r.PathValue("name")
		data, err := fs.ReadFile(c.files, name)
		if err != nil {
			t.Errorf("the page asked for %s, which the package lacks", name)
		}
		types := map[string]string{".html": "text/html", ".css": "text/css", ".js": "text/javascript", ".svg": "image/svg+xml"}
		w.Header().Set("Content-Type", "application/octet-stream")
		if known := types[filepath.Ext(name)]; known != "" {
			w.Header().Set("Content-Type", known)
		}
		_, _ = w.Write(data)
	})
	c.Server = httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		c.mutex.Lock()
		defer c.mutex.Unlock()
		if c.isOffline {
			panic(http.ErrAbortHandler)
		}
		mux.ServeHTTP(w, r)
	}))
	t.Cleanup(c.Close)
	return c
}

func (c *courseSite) launch(w http.ResponseWriter, r *http.Request) {
	student := r.FormValue("student")
	known := record{"cmi.core.student_id": student, "cmi.core.student_name": "Student " + student, "cmi.core.credit": "credit"}
	for _, element := range []string{"cmi.suspend_data", "cmi.core.lesson_location", "cmi.core.lesson_status", "cmi.core.score.raw"} {
		if text := c.records[student][element]; text != "" {
			known[element] = text
		}
	}
	if c.mode != "" {
		known["cmi.core.credit"], known["cmi.core.lesson_mode"] = "no-credit", c.mode
	}
	script := coursePage
	if c.likeMoodle {
		script = moodlePage
	}
	_, _ = fmt.Fprint(w, js(script, student, known))
	if r.FormValue("window") == "" {
		_, _ = fmt.Fprint(w, playerFrame)
	}
}

func (c *courseSite) commit(w http.ResponseWriter, r *http.Request) {
	c.commits++
	var sent map[string]json.RawMessage
	if c.isDown || json.NewDecoder(r.Body).Decode(&sent) != nil {
		_, _ = fmt.Fprint(w, `{"result": "false", "errorCode": 101}`)
		return
	}
	kept := record{}
	maps.Copy(kept, c.records[r.FormValue("student")])
	for element, text := range sent {
		kept[element] = strings.Trim(string(text), `"`)
	}
	c.records[r.FormValue("student")] = kept
	_, _ = fmt.Fprint(w, `{"result": "true", "errorCode": 0}`)
}

func (c *courseSite) value(student, element string) string {
	c.mutex.Lock()
	defer c.mutex.Unlock()
	return c.records[student][element]
}

// between runs f between two requests.
func (c *courseSite) between(f func()) {
	c.mutex.Lock()
	defer c.mutex.Unlock()
	f()
}

func (c *courseSite) setDown(isDown bool)       { c.between(func() { c.isDown = isDown }) }
func (c *courseSite) setOffline(isOffline bool) { c.between(func() { c.isOffline = isOffline }) }

// hearsNothing fails if the site is sent a commit during an action.
func (c *courseSite) hearsNothing(p *tab, action func()) {
	p.t.Helper()
	c.between(func() { c.commits = 0 })
	action()
	p.until(`!API.isTerminated()`)
	c.between(func() {
		if c.commits > 0 {
			p.t.Errorf("the site was sent %d commits, and has %v", c.commits, c.records)
		}
	})
}

// has waits until the site has been sent some values.
func (c *courseSite) has(p *tab, student string, want record) {
	p.t.Helper()
	p.poll(func() string {
		for element, text := range want {
			if got := c.value(student, element); got != text {
				return fmt.Sprintf("%s of %s is %q, want %q", element, student, got, text)
			}
		}
		return ""
	})
}

// enter opens the course as a student, and returns the package's frame. That is at the window's corner, so clicks land.
func (c *courseSite) enter(p *tab, student string) *tab {
	p.t.Helper()
	p.navigate(c.URL + "/course?student=" + student)
	p.until(`frames[0]?.[0]?.document.querySelector("html[data-ready]")`)
	tree, err := chromedp.Call(p.ctx, page.GetFrameTree, struct{}{})
	p.must(err)
	inner := page.CreateIsolatedWorldParams{FrameID: tree.FrameTree.ChildFrames[0].ChildFrames[0].Frame.ID}
	world, err := chromedp.Call(p.ctx, page.CreateIsolatedWorld, inner)
	p.must(err)
	return &tab{p.t, context.WithValue(p.ctx, frameKey{}, world.ExecutionContextID)}
}

// leave takes the package out of its frame, as a course site's Exit does.
// A closing page cannot commit, so one with unsaved typing asks first, and the student goes all the same.
func (c *courseSite) leave(p *tab) {
	p.t.Helper()
	ctx, stop := context.WithCancel(p.ctx)
	defer stop()
	questions := chromedp.Events(ctx, page.JavascriptDialogOpening)
	go func() {
		for _, err := range questions {
			if err != nil {
				return
			}
			_, _ = chromedp.Call(ctx, page.HandleJavaScriptDialog, page.HandleJavaScriptDialogParams{Accept: true})
		}
	}()
	eval[string](p, `frames[0][0].location = "about:blank"`)
	p.until(`frames[0][0].location.href == "about:blank"`)
}
