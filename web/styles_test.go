package web

import (
	"io/fs"
	"regexp"
	"slices"
	"testing"
)

// Chromium styles all that is inside such an element again whenever any of it changes, which adds a fifth to a keystroke.
func TestNoRuleAsksWhatTheWholePageHas(t *testing.T) {
	// A rule inside @media, or under another class, is not tried on the plain page.
	always := regexp.MustCompile(`(?m)^(html|body|\.shell|\.page|\.main|\.workbench)(\.workbench)?:has\(`)
	for _, name := range styleSheets {
		css, err := fs.ReadFile(assets, "styles/"+name)
		if rule := always.Find(css); err != nil || rule != nil {
			t.Errorf("%s: give the element a class in Go, in place of %s…) (%v)", name, rule, err)
		}
	}
}

func TestEveryStyleSheetIsListedOnce(t *testing.T) {
	files, err := fs.ReadDir(assets, "styles")
	var names []string
	for _, file := range files {
		names = append(names, file.Name())
	}
	if listed := slices.Sorted(slices.Values(styleSheets)); err != nil || !slices.Equal(names, listed) {
		t.Errorf("the folder holds %v, and styleSheets lists %v (%v)", names, listed, err)
	}
}

func TestTightenKeepsStringsAndSelectors(t *testing.T) {
	const css = "/* a \"note\" */\n.a :is(b, c) > d {\n  content: \"; /* x */, \"; width: calc(1px + 2em);\n}\n"
	if got, want := string(tighten([]byte(css))), `.a :is(b,c) > d{content:"; /* x */, ";width:calc(1px + 2em);}`; got != want {
		t.Errorf("got %s, want %s", got, want)
	}
}
