package explain_test

import (
	"math/big"
	"testing"

	"gonum.org/v1/gonum/floats/scalar"

	"hmmlab/hmmcore"
	"hmmlab/internal/explain"
	"hmmlab/internal/random"
)

type fractions = [][]*big.Rat

func times(factors ...*big.Rat) *big.Rat {
	p := big.NewRat(1, 1)
	for _, f := range factors {
		p.Mul(p, f)
	}
	return p
}

func exact(x float64) *big.Rat { return new(big.Rat).SetFloat64(x) }

// byTheBook runs each book's own recursions in fractions, scaling as it goes.
func byTheBook(m *hmmcore.Model, seq hmmcore.Symbols, c explain.Convention) map[explain.Kind]fractions {
	n, last := len(m.Start), len(seq)-1
	column := func(cell func(j int) *big.Rat) (cells []*big.Rat) {
		for j := range n {
			cells = append(cells, cell(j))
		}
		return cells
	}
	sum := func(term func(i int) *big.Rat) *big.Rat {
		total := new(big.Rat)
		for i := range n {
			total.Add(total, term(i))
		}
		return total
	}
	a := func(i, j int) *big.Rat { return exact(m.Transition.At(i, j)) }
	b := func(j, t int) *big.Rat { return exact(m.Emission.At(j, seq[t])) }
	alpha, beta, best, inverse := make(fractions, last+1), make(fractions, last+1), make(fractions, last+1), []*big.Rat{}
	before := column(func(i int) *big.Rat { return exact(m.Start[i]) })
	for t := range seq {
		weighted := column(func(j int) *big.Rat {
			if t == 0 && !m.Prior {
				return times(before[j], b(j, t))
			}
			return sum(func(i int) *big.Rat { return times(before[i], a(i, j), b(j, t)) })
		})
		inverse = append(inverse, new(big.Rat).Inv(sum(func(j int) *big.Rat { return weighted[j] })))
		alpha[t] = column(func(j int) *big.Rat { return times(weighted[j], inverse[t]) })
		before, best[t] = alpha[t], alpha[t]
		if t > 0 {
			best[t] = column(func(j int) *big.Rat {
				top := new(big.Rat)
				for i := range n {
					if way := times(best[t-1][i], a(i, j), b(j, t)); way.Cmp(top) > 0 {
						top = way
					}
				}
				return top
			})
		}
	}
	if c == explain.Russell {
		return map[explain.Kind]fractions{explain.Viterbi: best, explain.Filtered: alpha}
	}
	for t := last; t >= 0; t-- {
		beta[t] = column(func(i int) *big.Rat {
			x := big.NewRat(1, 1)
			if t < last {
				x = sum(func(j int) *big.Rat { return times(a(i, j), b(j, t+1), beta[t+1][j]) })
			} else if m.End != nil {
				x = exact(m.End[i])
			}
			if c == explain.Rabiner {
				return times(x, inverse[t])
			} else if t < last {
				return times(x, inverse[t+1])
			}
			return x
		})
	}
	return map[explain.Kind]fractions{explain.Forward: alpha, explain.Backward: beta}
}

var allBooks = []explain.Convention{explain.Rabiner, explain.Bishop, explain.Russell}

func TestBooksMatchExactFractions(t *testing.T) {
	compared := 0
	for trial := range 150 {
		r := random.Source(trial)
		m := random.Model(r)
		m.Prior = trial%2 == 0
		seq := random.Sequence(r, m).(hmmcore.Symbols)
		plain, _ := explain.NewRun(m, seq)
		for _, book := range allBooks {
			if plain.Likelihood().IsZero() {
				continue
			}
			run := plain.Following(book)
			for kind, table := range byTheBook(m, seq, book) {
				for k := range len(table) * run.Rows {
					cell := explain.Cell{Kind: kind, Column: k/run.Rows + run.Columns - len(seq), Row: k % run.Rows}
					want, _ := table[k/run.Rows][cell.Row].Float64()
					if got := run.Value(cell).Float(); !scalar.EqualWithinRel(got, want, 1e-10) {
						t.Fatalf("trial %d, %v: %+v is %v, want %v", trial, book, cell, got, want)
					}
					compared++
				}
			}
			if book == explain.Russell && run.Columns != len(seq) {
				t.Fatalf("trial %d: %d columns for %d observations", trial, run.Columns, len(seq))
			}
		}
	}
	if compared < 3000 {
		t.Errorf("only %d cells were compared", compared)
	}
}

func TestABooksWorkingGivesItsNumbers(t *testing.T) {
	kinds := []explain.Kind{
		explain.Forward, explain.Backward, explain.Viterbi, explain.Posterior, explain.Xi,
		explain.Filtering, explain.Predicted, explain.Weighted, explain.Filtered,
	}
	for trial := range 300 {
		r := random.Source(trial)
		m, seq := random.Gapped(r)
		switch trial % 10 {
		case 0, 1, 2:
			m, seq = random.Driven(r)
		case 3:
			m, seq = random.Dense(2, 3, 15)
		}
		plain, _ := explain.NewRun(m, seq)
		for _, book := range allBooks {
			run := plain.Following(book)
			if run == plain {
				continue
			}
			cells := []explain.Cell{explain.ScaleFactor(0), explain.ScaleFactor(run.Columns - 1)}
			for _, kind := range kinds {
				if kind.IsRecursive() {
					cells = append(cells, explain.Cell{Kind: kind, Column: explain.Total})
				}
				for k := range run.Columns * run.Rows {
					if c := (explain.Cell{Kind: kind, Column: k / run.Rows, Row: k % run.Rows}); kind != explain.Xi || c.Column < run.Columns-1 {
						cells = append(cells, c)
					}
				}
			}
			for _, c := range cells {
				e := run.Explain(c)
				if got := e.Eval(explain.AsIs); !got.Ties(e.Value) {
					t.Fatalf("trial %d, %v: %+v is %v, and its working gives %v", trial, book, c, e.Value, got)
				}
			}
			if !run.Likelihood().Ties(plain.Likelihood()) {
				t.Fatalf("trial %d, %v: the likelihood has changed", trial, book)
			}
		}
	}
}
