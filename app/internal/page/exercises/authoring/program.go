package authoring

import (
	"slices"

	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"hmmlab/app/internal/part/answering"
	"hmmlab/app/internal/ui/widget"
	"hmmlab/internal/program"
	"hmmlab/internal/unit"
)

var (
	prints      = []string{"", "plain", "scaled", "logs"}
	printLabels = []string{"In any convention", "As plain probabilities", "Scaled", "In logarithms"}
)

// setTask keeps the settings that suit the new one.
func (e *Editor) setTask(i int) {
	e.setAsk("", func(a *unit.Ask) {
		allows := program.Tasks[i].Allows()
		a.Program, a.Ends, a.Gaussians = program.Tasks[i].Name, a.Ends && allows.Ends, a.Gaussians && allows.Gaussians
		if !allows.Prints {
			a.Prints = ""
		}
	})
}

func (e *Editor) programForm(*answering.Pane) app.UI {
	ask, allows, chosen := e.item().Ask, program.Settings{}, -1
	var titles []string
	for i, task := range program.Tasks {
		titles = append(titles, task.Title)
		if task.Name == ask.Program {
			allows, chosen = task.Allows(), i
		}
	}
	setPrints := func(i int) { e.setAsk("", func(a *unit.Ask) { a.Prints = prints[i] }) }
	setEnds := func(on bool) { e.setAsk("", func(a *unit.Ask) { a.Ends = on }) }
	setGaussians := func(on bool) { e.setAsk("", func(a *unit.Ask) { a.Gaussians = on }) }
	return widget.Box("ask-lines",
		line("Task", widget.Select("Task", titles, chosen, e.setTask),
			widget.When(allows.Prints, func() app.UI {
				return widget.Select("Its table", printLabels, slices.Index(prints, ask.Prints), setPrints)
			}),
			widget.When(allows.Ends, func() app.UI { return widget.Check("End probabilities", ask.Ends, setEnds) }),
			widget.When(allows.Gaussians, func() app.UI { return widget.Check("Gaussians", ask.Gaussians, setGaussians) }),
		),
		line("", widget.Para("hint", "Each student gets their own cases, which share the points. "+
			"If you choose a model above, it is one more case.")),
	)
}
