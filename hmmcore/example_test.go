package hmmcore_test

import (
	"fmt"
	"log"
	"slices"

	"gonum.org/v1/gonum/mat"

	"hmmlab/hmmcore"
)

// iceCream is Jurafsky and Martin's model: Hot and Cold days, on which 1, 2 or
// 3 ice creams are eaten.
func iceCream() *hmmcore.Model {
	return &hmmcore.Model{
		Start:      []float64{0.8, 0.2},
		Transition: mat.NewDense(2, 2, []float64{0.6, 0.4, 0.5, 0.5}),
		Emission:   mat.NewDense(2, 3, []float64{0.2, 0.4, 0.4, 0.5, 0.4, 0.1}),
	}
}

func Example() {
	trellis, err := iceCream().Trellis(hmmcore.Symbols{2, 0, 2})
	if err != nil {
		log.Fatal(err)
	}
	best := trellis.Viterbi()
	fmt.Println("P(O) =", trellis.Likelihood())
	fmt.Println("best path", best.Path, "with", best.Total())
	fmt.Println("P(Hot on day 2 | O) =", trellis.Posterior().Gamma(1, 0))
	// Output:
	// P(O) = 0.028562
	// best path [0 1 0] with 0.0128
	// P(Hot on day 2 | O) = 0.396051
}

func ExampleProb() {
	p := hmmcore.NewProb(1)
	for range 2000 {
		p = p.Mul(hmmcore.NewProb(0.5))
	}
	fmt.Println(p, p.Float())
	// Output: 8.70981e-603 0
}

func ExampleTraining_Updates() {
	diary := slices.Repeat(hmmcore.Symbols{2, 2, 2, 0, 0, 0}, 5)
	for u, err := range (hmmcore.Training{}).Updates(iceCream(), diary) {
		if err != nil {
			log.Fatal(err)
		}
		if u.Converged || u.Number == 1000 {
			fmt.Printf("converged: %v, P(3 | Hot) = %.2f\n", u.Converged, u.Model.Emission.At(0, 2))
			break
		}
	}
	// Output: converged: true, P(3 | Hot) = 1.00
}
