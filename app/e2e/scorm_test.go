//go:build !js

package e2e

import (
	"bytes"
	"context"
	"encoding/xml"
	"fmt"
	"io/fs"
	"net/http"
	"net/http/httptest"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"
	"time"

	"hmmlab/app/internal/open/scorm"

	"github.com/chromedp/cdproto/page"
	"github.com/chromedp/chromedp"
)

const (
	scormUnit    = "testdata/unit-1/scorm-unit.json"
	rawScore     = "cmi.core.score.raw"
	lessonStatus = "cmi.core.lesson_status"
)

func TestHomeworkInACourseSite(t *testing.T) {
	t.Parallel()
	browser := open(t, "")
	browser.upload(scormUnit)
	browser.press("Give to students…", "For my course site…")
	browser.see("#dialog", "carries its keys")
	browser.tick("Show the keys and working after Submit")
	browser.screenshot("scorm-give")
	made := browser.saves("Save the package", ".zip")
	checkManifest(t, made)
	course := newCourseSite(t, made)

	p := course.enter(browser, "s1")
	p.see(".bar", "Week 5", "Student s1")
	p.press("Next", "Next question")
	p.answer("0.32", "0.02", "0.05")
	p.see(".bar", "Saved in your course")
	p.hides(">Check<", "Sign out", "Hand in", "0.0404")
	p.until(`document.documentElement.scrollWidth <= 714`)
	p.screenshot("scorm-answering")
	p.paste("Forward Cold at 2", "0.069") // and leaves before the pause that would save it
	course.leave(browser)
	course.has(browser, "s1", record{lessonStatus: "incomplete", "cmi.core.exit": "suspend", rawScore: ""})

	p = course.enter(browser, "s2")
	p.press("Next", "Next question")
	p.holds("Forward Hot at 1", "")
	course.setDown(true)
	p.answer("0.1")
	p.see(".course-notice", "Not saved")
	p.screenshot("scorm-not-saved")
	p.saves("Save a file", ".json", `"student": "s2"`, "0.1")
	p.press("Submit…", "Submit")
	p.see(".course-notice", "Not submitted")
	p.hides("key 0.32")
	p.answer("0.2")
	course.setDown(false)
	p.see(".bar", "Saved in your course")
	course.has(browser, "s2", record{lessonStatus: "incomplete", rawScore: ""})
	course.leave(browser)

	p = course.enter(browser, "s1")
	p.holds("Forward Cold at 2", "0.069")
	p.click(".entries li:last-child button")
	p.fill("Answer", "2^3")
	p.press("Submit…")
	p.see("#dialog", "2 cells of question 1a")
	p.press("Submit")
	p.see(".course-notice", "Your mark is 2.5 of 18 (13.89%)")
	course.has(browser, "s1", record{
		lessonStatus: "completed", rawScore: "13.89", "cmi.core.score.max": "100",
		"cmi.interactions.0.id": "1a", "cmi.interactions.0.result": "0.5", "cmi.interactions.0.weighting": "3",
		"cmi.interactions.0.student_response": "Forward (Hot; Cold): 0.32; 0.02 | 0.05; 0.069 | _; _",
		"cmi.interactions.4.type":             "choice",
		"cmi.interactions.5.result":           "correct", "cmi.interactions.5.student_response": "2^3",
	})
	browser.until(`API.isTerminated()`)

	p = course.enter(browser, "s1")
	p.click(".entries li:nth-child(3) button")
	p.see(".answer-card", "1.5 of 3", "key 0.0404")
	p.fill("Forward Hot at 2", "0.0404")
	p.keys("Ctrl+z")
	p.holds("Forward Hot at 2", "0.05")
	p.hides("Submit…")
	p.screenshot("scorm-submitted")
	p.click(".entries li:nth-child(7) button")
	p.count(".option .is-blank", 2)
	p.seeNo(".options", "✓")
	p.click(".option input")
	p.count(".option :checked", 0)
	p.screenshot("scorm-choice")
	p.equal("what the browser keeps", `navigator.serviceWorker.getRegistrations()
		.then(workers => [workers.length, localStorage.length, sessionStorage.length].join())`, "0,0,0")
}

func newMoodle(t *testing.T, scormPackage []byte) (*courseSite, *tab) {
	course := newCourseSite(t, scormPackage)
	course.likeMoodle = true
	return course, startTab(t, context.WithValue(chromium, dropsRequests{}, true), chromedp.WithNewBrowserContext())
}

