package figure

import (
	"cmp"
	"math"
	"slices"
	"strconv"
)

// MostDiagramStates is the most states that a diagram stays readable with.
const MostDiagramStates = 8

// A Diagram is a state diagram: states round an ellipse, and arcs between them.
type Diagram struct {
	Title    string // for screen readers
	Caption  string // above it
	Footnote string
	States   []DiagramState
	Arcs     []Arc
	Groups   []Group
	Spots    []Spot // where each state was put; nil leaves that to the diagram
	Seats    []int  // each state's place round the ring; nil takes those of [Diagram.Untangled]

	IsBoard bool   // it is there to be drawn on, so it keeps room for loops, and its labels have frames
	Chosen  *Arrow // the one that is being labelled, if any
}

// A DiagramState is one circle of a diagram.
type DiagramState struct {
	State
	Notes   []string // lines set beside it, such as its start probability
	Spare   []string // those of its notes that a narrow board does without
	Current bool     // where a walk now stands
	Target  bool     // it has a second ring
	Ringed  bool     // an arrow is about to start or end here
	Pointed bool     // the keyboard is on it
	Square  bool     // it is no state, but a symbol, the start or the end
}

// An Arc is a transition. Several between the same two states fan out.
type Arc struct {
	From, To int
	Label    []string // one or more lines; an arc without any is drawn faint
	Weight   float64  // from 0 to 1; sets the thickness
	Lit      bool
	Dashed   bool
	Wrong    bool
}

// A box is room that a label or a state has taken.
type box struct {
	centre        point
	width, height float64
}

func (a box) overlap(b box) float64 {
	dx := (a.width+b.width)/2 - math.Abs(a.centre.x-b.centre.x)
	dy := (a.height+b.height)/2 - math.Abs(a.centre.y-b.centre.y)
	return max(dx, 0) * max(dy, 0)
}

const diagramFont, diagramMargin = 13.0, 6.0

func textBox(at point, lines []string) box {
	return box{at, widest(lines, diagramFont) + 4, float64(len(lines)) * diagramFont * 1.3}
}

// A sketch is a diagram laid out in its own coordinates.
type sketch struct {
	*Diagram
	radius  float64
	frame   point // the room that placed states stand in
	centres []point
	outward []float64 // the angle from each state away from the rest
	curves  []curve
	labels  []box // one for each arc
	notes   []box // one for each state
	taken   []box
}

// A curve is a cubic Bézier.
type curve [4]point

func (c curve) at(t float64) point {
	a, b, d := c[0].toward(c[1], t), c[1].toward(c[2], t), c[2].toward(c[3], t)
	return a.toward(b, t).toward(b.toward(d, t), t)
}

// Draw draws the diagram, scaled to fit the viewport.
func (d *Diagram) Draw(v Viewport) Drawing {
	if v.Drag != nil && !v.Drag.Draws {
		held, moved := *v.Drag, *d
		v.Drag, moved.Spots = nil, slices.Clone(d.Spots)
		if moved.Spots == nil {
			moved.Spots = d.Draw(v).Spots
		}
		moved.Spots[held.Part] = held.To
		return moved.Draw(v)
	}
	if d.IsBoard && v.Width > 0 && v.Width < narrowBoard {
		d = d.withShortNotes()
	}
	s := d.sketch(v)
	low, high := point{math.Inf(1), math.Inf(1)}, point{math.Inf(-1), math.Inf(-1)}
	for _, b := range s.taken {
		low = point{min(low.x, b.centre.x-b.width/2-diagramMargin), min(low.y, b.centre.y-b.height/2-diagramMargin)}
		high = point{max(high.x, b.centre.x+b.width/2+diagramMargin), max(high.y, b.centre.y+b.height/2+diagramMargin)}
	}
	high.y += d.footnoteRoom()
	if d.Caption != "" {
		low.y -= 2 * diagramFont
	}
	width, height, scale := high.x-low.x, high.y-low.y, 1.0
	if v.Width > 0 {
		scale = min(v.Width/width, v.Height/height, 1.7*cmp.Or(v.Zoom, 1))
	}
	outerWidth, outerHeight := cmp.Or(v.Width, width), cmp.Or(v.Height, height)
	p := begin(v, outerWidth, outerHeight, d.Title, "diagram")
	shift := point{(outerWidth-width*scale)/2 - low.x*scale, (outerHeight-height*scale)/2 - low.y*scale}
	p.WriteString(`<g transform="translate(` + shift.String() + `) scale(` + strconv.FormatFloat(scale, 'f', 3, 64) + `)">`)
	s.draw(p)
	inside := func(at Spot) point {
		return point{(at[0]*outerWidth/100 - shift.x) / scale, (at[1]*outerHeight/100 - shift.y) / scale}
	}
	if v.Drag != nil {
		s.drawPull(p, v.Drag.Part, inside(v.Drag.To))
	}
	p.WriteString("</g>")
	z := cmp.Or(v.Zoom, 1)
	p.text(point{2, 10 * z}, d.Caption, font{size: 13 * z, colour: ink, bold: true, anchor: "start", within: outerWidth - 4})
	p.text(point{4, outerHeight - 9}, d.Footnote, font{size: 12, colour: muted, anchor: "start", within: outerWidth - 8})
	spots := d.Spots
	for i := 0; d.Spots == nil && i < len(s.centres); i++ {
		at := shift.add(s.centres[i].x*scale, s.centres[i].y*scale)
		spots = append(spots, Spot{math.Round(100 * at.x / outerWidth), math.Round(100 * at.y / outerHeight)})
	}
	drawing := Drawing{SVG: p.end(), Spots: spots, Near: func(at Spot) int { return s.stateNear(inside(at)) }}
	if k := slices.IndexFunc(d.Arcs, d.isChosen); k >= 0 {
		at := s.labels[k].centre
		drawing.LabelX, drawing.LabelY = shift.x+at.x*scale, shift.y+at.y*scale
	}
	return drawing
}

