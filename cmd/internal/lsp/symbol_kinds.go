package lsp

import (
	"go.lsp.dev/protocol"

	"example.com/ipe/internal/lang"
)

// classes gives what each class of word is called in each request.
// Its kinds are among those of the protocol's first version, which every client knows.
var classes = [lang.Classes]struct {
	token      string
	completion protocol.CompletionItemKind
	symbol     protocol.SymbolKind
}{
	lang.Keyword:   {token: "keyword", completion: protocol.CompletionItemKindKeyword},
	lang.Operator:  {token: "operator", completion: protocol.CompletionItemKindKeyword},
	lang.Variable:  {"variable", protocol.CompletionItemKindVariable, protocol.SymbolKindVariable},
	lang.Constant:  {"variable", protocol.CompletionItemKindValue, protocol.SymbolKindConstant},
	lang.Function:  {"function", protocol.CompletionItemKindFunction, protocol.SymbolKindFunction},
	lang.Label:     {"label", protocol.CompletionItemKindReference, protocol.SymbolKindFunction},
	lang.Type:      {"type", protocol.CompletionItemKindClass, protocol.SymbolKindClass},
	lang.Number:    {"number", protocol.CompletionItemKindValue, protocol.SymbolKindNumber},
	lang.String:    {"string", protocol.CompletionItemKindValue, protocol.SymbolKindString},
	lang.Comment:   {token: "comment", completion: protocol.CompletionItemKindText},
	lang.Parameter: {"parameter", protocol.CompletionItemKindVariable, protocol.SymbolKindVariable},
}
