package lsp

import (
	"fmt"
	"strings"

	"go.lsp.dev/protocol"

	"example.com/ipe/internal/source"
)

func (v view) completion(p *params) (any, error) {
	const capability = "textDocument.completion.completionItem."
	found := v.doc.Complete(v.offset(p.Position))
	snippets, twoRanges := v.client.can(capability+"snippetSupport"), v.client.can(capability+"insertReplaceSupport")
	typed, whole := v.rangeOf(found.Span), v.rangeOf(source.Span{Start: found.Start, End: max(found.End, found.Rest)})
	list := &protocol.CompletionList{
		IsIncomplete: found.Partial,
		Items:        make([]protocol.CompletionItem, 0, len(found.Items)),
	}
	for i, c := range found.Items {
		if c.OnlySnippet && !snippets {
			continue
		}
		item := protocol.CompletionItem{
			Label: c.Label, Kind: classes[c.Class].completion, SortText: protocol.NewOptional(fmt.Sprintf("%04d", i)),
			Documentation: v.documentation(c.Page, capability+"documentationFormat"),
		}
		if detail := v.say(c.Detail); detail != "" {
			item.Detail = protocol.NewOptional(detail)
		}
		text := c.Label
		if snippet := v.say(c.Snippet); snippets && snippet != "" {
			text, item.InsertTextFormat = snippet, protocol.InsertTextFormatSnippet
			if strings.Contains(snippet, "\n") {
				item.Kind = protocol.CompletionItemKindSnippet
			}
		}
		item.TextEdit = (&protocol.TextEdit{Range: typed, NewText: text})
		if twoRanges {
			item.TextEdit = &protocol.InsertReplaceEdit{Insert: typed, Replace: whole, NewText: text}
		}
		list.Items = append(list.Items, item)
	}
	return list, nil
}
