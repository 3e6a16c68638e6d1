package unit

import (
	"errors"
	"fmt"
	"maps"
	"reflect"
	"slices"
	"sort"
	"time"

	"hmmlab/hmmcore/lesson"
	"hmmlab/internal/sheet"
)

// A Reading is a hand-in set beside the teacher's copy.
type Reading struct {
	// Unit has today's questions, with their IDs, keys and points, each as it was posed to the student.
	Unit    *Unit
	Answers Answers   // by today's IDs
	Edition time.Time // when the earlier edition that it answers was given out; zero for the set as it stands
	Stale   []string  // the questions whose answers fit nothing that the teacher's copy has
	Strays  []string  // the student's IDs of the questions that they answered, and that have since been deleted

	student string
	unsure  []string // the questions whose typed key may not be for what was posed, so that only a right answer is settled
}

// AsAnswered turns to a student of the teacher's copy, and finds what their hand-in answers.
// One that does not say what was posed answers the set as it stands.
func (s *Sitting) AsAnswered(teachers *Unit, handIn Document) (Reading, error) {
	theirs := handIn.Unit
	s.Follow(teachers, string(theirs.Student))
	switch {
	case !teachers.Owns(theirs):
		return Reading{}, notOurs(handIn)
	case theirs.Round > 0:
		return Reading{}, errors.New("it is a practice round with new numbers, not the questions as set")
	}
	r := reader{
		Reading: Reading{Unit: teachers, Answers: Answers{}, student: s.student},
		today:   s, theirs: theirs, found: map[string]string{}, claimed: map[string]bool{},
	}
	if theirs.Posed == nil {
		r.asItStands()
	} else {
		r.asPosed()
	}
	r.gather()
	if handIn.Original != nil && r.Edition.IsZero() {
		if err := s.checkLessonHandIn(handIn.Original); err != nil {
			return Reading{}, err
		}
	}
	if sheet.Trim(string(theirs.Student)) == "" {
		return Reading{}, errors.New("it has no student ID")
	}
	return r.Reading, nil
}

// Mark marks the hand-in, on a sitting that may have solved its questions already. A stale answer waits for the teacher.
func (r Reading) Mark(s *Sitting) (*Result, error) {
	answers := maps.Clone(r.Answers)
	for _, id := range r.Stale {
		delete(answers, id)
	}
	s.Follow(r.Unit, r.student)
	result, err := s.Mark(answers)
	if err != nil {
		return nil, err
	}
	for id, m := range result.Items {
		isUnsettled := slices.Contains(r.unsure, id) && m.Score < m.OutOf && !isBlank(answers[id])
		if isUnsettled || slices.Contains(r.Stale, id) {
			result.Score = tidy(result.Score - m.Score)
			m.Score, m.Stale, m.ToMark = 0, true, true
			result.Items[id] = m
		}
	}
	return result, nil
}

// A reader makes a Reading.
type reader struct {
	Reading
	today   *Sitting
	theirs  *Unit
	found   map[string]string // for today's ID of a question, the student's
	claimed map[string]bool   // the student's IDs that have been found
}

// claim takes one of the student's questions to be one of today's, unless either is spoken for.
func (r *reader) claim(id, theirID string) bool {
	isFree := r.found[id] == "" && !r.claimed[theirID]
	if isFree {
		r.found[id], r.claimed[theirID] = theirID, true
	}
	return isFree
}

// asItStands goes by today's IDs, or else by the first that students had. A hand-in with
// no time is older than any renumbering since, so it goes by the first ones wherever they fit.
func (r *reader) asItStands() {
	u := r.today.unit
	first := u.firstGivenIDs()
	ways := []func(Item) string{func(item Item) string { return item.ID }, func(item Item) string { return first[item.ID] }}
	firstIDs := slices.Collect(maps.Values(first))
	isLater := func(id string) bool { return !slices.Contains(firstIDs, id) && u.Find(id) >= 0 }
	if r.theirs.SavedAt.IsZero() && !slices.ContainsFunc(slices.Collect(maps.Keys(r.theirs.Answers)), isLater) {
		slices.Reverse(ways)
	}
	for _, idOf := range ways {
		for _, item := range u.Questions() {
			if r.theirs.Answers[idOf(item)] != nil {
				r.claim(item.ID, idOf(item))
			}
		}
	}
}

