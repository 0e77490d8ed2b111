package heap

import (
	"os"
	"runtime/debug"
)

// softLimit leaves room for a program's data at their limit, a copy of them, and a debugger's history.
const softLimit = 704 << 20

// Restrain makes the collector work harder as the process nears what a small laptop can spare.
// Left alone, it lets the heap grow to twice what is alive. GOMEMLIMIT overrides it.
func Restrain() {
	if os.Getenv("GOMEMLIMIT") == "" {
		debug.SetMemoryLimit(softLimit)
	}
}
