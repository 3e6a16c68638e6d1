package series

import (
	"encoding/csv"
	"slices"
	"strings"

	"hmmlab/hmmcore/pace"
	"hmmlab/hmmcore/sheet"
)

// A row is the cells of one line.
type row struct {
	line  int // from 1
	cells []string
}

func (r row) isBlank() bool {
	pace.Spend(30)
	return !slices.ContainsFunc(r.cells, func(cell string) bool { return cell != "" })
}

// Separators that stand for no one character.
const (
	spaces     = ' '
	wholeLines = '\n'
)

var (
	// remark is a comment, a Markdown rule, or what Excel and pandas add to a table.
	remark = pace.MustCompile(`^(#[^N]|#$|sep=.$|[-|:+= ]{5,}$|(Name|Freq|Length|dtype): |\[\d+ rows x )`)
	// spacedDate is a date or time that has spaces in it.
	spacedDate = pace.MustCompile(`^(\d+ +)?(\d+[-/.]\d+[-/.]\d+ \d+:\d\S*( [AP]M)?|` +
		`(\d+ )?(?i:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]*\.? (\d+,? )?\d{4}|\d{4} Q\d|Q\d \d{4})\s`)
)

// separatorOf returns the first separator that most lines have.
func separatorOf(lines []string) rune {
	filled := slices.DeleteFunc(slices.Clone(lines[:min(len(lines), 500)]), func(line string) bool {
		return sheet.Trim(line) == "" || remark.MatchString(line)
	})
	for _, separator := range "\t;|, " {
		with := 0
		for _, line := range filled {
			if strings.ContainsRune(strings.Trim(line, " "), separator) {
				with++
			}
		}
		if with > 0 && 2*with >= len(filled) {
			return separator
		}
	}
	return wholeLines
}

// rowsOf keeps blank lines and empty cells, since they may be gaps in a series.
func rowsOf(lines []string, separator rune) []row {
	rows := make([]row, 0, len(lines))
	for i, line := range lines {
		if trimmed := sheet.Trim(line); trimmed != "" && !isDigit(trimmed[0]) && remark.MatchString(trimmed) {
			continue
		}
		cells := cellsOf(line, separator)
		for j, cell := range cells {
			cells[j] = unquote(sheet.Trim(cell))
		}
		rows = append(rows, row{i + 1, cells})
	}
	for len(rows) > 0 && rows[len(rows)-1].isBlank() {
		rows = rows[:len(rows)-1]
	}
	return rows
}

func isDigit(c byte) bool { return c >= '0' && c <= '9' }

func cellsOf(line string, separator rune) []string {
	switch separator {
	case spaces:
		line = sheet.Trim(line)
		if date := spacedDate.FindStringSubmatch(line); date != nil {
			return slices.Concat(sheet.Fields(date[1]), date[2:3], sheet.Fields(line[len(date[0]):]))
		}
		return sheet.Fields(line)
	case wholeLines:
		return []string{line}
	case '|':
		line = strings.TrimSuffix(strings.TrimPrefix(sheet.Trim(line), "|"), "|")
	}
	if strings.Contains(line, `"`) {
		r := csv.NewReader(strings.NewReader(line))
		r.Comma, r.LazyQuotes, r.TrimLeadingSpace = separator, true, separator != '\t'
		if cells, err := r.Read(); err == nil {
			return cells
		}
	}
	return strings.Split(line, string(separator))
}

// usualWidth is the number of cells that most rows have; of equals, the most cells.
func usualWidth(rows []row) (width int) {
	counts := map[int]int{}
	for _, r := range rows {
		if r.isBlank() {
			continue
		}
		n := len(r.cells)
		counts[n]++
		if counts[n] > counts[width] || counts[n] == counts[width] && n > width {
			width = n
		}
	}
	return width
}
