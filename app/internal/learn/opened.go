package learn

import (
	"fmt"
	"html"
	"slices"
	"strings"

	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"hmmlab/app/internal/figure"
	"hmmlab/app/internal/notation"
	"hmmlab/app/internal/scene"
	"hmmlab/app/internal/widget"
	"hmmlab/hmmcore"
	"hmmlab/hmmcore/explain"
	"hmmlab/hmmcore/lesson"
	"hmmlab/hmmcore/sheet"
)

// An opened is one estimate from counts, laid out to be stepped through. Count
// and One update are both this, which is the lesson.
//
// Its steps are γ and then ξ for the chosen sequence, if the states are hidden;
// then every count; then every new parameter.
type opened struct {
	basis  *lesson.Lesson // with row, what update was made from
	row    int
	update *explain.Update
	named  *lesson.Lesson // the names, old numbers and observations to write with
	params []hmmcore.Param
	fault  error

	sequence int
	stepping bool
	step     int
	chosen   *explain.Cell
	late     bool // showing the counts, and not γ and ξ

	explained *explain.Explanation
}

func (o *opened) reset(named *lesson.Lesson, u *explain.Update, err error) {
	o.named, o.update, o.fault, o.params, o.explained = named, u, err, nil, nil
	if err != nil {
		return
	}
	for _, d := range slices.DeleteFunc(u.Old.Distributions(), u.Old.Unused()) {
		for p := range u.Old.Params(d) {
			o.params = append(o.params, p)
		}
	}
	if o.chosen != nil && o.index(*o.chosen) == 0 {
		o.chosen = nil
	}
}

func (o *opened) run() *explain.Run { return o.update.Runs[min(o.sequence, len(o.update.Runs)-1)] }

// sizes returns how many steps γ and ξ take.
func (o *opened) sizes() (gammas, xis int) {
	if r := o.run(); o.update.Paths == nil {
		return r.Columns * r.Rows, (r.Columns - 1) * r.Rows * r.Rows
	}
	return 0, 0
}

// stages returns the last step of each stage.
func (o *opened) stages() [4]int {
	gammas, xis := o.sizes()
	return [4]int{gammas, gammas + xis, gammas + xis + len(o.params), gammas + xis + 2*len(o.params)}
}

func (o *opened) cellAt(step int) explain.Cell {
	ends, n, k := o.stages(), o.run().Rows, step-1
	switch {
	case step <= ends[0]:
		return explain.Cell{Kind: explain.Posterior, Sequence: o.sequence, Column: k / n, Row: k % n}
	case step <= ends[1]:
		k -= ends[0]
		return explain.Cell{Kind: explain.Xi, Sequence: o.sequence, Column: k / (n * n), Row: k / n % n, To: k % n}
	case step <= ends[2]:
		return explain.Cell{Kind: explain.Count, Param: o.params[k-ends[1]]}
	}
	return explain.Cell{Kind: explain.Estimate, Param: o.params[k-ends[2]]}
}

// index is the reverse of cellAt. It is 0 for a cell that this update lacks.
func (o *opened) index(c explain.Cell) int {
	ends, r := o.stages(), o.run()
	switch k := slices.Index(o.params, c.Param); {
	case c.Kind >= explain.Count && k < 0, c.Kind < explain.Count && (ends[0] == 0 || c.Sequence != o.sequence || max(c.Row, c.To) >= r.Rows):
	case c.Kind == explain.Posterior && c.Column < r.Columns:
		return c.Column*r.Rows + c.Row + 1
	case c.Kind == explain.Xi && c.Column < r.Columns-1:
		return ends[0] + (c.Column*r.Rows+c.Row)*r.Rows + c.To + 1
	case c.Kind == explain.Count || c.Kind == explain.RowCount:
		return ends[1] + k + 1
	case c.Kind == explain.Estimate:
		return ends[2] + k + 1
	}
	return 0
}

func (o *opened) reached(c explain.Cell) bool { return !o.stepping || o.index(c) <= o.step }

func (o *opened) goTo(step int) {
	o.stepping, o.step, o.chosen, o.late = true, step, nil, step > o.stages()[1]
}

func (o *opened) choose(c explain.Cell) {
	if !o.reached(c) {
		o.goTo(o.index(c))
	}
	o.chosen = &c
}

// explain brings the explanation up to date. A count of a long sequence is too costly to redo for each render.
func (o *opened) explain() {
	o.step = min(o.step, o.stages()[3])
	c := o.chosen
	if c != nil && o.index(*c) == 0 {
		c, o.chosen = nil, nil
	}
	if c == nil && o.stepping && o.step > 0 {
		c = new(o.cellAt(o.step))
	}
	if c == nil {
		o.explained = nil
	} else if o.explained == nil || o.explained.Cell != *c {
		o.explained = new(o.update.Explain(*c))
		o.explained.Cell = *c
	}
}

