package workbench

import (
	"math/rand/v2"
	"strings"
	"testing"

	"hmmlab/app/internal/open/edit"
	"hmmlab/hmmcore/profile"
)

// Each step of each view is drawn, on small families with awkward gaps, and sequences that may be impossible.
func TestEveryStepOfAProfile(t *testing.T) {
	for trial := range 25 {
		r := rand.New(rand.NewPCG(uint64(trial), 2))
		word := func(letters string, n int) (text string) {
			for range n {
				text += string(letters[r.IntN(len(letters))])
			}
			return text
		}
		f, width := profile.Family{Add: float64(trial % 2), Threshold: new(0.7), AddTo: []string{"", "frequencies"}[r.IntN(2)]}, 1+r.IntN(5)
		for range 1 + r.IntN(4) {
			f.Rows = append(f.Rows, word("ACN--", width))
		}
		built, err := profile.Build(f)
		if err != nil { // it has no match column
			continue
		}
		d := newDesk()
		d.Open(edit.NewFamily(built, "", word("ACG?", 1+r.IntN(4))))
		p := &tour{Page: New(d), t: t, where: strings.Join(f.Rows, " ")}
		if p.render(true); p.Current.Name != "profile" {
			t.Fatalf("it opens at %s", p.Current.Name)
		}
		for _, view := range p.leaders() {
			p.show(view)
			p.catchUp()
			for step := range view.Stepper().Last + 1 {
				view.Stepper().Go(step)
				p.render(true)
			}
			d.Edit(edit.FlipColumn(d.Lesson(), 1))
			p.render(true)
			d.Undo()
		}
	}
}
