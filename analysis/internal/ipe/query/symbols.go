package query

import (
	"slices"
	"strings"

	"example.com/ipe/internal/diag"
	"example.com/ipe/internal/lang"
	"example.com/ipe/internal/source"
	"example.com/ipe/internal/tree"
	"example.com/ipe/internal/value"
)

// Symbols gives each variable at its first assignment, and each subprogram with its own inside it.
func (e *editor) Symbols() []lang.Symbol {
	byOwner := map[*tree.Subprogram][]lang.Symbol{}
	seen := make([]bool, len(e.Variables))
	var statement source.Span
	tree.Inspect(&e.Body, func(n tree.Node) bool {
		switch n := n.(type) {
		case tree.Compound:
			statement = n.Parts().Header
		case tree.Stmt:
			statement = n.Range()
		case *tree.Name:
			if creates(n) && !seen[n.Variable] && !e.isBuiltin(n.Variable) {
				seen[n.Variable] = true
				owner := e.Variables[n.Variable].Owner
				byOwner[owner] = append(byOwner[owner], e.variableSymbol(n, statement))
			}
		}
		return true
	})
	symbols := byOwner[nil]
	for _, s := range e.Subprograms {
		if !s.Name.Empty() {
			symbol := e.subprogramSymbol(s)
			symbol.Children = byOwner[s]
			symbols = append(symbols, symbol)
		}
	}
	slices.SortStableFunc(symbols, func(a, b lang.Symbol) int { return a.Name.Start - b.Name.Start })
	return symbols
}

func (e *editor) variableSymbol(n *tree.Name, statement source.Span) lang.Symbol {
	symbol := lang.Symbol{Span: n.Span, Name: n.Span, Class: e.classOf(n.Variable), Detail: e.typeName(n.Variable)}
	switch param := e.parameter(n.Variable); {
	case param != nil && param.ByRef():
		symbol.Span = param.Ref.Through(n.Span)
	case param == nil && statement.Touches(n.Start) && statement.Touches(n.End):
		symbol.Span = statement
	}
	return symbol
}

func (e *editor) subprogramSymbol(s *tree.Subprogram) lang.Symbol {
	params := "(" + strings.Join(e.written(e.formals(s)), ", ") + ")"
	return lang.Symbol{Span: s.Span, Name: s.Name, Class: lang.Function, Detail: lang.Same(params)}
}

// typeName names all the types that a variable ever has, if they say something.
func (e *editor) typeName(variable int32) diag.Text {
	types, _ := e.flow.Ever(variable)
	if !isTelling(types) {
		return diag.Text{}
	}
	return types.Name()
}

// isTelling reports whether some types are worth showing. Those of a parameter or an element may be any at all.
func isTelling(types value.Type) bool { return types != 0 && types|value.Logical != value.Any }
