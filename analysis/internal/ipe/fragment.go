package ipe

import (
	"maps"
	"slices"

	"example.com/ipe/analysis/internal/ipe/detect"
	"example.com/ipe/analysis/internal/ipe/flow"
	"example.com/ipe/analysis/internal/ipe/parser"
	"example.com/ipe/internal/diag"
	"example.com/ipe/internal/dialect"
	"example.com/ipe/internal/lang"
	"example.com/ipe/internal/source"
	"example.com/ipe/internal/token"
	"example.com/ipe/internal/tree"
)

// This file reads the texts that run inside a program: those of the debugger and of interactive mode.

func (d *document) Fragment(text string, form lang.Form) lang.Fragment {
	file := source.New("", text)
	r := parser.Fragment(file, d.program, d.dialects, form == lang.Expression)
	if r.IsOverweight() {
		return lang.Fragment{Error: diag.TooManyTokens.New()}
	}
	if r.Misfit == 0 {
		return lang.Fragment{Executable: &tree.Checked{Program: r.Program, Doomed: d.doomedIn(r.Program)}}
	}
	if _, found := detect.WithAdditions(r, d.dialects); found != nil {
		// A whole definition is awaited, or else its body would run line by line.
		goesOn := form == lang.Statements && parser.NewText(file, d.dialects).Try(r.Dialect.Twin()).Unfinished
		return lang.Fragment{Error: d.refuserIn(r.Program)(found.Firsts[0]), Unfinished: goesOn}
	}
	if word, found := misplacedReturn(r); found && !d.isInteractive() {
		return lang.Fragment{Error: diag.ReturnInConsole.At(word, diag.Excerpt(file.Slice(word)))}
	}
	if d.origin != lang.Pinned && d.origin != lang.Detected { // those reasons are places in another text
		d.explainDialect(r.Program, r.Diagnostics)
	}
	return lang.Fragment{Error: errorsIn(r.Diagnostics)[0], Unfinished: r.Unfinished}
}

// isInteractive reports whether the program is empty, so that its fragments are all that there is. They may call what
// other fragments define, which only the machine knows.
func (d *document) isInteractive() bool { return len(d.program.Body.Stmts) == 0 }

// refuserIn is refuser for a fragment, which no comment can pin.
func (d *document) refuserIn(p *tree.Program) func(detect.Addition) *diag.Diagnostic {
	reason := detect.Reason{Origin: d.origin, Dialects: d.dialects}
	if d.isInteractive() && d.origin == lang.Detected {
		reason.Origin = lang.Forced
	}
	return func(a detect.Addition) *diag.Diagnostic { return reason.Refuse(p, a) }
}

// doomedIn returns the statements of a fragment that cannot run. A call of a subprogram that is defined outside
// the fragment is left for the machine to judge.
func (d *document) doomedIn(p *tree.Program) doomed {
	found := flow.Analyze(p, flow.Options{Open: true}).Doomed
	if !p.Dialect.Plus {
		return refuseInRun(p, found, d.refuserIn(p))
	}
	outside := slices.DeleteFunc(slices.Clone(p.Calls), func(c *tree.Call) bool {
		isCalled := func(s *tree.Subprogram) bool { return s.Key == c.Key }
		return c.Callee != nil || !d.isInteractive() && !slices.ContainsFunc(d.program.Subprograms, isCalled)
	})
	maps.DeleteFunc(found, func(_ tree.Stmt, fault *diag.Diagnostic) bool {
		overlaps := func(c *tree.Call) bool { return c.Start < fault.End && fault.Start < c.End }
		return slices.ContainsFunc(outside, overlaps)
	})
	return found
}

// misplacedReturn returns the RETURN that a broken fragment starts with, or has outside any subprogram.
func misplacedReturn(r *parser.Result) (word source.Span, found bool) {
	i := slices.IndexFunc(r.Diagnostics, func(e *diag.Diagnostic) bool { return e.From(diag.ReturnOutside) })
	if i >= 0 {
		return r.Diagnostics[i].Span, true
	}
	first := r.Tokens[0]
	isVariable := len(r.Tokens) > 1 && (r.Tokens[1].Kind.IsAssignment() || r.Tokens[1].Kind.IsComparison())
	return first.Span(), !isVariable && r.Dialect.Spells(token.Return, dialect.Fold(r.File.Slice(first.Span())))
}
