package workbench

import (
	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"hmmlab/app/internal/ui/widget"
	"hmmlab/app/internal/view/profiles"
	"hmmlab/hmmcore"
)

// familyViews are those of a lesson with a profile.
func (st *Stage) familyViews() (rows []*row) {
	st.family.Inputs, st.family.Writer = &st.Inputs, st.writer
	for _, v := range st.family.Views() {
		rows = append(rows, &row{View: v, role: leading, hasTab: always})
	}
	st.family.Show = func() { st.show(rows[0]) }
	return rows
}

// model draws the tables, or what a profile has in their place.
func (p *Page) model(lit []hmmcore.Param, tables func() app.UI) app.UI {
	if p.Lesson.Profile == nil {
		return tables()
	}
	if p.Presenting && !p.learning() && p.Current.role == leading { // the picture has the numbers, and needs the room
		return widget.Nothing()
	}
	m, _ := p.tables.Model(p.shown)
	return p.family.Side(p.shown, m, lit, !p.learning() && p.Current.Name == profiles.Name, tables)
}
