package lesson_test

import (
	"encoding/json"
	"reflect"
	"testing"

	"hmmlab/hmmcore/lesson"
)

func TestGeneralKeysSurviveFilesAndLinks(t *testing.T) {
	const (
		chain   = `{"format": "hmmlab/1", "states": ["X", "Y"], "start": [1, 0], "transition": [[0.5, "1/2"], [0, 1]], `
		symbols = `"symbols": ["a"], "emission": [[1], [1]], `
	)
	for _, keys := range []string{
		`"symbols": ["a"], "arcEmission": [[[1], [1]], [[0], [1]]], "empty": [[0, "1/4"], [0, 0]]`,
		symbols + `"secondOrder": [[[1, 0], [0.3, 0.7]], [[0, 1], [1, 0]]]`,
		`"gaussian": [{"mean": -1, "sd": 0.5}, {"mean": 2, "sd": "1/3"}], "sequences": [["0.5", "-2"]]`,
		`"dimensions": ["F1", "F2"], "gaussian": [{"mean": [1, 2], "sd": [3, 4]}, {"mean": [5, 6], "sd": [7, 8]}], "sequences": [["(1,2)"]]`,
		symbols + `"tied": [[{"table": "emission", "row": "X"}, {"table": "emission", "row": "Y"}]], "pruning": {"rule": "mass", "value": "90%"}`,
		symbols + `"unused": [{"table": "end", "rows": ["X", "Y"], "columns": ["end"], "cells": [[0.1], [0.1]], "fixed": [{"table": "end"}],
			"tied": [[{"table": "end", "row": "X"}, {"table": "end", "row": "Y"}]]}]`,
		symbols + `"labelled": [["a/X", "a/Y"]], "training": {"method": "viterbi", "from": "dictionary", "seed": 3, "dictionary": {"X": ["a"]}, "nudge": true,
			"fixed": [{"table": "transition", "row": "X", "column": "Y"}], "tolerance": 0.01, "limit": 5, "floor": 0.1, "add": 1}`,
	} {
		text := []byte(chain + keys + "}")
		l, _, err := lesson.Read(text)
		if err != nil {
			t.Errorf("%s: %v", keys, err)
			continue
		}
		var want, got any
		if json.Unmarshal(text, &want) != nil || json.Unmarshal(l.File(), &got) != nil || !reflect.DeepEqual(got, want) {
			t.Errorf("%s was written as %s", keys, l.File())
		}
		if linked, _, err := lesson.Unpack(l.Pack()); err != nil || !reflect.DeepEqual(linked, l) {
			t.Errorf("%s came back from a link as %+v, %v", keys, linked, err)
		}
	}
}
