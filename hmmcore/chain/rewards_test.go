package chain

import (
	"math"
	"math/big"
	"math/rand/v2"
	"testing"

	"gonum.org/v1/gonum/floats/scalar"
	"gonum.org/v1/gonum/mat"
)

// Briggs, Claxton and Sculpher, Decision Modelling for Health Economic Evaluation (2006), exercise 2.5: HIV under
// monotherapy. The inputs and results are as the tests of Andrew Sims's R package rdecision quote them.
// Each year is paid for at its end, by the state that it ends in, which is a cost on the move.
func TestBriggsMonotherapy(t *testing.T) {
	c := Chain{[]float64{1, 0, 0, 0}, mat.NewDense(4, 4, []float64{
		1251. / 1734, 350. / 1734, 116. / 1734, 17. / 1734,
		0, 731. / 1258, 512. / 1258, 15. / 1258,
		0, 0, 1312. / 1749, 437. / 1749,
		0, 0, 0, 1,
	})}
	over20 := func(discount float64, arriving ...float64) float64 {
		moves := [][]float64{arriving, arriving, arriving, arriving}
		values, _ := c.PresentValues(Rewards{make([]float64, 4), moves, discount}, 20)
		return values[0]
	}
	if got := over20(1/1.06, 1701+1055+2278, 1774+1278+2278, 6948+2059+2278, 0); math.Round(got) != 44663 {
		t.Errorf("the cost is %v, and the book has 44,663", got)
	}
	if got := over20(1, 1, 1, 1, 0); math.Round(1000*got) != 7991 {
		t.Errorf("the life years are %v, and the book's spreadsheet has 7.991", got)
	}
}

func TestPresentValuesMatchEveryPathInFractions(t *testing.T) {
	for seed := range uint64(150) {
		dice := rand.New(rand.NewPCG(seed, 7))
		size, n, interest := 1+dice.IntN(4), dice.IntN(7), dice.Int64N(20)
		c := Chain{make([]float64, size), mat.NewDense(size, size, nil)}
		r := Rewards{Discount: 100 / float64(100+interest)}
		for i := range size {
			for range 4 { // so few quarters that many chains are reducible or periodic
				c.Transition.RawRowView(i)[dice.IntN(size)] += 0.25
			}
			r.State, r.Move = append(r.State, float64(dice.IntN(200)-50)), append(r.Move, nil)
			for range size {
				r.Move[i] = append(r.Move[i], float64(dice.IntN(2000)-500))
			}
		}
		exact := func(x float64) *big.Rat { return new(big.Rat).SetFloat64(x) }
		var worth func(i, left int) *big.Rat
		worth = func(i, left int) *big.Rat {
			if left == 0 {
				return new(big.Rat)
			}
			sum := exact(r.State[i])
			for j, p := range c.Transition.RawRowView(i) {
				if p > 0 {
					later := new(big.Rat).Add(exact(r.Move[i][j]), worth(j, left-1))
					sum.Add(sum, later.Mul(later, exact(p)).Mul(later, big.NewRat(100, 100+interest)))
				}
			}
			return sum
		}
		values, err := c.PresentValues(r, n)
		if err != nil || len(values) != size {
			t.Fatalf("seed %d: %v, %v", seed, values, err)
		}
		for i, got := range values {
			want, _ := worth(i, n).Float64()
			byCycle := 0.0
			for _, y := range c.StartingIn(i).Cycles(r, n) {
				byCycle += y.Value()
			}
			if !scalar.EqualWithinAbs(got, want, 1e-9) || !scalar.EqualWithinAbs(byCycle, want, 1e-9) {
				t.Fatalf("seed %d, from %d: %v, and by cycle %v, want %v", seed, i, got, byCycle, want)
			}
		}
	}
}

func TestPerpetuity(t *testing.T) {
	c := Chain{[]float64{1}, mat.NewDense(1, 1, []float64{1})}
	values, err := c.PresentValues(Rewards{State: []float64{1}, Discount: 1 / 1.05}, 1e9)
	if err != nil || !scalar.EqualWithinAbs(values[0], 21, 1e-9) {
		t.Errorf("1 a year in advance at 5%% is worth 21, not %v (%v)", values, err)
	}
}
