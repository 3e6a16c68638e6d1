package figure

import (
	"math"

	"hmmlab/internal/sheet"
)

// An axis maps values to pixels.
type axis struct{ low, high, from, to float64 }

func (a axis) at(x float64) float64 { return a.from + (x-a.low)/(a.high-a.low)*(a.to-a.from) }

// ticks returns about n round values within the axis.
func (a axis) ticks(n float64, whole bool) (values []float64, labels []string) {
	rough := (a.high - a.low) / max(n, 2)
	step := math.Pow(10, math.Floor(math.Log10(rough)))
	for _, factor := range []float64{2, 2.5, 2} {
		if step < rough {
			step *= factor
		}
	}
	if whole {
		step = max(step, 1)
	}
	for k := math.Ceil(a.low/step - 1e-9); k*step <= a.high+step*1e-9 && len(values) < 20; k++ {
		values, labels = append(values, k*step), append(labels, sheet.FormatFloat(k*step, 8))
	}
	if len(values) < 2 && n < 5 { // one number gives no scale
		return a.ticks(n+1, whole)
	}
	return values, labels
}

// namedTicks returns evenly spaced places, from 1, whose names fit side by side in a figure of some width.
func (a axis) namedTicks(names []string, size, width float64) (values []float64, labels []string) {
	name := func(k int) string { return sheet.Shorten(names[k], 20) }
	room := widest([]string{name(0), name(len(names) / 2), name(len(names) - 1)}, size)
	step := max(1, int(math.Ceil((room+1.5*size)/max(a.at(1)-a.at(0), 1e-3))))
	for k := 0; k < len(names); k++ {
		value := float64(k + 1)
		if value > a.high || a.at(value)+room/2 > width {
			break
		}
		if value >= a.low && a.at(value) >= room/2 {
			values, labels = append(values, value), append(labels, name(k))
			k += step - 1
		}
	}
	return values, labels
}
