package ipe

import (
	"slices"
	"sync"

	"example.com/ipe/analysis/internal/ipe/detect"
	"example.com/ipe/internal/diag"
	"example.com/ipe/internal/dialect"
	"example.com/ipe/internal/lang"
	"example.com/ipe/internal/tree"
	"example.com/ipe/internal/value"
)

// This file words what a plain dialect says of the additions of its twin.

// refuser returns what makes the error for an addition, with the fix that pins the twin where a comment would do.
func (d *document) refuser() func(detect.Addition) *diag.Diagnostic {
	reason := detect.Reason{Origin: d.origin, Dialects: d.dialects}
	pin := sync.OnceValues(func() (diag.Fix, error) { return d.Pin(d.program.Dialect.Twin().Name) })
	return func(a detect.Addition) *diag.Diagnostic {
		fault := reason.Refuse(d.program, a)
		reason.Point(d.program, fault)
		if fix, err := pin(); err == nil && d.origin != lang.Forced {
			fault.Offer(fix)
		}
		return fault
	}
}

// refuseAdditions returns the parser's and the checks' diagnostics with one error in the place of each addition.
func (d *document) refuseAdditions(
	found *detect.Additions, syntax, checks []*diag.Diagnostic,
) (_, _ []*diag.Diagnostic) {
	isCovered := func(e *diag.Diagnostic) bool { return found.Cover(e.Start) }
	syntax, refuse := slices.DeleteFunc(slices.Clone(syntax), isCovered), d.refuser()
	for _, a := range found.Firsts {
		syntax = append(syntax, refuse(a))
	}
	return syntax, slices.DeleteFunc(slices.Clone(checks), isCovered)
}

// lackedBuiltin returns the built-in of the twin that a fault finds no function for, or nil.
func lackedBuiltin(p *tree.Program, fault *diag.Diagnostic) *value.Function {
	if p.Dialect.Plus || fault.Code != diag.LacksBuiltin.Code || fault.From(diag.VariableCalled) {
		return nil
	}
	return value.FindPlusFunction(dialect.Fold(p.File.Slice(fault.Span)))
}

// refuseBuiltins rewords the checks' faults about the twin's built-ins, and keeps the first and gravest for each.
// Such a call is no syntax error: the program still runs up to it.
func (d *document) refuseBuiltins(checks []*diag.Diagnostic) []*diag.Diagnostic {
	shown := map[*value.Function]*diag.Diagnostic{}
	for _, fault := range checks {
		f := lackedBuiltin(d.program, fault)
		if f != nil && (shown[f] == nil || fault.Severity < shown[f].Severity) {
			shown[f] = fault
		}
	}
	if len(shown) == 0 {
		return checks
	}
	var kept []*diag.Diagnostic
	refuse := d.refuser()
	for _, fault := range checks {
		switch f := lackedBuiltin(d.program, fault); {
		case f == nil:
			kept = append(kept, fault)
		case shown[f] == fault:
			kept = append(kept, rewordBuiltin(fault, refuse))
		}
	}
	return kept
}

// rewordBuiltin keeps what a fault says of doing without the built-in, since that also suits the course's interpreter.
func rewordBuiltin(fault *diag.Diagnostic, refuse func(detect.Addition) *diag.Diagnostic) *diag.Diagnostic {
	d := refuse(detect.Addition{Span: fault.Span, Message: diag.LacksBuiltin})
	d.Severity = fault.Severity
	if fault.From(diag.FunctionAsFormula) || fault.From(diag.FunctionAsRoughFormula) {
		d.Fixes = slices.Concat(fault.Fixes, d.Fixes)
		d.Relate(fault.Span, fault.Text())
	}
	return d
}

// refuseInRun rewords the same faults where they stop a run.
func refuseInRun(p *tree.Program, doomed doomed, refuse func(detect.Addition) *diag.Diagnostic) doomed {
	for s, fault := range doomed {
		if lackedBuiltin(p, fault) != nil {
			doomed[s] = rewordBuiltin(fault, refuse)
		}
	}
	return doomed
}

type doomed = map[tree.Stmt]*diag.Diagnostic
