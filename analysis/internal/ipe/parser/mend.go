package parser

import (
	"slices"
	"sort"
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
	p.fuseAhead(at, n, k)
	p.lex.Tokens[p.index+at].Flags |= token.Flawed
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

// fuseAhead makes one token of n that start some places ahead, and reports nothing.
func (p *parser) fuseAhead(at, n int, k token.Kind) {
	t, i := p.peek(at), p.index+at
	t.End, t.Kind = p.peek(at+n-1).End, k
	if k != token.Name && !k.IsWord() {
		t.Word = 0
	}
	p.lex.Tokens = slices.Replace(p.lex.Tokens, i, i+n, t)
	p.tok = p.peek(0)
}

// invent puts a token that the text lacks n places ahead, at an offset. It has no width, and the result leaves it out.
func (p *parser) invent(n int, k token.Kind, offset int) {
	p.peek(n)
	p.lex.Tokens = slices.Insert(p.lex.Tokens, p.index+n, token.New(k, offset, offset, 0))
	p.tok = p.peek(0)
}

func isInvented(t token.Token) bool { return t.Start == t.End && t.Kind != token.EOF }

// replaceWord is the safe fix that writes a keyword over a span. A closer gets its ";", which the course's
// interpreter needs.
func (p *parser) replaceWord(span source.Span, k token.Kind, right string) diag.Fix {
	fix := spell.ReplaceSpaced(p.file.Text, span, right)
	tokens := p.lex.Tokens
	i := sort.Search(len(tokens), func(i int) bool { return int(tokens[i].Start) >= span.End })
	next := p.peek(i - p.index)
	if k.IsCloser() && next.Kind != token.Semicolon && (next.Has(token.StartsLine) || next.Kind.StartsClause()) {
		fix.Edits[0].Text += ";"
	}
	return fix
}