func (d *Diagram) footnoteRoom() float64 {
	if d.Footnote == "" {
		return 0
	}
	return 22
}

// layOut routes the arcs between the states' centres, and reports whether every label has a place of its own.
func (s *sketch) layOut() (clear bool) {
	for _, centre := range s.centres {
		s.taken = append(s.taken, box{centre, 2 * s.radius, 2 * s.radius})
	}
	clear = true
	parallel := map[[2]int]int{}
	for _, arc := range s.Arcs {
		pair := [2]int{arc.From, arc.To}
		c, spots := s.route(arc, float64(parallel[pair]))
		parallel[pair]++
		label, free := s.place(spots)
		s.curves, s.labels, clear = append(s.curves, c), append(s.labels, label), clear && free
		s.taken = append(s.taken, box{c.at(0.5), 2, 2}, box{c.at(0.3), 0, 0}, box{c.at(0.7), 0, 0})
		if arc.From == arc.To && arc.Label != nil { // room to spare, so that the picture stays put as digits are typed
			s.taken = append(s.taken, beyond(c.at(0.5), s.outward[arc.From], []string{"0.00"}))
		}
	}
	for i, state := range s.States {
		if s.IsBoard && !state.Square && s.arcsBetween(i, i) == 0 {
			loop, label := s.route(Arc{From: i, To: i, Label: []string{"0.00"}}, 0)
			s.taken = append(s.taken, label[0], box{loop.at(0.5), 2, 2})
		}
	}
	return (s.placeNotes() || s.Spots == nil) && clear
}

// placeNotes sets each state's notes off the arcs, and below it if it can. It reports whether they miss the states.
func (s *sketch) placeNotes() (clear bool) {
	clear = true
	for _, c := range s.curves {
		for _, t := range []float64{0.1, 0.2, 0.3, 0.4, 0.6, 0.7, 0.8, 0.9, 0.97} {
			s.taken = append(s.taken, box{c.at(t), 6, 6})
		}
	}
	for i, state := range s.States {
		var spots []box
		out := s.outward[i]
		down := math.Copysign(1, math.Cos(out))
		for _, gap := range []float64{4, 22, 44, 70} {
			for _, angle := range []float64{math.Pi / 2, out + 1.57*down, out + 1.1*down, out - 1.57*down, out - 1.1*down, out} {
				spots = append(spots, beyond(s.centres[i].polar(s.radius+gap, angle), angle, state.Notes))
			}
		}
		if inside := slices.DeleteFunc(slices.Clone(spots), s.sticksOut); s.Spots != nil && len(inside) > 0 {
			spots = inside // or else the whole picture would shrink to take the note in
		}
		note, _ := s.place(spots)
		s.notes = append(s.notes, note)
		for _, centre := range s.centres {
			clear = clear && note.overlap(box{centre, 1.7 * s.radius, 1.7 * s.radius}) == 0
		}
	}
	return clear
}

// beyond returns a box for text that starts at a point and lies in a direction from it.
func beyond(from point, angle float64, lines []string) box {
	b := textBox(from, lines)
	b.centre = from.add(clamp(1.5*math.Cos(angle), -1, 1)*(b.width/2+2), clamp(1.5*math.Sin(angle), -1, 1)*(b.height/2+1))
	return b
}

