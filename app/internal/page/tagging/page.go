// Package tagging is the Tagger page. The corpus and the model live in a
// worker, and the page asks it for whatever it shows.
package tagging

import (
	"encoding/json"
	"errors"

	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"hmmlab/app/internal/open/desk"
	"hmmlab/app/internal/ui/browser"
	"hmmlab/app/internal/ui/widget"
	"hmmlab/app/internal/ui/worker"
	"hmmlab/hmmcore/tagger"
)

// A Page is the Tagger page.
type Page struct {
	desk    *desk.Desk
	session worker.Session

	files   []browser.File // none for the built-in corpus; any of the test set come last
	data    dataChoice
	options tagger.Options
	kept    choices
	started bool

	progress *trainReport // while training
	trained  *trainReport // the last outcome
	current  bool         // trained is for the present data and options, and the worker holds its model
	about    about
	earlier  float64 // the accuracy before the last change of options, or 0
	fault    error

	tab int
	answers
	text string
}

// answers are what the worker has said about the present model.
type answers struct {
	analysed  string // the text that analysis is of, or is being made of
	analysis  []tagger.Analysis
	analysing bool
	first     int // the first word on the page of them
	word      int // which is being explained; −1 for none

	tag       string
	likeliest []tagger.Chance
	generated []tagger.Sentence
	curve     []tagger.CurvePoint
	curving   bool
}

// choices are what outlives a reload. A dropped corpus does not.
type choices struct {
	Text    string
	Options tagger.Options
}

const choicesName = "tagger"

// New returns the page.
func New(d *desk.Desk) *Page {
	kept := choices{"Maria can't book a flight to Lisbon cheaply.", tagger.DefaultOptions()}
	_ = json.Unmarshal([]byte(d.Choice(choicesName)), &kept) // a new tab has none
	return &Page{desk: d, data: dataChoice{Column: -1}, options: kept.Options, text: kept.Text, kept: kept}
}

func (p *Page) keepChoices() {
	if now := (choices{p.text, p.options}); now != p.kept {
		data, _ := json.Marshal(now) // it cannot fail
		p.desk.Choose(choicesName, string(data))
		p.kept = now
	}
}

// train starts again with the present data and options.
func (p *Page) train() {
	if p.session.Busy() {
		p.session.Close()
	}
	p.started, p.current, p.fault, p.progress = true, false, nil, &trainReport{Doing: "Starting"}
	p.analysing, p.curving = false, false
	trainTask.Ask(&p.session, trainRequest{p.data, p.options}, func(r trainReport) {
		p.progress = &r
		if r.About.Format != "" {
			p.about = r.About
		}
		if r.Report != nil {
			p.trained, p.progress, p.current, p.answers = &r, nil, true, answers{word: -1}
		}
	}, func(err error) { p.progress, p.fault = nil, err }, p.files...)
}

func (p *Page) cancel() {
	p.session.Close()
	p.progress, p.current, p.curving, p.fault = nil, false, false, errCancelled
}

var errCancelled = errors.New("cancelled")

// ask puts a question to the trained model.
func ask[Question, Answer any](p *Page, task worker.Task[Question, Answer], question Question, take func(Answer)) {
	if p.current {
		task.Ask(&p.session, question, take, p.failed)
	}
}

func (p *Page) failed(err error) {
	if err != nil {
		p.fault, p.current = err, false
	}
}

var tabLabels = []string{"Tag a sentence", "Scores", "Confusions", "The model", "Learning curve"}

// Render draws the page.
func (p *Page) Render() app.UI {
	p.keepChoices()
	if !p.started {
		p.train()
	}
	main := []app.UI{widget.Card("stage empty", "Tagger", widget.Para("hint", "The results appear here once a model is trained."))}
	if p.trained != nil {
		body := [...]func() []app.UI{p.sentenceView, p.scoresView, p.confusionView, p.modelView, p.curveView}[p.tab]()
		main = []app.UI{
			widget.Card("stage", "Tagger",
				widget.Toolbar(tabLabels, p.tab, func(i int) { p.tab = i }),
				widget.Box("learn-body", body...),
			),
			p.results(),
		}
	}
	return app.Main().Class("page tagger").Body(p.side(), widget.Box("main"+widget.ClassIf(!p.current, "stale"), main...))
}

// Key leaves every key to the controls.
func (p *Page) Key(string) bool { return false }
