package handout

import (
	"fmt"
	"slices"

	"hmmlab/app/internal/draw/export"
	"hmmlab/app/internal/draw/prose"
	"hmmlab/internal/sheet"
	"hmmlab/internal/unit"
)

func defaultGrade(q *unit.Question) string {
	return "<defaultgrade>" + export.Float(q.Points) + "</defaultgrade>\n"
}

// alone returns the statement of a question that cannot be part of a Cloze question.
// It points to the one whose numbers it shares.
func (p *paper) alone(b *bundle, q *unit.Question) export.Document {
	i := b.items[0]
	if b.host == nil {
		return p.statement(i, q, true)
	}
	there := "question " + b.host.ids(p.unit)[0]
	item, pointer := p.unit.Items[i], "Use your model of "+there+"."
	p.shown[item.Model] = pointer
	d := p.statement(i, q, true)
	if item.Model == "" && item.From == "" { // it speaks of its stem's
		d = append(d, export.Paragraph(pointer))
	}
	if slices.Contains(b.host.guests, i) {
		return append(d[:1], export.Paragraph("This is set with your own numbers, so read it under "+there+", and answer here."))
	}
	return d
}

// essay writes a question that the teacher marks.
func (b *bank) essay(p *paper, own *bundle, q *unit.Question, name string) {
	const form = "<responseformat>editor</responseformat>\n<responsefieldlines>10</responsefieldlines>\n"
	rest := defaultGrade(q) + form
	if q.Key.KeyTeX() != "" {
		key := moodleHTML(formulaOnPaper(p, own.items[0], q.Key, true))
		rest += `<graderinfo format="html">` + xmlText(key) + "</graderinfo>\n"
	}
	b.question("essay", name, moodleHTML(p.alone(own, q)), rest)
}

// choice writes a multiple-choice question. Moodle adds up the shares of ticked boxes, and
// no shares make that all or nothing, so all that apply are given as one answer, in a Cloze field.
func (b *bank) choice(p *paper, own *bundle, q *unit.Question, name string) {
	d, ask := p.alone(own, q), p.unit.Items[own.items[0]].Ask
	switch {
	case len(ask.Right) == 0: // Moodle takes no choice without a key
		b.question("description", name, moodleHTML(append(d, options(ask, false))), "")
	case q.Key.PicksSeveral():
		label, field := severalField(len(ask.Choices), q.Key.Accepted(q.Key.Asked()[0]))
		d = append(d, options(ask, false), export.Paragraph(label+" "+standIn(0)))
		comments := `<generalfeedback format="html">` + xmlText(moodleHTML(export.Document{options(ask, true)})) + "</generalfeedback>\n"
		b.cloze(name, d, cloze{[]string{field}}, []share{{q.Points, 1}}, comments)
	default:
		rest := defaultGrade(q) + "<single>true</single>\n<shuffleanswers>false</shuffleanswers>\n<answernumbering>ABCD</answernumbering>\n"
		for _, option := range options(ask, true) {
			percent := 0
			if option.IsTicked {
				percent = 100
			}
			rest += fmt.Sprintf("<answer fraction=\"%d\" format=\"html\">%s<feedback format=\"html\">%s</feedback></answer>\n",
				percent, xmlText(prose.Inline(option.Text)), xmlText(prose.Inline(option.Comment)))
		}
		b.question("multichoice", name, moodleHTML(d), rest)
	}
}

// leftOut stands for a question that Moodle cannot mark.
func (b *bank) leftOut(p *paper, own *bundle, q *unit.Question, name string) {
	const elsewhere = "This is answered in HMM Lab, and not in this quiz."
	d := append(p.alone(own, q), export.Paragraph(elsewhere))
	b.question("description", name, moodleHTML(d), "")
}

// LeftOutOfMoodle says which questions a quiz can only describe, or leaves to the teacher to mark. It may be "".
func LeftOutOfMoodle(u *unit.Unit) (text string) {
	var programs, formulas []string
	for i, item := range u.Questions() {
		switch {
		case item.IsProgram():
			programs = append(programs, u.Name(i))
		case item.Ask.WantsFormula():
			formulas = append(formulas, u.Name(i))
		}
	}
	if programs != nil {
		text = "A Moodle quiz cannot mark " + sheet.List(programs) + ", which it will only describe."
	}
	if formulas != nil {
		text += " Moodle cannot compare formulas, so you mark " + sheet.List(formulas) + " yourself, as an essay."
	}
	return sentences(text, drawnAsTables(u))
}
