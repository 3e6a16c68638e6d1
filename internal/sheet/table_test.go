package sheet_test

import (
	"fmt"
	"strings"
	"testing"

	"hmmlab/internal/sheet"
)

// values writes a block with its cells read as numbers.
func values(b sheet.Block) string {
	var cells []float64
	for _, row := range b.Cells {
		for _, cell := range row {
			x, _ := sheet.Number(cell)
			cells = append(cells, x)
		}
	}
	return fmt.Sprintf("%v %v %.4g", b.Rows, b.Columns, cells)
}

const (
	named    = "[Hot Cold] [Hot Cold] [0.6 0.4 0.5 0.5]"
	bare     = "[] [] [0.6 0.4 0.5 0.5]"
	numbered = "[Hot Cold] [1 2] [0.6 0.4 0.5 0.5]"
)

var tables = []struct{ text, want string }{
	{"\tHot\tCold\r\nHot\t0.6\t0.4\r\nCold\t0.5\t0.5\r\n", named},
	{"0.6\t0.4\n0.5\t0.5", bare},
	{"from/to,Hot,Cold\nHot,0.6,0.4\n\nCold,0.5,0.5\n", named},
	{"Weather, by day\n,Hot,Cold\nHot,0.6,0.4\nCold,0.5,0.5\n", named},
	{"My table;;\r;;\r;Hot;Cold\rHot;0,6;0,4\rCold;0,5;0,5\rSource: the diary;;\r", named},
	{"sep=;\n;Hot;Cold\nHot;60\u00a0%;40\u00a0%\nCold;5e−1;1/2", named},
	{",,Hot,Cold,\n,Hot,\"0,6\",\"0,4\",\n,Cold,\"0,5\",\"0,5\",", named},
	{"Transitions between days\nHot Cold\nHot 0,6 0,4\nCold 0,5 5 × 10−1", "[Hot Cold] [Hot Cold] [0.6 0.4 0.5 0.5]"},
	{"0,6 0,4\n0,5 0,5", bare},
	{"| | **Hot** | Cold |\n|---|:-:|--:|\n| Hot | .6 | .4 |\n| Cold | .5 | .5 |", named},
	{"\\begin{tabular}{l|c@{ }c}\\toprule % weather\n & \\textbf{Hot} & Cold \\\\ \\midrule\nHot & $0.6$ & 40\\% \\\\\nCold & $\\frac{1}{2}$ & $5\\times10^{-1}$ \\\\\n\\bottomrule\\end{tabular}", named},
	{"\\begin{pmatrix} 0.6 & 0.4 \\\\ 0.5 & 0.5 \\end{pmatrix}", bare},
	{"\t1\t2\nHot\t.6\t.4\nCold\t.5\t.5", numbered},
	{"state,1,2\nHot,.6,.4\nCold,.5,.5", numbered},
	{"1 2\nHot .6 .4\nCold .5 .5", numbered},
	{"1,0\n0,1", "[] [] [1 0 0 1]"},
	{",'=1+1,<b>\nPRP$,1,0", "[PRP$] [=1+1 <b>] [1 0]"},
	{"Hot,0,6,0,4\nCold,0,5,0,5", "both to part the cells and to mark decimals"},
	{"\tHot\tCold\nHot\t0.6\nCold\t0.5\t0.5", "row 1 (“Hot”) has 1 cell, where 2 are needed"},
	{"state,Hot,Cold,Remarks\nHot,.6,.4,checked\nCold,.5,.5", named},
	{"Hot,Cold,state\n.6,.4,Hot\n.5,.5,Cold", named},
	{"\t0.4\n0.5\t0.5", "[] [] [0 0.4 0.5 0.5]"},
	{"0.6\tn/a\n0.5\t0.5", "[] [] [0.6 0 0.5 0.5]"},
	{`\[ A = \left(\begin{pmatrix} \frac35 & \frac{2}5 \\ \frac12 & .5 \end{pmatrix}\right). \]`, bare},
	{`& A & B \\ $\langle s\rangle$ & .6 & .4 \\ A & .5 & .5`, "[<s> A] [A B]"},
	{"A </s >\n< s > .6 .4\nA .5 .5", "[<s> A] [A </s>]"},
	{"\tHot\tCold\nHot\t\t1\nCold\t-\t1", "[Hot Cold] [Hot Cold] [0 1 0 1]"},
	{"\t1\t2\t3\nHot\t.3\t\t.7\nCold\t.6\t\t.4", "[1 2 3] [0.3 0 0.7 0.6 0 0.4]"},
	{"1\t\t0\n.5\t\t.5\n.5\t\t.5", "[] [] [1 0 0 0.5 0 0.5 0.5 0 0.5]"},
	{"Emission probabilities\nstate 1 2 3+\nH .2 .4 .4\nC .5 .4 .1", "[H C] [1 2 3+]"},
	{`\begin{tabular}{ccc} \begin{array}{c}from\end{array} & Hot & Cold \\ Hot & .6 & .4 \\ Cold & .5 & .5 \end{tabular}`, named},
	{"just words", "no blocks"},
}

func TestBlocks(t *testing.T) {
	for _, c := range tables {
		rows, err := sheet.Rows(c.text)
		got := "no blocks"
		if err != nil {
			got = err.Error()
		} else if blocks := sheet.Blocks(rows); len(blocks) > 0 {
			last := blocks[len(blocks)-1]
			got = fmt.Sprint(values(last), last.Err)
		}
		if !strings.Contains(got, c.want) {
			t.Errorf("%q\n got %s\nwant %s", c.text, got, c.want)
		}
	}
}

func TestSequences(t *testing.T) {
	for text, want := range map[string]string{
		">one\nGGc\nA\n\n; a note\n>two\nTT*\n": `["G G c A " "T T "]`,
		"3 1 3\n\n2,2\n":                        `["3 1 3" "2,2"]`,
	} {
		if got := fmt.Sprintf("%q", sheet.Sequences(text)); got != want {
			t.Errorf("%q gives %s, want %s", text, got, want)
		}
	}
}

func FuzzBlocks(f *testing.F) {
	for _, c := range tables {
		f.Add(c.text)
	}
	f.Fuzz(func(t *testing.T, text string) {
		rows, _ := sheet.Rows(text)
		for _, b := range sheet.Blocks(rows) {
			for _, row := range b.Flipped().Cells {
				if len(row) != len(b.Cells) || b.Rows != nil && len(b.Rows) != len(row) || b.Columns != nil && len(b.Columns) != len(b.Cells[0]) {
					t.Fatalf("%q gives the ragged %+v", text, b)
				}
			}
		}
	})
}
