package ask

import (
	"fmt"
	"math"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"hmmlab/app/internal/ui/widget"
	"hmmlab/hmmcore/query"
	"hmmlab/internal/sheet"
)

// A lead is the arithmetic before a query, as far as menus can make it. Any part may be "".
type lead struct {
	sign       string // that joins it to the query before
	number     string
	numberSign string // between the number and the query
}

var (
	signs, signLabels = []string{"*", "/", "+", "-"}, []string{"×", "÷", "+", "−"}

	leadPattern = regexp.MustCompile(`^\s*([-+*/])?\s*(?:(\d+\.?\d*|\.\d+)\s*([-+*/]))?\s*$`)
)

func (l lead) String() string {
	text := ""
	if l.sign != "" {
		text = " " + l.sign + " "
	}
	if l.number != "" {
		text += l.number + " " + l.numberSign + " "
	}
	return text
}

// leads returns the one before each query, or nil if only typing can make the arithmetic, as with brackets.
func (d draft) leads() (all []lead) {
	for k, piece := range d.Between[:len(d.Queries)] {
		found := leadPattern.FindStringSubmatch(piece)
		if found == nil || (k == 0) != (found[1] == "") {
			return nil
		}
		all = append(all, lead{found[1], found[2], found[3]})
	}
	if strings.TrimSpace(d.Between[len(d.Queries)]) != "" {
		return nil
	}
	return all
}

// terms draws each query on a line, after its arithmetic.
func (d draft) terms() app.UI {
	leads, printed, last := d.leads(), d.Printed(), len(d.Queries)-1
	term := func(k int, q *query.Query) app.UI {
		prefix := ""
		if k > 0 {
			prefix = fmt.Sprint("Query ", k+1, ": ")
		}
		if leads == nil {
			after := widget.Span("sign", widget.ClassIf(k == last, printed[k+1]))
			return widget.Box("term", widget.Span("sign", printed[k]), d.query(q, prefix), after)
		}
		remove := func() app.UI {
			return widget.Button("Remove", func() { d.removeTerm(k) }).As("link").Named(fmt.Sprint("Remove query ", k+1))
		}
		number := func() app.UI {
			return addButton("number", prefix+"put one before the query", func() { d.addNumber(k, leads[k]) })
		}
		add := func() app.UI { return addButton("another query", "", d.addTerm).Named("+ another query") }
		return widget.Box("term",
			d.lead(k, leads[k], prefix), d.query(q, prefix),
			widget.Box("row wrap compact arithmetic",
				widget.When(leads[k].number == "", number), widget.When(k == last, add), widget.When(k > 0, remove)),
		)
	}
	return widget.Box("events", widget.Each(d.Queries, term)...)
}

func (d draft) addNumber(k int, l lead) {
	d.Between[k] = lead{l.sign, "100", "*"}.String()
	d.save()
}

func (d draft) addTerm() {
	d.Between = slices.Insert(d.Between, len(d.Queries), lead{sign: "+"}.String())
	d.Queries = append(d.Queries, d.Queries[len(d.Queries)-1])
	d.save()
}

func (d draft) removeTerm(k int) {
	d.Queries, d.Between = slices.Delete(d.Queries, k, k+1), slices.Delete(d.Between, k, k+1)
	d.save()
}

func (d draft) lead(k int, l lead, prefix string) app.UI {
	set := func(part *string, text string) {
		*part = text
		d.Between[k] = l.String()
		d.save()
	}
	setSign := func(i int) { set(&l.sign, signs[i]) }
	setNumberSign := func(i int) {
		if i == len(signs) {
			set(&l.number, "")
		} else {
			set(&l.numberSign, signs[i])
		}
	}
	typed := func(text string) {
		if x, err := sheet.Number(text); err == nil && x >= 0 && x < 1e15 && sheet.Doubt(text, 0, math.Inf(1)) == "" {
			set(&l.number, strconv.FormatFloat(x, 'f', -1, 64))
		}
	}
	withNumber := func() app.UI {
		return widget.Box("event",
			&widget.Field{Name: prefix + "Number", Class: "factor", Value: l.number, OnInput: typed},
			widget.Select(prefix+"Sign after the number", append(slices.Clone(signLabels), "no number"),
				slices.Index(signs, l.numberSign), setNumberSign),
		)
	}
	return widget.Box("events",
		widget.When(k > 0, func() app.UI {
			return widget.Select(prefix+"Sign", signLabels, slices.Index(signs, l.sign), setSign)
		}),
		widget.When(l.number != "", withNumber),
	)
}
