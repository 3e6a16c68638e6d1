package desk

import (
	"bytes"
	"slices"
	"strings"

	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"hmmlab/app/internal/open/codepage"
	"hmmlab/app/internal/ui/browser"
	"hmmlab/app/internal/ui/busy"
	"hmmlab/app/internal/ui/widget"
	"hmmlab/hmmcore/sheet"
)

// mostInspected is how many bytes of a file are looked at to tell whether it is Unicode.
const mostInspected = 20 << 20

// ReadFile reads a file that the user chose, unless it has more bytes than limit. See InUnicode.
func (d *Desk) ReadFile(file browser.File, limit int, done func([]byte, error)) {
	d.InUnicode([]browser.File{file}, limit, func(files []browser.File) {
		files[0].Read(limit, func(data []byte, err error) { busy.Do(func() { done(data, err) }) })
	})
}

// InUnicode hands files on, with any text that is not Unicode turned into UTF-8.
// It asks once which encoding that is in, and hands nothing on if the user cancels.
// A file past the limit, or one that cannot be read, is left for its reader to refuse.
func (d *Desk) InUnicode(files []browser.File, limit int, done func([]browser.File)) {
	(&conversion{desk: d, files: slices.Clone(files), limit: limit, done: done}).from(0)
}

type conversion struct {
	desk     *Desk
	files    []browser.File
	limit    int
	encoding *codepage.Encoding // nil until it is chosen
	done     func([]browser.File)
}

func (c *conversion) from(k int) {
	if k == len(c.files) {
		c.done(c.files)
		return
	}
	file := c.files[k]
	if file.Size > c.limit {
		c.from(k + 1)
		return
	}
	inspect := func(data []byte, err error) {
		var foreign []byte
		if err == nil {
			busy.Finish(func() { foreign = codepage.Foreign(data) })
		}
		switch {
		case foreign == nil:
			c.from(k + 1)
		case c.encoding == nil:
			c.ask(k, codepage.Sample(foreign))
		default:
			c.convert(k)
		}
	}
	file.Head(mostInspected).Read(mostInspected, func(head []byte, err error) {
		switch {
		case len(head) == file.Size:
			inspect(head, err)
		case bytes.HasPrefix(head, []byte("PK")): // a zip's list of files is at its end
			file.Read(c.limit, inspect)
		case codepage.IsPacked(head):
			inspect(head, err)
		default: // it may stop inside a character
			inspect(head[:bytes.LastIndexByte(head, '\n')+1], err)
		}
	})
}

func (c *conversion) convert(k int) {
	name := c.files[k].Name
	c.files[k].Read(c.limit, func(data []byte, err error) {
		busy.Do(func() {
			if err == nil {
				data, err = codepage.Recode(data, c.limit, decoder(*c.encoding))
			}
			if err != nil {
				c.desk.Fail(sheet.Quote(name)+" could not be opened", err)
				return
			}
			c.files[k] = browser.NewFile(name, data)
			c.from(k + 1)
		})
	})
}

func decoder(encoding codepage.Encoding) codepage.Decoder {
	return func(data []byte) ([]byte, error) {
		if encoding == codepage.Western { // this also mends UTF-8 with a few stray bytes
			text, _ := sheet.Decode(data)
			return []byte(text), nil
		}
		text, err := browser.DecodeText(data, encoding.Label)
		return []byte(text), err
	}
}

func (c *conversion) ask(k int, sample []byte) {
	var options []string
	previews := make([][]string, len(codepage.All))
	for i, encoding := range codepage.All {
		decoded, _ := decoder(encoding)(sample) // one that the browser lacks shows nothing, and fails if it is used
		text := string(decoded)
		for line := range strings.Lines(text) {
			previews[i] = append(previews[i], sheet.Shorten(sheet.Trim(line), 70))
		}
		glimpse := strings.TrimLeftFunc(text, func(r rune) bool { return r < 0x80 })
		options = append(options, encoding.Name+" · "+sheet.Shorten(glimpse, 10))
	}
	chosen := codepage.For(browser.Language())
	proceed := func() {
		widget.CloseDialog()
		c.encoding = &codepage.All[chosen]
		c.convert(k)
	}
	line := func(_ int, text string) app.UI { return widget.Para("", text).Dir("auto") }
	c.desk.Show("Choose an encoding", false, func() app.UI {
		return widget.Box("form",
			widget.Para("", sheet.Quote(c.files[k].Name)+" is not Unicode. "+
				"Choose the encoding in which these lines read right."),
			widget.Choice("Encoding", options, chosen, func(i int) { chosen = i }),
			widget.Box("sample", widget.Each(previews[chosen], line)...),
			widget.Box("row", widget.Gap(),
				widget.Button("Cancel", widget.CloseDialog), widget.Button("Continue", proceed).Primary()),
		)
	})
}
