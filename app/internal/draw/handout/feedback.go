package handout

import (
	"cmp"
	_ "embed"
	"html"
	"maps"
	"slices"
	"strings"

	"hmmlab/app/internal/draw/notation"
	"hmmlab/app/internal/draw/prose"
	"hmmlab/hmmcore/lesson"
	"hmmlab/internal/exercise"
	"hmmlab/internal/sheet"
	"hmmlab/internal/unit"
)

//go:embed feedback.css
var feedbackStyle string

const feedbackHead = `<!doctype html><html lang="en"><head><meta charset="utf-8">` +
	`<meta name="viewport" content="width=device-width, initial-scale=1">` +
	`<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">`

// Feedback returns a student's marked work as a web page that needs no other file.
func Feedback(h unit.HandIn, book notation.Book, viewer Viewer) []byte {
	u := h.Unit
	p := &paper{unit: u, sitting: u.For(h.Student), book: book, viewer: viewer, shown: map[string]string{}, isReturned: true}
	title := cmp.Or(u.Title, "Problem set")
	var questions strings.Builder
	total := "out of " + figures(h.OutOf)
	for i, item := range u.Items {
		if item.Ask == nil {
			questions.WriteString(wrap("section", "statement", p.reading(i).HTML()) + "\n")
		} else if q, err := p.sitting.Question(i, h.Answers); err == nil {
			questions.WriteString(p.returned(i, q, h))
		}
		if item.Ask != nil && h.Items[item.ID].ToMark {
			total = "out of " + figures(h.OutOf) + " so far"
		}
	}
	whom := h.Owner.ID
	if !strings.EqualFold(h.Student, whom) {
		whom = h.Owner.Name + ", who typed the ID " + h.Student
	}
	heading := wrap("div", "", plain("h1", "", title), plain("p", "muted", "Feedback for "+whom))
	header := wrap("header", "", heading, wrap("p", "total", plain("b", "", figures(h.Score)), " "+total))
	return []byte(feedbackHead + plain("title", "", title+": feedback for "+whom) + wrap("style", "", feedbackStyle) +
		"</head>" + wrap("body", "", wrap("main", "", header, comment(h.Comment), questions.String())) + "</html>\n")
}

// wrap puts markup in an element.
func wrap(tag, class string, markup ...string) string {
	if class != "" {
		class = ` class="` + class + `"`
	}
	return "<" + tag + class + ">" + strings.Join(markup, "") + "</" + tag + ">"
}

// plain puts text in an element. No text gives no element.
func plain(tag, class, text string) string {
	if text == "" {
		return ""
	}
	return wrap(tag, class, html.EscapeString(text))
}

func figures(points float64) string { return sheet.FormatFloat(points, 4) }

func comment(text string) string {
	if sheet.Trim(text) == "" {
		return ""
	}
	return wrap("div", "comment", plain("b", "", "Your teacher’s comment"), plain("p", "typed", text))
}

// returned writes one question with the student's answers to it.
func (p *paper) returned(i int, q *unit.Question, h unit.HandIn) string {
	item := p.unit.Items[i]
	s := script{Instance: q.Key, paper: p, marks: h.Items[item.ID]}
	s.answers = s.marks.InKeysShape(h.Answers[item.ID])
	score := figures(s.marks.Score) + " of " + figures(s.marks.OutOf)
	switch {
	case s.marks.ToMark:
		score = "not marked yet"
	case s.marks.Changed:
		score += ", set by your teacher"
	}
	work := asTyped(s.answers)
	if !slices.Contains(h.Stale, item.ID) {
		work = formOf(s.Lesson.Exercise).returned(s)
	}
	statement := p.statement(i, q, false)[1:] // its heading has no score
	return wrap("section", "",
		wrap("header", "", plain("h2", "", questionName(item)), plain("span", "score", score)),
		wrap("div", "statement", statement.HTML()),
		plain("h3", "", "Your answer"), work, comment(s.marks.Comment),
	) + "\n"
}

// asTyped shows answers that fit no question of the teacher's copy, and so have no key.
func asTyped(answers lesson.Answers) string {
	markup := plain("p", "muted", "This question has changed since you had it, so your teacher marks it by hand.")
	for _, name := range slices.Sorted(maps.Keys(answers)) {
		var lines []string
		for _, row := range answers[name] {
			var cells []string
			for _, entry := range row {
				cells = append(cells, cmp.Or(sheet.Trim(string(entry)), "–"))
			}
			lines = append(lines, strings.Join(cells, " | "))
		}
		markup += plain("blockquote", "typed", strings.Join(lines, "\n"))
	}
	return markup
}

// PickVerdict says how a student did with one option of a choice. Only what they picked is ticked or crossed.
func PickVerdict(isPicked, isRight bool) (class, words string) {
	switch {
	case isPicked && isRight:
		return "correct", "✓ picked, and right"
	case isPicked:
		return "wrong", "✗ picked, but wrong"
	case isRight:
		return "blank", "right, but not picked"
	}
	return "", ""
}

// chosen lists a choice's options, with the teacher's comments on those that were picked.
func (s script) chosen() (markup string) {
	ask, answers := s.Lesson.Exercise, s.answers
	for k, text := range ask.Choices {
		isPicked, isRight := slices.Contains(exercise.Picked(answers), k), slices.Contains(ask.Right, k)
		class, verdict := PickVerdict(isPicked, isRight)
		remark := ""
		if isPicked && k < len(ask.Comments) && ask.Comments[k] != "" {
			remark = wrap("p", "muted", prose.Inline(ask.Comments[k]))
		}
		markup += wrap("div", "option "+class, wrap("div", "prose", prose.Inline(text), remark), plain("small", "", verdict))
	}
	return markup
}
