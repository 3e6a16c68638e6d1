package arithmetic

import (
	"cmp"
	"errors"
	"fmt"
	"math"
	"regexp"
	"slices"
	"strings"
)

// A Formula is one way to read a text whose letters have no values yet.
type Formula struct {
	text  string // standardised, with an operand for each of names
	names []string
	way   doubt
	shape node
}

// A Typed is what some text says as a formula. It may follow a label, and go on to a number: P = 1-a = 0.4.
type Typed struct {
	Readings []Formula // one, unless it is ambiguous
	Advice   string    // how to write it so that it has one reading
}

// ReadFormula reads text in which any letter is an unknown, but for the x of "2 x a" and the e of e^a unless those
// are known. Of several sides it takes the last that has a letter and is no label, or else the last.
func ReadFormula(text string, known []string) (Typed, error) {
	_, err := Read(text)
	if !mayHaveLetters(text) {
		return Typed{}, cmp.Or(err, errNoFormula)
	}
	if sides := Sides(text); err == nil && len(sides) == 1 { // as 2x3 always is
		return formulasOf(sides[0], nil)
	}
	withMarks, names := marked(text, func(name string) bool {
		isSign := name == "x" && isTimesSign(text) || name == "e" && strings.Contains(text, "e^")
		return !isSign || slices.Contains(known, name)
	})
	sides := Sides(withMarks)
	if len(sides) == 0 {
		return Typed{}, ErrBlank
	}
	last, err := formulasOf(sides[len(sides)-1], names)
	if err != nil || last.Readings[0].Letters() != nil {
		return last, err
	}
	for _, side := range slices.Backward(sides[:len(sides)-1]) {
		typed, err := formulasOf(side, names)
		if err == nil && typed.Readings[0].Letters() != nil && !typed.Readings[0].isLabel(known) {
			return typed, nil
		}
	}
	return last, nil
}

// xAsOperand finds an x with a sign, a bracket or an end of the text where a factor would have to be.
var xAsOperand = regexp.MustCompile(`(^|[-−+*×·/÷^=({])\s*x|x\s*($|[-−+*×·/÷^=)}])`)

// isTimesSign tells the x of "2 x a" from that of "1 - x - y".
func isTimesSign(text string) bool {
	return strings.Contains(text, " x ") && !xAsOperand.MatchString(text)
}

var errNoFormula = errors.New("cannot be read as a formula")

// isLabel knows a name for the result, such as P or m(A): it has a strange letter, and no arithmetic.
func (f Formula) isLabel(known []string) bool {
	isStrange := func(name string) bool { return !slices.Contains(known, name) }
	return slices.ContainsFunc(f.Letters(), isStrange) && !strings.ContainsAny(f.text, "+-*/^")
}

// formulasOf parses one side in each way that gives another function of its letters.
func formulasOf(side string, names []string) (typed Typed, firstErr error) {
	operands := make([]Value, len(names))
	for k := range operands {
		operands[k] = valueOf(1 / (math.Pi + math.Sqrt(float64(7*k)))) // any would do that are unrelated
	}
	var met doubt
	for way := doubt(0); way <= met; way++ {
		if way&^met != 0 {
			continue
		}
		p := newParser(side, way)
		p.operands = operands
		f := Formula{side, names, way, p.whole()}
		met |= p.met
		isSame := func(g Formula) bool { return g.shape.same(f.shape.Value) || g.TeX() == f.TeX() }
		switch {
		case p.err != nil && (!errors.Is(p.err, errNoValue) || f.Letters() == nil):
			if firstErr == nil {
				firstErr = p.err
			}
		case !slices.ContainsFunc(typed.Readings, isSame):
			typed.Readings, typed.Advice = append(typed.Readings, f), adviceOn(way)
		}
	}
	switch {
	case typed.Readings != nil:
		return typed, nil
	case errors.Is(firstErr, errUnreadable):
		return typed, errNoFormula
	}
	return typed, firstErr
}

// Sole returns the one reading, or an error that wraps [ErrAmbiguous].
func (t Typed) Sole() (Formula, error) {
	if len(t.Readings) > 1 {
		return t.Readings[0], fmt.Errorf("%w: %s", ErrAmbiguous, t.Advice)
	}
	return t.Readings[0], nil
}

// Letters returns those that the formula uses, in alphabetical order. A plain number has none.
func (f Formula) Letters() (used []string) {
	for k, name := range f.names {
		if strings.Contains(f.text, fmt.Sprint("(", operandMark, k, ")")) {
			used = append(used, name)
		}
	}
	slices.Sort(used)
	return used
}

// A Function has a value wherever its letters do. That is NaN where it has none.
type Function func(at Letters) Value

// Of returns a plain number as a Value.
func Of(x float64) Value { return valueOf(x) }

// At is the formula as a [Function].
func (f Formula) At(at Letters) Value {
	p := newParser(f.text, f.way)
	p.operands = make([]Value, len(f.names))
	for k, name := range f.names {
		p.operands[k] = valueOf(math.NaN())
		if x, has := at[name]; has {
			p.operands[k] = valueOf(x)
		}
	}
	if v := p.whole(); p.err == nil {
		return v.Value
	}
	return valueOf(math.NaN())
}

// Two values are equal if they differ by no more than this share, or if one is 0 and the other below roundedZero.
const (
	equalWithin = 1e-9
	roundedZero = 1e-15
)

func (v Value) equals(w Value) bool {
	if v.isZero() || w.isZero() {
		return math.Abs(v.Float-w.Float) < roundedZero
	}
	return v.Float == w.Float && !v.IsTiny() || math.Abs(v.div(w).Float-1) <= equalWithin
}

// Differ returns the point where a function is farthest from a key, or nil if they agree at them all. Points where the
// key has no value are passed over. So is one where only the function has none, as (1-p²)/(1-p) has none at 1.
func Differ(f, key Function, points []Letters) (at Letters) {
	var holes []Letters
	agreed, widest := 0, -1.0
	for _, point := range points {
		switch got, want := f(point), key(point); {
		case math.IsNaN(want.Float):
		case math.IsNaN(got.Float):
			holes = append(holes, point)
		case got.equals(want):
			agreed++
		case math.Abs(got.Float-want.Float) > widest:
			at, widest = point, math.Abs(got.Float-want.Float)
		}
	}
	if at == nil && (len(holes) > 1 || len(holes) > agreed) {
		return holes[0]
	}
	return at
}
