package export

import (
	"html"
	"math"
	"slices"
	"strconv"
	"strings"
	"unicode"

	"hmmlab/app/internal/notation"
	"hmmlab/hmmcore/exercise"
	"hmmlab/hmmcore/sheet"
)

// Moodle writes variants of an exercise as Moodle XML: a category, and in it a
// Cloze question for each, so that a quiz can draw one at random.
func Moodle(variants []*exercise.Exercise, book notation.Book) []byte {
	text := func(s string) string {
		return "<text>" + html.EscapeString(strings.Map(func(r rune) rune {
			if unicode.IsControl(r) || r == 0xFFFE || r == 0xFFFF { // XML forbids them
				return ' '
			}
			return r
		}, s)) + "</text>"
	}
	category := "$course$/HMM Lab/" + strings.ReplaceAll(variantTitle(variants[0]), "/", "//")
	out := "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<quiz>\n<question type=\"category\"><category>" + text(category) + "</category></question>\n"
	for _, e := range variants {
		out += "<question type=\"cloze\">\n<name>" + text(variantTitle(e)) + "</name>\n<questiontext format=\"html\">" + text(cloze(e, book)) + "</questiontext>\n</question>\n"
	}
	return []byte(out + "</quiz>\n")
}

// moodleWording takes out of the instructions what Moodle's fields cannot do.
var moodleWording = strings.NewReplacer(
	"Decimals, fractions and products such as 0.5*0.3 are all fine,", "Give decimals,",
	"Name the states and symbols, in any order. Then fill", "Fill",
	", or – where the cell is 0", "",
	", with -inf for 0", "",
)

// cloze writes the HTML of one question. It lays the tables out with a stand-in
// for each field, so that every other brace can be made harmless first.
func cloze(e *exercise.Exercise, book notation.Book) string {
	const standIn = "\x00"
	var fields []string
	d := problem(e, book)
	for i, block := range d {
		if p, ok := block.(Paragraph); ok {
			d[i] = Paragraph(moodleWording.Replace(string(p)))
		}
	}
	for _, t := range e.Tables {
		d = append(d, answerTable(e, t, book, namesFilledIn(e), func(s exercise.Spot) string {
			field := clozeField(e, s)
			if field == "" {
				return e.Key(s, 4)
			}
			fields = append(fields, field)
			return standIn + strconv.Itoa(len(fields)) + standIn
		}))
	}
	page := strings.ReplaceAll(d.HTML(), "{", "&#123;")
	for i, field := range fields {
		page = strings.Replace(page, standIn+strconv.Itoa(i+1)+standIn, field, 1)
	}
	return page
}

// clozeField writes a field of weight 1, or "" for a cell that is shown filled in.
func clozeField(e *exercise.Exercise, s exercise.Spot) string {
	if !s.IsAsked() || s.Table.Holds == exercise.Names { // the headings have to show the names anyway
		return ""
	}
	if s.Table.Holds == exercise.States {
		if len(e.Lesson.States) < 2 || e.Truth(s).IsZero() {
			return ""
		}
		choices := make([]string, len(e.Lesson.States))
		for i, name := range e.Lesson.States {
			if choices[i] = "%0%" + clozeText(name); slices.Contains(e.Accepted(s), i) {
				choices[i] = "=" + clozeText(name)
			}
		}
		return "{1:MULTICHOICE:" + strings.Join(choices, "~") + "}"
	}
	x, err := sheet.Number(e.Key(s, 8))
	if err != nil || math.IsInf(x, 0) || x == 0 && e.Lesson.Exercise.Logs == "" && !e.Truth(s).IsZero() { // Moodle has no number for it
		return ""
	}
	// Moodle's tolerance is absolute, so each cell gets its own.
	margin := e.Tolerance * math.Abs(x)
	switch e.Lesson.Exercise.Logs {
	case "ln":
		margin = e.Tolerance
	case "log2":
		margin = e.Tolerance / math.Ln2
	case "log10":
		margin = e.Tolerance / math.Ln10
	}
	return "{1:NUMERICAL:=" + strconv.FormatFloat(x, 'g', 8, 64) + ":" + strconv.FormatFloat(margin, 'g', 4, 64) + "}"
}

var clozeSigns = strings.NewReplacer("&", "&amp;amp;", "<", "&amp;lt;", ">", "&amp;gt;", "}", `\}`, "#", `\#`, "~", "&#126;", `\`, "&#92;", "{", "&#123;")

// clozeText escapes a choice. Moodle decodes its entities once on import, and shows what is left as HTML.
func clozeText(name string) string { return clozeSigns.Replace(name) }
