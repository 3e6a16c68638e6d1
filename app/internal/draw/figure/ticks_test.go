package figure

import "testing"

func TestANarrowAxisStillHasAScale(t *testing.T) {
	for low := range 20 {
		for high := low + 1; high <= 20; high++ {
			a := axis{low: float64(low) / 20, high: float64(high) / 20}
			if _, labels := a.ticks(2, false); len(labels) < 2 || len(labels) > 5 {
				t.Errorf("from %v to %v: %v", a.low, a.high, labels)
			}
		}
	}
}
