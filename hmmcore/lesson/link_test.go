package lesson_test

import (
	"bytes"
	"compress/flate"
	"encoding/base64"
	"fmt"
	"io"
	"reflect"
	"strings"
	"testing"

	"hmmlab/hmmcore/lesson"
)

// pythonLink is weather, packed by Python's zlib and base64.
const pythonLink = "XY85DsIwEEX7nGI0tZXFSShoabhD5MIBIyx5EfFQIMQBOArnyMXwAkKiG733v_TnXgHgyS9WEm4Bz9YaOTcdssRJk1EJr09aX4UFkqRChBPuPSED3HlzRFHkzc7eZNsx4Ax68S0tlDtDM8ZOW_O2GFqkC5q0d0lPbb1JdhAM4j2mexQlqawO4ZfjOfcfzqD7NIK6XJU7lLVTH6fGv-IkUT3e"

func TestUnpackForgives(t *testing.T) {
	for name, link := range map[string]string{
		"nothing":         pythonLink,
		"padding":         pythonLink + "==",
		"standard base64": strings.NewReplacer("-", "+", "_", "/").Replace(pythonLink),
		"a wrapped line":  pythonLink[:70] + "\r\n> " + pythonLink[70:],
		"punctuation":     pythonLink + ").",
	} {
		if l, warnings, err := lesson.Unpack(link); !reflect.DeepEqual(l, weatherLesson) || len(warnings) > 0 {
			t.Errorf("%s: got %+v, %q, %v", name, l, warnings, err)
		}
	}
}

func TestPackIsUnpaddedBase64URLOfRawDeflate(t *testing.T) {
	data, err := io.ReadAll(flate.NewReader(base64.NewDecoder(base64.RawURLEncoding, strings.NewReader(weatherLesson.Pack()))))
	if err != nil || !bytes.HasPrefix(data, []byte(`{"format":"hmmlab/1","title":"Été",`)) {
		t.Errorf("got %q, %v", data, err)
	}
}

func TestCutLinkIsWholeOrSaysSo(t *testing.T) {
	for _, link := range []string{pythonLink, weatherLesson.Pack()} {
		for n := range len(link) {
			if l, _, err := lesson.Unpack(link[:n]); !reflect.DeepEqual(l, weatherLesson) && !strings.Contains(fmt.Sprint(err), "cut short") {
				t.Errorf("%d of %d characters: got %+v, %v", n, len(link), l, err)
			}
		}
	}
}

func TestDamagedLink(t *testing.T) {
	if _, _, err := lesson.Unpack("________"); !strings.Contains(fmt.Sprint(err), "damaged") {
		t.Errorf("got %v", err)
	}
}

func TestInflationLimit(t *testing.T) {
	l := *weatherLesson
	l.Notes = strings.Repeat("a", lesson.MaxBytes)
	if _, _, err := lesson.Unpack(l.Pack()); !strings.Contains(fmt.Sprint(err), "limit of 20 MB") {
		t.Errorf("got %v", err)
	}
}

func FuzzUnpack(f *testing.F) {
	f.Add(pythonLink)
	f.Add(pythonLink[:50])
	f.Fuzz(func(t *testing.T, link string) {
		if l, _, err := lesson.Unpack(link); err == nil {
			if again, _, err := lesson.Unpack(l.Pack()); err != nil || !bytes.Equal(again.File(), l.File()) {
				t.Errorf("%s\ncomes back as %+v, %v", l.File(), again, err)
			}
		}
	})
}
