package machine

import "example.com/ipe/internal/run"

// A Narrator turns what its machine does into the rows of a trace, a stretch at a time. A stretch starts
// at a site or just after a call. It ends at the next site, which may be in a subprogram, or with a return.
// A narrator remembers the statements that calls have interrupted, so it only follows a run forwards.
type Narrator interface {
	// Begin is called before stepping through a stretch, with the index of the site that it belongs to.
	Begin(site int)
	// End returns the stretch's rows, with no Read, Wrote or Fault. Only what is left after a call may have none.
	End(failed bool) []run.Row
	// AfterCall reports whether the instruction before the next is a call, and the program goes on.
	AfterCall() bool
	// Recall notes the statement whose call is the next instruction, when the machine is going to skip past it.
	Recall(site int)
}
