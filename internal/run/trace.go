package run

import (
	"example.com/ipe/internal/diag"
	"example.com/ipe/internal/source"
)

// A Row is one step of a trace table. A statement gets its row when it is over, so after those of its calls.
type Row struct {
	source.Span        // the statement
	Test        string // its condition with the values put in, and how it came out: "12 <> 0 → verdadero"
	Result      string // likewise, if it is an application and not a statement: "+(10, 2) → 12"
	Stack       string // the operand stack afterwards, if the program is stack code
	Cells       []Cell // the variables that have a value afterwards, in order of appearance
	Read, Wrote string // without screen-control codes
	Fault       *diag.Diagnostic

	Event Event
	Text  string // of an Entered, the call: "mcd(18, 12)"; of a Left, the value, or else the procedure's name
	Depth int    // how many calls are in progress, without the one that the event is about
	Owner string // the subprogram whose variables Cells has, or "" for the main program
}

// An Event is what a Row tells.
type Event uint8

// The events.
const (
	Ran     Event = iota // a statement
	Entered              // a call has begun; the cells are its parameters
	Left                 // a call has returned; the cells are its caller's
)

// A Cell is a variable in a Row.
type Cell struct {
	Name, Value string
	Changed     bool
	Elements    []Element // if it is a list that has changed only in part, some of the elements that did
}

// An Element is a part of a list.
type Element struct {
	Indexes string      // "[2][3]"
	Value   string      // as a literal
	At      source.Span // where it is in the list's literal; empty if that is cut before it
}
