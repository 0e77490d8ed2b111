package spell

import (
	"unicode/utf8"

	"example.com/ipe/internal/diag"
	"example.com/ipe/internal/dialect"
	"example.com/ipe/internal/source"
)

// ReplaceSpaced returns the fix that writes text over a span, with a space wherever it would run into a neighbour.
func ReplaceSpaced(file string, span source.Span, text string) diag.Fix {
	fix := diag.Replace(span, text)
	before, _ := utf8.DecodeLastRuneInString(file[:span.Start])
	after, _ := utf8.DecodeRuneInString(file[span.End:])
	if dialect.IsWordLike(text) && (dialect.IsNameRune(before) || before == '.') {
		fix.Edits[0].Text = " " + text
	}
	if dialect.IsWordLike(text) && dialect.IsNameRune(after) {
		fix.Edits[0].Text += " "
	}
	return fix
}
