package exercise

import (
	"fmt"
	"math/big"
	"math/rand/v2"
	"slices"
	"testing"

	"hmmlab/hmmcore/lesson"
	"hmmlab/internal/random"
)

// An exactChain is worked in fractions, by other methods than the library's.
type exactChain struct {
	n       int
	p       [][]*big.Rat
	start   []*big.Rat
	returns [][]int // the lengths, up to 3n, of the walks from each state back to itself
	reaches [][]bool
}

// sparseChain has one to three moves from each state, so that many are reducible or periodic.
func sparseChain(r *rand.Rand) (*lesson.Lesson, exactChain) {
	c := exactChain{n: 2 + r.IntN(6)}
	row := func(moves int) (typed []lesson.Number, exact []*big.Rat) {
		weights, sum := make([]int64, c.n), int64(0)
		for range moves {
			weight := 1 + r.Int64N(5)
			weights[r.IntN(c.n)] += weight
			sum += weight
		}
		for _, weight := range weights {
			x := big.NewRat(weight, sum)
			typed, exact = append(typed, lesson.Number(x.RatString())), append(exact, x)
		}
		return typed, exact
	}
	l := &lesson.Lesson{}
	l.Start, c.start = row(3)
	for i := range c.n {
		typed, exact := row(1 + r.IntN(2) + r.IntN(4)/3)
		l.States, l.Transition, c.p = append(l.States, fmt.Sprint("S", i)), append(l.Transition, typed),
			append(c.p, exact)
	}
	for i := range c.n {
		reaches, now := make([]bool, c.n), make([]bool, c.n)
		reaches[i], now[i] = true, true
		var returns []int
		for steps := 1; steps <= 3*c.n; steps++ {
			next := make([]bool, c.n)
			for k := range c.n * c.n {
				if now[k/c.n] && c.p[k/c.n][k%c.n].Sign() > 0 {
					next[k%c.n], reaches[k%c.n] = true, true
				}
			}
			if now = next; now[i] {
				returns = append(returns, steps)
			}
		}
		c.reaches, c.returns = append(c.reaches, reaches), append(c.returns, returns)
	}
	return l, c
}

func (c exactChain) first(i int) (j int) {
	for !c.reaches[i][j] || !c.reaches[j][i] {
		j++
	}
	return j
}

func (c exactChain) isClosed(i int) bool {
	for j := range c.n {
		if c.reaches[i][j] && !c.reaches[j][i] {
			return false
		}
	}
	return true
}

func (c exactChain) period(i int) int64 {
	divisor := new(big.Int)
	for _, length := range c.returns[i] {
		divisor.GCD(nil, nil, divisor, big.NewInt(int64(length)))
	}
	return divisor.Int64()
}

// solve returns x, where x(i) is each(i), plus Σ P(i, k) x(k) if the chain goes on from i.
func (c exactChain) solve(goesOn func(int) bool, each func(int) bool) (x []*big.Rat) {
	rows := make([][]*big.Rat, c.n)
	for i := range rows {
		for k := range c.n + 1 {
			entry := new(big.Rat)
			if k == i || k == c.n && each(i) {
				entry.SetInt64(1)
			}
			if k < c.n && goesOn(i) {
				entry.Sub(entry, c.p[i][k])
			}
			rows[i] = append(rows[i], entry)
		}
	}
	for k, pivot := range rows {
		for i, row := range rows {
			times := new(big.Rat).Quo(row[k], pivot[k])
			for j := 0; i != k && j <= c.n; j++ {
				row[j].Sub(row[j], new(big.Rat).Mul(times, pivot[j]))
			}
		}
	}
	for i, row := range rows {
		x = append(x, new(big.Rat).Quo(row[c.n], row[i]))
	}
	return x
}

func dot(a, b []*big.Rat) *big.Rat {
	sum := new(big.Rat)
	for k := range a {
		sum.Add(sum, new(big.Rat).Mul(a[k], b[k]))
	}
	return sum
}

// share is 1 over the return time, which comes from the first-step equations.
func (c exactChain) share(j int) *big.Rat {
	if !c.isClosed(j) {
		return new(big.Rat)
	}
	isOnTheWay := func(i int) bool { return i != j && c.reaches[j][i] }
	back := dot(c.p[j], c.solve(isOnTheWay, isOnTheWay))
	return back.Inv(back.Add(back, big.NewRat(1, 1)))
}

func (c exactChain) answers() lesson.Answers {
	a := lesson.Answers{Limit: {nil}}
	text := func(x *big.Rat) lesson.Entry { return lesson.Entry(x.RatString()) }
	add := func(name lesson.TableName, entry any) {
		a[name] = append(a[name], []lesson.Entry{lesson.Entry(fmt.Sprint(entry))})
	}
	over := func(x *big.Rat) string {
		if x.Sign() == 0 {
			return "∞"
		}
		return new(big.Rat).Inv(x).RatString()
	}
	for i := range c.n {
		add(Classes, 100-c.first(i))
		add(Closed, c.isClosed(i))
		add(Period, c.period(i))
		add(ReturnTime, over(c.share(i)))
		add(Stays, over(new(big.Rat).Sub(big.NewRat(1, 1), c.p[i][i])))
		endings := c.solve(func(k int) bool { return !c.isClosed(k) }, func(k int) bool {
			return c.isClosed(k) && c.reaches[k][i]
		})
		a[Limit][0] = append(a[Limit][0], text(new(big.Rat).Mul(dot(c.start, endings), c.share(i))))
		shares, back := slices.Repeat([]lesson.Entry{"0"}, c.n), make([]lesson.Entry, c.n)
		for j := 0; c.isClosed(i) && j < c.n; j++ {
			if flow := new(big.Rat).Mul(c.share(j), c.p[j][i]); c.isClosed(j) {
				back[j] = text(flow.Quo(flow, c.share(i)))
			}
			if c.reaches[i][j] {
				shares[j] = text(c.share(j))
			}
		}
		if a[Reversed] = append(a[Reversed], back); c.isClosed(i) && c.first(i) == i {
			a[Stationary] = append(a[Stationary], shares)
		}
	}
	return a
}

func TestChainKeysAreTheExactFractions(t *testing.T) {
	several, periodic, transient := 0, 0, 0
	for seed := range 400 {
		l, c := sparseChain(random.Source(seed))
		l.Exercise = &lesson.Exercise{
			Tables:    []lesson.TableName{Classes, Closed, Period, Stationary, ReturnTime, Stays, Limit, Reversed},
			Tolerance: "1e-10", Carried: "0",
		}
		e, answers := set(t, l, ""), c.answers()
		r := e.Mark(answers)
		for _, spot := range e.Asked() {
			if m := r.At(spot); m.Verdict != Correct || m.Guessed {
				t.Fatalf("seed %d: %s is %s, and the key %s\n%s", seed, e.Label(spot), spot.In(answers),
					e.Key(spot, 12), l.File())
			}
		}
		if len(e.Table(Stationary).Rows) != len(answers[Stationary]) {
			t.Fatalf("seed %d: the rows are %v", seed, e.Table(Stationary).Rows)
		}
		if len(answers[Stationary]) > 1 {
			several++
		}
		if !c.isClosed(0) {
			transient++
		} else if c.period(0) > 1 {
			periodic++
		}
	}
	if min(several, periodic, transient) < 15 {
		t.Errorf("%d have several closed classes, %d are periodic, and %d begin with a transient state",
			several, periodic, transient)
	}
}
