package figure

import (
	"cmp"
	"math"
	"slices"
	"strconv"
	"strings"
)

// Runs shows a long path as stretches of colour under its observations.
type Runs struct {
	Title  string
	States []string
	Length int
	Saw    func(t int) string
	Time   func(t int) int
	Date   func(t int) string         // "" where a time has no label
	State  func(t int) int            // −1 where it is not yet known
	Belief func(t, state int) float64 // for Tracks
	Focus  int                        // Tracks keeps the column before this in view, unless it is 0
}

// A stretch is the columns from one to just before another, laid along a line.
type stretch struct {
	from, to int
	corner   point
	pitch    float64
	size     float64 // of type
}

func (s stretch) x(t int) float64 { return s.corner.x + float64(t-s.from)*s.pitch }

// pitch returns the room that one observation needs, in ems.
func (r *Runs) pitch() float64 {
	ems := 0.0
	for t := range min(r.Length, 200) {
		ems = max(ems, textWidth(r.Saw(t), 1))
	}
	if ems <= 1 { // letters may stand close
		return 0.9
	}
	return min(ems, 7) + 0.6
}

// Strip draws the whole path on one line, with the observations if they have room.
func (r *Runs) Strip(v Viewport) Drawing {
	width, height, size := cmp.Or(v.Width, 720), cmp.Or(v.Height, 44), 13*cmp.Or(v.Zoom, 1)
	p := begin(v, width, height, r.Title, "runs")
	line := stretch{to: r.Length, corner: point{0, (height - 3*size) / 2}, pitch: width / float64(r.Length), size: size}
	if line.pitch >= 0.72*size*r.pitch() {
		r.observations(p, line)
	} else {
		small, y := font{size: 0.9 * size, colour: muted, anchor: "start"}, line.corner.y+0.6*size
		p.text(point{0, y}, r.when(0), small)
		small.anchor = "end"
		p.text(point{width, y}, r.when(r.Length-1), small)
	}
	r.bar(p, line)
	return Drawing{SVG: p.end()}
}

// Tracks draws the path in as many lines as it needs, each over its posterior. Only those in view are drawn.
func (r *Runs) Tracks(v Viewport) Drawing {
	width, size := cmp.Or(v.Width, 900), 14*cmp.Or(v.Zoom, 1)
	left := widest([]string{r.when(0), r.when(r.Length / 2), r.when(r.Length - 1)}, size) + size
	across := max(1, min(r.Length, int((width-left-4)/(size*r.pitch()))))
	lines := (r.Length + across - 1) / across
	height := cmp.Or(v.Height, 7*size*float64(lines))
	linePitch := clamp(height/float64(lines), 7*size, 24*size)
	if inView := math.Floor(height / linePitch); linePitch*float64(lines) > height+1 && inView >= 1 {
		linePitch = height / inView // so that scrolling to a line cuts no other in half
	}
	rangeY := max(0, math.Floor(linePitch*float64(lines)-height))
	top := max(0, (height-linePitch*float64(lines))/2) - clamp(v.Y, 0, rangeY)
	p := begin(v, width, height, r.Title, "runs")
	const sliver = 2 // of a line, which is what scrolling by whole pixels leaves
	for k := max(0, int((sliver-top)/linePitch)); k < lines && top+float64(k)*linePitch < height-sliver; k++ {
		line := stretch{
			from: k * across, to: min((k+1)*across, r.Length), size: size,
			corner: point{left, top + float64(k)*linePitch}, pitch: (width - left - 4) / float64(across),
		}
		number := font{size: 0.85 * size, colour: muted, anchor: "end"}
		p.text(line.corner.add(-size/2, 0.6*size), r.when(line.from), number)
		r.observations(p, line)
		r.bar(p, line)
		r.track(p, line, linePitch-4.4*size)
		r.dates(p, line)
	}
	d := Drawing{SVG: p.end(), RangeY: rangeY, WantY: v.Y}
	if r.Focus > 0 {
		focus := float64((r.Focus-1)/across) * linePitch
		d.WantY = clamp(clamp(v.Y, focus+linePitch-height, focus), 0, rangeY)
	}
	return d
}

func (r *Runs) when(t int) string { return cmp.Or(r.Date(t), strconv.Itoa(r.Time(t))) }

