//go:build !js

package e2e

import (
	"cmp"
	"encoding/json"
	"fmt"
	"math/rand/v2"
	"os"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
	"testing"
	"time"
)

// sized returns a link to a seeded lesson.
func sized(states, symbols, observations int) string {
	return link(sizedFile(states, symbols, observations))
}

func sizedFile(states, symbols, observations int) []byte {
	r := rand.New(rand.NewPCG(1, 2))
	names := func(prefix string, n int) (all []string) {
		for i := range n {
			all = append(all, prefix+strconv.Itoa(i))
		}
		return all
	}
	table := func(rows, cols int) (t [][]float64) {
		for range rows {
			thousandths, row := make([]int, cols), make([]float64, cols)
			for range 1000 {
				j := r.IntN(cols)
				thousandths[j]++
				row[j] = float64(thousandths[j]) / 1000
			}
			t = append(t, row)
		}
		return t
	}
	sequence := make([]string, observations)
	for t := range sequence {
		sequence[t] = "w" + strconv.Itoa(r.IntN(symbols))
	}
	data, _ := json.Marshal(map[string]any{
		"format": "hmmlab/1", "states": names("S", states), "symbols": names("w", symbols), "sequences": [][]string{sequence},
		"start": table(1, states)[0], "transition": table(states, states), "emission": table(states, symbols),
	})
	return data
}

// keystroke changes the end of an input, and gives the milliseconds until the
// new likelihood is laid out. It ends once that has been painted.
const keystroke = `new Promise(done => {
	const input = document.querySelector(%s), result = () => document.querySelector("[data-testid=likelihood]").textContent;
	const before = result();
	input.focus();
	input.typed ??= input.value;
	input.value = input.value == input.typed ? input.typed + (%s || " " + input.typed.split(" ")[0]) : input.typed;
	setTimeout(() => {
		const watch = new MutationObserver(() => {
			if (result() == before) return;
			watch.disconnect();
			document.body.getBoundingClientRect();
			const took = performance.now() - began;
			requestAnimationFrame(() => setTimeout(done, 0, took));
		});
		watch.observe(document.body, {subtree: true, childList: true, characterData: true});
		const began = performance.now();
		input.dispatchEvent(new InputEvent("input", {bubbles: true}));
	}, 50);
})`

// drive presses an arrow key, and gives the milliseconds until the new belief is laid out. It turns back every other time.
const drive = `new Promise(done => setTimeout(() => {
	const where = () => document.querySelector(".where").textContent, before = where();
	const watch = new MutationObserver(() => {
		if (where() == before) return;
		watch.disconnect();
		document.body.getBoundingClientRect();
		setTimeout(done, 700, performance.now() - began);
	});
	watch.observe(document.body, {subtree: true, childList: true, characterData: true});
	const began = performance.now();
	window.back = !window.back;
	document.body.dispatchEvent(new KeyboardEvent("keydown", {key: window.back ? "ArrowLeft" : "ArrowRight", bubbles: true, cancelable: true}));
}, 50))`

// hall returns a map that is 20 squares wide, after some moves.
func hall(moves, rows int) []byte {
	data, _ := json.Marshal(map[string]any{
		"format": "hmmlab/1",
		"map": map[string]any{
			"rows":  slices.Repeat([]string{"r...g....b..r...y...", "..g....r......b....g"}, rows)[:rows],
			"stays": 0.1, "overshoots": 0.05, "veers": 0.1, "misreads": 0.1,
		},
		"sequences": [][]string{slices.Repeat([]string{"plain"}, moves)},
		"controls":  [][]string{slices.Repeat([]string{"up", "right", "down", "left"}, moves/4)},
	})
	return data
}

func BenchmarkDrive(b *testing.B) {
	var unit float64
	for _, c := range []struct{ name, fragment, script string }{
		{"ice-cream", "example=ice-cream", js(keystroke, named("Observations"), "")},
		{"corridor", "example=corridor", drive}, {"20x20", link(hall(4, 20)), drive}, {"20x20-after-200", link(hall(200, 20)), drive},
	} {
		b.Run(c.name, func(b *testing.B) {
			median := open(b, c.fragment).medianOf(c.script)
			unit = cmp.Or(unit, median)
			b.ReportMetric(0, "ns/op")
			b.ReportMetric(median, "ms")
			b.ReportMetric(median/unit, "×ice-cream")
		})
	}
}

