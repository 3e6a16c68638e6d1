// Package patch finds the few changes that turn one drawing of a figure into
// the next, so that the browser styles and lays out only what is new.
//
// The markup must be as package figure writes it: one root, well formed, with < and > escaped outside tags.
package patch

import "strings"

// A Splice replaces a run of an element's children.
type Splice struct {
	Path     []int // the place of each child, from the root down to the element
	From, To int
	Markup   string
}

// callCost is about how many bytes of markup the browser takes in while one call to it is made.
const callCost = 60

// Between returns splices to make in order, or false if it is cheaper to set the whole of next.
func Between(old, next string) (splices []Splice, ok bool) {
	if !canEnter(old, next) {
		return nil, false
	}
	splices = inside(nil, old, next)
	cost := 0
	for _, s := range splices {
		cost += len(s.Markup) + callCost*(4+s.To-s.From)
	}
	return splices, cost < len(next)
}

func openingTag(element string) string { return element[:strings.IndexByte(element, '>')+1] }

// canEnter reports whether two elements differ only in the elements inside them.
// One with a class is never entered, since that may start an animation when it is put in.
func canEnter(old, next string) bool {
	tag := openingTag(old)
	isGroup := strings.HasPrefix(tag, "<svg") || strings.HasPrefix(tag, "<g") && !strings.Contains(tag, " class=")
	return isGroup && strings.HasPrefix(next, tag)
}

// inside lists its splices from the last child back, so that none moves the children of those that follow.
func inside(path []int, old, next string) (splices []Splice) {
	was, now := children(old), children(next)
	places := make(map[string]int, len(was))
	for i, child := range was {
		places[child] = i
	}
	// The children before i and j are still to be dealt with.
	i, j := len(was), len(now)
	replace := func(from, with int) {
		switch {
		case i-from == 1 && j-with == 1 && len(now[with]) > 10*callCost && canEnter(was[from], now[with]):
			splices = append(splices, inside(append(path[:len(path):len(path)], from), was[from], now[with])...)
		case from < i || with < j:
			splices = append(splices, Splice{path, from, i, strings.Join(now[with:j], "")})
		}
	}
	for k := len(now) - 1; k >= 0; k-- {
		at, found := i-1, i > 0 && was[i-1] == now[k]
		if !found {
			at, found = places[now[k]]
		}
		if found && at < i {
			replace(at+1, k+1)
			i, j = at, k
		}
	}
	replace(0, 0)
	return splices
}

// children returns the markup of each child of an element.
func children(element string) (all []string) {
	depth, from := 0, 0
	for at := len(openingTag(element)); ; {
		at += strings.IndexByte(element[at:], '<')
		tag := openingTag(element[at:])
		if depth == 0 {
			from = at
		}
		switch at += len(tag); {
		case tag[1] == '/':
			depth--
		case tag[len(tag)-2] != '/':
			depth++
		}
		if depth < 0 {
			return all
		}
		if depth == 0 {
			all = append(all, element[from:at])
		}
	}
}
