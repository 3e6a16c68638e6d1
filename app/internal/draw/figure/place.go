package figure

import (
	"strconv"
	"strings"
)

// A Place is a node of a trellis.
type Place struct{ Column, Row int }

// ID returns what a click on the node reports.
func (p Place) ID() string { return strconv.Itoa(p.Column) + "," + strconv.Itoa(p.Row) }

// ParsePlace is the reverse of ID.
func ParsePlace(id string) (Place, bool) {
	column, row, ok := parsePair(id, ",")
	return Place{column, row}, ok
}

func parsePair(id, between string) (first, second int, ok bool) {
	before, after, _ := strings.Cut(id, between)
	first, firstErr := strconv.Atoi(before)
	second, secondErr := strconv.Atoi(after)
	return first, second, firstErr == nil && secondErr == nil
}

// Moved returns where a key takes a place in a trellis of some size, and whether it is a key that moves.
func (p Place) Moved(key string, columns, rows int) (Place, bool) {
	switch key {
	case "ArrowLeft":
		p.Column--
	case "ArrowRight":
		p.Column++
	case "ArrowUp":
		p.Row--
	case "ArrowDown":
		p.Row++
	case "Home":
		p.Column = 0
	case "End":
		p.Column = columns
	default:
		return p, false
	}
	return Place{max(0, min(p.Column, columns-1)), max(0, min(p.Row, rows-1))}, true
}
