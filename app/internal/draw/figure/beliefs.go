package figure

import (
	"cmp"
	"math"
	"slices"
	"strings"
)

// Beliefs shows where a robot may be, on several copies of its floor.
type Beliefs struct {
	Floor
	Panels []BeliefPanel
	Trail  []int // the squares that the robot has really been on, ending with where it is; may be nil
}

// A BeliefPanel is one copy of the floor. Squares are numbered as states are.
type BeliefPanel struct {
	Title, Detail string
	Belief        []float64 // nil leaves the floor dark
	Before        []float64 // what the belief was made from; may be nil
	Fade          Fade      // from Before
	Path, Ahead   []int     // a line up to now, and a faint one onward; may be nil
	Marked        []int     // the squares that are ringed
	Swarm         *Swarm    // may be nil
	Covered       bool      // not yet reached
}

// A Fade is when a panel turns from what it was to what it is. It is the name of a CSS class.
type Fade string

// The fades.
const (
	NoFade     Fade = ""
	FadeFirst  Fade = "fade-first"
	FadeSecond Fade = "fade-second"
)

// A plate is the dark ground of one panel, with its floor.
type plate struct {
	floorGrid
	origin, extent point
	sky            float64 // the height of a corridor's bars
	squares        []Place
	zoom           float64
	isCrowded      bool // particles leave its squares no room for numbers
}

func (g plate) hasNumbers() bool { return g.cell >= 34*g.zoom && !g.isCrowded }

// layOut puts the panels side by side or one above another, whichever gives the larger squares.
func (b *Beliefs) layOut(width, height, zoom float64) []plate {
	n, columns, rows := float64(len(b.Panels)), float64(len(b.Floor[0])), float64(len(b.Floor))
	title, gap, pad, ruler := 22*zoom, 10*zoom, 8*zoom, 19*zoom
	fit := func(across, down float64) (cell float64) {
		room := point{(width+gap)/across - gap, (height+gap)/down - gap - title}
		if b.isCorridor() {
			return min((room.x-2*pad)/columns, 52*zoom, (room.y-ruler)/3.4)
		}
		return min((room.x-ruler-pad)/columns, (room.y-ruler-pad)/rows, 84*zoom)
	}
	across, down := 1.0, n
	if !b.isCorridor() && fit(n, 1) > fit(1, n) {
		across, down = n, 1
	}
	one := plate{floorGrid: floorGrid{Floor: b.Floor, cell: max(fit(across, down), 2)}, squares: b.open(), zoom: zoom}
	inset := point{ruler, ruler}
	one.extent = one.size().add(ruler+pad, ruler+pad)
	if b.isCorridor() {
		one.extent = point{width, min((height+gap)/down-gap-title, 260*zoom)}
		one.spread = min((width-2*pad)/columns, 3.6*one.cell) - one.cell
		one.sky = one.extent.y - one.cell - ruler - pad
		inset = point{(width - one.size().x) / 2, one.sky + pad}
	}
	pitch := one.extent.add(gap, gap+title)
	first := point{(width - across*pitch.x + gap) / 2, (height-down*pitch.y+gap)/2 + title}
	plates := make([]plate, len(b.Panels))
	for k := range plates {
		plates[k] = one
		plates[k].origin = first.add(float64(k%int(across))*pitch.x, float64(k/int(across))*pitch.y)
		plates[k].corner = plates[k].origin.add(inset.x, inset.y)
	}
	return plates
}

// Draw draws the panels to fill the viewport. A point on them is the ID of a Place, whose Column is the panel and Row the square.
func (b *Beliefs) Draw(v Viewport) Drawing {
	width, height, zoom := cmp.Or(v.Width, 960), cmp.Or(v.Height, 520), cmp.Or(v.Zoom, 1)
	var says []string
	for _, panel := range b.Panels {
		says = append(says, panel.Title+": "+panel.Detail+".")
	}
	p := begin(v, width, height, strings.Join(says, " "), "beliefs")
	p.WriteString(`<g stroke-linejoin="round" stroke-linecap="round">`)
	legend := 26 * zoom
	plates := b.layOut(width, height-legend, zoom)
	for k, plate := range plates {
		b.drawPanel(p, plate, b.Panels[k])
	}
	last := plates[len(plates)-1]
	b.drawKey(p, plates[0].origin.x, last.origin.add(last.extent.x, last.extent.y+legend*0.62), last)
	p.WriteString("</g>")
	return Drawing{SVG: p.end(), At: func(x, y float64) string {
		for k, plate := range plates {
			if y > plate.origin.y && y < plate.corner.y && b.isCorridor() { // a bar stands for its square
				y = plate.corner.y
			}
			if at, ok := plate.placeAt(x, y); ok && slices.Contains(plate.squares, at) {
				return Place{k, slices.Index(plate.squares, at)}.ID()
			}
		}
		return ""
	}}
}

