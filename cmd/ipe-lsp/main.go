// Ipe-lsp is the language server of IPE. An editor starts it, and speaks to it on standard input and output.
package main

import (
	"os"
	"runtime/debug"

	"example.com/ipe/cmd/internal/heap"
	"example.com/ipe/cmd/internal/lsp"
)

func main() {
	// Each keystroke turns the last analysis into garbage, and little else is alive.
	// By default it would start a collection too.
	debug.SetGCPercent(250)
	heap.Restrain()
	os.Exit(lsp.Main(os.Args[1:], os.Stdin, os.Stdout, os.Stderr))
}
