//go:build !js

package e2e

import (
	"bytes"
	"fmt"
	"net/http"
	"net/http/httptest"
	"net/url"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"github.com/chromedp/chromedp"
)

// webPage returns what hmmlab page writes.
func (p *tab) webPage(args ...string) []byte {
	p.t.Helper()
	out := filepath.Join(p.t.TempDir(), "out.html")
	if said, err := exec.Command(binary, append(append([]string{"page"}, args...), out)...).CombinedOutput(); err != nil {
		p.t.Fatalf("%v: %s", err, said)
	}
	return p.contents(out)
}

// doubleClick puts a page in a new folder, and opens it from there.
func (p *tab) doubleClick(name string, page []byte) (path string) {
	p.t.Helper()
	path = p.file(name, page)
	p.visit((&url.URL{Scheme: "file", Path: path}).String())
	return path
}

func TestOneFileFromHomeworkToMarks(t *testing.T) {
	t.Parallel()
	teacher := newTab(t)
	teacher.doubleClick("hmmlab.html", teacher.webPage())
	teacher.seeSolved("ice-cream")
	teacher.drop(week5)
	teacher.press("Give to students…")
	teacher.focusIs("Save as a web page")
	teacher.see("#dialog", "only on your own computer")
	given := teacher.saves("Save as a web page", ".html")
	teacher.see("#dialog", "Saved “week-5.html”")
	teacher.screenshot("one-file-give")
	teacher.press("For my course site…")
	checkManifest(t, teacher.saves("Save the package", ".zip"))
	teacher.keys("Escape")

	student := teacher.beside() // in the lecture hall's one browser
	path := student.doubleClick("week 5 (1).html", given)
	student.signIn("s1")
	student.press("Next", "Next question")
	student.answer("0.32", "0.02", "0.0404")
	student.hides("Workbench", ">Check<")
	student.reload()
	student.holds("Forward Hot at 2", "0.0404")
	student.press("Next question")
	student.travel(-1)
	student.holds("Forward Hot at 2", "0.0404")
	student.equal("the address", `location.hash`, "#lesson=enclosed&item=3")

	teacher.click(".entries li:last-child button")
	teacher.paste("Wording", "How many paths has the trellis?")
	teacher.press("Give to students…")
	corrected := teacher.saves("Save as a web page", ".html")
	teacher.keys("Escape")
	student.must(os.WriteFile(path, corrected, 0o644))
	student.reload()
	student.click(".entries li:last-child button")
	student.see(".answer-card", "has the trellis?")

	student.doubleClick("renamed.html", corrected)
	student.signIn("s1")
	student.press("Next", "Next question")
	student.holds("Forward Hot at 2", "0.0404")
	student.press("Hand in")
	link := student.value("Hand-in link")
	if !strings.HasPrefix(link, "renamed.html#lesson=") {
		t.Errorf("the hand-in's link is %.80s", link)
	}
	handIn := student.saves("Save the hand-in", ".json", `"student": "s1"`)
	student.keys("Escape")
	student.follow("page=tagger")
	student.press("File", "Recent lessons…")
	student.count(".recent .item", 1)
	student.see(".recent", "students’ copy")

	teacher.press("Mark a class")
	teacher.drop(teacher.file("s1.json", handIn))
	teacher.see("#gradebook", "s1")
	teacher.see(".main", "kept in this browser")
	teacher.reload()
	teacher.see("#gradebook", "s1")
	teacher.drop(teacher.file("sent back.html", given))
	teacher.see(".main", "never holds answers")

	// The commands take a page for the set inside it, and a students' page has no keys to mark with.
	mark := func(page []byte, handIn string) (string, error) {
		set, sent := teacher.file("set.html", page), teacher.file("s1.txt", []byte(handIn))
		said, err := exec.Command(binary, "mark", set, sent).CombinedOutput()
		return string(said), err
	}
	if said, err := mark(teacher.webPage(week5), link); err != nil || !strings.Contains(said, "s1") {
		t.Errorf("marking against the teacher's page: %v: %s", err, said)
	}
	for _, page := range [][]byte{given, teacher.webPage(week5, "--for-students")} {
		if said, err := mark(page, link); err == nil {
			t.Errorf("a students' page has the keys: %s", said)
		}
	}
}

func TestPagesOfASetWithNoID(t *testing.T) {
	t.Parallel()
	set := func(wording string) []byte {
		const file = `{"format": "hmmlab-unit/1", "title": "Homework", "homework": true,
			"items": [{"id": "1", "text": %q, "ask": {"number": 8}}]}`
		return fmt.Appendf(nil, file, wording)
	}
	teacher := open(t, "")
	path := teacher.file("set.json", nil)
	for name, pageOf := range map[string]func(set []byte, choice string) []byte{
		"command": func(set []byte, choice string) []byte {
			if choice == "A new set" {
				return teacher.webPage(teacher.file("other.json", set), "--for-students")
			}
			teacher.must(os.WriteFile(path, set, 0o644))
			return teacher.webPage(path, "--for-students")
		},
		"page": func(set []byte, choice string) []byte {
			teacher.upload(teacher.file("set.json", set))
			teacher.see(".main", string(regexp.MustCompile(`How many \w+`).Find(set)))
			teacher.press("Give to students…")
			if choice != "" {
				teacher.see("#dialog", "a set called “Homework”")
				teacher.press(choice)
			}
			defer teacher.keys("Escape")
			return teacher.saves("Save as a web page", ".html")
		},
	} {
		student := newTab(t)
		for _, week := range [][3]string{{"How many pats?", "", ""}, {"How many paths?", "A correction", "8"}, {"How many states?", "A new set", ""}} {
			student.doubleClick(name+".html", pageOf(set(week[0]), week[1]))
			student.signIn("s1")
			student.see(".answer-card", week[0])
			student.holds("Answer", week[2])
			student.fill("Answer", "8")
		}
	}
}

