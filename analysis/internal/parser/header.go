package parser

import (
	"strings"

	"example.com/ipe/analysis/internal/lexer"
	"example.com/ipe/analysis/internal/spell"
	"example.com/ipe/internal/diag"
	"example.com/ipe/internal/source"
	"example.com/ipe/internal/token"
	"example.com/ipe/internal/tree"
)

// header reads the rest of a clause that opens a block, after its first word.
func (p *parser) header(c *clause, word source.Span) {
	var s tree.Compound
	switch c.kind {
	case token.If:
		s = &tree.If{Cond: p.value(), ThenWord: p.endHeader(token.Then, word)}
	case token.While:
		p.dropQue()
		loop := &tree.While{Cond: p.value()}
		if s, c.lone = loop, !p.bodyFollows(); c.lone {
			p.openDos = max(p.openDos-1, 0)
			loop.DoWord = source.At(p.lastEnd)
			p.endOpenEnded()
			c.ended = p.tok.Kind == token.Semicolon
		} else {
			loop.DoWord = p.endHeader(token.Do, word)
		}
	case token.For:
		s = p.forHeader(word)
	case token.Switch:
		s = &tree.Switch{Subject: p.value()}
		if k := p.tok.Kind; (k == token.Do || k == token.Then || k == token.Colon || k == token.Semicolon) && !p.tok.Has(token.StartsLine) {
			p.fail(p.extra())
			p.take()
		}
		p.endOpenEnded()
	case token.Repeat:
		s = &tree.Repeat{Until: true}
	case token.Do:
		s = &tree.Repeat{}
		p.openDos++
	default:
		s = &tree.Group{}
	}
	*s.Parts() = tree.Frame{Span: p.since(word.Start), Open: word, Header: p.since(word.Start)}
	c.node = s
}

// dropQue reports and takes the "que" of "hasta que x > 1", which PSeInt has and IPE does not.
func (p *parser) dropQue() {
	if p.tok.Kind != token.Name || p.lex.Words[p.tok.Word].Key != "que" || p.tok.Has(token.StartsLine) {
		return
	}
	if next := p.peek(1); startsOperand(next.Kind) && !next.Has(token.StartsLine) && (next.Kind != token.Name || !p.startsStatement(1)) {
		p.fail(p.extra())
		p.take()
	}
}

// bodyFollows reports whether the condition just read is followed by DO, or by an attempt at it.
func (p *parser) bodyFollows() bool {
	switch k := p.tok.Kind; {
	case k == token.Do || k == token.Then:
		return true
	case k == token.Semicolon:
		return p.openDos == 0 && p.peek(1).Kind == token.Do
	case k == token.Name && !p.startsStatement(0) && p.guessWords(setOf(token.Do)).kind != token.EOF:
		return true
	case p.atBoundary():
		return p.openDos == 0 && k == token.LBrace
	}
	for n := 1; n < lookahead && p.peek(n-1).Kind != token.Semicolon; n++ {
		if t := p.peek(n); t.Kind == token.Do || t.Has(token.StartsLine) {
			return t.Kind == token.Do
		}
	}
	return false
}

// endOpenEnded ends a clause whose last part is an expression, with no word after it.
func (p *parser) endOpenEnded() {
	if p.tok.Kind != token.Semicolon && !p.tok.Has(token.StartsLine) && (p.derailed || !p.atBoundary()) {
		p.fail(p.afterValue())
		p.skip(token.EOF)
	}
}

// confusable gives, for a word of a header, what people write in its place.
var confusable = map[token.Kind][]token.Kind{
	token.Then: {token.Do, token.Colon},
	token.Do:   {token.Then, token.Colon},
	token.From: {token.Assign, token.Equal},
}

// gotWord takes a word of a header, or a recognizable attempt at it.
func (p *parser) gotWord(k token.Kind) (source.Span, bool) {
	if p.tok.Word != 0 && p.tok.Kind != k && p.tok.Kind != token.Name && p.dialect.Spells(k, p.lex.Words[p.tok.Word].Key) {
		p.become(k) // "hasta" is both UNTIL and TO
	}
	for _, other := range confusable[k] {
		if p.tok.Kind == other && !p.tok.Has(token.StartsLine) {
			p.mend(1, k, p.wrongWord(k))
		}
	}
	if p.tok.Kind == token.Name && !p.startsStatement(0) {
		if g := p.guessWords(setOf(k)); g.kind == k {
			p.accept(g)
		}
	}
	if p.tok.Kind != k {
		return source.At(p.lastEnd), false
	}
	return p.take(), true
}

// needWord takes a word of the header that starts with opener, or reports that it is missing.
func (p *parser) needWord(k token.Kind, opener source.Span) source.Span {
	span, ok := p.gotWord(k)
	if !ok {
		p.fail(p.missingWord(k, p.last(), opener))
	}
	return span
}

