package lesson

import (
	"runtime"
	"strings"
	"testing"
)

func TestItems(t *testing.T) {
	const text = ` [["a,", "\"]", 3], [], [[1, 2], {"b": 1, "c": 2}]] `
	if got := [2]int{items([]byte(text), 1), items([]byte(text), 2)}; got != [2]int{3, 5} {
		t.Error(got)
	}
}

func TestTooLongIsRefusedUndecoded(t *testing.T) {
	data := []byte(`{"format": "hmmlab/1", "states": ["S"], "sequences": [[` + strings.Repeat("1,", 2_000_000) + `1]]}`)
	var before, after runtime.MemStats
	runtime.ReadMemStats(&before)
	_, _, err := Read(data)
	runtime.ReadMemStats(&after)
	if used := after.TotalAlloc - before.TotalAlloc; err == nil || !strings.Contains(err.Error(), "2,000,001 observations") || used > 10*uint64(len(data)) {
		t.Errorf("%v, after allocating %d bytes", err, used)
	}
}
