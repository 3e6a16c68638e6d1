package saving

import (
	"fmt"
	"strings"

	"hmmlab/app/internal/draw/export"
	"hmmlab/app/internal/open/desk"
	"hmmlab/app/internal/open/scorm"
	"hmmlab/app/internal/open/webpage"
	"hmmlab/app/internal/ui/browser"
	"hmmlab/internal/sheet"
)

// MakingPage is what to say until SavePage is done.
const MakingPage = "Making the web page…"

// OpensAnywhere is what to say of a page.
const OpensAnywhere = "It opens with a double-click, and needs no network."

// SavePage downloads the app as one HTML file that opens at a link, and gives done a sentence that says so.
func SavePage(link desk.Link, done func(outcome string, err error)) {
	page, name := webpage.Page{Document: link.Document, View: link.Address.String(), Source: link.Source}, pageName(link)
	FetchSite(func(site []scorm.File, err error) {
		var data []byte
		if err == nil {
			data, err = page.HTML(site)
		}
		if err != nil {
			done("", err)
			return
		}
		browser.Download(name, data)
		done(fmt.Sprintf("Saved %s (%.1f MB).", sheet.Quote(name), float64(len(data))/1e6), nil)
	})
}

// HoldsKeys reports whether a link is to the teacher's copy of some questions.
func HoldsKeys(link desk.Link) bool {
	u := link.Document.Unit
	return u != nil && u.Asks() && !u.ForStudents && (u.Homework || !u.ReadyToAnswer)
}

func pageName(link desk.Link) string {
	switch {
	case link.Address.Page != "":
		return "hmmlab.html"
	case HoldsKeys(link):
		return export.FileName(link.Document.Title(), "teacher’s copy", "html")
	}
	return export.FileName(link.Document.Title(), "", "html")
}

// FetchSite reads every file of the site that this page came from, as they are exported.
func FetchSite(done func([]scorm.File, error)) {
	browser.Fetch(webpage.SiteList, func(list []byte, err error) {
		if err != nil {
			done(nil, err)
			return
		}
		fetchEach(strings.Fields(string(list)), []scorm.File{{Name: webpage.SiteList, Data: list}}, done)
	})
}

func fetchEach(names []string, files []scorm.File, done func([]scorm.File, error)) {
	if len(names) == 0 {
		done(files, nil)
		return
	}
	next := func(data []byte, err error) {
		if err != nil {
			done(nil, err)
			return
		}
		fetchEach(names[1:], append(files, scorm.File{Name: names[0], Data: data}), done)
	}
	browser.Fetch(names[0], func(data []byte, err error) {
		if err == nil && strings.HasSuffix(names[0], ".wasm") && !webpage.IsGzipped(data) {
			browser.Gzip(data, next)
			return
		}
		next(data, err)
	})
}
