package extract

import (
	"slices"
	"sort"

	"example.com/ipe/internal/source"
	"example.com/ipe/internal/token"
	"example.com/ipe/internal/tree"
)

// A selection is some neighbouring statements of one block, or else a value.
type selection struct {
	stmts    []tree.Stmt
	value    tree.Expr   // if only the first operands of a chain are selected, the whole chain
	moved    source.Span // with the comments that go along
	replaced source.Span // that, and any brackets that a call does not need
}

// A finder looks for what starts and ends with two tokens.
type finder struct {
	*tree.Program
	code source.Span // from the first through the last, which are not ";"
	selection
	err error
}

// find returns what a span selects. It forgives a token that is cut, and a last ";" that is left out.
func find(p *tree.Program, span, pin source.Span) (selection, error) {
	tokens := tokensIn(p, span)
	for len(tokens) > 0 && tokens[0].Kind == token.Semicolon {
		tokens = tokens[1:]
	}
	tokens = withoutSemicolons(tokens)
	if span.Empty() || len(tokens) == 0 {
		return selection{}, nothingSelected
	}
	f := &finder{Program: p, code: tokens[0].Span().Through(tokens[len(tokens)-1].Span()), err: notWhole}
	f.search(&p.Body, nil)
	if f.err != nil {
		return selection{}, f.err
	}
	if f.stmts != nil {
		f.takeComments(span, pin)
	}
	if !pin.Empty() && holds(f.replaced, pin) {
		return selection{}, pinInside
	}
	return f.selection, nil
}

// tokensIn returns the tokens that overlap a span.
func tokensIn(p *tree.Program, span source.Span) []token.Token {
	tokens := p.Tokens[:len(p.Tokens)-1]
	tokens = tokens[sort.Search(len(tokens), func(i int) bool { return int(tokens[i].End) > span.Start }):]
	return tokens[:sort.Search(len(tokens), func(i int) bool { return int(tokens[i].Start) >= span.End })]
}

func withoutSemicolons(tokens []token.Token) []token.Token {
	for len(tokens) > 0 && tokens[len(tokens)-1].Kind == token.Semicolon {
		tokens = tokens[:len(tokens)-1]
	}
	return tokens
}

// search goes down to the outermost nodes that the code covers exactly.
func (f *finder) search(n, parent tree.Node) {
	if e, isExpr := n.(tree.Expr); isExpr && f.isValue(e) {
		f.takeValue(e, parent)
		return
	}
	for _, block := range tree.Blocks(n) {
		if stmts := f.runIn(block); stmts != nil {
			f.takeStatements(stmts)
			return
		}
	}
	tree.Children(n, func(child tree.Node) {
		if holds(child.Range(), f.code) {
			f.search(child, n)
		}
	})
}

// runIn returns the statements of a block that are the code, or nil.
func (f *finder) runIn(b *tree.Block) []tree.Stmt {
	first := slices.IndexFunc(b.Stmts, func(s tree.Stmt) bool { return s.Range().Start == f.code.Start })
	last := slices.IndexFunc(b.Stmts, func(s tree.Stmt) bool { return s.Range().End >= f.code.End })
	if first < 0 || last < first {
		return nil
	}
	rest := source.Span{Start: f.code.End, End: b.Stmts[last].Range().End}
	if len(withoutSemicolons(tokensIn(f.Program, rest))) > 0 {
		return nil
	}
	return b.Stmts[first : last+1]
}

func (f *finder) takeStatements(stmts []tree.Stmt) {
	f.stmts, f.err = stmts, nil
	f.moved = stmts[0].Range().Through(stmts[len(stmts)-1].Range())
	if _, isBlock := stmts[len(stmts)-1].(tree.Compound); isBlock {
		f.moved.End = afterSemicolon(f.Program, f.moved.End)
	}
	for _, s := range stmts {
		tree.Inspect(s, func(n tree.Node) bool {
			if f.err == nil {
				f.err = f.obstacle(n)
			}
			return f.err == nil
		})
	}
}

// afterSemicolon returns the end of the ";" that follows an offset, or else the offset.
func afterSemicolon(p *tree.Program, offset int) int {
	if next := p.TokenAt(offset); next.Kind == token.Semicolon {
		return int(next.End)
	}
	return offset
}

// obstacle says why a node would mean something else in a subprogram of its own.
func (f *finder) obstacle(n tree.Node) error {
	switch n := n.(type) {
	case *tree.Return:
		return returnsInside.With(shown(f.Program, f.TokenAt(n.Start).Span()))
	case *tree.Subprogram:
		return subprogramInside.With(shown(f.Program, n.Name))
	case *tree.Const:
		return constantInside.With(shown(f.Program, n.Name.Span))
	}
	return nil
}

// takeComments adds the selected comments around the statements, but for a pin and one that ends an earlier line.
func (f *finder) takeComments(selected, pin source.Span) {
	for _, c := range f.Comments {
		if !holds(selected, c.Span()) || !pin.Empty() && holds(c.Span(), pin) {
			continue
		}
		leads := c.Has(token.StartsLine) && int(c.Start) >= pin.End
		if int(c.Start) < f.moved.Start && leads {
			f.moved.Start = int(c.Start)
		}
		f.moved.End = max(f.moved.End, int(c.End))
	}
	f.replaced = f.moved
}

// isValue reports whether the code is an expression, or the part of a chain that is computed first.
func (f *finder) isValue(e tree.Expr) bool {
	if e.Range().Start != f.code.Start {
		return false
	}
	chain, isChain := e.(*tree.Chain)
	endsCode := func(l tree.Link) bool { return l.X.Range().End == f.code.End }
	return e.Range().End == f.code.End || isChain && slices.ContainsFunc(chain.Links, endsCode)
}

func (f *finder) takeValue(e tree.Expr, parent tree.Node) {
	f.value, f.moved, f.replaced, f.err = tree.Unparen(e), f.code, f.code, nil
	if f.value != e {
		f.moved = f.value.Range()
		_, inOperation := parent.(tree.Expr)
		hasComment := slices.ContainsFunc(f.Comments, func(c token.Token) bool { return holds(f.code, c.Span()) })
		if !inOperation || hasComment {
			f.replaced = f.moved // the brackets of "si (…)" stay
		}
	}
	if _, isName := f.value.(*tree.Name); isName || tree.IsLiteral(f.value) {
		f.err = nothingSelected
		return
	}
	for _, name := range f.NamesIn(f.moved) {
		switch {
		case name.Use&tree.Writes == 0:
		case name == tree.Root(f.value):
			f.err = isAssigned.With(shown(f.Program, f.moved))
			return
		default:
			f.err = changesVariable.With(shown(f.Program, name.Span))
			return
		}
	}
}
