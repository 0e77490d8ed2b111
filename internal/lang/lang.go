// Package lang is the one interface through which the shells and the interpreter reach a language.
//
// Package analysis implements it for IPE and for each of the other teaching
// languages. Nothing that uses it asks which language it has.
package lang

import (
	"iter"

	"example.com/ipe/internal/diag"
	"example.com/ipe/internal/source"
)

// A Document is one analysed text. It is immutable, and safe for concurrent use.
type Document interface {
	Formatter
	Editor
	// Source returns the text.
	Source() *source.File
	// Dialect returns the dialect that it was read in. The zero value means that the language has none.
	Dialect() Dialect
	// Diagnostics returns all that is wrong, in order of place. Pass them through diag.Shown to show them.
	Diagnostics() []*diag.Diagnostic
	// Weight returns about how much memory it takes.
	Weight() Weight

	// Lexemes returns the tokens and the comments, in order.
	Lexemes() iter.Seq[Item]
	// Tree returns the nodes of the syntax tree, each before what it holds.
	Tree() iter.Seq[Item]
	// Chart returns the program as a flowchart shows it. The error is ErrNoChart, or ErrBrokenChart if it cannot start.
	Chart() ([]Step, error)
	// Convert respells a program that has no syntax error in another dialect.
	// The notes say what else is different there.
	Convert(dialect string) (text string, notes []diag.Text, err error)
	// Adoptions returns the dialects whose pinning would end an error that names another dialect.
	Adoptions(fault *diag.Diagnostic) []Adoption
	// Extract moves the statements or the expression of a span into a new subprogram, with the same
	// meaning. The error says why it cannot; it is ErrNoExtraction if the language has no subprograms.
	Extract(span source.Span) (Extraction, error)

	// Executable returns what package interp compiles, or else the errors that stop the program from starting.
	Executable() (Executable, []*diag.Diagnostic)
	// Fragment reads a text typed at a prompt or in the debugger, which may use the program's variables.
	Fragment(text string, form Form) Fragment
	// CompleteFragment returns the words that may be typed at the end of such a text,
	// or none at all inside a string or a comment.
	CompleteFragment(text string) Completions
}

// A Dialect names a document's dialect and says how it was chosen.
type Dialect struct {
	Name   string
	Origin Origin
}

// An Origin is what chose a dialect. An earlier one overrides a later one.
type Origin uint8

// The origins of a dialect.
const (
	Forced     Origin = iota // --dialect or the launch setting
	Pinned                   // a comment in the file
	Configured               // ipe.toml
	FromEditor               // the editor's setting
	Detected                 // the content
)

// An Adoption settles a text in one dialect, so that no error about dialects is left.
type Adoption struct {
	Dialect  string
	Respelt  []source.Edit // the words and comment marks that would be another dialect's
	InFile   []source.Edit // those, and a comment that pins it
	InFolder []source.Edit // what the text needs if ipe.toml pins it instead
}

// An Extraction replaces some code with a call of a new subprogram.
type Extraction struct {
	Title diag.Text
	Edits []source.Edit // in order
	Name  int           // where the call names the subprogram, once they are applied
}

// ErrNoExtraction is the answer of a language with no subprograms.
var ErrNoExtraction = diag.T("Este lenguaje no tiene subprogramas.", "This language has no subprograms.")

// ErrNoConversion is the answer of a language with no dialects. It takes the language's name.
var ErrNoConversion = diag.T(
	"Solo los programas de IPE tienen dialectos, y este archivo es de otro lenguaje: {0}.",
	"Only IPE programs have dialects, and this file is in another language: {0}.",
)

// An Item is a token or a node of a tree, as "ipe tokens" and "ipe tree" print it.
type Item struct {
	source.Span
	Label string // a token's kind, or what a node is
	Depth int    // of a node, from zero
}

// An Executable is a program in the form that one of interp's machines takes. Only package interp looks inside.
type Executable any

// A Form is what a fragment is expected to be.
type Form uint8

// The forms of a fragment.
const (
	Expression Form = iota
	Statements
)

// A Fragment is a text that runs inside a program. Its spans are in its own text.
type Fragment struct {
	Executable Executable       // nil if there is an error
	Error      *diag.Diagnostic // the first one
	Unfinished bool             // more lines could mend the error
}

// A Handle carries a Document inside an exported type without exporting it. The
// type embeds the handle, and this module's other packages open it with Of.
type Handle struct {
	doc      Document
	messages diag.Lang
}

// A Holder is a value that embeds a Handle, such as an *analysis.File.
type Holder interface{ open() Handle }

// Hold returns a handle for a document whose messages are wanted in a language.
func Hold(doc Document, messages diag.Lang) Handle { return Handle{doc, messages} }

func (h Handle) open() Handle { return h }

// Of returns a holder's document.
func Of(h Holder) Document { return h.open().doc }

// A Report is a diagnostic as the exported packages give it. It converts to analysis.Diagnostic.
type Report struct {
	File                             string
	Line, Column, EndLine, EndColumn int
	Severity, Code, Message          string
}

// ReportOf places and words a diagnostic of a holder's document.
func ReportOf(h Holder, d *diag.Diagnostic) Report {
	file := Of(h).Source()
	start, end := file.Position(d.Start, source.Chars), file.Position(d.End, source.Chars)
	return Report{
		file.Name, start.Line + 1, start.Column + 1, end.Line + 1, end.Column + 1,
		d.Severity.String(), d.Code, d.In(h.open().messages),
	}
}
