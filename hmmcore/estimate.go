package hmmcore

// An Estimator turns counts into probabilities. The zero value is maximum
// likelihood: each count over the total of its distribution.
type Estimator struct {
	// Add is added to every count first: 1 is Laplace smoothing. Unlike plain
	// counting, it lifts zeros.
	Add float64
	// Fixed reports the parameters that keep their values. The others of a
	// distribution share what those leave. It may be nil.
	Fixed func(Param) bool
}

// Share describes the parameters of a distribution that are free to move: their
// total count, and the probability that they have to share.
func (e Estimator) Share(c *Counts, m *Model, d Distribution) (total, mass float64) {
	mass = 1
	for p, x := range m.Params(d) {
		if e.isFixed(p) {
			mass -= x
		} else {
			total += c.At(p) + e.Add
		}
	}
	return total, max(mass, 0)
}

func (e Estimator) isFixed(p Param) bool { return e.Fixed != nil && e.Fixed(p) }

// Estimate returns the model that makes the counts likeliest. A distribution
// with no counts keeps the values that it has in m.
func (e Estimator) Estimate(c *Counts, m *Model) *Model {
	next := m.Clone()
	for _, d := range m.Distributions() {
		total, mass := e.Share(c, m, d)
		for p, count := range c.tally.Params(d) {
			if total > 0 && !e.isFixed(p) {
				next.Row(p.Part, p.Row)[p.Col] = (count + e.Add) / total * mass
			}
		}
	}
	return next
}
