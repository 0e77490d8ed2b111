package parser

import (
	"slices"

	"example.com/ipe/internal/diag"
	"example.com/ipe/internal/source"
	"example.com/ipe/internal/token"
	"example.com/ipe/internal/tree"
)

// This file has the habits in loops.

// readForOfC deals with "para (i := 0; i < n; i++)".
func (p *parser) readForOfC() bool {
	if p.tok.Kind != token.LParen {
		return false
	}
	word, d := p.last(), p.dialect
	p.fail(diag.ForForm.At(word, d.Spell(token.For), d.Spell(token.From), d.Spell(token.To), d.Spell(token.Do)))
	p.skip(token.Do)
	for p.tok.Kind == token.Semicolon && !p.peek(1).Has(token.StartsLine) {
		p.take()
		p.skip(token.Do)
	}
	missing := &tree.BadExpr{Span: source.At(word.End)}
	s := &tree.For{From: missing, To: missing}
	s.DoWord, _ = p.gotWord(token.Do)
	p.current.node = s
	return true
}

// dropBeforeCounter reports and takes the "cada" of "para cada i desde".
func (p *parser) dropBeforeCounter() {
	if !slices.Contains([]string{"cada", "todo", "each"}, p.lex.Words[p.tok.Word].Key) {
		return
	}
	nameFollows := p.peek(1).Kind == token.Name && !p.peek(1).Has(token.StartsLine)
	if nameFollows && (p.peek(2).Kind == token.From || p.peek(2).Kind == token.Assign) {
		p.dropExtra(false)
	}
}

// dropBrokenBounds drops what is left of a FOR's header after an error. It may hold the TO, which would pass
// for the end of a loop.
func (p *parser) dropBrokenBounds() {
	if !p.derailed() {
		return
	}
	for range p.boundsLeft() {
		p.worsen(skipping)
		p.drop()
	}
}

// dropQue reports and takes the "que" of "hasta que x > 1", which PSeInt has and IPE does not.
func (p *parser) dropQue() {
	if p.tok.Kind != token.Name || p.lex.Words[p.tok.Word].Key != "que" || p.tok.Has(token.StartsLine) {
		return
	}
	next := p.peek(1)
	operandFollows := startsOperand(next.Kind) && !next.Has(token.StartsLine)
	if operandFollows && !p.nameStartsStatement(1) {
		p.dropExtra(true)
	}
}

// mendUntilAsHeader deals with "hasta a > 5 hacer". With no REPEAT before it, it was meant to open a loop.
func (p *parser) mendUntilAsHeader() {
	if p.tok.Kind != token.Until || p.open[token.Repeat] > 0 || p.headerFrom(2) != token.While {
		return
	}
	word, d := p.tok.Span(), p.dialect
	p.fail(diag.UntilAsHeader.At(word, p.shown(word), d.Spell(token.Repeat), d.Spell(token.While)))
	p.become(token.While)
}

// dropDoAfterUntil reports and takes the "hacer" of "hasta a > 5 hacer", at the end of a REPEAT.
func (p *parser) dropDoAfterUntil() {
	doOnLine := p.current.ownLine && p.tok.Kind == token.Do && !p.tok.Has(token.StartsLine)
	if doOnLine && p.peek(1).Has(token.StartsLine) {
		p.dropExtra(false)
	}
}
