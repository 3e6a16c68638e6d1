package tagger

import "slices"

// posteriors returns P(tag | the whole sentence) for each word:
//
//	αₜ(v, w)   = Σᵤ αₜ₋₁(u, v) · a(u, v, w) · bₜ(v, w)
//	βₜ₋₁(u, v) = Σ_w a(u, v, w) · bₜ(v, w) · βₜ(v, w)
//	γₜ(w)      ∝ Σᵥ αₜ(v, w) · βₜ(v, w)
func (l lattice) posteriors() []tally {
	alpha, beta, last := l.table(), l.table(), len(l.columns)-1
	alpha[1][0] = 1
	for t := 2; t <= last; t++ {
		l.eachMove(t, func(from, to int, a float64) { alpha[t][to] += alpha[t-1][from] * a })
		l.emit(t, alpha[t])
	}
	for s := range beta[last] {
		beta[last][s] = 1
	}
	gamma := make([]tally, last-2)
	for t := last; t > 2; t-- {
		l.emit(t, beta[t])
		l.eachMove(t, func(from, to int, a float64) { beta[t-1][from] += a * beta[t][to] })
		gamma[t-3] = marginal(l.columns[t-1].emission, alpha[t-1], beta[t-1])
	}
	return gamma
}

// eachMove visits every move from a state of column t−1 to one of column t.
func (l lattice) eachMove(t int, visit func(from, to int, a float64)) {
	us, vs, ws := l.around(t)
	for i, u := range us {
		for j, v := range vs {
			for k, w := range ws {
				visit(i*len(vs)+j, j*len(ws)+k, l.move(u.tag, v.tag, w.tag))
			}
		}
	}
}

func marginal(tags tally, alpha, beta []float64) tally {
	gamma := slices.Clone(tags)
	for k := range gamma {
		gamma[k].amount = 0
		for s := k; s < len(alpha); s += len(tags) {
			gamma[k].amount += alpha[s] * beta[s]
		}
	}
	total := gamma.total()
	for k, e := range gamma {
		gamma[k].amount = ratio(e.amount, total)
	}
	return gamma
}