func (o *opened) controls() widget.Stepper {
	ends := o.stages()
	s := widget.Stepper{At: ends[3], Last: ends[3], Wraps: !o.stepping, Says: "Done in " + sheet.Count(ends[3], "step"), Go: o.goTo}
	stage := 0
	if o.stepping {
		stage = slices.IndexFunc(ends[:], func(end int) bool { return o.step <= end && end > 0 })
		s.At, s.Says = o.step, fmt.Sprintf("%s · step %d of %d", [...]string{"γ", "ξ", "Counts", "New tables"}[stage], o.step, ends[3])
	}
	s.Jump = func() {
		if next := slices.IndexFunc(ends[:], func(end int) bool { return end > s.At%ends[3] }); next >= 0 {
			o.goTo(ends[next])
		}
	}
	return s
}

func (o *opened) writer(style notation.Style) notation.Writer {
	style.Scale = notation.Plain // counts are not probabilities
	return notation.Writer{Style: style, Lesson: o.named, Sequence: min(o.sequence, len(o.update.Runs)-1), Run: o.run(), Update: o.update}
}

// reads reports whether the explained cell reads another.
func (o *opened) reads() map[explain.Cell]bool {
	cells := map[explain.Cell]bool{}
	if o.explained != nil {
		for _, f := range o.explained.Reads() {
			cells[f.Cell] = !f.IsParam || cells[f.Cell]
		}
	}
	return cells
}

func (o *opened) lit() []hmmcore.Param {
	switch {
	case o.explained == nil:
		return nil
	case o.explained.Cell.Kind >= explain.Count:
		return []hmmcore.Param{o.explained.Cell.Param}
	}
	return scene.Params(o.explained.Reads())
}

func (o *opened) gridCell(w notation.Writer, c explain.Cell, read bool) widget.Cell {
	name := w.Symbol(c).String()
	if !o.reached(c) {
		return widget.Cell{Kind: widget.Pickable, Name: name + ": not yet worked out", Class: "covered"}
	}
	cell := widget.Cell{Kind: widget.Pickable, Text: w.Value(o.update.Value(c))}
	if c.Kind == explain.Count {
		cell.Text = sheet.FormatFloat(o.update.Value(c).Float(), w.Figures)
	}
	cell.Name, cell.Class = name+": "+cell.Text, widget.ClassIf(read, "read")+widget.ClassIf(o.explained != nil && o.explained.Cell == c, "lit")
	return cell
}

// posteriors draws γ and ξ at each position.
func (o *opened) posteriors(w notation.Writer) app.UI {
	n, read := w.Run.Rows, o.reads()
	at := func(i, t int) explain.Cell {
		if i < n {
			return explain.Cell{Kind: explain.Posterior, Sequence: o.sequence, Column: t, Row: i}
		}
		return explain.Cell{Kind: explain.Xi, Sequence: o.sequence, Column: t, Row: i/n - 1, To: i % n}
	}
	g := &widget.Grid{
		ID: "gamma-xi", Name: "γ and ξ", Class: "results-grid", Rows: n + n*n, Cols: w.Run.Columns, PageCols: 10,
		OnPress: func(i, t int) { o.choose(at(i, t)) },
		Cell: func(i, t int) widget.Cell {
			switch {
			case i == widget.Head:
				return widget.Cell{Text: w.Saw(t), Note: "t = " + w.Time(t)}
			case t == widget.Head && i < n:
				return widget.Cell{Text: "γ " + w.Row(i).Name, Class: figure.StateClass(w.Row(i).Colour)}
			case t == widget.Head:
				return widget.Cell{Text: "ξ " + w.Row(i/n-1).Name + " → " + w.Row(i%n).Name, Class: figure.StateClass(w.Row(i/n - 1).Colour)}
			case o.index(at(i, t)) == 0:
				return widget.Cell{}
			}
			return o.gridCell(w, at(i, t), read[at(i, t)])
		},
	}
	if e := o.explained; e != nil && e.Cell.Kind < explain.Count {
		g.Follow = &[2]int{e.Cell.Row, e.Cell.Column}
	}
	return g
}

// tables draws a row of counts, and under it a row of new parameters.
func (o *opened) tables(w notation.Writer) app.UI {
	read := o.reads()
	group := func(kind explain.Kind, title string) app.UI {
		var tables []app.UI
		for _, part := range o.named.Parts() {
			if part.IsProbability() || kind == explain.Estimate {
				tables = append(tables, widget.Box("table", widget.Heading(fmt.Sprintf(title, strings.ToLower(lesson.Title(part))), "", ""), o.table(w, kind, part, read)))
			}
		}
		return widget.Box("table-row", tables...)
	}
	counts := "Expected %s counts"
	if o.update.Paths != nil {
		counts = "Counts: %s"
	}
	return widget.Box("form", group(explain.Count, counts), group(explain.Estimate, "New %s"))
}

