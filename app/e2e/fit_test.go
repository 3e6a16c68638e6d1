//go:build !js

package e2e

import (
	"fmt"
	"io/fs"
	"testing"

	"hmmlab/hmmcore/lesson"
	"hmmlab/internal/unit"
)

func TestALowLaptopShowsWhatMatters(t *testing.T) {
	t.Parallel()
	p := open(t, "")
	p.resize(1280, 720)
	p.part("the first screen", func(p *tab) {
		p.inView(".about summary", "training-log")
		p.until(shown(".log") + `[0].getBoundingClientRect().top - ` + shown(".training .button") + `[0].getBoundingClientRect().bottom >= 3`)
	})
	p.part("each chapter's first question", func(p *tab) {
		for _, chapter := range []string{"chain", "hidden", "path", "forward", "viterbi", "filtering", "hindsight", "counting", "baum-welch"} {
			p.follow("page=start&chapter=" + chapter)
			p.inView(".guess .option:last-child")
		}
	})
	p.part("toolbars", func(p *tab) {
		for _, link := range []string{
			"ice-cream&show=try", "runners-up&show=best", "gc-rich&show=segments", "ice-cream&show=update",
			"ice-cream&algorithm=meeting", "janet", "article-the", "mood&show=generate", "local-optimum", "trigram-text",
		} {
			p.follow("example=" + link)
			for _, width := range []int64{1366, 1280} {
				p.resize(width, 720)
				p.oneRow(".toolbar .tab, .toolbar .button")
			}
		}
	})
	p.part("results beside wide tables", func(p *tab) {
		p.follow("example=brown-foxes")
		p.inView(".path .stop:last-child")
		p.follow("example=article-the")
		p.see(".training", "Reset")
		p.equal("the cards that overflow", shown(".result")+`.filter(e => e.scrollWidth > e.clientWidth).map(e => e.ariaLabel).join()`, "")
	})
	p.part("a second row of controls in Present", func(p *tab) {
		for link, row := range map[string]string{"two-traps": ".parts", "article-the": ".advice .message"} {
			p.follow("example=" + link)
			p.see(row)
			p.press("Present")
			p.until(shown(".wall "+row) + `[0]?.getBoundingClientRect().bottom <= ` + shown(".wall > .main") + `[0].getBoundingClientRect().top`)
			p.keys("Escape")
		}
	})
	p.part("a question on classes", func(p *tab) {
		ask := &unit.Ask{Exercise: lesson.Exercise{Tables: []lesson.TableName{"classes", "closed", "period"}}}
		u := &unit.Unit{ID: "u", Models: map[string]*lesson.Lesson{"m": islands(t)}, Items: []unit.Item{
			{ID: "1", Model: "m", Ask: ask}, {ID: "2", Model: "m", Ask: ask},
		}}
		p.upload(p.file("set.json", unit.Document{Unit: u}.File()))
		p.press("Try as a student")
		p.inView("#grouping-diagram", ".answer-foot .primary")
	})
}

func TestControlsDoWhatTheySay(t *testing.T) {
	t.Parallel()
	p := open(t, "example=ice-cream&show=paths")
	p.part("no path is impossible", func(p *tab) { p.seeNo(".stage", "Hide paths") })
	p.part("no table", func(p *tab) { p.count(named("Trellis | Table"), 0) })
	p.part("a tab that has made way", func(p *tab) {
		p.follow("example=mood&show=generate")
		p.press("Explore", "Ask")
		p.see(`.tab[aria-pressed="true"]`, "Ask")
	})
	p.part("back from the diagram", func(p *tab) {
		p.follow("example=ice-cream&show=diagram")
		p.press("Trellis")
		p.see("trellis")
		p.press("Explore", "Bayes net", "Explore", "Meeting in the middle")
		p.see("trellis")
	})
}