func TestOneFileIsTheWholeApp(t *testing.T) {
	t.Parallel()
	const title = `</script></title><img src=x onerror="alert(1)">`
	quoted := js(`{"title": %s, `, title)
	large := bytes.Replace(sizedFile(2, 3, 2000), []byte("{"), []byte(quoted), 1) // long enough to train in a worker
	p := open(t, "example=ice-cream")
	p.press("Forward", "Share")
	p.screenshot("one-file-share-local")
	iceCream := p.saves("Save as a web page", ".html")
	t.Logf("a page of the ice-cream lesson has %d bytes", len(iceCream))

	p.doubleClick("ice-cream.html", iceCream)
	p.until(`location.hash.includes("algorithm=forward")`)
	p.fill("Start Hot", "8/10")
	p.see(".bar", "Saved in this browser")
	p.press("Present")
	p.keys("PageDown")
	p.see("formula", "0.32")
	p.hides("QR code")

	p.doubleClick("large.html", p.webPage(p.file("large.json", large)))
	p.equal("the title", `document.title`, title+" · HMM Lab")
	p.press("File", "Recent lessons…")
	p.see("#dialog", "There are none yet")
	p.keys("Escape")
	p.press("Run")
	p.until(shown("#log tbody tr") + ".length > 2")
	const requests = `performance.getEntriesByType("resource").map(r => r.name)`
	p.equal("requests", requests+`.filter(url => !/^(blob|data):/.test(url)).join()`, "")

	p.doubleClick("moved.html", iceCream)
	p.press("Open my copy")
	p.holds("Start Hot", "8/10")
	p.press("File")
	again := p.saves("Save as a web page", ".html")
	p.doubleClick("again.html", again)
	p.holds("Start Hot", "8/10")

	p.press("File")
	p.click("#file a")
	manual := p.opened("blob:")
	manual.see("section:has(:target)", "Workbench")
	manual.equal("its styles", `getComputedStyle(document.querySelector("nav")).position`, "sticky")
	manual.click(`nav a[href="#hosting"]`)
	manual.focusIs("Hosting")
	manual.until(`Math.abs(document.getElementById("hosting").getBoundingClientRect().top) < 5`)
	manual.screenshot("one-file-manual")
	manual.until(`document.querySelector("footer pre").textContent.includes("The Go Authors")`)

	hosted := open(t, "example=mood")
	hosted.drop(hosted.file("again.html", again))
	hosted.holds("Start Hot", "8/10")
}

// opened returns the tab that this one has opened, at an address with a prefix.
func (p *tab) opened(prefix string) (other *tab) {
	p.t.Helper()
	p.poll(func() string {
		targets, err := chromedp.Targets(p.ctx)
		p.must(err)
		for _, target := range targets {
			isOurs := target.BrowserContextID == chromedp.FromContext(p.ctx).BrowserContextID
			if isOurs && target.Type == "page" && strings.HasPrefix(target.URL, prefix) {
				other = startTab(p.t, p.ctx, chromedp.WithTargetID(target.TargetID))
				return ""
			}
		}
		return "no tab has opened at " + prefix
	})
	return other
}

func TestOneFileAmongACourseSitesFiles(t *testing.T) {
	t.Parallel()
	p := newTab(t)
	page := p.webPage(week5, "--for-students")
	course := httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, _ *http.Request) {
		w.Header().Set("Content-Security-Policy", "sandbox allow-scripts allow-downloads") // which refuses it storage
		_, _ = w.Write(page)
	}))
	t.Cleanup(course.Close)
	p.visit(course.URL + "/files/week-5.html?forcedownload=0")
	p.signIn("s1")
	p.press("Next", "Next question")
	p.answer("0.32")
	p.see(".bar", "Not saved")
	p.screenshot("one-file-refused")
	p.saves("Save a file", ".json", `"student": "s1"`, "0.32")
}

func TestOneFileThatIsCutShort(t *testing.T) {
	t.Parallel()
	p := newTab(t)
	p.navigate("file://" + p.file("cut.html", p.webPage()[:1_000_000]))
	p.see("#loader", "a part of the file")
}

func TestHostedSiteLeadsWithTheLinkAndShowsItsCode(t *testing.T) {
	t.Parallel()
	p, home := newTab(t), strings.Replace(site, "127.0.0.1", publicHost, 1)
	code := named("QR code of the link")
	p.visit(home + "#example=ice-cream")
	p.press("Share")
	p.see("#dialog .form .form .form > :first-child", "Link")
	p.seeNo("#dialog", "your own computer")
	p.screenshot("qr-share")
	p.press("Show a QR code")
	p.see(code)
	p.screenshot("qr-example")
	p.keys("Escape")

	p.drop(week5)
	p.press("Give to students…")
	p.screenshot("qr-give")
	p.resize(390, 844)
	p.screenshot("qr-give-phone")
	p.resize(1366, 768)
	p.keys("Escape")
	p.press("File", "Share with a colleague…")
	p.see("#dialog", "Show a QR code of this item, for students") // and not of the copy with its keys
	p.keys("Escape")
	p.press("Present")
	p.keys("n", "n", "q")
	p.until(shown(code) + `.map(e => e.getBoundingClientRect()).some(b => b.height > 600 && b.bottom <= innerHeight)`)
	p.screenshot("qr-question")
	p.press("Close", "Leave Present")

	p.follow(sized(2, 3, 20_000))
	p.press("Share", "Show a QR code")
	p.see("#dialog", "a QR code holds 2,953")
}
