// Package run is the one interface through which the shells reach a running program.
//
// Package interp implements it, for every language. A plain run, the debugger,
// the trace table and interactive mode are all a Session.
package run

import (
	"context"
	"errors"
	"io"

	"example.com/ipe/internal/diag"
	"example.com/ipe/internal/lang"
	"example.com/ipe/internal/source"
)

// The limits on memory, in bytes.
const (
	MaxData    = 256 << 20 // a program's strings, lists and stack
	MaxHistory = 128 << 20 // what a debugger keeps in order to go back
)

// A Program is compiled code. It is immutable, and safe for concurrent use.
type Program interface {
	Document() lang.Document
	Code() *Code
	// Start returns a session that has run nothing yet.
	Start(Env) Session
}

// An Env is all that a run takes from outside. Its functions are called on the goroutine that uses the session.
type Env struct {
	Input  Input // nil means no input
	Output io.Writer
	Screen Screen
	Seed   uint64

	// InputReady, if set, reports whether Input would return at once, and write nothing.
	// Before any other call of Input, the output so far is handed over: it may be the question.
	InputReady func() bool
	// Retry, if set, says that a person is typing. It is told what was wrong with a line, and another is read.
	Retry func(diag.Text)
	// Log takes the lines of logpoints, and the debug console's hints.
	Log func(diag.Text)

	MaxSteps    int64 // the most loop turns, calls and returns; 0 means no limit
	MaxOutput   int64 // the run ends at the write that brings the output to so many bytes; 0 means no limit
	MaxData     int   // 0 means the constant MaxData, or less for a huge program
	History     int   // the most bytes kept in order to go back; with 0, the session cannot go back
	Interactive bool  // a write shows its value after an arrow, on a line of its own
}

// ErrOutputFull is the Err of a Stop at Env.MaxOutput. The session is still at the statement that was writing.
var ErrOutputFull = errors.New("the output is at its limit")

// A Screen is what the output goes to.
type Screen uint8

// The kinds of screen.
const (
	Stream   Screen = iota // a file or a pipe: it gets exactly what the program writes
	Terminal               // the same, and Close restores the style
	TextOnly               // it gets no screen-control codes
)

// A Session is one run of a program. One goroutine uses it at a time; to
// interrupt a method, cancel its context. The errors of its methods are for users: show them with diag.Localize.
type Session interface {
	// Resume moves, flushes the output, and says why it stopped.
	Resume(context.Context, Motion) Stop
	// Cover runs to the end, at full speed, and sets in a slice the sites that it reaches. Those that are
	// already set cost nothing.
	Cover(ctx context.Context, reached []bool) Stop
	// SetBreakpoints replaces all the breakpoints. It returns, for each, nil or why it is
	// refused. One that is equal to an earlier one keeps its count of hits.
	SetBreakpoints([]Breakpoint) []error

	// PC returns the index of the next instruction, or of the one that failed.
	PC() int
	// Where returns the current statement, or the part of it that has failed or is being computed.
	Where() source.Span
	// Frames returns a page of the stack, from the innermost frame, and how many there are in all.
	// The frames are the calls in progress and the main program or, if the program has
	// no subprograms, the current statement and the constructs around it. With a count of 0 the page has no end.
	Frames(start, count int) (page []Frame, total int)
	// Depth returns how many calls are in progress.
	Depth() int
	// In returns the variables of the call at a depth, or with 0 of the main program.
	// It is valid until the session next moves.
	In(depth int) Inspector
	// Inspector is that of the innermost call.
	Inspector
	// Returned gives the value of the function that the last step has left, under that function's name.
	Returned() (Variable, bool)
	// AboutToAsk reports whether what is left of the current statement reads input that it has not been given yet.
	AboutToAsk() bool

	// Goto makes a site the next to run, or says why it cannot be.
	Goto(Site) error

	// Observe runs one statement, with no regard for breakpoints, and describes it.
	// The row's span is empty if there was no statement to run, or it was interrupted.
	Observe(context.Context) (Row, Stop)
	// Recent describes the last statements run, at most n, and reports whether they are all. It needs a history.
	Recent(ctx context.Context, n int) (rows []Row, all bool)

	// Enter runs statements at the prompt of interactive mode, with the session's input and output.
	Enter(context.Context, lang.Executable) Stop
	// Close flushes the output and restores the terminal's style.
	Close() error
}

