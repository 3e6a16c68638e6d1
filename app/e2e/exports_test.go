//go:build !js

package e2e

import (
	"bytes"
	"encoding/xml"
	"image/png"
	"path/filepath"
	"strings"
	"testing"

	"github.com/chromedp/cdproto/emulation"
)

// saves presses a button, and checks the extension and some texts of the file that it saves.
func (p *tab) saves(button, extension string, texts ...string) []byte {
	p.t.Helper()
	name, data := p.download(func() { p.press(button) })
	if filepath.Ext(name) != extension {
		p.t.Errorf("%s saved %s", button, name)
	}
	for _, text := range texts {
		if !strings.Contains(string(data), text) {
			p.t.Errorf("%s lacks %q:\n%.1000s", name, text, data)
		}
	}
	return data
}

// prints presses a button that should print, and runs check with the page laid out for paper.
func (p *tab) prints(button string, check func()) {
	p.t.Helper()
	eval[bool](p, `(window.print = () => { window.printed = true }, window.printed = false)`)
	p.press(button)
	p.until(`window.printed`)
	call(p, emulation.SetEmulatedMedia, emulation.SetEmulatedMediaParams{Media: "print"})
	p.count(".bar", 0)
	check()
	call(p, emulation.SetEmulatedMedia, emulation.SetEmulatedMediaParams{})
	eval[bool](p, `dispatchEvent(new Event("afterprint"))`)
	p.settle()
}

func TestWorkbenchExports(t *testing.T) {
	p := open(t, "example=ice-cream")
	p.press("File", "Export and print…")
	for _, figure := range []string{"Trellis", "State diagram"} {
		p.must(xml.Unmarshal(p.saves(figure+" as SVG", ".svg", "http://www.w3.org/2000/svg", "Cold"), new(struct{})))
		picture, err := png.Decode(bytes.NewReader(p.saves(figure+" as PNG", ".png")))
		p.must(err)
		if size := picture.Bounds().Size(); size.X < 300 || size.Y < 100 {
			t.Errorf("%s is %v pixels", figure, size)
		}
	}
	p.saves("Tables as CSV", ".csv", "Hot", "0.0404")
	p.saves("Tables as LaTeX", ".tex", `\begin{tabular}`, "0.0404")
	p.saves("Worked solution as LaTeX", ".tex", `\end{document}`, "0.0404")
	p.prints("Print Worked solution", func() { p.see(".document", "Ice cream", "0.0404") })
	p.see("trellis")
}
