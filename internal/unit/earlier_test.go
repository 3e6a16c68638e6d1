package unit

import (
	"encoding/json"
	"fmt"
	"strings"
	"testing"
)

const partModels = `"models": {
	"m": {"format": "hmmlab/1", "states": ["K", "A"], "symbols": ["x", "y"], "start": [0.6, 0.4],
		"transition": [[0.5, 0.5], [0.3, 0.7]], "emission": [[0.8, 0.2], [0.1, 0.9]], "sequences": [["x", "y"]]},
	"prior": {"format": "hmmlab/1", "states": ["K", "A"], "symbols": ["x", "y"], "start": [0.6, 0.4], "startAt": 0,
		"transition": [[0.5, 0.5], [0.3, 0.7]], "emission": [[0.8, 0.2], [0.1, 0.9]], "sequences": [["x", "y"]]},
	"chain": {"format": "hmmlab/1", "states": ["A", "B"], "start": [1, 0], "transition": [[0.5, 0.5], [0, 1]]}}`

// inParts marks questions that are each an ask and its answers, and returns their scores.
func inParts(t *testing.T, model string, parts ...string) string {
	t.Helper()
	var items, typed []string
	for k := 0; k < len(parts); k += 2 {
		items = append(items, fmt.Sprintf(`{"id": "%d", "model": %q, "ask": {%s}}`, k, model, parts[k]))
		typed = append(typed, fmt.Sprintf(`"%d": {%s}`, k, parts[k+1]))
	}
	u := mustRead(t, `{"format": "hmmlab-unit/1", `+partModels+`, "items": [`+strings.Join(items, ",")+`]}`)
	var answers Answers
	if err := json.Unmarshal([]byte("{"+strings.Join(typed, ",")+"}"), &answers); err != nil {
		t.Fatal(err)
	}
	r, err := u.For("").Mark(answers)
	if err != nil {
		t.Fatal(err)
	}
	var scores []string
	for _, item := range u.Items {
		scores = append(scores, fmt.Sprint(r.Items[item.ID].Score, "/", r.Items[item.ID].OutOf))
	}
	return strings.Join(scores, " ")
}

