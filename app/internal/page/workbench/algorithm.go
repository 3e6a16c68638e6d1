package workbench

import (
	"fmt"

	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"hmmlab/app/internal/draw/notation"
	"hmmlab/app/internal/draw/scene"
	"hmmlab/app/internal/open/desk"
	"hmmlab/app/internal/ui/widget"
	"hmmlab/app/internal/view"
	"hmmlab/hmmcore"
	"hmmlab/internal/explain"
	"hmmlab/internal/sheet"
)

// algorithmView steps an algorithm on its trellis.
func (st *Stage) algorithmView(kind explain.Kind) *row {
	r := st.lensView(desk.Algorithms[kind], scene.Titles[kind], true, st.trellis)
	r.role, r.kind, r.hasTab = algorithm, kind, always
	return r
}

func (st *Stage) meetingView() *row {
	r := st.algorithmView(explain.Meeting)
	r.hasTab = func() bool { return st.kind == explain.Meeting && st.Current.followsAlgorithm() }
	r.Caption = func() string { return "Meeting" }
	r.explore.detail = "Σ α·β is the same in every column"
	return r
}

// lensView sets a picture of the chosen algorithm over its formula and its stepper.
// hasNumbers says whether the picture has numbers to choose.
func (st *Stage) lensView(name, label string, hasNumbers bool, picture func(*scene.Scene) app.UI) *row {
	draw := func() []app.UI {
		s := st.scene()
		return []app.UI{
			st.body(picture(s)),
			widget.Formula(explanation(s, hasNumbers).HTML()),
			st.stepper().Render(st.zerosButton(), st.pseudocodeButton()),
		}
	}
	return &row{role: lens, View: view.View{
		Name: name, Label: label, Refusal: st.overcounts,
		Steps: st.stepper, StepInLink: true, FillsIn: hasNumbers, Keys: st.paceKey,
		Lit:      func() []hmmcore.Param { return st.scene().Lit() },
		Draw:     draw,
		Settings: []view.Setting{st.cellSetting(), view.Flag("code", &st.pseudocode)},
	}}
}

func (st *Stage) cellSetting() view.Setting {
	return view.Cell(func() *explain.Cell { return st.chosen }, func(c explain.Cell) {
		if s := st.scene(); s.Has(c, tableKinds(s)...) {
			st.choose(s.At(c.Kind, c.Column, c.Row))
		}
	})
}

func (st *Stage) pseudocodeButton() app.UI {
	return widget.Button("Pseudocode", func() { st.pseudocode = !st.pseudocode }).On(st.pseudocode)
}

// overcounts says why the chosen algorithm has nothing true to show for this kind of model, or is "".
func (st *Stage) overcounts() string {
	if !st.run.Model.Slides() || st.kind != explain.Filtered && st.kind != explain.Meeting {
		return ""
	}
	return "With " + st.solved.SlidesName() + " a path may visit several cells of a column, " +
		"so adding up a column would count it more than once."
}

func explanation(s *scene.Scene, hasNumbers bool) (f notation.Formula) {
	switch e := s.Explained; {
	case e == nil:
		f = notation.Formula{General: s.Recurrence(s.Kind), Sentence: "Choose any number to see where it comes from, or press Next to work through the table."}
		if s.Step == 0 && s.Kind.IsFilter() {
			f.Sentence = "Each step predicts, weighs by the evidence, and divides by the sum. Press Next."
		} else if s.Step == 0 {
			f.Sentence = fmt.Sprintf("The table is empty: %s to fill in. Press Next.", sheet.Count(s.Run.Columns*s.Run.Rows, "cell"))
		} else if !hasNumbers {
			f.Sentence = "Press Next to work through the algorithm, one cell at a time."
		}
		if s.Run.Rescales(s.Kind) || s.Kind == explain.Posterior && s.HasHat(explain.Forward) {
			f.Sentence = s.BookRules() + " " + f.Sentence
		}
	case e.Terms == nil && e.Cell.Kind == explain.Viterbi:
		f = s.Backtrace(e.Cell)
	default:
		f = s.Formula(*e)
	}
	return f
}
