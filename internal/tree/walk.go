package tree

import (
	"sort"

	"example.com/ipe/internal/source"
	"example.com/ipe/internal/token"
)

// Inspect calls visit for n and then, unless visit returns false, for what n holds, in source order.
func Inspect(n Node, visit func(Node) bool) {
	if visit(n) {
		Children(n, func(child Node) { Inspect(child, visit) })
	}
}

// Children calls visit for each node that n holds directly, in source order.
// The statements of a block count as held by the block's owner. n may also be a *Block.
func Children(n Node, visit func(Node)) {
	exprs := func(list ...Expr) {
		for _, e := range list {
			if e != nil {
				visit(e)
			}
		}
	}
	names := func(list ...*Name) {
		for _, name := range list {
			if name != nil {
				visit(name)
			}
		}
	}
	switch n := n.(type) {
	case *Block:
		for _, s := range n.Stmts {
			visit(s)
		}
	case *If:
		exprs(n.Cond)
		Children(&n.Then, visit)
		if n.Else != nil {
			Children(n.Else, visit)
		}
	case *While:
		exprs(n.Cond)
		Children(&n.Body, visit)
	case *Repeat:
		Children(&n.Body, visit)
		exprs(n.Cond)
	case *For:
		names(n.Counter)
		exprs(n.From, n.To, n.Step)
		Children(&n.Body, visit)
	case *Switch:
		exprs(n.Subject)
		for _, arm := range n.Arms {
			visit(arm)
		}
	case *Arm:
		exprs(n.Label)
		Children(&n.Body, visit)
	case *Group:
		Children(&n.Body, visit)
	case *ExprStmt:
		exprs(n.X)
	case *Const:
		names(n.Name)
		exprs(n.Value)
	case *Read:
		exprs(n.Targets...)
	case *Write:
		exprs(n.Items...)
	case *Subprogram:
		for _, param := range n.Params {
			names(param.Name)
		}
		Children(&n.Body, visit)
	case *Return:
		exprs(n.Value)
	case *Place:
		exprs(n.Row, n.Column)
	case *Style:
		exprs(n.X)
	case *BadStmt:
		names(n.Names...)
	case *Paren:
		exprs(n.X)
	case *Unary:
		exprs(n.X)
	case *Chain:
		exprs(n.First)
		for _, link := range n.Links {
			exprs(link.X)
		}
	case *Choice:
		exprs(n.Cond, n.Then, n.Else)
	case *Assign:
		exprs(n.Target(), n.Value)
	case *Increment:
		exprs(n.Target())
	case *Call:
		exprs(n.Args...)
	case *List:
		exprs(n.Items...)
	case *Index:
		exprs(n.X)
		exprs(n.Indexes...)
	}
}

// Blocks returns the blocks that a node holds directly. A *Block gives itself.
func Blocks(n Node) []*Block {
	switch n := n.(type) {
	case *Block:
		return []*Block{n}
	case *If:
		if n.Else != nil {
			return []*Block{&n.Then, n.Else}
		}
		return []*Block{&n.Then}
	case *While:
		return []*Block{&n.Body}
	case *Repeat:
		return []*Block{&n.Body}
	case *For:
		return []*Block{&n.Body}
	case *Group:
		return []*Block{&n.Body}
	case *Subprogram:
		return []*Block{&n.Body}
	case *Arm:
		return []*Block{&n.Body}
	}
	return nil
}

// Unparen returns e without the brackets around it.
func Unparen(e Expr) Expr {
	for {
		p, ok := e.(*Paren)
		if !ok {
			return e
		}
		e = p.X
	}
}

// NamesIn returns the mentions that start inside a span.
func (p *Program) NamesIn(s source.Span) []*Name {
	from := sort.Search(len(p.Names), func(i int) bool { return p.Names[i].Start >= s.Start })
	rest := p.Names[from:]
	return rest[:sort.Search(len(rest), func(i int) bool { return rest[i].Start >= s.End })]
}

// TokenAt returns the first token that ends after an offset, or EOF.
func (p *Program) TokenAt(offset int) token.Token {
	return p.Tokens[sort.Search(len(p.Tokens)-1, func(i int) bool { return int(p.Tokens[i].End) > offset })]
}

// IsLiteral reports whether e is a string, TRUE, FALSE or a number, perhaps with a sign or in brackets.
func IsLiteral(e Expr) bool {
	switch e := Unparen(e).(type) {
	case *Number, *String, *Bool:
		return true
	case *Unary:
		_, isNumber := e.X.(*Number)
		return isNumber && (e.Op == token.Minus || e.Op == token.Plus)
	}
	return false
}
