package cli_test

import (
	"encoding/json"
	"fmt"
	"maps"
	"math"
	"slices"
	"testing"
)

// differences lists where got departs from want, both decoded JSON. An object
// may have keys that want lacks; a list must have want's length. Numbers agree
// to 1e-9 relative, or to within absolute. place is the path so far, for messages.
func differences(place string, want, got any, absolute float64) []string {
	var found []string
	switch want := want.(type) {
	case map[string]any:
		object, ok := got.(map[string]any)
		if !ok {
			break
		}
		for _, key := range slices.Sorted(maps.Keys(want)) {
			if value, ok := object[key]; ok {
				found = append(found, differences(place+"."+key, want[key], value, absolute)...)
			} else {
				found = append(found, place+"."+key+" is missing")
			}
		}
		return found
	case []any:
		list, ok := got.([]any)
		if !ok {
			break
		}
		if len(list) != len(want) {
			return []string{fmt.Sprintf("%s has %d items, want %d", place, len(list), len(want))}
		}
		for i := range want {
			found = append(found, differences(fmt.Sprintf("%s[%d]", place, i), want[i], list[i], absolute)...)
		}
		return found
	case float64:
		if x, ok := got.(float64); ok && math.Abs(x-want) <= max(1e-9*math.Abs(want), absolute) {
			return nil
		}
	default:
		if got == want {
			return nil
		}
	}
	return []string{fmt.Sprintf("%s = %v, want %v", place, got, want)}
}

// checkSubset fails the test with the first few of the differences.
func checkSubset(t *testing.T, want, got any, absolute float64) {
	t.Helper()
	found := differences("", want, got, absolute)
	for _, difference := range found[:min(len(found), 10)] {
		t.Error(difference)
	}
}

func decode[T any](t *testing.T, text string) (value T) {
	t.Helper()
	if err := json.Unmarshal([]byte(text), &value); err != nil {
		t.Fatalf("%v in %.200q", err, text)
	}
	return value
}

func TestDifferences(t *testing.T) {
	for _, c := range []struct {
		want, got string
		absolute  float64
		count     int
	}{
		{`{"a": [1, "x", null, true]}`, `{"a": [1.0000000001, "x", null, true], "b": 2}`, 0, 0},
		{`[1, "x", null, true]`, `[1.00000001, "y", 0, false]`, 0, 4},
		{`{"a": null}`, `{}`, 0, 1},
		{`[1]`, `[1, 2]`, 0, 1},
		{`[[], {}, 0, "x"]`, `[null, null, null, []]`, 0, 4},
		{`1e-200`, `0`, 0, 1},
		{`1e-200`, `0`, 1e-12, 0},
	} {
		if found := differences("", decode[any](t, c.want), decode[any](t, c.got), c.absolute); len(found) != c.count {
			t.Errorf("%s against %s: %q, want %d differences", c.got, c.want, found, c.count)
		}
	}
}
