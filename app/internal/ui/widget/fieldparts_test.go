package widget

import (
	"strings"
	"testing"
	"unicode/utf8"
)

func TestPartsCoverTheTextAndCutNoWord(t *testing.T) {
	for _, word := range []string{"rain ", "晴れ\n", "晴"} {
		text, all := strings.Repeat(word, 90_000), ""
		p := &inParts{Value: text}
		for at := range p.count() {
			p.turnTo(at)
			all += p.part
			if p.before+p.part+p.after != text || !strings.HasPrefix(p.part, word) || !utf8.ValidString(p.part) {
				t.Errorf("%q: part %d begins %.12q", word, at, p.part)
			}
		}
		if got := strings.Count(all, strings.TrimSpace(word)); got != 90_000 {
			t.Errorf("%q: the parts have %d words", word, got)
		}
	}
}
