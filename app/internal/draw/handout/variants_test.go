package handout

import (
	"fmt"
	"strings"
	"testing"

	"hmmlab/app/internal/draw/notation"
	"hmmlab/hmmcore/lesson"
	"hmmlab/internal/unit"
)

func TestVariantsDifferOrSaySo(t *testing.T) {
	d, _ := unit.Example("language-set")
	corpus := d.Unit.Models["corpus"]
	for _, c := range []struct {
		table       lesson.TableName
		asked, made int
		says        string
	}{
		{"forward", 3, 1, "only one variant"}, // every row is uniform
		{"counting", 8, 8, ""},
		{"counting", 50, 15, "only 15 variants"}, // as it is, or with one or two of its four sentences again: 1 + 4 + 10
	} {
		variants := Variants(asking(corpus, lesson.Exercise{Tables: []lesson.TableName{c.table}}), c.asked)
		note := VariantsNote(variants, c.asked)
		if len(variants) != c.made || !strings.Contains(note, c.says) || c.says == "" && note != "" {
			t.Errorf("%d of %s: %d, and %q", c.asked, c.table, len(variants), note)
		}
		last := Worksheet(variants[len(variants)-1], notation.DefaultStyle.Book, linkOnly, false).HTML()
		if c.made > 1 && !strings.Contains(last, fmt.Sprint("variant ", c.made, "<")) {
			t.Errorf("the last of %d has another number", c.made)
		}
	}
	path := asking(d.Unit.Models["worked"], lesson.Exercise{Tables: []lesson.TableName{"path"}})
	if made := len(Variants(path, 10)); made != 10 {
		t.Errorf("only %d variants were made: they may share a path, so long as their numbers differ", made)
	}
	if note := VariantsNote(Variants(d.Unit, 3), 3); !strings.Contains(note, "every variant: questions 1a, 1b") {
		t.Errorf("the Language set: %q", note)
	}
}
