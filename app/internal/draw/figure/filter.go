package figure

// A Filter turns a trellis into the picture of a filter, where one time takes a column to predict and,
// if there is evidence, a second to update. The trellis's Heading is then the same for both.
type Filter struct {
	Column func(column int) FilterColumn
	Weight func(column, row int) Weight // on the way into a column that updates
	Sum    func(column int) Node        // what such a column is divided by
}

// A FilterColumn says what a column of the picture is for.
type FilterColumn struct {
	Caption string
	Updates bool // it shares its time with the column before
	Bare    bool // it is the prior, which stands on no band
}

// A Weight is the evidence for one state, and the prediction multiplied by it.
type Weight struct {
	Factor  string
	Product Node
}

// WeightPlace is what a click on a Weight reports. The rows of weights are numbered after those of nodes.
func WeightPlace(column, row, rows int) Place { return Place{column, rows + row} }

// span returns the first and last columns of the time that a column belongs to.
func (tr *Trellis) span(column int) (first, last int) {
	switch {
	case tr.Filter.Column(column).Updates:
		return column - 1, column
	case column+1 < tr.Columns && tr.Filter.Column(column+1).Updates:
		return column, column + 1
	}
	return column, column
}

// eachTime calls draw for each time in view, with the left and right of the part that shows.
func (tr *Trellis) eachTime(g *trellisLayout, draw func(last int, left, right float64)) {
	reach := g.nodeWidth/2 + min(14*g.zoom, (g.pitch-g.nodeWidth)/4)
	for column := g.firstColumn; column <= g.lastColumn; column++ {
		first, last := tr.span(column)
		draw(last, max(g.centre(first, 0).x-reach, g.left), min(g.centre(last, 0).x+reach, g.width))
		column = last
	}
}

// lookBack is how many columns before the focus there is room to keep in view: one, or none.
func (g *trellisLayout) lookBack() int { return min(1, int((g.width-g.left)/g.pitch+0.01)-1) }

// sumY is the height of the line that gives the sums.
func (g *trellisLayout) sumY() float64 { return g.bottom + 11*g.zoom - g.slack() }

func (tr *Trellis) drawBands(p *pen, g *trellisLayout) {
	top := g.headingY - 60*g.zoom
	tr.eachTime(g, func(last int, left, right float64) {
		if !tr.Filter.Column(last).Bare {
			p.rect(point{left, top}, right-left, g.sumY()+12*g.zoom-top, 10*g.zoom, paint{fill: chip, opacity: 0.5})
		}
	})
}

// drawWeights sets each factor over the line from prediction to update, and their product under it.
// Rows that are too low for two lines that can be read have the product alone.
func (tr *Trellis) drawWeights(p *pen, g *trellisLayout) {
	size, room := min(12.5*g.zoom, g.rowPitch/2.95), g.pitch-g.nodeWidth-8*g.zoom
	hasFactor, drop := size >= 10, size*1.05
	if !hasFactor {
		size = min(12.5*g.zoom, g.rowPitch/1.8)
		drop = -size * 0.6
	}
	for column := g.firstColumn + 1; column <= g.lastColumn; column++ { // half a number would mislead
		for row := g.firstRow; row <= g.lastRow && tr.Filter.Column(column).Updates; row++ {
			w, at := tr.Filter.Weight(column, row), g.centre(column, row).add(-g.pitch/2, 0)
			if w.Product.Covered {
				continue
			}
			factor := font{size: size, colour: muted, within: room}
			if w.Product.Chosen {
				factor.colour, factor.bold = accent, true
			}
			p.pickable(WeightPlace(column, row, g.rows).ID(), func() {
				p.box(at, room, min(size*3.4, g.rowPitch), 0, unseen)
				if hasFactor {
					p.text(at.add(0, -size*0.9), squeezed(w.Factor, len(w.Factor) > 12), factor)
				}
				w.Product.Text = squeezed(w.Product.Text, true)
				drawFigure(p, at.add(0, drop), w.Product, font{size: size, colour: ink, within: room})
			})
		}
	}
}

// unseen gives bare text something to click on.
var unseen = paint{fill: card, opacity: 0.01}

// drawFigure draws a number that has no box of its own until it is chosen or read.
func drawFigure(p *pen, at point, n Node, f font) {
	ring := unseen
	switch {
	case n.Chosen:
		ring, f.bold = paint{fill: card, stroke: accent, width: f.size / 6}, true
	case n.Read:
		ring = paint{fill: card, stroke: accent, width: f.size / 9, dash: "3 3"}
	}
	p.box(at, min(textWidth(n.Text, f.size)+8, f.within+3), f.size*1.5, 5, ring)
	p.text(at, n.Text, f)
}

// drawTimes draws the headings and sums, in place of a plain trellis's.
func (tr *Trellis) drawTimes(p *pen, g *trellisLayout) {
	for column := g.firstColumn; column <= g.lastColumn; column++ {
		at := point{g.centre(column, 0).x, g.headingY + 2*g.zoom}
		p.text(at, tr.Filter.Column(column).Caption, font{size: 13 * g.zoom, colour: muted, within: g.pitch - 8})
	}
	tr.eachTime(g, func(last int, left, right float64) {
		x, room := (left+right)/2, right-left-8
		time, observation := tr.Heading(last)
		p.text(point{x, g.headingY - 48*g.zoom}, time, font{size: g.small, colour: muted, within: room})
		if observation != "" {
			at, size := point{x, g.headingY - 24*g.zoom}, min(g.font+g.zoom, 15*g.zoom)
			width := min(textWidth(observation, size)+22*g.zoom, room)
			p.box(at, width, 25*g.zoom, 6, paint{fill: card, stroke: faint, width: 1})
			p.text(at, observation, font{size: size, colour: ink, bold: true, within: room - 6})
		}
		if sum := tr.Filter.Sum(last); tr.Filter.Column(last).Updates && !sum.Covered && g.centre(last, 0).x < g.width {
			p.pickable(Place{last, -1}.ID(), func() {
				drawFigure(p, point{x, g.sumY()}, sum, font{size: 12.5 * g.zoom, colour: ink, within: room})
			})
		}
	})
}
