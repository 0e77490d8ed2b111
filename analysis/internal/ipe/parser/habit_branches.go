package parser

import (
	"example.com/ipe/internal/diag"
	"example.com/ipe/internal/source"
	"example.com/ipe/internal/token"
)

// This file has the habits in the clauses that continue and close blocks.

// dropAfterElse reports and takes the word of "si_no entonces" and the colon of "si_no:".
func (p *parser) dropAfterElse() {
	if (p.tok.Kind == token.Then || p.tok.Kind == token.Colon) && !p.tok.Has(token.StartsLine) {
		p.dropExtra(true)
	}
}

// doubtElse marks an ELSE that has a condition. The next clause has the error, which may be that this one is too many.
func (p *parser) doubtElse() {
	if p.conditionAfterElse() {
		p.worsen(mended)
	}
}

// readElseCondition deals with the condition of "si_no (a < 0)".
func (p *parser) readElseCondition() bool {
	if !p.conditionAfterElse() {
		return false
	}
	d := diag.ElseWithCondition.At(p.tok.Span(), p.shown(p.last()), p.dialect.Spell(token.If))
	p.fail(d)
	p.current.garbled, p.guessed[p.current.first] = true, d // the nesting shows whether it lacks an IF
	p.drop()
	p.skip(token.Then)
	p.got(token.Then)
	return true
}

// conditionAfterElse reports whether an ELSE has just been taken, and the rest of its line is a condition.
func (p *parser) conditionAfterElse() bool {
	if p.tok.Has(token.StartsLine) || p.lex.Tokens[p.index-1].Kind != token.Else {
		return false
	}
	if p.tok.Kind == token.LParen {
		return true
	}
	compares := p.tok.Kind == token.Name && !p.startsStatement(0) && p.peek(1).Kind.IsComparison()
	return compares && (p.misassigns() == 0 || p.headerAhead() == token.If)
}

// readBareLabel deals with a case that lacks its LABEL.
func (p *parser) readBareLabel() bool {
	if !p.labelFollows() {
		return false
	}
	span, right := p.tok.Span(), p.dialect.Spell(token.Label)
	p.fail(diag.MissingLeader.At(span, right).Offer(diag.Insert(span.Start, right+" ", right)))
	p.middleOrCloser(token.Label, source.At(span.Start))
	return true
}

// labelFollows reports whether a case starts here without its LABEL, as in "1:" or "2, 3:".
func (p *parser) labelFollows() bool {
	for n := 0; n < lookahead && p.open[token.Switch] > 0; n++ {
		k := p.peek(n).Kind
		inLiteral := k == token.Number || k == token.String || k == token.Minus
		if !inLiteral && k != token.Comma {
			return n > 0 && k == token.Colon
		}
	}
	return false
}

// dropAfterCloser reports and takes the name in "fin_para i".
func (p *parser) dropAfterCloser() {
	next := p.peek(1)
	nameOnLine := p.tok.Kind == token.Name && !p.tok.Has(token.StartsLine)
	isLast := next.Kind == token.Semicolon || next.Has(token.StartsLine)
	if !nameOnLine || !isLast {
		return
	}
	if !p.startsStatement(0) && p.guessLeader().kind == token.EOF {
		p.dropExtra(false)
	}
}
