// Package wasm compiles the browser's half of HMM Lab.
package wasm

import (
	"bytes"
	"compress/gzip"
	"errors"
	"fmt"
	"io"
	"os"
	"os/exec"
	"path/filepath"
	"strings"

	"github.com/andybalholm/brotli"
)

// The files that Build writes.
const (
	Gzip    = "app.wasm.gz"
	Brotli  = "app.wasm.br"
	Runtime = "wasm_exec.js" // the glue that belongs to the Go that compiled it
)

// inlined are the packages with hot loops. Compiling the rest without inlining
// takes a tenth off the download.
var inlined = []string{
	"runtime", "internal/...", "math", "math/bits", "strings", "unicode/utf8", "compress/flate",
	"gonum.org/v1/gonum/...", "hmmlab/hmmcore", "hmmlab/hmmcore/tagger",
}

// Build compiles the module in the folder source, and writes the result to the
// folder out. quality is Brotli's, from 0 to 11.
func Build(source, out string, quality int) error {
	scratch, err := os.MkdirTemp("", "hmmlab-wasm-")
	if err != nil {
		return err
	}
	defer func() { _ = os.RemoveAll(scratch) }()
	target := filepath.Join(scratch, "app.wasm")
	args := []string{"build", "-trimpath", "-buildvcs=false", "-ldflags=-s -w", "-o", target, "-gcflags=all=-l"}
	for _, packages := range inlined {
		args = append(args, "-gcflags="+packages+"=")
	}
	if _, err := goTool(source, append(args, ".")...); err != nil {
		return err
	}
	root, err := goTool(source, "env", "GOROOT")
	if err != nil {
		return err
	}
	runtime, runtimeErr := os.ReadFile(filepath.Join(root, "lib", "wasm", Runtime))
	binary, binaryErr := os.ReadFile(target)
	if err := errors.Join(runtimeErr, binaryErr); err != nil {
		return err
	}
	var gz, br bytes.Buffer
	done := make(chan error)
	go func() { done <- pour(gzip.NewWriter(&gz), binary) }()
	if err := errors.Join(pour(brotli.NewWriterOptions(&br, brotli.WriterOptions{Quality: quality, LGWin: 24}), binary), <-done); err != nil {
		return err
	}
	return errors.Join(
		os.WriteFile(filepath.Join(out, Runtime), runtime, 0o644),
		os.WriteFile(filepath.Join(out, Brotli), br.Bytes(), 0o644),
		os.WriteFile(filepath.Join(out, Gzip), gz.Bytes(), 0o644),
	)
}

func pour(w io.WriteCloser, data []byte) error {
	_, err := w.Write(data)
	return errors.Join(err, w.Close())
}

func goTool(dir string, args ...string) (string, error) {
	var problems bytes.Buffer
	cmd := exec.Command("go", args...)
	cmd.Dir, cmd.Stderr, cmd.Env = dir, &problems, append(os.Environ(), "GOOS=js", "GOARCH=wasm", "GOWORK=off")
	output, err := cmd.Output()
	if err != nil {
		return "", fmt.Errorf("go %s: %w\n%s", args[0], err, &problems)
	}
	return strings.TrimSpace(string(output)), nil
}
