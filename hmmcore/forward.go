package hmmcore

// Forward returns α, where αₜ(j) is the probability of the observations up to
// column t and of being in state j there:
//
//	α₀(j) = π(j) · b(j, o₀)
//	αₜ(j) = Σᵢ αₜ₋₁(i) · a(i, j) · b(j, oₜ)
//	P(O)  = Σᵢ α_last(i) · end(i)
//
// It takes O(N²T) time and O(NT) memory.
func (tr *Trellis) Forward() *Table {
	alpha := tr.newTable(false)
	alpha.total, _ = tr.sweep(adding, alpha)
	return alpha
}

// Likelihood returns P(O), the sum over all paths. It is Forward without the
// table, and needs O(N) memory.
func (tr *Trellis) Likelihood() Prob {
	total, lift := tr.sweep(adding, nil)
	return total.Mul(lift)
}

// Impossible reports whether no path can produce the sequence, and the first
// column that no path reaches. That is the number of columns when paths reach
// the last but none may end there.
func (tr *Trellis) Impossible() (column int, impossible bool) {
	alpha := tr.Forward()
	if !alpha.total.IsZero() {
		return 0, false
	}
	for column < tr.columns && !alpha.Sum(column).IsZero() {
		column++
	}
	return column, true
}
