package handout

import (
	"slices"

	"hmmlab/app/internal/draw/export"
	"hmmlab/app/internal/draw/figure"
	"hmmlab/app/internal/draw/notation"
	"hmmlab/app/internal/draw/scene"
	"hmmlab/hmmcore/lesson"
	"hmmlab/internal/exercise"
	"hmmlab/internal/sheet"
)

// A View is a lesson at one of a page's views, ready for paper.
type View struct {
	Label    string
	Lesson   *lesson.Lesson // with the model on show
	Model    string         // which that is, as in "The model after 3 updates"; "" for the typed one
	Sequence int
	Content  export.Document
	IsBlank  bool // it is a table before its first step
}

// A Viewer opens a lesson at the view that a link names. Only the pages know the views, so it comes from them.
type Viewer func(l *lesson.Lesson, link string, book notation.Book) View

// reading returns an item that asks nothing: a text, or a view.
func (p *paper) reading(i int) (d export.Document) {
	item := p.unit.Items[i]
	if item.Stem {
		d, p.stem = export.Document{export.Heading(questionName(item))}, item.ID
	} else if item.Title != "" {
		d = append(d, export.Heading(item.Title))
	}
	if item.Text != "" {
		d = append(d, export.Wording(p.sitting.Wording(i)))
	}
	if !item.IsView() {
		return d
	}
	v := p.viewer(p.sitting.Model(item.Model), item.View, p.book)
	if v.IsBlank && p.isReturned {
		v.Content, v.Label = nil, ""
	}
	if item.Title == "" && v.Label != "" {
		d = append(export.Document{export.Heading(v.Label)}, d...)
	}
	if v.Model == "" && !isPictured(v.Lesson) {
		d = append(d, p.model(i)...)
	} else {
		if p.pictured != v.Lesson {
			d = append(d, v.model(p.book)...)
		}
		p.current = ""
	}
	p.pictured = v.Lesson
	return append(d, v.body()...)
}

// Sheet returns the view as a document of its own.
func (v View) Sheet(book notation.Book) export.Document {
	title := v.Label
	if v.Lesson.Title != "" {
		title += ": " + v.Lesson.Title
	}
	return append(append(export.Document{export.Title(title)}, v.model(book)...), v.body()...)
}

// mostTabled is the most states whose tables go over a view.
const mostTabled = 20

// isPictured reports whether a model's tables would take pages, and say less than its views do.
func isPictured(l *lesson.Lesson) bool {
	return l.FollowsMap() || l.Profile != nil || len(l.States) > mostTabled
}

func (v View) model(book notation.Book) export.Document {
	l := v.Lesson
	d := export.Document{export.Paragraph(exercise.Fill(l.Notes, l))}
	if v.Model != "" {
		d = export.Document{export.Paragraph(v.Model + ":")}
	}
	switch {
	case l.FollowsMap():
		plan := export.Figure{SVG: scene.Plan(l.Map).Draw(figure.Viewport{Paper: true}).SVG, IsHalf: len(l.Map.Rows) > 8}
		return append(d, plan, export.Paragraph(scene.MapInWords(l.Map)))
	case isPictured(l):
		size := sheet.Count(len(l.States), "state")
		return append(d, export.Paragraph("The model has "+size+", so its tables are not printed here."))
	}
	return slices.Concat(d, ModelTables(l, book, nil), RewardTables(l, false), LetterValues(l))
}

func (v View) body() export.Document {
	l, seen := v.Lesson, ""
	if l.HasOutput() && v.Sequence < len(l.Sequences) && len(l.Sequences[v.Sequence]) > 0 {
		seen = "Observations: " + sheet.Shorten(lesson.Join(l.Sequences[v.Sequence], l.Symbols), 1500)
	}
	return append(export.Document{export.Paragraph(seen)}, v.Content...) // even empty, it ends the model's row of tables
}
