package analysis_test

import (
	"testing"

	"github.com/google/go-cmp/cmp"

	"example.com/ipe/analysis"
	"example.com/ipe/internal/diag"
	"example.com/ipe/internal/lang"
	"example.com/ipe/internal/source"
)

// checkAdvice holds a program with mistakes against the one that was meant. A student who always takes the
// first fix must reach it, with fewer errors after each. The safe fixes alone must give it or leave the
// mistake in sight: as an error or, if it was only a warning, as that.
func checkAdvice(t *testing.T, name, text, meant string) {
	t.Helper()
	file := analyzeCase(name, text)
	switch offered := nextToFix(file) != nil; {
	case offered && meant == "":
		t.Errorf("%s has a fix, so it needs %s", name, name+meantSuffix)
		return
	case !offered && meant != "":
		t.Errorf("%s has no fix that leads to %s", name, name+meantSuffix)
		return
	case !offered:
		return
	}
	if errs := codes(analyzeCase(name, meant), "error"); len(errs) > 0 {
		t.Errorf("%s has errors: %v", name+meantSuffix, errs)
	}
	if diff := cmp.Diff(meant, followFixes(t, name, text)); diff != "" {
		t.Errorf("%s: the first fixes give another program (-meant +got):\n%s", name, diff)
	}
	fixed, _ := file.Fix()
	left := analyzeCase(name, fixed)
	stillShown := len(codes(left, "error")) > 0 || nextToFix(left) != nil && followFixes(t, name, fixed) == meant
	if fixed != meant && !stillShown {
		t.Errorf("%s: the safe fixes give a program that is wrong and has no error:\n%s", name, fixed)
	}
}

// followFixes takes the first fix again and again, until none is offered.
func followFixes(t *testing.T, name, text string) string {
	t.Helper()
	const mostFixes = 100
	for range mostFixes {
		file := analyzeCase(name, text)
		d := nextToFix(file)
		if d == nil {
			return text
		}
		text = source.Apply(text, d.Fixes[0].Edits)
		before, after := len(codes(file, "error")), len(codes(analyzeCase(name, text), "error"))
		if after > before || after == before && d.Severity == diag.Error {
			t.Errorf("%s: the fix of %s leads to another error:\n%s", name, d.Code, text)
			return text
		}
	}
	t.Errorf("%s: the fixes never end", name)
	return text
}

// nextToFix returns the first error that has a fix, or else the first such warning, or nil.
func nextToFix(file *analysis.File) *diag.Diagnostic {
	for _, severity := range []diag.Severity{diag.Error, diag.Warning} {
		for _, d := range lang.Of(file).Diagnostics() {
			if d.Severity == severity && len(d.Fixes) > 0 {
				return d
			}
		}
	}
	return nil
}
