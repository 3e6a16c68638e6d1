package program

import (
	"cmp"
	"fmt"
	"math"
	"slices"
	"strings"

	"hmmlab/hmmcore"
	"hmmlab/internal/diagnosis"
	"hmmlab/internal/explain"
	"hmmlab/internal/sheet"
)

// tolerance is relative. It lets single precision pass, and six printed figures.
const tolerance = 1e-4

// A comparison sets an answer beside the right numbers, or beside those that some bug would give.
type comparison struct {
	problem
	Answer
	replay *diagnosis.Replay // nil for the right numbers

	// What a slip may set.
	slack          float64   // that rounding adds to a printed number
	averaged       []problem // whose estimates are averaged
	keepsStart     bool
	keepsMean      bool // in working out a variance
	givesDeviation bool // in place of a variance
}

func (c comparison) value(cell explain.Cell) hmmcore.Prob {
	if c.replay != nil {
		return c.replay.Value(cell)
	}
	return c.Value(cell)
}

// An outcome has a fault, or else the convention that the answer is in.
type outcome struct {
	fault, convention string
	isMalformed       bool   // there are no numbers to compare
	lack              string // what is missing or misshapen, whether or not the rest is right
	reading           reading
}

// A reading is a table of the trellis, with a row for each time, and the convention that fits it for longest.
type reading struct {
	got table
	scale
	by     scaling
	layout string
}

func (r reading) String() string { return r.name + r.by.name + r.layout }

// is reports whether the reading is in a convention that a teacher may ask for. Any is in "".
func (r reading) is(prints string) bool {
	isScaled := r.by.name != ""
	switch prints {
	case "plain":
		return r.unit == 0 && !isScaled
	case "scaled":
		return r.unit == 0 && isScaled
	case "logs":
		return r.unit > 0 && !isScaled
	}
	return true
}

func malformed(format string, args ...any) outcome {
	lack := fmt.Sprintf(format, args...)
	return outcome{fault: lack, lack: lack, isMalformed: true}
}

// A scale is a way to print a probability.
type scale struct {
	name string
	unit float64 // ln of the base, or 0
}

var scales = []scale{
	{"plain probabilities", 0}, {"natural logarithms", 1}, {"logarithms to base 2", math.Ln2},
	{"logarithms to base 10", math.Ln10}, {"costs, −ln", -1},
}

func (s scale) write(p hmmcore.Prob) float64 {
	if s.unit == 0 {
		return p.Float()
	}
	return p.Log() / s.unit
}

// gives reports whether a printed number stands for a probability. Programs often have something tiny for 0.
func (s scale) gives(x number, p hmmcore.Prob) bool {
	log := float64(x) * s.unit
	if s.unit == 0 {
		log = math.Log(math.Abs(float64(x)))
	}
	if p.IsZero() {
		return log < -16
	}
	return (s.unit != 0 || x > 0) && math.Abs(log-p.Log()) <= tolerance+4e-5*math.Abs(p.Log())
}

// shareMargin lets a number on a scale of 1 be rounded to four decimals.
// Single precision drifts further than that in the long case.
func (c comparison) shareMargin() float64 {
	switch {
	case c.isLong() && c.kind == explain.Estimate:
		return 2e-3
	case c.isLong():
		return 0.02
	}
	return 5.1e-5
}

// accepts reports whether a number of a table stands for a probability, in some reading.
func (c comparison) accepts(read reading, x number, p hmmcore.Prob) bool {
	margin := c.slack
	if read.unit == 0 && (read.by.name != "" || !c.kind.IsRecursive()) {
		margin = max(margin, c.shareMargin())
	}
	return read.gives(x, p) || margin > 0 && math.Abs(float64(x)-read.write(p)) <= margin
}

// misshapen says what is wrong with a table that has not the size that it should.
func misshapen(key string, got table, rows, cols int) outcome {
	if len(slices.Concat(got...)) == 0 {
		return malformed("it has no %s", sheet.Quote(key))
	}
	return malformed("its %s is %d by %d, and should be %d by %d", sheet.Quote(key), len(got), len(got[0]), rows, cols)
}

func (s scale) miss(place string, x number, p hmmcore.Prob) string {
	if s.unit == 0 {
		return fmt.Sprintf("%s is %.6g, and should be %s", place, float64(x), sheet.Format(p, 6))
	}
	return fmt.Sprintf("%s is %.6g, and should be %.6g", place, float64(x), s.write(p))
}

