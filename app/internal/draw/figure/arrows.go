package figure

import (
	"math"
	"slices"
	"strconv"
	"strings"
)

// An Arrow is the way from one state of a diagram to another, whether or not it is drawn.
type Arrow struct{ From, To int }

// ID returns what a click on the arrow reports.
func (a Arrow) ID() string { return strconv.Itoa(a.From) + "-" + strconv.Itoa(a.To) }

// ParseArrow is the reverse of ID.
func ParseArrow(id string) (Arrow, bool) {
	from, to, ok := parsePair(id, "-")
	return Arrow{from, to}, ok
}

func (arc Arc) arrow() Arrow { return Arrow{arc.From, arc.To} }

func (d *Diagram) isChosen(arc Arc) bool { return d.Chosen != nil && *d.Chosen == arc.arrow() }

// Choose lights an arrow, and draws it if it is new.
func (d *Diagram) Choose(a Arrow) {
	d.Chosen = &a
	if d.arcsBetween(a.From, a.To) == 0 {
		d.Arcs = append(d.Arcs, Arc{From: a.From, To: a.To})
	}
	for k, arc := range d.Arcs {
		if d.isChosen(arc) && arc.Label == nil {
			d.Arcs[k].Label = []string{"?"}
		}
	}
}

// Describe says a state and its arrows, for a screen reader.
func (d *Diagram) Describe(state int) string {
	parts := append([]string{d.States[state].Name}, d.States[state].Notes...)
	for _, arc := range d.Arcs {
		if arc.From == state {
			parts = append(parts, "to "+d.States[arc.To].Name+" "+strings.Join(arc.Label, " "))
		}
	}
	return strings.Join(parts, ", ")
}

// stateNear returns the state that a pointer is on, or has only just missed, or else −1.
func (s *sketch) stateNear(at point) int {
	nearest, least := -1, s.radius+22
	for i, centre := range s.centres {
		if distance := math.Hypot(at.x-centre.x, at.y-centre.y); distance < least {
			nearest, least = i, distance
		}
	}
	return nearest
}

// drawPull shows what letting go would do: join two states, or move the one that is held to an empty place.
func (s *sketch) drawPull(p *pen, from int, at point) {
	line, to := paint{stroke: accent, width: 2.5}, s.stateNear(at)
	p.circle(s.centres[from], s.radius+4, line)
	switch {
	case to == from:
		return
	case to < 0:
		p.circle(at, s.radius, paint{stroke: faint, width: 1.5, dash: "4 4"})
	default:
		p.circle(s.centres[to], s.radius+4, line)
		at = s.centres[to].polar(s.radius+4, s.centres[to].angleTo(s.centres[from]))
	}
	angle := s.centres[from].angleTo(at)
	p.path(segment(s.centres[from].polar(s.radius+4, angle), at.polar(-6, angle)), line)
	p.arrowhead(at, angle, 11, accent)
}

// narrowBoard is the width below which a long note would make a whole board shrink.
const narrowBoard = 500

// withShortNotes returns a copy in which each note is broken after its first two words, or left out if it is spare.
func (d *Diagram) withShortNotes() *Diagram {
	short := *d
	short.States = slices.Clone(d.States)
	for i, state := range d.States {
		short.States[i].Notes = nil
		for _, note := range state.Notes {
			if slices.Contains(state.Spare, note) {
				continue
			}
			words := strings.SplitN(note, " ", 3)
			cut := min(2, len(words))
			short.States[i].Notes = append(append(short.States[i].Notes, strings.Join(words[:cut], " ")), words[cut:]...)
		}
	}
	return &short
}

// InRing returns places for n states that say nothing of the arrows between them, and leave room for all.
func InRing(n int) (spots []Spot) {
	switch n {
	case 1:
		return []Spot{{50, 55}}
	case 2:
		return []Spot{{27, 50}, {73, 50}}
	case 3:
		return []Spot{{26, 27}, {74, 27}, {50, 68}}
	case fewStates:
		return []Spot{{27, 30}, {73, 30}, {73, 70}, {27, 70}}
	}
	for i := range n {
		angle := math.Pi + 2*math.Pi*float64(i)/float64(n)
		spots = append(spots, Spot{50 + 35*math.Cos(angle), 50 + 30*math.Sin(angle)})
	}
	return spots
}

// InRow returns places for n states across a diagram. The inner ones sag, to let an arrow pass between the ends.
func InRow(n int, height, sag float64) (spots []Spot) {
	for i := range n {
		spot := Spot{50, height}
		if n > 1 {
			spot[0] = 22 + 56*float64(i)/float64(n-1)
		}
		if i > 0 && i < n-1 {
			spot[1] += sag
		}
		spots = append(spots, spot)
	}
	return spots
}
