package lsp

import (
	"go.lsp.dev/protocol"

	"example.com/ipe/internal/source"
)

// A position is one that a client sent. It may be anywhere, even before the start.
type position struct {
	Line      int `json:"line"`
	Character int `json:"character"`
}

type textRange struct {
	Start position `json:"start"`
	End   position `json:"end"`
}

// A mapper converts between a text's offsets and the client's positions.
type mapper struct {
	file *source.File
	unit source.Unit
}

func (m mapper) offset(p position) int {
	return m.file.Offset(source.Position{Line: p.Line, Column: p.Character}, m.unit)
}

// span converts a range, which may be backwards. No range means the whole text.
func (m mapper) span(r *textRange) source.Span {
	if r == nil {
		return source.Span{End: len(m.file.Text)}
	}
	start, end := m.offset(r.Start), m.offset(r.End)
	return source.Span{Start: min(start, end), End: max(start, end)}
}

func (m mapper) positionOf(offset int) protocol.Position {
	p := m.file.Position(offset, m.unit)
	return protocol.Position{Line: uint32(p.Line), Character: uint32(p.Column)}
}

func (m mapper) rangeOf(s source.Span) protocol.Range {
	return protocol.Range{Start: m.positionOf(s.Start), End: m.positionOf(s.End)}
}

func (m mapper) textEdits(edits []source.Edit) []protocol.TextEdit {
	return each(edits, func(e source.Edit) protocol.TextEdit {
		return protocol.TextEdit{Range: m.rangeOf(e.Span), NewText: e.Text}
	})
}

// each converts the items of a list.
func each[From, To any](list []From, convert func(From) To) []To {
	converted := make([]To, len(list))
	for i, item := range list {
		converted[i] = convert(item)
	}
	return converted
}
