// Ipe-dap is the debug adapter for IPE.
// An editor starts it, and speaks the Debug Adapter Protocol on its standard streams.
package main

import (
	"os"

	"example.com/ipe/cmd/internal/dap"
	"example.com/ipe/cmd/internal/heap"
)

func main() {
	heap.Restrain()
	os.Exit(dap.Main(os.Args[1:], os.Stdin, os.Stdout, os.Stderr))
}
