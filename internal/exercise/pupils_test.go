package exercise

import (
	"math"
	"math/rand/v2"
	"slices"
	"strconv"
	"testing"

	"gonum.org/v1/gonum/mat"

	"hmmlab/hmmcore"
	"hmmlab/hmmcore/lesson"
	"hmmlab/internal/diagnosis"
)

// A pupil works a whole question in plain floats, with none of the marker's code, and types four figures.
type pupil struct {
	m       *hmmcore.Model
	seq     hmmcore.Symbols
	path    []int // the labels, for counting
	mistake diagnosis.Mistake
	only    *Place     // the one cell where it is made; nil for a habit
	stray   *rand.Rand // if set, the error has no name
	rereads bool       // they go on from what they typed, and not from their calculator's memory

	answers lesson.Answers
	slipped []Place // where the mistake changed a number
}

// tenths returns a row of tenths that sum to 1, none of them 0.
func tenths(r *rand.Rand, n int) []float64 {
	cuts := append(r.Perm(9)[:n-1], -1, 9)
	slices.Sort(cuts)
	row := make([]float64, n)
	for k := range row {
		row[k] = float64(cuts[k+1]-cuts[k]) / 10
	}
	return row
}

func newPupil(r *rand.Rand, mistake diagnosis.Mistake) pupil {
	n, symbols := 2+r.IntN(2), 2+r.IntN(2)
	m := &hmmcore.Model{Start: tenths(r, n), Transition: mat.NewDense(n, n, nil), Emission: mat.NewDense(n, symbols, nil)}
	for i := range n {
		m.Transition.SetRow(i, tenths(r, n))
		m.Emission.SetRow(i, tenths(r, symbols))
	}
	p := pupil{m: m, mistake: mistake, rereads: r.IntN(2) == 0}
	for range 3 + r.IntN(2) {
		p.seq = append(p.seq, r.IntN(symbols))
	}
	for range 12 {
		p.path = append(p.path, r.IntN(n))
	}
	return p
}

func fourFigures(x float64) (float64, string) {
	text := strconv.FormatFloat(x, 'g', 4, 64)
	x, _ = strconv.ParseFloat(text, 64)
	return x, text
}

// unnamed makes an error that is on no list: one wrong digit, two digits swapped, or any number of about the right size.
func unnamed(r *rand.Rand, x float64) float64 {
	digits := []byte(strconv.FormatFloat(x, 'e', 3, 64))
	switch kind := r.IntN(3); {
	case kind == 0:
		digits[2*r.IntN(2)] = byte('1' + r.IntN(9))
	case kind == 1 && digits[2] != '0': // with a 0, that would be a decimal slip
		digits[0], digits[2] = digits[2], digits[0]
	default:
		return x * (0.3 + 1.7*r.Float64())
	}
	x, _ = strconv.ParseFloat(string(digits), 64)
	return x
}

// write types one cell, and returns the number that the pupil goes on with.
func (p *pupil) write(table lesson.TableName, row, col int, work func(diagnosis.Mistake) float64) float64 {
	here, x := Place{table, row, col}, work("")
	if p.only == nil || *p.only == here {
		slipped := work(p.mistake)
		if p.stray != nil {
			slipped = unnamed(p.stray, x)
		} else if p.mistake == diagnosis.DecimalSlip {
			slipped = x / 10
		}
		if math.Abs(slipped-x) > 1e-9*math.Abs(x) {
			x, p.slipped = slipped, append(p.slipped, here)
		}
	}
	rounded, text := fourFigures(x)
	for len(p.answers[table]) <= row {
		p.answers[table] = append(p.answers[table], make([]lesson.Entry, 3))
	}
	p.answers[table][row][col] = lesson.Entry(text)
	if p.rereads {
		return rounded
	}
	return x
}

