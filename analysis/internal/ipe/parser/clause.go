package parser

import (
	"strings"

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
	doubtful   bool       // it has an error, so it may be half typed or wrongly guessed
}

func (c *clause) span() source.Span { return source.Span{Start: int(c.start), End: int(c.end)} }

// clause reads one clause, and always takes at least one token.
func (p *parser) clause() {
	p.failed, p.derailed, p.lost, p.dropped, p.ownLine = false, false, false, nil, p.tok.Has(token.StartsLine)
	if p.got(token.Semicolon) {
		return
	}
	c := clause{start: p.tok.Start, first: int32(p.index), ownLine: p.ownLine}
	firstName := len(p.out.Names)
	p.settleLeader()
	switch k := p.tok.Kind; k {
	case token.If, token.While, token.For, token.Switch, token.Repeat, token.Do, token.LBrace:
		c.kind = k
		p.header(&c, p.take())
	case token.Else, token.Label, token.Default, token.Until, token.EndIf, token.EndWhile, token.EndFor,
		token.EndSwitch, token.RBrace:
		c.kind = k
		p.middleOrCloser(&c, p.take())
	default:
		c.node = p.simple()
		if c.node == nil {
			p.unknown(&c)
		}
	}
	if p.index == int(c.first) {
		p.drop()
	}
	c.end, c.doubtful = int32(p.lastEnd), p.failed
	if c.node != nil || c.kind != token.EOF {
		p.clauses = append(lexer.Room(p.lex, p.clauses, 3), c)
	}
	if !p.failed {
		return
	}
	p.out.Broken = append(p.out.Broken, c.span())
	for _, name := range p.out.Names[firstName:] {
		name.Use |= tree.Unsure
	}
	// What was skipped is a statement of its own, after the one that it spoilt.
	if c.node == nil && c.kind == token.EOF {
		c.node = &tree.BadStmt{Span: c.span(), Names: p.dropped}
		p.clauses = append(p.clauses, c)
	} else if len(p.dropped) > 0 {
		p.clauses = append(p.clauses, clause{
			node: &tree.BadStmt{Span: source.At(p.lastEnd), Names: p.dropped}, start: c.end, end: c.end, first: c.first,
		})
	}
}

// settleLeader decides whether the first word of a clause is a keyword or a variable, whatever the lexer took it for.
func (p *parser) settleLeader() {
	if p.tok.Word == 0 {
		return
	}
	word, next := &p.lex.Words[p.tok.Word], p.peek(1)
	increments := next.Kind == token.Inc || next.Kind == token.Dec
	switch {
	case next.Kind.IsAssignment() || increments && !p.tok.Kind.StartsClause():
		if p.tok.Kind != token.Name {
			p.become(token.Name)
		}
	case p.splitKeyword() != token.EOF:
		p.accept(guess{kind: p.splitKeyword(), words: 2, sure: true})
	case p.tok.Kind != token.Name || p.misassigns() > 0:
	case word.Soft != token.EOF:
		p.become(word.Soft)
	case p.absentFeature() == nil:
		if g := p.guessLeader(); g.kind != token.EOF {
			p.guessed[int32(p.index)] = p.accept(g)
		}
	}
}

// splitKeyword returns the keyword of which the next one is only the first half, as in "si no" and "leer
// cadena(…)", or EOF.
func (p *parser) splitKeyword() token.Kind {
	second := p.peek(1)
	if second.Word == 0 || p.tok.Kind == token.Name || !p.joinable(1) {
		return token.EOF
	}
	third, want := p.peek(2), token.EOF
	switch {
	case p.tok.Kind == token.If && (third.Kind.StartsClause() || p.assignmentAt(2)):
		want = token.Else
	case p.tok.Kind == token.Read && third.Kind == token.LParen:
		want = token.ReadString
	case p.tok.Kind == token.Write && third.Kind == token.LParen:
		want = token.WriteString
	}
	if want != token.EOF && p.dialect.Spells(want, p.lex.Words[p.tok.Word].Key+"_"+p.lex.Words[second.Word].Key) {
		return want
	}
	return token.EOF
}

// assignmentAt reports whether a name and the sign of an assignment start n places ahead.
func (p *parser) assignmentAt(n int) bool {
	return p.peek(n).Kind == token.Name && p.peek(n+1).Kind.IsAssignment()
}

// misassigns returns how many tokens after the next name stand for ":=", as "=" and "<-" do, or 0.
func (p *parser) misassigns() int {
	switch first, second := p.peek(1), p.peek(2); {
	case first.Kind == token.Equal:
		return 1
	case first.Kind == token.Less && first.End == second.Start && second.Kind == token.Minus,
		first.Kind == token.Colon && second.Kind == token.Equal && p.joinable(2):
		return 2
	}
	return 0
}

