package figure

import (
	"math"
	"strconv"
	"strings"
)

// A Flow is a trellis of shares: a disc in each node, whose area is the node's Bar, and bands between the nodes.
// Of the trellis it uses the title, the size, the headings, the nodes, the overview and the focus.
type Flow struct {
	Trellis
	Bands func(t int) []Band // those that leave column t
}

// A Link joins row From of a column to row To of the next or, if Within, of the same.
type Link struct {
	Column, From, To int
	Within           bool
}

// A Band is a link that is as wide as its share, from 0 to 1.
type Band struct {
	Link
	Share float64
	Lit   bool
	Label string // left out where there is no room
}

// ID returns what a click on the link reports.
func (l Link) ID() string {
	sign := ">"
	if l.Within {
		sign = "~"
	}
	return Place{l.Column, l.From}.ID() + sign + strconv.Itoa(l.To)
}

// ParseLink is the reverse of ID.
func ParseLink(id string) (Link, bool) {
	source, target, _ := strings.Cut(strings.Replace(id, "~", ">", 1), ">")
	from, ok := ParsePlace(source)
	to, err := strconv.Atoi(target)
	return Link{from.Column, from.Row, to, strings.Contains(id, "~")}, ok && err == nil
}

// Sizes in a flow: the narrowest column, and the smallest disc that holds a number.
const (
	flowPitch    = 92
	smallestDisc = 19
)

// layOut takes a trellis's rows, and shares the whole width among the columns, as there is no start or end to draw.
func (f *Flow) layOut(v Viewport) (g *trellisLayout, round bool) {
	wide := f.Trellis // its nodes are as wide as a flow's columns, so it leaves room for the overview when that is needed
	wide.Node = func(int, int) Node { return Node{Text: "0000000000"} }
	g = wide.layOut(v)
	z, room := g.zoom, g.width-g.left
	g.lead, g.rangeX, g.pitch = 0, 0, min(room/float64(g.columns), 300*z)
	if g.pitch < flowPitch*z {
		g.pitch = flowPitch * z
		g.divide()
	}
	radius := min(g.rowPitch*0.44, g.pitch*0.26, 33*z)
	g.nodeWidth, g.font = 50*z, min(g.font, 13*z)
	round = radius >= smallestDisc*z
	if round {
		g.nodeWidth, g.nodeHeight, g.font = 2*radius, 2*radius, min(radius*0.58, 16*z)
	}
	g.headingY = g.top - 16*z + g.slack()
	g.scroll(v.X, v.Y)
	return g, round
}

// Draw draws the part of the flow that shows in a viewport.
func (f *Flow) Draw(v Viewport) Drawing {
	g, round := f.layOut(v)
	p := begin(v, g.width, g.height, f.Title, "trellis")
	var bands []Band
	for t := max(g.firstColumn-1, 0); t <= g.lastColumn; t++ {
		bands = append(bands, f.Bands(t)...)
	}
	for _, lit := range []bool{false, true} {
		for _, b := range bands {
			if b.Lit == lit {
				f.drawBand(p, g, b)
			}
		}
	}
	draw := drawNode
	if round {
		draw = drawDisc
	}
	for t := g.firstColumn; t <= g.lastColumn; t++ {
		for row := g.firstRow; row <= g.lastRow; row++ {
			p.pickable(Place{t, row}.ID(), func() { draw(p, g, g.centre(t, row), f.Node(t, row), f.Rows[row].Colour) })
		}
	}
	for _, b := range bands {
		drawBandLabel(p, g, b)
	}
	f.drawMargins(p, g)
	d := Drawing{RangeX: g.rangeX, RangeY: g.rangeY}
	if g.rangeX > 0 {
		d.Seek = f.drawOverview(p, g)
	}
	d.WantX, d.WantY = g.reveal(f.Focus)
	d.SVG = p.end()
	return d
}

// course returns a link's path, and the place for its label: off the middle if it may cross another there.
func (g *trellisLayout) course(l Link) (path string, label point) {
	a := g.centre(l.Column, l.From)
	if l.Within {
		b := g.centre(l.Column, l.To)
		via := a.toward(b, 0.5).add(g.nodeWidth*1.3, 0)
		return "M" + a.String() + "Q" + via.String() + " " + b.String(), a.toward(b, 0.5).toward(via, 0.5)
	}
	b := g.centre(l.Column+1, l.To)
	if l.From == l.To || g.pitch < 130*g.zoom {
		return segment(a, b), a.toward(b, 0.5)
	}
	return segment(a, b), a.toward(b, 0.35)
}

func (f *Flow) drawBand(p *pen, g *trellisLayout, b Band) {
	path, _ := g.course(b.Link)
	stroke := paint{stroke: strong(f.Rows[b.From].Colour), width: max(1, b.Share*g.nodeHeight*0.55), opacity: 0.34}
	if b.Lit {
		stroke.stroke, stroke.width, stroke.opacity = accent, max(stroke.width, 1.6), 0.9
	}
	p.pickable(b.ID(), func() {
		p.path(path, paint{stroke: card, width: 12, opacity: unseen.opacity})
		p.path(path, stroke)
	})
}

func drawBandLabel(p *pen, g *trellisLayout, b Band) {
	_, at := g.course(b.Link)
	size := min(14*g.zoom, (g.pitch-g.nodeWidth-6)/textWidth(b.Label, 1))
	half := textWidth(b.Label, size) / 2
	if b.Label == "" || size < 10*g.zoom || at.x-half < g.left || at.x+half > g.width {
		return
	}
	p.pickable(b.ID(), func() { p.label(at, b.Label, font{size: size, colour: accent, bold: true}) })
}

func drawDisc(p *pen, g *trellisLayout, at point, n Node, state int) {
	radius := g.nodeWidth / 2
	if n.Covered {
		p.circle(at, radius, paint{fill: card, stroke: faint, width: 1.5 * g.zoom, dash: "4 3"})
		return
	}
	rim := paint{fill: card, stroke: strong(state), width: 1.3 * g.zoom}
	text := font{size: g.font, colour: ink, bold: true, within: 2*radius - 4}
	if n.Chosen || n.Read {
		rim.stroke, rim.width, text.colour = accent, 4*g.zoom, accent
	}
	p.circle(at, radius, rim)
	p.circle(at, radius*math.Sqrt(n.Bar), paint{fill: strong(state), opacity: 0.24})
	p.text(at, n.Text, text)
}
