package scene

import (
	"hmmlab/app/internal/draw/figure"
	"hmmlab/app/internal/draw/notation"
	"hmmlab/hmmcore"
	"hmmlab/internal/explain"
	"hmmlab/internal/sheet"
)

// Trellis returns the scene as a figure.
func (s *Scene) Trellis() *figure.Trellis {
	if s.Kind.IsFilter() {
		return s.filterTrellis()
	}
	read := s.reads()
	tr := &figure.Trellis{
		Title:    Titles[s.Kind] + " trellis. The table view holds the same numbers.",
		Columns:  s.Run.Columns,
		Rows:     s.Rows(),
		Heading:  s.heading,
		Node:     func(t, row int) figure.Node { return s.node(t, row, read) },
		Possible: s.possible,
		Edges:    s.edges,
		Overview: s.overview,
		Unseen:   s.unseen,
		Backward: s.Kind == explain.Backward,
		Forecast: s.Run.Columns - s.Run.Trellis.Forecast(),
	}
	if s.Run.Model.End != nil {
		total := s.At(s.Kind, explain.Total, 0)
		tr.End = &figure.Node{Text: "stop"}
		if s.Kind.RunsForward() {
			tr.End = &figure.Node{Text: s.Text(total), Covered: !s.Reached(total), Chosen: s.isChosen(total)}
		}
	}
	if s.hasFooter(s.Kind) {
		tr.Footer = s.scaleFactor
	}
	if s.Explained != nil {
		tr.Focus = new(s.PlaceOf(s.Explained.Cell))
	} else if s.Step == 0 {
		tr.Focus = new(s.PlaceOf(s.Run.Step(s.Kind, 1).Cell))
	}
	return tr
}

// heading keeps the number of a labelled column, since the formulas go by it.
func (s *Scene) heading(t int) (time, observation string) {
	if t == 0 && s.Run.Model.Prior && !s.Run.SumsOutPrior() {
		if s.Kind.RunsForward() || s.Kind.IsFilter() {
			return "t = 0", "prior"
		}
		return "t = 0", "" // its numbers depend on what is seen later
	}
	if did := s.Did(t); did != "" {
		return did + " → t = " + s.Time(t), s.Saw(t)
	}
	if label := s.TimeLabel(t); label != "" && label != s.Time(t) {
		return s.Time(t) + " · " + label, s.Saw(t)
	}
	return "t = " + s.Time(t), s.Saw(t)
}

func (s *Scene) unseen(t int) bool {
	_, seen := s.Run.Trellis.Observation(t)
	return !seen
}

func (s *Scene) node(t, row int, read map[explain.Cell]bool) figure.Node {
	c := s.At(s.Kind, t, row)
	value := s.Run.Value(c)
	n := figure.Node{
		Text: s.Text(c), Covered: !s.Reached(c), Faded: value.IsZero(), Pruned: !s.Run.Dropped(c).IsZero(),
		Chosen: s.isChosen(c), Read: read[c] || s.Pointed != nil && s.uses(s.Run.Node(t, row)),
	}
	switch s.Kind {
	case explain.Viterbi:
		n.OnPath = s.onPath(t, row)
		n.Tie = len(s.Run.Decoding().Pointers(hmmcore.Node{Column: t, Row: row})) > 1
	case explain.Posterior, explain.Filtering:
		n.Bar = value.Float()
	}
	n.Absent = t < s.Run.Trellis.FirstColumn(row) && s.Kind != explain.Backward
	if s.Tried != nil {
		n.Chosen = n.Chosen || s.Tried[t] == row
	}
	return n
}

func (s *Scene) possible(t, from, to int) bool {
	if t == 1 && s.Run.Trellis.FirstColumn(from) == 1 {
		return false
	}
	for _, f := range s.Run.Edge(t, from, to) {
		if f.Value.IsZero() {
			return false
		}
	}
	return true
}

func (s *Scene) hasFooter(kind explain.Kind) bool {
	return s.At(kind, 0, 0).Scaled || s.HasHat(kind) || kind == explain.Meeting
}

func (s *Scene) scaleFactor(t int) string {
	c := s.At(s.Kind, t, explain.Whole)
	if !s.Reached(s.At(s.Kind, t, 0)) || s.Kind == explain.Meeting && !s.Reached(c) {
		return ""
	}
	if s.Kind == explain.Meeting {
		return "Σ = " + s.Text(c)
	}
	return "c = " + sheet.Format(s.Run.Value(c), s.Figures)
}

// overview colours the strip by the best path, once nothing is left to guess.
func (s *Scene) overview(t int) int {
	if path := s.Run.Decoding().Path; path != nil && path[t] != hmmcore.NoState && (s.Step == Finished || t >= s.PathFrom()) {
		return s.Row(path[t]).Colour
	}
	return -1
}

