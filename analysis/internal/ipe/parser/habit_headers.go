package parser

import (
	"slices"

	"example.com/ipe/analysis/internal/spell"
	"example.com/ipe/internal/diag"
	"example.com/ipe/internal/source"
	"example.com/ipe/internal/token"
)

// This file has the habits in the headers of blocks.

// headerAhead returns the keyword of the header that the line seems to be, past the next token, or EOF.
func (p *parser) headerAhead() token.Kind { return p.headerFrom(1) }

// headerFrom is headerAhead for the line from some tokens ahead.
func (p *parser) headerFrom(first int) token.Kind {
	for n := first; n < lookahead; n++ {
		t := p.peek(n)
		last := t.Has(token.StartsLine)
		next := p.peek(n + 1)
		clauseFollows := next.Has(token.StartsLine) || next.Kind.StartsClause() ||
			p.lex.Words[next.Word].Soft == token.Return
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

// readBareHeader deals with a header that lacks its first word.
func (p *parser) readBareHeader() bool {
	k, span := p.headerAhead(), p.tok.Span()
	if k == token.EOF {
		return false
	}
	p.fail(diag.MissingLeader.At(span, p.dialect.Spell(k)))
	isCounter := k == token.For && p.tok.Kind == token.Name && p.peek(1).Kind == token.From
	isValue := k != token.For && startsExpr(p.tok.Kind) && !p.atNameBeforeOperand()
	p.worsen(skipping)
	if !isCounter && !isValue {
		p.take() // too garbled to be recognized
	}
	p.header(k, source.At(span.Start))
	return true
}

// atNameBeforeOperand reports whether the next token is a name with an operand straight after it.
func (p *parser) atNameBeforeOperand() bool {
	return p.tok.Kind == token.Name && startsOperand(p.peek(1).Kind)
}

// doIsAttempted reports whether the condition just read is followed by an attempt at DO.
func (p *parser) doIsAttempted() bool {
	switch k := p.tok.Kind; {
	case k == token.Then, k == token.Colon && !p.tok.Has(token.StartsLine):
		return true
	case k == token.Semicolon:
		return p.open[token.Do] == 0 && p.peek(1).Kind == token.Do
	case k == token.Name && !p.startsStatement(0) && p.guessWords(setOf(token.Do)).kind != token.EOF:
		return true
	case p.atBoundary():
		return p.open[token.Do] == 0 && k == token.LBrace
	case p.open[token.Do] == 0 && p.isStranger(0):
		return true
	}
	for n := 1; n < lookahead && p.peek(n-1).Kind != token.Semicolon; n++ {
		if t := p.peek(n); t.Kind == token.Do || t.Has(token.StartsLine) {
			return t.Kind == token.Do
		}
	}
	return false
}

// dropSemicolonInHeader reports and takes the ";" of "si a > 0; entonces".
func (p *parser) dropSemicolonInHeader() {
	endsHeader := p.wanted == token.Then || p.wanted == token.Do
	if endsHeader && p.tok.Kind == token.Semicolon && p.peek(1).Kind == p.wanted {
		p.dropExtra(true)
	}
}

// confusable gives, for a word of a header, what people write in its place.
var confusable = map[token.Kind][]token.Kind{
	token.Then: {token.Do, token.Colon},
	token.Do:   {token.Then, token.Colon},
	token.From: {token.Assign, token.Equal},
}

func (p *parser) mendConfusedWord() {
	if !slices.Contains(confusable[p.wanted], p.tok.Kind) || p.tok.Has(token.StartsLine) {
		return
	}
	d := p.wrongWord(p.wanted)
	p.noteEndWord(p.tok.Kind, d)
	p.mend(1, p.wanted, d)
}

// mendArrow deals with "para i <- 1".
func (p *parser) mendArrow() {
	arrow := p.ahead(0, token.Less, token.Minus) && p.tok.End == p.peek(1).Start
	splitAssign := p.ahead(0, token.Colon, token.Equal) && p.joinable(1)
	if p.wanted != token.From || !arrow && !splitAssign {
		return
	}
	span, right := p.tok.Span().Through(p.peek(1).Span()), p.dialect.Spell(token.From)
	p.mend(2, token.From, diag.WrongWord.At(span, p.shown(span), right).
		Offer(spell.ReplaceSpaced(p.file.Text, span, right)))
}

// mendHeaderWord deals with a name where a word of a header is due: a misspelling of it, or another word.
func (p *parser) mendHeaderWord() {
	if p.tok.Kind != token.Name || p.startsStatement(0) {
		return
	}
	k := p.wanted
	if g := p.guessWords(setOf(k)); g.kind == k && (!g.near || !p.spells(1, k)) {
		p.accept(g)
	} else {
		p.mendStranger(k)
	}
}

// mendStranger deals with a stranger where a word of a header belongs. It is
// extra if that word comes next, and stands for it if what follows suits the word.
func (p *parser) mendStranger(k token.Kind) {
	if p.derailed() || !p.isStranger(0) {
		return
	}
	if p.spells(1, k) && !p.peek(1).Has(token.StartsLine) {
		p.dropExtra(false)
		return
	}
	next := p.peek(1)
	bodyFollows := next.Has(token.StartsLine) || p.startsClauseAt(1)
	valueFollows := startsExpr(next.Kind) && !bodyFollows
	suits := valueFollows && (k != token.Step || p.peek(p.boundsLeft()).Kind == token.Do)
	if k == token.Then || k == token.Do {
		suits = bodyFollows && (!p.tok.Has(token.StartsLine) || p.guessLeader().kind == token.EOF)
	}
	if suits && p.dialect.Spell(k) != "" {
		d := p.wrongWord(k)
		d.Fixes[0].Safe = false
		p.mend(1, k, d)
		p.worsen(derailed)
	}
}

// isStranger reports whether the token n places ahead is a name that the program has no use for so far,
// and starts no statement.
func (p *parser) isStranger(n int) bool {
	t := p.peek(n)
	if t.Kind != token.Name || p.startsStatement(n) {
		return false
	}
	key := p.lex.Words[t.Word].Key
	_, isConstant := p.dialect.Constant(key)
	return p.variable(key) == 0 && !isConstant && !p.isFunction(key)
}

// dropAfterSubject reports and takes the word with which other headers end, as in "segun (a) hacer".
func (p *parser) dropAfterSubject() {
	k := p.tok.Kind
	endsOtherHeader := k == token.Do || k == token.Then || k == token.Colon
	if endsOtherHeader && !p.tok.Has(token.StartsLine) {
		p.dropExtra(true)
	}
}

// dropRestOfLine reports what follows the value with which a clause should end, unless it starts another.
func (p *parser) dropRestOfLine() {
	lineGoesOn := p.tok.Kind != token.Semicolon && !p.tok.Has(token.StartsLine)
	if lineGoesOn && (p.derailed() || !p.atBoundary()) {
		p.fail(p.explain(pastValue))
		p.skip(token.EOF)
	}
}
