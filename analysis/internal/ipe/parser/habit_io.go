package parser

import (
	"strings"

	"example.com/ipe/analysis/internal/spell"
	"example.com/ipe/internal/diag"
	"example.com/ipe/internal/lazyregexp"
	"example.com/ipe/internal/source"
	"example.com/ipe/internal/token"
	"example.com/ipe/internal/value"
)

// This file has the habits in reading and writing.

func reads(k token.Kind) bool  { return k == token.Read || k == token.ReadString }
func writes(k token.Kind) bool { return k == token.Write || k == token.WriteString }

// dropSinSaltar reports and takes the "sin saltar" with which PSeInt writes no line break.
func (p *parser) dropSinSaltar() {
	if !p.atSinSaltar() {
		return
	}
	span := p.tok.Span().Through(p.peek(1).Span())
	p.slip(diag.ExtraToken.At(span, p.shown(span)).
		Offer(diag.Remove(p.withSpaceBefore(span), p.shown(span)).SafeIf(!p.dialect.WriteNewline)))
	p.take()
	p.take()
}

func (p *parser) atSinSaltar() bool {
	return p.lex.Words[p.tok.Word].Key == "sin" && p.lex.Words[p.peek(1).Word].Key == "saltar" && p.joinable(1)
}

// severalWritten deals with "escribir a, b".
func (p *parser) severalWritten() {
	if p.tok.Kind == token.Comma && !p.atDecimalComma() && !p.peek(1).Has(token.StartsLine) {
		p.fail(diag.OneArgument.At(p.tok.Span(), p.shown(p.leader().Span())))
	}
}

// placeholder matches where a format, as in C or Python, would take a value.
var placeholder = lazyregexp.New(`%[\d.]*l?[dfgis]|\{\d*\}`)

// severalItems recognizes "escribir(a, b)" and "leer(a, b)".
func (p *parser) severalItems() *diag.Diagnostic {
	opener := p.brackets.opener
	if p.tok.Kind != token.Comma || opener == 0 || p.derailed() {
		return nil
	}
	word := p.lex.Tokens[opener-1]
	isWrite, isRead := writes(word.Kind), reads(word.Kind)
	if !isWrite && !isRead || p.atDecimalComma() {
		return nil
	}
	keyword := p.text(word)
	if word.Has(token.Flawed) {
		keyword = spell.Like(keyword, p.dialect.Spell(word.Kind))
	}
	first := p.lex.Tokens[opener+1]
	isTemplate := first.Kind == token.String && placeholder().MatchString(p.text(first))
	fix := diag.Fix{Title: diag.FixSplit.With(keyword), Safe: !isTemplate}
	for n, depth := 0, 0; depth >= 0; n++ {
		switch t := p.peek(n); {
		case t.Kind == token.LParen:
			depth++
		case t.Kind == token.RParen:
			depth--
		case t.Kind == token.Question:
			fix.Safe = false
		case t.Kind == token.Comma && depth == 0:
			item := p.peek(n + 1)
			afterNumber := n > 0 && p.peek(n-1).Kind == token.Number
			decimal := afterNumber && item.Kind == token.Number && item.Start == t.End
			standsAlone := startsExpr(item.Kind) && (isWrite || item.Kind == token.Name)
			fix.Safe = fix.Safe && !decimal && standsAlone
			gap := source.Span{Start: int(t.Start), End: int(item.Start)}
			if strings.TrimSpace(p.file.Slice(gap)) != "," {
				gap = t.Span()
			}
			fix.Edits = append(fix.Edits, source.Edit{Span: gap, Text: "); " + keyword + "("})
		}
	}
	return diag.OneArgument.At(p.tok.Span(), keyword).Offer(fix)
}

// unquotedText recognizes "escribir(Hola mundo)", or returns nil.
func (p *parser) unquotedText() *diag.Diagnostic {
	opener, closer := p.brackets.opener, p.brackets.closer
	inside := p.lex.Tokens[opener+1 : closer]
	if opener == 0 || p.derailed() || inside[0].Kind != token.Name {
		return nil
	}
	word, prose := p.lex.Tokens[opener-1].Kind, false
	for i, t := range inside {
		if t.Kind == token.String || t.Has(token.StartsLine) {
			return nil
		}
		afterName := i > 0 && inside[i-1].Kind == token.Name
		prose = prose || afterName && t.Kind == token.Name
	}
	if !prose || !writes(word) {
		return nil
	}
	// If the first word is a variable or a function, it is an expression with something missing.
	first := p.lex.Words[inside[0].Word]
	if first.Assigned || value.FindFunction(first.Key) >= 0 {
		return nil
	}
	span := source.Span{Start: int(inside[0].Start), End: int(p.lex.Tokens[closer].Start)}
	quoted := "'" + p.file.Slice(span) + "'"
	return diag.UnquotedSentence.At(span, diag.Excerpt(quoted)).Offer(diag.Replace(span, quoted).SafeIf(false))
}

// readAsValue recognizes "n := leer()".
func (p *parser) readAsValue() *diag.Diagnostic {
	afterAssign := p.index > 1 && p.lex.Tokens[p.index-1].Kind == token.Assign
	if !reads(p.tok.Kind) || p.tok.Has(token.StartsLine) || !afterAssign {
		return nil
	}
	return diag.ReadAsValue.At(p.tok.Span(), p.shown(p.tok.Span()), p.shown(p.lex.Tokens[p.index-2].Span()))
}
