// Package checking is where a student saves a starter, pastes what their program printed, and sees its bug.
package checking

import (
	"fmt"
	"slices"

	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"hmmlab/app/internal/open/desk"
	"hmmlab/app/internal/part/tables"
	"hmmlab/app/internal/ui/browser"
	"hmmlab/app/internal/ui/widget"
	"hmmlab/internal/program"
	"hmmlab/internal/sheet"
)

// A Checker follows one suite, and the output for it.
type Checker struct {
	Desk *desk.Desk

	suite  *program.Suite
	output string
	report program.Report
	chosen int
	shown  program.Showing // the chosen case
	given  []program.Data  // its observations
	first  program.Showing // the smallest case that fails, if one does
	copied string          // what the last Copy button did
	tables tables.Panel
}

// Follow marks the output if it is new, and turns to the smallest case that fails.
func (c *Checker) Follow(suite *program.Suite, output string) {
	if suite != c.suite || output != c.output {
		c.suite, c.output, c.report, c.copied = suite, output, suite.Mark(output), ""
		c.tables.Desk, c.first = c.Desk, program.Showing{}
		if c.isBlank() || c.report.Smallest() < 0 {
			c.choose(1) // the first with more than one step
		} else {
			c.choose(c.report.Smallest())
			c.first = c.shown
		}
	}
}

func (c *Checker) choose(k int) {
	c.chosen, c.shown = k, c.report.Show(k)
	c.given = c.shown.Case.Data()
}

func (c *Checker) isBlank() bool { return sheet.Trim(c.output) == "" }

type language struct{ key, label, extension string }

var languages = []language{
	{"python", "Python", "py"}, {"r", "R", "R"}, {"matlab", "MATLAB or Octave", "m"}, {"json", "Another language", "jsonl"},
}

const languageKey = "hmmlab/language"

func (c *Checker) language() int {
	key := c.Desk.Storage().Get(languageKey)
	return max(0, slices.IndexFunc(languages, func(l language) bool { return l.key == key }))
}

// Language draws the choice of language, which this browser remembers.
func (c *Checker) Language() app.UI {
	var labels []string
	for _, l := range languages {
		labels = append(labels, l.label)
	}
	return widget.Select("Language", labels, c.language(), func(i int) {
		_ = c.Desk.Storage().Set(languageKey, languages[i].key) // the bar already says when storage fails
		c.copied = ""
	})
}

func (c *Checker) starter() string {
	if source, err := c.suite.Starter(languages[c.language()].key); err == nil {
		return source
	}
	return program.Lines(c.suite.Cases)
}

func (c *Checker) copyButton(label, name string, text func() string) app.UI {
	if c.copied == name {
		label = "Copied"
	}
	return widget.Button(label, func() {
		browser.Copy(text(), func(ok bool) {
			c.copied = name
			if !ok {
				c.copied, c.Desk.Notice = "", desk.Notice{Kind: "warning", Text: "The browser would not copy it."}
			}
		})
	}).Named(name)
}

// Steps draws the starter's buttons, after any others, and the field for its output, which is edited or pasted over.
func (c *Checker) Steps(id string, edit, paste func(string), before ...app.UI) app.UI {
	l := languages[c.language()]
	name, first := "check_"+c.suite.Name+"."+l.extension, "1 · Fill in one function"
	if l.key == "json" {
		first = "1 · Read a case from each line"
	}
	save := widget.Button("Save "+name, func() { browser.Download(name, []byte(c.starter())) })
	if c.isBlank() {
		save.Primary()
	}
	copyIt := c.copyButton("Copy", "Copy the starter", c.starter)
	field := &widget.Field{
		ID: id, Name: "What your program printed", Class: "output", Lines: 3, Value: c.output, OnInput: edit,
		Hint: "Paste all of it here, or drop a file", OnPaste: func(text string) (string, bool) {
			paste(text) // in place of the last run's
			return "", true
		},
	}
	return widget.Box("program-steps not-presented",
		app.H2().Text(first),
		widget.Box("row wrap", append(before, widget.Box("row wrap", save, copyIt))...),
		widget.When(l.key == "json", func() app.UI {
			return widget.Para("hint", "For each, print one line of JSON with its “name”, and "+c.suite.Keys()+".")
		}),
		app.H2().Text("2 · Run it, and paste its output"),
		field,
	)
}

// Cases lists the cases, each with its verdict once there is any output.
func (c *Checker) Cases() app.UI {
	tally := ""
	if !c.isBlank() {
		tally = fmt.Sprintf("%d of %d pass", c.report.Score, c.report.OutOf)
	}
	row := func(k int, v program.Verdict) app.UI {
		sign, class := Sign(v)
		if c.isBlank() {
			sign, class = "·", ""
		}
		choose := widget.Button(sheet.Capital(v.Name), func() { c.choose(k) }).As("case").On(k == c.chosen)
		return app.Li().Class(class).Body(widget.Span("sign", sign), choose)
	}
	return widget.Box("program-cases not-presented",
		widget.Box("row", app.H2().Text("3 · Cases"), widget.Span("hint", tally).Role("status")),
		app.Ol().Aria("label", "Cases").Body(widget.Each(c.report.Cases, row)...),
	)
}

// Sign returns a case's tick or cross, and its class.
func Sign(v program.Verdict) (sign, class string) {
	if v.Passed {
		return "✓", "passed"
	}
	return "✗", "failed"
}

// Receipt says, for homework, whether the output can be marked. It says nothing of what is right.
func (c *Checker) Receipt() app.UI {
	whole, lack := c.report.Receipt()
	said := fmt.Sprintf("%d of %d cases have an answer that can be marked.", whole, c.report.OutOf)
	switch {
	case c.isBlank():
		return widget.Nothing()
	case c.report.Note != "":
		return widget.Message("warning", c.report.Note)
	case lack != "":
		return widget.Message("warning", said+" "+lack)
	}
	return widget.Message("note", said)
}
