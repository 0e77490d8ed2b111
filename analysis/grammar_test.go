package analysis_test

import (
	"testing"

	"example.com/ipe/analysis"
)

func TestWhichFilesAreGrammars(t *testing.T) {
	const grammar = "(sllgen:make-string-parser '((c (\"#\" (not #\\\x00)) symbol)) '((s (c) one)))"
	for name, isClaimed := range map[string]bool{"g.sll": true, "g.rkt": false, "G.SCM": false, "g.ss": false} {
		if faults := analysis.Analyze(name, []byte(grammar), analysis.Options{}).Diagnostics(); faults != nil {
			t.Errorf("%s gives %v", name, faults)
		}
		if analysis.IsProgram(name) != isClaimed {
			t.Errorf("%s is claimed: %v", name, !isClaimed)
		}
	}
	// Only Scheme may hold a NUL.
	faults := analysis.Analyze("g.rkt", []byte(grammar), analysis.Options{Language: "ipe"}).Diagnostics()
	if len(faults) != 1 || faults[0].Code != "E001" {
		t.Errorf("as IPE it gives %v", faults)
	}
}
