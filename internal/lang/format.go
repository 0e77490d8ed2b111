package lang

import (
	"example.com/ipe/internal/diag"
	"example.com/ipe/internal/source"
)

// Why a text is not laid out.
var (
	ErrNoFormat = diag.T("Solo se puede dar formato a los programas en IPE.", "Only IPE programs can be formatted.")
	// ErrNotFormatted takes the cause, as whole sentences.
	ErrNotFormatted = diag.T("No se ha dado formato. {0}", "Nothing was formatted. {0}")
)

// A Style is how the user wants lines indented. The zero value is four spaces.
type Style struct {
	TabSize int  // the columns of one level
	Tabs    bool // indent with tabs rather than spaces
}

// A Formatter lays a document out. Its edits change only white space, are as
// small as they can be, come in order, and never split a CRLF.
type Formatter interface {
	// Format lays out the lines that a span touches: the whole file, if it covers it.
	// It leaves alone what it cannot parse.
	Format(span source.Span, style Style) []source.Edit
	// ExplainFormat says why the edits that Format gave leave part of the span as it was. It is nil if they do not.
	ExplainFormat(span source.Span, style Style, edits []source.Edit) error
	// FormatOnType indents after a line break or a ";" has been typed, in a text that
	// may be unfinished. The offset is just after that character, or after the
	// indentation that the editor has put behind it.
	FormatOnType(offset int, style Style) []source.Edit
}
