//go:build !js

package e2e

import "github.com/chromedp/cdproto/input"

// mouse sends one event, with the left button held if buttons is 1.
func (p *tab) mouse(kind input.DispatchMouseEventType, x, y float64, buttons int64) {
	params := input.DispatchMouseEventParams{Type: kind, X: x, Y: y, Buttons: buttons, ClickCount: 1}
	if buttons > 0 || kind == "mouseReleased" {
		params.Button = input.MouseButtonLeft
	}
	call(p, input.DispatchMouseEvent, params)
	p.settle()
}

// drag presses the mouse at one point of the window, moves it to another, and lets go.
func (p *tab) drag(x, y, toX, toY float64) {
	p.t.Helper()
	p.mouse("mouseMoved", x, y, 0)
	p.mouse("mousePressed", x, y, 1)
	p.mouse("mouseMoved", (x+toX)/2, (y+toY)/2, 1)
	p.mouse("mouseMoved", toX, toY, 1)
	p.mouse("mouseReleased", toX, toY, 0)
}

// dragOver drags from one element to another.
func (p *tab) dragOver(from, to string) {
	p.t.Helper()
	x, y := p.aim(from, shown(from)+"[0]")
	toX, toY := p.aim(to, shown(to)+"[0]")
	p.drag(x, y, toX, toY)
}

// stroke drags the pointer across a figure, between two points that are given from its centre.
func (p *tab) stroke(where string, fromX, fromY, toX, toY float64) {
	p.t.Helper()
	x, y := p.aim(where, shown(where)+"[0]")
	mouse := func(kind input.DispatchMouseEventType, along float64) {
		call(p, input.DispatchMouseEvent, input.DispatchMouseEventParams{
			Type: kind, X: x + fromX + (toX-fromX)*along, Y: y + fromY + (toY-fromY)*along, Button: "left", Buttons: 1, ClickCount: 1,
		})
	}
	mouse("mousePressed", 0)
	for k := range 11 {
		mouse("mouseMoved", float64(k)/10)
	}
	mouse("mouseReleased", 1)
	p.settle()
}

func (p *tab) tap(where string) {
	p.t.Helper()
	x, y := p.aim(where, shown(where)+"[0]")
	finger := []*input.TouchPoint{{X: x, Y: y}}
	call(p, input.DispatchTouchEvent, input.DispatchTouchEventParams{Type: "touchStart", TouchPoints: finger})
	call(p, input.DispatchTouchEvent, input.DispatchTouchEventParams{Type: "touchEnd", TouchPoints: finger[:0]})
	p.settle()
}

// slide moves a finger from one point of the window to another.
func (p *tab) slide(x, y, toX, toY float64) {
	p.t.Helper()
	touch := func(kind input.DispatchTouchEventType, at ...*input.TouchPoint) {
		fingers := append([]*input.TouchPoint{}, at...)
		call(p, input.DispatchTouchEvent, input.DispatchTouchEventParams{Type: kind, TouchPoints: fingers})
	}
	touch("touchStart", &input.TouchPoint{X: x, Y: y})
	for k := 1.0; k <= 8; k++ {
		touch("touchMove", &input.TouchPoint{X: x + (toX-x)*k/8, Y: y + (toY-y)*k/8})
	}
	touch("touchEnd")
	p.settle()
}
