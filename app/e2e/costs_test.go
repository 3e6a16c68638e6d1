//go:build !js

package e2e

import "testing"

func TestChainWithoutAStart(t *testing.T) {
	t.Parallel()
	p := open(t, "example=cola&step=2")
	p.screenshot("chain-first")
	p.more(func() { p.tick("Start probabilities") })
	p.count(named("Start Coke"), 0)
	p.choose("Start in", "Pepsi")
	p.press("Next ▶")
	p.see(".trail", "Pepsi")
	p.screenshot("no-start-walk")
	p.press("After n steps")
	p.count("#power tbody tr", 2)
	p.reload()
	p.see(".powers", "from Pepsi")
	p.press("A path")
	p.fill("Path", "pepsi coke Coke")
	p.see("formula", "it starts in Pepsi", "0.2 × 0.9 = 0.18")
	p.more(func() { p.tick("Start probabilities") })
	p.holds("Start Coke", "0.6")
	p.keys("Ctrl+z")
	p.count(named("Start Coke"), 0)
}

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
	p.fill("Discount", "1/1.05")
	p.press("File", "Make a problem set")
	p.see(".page", "present value over 10 years")
	p.screenshot("costs-question")
}

func TestHittingTimesOpenOnNumbers(t *testing.T) {
	t.Parallel()
	p := open(t, "example=gambler")
	p.press("Hitting times")
	p.see(".table.entries", "Until absorbed")
	p.screenshot("gambler-hitting")
	p.seeNo(".stage", "First passage") // every wait for another state is ∞
	p.follow("example=two-heads&show=hitting")
	p.see(".stage .canvas-view", "Mean steps to", "6", "4")
	p.screenshot("passage")
	p.follow("example=gambler&show=hitting")
	p.see(".stage", "Mean steps until absorbed", "454.1")
}
