package sllgen

import (
	"example.com/ipe/internal/diag"
	"example.com/ipe/internal/lang"
	"example.com/ipe/internal/source"
)

// This file has the answers of a grammar to what only a program can do.

// Executable says what to do with a grammar instead of running it.
func (d *Document) Executable() (lang.Executable, []*diag.Diagnostic) {
	return nil, []*diag.Diagnostic{d.notAProgram()}
}

func (d *Document) notAProgram() *diag.Diagnostic {
	if d.file.Name == "<stdin>" {
		return diag.GrammarDoesNotRun.New("-")
	}
	return diag.GrammarDoesNotRun.New(diag.Argument(d.file.Name))
}

// Fragment refuses, as Executable does.
func (d *Document) Fragment(string, lang.Form) lang.Fragment {
	return lang.Fragment{Error: d.notAProgram()}
}

// CompleteFragment offers nothing.
func (d *Document) CompleteFragment(string) lang.Completions { return lang.Completions{} }

// Chart says that there is none.
func (d *Document) Chart() ([]lang.Step, error) { return nil, lang.ErrNoChart }

// Dialect returns none.
func (d *Document) Dialect() lang.Dialect { return lang.Dialect{} }

// Convert refuses.
func (d *Document) Convert(string) (string, []diag.Text, error) {
	return "", nil, lang.ErrNoConversion.With(lang.SLLGEN.Name)
}

// Adoptions has none to give.
func (d *Document) Adoptions(*diag.Diagnostic) []lang.Adoption { return nil }

// Extract says that there are no subprograms.
func (d *Document) Extract(source.Span) (lang.Extraction, error) {
	return lang.Extraction{}, lang.ErrNoExtraction
}

// Format leaves the text as it is.
func (d *Document) Format(source.Span, lang.Style) []source.Edit { return nil }

// ExplainFormat says that grammars are not laid out.
func (d *Document) ExplainFormat(source.Span, lang.Style, []source.Edit) error {
	return lang.ErrNoFormat
}
