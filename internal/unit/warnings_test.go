package unit

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"hmmlab/hmmcore/lesson"
	"hmmlab/internal/exercise"
)

func TestWhatWouldSpoilAQuestion(t *testing.T) {
	for item, want := range map[string]string{
		`"ask": {"written": true}`:                                                    "no wording",
		`"text": "Why?", "ask": {"written": true}`:                                    "",
		`"text": "Which?", "ask": {"choices": ["a", " "], "right": [1]}`:              "Option B is right, but it is empty",
		`"model": "ice", "ask": {"tables": ["forward"], "decimals": 1}`:               "most of “Forward table” rounds to 0",
		`"model": "ice", "ask": {"tables": ["forward"], "decimals": 3}`:               "",
		`"model": "ice", "ask": {"tables": ["forward"], "decimals": 1, "logs": "ln"}`: "",
		`"text": "How much?", "ask": {"number": 0.004, "decimals": 2}`:                "the key rounds to 0",
		`"text": "How much?", "ask": {"number": 0, "decimals": 2}`:                    "",
		`"model": "ice", "text": "It is hot with 0.8.", "ask": {"tables": ["path"]}`:  "The wording says 0.8",
	} {
		got := strings.Join(read(t, `"personal": true,`, `{"id": 1, `+item+`}`).Warnings(0), " ")
		if !strings.Contains(got, want) || want == "" && got != "" {
			t.Errorf("%s: %q, want %q", item, got, want)
		}
	}
}

func TestHomeworkLeftAsPractice(t *testing.T) {
	u := builtIn(t, "language-set")
	for title, want := range map[string]bool{"Homework 3": true, "HW3": true, "Worked examples": false} {
		u.Title, u.Homework = title, false
		if got := u.PracticeWarning(); (got != "") != want {
			t.Errorf("%s: %q", title, got)
		}
		u.Homework = true
		if got := u.PracticeWarning(); got != "" {
			t.Errorf("%s, as homework: %q", title, got)
		}
	}
}

func TestWordingCountsEachStudentsSentences(t *testing.T) {
	u := builtIn(t, "language-set")
	u.Personal = true
	i := u.Find("2a")
	for _, student := range []string{"", "a", "b", "c", "d"} {
		s := u.For(student)
		if want := fmt.Sprint(len(s.Model("corpus").Labelled), " tagged sentences"); !strings.Contains(s.Wording(i), want) {
			t.Errorf("%q has %s, under %q", student, want, s.Wording(i))
		}
	}
	u.Items[i].Text = "Count in these four sentences."
	if got := strings.Join(u.Warnings(i), " "); !strings.Contains(got, "{Labelled count}") {
		t.Errorf("a count that is spelt out gets %q", got)
	}
	for _, name := range Examples() {
		for u, i := builtIn(t, name), 0; i < len(u.Items); i++ {
			if stated := u.StatedNumber(i); stated != "" {
				t.Error(name, u.Name(i), stated)
			}
		}
	}
}

func TestAStoryInLettersNeedsNoBraces(t *testing.T) {
	const item = `{"id": "1", "model": "m", "text": "It leaves A with chance p.", "ask": {"tables": ["diagram"]}}`
	isOnBraces := func(warning string) bool { return strings.Contains(warning, "in braces") }
	if warnings := personalSet(t, rangedP, `"1-p", "p"`, item).Warnings(0); warnings != nil {
		t.Errorf("in letters: %q", warnings)
	}
	if warnings := personalSet(t, "", "0.7, 0.3", item).Warnings(0); !slices.ContainsFunc(warnings, isOnBraces) {
		t.Errorf("in numbers: %q", warnings)
	}
}

func TestASuppliedUpdateGivesNoTrellisAway(t *testing.T) {
	forward := &Ask{Exercise: lesson.Exercise{Tables: []lesson.TableName{exercise.Forward}}}
	update := &Ask{Exercise: lesson.Exercise{Tables: []lesson.TableName{exercise.Update}}}
	plain := givesAway(update, forward)
	update.Supplied = new(lesson.Supplied)
	if supplied := givesAway(update, forward); !plain || supplied {
		t.Errorf("from α and β: %v; from γ and ξ: %v", plain, supplied)
	}
}

func TestWarnings(t *testing.T) {
	const forward = `{"id": "a", "model": "ice", "ask": {"tables": ["forward"], "given": [{"table": "forward", "cells": [[0, 0]]}]}},`
	for items, want := range map[string]string{
		forward + `{"model": "ice", "view": "step=0"}`:                                                                              "This view can show the answer to question a",
		forward + `{"model": "tags", "view": "step=0"}`:                                                                             "",
		forward + `{"id": "b", "model": "ice", "ask": {"tables": ["update"]}}`:                                                      "This gives cells that question a asks for",
		forward + `{"id": "b", "model": "ice", "ask": {"tables": ["update"], "sequence": 2}}`:                                       "",
		forward + `{"id": "b", "model": "ice", "ask": {"tables": ["forward"], "given": [{"table": "forward", "cells": [[0, 0]]}]}}`: "",
		forward + `{"id": "b", "model": "ice", "ask": {"tables": ["forward"], "given": [{"table": "forward", "cells": [[0, 1]]}]}}`: "This gives cells",
		`{"id": "a", "model": "ice", "ask": {"tables": ["story"]}}, {"id": "b", "model": "ice", "ask": {"tables": ["path"]}}`:       "This shows the tables that question a asks for",
		forward + `{"id": "b", "model": "ice", "ask": {"number": 3}}`:                                                               "your key will not follow them",
		parts: "",
	} {
		if got := strings.Join(read(t, `"personal": true,`, items).Warnings(1), " "); !strings.Contains(got, want) || want == "" && got != "" {
			t.Errorf("%s: %q, want %q", items, got, want)
		}
	}
}
