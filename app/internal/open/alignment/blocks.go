package alignment

import (
	"fmt"
	"slices"
	"strings"

	"hmmlab/hmmcore/pace"
	"hmmlab/hmmcore/sheet"
)

// blocks gathers rows that come a piece at a time, each after its name, in blocks with blank lines between.
type blocks struct {
	names  []string
	pieces [][]string
	rows   map[string]int
	inThis map[string]bool
}

// add takes the fields of one line. Any number at its end is a count of letters.
func (b *blocks) add(line int, fields []string) error {
	if len(fields) > 2 && isNumber(fields[len(fields)-1]) {
		fields = fields[:len(fields)-1]
	}
	switch {
	case len(fields) == 0:
		b.inThis = nil
		return nil
	case len(fields) == 1:
		return fmt.Errorf("line %d: %s should be a name, a space and a row", line, sheet.Quote(fields[0]))
	case b.inThis[fields[0]]:
		return fmt.Errorf("line %d: two rows are called %s", line, sheet.Quote(fields[0]))
	case b.rows == nil:
		b.rows = map[string]int{}
	}
	if b.inThis == nil {
		b.inThis = map[string]bool{}
	}
	pace.Spend(3000)
	name := fields[0]
	if _, known := b.rows[name]; !known {
		b.rows[name], b.names, b.pieces = len(b.names), append(b.names, name), append(b.pieces, nil)
	}
	b.pieces[b.rows[name]], b.inThis[name] = append(b.pieces[b.rows[name]], fields[1:]...), true
	return nil
}

func (b *blocks) into(r *Reading) *Reading {
	r.Names = b.names
	for _, pieces := range b.pieces {
		r.Rows = append(r.Rows, strings.Join(pieces, ""))
	}
	return r
}

// stockholm reads the format of Pfam and Rfam, whose lines of markup begin with #.
func stockholm(lines []string) (*Reading, error) {
	start := slices.IndexFunc(lines, func(line string) bool {
		return strings.Contains(line, "#") && strings.HasPrefix(strings.ToUpper(strings.Join(sheet.Fields(line), "")), "#STOCKHOLM")
	})
	if start < 0 {
		return nil, nil
	}
	var b blocks
	r := new(Reading)
	for k := start; k < len(lines); k++ {
		switch fields := sheet.Fields(lines[k]); {
		case len(fields) > 2 && fields[0] == "#=GF" && (fields[1] == "DE" || fields[1] == "ID" && r.Title == ""):
			r.Title = strings.Join(fields[2:], " ")
		case len(fields) > 0 && fields[0] == "//":
			if strings.Contains(firstWords(lines[k+1:]), "STOCKHOLM") {
				r.Note = "The file has several alignments, and this is the first."
			}
			return b.into(r), nil
		case len(fields) > 0 && fields[0][0] == '#':
		default:
			if err := b.add(k+1, fields); err != nil {
				return nil, err
			}
		}
	}
	r.Note = "The alignment lacks its last line, //, so it may have been cut short."
	return b.into(r), nil
}

// clustal reads what Clustal, MUSCLE and their kin write: a heading, and blocks with a line of marks under each.
func clustal(lines []string) (*Reading, error) {
	start := slices.IndexFunc(lines, func(line string) bool {
		words := firstWords([]string{line})
		isHeading := strings.HasPrefix(words, "CLUSTAL") || strings.HasSuffix(words, "MULTIPLE SEQUENCE ALIGNMENT") && strings.ContainsAny(words, "0123456789")
		return isHeading && words[0] != '>'
	})
	if start < 0 {
		return nil, nil
	}
	var b blocks
	for k := start + 1; k < len(lines); k++ {
		fields := sheet.Fields(lines[k])
		if isMarks(fields) {
			fields = nil
		}
		if err := b.add(k+1, fields); err != nil {
			return nil, err
		}
	}
	return b.into(new(Reading)), nil
}

// isMarks reports whether a line has only the marks that say how well each column is conserved.
func isMarks(fields []string) bool { return strings.Trim(strings.Join(fields, ""), "*:.") == "" }
