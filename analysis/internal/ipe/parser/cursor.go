package parser

import (
	"strings"

	"example.com/ipe/internal/diag"
	"example.com/ipe/internal/source"
	"example.com/ipe/internal/token"
)

// This file moves along the tokens, and looks at those ahead.

// peek returns the token n places after the next one. Those that have been taken are at negative places,
// and before the first comes EOF.
func (p *parser) peek(n int) token.Token {
	if i := p.index + n; 0 <= i && i < len(p.lex.Tokens) {
		return p.lex.Tokens[i]
	}
	return p.fetch(n)
}

func (p *parser) fetch(n int) token.Token {
	if p.index+n < 0 {
		return token.Token{}
	}
	for p.index+n >= len(p.lex.Tokens) {
		if !p.lex.More() {
			return p.lex.Tokens[len(p.lex.Tokens)-1]
		}
	}
	return p.lex.Tokens[p.index+n]
}

// take consumes the next token and returns where it was.
func (p *parser) take() source.Span {
	taken := p.tok
	if taken.Has(token.Flawed) {
		p.takeFlaw(taken)
	}
	if taken.Kind != token.EOF {
		p.index++
		p.lastEnd, p.tok = int(taken.End), p.peek(0)
	}
	return taken.Span()
}

// got takes the next token if it is of a kind.
func (p *parser) got(k token.Kind) bool {
	if p.tok.Kind != k {
		return false
	}
	p.take()
	return true
}

// become gives the next token the kind of its role.
func (p *parser) become(k token.Kind) {
	p.tok.Kind = k
	p.lex.Tokens[p.index] = p.tok
}

// joinable reports whether only spaces come before the token n places ahead, so that it and the one before
// may be mended as one.
func (p *parser) joinable(n int) bool {
	t := p.peek(n)
	return !t.Has(token.StartsLine) && strings.TrimFunc(p.file.Text[p.peek(n-1).End:t.Start], source.IsSpace) == ""
}

// ahead reports whether the tokens from n places ahead, on one line, fit a pattern.
// Each of its items is a token.Kind, or a string with a token's text in lower case.
func (p *parser) ahead(n int, pattern ...any) bool {
	for i, item := range pattern {
		t := p.peek(n + i)
		if i > 0 && t.Has(token.StartsLine) {
			return false
		}
		if text, isText := item.(string); isText && !strings.EqualFold(p.text(t), text) || !isText && item != t.Kind {
			return false
		}
	}
	return true
}

// leader returns the first token of the current clause.
func (p *parser) leader() token.Token { return p.lex.Tokens[p.current.first] }

// spells reports whether the token n places ahead is written as a keyword, whichever role the lexer gave it.
func (p *parser) spells(n int, k token.Kind) bool {
	t := p.peek(n)
	isKeyword := t.Word != 0 && t.Kind != token.Name
	return t.Kind == k || isKeyword && p.dialect.Spells(k, p.lex.Words[t.Word].Key)
}

// last returns the span of the last token taken: the place to show that something should follow it.
func (p *parser) last() source.Span {
	if p.index == 0 {
		return p.tok.Span()
	}
	span := p.lex.Tokens[p.index-1].Span()
	if text := p.file.Slice(span); strings.ContainsAny(text, "\r\n") {
		span.Start += strings.LastIndexAny(text, "\r\n") + 1
	}
	return span
}

// key returns the word n places ahead, folded, or "" for any other token.
func (p *parser) key(n int) string {
	if i := p.index + n; 0 <= i && i < len(p.lex.Tokens) {
		return p.lex.Words[p.lex.Tokens[i].Word].Key // without a copy of the token: every habit asks this
	}
	t := p.fetch(n)
	return p.lex.Words[t.Word].Key
}

func (p *parser) text(t token.Token) string { return p.file.Text[t.Start:t.End] }

// shown returns the text of a span, fit for a message.
func (p *parser) shown(s source.Span) string { return diag.Excerpt(p.file.Slice(s)) }

// since returns the span from an offset through the last token taken.
func (p *parser) since(start int) source.Span {
	return source.Span{Start: start, End: max(start, p.lastEnd)}
}

// isLeadingName reports whether a token is a name that starts its line.
func isLeadingName(t token.Token) bool { return t.Kind == token.Name && t.Has(token.StartsLine) }

// assignmentAt reports whether a name and the sign of an assignment start n places ahead.
func (p *parser) assignmentAt(n int) bool {
	return p.peek(n).Kind == token.Name && p.peek(n+1).Kind.IsAssignment()
}
