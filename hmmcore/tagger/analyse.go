package tagger

import (
	"fmt"
	"math"
	"slices"
	"sort"

	"hmmlab/internal/sheet"
)

// A Chance is the probability of a tag or a word.
type Chance struct {
	Name string  `json:"name"`
	P    float64 `json:"p"`
}

// An Analysis says how a word was tagged. Tag is from the best path, so now and
// then it is not the tag with the largest posterior.
type Analysis struct {
	Word      string   `json:"word"`
	Tag       string   `json:"tag"`
	Known     bool     `json:"known"`
	Posterior []Chance `json:"posterior"` // best first, at most 4, always with Tag among them
	Why       string   `json:"why"`       // for an unknown word, what its spelling suggests
	Forced    bool     `json:"forced"`    // the move to Tag, or from the last word to the end, has a count of 0
}

// Analyse tags a sentence, and says how sure it is of each word.
func (m *Model) Analyse(words []string) []Analysis {
	const shown = 4
	tags, out := m.Tag(words), make([]Analysis, len(words))
	for i, gamma := range m.lattice(words).posteriors() {
		a := Analysis{Word: words[i], Tag: tags[i], Known: m.lexicon.known[words[i]] != nil}
		for _, e := range gamma {
			a.Posterior = append(a.Posterior, Chance{m.tags[e.tag], e.amount})
		}
		all := best(a.Posterior, len(gamma))
		a.Posterior = nil
		for rank, c := range all {
			if c.Name == a.Tag || rank < shown && c.P > math.Sqrt(unseenMove) {
				a.Posterior = append(a.Posterior[:min(len(a.Posterior), shown-1)], c)
			}
		}
		if !a.Known {
			a.Why = m.why(words[i])
		}
		out[i] = a
	}
	for i, u, v := 0, m.edge, m.edge; i <= len(tags) && len(tags) > 0; i++ {
		w := m.edge
		if i < len(tags) {
			w, _ = slices.BinarySearch(m.tags, tags[i])
		}
		if m.moves.chance(u, v, w) == 0 {
			out[min(i, len(out)-1)].Forced = true
		}
		u, v = v, w
	}
	return out
}

// best sorts chances, and returns at most n of the largest.
func best(chances []Chance, n int) []Chance {
	sort.Slice(chances, func(i, j int) bool {
		a, b := chances[i], chances[j]
		return a.P > b.P || a.P == b.P && a.Name < b.Name
	})
	return chances[:max(0, min(n, len(chances)))]
}

func (m *Model) why(text string) string {
	if !m.options.Suffixes && !m.options.Shapes {
		return "Not seen in training, and its spelling is ignored, so only the tags around it decide."
	}
	g := m.lexicon.guesser.guess(text, nil)
	evidence, so := "no rare word looks like it", ", so the guess from rare words in general is "
	if g.rare > 0 || g.twin != nil {
		so = ", so its spelling suggests "
	}
	if g.rare > 0 {
		evidence = "it resembles " + sheet.Count(int(math.Round(g.rare)), "rare word")
		if g.ending.suffix != "" {
			evidence += " ending in " + sheet.Quote(g.ending.suffix)
		}
		if m.options.Shapes {
			evidence += " with " + g.ending.shape.String()
		}
	}
	if g.twin != nil {
		evidence += ", and " + sheet.Quote(g.twin.text) + " is known"
	}
	var chances []Chance
	for t, p := range g.chances {
		chances = append(chances, Chance{m.tags[t], p})
	}
	var suggested []string
	for rank, c := range best(chances, 3) {
		if rank == 0 || c.P >= 0.05 {
			suggested = append(suggested, fmt.Sprintf("%s (%.0f%%)", c.Name, 100*c.P))
		}
	}
	return "Not seen in training: " + evidence + so + sheet.List(suggested) + "."
}

func (s shape) String() string {
	var marks []string
	for bit, name := range []string{"a capital", "all capitals", "a digit", "a hyphen", "no letters"} {
		if s&(1<<bit) != 0 {
			marks = append(marks, name)
		}
	}
	if marks == nil {
		return "no capital"
	}
	return sheet.List(marks)
}
