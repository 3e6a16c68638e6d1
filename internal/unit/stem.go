package unit

import (
	"cmp"
	"strings"

	"hmmlab/internal/exercise"
)

// StemOf returns the place of the stem that the question at i is a part of, or −1.
// It is the last stem before it, if the question's ID is that stem's and then something other than a digit.
func (u *Unit) StemOf(i int) int {
	k := i - 1
	for k >= 0 && !u.Items[k].Stem {
		k--
	}
	if k < 0 || u.Items[i].Ask == nil {
		return -1
	}
	rest, follows := strings.CutPrefix(u.Items[i].ID, u.Items[k].ID)
	if !follows || rest == "" || rest[0] >= '0' && rest[0] <= '9' {
		return -1
	}
	return k
}

// PartsOf returns the places of the parts of the item at i, which has none unless it is a stem.
func (u *Unit) PartsOf(i int) (parts []int) {
	for k := i + 1; u.Items[i].Stem && k < len(u.Items) && !u.Items[k].Stem; k++ {
		if u.StemOf(k) == i {
			parts = append(parts, k)
		}
	}
	return parts
}

// DrawnIn returns the place of the earlier part that has the transitions of the question at i drawn, or −1.
// The question then goes without them, so the stem or the model's notes have to tell them.
func (u *Unit) DrawnIn(i int) int {
	item, stem := u.Items[i], u.StemOf(i)
	l := u.Models[item.Model]
	if stem < 0 || l == nil || item.From != "" || strings.TrimSpace(u.Items[stem].Text+l.Notes) == "" {
		return -1
	}
	for _, k := range u.PartsOf(stem) {
		if part := u.Items[k]; k < i && part.Model == item.Model && part.Ask.has(exercise.Diagram) {
			return k
		}
	}
	return -1
}

// DrawnNote is what stands for the transitions of the question at i, or "" if it has them.
func (u *Unit) DrawnNote(i int) string {
	if k := u.DrawnIn(i); k >= 0 {
		return "The transitions are those that you draw in " + u.Name(k) + "."
	}
	return ""
}

// Screen returns the item that a student is shown for the one at i: a stem's first part, or that item itself.
func (u *Unit) Screen(i int) int {
	if i+1 < len(u.Items) && u.StemOf(i+1) == i {
		return i + 1
	}
	return i
}

// Subject names the model that an item speaks of. One with none of its own has that of the
// part that it goes on from, or else of its stem. A stem with none has its first part's.
func (u *Unit) Subject(i int) string {
	name := cmp.Or(u.Items[i].Model, u.Items[u.FirstPart(i)].Model, u.Items[u.Screen(i)].Model)
	if stem := u.StemOf(i); name == "" && stem >= 0 {
		return u.Subject(stem)
	}
	return name
}

// Words returns all the wording that stands over the item at i.
func (u *Unit) Words(i int) string {
	if stem := u.StemOf(i); stem >= 0 {
		return u.Items[stem].Text + "\n" + u.Items[i].Text
	}
	return u.Items[i].Text
}
