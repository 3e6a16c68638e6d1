package unit

import (
	"fmt"
	"math"
	"slices"
	"strings"
	"testing"

	"hmmlab/hmmcore/lesson"
	"hmmlab/internal/exercise"
	"hmmlab/internal/sheet"
)

func builtIn(t *testing.T, name string) *Unit {
	t.Helper()
	d, err := Example(name)
	if err != nil || d.Unit == nil {
		t.Fatal(name, err)
	}
	return d.Unit
}

func TestExamplesHaveNoWarnings(t *testing.T) {
	if names := Examples(); !slices.Equal(names, []string{"language-set", "ai-set", "biology-set", "chains-set"}) {
		t.Fatal(names)
	}
	for _, file := range exampleFiles() {
		data, _ := examples.ReadFile(file)
		d, warnings, err := Read(data)
		if err != nil || warnings != nil {
			t.Fatal(file, err, warnings)
		}
		u := d.Unit
		for i, item := range u.Items {
			if warnings := u.Warnings(i); warnings != nil {
				t.Error(file, u.Name(i), warnings)
			}
			if item.Title == "" || item.Text == "" || item.Ask != nil && item.Points == "" {
				t.Error(file, u.Name(i), "lacks a title, wording or points")
			}
			if wording := u.For("s1").Wording(i); item.Ask != nil && item.Ask.has(exercise.Story) && strings.Contains(wording, "{") {
				t.Error(file, "names a cell that is not in the model:", wording)
			}
		}
	}
}

func TestExampleKeysEarnFullMarks(t *testing.T) {
	for _, name := range Examples() {
		u, students := builtIn(t, name), []string{""}
		for k := 0; u.Personal && k < 30; k++ {
			students = append(students, fmt.Sprint("s", k))
		}
		for _, student := range students {
			key, err := u.For(student).FullMarks()
			if err != nil {
				t.Fatal(name, student, err)
			}
			result, err := u.For(student).Mark(key)
			if err != nil {
				t.Fatal(name, student, err)
			}
			for id, marks := range result.Items {
				if isWritten := u.Items[u.Find(id)].Ask.Written; !isWritten && (marks.Score != marks.OutOf || marks.Score == 0) {
					t.Errorf("%s, question %s, student %q: %v of %v", name, id, student, marks.Score, marks.OutOf)
				}
			}
		}
	}
}

func numberIn[T ~string](t *testing.T, typed T) float64 {
	t.Helper()
	x, err := sheet.Number(string(typed))
	if err != nil {
		t.Fatal(typed, err)
	}
	return x
}

func askOf(u *Unit, id string) *Ask { return u.Items[u.Find(id)].Ask }

func checkTypedKey(t *testing.T, u *Unit, id string, want float64) {
	t.Helper()
	if key := numberIn(t, *askOf(u, id).Number); !(math.Abs(key-want) <= 1e-4) {
		t.Errorf("%s, question %s: the key is %v, and the model gives %v", u.ID, id, key, want)
	}
}

// checkRightChoices compares the key of a choice with a judge of each option.
func checkRightChoices(t *testing.T, u *Unit, id string, isRight func(option string) bool) {
	t.Helper()
	ask := askOf(u, id)
	for k, option := range ask.Choices {
		if want := isRight(option); slices.Contains(ask.Right, k) != want {
			t.Errorf("%s, question %s: that %s is right should be %v", u.ID, id, option, want)
		}
	}
}

// probability answers a query on a model.
func probability(t *testing.T, l *lesson.Lesson, query string) float64 {
	t.Helper()
	e, err := pose(&Ask{Exercise: lesson.Exercise{Query: &query}}, l, "")
	if err != nil {
		t.Fatal(query, err)
	}
	return e.Truth(e.Asked()[0]).Float()
}

func TestLanguageKeysAgreeWithTheCorpus(t *testing.T) {
	u := builtIn(t, "language-set")
	corpus := u.Models["corpus"]
	for _, sentence := range corpus.Labelled {
		if line := "- " + strings.Join(sentence, " ") + "\n"; !strings.Contains(u.Items[u.Find("1a")].Text, line) {
			t.Errorf("question 1a does not list %q", line)
		}
	}
	counting, err := pose(&Ask{Exercise: lesson.Exercise{Tables: []lesson.TableName{exercise.Counting}}}, corpus, "")
	if err != nil {
		t.Fatal(err)
	}
	unsmoothed, _ := counting.Model(nil)
	checkTypedKey(t, u, "1a", probability(t, unsmoothed, "P(o1=fish | q1=Noun)"))
	checkRightChoices(t, u, "1b", func(option string) bool {
		return probability(t, unsmoothed, "P(o1:2="+strings.Trim(option, "*")+")") == 0
	})
	key, _ := u.For("").FullMarks()
	if tag := key["2b"].At("path", 0, 0); tag != "Verb" {
		t.Errorf("2d is about a mistake, and the tagger calls “fish” a %s", tag)
	}
}

func TestAIKeysAgreeWithTheModels(t *testing.T) {
	u := builtIn(t, "ai-set")
	rover := u.Models["rover"]
	asQuery := strings.NewReplacer("$", "", `\mid`, "|", "q_2", "q2=Sand", "q_3", "q3=Sand", "o_", "o")
	checkRightChoices(t, u, "2a", func(option string) bool {
		left, right, _ := strings.Cut(option, " = ")
		return math.Abs(probability(t, rover, asQuery.Replace(left))-probability(t, rover, asQuery.Replace(right))) < 1e-12
	})
	plain := *rover
	plain.Transition = [][]lesson.Number{{"0.9", "0.1"}, {"0.3", "0.7"}}
	checkTypedKey(t, u, "2b", probability(t, &plain, "P(q100=Sand)"))
}

func TestBiologyKeysAgreeWithTheModel(t *testing.T) {
	u := builtIn(t, "biology-set")
	islands := u.Models["islands"]
	checkTypedKey(t, u, "1a", 1/probability(t, islands, "P(q2=Background | q1=Island)"))
	emits := func(state string) float64 {
		return probability(t, islands, "P(o1:4=T C G C | q1:4="+strings.Repeat(state+" ", 4)+")")
	}
	checkTypedKey(t, u, "1b", math.Log2(emits("Island")/emits("Background")))
}

// The values are worked by hand.
func TestTheChainsSetHasTheExactKeys(t *testing.T) {
	key, err := builtIn(t, "chains-set").For("").FullMarks()
	if err != nil {
		t.Fatal(err)
	}
	for id, want := range map[string]float64{"1a": 9.0 / 16, "1d": 28.0 / 9, "2b": 40} {
		if got := numberIn(t, key[id].At(exercise.Value, 0, 0)); !(math.Abs(got-want) <= 1e-9) {
			t.Errorf("%s: %v, want %v", id, got, want)
		}
	}
	for state, want := range []float64{13, 13.0 / 3, 13.0 / 9} {
		if got := numberIn(t, key["1c"].At("returnTime", state, 0)); !(math.Abs(got-want) <= 1e-9) {
			t.Errorf("the return time of state %d is %v, want %v", state, got, want)
		}
	}
}
