//go:build !js

package e2e

import "testing"

func TestPasteLayouts(t *testing.T) {
	t.Parallel()
	const tableCases = "testdata/tables/"
	p := open(t, "example=ice-cream")
	for _, c := range []struct{ name, hotToCold, coldToHot string }{
		{"pandas-index", "0.10", "0.05"},
		{"matlab", "0.1", "0.05"},
		{"caption-line", "0.1000", "0.0500"},
		{"dict", "0.1", "0.05"},
		{"r-matrix", "0.10", "0.05"},
		{"long-form", "0.1", "0.05"},
		{"latex-dropped", `0.\overline{6}`, "0.5"},
		{"latex-frac", "3/4", "1/2"},
	} {
		p.pasteInto("Transition Hot to Hot", string(p.contents(tableCases+c.name+".txt")))
		p.holds("Transition Hot to Cold", c.hotToCold)
		p.holds("Transition Cold to Hot", c.coldToHot)
	}
	p.holds("Transition Hot to Hot", `\frac{1}{2× 2}`)
	p.pasteInto("Start Hot", string(p.contents(tableCases+"vector.txt")))
	p.holds("Start Cold", "0.7")

	p.pasteInto("Transition Hot to Hot", "state,Cold,Hot,Why\nHot,.2,.8,a guess\nCold,.6,.4,counted")
	p.see("#dialog", "“Why” is left out")
	p.press("Use it")
	p.pasteInto("Transition Hot to Hot", "   Cold  Hot\n0   0.7  0.3\n1   0.1  0.9")
	p.holds("Transition Cold to Cold", "0.7")

	p.drop(tableCases + "whole-model.txt")
	p.see("#dialog", "equally likely")
	p.screenshot("whole-model")
	p.press("Use it")
	p.holds("Start L", "0.5")
	p.holds("Transition L to F", "0.2")
	p.holds("Emission L h", "0.75")
	p.holds("Observations", "h t h h t")
}

func TestOpenWorkbook(t *testing.T) {
	t.Parallel()
	p := open(t, "example=ice-cream")
	sheetOf := func(rows string) string { return "<worksheet><sheetData>" + rows + "</sheetData></worksheet>" }
	parts := map[string][]byte{}
	for name, text := range map[string]string{
		"xl/workbook.xml": `<workbook xmlns:r="http://schemas.openxmlformats.org/officeDocument/2006/relationships">` +
			`<sheets><sheet name="Start" r:id="a"/><sheet name="Diary" r:id="b"/></sheets></workbook>`,
		"xl/_rels/workbook.xml.rels": `<Relationships><Relationship Id="a" Target="a.xml"/>` +
			`<Relationship Id="b" Target="b.xml"/></Relationships>`,
		"xl/styles.xml": `<styleSheet><cellXfs><xf numFmtId="0"/><xf numFmtId="14"/></cellXfs></styleSheet>`,
		"xl/a.xml":      sheetOf(`<row><c><v>0.3</v></c><c><f>1-A1</f><v>0.7</v></c></row>`),
		"xl/b.xml": sheetOf(`<row><c t="str"><v>date</v></c><c t="str"><v>ice creams</v></c></row>` +
			`<row><c s="1"><v>45382</v></c><c><v>2</v></c></row><row><c s="1"><v>45383</v></c><c><v>3</v></c></row>`),
	} {
		parts[name] = []byte(text)
	}
	book := p.zip("weather.xlsx", parts)
	p.drop(book)
	p.see("#dialog", "Diary")
	p.screenshot("workbook")
	p.press("Use it")
	p.holds("Start Cold", "0.7")
	p.drop(book)
	p.choose("Sheet", "Diary")
	p.press("Use it")
	p.holds("Observations", "2 3")
}

func TestAWholeModelReplacesTheOpenOne(t *testing.T) {
	t.Parallel()
	p := open(t, "example=ice-cream")
	p.pasteInto("Transition Hot to Hot", "Initial distribution\n0.3 0.7\n\n"+
		"State transition matrix A\nUp Down\nUp 0.9 0.1\nDown 0.2 0.8\n\n"+
		"Emission matrix B\nUp Down\nx 0.5 0.25\ny 0.5 0.75\n\nObservations: x y")
	p.see("#dialog", "replaces the whole lesson", "Columns are read as rows in Emission")
	p.screenshot("replaces")
	p.choose("Read it as", "A whole model, flipped")
	p.see("#dialog", "This makes no model: Transition, row Up sums to 1.1, not 1", "Take the numbers anyway")
	p.screenshot("no-model")
	p.choose("Read it as", "A whole model, with Emission flipped")
	p.press("Use it")
	p.count(named("Emission Up 3"), 0)
	p.see("likelihood", "P(O) = 0.20125") // .15 × .525 + .175 × .7

	p.follow("page=chains")
	p.drop(p.file("P.R", []byte("P <- structure(c(0.9, 0.4, 0.1, 0.6), dim = c(2L, 2L))\n")))
	p.press("Use it")
	p.holds("Transition S2 to S1", "0.4")
	p.count(named("Start S1"), 0) // a bare matrix gives no start

	p.follow("example=ice-cream")
	p.drop(p.file("moves.txt", []byte("# my transition matrix\n0.9 0.1\n0.2 0.8\n")))
	p.press("Use it")
	p.holds("Transition Cold to Hot", "0.2")
}

func TestExportedTablesOpenAgain(t *testing.T) {
	t.Parallel()
	p := open(t, "example=ice-cream")
	p.press("More")
	p.tick("Second order")
	p.fill("Second-order transition Hot, Cold to Hot", "0.25")
	p.fill("Second-order transition Hot, Cold to Cold", "0.75")
	p.press("File", "Export and print…")
	data := p.saves("Tables as CSV", ".csv")
	p = open(t, "page=chains")
	p.drop(p.file("tables.csv", data))
	p.press("Use it")
	p.holds("Transition Hot to Hot", "0.6")
	p.holds("Second-order transition Hot, Cold to Cold", "0.75")
}
