package desk_test

import (
	"testing"

	"hmmlab/app/internal/draw/notation"
	"hmmlab/app/internal/open/desk"
	"hmmlab/app/internal/open/edit"
	"hmmlab/internal/explain"
)

func TestScaleStaysWithItsLesson(t *testing.T) {
	chosen := notation.Style{Scale: notation.Scaled, Figures: 5, Book: notation.Rabiner}
	plain := notation.Style{Figures: 5, Book: notation.Rabiner}
	for name, c := range map[string]struct {
		then func(*tab)
		want notation.Style
	}{
		"example":        {func(b *tab) { b.OpenExample("mood") }, plain},
		"link":           {func(b *tab) { b.Navigate("example=mood") }, plain},
		"file":           {func(b *tab) { b.Open(edit.Blank(true)) }, plain},
		"other page":     {func(b *tab) { b.Go(desk.Chains) }, plain},
		"there and back": {func(b *tab) { b.Go(desk.Chains); b.Go(desk.Workbench) }, chosen},
		"bad link":       {func(b *tab) { b.Navigate("example=sorbet") }, chosen},
		"edit":           {func(b *tab) { b.typeTitle("mine") }, chosen},
		"Back":           {func(b *tab) { back := b.fragment; b.OpenExample("mood"); b.Navigate(back) }, chosen},
	} {
		p := newProfile()
		b := p.open("")
		b.SetStyle(chosen)
		c.then(b)
		if reloaded := p.open(b.ShareLink().Fragment()); b.Style != c.want || reloaded.Style != c.want {
			t.Errorf("%s: style %+v, and by link %+v, want %+v", name, b.Style, reloaded.Style, c.want)
		}
		if next := p.open("example=mood"); next.Style != plain {
			t.Errorf("%s: the next visit has %+v", name, next.Style)
		}
	}
}

func TestScaleInOldPreferencesIsIgnored(t *testing.T) {
	p := newProfile()
	p.items["hmmlab/style"] = "numbers=scaled&figures=5"
	if got := p.open("").Style; got != (notation.Style{Figures: 5}) {
		t.Errorf("style %+v", got)
	}
}

func TestOnlyALinkWithAConventionHasABooksNumbers(t *testing.T) {
	p := newProfile()
	p.items["hmmlab/style"] = "notation=russell"
	b := p.open("")
	if b.Style.Convention != explain.NoConvention {
		t.Error("an old preference has other numbers")
	}
	b.SetStyle(notation.Style{Figures: 3, Book: notation.Russell, Convention: explain.Russell})
	for link, want := range map[string]explain.Convention{
		"": explain.Russell, b.ShareLink().Fragment(): explain.Russell, "example=mood&convention=bishop": explain.Bishop,
		"example=mood": explain.NoConvention, "example=mood&notation=russell": explain.NoConvention,
	} {
		if got := p.open(link).Style.Convention; got != want {
			t.Errorf("%.40q has %q, want %q", link, got, want)
		}
	}
	b = p.open("example=mood")
	if b.OpenExample("umbrella"); b.Style.Convention != explain.Russell {
		t.Error("an old link has cost the reader their choice")
	}
}

func TestAnExampleOpensAtItsPoint(t *testing.T) {
	for link, want := range map[string]desk.View{
		"example=local-optimum":                   {Show: "restarts", At: "6"},
		"example=Local-Optimum&figures=5":         {Show: "restarts", At: "6"},
		"example=local-optimum&step=2":            {Step: "2"},
		"example=local-optimum&algorithm=viterbi": {Algorithm: "viterbi"},
		"example=ice-cream":                       {},
	} {
		if got := newProfile().open(link).View(); got != want {
			t.Errorf("%s opens at %+v, want %+v", link, got, want)
		}
	}
	b := newProfile().open("")
	if b.OpenExample("gap"); b.View().Algorithm != "posterior" {
		t.Errorf("the gallery opens it at %+v", b.View())
	}
	b.SetView(desk.View{}) // as the workbench does for Viterbi
	for _, link := range []string{b.fragment, b.RoomLink().Fragment()} {
		if got := newProfile().open(link).View(); got.Algorithm != "viterbi" {
			t.Errorf("after turning to Viterbi, %s opens at %+v", link, got)
		}
	}
}