func (p *pupil) trellis(table lesson.TableName, write bool) [][]float64 {
	s, cells := student{m: p.m, seq: p.seq, table: table}, make([][]float64, len(p.seq))
	for t := range cells {
		if table == Backward {
			t = len(cells) - 1 - t
		}
		for j := range p.m.Start {
			work := func(m diagnosis.Mistake) float64 { return s.cell(cells, t, j, m) }
			x, _ := fourFigures(work("")) // as a given cell is shown
			if write {
				x = p.write(table, t, j, work)
			}
			cells[t] = append(cells[t], x)
		}
	}
	return cells
}

func (p *pupil) filter() {
	belief := p.m.Start
	for t, symbol := range p.seq {
		weight := func(j int, m diagnosis.Mistake) (x float64) {
			for i := range belief {
				x += belief[i] * p.m.Transition.At(i, j)
			}
			if t == 0 || m == diagnosis.NoPredict {
				x = belief[j]
			}
			return x * p.m.Emission.At(j, symbol)
		}
		var next []float64
		for j := range belief {
			next = append(next, p.write(Filtered, t, j, func(m diagnosis.Mistake) float64 {
				if m == diagnosis.NotDivided {
					return weight(j, m)
				}
				return weight(j, m) / p.overStates(func(i int) float64 { return weight(i, m) })
			}))
		}
		belief = next
	}
}

func (p *pupil) overStates(term func(int) float64) (sum float64) {
	for i := range p.m.Start {
		sum += term(i)
	}
	return sum
}

// shares writes the new transitions, from their counts with k added to each.
func (p *pupil) shares(counts *mat.Dense, k float64) {
	for i := range p.m.Start {
		for j := range p.m.Start {
			p.write("transition", i, j, func(m diagnosis.Mistake) float64 {
				return (counts.At(i, j) + k) / p.overStates(func(other int) float64 {
					switch m {
					case diagnosis.ColumnTotal:
						return counts.At(other, j) + k
					case diagnosis.NoAddInTotal:
						return max(counts.At(i, other), 1e-12)
					}
					return counts.At(i, other) + k
				})
			})
		}
	}
}

func (p *pupil) count() {
	counts := mat.NewDense(len(p.m.Start), len(p.m.Start), nil)
	for t, to := range p.path[1:] {
		counts.Set(p.path[t], to, counts.At(p.path[t], to)+1)
	}
	p.shares(counts, 1)
}

// update works ξ on paper, and types its sums and the new transitions.
func (p *pupil) update() {
	alpha, beta, n := p.trellis(Forward, false), p.trellis(Backward, false), len(p.m.Start)
	likelihood, _ := fourFigures(p.overStates(func(i int) float64 { return alpha[len(alpha)-1][i] }))
	counts := mat.NewDense(n, n, nil)
	for pair := range n * n {
		i, j := pair/n, pair%n
		counts.Set(i, j, p.write("transitionCount", i, j, func(m diagnosis.Mistake) (sum float64) {
			for t, symbol := range p.seq[1:] {
				xi := alpha[t][i] * p.m.Transition.At(i, j)
				if m != diagnosis.NoEmission {
					xi *= p.m.Emission.At(j, symbol)
				}
				if m != diagnosis.NoBackward {
					xi *= beta[t+1][j]
				}
				if m != diagnosis.NotDivided {
					xi /= likelihood
				}
				if t == 0 || m != diagnosis.OneTime {
					sum += xi
				}
			}
			return sum
		}))
	}
	p.shares(counts, 0)
}

// sit answers a question afresh.
func (p *pupil) sit(question lesson.TableName) {
	p.answers, p.slipped = lesson.Answers{}, nil
	switch question {
	case Filtered:
		p.filter()
	case Counting:
		p.count()
	case Update:
		p.update()
	default:
		p.trellis(question, true)
	}
}

func (p *pupil) exercise(t testing.TB, question lesson.TableName) *Instance {
	l := lessonOf(p.m, p.seq)
	l.Exercise = &lesson.Exercise{Tables: []lesson.TableName{question}}
	if question == Counting {
		l.Exercise.Add, l.Labelled = "1", []lesson.Sequence{l.Label(make(hmmcore.Symbols, len(p.path)), p.path)}
	}
	return set(t, l, "")
}
