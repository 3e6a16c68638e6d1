package program

import (
	"fmt"
	"slices"
	"sort"
	"strings"

	"hmmlab/internal/diagnosis"
	"hmmlab/internal/explain"
	"hmmlab/internal/sheet"
)

const (
	fewestFailures = 2 // that a bug has to give, number for number
	mostPaired     = 7 // bits of rarity
)

// search looks for the simplest slip, change to the right working, or pair of them, that gives every answer.
func (a attempt) search() bug {
	type slipped struct {
		slip
		attempt
	}
	var partly []slipped
	for _, s := range slips {
		switch undone := a.with(s); {
		case undone.are(run.passed) && len(a.those(run.failed)) >= fewestFailures:
			return named(s.advice, s.mistake)
		case undone != nil && s.mistake != diagnosis.RoundedTooFar: // which would loosen the evidence for another
			partly = append(partly, slipped{s, undone})
		}
	}
	readable := a.those(run.isReadable)
	causes := readable.causes()
	if cause, found := readable.change(causes); found {
		return readable.describe(cause, causes)
	}
	for k, first := range partly {
		for _, second := range partly[k+1:] {
			if first.mistake != second.mistake && len(first.those(run.failed)) >= fewestFailures &&
				first.with(second.slip).are(run.passed) {
				return named(first.advice+" "+second.advice, first.mistake, second.mistake)
			}
		}
	}
	causes = slices.DeleteFunc(causes, func(c diagnosis.Cause) bool { return c.Rarity() > mostPaired || c.IsPartial() })
	for _, s := range partly {
		if !s.isPlainToSee {
			continue
		}
		if cause, found := s.change(causes); found {
			return named(s.where(cause)+s.advice, cause.Mistakes()[0], s.mistake)
		}
	}
	failed := readable.those(run.failed)
	hasOnlyPaths := a[0].kind == explain.Viterbi && a[0].Viterbi == nil // which tell too little
	if len(failed) < fewestFailures || hasOnlyPaths {
		return bug{}
	}
	for k, first := range causes {
		for _, second := range causes[k+1:] {
			if first.Rarity() == 0 && first.Mistakes()[0] != second.Mistakes()[0] && readable.fits(first.And(second)) {
				return readable.describe(first.And(second), nil)
			}
		}
	}
	return bug{}
}

func (r run) fits(cause diagnosis.Cause) bool {
	r.replay = r.Replay(cause)
	return r.compare().fault == ""
}

// fits tries the failed runs first, since most causes give none of them.
func (a attempt) fits(cause diagnosis.Cause) bool {
	return a.are(func(r run) bool { return r.passed() || r.fits(cause) }) &&
		a.are(func(r run) bool { return r.failed() || r.fits(cause) })
}

// change returns the first of some causes that gives every answer. One failure is evidence enough if it is a large
// table, and for a common change if it is a long path.
func (a attempt) change(causes []diagnosis.Cause) (diagnosis.Cause, bool) {
	failed := a.those(run.failed)
	for _, cause := range causes {
		isTelling := func(r run) bool { return len(r.numbers()) >= 30 || len(r.Path) >= 12 && cause.Rarity() == 0 }
		if (len(failed) >= fewestFailures || failed.are(isTelling)) && a.fits(cause) {
			return cause, true
		}
	}
	return diagnosis.Cause{}, false
}

// causes returns the changes that could be made, as the largest case shows them, the likeliest first.
func (a attempt) causes() (causes []diagnosis.Cause) {
	if len(a) == 0 {
		return nil
	}
	largest := a[len(a)-1]
	if largest.kind == explain.Stationary { // whose last has only two states
		largest = a[max(0, len(a)-2)]
	}
	if largest.kind == explain.Viterbi {
		causes = diagnosis.PathCauses()
	}
	causes = slices.AppendSeq(causes, largest.Causes(largest.cells()))
	sort.SliceStable(causes, func(i, j int) bool {
		a, b := causes[i], causes[j]
		return a.Rarity() < b.Rarity() || a.Rarity() == b.Rarity() && !a.IsPartial() && b.IsPartial()
	})
	return causes
}

// where says what a cause does where it first changes a number, in the smallest failed run.
func (a attempt) where(cause diagnosis.Cause) string {
	r := a.those(run.failed)[0]
	f, cell := r.finding(cause)
	if f == nil {
		return ""
	}
	place := fmt.Sprint("the state at time ", cell.Column)
	if cell.Row != explain.Whole {
		place = r.name(cell)
	}
	return fmt.Sprintf("In “%s”, %s %s ", r.Case.Name, place, f.Says)
}

// describe also names the likeliest of some rivals that the answers cannot tell from the cause.
func (a attempt) describe(cause diagnosis.Cause, rivals []diagnosis.Cause) bug {
	evidence := "This bug alone gives the same output as yours in the " + sheet.Count(len(a), "case") + " compared."
	isRival := func(other diagnosis.Cause) bool { return other.Mistakes()[0] != cause.Mistakes()[0] && a.fits(other) }
	b := named(a.where(cause)+evidence, cause.Mistakes()...)
	switch k := slices.IndexFunc(rivals, isRival); {
	case k < 0:
	case rivals[k].Rarity() == cause.Rarity() && rivals[k].IsPartial() == cause.IsPartial():
		b.message = strings.Replace(b.message, ". ", ", or "+rivals[k].Mistakes()[0].Phrase()+". ", 1)
	default:
		b.message += " It would print the same if it " + rivals[k].Mistakes()[0].Phrase() + "."
	}
	b.cause = &cause
	return b
}
