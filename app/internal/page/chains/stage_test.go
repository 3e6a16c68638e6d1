package chains

import (
	"fmt"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"hmmlab/app/internal/draw/notation"
	"hmmlab/app/internal/draw/scene"
	"hmmlab/app/internal/open/desk"
	"hmmlab/app/internal/open/edit"
	"hmmlab/app/internal/view"
	"hmmlab/hmmcore"
	"hmmlab/hmmcore/lesson"
)

func opened(t *testing.T, name, link string) *Stage {
	t.Helper()
	l, err := lesson.Example(name)
	if err != nil {
		t.Fatal(err)
	}
	st := NewStage()
	st.Open(view.Inputs{Lesson: l, Style: notation.DefaultStyle}, desk.ParseAddress(link).View)
	return st
}

func TestWhereAChainOpens(t *testing.T) {
	for _, c := range []struct{ example, link, want string }{
		{"rain", "", "step=2"},
		{"rain", "show=nonsense&step=-4", "step=0"},
		{"gambler", "", "step=2&show=long-run"},
		{"gambler", "step=3", "step=3"},
		{"trigram-text", "", "step=2&show=ngrams"},
		{"well-ill-dead", "show=steps", "step=10&show=steps"},
	} {
		if got := (desk.Address{View: opened(t, c.example, c.link).Link()}).String(); got != c.want {
			t.Errorf("%+v: got %s", c, got)
		}
	}
}

func TestAWalkOutlivesNewWordsButNotNewNumbers(t *testing.T) {
	st := opened(t, "rain", "")
	st.Key("PageDown")
	after := func(l *lesson.Lesson) int {
		st.Follow(view.Inputs{Lesson: l})
		return st.Shown().Stepper().At
	}
	if at := after(edit.With(st.Lesson, func(l *lesson.Lesson) { l.Title = "Drizzle" })); at != 1 {
		t.Errorf("a new title leaves it at %d", at)
	}
	if at := after(edit.SetCell(st.Lesson, hmmcore.Param{Part: hmmcore.Start}, "0.123")); at != 0 {
		t.Errorf("a new start leaves it at %d", at)
	}
}

func TestAPathIsReadAsFarAsItsFault(t *testing.T) {
	st := opened(t, "rain", "")
	states := st.Lesson.States
	_, factors, err := st.readPath(states[1] + " " + states[0] + " Fog")
	want := []hmmcore.Param{{Part: hmmcore.Start, Col: 1}, {Part: hmmcore.Transition, Row: 1}}
	if got := scene.Params(factors); !slices.Equal(got, want) || !strings.Contains(fmt.Sprint(err), "position 3") {
		t.Errorf("got %v, %v", got, err)
	}
}

func TestTheLongRunOffersOnlyWhatAddsToIt(t *testing.T) {
	for _, c := range []struct {
		example, link string
		offers        bool
	}{{"rain", "show=long-run", false}, {"rain", "show=limit", true}, {"two-traps", "show=long-run", true}} {
		parts := app.HTMLString(opened(t, c.example, c.link).parts())
		if strings.Contains(parts, "From the start") != c.offers || strings.Contains(parts, "Classes") != (c.example != "rain") {
			t.Errorf("%+v: %s", c, parts)
		}
	}
}

func TestAChainsMatrixIsPEverywhere(t *testing.T) {
	for _, show := range []string{"estimate", "stays", "reversed"} {
		st := opened(t, "rain", "show="+show)
		words := regexp.MustCompile(`<[^>]*>`).ReplaceAllString(app.HTMLString(st.card()), "")
		if !strings.Contains(words, "P(") || strings.Contains(words, "a(") {
			t.Errorf("%s says %s", show, words)
		}
	}
}

func TestAnUntypedPathIsNamedInItsWorking(t *testing.T) {
	if card := app.HTMLString(opened(t, "rain", "show=path").card()); !strings.Contains(card, "P(Rain Dry Dry Dry) = 1 × 0.6") {
		t.Error(card)
	}
}
