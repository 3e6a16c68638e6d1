package lesson_test

import (
	"bytes"
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"gonum.org/v1/gonum/floats/scalar"

	"hmmlab/hmmcore"
	"hmmlab/hmmcore/lesson"
	"hmmlab/internal/explain"
)

func readMap(t *testing.T, keys string) *lesson.Lesson {
	t.Helper()
	l, warnings, err := lesson.Read([]byte(`{"format": "hmmlab/1", ` + keys + `}`))
	if err != nil || warnings != nil {
		t.Fatal(err, warnings)
	}
	return l
}

// The five coloured cells of Thrun's Artificial Intelligence for Robotics, lesson 1: see red, move, see green, move.
func TestACorridorGivesThePublishedBelief(t *testing.T) {
	l := readMap(t, `"map": {"rows": ["grrgg"], "wraps": true, "stays": 0.1, "overshoots": 0.1, "misreads": 0.25},
		"sequences": [["red", "green", "?"]], "controls": [[null, "right", "right"]]`)
	m, seqs, err := l.Problem()
	if err != nil {
		t.Fatal(err)
	}
	run, _ := explain.NewRun(m, seqs[0])
	for i, want := range []float64{0.21158, 0.15158, 0.08105, 0.16842, 0.38737} {
		got := run.Value(explain.Cell{Kind: explain.Filtered, Column: 3, Row: i}).Float()
		if !scalar.EqualWithinAbs(got, want, 5e-6) {
			t.Errorf("square %d: %v, want %v", i+1, got, want)
		}
	}
}

func TestTheTablesOfASmallGrid(t *testing.T) {
	l := readMap(t, `"map": {"rows": ["...", ".#."], "stays": 0.1, "overshoots": 0.05, "veers": 0.2,
		"sensor": "walls", "misreads": 0.1, "wanders": true, "start": "C2"}`)
	if got := fmt.Sprint(l.States, l.ActionNames(), l.Start); got != "[A1 B1 C1 A2 C2] [up right down left] [0 0 0 0 1]" {
		t.Error(got)
	}
	for want, got := range map[string][]lesson.Number{
		"[0.2 0.65 0.05 0.1 0]": l.Actions[1].Transition[0], // right from A1: one veer meets a wall
		"[0 0.3 0.7 0 0]":       l.Actions[1].Transition[1], // the wall stops an overshoot
		"[0.1 0.8 0.1 0 0]":     l.Actions[2].Transition[1], // down into a wall
		"[0 0.5 0 0.5 0]":       l.Transition[0],
		"[0.6561 0.0729 0.0001]": {
			l.Emission[0][slices.Index(l.Symbols, "NW")], l.Emission[0][slices.Index(l.Symbols, "N")], l.Emission[0][slices.Index(l.Symbols, "ES")],
		},
	} {
		if fmt.Sprint(got) != want {
			t.Errorf("got %v, want %s", got, want)
		}
	}
}

func TestEveryRowOfARandomMapSumsToOne(t *testing.T) {
	for trial := range 200 {
		r := rand.New(rand.NewPCG(uint64(trial), 0))
		chance := func() lesson.Number { return lesson.Number(fmt.Sprint(r.IntN(4), "/9")) }
		floor := lesson.Map{
			Wraps: r.IntN(2) == 0, Wanders: r.IntN(2) == 0, Sensor: lesson.Sensors[r.IntN(2)],
			Stays: chance(), Overshoots: chance(), Veers: chance(), Misreads: chance(),
		}
		width := r.IntN(5)
		for range 1 + r.IntN(4) {
			row := "."
			for range width {
				row += string(lesson.Tiles[r.IntN(len(lesson.Tiles))])
			}
			floor.Rows = append(floor.Rows, row)
		}
		l, err := new(lesson.Lesson).WithMap(floor)
		if err != nil || l.CheckShape() != nil {
			t.Fatal(trial, err)
		}
		m, err := l.Model()
		if err != nil {
			t.Fatal(trial, err)
		}
		for _, d := range m.Distributions() {
			if !scalar.EqualWithinAbs(m.Sum(d), 1, 1e-11) {
				t.Fatalf("trial %d: %s sums to %v", trial, l.RowPlace(d.Parts[0], d.Row), m.Sum(d))
			}
		}
	}
}

func TestAFileHoldsTheMapUntilATableIsChanged(t *testing.T) {
	l, err := new(lesson.Lesson).WithMap(lesson.Map{Rows: slices.Repeat([]string{strings.Repeat(".r", 10)}, 20), Stays: "0.1"})
	if err != nil || len(l.States) != 400 || len(l.File()) > 1000 {
		t.Fatalf("%v; %d bytes", err, len(l.File()))
	}
	l = readMap(t, `"map": {"rows": [".d"]}`)
	own := l.WithTable(hmmcore.Action(0), [][]lesson.Number{{"1/3", "2/3"}, {"0", "1"}})
	for _, l := range []*lesson.Lesson{l, own} {
		again, _, err := lesson.Read(l.File())
		if err != nil || !again.OnMap() || again.FollowsMap() != (l != own) || !bytes.Equal(again.File(), l.File()) ||
			again.Actions[0].Transition[0][0] != l.Actions[0].Transition[0][0] {
			t.Errorf("%v:\n%s", err, l.File())
		}
	}
}

func TestMistakesInMapsAndActionsAreNamed(t *testing.T) {
	const lift = `"states": ["A"], "symbols": ["x"], "start": [1], "transition": [[1]], "emission": [[1]], "sequences": [["x", "x"]], `
	for keys, want := range map[string]string{
		`"map": {}`:                                         "no “rows”",
		`"map": {"rows": ["..", ".é"]}`:                     "row 2, column 2: “é”",
		`"map": {"rows": ["..", "."]}`:                      "row 2 of the map has 1 square",
		`"map": {"rows": ["##"]}`:                           "all walls",
		`"map": {"rows": [".#"], "start": "2"}`:             "not an open square",
		`"map": {"rows": [".."], "stays": "often"}`:         "“stays”: “often”",
		`"map": {"rows": [".."], "stays": 0.6, "veers": 1}`: "add up to 1.6",
		`"map": {"rows": [".."]}, "start": [1, 0]`:          "leave the tables to the map",
		`"map": {"rows": [` + strings.Repeat(`"`+strings.Repeat(".", 25)+`",`, 24) + `"` + strings.Repeat(".", 25) + `"]}`: "625 open squares",

		lift + `"controls": [["go"]]`:                                                   "no “actions”",
		lift + `"actions": [{"name": "go"}]`:                                            "“go” has no “transition”",
		lift + `"actions": [{"name": "go", "transition": [[1, 0]]}]`:                    "Transition (go), row A has 2 numbers",
		lift + `"actions": [{"name": "go", "transition": [[2]]}]`:                       "Transition (go), row A, column A",
		lift + `"actions": [{"name": "go", "transition": [[1]]}], "controls": [["og"]]`: "move 1: “og” is not one of the actions",
		lift + `"actions": [{"name": "go", "transition": [[1]]}], "end": [0]`:           "cannot go with end",
	} {
		l, _, err := lesson.Read([]byte(`{"format": "hmmlab/1", ` + keys + `}`))
		if err == nil {
			_, _, err = l.Problem()
		}
		if !strings.Contains(fmt.Sprint(err), want) {
			t.Errorf("%.80s: got %v, want %s", keys, err, want)
		}
	}
}
