package tagger

import (
	"fmt"
	"slices"
	"strings"

	"hmmlab/hmmcore/sheet"
)

// inline is word/TAG or word_TAG. The last mark in a token is the one that
// counts, so 1/2/CD is the word 1/2.
type inline struct {
	mark     string
	vertical bool // a word or a phrase to a line, with blank lines between sentences
}

func detectInline(sample []string, gaps bool) (inline, bool) {
	var tokens []string
	phrases := 0
	for _, line := range sample {
		tokens = append(tokens, slices.DeleteFunc(sheet.Fields(line), isBracket)...)
		if strings.HasPrefix(line, "[ ") && strings.HasSuffix(line, " ]") {
			phrases++
		}
	}
	best, most := inline{vertical: gaps && (len(tokens) == len(sample) || 4*phrases > len(sample))}, 0
	for _, mark := range []string{"/", "_"} {
		tagged := 0
		for _, token := range tokens {
			if _, _, ok := (inline{mark: mark}).cut(token); ok {
				tagged++
			}
		}
		if tagged > most {
			best.mark, most = mark, tagged
		}
	}
	return best, 2*most > len(tokens) || most > 0 && len(sample) == 1 && 2*most == len(tokens)
}

// isBracket is true of the marks that the Penn Treebank puts round noun phrases.
func isBracket(token string) bool { return token == "[" || token == "]" }

func (f inline) name() string            { return "word" + f.mark + "TAG" }
func (f inline) labels() ([]string, int) { return []string{"tags"}, 0 }

func (f inline) cut(token string) (word, tag string, ok bool) {
	at := strings.LastIndex(token, f.mark)
	if at < 1 || at == len(token)-1 {
		return "", "", false
	}
	return strings.ReplaceAll(token[:at], `\/`, "/"), token[at+1:], true
}

func (f inline) read(line string, _ int, into *collector) error {
	if isComment(line) {
		return nil
	}
	for _, token := range sheet.Fields(line) {
		if word, tag, ok := f.cut(token); ok {
			into.add(word, tag)
		} else if !isBracket(token) {
			return fmt.Errorf("%s is not of the form %s", sheet.Quote(token), f.name())
		}
	}
	if !f.vertical {
		into.end()
	}
	return nil
}
