package widget

import (
	"strings"
	"testing"
)

func TestAPhoneKeepsTheChosenTabAndTheFirstFew(t *testing.T) {
	labels := strings.Fields("Viterbi Forward Backward Posterior Baum-Welch Ask")
	for chosen, want := range map[int]string{0: "Viterbi Forward Backward", 4: "Viterbi Baum-Welch", 5: "Viterbi Forward Ask"} {
		tabs := tabButtons(labels, chosen, nil)
		SpareTabs(tabs)
		var kept []string
		for _, tab := range tabs {
			if b := tab.(*Btn); !b.IsSpare {
				kept = append(kept, b.Label)
			}
		}
		if got := strings.Join(kept, " "); got != want {
			t.Errorf("at %s it keeps %s, want %s", labels[chosen], got, want)
		}
	}
}