// route returns an arc's curve, and places for its label, best first. rank
// counts the arcs already drawn between the same states.
func (s *sketch) route(arc Arc, rank float64) (c curve, spots []box) {
	a, b := s.centres[arc.From], s.centres[arc.To]
	if arc.From == arc.To {
		out, reach := s.outward[arc.From], s.radius+48+rank*64
		c = curve{a.polar(s.radius, out-0.6), a.polar(reach, out-0.62), a.polar(reach, out+0.62), a.polar(s.radius+1, out+0.6)}
		return c, []box{beyond(c.at(0.5), out, arc.Label)}
	}
	heading, length := a.angleTo(b), max(1, math.Hypot(b.x-a.x, b.y-a.y))
	bend := min(0.6, 62/length) + rank*min(0.45, 90/length)
	reach := s.radius + (length-2*s.radius)*0.35 + rank*16
	if s.arcsBetween(arc.To, arc.From) == 0 { // with none coming back to make way for, they fan out round the straight line
		bend = (rank - (s.arcsBetween(arc.From, arc.To)-1)/2) * min(0.5, 110/length)
		reach -= rank * 16
	}
	arrival := heading + math.Pi + bend
	c = curve{a.polar(s.radius, heading-bend), a.polar(reach, heading-bend), b.polar(reach, arrival), b.polar(s.radius+1, arrival)}
	if len(s.States) == 2 && rank == 0 && !s.IsBoard {
		spots = append(spots, beyond(c.at(0.5), heading-math.Pi/2, arc.Label))
	}
	if s.States[arc.To].Square { // such arrows cross halfway
		spots = append(spots, textBox(c.at(0.72), arc.Label))
	}
	for _, t := range []float64{0.5, 0.4, 0.6, 0.3, 0.7, 0.22, 0.78, 0.14} {
		spots = append(spots, textBox(c.at(t), arc.Label))
	}
	return c, spots
}

func (d *Diagram) arcsBetween(from, to int) (n float64) {
	for _, arc := range d.Arcs {
		if arc.From == from && arc.To == to {
			n++
		}
	}
	return n
}

// place takes the first spot that is free, or else the least crowded.
func (s *sketch) place(spots []box) (best box, free bool) {
	least := math.Inf(1)
	for _, spot := range spots {
		crowding := 0.0
		for _, other := range s.taken {
			crowding += spot.overlap(other)
		}
		if crowding < least {
			best, least = spot, crowding
		}
	}
	if best.height > 0 {
		s.taken = append(s.taken, best)
	}
	return best, least < 5
}

func (s *sketch) draw(p *pen) {
	lines := func(b box, texts []string, f font) {
		for k, text := range texts {
			p.label(b.centre.add(0, (float64(k)+0.5)*diagramFont*1.3-b.height/2), text, f)
		}
	}
	for _, group := range s.Groups {
		s.shade(p, group)
	}
	for k, arc := range s.Arcs {
		c, line := s.curves[k], paint{stroke: muted, width: 0.9 + 1.5*arc.Weight}
		if arc.Wrong {
			line.stroke = bad
		}
		if arc.Lit || s.isChosen(arc) {
			line.stroke, line.width = accent, 3
		}
		if arc.Label == nil {
			line.stroke = faint
		}
		if arc.Dashed {
			line.dash = "5 4"
		}
		angle := c.at(0.9).angleTo(c[3])
		course := "M" + c[0].String() + "C" + c[1].String() + " " + c[2].String() + " " + c[3].polar(-6, angle).String()
		p.pickable(arc.arrow().ID(), func() {
			if !p.paper {
				p.open("path", "class", "grip", "d", course)
				p.finish(paint{})
			}
			p.path(course, line)
			p.arrowhead(c[3], angle, 10, line.stroke)
		})
	}
	for k, arc := range s.Arcs {
		f := font{size: diagramFont, colour: ink}
		if arc.Lit {
			f.colour, f.bold = accent, true
		} else if arc.Wrong {
			f.colour = bad
		}
		p.pickable(arc.arrow().ID(), func() {
			if b := s.labels[k]; s.IsBoard {
				p.box(b.centre, max(b.width+10, 28), b.height+5, 5, paint{fill: card, stroke: faint, width: 1})
			}
			lines(s.labels[k], arc.Label, f)
		})
	}
	for i, state := range s.States {
		body, name := paint{fill: tint(state.Colour), stroke: strong(state.Colour), width: 1.8}, font{size: diagramFont + 1, colour: ink, within: 2*s.radius - 6}
		if state.Target {
			p.circle(s.centres[i], s.radius+4, paint{stroke: body.stroke, width: 1.8})
		}
		if state.Current {
			p.circle(s.centres[i], s.radius+4, paint{stroke: accent, width: 3})
			body.fill, name.colour, name.bold = body.stroke, card, true
		}
		if state.Ringed {
			p.circle(s.centres[i], s.radius+4, paint{stroke: accent, width: 3})
		}
		if state.Pointed {
			p.circle(s.centres[i], s.radius+9, paint{stroke: ink, width: 1.5, dash: "3 3"})
		}
		p.pickable(strconv.Itoa(i), func() {
			if state.Square {
				p.box(s.centres[i], 1.86*s.radius, 1.86*s.radius, s.radius/2, body)
			} else {
				p.circle(s.centres[i], s.radius, body)
			}
			p.text(s.centres[i], state.Name, name)
		})
		note := font{size: diagramFont - 1, colour: strong(state.Colour)}
		if s.IsBoard {
			note = font{size: diagramFont - 2, colour: muted}
		}
		lines(s.notes[i], state.Notes, note)
	}
}
