package lesson_test

import (
	"fmt"
	"log"

	"hmmlab/hmmcore/lesson"
)

func ExampleRead() {
	l, _, err := lesson.Read([]byte(`{
		"format": "hmmlab/1",
		"states": ["Hot", "Cold"],
		"symbols": [1, 2, 3],
		"start": ["4/5", "20%"],
		"transition": [[0.6, 0.4], [0.5, 0.5]],
		"emission": [[0.2, 0.4, 0.4], [0.5, 0.4, 0.1]],
		"sequences": [[3, 1, 3]]
	}`))
	if err != nil {
		log.Fatal(err)
	}
	model, seqs, err := l.Problem()
	if err != nil {
		log.Fatal(err)
	}
	trellis, err := model.Trellis(seqs[0])
	if err != nil {
		log.Fatal(err)
	}
	fmt.Printf("P(O) = %.6f\n", trellis.Likelihood().Float())

	l.Transition[0][1] = "4"
	_, err = l.Model()
	fmt.Println(err)
	// Output:
	// P(O) = 0.028562
	// Transition, row Hot, column Cold: “4” is above 1, and a probability is between 0 and 1
}