// A source is a version of the set, with those of its questions that the student was posed.
type source struct {
	*Sitting
	matches map[string]string
}

// sources returns today's set and, if that is not all that was posed, the editions. The closest comes first.
func (r *reader) sources() []source {
	all := []source{{r.today, r.today.Match(r.theirs.Posed)}}
	if len(all[0].matches) == len(r.theirs.Posed) {
		return all
	}
	for _, edition := range slices.Backward(r.today.unit.Editions) {
		s := edition.For(r.student)
		all = append(all, source{s, s.Match(r.theirs.Posed)})
	}
	sort.SliceStable(all, func(i, j int) bool { return len(all[i].matches) > len(all[j].matches) })
	return all
}

func (r *reader) asPosed() {
	for _, from := range r.sources() {
		for i, item := range r.today.unit.Questions() {
			then := i
			if from.Sitting != r.today {
				then = from.unit.named(item.Name())
			}
			if then < 0 || from.matches[from.unit.Items[then].ID] == "" {
				continue
			}
			isFound := r.claim(item.ID, from.matches[from.unit.Items[then].ID])
			if isFound && from.Sitting != r.today {
				r.restore(i, from.Sitting, then)
			}
		}
	}
	r.checkRestored()
	for i, item := range r.today.unit.Questions() {
		if r.found[item.ID] == "" {
			r.unmatched(i)
		}
	}
}

// named returns the place of the question with a [Item.Name], or −1.
func (u *Unit) named(name string) int {
	return slices.IndexFunc(u.Items, func(item Item) bool { return item.Ask != nil && item.Name() == name })
}

// restore makes today's question at i pose what an edition's question did.
func (r *reader) restore(i int, edition *Sitting, then int) {
	if r.Edition.IsZero() {
		next := *r.Unit
		next.Items, next.Models, next.Editions = slices.Clone(next.Items), maps.Clone(next.Models), nil
		r.Unit, r.Edition = &next, edition.unit.Date()
	}
	now, old := r.today.unit.Items[i], edition.unit.Items[then]
	item := old
	points, _ := r.today.Points(i) // the class was made from a set that has them
	item.ID, item.Was, item.Points = now.ID, now.Was, lesson.Number(fmt.Sprint(points))
	if from := edition.unit.Find(old.From); from >= 0 {
		item.From = ""
		if k := r.Unit.named(edition.unit.Items[from].Name()); k >= 0 {
			item.From = r.Unit.Items[k].ID
		}
	}
	if l := edition.Model(old.Model); l != nil {
		item.Model = fmt.Sprint(old.Model, " of edition ", slices.Index(r.today.unit.Editions, edition.unit)+1)
		r.Unit.Models[item.Model] = l
		r.Unit.SameNumbers = append(slices.Clip(r.Unit.SameNumbers), item.Model)
	}
	var isSure bool
	item.Ask, isSure = rekeyed(old.Ask, now.Ask, edition.givens(then) == r.today.givens(i))
	if !isSure {
		r.unsure = append(r.unsure, item.ID)
	}
	r.Unit.Items[i] = item
}

// rekeyed returns an earlier question with today's key and tolerances. A typed key that has changed holds for it only
// if it is on the same numbers, and has the right options. Otherwise it keeps its own, which may have been wrong.
func rekeyed(old, now *Ask, sameNumbers bool) (ask *Ask, isSure bool) {
	ask = now.posedAs(old)
	ask.Number, ask.Right, ask.Comments = old.Number, old.Right, old.Comments
	ask.Formula = old.Formula
	switch right := sameOptions(now, old); {
	case old.WantsFormula() && old.Query != nil: // the model decides, if the key was wrong
	case old.WantsFormula() && now.WantsFormula() && now.Query == nil && sameNumbers:
		ask.Formula = now.Formula
	case old.WantsFormula():
		return ask, now.Formula == old.Formula
	case old.Number != nil && now.Number != nil && sameNumbers:
		ask.Number = now.Number
	case old.Number != nil:
		return ask, now.Number != nil && *now.Number == *old.Number
	case old.Choices == nil:
	case old.picksSeveral() != now.picksSeveral():
		return ask, false
	case right != nil && sameNumbers:
		ask.Right, ask.Several = right, old.picksSeveral()
	case right != nil:
		return ask, slices.Equal(right, old.Right)
	default: // the right option may only have been reworded
		return ask, len(now.Choices) == len(old.Choices) && slices.Equal(now.Right, old.Right)
	}
	return ask, true
}

