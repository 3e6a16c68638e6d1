package notation

import (
	"regexp"
	"slices"
	"strings"

	"hmmlab/hmmcore/lesson"
)

var (
	timed    = regexp.MustCompile(`\b([A-Za-z])_?(\d+)(?::(\d+))?\b`)
	relation = regexp.MustCompile(`\s*([!<>=]?=|\|)\s*`)
)

// PlainQuery sets a query as text, with its times lowered. It fills in no observation, as a student may have their own.
func PlainQuery(text string, l *lesson.Lesson) string {
	names := strings.Join(slices.Concat(l.States, l.Symbols), " ")
	return timed.ReplaceAllStringFunc(relation.ReplaceAllString(text, " $1 "), func(word string) string {
		if strings.Contains(names, word) {
			return word
		}
		parts := timed.FindStringSubmatch(word)
		span := Var(parts[1]).Sub(Num(parts[2]))
		if parts[3] != "" && parts[3] != parts[2] {
			span = Cat(span, Tight(":").Sub(Num(parts[3])))
		}
		return span.String()
	})
}
