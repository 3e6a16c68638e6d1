package browser

import "github.com/maxence-charriere/go-app/v10/pkg/app"

// DecodeText reads bytes in an encoding that the browser knows by a label, such
// as "gbk". What is not valid there becomes U+FFFD.
func DecodeText(data []byte, label string) (text string, err error) {
	err = try(func() { text = window().Get("TextDecoder").New(label).Call("decode", jsBytes(data)).String() })
	return text, err
}

// Language returns the user's language, such as "zh-TW".
func Language() string { return window().Get("navigator").Get("language").String() }

// Head returns at most the first size bytes of a file.
func (f File) Head(size int) File {
	return File{f.Name, min(f.Size, size), f.value.Call("slice", 0, size)}
}

// NewFile makes a file that holds some bytes.
func NewFile(name string, data []byte) File {
	return File{name, len(data), window().Get("File").New(window().Get("Array").Call("of", jsBytes(data)), name)}
}

// Inserted returns the text that a beforeinput event is about to put in.
func (e Event) Inserted() string {
	if data := e.value.Get("data"); data.Type() == app.TypeString {
		return data.String()
	}
	return ""
}

// Insert puts text in a field in place of its selection.
func (e Element) Insert(text string) {
	e.value.Call("setRangeText", text, e.value.Get("selectionStart"), e.value.Get("selectionEnd"), "end")
}
