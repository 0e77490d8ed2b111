package lang

import "example.com/ipe/internal/diag"

// A Weight estimates, in bytes, the memory that a text takes once it is analysed and compiled.
//
// That memory follows tokens and not bytes, and a dense text takes hundreds of times its size. So a front end adds
// up weights as it reads, and stops when there is too much. They depend on the text alone, so every machine
// refuses the same files.
type Weight int

// MaxWeight is that of the heaviest text that is read. With the collector's slack, it keeps a process within 1 GiB.
const MaxWeight Weight = 560 << 20

// Fits reports whether there is room for so many times the weight.
func (w Weight) Fits(times int) bool { return w <= MaxWeight/Weight(times) }

// ErrTooHeavy is the answer for work that takes more memory than a document leaves.
var ErrTooHeavy = diag.T(
	"El archivo tiene demasiados componentes léxicos para hacer esto sin agotar la memoria. Hazlo más corto.",
	"The file has too many tokens to do this without running out of memory. Make it shorter.")