// Each later answer is worked by hand from the slip before it.
func TestMarksCarryBetweenParts(t *testing.T) {
	const (
		first    = `"tables": ["forward"], "hidden": [{"table": "forward", "cells": [[1, 0], [1, 1]]}]`
		second   = `"tables": ["forward"], "hidden": [{"table": "forward", "cells": [[0, 0], [0, 1]]}]`
		total    = `"tables": ["likelihood"]`
		slip     = `"forward": [["0.48", "0.4"]]` // for 0.04
		followed = `"forward": [["", ""], ["0.072", "0.468"]]`
		filter   = `"tables": ["filtered"]`
		beliefs  = `"filtered": [["", ""], ["0.5", "0.5"], ["0.08/0.62", "0.54/0.62"]]`
		smoothed = "0.5*0.55/(0.5*0.55+0.5*0.69)" // β₁ is 0.55 and 0.69
	)
	value := func(text string) string { return `"value": [["` + text + `"]]` }
	for name, c := range map[string]struct {
		model, want string
		parts       []string
	}{
		"α in three parts":   {"m", "1/2 2/2 1/1", []string{first, slip, second, followed, total, `"likelihood": [["0.54"]]`}},
		"a step on paper":    {"m", "1/2 1/1", []string{first, slip, total, `"likelihood": [["0.54"]]`}},
		"a second slip":      {"m", "1/2 0/1", []string{first, slip, total, `"likelihood": [["0.6"]]`}},
		"the wrong order":    {"m", "0/1 1/2", []string{total, `"likelihood": [["0.54"]]`, first, slip}},
		"another sequence":   {"m", "1/2 0/1", []string{first + `, "sequence": "x x"`, slip, total, `"likelihood": [["0.54"]]`}},
		"zeros earn nothing": {"m", "0/2 0/1", []string{first, `"forward": [["0", "0"]]`, total, `"likelihood": [["0"]]`}},
		"worked afresh": {"m", "1/2 2/3", []string{first, slip,
			`"tables": ["backward", "likelihood"], "hidden": [{"table": "backward", "cells": [[1, 0], [1, 1]]}]`,
			`"backward": [["0.5", "0.69"]], "likelihood": [["0.48*0.5+0.04*0.69"]]`}},
		"a query from α": {"m", "1/2 1/1", []string{first, slip, `"query": "P(q2=K | O)"`, value("0.072/0.54")}},
		"a query from queries": {"m", "0/1 1/1", []string{`"query": "P(O)"`, value("0.4"),
			`"query": "P(q1=K | O)"`, value("0.48*0.55/0.4")}},
		"a path from v": {"m", "3/4 2/2", []string{`"tables": ["viterbi"]`, `"viterbi": [["0.48", "0.4"], ["0.048", "0.252"]]`,
			`"tables": ["path"]`, `"path": [["A"], ["A"]]`}},
		"a path from pointers": {"m", "1/2 2/2", []string{`"tables": ["pointers"]`, `"pointers": [["", ""], ["K", "A"]]`,
			`"tables": ["path"]`, `"path": [["A"], ["A"]]`}},
		"prediction and smoothing": {"prior", "2/4 1/1 1/1 0/1", []string{filter, beliefs,
			`"query": "P(q3=K | O)"`, value("(0.08*0.5+0.54*0.3)/0.62"),
			`"query": "P(q1=K | O)"`, value(smoothed), `"query": "P(q1=A | O)"`, value("0.5")}},
		"γ from a filter": {"prior", "2/4 1/6", []string{filter, beliefs,
			`"tables": ["posterior"]`, `"posterior": [["", ""], ["` + smoothed + `", ""]]`}},
		"steps from N": {"chain", "0/1 1/1", []string{`"tables": ["fundamental"]`, `"fundamental": [["3"]]`,
			`"tables": ["expectedSteps"]`, `"expectedSteps": [["3"]]`}},
		"a chain's next step": {"chain", "0/2 1/1", []string{`"tables": ["distribution"], "steps": 1`,
			`"distribution": [["0.4", "0.6"]]`, `"query": "P(X2=A)"`, value("0.2")}},
	} {
		if got := inParts(t, c.model, c.parts...); got != c.want {
			t.Errorf("%s: %s, want %s", name, got, c.want)
		}
	}
}

func TestALaterPartChangesOnlyWithEarlierAnswers(t *testing.T) {
	s := read(t, "", `{"id": "a", "model": "ice", "ask": {"tables": ["forward"]}},
		{"id": "b", "model": "ice", "ask": {"tables": ["likelihood"]}}`).For("")
	answers, _ := s.FullMarks()
	before := question(t, s, 1, answers).Shown
	if question(t, s, 1, answers.With("b", nil)).Shown != before {
		t.Error("typing in it made it another exercise")
	}
	if question(t, s, 1, answers.With("a", answers["b"])).Shown == before {
		t.Error("it did not follow the earlier part")
	}
}

func TestNothingCarriesFromAnotherModel(t *testing.T) {
	for model, want := range map[string]float64{"m": 1, "prior": 0, "twin": 0} {
		u := mustRead(t, `{"format": "hmmlab-unit/1", `+partModels+`, "items": [
			{"id": "1", "model": "m", "ask": {"tables": ["forward"]}}, {"id": "2", "model": "m", "ask": {"tables": ["likelihood"]}}]}`)
		u.Models["twin"], u.Items[0].Model = u.Models["m"], model
		answers := Answers{"1": {"forward": {{"0.48", "0.04"}, {"0.1", "0.3"}}}, "2": {"likelihood": {{"0.4"}}}}
		if r, err := u.For("").Mark(answers); err != nil || r.Items["2"].Score != want {
			t.Errorf("after a question on %s: %+v, %v", model, r.Items["2"], err)
		}
	}
}
