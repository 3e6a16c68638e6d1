package exercise

import (
	"archive/zip"
	"bytes"
	"errors"
	"fmt"
	"io"
	"iter"
	"path"
	"slices"
	"strings"

	"hmmlab/hmmcore/lesson"
	"hmmlab/hmmcore/sheet"
)

// MaxArchiveBytes limits a zip of hand-ins, and all that a Class inflates from zips.
const MaxArchiveBytes = 200 << 20

// links returns what follows "#lesson=" in each link of a text, or of the HTML
// that a course site wraps it in. An anchor's label may repeat or shorten its link.
func links(data []byte) (found []string) {
	text, _ := sheet.Decode(data)
	for _, packed := range strings.Split(text, "#lesson=")[1:] {
		if end := strings.IndexAny(packed, `"'<&`); end >= 0 {
			packed = packed[:end]
		}
		if len(found) == 0 || !strings.HasPrefix(found[len(found)-1], strings.TrimRight(packed, ".… \r\n")) {
			found = append(found, packed)
		}
	}
	return found
}

// Collect marks a lesson file, each link in a text, or all of those in a zip.
// One that cannot be marked is listed with its cause. It yields after each, so
// that a caller can show progress; nothing is added until it is ranged over.
func (c *Class) Collect(file string, data []byte) iter.Seq[HandIn] {
	return func(yield func(HandIn) bool) {
		last := func() bool { return yield(c.HandIns[len(c.HandIns)-1]) }
		if bytes.HasPrefix(data, []byte("PK\x03\x04")) || bytes.HasPrefix(data, []byte("PK\x05\x06")) {
			c.collectZip(file, data, last)
		} else {
			c.collectFile(file, data, last)
		}
	}
}

// collectFile calls added after each hand-in, and reports whether to go on.
func (c *Class) collectFile(file string, data []byte, added func() bool) bool {
	l, _, err := lesson.Read(data)
	var found []string
	if err != nil && len(data) <= lesson.MaxBytes {
		found = links(data)
	}
	if found == nil {
		c.add(file, l, err)
		return added()
	}
	for k, packed := range found {
		name := file
		if len(found) > 1 {
			name = fmt.Sprintf("%s, link %d", file, k+1)
		}
		l, _, err := lesson.Unpack(packed)
		if c.add(name, l, err); !added() {
			return false
		}
	}
	return true
}

func (c *Class) collectZip(file string, data []byte, added func() bool) {
	archive, err := zip.NewReader(bytes.NewReader(data), int64(len(data)))
	if archive == nil {
		c.Reject(file, fmt.Errorf("it is a damaged zip: %w", err))
		added()
		return
	}
	files := slices.DeleteFunc(archive.File, func(f *zip.File) bool {
		return f.FileInfo().IsDir() || strings.HasPrefix(f.Name, "__MACOSX/") || strings.HasPrefix(path.Base(f.Name), ".")
	})
	if len(files) == 0 {
		c.Reject(file, errors.New("it is an empty zip"))
		added()
	}
	for _, f := range files {
		data, err := c.inflate(f)
		if err != nil {
			if c.Reject(f.Name, err); !added() {
				return
			}
		} else if !c.collectFile(f.Name, data, added) {
			return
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