// mendAssign turns the next n tokens into ":=".
func (p *parser) mendAssign(n int) {
	span := p.tok.Span().Through(p.peek(n - 1).Span())
	message := diag.ForeignAssign
	if n == 1 {
		message = diag.EqualForAssign
	}
	sign := p.peek(n)
	glued := n == 1 && int(sign.Start) == span.End
	// As in "a =+ 1".
	backwards := glued && (sign.Kind == token.Plus || sign.Kind == token.Minus && p.peek(2).Start > sign.End)
	p.mend(n, token.Assign, message.At(span, p.shown(span)).Offer(diag.Replace(span, ":=").SafeIf(!backwards)))
}

// simple reads a statement that ends in ";". It returns nil, having taken nothing, if none starts here.
func (p *parser) simple() tree.Node {
	start := int(p.tok.Start)
	end := func() source.Span {
		p.endStatement()
		return p.since(start)
	}
	switch k := p.tok.Kind; k {
	case token.Name, token.Inc, token.Dec:
		if x := p.update(); x != nil {
			return p.nodes.simple.new(tree.ExprStmt{X: x, Span: end()})
		}
	case token.Write, token.WriteString:
		word := p.take()
		p.dropSinSaltar()
		x := p.value()
		p.dropSinSaltar()
		if p.tok.Kind == token.Comma && !p.atDecimalComma() && !p.peek(1).Has(token.StartsLine) {
			p.fail(diag.OneArgument.At(p.tok.Span(), p.shown(word)))
		}
		return p.nodes.writes.new(tree.Write{X: x, Span: end()})
	case token.Read, token.ReadString:
		s, word := &tree.Read{Text: k == token.ReadString}, p.take()
		p.bracketed(word, diag.NameInBrackets, func() { s.Name = p.target(word) })
		s.Span = end()
		return s
	case token.Const:
		return &tree.Const{Name: p.constName(), Value: p.value(), Span: end()}
	case token.Clear:
		p.take()
		if p.got(token.LParen) {
			p.closeBracket(p.index - 1)
		}
		return &tree.Clear{Span: end()}
	case token.Place:
		return p.place(end)
	case token.Style:
		s := &tree.Style{}
		p.bracketed(p.take(), diag.StyleInBrackets, func() { s.X = p.value() })
		s.Span = end()
		return s
	}
	return nil
}

// update reads an assignment or an increment, or returns nil.
func (p *parser) update() tree.Expr {
	next := p.peek(1).Kind
	switch {
	case p.tok.Kind != token.Name:
		if next != token.Name {
			return nil
		}
		return p.operand()
	case next.IsAssignment():
		return p.expr()
	case next == token.Inc || next == token.Dec:
		return p.increment(p.name(tree.Reads | tree.Writes))
	}
	if p.misassigns() == 0 || p.headerAhead() != token.EOF {
		return nil
	}
	return p.misassignment()
}

// misassignment reads an assignment that has something else for its ":=".
func (p *parser) misassignment() tree.Expr {
	n := p.misassigns()
	name := p.name(tree.Writes)
	p.mendAssign(n)
	return p.assignment(name)
}

// value reads the expression after a keyword. An assignment statement on the next line is not it.
func (p *parser) value() tree.Expr {
	if p.repair && p.atAssignmentLine() {
		return p.missingValue()
	}
	return p.expr()
}

// atAssignmentLine reports whether the next token starts a line that is an assignment, and no part of a header.
func (p *parser) atAssignmentLine() bool {
	return isLeadingName(p.tok) && p.startsStatement(0) && p.headerAhead() == token.EOF
}

// isLeadingName reports whether a token is a name that starts its line.
func isLeadingName(t token.Token) bool { return t.Kind == token.Name && t.Has(token.StartsLine) }

func (p *parser) constName() *tree.Name {
	word := p.take()
	n := p.misassigns()
	name := p.target(word)
	if name != nil && n > 0 {
		p.mendAssign(n)
	}
	if !p.got(token.Assign) {
		p.fail(diag.MissingWord.At(p.last(), ":=", p.shown(p.last())))
	}
	return name
}

func (p *parser) place(end func() source.Span) tree.Node {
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
	s.Span = end()
	return s
}

// bracketed reads "(", the inside and ")" after a keyword. The message says how the statement is written.
func (p *parser) bracketed(word source.Span, form *diag.Message, inside func()) {
	if p.got(token.LParen) {
		opener := p.index - 1
		inside()
		p.closeBracket(opener)
		return
	}
	d, reported := form.At(word, p.shown(word)), !p.derailed
	p.fail(d)
	gap := source.Span{Start: word.End, End: int(p.tok.Start)}
	inside()
	if !reported || p.lastEnd <= gap.End || strings.TrimSpace(p.file.Slice(gap)) != "" {
		return
	}
	fix := diag.Fix{Title: diag.FixBrackets, Edits: []source.Edit{{Span: gap, Text: "("}}}
	if !p.got(token.RParen) {
		fix.Edits = append(fix.Edits, source.Edit{Span: source.At(p.lastEnd), Text: ")"})
	}
	d.Offer(fix.SafeIf(p.tok.Kind == token.Semicolon))
}

