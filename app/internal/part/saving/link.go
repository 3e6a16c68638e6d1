package saving

import (
	"cmp"
	"html"
	"net/url"
	"path"
	"strings"

	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"hmmlab/app/internal/draw/export"
	"hmmlab/app/internal/open/desk"
	"hmmlab/app/internal/open/webpage"
	"hmmlab/app/internal/ui/browser"
	"hmmlab/app/internal/ui/widget"
	"hmmlab/internal/sheet"
	"hmmlab/internal/unit"
)

// safeLink is about the longest address that every mail program and course site passes on whole.
const safeLink = 2000

// Save downloads a lesson or a unit. what, if not "", follows its title in the file's name.
func Save(d unit.Document, what string) {
	browser.Download(export.FileName(d.Title(), what, "json"), d.File())
}

// Ways are the ways to pass something on, in a dialog.
type Ways struct {
	Code     desk.Link // what the QR code opens
	OfOthers string    // says what the buttons beside the web page's are for

	desk     *desk.Desk
	link     desk.Link
	address  string
	progress string // of the web page
	fault    error
}

// NewWays returns the ways to pass on what a link holds.
func NewWays(d *desk.Desk, link desk.Link) *Ways {
	return &Ways{Code: link, desk: d, link: link, address: browser.Base() + "#" + link.Fragment()}
}

// Draw leads with the link on a hosted site, and elsewhere with the web page. Other buttons follow that page's.
func (w *Ways) Draw(others ...app.UI) app.UI {
	link := &widget.Copyable{Name: "Link", Text: w.address}
	save := widget.Button("Save as a web page", w.savePage).If(w.progress != MakingPage)
	about := cmp.Or(w.progress, "A web page is one file with the app inside, to mail or upload.")
	page := widget.Box("form",
		widget.Box("row wrap", append([]app.UI{save}, others...)...),
		widget.Para("hint", about+" "+OpensAnywhere).Role("status"),
		widget.When(w.OfOthers != "", func() app.UI { return widget.Para("hint", w.OfOthers) }),
		widget.Error(w.fault),
	)
	if IsHosted() {
		links := widget.Box("form", link, w.lengthWarning(), w.embedCode(), w.codeButton())
		return widget.Box("form", links, widget.Box("ruled", page))
	}
	save.Accepts()
	hosting := app.A().Href(browser.Manual() + "#hosting").Target("_blank").Text("Hosting in the manual")
	local := app.Text("This link works only on your own computer. For links that students can open, see ")
	reach := app.P().Class("hint").Body(local, hosting, app.Text("."))
	if !isLocal(browser.Base()) {
		reach = widget.Para("hint",
			"This link is to the web page that you have open, so it also gives away whatever that was saved with.")
	}
	links := widget.Box("form ruled", link, widget.When(!isOneFile(), w.embedCode), reach)
	return widget.Box("form", page, links)
}

func (w *Ways) codeButton() app.UI {
	label := "Show a QR code"
	if w.Code.Document.Unit != w.link.Document.Unit {
		label += " of this item, for students"
	}
	return widget.Box("row", widget.Button(label, func() { ShowCode(w.desk, w.Code) }))
}

func (w *Ways) savePage() {
	w.progress, w.fault = MakingPage, nil
	SavePage(w.link, func(outcome string, err error) { w.progress, w.fault = outcome, err })
}

func (w *Ways) embedCode() app.UI {
	const rest = `" title="HMM Lab" width="100%" height="720" allow="fullscreen; clipboard-write"></iframe>`
	return &widget.Copyable{Name: "Embed code", Text: `<iframe src="` + html.EscapeString(w.address) + rest}
}

func (w *Ways) lengthWarning() app.UI {
	return widget.When(len(w.address) > safeLink, func() app.UI {
		length := sheet.Count(len(w.address), "character")
		return widget.Message("warning", "This link has "+length+", and mail programs may cut it short. A file is safer.")
	})
}

// HandInLink returns the link to a hand-in. From a file on disk it leaves out the student's folders.
func HandInLink(h *unit.Unit) string {
	base := browser.Base()
	if strings.HasPrefix(base, "file:") {
		base = path.Base(base)
	}
	return base + "#" + desk.Link{Document: unit.Document{Unit: h}}.Fragment()
}

func isOneFile() bool { return browser.Meta(webpage.StorageMeta) != "" }

// IsHosted reports whether a link to this page is one to give to others.
// One file with a lesson inside never is, even on a course site, since that may be the teacher's own copy.
func IsHosted() bool { return browser.Meta(webpage.LessonMeta) == "" && !isLocal(browser.Base()) }

func isLocal(address string) bool {
	u, err := url.Parse(address)
	if err != nil {
		return false
	}
	host := u.Hostname()
	isLoopback := strings.HasSuffix("."+host, ".localhost") || strings.HasPrefix(host, "127.") || host == "::1"
	return isLoopback || host == "::" || host == "0.0.0.0" || u.Scheme != "http" && u.Scheme != "https"
}
