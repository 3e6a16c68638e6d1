//go:build bundle

package web

import (
	"embed"
	"io"
	"io/fs"
)

//go:embed built
var built embed.FS

// compiled returns the wasm that make put inside this binary.
func compiled(fs.FS, io.Writer) (fs.FS, error) { return fs.Sub(built, "built") }
