// Package machine says what a session needs from a machine. Stepping, breakpoints,
// history and traces are built once, in package session, on top of this.
//
// A machine is deterministic, given its console. It counts its backward jumps, and
// between two of them its PC only grows, so the count and the PC name a moment in a run.
package machine

import (
	"errors"
	"sync/atomic"

	"example.com/ipe/internal/diag"
	"example.com/ipe/internal/lang"
	"example.com/ipe/internal/run"
	"example.com/ipe/interp/internal/console"
)

// A Program is compiled for one kind of machine. It is immutable.
type Program interface {
	Code() *run.Code
	// New returns a machine at instruction 0 that may hold maxData bytes.
	New(clock *Clock, io *console.Console, maxData int) Machine
}

// A Clock counts backward jumps: those to the same instruction or an earlier one.
type Clock struct {
	Ticks int64
	// Limit is the count at which Run yields. Another goroutine may lower it.
	Limit atomic.Int64
}

// Tick counts a backward jump, and reports whether Run must yield once the jump is made.
func (c *Clock) Tick() bool {
	c.Ticks++
	return c.Ticks >= c.Limit.Load()
}

// A Status is why a machine returned.
type Status uint8

// The statuses. With the last four the PC has not moved and no variable has changed.
const (
	Stepped Status = iota // Step ran its instruction
	Yielded               // Run reached the clock's limit, or the floor
	Trapped               // Run reached a trap, and has not run that instruction
	Halted                // the program is at its end
	Faulted               // the instruction failed; see Fault
	Waiting               // a read was interrupted
	Broken                // the output cannot be written
)

// A Machine is one program's state. One goroutine uses it at a time.
type Machine interface {
	Calls

	// Run runs until it has a status to return. It returns Trapped at once if it is at a trap.
	Run() Status
	// Step runs one instruction, even if there is a trap on it.
	Step() Status
	// Fault returns the error, with its place, after Faulted.
	Fault() *diag.Diagnostic
	PC() int
	// Jump makes a site's instruction the next one, and drops what a statement left half done.
	Jump(pc int)
	// SetTraps replaces all the traps.
	SetTraps([]Trap)

	// Save returns a copy of the state, with the PC and without the clock and the console.
	Save() Snapshot
	Restore(Snapshot)

	Scopes() []run.Scope
	// Narrator returns one that knows nothing of the run so far.
	Narrator() Narrator
	// Watch returns the instructions that may change the variable with a path,
	// and a function that gives its value now: something comparable, and its text, "" if it has none.
	// The path may be an element's, and belongs to the current call: the function follows it into deeper ones that
	// take it by reference, and gives nil whenever that call is not in progress.
	Watch(path string) (writers []int, look func() (any, string), err error)

	// Prepare compiles a fragment against the variables that an instruction sees, or refuses it.
	// It may only run while the machine is in that instruction's subprogram.
	Prepare(x lang.Executable, purpose Purpose, pc int) (Fragment, error)
	// Set gives the variable with a path the value of a fragment that was prepared to Inspect and has just run.
	Set(path string, value Fragment) (run.Variable, error)
}

// A Trap makes Run stop before an instruction.
type Trap struct {
	PC int
	// Filter, if not nil, is a condition. A machine may pass the trap when it is surely false, to save time.
	Filter Fragment
}

// A Snapshot is a machine's state at some moment. It is immutable.
type Snapshot interface {
	// Size returns the bytes that it keeps alive, at most, apart from its shared blocks.
	Size() int
	// Shared returns the large blocks that other snapshots may keep alive too. A history counts each once.
	Shared() []Block
}

// A Block is some memory, such as that of a long string.
type Block struct {
	ID   any // comparable
	Size int
}

// A Purpose is what a fragment is prepared for.
type Purpose uint8

// The purposes.
const (
	Inspect     Purpose = iota // an expression that changes nothing
	Command                    // statements in the debug console, which read no input
	Interactive                // statements of interactive mode
)

// A Fragment is code that runs between two instructions of a program, on its variables.
type Fragment interface {
	// Run runs it from its start, with a clock and a console of its own, and leaves the program's
	// PC alone. It goes on past the clock's limit for as long as more returns true. It returns
	// Halted on success, and an error for Faulted.
	Run(clock *Clock, io *console.Console, more func() bool) (Status, *diag.Diagnostic)
	// Result returns the value of an expression that has run, and that value as a condition.
	// If the expression is a place, such as "v[i + 1]", its Path has the indexes worked out: "v[3]".
	Result() (run.Variable, bool)
	// Changes reports whether running it may change a variable.
	Changes() bool
}

// ReadStatus turns the error of a read into a status and, for Faulted, an error with no place yet.
func ReadStatus(err error) (Status, *diag.Diagnostic) {
	if fault, ok := errors.AsType[*diag.Diagnostic](err); ok {
		return Faulted, fault
	}
	return Waiting, nil
}