func TestAPhoneKeepsItsRowsWhole(t *testing.T) {
	t.Parallel()
	p := onPhone(t, "example=ice-cream&show=paths")
	p.part("a path", func(p *tab) { p.oneRow(".listing tbody tr:first-child th *") })
	p.part("the stepper", func(p *tab) {
		p.follow("example=umbrella&algorithm=filtering&step=3")
		p.see(".where", "of 16")
		p.oneRow(".stepper > :not(:first-child)")
	})
	p.part("a sum stands under what it adds", func(p *tab) {
		p.follow("example=umbrella&algorithm=filtering")
		p.see("trellis", "predict")
		p.seeNo("trellis", "their sum")
	})
	p.part("the cells that backward reads", func(p *tab) {
		p.follow("example=janet&algorithm=backward&step=9")
		p.inView(node(3, 1), node(4, 1))
	})
	p.part("a long card", func(p *tab) {
		p.follow("example=people-dance&show=count")
		p.inView(".one-step.primary")
	})
	p.part("three maps", func(p *tab) {
		p.follow("example=warehouse&show=hindsight")
		p.see("#robot-map")
		p.inView(".one-step.primary")
	})
	p.part("the end of a walk", func(p *tab) {
		p.follow("example=rain&show=walk")
		p.press("Last step")
		p.count(".trail bdi", 14)
		p.until(shown(".trail bdi") + `.at(-1).getBoundingClientRect().right <= innerWidth`)
	})
	p.part("the course's first button", func(p *tab) {
		p.follow("page=start")
		p.see(".guess")
		p.inView(".picture .one-step.primary")
	})
	p.part("the tagger", func(p *tab) {
		p.follow("page=tagger")
		p.see("tags", "Maria")
		p.until(shown("tags") + `[0]?.getBoundingClientRect().bottom + scrollY <= innerHeight`)
	})
	p.part("a glance gives no answer away", func(p *tab) {
		p.follow("example=ice-cream&algorithm=forward&step=3")
		p.tap(".fold")
		p.see("glance", "P(O) = ?")
		p.press("Last step")
		p.see("glance", "P(O) = 0.028562")
	})
}

func TestADrawingFitsWhereItIsShownAndReturned(t *testing.T) {
	t.Parallel()
	const handIn = `{"format": "hmmlab-unit/1", "id": "drawn", "student": "s1",
		"answers": {"1": {"transition": [["", "0.3", "1"], ["p", "", ""], ["", "", ""]]}}}`
	p := open(t, "")
	p.upload(p.file("set.json", fmt.Appendf(nil, setWithADrawing, true)))
	p.holds("Title of the problem set", "Sheet 3")
	p.drop(p.file("s1.json", []byte(handIn)))
	p.see("#gradebook", "s1")
	p.turnToItem("1")
	p.click(".mistake button")
	p.part("on the projector", func(p *tab) { p.inView(".showing .board", ".showing .formula", ".answer-foot .primary") })
	p.press("Leave Present")

	p.click(".entry.whole")
	p.press("Return the marks")
	pages := unzipped(t, p.saves("Return feedback", ".zip"))
	page, err := fs.ReadFile(pages, pages.File[0].Name)
	p.must(err)
	p.navigate("file://" + p.file("feedback.html", page))
	p.resize(390, 844)
	p.part("a wrong label", func(p *tab) { p.see(".correction", "Arrow Working to Jammed: Its label should be 1/5.") })
	p.part("on a phone", func(p *tab) { p.until(`document.documentElement.scrollWidth <= 390`) })
}

func TestMenusStayInTheWindow(t *testing.T) {
	t.Parallel()
	p := open(t, "example=ice-cream")
	for _, size := range [][2]int64{{1366, 600}, {390, 700}} {
		p.resize(size[0], size[1])
		for _, menu := range []string{"File", "More", "Explore"} {
			if menu == "More" && size[0] == 390 {
				p.press("Tables")
			}
			p.press(menu)
			p.until(shown(":popover-open") + `.map(e => e.getBoundingClientRect()).some(box =>
				box.left >= 0 && box.top >= 0 && box.right <= innerWidth + 1 && box.bottom <= innerHeight + 1)`)
			p.screenshot(fmt.Sprintf("menu-%s-%d", menu, size[0]))
			p.keys("Escape")
		}
	}
}
