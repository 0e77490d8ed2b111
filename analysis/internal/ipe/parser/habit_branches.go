package parser

import (
	"strings"

	"example.com/ipe/analysis/internal/spell"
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

// mendElseCondition takes the condition of "si_no (a < 0)" for a rung that lacks its IF. The nesting shows whether it
// lacks its closer too, and whether the condition could simply go.
func (p *parser) mendElseCondition() {
	cond := stretch{}
	if p.conditionAfterElse() {
		cond = p.valueFrom(0)
	}
	if cond.empty() {
		return
	}
	word, span, end := p.last(), p.spanOf(cond), p.peek(cond.to)
	rung, then := p.spellLike(word, token.If), p.spellLike(word, token.Then)
	fix := diag.Fix{
		Title: diag.FixRewrite.With(p.dialect.Spell(token.Else) + " " + p.form(token.If)),
		Edits: spell.ReplaceSpaced(p.file.Text, source.At(span.Start), rung).Edits,
	}
	fix.Edits[0].Text = strings.TrimSuffix(fix.Edits[0].Text, " ") + " "
	written := source.Span{Start: word.End, End: span.End}
	if end.Kind == token.Then || end.Kind == token.Colon {
		written.End = int(end.End)
	} else {
		fix.Edits = append(fix.Edits, source.Edit{Span: source.At(span.End), Text: " " + then})
		p.invent(cond.to, token.Then, span.End)
	}
	d := diag.ElseWithCondition.At(span, p.spellLike(word, token.Else), p.spellLike(word, token.EndIf), rung).
		OfferEither(fix)
	if !p.hasEffect(cond) && !p.hasComment(written) {
		p.needless[int32(p.index)] = diag.Remove(written, p.file.Slice(span))
	}
	p.slip(d)
	p.invent(0, token.If, span.Start)
	p.elseIfs[int32(p.index)] = d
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
