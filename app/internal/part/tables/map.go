package tables

import (
	"fmt"
	"math"
	"math/rand/v2"
	"slices"
	"strconv"
	"strings"

	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"hmmlab/app/internal/draw/figure"
	"hmmlab/app/internal/draw/scene"
	"hmmlab/app/internal/open/edit"
	"hmmlab/app/internal/ui/widget"
	"hmmlab/hmmcore/lesson"
	"hmmlab/internal/sheet"
)

// A painter is what the map's editor remembers.
type painter struct {
	brush  int           // one of lesson.Tiles, or startBrush
	cursor *figure.Place // of the keyboard
	stroke *lesson.Map   // the map under a pressed pointer
	byHand bool          // it got the focus from a pointer, so the arrow keys are still for driving
	tables bool          // whether they are on show under it

	drawn   planInputs
	drawing figure.Drawing
}

type planInputs struct {
	floor  *lesson.Map
	cursor *figure.Place
	view   figure.Viewport
}

const startBrush = len(lesson.Tiles)

// mostShownSquares is the largest map whose tables a reader sees without asking.
const mostShownSquares = 8

// Chance returns a fresh source of random numbers.
func Chance() *rand.Rand { return rand.New(rand.NewPCG(rand.Uint64(), 0)) }

// hidesTables reports whether a map stands in for the lesson's tables.
func (p *Panel) hidesTables(s Sheet) bool {
	return s.Lesson.FollowsMap() && !p.painter.tables && (!s.ReadOnly || len(s.Lesson.States) > mostShownSquares)
}

// mapSection draws a lesson's map, if it has one.
func (p *Panel) mapSection(s Sheet) app.UI {
	l := s.Lesson
	switch {
	case l.Map == nil || s.ReadOnly && !l.OnMap():
		return widget.Nothing()
	case !l.FollowsMap() && !s.ReadOnly:
		return widget.Message("note", "These tables have been changed, and no longer follow the map.",
			widget.Button("Follow the map", p.followMap),
			widget.Button("Remove the map", func() { p.Desk.Edit(edit.With(l, func(l *lesson.Lesson) { l.Map = nil })) }),
		)
	}
	tables := widget.When(l.FollowsMap() && (p.painter.tables || p.hidesTables(s)), func() app.UI {
		return widget.Check("Show the map’s tables", p.painter.tables, func(on bool) { p.painter.tables = on })
	})
	if s.ReadOnly {
		words := widget.When(l.FollowsMap(), func() app.UI { return widget.Para("hint", scene.MapInWords(l.Map)) })
		return widget.Box("form map-form", planBox(l.Map, &widget.Canvas{ID: "plan", Draw: scene.Plan(l.Map).Draw}), words, tables)
	}
	plan := &widget.Canvas{
		ID: "plan", Name: "The map. Arrow keys move on it, and Space paints.", Class: "painted passes-arrows",
		Draw: func(v figure.Viewport) figure.Drawing { return p.drawPlan(l.Map, v) }, Stroke: p.paint, Key: p.paintKey,
	}
	return widget.Box("form map-form", p.brushes(), planBox(l.Map, plan), p.cursorSays(l.Map), p.faults(*l.Map), p.mapSettings(*l.Map), tables)
}

// planBox gives a map's canvas the height that its shape needs, by a strut, since the page allows no inline style.
func planBox(floor *lesson.Map, canvas *widget.Canvas) app.UI {
	cell := min(300/float64(len(floor.Rows[0])), 230/float64(len(floor.Rows)), 40)
	height := strconv.Itoa(int(cell*float64(len(floor.Rows))) + 22)
	return widget.Box("plan", widget.Markup("", `<svg aria-hidden="true" width="0" height="`+height+`"></svg>`), canvas)
}

// drawPlan draws the map again only if it has changed, which it does not while the robot drives.
func (p *Panel) drawPlan(floor *lesson.Map, v figure.Viewport) figure.Drawing {
	if p.painter.stroke != nil {
		floor = p.painter.stroke
	}
	if now := (planInputs{floor, p.cursorOn(floor), v}); now != p.painter.drawn {
		plan := scene.Plan(floor)
		plan.Cursor = now.cursor
		p.painter.drawn, p.painter.drawing = now, plan.Draw(v)
	}
	return p.painter.drawing
}

// cursorOn returns the keyboard's place, or nil if it has none on this map.
func (p *Panel) cursorOn(floor *lesson.Map) *figure.Place {
	if at := p.painter.cursor; at != nil && at.Row < len(floor.Rows) && at.Column < len(floor.Rows[0]) {
		return at
	}
	return nil
}

func (p *Panel) cursorSays(floor *lesson.Map) app.UI {
	at := p.cursorOn(floor)
	if at == nil {
		return widget.Spoken("")
	}
	return widget.Spoken(floor.Name(lesson.Square{Row: at.Row, Col: at.Column}) + ": " + lesson.TileName(floor.Rows[at.Row][at.Column]))
}

func (p *Panel) brushes() app.UI {
	var names []string
	for _, tile := range []byte(lesson.Tiles) {
		names = append(names, lesson.TileName(tile))
	}
	brush := func(k int, name string) app.UI {
		return widget.Button(sheet.Capital(name), func() { p.painter.brush = k }).As("tab brush " + name).On(k == p.painter.brush)
	}
	return widget.Box("brushes", widget.Each(append(names, "start"), brush)...).Role("group").Aria("label", "Paint with")
}

