// Ipe runs, checks, formats and draws programs in IPE, the pseudocode of a university course.
package main

import (
	"os"

	"example.com/ipe/cmd/internal/cli"
	"example.com/ipe/cmd/internal/heap"
)

func main() {
	heap.Restrain()
	os.Exit(cli.Main(os.Args[1:], os.Stdin, os.Stdout, os.Stderr))
}
