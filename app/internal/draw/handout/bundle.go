package handout

import (
	"cmp"
	"math"
	"slices"
	"strings"

	"hmmlab/app/internal/draw/export"
	"hmmlab/app/internal/draw/prose"
	"hmmlab/internal/exercise"
	"hmmlab/internal/sheet"
	"hmmlab/internal/unit"
)

// A bundle is the items of one Moodle question.
type bundle struct {
	items  []int
	varies bool
	host   *bundle // for a question of its own on a model that varies: the one that holds the numbers
	guests []int   // the questions that it hosts and has to word, because they quote those numbers
}

// bundles keeps together the items on a model that varies, and parts that build on
// each other. A choice, a formula or a written answer is always a question of its own.
func bundles(u *unit.Unit, varying map[string]bool) (all []*bundle) {
	onModel, ofPart := map[string]*bundle{}, map[int]*bundle{}
	for name := range varying {
		onModel[name] = &bundle{varies: true}
	}
	for i, item := range u.Items {
		if u.Screen(i) != i { // its parts bring it
			continue
		}
		b := cmp.Or(onModel[modelOf(u, i)], ofPart[u.FirstPart(i)], new(bundle))
		if item.Ask != nil && formOf(&item.Ask.Exercise).inMoodle != nil {
			b = &bundle{host: onModel[cmp.Or(modelOf(u, i), u.Subject(i))]}
		} else {
			ofPart[i] = b
		}
		if b.items == nil {
			all = append(all, b)
		}
		b.items = append(b.items, i)
	}
	return all
}

func (b *bundle) ids(u *unit.Unit) (ids []string) {
	for _, i := range b.items {
		if u.Items[i].Ask != nil {
			ids = append(ids, u.Items[i].ID)
		}
	}
	return ids
}

func (b *bundle) name(u *unit.Unit) string {
	first := u.Items[b.items[0]]
	name := cmp.Or(first.Title, prose.Plain(first.Text), first.Model, "Text")
	switch ids := b.ids(u); {
	case len(ids) > 1:
		name = "Questions " + strings.Join(ids, ", ")
	case len(ids) == 1:
		name = questionName(u.Items[u.Find(ids[0])])
	}
	return sheet.Shorten(name, 80)
}

// A share is the points of one question, which its fields divide between them.
type share struct {
	points float64
	fields int
}

// bundle writes a Cloze question, or a description if there is nothing to fill in.
func (b *bank) bundle(p *paper, own *bundle, name string) {
	var d export.Document
	var c cloze
	var shares []share
	isTold := false // how to write a number
	for _, i := range own.items {
		ask := p.unit.Items[i].Ask
		if ask == nil {
			d = append(d, p.reading(i)...)
			continue
		}
		q, err := p.sitting.Question(i, nil)
		switch {
		case err != nil:
			d = append(d, p.unset(i, err)...)
		case formOf(&ask.Exercise).inMoodle != nil: // it is the only item
			formOf(&ask.Exercise).inMoodle(b, p, own, q, name)
			return
		default:
			before := len(c.fields)
			field := func(s exercise.Spot) string { return c.cell(q.Key, s) }
			answers := p.answers(i, q.Key, withNames, field)
			d = append(d, p.statement(i, q, true)...)
			if isStory(p.unit.Items[i]) { // its boxes take only numbers
				d = append(d, LetterValues(q.Key.Lesson)...)
			}
			if !isTold && asksNumbers(q.Key) && len(c.fields) > before {
				d, isTold = append(d, export.Paragraph(decimalsOnly)), true
			}
			d, shares = append(d, answers...), append(shares, share{q.Points, len(c.fields) - before})
		}
	}
	for _, i := range own.guests {
		q, _ := p.sitting.Question(i, nil) // it has been set in every variant
		d = append(append(d, p.statement(i, q, true)...), export.Paragraph("The place for this answer is a question of its own."))
	}
	b.cloze(name, d, c, shares, "")
}

// cloze writes a document with its fields. rest is as for [bank.question].
func (b *bank) cloze(name string, d export.Document, c cloze, shares []share, rest string) {
	if c.fields == nil {
		b.question("description", name, moodleHTML(d), "")
		return
	}
	weights, points, isExact := weigh(shares)
	if !isExact {
		name += " (set its mark to " + sheet.FormatFloat(points, 6) + ")"
	}
	b.question("cloze", name, c.html(d, weights), rest)
}

// weigh gives each field a weight in proportion to its points. Moodle takes only
// whole weights, and their sum for the question's mark: isExact says whether that is the points.
func weigh(shares []share) (weights []int, points float64, isExact bool) {
	const finest = 1000
	shares = slices.DeleteFunc(shares, func(s share) bool { return s.fields == 0 })
	scale := 1.0
	weight := func(s share) float64 { return scale * s.points / float64(s.fields) }
	isFractional := func(s share) bool { return math.Abs(weight(s)-math.Round(weight(s))) > 1e-9 }
	for scale < finest && slices.ContainsFunc(shares, isFractional) {
		scale++
	}
	for _, s := range shares {
		whole := int(math.Round(weight(s)))
		weights, points = append(weights, slices.Repeat([]int{whole}, s.fields)...), points+s.points
	}
	if slices.Max(weights) == 0 { // Moodle divides by their sum
		return slices.Repeat([]int{1}, len(weights)), points, false
	}
	return weights, points, scale == 1
}
