package series

import (
	"strings"

	"hmmlab/hmmcore/lesson"
	"hmmlab/hmmcore/pace"
	"hmmlab/hmmcore/sheet"
)

var vectorLine = pace.MustCompile(`^(?:#[#>] *)?\[\d+\] +([^\[\s].*)$`)

// printedVector reads a vector as R prints it, with a place such as [1] before each line.
func printedVector(l *lesson.Lesson, text string) []*Reading {
	var items []string
	for line := range strings.Lines(text) {
		line = sheet.Trim(line)
		if match := vectorLine.FindStringSubmatch(line); match != nil {
			items = append(items, strings.ReplaceAll(match[1], `"`, ""))
		} else if line != "" && !strings.HasPrefix(line, "> ") && !strings.HasPrefix(line, "Levels:") {
			return nil
		}
	}
	return only([]lesson.Sequence{split(l, strings.Join(items, " "))})
}
