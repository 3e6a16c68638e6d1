package main

import (
	"fmt"
	"math"
	"runtime"
)

// A target is how many times as fast as its rival HMM Lab should be.
type target struct{ native, wasm float64 }

func printMethod(t *track) {
	fmt.Printf("Built by %s for %s/%s, and for js/wasm, which runs under node %s through Go's go_js_wasm_exec and not in a browser.\n",
		runtime.Version(), runtime.GOOS, runtime.GOARCH, t.node)
	fmt.Printf("The three take turns at each workload for at least %v. Each time is the best of at least %d runs, on one thread, without set-up or data conversion.\n",
		t.span, leastTurns*leastRuns)
}

func printHeader(against rival) {
	fmt.Printf("| workload | %s ms | native ms | wasm ms | native ratio | target | wasm ratio | target |\n", against.module)
	fmt.Println("|---|--:|--:|--:|--:|---|--:|---|")
}

func printRow(name string, r result, want target) {
	fmt.Printf("| %s | %.1f | %.2f | %.2f | %s | %s |\n", name, 1000*r.rival.Seconds, 1000*r.native.Seconds, 1000*r.wasm.Seconds,
		verdict(r.rival.Seconds/r.native.Seconds, want.native), verdict(r.rival.Seconds/r.wasm.Seconds, want.wasm))
}

// verdict gives the cells for a ratio and its target. It rounds down, so that a miss never reads as the target.
func verdict(ratio, want float64) string {
	word := "**missed**"
	if ratio >= want {
		word = "met"
	}
	return fmt.Sprintf("%.1f× | %g× %s", math.Floor(10*ratio)/10, want, word)
}
