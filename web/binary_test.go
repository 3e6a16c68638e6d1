//go:build unix

package web

import (
	"bufio"
	"context"
	"io"
	"net"
	"net/http"
	"os"
	"os/exec"
	"regexp"
	"strings"
	"syscall"
	"testing"
	"time"
)

// hmmlab prepares a run of the binary that make build wrote.
func hmmlab(t *testing.T, args ...string) *exec.Cmd {
	const binary = "../bin/hmmlab"
	if _, err := os.Stat(binary); err != nil {
		t.Fatalf("%v: run make build first, or make test", err)
	}
	ctx, cancel := context.WithTimeout(t.Context(), time.Minute)
	t.Cleanup(cancel)
	return exec.CommandContext(ctx, binary, args...)
}

func TestBinaryExplainsBusyPort(t *testing.T) {
	busy := must(net.Listen("tcp", "127.0.0.1:0"))
	defer func() { _ = busy.Close() }()
	cmd := hmmlab(t, "serve", "--addr", busy.Addr().String())
	output, _ := cmd.CombinedOutput()
	if text := string(output); cmd.ProcessState.ExitCode() != 1 || !strings.Contains(text, "--addr") || !strings.Contains(text, busy.Addr().String()) {
		t.Errorf("%v: %s", cmd.ProcessState, text)
	}
}

func TestBinaryServesAndStopsCleanly(t *testing.T) {
	for _, signal := range []os.Signal{os.Interrupt, syscall.SIGTERM} {
		t.Run(signal.String(), func(t *testing.T) {
			var stderr strings.Builder
			cmd := hmmlab(t, "serve", "--addr", "127.0.0.1:0")
			cmd.Stderr = &stderr
			stdout := bufio.NewReader(must(cmd.StdoutPipe()))
			must(0, cmd.Start())
			line, _ := stdout.ReadString('\n')
			address := regexp.MustCompile(`http://127\.0\.0\.1:\d+/`).FindString(line)
			if address == "" {
				t.Fatalf("no address in %q", line)
			}
			response := must(http.Get(address + "app.wasm"))
			body := must(io.ReadAll(response.Body))
			must(0, response.Body.Close())
			if !strings.HasPrefix(string(body), "\x00asm") || !response.Uncompressed {
				t.Errorf("app.wasm is not compressed WebAssembly: %s, %.20q", response.Status, body)
			}
			must(0, cmd.Process.Signal(signal))
			if err := cmd.Wait(); err != nil || stderr.Len() > 0 {
				t.Errorf("exit: %v, standard error: %q", err, stderr.String())
			}
		})
	}
}
