package layout_test

import (
	"fmt"
	"strings"
	"testing"

	"hmmlab/app/internal/open/edit"
	"hmmlab/app/internal/open/layout"
	"hmmlab/hmmcore/lesson"
	"hmmlab/internal/sheet"
)

const (
	numbers = "[[0.9 0.1] [0.05 0.95]]"
	bare    = "[] [] " + numbers
	named   = "[Hot Cold] [Hot Cold] " + numbers
	row     = "[] [] [[0.3 0.7]]"
	keyed   = "[] [Hot Cold] [[0.3 0.7]]"
)

var cases = []struct{ text, want string }{
	{"     [,1] [,2]\n[1,] 0.90 0.10\n[2,] 0.05 0.95\n", bare},
	{"[,1] [,2]\n[1,] 0.90 0.10\n[2,] 0.05 0.95\n", bare},
	{"> A\n     [,1]\n[1,] 0.90\n[2,] 0.05\n     [,2]\n[1,] 0.10\n[2,] 0.95\n> ", "A " + bare},
	{"My weather\n     [,1] [,2]\n[1,] 0.90 0.10\n[2,] 0.05 0.95\n", bare},
	{"## $transProbs\n##       to\n## from    Hot Cold\n##   Hot  0.90 0.10\n##   Cold 0.05 0.95", "transProbs " + named},
	{"$States\n[1] \"A\" \"B\"\n\n$startProbs\n  A   B \n0.5 0.5 \n\n" +
		"$emissionProbs\n      symbols\nstates 1 2\n     A 0.9 0.1\n     B 0.05 0.95",
		"startProbs [] [A B] [[0.5 0.5]]; emissionProbs [A B] [1 2] " + numbers},
	{"[1] 0.3 0.7", row},
	{"[1] 0.3\n[2] 0.7", row},
	{"[2,] 0.3 0.7", row},
	{" Hot Cold \n 0.3  0.7", keyed},
	{"      0     1\n0  0.90  0.10\n1  0.05  0.95", bare},
	{"0     1\n0  0.90  0.10\n1  0.05  0.95", bare},
	{"   0  1\n0  1  0\n1  0  1", "[] [] [[1 0] [0 1]]"},
	{"Out[3]:\nto     Hot  Cold\nfrom\nHot   0.90  0.10\nCold  0.05  0.95", named},
	{"       Hot  \\\nHot   0.90\nCold  0.05\n\n      Cold\nHot   0.10\nCold  0.95\n\n[2 rows x 2 columns]", named},
	{"Hot     0.3\nCold    0.7\nName: Hot, dtype: float64", keyed},
	{"0    0.3\n1    0.7\ndtype: float64", row},
	{"     0  ...    9\n0  0.1  ...  0.1\n1  0.1  ...  0.1", "leaves numbers out"},
	{"estTR =\r\n\r\n    0.9000    0.1000\r\n    0.0500    0.9500\r\n", "estTR " + bare},
	{"A =\n\n   1.0e-03 *\n\n  Columns 1 through 2\n\n  900.0 0\n  50.0 1.0\n\n  Column 3\n\n  100.0\n  949.0",
		"[[0.9 0 0.1] [0.05 0.001 0.949]]"},
	{"p = 0.3 0.7", row},
	{"Transition matrix:\n[[0.9  0.1 ]\n [0.05 0.95]]", "Transition matrix " + bare},
	{"[0.9 0.1; 0.05 0.95]", bare},
	{"A = [0.9, 1 - 0.9 % hot\n  0.05, 0.95];", bare},
	{"A = [0.9 0.05; 1 - 0.9 0.95]';", bare},
	{"[0,9 0,1; 0,05 0,95]", "commas could part"},
	{"[0.3, 0.7]", row},
	{"(0.3, 0.7)", row},
	{"array([0.3, 0.7], dtype=float32)", row},
	{"[np.float64(0.3), np.float64(0.7)]", row},
	{"[[1. 0.\n  0.]\n [0. 1.\n  0.]]", "[[1 0 0] [0 1 0]]"},
	{">>> A\narray([[0.9 , 0.1 ],\n       [0.05, 0.95]])", "A " + bare},
	{"np.array([[0.9, 0.05], [0.1, 0.95]]).T", bare},
	{"np.array([[9, 1], [5, 5]]) / 10", "“/ 10” follows the table"},
	{"A = np.array([[9, 1], [5, 5]])\nA = A / 10", "“A = A / 10” is passed over"},
	{"[[0.1 ... 0.1]\n ...\n [0.1 ... 0.1]]", "leaves numbers out"},
	{"[[[1, 0], [0, 1]], [[1, 0], [0, 1]]]", "more than two dimensions"},
	{"[[0.9, 0.1], [1]]", "row 2 has 1 cell"},
	{"[['Hot', 0.9, 0.1], ['Cold', 0.05, 0.95]]", "[Hot Cold] [] " + numbers},
	{"m = {\n 'Hot': {'Hot': 0.9, 'Cold': 0.1}, # warm\n 'Cold': {'Cold': 0.95, 'Hot': 0.05},\n}", named},
	{"{('Hot', 'Hot'): .9, ('Hot', 'Cold'): .1, ('Cold', 'Hot'): .05, ('Cold', 'Cold'): .95}", named},
	{`{"Hot": 0.3, "Cold": 0.7}`, keyed},
	{`{"pi": [0.3, 0.7], "A": [[0.9, 0.1], [0.05, 0.95]]}`, "pi " + row + "; A " + bare},
	{"pd.DataFrame({'Hot': [.9, .05], 'Cold': [.1, .95]}, index=['Hot', 'Cold'])", named},
	{"A <- matrix(c(0.9, 0.1,\n 0.05, 0.95), nrow = 2, byrow = TRUE)", bare},
	{"matrix(c(0.9, 0.05, 0.1, 0.95), 2)", bare},
	{"matrix(c(.1, .2, .3, .4, .5, .6), ncol=3)", "[[0.1 0.3 0.5] [0.2 0.4 0.6]]"},
	{"t(matrix(c(.9, .1, .05, .95), 2, 2, dimnames=list(c('Hot','Cold'), c('Hot','Cold'))))", named},
	{"A <- rbind(c(.9, .1), c(.05, .95))\nrownames(A) <- c('Hot', 'Cold')\ncolnames(A) <- c('Hot', 'Cold')", named},
	{"matrix(c(.9, .1, .05), 2)", "must be numbers that fit"},
	{"c(Hot = 0.3, Cold = 0.7)", keyed},
	{"P(Hot|Hot) = 0.9, P(Cold | Hot) = 0,1\nP(Hot|Cold)=5%; P(Cold|Cold) = 0.95.", "Transition " + named},
	{"P(Hot) = 0.3\nP(Cold) = 0.7\nP(1|Hot) = 1\nP(2|Cold) = 1",
		"Emission [Hot Cold] [1 2] [[1 0] [0 1]] [Pairs that are not listed get 0.]"},
	{"P(X2=1 | X1=1) = 1\nP(E1=1 | X1=1) = 0.5", "Transition [1] [1] [[1]]; Emission [1] [1] [[0.5]]"},
	{"P(Hot|Hot) = 0.9\nP(Hot|Hot) = 0.8", "given twice"},
	{"P(Hot|Hot,Cold) = 0.9", "more than one outcome or condition"},
	{"from,to,p\nHot,Hot,0.9\nHot,Cold,0.1\nCold,Hot,0.05\nCold,Cold,0.95", named},
	{"to;from;p\nHot;Hot;0,9\nCold;Hot;0,1\nHot;Cold;0,05\nCold;Cold;0,95", named},
	{"Hot -> Hot 0.9\nHot -> Cold 0.1\nCold -> Hot 0.05\nCold -> Cold 0.95", named},
	{"Hot -> Hot: 0.9\nHot -> Cold: 0.1\nCold -> Hot = 0.05\nCold -> Cold: 0.95", named},
	{"   from    to    p\n0   Hot   Hot  0.9\n1   Hot  Cold  0.1\n2  Cold   Hot  0.05\n3  Cold  Cold  0.95", named},
	{"  from    to    p\n1  Hot   Hot  0.9\n2  Hot  Cold  0.1\n3 Cold   Hot  0.05\n4 Cold  Cold  0.95", named},
	{"# A tibble: 2 × 3\n  from    Hot  Cold\n  <chr> <dbl> <dbl>\n1 Hot     0.9   0.1\n2 Cold    0.05  0.95", named},
	{"P(Hot|Hot) = P(Cold|Cold) = 0.9\nP(Hot|Cold) = P(Cold|Hot) = 0.1", "[Hot Cold] [Hot Cold] [[0.9 0.1] [0.1 0.9]]"},
	{"np.log([[0.9, 0.1], [0.05, 0.95]])", bare + " [“log(…)” is not worked out"},
	{"1 1 0.9\n1 2 0.1\n2 1 0.05\n2 2 0.95", numbers + " [The three columns are taken as"},
	{"0 1 0\n0 0 1\n1 0 0", "[] [] [[0 1 0] [0 0 1] [1 0 0]]"},
	{"xyx\n--------\nx y\n--------\nA B\n--------\n\tA\tB\nA\t.9\t.1\nB\t.05\t.95\n--------\n\tx\ty\nA\t1\t0\nB\t0\t1",
		"Transition [A B] [A B] " + numbers + "; Emission [A B] [x y] [[1 0] [0 1]] [] [x y x]"},
	{"Sample Input:\nAB\n---\nA B\n---\nA B\nA .9 .1\nB .05 .95\nSample Output:\n0.05", numbers},
	{"Transition matrix\n0.9 0.1\n0.05 0.95", "Transition matrix " + bare},
	{"Transition matrix (rows sum to 1)\n0.9 0.1\n0.05 0.95", bare},
	{"Transition matrix\nHot Cold\nHot 0.9 0.1\nCold 0.05 0.95", named},
	{"Table 1:\nstate\tVery hot\tCold\nVery hot\t.9\t.1\nCold\t.05\t.95", "[Very hot Cold] " + numbers},
	{"Hot: 0.3\nCold: 0.7", "[Hot Cold] [] [[0.3] [0.7]]"},
	{"```python\n[0.9, 0.1],\n[0.05, 0.95]\n```", bare},
	{">>> A = [[.9, .1], [.05, .95]]\n>>> A\n[[0.9, 0.1], [0.05, 0.95]]", "A " + bare + " []"},
	{"P（Hot -> Hot）= 0.9\nP(Hot → Cold) = 0.1", "Transition [Hot] [Hot Cold] [[0.9 0.1]]"},
	{"Weather\np,to,from,why\n.9,Hot,Hot,a guess\n.1,Cold,Hot", "[Hot] [Hot Cold] [[0.9 0.1]] [The column “why” is left"},
	{"1 0 0\n0 1 0\n0 0 1\n0 0 .5", "[[1 0 0] [0 1 0] [0 0 1] [0 0 0.5]]"},
	{"\tHot\tCold\nHot\t.9\t.1\nCold\t.05\t.95\nResult\nP(O)\t0.02", named},
	{"M= 1\nN= 2\nA:\n0.9 0.1\n0.05 0.95\nB:\n1\n1\npi:\n0.3 0.7\n",
		"Start " + row + "; Transition " + bare + "; Emission [] [1] [[1] [1]]"},
	{"M= 2\nN= 2\nA:\n1 0\n0 1\nB:\n1\n1\npi:\n1 0", "Emission has 2 numbers"},
	{"T= 3\n1 2 1\n", "[1 2 1]"},
	{"state,Hot,Cold,Why\nHot,.9,.1,a guess\nCold,.05,.95,Counted", named + " [The column “Why” is left out"},
	{"\tt=1\tt=2\nHot\t.9\t.1\nCold\t.05\t.95", "[Hot Cold] [t=1 t=2]"},
	{`\begin{pmatrix} \frac{1-0.4}{2} & 0.7 \end{pmatrix}`, row},
	{`\begin{pmatrix} \foo{3} & \foo{7} \\[2pt] 10^{1-2} & \sqrt{0.81} \end{pmatrix}`, `[[\foo{3} \foo{7}] [0.1 0.9]]`},
	{`\frac{1}{10}\begin{pmatrix} 1 & 0 \\ 0 & 1 \end{pmatrix}`, "a factor before it"},
}

