package hmmcore

import (
	"math"
	"slices"
)

// Group returns the parameters that share p's value: just p, unless it is tied.
func (e Estimator) Group(p Param) []Param {
	for _, group := range e.Tied {
		if slices.Contains(group, p) {
			return group
		}
	}
	return []Param{p}
}

// estimateTied sets the tied probabilities of next. Each group g has one count
// C(g), and the best values that let every row r sum to 1 have the form
//
//	θ(g) = C(g) / Σ λ(r), over the rows that g has a member in.
//
// For whole rows that are tied, λ is just the row's total count. In general it
// is found by scaling each λ until its row fits. If that fails, as when the ties
// leave a row no freedom, the tied values stay as they are, and training still climbs.
func (e Estimator) estimateTied(c *Counts, m, next *Model) {
	type row struct {
		lambda, free, mass float64 // free is the count of its untied cells
		slack              bool    // some untied cell can take what is left
		groups             []int
	}
	rows := map[Param]*row{}
	var order []*row
	rowOf := func(p Param) *row {
		d := m.Distribution(p.Part, p.Row)
		key := Param{d.Parts[0], d.Row, 0}
		if rows[key] == nil {
			r := &row{mass: 1}
			for q, x := range m.Params(d) {
				if e.IsFixed(q) {
					r.mass -= x
				} else if r.lambda += c.At(q) + e.Add; len(e.Group(q)) == 1 {
					r.free, r.slack = r.free+c.At(q)+e.Add, r.slack || x > 0
				}
			}
			rows[key], order = r, append(order, r)
		}
		return rows[key]
	}
	groups := slices.DeleteFunc(slices.Clone(e.Tied), func(g []Param) bool { return len(g) < 2 || !g[0].Part.IsProbability() || e.IsFixed(g[0]) })
	counts, members, theta := make([]float64, len(groups)), make([][]*row, len(groups)), make([]float64, len(groups))
	for g, group := range groups {
		for _, p := range group {
			r := rowOf(p)
			counts[g], members[g], r.groups = counts[g]+c.At(p)+e.Add, append(members[g], r), append(r.groups, g)
		}
	}
	tiedSum := func(r *row) (sum float64) {
		for _, g := range r.groups {
			sum += theta[g]
		}
		return sum
	}
	for round, settled := 0, false; round < 5000 && !settled; round++ {
		for g := range groups {
			lambda := 0.0
			for _, r := range members[g] {
				lambda += r.lambda
			}
			if theta[g] = m.At(groups[g][0]); lambda > 0 {
				theta[g] = counts[g] / lambda
			}
		}
		settled = true
		for _, r := range order {
			if r.lambda > 0 && r.mass > 0 {
				fit := (tiedSum(r) + r.free/r.lambda) / r.mass
				r.lambda, settled = r.lambda*fit, settled && math.Abs(fit-1) < 1e-13
			}
		}
	}
	for _, r := range order {
		if left := r.mass - tiedSum(r); (left < -1e-9 || left > 1e-9 && !r.slack) && tiedSum(r) > 0 {
			return
		}
	}
	for g, group := range groups {
		for _, p := range group {
			next.Row(p.Part, p.Row)[p.Col] = min(theta[g], 1)
		}
	}
}