// watchWorker makes each worker say how large its wasm memory is, which never shrinks.
const watchWorker = `
	const instantiate = WebAssembly.instantiate;
	WebAssembly.instantiate = async (...args) => {
		const instance = await instantiate(...args);
		setInterval(() => new BroadcastChannel("memory").postMessage(instance.exports.mem.buffer.byteLength), 100);
		return instance;
	};`

func BenchmarkTreebank(b *testing.B) {
	corpus := func(part string) string {
		return filepath.Join(os.Getenv("HMMLAB_CORPORA"), "en_ewt-"+part+".conllu.gz")
	}
	if _, err := os.Stat(corpus("train")); err != nil {
		b.Skip("HMMLAB_CORPORA does not name a folder with the treebank:", err)
	}
	h, p := publish(b), newTab(b)
	h.upload(map[string]string{"worker.js": h.read("worker.js") + watchWorker}, "worker.js")
	p.visit(h.home + "#page=tagger")
	p.see("accuracy", "%")
	eval[float64](p, `
		new BroadcastChannel("memory").onmessage = e => window.memory = e.data;
		let last = performance.now();
		setInterval(() => { stall = Math.max(stall, performance.now() - last); last = performance.now() }, 5);
		window.stall = 0`)
	began := time.Now()
	p.drop(corpus("train"), corpus("dev"))
	p.see("accuracy", "25,147")
	b.ReportMetric(0, "ns/op")
	b.ReportMetric(time.Since(began).Seconds(), "s")
	b.ReportMetric(eval[float64](p, `stall`), "ms-longest-stall")
	b.ReportMetric(eval[float64](p, `new Promise(done => setTimeout(() => done(memory / 1e6), 500))`), "MB")
}

// problemSet returns a link to a unit with so many questions.
func problemSet(questions int) string {
	const model = `{"format": "hmmlab/1", "states": ["Hot", "Cold"], "symbols": ["1", "3"], "start": [0.8, 0.2],
		"transition": [[0.6, 0.4], [0.5, 0.5]], "emission": [[0.2, 0.8], [0.7, 0.3]], "sequences": [["3", "1", "3"]]}`
	var items []string
	for k := range questions {
		items = append(items, fmt.Sprintf(`{"id": %d, "model": "ice", "text": "Fill in $\\alpha_t(j)$.", "ask": {"tables": ["forward"]}}`, k+1))
	}
	return link([]byte(`{"format": "hmmlab-unit/1", "models": {"ice": ` + model + `}, "items": [` + strings.Join(items, ",") + `]}`))
}

func BenchmarkUnitKeystroke(b *testing.B) {
	script := strings.Replace(keystroke, "[data-testid=likelihood]", ".answer-card", 1)
	for _, field := range []struct{ name, view, label, first string }{{"answer", "&show=preview", "Forward Hot at 1", "1/3"}, {"wording", "", "Wording", "a"}} {
		var unit float64
		for _, questions := range []int{5, 200} {
			b.Run(fmt.Sprint(field.name, "/", questions), func(b *testing.B) {
				p := open(b, problemSet(questions)+field.view)
				p.paste(field.label, field.first)
				median := p.medianOf(js(script, named(field.label), "4"))
				unit = cmp.Or(unit, median)
				b.ReportMetric(0, "ns/op")
				b.ReportMetric(median, "ms")
				b.ReportMetric(median/unit, "×5-questions")
			})
		}
	}
}

// medianOf runs a script that times itself.
func (p *tab) medianOf(script string) float64 {
	var times []float64
	for range 25 {
		times = append(times, eval[float64](p, script))
		time.Sleep(autosaveWait)
	}
	return warmMedian(times)
}

const autosaveWait = 400 * time.Millisecond

func warmMedian(times []float64) float64 {
	times = times[10:] // the first are run before the browser has optimised the wasm
	slices.Sort(times)
	return times[len(times)/2]
}
