//go:build !js

package e2e

import (
	"strings"
	"testing"

	"hmmlab/hmmcore/lesson"
)

func TestRobot(t *testing.T) {
	t.Parallel()
	p := open(t, "example=corridor")
	p.prefer("prefers-reduced-motion", "reduce")
	p.part("drive", func(p *tab) {
		p.see("beliefs", "Predict", "after moving right", "59%", "true position")
		p.screenshot("robot-corridor")
		p.keys("Right", "Left")
		p.press("Drive right")
		p.holds("Actions", "- right right right left right")
		p.see(".where", "Update · time 6 of 6")
		p.press("Show the robot")
		p.seeNo("beliefs", "true position")
		p.keys("Ctrl+z", "Ctrl+z", "Ctrl+z")
		p.press("Show the robot")
		p.press("Hindsight")
		p.see("formula", "squares 3, 5 and 10 tie", "With hindsight, the likeliest square is 3", "The robot was on 3")
		p.screenshot("robot-corridor-hindsight")
		p.reload()
		p.see("beliefs", "Smoothed", "Viterbi")
	})
	p.part("a clicker", func(p *tab) {
		p.follow("example=warehouse&show=map")
		p.screenshot("robot-warehouse")
		p.press("Present")
		p.see("formula", "all 42 squares are equally likely")
		p.seeNo("beliefs", "true position")
		p.keys("PageDown", "PageDown", "Right")
		p.see(".where", "Predict · time 2 of 11")
		p.seeNo("beliefs", "after sensing")
		p.keys("h")
		p.see("beliefs", "true position")
		p.screenshot("robot-present")
		p.keys("Escape")
		p.press("Last step", "Hindsight", "Next ▶", "Next ▶", "Next ▶", "Next ▶", "Next ▶", "Next ▶")
		p.screenshot("robot-hindsight")
		p.press("Predict and update")
		p.stroke("#robot-map", -210, -60, -210, -60)
		p.see("formula", "Time passes")
		p.screenshot("robot-working")
		p.press("File", "Export and print…")
		p.see("dialog[open]", "Map")
		p.keys("Escape")
	})
	p.part("draw", func(p *tab) {
		p.press("More", "A robot on a map")
		p.press("Blue")
		p.stroke("#plan", -60, -55, 20, -55)
		p.keys("Up")
		p.holds("Actions", "- up")
		p.keys("Tab", "Shift+Tab", "Down", "Down", "Space")
		p.click(".map-form summary")
		p.fill("Columns", "7")
		p.screenshot("robot-draw")
		_, file := p.download(func() { p.keys("Ctrl+s") })
		if text := string(file); !strings.Contains(text, "bbb") || !strings.Contains(text, `"b.#...."`) || strings.Contains(text, "transition") {
			p.t.Errorf("the file is:\n%s", text)
		}
		p.tick("Show the map’s tables")
		p.holds("Transition (right) A1 to B1", "0.8")
		p.fill("Transition (right) A1 to B1", "0.5")
		p.press("Follow the map")
		p.holds("Transition (right) A1 to B1", "0.8")
		p.tick("Show the map’s tables")
	})
	p.part("the maze", func(p *tab) {
		p.follow("example=maze")
		p.keys("Down", "Up")
		p.holds("Actions", "- right right right right down up")
		p.screenshot("robot-maze")
		p.press("Viterbi")
		p.see("likelihood", "P(O)")
		p.reload()
		p.see("trellis", "prior")
	})
	p.part("the exercise", func(p *tab) {
		p.follow("example=exercise-robot")
		p.fill("Predicted 3 at 1", "0.8")
		p.press("Check")
		p.see("feedback", "reads the transitions for the action “left”")
		p.screenshot("robot-exercise")
	})
	p.part("phone", func(p *tab) {
		p.resize(390, 1700)
		p.prefer("prefers-color-scheme", "dark")
		p.follow("example=warehouse&show=map")
		p.press("Drive up")
		p.see(".where", "time 12 of 12")
		p.screenshot("robot-phone")
		p.follow("example=corridor")
		p.screenshot("robot-phone-corridor")
	})
}

func TestActionsAreBehindMore(t *testing.T) {
	t.Parallel()
	p := open(t, "example=ice-cream&algorithm=forward&step=3")
	p.seeNo(".observations", "Actions")
	p.press("More")
	p.tick("Actions")
	p.keys("Escape")
	p.fill("Actions", "u1 -")
	p.fill("Name of action 1", "heat")
	p.holds("Actions", "heat -")
	p.fill("Transition (heat) Hot to Hot", "0.95")
	p.see("formula", "0.95", "The action is “heat”")
	p.screenshot("actions")
	p.fill("Actions", "heat cool")
	p.see(".observations", "move 2: “cool” is not one of the actions")
	p.follow("example=stiff-door&show=update")
	p.press("push")
	p.see(".stage", "Expected moves after push")
	p.screenshot("actions-update")
}

func TestDrivingLosesNothingTyped(t *testing.T) {
	t.Parallel()
	p := open(t, "example=corridor")
	p.prefer("prefers-reduced-motion", "reduce")
	p.fill("Actions", "right right left")
	p.fill("Observations", "")
	p.see(".stage", "Drive the robot", "Prior")
	p.screenshot("uncut-robot-empty")
	p.click("beliefs")
	p.keys("Right", "Left")
	p.see(".where", "time 2 of 2")
	p.holds("Actions", "right left right left")

	l, err := lesson.Example("corridor")
	p.must(err)
	floor := *l.Map
	floor.Misreads = "0"
	l, err = l.WithMap(floor)
	p.must(err)
	l.Sequences, l.Controls, l.Labelled = []lesson.Sequence{{"plain", "door"}}, nil, nil // without a move
	p.followLesson(l, "&show=map")
	p.press("Drive right")
	p.see(".warning", "nowhere to drive on from", "position 2")
	p.press("Start again", "Sequence 1")
	p.holds("Observations", lesson.Join(l.Sequences[0], l.Symbols))
}
