// Ipe-lsp is the language server of IPE. An editor starts it, and speaks to it on standard input and output.
package main

import (
	"os"

	"example.com/ipe/internal/lsp"
)

func main() { os.Exit(lsp.Main(os.Args[1:], os.Stdin, os.Stdout, os.Stderr)) }
