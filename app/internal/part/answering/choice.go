package answering

import (
	"slices"

	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"hmmlab/app/internal/draw/handout"
	"hmmlab/app/internal/draw/prose"
	"hmmlab/app/internal/ui/widget"
	"hmmlab/internal/exercise"
	"hmmlab/internal/sheet"
)

// choices draws the options. After a Check, each that was picked has its comment.
func (p *Pane) choices() app.UI {
	s := p.instance.Sole()
	picked, several := exercise.Picked(p.answers()), p.instance.PicksSeveral()
	verdict, comments := p.verdict(s), p.item().Ask.Comments
	option := func(k int, text string) app.UI {
		isOn := slices.Contains(picked, k)
		pick := func() {
			next := []int{k}
			if several && isOn {
				next = slices.DeleteFunc(slices.Clone(picked), func(other int) bool { return other == k })
			} else if several {
				next = append(next, picked...)
			}
			p.setAnswers("", exercise.Picking(next))
		}
		showsComment := k < len(comments) && (isOn && verdict == exercise.Wrong || verdict == exercise.Correct)
		if sheet.Trim(text) == "" { // its author has yet to word it
			text = "*Blank option*"
		}
		return widget.Box("option"+widget.ClassIf(isOn, "picked"),
			widget.When(p.Returned, func() app.UI { return PickBadge(isOn, slices.Contains(p.instance.Accepted(s), k)) }),
			&widget.Option{Group: "choice", Markup: prose.Inline(text), On: isOn, Several: several, Pick: pick},
			widget.When(showsComment && comments[k] != "", func() app.UI { return widget.Markup("comment prose", prose.Inline(comments[k])) }),
		)
	}
	return widget.Box("options", widget.Each(s.Table.Options, option)...).Role("group").Aria("label", "Options")
}

// PickBadge says how a student did with one option.
func PickBadge(isPicked, isRight bool) app.UI {
	class, words := handout.PickVerdict(isPicked, isRight)
	return widget.When(words != "", func() app.UI { return widget.Span("badge is-"+class, words) })
}

func (p *Pane) choicesOnSlide(uncovered bool) app.UI {
	s := p.question.Key.Sole()
	return widget.Box("options", widget.Each(s.Table.Options, func(k int, text string) app.UI {
		isRight := uncovered && slices.Contains(p.question.Key.Accepted(s), k)
		return widget.Box("option row"+widget.ClassIf(isRight, "right"),
			widget.Span("strong", string(rune('A'+k))), widget.Markup("prose", prose.Inline(text)),
			widget.Gap(), widget.Span("strong", widget.ClassIf(isRight, "✓")),
		)
	})...)
}