// unknown reads a clause that starts like none. It may be a header that lacks its first word.
func (p *parser) unknown(c *clause) {
	span := p.tok.Span()
	var feature *diag.Message
	if p.tok.Kind == token.Name {
		feature = p.absentFeature()
	}
	switch k := p.headerAhead(); {
	case feature != nil:
		p.fail(feature.At(span, p.shown(span), p.dialect.Spell(token.Else), p.dialect.Spell(token.If),
			p.dialect.Spell(token.ReadString)))
	case p.conditionAfterElse():
		d := diag.ElseWithCondition.At(span, p.shown(p.last()), p.dialect.Spell(token.If))
		p.fail(d)
		c.garbled, p.guessed[c.first] = true, d // the nesting shows whether it lacks an IF
		p.drop()
		p.skip(token.Then)
		p.got(token.Then)
		return
	case p.labelFollows():
		right := p.dialect.Spell(token.Label)
		p.fail(diag.MissingLeader.At(span, right).Offer(diag.Insert(span.Start, right+" ", right)))
		c.kind = token.Label
		p.middleOrCloser(c, source.At(span.Start))
		return
	case k != token.EOF:
		c.kind = k
		p.fail(diag.MissingLeader.At(span, p.dialect.Spell(k)))
		isCounter := k == token.For && p.tok.Kind == token.Name && p.peek(1).Kind == token.From
		isValue := k != token.For && startsExpr(p.tok.Kind) && !p.atNameBeforeOperand()
		p.lost = true
		if !isCounter && !isValue {
			p.take() // too garbled to be recognized
		}
		p.header(c, source.At(span.Start))
		return
	case p.tok.Kind == token.Name && p.peek(1).Kind == token.LParen:
		p.fail(diag.CallAsStatement.At(span, p.shown(span), p.dialect.Spell(token.Write)))
	case p.atNameWithSpace():
		p.fail(diag.NameWithSpace.At(span.Through(p.peek(1).Span()), p.text(p.tok)+"_"+p.text(p.peek(1))))
	case startsExpr(p.tok.Kind):
		p.fail(diag.NotAStatement.At(span, p.shown(span), p.dialect.Spell(token.Write)))
	case p.tok.Kind == token.RParen:
		p.fail(p.afterValue())
	default:
		p.fail(diag.Unexpected.At(span, p.shown(span)))
	}
	if p.tok.Kind.IsAssignment() {
		p.loseTarget()
	}
	mayBeGarbled := feature == nil && p.tok.Has(token.StartsLine)
	if n := len(p.out.Diagnostics); mayBeGarbled && n > 0 && p.out.Diagnostics[n-1].Start == span.Start {
		c.garbled, p.guessed[c.first] = true, p.out.Diagnostics[n-1]
	}
	p.lost = true
	p.drop()
	if !p.tok.Kind.StartsClause() || p.lex.Tokens[c.first].Kind == token.Name {
		p.skip(token.EOF)
	}
	p.got(token.Semicolon)
}

// atNameBeforeOperand reports whether the next token is a name with an operand straight after it.
func (p *parser) atNameBeforeOperand() bool {
	return p.tok.Kind == token.Name && startsOperand(p.peek(1).Kind)
}

// atNameWithSpace reports whether two names on a line come before an assignment, as in "nota media := 5".
func (p *parser) atNameWithSpace() bool {
	return p.tok.Kind == token.Name && p.assignmentAt(1) && !p.peek(1).Has(token.StartsLine)
}

// headerAhead returns the keyword of the header that the rest of the line seems to be, or EOF.
func (p *parser) headerAhead() token.Kind {
	for n := 1; n < lookahead; n++ {
		t := p.peek(n)
		last := t.Has(token.StartsLine)
		next := p.peek(n + 1)
		clauseFollows := next.Has(token.StartsLine) || next.Kind.StartsClause()
		startsAnother := t.Kind.StartsClause() && t.Kind != token.Until
		switch {
		case t.Kind == token.Then && (clauseFollows || p.peek(n+2).Kind.IsAssignment()):
			return token.If
		case t.Kind == token.From && n <= 2:
			return token.For
		case t.Kind == token.Do && !last && next.Has(token.StartsLine):
			return token.While
		case last || t.Kind == token.Semicolon || startsAnother:
			return token.EOF
		}
	}
	return token.EOF
}