// An Inspector reads and changes the variables of one call, or of the main program.
// What it computes is stopped if it takes too long.
type Inspector interface {
	// Scopes returns the variables. They are valid until the session next moves or changes.
	Scopes() []Scope
	// Evaluate computes an expression, and refuses one that would change anything.
	Evaluate(text string) (Variable, error)
	// Execute runs a line of the debug console: an expression or statements, with an optional last ";".
	// It returns what that wrote and then its value, if any, and whether a variable may have changed.
	Execute(ctx context.Context, text string) (result Variable, changed bool, err error)
	// Set gives a variable or an element the value of an expression.
	Set(place, text string) (Variable, error)
	// Watch returns a breakpoint on a variable or an element, or says why there can be none. It does not set it.
	Watch(place string) (Breakpoint, error)
}

// A Motion is a way to move. Every motion also stops at breakpoints.
type Motion uint8

// The motions. StepInto, StepOver and StepOut also stop when they leave a function, in the middle of
// its caller's statement. In a program with no subprograms, the first two are Step, and Undo is StepBack.
const (
	Continue            Motion = iota
	Entry                      // to the first statement
	Step                       // to the next statement that runs, wherever it is
	StepInto                   // one statement, into calls
	StepOver                   // one statement, with all its calls
	StepOut                    // out of the call or, in the main program, of the innermost loop or branch
	StepInstruction            // one instruction
	StepBack                   // to the last statement that ran, wherever it is
	Undo                       // back over the step that led here or, if none did, over one statement with all its calls
	StepBackInstruction        // one instruction back
	ContinueBack               // back to the last breakpoint hit, or to the start
	Again                      // on with the motion that was interrupted
)

// A Reason is why a session stopped.
type Reason uint8

// The reasons. After Failed, going forward gives Exited with the same Fault,
// unless a variable was set or Goto was used: then the statement runs again.
const (
	Arrived     Reason = iota // the motion is complete
	Hit                       // a breakpoint on a site or an instruction
	Changed                   // a breakpoint on a variable
	Interrupted               // the context was cancelled; a read that was waiting will wait again
	Failed                    // a run-time error, with the variables as they were
	Exited                    // the program has ended
	AtStart                   // there is nothing earlier to go back to
)

// A Stop says where a motion ended.
type Stop struct {
	Reason      Reason
	Breakpoints []int            // the IDs of those that fired
	Detail      diag.Text        // how a variable changed, why a condition failed, or that the start is lost
	Fault       *diag.Diagnostic // the run-time error, for Failed and Exited
	Err         error            // the output could not be written, which ends the program
}

// A Breakpoint stops at a site, at an instruction or when a variable changes.
type Breakpoint struct {
	ID int

	// Site stands for all that start where it does, as both tests of a FOR do.
	// If it is a subprogram's header, it stands for the first statement, once for each call.
	Site        Site
	Instruction bool   // only the instruction at Site.PC, which need not be a site
	Variable    string // if set, the Variable.Path to watch, instead of any site
	Owner       CallID // the call that has that variable

	Condition string
	Hits      string // "5", ">= 5" or "% 2"
	Log       string // if set, it does not stop, but logs this text with each {expression} replaced
}

// A CallID tells a call from all the others of a run. The zero value is the main program.
type CallID struct {
	Depth int
	Ticks int64 // when it was made
}

// A Frame is a call in progress, the main program, or else a statement or a construct around it.
type Frame struct {
	source.Span
	Name  diag.Text // a call with its arguments, or a statement's text, on one short line
	PC    int
	Depth int // of the call whose variables it has
}

// A Scope is a group of variables.
type Scope struct {
	Name      diag.Text
	Variables List
	Registers bool // it is the machine's own state, such as an operand stack
}

// A List is variables that are made on demand, since there may be millions.
type List struct {
	Len int
	At  func(i int) Variable
}

// Page returns the bounds of count items from a start, or of all from there if count is zero.
func Page(length, start, count int) (from, to int) {
	from = max(0, min(start, length))
	if count <= 0 {
		return from, length
	}
	return from, from + min(count, length-from)
}

// A Variable is a value as a debugger shows it.
type Variable struct {
	Name     string // as the user spelt it
	Path     string // an expression that gives it, or "" if there is none
	Value    string // as a literal, with full precision; a very long one is cut
	Type     diag.Text
	ReadOnly bool
	Items    List // the elements of a list
}

// A Handle carries a Program inside an exported type without exporting it, as lang.Handle does a document.
type Handle struct{ held Program }

// Hold returns a handle.
func Hold(p Program) Handle { return Handle{p} }

func (h Handle) program() Program { return h.held }

// Of returns the program of a value that embeds a Handle, such as an *interp.Program.
func Of(holder interface{ program() Program }) Program { return holder.program() }
