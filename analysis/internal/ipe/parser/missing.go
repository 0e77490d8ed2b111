package parser

import (
	"strings"

	"example.com/ipe/analysis/internal/spell"
	"example.com/ipe/internal/diag"
	"example.com/ipe/internal/source"
	"example.com/ipe/internal/token"
	"example.com/ipe/internal/tree"
)

// This file has what the parser does where the grammar needs something that is not there.

// noClause reads a clause that starts like none.
func (p *parser) noClause() {
	if p.readAs(insteadOfClause) {
		return
	}
	first := p.tok
	p.fail(p.explain(atNoStatement))
	if p.tok.Kind.IsAssignment() {
		p.loseTarget()
	}
	// The nesting may show that it is what is left of a header or a closer.
	n := len(p.out.Diagnostics)
	if first.Has(token.StartsLine) && n > 0 && p.out.Diagnostics[n-1].Start == int(first.Start) {
		p.current.garbled, p.guessed[p.current.first] = true, p.out.Diagnostics[n-1]
	}
	p.abandon()
}

// abandon drops a statement that has been reported, from the next token through its ";".
func (p *parser) abandon() {
	p.worsen(skipping)
	p.drop()
	if !p.tok.Kind.StartsClause() || p.leader().Kind == token.Name {
		p.skip(token.EOF)
	}
	p.got(token.Semicolon)
}

// noSemicolon deals with the lack of the ";" of a simple statement.
func (p *parser) noSemicolon() {
	switch {
	case p.atNextStatement():
		d := diag.MissingSemicolon.At(p.last())
		isHalfTyped := isLeadingName(p.peek(-1)) && !p.hasValue(p.peek(-1)) // the start of the next statement
		if !isHalfTyped {
			d.Offer(diag.Insert(p.lastEnd, ";", ";"))
		}
		p.fail(d)
		return
	case p.atMistypedSemicolon():
		p.lex.Flaws[p.tok.Start] = nil
		p.mend(1, token.Semicolon, p.wrongWord(token.Semicolon))
	default:
		p.fail(p.explain(pastValue))
		p.skip(token.EOF)
	}
	p.got(token.Semicolon)
}

// atNextStatement reports whether another statement starts here, so that the one before lacks only its ";".
func (p *parser) atNextStatement() bool {
	if p.atBoundary() && (!p.derailed() || p.tok.Has(token.StartsLine)) {
		return true
	}
	return isLeadingName(p.tok) && !p.derailed() && !p.valueGoesOn()
}

// atMistypedSemicolon reports whether the next token is a ":", a "," or a "." that ends the line of a sound statement.
func (p *parser) atMistypedSemicolon() bool {
	isPunctuation := p.tok.Kind == token.Colon || p.tok.Kind == token.Comma || p.text(p.tok) == "."
	return isPunctuation && p.peek(1).Has(token.StartsLine) && !p.derailed()
}

// valueGoesOn reports whether the next name is a variable that reads as more of a value, and not as a statement.
func (p *parser) valueGoesOn() bool {
	next := p.peek(1).Kind
	isVariable := p.lex.Words[p.tok.Word].Variable != 0
	followsOperand := next == token.Semicolon || next.Precedence() > 0
	return isVariable && p.misassigns() == 0 && followsOperand
}

// missingValue stands for a value that is not there.
func (p *parser) missingValue() tree.Expr {
	p.fail(p.explain(atNoValue))
	return &tree.BadExpr{Span: source.At(p.lastEnd)}
}

// noTarget deals with the lack of the name that comes after a word.
func (p *parser) noTarget(after source.Span) {
	span := p.tok.Span()
	if !startsExpr(p.tok.Kind) || p.tok.Has(token.StartsLine) {
		span = p.last()
	}
	p.fail(diag.MissingName.At(span, p.shown(after)))
	p.loseTarget()
}

// noBrackets reads the inside of a statement that lacks its "(".
func (p *parser) noBrackets(word source.Span, form *diag.Message, inside func()) {
	d, reported := form.At(word, p.shown(word)), !p.derailed()
	p.fail(d)
	gap := source.Span{Start: word.End, End: int(p.tok.Start)}
	inside()
	if !reported || p.lastEnd <= gap.End || strings.TrimSpace(p.file.Slice(gap)) != "" {
		return
	}
	fix := diag.Fix{Title: diag.FixBrackets, Edits: []source.Edit{{Span: gap, Text: "("}}}
	if !p.got(token.RParen) {
		fix.Edits = append(fix.Edits, source.Edit{Span: source.At(p.lastEnd), Text: ")"})
	}
	if p.tok.Kind != token.Semicolon && p.endsStatementAt(0) {
		fix.Edits = append(fix.Edits, source.Edit{Span: source.At(p.lastEnd), Text: ";"})
	}
	d.Offer(fix.SafeIf(p.endsStatementAt(0)))
}

