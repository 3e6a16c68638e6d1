package unit

import (
	"bytes"
	"cmp"
	"fmt"
	"maps"
	"slices"
	"sort"
	"time"

	"hmmlab/hmmcore/lesson"
)

// Give returns the teacher's copy with an edition of the set as it now stands.
// If the last edition posed the same, this takes its place and keeps its date.
func (u *Unit) Give(at time.Time) (*Unit, error) {
	edition, earlier := u.Unanswered(), u.Editions
	edition.Editions, edition.GivenAt = nil, Stamp(at)
	switch last := u.LastEdition(); {
	case last == nil:
	case posesTheSame(last, u):
		edition.GivenAt, earlier = cmp.Or(last.GivenAt, edition.GivenAt), earlier[:len(earlier)-1]
	case !edition.GivenAt.After(last.GivenAt): // the times tell editions apart, even if the clock has been put back
		edition.GivenAt = last.GivenAt.Add(time.Millisecond)
	}
	next := *u
	next.Editions = append(slices.Clip(earlier), edition)
	size := len(Document{Unit: &next}.File())
	if len(next.Editions) > MaxEditions || size > lesson.MaxBytes {
		const advice = "with this edition, your copy would pass its limit of %d editions or %d MB: duplicate it as a new set"
		return nil, fmt.Errorf(advice, MaxEditions, lesson.MaxBytes>>20)
	}
	return &next, nil
}

// mostPresumed is the largest set, in bytes, that is kept twice over on the chance that it was given out.
const mostPresumed = 500_000

func (u *Unit) isTooLargeToPresume() bool { return len(Document{Unit: u}.compact()) > mostPresumed }

// PresumedEdition returns the editions for a set that has none, and that students may have had as it
// stands until some time. Such an edition has that time as its EditedAt, and no GivenAt.
func (u *Unit) PresumedEdition(until time.Time) []*Unit {
	if !u.Asks() || u.isTooLargeToPresume() {
		return nil
	}
	edition := u.Unanswered()
	edition.EditedAt = until
	return []*Unit{edition}
}

// firstGivenIDs returns, for today's ID of a question, the first that students had. One that came later has none.
// A set that is too large for a presumed edition may have been given out before its first, and so goes by its names.
func (u *Unit) firstGivenIDs() map[string]string {
	first, idOf := u, Item.Name
	if len(u.Editions) > 0 {
		first = u.Editions[0]
		isRenumbered := slices.ContainsFunc(first.Items, func(item Item) bool { return item.Was != "" })
		if isRenumbered && !first.isTooLargeToPresume() {
			idOf = func(item Item) string { return item.ID }
		}
	}
	ids := map[string]string{}
	for _, item := range u.Questions() {
		if k := first.named(item.Name()); k >= 0 {
			ids[item.ID] = idOf(first.Items[k])
		}
	}
	return ids
}

// Date tells an edition from the others.
func (u *Unit) Date() time.Time { return cmp.Or(u.GivenAt, u.EditedAt) }

// HasEdition reports whether the teacher's copy has what was given out at some time.
func (u *Unit) HasEdition(givenAt time.Time) bool {
	return slices.ContainsFunc(u.Editions, func(edition *Unit) bool { return edition.GivenAt.Equal(givenAt) })
}

// WithEditionsOf returns the teacher's copy with whatever else was given out from another copy of the set.
func (u *Unit) WithEditionsOf(other *Unit) *Unit {
	next := *u
	next.Editions = slices.Clone(u.Editions)
	for _, edition := range other.Editions {
		if !edition.GivenAt.IsZero() && !u.HasEdition(edition.GivenAt) && len(next.Editions) < MaxEditions {
			next.Editions = append(next.Editions, edition)
		}
	}
	editions := next.Editions
	sort.SliceStable(editions, func(i, j int) bool { return editions[i].GivenAt.Before(editions[j].GivenAt) })
	return &next
}

// LastEdition returns the set as it was last given out, or nil.
func (u *Unit) LastEdition() *Unit {
	if len(u.Editions) == 0 {
		return nil
	}
	return u.Editions[len(u.Editions)-1]
}

// posesTheSame reports whether every student would be posed the same by two versions of a set.
// Own numbers follow from the teacher's and from how they are drawn, which a few students show.
func posesTheSame(a, b *Unit) bool {
	return !slices.ContainsFunc([]string{"", "one", "two", "three"}, func(student string) bool {
		return !maps.Equal(a.For(student).Posed(), b.For(student).Posed())
	})
}

// Owns reports whether a hand-in, or another copy, is of this set. A hand-in need not have a title.
func (u *Unit) Owns(theirs *Unit) bool {
	return theirs.ID == u.ID && (theirs.Key() == u.Key() || theirs.Key() == "" && theirs.IsHandIn())
}

// HasEverHad reports whether the set or any of its editions has a question with some [Item.Name].
func (u *Unit) HasEverHad(name string) bool {
	return u.named(name) >= 0 || slices.ContainsFunc(u.Editions, func(edition *Unit) bool { return edition.named(name) >= 0 })
}

// WithCorrections returns the editions, with any keys, points and tolerances that have been corrected since the
// last. Once some wording differs, a new key may be for a new question, so then they stay as they are.
func (u *Unit) WithCorrections() []*Unit {
	isAlike := func(a, b Item) bool { return a.Text == b.Text && a.Title == b.Title }
	given := u.LastEdition()
	if given == nil || given.Title != u.Title || !slices.EqualFunc(u.Items, given.Items, isAlike) {
		return u.Editions
	}
	last := *given
	last.Items = slices.Clone(last.Items)
	for id, was := range u.For("").Match(last.For("").Posed()) {
		now, then := u.Items[u.Find(id)], &last.Items[last.Find(was)]
		then.Ask, then.Points = now.Ask.posedAs(then.Ask), now.Points
	}
	return append(slices.Clone(u.Editions[:len(u.Editions)-1]), &last)
}

// AsLastGiven returns the teacher's copy as it was at its last edition.
func (u *Unit) AsLastGiven() *Unit {
	last := *u.LastEdition()
	last.Editions, last.GivenAt = u.Editions, time.Time{}
	return &last
}

// IsAsLastGiven reports whether the teacher's copy says all that its last edition did, and no more.
func (u *Unit) IsAsLastGiven() bool {
	file := func(u *Unit) []byte {
		u = u.Unanswered()
		u.Editions, u.EditedAt, u.GivenAt = nil, time.Time{}, time.Time{}
		return Document{Unit: u}.compact()
	}
	return bytes.Equal(file(u), file(u.LastEdition()))
}

// posedAs returns a question that poses what an earlier version did, and is keyed and marked as this one is.
func (a Ask) posedAs(earlier *Ask) *Ask {
	next := *earlier
	next.Number, next.Right, next.Comments = a.Number, a.Right, a.Comments
	if a.WantsFormula() && earlier.WantsFormula() {
		next.Formula = a.Formula
	}
	next.Tolerance, next.Decimals, next.Figures = a.Tolerance, a.Decimals, a.Figures
	next.Carried, next.ChargeOnce = a.Carried, a.ChargeOnce
	return &next
}
