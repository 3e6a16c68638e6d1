package tagger

import "strings"

// A Span is a chunk or an entity: the words from From up to, but not including, To.
type Span struct {
	From  int    `json:"from"`
	To    int    `json:"to"`
	Label string `json:"label"`
}

// Spans reads IOB1, IOB2 or IOBES tags by the rules of the CoNLL shared tasks. A
// span begins at B or S, and also at an I or E that continues nothing. The result
// is nil if the tags are of another kind, and empty if they are all O.
func Spans(tags []string) []Span {
	spans, open := []Span{}, false
	for i, tag := range tags {
		if tag == "O" {
			open = false
			continue
		}
		mark, label, _ := strings.Cut(tag, "-")
		if len(mark) != 1 || !strings.Contains("BIES", mark) || label == "" {
			return nil
		}
		if last := len(spans) - 1; open && (mark == "I" || mark == "E") && spans[last].Label == label {
			spans[last].To++
		} else {
			spans = append(spans, Span{i, i + 1, label})
		}
		open = mark == "B" || mark == "I"
	}
	return spans
}
