package parser

import (
	"example.com/ipe/analysis/internal/ipe/lexer"
	"example.com/ipe/internal/diag"
	"example.com/ipe/internal/source"
	"example.com/ipe/internal/token"
	"example.com/ipe/internal/tree"
)

// A clause is a simple statement, or one of the lines that give a block its shape.
type clause struct {
	// node is the statement; the block's statement or arm, still empty; or the condition after UNTIL or WHILE.
	node       tree.Node
	start, end int32
	first      int32      // the index of its first token
	kind       token.Kind // its first word, or EOF for a simple statement
	lone       bool       // a WHILE with no DO, which may close a DO loop
	garbled    bool       // it is no statement, so it may be what is left of a header or a closer
	ownLine    bool       // it starts its line
	ended      bool       // a ";" follows a lone WHILE, so it was hardly meant to open a loop
	rung       bool       // an IF that goes on from the ELSE before it, as in "si_no si"
	doubtful   bool       // it has an error, so it may be half typed or wrongly guessed
}

func (c *clause) span() source.Span { return source.Span{Start: int(c.start), End: int(c.end)} }

// clause = ";" | header | middle | closer | simple. It always takes at least one token.
func (p *parser) clause() {
	p.state, p.dropped, p.inList = sound, nil, false
	if p.got(token.Semicolon) {
		return
	}
	p.current = clause{start: p.tok.Start, first: int32(p.index), ownLine: p.tok.Has(token.StartsLine)}
	firstName := len(p.out.Names)
	if !p.readAs(insteadOfLeader) {
		p.byLeader()
	}
	p.endClause(firstName)
}

// byLeader reads the clause that its first word calls for.
func (p *parser) byLeader() {
	p.mendAt(atLeader)
	p.softKeyword()
	switch k := p.tok.Kind; {
	case closers[k] != token.EOF:
		p.header(k, p.take())
	case owners[k] != token.EOF:
		p.middleOrCloser(k, p.take())
	case p.readAs(insteadOfSimple):
	default:
		p.current.node = p.simple()
		if p.current.node == nil {
			p.noClause()
		}
	}
}

// softKeyword takes a word such as "valor" for a keyword, unless the clause sets a variable of that name.
func (p *parser) softKeyword() {
	soft := p.lex.Words[p.tok.Word].Soft
	if soft == token.EOF || soft == token.Ref || p.tok.Kind != token.Name {
		return
	}
	if p.guessing && p.isNoKeyword(soft) {
		return
	}
	// In "devolver ++n" and "fin_funcion ++n", the signs belong to what follows.
	beforeIncrement := (soft == token.Return || soft.IsCloser()) && isIncrement(p.peek(1).Kind) &&
		p.peek(2).Kind != token.Semicolon
	if beforeIncrement || !p.isSet() && !p.callsSoftWord(soft) {
		p.become(soft)
	}
}

// isSet reports whether the next word, with its indexes, has an assignment, a "++" or a "--" after it.
func (p *parser) isSet() bool {
	return sets(p.peek(p.pastIndexes(1)).Kind)
}

// endClause keeps the clause just read, whose names start at an index.
func (p *parser) endClause(firstName int) {
	c := &p.current
	if p.index == int(c.first) {
		p.drop()
	}
	c.end = int32(p.lastEnd)
	c.doubtful = p.state != sound
	p.countBlocks()
	if c.node != nil || c.kind != token.EOF {
		p.keep(c)
	}
	if c.doubtful {
		p.keepBroken(firstName)
	}
}

func (p *parser) keep(c *clause) {
	p.clauses = append(lexer.Room(p.lex, p.clauses, 1), *c)
	p.lex.Charge(c.weight())
}

// simple = (update | write | read | const | clear | place | style | return) ";".
// It returns nil, having taken nothing, if none starts here.
func (p *parser) simple() tree.Node {
	switch p.tok.Kind {
	case token.Name, token.Inc, token.Dec:
		if x := p.update(); x != nil {
			if call, isCall := x.(*tree.Call); isCall {
				p.statementCalls = append(p.statementCalls, call)
			}
			return p.nodes.simple.new(tree.ExprStmt{X: x, Span: p.endStatement()})
		}
	case token.Write, token.WriteString:
		return p.write()
	case token.Read, token.ReadString:
		return p.read()
	case token.Const:
		return p.constant()
	case token.Clear:
		return p.clear()
	case token.Place:
		return p.place()
	case token.Style:
		return p.style()
	case token.Return:
		return p.returnStmt()
	}
	return nil
}

