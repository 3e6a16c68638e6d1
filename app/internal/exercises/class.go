package exercises

import (
	"fmt"
	"iter"
	"math"
	"reflect"
	"slices"
	"strconv"
	"strings"
	"time"

	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"hmmlab/app/internal/browser"
	"hmmlab/app/internal/export"
	"hmmlab/app/internal/widget"
	"hmmlab/hmmcore/exercise"
	"hmmlab/hmmcore/sheet"
)

// A classroom is the hand-ins that a teacher has brought.
type classroom struct {
	*exercise.Class
	sources []source // kept, so that a change to the exercise marks them again
	marked  int      // how many sources have been begun
	next    func() (exercise.HandIn, bool)
	busy    bool
	links   string
}

type source struct {
	name string
	data []byte
	err  error
}

// TakeFiles marks files that are dropped on the teacher's view, and any zip or batch.
func (p *Page) TakeFiles(files []browser.File) bool {
	batch := len(files) > 1 || strings.HasSuffix(strings.ToLower(files[0].Name), ".zip")
	if p.desk.Bare || p.fault != nil || p.mode != marking && !batch {
		return false
	}
	p.mode = marking
	p.readInTurn(files)
	return true
}

// readInTurn keeps the files' order, so that which of two duplicates counts does not depend on timing.
func (p *Page) readInTurn(files []browser.File) {
	if len(files) > 0 {
		files[0].Read(exercise.MaxArchiveBytes, func(data []byte, err error) {
			p.class.sources = append(p.class.sources, source{files[0].Name, data, err})
			p.readInTurn(files[1:])
		})
	}
}

// work marks for a moment, and comes back for more after the page has been drawn.
func (c *classroom) work() {
	for start := time.Now(); time.Since(start) < 100*time.Millisecond; {
		if c.next != nil {
			if _, more := c.next(); more {
				continue
			}
		}
		if c.next = nil; c.marked == len(c.sources) {
			return
		}
		if s := c.sources[c.marked]; s.err != nil {
			c.Reject(s.name, s.err)
		} else {
			c.next, _ = iter.Pull(c.Collect(s.name, s.data))
		}
		c.marked++
	}
	c.busy = true
	browser.After(20*time.Millisecond, func() { c.busy = false })
}

func (p *Page) classCards() []app.UI {
	c := &p.class
	if c.Class == nil || !reflect.DeepEqual(c.Exercise.Lesson, p.basis) {
		if c.Class != nil && c.Exercise.Lesson.Exercise.ID != p.basis.Exercise.ID {
			c.sources = nil
		}
		c.Class, _ = exercise.NewClass(p.basis) // the page has already prepared the same exercise
		c.marked, c.next = 0, nil
	}
	if !c.busy {
		c.work()
	}
	marked := c.Marked()
	return []app.UI{
		widget.Card("form", "Hand-ins",
			widget.Box("row wrap",
				widget.Para("", "Drop the class’s files here, or the zip from your course site."), widget.Gap(),
				widget.Button("Choose files…", func() { browser.Choose("hand-ins") }),
				widget.Button("Clear", func() { *c = classroom{} }).If(len(c.sources) > 0),
				&widget.FileInput{ID: "hand-ins", Multiple: true, Take: p.readInTurn},
			),
			widget.Box("row",
				&widget.Field{Name: "Hand-in links", Class: "scratch gap", Hint: "Or paste hand-in links", Value: c.links, OnInput: func(text string) { c.links = text }},
				widget.Button("Add links", c.addLinks).If(c.links != ""),
			),
			c.problems(),
		),
		widget.When(len(marked) > 0, func() app.UI { return p.marksCard(len(marked)) }),
		widget.When(len(marked) > 0, func() app.UI { return p.heatCard(len(marked)) }),
	}
}

func (c *classroom) addLinks() {
	links := strings.Split(c.links, "#lesson=")
	if c.links = ""; len(links) == 1 {
		c.links, c.sources = links[0], append(c.sources, source{name: "Pasted text", err: fmt.Errorf("%s holds no hand-in link", sheet.Quote(links[0]))})
	}
	for _, packed := range links[1:] {
		c.sources = append(c.sources, source{name: "Link " + strconv.Itoa(len(c.sources)+1), data: []byte("#lesson=" + packed)})
	}
}