func (c comparison) name(cell explain.Cell) string {
	return c.Subject.Name(diagnosis.Factor{Factor: explain.Factor{Cell: cell}})
}

func (c comparison) compare() outcome {
	switch {
	case c.Error != "":
		return malformed("%s", c.Error)
	case c.kind == explain.Stationary, c.kind == explain.Estimate:
		return c.plainly()
	case c.kind == explain.Viterbi && (c.Viterbi == nil || c.isLong()):
		return c.path()
	case c.kind == explain.Forward && c.isLong():
		return c.likelihood()
	}
	o, rest := c.columns(), outcome{}
	switch c.kind {
	case explain.Forward:
		rest = c.likelihood()
	case explain.Viterbi:
		rest = c.path()
	}
	o.fault, o.isMalformed = cmp.Or(o.fault, rest.fault), o.isMalformed || o.fault == "" && rest.isMalformed
	o.lack = cmp.Or(o.lack, rest.lack)
	return o
}

func (c comparison) likelihood() outcome {
	switch want := c.value(likelihood); {
	case c.LogLikelihood != nil:
		isIn := func(s scale) bool { return c.accepts(reading{scale: s}, *c.LogLikelihood, want) }
		if !slices.ContainsFunc(scales[1:4], isIn) {
			return outcome{fault: scales[1].miss("ln P(O)", *c.LogLikelihood, want)}
		}
	case c.Likelihood == nil:
		return malformed("it has no “logLikelihood” or “likelihood”")
	case !c.accepts(reading{}, *c.Likelihood, want):
		return outcome{fault: fmt.Sprintf("P(O) is %.6g, and should be %v", float64(*c.Likelihood), want)}
	}
	return outcome{}
}

// states returns the path, if it is one.
func (c comparison) states() (path []int, isPath bool) {
	for _, x := range c.Path {
		if state := float64(x); state == math.Trunc(state) && state >= 0 && state < float64(c.Run.Rows) {
			path = append(path, int(state))
		}
	}
	return path, len(path) == len(c.Path) && len(path) == c.Run.Columns
}

func (c comparison) isBest(log float64) bool {
	return math.Abs(log-c.Run.Decoding().Total().Log()) <= 1e-9*float64(c.Run.Columns)*10
}

// nearestBest returns, of the paths that tie for best, one that a traceback along another path keeps to for longest.
func (c comparison) nearestBest(path []int) []int {
	decoding := c.Run.Decoding()
	best := decoding.Path
	for from := range slices.Backward(path) {
		traced := slices.Clone(path)
		for t := from; t > 0; t-- {
			if before := decoding.Pointers(hmmcore.Node{Column: t, Row: traced[t]}); before != nil {
				traced[t-1] = before[0].Row
			}
		}
		if !c.isBest(c.Run.Trellis.PathProbability(traced).Log()) {
			break
		}
		best = traced
	}
	return best
}

func (c comparison) path() outcome {
	path, isPath := c.states()
	switch {
	case c.isLong() && c.PathLog != nil && c.isBest(float64(*c.PathLog)):
	case c.isLong() && c.PathLog != nil:
		return outcome{fault: scales[1].miss("the logarithm of its path’s probability", *c.PathLog, c.Run.Decoding().Total())}
	case len(c.Path) == 0:
		return malformed("it has no “path”")
	case len(c.Path) != c.Run.Columns:
		return malformed("its “path” has %s, and should have %d", sheet.Count(len(c.Path), "state"), c.Run.Columns)
	case !isPath:
		return malformed("its “path” should have only the states 0 to %d", c.Run.Rows-1)
	case c.replay != nil && slices.Equal(c.replay.Path(path), path):
	case c.replay == nil && c.isBest(c.Run.Trellis.PathProbability(path).Log()):
	case c.isLong():
		return outcome{fault: "the path is not the best"}
	default:
		return outcome{fault: fmt.Sprint("the path is ", path, ", and should be ", c.nearestBest(path))}
	}
	return outcome{}
}

// A scaling is what a program may divide each column of v, α or β by.
type scaling struct {
	name string
	by   func(c comparison, t int, column []hmmcore.Prob) hmmcore.Prob
}

var certain = hmmcore.NewProb(1)

func sum(_ comparison, _ int, column []hmmcore.Prob) (sum hmmcore.Prob) {
	for _, p := range column {
		sum = sum.Add(p)
	}
	return sum
}

// upTo is the product of forward's scale factors as far as a time.
func (c comparison) upTo(t int) hmmcore.Prob {
	if t < 0 {
		return certain
	}
	return c.Run.Value(explain.Cell{Kind: explain.Forward, Column: t, Row: explain.Whole})
}

