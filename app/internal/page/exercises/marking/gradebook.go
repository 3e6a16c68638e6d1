package marking

import (
	"cmp"
	"path"
	"slices"

	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"hmmlab/app/internal/open/codepage"
	"hmmlab/app/internal/open/roster"
	"hmmlab/app/internal/ui/browser"
	"hmmlab/app/internal/ui/widget"
	"hmmlab/internal/sheet"
	"hmmlab/internal/unit"
)

// A gradebook is the file from the teacher's course site, as it was read. Without a file it is all nil.
type gradebook struct {
	file  *unit.GradebookFile
	book  *roster.Book
	fault error

	overwritten string // the clashes that the teacher has agreed to replace
}

func readGradebook(file *unit.GradebookFile) gradebook {
	g := gradebook{file: file}
	decode := func(data []byte) string {
		text, _ := browser.DecodeText(data, codepage.All[g.encoding()].Label) // the teacher sees if names are lost
		return text
	}
	if file != nil {
		g.book, g.fault = roster.Read(file.Data, decode)
	}
	return g
}

// encoding returns a place in codepage.All.
func (g gradebook) encoding() int {
	return max(0, slices.IndexFunc(codepage.All, func(e codepage.Encoding) bool { return e.Label == g.file.Encoding }))
}

// takeGradebook keeps a file that came among hand-ins, if it is a gradebook.
func (r *Room) takeGradebook(s *shelf, name string, data []byte) bool {
	if !roster.Is(name, data) {
		return false
	}
	r.openGradebook(s, name, data, nil, func() {})
	return true
}

// openGradebook leaves the class with the gradebook that it has, if this one cannot be read.
// If it had to ask for the encoding, it ends by going back.
func (r *Room) openGradebook(s *shelf, name string, data []byte, err error, goBack func()) {
	keep := func(label string) bool {
		file := &unit.GradebookFile{Name: path.Base(name), Encoding: label, Data: data}
		if earlier := s.gradebook; earlier != nil {
			file.Column, file.OutOf = earlier.Column, earlier.OutOf
		}
		if err := cmp.Or(err, readGradebook(file).fault); err != nil {
			widget.CloseDialog()
			r.Desk.Fail(sheet.Quote(file.Name)+" could not be used as the gradebook", err)
			return false
		}
		s.keepGradebook(file)
		return true
	}
	if !codepage.Needed(data) {
		keep("")
		return
	}
	r.Desk.AskEncoding(name, data, func(label string) {
		if label != "" && keep(label) {
			goBack()
		}
	})
}

// showReturn offers to take the marks back to the course site, and feedback to the students.
func (r *Room) showReturn() {
	take := func(files []browser.File) {
		s := r.shelf
		open := func(data []byte, err error) { r.openGradebook(s, files[0].Name, data, err, r.showReturn) }
		files[0].Read(roster.MaxBytes, open)
	}
	invitation := func() app.UI {
		return widget.Para("", "Choose the gradebook from your course site, to get it back with these marks. "+
			"Without it, a student who typed another’s ID may go unnoticed.")
	}
	r.Desk.Show("Return the marks", false, func() app.UI {
		r.advance()
		return widget.Box("form",
			widget.When(r.match == nil, invitation),
			widget.When(r.match == nil && r.waiting() > 0, func() app.UI { // or else the gradebook's cautions say so
				return widget.Message("warning", "You have "+sheet.Count(r.waiting(), "student")+" still to mark. "+
					"An unmarked answer scores nothing.")
			}),
			widget.When(r.match != nil, r.entryForm),
			widget.Box("row wrap",
				widget.When(r.match != nil, r.saveBookButton),
				widget.Button("Choose a gradebook…", func() { browser.Choose("roster") }),
				widget.When(r.gradebook.file != nil, func() app.UI {
					return widget.Button("Forget this one", func() { r.shelf.keepGradebook(nil) }).As("link")
				}),
				&widget.FileInput{ID: "roster", Take: take},
			),
			widget.Box("row wrap ruled",
				widget.Para("gap", "A CSV file, with a row for each student."),
				widget.Button("Save the marks alone", r.saveMarks).If(!r.busy),
			),
			widget.Box("row wrap ruled",
				widget.Para("gap", "A page for each student, with your comments."), r.feedbackButton(r.marked),
			),
		)
	})
}

func (r *Room) encodings() app.UI {
	var names []string
	for _, encoding := range codepage.All {
		names = append(names, encoding.Name)
	}
	choose := func(k int) {
		r.amendGradebook(func(file *unit.GradebookFile) { file.Encoding = codepage.All[k].Label })
	}
	return widget.Box("row wrap",
		widget.Para("", "It is not Unicode. If names read wrong, choose another encoding."),
		widget.Select("Encoding of the gradebook", names, r.gradebook.encoding(), choose),
	)
}

func (r *Room) amendGradebook(amend func(*unit.GradebookFile)) {
	file := *r.gradebook.file
	amend(&file)
	r.shelf.keepGradebook(&file)
}
