package parser

import (
	"strings"

	"example.com/ipe/internal/diag"
	"example.com/ipe/internal/source"
	"example.com/ipe/internal/token"
)

// This file has the habits of those who write a program as they would say it.

// mendJoinedStatements deals with "n := 2 y escribir(n);".
func (p *parser) mendJoinedStatements() {
	isAnd := p.tok.Kind == token.And || p.tok.Kind == token.Name && (p.key(0) == "y" || p.key(0) == "and")
	if !isAnd {
		return
	}
	leader, next := p.leader().Kind, p.peek(1)
	inSimple := leader == token.Name || reads(leader) || writes(leader)
	startsAnother := reads(next.Kind) || writes(next.Kind) || p.assignmentAt(1)
	if !inSimple || !startsAnother || p.depth > 0 || next.Has(token.StartsLine) || p.derailed() {
		return
	}
	span := p.tok.Span()
	fix := diag.Replace(p.withSpaceBefore(span), ";")
	p.mend(1, token.Semicolon, diag.StatementsJoined.At(span, p.shown(span)).Offer(fix))
}

// resultNotKept recognizes "n + 1;".
func (p *parser) resultNotKept() *diag.Diagnostic {
	operand := p.peek(2).Kind
	isUpdate := p.peek(1).Kind.Precedence() >= token.Plus.Precedence() && (operand == token.Name || operand == token.Number)
	if p.tok.Kind != token.Name || !isUpdate || !p.ahead(2, operand, token.Semicolon) {
		return nil
	}
	span, target := p.tok.Span().Through(p.peek(2).Span()), p.text(p.tok)+" := "
	right := diag.Excerpt(target + p.file.Slice(span))
	fix := diag.Fix{Title: diag.FixReplace.With(right), Edits: []source.Edit{{Span: source.At(span.Start), Text: target}}}
	return diag.ResultNotKept.At(span, p.shown(p.tok.Span()), right).Offer(fix)
}

// proseLine recognizes a line of nothing but words, such as the second of a comment.
func (p *parser) proseLine() *diag.Diagnostic {
	mark := p.dialect.LineComment
	if p.tok.Kind != token.Name || !p.tok.Has(token.StartsLine) || !p.atProse() || mark == "" {
		return nil
	}
	start := int(p.tok.Start)
	if line := p.file.Text[start:source.LineEnd(p.file.Text, start)]; strings.ContainsAny(line, ";=") {
		return nil
	}
	return diag.ProseWithoutMark.At(p.tok.Span(), mark).Offer(diag.Insert(start, mark+" ", mark).SafeIf(false))
}
