package figure

import (
	"cmp"
	"math"
	"slices"
)

// A Spot is a place in a figure, in hundredths of its width and height.
type Spot = [2]float64

// A Drag is a part of a figure that the pointer holds.
type Drag struct {
	Part  int
	To    Spot
	Draws bool // it stays where it is, and an arrow is pulled out of it
}

// fewStates is the most states whose ring keeps its own shape. More stretch it to fill the viewport.
const fewStates = 4

// sketch spreads the states until every label has a place of its own.
func (d *Diagram) sketch(v Viewport) *sketch {
	seats, radius, largest := d.Seats, d.radius(), 1.5
	if len(seats) != len(d.States) {
		seats = d.Untangled()
	}
	if d.IsBoard { // so that it seldom has to shrink as it fills
		largest = 1.2
	}
	for spread := 1.0; ; spread *= 1.12 {
		scale := largest * cmp.Or(v.Zoom, 1) / spread
		frame := point{cmp.Or(v.Width, 1100) / scale, cmp.Or(v.Height, 640) / scale}
		s := &sketch{Diagram: d, radius: radius, frame: frame}
		switch {
		case d.Spots != nil:
			s.standAsPlaced(frame)
		case len(seats) > fewStates && frame.x > frame.y:
			s.standRound(seats, point{max(frame.x/2-radius-70, 5*radius), max(frame.y/2-radius-46, 2.4*radius)})
		default:
			s.standRound(seats, d.ring(radius, spread, v.Width > 2*v.Height))
		}
		if s.layOut() && s.hasRoom() && (d.Spots == nil || !slices.ContainsFunc(s.taken, s.sticksOut)) || spread > 3 {
			return s
		}
	}
}

func (d *Diagram) radius() float64 {
	radius := 26.0
	for _, state := range d.States {
		radius = max(radius, min(textWidth(state.Name, diagramFont)/2+6, 40))
	}
	return radius
}

// ring returns the half-axes of an ellipse that keeps neighbours apart.
func (d *Diagram) ring(radius, spread float64, wide bool) point {
	n := float64(len(d.States))
	ring := (radius + 40) / math.Sin(math.Pi/max(n, 2)) * spread
	switch {
	case n <= 2:
		return point{ring, ring}
	case wide:
		return point{ring * 2.1, ring * 0.72}
	}
	return point{ring * 1.35, ring * 0.85}
}

func (s *sketch) standRound(seats []int, axes point) {
	n := float64(len(seats))
	for _, seat := range seats {
		angle := math.Pi + 2*math.Pi*float64(seat)/n
		if n > 2 {
			angle += math.Pi/2 - math.Pi/n*float64(1-len(seats)%2)
		}
		across, down := math.Cos(angle), math.Sin(angle)
		if n > fewStates && axes.x > 2*axes.y { // a squarer ring parts the states at its ends, and loops lean sideways
			angle, down = math.Atan2(down*0.7, across), math.Copysign(math.Sqrt(math.Abs(down)), down)
		}
		s.centres, s.outward = append(s.centres, point{axes.x * across, axes.y * down}), append(s.outward, angle)
	}
}

// standAsPlaced claims the whole frame, so that moving one state leaves the rest where they are.
func (s *sketch) standAsPlaced(frame point) {
	var middle point
	for _, spot := range s.Spots {
		centre := point{frame.x * spot[0] / 100, frame.y * spot[1] / 100}
		s.centres = append(s.centres, centre)
		middle = middle.add(centre.x/float64(len(s.Spots)), centre.y/float64(len(s.Spots)))
	}
	for _, centre := range s.centres {
		if s.IsBoard && frame.x < 1.3*frame.y { // loops have no room at the sides
			centre.x = middle.x + (centre.x-middle.x)/20
		}
		s.outward = append(s.outward, middle.add(0, 1).angleTo(centre))
	}
	far := frame.add(-diagramMargin, -diagramMargin-s.footnoteRoom())
	s.taken = []box{{centre: point{diagramMargin, diagramMargin}}, {centre: far}}
}

func (s *sketch) sticksOut(b box) bool {
	return math.Abs(b.centre.x-s.frame.x/2)+b.width/2 > s.frame.x/2 || math.Abs(b.centre.y-s.frame.y/2)+b.height/2 > s.frame.y/2
}

// hasRoom reports whether every two states are far enough apart for an arrow.
func (s *sketch) hasRoom() bool {
	for i, a := range s.centres {
		if slices.ContainsFunc(s.centres[:i], func(b point) bool { return math.Hypot(a.x-b.x, a.y-b.y) < 2*s.radius+40 }) {
			return false
		}
	}
	return true
}

// Untangled gives each state a place round the ring.
// They keep their order unless another makes for fewer crossings or shorter arcs.
func (d *Diagram) Untangled() []int {
	n := len(d.States)
	var links [][2]int
	for _, arc := range d.Arcs {
		if link := [2]int{min(arc.From, arc.To), max(arc.From, arc.To)}; arc.From != arc.To && !slices.Contains(links, link) {
			links = append(links, link)
		}
	}
	seats := make([]int, n)
	for i := range seats {
		seats[i] = i
	}
	tangle := func() (cost int) {
		for k, a := range links {
			low, high := min(seats[a[0]], seats[a[1]]), max(seats[a[0]], seats[a[1]])
			cost += min(high-low, n-high+low)
			for _, b := range links[:k] {
				x, y := seats[b[0]], seats[b[1]]
				if (x-low)*(x-high)*(y-low)*(y-high) < 0 { // one end on each side
					cost += 3
				}
			}
		}
		return cost
	}
	for least, before := tangle(), math.MaxInt; least < before; {
		before = least
		for i := 1; i < n; i++ {
			for j := i + 1; j < n; j++ {
				seats[i], seats[j] = seats[j], seats[i]
				if cost := tangle(); cost < least {
					least = cost
				} else {
					seats[i], seats[j] = seats[j], seats[i]
				}
			}
		}
	}
	return seats
}
