package answering

import (
	"cmp"
	"fmt"
	"reflect"
	"slices"
	"strconv"
	"strings"

	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"hmmlab/app/internal/open/edit"
	"hmmlab/app/internal/part/tables"
	"hmmlab/app/internal/ui/widget"
	"hmmlab/hmmcore/lesson"
	"hmmlab/internal/exercise"
	"hmmlab/internal/sheet"
	"hmmlab/internal/unit"
)

// Model draws what the item is about: the model, unless that is the answer. It is nil if there is nothing to show.
func (p *Pane) Model() []app.UI {
	l := p.Sitting.Model(p.item().Model)
	switch e := p.instance; {
	case p.hasOutput():
		return p.checker.Model()
	case p.IsProgram():
		return nil
	case e != nil && isOnAlignment(e):
		return []app.UI{widget.Heading("Alignment", "", ""), alignment(e, "alignment-given"), alignmentRules(e)}
	case e != nil && e.Labelled() != nil:
		labelled := labelledList(e.Lesson)
		title := "Sequences"
		if e.Lesson.HasOutput() {
			title = "Labelled sequences"
		}
		return []app.UI{widget.Box("story", widget.Heading(title, "", ""), labelled)}
	case e != nil && len(e.Lesson.States) > 0 && !e.HidesModel():
		l = e.Lesson
	case p.item().Stem && !p.Previewing: // a part may ask for it
		return nil
	case l == nil, p.item().Ask != nil && !p.showsDespiteFault():
		return nil
	}
	shown := tables.Sheet{ReadOnly: true, HidesValues: p.item().Ask.IsInLetters()}
	shown.DrawnNote = p.Unit.DrawnNote(p.Index)
	if p.stage != nil {
		l, shown.SetLetter = p.stage.Lesson(), p.stage.SetLetter
	}
	if p.stage != nil && p.stage.Model() != l { // it has been trained
		l = rounded(p.stage.Model())
	}
	title, notes := edit.TitleOf(l), exercise.Fill(l.Notes, l)
	if from := p.item().From; from != "" {
		title, notes = "Your tables from "+p.Unit.Name(p.Unit.Find(from)), ""
		if p.Previewing {
			l, notes = rounded(l), "These are the key’s. Each student sees their own."
		}
	} else if title == Title(p.Unit, p.Index) {
		title = "The model"
	}
	m, _ := p.tables.Model(l)
	lit := p.lit()
	if p.stage != nil {
		lit = p.stage.Lit()
	}
	shown.Lesson, shown.Lit = l, lit
	hasDiagram := groupingTable(p.instance) == nil && shown.DrawnNote == ""
	return []app.UI{
		widget.Box("story", app.H2().Class("model-title").Text(cmp.Or(title, "The model")), widget.Para("notes", notes)),
		widget.When(p.needsObservations(l), func() app.UI {
			return widget.Box("story", widget.Heading("Observations", "", ""), widget.Para("labelled-text", lesson.Join(l.Sequences[0], l.Symbols)))
		}),
		widget.When(len(l.ControlsOf(0)) > 0, func() app.UI {
			return widget.Box("story", widget.Heading("Actions", "", "one for each move"), widget.Para("labelled-text", l.JoinControls(l.ControlsOf(0))))
		}),
		p.tables.Tables(shown),
		widget.When(hasDiagram, func() app.UI { return tables.SmallDiagram(l, m, lit) }),
	}
}

// rounded cuts the long decimals of a key's model to the figures that a key is shown with.
func rounded(l *lesson.Lesson) *lesson.Lesson {
	for _, part := range l.Parts() {
		rows := slices.Clone(l.Table(part))
		for i := range rows {
			rows[i] = slices.Clone(rows[i])
			for j, text := range rows[i] {
				if x, err := strconv.ParseFloat(string(text), 64); err == nil {
					rows[i][j] = lesson.Number(strconv.FormatFloat(x, 'g', 4, 64))
				}
			}
		}
		l = l.WithTable(part, rows)
	}
	return l
}

// showsDespiteFault keeps the model beside a question that cannot be set, unless it is, or stands for, an answer.
func (p *Pane) showsDespiteFault() bool {
	item := p.item()
	isAnswer := exercise.IsTold(&item.Ask.Exercise) || slices.Contains(item.Ask.Tables, exercise.Counting)
	return p.fault != nil && item.From == "" && !isAnswer
}

// labelledList numbers the sequences, so that one that wraps does not look like two.
func labelledList(l *lesson.Lesson) app.UI {
	line := func(_ int, text string) app.UI { return app.Li().Text(text) }
	return app.Ol().Class("labelled-text").Body(widget.Each(strings.Split(tables.LabelledText(l), "\n"), line)...)
}

// needsObservations reports whether they would otherwise be nowhere on the page.
func (p *Pane) needsObservations(l *lesson.Lesson) bool {
	isByTime := func(t *exercise.Table) bool { return t.ByTime }
	return p.instance != nil && len(l.Sequences) > 0 && len(l.Sequences[0]) > 0 &&
		(p.item().Text != "" || p.kind() == exercise.OfQuery) && !slices.ContainsFunc(p.instance.Tables, isByTime)
}

// Progress says how far the question at i has got, as "2 of 6" or a tick. It solves nothing.
func (p *Pane) Progress(u *unit.Unit, answers unit.Answers, i int) string {
	id, filled := u.Items[i].ID, 0
	if u.Items[i].Ask == nil {
		return ""
	}
	for _, rows := range answers[id] {
		for _, entry := range slices.Concat(rows...) {
			if sheet.Trim(string(entry)) != "" {
				filled++
			}
		}
	}
	switch a := p.attempts[id]; {
	case filled == 0:
		return ""
	case a != nil && a.marks != nil && a.marks.Score == a.marks.OutOf && reflect.DeepEqual(a.checked, answers[id]):
		return "✓"
	case u.Items[i].Ask.Kind() != exercise.OfTables:
		return "answered"
	case slices.Contains(u.Items[i].Ask.Tables, exercise.Diagram):
		return sheet.Count(filled, "arrow")
	case a == nil:
		return fmt.Sprint(filled, " filled")
	default:
		return fmt.Sprint(min(filled, a.cells), " of ", a.cells, " filled")
	}
}