// brushed returns a map after a touch of the brush. The start is taken away by a second touch.
func (p *Panel) brushed(floor lesson.Map, at figure.Place) lesson.Map {
	square := lesson.Square{Row: at.Row, Col: at.Column}
	switch name := floor.Name(square); {
	case p.painter.brush != startBrush:
		return edit.Painted(floor, square, lesson.Tiles[p.painter.brush])
	case name == p.Desk.Lesson().Map.Start:
		floor.Start = ""
	case slices.Contains(floor.Squares(), square):
		floor.Start = name
	}
	return floor
}

// paint follows a pressed pointer. The tables are worked out once, when it is let go.
func (p *Panel) paint(id string, done bool) {
	if id == widget.Abandoned {
		p.painter.stroke = nil
		return
	}
	if p.painter.stroke == nil {
		p.painter.stroke, p.painter.cursor, p.painter.byHand = p.Desk.Lesson().Map, nil, true
	}
	if at, ok := figure.ParsePlace(id); ok {
		p.painter.stroke = new(p.brushed(*p.painter.stroke, at))
	}
	if floor, old := p.painter.stroke, p.Desk.Lesson().Map; done {
		p.painter.stroke = nil
		if !slices.Equal(floor.Rows, old.Rows) || floor.Start != old.Start {
			p.setMap("", *floor)
		}
	}
}

func (p *Panel) paintKey(key string) bool {
	if p.painter.byHand && strings.HasPrefix(key, "Arrow") {
		return false
	}
	p.painter.byHand = false
	floor := p.Desk.Lesson().Map
	at := p.cursorOn(floor)
	if at != nil && (key == " " || key == "Enter") {
		p.setMap("", p.brushed(*floor, *at))
		return true
	}
	if at == nil {
		at = new(figure.Place)
	}
	to, moves := at.Moved(key, len(floor.Rows[0]), len(floor.Rows))
	if moves && p.cursorOn(floor) == nil { // the first key only shows where it is
		to = *at
	}
	if moves {
		p.painter.cursor = &to
	}
	return moves
}

// setMap changes the map. field is as for [desk.Desk.Type].
func (p *Panel) setMap(field string, floor lesson.Map) {
	next, err := edit.SetMap(p.Desk.Lesson(), floor, Chance())
	if err != nil {
		p.Desk.Fail("The map was not changed", err)
		return
	}
	p.Desk.Type(field, next)
}

func (p *Panel) followMap() {
	l := p.Desk.Lesson()
	next, err := edit.SetMap(l, *l.Map, Chance())
	if err != nil {
		p.Desk.Fail("The tables were not changed", err)
		return
	}
	p.Desk.Replace(next)
}

// faults draws a slider for each chance of going wrong. A move's three cannot pass 100% together.
func (p *Panel) faults(floor lesson.Map) app.UI {
	percent := func(chance lesson.Number) float64 {
		x, _ := sheet.Probability(string(chance)) // a blank is 0
		return 100 * x
	}
	slider := func(label string, chance *lesson.Number) app.UI {
		now, most := percent(*chance), 100.0
		if chance != &floor.Misreads {
			most += now - percent(floor.Stays) - percent(floor.Overshoots) - percent(floor.Veers)
		}
		says := sheet.FormatFloat(now, 3) + "%"
		set := func(n int) {
			*chance = lesson.Number(fmt.Sprint(min(float64(n), math.Floor(most+1e-9)) / 100))
			p.setMap(label, floor)
		}
		return app.Label().Class("fault-rate").Body(widget.Span("", label),
			&widget.Slider{Name: label, Says: says, Value: int(math.Round(now)), Max: 100, Set: set}, widget.Span("strong", says))
	}
	return widget.Box("",
		slider("A move goes nowhere", &floor.Stays),
		slider("A move goes too far", &floor.Overshoots),
		widget.When(len(floor.Rows) > 1 || percent(floor.Veers) > 0, func() app.UI { return slider("A move veers aside", &floor.Veers) }),
		slider("The sensor is wrong", &floor.Misreads),
	)
}

func (p *Panel) mapSettings(floor lesson.Map) app.UI {
	rows, cols := len(floor.Rows), len(floor.Rows[0])
	longest := lesson.MaxMapSide
	if rows == 1 {
		longest = lesson.MaxCorridor
	}
	// Each keystroke resizes the map as it was before the first, so that typing 12 does not cut it down to 1.
	resize := func(field string, rows, cols int) {
		before := p.Desk.Before(field)
		next, err := edit.SetMap(before, edit.Resized(*before.Map, rows, cols), Chance())
		if err != nil {
			p.Desk.Fail("The map was not changed", err)
			return
		}
		p.Desk.Type(field, next)
	}
	return app.Details().Class("about").Body(app.Summary().Text("Size, sensor and edges"), widget.Box("form map-form",
		widget.Box("row wrap",
			widget.Whole("Columns", cols, 1, longest, func(n int) { resize("map columns", rows, n) }),
			widget.Whole("Rows", rows, 1, lesson.MaxMapSide, func(n int) { resize("map rows", n, cols) }),
		),
		widget.Choice("The sensor reads", []string{"The floor: doors and colours", "The walls on its four sides"},
			max(0, slices.Index(lesson.Sensors, floor.Sensor)), func(i int) { floor.Sensor = lesson.Sensors[i]; p.setMap("", floor) }),
		widget.Check("Opposite edges join", floor.Wraps, func(on bool) { floor.Wraps = on; p.setMap("", floor) }),
		widget.Check("With no action, it wanders", floor.Wanders, func(on bool) { floor.Wanders = on; p.setMap("", floor) }),
	))
}
