package edit_test

import (
	"fmt"
	"math/rand/v2"
	"reflect"
	"slices"
	"strings"
	"testing"

	"hmmlab/app/internal/draw/handout"
	"hmmlab/app/internal/draw/notation"
	"hmmlab/app/internal/open/edit"
	"hmmlab/app/internal/open/layout"
	"hmmlab/hmmcore"
	"hmmlab/hmmcore/lesson"
	"hmmlab/internal/explain"
	"hmmlab/internal/sheet"
)

func best(l *lesson.Lesson, text string, at *hmmcore.Param) edit.Proposal {
	return edit.Propose(l, layout.Read(text, l.States), at)[0]
}

// seeded returns a model whose columns are far from summing to 1, so that only one way round is right.
func seeded(rng *rand.Rand, hidden bool) *lesson.Lesson {
	pick := func(names ...string) lesson.Names {
		rng.Shuffle(len(names), func(i, j int) { names[i], names[j] = names[j], names[i] })
		return names[:2+rng.IntN(4)]
	}
	table := func(height, width int) (rows [][]lesson.Number) {
		for first := 1000; first > 900 && first < 1100; {
			rows, first = nil, 0
			for range height {
				shares := slices.Repeat([]int{10}, width)
				for left := 1000 - 10*width; left > 0; {
					share := 1 + rng.IntN(left)
					shares[rng.IntN(width)] += share
					left -= share
				}
				var row []lesson.Number
				for _, share := range shares {
					row = append(row, lesson.Number(fmt.Sprintf("0.%03d", share)))
				}
				rows, first = append(rows, row), first+shares[0]
			}
		}
		return rows
	}
	l := &lesson.Lesson{Title: "Untitled", States: pick("Hot", "Cold", "Mild", "Wet", "Dry", "Fog")}
	n := len(l.States)
	l.Start, l.Transition = table(1, n)[0], table(n, n)
	if hidden {
		l.Symbols = pick("red", "green", "blue", "white", "black", "pink")
		l.Emission = table(n, len(l.Symbols))
	}
	return l
}

// each writes the items in a format, with something between them.
func each(items []string, format, between string) string {
	var written []string
	for _, item := range items {
		written = append(written, fmt.Sprintf(format, item))
	}
	return strings.Join(written, between)
}

func rows(b sheet.Block, between string, write func(name string, cells []string) string) string {
	var lines []string
	for i, cells := range b.Cells {
		lines = append(lines, write(b.Rows[i], cells))
	}
	return strings.Join(lines, between)
}

func bare(b sheet.Block, format, betweenCells, betweenRows string) string {
	return rows(b, betweenRows, func(_ string, cells []string) string {
		return fmt.Sprintf(format, strings.Join(cells, betweenCells))
	})
}

func headed(b sheet.Block, before, between, after string) string {
	line := func(name string, cells []string) string {
		return before + name + between + strings.Join(cells, between) + after + "\n"
	}
	return line("", b.Columns) + rows(b, "", line)
}

func pairs(b sheet.Block, format, between string) string {
	return rows(b, between, func(name string, cells []string) string {
		var items []string
		for j, cell := range cells {
			items = append(items, fmt.Sprintf(format, name, b.Columns[j], cell))
		}
		return strings.Join(items, between)
	})
}

func indexed(b sheet.Block, row, column string, from int) sheet.Block {
	b.Rows, b.Columns = layout.Counted(row, from, len(b.Rows)), layout.Counted(column, from, len(b.Columns))
	return b
}

var (
	captions  = []string{"Initial state distribution\n", "State transition matrix A\n", "Observation probabilities B\n"}
	variables = []string{"startprob", "transmat", "emissionprob"}
)

