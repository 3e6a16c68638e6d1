package tagger

import (
	"math"
	"math/rand/v2"
	"os"
	"slices"
	"strings"
	"testing"
)

func sentences(t *testing.T, text string) []Sentence {
	t.Helper()
	c, err := Read("text", []byte(text), -1)
	if err != nil {
		t.Fatal(err)
	}
	return c.Sentences
}

func trained(t *testing.T, sentences []Sentence, o Options) *Model {
	t.Helper()
	m, err := Train(sentences, o)
	if err != nil {
		t.Fatal(err)
	}
	return m
}

func optionsOf(bits int) Options {
	return Options{bits&1 != 0, bits&2 != 0, bits&4 != 0, bits&8 != 0, bits&16 != 0}
}

func near(a, b float64) bool { return math.Abs(a-b) <= 1e-9*max(a, b) }

func randomCorpus(r *rand.Rand) (corpus []Sentence) {
	for range 3 + r.IntN(20) {
		var s Sentence
		for range 1 + r.IntN(5) {
			s.Words, s.Tags = append(s.Words, randomWord(r, 6)), append(s.Tags, string(rune('A'+r.IntN(3))))
		}
		corpus = append(corpus, s)
	}
	return corpus
}

func randomWord(r *rand.Rand, of int) string {
	return strings.Fields("ab Ab cab b-2 da dab Cab xda 7")[r.IntN(of)]
}

// joint multiplies out P(words, tags) from the model's two tables.
func joint(m *Model, words, tags []string) float64 {
	p, u, v := 1.0, m.edge, m.edge
	for i, tag := range tags {
		w, entries := slices.Index(m.tags, tag), m.lexicon.lookUp(words[i])
		p *= m.moves.chance(u, v, w) * m.lexicon.emit(entries, v, entry{w, entries.emission.of(w)})
		u, v = v, w
	}
	return p * m.moves.chance(u, v, m.edge)
}

func allPaths(tags []string, n int) [][]string {
	if n == 0 {
		return [][]string{nil}
	}
	var paths [][]string
	for _, rest := range allPaths(tags, n-1) {
		for _, tag := range tags {
			paths = append(paths, append([]string{tag}, rest...))
		}
	}
	return paths
}

func TestTagsAndPosteriorsAgainstBruteForce(t *testing.T) {
	possible := 0
	for trial := range 320 {
		r := rand.New(rand.NewPCG(uint64(trial), 0))
		m, words := trained(t, randomCorpus(r), optionsOf(trial)), make([]string, 1+r.IntN(4))
		for i := range words {
			words[i] = randomWord(r, 9)
		}
		best, total, through := 0.0, 0.0, map[[2]any]float64{}
		for _, path := range allPaths(m.tags, len(words)) {
			p := joint(m, words, path)
			best, total = max(best, p), total+p
			for i, tag := range path {
				through[[2]any{i, tag}] += p
			}
		}
		if tags := m.Tag(words); len(tags) != len(words) || !near(joint(m, words, tags), best) {
			t.Fatalf("trial %d: %v has %g, and the best has %g", trial, tags, joint(m, words, tags), best)
		}
		if total == 0 {
			continue
		}
		possible++
		for i, a := range m.Analyse(words) {
			for _, c := range a.Posterior {
				if want := through[[2]any{i, c.Name}] / total; !near(c.P, want) {
					t.Fatalf("trial %d, word %d: P(%s) = %g, want %g", trial, i, c.Name, c.P, want)
				}
			}
		}
	}
	if possible < 200 {
		t.Errorf("only %d sentences were possible", possible)
	}
}

func TestEveryTableIsADistribution(t *testing.T) {
	for trial := range 96 {
		m := trained(t, randomCorpus(rand.New(rand.NewPCG(uint64(trial), 1))), optionsOf(trial))
		for u := range m.edge + 1 {
			for v := range m.edge + 1 {
				moves, words := 0.0, 0.0
				for w := range m.edge + 1 {
					moves += m.moves.chance(u, v, w)
				}
				for _, w := range m.lexicon.words {
					words += m.lexicon.emit(w, u, entry{v % m.edge, w.emission.of(v % m.edge)})
				}
				if !near(moves, 1) || !near(words, 1) {
					t.Fatalf("trial %d, after %d %d: moves sum to %g and words to %g", trial, u, v, moves, words)
				}
			}
		}
	}
}

func TestRawCountsAreRelativeFrequencies(t *testing.T) {
	m := trained(t, sentences(t, "the/D dog/N barks/V\nthe/D cat/N\ndog/N barks/V"), Options{})
	want := [][]float64{{2. / 3, 1. / 3, 0, 0}, {0, 1, 0, 0}, {0, 0, 2. / 3, 1. / 3}, {0, 0, 0, 1}}
	if got := m.Transitions(); !slices.EqualFunc(got, want, func(a, b []float64) bool { return slices.EqualFunc(a, b, near) }) {
		t.Errorf("transitions %v", got)
	}
	if got := m.Likeliest("N", 5); len(got) != 2 || got[0].Name != "dog" || !near(got[0].P, 2./3) {
		t.Errorf("likeliest %v", got)
	}
	r, short := rand.New(rand.NewPCG(1, 2)), 0
	for range 9000 {
		if written([]Sentence{m.Generate(r)}) == "the/D cat/N" {
			short++
		}
	}
	if short < 580 || short > 750 { // 9000 · 2/3 · 1/3 · 1/3 = 667, with a deviation of 25
		t.Errorf("“the cat” was drawn %d times", short)
	}
}

