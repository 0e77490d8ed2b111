package parser

import (
	"example.com/ipe/internal/diag"
	"example.com/ipe/internal/token"
	"example.com/ipe/internal/tree"
)

// This file has the rules of lists, of their elements, and of a write with several items.

// list = "[" [exprs] "]".
func (p *parser) list() tree.Expr {
	opener := p.index
	open, e := p.take(), &tree.List{}
	p.dropTrailingComma(token.RBracket)
	if p.tok.Kind != token.RBracket && p.tok.Kind != token.Semicolon {
		e.Items = p.exprs(token.RBracket)
	}
	p.closeSquare(opener)
	e.Span = p.since(open.Start)
	return e
}

// exprs = expr {"," expr}, before a closing bracket.
func (p *parser) exprs(closer token.Kind) []tree.Expr {
	outer := p.inList
	p.inList = true
	list := p.moreExprs(p.nested((*parser).expr), closer)
	p.inList = outer
	return list
}

// moreExprs = {"," expr}, after the first.
func (p *parser) moreExprs(first tree.Expr, closer token.Kind) []tree.Expr {
	list := []tree.Expr{first}
	var lack *diag.Diagnostic
	for p.nextItem(closer, &lack) {
		list = append(list, p.nested((*parser).expr))
	}
	return list
}

// closeSquare takes the "]" that matches the "[" at an index of the tokens.
func (p *parser) closeSquare(opener int) {
	if !p.got(token.RBracket) {
		p.noSquare(opener)
	}
}

// indexed = {"[" exprs "]"}, after a value.
func (p *parser) indexed(x tree.Expr) tree.Expr {
	for depth := p.depth; p.tok.Kind == token.LBracket; depth++ {
		if depth == tree.MaxNesting {
			p.tooDeep()
			break
		}
		opener, e := p.index, p.nodes.indexes.new(tree.Index{X: x})
		p.take()
		if odd := p.readOddIndex(x); odd != nil {
			e.Indexes = []tree.Expr{odd}
		} else {
			e.Indexes = p.exprs(token.RBracket)
		}
		p.closeSquare(opener)
		e.Span = p.since(x.Range().Start)
		x = e
	}
	return x
}

// placeOf reads the indexes of a place whose name has been taken.
func (p *parser) placeOf(name *tree.Name) tree.Expr {
	if p.tok.Kind == token.LBracket {
		name.Use |= tree.Reads | tree.Part
	}
	return p.indexed(name)
}

// split returns the variable of a place, and the place itself if it is an element.
func split(place tree.Expr) (*tree.Name, *tree.Index) {
	element, _ := place.(*tree.Index)
	return tree.Root(place), element
}

// updateElement = element (assignment expr | "++" | "--").
func (p *parser) updateElement() tree.Expr {
	target := p.placeOf(p.name(tree.Writes))
	p.mendElementSign()
	switch {
	case p.methodAt(0) != nil:
		return p.method(target)
	case isIncrement(p.tok.Kind):
		return p.increment(target)
	case p.tok.Kind.IsAssignment():
		return p.assignment(target)
	}
	p.noUpdate(target)
	return target
}

// pastIndexes returns how many places ahead the first token is that follows the indexes which start n places ahead.
func (p *parser) pastIndexes(n int) int {
	for p.peek(n).Kind == token.LBracket && (n < lookahead || p.looksFar()) {
		n = p.pastBrackets(n)
	}
	return n
}

// pastBrackets returns how many places ahead the first token is that follows the brackets which open n places ahead,
// or else the end of the statement.
func (p *parser) pastBrackets(n int) int {
	for depth, limit := 0, n+lookahead; n < limit || p.looksFar(); n++ {
		k := p.peek(n).Kind
		depth += nesting(k)
		if endsStatement(k) {
			break
		}
		if depth == 0 {
			return n + 1
		}
	}
	return n
}

// looksFar reports whether the parser may look any distance ahead. In a broken text it would do so again and again.
func (p *parser) looksFar() bool { return !p.guessing && p.state == sound }

// nesting returns 1 for a round or square bracket that opens, -1 for one that closes, and otherwise 0.
func nesting(k token.Kind) int {
	return btoi(k == token.LParen || k == token.LBracket) - btoi(k == token.RParen || k == token.RBracket)
}

// writtenItems are the values between the brackets that follow a WRITE.
type writtenItems struct {
	opener int // the index of the "(", or 0 if there can be only one value
	list   []tree.Expr
}

// written reads what follows a WRITE. Only a comma tells several items from a value that starts with a bracket.
func (p *parser) written() []tree.Expr {
	if p.dialect.TakesSeveral() && p.tok.Kind == token.LParen {
		p.items, p.inList = writtenItems{opener: p.index}, true
	}
	x := p.value()
	several := p.items.list
	p.items = writtenItems{}
	if several == nil {
		return p.nodes.exprs.list(x)
	}
	if _, isAll := x.(*tree.Paren); !isAll {
		next := p.tokenAfter(p.tokenAfter(several[len(several)-1].Range().End).Span().End).Span()
		p.fail(diag.Unexpected.At(next, p.shown(next)))
		p.dropped = append(p.dropped, p.out.NamesIn(p.since(next.Start))...)
	}
	return several
}

// moreItems = {"," expr}, after the first item of a WRITE.
func (p *parser) moreItems(first tree.Expr) {
	if p.tok.Kind == token.RParen {
		return
	}
	if list := p.moreExprs(first, token.RParen); len(list) > 1 {
		p.items.list = list
	}
}

// tokenAfter returns the first token that starts at an offset or later, of those up to the next one.
func (p *parser) tokenAfter(offset int) token.Token {
	i := p.index
	for i > 0 && int(p.lex.Tokens[i-1].Start) >= offset {
		i--
	}
	return p.lex.Tokens[i]
}
