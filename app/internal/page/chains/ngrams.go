package chains

import (
	"fmt"
	"html"
	"math/rand/v2"
	"strings"

	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"hmmlab/app/internal/open/edit"
	"hmmlab/app/internal/ui/widget"
	"hmmlab/app/internal/view"
	"hmmlab/hmmcore/chain"
	"hmmlab/hmmcore/lesson"
	"hmmlab/internal/sheet"
)

// ngrams is the view of the chain that a text gives.
type ngrams struct {
	stage    *Stage
	text     lesson.Text // what model was counted from
	model    *chain.NGram
	sentence string
	spread   string // the context that has all its followers on show
	drawn    int    // how many sentences the clicker has drawn
}

func (st *Stage) ngramView() *row {
	g := &ngrams{stage: st}
	return &row{
		View: view.View{
			Name: "ngrams", Label: "N-grams", Update: g.update, Steps: g.steps, Draw: g.draw,
			Settings: []view.Setting{view.Text("sentence", &g.sentence), view.Text("context", &g.spread)},
		},
		opens: func(l *lesson.Lesson) bool { return l.Text != nil },
	}
}

func (g *ngrams) update() {
	var text lesson.Text
	if l := g.stage.Lesson; l.Text != nil {
		text = *l.Text
	}
	if g.model == nil || g.text != text {
		g.text, g.model = text, text.Count()
	}
}

// steps draws a few sentences, each from a seed of its own, so that Back finds the last one again.
func (g *ngrams) steps() *widget.Stepper {
	if len(g.model.Contexts) == 0 {
		return nil
	}
	draw := func(k int) {
		g.drawn, g.sentence = k, ""
		if k > 0 {
			g.generate(uint64(k))
		}
	}
	return g.stage.ForClicker(widget.Stepper{At: g.drawn, Last: 5, Says: sheet.Count(g.drawn, "sentence") + " drawn", Go: draw})
}

func (g *ngrams) generate(seed uint64) {
	g.sentence = g.model.Generate(rand.New(rand.NewPCG(seed, 0)), 120)
}

func (g *ngrams) draw() []app.UI {
	st, text, states := g.stage, g.text, len(g.model.Contexts)
	fits := states > 0 && states < lesson.MaxStates
	set := func(field string) { st.Change(field, func(l *lesson.Lesson) { l.Text = &text }) }
	asChain := func(l *lesson.Lesson) *lesson.Lesson { return edit.FromNGram(l, g.model) }
	generate := func() { g.generate(rand.Uint64()) }
	return []app.UI{
		&widget.Field{
			ID: "ngram-text", Name: "Text", Lines: 3, Value: text.Body, ReadOnly: !st.Editable(),
			Hint:    "Paste a text. Full stops and line ends part its sentences.",
			OnInput: func(body string) { text.Body = body; set("text") },
		},
		st.Editing(widget.Box("row wrap on-demand",
			widget.Check("Trigrams: states are pairs", text.Trigram, func(on bool) { text.Trigram = on; set("") }),
			widget.Check("Letters, not words", text.Letters, func(on bool) { text.Letters = on; set("") }),
			widget.Gap(),
			widget.Span("hint", sheet.Count(states, "context")+widget.ClassIf(states > 0 && !fits, "are too many for a matrix")),
			widget.Button("Use as the chain", func() { st.Replace(asChain) }).If(fits),
		)),
		widget.Box("learn-scroll", g.counts()).TabIndex(0).Role("group").Aria("label", "All counts"),
		widget.Box("row",
			&widget.Field{
				Name: "Sentence", Class: "scratch gap", Hint: "Type a sentence to score", Value: g.sentence,
				OnInput: func(text string) { g.sentence = text },
			},
			widget.Button("Generate", generate).If(states > 0),
		),
		widget.Formula(g.score()),
		view.Controls(g.steps()),
	}
}

func (g *ngrams) counts() app.UI {
	rows := 20
	if g.stage.Presenting {
		rows = 7
	}
	cell := func(i, j int) widget.Cell {
		if i == widget.Head {
			return widget.Cell{Text: "is followed by"}
		}
		c := g.model.Contexts[i]
		if j == widget.Head {
			return widget.Cell{Text: c.Name()}
		}
		const few = 8
		var parts []string
		for _, next := range c.Next {
			if len(parts) == few && c.Name() != g.spread {
				text := strings.Join(parts, " · ") + " · and " + sheet.FormatCount(len(c.Next)-few) + " more"
				return widget.Cell{Kind: widget.Pickable, Text: text, Tip: "Show them all"}
			}
			parts = append(parts, fmt.Sprintf("%s %d/%d", next.Token, next.Count, c.Total))
		}
		return widget.Cell{Text: strings.Join(parts, " · "), Class: widget.ClassIf(len(parts) > few, "spread")}
	}
	return &widget.Grid{
		ID: "ngram-counts", Name: "Counts", Class: "listing-grid", Rows: len(g.model.Contexts), Cols: 1, PageRows: rows,
		Cell: cell, OnPress: func(i, _ int) { g.spread = g.model.Contexts[i].Name() },
	}
}

func (g *ngrams) score() string {
	probability, links := g.model.Score(g.sentence)
	if links == nil {
		return `<p class="sentence">A sentence’s probability is a product: for each token, its count after the context, over the context’s count.</p>`
	}
	if last := links[len(links)-1]; probability.IsZero() {
		why := "P = 0: the text never has " + sheet.Quote(last.Token) + " after " + sheet.Quote(last.Context) + "."
		return `<p class="lead">` + html.EscapeString(why) + `</p>`
	}
	var factors []string
	for _, link := range links {
		factors = append(factors, fmt.Sprintf("%d/%d", link.Count, link.Total))
	}
	return `<p class="lead">P = ` + strings.Join(factors, " × ") + " ≈ <b>" + sheet.Format(probability, 4) + `</b></p>`
}
