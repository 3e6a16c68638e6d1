//go:build !js

package e2e

import (
	"testing"
)

func TestOldBrowserIsToldWhatItNeeds(t *testing.T) {
	t.Parallel()
	p := newTab(t)
	p.beforeLoad(`CSS.supports = condition => !condition.includes(":popover-open")`)
	p.navigate(site)
	p.see("[role=alert]", "Safari 17", "Firefox 125")
	p.count("html[data-ready]", 0)
}

func TestPersistentStorageIsAskedForAtTheFirstSave(t *testing.T) {
	t.Parallel()
	p := newTab(t)
	p.beforeLoad(`window.asked = 0; StorageManager.prototype.persist = async () => { asked++; return false }`)
	p.visit(site + "#example=ice-cream")
	p.equal("requests before an edit", "String(asked)", "0")
	p.fill("Start Hot", "8/10")
	p.until(`Object.values(localStorage).some(text => text.includes("8/10"))`)
	p.equal("requests after edits", "String(asked)", "1")
	p.press("File", "Recent lessons…")
	p.see("#dialog", "seven days", "Save a file")
}
