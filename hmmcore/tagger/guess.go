package tagger

import (
	"strings"
	"unicode"
	"unicode/utf8"
)

// These were chosen on a held-out slice of the English Web Treebank's training set.
const (
	rareCount      = 30.0 // a word seen at most this often is rare
	longestSuffix  = 6    // in characters
	suffixStrength = 10.0 // how many rare words the next shorter suffix is worth
	caseStrength   = 2.0  // how many spellings in another case the suffix is worth
)

// A shape is what a word looks like, in any alphabet.
type shape uint8

const (
	capital shape = 1 << iota
	allCapitals
	digit
	hyphen
	noLetters
)

func shapeOf(text string) shape {
	var s shape
	letters, capitals := 0, 0
	for _, r := range text {
		switch {
		case unicode.IsUpper(r):
			letters, capitals = letters+1, capitals+1
		case unicode.IsLetter(r):
			letters++
		case unicode.IsDigit(r):
			s |= digit
		case r == '-' || r == '‐':
			s |= hyphen
		}
	}
	switch {
	case letters == 0:
		s |= noLetters
	case capitals == letters && letters > 1:
		s |= allCapitals
	case capitals > 0:
		s |= capital
	}
	return s
}

// An ending is a class of words: those of one shape with one suffix, which may be empty.
type ending struct {
	shape  shape
	suffix string
}

// A guesser estimates P(tag | word) from spelling. Unknown words behave like rare
// ones, so it learns from those, each counted once. It begins with all of them,
// and narrows to the word's shape and then to longer and longer suffixes, each
// estimate being the prior of the next.
type guesser struct {
	options  Options
	prior    []float64
	endings  map[ending]tally
	caseless map[string][]*word // by lower-case spelling
}

// A guess is a distribution over the tags, with the evidence for it.
type guess struct {
	chances []float64
	ending  ending  // the narrowest that any rare word has
	rare    float64 // how many have it
	twin    *word   // the commonest spelling in another case, if there is one
}

func newGuesser(words []*word, counts tally, o Options) *guesser {
	g := &guesser{options: o, prior: make([]float64, len(counts)), endings: map[ending]tally{}, caseless: map[string][]*word{}}
	counts.update(g.prior, 0)
	if !o.Suffixes && !o.Shapes {
		return g // P(tag | word) = P(tag), so every tag emits the word alike
	}
	var rare tally
	for _, w := range words {
		if o.Shapes {
			lower := strings.ToLower(w.text)
			g.caseless[lower] = append(g.caseless[lower], w)
		}
		if total := w.counts.total(); total <= rareCount {
			for _, e := range w.counts {
				rare = rare.plus(e.tag, e.amount/total)
				for _, class := range g.endingsOf(w.text) {
					g.endings[class] = g.endings[class].plus(e.tag, e.amount/total)
				}
			}
		}
	}
	rare.update(g.prior, 1)
	return g
}

// endingsOf lists a word's classes from the widest to the narrowest.
func (g *guesser) endingsOf(text string) []ending {
	classes := make([]ending, 1, longestSuffix+1)
	if g.options.Shapes {
		classes[0].shape = shapeOf(text)
	}
	text = strings.ToLower(text)
	for from := len(text); g.options.Suffixes && from > 0 && len(classes) <= longestSuffix; {
		_, size := utf8.DecodeLastRuneInString(text[:from])
		from -= size
		classes = append(classes, ending{classes[0].shape, text[from:]})
	}
	return classes
}

// guess leaves out the word's own counts, which are nil if it is unknown.
func (g *guesser) guess(text string, own tally) guess {
	out := guess{chances: append([]float64(nil), g.prior...)}
	for _, class := range g.endingsOf(text) {
		counts := g.endings[class]
		if total := own.total(); counts != nil && total > 0 && total <= rareCount {
			counts = append(tally(nil), counts...)
			for _, e := range own {
				counts = counts.plus(e.tag, -e.amount/total)
			}
		}
		if counts.total() < 0.5 {
			break
		}
		counts.update(out.chances, suffixStrength)
		out.ending, out.rare = class, counts.total()
	}

	var twins tally
	for _, w := range g.caseless[strings.ToLower(text)] {
		if w.text == text {
			continue
		}
		total := w.counts.total()
		for _, e := range w.counts {
			twins = twins.plus(e.tag, e.amount/total)
		}
		if out.twin == nil || total > out.twin.counts.total() {
			out.twin = w
		}
	}
	twins.update(out.chances, caseStrength)
	return out
}
