package tagger_test

import (
	"fmt"

	"hmmlab/hmmcore/tagger"
)

func Example() {
	m, err := tagger.Train(tagger.BuiltIn(0).Sentences, tagger.DefaultOptions())
	if err != nil {
		panic(err)
	}
	fmt.Println(m.Tag(tagger.Tokenise("I'll book the book.")))
	// Output: [PRON AUX VERB DET NOUN PUNCT]
}