func TestASiteThatAnswersTrueWhileOffline(t *testing.T) {
	t.Parallel()
	course, browser := newMoodle(t, packageOf(t, scormUnit))
	p := course.enter(browser, "s1")
	p.press("Next", "Next question")
	course.setOffline(true)
	p.answer("0.32")
	p.see(".course-notice", "Not saved", "cannot be reached")
	p.seeNo(".bar", "Saved")
	course.leave(browser)

	course.setOffline(false)
	p = course.enter(browser, "s2")
	p.press("Next", "Next question")
	p.holds("Forward Hot at 1", "")
	p = course.enter(browser, "s1")
	p.see(".bar", "Saved in your course")
	p.click(".entries li:nth-child(3) button")
	p.holds("Forward Hot at 1", "0.32")

	course.setOffline(true)
	p.answer("0.32", "0.02")
	p.press("Submit…", "Submit")
	p.see(".course-notice", "Not submitted yet")
	p.screenshot("scorm-offline")
	course.has(browser, "s1", record{lessonStatus: "incomplete", rawScore: ""})
	course.setOffline(false)
	p.see(".course-notice", "Submitted. Your mark is 1 of 18")
	course.has(browser, "s1", record{lessonStatus: "completed", rawScore: "5.56", "cmi.interactions.0.id": "1a"})
	p.equal("what the browser keeps", `String(localStorage.length)`, "0")
}

func TestASecondTabLeavesSubmittedHomeworkAlone(t *testing.T) {
	t.Parallel()
	course, first := newMoodle(t, packageOf(t, scormUnit))
	idle, second := course.enter(first, "s1"), first.beside()
	p := course.enter(second, "s1")
	p.press("Next", "Next question")
	p.answer("0.32")
	p.press("Submit…", "Submit")
	p.see(".course-notice", "Submitted.")
	course.leave(second)

	call(first, page.BringToFront, struct{}{})
	course.hearsNothing(first, func() {
		idle.see(".course-notice", "another tab")
		idle.press("Next", "Next question")
		idle.fill("Forward Hot at 1", "0.5")
		idle.holds("Forward Hot at 1", "")
		idle.hides("Submit…")
		idle.screenshot("scorm-outdated")
		course.leave(first)
		eval[string](first, `frames[0][0].location = "/package/index.html"`) // with the site's old copy of the work
		first.until(`frames[0][0].document.querySelector(".course-notice")?.textContent.includes("another tab")`)
		course.leave(first)
	})
	course.enter(first, "s1").see(".course-notice", "Your mark is 0.5 of 18")
}

func TestPreviewSendsNothing(t *testing.T) {
	t.Parallel()
	course, browser := newMoodle(t, packageOf(t, scormUnit, "--show-keys"))
	course.mode = "browse"
	course.hearsNothing(browser, func() {
		p := course.enter(browser, "s1")
		p.see(".course-notice", "nothing here is saved or sent")
		p.press("Next", "Next question")
		p.answer("0.32")
		p.hides("Submit…", "0.0404", "Saved in")
		p.screenshot("scorm-preview")
		course.leave(browser)
	})
}

func TestKeysAreShownOnlyIfTheTeacherChooses(t *testing.T) {
	t.Parallel()
	course, browser := newMoodle(t, packageOf(t, scormUnit))
	p := course.enter(browser, "s1")
	p.press("Submit…", "Submit")
	p.see(".course-notice", "Your mark is 0 of 18")
	course.between(func() { course.mode = "review" })
	hidesKeys := func() {
		p.see(".entries li")
		for item := range eval[int](p, `document.querySelectorAll(".entries li").length`) {
			p.click(fmt.Sprintf(".entries li:nth-child(%d) button", item+1))
			p.hides("0.0404", ">key ", "✓", ">Hint<", "Show this step", "0 of 3")
		}
	}
	hidesKeys()
	p = course.enter(browser, "s1")
	hidesKeys()
	p.click(".entries li:nth-child(3) button")
	p.screenshot("scorm-no-keys")

	withKeys := unzipped(t, packageOf(t, scormUnit, "--show-keys"))
	course.between(func() { course.files = withKeys })
	p = course.enter(browser, "s1")
	p.click(".entries li:nth-child(3) button")
	p.see(".answer-card", "0 of 3", "key 0.0404")
}

func TestACorrectedPackageSaysWhatChanged(t *testing.T) {
	t.Parallel()
	course, browser := newMoodle(t, packageOf(t, scormUnit))
	p := course.enter(browser, "s1")
	p.click(".entries li:nth-child(7) button")
	p.click(".option input")
	p.press("Next question")
	p.fill("Answer", "8")
	p.see(".bar", "Saved in your course")
	course.leave(browser)

	text := browser.contents(scormUnit)
	corrected := browser.file("corrected.json", []byte(strings.Replace(string(text), `"$o_1$"`, `"$o_3$"`, 1)))
	files := unzipped(t, packageOf(t, corrected))
	course.between(func() { course.files = files })
	p = course.enter(browser, "s1")
	p.see(".notice", "has changed question 3")
	p.holds("Answer", "8")
	p.click(".entries li:nth-child(7) button")
	p.count(".option :checked", 0)
	p.screenshot("scorm-corrected")
}

