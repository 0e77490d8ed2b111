// Package source holds a program's text: how it is decoded from a file, how
// byte offsets become lines and columns, and how edits apply to it.
//
// The text keeps the line ends that it was saved with. LF, CRLF and a lone CR
// each end a line.
package source

import (
	"cmp"
	"slices"
	"strings"
	"sync"
	"unicode"
	"unicode/utf8"
)

// MaxSize is the size of the largest source file, in bytes.
const MaxSize = 16 << 20

// A Span is the half-open range of byte offsets [Start, End).
type Span struct{ Start, End int }

// At returns the empty span at an offset.
func At(offset int) Span { return Span{offset, offset} }

// Range returns s. Whatever embeds a Span thereby reports where it is.
func (s Span) Range() Span { return s }

// Empty reports whether s covers no text.
func (s Span) Empty() bool { return s.End <= s.Start }

// Touches reports whether a cursor at offset is inside s or at either end.
func (s Span) Touches(offset int) bool { return s.Start <= offset && offset <= s.End }

// Through returns the span from the start of s to the end of last.
func (s Span) Through(last Span) Span { return Span{s.Start, last.End} }

// A File is an immutable text with a name. It is safe for concurrent use.
type File struct {
	Name string
	Text string

	lineStarts func() []int32
	widths     func() []width
}

// New returns a file. Its indexes are built when first needed.
func New(name, text string) *File {
	return &File{
		Name:       name,
		Text:       text,
		lineStarts: sync.OnceValue(func() []int32 { return findLineStarts(text) }),
		widths:     sync.OnceValue(func() []width { return measureBlocks(text) }),
	}
}

// Slice returns the text of a span.
func (f *File) Slice(s Span) string { return f.Text[s.Start:s.End] }

// EOL returns the file's line end: its first one, or LF if it has none.
func (f *File) EOL() string {
	end := LineEnd(f.Text, 0)
	if end == len(f.Text) {
		return "\n"
	}
	return f.Text[end:NextLine(f.Text, end)]
}

// LineEnd returns the offset of the first line end at or after offset, or len(text).
func LineEnd(text string, offset int) int {
	for offset < len(text) && text[offset] != '\n' && text[offset] != '\r' {
		offset++
	}
	return offset
}

// NextLine returns the offset at which the line after offset starts, or len(text).
func NextLine(text string, offset int) int {
	end := LineEnd(text, offset)
	if strings.HasPrefix(text[end:], "\r\n") {
		return end + 2
	}
	return min(end+1, len(text))
}

// An Edit replaces a span with new text.
type Edit struct {
	Span
	Text string
}

// Apply returns text with the edits made. An edit that overlaps an earlier one is dropped.
func Apply(text string, edits []Edit) string {
	sorted := slices.Clone(edits)
	slices.SortStableFunc(sorted, func(a, b Edit) int {
		return cmp.Or(cmp.Compare(a.Start, b.Start), cmp.Compare(a.End, b.End))
	})
	var out strings.Builder
	done := 0
	for _, e := range sorted {
		if e.Start < done {
			continue
		}
		out.WriteString(text[done:e.Start])
		out.WriteString(e.Text)
		done = e.End
	}
	out.WriteString(text[done:])
	return out.String()
}

// IsSpace reports whether r only separates tokens: any Unicode space, a
// character of no width, or the Ctrl-Z with which old editors end a file.
func IsSpace(r rune) bool {
	const ctrlZ = '\x1A'
	if r < utf8.RuneSelf {
		return r == ' ' || '\t' <= r && r <= '\r' || r == ctrlZ
	}
	return unicode.IsSpace(r) || hasNoWidth(r)
}

func hasNoWidth(r rune) bool {
	const byteOrderMark, wordJoiner = '\uFEFF', '\u2060'
	return r == byteOrderMark || r == wordJoiner || '\u200B' <= r && r <= '\u200F'
}
