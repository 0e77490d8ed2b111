package parser

import (
	"example.com/ipe/internal/diag"
	"example.com/ipe/internal/token"
	"example.com/ipe/internal/tree"
)

// This file has the rules of lists, of their elements, and of a write with several items.

// list = "[" [exprs] "]".
func (p *parser) list() tree.Expr {
	open, e := p.take(), &tree.List{}
	if p.tok.Kind != token.RBracket {
		e.Items = p.exprs()
	}
	p.closeSquare()
	e.Span = p.since(open.Start)
	return e
}

// exprs = expr {"," expr}.
func (p *parser) exprs() (list []tree.Expr) {
	outer := p.inList
	p.inList = true
	for more := true; more; more = p.got(token.Comma) {
		list = append(list, p.nested((*parser).expr))
	}
	p.inList = outer
	return list
}

func (p *parser) closeSquare() {
	if !p.got(token.RBracket) {
		p.fail(diag.MissingWord.At(p.last(), "]", p.shown(p.last())))
	}
}

// indexed = {"[" exprs "]"}, after a value.
func (p *parser) indexed(x tree.Expr) tree.Expr {
	for depth := p.depth; p.tok.Kind == token.LBracket; depth++ {
		if depth == tree.MaxNesting {
			p.tooDeep()
			break
		}
		p.take()
		e := &tree.Index{X: x, Indexes: p.exprs()}
		p.closeSquare()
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
	switch {
	case isIncrement(p.tok.Kind):
		return p.increment(target)
	case p.tok.Kind.IsAssignment():
		return p.assignment(target)
	}
	return target // its indexes have an error
}

// pastIndexes returns how many places ahead the first token is that follows the indexes which start n places ahead.
func (p *parser) pastIndexes(n int) int {
	for p.peek(n).Kind == token.LBracket && (n < lookahead || !p.guessing) {
		n = p.pastBrackets(n)
	}
	return n
}

// pastBrackets returns how many places ahead the first token is that follows the brackets which open n places ahead,
// or else the end of the statement. A guess looks only so far, since a broken text may make it look again and again.
func (p *parser) pastBrackets(n int) int {
	for depth, limit := 0, n+lookahead; n < limit || !p.guessing; n++ {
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
		p.items = writtenItems{opener: p.index}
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
	}
	return several
}

// moreItems = {"," expr}, after the first item of a WRITE.
func (p *parser) moreItems(first tree.Expr) {
	if p.got(token.Comma) {
		p.items.list = append([]tree.Expr{first}, p.exprs()...)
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
