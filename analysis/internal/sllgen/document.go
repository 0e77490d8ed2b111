// Package sllgen is the front end of SLLGEN's grammars: a lexical table and an LL(1) grammar, written in Scheme.
//
// Package scheme reads the text, spec finds the two lists in it, scan makes a scanner of them and ll1 a parser.
package sllgen

import (
	"iter"
	"slices"

	"example.com/ipe/analysis/internal/sllgen/ll1"
	"example.com/ipe/analysis/internal/sllgen/query"
	"example.com/ipe/analysis/internal/sllgen/scan"
	"example.com/ipe/analysis/internal/sllgen/scheme"
	"example.com/ipe/analysis/internal/sllgen/spec"
	"example.com/ipe/internal/diag"
	"example.com/ipe/internal/lang"
	"example.com/ipe/internal/source"
)

// A Document is an analysed grammar.
type Document struct {
	*query.Editor
	file    *source.File
	spec    *spec.Spec
	scanner *scan.Scanner
	grammar *ll1.Grammar // nil if no production could be read

	diagnostics []*diag.Diagnostic
	malformed   []*diag.Diagnostic // the errors that are no conflicts
}

var _ lang.Grammar = (*Document)(nil)

// Analyze reads a grammar.
func Analyze(file *source.File) lang.Document { return analyze(file, spec.Read(file)) }

// Refused returns an empty grammar with one error.
func Refused(name string, why *diag.Diagnostic) lang.Document {
	file := source.New(name, "")
	lists := spec.Read(file)
	lists.Faults = []*diag.Diagnostic{why}
	return analyze(file, lists)
}

func analyze(file *source.File, lists *spec.Spec) *Document {
	d := &Document{file: file, spec: lists, scanner: scan.New(lists)}
	d.grammar = ll1.New(lists, d.scanner)
	d.Editor = query.New(file, lists, d.scanner, d.grammar)
	d.diagnostics = slices.Concat(lists.Faults, d.scanner.Faults())
	diag.Sort(d.diagnostics)
	d.malformed = errorsIn(d.diagnostics)
	if d.grammar == nil {
		return d
	}
	d.diagnostics = append(d.diagnostics, d.grammar.Conflicts()...)
	if !diag.HasError(lists.Faults) {
		d.diagnostics = append(d.diagnostics, d.grammar.Warnings()...)
	}
	diag.Sort(d.diagnostics)
	return d
}

func errorsIn(list []*diag.Diagnostic) []*diag.Diagnostic {
	return slices.DeleteFunc(slices.Clone(list), func(d *diag.Diagnostic) bool { return d.Severity != diag.Error })
}

// Source returns the text.
func (d *Document) Source() *source.File { return d.file }

// Diagnostics returns all that is wrong.
func (d *Document) Diagnostics() []*diag.Diagnostic { return d.diagnostics }

// Weight returns none: any grammar fits, since its data are small and its lists have limits of their own.
func (d *Document) Weight() lang.Weight { return 0 }

// Lexemes returns the tokens of the Scheme text.
func (d *Document) Lexemes() iter.Seq[lang.Item] {
	return func(yield func(lang.Item) bool) {
		for lexeme := range d.spec.Scheme.Lexemes() {
			if !yield(lang.Item{Span: lexeme.Span, Label: lexeme.Kind.String()}) {
				return
			}
		}
	}
}

// Tree returns the data of the Scheme text.
func (d *Document) Tree() iter.Seq[lang.Item] {
	return func(yield func(lang.Item) bool) {
		for node := range d.spec.Scheme.Nodes() {
			if isAtom := node.Label != "list" && node.Label != scheme.Quote.String(); isAtom {
				node.Label += " " + diag.Excerpt(d.file.Slice(node.Span))
			}
			if !yield(node) {
				return
			}
		}
	}
}

// mostTableEntries is far more than anyone reads, and few enough to hold in memory.
const mostTableEntries = 1_000_000

// Tables returns the sets and the LL(1) table.
func (d *Document) Tables() (*lang.Tables, []*diag.Diagnostic) {
	faults := errorsIn(d.diagnostics)
	switch {
	case len(d.malformed) > 0:
		return nil, faults
	case d.grammar.Size() > mostTableEntries:
		return nil, append(faults, diag.TablesTooLarge.New())
	}
	return d.grammar.Tables(), faults
}

// Scanner returns the grammar's.
func (d *Document) Scanner() (lang.Scanner, []*diag.Diagnostic) {
	if len(d.malformed) > 0 {
		return nil, d.malformed
	}
	return d.scan, nil
}

func (d *Document) scan(text *source.File) iter.Seq2[lang.Item, *diag.Diagnostic] {
	return func(yield func(lang.Item, *diag.Diagnostic) bool) {
		for reader := d.scanner.Open(text.Text); ; {
			token, fault := reader.Next()
			item := lang.Item{Span: token.Span, Label: "literal"}
			switch {
			case fault != nil:
				yield(lang.Item{}, fault)
				return
			case token.Rule == scan.End:
				return
			case token.Rule != scan.Literal:
				item.Label = d.spec.Rules[token.Rule].Class.Text
			}
			if !yield(item, nil) {
				return
			}
		}
	}
}

// Parser returns the grammar's.
func (d *Document) Parser() (lang.Parser, []*diag.Diagnostic) {
	if faults := errorsIn(d.diagnostics); len(faults) > 0 {
		return nil, faults
	}
	return d.grammar.Parse, nil
}
