//go:build !js

package e2e

import "testing"

// enter types each text and presses Enter after it.
func (p *tab) enter(texts ...string) {
	p.t.Helper()
	for _, text := range texts {
		p.write(text + "\r")
	}
}

func TestTabPassesNormalise(t *testing.T) {
	t.Parallel()
	p := open(t, "example=ice-cream")
	p.focus("Transition Hot to Hot")
	p.write("0.3\t0.1\t0.2\t0.6")
	p.holds("Transition Cold to Hot", "0.2")
	p.holds("Transition Cold to Cold", "0.6")
	p.keys("Shift+Tab", "Shift+Tab")
	p.focusIs("Transition Hot to Cold")

	p.keys("Right")
	p.until(`document.activeElement.textContent == "Normalise"`)
	p.keys("Down", "Left")
	p.focusIs("Transition Cold to Cold")
	p.keys("Right", "Enter")
	p.holds("Transition Cold to Cold", "0.75")
	p.holds("Transition Hot to Hot", "0.3")
}

func TestEnterGoesThroughTheModel(t *testing.T) {
	t.Parallel()
	p := open(t, "example=ice-cream")
	p.focus("Start Hot")
	p.enter("0.1", "0.9", "0.2", "0.3", "0.8", "0.7")
	for name, want := range map[string]string{
		"Start Hot": "0.1", "Start Cold": "0.9",
		"Transition Hot to Hot": "0.2", "Transition Cold to Hot": "0.3",
		"Transition Hot to Cold": "0.8", "Transition Cold to Cold": "0.7",
	} {
		p.holds(name, want)
	}
	p.focusIs("Emission Hot 1")
	for _, name := range []string{"Cold to Cold", "Hot to Cold", "Cold to Hot"} {
		p.keys("Shift+Enter")
		p.focusIs("Transition " + name)
	}
	p.focus("Emission Cold 3")
	p.enter("0.4", "0.5") // there is no later cell, and the two must not run together
	p.holds("Emission Cold 3", "0.5")
}

func TestEnterGoesThroughAnExercise(t *testing.T) {
	t.Parallel()
	const model = `{"format": "hmmlab/1", "states": ["A", "B"], "symbols": ["x"], "start": [0.5, 0.5],
		"transition": [[0.5, 0.5], [0.5, 0.5]], "emission": [[1], [1]], `
	p := open(t, link([]byte(model+`"sequences": [["x", "x"]], "exercise": {"tables": ["forward", "backward"],
		"given": [{"table": "forward", "cells": [[1, 0]]}, {"table": "backward", "cells": [[0, 0]]}]}}`)))
	p.focus("Forward A at 1")
	p.enter("0.1", "0.2", "0.3", "0.4", "0.6")
	for name, want := range map[string]string{
		"Forward A at 1": "0.1", "Forward B at 1": "0.2", "Forward A at 2": "0.5", "Forward B at 2": "0.3",
		"Backward B at 1": "0.4", "Backward A at 2": "0.6",
	} {
		p.holds(name, want)
	}

	p.part("turning the page", func(p *tab) {
		const thirteen = `["x", "x", "x", "x", "x", "x", "x", "x", "x", "x", "x", "x", "x"]`
		p.follow(link([]byte(model + `"sequences": [` + thirteen + `], "exercise": {"tables": ["forward"]}}`)))
		p.focus("Forward B at 12")
		p.enter("0.1")
		p.focusIs("Forward A at 13")
		p.enter("0.2")
		p.holds("Forward B at 12", "0.1")
		p.holds("Forward A at 13", "0.2")
	})
}

func TestAPatchedFigureIsTheOneDrawnAfresh(t *testing.T) {
	t.Parallel()
	const figures = `[...document.querySelectorAll(".canvas-view")].map(e => e.innerHTML).join()`
	p := open(t, "example=ice-cream")
	p.focus("Transition Hot to Hot")
	p.keys("End")
	p.settle()
	eval[bool](p, `document.querySelector("[data-testid=trellis]").kept = true`)
	p.write("4")
	p.see("trellis", "0.041")
	p.equal("whether the trellis was patched", `String(document.querySelector("[data-testid=trellis]").kept)`, "true")
	p.click("h1")
	p.see(".save-state", "Saved")
	patched := eval[string](p, figures)
	p.reload()
	p.until(figures + js(` == %s`, patched))
}
