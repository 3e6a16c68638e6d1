package exercise

import (
	"archive/zip"
	"bytes"
	"fmt"
	"io"
	"iter"
	"path"
	"strings"

	"hmmlab/hmmcore/lesson"
	"hmmlab/hmmcore/sheet"
)

// MaxArchiveBytes limits a zip of hand-ins, and all that a Class inflates from zips.
const MaxArchiveBytes = 200 << 20

// readHandIn reads a lesson file, or finds a link in text or in the HTML that a course site wraps it in.
func readHandIn(data []byte) (*lesson.Lesson, error) {
	l, _, err := lesson.Read(data)
	if err == nil || len(data) > lesson.MaxBytes {
		return l, err
	}
	text, _ := sheet.Decode(data)
	if _, packed, found := strings.Cut(text, "#lesson="); found {
		if end := strings.IndexAny(packed, `"'<&`); end >= 0 {
			packed = packed[:end]
		}
		l, _, err = lesson.Unpack(packed)
	}
	if err != nil {
		return nil, fmt.Errorf("it is damaged: %w", err)
	}
	return l, nil
}

// Collect adds a hand-in, or each one in a zip. It yields after each, so that
// a caller can show progress; nothing is added until it is ranged over.
func (c *Class) Collect(file string, data []byte) iter.Seq[HandIn] {
	return func(yield func(HandIn) bool) {
		last := func() bool { return yield(c.HandIns[len(c.HandIns)-1]) }
		if !bytes.HasPrefix(data, []byte("PK")) {
			c.Add(file, data)
			last()
			return
		}
		archive, err := zip.NewReader(bytes.NewReader(data), int64(len(data)))
		if archive == nil {
			c.Reject(file, fmt.Errorf("it is a damaged zip: %w", err))
			last()
			return
		}
		for _, f := range archive.File {
			if f.FileInfo().IsDir() || strings.HasPrefix(f.Name, "__MACOSX/") || strings.HasPrefix(path.Base(f.Name), ".") {
				continue
			}
			if data, err := c.inflate(f); err != nil {
				c.Reject(f.Name, err)
			} else {
				c.Add(f.Name, data)
			}
			if !last() {
				return
			}
		}
	}
}

// inflate trusts the size that a zip declares, since package zip fails a file that exceeds it.
func (c *Class) inflate(f *zip.File) ([]byte, error) {
	if f.UncompressedSize64 > lesson.MaxBytes {
		return nil, fmt.Errorf("it is larger than the limit of %d MB", lesson.MaxBytes>>20)
	}
	if c.inflated += int(f.UncompressedSize64); c.inflated > MaxArchiveBytes {
		return nil, fmt.Errorf("the zip inflates to more than the limit of %d MB", MaxArchiveBytes>>20)
	}
	r, err := f.Open()
	var data []byte
	if err == nil {
		data, err = io.ReadAll(r)
	}
	if err != nil {
		return nil, fmt.Errorf("it is damaged: %w", err)
	}
	return data, nil
}
