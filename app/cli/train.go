package cli

import (
	"errors"
	"flag"
	"fmt"
	"strconv"

	"hmmlab/hmmcore"
	"hmmlab/hmmcore/lesson"
	"hmmlab/hmmcore/sheet"
)

// updateLimit ends a run to convergence that is getting nowhere.
const updateLimit = 1000

type trainJSON struct {
	Log       []float64      `json:"log"`
	Converged bool           `json:"converged"`
	Model     *lesson.Lesson `json:"model"`
	Warnings  []string       `json:"warnings"`
}

func trainCommand(p *Program, flags *flag.FlagSet) func([]string) error {
	asJSON := flags.Bool("json", false, "print JSON, with the trained lesson as \"model\"")
	exactly := -1
	flags.Func("iterations", "make exactly `N` updates; without it, train until converged", func(text string) (err error) {
		if exactly, err = strconv.Atoi(text); err != nil || exactly < 0 {
			return errors.New("it takes a whole number, 0 or more")
		}
		return nil
	})
	return func(operands []string) error {
		pr, err := p.readProblem(operands[0])
		if err != nil {
			return err
		}
		if len(lesson.OffRows(pr.model)) > 0 && exactly != 0 {
			pr.warn(p, lesson.RenormaliseNote)
		}
		var log []float64
		var last hmmcore.Update
		rows := [][]string{{"updates", "ln P(O)", "gain"}}
		for u, err := range (hmmcore.Training{}).Updates(pr.model, pr.seqs...) {
			if err != nil {
				return fmt.Errorf("%s: %w", operands[0], pr.TrainingError(err))
			}
			gain := "–"
			if u.Number > 0 {
				gain = sheet.FormatFloat(u.Gain, 3)
			}
			rows = append(rows, []string{strconv.Itoa(u.Number), sheet.FormatFixed(u.LogLikelihood, figures), gain})
			log, last = append(log, u.LogLikelihood), u
			if u.Number == exactly || exactly < 0 && (u.Converged || u.Number == updateLimit) {
				break
			}
		}
		if *asJSON {
			return printJSON(p, trainJSON{log, last.Converged, pr.WithModel(last.Model, -1), pr.warnings})
		}
		var r report
		r.line(pr.Title)
		r.table("Baum-Welch", rows)
		r.line("\n" + lesson.Outcome(last))
		r.model(pr.Lesson, last.Model)
		return p.print(r.String())
	}
}
