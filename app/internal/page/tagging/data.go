package tagging

import (
	"fmt"
	"slices"
	"strings"

	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"hmmlab/app/internal/ui/browser"
	"hmmlab/app/internal/ui/widget"
	"hmmlab/hmmcore/tagger"
	"hmmlab/internal/sheet"
)

// use trains on some files, or on the built-in corpus if there are none.
func (p *Page) use(train, test []browser.File) {
	p.desk.InUnicode(slices.Concat(train, test), tagger.MaxBytes, func(files []browser.File) {
		p.files, p.about, p.earlier = files, about{}, 0
		p.data.Version++
		p.data.TestFiles = len(test)
		p.train()
	})
}

func (p *Page) trainingFiles() []browser.File { return p.files[:len(p.files)-p.data.TestFiles] }
func (p *Page) testFiles() []browser.File     { return p.files[len(p.files)-p.data.TestFiles:] }

// UseCorpus takes any number of files as one corpus. Of exactly two, the smaller is the test set.
func (p *Page) UseCorpus(files []browser.File) {
	p.data.Column = -1
	switch {
	case len(files) != 2 || slices.ContainsFunc(files, browser.File.InFolder):
		p.use(files, nil)
	case files[1].Size > files[0].Size:
		p.use(files[1:], files[:1])
	default:
		p.use(files[:1], files[1:])
	}
}

// nameOf names files by the first, or by its folder.
func nameOf(files []browser.File) string {
	first, _, _ := strings.Cut(files[0].Name, "/")
	others := 0
	for _, f := range files[1:] {
		if !strings.HasPrefix(f.Name, first+"/") {
			others++
		}
	}
	if others > 0 {
		return sheet.Shorten(first, 30) + " and " + sheet.Count(others, "other file")
	}
	return sheet.Shorten(first, 40)
}

// whatWasRead names the corpus and shows how it was understood.
func (p *Page) whatWasRead() app.UI {
	a, name := p.about, "The built-in corpus"
	if len(p.files) > 0 {
		name = nameOf(p.trainingFiles())
	}
	counts := func() app.UI {
		text := fmt.Sprintf("%s. Trained on %s (%s), and tested on %s", a.Read,
			sheet.Count(a.Sentences, "sentence"), sheet.Count(a.Words, "word"), sheet.FormatCount(a.TestSentences))
		if p.data.TestFiles > 0 {
			text += " from " + nameOf(p.testFiles())
		}
		if len(p.files) > 0 {
			text = a.Format + ". " + text
		}
		return widget.Box("", widget.Para("hint", text+"."), reading("The corpus begins: ", a.Read))
	}
	return widget.Box("",
		widget.Para("strong", name),
		widget.When(a.Format != "", counts),
		widget.When(a.TestRead != nil, func() app.UI {
			return reading(fmt.Sprintf("The test set has %s. First sentence: ", a.TestRead), *a.TestRead)
		}),
	).DataSet("testid", "corpus")
}

func reading(lead string, s tagger.Summary) app.UI {
	lines := []app.UI{app.P().Class("hint").Body(app.Text(lead), app.Bdi().Text(sheet.Shorten(s.First, 70)))}
	for _, note := range s.Notes {
		lines = append(lines, widget.Para("hint", note))
	}
	return widget.Box("reading", lines...)
}
