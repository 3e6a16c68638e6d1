//go:build !js

package e2e

import (
	"os"
	"path/filepath"
	"strings"
	"testing"
	"testing/fstest"
)

func TestTaggerOnTheBuiltInCorpus(t *testing.T) {
	t.Parallel()
	p := open(t, "page=tagger")
	p.see("corpus", "built-in", "Trained on")
	p.fill("Sentence", "The dog can't run to Zorblatt.")
	p.see("tags", "DET", "n't", "Zorblatt", "PROPN")
	p.see("formula", "Zorblatt")

	p.press("Raw counts")
	p.see("accuracy", "· −", "with this change")
	p.reload()
	p.holds("Sentence", "The dog can't run to Zorblatt.")
	p.see("tags", "Zorblatt")
	p.press("Full model")
	p.see("accuracy", "· +")
	p.press("The model")
	p.count("heat-map", 1)
	p.press("Generate sentences")
	p.count(".tagged p", 3)
	p.press("Learning curve")
	p.see("chart", "this model", "baseline")

	p.press("Tag a sentence", "Open in the Workbench")
	p.holds("Observations", "The dog ca n't run to Zorblatt .")
	p.see("viterbi-path", "DET → NOUN")
	p.press("Tagger")
	p.choose("Labels", "noun-phrase chunks")
	p.see(".lead", "[NP The dog]")
	p.see("baseline", "F1")
}

func TestTaggerFromADroppedFileToAConfusion(t *testing.T) {
	t.Parallel()
	p := open(t, "page=tagger")
	p.drop(p.file("bad.txt", []byte("the/D dog/N\nthe/D cat\nthe/D cow/N\n")))
	p.see(".side .error", "bad.txt", "2")

	// "run" is only ever a verb in training, so its one use as a noun must go wrong.
	train := p.file("train.txt", []byte(strings.Repeat("the/D dogs/N run/V\ncats/N run/V\n", 30)))
	p.drop(train, p.file("test.txt", []byte("the/D dogs/N run/V\ncats/N run/N\n")))
	p.see("corpus", "word/TAG", "60 sentences", "test.txt")
	p.see("accuracy", "80.0%")
	p.press("Confusions", "N tagged as V: 1")
	p.see("#dialog", "cats")
	p.count("#dialog mark", 1)
	p.keys("Escape")

	p.press("File", "Export…")
	p.saves("CoNLL-U", ".conllu", "2\trun\t")
	p.saves("Scores as CSV", ".csv", "run,1,2,N,V")
}

func TestTaggerUsesEveryDroppedFileAndFolder(t *testing.T) {
	t.Parallel()
	const samples = "../../hmmcore/tagger/testdata/many-files."
	p := open(t, "page=tagger")
	p.drop(samples+"1.txt", samples+"2.txt", samples+"3.txt")
	p.see("corpus", "10 sentences, 42 words and 5 tags in 3 files", "The corpus begins: the/D cat/N can/M fish/V ./P")

	folder := filepath.Join(t.TempDir(), "news")
	p.must(os.CopyFS(folder, fstest.MapFS{
		"README":    {Data: []byte("Hello.")},
		"a.pos":     {Data: []byte("<s>\nthe/D dog/N\n</s>\n")},
		"may/b.pos": {Data: []byte("cats/N run/V\ndogs/N run/V\n")},
	}))
	p.drop(folder)
	p.see("corpus", "news", "3 sentences, 6 words and 3 tags in 2 files", "tagged words: README", "2 markup tags")
}
