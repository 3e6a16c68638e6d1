//go:build js && wasm

package main

import "hmmlab/app"

// main starts the page, or the worker where there is no document.
func main() { app.Main() }
