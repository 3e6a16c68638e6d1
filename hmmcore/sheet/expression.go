package sheet

import (
	"errors"
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"
)

// A parser evaluates standardised text by recursive descent:
//
//	sum     = product { ("+" | "-") product }
//	product = signed { ("*" | "x" | "/") signed }
//	signed  = ("+" | "-") signed | atom [ "%" ] [ "^" signed ]
//	atom    = decimal | "inf" | "e" | "(" sum ")" | name "(" sum { ("," | ";") sum } ")"
type parser struct {
	rest                   string
	err                    error // the first failure; rest is empty after it
	depth                  int
	inList                 bool // among the arguments of max or min
	hasPoint, hasSemicolon bool
}

func (p *parser) fail(err error) {
	if p.err == nil {
		p.err = err
	}
	p.rest = ""
}

func (p *parser) skipSpace() { p.rest = strings.TrimLeft(p.rest, " ") }

func (p *parser) take(token string) (found bool) {
	p.skipSpace()
	p.rest, found = strings.CutPrefix(p.rest, token)
	return found
}

func (p *parser) sum() float64 {
	x := p.product()
	for {
		switch {
		case p.take("+"):
			y := p.product()
			x = p.finite(x+y, x, y)
		case p.take("-"):
			y := p.product()
			x = p.finite(x-y, x, y)
		default:
			return x
		}
	}
}

func (p *parser) product() float64 {
	x := p.signed()
	for {
		switch {
		case p.take("*") || p.take("x"):
			y := p.signed()
			x = p.inRange(x*y, x, y)
		case p.take("/"):
			y := p.signed()
			if y == 0 {
				p.fail(errors.New("divides by zero"))
			}
			x = p.inRange(x/y, x, y)
		default:
			return x
		}
	}
}

// finite fails if finite operands overflowed.
func (p *parser) finite(result, x, y float64) float64 {
	if math.IsInf(result, 0) && !math.IsInf(x, 0) && !math.IsInf(y, 0) {
		p.fail(errTooLarge)
	}
	return result
}

// inRange also fails if a product or power underflowed, since 0 means impossible.
func (p *parser) inRange(result, x, y float64) float64 {
	if result == 0 && x != 0 && y != 0 && !math.IsInf(x, 0) && !math.IsInf(y, 0) {
		p.fail(errTooSmall)
	}
	return p.finite(result, x, y)
}

func (p *parser) signed() float64 {
	if p.depth++; p.depth > maxNesting {
		p.fail(fmt.Errorf("is nested more than %d deep", maxNesting))
		return 0
	}
	defer func() { p.depth-- }()
	if p.take("-") {
		return -p.signed()
	}
	if p.take("+") {
		return p.signed()
	}
	x := p.atom()
	if p.take("%") {
		x = p.inRange(x/100, x, 100)
	}
	if p.take("^") {
		y := p.signed()
		x = p.inRange(math.Pow(x, y), x, y)
	}
	return x
}

var functions = []struct {
	name  string
	apply func([]float64) float64
}{
	{"max", slices.Max[[]float64]},
	{"min", slices.Min[[]float64]},
	{"ln", func(x []float64) float64 { return math.Log(x[0]) }},
	{"log2", func(x []float64) float64 { return math.Log2(x[0]) }},
	{"log10", func(x []float64) float64 { return math.Log10(x[0]) }},
}

func (p *parser) atom() float64 {
	for _, f := range functions {
		if !p.take(f.name) {
			continue
		}
		// log100 is not log10 of 0, nor log25 log2 of 5.
		if isDigit(f.name[len(f.name)-1]) && strings.IndexAny(p.rest, "0123456789.,") == 0 {
			p.fail(errWhichLog)
		}
		isList := f.name == "max" || f.name == "min"
		if p.take("(") {
			return f.apply(p.bracketed(isList))
		}
		if isList {
			p.fail(fmt.Errorf("needs brackets after %s", f.name))
		}
		return f.apply([]float64{p.signed()})
	}
	switch {
	case p.take("("):
		return p.bracketed(false)[0]
	case p.take("infinity") || p.take("inf"):
		return math.Inf(1)
	case p.take("log"):
		p.fail(errWhichLog)
	case p.take("exp"):
		return p.exponential()
	case strings.HasPrefix(p.rest, "e^"):
		p.take("e")
		return math.E
	}
	return p.decimal()
}

// exponential reads the argument of exp, and fails if a float64 cannot hold the result.
func (p *parser) exponential() float64 {
	var x float64
	if p.take("(") {
		x = p.bracketed(false)[0]
	} else {
		x = p.signed()
	}
	return p.inRange(math.Exp(x), math.E, x)
}

// bracketed reads up to a closing bracket: one value, or a list of them.
func (p *parser) bracketed(isList bool) []float64 {
	outer := p.inList
	p.inList = isList
	values := []float64{p.sum()}
	for isList && (p.take(",") || p.take(";")) {
		values = append(values, p.sum())
	}
	if !p.take(")") {
		p.fail(errors.New("lacks a closing bracket"))
	}
	p.inList = outer
	return values
}

func (p *parser) decimal() float64 {
	s := p.rest
	digitsFrom := func(i int) int {
		for i < len(s) && isDigit(s[i]) {
			i++
		}
		return i
	}
	end := digitsFrom(0)
	if end < len(s) && (s[end] == '.' || s[end] == ',' && digitsFrom(end+1) > end+1 && p.commaIsDecimal(s[:end])) {
		end = digitsFrom(end + 1)
	}
	isZero := strings.Trim(s[:end], "0.,") == ""
	if end < len(s) && s[end] == 'e' {
		start := end + 1
		if start < len(s) && (s[start] == '-' || s[start] == '+') {
			start++
		}
		if digitsFrom(start) > start {
			end = digitsFrom(start)
		}
	}
	p.rest = s[end:]
	x, err := strconv.ParseFloat(strings.Replace(s[:end], ",", ".", 1), 64)
	switch {
	case errors.Is(err, strconv.ErrRange):
		p.fail(errTooLarge)
	case err != nil:
		p.fail(errUnreadable)
	case x == 0 && !isZero:
		p.fail(errTooSmall)
	}
	return x
}

// commaIsDecimal tells max(0,5, 0,25) and max(1,5; 2) from max(1/2,1/3) and max(0,0.5).
func (p *parser) commaIsDecimal(whole string) bool {
	return !p.inList || p.hasSemicolon || !p.hasPoint && whole == "0"
}
