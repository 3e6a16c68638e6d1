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

func TestChooseEncoding(t *testing.T) {
	t.Parallel()
	p := open(t, "example=noisy-signal")
	p.drop(p.file("gbk.csv", []byte("\xc8\xd5\xc6\xda,\xce\xc2\xb6\xc8\n2024-01-01,3\n2024-01-02,4\n")))
	p.choose("Encoding", "Chinese, simplified (GBK) · 日期,温度")
	p.see(".sample", "日期,温度")
	p.screenshot("encoding")
	p.press("Continue")
	p.see("#dialog", "温度", "3 4")
	p.press("Use it")
	p.holds("Observations", "3 4")

	p.follow("page=tagger")
	p.drop(p.file("corpus.txt", []byte("\xe4\xee\xec/N a/V\nb/N c/V\nd/N e/V\n")))
	p.see("#dialog", "corpus.txt", "not UTF-8")
	p.press("Continue")
	p.see("corpus", "corpus.txt", "3 sentences")

	p.drop(p.zip("corpus.zip", map[string][]byte{"news.txt": bytes.Repeat([]byte("\xd6\xd0\xce\xc4/N a/V\n"), 5)}))
	p.choose("Encoding", "Chinese, simplified (GBK) · 中文")
	p.press("Continue")
	p.see("corpus", "5 sentences", "中文")
}