// sameOptions returns where a choice's right options stand in another version of it, or nil if some do not.
func sameOptions(a, other *Ask) (places []int) {
	if slices.Equal(a.Choices, other.Choices) {
		return a.Right
	}
	for _, k := range a.Right {
		place := slices.Index(other.Choices, a.Choices[k])
		if place < 0 {
			return nil
		}
		places = append(places, place)
	}
	return places
}

// checkRestored gives up on a part whose earlier part has gone, or comes from another edition.
func (r *reader) checkRestored() {
	if r.Edition.IsZero() {
		return
	}
	s := r.Unit.For(r.student)
	for i, item := range r.Unit.Questions() {
		posed, _ := r.theirs.Posed.parts(r.found[item.ID])
		if s.digest(i) == posed && s.setting(i).err == nil {
			continue
		}
		delete(r.claimed, r.found[item.ID])
		delete(r.found, item.ID)
		r.Unit.Items[i] = r.today.unit.Items[i]
		if s.setting(i).err != nil { // it builds on a question that is no longer today's, and only its cells are needed
			r.Unit.Items[i].From = ""
			r.Unit.Items[i].Model = r.today.unit.Items[r.today.unit.FirstPart(i)].Model
		}
	}
}

// unmatched settles a question that no version of the set has as it was posed.
func (r *reader) unmatched(i int) {
	item := r.today.unit.Items[i]
	var namesakes, alike []string
	for id := range r.theirs.Posed {
		switch digest, name := r.theirs.Posed.parts(id); {
		case r.claimed[id]:
		case name == item.Name():
			namesakes = append(namesakes, id)
		case digest == r.today.digest(i) && r.mayBeRenumbered(name, item):
			alike = append(alike, id)
		}
	}
	switch {
	case len(namesakes) == 1:
		r.claim(item.ID, namesakes[0])
		if isBlank(r.theirs.Answers[namesakes[0]]) {
			return
		}
	case len(alike) == 1 && !isBlank(r.theirs.Answers[alike[0]]):
		r.claim(item.ID, alike[0])
		r.unsure = append(r.unsure, item.ID)
		return
	}
	r.Stale = append(r.Stale, item.ID)
}

// mayBeRenumbered reports whether the question that once had a name may be one of today's, in a file that was edited by hand.
func (r *reader) mayBeRenumbered(name string, now Item) bool {
	u := r.today.unit
	for _, edition := range slices.Backward(u.Editions) {
		if k := edition.named(name); k >= 0 {
			then := edition.Items[k]
			return now.Was == "" && then.Text == now.Text && then.Title == now.Title && now.Ask.hasKeyOf(then.Ask)
		}
	}
	k := u.named(name)
	return now.Was == "" && (k < 0 || r.found[u.Items[k].ID] != "")
}

func (a *Ask) hasKeyOf(other *Ask) bool {
	return reflect.DeepEqual(a.Number, other.Number) && a.Formula == other.Formula && slices.Equal(a.Right, other.Right)
}

// gather puts the student's answers under today's IDs.
func (r *reader) gather() {
	for id, theirID := range r.found {
		if answers := r.theirs.Answers[theirID]; answers != nil {
			r.Answers[id] = answers
		}
	}
	for _, id := range slices.Sorted(maps.Keys(r.theirs.Answers)) {
		if !r.claimed[id] {
			r.Strays = append(r.Strays, id)
		}
	}
}
