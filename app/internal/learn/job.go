package learn

import (
	"time"

	"hmmlab/app/internal/worker"
	"hmmlab/hmmcore"
	"hmmlab/hmmcore/lesson"
)

// A request asks for more updates of a lesson's model.
type request struct {
	Lesson   *lesson.Lesson
	Training hmmcore.Training
	From     Row // the row to go on from; Number 0 starts the log
	Updates  int // at most this many more; fewer if it converges
}

// A Row is one row of a training log. Its model travels as a list of numbers.
type Row struct {
	Number              int
	LogLikelihood, Gain float64
	Converged           bool
	Numbers             []float64
}

func flatten(m *hmmcore.Model) []float64 {
	var numbers []float64
	for _, part := range m.Parts() {
		rows, _ := m.Dims(part)
		for i := range rows {
			numbers = append(numbers, m.Row(part, i)...)
		}
	}
	return numbers
}

// model returns the row's model, given another of the same shape.
func (r Row) model(shape *hmmcore.Model) *hmmcore.Model {
	m, numbers := shape.Clone(), r.Numbers
	for _, part := range m.Parts() {
		rows, _ := m.Dims(part)
		for i := range rows {
			numbers = numbers[copy(m.Row(part, i), numbers):]
		}
	}
	return m
}

var trainTask = worker.Define("train", train)

// train reports rows in batches, often enough to watch.
func train(req request, report func([]Row)) error {
	shape, seqs, err := req.Lesson.Problem()
	if err != nil {
		return err
	}
	var batch []Row
	var reported time.Time
	defer func() { report(batch) }()
	for u, err := range req.Training.Updates(req.From.model(shape), seqs...) {
		if err != nil {
			return req.Lesson.TrainingError(err)
		}
		if u.Number > 0 {
			batch = append(batch, Row{req.From.Number + u.Number, u.LogLikelihood, u.Gain, u.Converged, flatten(u.Model)})
		}
		if u.Converged || u.Number == req.Updates {
			break
		}
		if time.Since(reported) > 150*time.Millisecond && batch != nil {
			report(batch)
			batch, reported = nil, time.Now()
		}
	}
	return nil
}