func (c *classroom) problems() app.UI {
	var lines []app.UI
	for _, h := range c.HandIns {
		if h.Error != "" {
			lines = append(lines, app.P().Body(app.B().Text(sheet.Shorten(h.File, 80)), app.Text(" was not marked: "+h.Error)))
		}
	}
	return widget.When(lines != nil, func() app.UI { return widget.Box("problems message warning", lines...).Role("status").TabIndex(0) })
}

func (p *Page) marksCard(students int) app.UI {
	c := &p.class
	book := c.Gradebook()
	commonest := []string{"none that has a name"}
	for i, tally := range c.Commonest() {
		commonest = append(commonest[:i], fmt.Sprintf("%s (%s)", tally.Mistake, sheet.Count(tally.Students, "student")))
	}
	return widget.Card("form", "Marks",
		widget.Box("row",
			widget.Heading("Marks", "", sheet.Count(students, "student")+widget.ClassIf(c.busy, "so far…")), widget.Gap(),
			widget.Button("Gradebook CSV", func() {
				browser.Download(export.FileName(p.basis.Title, "gradebook", "csv"), sheet.CSV(book))
			}).If(!c.busy),
		),
		&widget.Grid{ID: "gradebook", Name: "Gradebook", Class: "listing-grid", Rows: students, Cols: 4, Cell: func(i, j int) widget.Cell {
			text := book[i+1][j+1]
			if book[0][j+1] == "mistakes" {
				text = strings.ReplaceAll(text, " ", ", ")
			}
			return widget.Cell{Text: sheet.Shorten(text, 60)}
		}},
		widget.Para("", "Commonest mistakes: "+sheet.List(commonest)+"."),
	)
}

func (p *Page) heatCard(students int) app.UI {
	return widget.Card("form", "Where the class went wrong",
		widget.Heading("Where the class went wrong", "", "students with each cell wrong; carried cells do not count"),
		p.grids(func(s exercise.Spot) widget.Cell {
			if !s.IsAsked() {
				return widget.Cell{Text: "given", Class: "unknown"}
			}
			wrong := p.class.Count(s, exercise.Wrong)
			share := float64(wrong) / float64(students)
			c := widget.Cell{Text: fmt.Sprintf("%d (%.0f%%)", wrong, 100*share), Class: "heat heat" + strconv.Itoa(int(math.Ceil(share*4)))}
			if blank := p.class.Count(s, exercise.Blank); blank > 0 {
				c.Note = sheet.FormatCount(blank) + " blank"
			}
			return c
		}, func(*exercise.Table, *widget.Grid) {}),
	)
}

// variantsOf returns the teacher's own numbers and, after them, others.
func (p *Page) variantsOf(count int) []*exercise.Exercise {
	var variants []*exercise.Exercise
	for round := range count {
		l := p.basis.Unanswered()
		l.Exercise.Round = round
		if e, err := exercise.New(l, ""); err == nil && (round == 0 || e.CanVary()) {
			variants = append(variants, e)
		}
	}
	return variants
}

func (p *Page) showExports() {
	offer := func(what string) export.Offer { return export.Offer{Desk: p.desk, What: what} }
	sheets := func(what, detail string, key bool) app.UI {
		document := func() export.Document {
			var parts []export.Document
			for _, e := range p.variantsOf(p.variants) {
				parts = append(parts, export.Worksheet(e, p.desk.Style.Book, key))
			}
			return slices.Concat(parts...)
		}
		return offer(what).Row(detail, offer(what).Print(document), offer(what).LaTeX(document))
	}
	p.desk.Show("Print and export", false, func() app.UI {
		moodle := offer("Moodle questions")
		return widget.Box("form",
			widget.Whole("Variants", p.variants, 1, 100, func(n int) { p.variants = n }),
			sheets("Worksheets", "A page for each variant", false),
			sheets("Keys", "The same variants, filled in", true),
			moodle.Row("A Cloze question for each variant", moodle.File("XML", "xml", func() []byte { return export.Moodle(p.variantsOf(p.variants), p.desk.Style.Book) })),
		)
	})
}
