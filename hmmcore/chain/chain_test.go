package chain_test

import (
	"errors"
	"fmt"
	"math"
	"slices"
	"testing"

	"gonum.org/v1/gonum/floats"
	"gonum.org/v1/gonum/floats/scalar"
	"gonum.org/v1/gonum/mat"

	"hmmlab/hmmcore/chain"
	"hmmlab/internal/random"
)

func Example() {
	cola := chain.Chain{Start: []float64{0.6, 0.4}, Transition: mat.NewDense(2, 2, []float64{0.9, 0.1, 0.2, 0.8})}
	power, _ := cola.Power(3)
	run, _ := cola.LongRun()
	fmt.Printf("%.4f %.4f\n", chain.Advance(cola.Start, power), run.Stationary[0])
	// Output: [0.6438 0.3562] [0.6667 0.3333]
}

func ExampleCountNGram() {
	p, links := chain.CountNGram("I am Sam. Sam I am. I like ham.", 2, false).Score("I am Sam")
	fmt.Println(p, links)
	// Output: 0.111111 [{<s> i 2 3} {i am 2 3} {am sam 1 2} {sam </s> 1 2}]
}

// sparse returns a chain with one or two moves from each state, so that many are reducible or periodic.
func sparse(trial int) chain.Chain {
	r := random.Source(trial)
	n := 1 + r.IntN(7)
	c := chain.Chain{Start: make([]float64, n), Transition: mat.NewDense(n, n, nil)}
	for i := range n {
		c.Start[i] = 1 / float64(n)
		share := []float64{1, 0.5, 0.2 + 0.6*r.Float64()}[r.IntN(3)]
		c.Transition.RawRowView(i)[r.IntN(n)] += share
		c.Transition.RawRowView(i)[r.IntN(n)] += 1 - share
	}
	return c
}

func TestLongRunAgainstStepping(t *testing.T) {
	reducible, periodic := 0, 0
	for trial := range 400 {
		c := sparse(trial)
		run, err := c.LongRun()
		if err != nil {
			t.Fatal(trial, err)
		}
		absorption, steps, _ := run.From(c.Start)
		// Stepping the distribution gives the same answers the slow way.
		at, waited, earned := c.Start, 0.0, 0.0
		inClass := func(class chain.Class) (sum float64) {
			for _, i := range class.States {
				sum += at[i]
			}
			return sum
		}
		for n := range 6000 {
			if n == 37 {
				power, _ := c.Power(n)
				total, _ := c.Total(c.Transition.RawRowView(0), n)
				if !floats.EqualApprox(chain.Advance(c.Start, power), at, 1e-12) ||
					!scalar.EqualWithinAbs(total, earned, 1e-10) {
					t.Fatalf("trial %d: after 37 steps %v earning %v, but squaring gives %v", trial, at, earned, total)
				}
			}
			waited++
			for _, class := range run.Closed {
				waited -= inClass(class)
			}
			earned, at = earned+floats.Dot(at, c.Transition.RawRowView(0)), chain.Advance(at, c.Transition)
		}
		if !scalar.EqualWithinAbs(floats.Sum(absorption), 1, 1e-12) ||
			!scalar.EqualWithinAbs(waited, steps, 1e-5*(1+steps)) {
			t.Fatalf("trial %d: absorption %v after %v steps, want %v", trial, absorption, steps, waited)
		}
		for k, class := range run.Closed {
			pi := run.Stationary[k]
			if !floats.EqualApprox(chain.Advance(pi, c.Transition), pi, 1e-12) ||
				!scalar.EqualWithinAbs(floats.Sum(pi), 1, 1e-12) ||
				!scalar.EqualWithinAbs(inClass(class), absorption[k], 1e-6) {
				t.Fatalf("trial %d: class %v has π = %v and absorption %v", trial, class, pi, absorption[k])
			}
			for n := 60; n < 67; n++ { // by then, a state can be returned to at just the multiples of its period
				if power, _ := c.Power(n); power.At(class.States[0], class.States[0]) > 0 != (n%class.Period == 0) {
					t.Fatalf("trial %d: class %v, at step %d", trial, class, n)
				}
			}
			periodic += min(class.Period-1, 1)
		}
		reducible += min(len(run.Closed)-1, 1)
	}
	if reducible < 20 || periodic < 20 {
		t.Errorf("only %d reducible and %d periodic chains", reducible, periodic)
	}
}

func TestAwkwardRows(t *testing.T) {
	of := func(rows ...float64) chain.Chain {
		n := int(math.Sqrt(float64(len(rows))))
		return chain.Chain{Start: append([]float64{1}, make([]float64, n-1)...), Transition: mat.NewDense(n, n, rows)}
	}
	if run, err := of(slices.Repeat([]float64{0.333}, 9)...).LongRun(); err != nil || !run.Rounded ||
		!scalar.EqualWithinAbs(run.Stationary[0][2], 1.0/3, 1e-15) {
		t.Errorf("rounded rows: %+v, %v", run, err)
	}
	if run, err := of(1, 1e-20, 0, 1).LongRun(); err != nil || !scalar.EqualWithinRel(run.Steps[0], 1e20, 1e-12) {
		t.Errorf("an all but singular system: %+v, %v", run, err)
	}
	if _, err := of(1, 1e-320, 0, 1).LongRun(); !errors.Is(err, chain.ErrTooSlow) {
		t.Errorf("beyond floats: %v", err)
	}
	_, short := of(0.5, 0.5, 0.2, 0.2).LongRun()
	_, overflow := of(0.5, 0.5, 0.9, 0.9).Power(1e6)
	for _, err := range []error{short, overflow} {
		if row, ok := errors.AsType[*chain.RowError](err); !ok || row.Row != 1 {
			t.Errorf("got %v, want row 1", err)
		}
	}
	if power, _ := of(0.9, 0.1, 0.2, 0.8).Power(1e15); !scalar.EqualWithinAbs(power.At(1, 0), 2.0/3, 1e-14) {
		t.Errorf("P^1e15 has drifted to %v", power.At(1, 0))
	}
}

// The corpus and its figures are from chapter 3 of Jurafsky and Martin.
func TestNGramOfATextWithMarkers(t *testing.T) {
	g := chain.CountNGram("<s> I am Sam </s> <s> Sam I am </s>\n<s> I do not like green eggs and ham </s>", 2, false)
	if p, links := g.Score("<s> I am Sam </s>"); len(links) != 4 || links[0].Count != 2 || links[0].Total != 3 ||
		!scalar.EqualWithinAbs(p.Float(), 2./3*2/3/2/2, 1e-12) {
		t.Errorf("%v from %v", p, links)
	}
}
