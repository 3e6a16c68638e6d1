// Package arithmetic reads a number as people type it, which may be a sum with
// its working. Where the text can be read in several ways, it gives them all.
//
// An error's text is a predicate, such as "is not a number".
package arithmetic

import (
	"errors"
	"fmt"
	"math"
	"slices"
	"strings"
	"unicode"
)

// Limits on one typed number.
const (
	maxLength  = 2000 // bytes
	maxNesting = 32   // brackets, signs and powers, one inside another
)

// ErrBlank is the error for text that holds nothing but spaces.
var ErrBlank = errors.New("is empty")

var (
	errUnreadable = errors.New("is not a number")
	errWhichLog   = errors.New("does not say which logarithm: write ln, log2 or log10")
	errTooLarge   = errors.New("is too large to work with")
	errNoValue    = errors.New("has no value")
	errTooDeep    = fmt.Errorf("is nested more than %d deep", maxNesting)
)

// A Number is what some text may mean.
type Number struct {
	// Readings has one value, unless the text is ambiguous. The first is then the
	// one that stored lessons rely on.
	Readings []Value
	Advice   string // how to write it so that it has one reading
	// Working is the value of the working before an equals sign, if that cannot be
	// rounded to the stated result. The Readings are of the result.
	Working *Value

	shape node // of the last reading
}

// Within returns the readings from low to high, or all of them if none is.
func (n Number) Within(low, high float64) Number {
	inside := slices.DeleteFunc(slices.Clone(n.Readings), func(v Value) bool { return v.Float < low || v.Float > high })
	if len(inside) > 0 {
		n.Readings = inside
	}
	return n
}

// Read reads a number, which may follow a label, its working, or both: P = 0.32 × 0.6 ≈ 0.19.
func Read(text string) (Number, error) { return read(text, nil) }

func read(text string, operands []Value) (Number, error) {
	if len(text) > maxLength && operands == nil { // one with letters was measured as it was typed
		return Number{}, fmt.Errorf("is longer than %d characters", maxLength)
	}
	sides := Sides(text)
	if len(sides) == 0 {
		return Number{}, ErrBlank
	}
	result := sides[len(sides)-1]
	n, err := readings(result, operands...)
	if err != nil {
		return Number{}, err
	}
	for _, side := range sides[:len(sides)-1] {
		working, err := readings(side, operands...)
		switch {
		case err != nil && !isLabel(side):
			return Number{}, err
		case err == nil && !agree(working, n, lastPlace(result)):
			n.Working = &working.Readings[0]
		}
	}
	return n, nil
}

// Sides returns what stands between a text's equals signs, in the standard spelling.
func Sides(text string) []string { return splitAtEquals(standardise(text)) }

// splitAtEquals cuts at each equals sign outside brackets, and drops empty sides.
func splitAtEquals(text string) []string {
	depth := 0
	sides := strings.FieldsFunc(text, func(r rune) bool {
		switch r {
		case '(':
			depth++
		case ')':
			depth--
		}
		return r == '=' && depth <= 0
	})
	for i := range sides {
		sides[i] = withoutFullStop(strings.TrimSpace(sides[i]))
	}
	return slices.DeleteFunc(sides, func(side string) bool { return side == "" })
}

func withoutFullStop(text string) string {
	if bare := strings.TrimRight(text, ". "); bare != "" {
		return bare
	}
	return text
}

// isLabel knows "P", "α2(Cold)" and a formula in symbols. It refuses the middle
// of "x = 1, y = 2", and the first half of a sign such as <=.
func isLabel(side string) bool {
	return strings.ContainsFunc(side, unicode.IsLetter) && !isDigit(side[0]) && !strings.ContainsAny(side[:1], ".-") &&
		!strings.ContainsAny(side[len(side)-1:], "<>!")
}

// lastPlace returns what one unit in the last digit of a plain result is, as a share of it.
func lastPlace(result string) float64 {
	if strings.Contains(result, "/") {
		return 0
	}
	digits := 0.0
	for _, c := range []byte(strings.TrimLeft(result, "-+ ")) {
		if isDigit(c) {
			digits = 10*digits + float64(c-'0')
		} else if c != '.' && c != ',' {
			break
		}
	}
	return 1 / math.Max(digits, 1)
}

// agree reports whether some reading of the working, rounded or cut short, is within 1% of one of the result.
func agree(working, result Number, place float64) bool {
	for _, w := range working.Readings {
		for _, r := range result.Readings {
			excess := w.div(r).Float - 1
			if w.same(r) || !r.isZero() && excess >= -max(0.01, place/2+1e-9) && excess < max(0.01, place) {
				return true
			}
		}
	}
	return false
}
