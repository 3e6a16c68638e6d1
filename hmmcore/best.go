package hmmcore

import (
	"slices"
	"sort"
)

// A Route is a path with its probability, P(path, O). It lists every node, and
// so has several in a column where it takes empty transitions.
type Route struct {
	Nodes       []Node
	Probability Prob
}

// origin stands for the start, which the first node of a route is reached from.
var origin = Node{Column: -1}

// A way is one edge into a node, with the probability of the best path that uses it.
type way struct {
	from  Node
	value Prob
}

// ways returns the possible ways into a node, in order of preference in a tie.
// A node in column tr.columns stands for the end.
func (d *Decoding) ways(w *cursor, to Node) []way {
	tr, t := d.tr, to.Column
	var ways []way
	add := func(from Node, value Prob) {
		if !value.IsZero() {
			ways = append(ways, way{from, value})
		}
	}
	weights, output := tr.end, NewProb(1)
	if t < tr.columns {
		w.moveTo(t)
		weights, output = w.into[to.Row*tr.rows:][:tr.rows], w.output.at(to.Row)
	}
	if t == 0 {
		add(origin, output.times(tr.start[to.Row]))
	}
	for i := 0; t > 0 && i < tr.rows; i++ {
		if weights[i] != 0 {
			add(Node{t - 1, i}, d.unlifted(t-1, i).times(weights[i]).Mul(output))
		}
	}
	for k := 0; t < tr.columns && k < len(tr.silentIn(t)); k++ {
		if e := tr.silent[k]; e.to == to.Row {
			add(Node{t, e.from}, d.unlifted(t, e.from).times(e.weight))
		}
	}
	return ways
}

// winners returns the ways that tie for best.
func winners(ways []way) []way {
	var top Prob
	for _, w := range ways {
		top = top.Max(w.value)
	}
	return slices.DeleteFunc(slices.Clone(ways), func(w way) bool { return !w.value.Ties(top) })
}

// Pointers returns the back-pointers of a node: each node that a best way in
// comes from, the preferred one first. A node that is 0, or is best reached from
// the start, has none.
func (d *Decoding) Pointers(to Node) []Node {
	var nodes []Node
	for _, w := range winners(d.ways(d.tr.cursor(), to)) {
		if w.from != origin && !d.At(to.Column, to.Row).IsZero() {
			nodes = append(nodes, w.from)
		}
	}
	return nodes
}

// Best returns the n likeliest paths, best first, or all that are possible if
// there are fewer. It is exact, and takes O(n·N·T) time after Viterbi.
//
// Any path follows the back-pointers except at a few turnings, each of which
// multiplies its probability by a known ratio. So the next best path is always
// one already found with one more turning, earlier than its others.
func (d *Decoding) Best(n int) []Route {
	type turning struct {
		tail        []Node // the nodes after it, last first
		to          Node
		probability Prob
	}
	var routes []Route
	w := d.tr.cursor()
	queue := []turning{{nil, Node{Column: d.tr.columns}, d.Total()}} // best first
	for ; len(routes) < n && len(queue) > 0 && !queue[0].probability.IsZero(); queue = queue[1:] {
		this := queue[0]
		nodes := slices.Clone(this.tail)
		for at := this.to; at != origin; {
			nodes = append(nodes, at)
			ways := d.ways(w, at)
			best := winners(ways)[0]
			for _, other := range ways {
				p := this.probability.Mul(other.value.Div(best.value))
				place := 1 + sort.Search(len(queue)-1, func(k int) bool { return queue[k+1].probability.Cmp(p) < 0 })
				if wanted := n - len(routes); other.from != best.from && place < wanted {
					queue = slices.Insert(queue, place, turning{slices.Clip(nodes), other.from, p})
					queue = queue[:min(len(queue), wanted)]
				}
			}
			at = best.from
		}
		route := slices.Clone(nodes[1:]) // without the end
		slices.Reverse(route)
		routes = append(routes, Route{route, this.probability})
	}
	return routes
}
