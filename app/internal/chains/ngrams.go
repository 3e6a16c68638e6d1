package chains

import (
	"fmt"
	"html"
	"math/rand/v2"
	"strings"

	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"hmmlab/app/internal/edit"
	"hmmlab/app/internal/widget"
	"hmmlab/hmmcore/chain"
	"hmmlab/hmmcore/lesson"
	"hmmlab/hmmcore/sheet"
)

type ngrams struct {
	text     lesson.Text // what model was counted from
	model    *chain.NGram
	sentence string
}

func (p *Page) ngramView() []app.UI {
	g, text := &p.ngrams, lesson.Text{}
	if l := p.desk.Lesson(); l.Text != nil {
		text = *l.Text
	}
	if g.model == nil || g.text != text {
		g.text, g.model = text, text.Count()
	}
	set := func(field string) {
		p.desk.Type(field, edit.With(p.desk.Lesson(), func(l *lesson.Lesson) { l.Text = &text }))
	}
	states := len(g.model.Contexts)
	fits := states > 0 && states < lesson.MaxStates
	return []app.UI{
		&widget.Field{ID: "ngram-text", Name: "Text", Lines: 3, Hint: "Paste a text. Full stops and line ends part its sentences.", Value: text.Body, OnInput: func(body string) { text.Body = body; set("text") }},
		widget.Box("row wrap",
			widget.Check("Trigrams: states are pairs", text.Trigram, func(on bool) { text.Trigram = on; set("") }),
			widget.Check("Letters, not words", text.Letters, func(on bool) { text.Letters = on; set("") }),
			widget.Gap(),
			widget.Span("hint", sheet.Count(states, "state")+widget.ClassIf(states > 0 && !fits, "are too many for a matrix")),
			widget.Button("Use as the chain", func() { p.desk.Edit(edit.FromNGram(p.desk.Lesson(), g.model)) }).If(fits),
		),
		widget.Box("learn-scroll", g.counts()),
		widget.Box("row",
			&widget.Field{Name: "Sentence", Class: "scratch gap", Hint: "Type a sentence to score", Value: g.sentence, OnInput: func(text string) { g.sentence = text }},
			widget.Button("Generate", func() { g.sentence = g.model.Generate(rand.New(rand.NewPCG(rand.Uint64(), 0)), 120) }).If(states > 0),
		),
		widget.Formula(g.score()),
	}
}

func (g *ngrams) counts() app.UI {
	return &widget.Grid{ID: "ngram-counts", Name: "Counts", Class: "listing-grid", Rows: len(g.model.Contexts), Cols: 1, Cell: func(i, j int) widget.Cell {
		if i == widget.Head {
			return widget.Cell{Text: "is followed by"}
		}
		c := g.model.Contexts[i]
		if j == widget.Head {
			return widget.Cell{Text: c.Name()}
		}
		var parts []string
		for _, next := range c.Next[:min(len(c.Next), 8)] {
			parts = append(parts, fmt.Sprintf("%s %d/%d", next.Token, next.Count, c.Total))
		}
		return widget.Cell{Text: strings.Join(parts, " · ") + widget.ClassIf(len(c.Next) > 8, "…")}
	}}
}

func (g *ngrams) score() string {
	probability, links := g.model.Score(g.sentence)
	if links == nil {
		return `<p class="sentence">A sentence’s probability is a product: for each token, its count after the context, over the context’s count.</p>`
	}
	if last := links[len(links)-1]; probability.IsZero() {
		return `<p class="lead">` + html.EscapeString("P = 0: the text never has "+sheet.Quote(last.Token)+" after "+sheet.Quote(last.Context)+".") + `</p>`
	}
	var factors []string
	for _, link := range links {
		factors = append(factors, fmt.Sprintf("%d/%d", link.Count, link.Total))
	}
	return `<p class="lead">P = ` + strings.Join(factors, " × ") + " ≈ <b>" + sheet.Format(probability, 4) + `</b></p>`
}
