package analysis

import (
	"example.com/ipe/internal/diag"
	"example.com/ipe/internal/lang"
	"example.com/ipe/internal/source"
)

// offset turns a line and a column, counted as in a Diagnostic, into a cursor.
func (f *File) offset(line, column int) int {
	return lang.Of(f).Source().Offset(source.Position{Line: line - 1, Column: column - 1}, source.Chars)
}

// Hover explains, in plain text, what is at a line and a column, counted as in a Diagnostic. It returns ""
// if there is nothing to say.
func (f *File) Hover(line, column int) string {
	messages, _ := diag.ParseLang(f.options.Lang)
	_, page := lang.Of(f).Hover(f.offset(line, column))
	return page.Plain(messages)
}

// Complete returns the words that fit at a line and a column, counted as in a
// Diagnostic, best first. The caller narrows them to what has been typed.
func (f *File) Complete(line, column int) []string {
	var words []string
	for _, item := range lang.Of(f).Complete(f.offset(line, column)).Items {
		if !item.OnlySnippet {
			words = append(words, item.Label)
		}
	}
	return words
}
