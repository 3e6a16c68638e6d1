package figure

import (
	"cmp"
	"math"
	"strings"
)

// A trellisLayout places a trellis in a viewport. A small trellis grows to fill
// it. A large one scrolls, and a whole number of its columns fit across.
type trellisLayout struct {
	columns, rows         int
	width, height, zoom   float64
	x, y, rangeX, rangeY  float64
	left, top, bottom     float64 // the margins that do not scroll
	headingY              float64
	lead, tail            float64 // room for the start before column 0, and for the end
	pitch, rowPitch       float64
	nodeWidth, nodeHeight float64
	font, nameFont, small float64
	tight                 bool // short of room: narrower gaps, and no spaces in numbers

	firstColumn, lastColumn, firstRow, lastRow int // what is in view
}

func (tr *Trellis) layOut(v Viewport) *trellisLayout {
	z := cmp.Or(v.Zoom, 1)
	g := &trellisLayout{columns: tr.Columns, rows: len(tr.Rows), width: v.Width, height: v.Height, zoom: z, small: 12 * z}
	ems, headingEms := tr.measure(false)
	var names []string
	for _, state := range tr.Rows {
		names = append(names, state.Name)
	}
	header, footer, gap := 50*z, 4*z, 2.0
	if tr.Footer != nil {
		footer = 22 * z
	}
	lead, tightGap := 46*z, 1.5
	if tr.Filter != nil { // it has captions, sums, weights in the gaps, and no start
		header, footer, gap, tightGap, lead = 78*z, 24*z, 4.2, 4, 0
	}
	if v.Height == 0 {
		g.height = header + footer + float64(g.rows)*clamp(240/float64(g.rows), 40, 100)*z
	}

	// across sizes the columns for a font, and reports whether they all fit.
	across := func(font float64) bool {
		g.font, g.nameFont = font, min(font, 17*z)
		g.left = min(widest(names, g.nameFont), 130*z) + 14
		g.nodeWidth = max(ems, 2.2)*font + 0.9*font
		g.pitch = max(g.nodeWidth+gap*font, min(headingEms, 9)*font+18*z)
		g.lead, g.tail = lead, 0
		if tr.End != nil {
			g.tail = g.pitch
		}
		return v.Width == 0 || g.left+g.lead+float64(g.columns)*g.pitch+g.tail <= v.Width
	}
	// down sizes the rows, and returns the largest font that they can hold.
	down := func(footer float64) float64 {
		room := g.height - header - footer
		g.rowPitch = clamp(room/float64(g.rows), min(24*z, 27), 135*z)
		spare := max(0, room-g.rowPitch*float64(g.rows))
		g.top, g.bottom = header+spare/2, g.height-footer-spare/2
		g.rangeY = max(0, math.Round(g.rowPitch*float64(g.rows)-room))
		g.nodeHeight = min(g.rowPitch*0.76, 46*z)
		g.headingY = g.top - 16*z + g.slack()
		return min(g.nodeHeight*0.66, 18*z)
	}

	font := down(footer)
	for !across(font) && font > 12.5*z {
		font = max(font-z, 12.5*z)
	}
	g.tight = !across(font)
	if g.tight {
		gap = tightGap
		ems, _ = tr.measure(true)
		for !across(font) && font > 11.5*z {
			font -= z / 2
		}
	}
	if fits := across(font); v.Width == 0 {
		g.pitch += 70 * z / math.Sqrt(float64(g.columns)) * 2
		if g.columns <= 6 && tr.Filter == nil {
			g.pitch = max(g.pitch, 240*z) // room for the labels on edges
		}
		g.width = g.left + g.lead + float64(g.columns)*g.pitch + g.tail + 8
	} else if fits {
		g.spread()
	} else {
		across(min(down(footer+20*z), 13.5*z))
		g.divide()
	}
	g.nodeHeight = min(g.nodeHeight, 2.6*g.font)
	g.scroll(v.X, v.Y)
	return g
}

// slack is how far the headings and footers may move in towards the nodes.
func (g *trellisLayout) slack() float64 { return max(0, (g.rowPitch-g.nodeHeight)/2-14*g.zoom) }