// dates writes under the start of each run when it began, on the first of two lines that has room.
func (r *Runs) dates(p *pen, s stretch) {
	f := font{size: 0.85 * s.size, colour: ink, anchor: "start"}
	var ends [2]float64
	for t := s.from; t < s.to; t++ {
		if r.Date(t) == "" || r.State(t) < 0 || t > 0 && r.State(t-1) == r.State(t) {
			continue
		}
		text := "from " + r.Date(t)
		width := textWidth(text, f.size)
		x := min(s.x(t)+2, s.x(s.to)-width)
		if line := slices.IndexFunc(ends[:], func(end float64) bool { return end < x }); line >= 0 {
			p.text(point{x, s.corner.y + (4+1.1*float64(line))*s.size}, text, f)
			ends[line] = x + width + f.size/2
		}
	}
}

func (r *Runs) observations(p *pen, s stretch) {
	for t := s.from; t < s.to; t++ {
		p.text(point{s.x(t) + s.pitch/2, s.corner.y + 0.6*s.size}, r.Saw(t), font{size: s.size, colour: ink, within: s.pitch})
	}
}

// bar names each run that has room. Columns that are too narrow to see are taken a few pixels at a time.
func (r *Runs) bar(p *pen, s stretch) {
	stride, y, tall := max(1, int(2/s.pitch)), s.corner.y+2.15*s.size, 1.7*s.size
	type run struct {
		name   string
		middle float64
		colour Colour
	}
	var named []run
	var lines, mixed byColour
	for from, to := s.from, s.from; from < s.to; from = to {
		state := r.State(from)
		for to < s.to && r.State(to) == state {
			to++
		}
		if to < s.to && to-from < stride {
			to = min(from+stride, s.to)
			r.mixture(&mixed, from, to, point{s.x(from), y - tall/2}, point{s.x(to), y + tall/2})
			continue
		}
		line, label := &lines[stateColours], run{"?", (s.x(from) + s.x(to)) / 2, muted}
		if state >= 0 {
			line, label.name, label.colour = &lines[state%stateColours], r.States[state], card
		}
		line.WriteString(segment(point{s.x(from), y}, point{s.x(to), y}))
		if textWidth(label.name, s.size) <= s.x(to)-s.x(from) {
			named = append(named, label)
		}
	}
	for state := range stateColours {
		p.path(lines[state].String(), paint{stroke: strong(state), width: tall})
		p.path(mixed[state].String(), paint{fill: strong(state)})
	}
	p.path(lines[stateColours].String(), paint{stroke: chip, width: tall})
	p.path(mixed[stateColours].String(), paint{fill: chip})
	for _, label := range named {
		p.text(point{label.middle, y}, label.name, font{size: s.size, colour: label.colour, bold: true})
	}
}

// byColour holds one path for each state's colour, and a last for what is not known.
type byColour [stateColours + 1]strings.Builder

// mixture stacks the states of some columns between two corners, by their shares. The rarest still has a sliver.
func (r *Runs) mixture(shapes *byColour, from, to int, top, foot point) {
	var shares [stateColours + 1]float64
	for t := from; t < to; t++ {
		if state := r.State(t); state >= 0 {
			shares[state%stateColours]++
		} else {
			shares[stateColours]++
		}
	}
	total := 0.0
	for k, share := range shares {
		if share > 0 {
			shares[k] = max(share, float64(to-from)/12)
			total += shares[k]
		}
	}
	tall := foot.y - top.y
	for k, share := range shares {
		if share > 0 {
			next := top.add(0, tall*share/total)
			shapes[k].WriteString("M" + top.String() + "H" + num(foot.x) + "V" + num(next.y) + "H" + num(top.x) + "Z")
			top = next
		}
	}
}

// track stacks the states' beliefs at each column, from the first state down.
func (r *Runs) track(p *pen, s stretch, tall float64) {
	above := make([]float64, s.to-s.from)
	for state := range r.States {
		d := ""
		for t := s.from; t < s.to; t++ {
			share, top := r.Belief(t, state)*tall, point{s.x(t) + s.pitch/2, s.corner.y + 3.3*s.size + above[t-s.from]}
			if share >= 0.1 {
				d += segment(top, top.add(0, max(share-1.5, share/2))) // a gap parts colours that are alike
			}
			above[t-s.from] += share
		}
		p.path(d, paint{stroke: strong(state), width: s.pitch - 1, opacity: 0.45})
	}
}