func TestACorrectedKeyRedoesTheMarkInAReview(t *testing.T) {
	t.Parallel()
	course, browser := newMoodle(t, packageOf(t, scormUnit))
	p := course.enter(browser, "s1")
	p.click(".entries li:last-child button")
	p.fill("Answer", "9")
	p.press("Submit…", "Submit")
	p.see(".course-notice", "Your mark is 0 of 18")

	text := browser.contents(scormUnit)
	corrected := regexp.MustCompile(`"number": *"?8"?`).ReplaceAll(text, []byte(`"number": 9`))
	corrected = bytes.Replace(corrected, []byte(`"items": [`), []byte(`"items": [{"id": "9", "ask": {"number": 1}},`), 1)
	files := unzipped(t, packageOf(t, browser.file("corrected.json", corrected)))
	course.between(func() { course.files, course.mode = files, "review" })
	p = course.enter(browser, "s1")
	p.see(".course-notice", "Your mark is 1 of 18")
	p.see(".notice", "marked again", "was 0 of 18", "has added question 9. A new question is no part of your mark")
	p.screenshot("scorm-marked-again")
	course.has(browser, "s1", record{rawScore: "5.56", lessonStatus: "completed"})
}

func TestAPageLeftOpenAsksBeforeItWrites(t *testing.T) {
	t.Parallel()
	course, home := newCourseSite(t, packageOf(t, scormUnit)), newTab(t)
	wait := func() {
		eval[bool](home, js(`!!(frames[0][0].Date = class extends frames[0][0].Date { getTime() { return super.getTime() + %s } })`,
			(scorm.LongestAbsence+time.Minute).Milliseconds()))
	}
	p := course.enter(home, "s1")
	p.press("Next", "Next question")
	p.answer("0.32")
	p.see(".bar", "Saved in your course")

	library := newTab(t)
	there := course.enter(library, "s1")
	there.fill("Forward Hot at 2", "0.0404")
	there.see(".bar", "Saved in your course")
	const totalTime = "cmi.core.total_time" // which only the last commit of a visit has, and that outlives its page
	course.has(library, "s1", record{totalTime: ""})
	course.leave(library)
	library.poll(func() string {
		if course.value("s1", totalTime) == "" {
			return "the visit at the library has not ended"
		}
		return ""
	})

	wait()
	course.hearsNothing(home, func() {
		p.fill("Forward Cold at 1", "0.02")
		p.see(".course-notice", "at another computer")
		p.screenshot("scorm-left-open")
		course.leave(home)
	})
	p = course.enter(home, "s1")
	p.see(".bar", "Saved in your course")
	p.holds("Forward Cold at 1", "0.02")
	p.holds("Forward Hot at 2", "0.0404")

	wait()
	p.fill("Forward Cold at 2", "0.069")
	p.press("No, go on here")
	p.see(".bar", "Saved in your course")
}

// The files of unit-1 are as a release wrote them, and are never edited.
func TestReleasedSuspendDataOpens(t *testing.T) {
	t.Parallel()
	course, browser := newCourseSite(t, packageOf(t, scormUnit)), newTab(t)
	for student, file := range map[string]string{"s1": "suspend-data.txt", "s2": "suspend-data-submitted.txt"} {
		data := browser.contents("testdata/unit-1/" + file)
		course.records[student] = record{"cmi.suspend_data": string(data), "cmi.core.lesson_location": "3"}
	}
	p := course.enter(browser, "s1")
	p.holds("Forward Hot at 2", "0.0404")
	p.press("Submit…", "Submit")
	p.see(".course-notice", "Submitted.")
	course.has(browser, "s1", record{rawScore: "77.78"})
	course.enter(browser, "s2").see(".course-notice", "Your mark is 14 of 18")
}

func TestReleasedExerciseAsPracticeWithOwnNumbers(t *testing.T) {
	t.Parallel()
	browser := newTab(t)
	released := browser.contents("testdata/format-1/exercise.json")
	exercise := browser.file("own.json", []byte(strings.Replace(string(released), `"homework"`, `"personal"`, 1)))
	key, err := exec.Command(binary, "key", exercise, "--student", "s7").Output()
	browser.must(err)
	course := newCourseSite(t, packageOf(t, exercise))

	browser.beforeLoad(`new MutationObserver(() => window.sawExample ||= !!document.getElementById("first"))
		.observe(document, {childList: true, subtree: true})`)
	p := course.enter(browser, "s7")
	browser.equal("whether the first example was shown", `String(frames[0][0].sawExample)`, "false")
	p.answer(eval[string](p, "String(("+string(key)+").answers.forward[0][0])"))
	p.press("Check")
	p.see("feedback", "Correct so far")
	for _, text := range []string{"Workbench", "Submit…", "Hand in", "Sign out"} {
		p.seeNo(".shell", text)
	}
	p.screenshot("scorm-practice")
	course.has(browser, "s7", record{rawScore: "14.29", lessonStatus: "incomplete"})
	saved := course.value("s7", "cmi.suspend_data")
	p.answer("x")
	p.poll(func() string {
		if course.value("s7", "cmi.suspend_data") == saved {
			return "the change was not saved"
		}
		return ""
	})
	course.has(browser, "s7", record{rawScore: "14.29"})
	p.see(".bar", "Saved in your course")
	p.equal("what the browser keeps", `indexedDB.databases().then(all => [all.length, localStorage.length].join())`, "0,0")
}

