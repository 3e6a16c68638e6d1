// Package sheet reads and writes numbers, text and tables as people type,
// paste and save them.
package sheet

import (
	"errors"
	"fmt"
	"math"
	"strconv"
	"strings"
	"unicode"
)

// Limits on one typed number.
const (
	maxLength  = 2000 // characters
	maxNesting = 32   // brackets, signs and powers, one inside another
)

// ErrBlank is the error for text that holds nothing but spaces.
var ErrBlank = errors.New("is empty")

var (
	errUnreadable = errors.New("is not a number")
	errWhichLog   = errors.New("does not say which logarithm: write ln, log2 or log10")
	errTooLarge   = errors.New("is too large to work with")
	errTooSmall   = errors.New("is too small to work with: the least above 0 is 1e-323")
)

// Number reads 0.25, .25, 0,25, 1/4, ¼, 25%, 2.5e-1 or 2.5×10^-1, and arithmetic
// with + − × / ^, brackets, max, min, ln, log2, log10 and exp. The result is
// never NaN. It is infinite only where the text says so, as −∞ or ln(0) do.
//
// An error's text is a predicate, such as "is not a number", ready to follow
// the [Quote] of what was typed.
func Number(text string) (float64, error) {
	if x, ok := plainDecimal(text); ok {
		return x, nil
	}
	if len(text) > maxLength {
		return 0, fmt.Errorf("is longer than %d characters", maxLength)
	}
	text = strings.TrimPrefix(standardise(text), "=")
	if text == "" {
		return 0, ErrBlank
	}
	p := parser{rest: text, hasPoint: strings.Contains(text, "."), hasSemicolon: strings.Contains(text, ";")}
	x := p.sum()
	if p.skipSpace(); p.rest != "" {
		p.fail(errUnreadable)
	}
	if math.IsNaN(x) {
		p.fail(errors.New("has no value"))
	}
	if p.err != nil {
		return 0, p.err
	}
	return x + 0, nil // adding 0 turns −0 into 0
}

// Probability reads a [Number] between 0 and 1.
func Probability(text string) (float64, error) {
	x, err := Number(text)
	switch {
	case err != nil:
		return 0, err
	case x < 0:
		return 0, errors.New("is negative, and a probability is between 0 and 1")
	case x > 1+1e-15: // 0.1+0.2+0.7 may round to just above 1
		return 0, errors.New("is above 1, and a probability is between 0 and 1")
	}
	return min(x, 1), nil
}

// plainDecimal is the short cut for the great majority of cells.
func plainDecimal(text string) (float64, bool) {
	if len(text) == 1 && isDigit(text[0]) {
		return float64(text[0] - '0'), true
	}
	hasExponent := false
	for i := range len(text) {
		if c := text[i]; c == 'e' || c == 'E' {
			hasExponent = true
		} else if !isDigit(c) && c != '.' && (c != '-' || !hasExponent) {
			return 0, false
		}
	}
	x, err := strconv.ParseFloat(text, 64)
	return x, err == nil && len(text) < 300 && (x > 0 || !hasExponent) // the parser tells 0e1 from 1e-999
}

var spellings = strings.NewReplacer(
	"−", "-", "–", "-", "‒", "-", "‐", "-", "‑", "-", "**", "^", "×", "*", "·", "*", "⋅", "*", "∗", "*",
	"÷", "/", "⁄", "/", "∕", "/", "[", "(", "]", ")", "{", "(", "}", ")", "∞", "inf", "₂", "2 ", "₁₀", "10 ", "٫", ".",
	"½", "(1/2)", "⅓", "(1/3)", "⅔", "(2/3)", "¼", "(1/4)", "¾", "(3/4)", "⅕", "(1/5)", "⅖", "(2/5)",
	"⅗", "(3/5)", "⅘", "(4/5)", "⅙", "(1/6)", "⅚", "(5/6)", "⅛", "(1/8)", "⅜", "(3/8)", "⅝", "(5/8)", "⅞", "(7/8)",
)

const plainDigits = "0123456789-"

var raisedDigits = []rune("⁰¹²³⁴⁵⁶⁷⁸⁹⁻")

// standardise rewrites typographic signs, raised exponents and full-width
// characters in lower-case ASCII.
func standardise(text string) string {
	var b strings.Builder
	raised := false
	for _, r := range spellings.Replace(Trim(text)) {
		wasRaised := raised
		raised = false
		for i, d := range raisedDigits {
			if r == d {
				r, raised = rune(plainDigits[i]), true
			}
		}
		switch {
		case raised && !wasRaised:
			b.WriteByte('^')
		case r >= '！' && r <= '～':
			r += '!' - '！'
		case isBlank(r):
			r = ' '
		}
		b.WriteRune(unicode.ToLower(r))
	}
	return flattenedPowers.Replace(b.String())
}

// flattenedPowers mends 5×10−1, which is how a raised exponent comes out of a PDF.
var flattenedPowers = strings.NewReplacer("*10-", "*10^-", "* 10-", "* 10^-", "x10-", "x10^-", "x 10-", "x 10^-")

func isDigit(c byte) bool { return c >= '0' && c <= '9' }

// WholeNumber reads a count, whose thousands may be grouped: 1,000,000 or 1 000.
func WholeNumber(text string) (int, bool) {
	groups := strings.FieldsFunc(text, func(r rune) bool { return r == ',' || r == '.' || r == '\'' || isBlank(r) })
	if strings.Contains(text, ",") && strings.Contains(text, ".") { // one of them is a decimal mark
		return 0, false
	}
	for i, group := range groups {
		if i > 0 && (len(group) != 3 || len(groups[0]) > 3 || groups[0] == "0") {
			return 0, false
		}
	}
	n, err := strconv.Atoi(strings.Join(groups, ""))
	return n, err == nil && isDigit(Trim(text)[0])
}
