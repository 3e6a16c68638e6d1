package lesson_test

import (
	"strings"
	"testing"

	"hmmlab/hmmcore/lesson"
)

func TestUnclearObservations(t *testing.T) {
	l, _ := lesson.Example("noisy-signal")
	for text, want := range map[string]string{
		"1 4,000":      "position 2: “4,000” could be 4 or 4000",
		"1990,13":      "“1990,13” could be one number or two. It is read as 1990.13",
		"0,25":         "",
		"1,5 2,5":      "",
		"0,25 4,000":   "",
		"0.5 1/4 3-1":  "",
		"1 2024-01-01": "position 2: “2024-01-01” is a date",
		"2024-01":      "is a date",
		"1/2/2024":     "is a date",
	} {
		l.Sequences = []lesson.Sequence{strings.Fields(text)}
		got := strings.Join(l.ObservationWarnings(), "")
		if _, err := l.Observations(); err != nil {
			got = err.Error()
		}
		if !strings.Contains(got, want) || want == "" && got != "" {
			t.Errorf("%q gives %q, want %q", text, got, want)
		}
	}
}

func TestAnEstimateWithItsErrorIsNoSilentProduct(t *testing.T) {
	l, _ := lesson.Example("ice-cream")
	for text, want := range map[lesson.Number]bool{"0.9 (0.02)": true, "0,9(0,02)": true, "(0.9)(0.5)": false, "0.9(1-0.5)": false} {
		l.Transition[0][0] = text
		if got := strings.Join(l.Doubts(), ""); strings.Contains(got, "could be a product") != want {
			t.Errorf("%q gives %q", text, got)
		}
	}
}
