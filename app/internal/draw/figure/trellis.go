package figure

import (
	"strings"
)

// A Trellis is drawn from functions, which are asked only about what is in view.
// Edges "into" column 0 come from the start, and those into column Columns go to the end.
type Trellis struct {
	Title    string
	Columns  int
	Rows     []State
	Heading  func(t int) (time, observation string)
	Node     func(t, row int) Node
	Possible func(t, from, to int) bool // whether to draw a faint edge into column t
	Edges    func(t int) []Edge         // the edges into column t that stand out
	Footer   func(t int) string         // a line under each column; may be nil
	Overview func(t int) int            // the state that colours column t of the strip, or −1
	Unseen   func(t int) bool           // whether column t saw nothing; may be nil
	Forecast int                        // how many columns come after the last observation
	End      *Node                      // the result of the termination step, if it is drawn
	Focus    *Place                     // what to keep in view
	Backward bool                       // the focus is worked from the column after it
	Filter   *Filter                    // makes it the picture of a filter; may be nil
}

// A State is a name, and the number that gives it its colour.
type State struct {
	Name   string
	Colour int
}

// A Node is one cell of a trellis.
type Node struct {
	Text    string
	Note    string  // a small line under it, where there is room
	Covered bool    // not yet worked out
	Faded   bool    // zero
	Absent  bool    // no path can be here, whatever the numbers
	Hollow  bool    // it has no tint, like a prediction that has yet to meet its evidence
	OnPath  bool    // on the path being shown
	Chosen  bool    // being explained
	Read    bool    // used by what is being explained
	Pruned  bool    // dropped by a beam
	Wrong   bool    // a student's mistake
	Tie     bool    // more than one back-pointer
	Bar     float64 // a share from 0 to 1, drawn along the bottom
}

// An Edge joins row From of one column to row To of the next.
type Edge struct {
	From, To int
	Within   bool // both rows are in the same column: a move that emits nothing
	Starts   bool // it comes from the start, as any into column 0 does
	Style    EdgeStyle
	Label    string // left out where there is no room
}

// An EdgeStyle says why an edge stands out. Later styles are drawn on top.
type EdgeStyle int

// The styles of edge.
const (
	Possible    EdgeStyle = iota // an empty transition that nothing else marks
	Pointer                      // a back-pointer
	TiedPointer                  // another, just as good
	Path                         // on the best path
	Tried                        // on a path of the user's
	Losing                       // a term that a maximum dropped
	Used                         // a term of a sum, or a use of a parameter
	Winning                      // the term that a maximum kept
)

var edgePaints = [...]paint{
	Possible:    {stroke: muted, width: 1.2, dash: "3 3"},
	Pointer:     {stroke: muted, width: 1.6},
	TiedPointer: {stroke: muted, width: 1.6, dash: "2 4"},
	Path:        {stroke: ink, width: 3.6},
	Tried:       {stroke: accent, width: 3.6, dash: "9 4"},
	Losing:      {stroke: accent, width: 1.6, dash: "6 5"},
	Used:        {stroke: accent, width: 2.6},
	Winning:     {stroke: accent, width: 4},
}

// MostWired is the most rows for which every possible edge is drawn.
const MostWired = 9

// Draw draws the part of the trellis that shows in a viewport.
func (tr *Trellis) Draw(v Viewport) Drawing {
	g := tr.layOut(v)
	p := begin(v, g.width, g.height, tr.Title, "trellis")
	tr.drawForecast(p, g)
	if tr.Filter != nil {
		tr.drawBands(p, g)
	}
	tr.drawFaintEdges(p, g)
	labels := tr.drawEdges(p, g)
	for t := g.firstColumn; t <= g.lastColumn; t++ {
		for row := g.firstRow; row <= g.lastRow; row++ {
			p.pickable(Place{t, row}.ID(), func() { drawNode(p, g, g.centre(t, row), tr.Node(t, row), tr.Rows[row].Colour) })
		}
	}
	if tr.Filter != nil {
		tr.drawWeights(p, g)
	} else {
		tr.drawTerminals(p, g)
	}
	drawEdgeLabels(p, g, labels)
	tr.drawMargins(p, g)
	d := Drawing{RangeX: g.rangeX, RangeY: g.rangeY}
	if g.rangeX > 0 {
		d.Seek = tr.drawOverview(p, g)
	}
	d.WantX, d.WantY = g.reveal(tr.Focus)
	if tr.Filter != nil && tr.Focus != nil { // a number is worked from the column before it
		d.WantX = min(d.WantX, g.snap(float64(tr.Focus.Column-g.lookBack())*g.pitch))
	}
	if tr.Backward && tr.Focus != nil { // or from the one after it
		d.WantX = max(d.WantX, g.snap(g.lead+float64(tr.Focus.Column+1+g.lookBack())*g.pitch-(g.width-g.left)))
	}
	d.SVG = p.end()
	return d
}

