//go:build !js

package e2e

import "testing"

func TestDiscountedCosts(t *testing.T) {
	t.Parallel()
	p := open(t, "example=well-ill-dead&show=costs&step=2")
	p.see("ledger", "Cost 585")
	p.press("By the year, no discount")
	p.fill("Discount", "1/1.25")
	p.see("expected", "Cost 488 over 2 years, discounted")
	p.press("+ Costs on moves")
	p.fill("Cost Well to Dead", "1000")
	p.reload()
	p.see("ledger", "on moves")
	p.fill("n", "10")
	p.screenshot("costs")
	p.resize(390, 844)
	p.click("ledger")
	p.screenshot("costs-phone")
	p.resize(1366, 768)
	p.press("By the year, discount 1/1.25")
	p.fill("Discount", "1.05")
	p.see(".rewards", "write 1/1.05")
	p.see(".save-state", "Saved")
	p.reload()
	p.fill("Discount", "1/1.05")
	p.press("File", "Make a problem set")
	p.see(".page", "present value over 10 years")
	p.screenshot("costs-question")
}