func describe(r layout.Reading) string {
	var blocks []string
	for _, b := range r.Blocks {
		for _, row := range b.Cells {
			for j, cell := range row {
				if x, err := sheet.Number(cell); err == nil {
					row[j] = fmt.Sprintf("%.6g", x)
				}
			}
		}
		blocks = append(blocks, fmt.Sprint(b.Title+" ", b.Rows, b.Columns, b.Cells))
	}
	return fmt.Sprint(strings.Join(blocks, "; ")+" ", r.Notes, r.Observations)
}

func TestRead(t *testing.T) {
	for _, c := range cases {
		r := layout.Read(c.text, []string{"Hot", "Cold"})[0]
		got := fmt.Sprint(r.Err)
		if r.Err == nil {
			got = describe(r)
		}
		if !strings.Contains(got, c.want) {
			t.Errorf("%q\n got %s\nwant %s", c.text, got, c.want)
		}
	}
}

func TestObservationsComeWithASlidesTables(t *testing.T) {
	const tables = "Start\nWell\tIll\n0.6\t0.4\n\nEmissions\n\tcold\t3\nWell\t0.5\t0.5\nIll\t0.1\t0.9\n"
	for text, want := range map[string]string{
		tables + "\nObservations\ncold\t3\n":                    "cold 3",
		tables + "\nObservation sequence: cold, cold":           "cold cold",
		tables + "\t\t\nObservations\t\t\n3\t3\t3\n":            "3 3 3",
		"Sequence\t3\tcold\n\n" + tables:                        "3 cold",
		strings.Replace(tables, "Emissions", "Observations", 1): "",
	} {
		r := layout.Read(text, nil)[0]
		if got := strings.Join(r.Observations, " "); r.Err != nil || got != want || len(r.Blocks) != 2 {
			t.Errorf("%q: got %q and %d tables (%v), want %q and 2", text, got, len(r.Blocks), r.Err, want)
		}
	}
}

