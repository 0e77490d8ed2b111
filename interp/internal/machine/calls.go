package machine

import "example.com/ipe/internal/run"

// Calls is the part of a Machine that is about subprograms. The main program is at depth 0, and
// what it calls at depth 1. A call and a return each tick the clock, whichever way they jump.
type Calls interface {
	// Depth returns how many calls are in progress.
	Depth() int
	// Call returns the one at a depth, from 1, in constant time.
	Call(depth int) Call
	// CallNames words those from one depth through a greater one, with their arguments: "mcd(18, 12)".
	// Like Within, it takes time in proportion to how far the first is from the top.
	CallNames(from, to int) []string
	// Within runs a function while the machine looks as if the calls past a depth had just returned: PC is
	// that of the call, and a place that was passed by reference has its current value. Scopes, Cells, Watch,
	// Prepare, Set and fragments then see that frame, and what they change reaches the deeper ones.
	// A run.Variable or run.Scope that is taken there may be read afterwards. The function must not move the machine.
	Within(depth int, do func())
	// SetFloor makes Run yield as soon as a return leaves fewer calls than a depth. With 0 it never does.
	SetFloor(depth int)
	// Returned gives the value of a function, if its return is the last instruction that ran.
	Returned() (run.Variable, bool)
}

// A Call is one in progress. No other call of a run has the same.
type Call struct {
	Ticks      int64 // the clock just before the instruction that made it
	PC         int   // that instruction; the return goes to the next
	Subprogram int   // its index in run.Code.Subprograms
}

// NoCalls is Calls for a language that has no subprograms.
type NoCalls struct{}

// Depth is always 0.
func (NoCalls) Depth() int { return 0 }

// Call has none to return.
func (NoCalls) Call(int) Call { return Call{} }

// CallNames has none to word.
func (NoCalls) CallNames(_, _ int) []string { return nil }

// Within has only the main program.
func (NoCalls) Within(_ int, do func()) { do() }

// SetFloor has no effect.
func (NoCalls) SetFloor(int) {}

// Returned finds no value.
func (NoCalls) Returned() (run.Variable, bool) { return run.Variable{}, false }