// endStatement takes the ";" of a simple statement, and returns the span of the whole.
func (p *parser) endStatement() source.Span {
	if !p.got(token.Semicolon) {
		p.noSemicolon()
	}
	return p.since(int(p.current.start))
}

// update = place assignment expr | place ("++" | "--") | ("++" | "--") place | call.
// It returns nil if none starts here.
func (p *parser) update() tree.Expr {
	switch first, second := p.tok.Kind, p.peek(1).Kind; {
	case first == token.Name && second.IsAssignment():
		return p.expr()
	case first == token.Name && isIncrement(second):
		return p.increment(p.name(tree.Reads | tree.Writes))
	case p.guessing && p.dialect.Plus && p.headerAhead() != token.EOF && !isIncrement(first):
		return nil // it is a header that lacks its first word
	case first == token.Name && (second == token.LBracket || p.methodAt(1) != nil):
		return p.updateElement()
	case first == token.Name && second == token.LParen && p.dialect.Plus && !p.assignsBackwards():
		return p.call()
	case isIncrement(first) && second == token.Name:
		return p.operand()
	}
	return nil
}

// write = (WRITE | WRITE_STRING) (expr | "(" exprs ")").
func (p *parser) write() tree.Node {
	p.take()
	p.mendAt(beforeWritten)
	items := p.written()
	p.mendAt(afterWritten)
	return p.nodes.writes.new(tree.Write{Items: items, Span: p.endStatement()})
}

// read = (READ | READ_STRING) "(" place {"," place} ")".
func (p *parser) read() tree.Node {
	s := &tree.Read{Text: p.tok.Kind == token.ReadString}
	word := p.take()
	p.bracketed(word, diag.NameInBrackets, func() {
		for more := true; more; more = p.dialect.TakesSeveral() && p.got(token.Comma) {
			if name := p.target(word); name != nil {
				s.Targets = append(s.Targets, p.placeOf(name))
			}
		}
	})
	s.Span = p.endStatement()
	return s
}

// const = CONST name ":=" expr.
func (p *parser) constant() tree.Node {
	word := p.take()
	p.mendAt(afterConst)
	name := p.target(word)
	if !p.got(token.Assign) {
		p.fail(diag.MissingWord.At(p.last(), ":=", p.shown(p.last())))
	}
	return &tree.Const{Name: name, Value: p.value(), Span: p.endStatement()}
}

// clear = CLEAR ["(" ")"].
func (p *parser) clear() tree.Node {
	p.take()
	if p.got(token.LParen) {
		p.closeBracket(p.index - 1)
	}
	return &tree.Clear{Span: p.endStatement()}
}

// place = PLACE "(" expr "," expr ")".
func (p *parser) place() tree.Node {
	s, word := &tree.Place{}, p.take()
	p.bracketed(word, diag.PlaceArguments, func() {
		s.Row = p.value()
		if p.got(token.Comma) {
			s.Column = p.value()
		} else {
			p.fail(diag.PlaceArguments.At(p.since(word.Start), p.shown(word)))
			s.Column = &tree.BadExpr{Span: source.At(p.lastEnd)}
		}
		if p.tok.Kind == token.Comma {
			p.fail(diag.PlaceArguments.At(p.tok.Span(), p.shown(word)))
		}
	})
	s.Span = p.endStatement()
	return s
}

// style = STYLE "(" expr ")".
func (p *parser) style() tree.Node {
	s := &tree.Style{}
	p.bracketed(p.take(), diag.StyleInBrackets, func() { s.X = p.value() })
	s.Span = p.endStatement()
	return s
}

// bracketed reads "(", the inside and ")" after a keyword. The message says how the statement is written.
func (p *parser) bracketed(word source.Span, form *diag.Message, inside func()) {
	if !p.got(token.LParen) {
		p.noBrackets(word, form, inside)
		return
	}
	opener := p.index - 1
	inside()
	p.closeBracket(opener)
}

// closeBracket takes the ")" that matches the "(" at an index of the tokens.
func (p *parser) closeBracket(opener int) {
	if !p.got(token.RParen) {
		p.noBracket(opener)
	}
}
