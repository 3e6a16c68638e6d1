package layout

import (
	"strings"

	"hmmlab/hmmcore/lesson"
	"hmmlab/hmmcore/pace"
	"hmmlab/hmmcore/sheet"
)

// observationLine is a heading and one line of observations, beside it or under it, apart from any table.
var observationLine = pace.MustCompile(
	`(?i)(?:\A|\n[ \t]*\n)(?:observations?(?: sequence)?|sequence)(?:[ ]*[:=]\s*|[ ]*[\t\n]\s*)(\S.*)(?:\s*\z|\n[ \t]*\n)`)

// plain reads text as grids. Beside several of them there may be observations, as on a slide.
func plain(text string) (Reading, error) {
	r := Reading{Plain: true}
	var at []int
	if strings.ContainsAny(text, "qQbB") { // which spares a long table of numbers the search
		at = observationLine.FindStringSubmatchIndex(text)
	}
	if at != nil {
		if blocks, _ := sheet.Blocks(text[:at[0]] + "\n\n" + text[at[1]:]); len(blocks) > 1 { // a fault shows below
			r.Blocks, r.Observations = blocks, lesson.Split(text[at[2]:at[3]], blocks[len(blocks)-1].Columns)
		}
	}
	var err error
	if r.Blocks == nil {
		r.Blocks, err = sheet.Blocks(text)
	}
	for _, b := range r.Blocks {
		for _, heading := range b.Remarks {
			r.note("The column " + sheet.Quote(heading) + " is left out, as remarks.")
		}
	}
	return r, err
}
