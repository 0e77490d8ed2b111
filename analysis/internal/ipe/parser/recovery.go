package parser

import (
	"cmp"

	"example.com/ipe/analysis/internal/ipe/lexer"
	"example.com/ipe/internal/diag"
	"example.com/ipe/internal/source"
	"example.com/ipe/internal/token"
	"example.com/ipe/internal/tree"
)

// This file reports errors inside a clause and finds the way back after them.

// lookahead is how many tokens of a line a guess may read.
const lookahead = 64

// A state is how a clause is going. It only gets worse.
type state uint8

const (
	sound    state = iota
	mended         // it has an error, but what was meant is clear
	derailed       // its shape is in doubt, so more syntax errors in it would be echoes
	skipping       // the rest of it is being dropped, and nothing is reported
)

func (p *parser) worsen(to state) { p.state = max(p.state, to) }
func (p *parser) derailed() bool  { return p.state >= derailed }
func (p *parser) skipping() bool  { return p.state == skipping }

func (p *parser) report(d *diag.Diagnostic) {
	if p.lex.IsFull() {
		return // it may come of the false end
	}
	p.lex.Charge(reportWeight)
	p.out.Diagnostics = append(p.out.Diagnostics, p.tally.Keep(d))
	if d.Severity != diag.Error {
		return
	}
	p.out.Misfit++
	if d.Code == diag.OtherDialectWord.Code {
		p.out.Misfit++
	}
}

// slip reports a miswritten token whose meaning is clear. Unlike a syntax error, it is no echo of an earlier one.
func (p *parser) slip(d *diag.Diagnostic) {
	if !p.skipping() {
		p.report(d)
	}
	p.worsen(mended)
}

// withdraw takes back an error, which may be nil.
func (p *parser) withdraw(d *diag.Diagnostic) {
	if d != nil && !p.withdrawn[d] {
		p.withdrawn[d] = true
		p.out.Misfit--
	}
}

func (p *parser) takeFlaw(t token.Token) {
	if d := p.lex.Flaws[t.Start]; d != nil {
		p.slip(d)
		p.lex.Flaws[t.Start] = nil
	}
	if t.Kind == token.String || t.Kind == token.Number || t.Kind == token.Illegal {
		p.worsen(derailed)
	}
}

// fail reports a syntax error at or just before the next token, unless the clause
// is derailed. A bad character or number there, or a bad string later on the line, is the likelier cause.
func (p *parser) fail(d *diag.Diagnostic) {
	if p.derailed() {
		return
	}
	for n := range lookahead {
		t := p.peek(n)
		if t.Has(token.StartsLine) && (n > 0 || int(t.Start) > d.Start) {
			break
		}
		if t.Has(token.Flawed) && mayCauseError(t.Kind, n) && p.lex.Flaws[t.Start] != nil {
			p.takeFlaw(t)
			p.worsen(skipping)
			return
		}
		if t.Kind == token.Semicolon {
			break
		}
	}
	p.out.Unfinished = p.out.Misfit == 0 && p.tok.Kind == token.EOF
	p.slip(d)
	p.worsen(derailed)
}

// mayCauseError reports whether a flawed token, n places ahead, is near enough to explain a syntax error.
func mayCauseError(k token.Kind, n int) bool {
	switch k {
	case token.String:
		return true
	case token.Illegal:
		return n <= 1
	case token.Number:
		return n == 0
	}
	return false
}

// keepBroken notes that the current clause, whose names start at an index, has an error.
func (p *parser) keepBroken(firstName int) {
	c := p.current
	p.out.Broken = append(lexer.Room(p.lex, p.out.Broken, 1), c.span())
	for _, name := range p.out.Names[firstName:] {
		name.Use |= tree.Unsure
	}
	// What was skipped is a statement of its own, after the one that it spoilt.
	if c.node == nil && c.kind == token.EOF {
		c.node = &tree.BadStmt{Span: c.span(), Names: p.dropped}
		p.keep(&c)
	} else if len(p.dropped) > 0 {
		p.keep(&clause{
			node: &tree.BadStmt{Span: source.At(p.lastEnd), Names: p.dropped}, start: c.end, end: c.end, first: c.first,
		})
	}
}

// countBlocks follows roughly which blocks the current clause leaves open.
func (p *parser) countBlocks() {
	switch c := &p.current; {
	case c.opens():
		p.open[c.kind]++
	case c.kind != token.EOF && !c.continues():
		p.open[owners[c.kind]] = max(p.open[owners[c.kind]]-1, 0)
	}
}

// atBoundary reports whether the next token starts a clause.
func (p *parser) atBoundary() bool {
	switch k := p.tok.Kind; {
	case k == token.EOF || k.StartsClause():
		return true
	case k == token.Inc || k == token.Dec:
		return p.tok.Has(token.StartsLine)
	case k != token.Name:
		return p.tok.Word != 0 && p.peek(1).Kind.IsAssignment()
	}
	if p.startsStatement(0) {
		return true
	}
	if !p.tok.Has(token.StartsLine) {
		// After a value, a variable of the program more likely lacks an operator.
		return !p.derailed() && p.lex.Words[p.tok.Word].Variable == 0 && p.guessLeader().sure
	}
	next := p.peek(1).Kind
	likeStatement := next == token.Equal || next == token.LParen
	_, declares := p.declarationStart()
	return likeStatement || declares || p.guessLeader().kind != token.EOF || p.absentFeature() != nil
}

