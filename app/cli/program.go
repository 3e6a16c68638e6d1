package cli

import (
	"cmp"
	"encoding/json"
	"errors"
	"flag"
	"fmt"
	"strings"

	"hmmlab/hmmcore/lesson"
	"hmmlab/internal/program"
	"hmmlab/internal/sheet"
)

// onTask declares a command whose first operand is a task, and gives it that student's cases.
func (p *Program) onTask(flags *flag.FlagSet, do func(*program.Suite, []string) error) func([]string) error {
	student := flags.String("student", "", "the `ID` that the cases are drawn from")
	var ask lesson.Exercise
	flags.StringVar(&ask.Prints, "prints", "", "tables have to be `plain`, scaled or logs")
	flags.BoolVar(&ask.Ends, "ends", false, "the cases have end probabilities")
	flags.BoolVar(&ask.Gaussians, "gaussians", false, "the cases have Gaussians in place of symbols")
	model := flags.String("model", "", "a lesson `FILE` whose model makes one more case")
	p.declareSet(flags)
	return func(operands []string) (err error) {
		if *model == "" && len(p.letters) > 0 {
			return usageError{errors.New("--set is for the letters of a lesson, which --model names")}
		}
		var l lesson.Lesson
		if *model != "" {
			own, _, err := p.readLesson(*model)
			if err != nil {
				return err
			}
			l = *own
		}
		ask.Program, l.Exercise = operands[0], &ask
		suite, err := program.New(&l, *student)
		if err != nil {
			return usageError{err}
		}
		return do(suite, operands[1:])
	}
}

func starterCommand(p *Program, flags *flag.FlagSet) func([]string) error {
	language := flags.String("language", "python", "`python`, r or matlab, which Octave runs too")
	return p.onTask(flags, func(suite *program.Suite, _ []string) error {
		source, err := suite.Starter(strings.ToLower(*language))
		if err != nil {
			return usageError{err}
		}
		return p.print(source)
	})
}

func casesCommand(p *Program, flags *flag.FlagSet) func([]string) error {
	wantsAnswers := flags.Bool("answers", false, "print the right answers in place of the cases")
	return p.onTask(flags, func(suite *program.Suite, _ []string) error {
		if !*wantsAnswers {
			return p.print(program.Lines(suite.Cases))
		}
		return p.print(program.Lines(suite.Answers()))
	})
}

func checkCommand(p *Program, flags *flag.FlagSet) func([]string) error {
	asJSON := flags.Bool("json", false, "print JSON")
	output := flags.String("output", "", "check the `FILE` that a starter printed, and run nothing")
	limit := timeoutFlag(flags)
	return p.onTask(flags, func(suite *program.Suite, command []string) (err error) {
		var answers []program.Answer
		switch {
		case (*output == "") == (len(command) == 0):
			return usageError{errors.New("check needs either -- PROGRAM ARG… or --output FILE")}
		case *output == "":
			answers, err = runCases(command, suite.Cases, *limit)
		default:
			answers, err = p.readOutput(*output, suite)
		}
		if err != nil {
			return err
		}
		report := suite.Check(answers)
		if *asJSON {
			return json.NewEncoder(p.Stdout).Encode(report)
		}
		text := reportText(report)
		if report.Score == 0 && report.Message == "" && *output != "" {
			text += "If this is a starter, give the same task and --student as it was made with.\n"
		}
		return p.print(text)
	})
}

func (p *Program) readOutput(name string, suite *program.Suite) ([]program.Answer, error) {
	data, err := p.readFile(name, program.MaxOutput)
	if len(data) > program.MaxOutput {
		return nil, fmt.Errorf("%s: it is over 1 MB: take out the program’s own printing", name)
	}
	text, undecoded := sheet.Decode(data)
	if err := cmp.Or(err, undecoded); err != nil {
		return nil, fmt.Errorf("%s: %w", name, err)
	}
	return suite.Pasted(text), nil
}

func reportText(r program.Report) string {
	var b strings.Builder
	for _, c := range r.Cases {
		if c.Passed {
			b.WriteString("✓ " + c.Name + "\n")
		} else {
			b.WriteString("✗ " + c.Name + ": " + strings.ReplaceAll(c.Message, "\n", "\n    ") + "\n")
		}
	}
	fmt.Fprintf(&b, "\n%d of %d cases pass.\n", r.Score, r.OutOf)
	if r.Convention != "" {
		b.WriteString("Your table was read as " + r.Convention + ".\n")
	}
	for _, line := range []string{r.Note, r.Message} {
		if line != "" {
			b.WriteString(line + "\n")
		}
	}
	return b.String()
}
