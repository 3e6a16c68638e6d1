package tagging

import (
	"fmt"
	"html"
	"slices"
	"strings"

	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"hmmlab/app/internal/draw/figure"
	"hmmlab/app/internal/ui/widget"
	"hmmlab/hmmcore/lesson"
	"hmmlab/hmmcore/tagger"
)

// analyse keeps one request under way at a time, for the newest text.
func (p *Page) analyse() {
	if !p.current || p.analysing || p.analysed == p.text && p.analysis != nil {
		return
	}
	p.analysed, p.word = p.text, -1
	words := tagger.Tokenise(p.text)
	if len(words) == 0 {
		p.analysis = []tagger.Analysis{}
		return
	}
	p.analysing = true
	ask(p, analyseTask, words, func(a []tagger.Analysis) { p.analysis, p.analysing = a, false })
}

func (p *Page) tagClass(tag string) string {
	return figure.StateClass(max(0, slices.Index(p.trained.Tags, tag)))
}

func percent(x float64) string { return fmt.Sprintf("%.1f%%", 100*x) }

// chance rounds a posterior without claiming certainty.
func chance(x float64) string {
	switch {
	case x > 0.995 && x < 1:
		return ">99%"
	case x < 0.005:
		return "<1%"
	}
	return fmt.Sprintf("%.0f%%", 100*x)
}

// wordsToAPage is how many are drawn at once. The whole sentence is tagged.
const wordsToAPage = 200

func (p *Page) openInWorkbench(l *lesson.Lesson) {
	if err := l.CheckShape(); err != nil {
		p.desk.Fail("That sentence is too long for the workbench", err)
		return
	}
	p.desk.Open(l)
}

func (p *Page) sentenceView() []app.UI {
	p.analyse()
	p.first = min(p.first, max(len(p.analysis)-1, 0)/wordsToAPage*wordsToAPage)
	end := min(len(p.analysis), p.first+wordsToAPage)
	card := func(k int, a tagger.Analysis) app.UI { return p.wordCard(p.first+k, a) }
	setText := func(text string) { p.text = text }
	return []app.UI{
		widget.Box("row wrap",
			&widget.Field{Name: "Sentence", Class: "scratch sentence-field", Hint: "Type a sentence", Value: p.text, OnInput: setText},
			widget.Button("Open in the Workbench", func() {
				ask(p, lessonTask, tagger.Tokenise(p.text), p.openInWorkbench)
			}).If(p.current && len(p.analysis) > 0),
		),
		widget.Pager("words", p.first, wordsToAPage, len(p.analysis), func(first int) { p.first = first }),
		widget.Box("learn-scroll",
			widget.Box("words", widget.Each(p.analysis[p.first:end], card)...).DataSet("testid", "tags"),
			widget.Markup("lead", p.brackets()),
		),
		widget.Formula(p.why()),
	}
}

func (p *Page) wordCard(t int, a tagger.Analysis) app.UI {
	lines := []app.UI{widget.Button(a.Word, func() { p.word = t }).As("word" + widget.ClassIf(!a.Known, "new")).On(t == p.word)}
	own := slices.IndexFunc(a.Posterior, func(c tagger.Chance) bool { return c.Name == a.Tag })
	lines = append(lines, widget.Span("tag "+p.tagClass(a.Tag), a.Tag))
	if own >= 0 {
		lines = append(lines, widget.Span("", chance(a.Posterior[own].P)))
	}
	for k, c := range a.Posterior {
		if k != own && c.P >= 0.005 {
			lines = append(lines, widget.Span("detail", c.Name+" "+chance(c.P)))
		}
	}
	return widget.Box("word-card", lines...)
}

// brackets writes the sentence with its chunks or entities, if that is what the tags mark.
func (p *Page) brackets() string {
	var words, tags []string
	for _, a := range p.analysis {
		words, tags = append(words, "<bdi>"+html.EscapeString(a.Word)+"</bdi>"), append(tags, a.Tag)
	}
	if p.trained.Report.Spans == nil {
		return ""
	}
	for _, span := range tagger.Spans(tags) {
		words[span.From] = `<span class="span">[<b>` + html.EscapeString(span.Label) + "</b> " + words[span.From]
		words[span.To-1] += "]</span>"
	}
	return strings.Join(words, " ")
}

func (p *Page) why() string {
	t := p.word
	if t < 0 || t >= len(p.analysis) {
		t = slices.IndexFunc(p.analysis, func(a tagger.Analysis) bool { return !a.Known })
	}
	note := `<p class="sentence">Tags are the Viterbi path, and percentages are posteriors. A dashed word is not in the training data. Choose any word.</p>`
	if k := slices.IndexFunc(p.analysis, func(a tagger.Analysis) bool { return a.Forced }); k >= 0 {
		note = `<p class="sentence"><b>By these counts the sentence is impossible.</b> These tags need the fewest moves that training never saw, the first at “` +
			html.EscapeString(p.analysis[k].Word) + `”. Interpolation mends that.</p>`
	}
	if t < 0 {
		return note
	}
	a, text := p.analysis[t], p.analysis[t].Why
	if a.Known {
		var chances []string
		for _, c := range a.Posterior {
			chances = append(chances, c.Name+" "+percent(c.P))
		}
		text = "It is in the training data. Given the whole sentence: " + strings.Join(chances, ", ") + "."
	}
	return `<p class="lead why-word"><b>` + html.EscapeString(a.Word) + `</b> · ` + html.EscapeString(text) + `</p>` + note
}

// taggedMarkup writes word/TAG pairs. label returns a word's tag, and whether to mark it.
func (p *Page) taggedMarkup(words []string, label func(t int) (tag string, marked bool)) string {
	var b strings.Builder
	for t, word := range words {
		element, tag := "span", ""
		text, marked := label(t)
		if marked {
			element = "mark"
		}
		if text != "" {
			tag = `<sub class="` + p.tagClass(text) + `">` + html.EscapeString(text) + "</sub>"
		}
		fmt.Fprintf(&b, "<%s><bdi>%s</bdi>%s</%[1]s> ", element, html.EscapeString(word), tag)
	}
	return "<p>" + b.String() + "</p>"
}
