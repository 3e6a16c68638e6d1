package figure

import "testing"

func TestNotesKeepOffTheArcs(t *testing.T) {
	d := &Diagram{}
	for i, name := range []string{"Well", "Ill", "Dead"} {
		d.States = append(d.States, DiagramState{State: State{Name: name, Colour: i}, Notes: []string{"t = 12.5"}})
	}
	for _, pair := range [][2]int{{0, 0}, {0, 1}, {0, 2}, {1, 0}, {1, 1}, {1, 2}, {2, 2}} {
		d.Arcs = append(d.Arcs, Arc{From: pair[0], To: pair[1], Label: []string{"0.05"}})
	}
	for _, v := range []Viewport{{Width: 640, Height: 360}, {Width: 640, Height: 300}, {Width: 346, Height: 220}} {
		s := d.sketch(v)
		for i, note := range s.notes {
			for k, c := range s.curves {
				for step := range 51 {
					if note.overlap(box{c.at(float64(step) / 50), 6, 6}) > 5 {
						t.Fatalf("in %v × %v the note of state %d lies on the arc %v", v.Width, v.Height, i, d.Arcs[k].arrow())
					}
				}
			}
		}
	}
}

func TestNotesDoNotShrinkABoardOnAPhone(t *testing.T) {
	d := &Diagram{IsBoard: true, Spots: InRing(3)}
	for i, name := range []string{"Working", "Jammed", "Scrap"} {
		d.States = append(d.States, DiagramState{State: State{Name: name, Colour: i}, Notes: []string{"arrows out sum to 1.3"}})
	}
	for _, pair := range [][2]int{{0, 1}, {0, 2}, {1, 0}} {
		d.Arcs = append(d.Arcs, Arc{From: pair[0], To: pair[1], Label: []string{"0.3"}})
	}
	v := Viewport{Width: 346, Height: 364}
	if scale := v.Width / d.withShortNotes().sketch(v).frame.x; scale < 0.9 {
		t.Errorf("it is drawn at %.2f of its size", scale)
	}
}
