package ipe

import (
	"strings"

	"example.com/ipe/internal/lang"
	"example.com/ipe/internal/source"
)

// Format removes the white space after each line's last token.
func (d *document) Format(span source.Span, _ lang.Style) (edits []source.Edit) {
	text := d.program.File.Text
	for _, t := range d.program.Tokens {
		rest := source.Span{Start: int(t.End), End: len(text) - len(strings.TrimLeft(text[t.End:], " \t"))}
		if !rest.Empty() && span.Touches(rest.Start) && source.LineEnd(text[:min(rest.End+1, len(text))], rest.End) == rest.End {
			edits = append(edits, source.Edit{Span: rest})
		}
	}
	return edits
}

func (d *document) FormatOnType(offset int, style lang.Style) []source.Edit {
	file := d.program.File
	return d.Format(file.LineSpan(file.Line(max(0, offset-1))), style)
}
