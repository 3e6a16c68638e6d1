package figure

import (
	"cmp"
	"math"
)

// A BarList has a line for each of a few states: its name, a bar, and its number. So no label is ever left out.
type BarList struct {
	Title string
	Bars  []Bar
	Full  float64 // what the whole width stands for, if more than the largest
}

// A Bar is one line of a BarList. An infinite value has only its text.
type Bar struct {
	State
	Value float64
	Text  string
}

// Draw draws the list to fill the viewport.
func (b *BarList) Draw(v Viewport) Drawing {
	width, height, z := cmp.Or(v.Width, 720), cmp.Or(v.Height, 400), cmp.Or(v.Zoom, 1)
	var names, texts []string
	full, summary := b.Full, b.Title
	for _, bar := range b.Bars {
		names, texts = append(names, bar.Name), append(texts, bar.Text)
		summary += " " + bar.Name + ": " + bar.Text + "."
		if !math.IsInf(bar.Value, 1) {
			full = max(full, bar.Value)
		}
	}
	top := 26 * z
	line := min(52*z, (height-top)/float64(len(b.Bars)))
	size := min(12.5*z, line/1.3)
	left := min(1.1*widest(names, size), width/2.5) + 10
	room := max(0, width-left-widest(texts, size)-14)

	p := begin(v, width, height, summary, "chart")
	p.text(point{2, 10 * z}, b.Title, font{size: 13 * z, colour: ink, bold: true, anchor: "start", within: width - 4})
	p.path(segment(point{left, top}, point{left, top + line*float64(len(b.Bars))}), paint{stroke: faint, width: 1})
	for k, bar := range b.Bars {
		y, end := top+line*(float64(k)+0.5), left
		p.text(point{left - 7, y}, bar.Name, font{size: size, colour: ink, anchor: "end", within: left - 9})
		if bar.Value > 0 && !math.IsInf(bar.Value, 1) {
			end += room * bar.Value / full
			p.path(segment(point{left, y}, point{end, y}), paint{stroke: strong(bar.Colour), width: 0.6 * line})
		}
		p.text(point{end + 6, y}, bar.Text, font{size: size, colour: ink, anchor: "start"})
	}
	return Drawing{SVG: p.end()}
}
