package tagger

import "slices"

// A tally holds an amount for each of a few tags, in the order of their numbers.
// Most words and contexts meet only a few tags, so a full row would be mostly 0.
type tally []entry

type entry struct {
	tag    int
	amount float64
}

// find returns where tag is, or would go.
func (c tally) find(tag int) (at int, found bool) {
	for end := len(c); at < end; {
		if middle := (at + end) >> 1; c[middle].tag < tag {
			at = middle + 1
		} else {
			end = middle
		}
	}
	return at, at < len(c) && c[at].tag == tag
}

func (c tally) of(tag int) float64 {
	if at, found := c.find(tag); found {
		return c[at].amount
	}
	return 0
}

// plus, like append, may reuse c.
func (c tally) plus(tag int, amount float64) tally {
	at, found := c.find(tag)
	if !found {
		return slices.Insert(c, at, entry{tag, amount})
	}
	c[at].amount += amount
	return c
}

func (c tally) total() (sum float64) {
	for _, e := range c {
		sum += e.amount
	}
	return sum
}

// commonest returns the first of the tags with the largest amount.
func (c tally) commonest() int {
	var best entry
	for _, e := range c {
		if e.amount > best.amount {
			best = e
		}
	}
	return best.tag
}

// update treats the distribution p as a prior that is worth strength
// observations, and adds those of c: p(t) ← (c(t) + strength·p(t)) / (Σc + strength).
func (c tally) update(p []float64, strength float64) {
	scale := 1 / (c.total() + strength)
	for t := range p {
		p[t] *= strength * scale
	}
	for _, e := range c {
		p[e.tag] += e.amount * scale
	}
}

// ratio is a/b, or 0 where there was nothing to count.
func ratio[T int | float64](a, b T) float64 {
	if b <= 0 {
		return 0
	}
	return float64(a) / float64(b)
}
