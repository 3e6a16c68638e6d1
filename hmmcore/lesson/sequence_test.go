package lesson_test

import (
	"slices"
	"strings"
	"testing"

	"hmmlab/hmmcore/lesson"
)

// Symbols and results are written with | between their items.
var splits = []struct{ text, symbols, want string }{
	{" ,\n", "H|T", ""},
	{"3 1\n3", "1|2|3", "3|1|3"},
	{"3,1, 3;2，1", "1|2|3", "3|1|3|2|1"},
	{"HHth T", "H|T", "H|H|T|H|T"},
	{"HHXH", "H|T", "H|H|X|H"},
	{"晴雨晴", "晴|雨", "晴|雨|晴"},
	{"walk a", "a|b", "walk|a"},
	{"12 1", "1|2|12", "12|1"},
	{"1.0 2", "1|2", "1|2"},
	{"JANET will", "Janet|will", "Janet|will"},
	{"Will will WILL", "Will|will", "Will|will|WILL"},
	{"ice cream, ice ice  cream", "ice|ice cream", "ice cream|ice|ice cream"},
	{"ice, cream", "ice|cream|ice cream", "ice|cream"},
	{"ice cream,tea", "tea|ice cream", "ice cream|tea"},
	{"yes , no", "yes|no|,", "yes|,|no"},
}

func TestSplit(t *testing.T) {
	for _, c := range splits {
		symbols := strings.Split(c.symbols, "|")
		got := lesson.Split(c.text, symbols)
		if strings.Join(got, "|") != c.want {
			t.Errorf("Split(%q, %q) = %q, want %s", c.text, symbols, got, c.want)
		} else if again := lesson.Split(lesson.Join(got, symbols), symbols); !slices.Equal(again, got) {
			t.Errorf("%q, joined and split, is %q", got, again)
		}
	}
}

func FuzzSplit(f *testing.F) {
	for _, c := range splits {
		f.Add(c.text, c.symbols)
	}
	f.Fuzz(func(t *testing.T, text, names string) {
		symbols := strings.FieldsFunc(names, func(r rune) bool { return r == '|' })
		if got := lesson.Split(text, symbols); slices.Contains(got, "") || len(got) > len(text) {
			t.Errorf("got %q", got)
		}
	})
}
