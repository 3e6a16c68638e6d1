package lesson

import (
	"cmp"
	"errors"
	"fmt"
	"slices"

	"hmmlab/hmmcore/chain"
	"hmmlab/internal/sheet"
)

// A Reward is a chain's costs, or its utilities.
type Reward struct {
	Name string // "Cost" or "Utility"
	chain.Rewards
}

// HasRewards reports whether the lesson has costs or utilities.
func (l *Lesson) HasRewards() bool { return l.Cost != nil || l.Utility != nil || l.MoveCost != nil }

// CycleName returns what one cycle of a chain is called.
func (l *Lesson) CycleName() string { return cmp.Or(l.TimeName, "cycle") }

// Rewards reads the lesson's costs and then its utilities, leaving out any that it lacks.
func (l *Lesson) Rewards() (rewards []Reward, err error) {
	discount, err := l.DiscountFactor()
	letters, _ := l.Values() // a cell that needs a faulty one says so
	faults := 0
	read := func(texts []Number, place func(i int) string) []float64 {
		values := make([]float64, len(l.States))
		for i, text := range texts {
			var fault error
			if values[i], fault = readCell(letters, rewardCell, string(text)); fault != nil && faults < maxReported {
				faults, err = faults+1, errors.Join(err, l.cellError(place(i), text, fault))
			}
		}
		return values
	}
	byState := func(name string, texts []Number) Reward {
		values := read(texts, func(i int) string { return name + ", row " + l.States[i] })
		return Reward{name, chain.Rewards{State: values, Discount: discount}}
	}
	if l.Cost != nil || l.MoveCost != nil {
		cost := byState("Cost", l.Cost)
		for i, row := range l.MoveCosts() {
			cost.Move = append(cost.Move, read(row, func(j int) string { return l.movePlace(i, j) }))
		}
		rewards = append(rewards, cost)
	}
	if l.Utility != nil {
		rewards = append(rewards, byState("Utility", l.Utility))
	}
	return rewards, err
}

// ReadReward reads one cost or utility, with the lesson's letters.
func (l *Lesson) ReadReward(text Number) (float64, error) { return l.ReadCell(rewardCell, text) }

// MoveCosts returns MoveCost with 0 in each blank.
func (l *Lesson) MoveCosts() (rows [][]Number) {
	for i, row := range l.MoveCost {
		rows = append(rows, nil)
		for _, text := range row {
			rows[i] = append(rows[i], Number(cmp.Or(sheet.Trim(string(text)), "0")))
		}
	}
	return rows
}

func (l *Lesson) movePlace(from, to int) string {
	return "Cost of a move, row " + l.States[from] + ", column " + l.States[to]
}

const discountMeaning = "what 1 is worth a cycle earlier: for a rate of 5%, write 1/1.05"

// DiscountFactor reads Discount, which is 1 if it is blank.
func (l *Lesson) DiscountFactor() (float64, error) {
	v, err := l.ReadCell(discountCell, Number(cmp.Or(sheet.Trim(string(l.Discount)), "1")))
	if err != nil {
		return 1, l.cellError("Discount", l.Discount, err)
	}
	return v, nil
}

// RewardRules says when the rewards fall due, and how they are discounted.
func (l *Lesson) RewardRules() string {
	cycle := l.CycleName()
	text := "A state’s value counts as each " + cycle + " begins"
	switch {
	case l.Cost == nil && l.Utility == nil:
		text = "A move’s cost counts as each " + cycle + " ends"
	case l.MoveCost != nil:
		text += ", and a move’s as it ends"
	}
	if v, _ := l.DiscountFactor(); v == 1 && l.Discount.Letters() == nil {
		return text + ". Nothing is discounted."
	}
	return text + ". Each " + cycle + " of waiting multiplies it by " + sheet.Trim(string(l.Discount)) + "."
}

func (l *Lesson) checkRewards() error {
	n := len(l.States)
	isRagged := func(row []Number) bool { return len(row) != n }
	switch {
	case l.Cost != nil && isRagged(l.Cost), l.Utility != nil && isRagged(l.Utility):
		return fmt.Errorf("“cost” and “utility” each need %s: one for each state", sheet.Count(n, "number"))
	case l.MoveCost != nil && (len(l.MoveCost) != n || slices.ContainsFunc(l.MoveCost, isRagged)):
		return fmt.Errorf("“moveCost” needs %s of %s: one for each move",
			sheet.Count(n, "row"), sheet.Count(n, "number"))
	}
	return nil
}