// layouts write table k of Start, Transition and Emission. Those that are not named lose the headings.
var layouts = []struct {
	name  string
	named bool
	write func(k int, b sheet.Block) string
}{
	{"tabs", true, func(k int, b sheet.Block) string { return captions[k] + headed(b, "", "\t", "") }},
	{"CSV", true, func(k int, b sheet.Block) string { return captions[k] + headed(b, "", ",", "") }},
	{"semicolons", true, func(k int, b sheet.Block) string { return captions[k] + headed(b, "", ";", "\r") }},
	{"Markdown", true, func(k int, b sheet.Block) string { return "### " + captions[k] + headed(b, "| ", " | ", " |") }},
	{"PDF", true, func(k int, b sheet.Block) string { return captions[k] + headed(b, "", " ", "") }},
	{"untitled tabs", true, func(_ int, b sheet.Block) string { return headed(b, "", "\t", "") }},
	{"LaTeX", true, func(k int, b sheet.Block) string {
		return `\begin{tabular}{lcc}` + "\n" + headed(b, "", " & ", ` \\`) + `\end{tabular}`
	}},
	{"LaTeX matrices", false, func(k int, b sheet.Block) string {
		return []string{`\pi`, "A", "B"}[k] + ` = \begin{pmatrix}` + bare(b, "%s", " & ", ` \\ `) + `\end{pmatrix}`
	}},
	{"comments", false, func(k int, b sheet.Block) string { return "# my " + captions[k] + bare(b, "%s", " ", "\n") }},
	{"numbers alone", false, func(_ int, b sheet.Block) string { return bare(b, "%s", " ", "\n") }},
	{"NumPy", false, func(k int, b sheet.Block) string {
		return "model." + variables[k] + "_ = np.array([" + bare(b, "[%s]", ", ", ",\n  ") + "])"
	}},
	{"NumPy printed", false, func(k int, b sheet.Block) string {
		return ">>> " + variables[k] + "\n[" + bare(b, "[%s]", " ", "\n ") + "]"
	}},
	{"dictionaries", true, func(k int, b sheet.Block) string {
		if k == 0 {
			return "start_p = {" + pairs(b, "%[1]s'%[2]s': %[3]s", ", ") + "}"
		}
		return variables[k] + " = {" + pairs(b, "('%s', '%s'): %s", ",\n") + "}"
	}},
	{"MATLAB", false, func(k int, b sheet.Block) string {
		return []string{"p", "TRANS", "EMIS"}[k] + " = [" + bare(b, "%s", " ", "; ") + "];"
	}},
	{"MATLAB printed", false, func(k int, b sheet.Block) string { return variables[k] + " =\n\n" + bare(b, "    %s", "    ", "\n") }},
	{"R", false, func(k int, b sheet.Block) string {
		return fmt.Sprintf("%s <- matrix(c(%s), nrow = %d, byrow = TRUE)", variables[k], bare(b, "%s", ", ", ", "), len(b.Rows))
	}},
	{"R dput", true, func(k int, b sheet.Block) string {
		if k == 0 {
			return "pi <- c(" + pairs(b, "%[1]s%[2]s = %[3]s", ", ") + ")"
		}
		return fmt.Sprintf("%s <- structure(c(%s), dim = c(%dL, %dL), dimnames = list(c(%s), c(%s)))", variables[k],
			bare(b.Flipped(), "%s", ", ", ", "), len(b.Rows), len(b.Columns), each(b.Rows, "%q", ", "), each(b.Columns, "%q", ", "))
	}},
	{"R printed", false, func(k int, b sheet.Block) string {
		return "$" + variables[k] + "\n" + headed(indexed(b, "[%d,]", "[,%d]", 1), "", " ", "")
	}},
	{"pandas printed", false, func(k int, b sheet.Block) string {
		return ">>> " + variables[k] + "\n" + headed(indexed(b, "%d", "%d", 0), "", "  ", "")
	}},
	{"three columns", true, func(k int, b sheet.Block) string {
		if k == 0 {
			return "Start\n" + pairs(b, "%[1]s%[2]s %[3]s", "\n")
		}
		return captions[k] + pairs(b, "%s %s %s", "\n")
	}},
}

func blockOf(l *lesson.Lesson, part hmmcore.Part, turned bool) sheet.Block {
	b := sheet.Block{Rows: l.RowNames(part), Columns: l.ColumnNames(part)}
	for _, row := range l.Table(part) {
		b.Cells = append(b.Cells, strings.Fields(strings.Trim(fmt.Sprint(row), "[]")))
	}
	if turned && part != hmmcore.Start {
		return b.Flipped()
	}
	return b
}

func unnamed(l *lesson.Lesson) *lesson.Lesson {
	return edit.With(l, func(l *lesson.Lesson) {
		l.States = layout.Counted("S%d", 1, len(l.States))
		if l.HasOutput() {
			l.Symbols = layout.Counted("%d", 1, len(l.Symbols))
		}
	})
}