func drawNode(p *pen, g *trellisLayout, at point, n Node, state int) {
	w, h, radius := g.nodeWidth, g.nodeHeight, min(g.nodeHeight/3.5, 11*g.zoom)
	body, text := paint{fill: card, stroke: ink, width: 1.5 * g.zoom}, font{size: g.font, colour: ink, bold: true, within: w - 6}
	if state >= 0 {
		body.fill, body.stroke = tint(state), strong(state)
	}
	switch {
	case n.Absent:
		body, text.colour, n.Text = paint{}, muted, "·"
	case n.Covered:
		body.fill, body.stroke, body.dash, n.Text = card, faint, "4 3", ""
	case n.Wrong:
		body, text.colour = paint{fill: card, stroke: bad, width: 2.4 * g.zoom}, bad
	case n.OnPath:
		body.fill, text.colour = body.stroke, card
	case n.Pruned:
		body.fill, body.stroke, body.dash, text.colour, text.bold, n.Text = chip, muted, "2 3", muted, false, "✂ "+n.Text
	case n.Faded:
		body.fill, body.stroke, text.colour, text.bold = card, faint, muted, false
	case n.Hollow:
		body.fill = card
	}
	if ring := min(4*g.zoom, (g.rowPitch-h)/2); n.Chosen {
		p.box(at, w+2*ring+1, h+2*ring+1, radius+ring, paint{fill: card, stroke: accent, width: 3 * g.zoom})
	} else if n.Read {
		p.box(at, w+2*ring, h+2*ring, radius+ring, paint{stroke: accent, width: 1.4 * g.zoom, dash: "3 3"})
	}
	p.box(at, w, h, radius, body)
	if n.Bar > 0 && !n.Covered {
		p.rect(at.add(radius-w/2, h/2-h/7), (w-2*radius)*n.Bar, h/12, 1, paint{fill: body.stroke})
	}
	p.text(at, squeezed(n.Text, g.tight), text)
	if g.rowPitch > h+g.small+8*g.zoom {
		p.text(at.add(0, h/2+g.small/2+7*g.zoom), n.Note, font{size: g.small, colour: muted, within: g.pitch})
	}
	if n.Tie && !n.Covered {
		corner := at.add(-w/2, -h/2+2)
		p.box(corner, 22*g.zoom, 13*g.zoom, 6*g.zoom, paint{fill: muted})
		p.text(corner, "tie", font{size: 10 * g.zoom, colour: card, bold: true})
	}
}

// drawTerminals draws the start, and the end with its result.
func (tr *Trellis) drawTerminals(p *pen, g *trellisLayout) {
	caption := font{size: g.small, colour: muted}
	if g.firstColumn == 0 {
		p.circle(g.start(), 7*g.zoom, paint{fill: ink})
		p.text(g.start().add(-12*g.zoom, 18*g.zoom), "start", caption)
	}
	if tr.End != nil && g.end().x-g.nodeWidth/2 < g.width {
		p.pickable(Place{tr.Columns, 0}.ID(), func() { drawNode(p, g, g.end(), *tr.End, -1) })
		p.text(g.end().add(0, g.nodeHeight/2+14*g.zoom), "end", caption)
	}
}

// drawMargins draws the headings, footers and row names over whatever has scrolled under them.
func (tr *Trellis) drawMargins(p *pen, g *trellisLayout) {
	if g.rangeY > 0 {
		p.rect(point{}, g.width, g.top, 0, paint{fill: card})
		p.rect(point{0, g.bottom}, g.width, g.height-g.bottom, 0, paint{fill: card})
	}
	if tr.Filter != nil {
		tr.drawTimes(p, g)
	}
	for t := g.firstColumn; t <= g.lastColumn && tr.Filter == nil; t++ {
		x, room := g.centre(t, 0).x, g.pitch-8
		time, observation := tr.Heading(t)
		p.text(point{x, g.headingY - 22*g.zoom}, time, font{size: g.small, colour: muted, within: room})
		if observation != "" {
			tr.drawObservation(p, g, t, observation)
		}
		if tr.Footer != nil {
			p.pickable(Place{t, -1}.ID(), func() {
				p.text(point{x, g.bottom + 11*g.zoom}, tr.Footer(t), font{size: g.small, colour: muted, within: room})
			})
		}
	}
	if g.rangeX > 0 {
		p.rect(point{}, g.left, g.height, 0, paint{fill: card})
	}
	for row := g.firstRow; row <= g.lastRow; row++ {
		if y := g.centre(0, row).y; y > g.top && y < g.bottom {
			state := tr.Rows[row]
			p.text(point{g.left - 8, y}, state.Name, font{size: g.nameFont, colour: strong(state.Colour), bold: true, anchor: "end", within: g.left - 10})
		}
	}
}

// drawOverview draws the whole sequence as a strip, with a frame round what is in view.
func (tr *Trellis) drawOverview(p *pen, g *trellisLayout) (seek func(x float64) float64) {
	corner, width, height := point{g.left, g.height - 16*g.zoom}, g.width-g.left-3, 12*g.zoom
	shown := (g.width - g.left) / (g.rangeX + g.width - g.left)
	p.pickable("overview", func() {
		p.rect(corner.add(0, -3), width, height+6, 0, paint{fill: card})
		p.rect(corner, width, height, 2, paint{fill: chip})
		var runs [stateColours]strings.Builder
		samples := min(tr.Columns, 300)
		x := func(k int) float64 {
			return (g.lead + float64(k*tr.Columns)/float64(samples)*g.pitch) / (g.rangeX + g.width - g.left) * width
		}
		for k := 0; k < samples && tr.Overview != nil; k++ {
			if state := tr.Overview(k * tr.Columns / samples); state >= 0 {
				runs[state%stateColours].WriteString(segment(corner.add(x(k), height/2), corner.add(x(k+1), height/2)))
			}
		}
		for state := range runs {
			p.path(runs[state].String(), paint{stroke: strong(state), width: height / 2})
		}
		frame := max(shown*width, 8)
		p.rect(corner.add(g.x/g.rangeX*(width-frame), -1), frame, height+2, 3, paint{stroke: ink, width: 2})
	})
	return func(x float64) float64 {
		return g.snap(((x-corner.x)/width - shown/2) / (1 - shown) * g.rangeX)
	}
}