// measure returns the widths, in ems, of the widest value and heading. It looks
// at a spread of columns; a rare wider value is shrunk to fit its node.
func (tr *Trellis) measure(tight bool) (value, heading float64) {
	samples := min(tr.Columns, max(4, 80/len(tr.Rows)))
	for k := range samples {
		t := k * (tr.Columns - 1) / max(samples-1, 1)
		for row := range min(len(tr.Rows), 20) {
			value = max(value, textWidth(squeezed(tr.Node(t, row).Text, tight), 1))
		}
		time, observation := tr.Heading(t)
		heading = max(heading, textWidth(observation, 1), textWidth(time, 0.9)-1.5)
		if tr.Footer != nil {
			heading = max(heading, textWidth(tr.Footer(t), 0.75))
		}
	}
	if tr.End != nil {
		value = max(value, textWidth(tr.End.Text, 1))
	}
	return value, heading
}

func squeezed(number string, tight bool) string {
	if tight {
		return strings.Replace(number, " × ", "×", 1)
	}
	return number
}

// spread shares spare width among the gaps, up to a point.
func (g *trellisLayout) spread() {
	spare := func() float64 { return g.width - g.left - g.lead - float64(g.columns)*g.pitch - g.tail }
	shares := float64(g.columns)
	grow := min(spare()/(shares+0.5), max(0, 5.2*g.font-g.nodeWidth))
	if g.tail > 0 {
		grow = min(grow, spare()/(shares+1))
		g.tail += grow
	}
	g.nodeWidth, g.pitch = g.nodeWidth+grow*0.6, g.pitch+grow
	g.pitch = min(g.pitch+spare()/shares, 340*g.zoom)
	g.lead += spare() / 2
}

// divide fits a whole number of columns across, so that none is cut in half at rest.
func (g *trellisLayout) divide() {
	room := max(g.width-g.left, 1)
	across := max(1, math.Floor(room/g.pitch))
	g.pitch = room / across
	// Of two columns the start would take half. It has half a gap, where no node shows as they scroll by.
	if halfGap := (room - 2*g.nodeWidth) / 5; g.lead > 0 && across == 2 && halfGap > 14*g.zoom {
		g.lead, g.pitch = halfGap, (room-halfGap)/2
	} else if g.lead > 0 {
		g.lead = g.pitch
	}
	if g.tail > 0 {
		g.tail = g.pitch
	}
	g.rangeX = g.lead + float64(g.columns)*g.pitch + g.tail - room
}

func (g *trellisLayout) scroll(x, y float64) {
	g.x, g.y = clamp(x, 0, g.rangeX), clamp(y, 0, g.rangeY)
	// A node counts as in view once its own box, not just its column, reaches the margin.
	inset := (g.pitch - g.nodeWidth) / 2
	g.firstColumn = max(0, int((g.x-g.lead+inset)/g.pitch))
	g.lastColumn = min(g.columns-1, int((g.x+g.width-g.left-g.lead-inset)/g.pitch))
	g.firstRow = int(g.y / g.rowPitch)
	g.lastRow = min(g.rows-1, int((g.y+g.bottom-g.top)/g.rowPitch))
}

func (g *trellisLayout) centre(t, row int) point {
	return point{g.left + g.lead + (float64(t)+0.5)*g.pitch - g.x, g.top + (float64(row)+0.5)*g.rowPitch - g.y}
}

func (g *trellisLayout) start() point {
	reach := clamp(g.lead+(g.pitch-g.nodeWidth)/2-26*g.zoom, 18*g.zoom, 130*g.zoom)
	return point{g.centre(0, 0).x - g.nodeWidth/2 - reach, (g.top + g.bottom) / 2}
}

func (g *trellisLayout) end() point {
	return point{g.centre(g.columns-1, 0).x + g.pitch/2 + g.tail/2, (g.top + g.bottom) / 2}
}

// snap returns the nearest scroll position that cuts no column.
func (g *trellisLayout) snap(x float64) float64 {
	return clamp(math.Round(x/g.pitch)*g.pitch, 0, g.rangeX)
}

// reveal returns the nearest scroll position that shows a node and its neighbours.
func (g *trellisLayout) reveal(focus *Place) (x, y float64) {
	if focus == nil {
		return g.x, g.y
	}
	left, top := g.lead+float64(focus.Column)*g.pitch, float64(focus.Row)*g.rowPitch
	room := g.width - g.left
	margin := min(g.pitch, math.Floor((room/g.pitch-0.99)/2)*g.pitch)
	x = g.snap(clamp(g.x, left+g.pitch+margin-room, left-margin))
	return x, clamp(clamp(g.y, top+g.rowPitch-(g.bottom-g.top), top), 0, g.rangeY)
}
