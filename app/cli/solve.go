package cli

import (
	"flag"
	"strconv"

	"hmmlab/hmmcore"
	"hmmlab/hmmcore/sheet"
)

func solveCommand(p *Program, flags *flag.FlagSet) func([]string) error {
	asJSON := flags.Bool("json", false, "print JSON")
	noTables := flags.Bool("no-tables", false, "leave out the forward, backward, Viterbi and posterior tables")
	return func(operands []string) error {
		pr, err := p.readProblem(operands[0])
		if err != nil {
			return err
		}
		var solutions []solution
		for k, seq := range pr.seqs {
			tr, err := pr.model.Trellis(seq)
			if err != nil {
				return err
			}
			s := solution{problem: pr, index: k, trellis: tr, likelihood: tr.Likelihood(), viterbi: tr.Viterbi()}
			if !*noTables {
				s.posterior = tr.Posterior()
			}
			if s.likelihood.IsZero() {
				s.impossible = pr.WhyImpossible(k, tr)
				pr.warn(p, pr.SequenceName(k)+": "+s.impossible)
			}
			solutions = append(solutions, s)
		}
		if *asJSON {
			out := solveJSON{Title: pr.Title, States: pr.States, Warnings: pr.warnings}
			for _, s := range solutions {
				out.Sequences = append(out.Sequences, s.json())
			}
			return printJSON(p, out)
		}
		var r report
		r.line(pr.Title)
		for _, s := range solutions {
			s.write(&r)
		}
		return p.print(r.String())
	}
}

// A solution is everything that solve says about one sequence.
type solution struct {
	*problem
	index      int
	trellis    *hmmcore.Trellis
	likelihood hmmcore.Prob
	viterbi    *hmmcore.Decoding
	posterior  *hmmcore.Posterior // nil under --no-tables
	impossible string
}

type solveJSON struct {
	Title     string         `json:"title"`
	States    []string       `json:"states"`
	Sequences []sequenceJSON `json:"sequences"`
	Warnings  []string       `json:"warnings"`
}

type sequenceJSON struct {
	Likelihood         jsonFloat `json:"likelihood"`
	LogLikelihood      jsonFloat `json:"logLikelihood"`
	Path               []string  `json:"path"`
	PathLogProbability jsonFloat `json:"pathLogProbability"`
	Tied               bool      `json:"tied"`
	Impossible         string    `json:"impossible,omitempty"`
	*tablesJSON
}

type tablesJSON struct {
	Forward   [][]jsonFloat `json:"forward"`
	Backward  [][]jsonFloat `json:"backward"`
	Viterbi   [][]jsonFloat `json:"viterbi"`
	Posterior [][]jsonFloat `json:"posterior"`
}

func (s solution) json() sequenceJSON {
	out := sequenceJSON{
		Likelihood:         jsonFloat(s.likelihood.Float()),
		LogLikelihood:      jsonFloat(s.likelihood.Log()),
		Path:               s.names(s.viterbi.Path),
		PathLogProbability: jsonFloat(s.viterbi.Total().Log()),
		Tied:               s.viterbi.Tied,
		Impossible:         s.impossible,
	}
	if s.posterior != nil {
		out.tablesJSON = &tablesJSON{
			Forward:  s.floats(s.posterior.Forward.At),
			Backward: s.floats(s.posterior.Backward.At),
			Viterbi:  s.floats(s.viterbi.At),
		}
		if s.impossible == "" {
			out.Posterior = s.floats(s.posterior.Gamma)
		}
	}
	return out
}

func (s solution) names(path []int) []string {
	var names []string
	for _, row := range path {
		names = append(names, s.States[row])
	}
	return names
}

func (s solution) floats(at func(t, i int) hmmcore.Prob) [][]jsonFloat {
	columns, rows := s.trellis.Dims()
	table := make([][]jsonFloat, columns)
	for t := range table {
		table[t] = make([]jsonFloat, rows)
		for i := range rows {
			table[t][i] = jsonFloat(at(t, i).Float())
		}
	}
	return table
}

func (s solution) write(r *report) {
	heading := s.SequenceName(s.index) + " (" + sheet.FormatCount(len(s.Sequences[s.index])) + ")"
	summary := [][]string{{"Likelihood P(O)", sheet.Format(s.likelihood, figures)}}
	if s.impossible != "" {
		r.table(heading, summary)
		r.line("  " + s.impossible)
	} else {
		best := s.viterbi.Total()
		r.table(heading, append(summary,
			[]string{"ln P(O)", sheet.FormatFixed(s.likelihood.Log(), figures)},
			[]string{"Best path P(path, O)", sheet.Format(best, figures)},
			[]string{"Its share of P(O)", sheet.FormatPercent(best.Div(s.likelihood))},
		))
		s.writePath(r)
	}
	if s.posterior == nil {
		return
	}
	s.writeTable(r, "Forward α", s.posterior.Forward.At)
	s.writeTable(r, "Backward β", s.posterior.Backward.At)
	s.writeTable(r, "Viterbi v", s.viterbi.At)
	if s.impossible == "" {
		s.writeTable(r, "Posterior γ", s.posterior.Gamma)
	}
}

// writePath sets the path under its observations, a dozen to a line.
func (s solution) writePath(r *report) {
	heading := "Viterbi path"
	if s.viterbi.Tied {
		heading += " (tied with another; ties go to the first state)"
	}
	var rows [][]string
	path := s.names(s.viterbi.Path)
	for t := 0; t < len(path); t += 12 {
		end := min(t+12, len(path))
		rows = append(rows, append([]string{"saw"}, s.Sequences[s.index][t:end]...), append([]string{"state"}, path[t:end]...))
	}
	r.table(heading, rows)
}

func (s solution) writeTable(r *report, heading string, at func(t, i int) hmmcore.Prob) {
	rows := [][]string{append([]string{"t", "saw"}, s.States...)}
	for t, symbol := range s.Sequences[s.index] {
		row := []string{strconv.Itoa(t + 1), symbol}
		for i := range s.States {
			row = append(row, sheet.Format(at(t, i), figures))
		}
		rows = append(rows, row)
	}
	r.table(heading, rows)
}
