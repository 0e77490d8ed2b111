package parser

import (
	"slices"

	"example.com/ipe/internal/diag"
	"example.com/ipe/internal/source"
	"example.com/ipe/internal/token"
)

// This file has the habits in loops.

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

// mendWordBeforeWhile deals with a header such as "hacer mientras a < 5", which has its body on the lines below.
func (p *parser) mendWordBeforeWhile() {
	if p.tok.Kind != token.Do && p.tok.Kind != token.Repeat || !p.ahead(0, p.tok.Kind, token.While) {
		return
	}
	cond := p.valueFrom(2)
	end := p.peek(cond.to)
	hasColon := end.Kind == token.Colon && !end.Has(token.StartsLine)
	bodyFollows := hasColon || end.Has(token.StartsLine) && end.Kind != token.Do && end.Kind != token.EOF
	if !p.current.ownLine || cond.empty() || !bodyFollows || !p.joinable(1) {
		return
	}
	d, condEnd := p.wordBeforeWhile(p.tok.Span(), p.peek(1).Span()), p.spanOf(cond).End
	ending := source.Edit{Span: source.At(condEnd), Text: " " + p.spellLike(p.peek(1).Span(), token.Do)}
	if hasColon {
		ending.Span = end.Span()
		p.fuseAhead(cond.to, 1, token.Do)
	} else {
		p.invent(cond.to, token.Do, condEnd)
	}
	d.Fixes[0].Edits = append(d.Fixes[0].Edits, ending)
	p.mend(2, token.While, d)
	p.reworded[p.current.first] = d
}

// wordBeforeWhile is the error for a DO or a REPEAT before the WHILE of a header.
func (p *parser) wordBeforeWhile(word, next source.Span) *diag.Diagnostic {
	form := p.form(token.While)
	return diag.WordBeforeWhile.At(word, p.shown(word), form).Offer(diag.Fix{
		Title: diag.FixRewrite.With(form), Safe: true,
		Edits: []source.Edit{{Span: source.Span{Start: word.Start, End: next.Start}}},
	})
}