func (p *parser) missingWord(k token.Kind, after, opener source.Span) *diag.Diagnostic {
	right := spell.Like(p.file.Slice(opener), p.dialect.Spell(k))
	text := lexer.Spaced(p.file.Text, source.At(after.End), right).Edits[0].Text
	fix := diag.Insert(after.End, " "+strings.TrimPrefix(text, " "), right)
	return diag.MissingWord.At(after, right, p.shown(after)).Offer(fix)
}

// endHeader takes the THEN or DO that ends the header that starts with opener.
func (p *parser) endHeader(k token.Kind, opener source.Span) source.Span {
	if p.tok.Kind == token.Semicolon && p.peek(1).Kind == k {
		p.fail(p.extra())
		p.take()
	}
	if span, ok := p.gotWord(k); ok {
		return span
	}
	if p.tok.Kind == token.Semicolon || p.tok.Has(token.StartsLine) && p.tok.Kind == token.Name || p.atBoundary() && !p.wordAhead(k) {
		p.fail(p.missingWord(k, p.last(), opener))
		return source.At(p.lastEnd)
	}
	p.fail(p.afterValue())
	p.skip(k)
	span, _ := p.gotWord(k)
	return span
}

// wordAhead reports whether the next name starts no statement, but is part of a condition that a word of the line ends.
func (p *parser) wordAhead(k token.Kind) bool {
	for n := range lookahead {
		if t := p.peek(n); t.Kind == k || t.Kind == token.Semicolon || t.Kind.StartsClause() || t.Has(token.StartsLine) {
			return t.Kind == k
		}
	}
	return false
}

func (p *parser) forHeader(word source.Span) *tree.For {
	s := &tree.For{}
	if p.tok.Kind == token.LParen {
		// "for (i := 0; i < n; i++)", as in C.
		d := p.dialect
		p.fail(diag.ForForm.At(word, d.Spell(token.For), d.Spell(token.From), d.Spell(token.To), d.Spell(token.Do)))
		for p.skip(token.Do); p.tok.Kind == token.Semicolon && !p.peek(1).Has(token.StartsLine); p.skip(token.Do) {
			p.take()
		}
		s.From = &tree.BadExpr{Span: source.At(word.End)}
		s.To = s.From
		s.DoWord, _ = p.gotWord(token.Do)
		return s
	}
	arrow := p.misassigns() == 2
	if s.Counter = p.target(word); arrow && s.Counter != nil {
		span, right := p.tok.Span().Through(p.peek(1).Span()), p.dialect.Spell(token.From)
		p.mend(2, token.From, diag.WrongWord.At(span, p.shown(span), right).Offer(lexer.Spaced(p.file.Text, span, right)))
	}
	s.FromWord = p.needWord(token.From, word)
	s.From = p.bound()
	s.ToWord = p.needWord(token.To, word)
	s.To = p.bound()
	if span, ok := p.gotWord(token.Step); ok {
		s.StepWord, s.Step = span, p.bound()
	}
	s.DoWord = p.endHeader(token.Do, word)
	return s
}

// bound reads one of a FOR's three numbers.
func (p *parser) bound() tree.Expr {
	if p.derailed && p.tok.Has(token.StartsLine) && p.atBoundary() {
		return p.missingValue()
	}
	return p.value()
}

// middleOrCloser reads the rest of a clause that continues or closes a block, after its first word.
func (p *parser) middleOrCloser(c *clause, word source.Span) {
	switch c.kind {
	case token.Until:
		p.dropQue()
		c.node = p.value()
		p.endOpenEnded()
	case token.Else:
		if (p.tok.Kind == token.Then || p.tok.Kind == token.Colon) && !p.tok.Has(token.StartsLine) {
			p.fail(p.extra())
			p.take()
		}
	case token.Default:
		p.got(token.Colon)
		c.node = &tree.Arm{Span: p.since(word.Start), Word: word, Header: p.since(word.Start)}
	case token.Label:
		label := p.value()
		p.endLabel(word)
		c.node = &tree.Arm{Span: p.since(word.Start), Word: word, Header: p.since(word.Start), Label: label}
	}
}

func (p *parser) endLabel(word source.Span) {
	switch k := p.tok.Kind; {
	case k == token.Colon:
	case k == token.Comma && startsExpr(p.peek(1).Kind) && !p.peek(1).Has(token.StartsLine):
		p.fail(diag.OneLabel.At(p.tok.Span(), spell.Like(p.file.Slice(word), p.dialect.Spell(token.Label))))
		p.skip(token.Colon)
	case (k == token.Semicolon || k == token.Then || k == token.Do && p.peek(1).Has(token.StartsLine)) && !p.tok.Has(token.StartsLine) && !p.derailed:
		p.mend(1, token.Colon, p.wrongWord(token.Colon))
	case p.tok.Has(token.StartsLine) || p.atBoundary():
		p.fail(diag.MissingWord.At(p.last(), ":", p.shown(p.last())).Offer(diag.Insert(p.lastEnd, ":", ":")))
	default:
		p.fail(p.afterValue())
		p.skip(token.Colon)
	}
	p.got(token.Colon)
}
