//go:build !js

package e2e

import (
	"bytes"
	"testing"
)

func TestEachHandInIsAskedItsEncoding(t *testing.T) {
	t.Parallel()
	p := open(t, "")
	handIn := p.contents(week5HandIn)
	from := func(id string) []byte { return bytes.Replace(handIn, []byte(`"s1"`), []byte(`"`+id+`"`), 1) }
	p.drop(week5)
	p.fill("Title of the problem set", "Week 5")
	p.drop(p.zip("class.zip", map[string][]byte{"a.json": from("\xe8\xe2\xe0\xed"), "b.json": handIn}))
	p.see("#dialog", "a.json", "not UTF-8")
	p.choose("Encoding", "Cyrillic (Windows-1251) · иван")
	p.screenshot("hand-in-encoding")
	p.press("Continue")
	p.see("#gradebook", "иван", "s1")

	p.drop(p.zip("late.zip", map[string][]byte{"c.json": from("zo\xeb"), "d.json": from("j\xf6rg")}))
	p.see("#dialog", "not UTF-8")
	p.press("Continue", "Cancel")
	p.see(".main", "choose its encoding")
}

func TestPhylipOpensAsAProfile(t *testing.T) {
	t.Parallel()
	p := open(t, "example=ice-cream")
	p.drop(p.file("pets.phy", []byte("3 10\nCat    ACGTACGTAC\nDog    ACGTTCGTAC\nPig    ACGAACGTAC\n")))
	p.see(".main", "Cat", "Dog", "Pig")
	p.press("Align")
	p.fill("Observations", "ACG--TNCGTAC")
	p.see("formula", "M1 M2 M3 M4 M5 M6 M7 M8 M9 M10", "4.15 bits") // 8 log₂(16/7) + log₂(12/7) + 10 log₂(2/3) + log₂(4/5)
	p.screenshot("gapped-sequence")
}
