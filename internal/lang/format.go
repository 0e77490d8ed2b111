package lang

import "example.com/ipe/internal/source"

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
	// FormatOnType indents after a line break or a ";" has been typed, in a text that
	// may be unfinished. The offset is just after that character, or after the
	// indentation that the editor has put behind it.
	FormatOnType(offset int, style Style) []source.Edit
}
