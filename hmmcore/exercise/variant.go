package exercise

import (
	"crypto/sha256"
	"encoding/binary"
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"

	"hmmlab/hmmcore"
	"hmmlab/hmmcore/explain"
	"hmmlab/hmmcore/lesson"
	"hmmlab/hmmcore/sheet"
)

// Everything in this file, and the list of slips that it consults, decides
// which numbers a student gets. A hand-in is marked by working them out again,
// so none of it may change between releases. A golden test holds it still.

// normalID makes " S001 " and "s001" the same student.
func normalID(id string) string { return strings.ToLower(strings.Join(sheet.Fields(id), " ")) }

// dice is SplitMix64, written out so that no library's next version can change it.
type dice uint64

func (d *dice) roll(sides int) int {
	*d += 0x9e3779b97f4a7c15
	z := uint64(*d)
	z = (z ^ z>>30) * 0xbf58476d1ce4e5b9
	z = (z ^ z>>27) * 0x94d049bb133111eb
	return int((z ^ z>>31) % uint64(sides))
}

// CanVary reports whether other numbers can be drawn. A story must name its
// cells in braces, or its words would go on giving the old ones.
func (e *Exercise) CanVary() bool { return !e.Asks(Story) || e.Notes() != e.Lesson.Notes }

const attempts = 300

// vary draws numbers until they set no trap, or else keeps the draw with fewest.
// The title and notes are no part of the seed, so a teacher can mend a typo.
func (e *Exercise) vary(id string) *Exercise {
	if !e.CanVary() {
		return e
	}
	l := e.Lesson
	seed := sha256.Sum256([]byte(strings.Join(slices.Concat([]string{id, l.Exercise.ID}, l.States, l.Symbols), "\x00")))
	d := dice(binary.BigEndian.Uint64(seed[:]))
	unavoidable := e.unavoidableTraps()
	best, fewest := e, math.MaxInt
	for range attempts {
		draw := e.drawTables(&d)
		if e.Asks(Counting) {
			draw = e.drawLabelled(&d)
		}
		candidate, err := prepare(draw)
		if err != nil {
			continue
		}
		// The odd factor keeps the margin off round ratios, where a last bit could decide.
		if traps := candidate.traps(2.17 * max(e.Tolerance, 0.01)); traps < fewest {
			best, fewest = candidate, traps
		}
		if fewest <= unavoidable {
			break
		}
	}
	return best
}

// drawTables keeps zeros, and gives each distribution new tenths (or twentieths
// or hundredths, if it is long) that sum to 1. In a row of an excerpt, each
// number gets a new leading digit.
func (e *Exercise) drawTables(d *dice) *lesson.Lesson {
	m := e.model.Clone()
	for _, dist := range m.Distributions() {
		var free []hmmcore.Param
		units, told := 0, !e.Asks(Story) // a story must tell some number of a row for the row to change
		for p, x := range m.Params(dist) {
			if told = told || strings.Contains(e.Lesson.Notes, "{"+e.Lesson.CellName(p)+"}"); x > 0 {
				free = append(free, p)
			}
		}
		if !told {
			continue
		}
		switch n := len(free); {
		case !lesson.SumsToOne(m.Sum(dist)) || n > 50:
		case n > 8:
			units = 100
		case n > 4:
			units = 20
		default:
			units = 10
		}
		shares := slices.Repeat([]int{1}, len(free))
		for left := units - len(free); left > 0; {
			lump := 1 + d.roll(left)
			shares[d.roll(len(free))] += lump
			left -= lump
		}
		for k, p := range free {
			x := float64(shares[k]) / float64(units)
			if units == 0 {
				_, exponent, _ := strings.Cut(strconv.FormatFloat(min(m.At(p), 0.9), 'e', -1, 64), "e")
				x, _ = strconv.ParseFloat(fmt.Sprintf("%de%s", 1+d.roll(9), exponent), 64)
			}
			m.Row(p.Part, p.Row)[p.Col] = x
		}
	}
	return e.Lesson.WithModel(m, -1)
}

