package sheet_test

import (
	"encoding/binary"
	"strings"
	"testing"
	"unicode/utf16"
	"unicode/utf8"

	"hmmlab/hmmcore/sheet"
)

var files = []struct {
	data, want string
	encoding   sheet.Encoding
}{
	{"", "", sheet.UTF8},
	{"Été 晴", "Été 晴", sheet.UTF8},
	{"\xef\xbb\xbfa", "a", sheet.UTF8},
	{"a\r\nb\rc\r\r\nd\n", "a\nb\nc\nd\n", sheet.UTF8},
	{"ab\x1a\x00\x00\x00", "ab", sheet.UTF8},
	{"\xff\xfea\x00\x3d\xd8\x00\xde", "a😀", sheet.UTF16},
	{"\xfe\xff\x00a\x66\x74", "a晴", sheet.UTF16},
	{"\xfe\xff\x4e\x00\x59\x29", "一天", sheet.UTF16},
	{"a\x00\xe9\x00b\x00", "aéb", sheet.UTF16},
	{"\x00a\x00\xe9\x00b", "aéb", sheet.UTF16},
	{"\x93\xc9t\xe9\x94 \x80", "“Été” €", sheet.Windows1252},
}

func TestDecode(t *testing.T) {
	for _, c := range files {
		if got, encoding := sheet.Decode([]byte(c.data)); got != c.want || encoding != c.encoding {
			t.Errorf("Decode(%q) = %q, %s; want %q, %s", c.data, got, encoding, c.want, c.encoding)
		}
	}
}

func FuzzDecode(f *testing.F) {
	for _, c := range files {
		f.Add([]byte(c.data))
	}
	f.Fuzz(func(t *testing.T, data []byte) {
		text, _ := sheet.Decode(data)
		if !utf8.ValidString(text) || strings.Contains(text, "\r") || strings.HasPrefix(text, "\uFEFF") {
			t.Fatalf("Decode = %q", text)
		}
		for _, order := range []binary.ByteOrder{binary.LittleEndian, binary.BigEndian} {
			saved, _ := binary.Append(nil, order, utf16.Encode([]rune("\uFEFF"+text)))
			if again, _ := sheet.Decode(saved); again != text {
				t.Errorf("%q as %v UTF-16 reads as %q", text, order, again)
			}
		}
	})
}

func TestStrayByteSpoilsNothingElse(t *testing.T) {
	if got, _ := sheet.Decode([]byte("Zoë, café, na\xefve")); got != "Zoë, café, naïve" {
		t.Error(got)
	}
}
