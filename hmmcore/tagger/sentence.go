// Package tagger trains a hidden Markov model on a labelled corpus, tags new
// text with it, and measures how well it does.
package tagger

// A Sentence is words with a tag for each.
type Sentence struct {
	Words, Tags []string
}