func TestThePackageLooksForTheSitesAPI(t *testing.T) {
	t.Parallel()
	course, browser := newCourseSite(t, packageOf(t, scormUnit)), newTab(t)

	// A window that the course page opens finds the API in its opener.
	browser.navigate(course.URL + "/course?student=s8&window=yes")
	eval[bool](browser, `!!(opened = window.open("/package/index.html"))`)
	browser.until(`opened.document.querySelector(".bar")?.textContent.includes("Student s8")`)
	eval[bool](browser, `opened.close(), true`)

	// Below another site's page there is no API, and looking for one throws.
	browser.beforeLoad(`if (parent != window) setInterval(() => parent.postMessage(document.querySelector(".course-notice")?.textContent, "*"), 50)`)
	other := httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, _ *http.Request) {
		_, _ = w.Write([]byte("<!doctype html>"))
	}))
	t.Cleanup(other.Close)
	browser.navigate(other.URL)
	eval[bool](browser, js(`{
		onmessage = e => window.said = e.data;
		const frame = document.createElement("iframe");
		frame.src = %s;
		!!document.documentElement.appendChild(frame);
	}`, course.URL+"/package/index.html"))
	browser.until(`window.said?.includes("no connection to a course site")`)
}

func TestManifestFitsTheSchemas(t *testing.T) {
	t.Parallel()
	text, err := os.ReadFile(scormUnit)
	if err != nil {
		t.Fatal(err)
	}
	title := `</title> & \u0001 \"x\" ` + strings.Repeat("é", 300)
	path := filepath.Join(t.TempDir(), "unit.json")
	if err := os.WriteFile(path, []byte(strings.Replace(string(text), "Week 5", title, 1)), 0o644); err != nil {
		t.Fatal(err)
	}
	if got := checkManifest(t, packageOf(t, path)); !strings.HasPrefix(got, `</title> & "x" éé`) {
		t.Errorf("the title is %q", got)
	}
}

const bothSchemas = `<schema xmlns="http://www.w3.org/2001/XMLSchema">
	<import namespace="http://www.imsproject.org/xsd/imscp_rootv1p1p2" schemaLocation="imscp_rootv1p1p2.xsd"/>
	<import namespace="http://www.adlnet.org/xsd/adlcp_rootv1p2" schemaLocation="adlcp_rootv1p2.xsd"/>
</schema>`

// checkManifest validates a package's manifest, checks that it lists every file, and returns its title.
func checkManifest(t *testing.T, scormPackage []byte) string {
	needScormTools(t)
	if size := len(scormPackage); size < 5.5e6 || size > 6.5e6 {
		t.Errorf("the package has %d bytes, and teachers are told: %s", size, scorm.SizeNote)
	}
	files, folder := unzipped(t, scormPackage), t.TempDir()
	text, err := fs.ReadFile(files, "imsmanifest.xml")
	if err == nil {
		err = os.CopyFS(folder, os.DirFS(scormTools))
	}
	if err == nil {
		err = os.WriteFile(filepath.Join(folder, "both.xsd"), []byte(bothSchemas), 0o644)
	}
	if err != nil {
		t.Fatal(err)
	}
	lint := exec.Command("xmllint", "--nonet", "--noout", "--schema", filepath.Join(folder, "both.xsd"), "-")
	lint.Stdin = strings.NewReader(string(text))
	if out, err := lint.CombinedOutput(); err != nil {
		t.Errorf("xmllint: %v: %s", err, out)
	}
	var manifest struct {
		Title string `xml:"organizations>organization>title"`
		Files []struct {
			Href string `xml:"href,attr"`
		} `xml:"resources>resource>file"`
	}
	if err := xml.Unmarshal(text, &manifest); err != nil {
		t.Fatal(err)
	}
	listed, held := []string{"imsmanifest.xml"}, []string{}
	for _, f := range manifest.Files {
		listed = append(listed, f.Href)
	}
	for _, f := range files.File {
		held = append(held, f.Name)
	}
	if !slices.Equal(listed, held) {
		t.Errorf("the manifest lists %v, and the package holds %v", listed, held)
	}
	return manifest.Title
}
