package lsp

import (
	"go.lsp.dev/protocol"

	"example.com/ipe/internal/source"
)

func (v view) definition(p *params) (any, error) {
	span, found := v.doc.Definition(v.offset(p.Position))
	if !found {
		return nil, nil
	}
	return []protocol.Location{v.location(span)}, nil
}

func (v view) references(p *params) (any, error) {
	var locations []protocol.Location
	for _, m := range v.doc.References(v.offset(p.Position)) {
		if !m.Defines || lookup(p.Context, "includeDeclaration") == true {
			locations = append(locations, v.location(m.Span))
		}
	}
	return locations, nil
}

func (v view) documentHighlight(p *params) (any, error) {
	offset := v.offset(p.Position)
	highlights := each(v.doc.Partners(offset), func(word source.Span) protocol.DocumentHighlight {
		return protocol.DocumentHighlight{Range: v.rangeOf(word), Kind: protocol.DocumentHighlightKindText}
	})
	for _, m := range v.doc.References(offset) {
		kind := protocol.DocumentHighlightKindRead
		if m.Writes {
			kind = protocol.DocumentHighlightKindWrite
		}
		highlights = append(highlights, protocol.DocumentHighlight{Range: v.rangeOf(m.Span), Kind: kind})
	}
	return highlights, nil
}

func (v view) prepareRename(p *params) (any, error) {
	span, err := v.doc.Renamable(v.offset(p.Position))
	if err != nil {
		return nil, v.refusal(err)
	}
	return &protocol.PrepareRenamePlaceholder{Range: v.rangeOf(span), Placeholder: v.file.Slice(span)}, nil
}

func (v view) rename(p *params) (any, error) {
	edits, err := v.doc.Rename(v.offset(p.Position), p.NewName)
	if err != nil {
		return nil, v.refusal(err)
	}
	return v.workspaceEdit(edits), nil
}
