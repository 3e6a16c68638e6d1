package lesson

import (
	"errors"
	"fmt"
	"math"
	"slices"

	"gonum.org/v1/gonum/mat"

	"hmmlab/hmmcore"
	"hmmlab/hmmcore/chain"
	"hmmlab/internal/pace"
	"hmmlab/internal/sheet"
)

// maxReported is how many faults of one kind are listed before the rest are counted.
const maxReported = 10

// Model reads the tables as typed, without rescaling them. The error names the
// table, row, column and text of each cell that is not a probability.
func (l *Lesson) Model() (*hmmcore.Model, error) {
	m, faults := l.Draft()
	if faults != nil {
		return nil, faults
	}
	return m, nil
}

// Draft is Model for work in progress: beside any error, it returns a model
// with NaN in each faulty cell. That serves to show row sums, not to solve.
func (l *Lesson) Draft() (*hmmcore.Model, error) {
	var errs []error
	letters, err := l.Values()
	if err != nil {
		errs = append(errs, err)
	}
	faults := 0
	read := func(part hmmcore.Part) []float64 {
		var values []float64
		table := l.Table(part)
		for i, row := range table {
			pace.Step("Reading the tables", i, len(table), 150*len(row))
			if i == 0 && len(row) > 0 {
				values = make([]float64, 0, len(table)*len(row))
			}
			for j, text := range row {
				if text == "0" && part.IsProbability() { // as nearly all of a map's are
					values = append(values, 0)
					continue
				}
				x, err := readCell(letters, part, string(text))
				if err != nil {
					x = math.NaN()
					faults++
					if faults <= maxReported {
						place := l.cellPlace(hmmcore.Param{Part: part, Row: i, Col: j})
						errs = append(errs, l.cellError(place, text, err))
					}
				}
				values = append(values, x)
			}
		}
		return values
	}
	matrix := func(part hmmcore.Part) *mat.Dense {
		if table := l.Table(part); table != nil {
			return mat.NewDense(len(table), len(table[0]), read(part))
		}
		return nil
	}
	m := &hmmcore.Model{
		Start:      read(hmmcore.Start),
		Transition: matrix(hmmcore.Transition),
		Emission:   matrix(hmmcore.Emission),
		End:        read(hmmcore.End),

		ArcEmission: matrix(hmmcore.ArcEmission),
		Empty:       matrix(hmmcore.Empty),
		SecondOrder: matrix(hmmcore.SecondOrder),
		Mean:        matrix(hmmcore.Mean),
		Deviation:   matrix(hmmcore.Deviation),
		Prior:       l.HasPrior(),
		Silent:      l.silence(),
	}
	if !l.HasStart() {
		m.Start = slices.Repeat([]float64{1 / float64(len(l.States))}, len(l.States))
	}
	for k := range l.Actions {
		m.Actions = append(m.Actions, matrix(hmmcore.Action(k)))
	}
	if faults > maxReported {
		errs = append(errs, fmt.Errorf("and %s more", sheet.Count(faults-maxReported, "cell")))
	}
	if errs == nil {
		return m, l.checkModel(m)
	}
	return m, errors.Join(errs...)
}

// ReadCell reads some text as an entry of a part, with the lesson's letters.
func (l *Lesson) ReadCell(part hmmcore.Part, text Number) (float64, error) {
	letters, _ := l.Values() // a cell that needs a faulty one says so
	return readCell(letters, part, string(text))
}

func numberError(place string, text Number, err error) error {
	if errors.Is(err, sheet.ErrBlank) {
		return fmt.Errorf("%s %w", place, err)
	}
	return fmt.Errorf("%s: %s %w", place, sheet.Quote(string(text)), err)
}

// SumsToOne reports whether a row's total is near enough to 1, within 0.005, to
// be a rounded distribution.
func SumsToOne(sum float64) bool { return math.Abs(sum-1) <= chain.Rounding }

// OffRows returns the distributions of m that do not sum to 1.
func OffRows(m *hmmcore.Model) []hmmcore.Distribution {
	unused := m.Unused()
	return slices.DeleteFunc(m.Distributions(), func(d hmmcore.Distribution) bool {
		sum := m.Sum(d)
		return SumsToOne(sum) || math.IsNaN(sum) || unused(d)
	})
}

// Warnings describes the rows of the lesson's model m that do not sum to 1.
// For an excerpt they make one note.
func (l *Lesson) Warnings(m *hmmcore.Model) []string {
	off := OffRows(m)
	if l.Excerpt && len(off) > 0 {
		return []string{"These tables are an excerpt, used as typed, so rows need not sum to 1."}
	}
	var warnings []string
	for _, d := range off[:min(len(off), maxReported)] {
		place := l.RowPlace(d.Parts[0], d.Row)
		if slices.Contains(d.Parts, hmmcore.Empty) {
			place += " (with its empty transitions)"
		}
		if slices.Contains(d.Parts, hmmcore.End) {
			place += ", with its end probability,"
		}
		warnings = append(warnings, fmt.Sprintf("%s sums to %s, not 1. It is used as typed.", place, sheet.FormatFloat(m.Sum(d), 4)))
	}
	if len(off) > maxReported {
		warnings = append(warnings, fmt.Sprintf("And %s more.", sheet.Count(len(off)-maxReported, "row")))
	}
	if l.IsRoundedChain(m) {
		warnings = append(warnings, RoundedNote)
	}
	return warnings
}