func FuzzRead(f *testing.F) {
	for _, c := range cases {
		f.Add(c.text)
	}
	l, _ := lesson.Example("ice-cream")
	f.Fuzz(func(t *testing.T, text string) {
		readings := layout.Read(text, l.States)
		r := readings[0]
		if r.Err != nil {
			r.Blocks = nil
		}
		for _, b := range r.Blocks {
			for _, column := range b.Flipped().Cells {
				if len(column) != len(b.Cells) || b.Rows != nil && len(b.Rows) != len(column) {
					t.Fatalf("%q gives the ragged %+v", text, b)
				}
			}
		}
		for _, p := range edit.Propose(l, readings, nil) {
			if p.Err == nil && p.Lesson.CheckShape() != nil {
				t.Fatalf("%q gives a misshapen lesson", text)
			}
		}
	})
}

func TestRowsOfAnswers(t *testing.T) {
	for text, want := range map[string]string{
		"A = np.array([[0.6, 1 - 0.6],\n   [0.5, 0.5]])": `[["0.6" "1 - 0.6"] ["0.5" "0.5"]]`,
		"[['Hot' 'Cold']\n ['Hot' 'Hot']]":               `[["Hot" "Cold"] ["Hot" "Hot"]]`,
	} {
		if rows, err := layout.Rows(text); fmt.Sprintf("%q", rows) != want {
			t.Errorf("%q gives %q (%v), want %s", text, rows, err, want)
		}
	}
}
