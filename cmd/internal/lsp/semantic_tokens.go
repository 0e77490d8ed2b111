package lsp

import (
	"slices"

	"go.lsp.dev/protocol"

	"example.com/ipe/internal/lang"
	"example.com/ipe/internal/source"
)

// The bits of the legend's modifiers.
const (
	readonly = 1 << iota
	defaultLibrary
	modification
	declaration
)

var legend, tokenTypes = func() (l protocol.SemanticTokensLegend, byClass [lang.Classes]uint32) {
	l.TokenModifiers = []string{"readonly", "defaultLibrary", "modification", "declaration"}
	for i, class := range classes {
		if !slices.Contains(l.TokenTypes, class.token) {
			l.TokenTypes = append(l.TokenTypes, class.token)
		}
		byClass[i] = uint32(slices.Index(l.TokenTypes, class.token))
	}
	return l, byClass
}()

// semanticTokens cuts each token at the ends of lines, which suits every client.
func (v view) semanticTokens(p *params) (any, error) {
	colors := v.doc.Colors(v.span(p.Range))
	data := make([]uint32, 0, 5*len(colors))
	var last protocol.Position
	for _, c := range colors {
		for start, text := c.Start, v.file.Text[:c.End]; start < c.End; start = source.NextLine(text, start) {
			r := v.rangeOf(source.Span{Start: start, End: source.LineEnd(text, start)})
			if r.End == r.Start {
				continue
			}
			if r.Start.Line != last.Line {
				last.Character = 0
			}
			length := r.End.Character - r.Start.Character
			deltaLine, deltaStart := r.Start.Line-last.Line, r.Start.Character-last.Character
			data = append(data, deltaLine, deltaStart, length, tokenTypes[c.Class], modifiers(c))
			last = r.Start
		}
	}
	return &protocol.SemanticTokens{Data: data}, nil
}

func modifiers(c lang.Color) (bits uint32) {
	if c.Class == lang.Constant {
		bits |= readonly
	}
	if c.Builtin {
		bits |= defaultLibrary
	}
	if c.Writes {
		bits |= modification
	}
	if c.Declares {
		bits |= declaration
	}
	return bits
}