// noBracket deals with the lack of the ")" that matches the "(" at an index of the tokens.
func (p *parser) noBracket(opener int) {
	// Is it further on, after something that does not belong?
	depth := 0
	for n := range lookahead {
		t := p.peek(n)
		startsAnother := t.Kind.StartsClause() || isLeadingName(t)
		if endsStatement(t.Kind) || t.Kind == token.Then || startsAnother {
			break
		}
		if t.Kind == token.LParen {
			depth++
		} else if t.Kind == token.RParen && depth > 0 {
			depth--
		} else if t.Kind == token.RParen {
			p.brackets.opener, p.brackets.closer = opener, p.index+n
			p.fail(p.explain(inBrackets, pastValue))
			p.worsen(skipping)
			for range n {
				p.drop()
			}
			p.take()
			return
		}
	}
	if p.derailed() {
		return
	}
	// With other brackets about, or an operator before, it may belong earlier.
	afterLeader := opener > 0 && p.lex.Tokens[opener-1].Kind.StartsClause()
	valueEnds := p.tok.Kind == token.Semicolon || p.tok.Kind.IsWord() || p.tok.Has(token.StartsLine)
	sure := afterLeader && valueEnds
	for _, t := range p.lex.Tokens[opener+1 : p.index] {
		sure = sure && t.Kind != token.LParen && !t.Has(token.StartsLine)
	}
	fix := diag.Insert(p.lastEnd, ")", ")").SafeIf(sure && !p.mayGroup(opener) && !p.closedLater())
	endsSimple := p.current.kind == token.EOF && p.tok.Kind != token.Semicolon && p.tok.Has(token.StartsLine)
	if sure && endsSimple {
		fix = diag.Insert(p.lastEnd, ");", ");").SafeIf(fix.Safe)
	}
	message := diag.MissingBracket
	if p.mayGroup(opener) {
		message = diag.MissingBracketSomewhere
	}
	p.fail(message.At(p.last()).Relate(p.lex.Tokens[opener].Span(), diag.NoteOpensHere).Offer(fix))
}

// mayGroup reports whether the "(" after a keyword, at an index of the tokens, may be there to put a looser operator
// before a tighter one, as in "si (a + b / 2 > 1".
func (p *parser) mayGroup(opener int) bool {
	if p.current.kind == token.EOF && p.lex.Tokens[opener-1].End == p.lex.Tokens[opener].Start {
		return false
	}
	afterOr, afterSum := false, false
	for _, t := range p.lex.Tokens[opener+1 : p.index] {
		isProduct := t.Kind.Precedence() == token.Star.Precedence() || t.Kind == token.Power
		if afterOr && t.Kind == token.And || afterSum && isProduct {
			return true
		}
		afterOr = afterOr || t.Kind == token.Or
		afterSum = t.Kind == token.Plus || t.Kind == token.Minus || afterSum && !endsOperand(t.Kind)
	}
	return false
}

// closedLater reports whether the rest of the line has a ")" too many.
func (p *parser) closedLater() bool {
	depth := 0
	for n := 0; n < lookahead && depth >= 0 && !p.peek(n).Has(token.StartsLine); n++ {
		depth += btoi(p.peek(n).Kind == token.LParen) - btoi(p.peek(n).Kind == token.RParen)
	}
	return depth < 0
}

// noWord deals with the lack of a word in the middle of the header that starts with opener.
func (p *parser) noWord(k token.Kind, opener source.Span) source.Span {
	span := source.At(p.lastEnd)
	for n := range p.boundsLeft() {
		if p.spells(n, k) {
			p.fail(p.explain(pastValue)) // the word is there, after something that does not belong
			return span
		}
	}
	d := p.missingWord(k, p.last(), opener)
	// With no value here, its number is missing too, or was taken for part of the one before.
	d.Fixes[0].Safe = startsExpr(p.tok.Kind) && !p.atBoundary()
	p.fail(d)
	return span
}

// noLastWord deals with the lack of the THEN or DO of the header that starts with opener.
func (p *parser) noLastWord(k token.Kind, opener source.Span) source.Span {
	plainlyOver := p.tok.Kind == token.Semicolon || isLeadingName(p.tok)
	if plainlyOver || p.atBoundary() && !p.wordAhead(k) {
		d := p.missingWord(k, p.last(), opener)
		if !p.derailed() {
			p.noteEndWord(token.EOF, d)
		}
		p.fail(d)
		return source.At(p.lastEnd)
	}
	p.fail(p.explain(pastValue))
	p.skip(k)
	span, _ := p.gotWord(k)
	return span
}

func (p *parser) missingWord(k token.Kind, after, opener source.Span) *diag.Diagnostic {
	right := spell.Like(p.file.Slice(opener), p.dialect.Spell(k))
	text := spell.ReplaceSpaced(p.file.Text, source.At(after.End), right).Edits[0].Text
	fix := diag.Insert(after.End, " "+strings.TrimPrefix(text, " "), right)
	return diag.MissingWord.At(after, right, p.shown(after)).Offer(fix)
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

// noColon deals with the lack of the ":" of the label that starts with a word.
func (p *parser) noColon(word source.Span) {
	switch k := p.tok.Kind; {
	case k == token.Comma && startsExpr(p.peek(1).Kind) && !p.peek(1).Has(token.StartsLine):
		p.fail(diag.OneLabel.At(p.tok.Span(), spell.Like(p.file.Slice(word), p.dialect.Spell(token.Label))))
		p.skip(token.Colon)
	case p.atMistypedColon():
		p.mend(1, token.Colon, p.wrongWord(token.Colon))
	case p.tok.Has(token.StartsLine) || p.atBoundary():
		p.fail(diag.MissingWord.At(p.last(), ":", p.shown(p.last())).Offer(diag.Insert(p.lastEnd, ":", ":")))
	default:
		p.fail(p.explain(pastValue))
		p.skip(token.Colon)
	}
	p.got(token.Colon)
}

// atMistypedColon reports whether the next token ends a sound label as it would end a statement or a header.
func (p *parser) atMistypedColon() bool {
	k := p.tok.Kind
	doEndsLine := k == token.Do && p.peek(1).Has(token.StartsLine)
	isEnding := k == token.Semicolon || k == token.Then || doEndsLine
	return isEnding && !p.tok.Has(token.StartsLine) && !p.derailed()
}