// drawLabelled keeps the lengths of the labelled sequences, and walks the model's possible moves at random.
func (e *Exercise) drawLabelled(d *dice) *lesson.Lesson {
	pick := func(part hmmcore.Part, row int) int {
		weights := e.model.Row(part, row)
		for range 100 {
			if k := d.roll(len(weights)); weights[k] > 0 {
				return k
			}
		}
		return slices.Index(weights, slices.Max(weights))
	}
	next := *e.Lesson
	next.Labelled = nil
	for _, old := range e.Update.Paths {
		path, seq := make([]int, len(old)), make(hmmcore.Symbols, len(old))
		for t := range path {
			if t == 0 {
				path[t] = pick(hmmcore.Start, 0)
			} else {
				path[t] = pick(hmmcore.Transition, path[t-1])
			}
			seq[t] = pick(hmmcore.Emission, path[t])
		}
		next.Labelled = append(next.Labelled, next.Label(seq, path))
	}
	return &next
}

// unavoidableTraps counts those that come from the model's zeros alone, by trying numbers with no pattern.
func (e *Exercise) unavoidableTraps() int {
	m, d := e.model.Clone(), dice(1)
	for _, dist := range m.Distributions() {
		for p, x := range m.Params(dist) {
			if x > 0 && x < 1 {
				m.Row(p.Part, p.Row)[p.Col] = float64(100_000+d.roll(800_000)) / 1e6
			}
		}
	}
	generic, err := prepare(e.Lesson.WithModel(m, -1))
	if err != nil || e.Asks(Counting) {
		return 0
	}
	return 2 * generic.numberTraps(0)
}

// traps counts what would make an exercise unfair or uninformative. A greedy
// path that happens to be right is the least of them.
func (e *Exercise) traps(margin float64) int {
	traps := 2 * e.numberTraps(margin)
	if e.Asks(Path) && e.Run.Columns > 1 && slices.Equal(e.Run.ColumnMaxima(explain.Viterbi), e.Run.Decoding().Path) {
		traps++
	}
	return traps
}

// numberTraps counts near ties, missing cells, and slips that land within a
// margin of the right answer, in the first cells of each table.
func (e *Exercise) numberTraps(margin float64) (traps int) {
	const mostChecked = 24
	for _, t := range e.Tables {
		for spot := range t.Spots() {
			if spot.Row*len(t.Cols)+spot.Col == mostChecked || t.allGiven {
				break
			}
			if !spot.Exists() && t.Part != nil {
				traps++
			}
			if t.Holds == Names || !spot.Exists() {
				continue
			}
			working := script{Exercise: e}.working(spot)
			if working.Value.IsZero() {
				continue
			}
			if working.Max {
				traps += e.nearTies(working, margin)
			}
			if t.Holds != Numbers || t.Part != nil && (*t.Part != hmmcore.Transition || spot.Row == spot.Col) {
				continue
			}
			for _, s := range e.slips(working, explain.AsIs) {
				if e.near(s.value, working.Value, margin) && !isSelfTransition(s, working) {
					traps++
				}
			}
		}
	}
	return traps
}

func (e *Exercise) nearTies(working explain.Explanation, margin float64) int {
	best := working.Terms[slices.IndexFunc(working.Terms, func(t explain.Term) bool { return t.Best })].Value
	ties := -1
	for _, term := range working.Terms {
		if e.near(term.Value, best, margin) {
			ties++
		}
	}
	return ties
}

// isSelfTransition reports whether a slip is a transposition that cannot show,
// because the best way in stays in its state. Staying is no fault of the numbers.
func isSelfTransition(s slip, working explain.Explanation) bool {
	return s.mistake == Transposed && slices.ContainsFunc(working.Terms, func(t explain.Term) bool { return t.Best && t.Row == working.Cell.Row })
}
