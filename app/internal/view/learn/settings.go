package learn

import (
	"cmp"
	"maps"
	"slices"

	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"hmmlab/app/internal/ui/widget"
	"hmmlab/app/internal/view"
	"hmmlab/hmmcore"
	"hmmlab/hmmcore/lesson"
)

func (p *Panel) settingsView() *row {
	draw := func() []app.UI {
		if p.Editable() {
			return p.settings()
		}
		all := p.settings()
		return []app.UI{widget.Holding(app.FieldSet().Class("learn-scroll").Disabled(true).Body(all...), all...)}
	}
	return &row{
		View:    view.View{Name: "settings", Label: "Settings", Steps: p.logStepper, Draw: draw},
		withLog: true,
		detail:  "Method, starting point, and what is held fixed",
	}
}

func (p *Panel) settings() []app.UI {
	l := p.Lesson
	t := l.Training
	setTolerance := func(x float64) { p.set(func(t *lesson.Training) { t.Tolerance = x }) }
	starts := []string{"The tables as typed", "Uniform tables", "Random tables", "A dictionary"}
	return []app.UI{widget.Box("learn-scroll",
		widget.Box("row wrap settings",
			widget.Choice("Method", []string{"Baum-Welch", "Viterbi training"}, max(0, slices.Index(lesson.Methods, t.Method)), func(i int) {
				p.set(func(t *lesson.Training) { t.Method = lesson.Methods[i] })
			}),
			widget.Number("Tolerance", cmp.Or(t.Tolerance, hmmcore.DefaultTolerance), 1e-15, 1000, setTolerance),
			widget.When(l.Gaussian != nil, func() app.UI {
				setFloor := func(x float64) { p.set(func(t *lesson.Training) { t.Floor = x }) }
				return widget.Number("Least deviation", cmp.Or(t.Floor, hmmcore.DefaultFloor), 1e-12, 1e12, setFloor)
			}),
			widget.Whole("Update limit", t.UpdateLimit(), 1, lesson.MaxUpdates, func(n int) { p.set(func(t *lesson.Training) { t.Limit = n }) }),
		),
		widget.Box("row wrap settings",
			widget.Choice("Start from", starts, max(0, slices.Index(lesson.StartingPoints, t.From)), func(i int) {
				p.set(func(t *lesson.Training) { t.From = lesson.StartingPoints[i] })
			}),
			widget.Check("Nudged a little, at random", t.Nudge, func(on bool) { p.set(func(t *lesson.Training) { t.Nudge = on }) }),
			widget.When(t.Nudge || t.From == "random", func() app.UI {
				return widget.Whole("Seed", t.Seed, 0, 1e9, func(n int) { p.set(func(t *lesson.Training) { t.Seed = n }) })
			}),
		),
		widget.Para("hint", "Hard zeros stay zero, from any starting point and through every update: no path can use a 0, so it gathers no count."),
		widget.When(t.From == "dictionary" && l.Emission != nil, func() app.UI { return p.dictionary(l) }),
		widget.Heading("Hold fixed", "", "Choose a table, a row’s name, or a cell."),
		p.holding(l),
	)}
}

func (p *Panel) dictionary(l *lesson.Lesson) app.UI {
	return widget.Box("table", widget.Heading("Dictionary", "", "which state may emit which symbol"), &widget.Grid{
		ID: "dictionary", Name: "Dictionary", Class: "toggles", Rows: len(l.States), Cols: len(l.Symbols), PageCols: 14,
		Cell: func(i, j int) widget.Cell {
			if i == widget.Head || j == widget.Head {
				return headingOf(l, hmmcore.Emission, i, j)
			}
			if l.MayEmit(i, j) {
				return widget.Cell{Kind: widget.Pickable, Text: "✓", Name: l.States[i] + " may emit " + l.Symbols[j], Class: "on"}
			}
			return widget.Cell{Kind: widget.Pickable, Text: "0", Name: l.States[i] + " may not emit " + l.Symbols[j]}
		},
		OnPress: func(i, toggled int) {
			allowed := lesson.Names{}
			for j, symbol := range l.Symbols {
				if l.MayEmit(i, j) != (j == toggled) {
					allowed = append(allowed, symbol)
				}
			}
			dictionary := map[string]lesson.Names{}
			maps.Copy(dictionary, l.Training.Dictionary)
			dictionary[l.States[i]] = allowed
			p.set(func(t *lesson.Training) { t.Dictionary = dictionary })
		},
	})
}

