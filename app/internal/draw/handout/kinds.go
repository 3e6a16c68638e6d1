package handout

import (
	"cmp"

	"hmmlab/app/internal/draw/export"
	"hmmlab/app/internal/draw/prose"
	"hmmlab/hmmcore/lesson"
	"hmmlab/internal/exercise"
	"hmmlab/internal/sheet"
	"hmmlab/internal/unit"
)

// A form is how one kind of question is printed, returned and exported.
type form struct {
	onPaper  func(p *paper, i int, e *exercise.Instance, key bool) export.Document
	returned func(script) string
	// inMoodle writes it as a question of its own. If it is nil, its cells are fields of a Cloze question.
	inMoodle func(b *bank, p *paper, own *bundle, q *unit.Question, name string)
}

func formOf(ask *lesson.Exercise) form {
	if ask.WantsFormula() {
		return form{formulaOnPaper, script.formula, (*bank).essay}
	}
	switch exercise.KindOf(ask) {
	case exercise.OfChoice:
		return form{optionsOnPaper, script.chosen, (*bank).choice}
	case exercise.OfWords:
		return form{linesOnPaper, script.written, (*bank).essay}
	case exercise.OfProgram:
		return form{programOnPaper, script.cases, (*bank).leftOut}
	}
	returned := func(s script) string { return s.drawing() + s.tables() + s.corrections() }
	return form{onPaper: tablesOnPaper, returned: returned}
}

func tablesOnPaper(p *paper, i int, e *exercise.Instance, key bool) export.Document {
	drawing := drawingOnPaper(e, key)
	switch {
	case drawing != nil && e.Asks(exercise.Diagram):
		return drawing
	case key:
		return append(p.answers(i, e, withKey, func(s exercise.Spot) string { return keyText(e, s) }), drawing...)
	}
	return p.answers(i, e, withNothing, func(exercise.Spot) string { return "" })
}

func formulaOnPaper(p *paper, _ int, e *exercise.Instance, key bool) export.Document {
	answer := export.Answer{Label: p.label(e, e.Tables[0]), IsTeX: true}
	if key {
		answer.Text = e.KeyTeX()
	}
	return export.Document{answer}
}

// formula gives an answer as it was typed and as it was read, and the key unless it is right.
func (s script) formula() string {
	entry, mark := s.Sole().In(s.answers), s.marks.At(s.Sole())
	typed := plain("bdi", "", cmp.Or(sheet.Shorten(sheet.Trim(string(entry)), 200), "blank"))
	cell := wrap("div", "cell "+string(mark.Verdict), verdictSigns[mark.Verdict], typed)
	label := plain("span", "", s.paper.label(s.Instance, s.Tables[0]))
	markup := wrap("div", "answers", wrap("div", "sole", label, cell)) +
		wrap("p", "muted", prose.Inline(s.ReadAs(entry))) + plain("p", "", mark.Message)
	if mark.Verdict != exercise.Correct && s.KeyTeX() != "" {
		markup += wrap("p", "", prose.Inline("The key is $"+s.KeyTeX()+"$."))
	}
	return markup
}

func optionsOnPaper(p *paper, i int, _ *exercise.Instance, key bool) export.Document {
	return export.Document{options(p.unit.Items[i].Ask, key)}
}

func linesOnPaper(_ *paper, _ int, _ *exercise.Instance, key bool) export.Document {
	if key {
		return export.Document{export.Paragraph("To be marked by the teacher.")}
	}
	return export.Document{export.Lines(5)}
}

func (s script) written() string {
	markup, _ := prose.WithMath(cmp.Or(sheet.Trim(string(s.Sole().In(s.answers))), "No answer."))
	return wrap("blockquote", "typed", markup)
}

func programOnPaper(*paper, int, *exercise.Instance, bool) export.Document {
	const advice = "Open this set in HMM Lab to save your starter file, and paste what it prints."
	return export.Document{export.Paragraph(advice)}
}

// cases lists a program's cases under its bug, each with where it first goes wrong.
func (s script) cases() string {
	mark := s.marks.At(s.Sole())
	if mark.Cases == nil {
		return plain("blockquote", "typed", "No answer.")
	}
	markup := plain("p", "", mark.Message)
	for _, c := range mark.Cases {
		class, sign := "wrong", "✗ "
		if c.Passed {
			class, sign = "correct", "✓ "
		}
		verdict := wrap("div", "", plain("b", "", sign+c.Name), plain("p", "muted", c.Message))
		markup += wrap("div", "option "+class, verdict)
	}
	return markup
}
