package figure

import (
	"math"
	"strconv"

	"hmmlab/hmmcore/profile"
)

// A Move is an arrow between two states of a profile.
type Move struct {
	From, To profile.State
	Share    float64 // of the family's rows that take it; 0 is drawn as a hairline
	Label    string  // left out where there is no room
	Lit      bool
}

// StateID returns what a click on a state reports.
func StateID(s profile.State) string { return "state " + strconv.Itoa(int(s)) }

func (f *Profile) isTerminal(s profile.State) bool {
	return s == profile.Begin || s.Position() > f.Length
}

// rim returns where a line from the middle of a state towards a point leaves its shape.
func (f *Profile) rim(g *profileLayout, s profile.State, toward point) point {
	at := g.centre(s)
	angle := at.angleTo(toward)
	cos, sin, half := math.Abs(math.Cos(angle)), math.Abs(math.Sin(angle)), g.size/2
	reach := half / max(cos, sin)
	switch {
	case f.isTerminal(s):
		reach = 1 / max(cos/(g.terminalWidth()/2), sin/half)
	case s.Kind() == profile.Delete:
		reach = half
	case s.Kind() == profile.Insert:
		reach = diamond * half / (cos + sin)
	}
	return at.polar(reach+1.5*g.zoom, angle)
}

// diamond is how much further the corners of an insert state reach than the sides of a match state.
const diamond = 1.2

func (g *profileLayout) terminalWidth() float64 { return max(g.size*1.4, 42*g.zoom) }

func (f *Profile) drawStates(p *pen, g *profileLayout) {
	var moves []Move
	for k := g.first; k <= min(g.last, f.Length); k++ {
		moves = append(moves, f.Moves(k)...)
	}
	places := make([]point, len(moves))
	for _, lit := range []bool{false, true} {
		for i, m := range moves {
			if m.Lit == lit {
				places[i] = f.drawMove(p, g, m)
			}
		}
	}
	for s := profile.Match.At(g.first); s <= min(profile.Insert.At(g.last), profile.Match.At(f.Length+1)); s++ {
		if s >= 0 || s == profile.Begin {
			p.pickable(StateID(s), func() { f.drawState(p, g, s) })
		}
	}
	for i, m := range moves {
		text := font{size: 11.5 * g.zoom, colour: ink}
		if m.Lit {
			text.colour, text.bold = accent, true
		}
		if m.Label != "" && g.pitch >= 72*g.zoom {
			p.label(places[i], m.Label, text)
		}
	}
}

// drawMove returns where the move's label goes.
func (f *Profile) drawMove(p *pen, g *profileLayout, m Move) point {
	line := paint{stroke: faint, width: g.zoom}
	if m.Share > 0 {
		line = paint{stroke: muted, width: (1.1 + m.Share*min(4.5, g.pitch/g.zoom/22)) * g.zoom}
	}
	if m.Lit {
		line.stroke, line.width = accent, max(line.width, 2.6*g.zoom)
	}
	head := min(4.5*g.zoom+1.5*line.width, g.pitch/4.5)
	if m.From == m.To {
		at, r := g.centre(m.From), g.size/2*diamond
		a, b, out := at.add(-r*0.62, r*0.46), at.add(-r*0.62, -r*0.46), min(r*1.5, g.pitch*0.36)
		over := b.add(-out, -r*0.75)
		p.path("M"+a.String()+"C"+a.add(-out, r*0.75).String()+" "+over.String()+" "+b.toward(over, 0.12).String(), line)
		p.arrowhead(b, over.angleTo(b), head, line.stroke)
		return at.add(-r*0.62-out*0.55, -r*0.8-8*g.zoom) // above it, since a diagonal passes beside it
	}
	a, b := f.rim(g, m.From, g.centre(m.To)), f.rim(g, m.To, g.centre(m.From))
	angle := a.angleTo(b)
	p.path(segment(a, b.polar(-head*0.8, angle)), line)
	p.arrowhead(b, angle, head, line.stroke)
	switch {
	case m.To.Kind() == profile.Insert:
		return a.toward(b, 0.45).add(g.zoom*(6+textWidth(m.Label, 6)), 0)
	case m.From.Kind() == m.To.Kind():
		return a.toward(b, 0.46).add(0, float64(1-2*int(m.To.Kind()))*(line.width/2+9*g.zoom)) // under a match, and over a delete
	case m.From.Kind() == profile.Insert:
		return a.toward(b, 0.55).add(9*g.zoom, -8*g.zoom)
	}
	return a.toward(b, 0.24) // clear of where the diagonals cross
}

func (f *Profile) drawState(p *pen, g *profileLayout, s profile.State) {
	n, at, colour := f.State(s), g.centre(s), KindColour(s.Kind())
	shape := func(grow float64, s2 paint) {
		size := g.size + 2*grow
		switch r := size / 2 * diamond; {
		case f.isTerminal(s):
			p.box(at, g.terminalWidth()+2*grow, size, size/2, s2)
		case s.Kind() == profile.Match:
			p.box(at, size, size, size/6, s2)
		case s.Kind() == profile.Delete:
			p.circle(at, size/2, s2)
		default:
			p.path(segment(at.add(-r, 0), at.add(0, -r))+"L"+at.add(r, 0).String()+"L"+at.add(0, r).String()+"Z", s2)
		}
	}
	body := paint{fill: tint(colour), stroke: strong(colour), width: 1.6 * g.zoom}
	text := font{size: clamp(g.size*0.4, 11*g.zoom, 16*g.zoom), colour: strong(colour), bold: true, within: g.size}
	name := s.Kind().String() + strconv.Itoa(s.Position())
	switch {
	case f.isTerminal(s):
		body.fill, body.stroke, text.colour, text.within, name = chip, ink, ink, g.terminalWidth()-4, "End"
		if s == profile.Begin {
			name = "Begin"
		}
	case textWidth(name, text.size) > g.size && s.Kind() == profile.Match:
		name = name[1:]
	case textWidth(name, text.size) > g.size:
		name = name[:1]
	}
	switch {
	case n.OnPath:
		body.fill, text.colour = body.stroke, card
	case n.Faded:
		body.fill, body.stroke, body.width, text.colour, text.bold = card, faint, 1.2*g.zoom, muted, false
	}
	if n.Text != "" {
		name, text.size = n.Text, max(text.size, g.size*0.52)
	}
	if n.Chosen {
		shape(4*g.zoom, paint{fill: card, stroke: accent, width: 2.6 * g.zoom})
	}
	shape(0, body)
	p.text(at, name, text)
}
