package compat

import (
	"testing"

	"example.com/ipe/internal/diag"
)

// diagnosticCodes lists each code with its severity. TestExplainedExamples, in package interp, shows that each is
// still given so, to this tree's own wrong example. Which mistakes get it may change.
func diagnosticCodes(*testing.T) facts {
	f := facts{}
	for _, e := range diag.Explanations() {
		f.add("%s %s", e.Code, e.Severity())
	}
	return f
}
