//go:build !js

package e2e

import (
	"archive/zip"
	"bytes"
	"compress/flate"
	"encoding/base64"
	"encoding/json"
	"os"
	"strconv"
	"strings"
	"testing"

	"hmmlab/hmmcore/lesson"
	"hmmlab/internal/unit"
)

// A solution holds the reference values for a lesson in testdata/solve.
type solution struct {
	LogLikelihood                         float64
	Path                                  []string
	Viterbi, Forward, Backward, Posterior [][]float64
}

// contents returns what is in a file.
func (p *tab) contents(path string) []byte {
	p.t.Helper()
	data, err := os.ReadFile(path)
	p.must(err)
	return data
}

func (p *tab) read(name string) []byte {
	p.t.Helper()
	return p.contents("testdata/" + name + ".json")
}

func (p *tab) solution(name string) solution {
	p.t.Helper()
	var want struct{ Sequences []solution }
	p.must(json.Unmarshal(p.read("solve/"+name+".want"), &want))
	return want.Sequences[0]
}

// trainingLog returns the reference log-likelihood after each update.
func (p *tab) trainingLog(name string) []float64 {
	p.t.Helper()
	var want struct{ Log []float64 }
	p.must(json.Unmarshal(p.read("train/"+name+".want"), &want))
	return want.Log
}

// seeSolved checks the result panels against a reference solution.
func (p *tab) seeSolved(name string) {
	p.t.Helper()
	want := p.solution(name)
	p.see("viterbi-path", strings.Join(want.Path, " → "))
	p.see("likelihood", "ln P(O) = "+logText(want.LogLikelihood))
}

func logText(x float64) string {
	return strings.Replace(strconv.FormatFloat(x, 'f', 4, 64), "-", "−", 1)
}

// link packs a lesson into a fragment without the app's own code, as another program would.
func link(lesson []byte) string {
	var packed bytes.Buffer
	w, _ := flate.NewWriter(&packed, flate.BestSpeed) // the level is valid, and a Buffer never fails
	_, _ = w.Write(lesson)
	_ = w.Close()
	return "lesson=" + base64.RawURLEncoding.EncodeToString(packed.Bytes())
}

func (p *tab) unitIn(file string) *unit.Unit {
	p.t.Helper()
	d, _, err := unit.Read(p.contents(file))
	p.must(err)
	return d.Unit
}

// zip writes a temporary archive, and returns its path.
func (p *tab) zip(name string, files map[string][]byte) string {
	var data bytes.Buffer
	w := zip.NewWriter(&data)
	for name, content := range files {
		file, err := w.Create(name)
		p.must(err)
		_, err = file.Write(content)
		p.must(err)
	}
	p.must(w.Close())
	return p.file(name, data.Bytes())
}

func unzipped(t testing.TB, data []byte) *zip.Reader {
	t.Helper()
	files, err := zip.NewReader(bytes.NewReader(data), int64(len(data)))
	if err != nil {
		t.Fatal(err)
	}
	return files
}

func (p *tab) followLesson(l *lesson.Lesson, view string) { p.follow("lesson=" + l.Pack() + view) }
