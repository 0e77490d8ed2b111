package lang

import (
	"example.com/ipe/internal/diag"
	"example.com/ipe/internal/source"
)

// A Step is a statement of a structured program, as a flowchart shows it.
type Step struct {
	// Span is the plain statement, or the test of any other. It starts where the
	// debugger says that the program is when it is about to run that.
	source.Span
	Kind StepKind
	Text string // the statement without its ";", or the condition alone; on one line, without comments
	Arms []Arm  // what a branch chooses from; for a loop or a subprogram, its body alone

	Closer source.Span // of a subprogram
}

// An Arm is a list of steps inside another step.
type Arm struct {
	Label string // the value that chooses it in a Select; empty for the default, and in other steps
	Steps []Step
}

// A StepKind is what a step does.
type StepKind uint8

// The kinds of step. The first five are plain statements, and have no arms.
const (
	Process StepKind = iota
	Input
	Output
	Call   // a Process that calls a subprogram
	Return // nothing follows it

	Branch      // two arms, either of which may be empty: for true, and for false
	Select      // an arm for each value, and perhaps a last one for any other
	While       // tests first, and repeats while true
	Count       // tests first, and repeats for each value of a counter; its text is "i from 1 to 10"
	DoWhile     // tests last, and repeats while true
	RepeatUntil // tests last, and repeats while false

	Subprogram // a definition, at the top level: no step of the main program, but a chart of its own
)

// Why a document has no flowchart.
var (
	ErrNoChart = diag.T(
		"Este lenguaje no tiene diagrama de flujo: sus programas no están hechos de decisiones y bucles.",
		"This language has no flowchart: its programs are not made of decisions and loops.")
	ErrBrokenChart = diag.T("El programa tiene errores. Corrígelos para ver su diagrama de flujo.",
		"The program has errors. Mend them to see its flowchart.")
)

// Chart refuses.
func (NoEditor) Chart() ([]Step, error) { return nil, ErrNoChart }
