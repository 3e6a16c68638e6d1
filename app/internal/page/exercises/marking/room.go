// Package marking is where a teacher brings a class's hand-ins, marks them, and sees how they did.
package marking

import (
	"slices"
	"time"

	"hmmlab/app/internal/open/desk"
	"hmmlab/app/internal/open/roster"
	"hmmlab/app/internal/ui/browser"
	"hmmlab/internal/unit"
)

// A Room holds the hand-ins that a teacher has brought for the desk's open unit.
type Room struct {
	Desk    *desk.Desk
	IsWhole bool // it shows the table of marks, and not one question

	shelves   map[string]*shelf // by prefix: a class that the browser refused must outlive a visit to another unit
	shelf     *shelf
	restoring *unit.SavedClass // from a file, until the shelf has loaded

	basis     *unit.Unit // what class and fault come from
	class     *unit.Class
	fault     error // why the unit cannot be marked
	gradebook gradebook
	taken     int  // how many of the shelf's papers the class has
	busy      bool // there is more to load, open or mark
	resting   bool // the page is being drawn between two spells of that
	summary

	links       string
	open        *unit.Paper // the attempt that is being looked at
	unfolded    *unit.Paper // the latest of the student whose attempts are listed
	follow      *[2]int     // where the table of marks is to turn
	moreMatters int
	pile        pile
	draft       draft
	showing     *showing
	parcel      *parcel
}

// A summary is what the page draws of a class. It is worked out again when tallies is nil.
type summary struct {
	marked  []unit.HandIn
	match   *roster.Match // nil without a gradebook
	matters []matter
	table   []line
	tallies map[string]*tally // by question, once asked for
}

func (r *Room) sumUp() {
	r.class.SetRoster(nil)
	r.summary = summary{tallies: map[string]*tally{}}
	if book := r.gradebook.book; book != nil {
		r.class.SetRoster(book)
		r.match = book.Match(r.class.Students())
	}
	r.marked, r.table = r.class.Marked(), r.lines()
	r.matters = r.findMatters()
	if len(r.marked) > 0 {
		r.Desk.PresumeGiven()
	}
}

// Close goes back from one student's work to the class.
func (r *Room) Close() { r.open = nil }

// look opens an attempt. The list of items then turns its pages.
func (r *Room) look(h unit.HandIn) {
	r.open, r.IsWhole = h.Paper, false
	browser.ScrollToTop()
}

func (r *Room) opened() *unit.HandIn {
	if r.open == nil || r.tallies == nil {
		return nil
	}
	for _, s := range r.class.Students() {
		if k := slices.IndexFunc(s.Attempts, func(h unit.HandIn) bool { return h.Paper == r.open }); k >= 0 {
			return &s.Attempts[k]
		}
	}
	return nil
}

// Viewed returns the attempt that is being looked at, or nil.
func (r *Room) Viewed() *unit.HandIn {
	r.advance()
	return r.opened()
}

// catchUp starts marking again if the unit has changed, from its own shelf.
func (r *Room) catchUp() {
	u := r.Desk.Unit()
	if u == r.basis || u == nil {
		return
	}
	if s := r.shelfFor(u); s != r.shelf {
		r.shelf, r.restoring, r.open, r.pile = s, nil, nil, pile{}
	}
	r.basis = u
	r.startAgain()
}

func (r *Room) startAgain() {
	r.class, r.fault = unit.NewClass(r.basis)
	r.taken, r.summary = 0, summary{}
}

func (r *Room) shelfFor(u *unit.Unit) *shelf {
	if r.shelves == nil {
		r.shelves = map[string]*shelf{}
		browser.Listen("beforeunload", r.guard)
	}
	prefix := prefixOf(u)
	if r.shelves[prefix] == nil {
		r.shelves[prefix] = openShelf(browser.Database{}, prefix, r.sayRefused)
	}
	return r.shelves[prefix]
}

// spell is how long the room works before it lets the page be drawn.
const spell = 80 * time.Millisecond

// advance opens and marks for one spell, and has the page drawn again if there is more to do.
func (r *Room) advance() {
	r.catchUp()
	r.followShelf()
	s := r.shelf
	if s.isLoaded && !r.resting {
		r.restore()
		r.work()
	}
	r.busy = !s.isLoaded || len(s.sources) > 0 || r.fault == nil && r.taken < len(s.papers)
	if r.busy && !r.resting {
		r.resting = true
		browser.After(10*time.Millisecond, func() { r.resting = false })
	}
	if r.gradebook.file != s.gradebook {
		r.gradebook, r.summary = readGradebook(s.gradebook), summary{}
	}
	if !r.busy && r.fault == nil && r.tallies == nil {
		r.sumUp()
	}
}

func (r *Room) work() {
	s, start := r.shelf, time.Now()
	hasTime := func() bool { return time.Since(start) < spell }
	for _, p := range s.takeIn(hasTime) {
		browser.After(0, func() { r.askEncoding(s, p) }) // the page is being drawn
	}
	for r.fault == nil && len(s.sources) == 0 && r.taken < len(s.papers) && hasTime() {
		r.class.Add(s.papers[r.taken])
		r.taken, r.summary = r.taken+1, summary{}
	}
}

// IsOf reports whether hand-ins have been brought for a unit, or found for it, in this tab.
func (r *Room) IsOf(u *unit.Unit) bool {
	if u == nil {
		return false
	}
	s := r.shelves[prefixOf(u)]
	return s != nil && len(s.papers)+len(s.sources) > 0
}
