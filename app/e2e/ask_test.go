//go:build !js

package e2e

import "testing"

func TestAsk(t *testing.T) {
	t.Parallel()
	p := open(t, "example=ice-cream")
	p.press("Ask")
	p.see("answer", "0.3961", "day 2 was Hot, given 3 1 3", "That is γ₂(Hot)")

	p.fill("Question", "P(q2=Cold, q4=Hot | O)")
	p.reload()
	p.holds("Question", "P(q2=Cold, q4=Hot | O)")
	p.see("answer", "0.3503", "day 4 will be Hot")
	p.see("trellis", "ruled out", "0.069")
	p.see("formula", "0.010005", "0.3503")
	p.pick(1, 0)
	p.see("formula", "Hot on day 2 does not fit")
	p.press("Paths that fit what is given")
	p.seeNo("trellis", "ruled out")

	p.fill("Question", "P(q2=Warm | O)")
	p.see(".message.error", "position 6", "“Warm” is not one of the states")
	p.see(".fault-place mark", "W")
	p.fill("Question", "P(q1=Hot | q2=Hot, q2=Cold)")
	p.see(".message.warning", "has no value")

	p.fill("Question", "P(q2=Hot, o1:2)")
	p.press("See it in Forward")
	p.see("formula", "0.0404")
	for text, value := range map[string]string{"P(q2=Hot | o1:2)": "0.369", "P(q2=Hot | o1)": "0.594"} {
		p.press("Ask")
		p.fill("Question", text)
		p.press("See it in Filter")
		p.see("formula", value)
	}
}

func TestAskNeedsNoObservations(t *testing.T) {
	t.Parallel()
	p := open(t, "example=ice-cream")
	p.fill("Observations", "")
	p.screenshot("ask-unobserved-offer")
	p.press("Ask about the model")
	p.fill("Question", "P(q2=Cold | o1=3)")
	p.see(".stage", "0.4059") // (0.32 × 0.4 + 0.02 × 0.5) / 0.34
	p.screenshot("ask-unobserved")
	p.reload()
	p.see(".stage", "0.4059")
	p.fill("Start Hot", "x y")
	p.fill("Start Hot", "0.2")
	p.see(".stage", "0.42")
	p.press("File", "Export and print…")
	p.keys("Escape")
	p.press("Present")
	p.keys("End")
	p.see(".stage", "0.42")
	p.keys("Escape")
	p.fill("Observations", "3 1")
	p.see(".stage", "Viterbi", "0.42")
}

func TestAQuestionIsBuiltFromMenus(t *testing.T) {
	t.Parallel()
	p := open(t, "example=ice-cream&show=ask")
	p.press("Build a question")
	p.choose("Given 1", "observations to day 2")
	p.holds("Question", "P(q2=Hot | o1:2)")
	p.see("answer", "0.3693", "a filtered belief")
	p.choose("Asked 1", "observation on day 4")
	p.press("Remove given 1", "+ given: add to what is given")
	p.holds("Question", "P(o4=1 | O)")
	p.see("answer", "0.3253")
}

func TestAskAboutAChain(t *testing.T) {
	t.Parallel()
	p := open(t, "example=cola&show=ask&query=P(q0 in {nothing})")
	p.see(".message.error", "not one of the states")
	p.follow("example=rain&show=ask&query=P(q2=Rain|q0=Rain)")
	p.see("answer", "an entry of P²")
	p.see("trellis", "ruled out")
	value := p.text(".answer-value")
	p.press("See it in After n steps")
	p.see(".stage", value)
}

func TestReachingAndArithmeticAreBuiltFromMenus(t *testing.T) {
	t.Parallel()
	p := open(t, "example=rain&show=ask")
	p.drop("../../hmmcore/query/testdata/walk.json")
	p.see("h1", "A dog's walk")
	p.press("Ask", "Build a question")
	p.holds("Question", "P(q2=Home | q0=Home)")
	p.choose("Work out", "chance of reaching")
	p.choose("Target 1", "Cafe")
	p.press("+ before: add a state to before")
	p.choose("Before 1", "Shop")
	p.reload()
	p.holds("Question", "P(reach Cafe before Shop | q0=Home)")
	p.see("answer", "0.2857", "reaching Cafe before Shop")
	p.see("equations", "h(Home)", "0.5714")
	p.see("#goal-diagram", "target", "stop")
	p.screenshot("goal")

	p.press("+ number: put one before the query", "+ another query")
	p.fill("Number", "7")
	p.choose("Query 2: Sign", "−")
	p.choose("Query 2: Work out", "mean steps to")
	p.see("answer", "−∞")
	p.press("+ or: add a state to query 2: target")
	p.choose("Query 2: From 1", "Park")
	p.holds("Question", "7 * P(reach Cafe before Shop | q0=Home) - E(steps to {Cafe, Lost} | q0=Park)")
	p.see("answer", "−0.6897")
	p.press("E(steps to {Cafe, Lost} | q0=Park) = 2.69")
	p.reload()
	p.see("equations", "t(Park)")
	p.screenshot("arithmetic")
	p.resize(390, 1400)
	p.screenshot("arithmetic-phone")
	p.resize(1366, 768)

	p.press("Build a question", "Present")
	p.see("answer", "What")
	p.keys("PageDown", "PageDown", "PageDown", "PageDown")
	p.screenshot("arithmetic-present")
	p.keys("Escape")

	p.fill("Question", "P(q2=Home)")
	p.see(".message.error", "has no start")
	p.fill("Question", "P(q5=Cafe | q3=Shop)")
	p.see("trellis", "time 3", "time 5")
	p.screenshot("late-start")
	p.fill("Question", "E(steps to {Cafe, Lost} | q0=Park)")
	p.press("Set for students")
	p.see(".key", "2.69")
	p.see(".answer-card", "A mean", "If it is infinite")
	p.screenshot("goal-question")
}

func TestAskOpensAtTheTimeAskedAbout(t *testing.T) {
	t.Parallel()
	p := open(t, "")
	p.resize(390, 844)
	p.follow("example=ice-cream-diary&show=ask&query=P(q20=Hot|O)")
	p.see("trellis", "ruled out")
}
