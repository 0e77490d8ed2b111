package parser

import (
	"strings"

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
		s, c.lone = loop, !p.bodyFollows()
		if c.lone {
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
		p.openSwitches++
		k := p.tok.Kind
		endsOtherHeader := k == token.Do || k == token.Then
		isPunctuation := k == token.Colon || k == token.Semicolon
		if (endsOtherHeader || isPunctuation) && !p.tok.Has(token.StartsLine) {
			p.dropExtra(true)
		}
		p.endOpenEnded()
	case token.Repeat:
		s = &tree.Repeat{Until: true}
		p.openRepeats++
	case token.Do:
		s = &tree.Repeat{}
		p.openDos++
	default:
		s = &tree.Group{}
	}
	*s.Parts() = tree.Frame{Span: p.since(word.Start), Open: word, Header: p.since(word.Start)}
	c.node = s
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
	case p.openDos == 0 && p.isStranger(0):
		return true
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
	lineGoesOn := p.tok.Kind != token.Semicolon && !p.tok.Has(token.StartsLine)
	if lineGoesOn && (p.derailed || !p.atBoundary()) {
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
	for _, other := range confusable[k] {
		if p.tok.Kind == other && !p.tok.Has(token.StartsLine) {
			p.mend(1, k, p.wrongWord(k))
		}
	}
	if p.tok.Kind == token.Name && !p.startsStatement(0) {
		if g := p.guessWords(setOf(k)); g.kind == k && (!g.near || !p.spells(1, k)) {
			p.accept(g)
		} else {
			p.mendStranger(k)
		}
	}
	if !p.spells(0, k) {
		return source.At(p.lastEnd), false
	}
	p.become(k) // "hasta" is both UNTIL and TO
	return p.take(), true
}

// needWord takes a word of the header that starts with opener, or reports that it is missing.
func (p *parser) needWord(k token.Kind, opener source.Span) source.Span {
	span, ok := p.gotWord(k)
	if ok {
		return span
	}
	for n := range p.boundsLeft() {
		if p.spells(n, k) {
			p.fail(p.afterValue()) // the word is there, after something that does not belong
			return span
		}
	}
	d := p.missingWord(k, p.last(), opener)
	// With no value here, its number is missing too, or was taken for part of the one before.
	d.Fixes[0].Safe = startsExpr(p.tok.Kind) && !p.atBoundary()
	p.fail(d)
	return span
}

func (p *parser) missingWord(k token.Kind, after, opener source.Span) *diag.Diagnostic {
	right := spell.Like(p.file.Slice(opener), p.dialect.Spell(k))
	text := spell.ReplaceSpaced(p.file.Text, source.At(after.End), right).Edits[0].Text
	fix := diag.Insert(after.End, " "+strings.TrimPrefix(text, " "), right)
	return diag.MissingWord.At(after, right, p.shown(after)).Offer(fix)
}

// endHeader takes the THEN or DO that ends the header that starts with opener.
func (p *parser) endHeader(k token.Kind, opener source.Span) source.Span {
	if p.tok.Kind == token.Semicolon && p.peek(1).Kind == k {
		p.dropExtra(true)
	}
	if span, ok := p.gotWord(k); ok {
		return span
	}
	plainlyOver := p.tok.Kind == token.Semicolon || isLeadingName(p.tok)
	if plainlyOver || p.atBoundary() && !p.wordAhead(k) {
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
		t := p.peek(n)
		pastHeader := t.Kind == token.Semicolon || t.Kind.StartsClause() || t.Has(token.StartsLine)
		if t.Kind == k || pastHeader {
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
	p.dropBeforeCounter()
	arrow := p.misassigns() == 2
	s.Counter = p.target(word)
	if arrow && s.Counter != nil {
		span, right := p.tok.Span().Through(p.peek(1).Span()), p.dialect.Spell(token.From)
		p.mend(2, token.From, diag.WrongWord.At(span, p.shown(span), right).
			Offer(spell.ReplaceSpaced(p.file.Text, span, right)))
	}
	s.FromWord = p.needWord(token.From, word)
	s.From = p.bound()
	s.ToWord = p.needWord(token.To, word)
	s.To = p.bound()
	if span, ok := p.gotWord(token.Step); ok {
		s.StepWord, s.Step = span, p.bound()
	}
	if p.derailed { // what is left may hold the TO, which would pass for the end of a loop
		for range p.boundsLeft() {
			p.lost = true
			p.drop()
		}
	}
	s.DoWord = p.endHeader(token.Do, word)
	return s
}

// boundsLeft counts the tokens left in a FOR's header. It goes past the end of the line only if the
// header's DO is in sight.
func (p *parser) boundsLeft() int {
	n, onLine := 0, 0
	for ; n < lookahead; n++ {
		t := p.peek(n)
		if endsStatement(t.Kind) || p.startsClauseAt(n) {
			break
		}
		if onLine == n && !t.Has(token.StartsLine) {
			onLine++
		}
	}
	if p.peek(n).Kind != token.Do {
		return onLine
	}
	return n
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
		p.until(c, word)
	case token.EndSwitch:
		p.openSwitches = max(p.openSwitches-1, 0)
		p.dropAfterCloser()
	case token.EndIf, token.EndWhile, token.EndFor:
		p.dropAfterCloser()
	case token.Else:
		if (p.tok.Kind == token.Then || p.tok.Kind == token.Colon) && !p.tok.Has(token.StartsLine) {
			p.dropExtra(true)
		}
		// The next clause has the error, which may be that this one is too many.
		p.failed = p.failed || p.conditionAfterElse()
	case token.Default:
		p.got(token.Colon)
		c.node = &tree.Arm{Span: p.since(word.Start), Word: word, Header: p.since(word.Start)}
	case token.Label:
		label := p.value()
		p.endLabel(word)
		c.node = &tree.Arm{Span: p.since(word.Start), Word: word, Header: p.since(word.Start), Label: label}
	}
}

// until reads the rest of the clause that ends a REPEAT. With a DO after it and no REPEAT before, it was
// meant to open a loop.
func (p *parser) until(c *clause, word source.Span) {
	opens := p.repair && p.openRepeats == 0 && p.headerAhead() == token.While
	if opens {
		p.fail(diag.UntilAsHeader.At(word, p.shown(word), p.dialect.Spell(token.Repeat), p.dialect.Spell(token.While)))
		c.kind = token.While
		p.header(c, word)
		return
	}
	p.openRepeats = max(p.openRepeats-1, 0)
	p.dropQue()
	c.node = p.value()
	doOnLine := p.ownLine && p.tok.Kind == token.Do && !p.tok.Has(token.StartsLine)
	if p.repair && doOnLine && p.peek(1).Has(token.StartsLine) {
		p.dropExtra(false)
	}
	p.endOpenEnded()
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

// labelFollows reports whether a case starts here without its LABEL, as in "1:" or "2, 3:".
func (p *parser) labelFollows() bool {
	for n := 0; n < lookahead && p.openSwitches > 0; n++ {
		k := p.peek(n).Kind
		inLiteral := k == token.Number || k == token.String || k == token.Minus
		if !inLiteral && k != token.Comma {
			return n > 0 && k == token.Colon
		}
	}
	return false
}

func (p *parser) endLabel(word source.Span) {
	switch k := p.tok.Kind; {
	case k == token.Colon:
	case k == token.Comma && startsExpr(p.peek(1).Kind) && !p.peek(1).Has(token.StartsLine):
		p.fail(diag.OneLabel.At(p.tok.Span(), spell.Like(p.file.Slice(word), p.dialect.Spell(token.Label))))
		p.skip(token.Colon)
	case p.atMistypedColon():
		p.mend(1, token.Colon, p.wrongWord(token.Colon))
	case p.tok.Has(token.StartsLine) || p.atBoundary():
		p.fail(diag.MissingWord.At(p.last(), ":", p.shown(p.last())).Offer(diag.Insert(p.lastEnd, ":", ":")))
	default:
		p.fail(p.afterValue())
		p.skip(token.Colon)
	}
	p.got(token.Colon)
}

// atMistypedColon reports whether the next token ends a sound label as it would end a statement or a header.
func (p *parser) atMistypedColon() bool {
	k := p.tok.Kind
	doEndsLine := k == token.Do && p.peek(1).Has(token.StartsLine)
	isEnding := k == token.Semicolon || k == token.Then || doEndsLine
	return isEnding && !p.tok.Has(token.StartsLine) && !p.derailed
}