func (b *Beliefs) drawPanel(p *pen, g plate, panel BeliefPanel) {
	heading := font{size: 13.5 * g.zoom, colour: ink, bold: true, anchor: "start"}
	at, titleWidth := g.origin.add(2, -11*g.zoom), textWidth(panel.Title, heading.size)+6*g.zoom
	if panel.Covered {
		heading.colour = muted
	}
	p.text(at, panel.Title, heading)
	p.text(at.add(titleWidth, 0), panel.Detail, font{size: 12.5 * g.zoom, colour: muted, anchor: "start", within: max(g.extent.x-titleWidth, 1)})

	g.isCrowded = panel.Swarm != nil
	b.drawBelief(p, g, panel.Belief, panel.Before)
	if panel.Fade != NoFade && panel.Before != nil && !p.paper {
		p.WriteString(`<g aria-hidden="true" class="` + string(panel.Fade) + `">`)
		b.drawBelief(p, g, panel.Before, nil)
		p.WriteString("</g>")
	}
	g.drawRulers(p, font{size: 10 * g.zoom, colour: nightMuted})
	if b.isCorridor() {
		g.drawMarks(p, g.cell*0.28, point{}, daylight, night)
	} else {
		radius := max(g.cell*0.14, 2.8)
		g.drawMarks(p, radius, point{radius*1.8 - g.cell/2, radius*1.9 - g.cell/2}, daylight, night)
	}
	for _, square := range panel.Marked {
		p.box(g.centre(g.squares[square]), g.wide(), g.cell, g.cell/6, paint{stroke: daylight, width: clamp(g.cell/16, 1.6, 3)})
	}
	if panel.Covered {
		return
	}
	if !b.isCorridor() {
		ahead := paint{stroke: glows[len(glows)-6], width: clamp(g.cell/7, 2.5, 6), opacity: 0.35}
		g.drawPath(p, panel.Ahead[:min(len(panel.Ahead), longestPath)], ahead)
	}
	g.drawPath(p, panel.Path, paint{stroke: glows[len(glows)-6], width: clamp(g.cell/7, 2.5, 6)})
	if panel.Swarm != nil {
		g.drawSwarm(p, panel.Swarm)
	}
	if len(b.Trail) == 0 {
		return
	}
	if panel.Path != nil || !b.isCorridor() {
		g.drawPath(p, b.Trail, paint{stroke: robotBody, width: clamp(g.cell/22, 1.5, 2.5), dash: "1 5"})
	}
	here, radius := g.centre(g.squares[b.Trail[len(b.Trail)-1]]), max(g.cell*0.21, 5.5)
	if b.isCorridor() { // it stands beside any door
		radius = max(min(g.cell*0.27, g.wide()*0.17), 5.5)
		here = here.add(g.wide()*0.3, g.cell*0.4-radius)
	} else if g.hasNumbers() {
		here, radius = here.add(g.cell*0.08, -g.cell*0.06), g.cell*0.19
	}
	drawRobot(p, here, radius, robotBody, night)
}