// Held reports the parameters that training leaves alone. It may be nil.
func (p *Panel) Held() func(hmmcore.Param) bool { return p.trainer.Fixed }

func (p *Panel) holding(l *lesson.Lesson) app.UI {
	trainer, _ := l.Trainer() // the log shows any fault
	held := func(param hmmcore.Param) bool { return trainer.Fixed != nil && trainer.Fixed(param) }
	return widget.Box("table-row", widget.Each(l.Parts(), func(_ int, part hmmcore.Part) app.UI {
		rows, cols, table := len(l.Table(part)), len(l.ColumnNames(part)), lesson.Cells{Table: lesson.Key(part)}
		// toggle holds the chosen cells, or frees them if they were all held.
		toggle := func(chosen func(i, j int) bool) {
			state, all := make([][]bool, rows), true
			for k := range rows * cols {
				i, j := k/cols, k%cols
				state[i] = append(state[i], held(hmmcore.Param{Part: part, Row: i, Col: j}))
				all = all && (state[i][j] || !chosen(i, j))
			}
			for k := range rows * cols {
				if chosen(k/cols, k%cols) {
					state[k/cols][k%cols] = !all
				}
			}
			p.set(func(t *lesson.Training) {
				isOfTable := func(c lesson.Cells) bool { return c.Table == table.Table }
				t.Fixed = append(slices.DeleteFunc(slices.Clone(t.Fixed), isOfTable), summarise(l, part, state)...)
			})
		}
		toggleAll := func(bool) { toggle(func(int, int) bool { return true }) }
		return widget.Box("table",
			widget.Check("All of "+tableName(l, part), slices.Contains(l.Training.Fixed, table), toggleAll),
			&widget.Grid{
				ID: "hold" + part.String(), Name: "Hold " + tableName(l, part), Class: "toggles", Rows: rows, Cols: cols, PageCols: 10,
				OnPress: func(row, col int) {
					toggle(func(i, j int) bool { return i == row && (j == col || col == widget.Head) })
				},
				Cell: func(i, j int) widget.Cell {
					if i == widget.Head || j == widget.Head {
						c := headingOf(l, part, i, j)
						if j == widget.Head && c.Text != "" {
							c.Kind, c.Name = widget.Pickable, "Hold "+l.RowPlace(part, i)
						}
						return c
					}
					param := hmmcore.Param{Part: part, Row: i, Col: j}
					if held(param) {
						return widget.Cell{Kind: widget.Pickable, Text: "held", Name: "Free " + l.CellName(param), Class: "on"}
					}
					return widget.Cell{Kind: widget.Pickable, Text: "free", Name: "Hold " + l.CellName(param)}
				},
			})
	})...)
}

// summarise names the held cells of a table as briefly as it can.
func summarise(l *lesson.Lesson, part hmmcore.Part, held [][]bool) (cells []lesson.Cells) {
	if !slices.Contains(slices.Concat(held...), false) {
		return []lesson.Cells{{Table: lesson.Key(part)}}
	}
	for i, row := range held {
		if !slices.Contains(row, false) {
			cells = append(cells, lesson.Cells{Table: lesson.Key(part), Row: l.RowName(part, i)})
			continue
		}
		for j, on := range row {
			if on {
				cells = append(cells, l.CellsOf(hmmcore.Param{Part: part, Row: i, Col: j}))
			}
		}
	}
	return cells
}
