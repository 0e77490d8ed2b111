// Package ipe joins IPE's parser, checks and editor queries into a lang.Document.
package ipe

import (
	"iter"
	"slices"

	"example.com/ipe/analysis/internal/ipe/detect"
	"example.com/ipe/analysis/internal/ipe/flow"
	"example.com/ipe/analysis/internal/ipe/parser"
	"example.com/ipe/analysis/internal/ipe/query"
	"example.com/ipe/internal/diag"
	"example.com/ipe/internal/dialect"
	"example.com/ipe/internal/lang"
	"example.com/ipe/internal/source"
	"example.com/ipe/internal/tree"
)

// Options say how to choose a dialect.
type Options struct {
	Dialects *dialect.Set
	Forced   string             // overrides the file
	Editors  string             // applies if neither the file nor ipe.toml names one
	Faults   []*diag.Diagnostic // found before reading the text; an error stops the program from starting
	Spare    int                // how many more diagnostics than usual keep their fixes; see diag.Allowance
}

type document struct {
	lang.Editor
	program     *tree.Program
	literal     *tree.Program // if not nil, what runs, although a likelier reading has errors
	flow        *flow.Info
	dialects    *dialect.Set
	origin      lang.Origin
	weight      lang.Weight
	broken      []source.Span      // the clauses with a syntax error, in order
	blocking    []*diag.Diagnostic // the errors that stop it from starting
	diagnostics []*diag.Diagnostic
}

// Analyze parses and checks a file.
func Analyze(file *source.File, o Options) lang.Document {
	text := parser.NewText(file, o.Dialects)
	text.Spare = o.Spare
	parsed := detect.ParseText(text, o.Forced, o.Editors)
	d := &document{program: parsed.Program, dialects: o.Dialects, origin: parsed.Origin, broken: parsed.Broken}
	d.weight = parsed.Weight
	d.explainDialect(d.program, parsed.Diagnostics)
	d.flow = flow.Analyze(d.program, flow.Options{
		Broken: d.broken, Damaged: parsed.Misfit > 0, LostTarget: parsed.LostTarget, Spare: o.Spare,
	})
	d.Editor = query.New(d.program, d.flow, o.Dialects)
	syntax, checks := parsed.Diagnostics, d.refuseBuiltins(d.flow.Diagnostics)
	refuseInRun(d.program, d.flow.Doomed, d.refuser())
	if parsed.Additions != nil {
		syntax, checks = d.refuseAdditions(parsed.Additions, syntax, checks)
	}
	early := slices.Concat(o.Faults, parsed.Notes, syntax)
	d.diagnostics = slices.Concat(early, checks)
	d.blocking = errorsIn(early)
	if parsed.Literal != nil && !diag.HasError(slices.Concat(o.Faults, parsed.Notes)) {
		d.literal = parsed.Literal.Program
	}
	diag.Sort(d.diagnostics)
	diag.Sort(d.blocking)
	return d
}

// explainDialect makes the errors that name another dialect point to what chose this one.
func (d *document) explainDialect(p *tree.Program, list []*diag.Diagnostic) {
	detect.Reason{Origin: d.origin, Dialects: d.dialects}.Explain(p, list)
}

// errorsIn keeps only the errors of a list, in place.
func errorsIn(list []*diag.Diagnostic) []*diag.Diagnostic {
	return slices.DeleteFunc(list, func(d *diag.Diagnostic) bool { return d.Severity != diag.Error })
}

func (d *document) Source() *source.File { return d.program.File }

func (d *document) Dialect() lang.Dialect {
	return lang.Dialect{Name: d.program.Dialect.Name, Origin: d.origin}
}

func (d *document) Diagnostics() []*diag.Diagnostic { return d.diagnostics }

func (d *document) Weight() lang.Weight { return d.weight }

func (d *document) Lexemes() iter.Seq[lang.Item] {
	return func(yield func(lang.Item) bool) {
		for tokens, comments := d.program.Tokens, d.program.Comments; len(tokens)+len(comments) > 0; {
			next := &tokens
			if len(tokens) == 0 || len(comments) > 0 && comments[0].Start < tokens[0].Start {
				next = &comments
			}
			t := (*next)[0]
			*next = (*next)[1:]
			// The end has no text, nor has the "*" that "2x" lacks.
			if !t.Span().Empty() && !yield(lang.Item{Span: t.Span(), Label: t.Kind.String()}) {
				return
			}
		}
	}
}

func (d *document) Tree() iter.Seq[lang.Item] {
	return func(yield func(lang.Item) bool) {
		wanted := true
		d.program.Outline(func(depth int, label string, n tree.Node) {
			wanted = wanted && yield(lang.Item{Span: n.Range(), Label: label, Depth: depth})
		})
	}
}

func (d *document) Executable() (lang.Executable, []*diag.Diagnostic) {
	if d.literal != nil {
		return &tree.Checked{Program: d.literal, Doomed: flow.Analyze(d.literal, flow.Options{}).Doomed}, nil
	}
	if len(d.blocking) > 0 {
		return nil, d.blocking
	}
	return &tree.Checked{Program: d.program, Doomed: d.flow.Doomed, Foreseen: d.flow.Diagnostics}, nil
}