// byFactors scales by forward's factors. Those of β may or may not take in the end.
func byFactors(shift int, withEnd bool) func(comparison, int, []hmmcore.Prob) hmmcore.Prob {
	return func(c comparison, t int, _ []hmmcore.Prob) hmmcore.Prob {
		switch {
		case c.kind != explain.Backward:
			return c.upTo(t + shift)
		case withEnd:
			return c.Run.Likelihood().Div(c.upTo(t + shift))
		}
		return c.upTo(c.Run.Columns - 1).Div(c.upTo(t + shift))
	}
}

var scalings = []scaling{
	{"", func(comparison, int, []hmmcore.Prob) hmmcore.Prob { return certain }},
	{", each column divided by its sum", sum},
	{", each column but the last divided by its sum", func(c comparison, t int, column []hmmcore.Prob) hmmcore.Prob {
		if c.kind == explain.Backward && t == c.Run.Columns-1 {
			return certain
		}
		return sum(c, t, column)
	}},
	{", each column divided by its largest", func(_ comparison, _ int, column []hmmcore.Prob) hmmcore.Prob {
		return slices.MaxFunc(column, hmmcore.Prob.Cmp)
	}},
	{", scaled by forward’s factors", byFactors(0, false)},
	{", scaled by forward’s factors, one time apart", byFactors(-1, false)},
	{", scaled by forward’s factors and the end’s", byFactors(0, true)},
	{", scaled by forward’s factors and the end’s, one time apart", byFactors(-1, true)},
}

// column returns what the table should hold at a time, once it is scaled.
func (c comparison) column(t int, by scaling) (column []hmmcore.Prob) {
	for i := range c.Run.Rows {
		column = append(column, c.value(explain.Cell{Kind: c.kind, Column: t, Row: i}))
	}
	divisor := by.by(c, t, column)
	for i, p := range column {
		column[i] = p.Div(divisor)
	}
	return column
}

// times returns those that a table is judged by. Of a long one, a starter prints only two at each end.
func (c comparison) times() (times []int) {
	if n := c.Run.Columns; c.isLong() {
		return []int{0, 1, n - 2, n - 1}
	}
	for t := range c.Run.Columns {
		times = append(times, t)
	}
	return times
}

// readings returns each way to read the answer's table, with those that the teacher asks for first.
func (c comparison) readings() (all []reading) {
	var others []reading
	add := func(got table, layout string) {
		if n := len(got); c.isLong() && n == c.Run.Columns {
			got = table{got[0], got[1], got[n-2], got[n-1]}
		}
		for _, s := range scales {
			for k, by := range scalings {
				switch read := (reading{got, s, by, layout}); {
				case k > 0 && !c.kind.IsRecursive(), !got.hasShape(len(c.times()), c.Run.Rows):
				case read.is(c.ask.Prints):
					all = append(all, read)
				default:
					others = append(others, read)
				}
			}
		}
	}
	got := *c.tableOf(c.kind)
	if add(got, ", a row for each time"); got.hasShape(c.Run.Rows, c.Run.Columns) {
		add(got.transposed(), ", a row for each state")
	}
	return append(all, others...)
}

// columns compares a table of the trellis in every convention. Its fault is in the one that fits for longest.
func (c comparison) columns() outcome {
	var nearest reading
	var miss func() string
	most := -1
	for _, read := range c.readings() {
		fault, agreed := c.firstMiss(read)
		if fault == nil {
			return outcome{convention: read.String(), reading: read}
		}
		if agreed > most {
			nearest, miss, most = read, fault, agreed
		}
	}
	if miss == nil {
		return misshapen(strings.Replace(c.gives[0], "path", "viterbi", 1), *c.tableOf(c.kind), c.Run.Columns,
			c.Run.Rows)
	}
	return outcome{fault: miss(), reading: nearest}
}

func (c comparison) firstMiss(read reading) (fault func() string, agreed int) {
	times := c.times()
	for k := range times {
		if c.kind == explain.Backward {
			k = len(times) - 1 - k
		}
		for i, want := range c.column(times[k], read.by) {
			if !c.accepts(read, read.got[k][i], want) {
				return func() string {
					p := Plainest(c.printedAt(read, k))
					return read.miss(c.name(p.Cell), number(p.Got), c.column(p.Column, read.by)[p.Row])
				}, agreed
			}
			agreed++
		}
	}
	return nil, agreed
}
