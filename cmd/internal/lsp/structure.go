package lsp

import (
	"slices"

	"go.lsp.dev/protocol"

	"example.com/ipe/internal/lang"
	"example.com/ipe/internal/source"
)

func (v view) documentSymbol(*params) (any, error) {
	if !v.client.can("textDocument.documentSymbol.hierarchicalDocumentSymbolSupport") {
		return v.flatSymbols(v.doc.Symbols(), nil), nil
	}
	return each(v.doc.Symbols(), v.nestedSymbol), nil
}

func (v view) nestedSymbol(s lang.Symbol) protocol.DocumentSymbol {
	symbol := protocol.DocumentSymbol{
		Name: v.file.Slice(s.Name), Kind: classes[s.Class].symbol, Detail: new(v.say(s.Detail)),
		Range: v.rangeOf(s.Span), SelectionRange: v.rangeOf(s.Name),
	}
	if len(s.Children) > 0 {
		symbol.Children = each(s.Children, v.nestedSymbol)
	}
	return symbol
}

// flatSymbols lists each symbol before its children, which name it as their container.
func (v view) flatSymbols(symbols []lang.Symbol, container *string) (flat []protocol.SymbolInformation) {
	for _, s := range symbols {
		name := v.file.Slice(s.Name)
		flat = append(flat, protocol.SymbolInformation{
			BaseSymbolInformation: protocol.BaseSymbolInformation{
				Name: name, Kind: classes[s.Class].symbol, ContainerName: container,
			},
			Location: v.location(s.Span),
		})
		flat = append(flat, v.flatSymbols(s.Children, &name)...)
	}
	return flat
}

func (v view) foldingRange(*params) (any, error) {
	folds := v.doc.Folds()
	limit, _ := lookup(v.client.capabilities, "textDocument.foldingRange.rangeLimit").(float64)
	if limit > 0 && limit < float64(len(folds)) {
		folds = folds[:int(limit)]
	}
	return each(folds, func(f lang.Fold) protocol.FoldingRange {
		fold := protocol.FoldingRange{StartLine: uint32(f.First), EndLine: uint32(f.Last)}
		if f.Comment {
			fold.Kind = protocol.FoldingRangeKindComment
		}
		return fold
	}), nil
}

// mostSelections bounds a chain of selection ranges, each of which is one more level of JSON.
const mostSelections = 100

func (v view) selectionRange(p *params) (any, error) {
	return each(p.Positions, func(at position) (inner *protocol.SelectionRange) {
		spans := v.doc.Selection(v.offset(at))
		if len(spans) == 0 {
			spans = append(spans, source.At(v.offset(at)))
		}
		for _, span := range slices.Backward(spans[:min(len(spans), mostSelections)]) {
			inner = &protocol.SelectionRange{Range: v.rangeOf(span), Parent: inner}
		}
		return inner
	}), nil
}
