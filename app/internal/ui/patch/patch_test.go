package patch

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"
)

// A node stands in for the browser's.
type node struct {
	open, close string
	kids        []*node
}

func (n *node) String() string {
	text := n.open
	for _, kid := range n.kids {
		text += kid.String()
	}
	return text + n.close
}

func label(r *rand.Rand) *node {
	if r.IntN(2) == 0 {
		return &node{open: fmt.Sprintf(`<circle r="%d"/>`, r.IntN(12))}
	}
	return &node{open: fmt.Sprintf(`<text x="%d" fill="var(--ink)">%s`, r.IntN(12), strings.Repeat("0.25 ", 30)), close: "</text>"}
}

func group(r *rand.Rand, depth int) *node {
	g := &node{open: "<g>", close: "</g>"}
	for range r.IntN(15) {
		if depth > 0 && r.IntN(4) == 0 {
			g.kids = append(g.kids, group(r, depth-1))
		} else {
			g.kids = append(g.kids, label(r))
		}
	}
	return g
}

func (n *node) changed(r *rand.Rand) *node {
	next := &node{open: n.open, close: n.close}
	for _, kid := range n.kids {
		switch r.IntN(20) {
		case 0:
		case 1:
			next.kids = append(next.kids, label(r), kid)
		case 2:
			next.kids = slices.Insert(next.kids, 0, kid)
		default:
			next.kids = append(next.kids, kid.changed(r))
		}
	}
	return next
}

func TestSplicesGiveTheNextDrawing(t *testing.T) {
	r, nested := rand.New(rand.NewPCG(1, 2)), 0
	for range 500 {
		old := group(r, 2)
		want := old.changed(r).String()
		splices, _ := Between(old.String(), want)
		for _, s := range splices {
			parent := old
			for _, i := range s.Path {
				parent = parent.kids[i]
				nested++
			}
			parent.kids = slices.Replace(parent.kids, s.From, s.To, &node{open: s.Markup})
		}
		if got := old.String(); got != want {
			t.Fatalf("got %s\nwant %s", got, want)
		}
	}
	if nested == 0 {
		t.Error("no group was entered")
	}
}

func TestWhatIsKept(t *testing.T) {
	long := `<path d="` + strings.Repeat("M0 0", 200) + `"></path>`
	drawing := func(root, group, text string) string {
		return root + long + group + long + "<text>" + text + "</text></g></svg>"
	}
	for want, next := range map[string]string{
		"[{[1] 1 2 <text>b</text>}] true": drawing("<svg>", "<g>", "b"),
		"[] false":                        drawing(`<svg width="9">`, "<g>", "a"),
	} {
		if got := fmt.Sprintln(Between(drawing("<svg>", "<g>", "a"), next)); got != want+"\n" {
			t.Errorf("got %s, want %s", got, want)
		}
	}
	const fading = `<g class="fade">`
	if splices, _ := Between(drawing("<svg>", fading, "a"), drawing("<svg>", fading, "b")); splices[0].Path != nil {
		t.Errorf("an animated group was entered: %v", splices)
	}
}
