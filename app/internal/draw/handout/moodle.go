package handout

import (
	"cmp"
	"fmt"
	"hash/crc32"
	"slices"
	"strings"
	"time"
	"unicode"

	"hmmlab/app/internal/draw/notation"
	"hmmlab/internal/sheet"
	"hmmlab/internal/unit"
)

// Moodle writes variants of a unit, which differ in their Round, as Moodle XML.
// Items that share numbers which vary are one Cloze question. Its variants have
// a category of their own, so that a quiz can draw one at random.
func Moodle(variants []*unit.Unit, book notation.Book, viewer Viewer) []byte {
	var b bank
	b.WriteString("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<quiz>\n")
	b.unit(variants, book, viewer)
	return []byte(b.String() + "</quiz>\n")
}

// A bank is a file of questions, as far as it has been written.
type bank struct {
	strings.Builder
	category string
}

func (b *bank) unit(variants []*unit.Unit, book notation.Book, viewer Viewer) {
	var papers []*paper
	for _, u := range variants {
		papers = append(papers, newPaper(pinned(u), book, viewer))
	}
	u := variants[0].Unanswered()
	root := category(u)
	var varying map[string]bool
	if len(variants) > 1 {
		varying = varyingModels(u)
	}
	all := bundles(u, varying)
	for _, bundle := range all {
		if bundle.host != nil && readsDifferently(papers, bundle, all) {
			bundle.host.guests = append(bundle.host.guests, bundle.items[0])
		}
	}
	for n, bundle := range all {
		name := fmt.Sprintf("%0*d %s", len(fmt.Sprint(len(all))), n+1, bundle.name(u)) // Moodle sorts by name
		if isOneQuestion(u) {
			name = u.Title
		}
		if !bundle.varies {
			b.enter(root)
			p := papers[0].fresh()
			p.stemIsIn = stemElsewhere(p, bundle.items[0], all)
			b.bundle(p, bundle, name)
			continue
		}
		if len(all) > 1 {
			b.enter(root + "/" + categoryName(name))
		} else {
			b.enter(root)
		}
		for _, p := range papers {
			b.bundle(p.fresh(), bundle, name+variantSuffix(p.unit))
		}
	}
}

// readsDifferently reports whether a question of its own quotes numbers that vary.
// Variants of it would not do, since a quiz draws each question without regard to the others.
func readsDifferently(papers []*paper, b *bundle, all []*bundle) bool {
	wordings := map[string]bool{}
	for _, p := range papers {
		q, err := p.sitting.Question(b.items[0], nil)
		if err != nil {
			return false
		}
		p = p.fresh()
		p.stemIsIn = stemElsewhere(p, b.items[0], all)
		wordings[p.alone(b, q).HTML()] = true
	}
	return len(wordings) > 1
}

// stemElsewhere names the question that has a student's own numbers in the stem of the part at i, or is "".
// A part that has no variants would quote other numbers there.
func stemElsewhere(p *paper, i int, all []*bundle) string {
	stem := p.unit.StemOf(i)
	if stem < 0 || p.sitting.Wording(stem) == p.unit.Items[stem].Text {
		return ""
	}
	for _, part := range p.unit.PartsOf(stem) {
		if slices.ContainsFunc(all, func(b *bundle) bool { return b.varies && slices.Contains(b.items, part) }) {
			return p.unit.Name(part)
		}
	}
	return ""
}

// enter puts the questions that follow in a category.
func (b *bank) enter(path string) {
	if path != b.category {
		b.WriteString(`<question type="category"><category>` + xmlText(path) + "</category></question>\n")
	}
	b.category = path
}

// question writes one of some type. rest is the XML that only that type has.
func (b *bank) question(kind, name, page, rest string) {
	fmt.Fprintf(&b.Builder, "<question type=%q>\n<name>%s</name>\n", kind, xmlText(moodleName(name)))
	fmt.Fprintf(&b.Builder, "<questiontext format=\"html\">%s</questiontext>\n%s</question>\n", xmlText(page), rest)
}

// xmlText uses no entities, since Moodle's importer drops a space that stands between two of them.
func xmlText(s string) string {
	allowed := func(r rune) rune {
		if unicode.IsControl(r) && r != '\n' || r == 0xFFFE || r == 0xFFFF { // XML forbids them
			return ' '
		}
		return r
	}
	return "<text><![CDATA[" + strings.ReplaceAll(strings.Map(allowed, s), "]]>", "]]]]><![CDATA[>") + "]]></text>"
}

// category returns the path of a unit's category. Moodle merges those of one
// name, and a quiz would draw from both, so the name ends in a digest of its file.
func category(u *unit.Unit) string {
	u = u.Unanswered()
	u.Editions, u.EditedAt = nil, time.Time{}
	file := unit.Document{Unit: u}.File()
	return fmt.Sprintf("$course$/HMM Lab/%s (%08x)", categoryName(cmp.Or(u.Title, "Untitled")), crc32.ChecksumIEEE(file))
}

func categoryName(title string) string {
	title = sheet.Shorten(moodleName(title), 200) // Moodle has room for 255 characters
	title = strings.ReplaceAll(title, "/", "//")
	if strings.HasPrefix(title, "/") { // or it would join the slash before it
		title = " " + title
	}
	return title
}

// moodleName widens the signs in a name that Moodle would strip as a tag, with all between them.
func moodleName(title string) string {
	return strings.NewReplacer("<", "＜", ">", "＞", "\n", " ").Replace(title)
}
