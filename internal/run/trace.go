package run

import (
	"example.com/ipe/internal/diag"
	"example.com/ipe/internal/source"
)

// A Row is one step of a trace table.
type Row struct {
	source.Span        // the statement
	Test        string // its condition with the values put in, and how it came out: "12 <> 0 → verdadero"
	Result      string // likewise, if it is an application and not a statement: "+(10, 2) → 12"
	Stack       string // the operand stack afterwards, if the program is stack code
	Cells       []Cell // the variables that have a value afterwards, in order of appearance
	Read, Wrote string // without screen-control codes
	Fault       *diag.Diagnostic
}

// A Cell is a variable in a Row.
type Cell struct {
	Name, Value string
	Changed     bool
}
