package view

import (
	"strings"
	"testing"

	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"hmmlab/app/internal/ui/widget"
)

type testRow struct{ View }

// counter returns a view of three steps.
func counter(name string) *testRow {
	at := 0
	steps := func() *widget.Stepper { return &widget.Stepper{At: at, Last: 3, Go: func(n int) { at = n }} }
	return &testRow{View{Name: name, Label: "The " + name, Steps: steps}}
}

func TestARefusedViewIsNeitherSteppedNorDrawn(t *testing.T) {
	v, why := counter("walk"), ""
	v.Refusal = func() string { return why }
	if !v.Key("PageDown") || v.Key("x") || v.Stepper().At != 1 {
		t.Errorf("one click leaves it at %d", v.Stepper().At)
	}
	why = "No model."
	if v.Key("PageDown") || !strings.Contains(app.HTMLString(v.Picture()[0]), why) {
		t.Error("the refusal is ignored")
	}
}

func TestTabsAreThoseThatApplyAndTheOneOnShow(t *testing.T) {
	table := Table[*testRow]{counter("first"), counter("rare")}
	rare, _ := table.Find("rare")
	rare.Applies = func() bool { return false }
	for shown, want := range map[*testRow]bool{table[0]: false, rare: true} {
		if tabs := app.HTMLString(table.Toolbar(shown, nil)); strings.Contains(tabs, "The rare") != want {
			t.Errorf("showing %s: %s", shown.Name, tabs)
		}
	}
	if _, found := table.Find("other"); found {
		t.Error("an unknown name is found")
	}
}

// A host is a page that go-app redraws for every event, as it does the shell.
type host struct {
	app.Compo
	ctx            app.Context
	frame          Frame[string]
	shown          *View
	input          string
	renders, draws int
}

func (h *host) OnPreRender(ctx app.Context) { h.ctx = ctx }

func (h *host) Render() app.UI {
	h.renders++
	return app.Div().Body(h.frame.Draw(h.shown, h.input, func() app.UI {
		h.draws++
		return app.P().Text(h.input)
	}))
}

func TestAViewIsDrawnAgainOnlyWhenItsInputsChange(t *testing.T) {
	h, engine := &host{shown: &counter("first").View}, app.NewTestEngine()
	if err := engine.Load(h); err != nil {
		t.Fatal(err)
	}
	engine.ConsumeAll()
	for _, c := range []struct {
		event string
		do    func()
		draws int
	}{
		{"nothing", func() {}, 0},
		{"a new input", func() { h.input = "edited" }, 1},
		{"the same input", func() { h.input = "edited" }, 0},
		{"a step from a timer", func() { h.shown.Stepper().Go(2) }, 1},
		{"a key that it uses", func() { h.frame.Key(h.shown, "End") }, 1},
		{"a key that it does not", func() { h.frame.Key(h.shown, "x") }, 0},
		{"another view", func() { h.shown = &counter("second").View }, 1},
	} {
		h.renders, h.draws = 0, 0
		h.ctx.Dispatch(func(app.Context) { c.do() })
		engine.ConsumeAll()
		if h.renders != 1 || h.draws != c.draws {
			t.Errorf("%s: the page is drawn %d times and the view %d, want 1 and %d", c.event, h.renders, h.draws, c.draws)
		}
	}
}