// startsStatement reports whether the name n tokens ahead can only be the start of a statement.
func (p *parser) startsStatement(n int) bool {
	next := p.peek(n + 1).Kind
	if next == token.Inc || next == token.Dec {
		after := p.peek(n + 2)
		return after.Kind == token.Semicolon || after.Has(token.StartsLine)
	}
	soft := p.lex.Words[p.peek(n).Word].Soft
	if next.IsAssignment() || soft != token.EOF && !soft.IsAddition() {
		return true
	}
	return p.dialect.Plus && p.guessing && p.startsAddedStatement(n)
}

// startsAddedStatement is startsStatement for the statements that only a twin has.
func (p *parser) startsAddedStatement(n int) bool {
	switch t, soft := p.peek(n), p.lex.Words[p.peek(n).Word].Soft; {
	case soft != token.EOF && soft != token.Ref && !p.hasValue(t) && !p.defines(p.key(n)):
		return true
	case p.peek(n+1).Kind == token.LParen:
		f := p.dialect.Function(p.key(n))
		kind := p.survey().subprograms[p.key(n)]
		return kind == token.Procedure || kind == token.EOF && f != nil && f.ByRef
	}
	return p.peek(p.pastIndexes(n + 1)).Kind.IsAssignment()
}

// nameStartsStatement reports whether the token n places ahead is a name that can only start a statement.
func (p *parser) nameStartsStatement(n int) bool {
	return p.peek(n).Kind == token.Name && p.startsStatement(n)
}

// startsClauseAt reports whether a clause starts n places ahead. An UNTIL that is also the TO of a FOR starts none.
func (p *parser) startsClauseAt(n int) bool {
	return p.nameStartsStatement(n) || p.peek(n).Kind.StartsClause() && !p.spells(n, token.To)
}

// skip drops what is left of a broken clause. It stops before a ";", before a
// word that ends a block, before a line that starts a clause, and before the given word.
func (p *parser) skip(word token.Kind) {
	p.worsen(skipping)
	for {
		switch k := p.tok.Kind; {
		case endsStatement(k) || k == word || boundsBlock(k):
			return
		case p.tok.Has(token.StartsLine) && p.atBoundary():
			return
		case p.lex.Words[p.tok.Word].Soft.IsCloser() && p.atAddedKeyword():
			return
		}
		p.drop()
	}
}

// endsStatement reports whether a token is a ";" or the end of the text.
func endsStatement(k token.Kind) bool { return k == token.Semicolon || k == token.EOF }

// boundsBlock reports whether a token is a brace, or a word that ends a block.
func boundsBlock(k token.Kind) bool {
	isBrace := k == token.LBrace || k == token.RBrace
	return isBrace || k.IsCloser() || k == token.Else
}

// drop takes a token that fits nowhere. The checks assume that a name among such tokens may have been set.
func (p *parser) drop() {
	if p.tok.Kind != token.Name {
		p.take()
		return
	}
	name := p.mention(tree.Reads | tree.Writes)
	p.dropped = append(p.dropped, name)
}

// value reads the expression after a keyword. An assignment statement on the next line is not it.
func (p *parser) value() tree.Expr {
	if p.guessing && p.atAssignmentLine() {
		return p.missingValue()
	}
	return p.expr()
}

// atAssignmentLine reports whether the next token starts a line that is an assignment, and no part of a header.
func (p *parser) atAssignmentLine() bool {
	return isLeadingName(p.tok) && p.startsStatement(0) && p.headerAhead() == token.EOF
}

// bound reads one of a FOR's three numbers.
func (p *parser) bound() tree.Expr {
	if p.derailed() && p.tok.Has(token.StartsLine) && p.atBoundary() {
		return p.missingValue()
	}
	return p.value()
}

// belongsToClause reports whether the next name is part of this clause, and not the start of the next line's.
func (p *parser) belongsToClause() bool {
	startsAnother := p.tok.Has(token.StartsLine) && p.startsStatement(0)
	isListed := p.dialect.Plus && isOneOf(token.Comma, token.RParen, token.LBracket, token.Name)(p.peek(1).Kind) &&
		isOneOf(token.Comma, token.LParen, token.Ref)(p.peek(-1).Kind) && (!p.guessing || p.closedAhead(token.RParen))
	return !startsAnother || isListed || p.skipping() || p.lex.Tokens[p.index-1].Kind == token.Const
}

// loseTarget notes that a statement here sets a variable whose name is missing.
func (p *parser) loseTarget() { p.out.LostTarget = cmp.Or(p.out.LostTarget, int(p.tok.End)) }

// atAddedStatement reports whether the next name, where a value is due, starts one of a twin's statements.
func (p *parser) atAddedStatement() bool {
	if p.tok.Has(token.StartsLine) && p.index > 0 {
		return p.startsAddedStatement(0)
	}
	return p.lex.Words[p.tok.Word].Soft.IsCloser() && p.atAddedKeyword()
}
