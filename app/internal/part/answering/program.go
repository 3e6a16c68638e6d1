package answering

import (
	"strings"

	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"hmmlab/app/internal/open/desk"
	"hmmlab/app/internal/ui/browser"
	"hmmlab/app/internal/ui/widget"
)

// IsProgram reports whether the question on show is answered by what a program prints.
func (p *Pane) IsProgram() bool { return p.instance != nil && p.instance.Suite != nil }

func (p *Pane) editOutput(text string) { p.setCell(p.instance.Sole(), "output", text) }

// SetOutput answers such a question with a paste or a file. One with no answers does not replace one that has some.
func (p *Pane) SetOutput(text string) {
	const kept = " Your last output is kept."
	hasAnswers := p.instance.Report(p.answers()).Readable() > 0
	r := p.instance.Suite.Mark(text)
	if hasAnswers && r.Readable() == 0 && r.Note != "" {
		p.checker.Desk.Notice = desk.Notice{Kind: "warning", Text: r.Note + kept}
		return
	}
	if strings.HasSuffix(p.checker.Desk.Notice.Text, kept) {
		p.checker.Desk.Notice = desk.Notice{}
	}
	p.editOutput(p.instance.Suite.Kept(text))
	if r.Readable() > r.Score { // the verdict comes last, for a window that has no room for both
		browser.AfterRender(func() { browser.Find(".program-case").Reveal(); browser.Find(".program-verdict").Reveal() })
	}
}

// showsCases reports whether the student may see how a program did.
func (p *Pane) showsCases() bool { return p.IsProgram() && (!p.Unit.Homework || p.Returned) }

func (p *Pane) hasOutput() bool { return p.showsCases() && p.instance.Sole().In(p.answers()) != "" }

// followProgram marks output as it arrives, with no Check to press.
func (p *Pane) followProgram() {
	if !p.IsProgram() {
		return
	}
	s := p.instance.Sole()
	p.checker.Follow(p.instance.Suite, string(s.In(p.answers())))
	if p.showsCases() && s.In(p.checked) != s.In(p.answers()) {
		p.check()
	}
}

func (p *Pane) programFields() app.UI {
	c := &p.checker
	return widget.Box("program",
		widget.When(!p.Locked, func() app.UI {
			return c.Steps("output-"+p.item().ID, p.editOutput, p.SetOutput, c.Language())
		}),
		widget.When(p.showsCases(), c.Cases),
		widget.When(p.hasOutput(), c.Verdict),
		widget.When(!p.showsCases(), c.Receipt),
	)
}