func TestEachSwitchDoesItsJob(t *testing.T) {
	for _, c := range []struct {
		on, off            Options
		corpus, text, want string
	}{
		{Options{Trigram: true}, Options{}, "a/A m/M x/P\na/A m/M x/P\nb/B m/M x/Q", "b m x", "B M Q"},
		{Options{Suffixes: true}, Options{}, strings.Repeat("talo/N\nkala/N\n", 2) + "sanoo/V\nostoo/V\nkatsoo/V\ntahtoo/V\nsitoo/V\nvene/N\nmeri/N\ntie/N\nsuu/N", "kertoo", "V"},
		{Options{Shapes: true}, Options{}, "дом/N\nлес/N\nкот/N\nсад/N\nИван/P\nОльга/P\nКиев/P", "Мария", "P"},
		{Options{NewTags: true, Interpolate: true}, Options{Interpolate: true}, strings.Repeat("to/T go/V\nthe/D cat/N\n", 20) + "the/D run/N", "to run", "T V"},
	} {
		tag := func(o Options) string {
			return strings.Join(trained(t, sentences(t, c.corpus), o).Tag(strings.Fields(c.text)), " ")
		}
		if tag(c.on) != c.want || tag(c.off) == c.want {
			t.Errorf("%+v: %s with it, and %s without", c.on, tag(c.on), tag(c.off))
		}
	}
}

func TestLessonSolvesToTheBigramTags(t *testing.T) {
	o := DefaultOptions()
	o.Trigram = false
	m, words := trained(t, BuiltIn(0).Sentences, o), Tokenise("The dog can't run to Zorblatt.")
	l := m.Lesson(words)
	model, seqs, err := l.Problem()
	if err != nil {
		t.Fatal(err)
	}
	trellis, err := model.Trellis(seqs[0])
	if err != nil {
		t.Fatal(err)
	}
	var got []string
	for _, state := range trellis.Viterbi().Path {
		got = append(got, l.States[state])
	}
	if !slices.Equal(got, m.Tag(words)) {
		t.Errorf("the lesson gives %v, and the tagger %v", got, m.Tag(words))
	}
	if why := m.Analyse(words)[6].Why; !strings.Contains(why, "a capital") || !strings.Contains(why, "PROPN") {
		t.Error(why)
	}
}

func TestEvaluation(t *testing.T) {
	m := trained(t, sentences(t, "New/B-LOC York/I-LOC is/O big/O\nAda/B-PER is/O here/O"), Options{Interpolate: true})
	// The first span ends a word early, the second is right, and the third is missed.
	r := m.Evaluate(sentences(t, "New/B-LOC York/I-LOC is/I-LOC\nAda/B-PER is/O big/B-PER\nAda/B-PER is/O tall/O"), nil)
	if r.Tokens != 9 || r.Unknown != 1 || !near(r.Accuracy, 7./9) || !near(r.KnownAccuracy, 6./8) || r.UnknownAccuracy != 1 || !near(r.Baseline, 7./9) {
		t.Errorf("%+v", r)
	}
	if want := []Score{{"all", 4, 2. / 3, 0.5, 4. / 7}, {"LOC", 1, 0, 0, 0}, {"PER", 3, 1, 2. / 3, 0.8}}; !slices.Equal(r.Spans, want) {
		t.Errorf("spans %v", r.Spans)
	}
	if r.PerTag[3] != (Score{"O", 3, 0.6, 1, 0.75}) || r.Confusion[2][3] != 1 || r.Words[1] != (WordErrors{"is", 1, 3, "I-LOC", "O"}) {
		t.Errorf("%v\n%v\n%v", r.PerTag, r.Confusion, r.Words)
	}
}

func TestSpans(t *testing.T) {
	for tags, want := range map[string][]Span{
		"B-A I-A O B-A B-A":   {{0, 2, "A"}, {3, 4, "A"}, {4, 5, "A"}},
		"I-A I-A B-A I-B O":   {{0, 2, "A"}, {2, 3, "A"}, {3, 4, "B"}},
		"B-A E-A I-A S-A E-A": {{0, 2, "A"}, {2, 3, "A"}, {3, 4, "A"}, {4, 5, "A"}},
		"NN B-A":              nil,
	} {
		if got := Spans(strings.Fields(tags)); !slices.Equal(got, want) {
			t.Errorf("%s: %v", tags, got)
		}
	}
}

func TestEnglishWebTreebank(t *testing.T) {
	read := func(part string) []Sentence {
		data, err := os.ReadFile("../../../shared/corpora/en_ewt-" + part + ".conllu.gz")
		if err != nil {
			t.Skip("the treebank is not part of this repository:", err)
		}
		return sentences(t, string(data))
	}
	train, dev := read("train"), read("dev")
	r := trained(t, train, DefaultOptions()).Evaluate(dev, nil)
	if len(train) != 12544 || Words(train) != 204577 || r.Tokens != 25147 || !(math.Abs(r.Baseline-0.861) <= 0.0005) || r.Accuracy < 0.935 {
		t.Errorf("%d words, %d tested: accuracy %.4f, baseline %.4f", Words(train), r.Tokens, r.Accuracy, r.Baseline)
	}
}

func TestImpossibleSentenceSaysSo(t *testing.T) {
	m := trained(t, sentences(t, "the/D dog/N\ndogs/N bark/V"), Options{})
	if a := m.Analyse([]string{"the", "bark"}); a[0].Forced || !a[1].Forced || m.Analyse([]string{"the", "dog"})[1].Forced {
		t.Errorf("%+v", a)
	}
}

func TestShownTransitionsAreTheBigramModels(t *testing.T) {
	corpus := BuiltIn(0).Sentences
	if !slices.EqualFunc(trained(t, corpus, DefaultOptions()).Transitions(), trained(t, corpus, Options{Interpolate: true}).Transitions(), slices.Equal) {
		t.Error("trigrams changed the table")
	}
}
