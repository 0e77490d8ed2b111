package parser

import (
	"slices"
	"strings"

	"example.com/ipe/analysis/internal/spell"
	"example.com/ipe/internal/diag"
	"example.com/ipe/internal/source"
	"example.com/ipe/internal/token"
)

// This file has the means by which habits change the tokens ahead.

// mend treats the next n tokens as one of the kind that their author meant, and reports the slip.
func (p *parser) mend(n int, k token.Kind, d *diag.Diagnostic) { p.mendAhead(0, n, k, d) }

// mendAhead is mend for n tokens that start some places ahead.
func (p *parser) mendAhead(at, n int, k token.Kind, d *diag.Diagnostic) {
	t, i := p.peek(at), p.index+at
	t.End, t.Kind = p.peek(at+n-1).End, k
	t.Flags |= token.Flawed
	p.lex.Tokens = slices.Replace(p.lex.Tokens, i, i+n, t)
	p.tok = p.peek(0)
	p.slip(d)
}

// wrongWord is the error for the next token standing where another belongs.
func (p *parser) wrongWord(k token.Kind) *diag.Diagnostic {
	span, right := p.tok.Span(), p.dialect.Spell(k)
	return diag.WrongWord.At(span, p.shown(span), right).Offer(spell.ReplaceSpaced(p.file.Text, span, right))
}

// extra is the error for the next token being one too many.
func (p *parser) extra() *diag.Diagnostic {
	span := p.tok.Span()
	return diag.ExtraToken.At(span, p.shown(span)).Offer(diag.Remove(p.withSpaceBefore(span), p.shown(span)))
}

// dropExtra reports and takes the next token, which is one too many. Unless that is sure, it may still be a variable.
func (p *parser) dropExtra(sure bool) {
	d := p.extra()
	d.Fixes[0].Safe = sure
	p.fail(d)
	if sure {
		p.take()
	} else {
		p.drop()
	}
}

// withSpaceBefore widens a span that starts at the next token over the spaces before it, if more spaces or
// the statement's end follow it.
func (p *parser) withSpaceBefore(span source.Span) source.Span {
	rest := p.file.Text[span.End:]
	gapFollows := rest == "" || strings.ContainsAny(rest[:1], " \t\r\n;")
	if gapFollows && strings.Trim(p.file.Text[p.lastEnd:span.Start], " \t") == "" {
		span.Start = p.lastEnd
	}
	return span
}

// spellLike returns a keyword in the letter case of a word of the text.
func (p *parser) spellLike(word source.Span, k token.Kind) string {
	return spell.Like(p.file.Slice(word), p.dialect.Spell(k))
}