func (o *opened) table(w notation.Writer, kind explain.Kind, part hmmcore.Part, read map[explain.Cell]bool) app.UI {
	all, cols := o.update.Old.Dims(part)
	var rows []int
	for row, unused := 0, o.update.Old.Unused(); row < all; row++ {
		if !part.IsProbability() || !unused(o.update.Old.Distribution(part, row)) {
			rows = append(rows, row)
		}
	}
	at := func(kind explain.Kind, i, j int) explain.Cell {
		return explain.Cell{Kind: kind, Param: hmmcore.Param{Part: part, Row: rows[i], Col: j}}
	}
	g := &widget.Grid{
		ID: fmt.Sprint("opened", kind, part), Name: part.String(), Class: "results-grid", Rows: len(rows), Cols: cols, PageCols: 10,
		OnPress: func(i, j int) { o.choose(at(kind, i, j)) },
		Cell: func(i, j int) widget.Cell {
			if i == widget.Head {
				return headingOf(o.named, part, i, j)
			} else if j == widget.Head {
				return headingOf(o.named, part, rows[i], j)
			}
			c := at(kind, i, j)
			if !part.IsProbability() {
				return o.gaussianCell(w, c.Param)
			}
			cell := o.gridCell(w, c, read[c])
			if kind == explain.Estimate && o.reached(c) {
				cell.Note = "kept"
				if e := o.update.Explain(c); e.Over != nil {
					total := e.Over[0].Value
					e.Times, e.Over = nil, nil
					cell.Note = sheet.FormatFloat(e.Eval(explain.AsIs).Float(), w.Figures) + " / " + sheet.FormatFloat(total.Float(), w.Figures)
				}
				cell.Note += "\nwas " + sheet.FormatFloat(o.update.Old.At(c.Param), w.Figures)
			}
			return cell
		},
	}
	if e := o.explained; e != nil && e.Cell.Kind == kind && e.Cell.Param.Part == part {
		g.Follow = &[2]int{e.Cell.Param.Row, e.Cell.Param.Col}
	}
	return g
}

// gaussianCell shows a new mean or deviation, which is an average weighted by γ and not a share of counts.
func (o *opened) gaussianCell(w notation.Writer, p hmmcore.Param) widget.Cell {
	if o.stepping && o.step < o.stages()[3] {
		return widget.Cell{Text: "?"}
	}
	return widget.Cell{Text: sheet.FormatFloat(o.update.New.At(p), w.Figures), Note: "weighted by γ\nwas " + sheet.FormatFloat(o.update.Old.At(p), w.Figures)}
}

// headingOf draws the heading of a row or column of one of the model's tables.
func headingOf(l *lesson.Lesson, part hmmcore.Part, i, j int) widget.Cell {
	if j == widget.Head {
		return widget.Cell{Text: l.RowName(part, i), Class: widget.ClassIf(!part.HasPairs(), figure.StateClass(i))}
	}
	return widget.Cell{Text: l.ColumnNames(part)[j], Class: widget.ClassIf(part.LeadsToStates(), figure.StateClass(j))}
}

// places writes the labelled sequences, with the places that the explained count is made of lit.
func (o *opened) places(w notation.Writer) app.UI {
	const mostShown = 1500
	lit := map[[2]int]bool{}
	if e := o.explained; e != nil {
		for _, f := range o.update.Explain(explain.Cell{Kind: explain.Count, Param: e.Cell.Param}).Reads() {
			if lit[[2]int{f.Cell.Sequence, f.Cell.Column}] = true; e.Cell.Param.Part == hmmcore.Transition {
				lit[[2]int{f.Cell.Sequence, f.Cell.Column + 1}] = true
			}
		}
	}
	var b strings.Builder
	shown := 0
	for k, path := range o.update.Paths {
		w.Sequence, w.Run = k, o.update.Runs[k]
		b.WriteString("<p>")
		for t, row := range path[:min(len(path), mostShown-shown)] {
			tag := "span"
			if lit[[2]int{k, t}] {
				tag = "mark"
			}
			fmt.Fprintf(&b, `<%s><bdi>%s</bdi>/<bdi class="%s">%s</bdi></%[1]s> `, tag, html.EscapeString(w.Saw(t)), figure.StateClass(w.Row(row).Colour), html.EscapeString(w.Row(row).Name))
			shown++
		}
		if b.WriteString("</p>"); shown == mostShown {
			b.WriteString("<p>…</p>")
			break
		}
	}
	return widget.Box("places", widget.Markup("", b.String())).TabIndex(0).Role("group").Aria("label", "Where the counts come from")
}

// openedView draws an estimate's tables, its formula and its stepper.
func (p *Panel) openedView(o *opened, lead string, extra ...app.UI) []app.UI {
	o.explain()
	w := o.writer(p.Desk.Style)
	f := notation.Formula{Sentence: lead}
	if p.Lit = o.lit(); o.explained != nil {
		f = w.Formula(*o.explained)
	}
	var body app.UI
	switch {
	case o.update.Paths != nil:
		body = widget.Box("learn-scroll", o.places(w), o.tables(w))
	case o.late:
		body = widget.Box("learn-scroll", o.tables(w))
	default:
		body = widget.Box("learn-scroll", o.posteriors(w))
	}
	return []app.UI{body, widget.Formula(f.HTML()), p.steps(o.controls(), extra...)}
}
