package scorm

import (
	"cmp"
	"errors"
	"fmt"
	"maps"
	"slices"
	"time"
)

// Moodle answers "true" to a commit that never left the browser. So a commit is believed
// only if this file of the package can then be fetched, and is no login page in its place.
const (
	probeFile = "reachable.txt"
	probeText = "HMM Lab fetches this file to see that the course site can be reached.\n"
)

var errOutOfReach = errors.New("the course site cannot be reached, or has signed you out")

// The wait before another try doubles from the first to the longest.
const (
	firstWait   = 2 * time.Second
	longestWait = 30 * time.Second
)

// A delivery is how far the work has got on its way to the course site.
type delivery struct {
	changes      int  // counts the versions of the work
	isDue        bool // the latest is not known to have arrived
	isSubmitting bool // its mark is to follow it
	isOnItsWay   bool // a probe is out
	inDoubt      bool // a commit failed, or was not confirmed
	hasWritten   bool
	wait         time.Duration
	cancelRetry  func()
}

// deliver sends the work if it is due, and goes on until the latest has arrived.
func (s *Session) deliver() {
	if !s.isDue || s.isOnItsWay || !s.maySend() {
		return
	}
	s.stopRetrying()
	if !s.inDoubt {
		s.send()
		return
	}
	// The first probe spares a commit, which holds up the page. The second keeps the two commits in order.
	s.confirm(nil, func() {
		r := s.report()
		s.confirm(s.site.unsettle(slices.Concat(r.needed, r.extra)), s.send)
	})
}

// send commits the work. From a hidden tab Moodle does not wait for an answer, and the student may have left
// to sign in again, after which it takes nothing from this page. So only a tab on show can end a doubt.
func (s *Session) send() {
	refusal, isBelieved := s.write(), !s.inDoubt || !s.host.IsHidden()
	changes, sent := s.changes, maps.Clone(s.site.sent)
	s.confirm(s.site.do("LMSCommit", ""), func() {
		if isBelieved {
			s.site.arrived, s.inDoubt, s.wait = sent, false, 0
			s.outbox.begin(sent[suspendData])
		} else {
			s.doubt()
		}
		if s.isSubmitting {
			s.takeWork() // typing since Submit may not have been saved yet
		}
		if s.changes == changes && (isBelieved || s.isSubmitting) {
			s.arrive(refusal)
		}
		if s.changes != changes || !isBelieved && !s.host.IsHidden() {
			s.deliver()
		}
	})
}

// arrive follows the confirmed commit of the latest work, of which the site may have refused a part.
func (s *Session) arrive(refusal error) {
	if s.isSubmitting && (refusal == nil || errors.Is(refusal, errNoRoom)) {
		s.Fault = s.seal()
		return
	}
	s.Fault = refusal
	if refusal != nil {
		return
	}
	s.isDue = false
	s.outbox.remove()
	if s.work.Receipt != nil {
		s.finish()
	}
}

// write sets every value, for a commit to send. It returns the first refusal that matters.
func (s *Session) write() error {
	packed := s.work.pack()
	s.size, s.hasWritten = len(packed), true
	loss := s.site.suspend(packed)
	if mark := s.work.Receipt; mark != nil && errors.Is(loss, errNoRoom) {
		s.work.Receipt = &Receipt{Score: mark.Score, OutOf: mark.OutOf, MarkOnly: true}
		loss = s.site.suspend(work{Unit: s.work.Unit, Receipt: s.work.Receipt, Retry: s.work.Retry}.pack())
	}
	s.outbox.Tried = append(s.outbox.Tried, digest(s.site.sent[suspendData]))
	s.outbox.keep(s.work)
	s.tab.claim()
	r := s.report()
	_ = s.site.set(r.extra...)
	return cmp.Or(loss, s.site.set(r.needed...))
}

// confirm goes on to next if a commit was not refused and the site can be reached. Otherwise it tries again later.
func (s *Session) confirm(refusal error, next func()) {
	if refusal != nil {
		s.fail(fmt.Errorf("%w. If that goes on, reload this page", refusal))
		return
	}
	s.isOnItsWay = true
	s.host.Fetch(probeFile, func(data []byte, err error) {
		s.isOnItsWay = false
		switch {
		case !s.mayWrite(): // the student has left, or gone on in another tab
		case !s.maySend():
			s.doubt()
		case err != nil || string(data) != probeText:
			s.fail(errOutOfReach)
		default:
			next()
		}
	})
}

func (s *Session) fail(why error) {
	s.doubt()
	s.Fault, s.wait = why, min(max(firstWait, 2*s.wait), longestWait)
	s.cancelRetry = s.host.After(s.wait, s.deliver)
}

func (s *Session) doubt() {
	s.inDoubt = true
	s.work.Retry++
}

func (d *delivery) stopRetrying() {
	if d.cancelRetry != nil {
		d.cancelRetry()
	}
}