// edges returns what stands out among the edges into column t.
func (s *Scene) edges(t int) []figure.Edge {
	edges := append(s.pointers(t), TermEdges(s.Writer, s.Explained, t)...)
	edges = append(edges, s.routeEdges(s.Path(), t, figure.Path)...)
	for _, route := range s.Routes {
		edges = append(edges, s.routeEdges(route.Nodes, t, figure.Pointer)...)
	}
	for k := 0; s.drawsSlides() && t < s.Run.Columns && k < s.Run.Rows*s.Run.Rows; k++ {
		if slide := s.Run.Slide(t, k/s.Run.Rows, k%s.Run.Rows); slide != nil && t >= s.Run.Trellis.FirstColumn(k/s.Run.Rows) {
			edges = append(edges, figure.Edge{From: k / s.Run.Rows, To: k % s.Run.Rows, Within: true})
			if s.uses(slide) {
				edges[len(edges)-1].Style = figure.Used
			}
		}
	}
	if s.Tried != nil {
		edges = append(edges, PathEdge(s.Tried, t, figure.Tried)...)
	}
	return append(edges, s.pointedEdges(t)...)
}

// drawsSlides reports whether every move that emits nothing is drawn. Those of many silent states would be a thicket.
func (s *Scene) drawsSlides() bool {
	return s.Run.Model.Empty != nil || s.Run.Model.Silent != nil && s.Run.Rows <= figure.MostWired
}

// pointedEdges returns the edges into column t that use the parameter which is pointed at.
func (s *Scene) pointedEdges(t int) (edges []figure.Edge) {
	for k := 0; s.Pointed != nil && k < s.Run.Rows*s.Run.Rows && s.Run.Rows <= 40; k++ {
		from, to := k/s.Run.Rows, k%s.Run.Rows
		if (t > 0 || from == 0) && (t < s.Run.Columns || to == 0) && s.uses(s.Run.Edge(t, from, to)) {
			edges = append(edges, figure.Edge{From: from, To: to, Style: figure.Used})
		}
	}
	return edges
}

// routeEdges returns the edges by which a path, or the end of one, arrives at the nodes of column t.
func (s *Scene) routeEdges(path []hmmcore.Node, t int, style figure.EdgeStyle) (edges []figure.Edge) {
	whole := len(path) > 0 && (s.Step == Finished || s.Step == s.Run.Steps(s.Kind))
	if whole && (t == path[0].Column || t == s.Run.Columns) {
		edges = []figure.Edge{{From: path[len(path)-1].Row, To: path[0].Row, Starts: t == path[0].Column, Style: style}}
	}
	for k := max(inColumn(path, t), 1); k < inColumn(path, t+1); k++ {
		edges = append(edges, figure.Edge{From: path[k-1].Row, To: path[k].Row, Within: path[k-1].Column == t, Style: style})
	}
	return edges
}

// PathEdge returns the edge by which a path enters column t, unless it has a gap there.
func PathEdge(path []int, t int, style figure.EdgeStyle) []figure.Edge {
	e := figure.Edge{From: path[max(t-1, 0)], To: path[min(t, len(path)-1)], Style: style}
	if e.From < 0 || e.To < 0 {
		return nil
	}
	return []figure.Edge{e}
}

func (s *Scene) pointers(t int) []figure.Edge {
	var edges []figure.Edge
	for row := 0; s.Kind == explain.Viterbi && s.Routes == nil && t < s.Run.Columns && row < s.Run.Rows; row++ {
		if c := s.At(s.Kind, t, row); !s.Reached(c) {
			continue
		}
		for k, from := range s.Run.Decoding().Pointers(hmmcore.Node{Column: t, Row: row}) {
			edges = append(edges, figure.Edge{From: from.Row, To: row, Within: from.Column == t, Style: figure.Pointer})
			if k > 0 {
				edges[len(edges)-1].Style = figure.TiedPointer
			}
		}
	}
	return edges
}

// TermEdges returns the edges into column t that are terms of an explanation, which may be nil.
func TermEdges(w notation.Writer, e *explain.Explanation, t int) []figure.Edge {
	if e == nil || !e.Cell.Kind.IsRecursive() || e.Cell.Row == explain.Whole {
		return nil
	}
	backward, into := e.Cell.Kind == explain.Backward, e.Cell.Column
	if backward {
		into++ // which also takes Total to column 0
	} else if into == explain.Total {
		into = w.Run.Columns
	}
	var edges []figure.Edge
	for _, term := range e.Terms {
		column, starts := into, false
		switch {
		case term.Within:
			column = e.Cell.Column
		case backward && e.Cell.Column == explain.Total:
			column, starts = w.Run.Trellis.FirstColumn(term.Row), true
		case term.Row < 0 && !backward:
			starts = t == w.Run.Trellis.FirstColumn(e.Cell.Row)
		}
		isNoEdge := term.Row < 0 && !starts && t < w.Run.Columns
		if column != t || isNoEdge || term.Value.IsZero() && len(e.Terms) > 3 {
			continue
		}
		edge := figure.Edge{From: term.Row, To: e.Cell.Row, Within: term.Within, Starts: starts, Style: figure.Used}
		if backward {
			edge.From, edge.To = edge.To, edge.From
		}
		switch {
		case term.Best && term.Row >= 0:
			edge.Style = figure.Winning
		case e.Max && term.Row >= 0:
			edge.Style = figure.Losing
		}
		if len(term.Factors) > 1 && len(e.Terms) <= figure.MostDiagramStates {
			edge.Label = w.Product(term.Factors)
		}
		edges = append(edges, edge)
	}
	return edges
}