func TestAWholeModelComesBackExactly(t *testing.T) {
	for seed := range uint64(12) {
		rng := rand.New(rand.NewPCG(seed, 28))
		l, turned := seeded(rng, seed%3 > 0), [3]bool{false, seed&1 > 0, seed&2 > 0}
		old := seeded(rng, l.HasOutput() && seed%5 > 0)
		old.Title, old.Notes, old.TimeName, old.StartAt = "Old", "A story", "day", new(0)
		check := func(name, text string, want *lesson.Lesson) {
			for _, at := range []*hmmcore.Param{nil, {Part: hmmcore.Transition, Row: 1}} {
				p := best(old, text, at)
				if p.Lesson != nil {
					p.Lesson.Sequences = nil
				}
				if !reflect.DeepEqual(p.Lesson, want) || p.Fault != "" || !p.Sure {
					t.Errorf("%s, seed %d: %s (%v%s)\n%s", name, seed, p.Name, p.Err, p.Fault, text)
					return
				}
			}
		}
		for _, c := range layouts {
			text := ""
			for k, part := range l.Parts() {
				text += c.write(k, blockOf(l, part, turned[k])) + "\n\n"
			}
			if c.named {
				check(c.name, text, l)
				continue
			}
			check(c.name, text, unnamed(l))
			lists := "states = [" + each(l.States, "%q", ", ") + "]\nsymbols: " + each(l.Symbols, "%s", " ") + "\n\n"
			check(c.name+" with lists", strings.Replace(lists, "symbols: \n", "", 1)+text, l)
		}
		if !l.HasOutput() {
			continue
		}
		// The rest say for themselves which way round they are.
		start, moves, out := blockOf(l, hmmcore.Start, false), blockOf(l, hmmcore.Transition, false), blockOf(l, hmmcore.Emission, false)
		check("conditionals", pairs(start, "P(%s%s) = %s\n", "")+
			pairs(moves, "P(%[2]s|%[1]s) = %[3]s\n", "")+pairs(out, "P(%[2]s|%[1]s) = %[3]s\n", ""), l)
		check("UMDHMM", fmt.Sprintf("M= %d\nN= %d\nA:\n%sB:\n%spi:\n%s", len(l.Symbols), len(l.States),
			bare(moves, "%s\n", " ", ""), bare(out, "%s\n", " ", ""), bare(start, "%s\n", " ", "")), unnamed(l))
		uniform := slices.Repeat([]lesson.Number{edit.Tidy(1 / float64(len(l.States)))}, len(l.States))
		check("Rosalind", strings.Join([]string{each(l.Symbols, "%s", " ") + "\n", each(l.States, "%s", " ") + "\n",
			headed(moves, "", "\t", ""), headed(out, "", "\t", "")}, "--------\n"), l.WithTable(hmmcore.Start, [][]lesson.Number{uniform}))
	}
}

func TestEveryExamplesCSVOpensAsItself(t *testing.T) {
	var names []string
	for _, topic := range lesson.Topics() {
		names = append(names, topic.Examples...)
	}
	for _, name := range names {
		l, err := lesson.Example(name)
		if err != nil {
			t.Fatal(err)
		}
		m, _ := l.Model()
		exported := handout.ModelTables(l, 0, m)
		if l.HasOutput() && len(l.Sequences) > 0 && len(l.States) < 30 { // with its results, as the workbench saves it
			l.Sequences, l.Controls = []lesson.Sequence{l.Sequences[0][:min(3, len(l.Sequences[0]))]}, nil
			seqs, _ := l.Observations()
			run, err := explain.NewRun(m, seqs[0])
			if err != nil {
				t.Fatal(err)
			}
			exported = handout.Spreadsheet(notation.Writer{Style: notation.DefaultStyle, Lesson: l, Run: run})
		}
		p := best(edit.Blank(len(name)%2 == 0), string(exported.CSV()), nil)
		if p.Err != nil || tablesOf(p.Lesson) != tablesOf(l) {
			t.Errorf("%s opens as %s (%v%s)", name, p.Name, p.Err, p.Fault)
		}
	}
}

func TestAWorksheetsTablesCanBePastedBack(t *testing.T) {
	for _, name := range []string{"ice-cream", "cola", "two-traps"} {
		l, err := lesson.Example(name)
		if err != nil {
			t.Fatal(err)
		}
		printed := string(handout.ModelTables(l, 0, nil).CSV())
		if p := best(edit.Blank(true), printed, nil); p.Err != nil || tablesOf(p.Lesson) != tablesOf(l) {
			t.Errorf("%s opens as %s (%v%s) from\n%s", name, p.Name, p.Err, p.Fault, printed)
		}
	}
}

func tablesOf(l *lesson.Lesson) string {
	text := fmt.Sprint(l.States, l.Symbols, l.Silent, l.HasPrior(), l.ActionNames())
	for _, part := range l.Parts() {
		var values [][]float64
		for _, row := range l.Table(part) {
			values = append(values, nil)
			for _, cell := range row {
				x, _ := l.ReadCell(part, cell)
				values[len(values)-1] = append(values[len(values)-1], x)
			}
		}
		text += fmt.Sprintf(" %.7g", values)
	}
	return text
}