// drawBelief draws a plate with its squares lit, and for a corridor a bar over each.
func (b *Beliefs) drawBelief(p *pen, g plate, belief, before []float64) {
	p.rect(g.origin, g.extent.x, g.extent.y, 9*g.zoom, paint{fill: night})
	scale, tile := glowScale(len(g.squares)), g.tiler()
	var tiles [len(glows)]strings.Builder
	for i, at := range g.squares {
		level := 0
		if belief != nil {
			level = scale.level(belief[i])
		}
		tile(&tiles[level], at)
	}
	for level := range tiles {
		g.drawTiles(p, &tiles[level], glows[level])
	}
	if b.isCorridor() {
		g.drawBars(p, belief, before, b.tallest())
		return
	}
	for i := 0; i < len(belief) && g.hasNumbers(); i++ {
		if belief[i] < 0.02 { // the glow says enough
			continue
		}
		f := font{size: min(g.cell*0.25, 14*g.zoom), colour: inkOn(scale.level(belief[i])), bold: true}
		p.text(g.centre(g.squares[i]).add(0, g.cell*0.31), wholePercent(belief[i]), f)
	}
}

// tallest returns the chance that a bar of full height stands for. It goes up in eighths.
func (b *Beliefs) tallest() float64 {
	top := 1.0 / 8
	for _, panel := range b.Panels {
		for _, chance := range slices.Concat(panel.Belief, panel.Before) {
			top = max(top, chance)
		}
	}
	return math.Ceil(8*top-1e-9) / 8
}

// drawBars draws a belief as bars, with an outline of what it was.
func (g plate) drawBars(p *pen, belief, before []float64, tallest float64) {
	label := font{size: min(12*g.zoom, g.wide()*0.38), colour: daylight, bold: true}
	foot, room, wide := g.corner.y-3*g.zoom, g.sky-label.size-4*g.zoom, g.wide()*0.6
	var outlines strings.Builder
	for i, chance := range belief {
		x, top := g.centre(g.squares[i]).x, foot-chance/tallest*room
		p.rect(point{x - wide/2, top}, wide, foot-top, min(3, wide/6), paint{fill: glows[max(glowScale(len(belief)).level(chance), 5)]})
		if before != nil {
			was := point{x - wide/2, foot - before[i]/tallest*room}
			outlines.WriteString(segment(point{was.x, foot}, was) + "h" + num(wide) + "V" + num(foot))
			top = min(top, was.y)
		}
		if label.size >= 8.5 {
			p.text(point{x, top - label.size*0.75}, wholePercent(chance), label)
		}
	}
	p.path(outlines.String(), paint{stroke: nightMuted, width: 1, dash: "2 4"})
}

// longestPath is how many of a path's last squares are drawn.
const longestPath = 60

// drawPath joins squares with a line, which breaks where it goes round an edge. Over a corridor, time runs down to it.
func (g plate) drawPath(p *pen, path []int, line paint) {
	path = path[max(0, len(path)-longestPath):]
	var d strings.Builder
	var last Place
	for t, square := range path {
		here := g.squares[square]
		at := g.centre(here)
		if g.isCorridor() {
			at.y = g.corner.y - 6 - (g.sky-12)*float64(len(path)-1-t)/float64(max(len(path)-1, 4))
		}
		if far := max(here.Column-last.Column, last.Column-here.Column, here.Row-last.Row, last.Row-here.Row) > 2; t == 0 || far {
			d.WriteString("M" + at.String())
		}
		d.WriteString("L" + at.String())
		last = here
	}
	p.path(d.String(), line)
}

// drawKey says what the glow, the outlines and the robot mean, on a line between two ends.
func (b *Beliefs) drawKey(p *pen, left float64, right point, g plate) {
	f := font{size: 11 * g.zoom, colour: muted}
	bar := min(170*g.zoom, (right.x-left)*0.42)
	glowScale(len(g.squares)).drawLegend(p, right.add(-bar-16*g.zoom, 0), bar, f)
	f.anchor = "start"
	entry := func(text string, draw func(at point)) {
		if end := left + 20*g.zoom + textWidth(text, f.size); end < right.x-bar-22*g.zoom {
			draw(point{left + 8*g.zoom, right.y})
			p.text(point{left + 20*g.zoom, right.y}, text, f)
			left = end + 8*g.zoom
		}
	}
	if b.Trail != nil {
		entry("true position", func(at point) { drawRobot(p, at.add(0, 1), 6.5*g.zoom, robotBody, night) })
	}
	if b.isCorridor() && b.Panels[0].Before != nil {
		entry("before the step", func(at point) { p.box(at, 11*g.zoom, 12*g.zoom, 0, paint{stroke: muted, width: 1, dash: "2 3"}) })
	}
}
