// Package alignment reads a multiple alignment as it is saved or pasted. It only finds
// the rows: package profile says whether they are ragged or have unknown letters.
package alignment

import (
	"errors"
	"path"
	"slices"
	"strings"

	"hmmlab/hmmcore/pace"
	"hmmlab/hmmcore/profile"
	"hmmlab/hmmcore/sheet"
)

// A Reading is what some text holds.
type Reading struct {
	profile.Family        // with any choices that the text makes
	Format         string // as in "Stockholm"
	Title          string
	Sequence       string // one to align, if the text gives it
	Note           string // about anything that was passed over
}

// A format reads lines that it recognises, and otherwise returns nil.
type format struct {
	name string
	read func(lines []string) (*Reading, error)
}

// formats are tried in order. The last takes anything.
var formats = []format{
	{"Stockholm", stockholm}, {"Clustal", clustal}, {"FASTA", fasta}, {"Rosalind", rosalind}, {"plain rows", plain},
}

// Read finds the rows of an alignment.
func Read(text string) (*Reading, error) { return read(text, formats) }

func read(text string, formats []format) (*Reading, error) {
	if strings.ContainsRune(text, 0) {
		return nil, errors.New("it is not text: save the alignment as FASTA, Clustal or Stockholm")
	}
	lines := strings.Split(strings.ReplaceAll(strings.ReplaceAll(text, "\r\n", "\n"), "\r", "\n"), "\n")
	for _, f := range formats {
		pace.Spend(5 * len(text))
		r, err := f.read(lines)
		if err != nil {
			return nil, err
		}
		if r != nil && len(r.Rows) > 0 {
			r.Format = f.name
			return r, nil
		}
		if r != nil {
			break
		}
	}
	return nil, errors.New("it holds no rows of an alignment")
}

// Is reports whether a file is plainly an alignment, and no table or list of observations.
func Is(name, text string) bool {
	if slices.Contains([]string{".sto", ".stk", ".stockholm", ".aln", ".clw", ".afa", ".a2m"}, strings.ToLower(path.Ext(name))) {
		return true
	}
	r, err := read(text, formats[:len(formats)-1])
	if err != nil {
		return false
	}
	hasGap := func(row string) bool { return strings.Contains(row, "-") }
	return r.Format != "FASTA" || len(r.Rows) > 1 && slices.ContainsFunc(r.Rows, hasGap)
}

// Write returns text that Read turns back into the same names and rows.
func Write(f *profile.Family) string {
	var b strings.Builder
	for i, row := range f.Rows {
		if f.Names != nil {
			b.WriteString(">" + f.Name(i) + "\n")
		}
		b.WriteString(row + "\n")
	}
	return b.String()
}

// firstWords returns the first line that is not blank, in capitals.
func firstWords(lines []string) string {
	for _, line := range lines {
		if fields := sheet.Fields(line); len(fields) > 0 {
			return strings.ToUpper(strings.Join(fields, " "))
		}
	}
	return ""
}

func isNumber(text string) bool { return text != "" && strings.Trim(text, "0123456789") == "" }

// Columns reads a list of column numbers, such as "3, 7".
func Columns(text string) (columns []int, err error) {
	for _, field := range sheet.Fields(strings.ReplaceAll(text, ",", " ")) {
		c, ok := sheet.WholeNumber(field)
		if !ok || c < 1 {
			return nil, errors.New(sheet.Quote(field) + " is not the number of a column")
		}
		columns = append(columns, c)
	}
	return columns, nil
}