func TestTheReadingThatMakesAModelComesFirst(t *testing.T) {
	const moves = "[[0.9 0.1] [0.2 0.8]]"
	for _, c := range []struct{ over, text, want string }{
		{"ice-cream", "0.3\n0.7\n", "Start: [Hot Cold] [1 2 3] [] false [] [[0.3 0.7]]"},
		{"ice-cream", "# my transition matrix\n0.9 0.1\n0.2 0.8", "[Hot Cold] [1 2 3] [] false [] [[0.8 0.2]] " + moves},
		{"ice-cream", "0,1\n0.9,0.1\n0.2,0.8", "[Hot Cold] [1 2 3] [] false [] [[0.8 0.2]] " + moves},
		{"ice-cream", ",0,1\n0,0.9,0.1\n1,0.2,0.8", "[Hot Cold] [1 2 3] [] false [] [[0.8 0.2]] " + moves},
		{"ice-cream", "0,1\n1,0", "[[0.8 0.2]] [[0 1] [1 0]]"},
		{"ice-cream", "# N 0.9\n# V 0.1\nN N 0.9\nN V 0.1\nV N 0.2\nV V 0.8\n", "[N V] [1 2 3] [] false [] [[0.9 0.1]] " + moves},
		{"ice-cream", "\tHot\tCold\n1\t.1\t.6\n2\t.3\t.3\n3\t.6\t.1", "Emission, flipped: [Hot Cold] [1 2 3]"},
		{"ice-cream", "Emission\n0.9 0.1\n0.2 0.8", "Emission, cut to its size: [Hot Cold] [1 2]"},
		{"ice-cream", "hidden\nin out\n\nobservables\nx y\n\npi\n1 0\n\ntransitions\n1 0\n0 1\n\nemissions\n0.9 0.1\n0.2 0.8",
			"A whole model: [in out] [x y] [] false [] [[1 0]] [[1 0] [0 1]] " + moves},
		{"ice-cream", "Transition\n0.9 0.3\n0.2 0.4", "Transition, row Cold sums to 0.6, not 1"},
		{"ice-cream", "A = [[1, 0], [0, 1]]\nB = [[1, 0, 0], [0, 1, 0], [0, 0, 1]]", "do not fit the states S1 and S2"},
		{"ice-cream", "0.6 0.4\n\n0.7 0.3\n0.4 0.6\n\n0.5 0.4 0.3\n0.1 0.3 0.6", "Emission, row S1 sums to 1.2, not 1"},
		{"ice-cream", "Transition\n,A,B\nA,1,0\nB,0,1\nEmission\n,the,total\nA,0.9,0.1\nB,0.2,0.8", "[A B] [the total]"},
		{"ice-cream", "observations = ['walk', 'shop']\nA = [[1, 0], [0, 1]]\nB = [[0.9, 0.1], [0.2, 0.8]]", "[S1 S2] [walk shop]"},
		{"cola", "Transition\n,A,B\nA,0.9,0.1\nB,0.2,0.8\n\nSquared\n,A,B\nA,.83,.17\nB,.34,.66", "A whole chain: [A B] []"},
		{"ice-cream", ",Transition\n,A,B\nA,1,0\nB,0,1\n,Emission\n,x,y\nA,0.9,0.1\nB,0.2,0.8", "A whole model: [A B] [x y]"},
		{"ice-cream", "state,Hot,Cold\nHott,0.9,0.1\nCold,0.2,0.8", "“Hott” heads a row but no column"},
		{"ice-cream", "0.6 0.4" + strings.Repeat("\n\n0.9 0.1\n0.2 0.8", 2), "[[0.6 0.4]] " + moves + " " + moves},
		{"ice-cream", "[0.6 0.4]" + strings.Repeat("\n[[0.9 0.1]\n [0.2 0.8]]", 2), "[[0.6 0.4]] " + moves + " " + moves},
		{"cola", "P <- structure(c(0.9, 0.2, 0.1, 0.8), dim = c(2L, 2L))", "A whole chain: [S1 S2] [] [] false [] " + moves},
	} {
		old, _ := lesson.Example(c.over)
		p := best(old, c.text, nil)
		got := fmt.Sprint(p.Err)
		if p.Err == nil {
			got = p.Name + ": " + tablesOf(p.Lesson) + p.Fault
		}
		if !strings.Contains(got, c.want) || p.Err == nil && p.Fault == "" && !p.Sure {
			t.Errorf("%q (sure: %t)\n got %s\nwant %s", c.text, p.Sure, got, c.want)
		}
	}
}
