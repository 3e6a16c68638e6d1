package cli_test

import (
	"encoding/json"
	"math"
	"strings"
	"testing"
)

const umbrellaForecast = `{"format": "hmmlab/1", "states": ["Rain", "Dry"], "symbols": ["U", "N"],
	"startAt": 0, "start": [0.5, 0.5], "transition": [[0.7, 0.3], [0.3, 0.7]],
	"emission": [[0.9, 0.1], [0.2, 0.8]], "sequences": [["U", "U", null]]}`

func TestSolvePrintsAForecast(t *testing.T) {
	text := strings.Join(strings.Fields(run(umbrellaForecast, "solve", "-").stdout), " ")
	checkHas(t, text, "Forecast t saw Rain Dry 3 ? 0.653", "saw U U ? state Rain Rain Rain Rain")
}

// Two umbrellas are all that was seen, so after one update both states are sure to bring one.
func TestTrainKeepsThePriorAndSkipsTheGap(t *testing.T) {
	var out struct {
		Log   []float64
		Model struct{ StartAt *int }
	}
	r := run(umbrellaForecast, "train", "-", "--json", "--iterations", "1")
	if err := json.Unmarshal([]byte(r.stdout), &out); err != nil {
		t.Fatal(err, r.stderr)
	}
	if !(math.Abs(out.Log[0]-math.Log(0.3515)) <= 1e-9) || !(math.Abs(out.Log[1]) <= 1e-9) || out.Model.StartAt == nil {
		t.Errorf("%+v", out)
	}
}
