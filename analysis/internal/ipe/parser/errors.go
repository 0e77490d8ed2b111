package parser

import (
	"cmp"
	"strings"

	"example.com/ipe/analysis/internal/spell"
	"example.com/ipe/internal/diag"
	"example.com/ipe/internal/lazyregexp"
	"example.com/ipe/internal/source"
	"example.com/ipe/internal/token"
	"example.com/ipe/internal/tree"
	"example.com/ipe/internal/value"
)

// This file reports errors inside a clause and finds the way back after them.

// lookahead is how many tokens of a line a guess may read.
const lookahead = 64

func (p *parser) report(d *diag.Diagnostic) {
	p.out.Diagnostics = append(p.out.Diagnostics, p.tally.Keep(d))
	if d.Severity != diag.Error {
		return
	}
	p.out.Misfit++
	if d.Code == diag.OtherDialectWord.Code {
		p.out.Misfit++
	}
}

// slip reports a miswritten token whose meaning is clear. Unlike a syntax error, it is no echo of an earlier one.
func (p *parser) slip(d *diag.Diagnostic) {
	if !p.lost {
		p.report(d)
	}
	p.failed = true
}

func (p *parser) takeFlaw(t token.Token) {
	if d := p.lex.Flaws[t.Start]; d != nil {
		p.slip(d)
		p.lex.Flaws[t.Start] = nil
	}
	if t.Kind == token.String || t.Kind == token.Number || t.Kind == token.Illegal {
		p.derailed = true
	}
}

// fail reports a syntax error at or just before the next token, unless the clause
// is derailed. A bad character or number there, or a bad string later on the line, is the likelier cause.
func (p *parser) fail(d *diag.Diagnostic) {
	if p.derailed {
		return
	}
	for n := range lookahead {
		t := p.peek(n)
		if t.Has(token.StartsLine) && (n > 0 || int(t.Start) > d.Start) {
			break
		}
		if t.Has(token.Flawed) && mayCauseError(t.Kind, n) && p.lex.Flaws[t.Start] != nil {
			p.takeFlaw(t)
			p.lost = true
			return
		}
		if t.Kind == token.Semicolon {
			break
		}
	}
	p.out.Unfinished = p.out.Misfit == 0 && p.tok.Kind == token.EOF
	p.slip(d)
	p.derailed = true
}

// mayCauseError reports whether a flawed token, n places ahead, is near enough to explain a syntax error.
func mayCauseError(k token.Kind, n int) bool {
	switch k {
	case token.String:
		return true
	case token.Illegal:
		return n <= 1
	case token.Number:
		return n == 0
	}
	return false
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

// atBoundary reports whether the next token starts a clause.
func (p *parser) atBoundary() bool {
	switch k := p.tok.Kind; {
	case k == token.EOF || k.StartsClause():
		return true
	case k == token.Inc || k == token.Dec:
		return p.tok.Has(token.StartsLine)
	case k != token.Name:
		return p.tok.Word != 0 && p.peek(1).Kind.IsAssignment()
	}
	if p.startsStatement(0) {
		return true
	}
	if !p.tok.Has(token.StartsLine) {
		// After a value, a variable of the program more likely lacks an operator.
		return !p.derailed && p.lex.Words[p.tok.Word].Variable == 0 && p.guessLeader().sure
	}
	next := p.peek(1).Kind
	likeStatement := next == token.Equal || next == token.LParen
	return likeStatement || p.guessLeader().kind != token.EOF || p.absentFeature() != nil
}

// startsStatement reports whether the name n tokens ahead can only be the start of a statement.
func (p *parser) startsStatement(n int) bool {
	next := p.peek(n + 1).Kind
	if next == token.Inc || next == token.Dec {
		after := p.peek(n + 2)
		return after.Kind == token.Semicolon || after.Has(token.StartsLine)
	}
	return next.IsAssignment() || p.lex.Words[p.peek(n).Word].Soft != token.EOF
}

// skip drops what is left of a broken clause. It stops before a ";", before a
// word that ends a block, before a line that starts a clause, and before the given word.
func (p *parser) skip(word token.Kind) {
	for p.lost = true; ; {
		switch k := p.tok.Kind; {
		case endsStatement(k) || k == word || boundsBlock(k):
			return
		case p.tok.Has(token.StartsLine) && p.atBoundary():
			return
		}
		p.drop()
	}
}

// endsStatement reports whether a token is a ";" or the end of the text.
func endsStatement(k token.Kind) bool { return k == token.Semicolon || k == token.EOF }

// boundsBlock reports whether a token is a brace, or a word that ends a block.
func boundsBlock(k token.Kind) bool {
	isBrace := k == token.LBrace || k == token.RBrace
	return isBrace || k.IsCloser() || k == token.Else
}

// drop takes a token that fits nowhere. The checks assume that a name among such tokens may have been set.
func (p *parser) drop() {
	if p.tok.Kind != token.Name {
		p.take()
		return
	}
	name := p.mention(tree.Reads | tree.Writes)
	p.dropped = append(p.dropped, name)
}

// endStatement takes the ";" of a simple statement.
func (p *parser) endStatement() {
	switch {
	case p.tok.Kind == token.Semicolon:
	case p.atNextStatement():
		p.fail(diag.MissingSemicolon.At(p.last()).Offer(diag.Insert(p.lastEnd, ";", ";")))
		return
	case p.atMistypedSemicolon():
		p.lex.Flaws[p.tok.Start] = nil
		p.mend(1, token.Semicolon, p.wrongWord(token.Semicolon))
	default:
		p.fail(p.afterValue())
		p.skip(token.EOF)
	}
	p.got(token.Semicolon)
}

// atNextStatement reports whether another statement starts here, so that the one before lacks only its ";".
func (p *parser) atNextStatement() bool {
	if p.atBoundary() && (!p.derailed || p.tok.Has(token.StartsLine)) {
		return true
	}
	return isLeadingName(p.tok) && !p.derailed && !p.valueGoesOn()
}

// atMistypedSemicolon reports whether the next token is a ":", a "," or a "." that ends the line of a sound statement.
func (p *parser) atMistypedSemicolon() bool {
	isPunctuation := p.tok.Kind == token.Colon || p.tok.Kind == token.Comma || p.text(p.tok) == "."
	return isPunctuation && p.peek(1).Has(token.StartsLine) && !p.derailed
}

// valueGoesOn reports whether the next name is a variable that reads as more of a value, and not as a statement.
func (p *parser) valueGoesOn() bool {
	next := p.peek(1).Kind
	isVariable := p.lex.Words[p.tok.Word].Variable != 0
	followsOperand := next == token.Semicolon || next.Precedence() > 0
	return isVariable && p.misassigns() == 0 && followsOperand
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

// afterValue explains why the next token cannot follow the value before it.
func (p *parser) afterValue() *diag.Diagnostic {
	span := p.tok.Span()
	switch k := p.tok.Kind; {
	case p.atDecimalComma():
		before, after := p.last(), p.peek(1).Span()
		right := diag.Excerpt(p.file.Slice(before) + "." + p.file.Slice(after))
		return diag.DecimalComma.At(before.Through(after), right).
			Offer(diag.Replace(span, ".").SafeIf(p.file.Slice(after) != "000"))
	case k == token.RParen:
		return diag.UnopenedBracket.At(span).Offer(diag.Remove(span, ")").SafeIf(false))
	case k.IsAssignment():
		return diag.AssignToValue.At(span, p.shown(span))
	case startsOperand(k) && p.index > 0 && value.FindFunction(p.lex.Words[p.lex.Tokens[p.index-1].Word].Key) >= 0:
		return diag.CallWithoutBrackets.At(p.last().Through(span), p.shown(p.last()), p.shown(span))
	case startsOperand(k):
		return cmp.Or(p.gluedOperator(), diag.MissingOperator.At(span, p.shown(p.last()), p.shown(span)))
	}
	return diag.Unexpected.At(span, p.shown(span))
}

func (p *parser) atDecimalComma() bool {
	if p.tok.Kind != token.Comma || p.index == 0 {
		return false
	}
	before, after := p.lex.Tokens[p.index-1], p.peek(1)
	if p.peek(2).Kind == token.Comma && p.peek(3).Kind == token.Number && p.peek(3).Start == after.End+1 {
		return false // "1,2,3"
	}
	betweenNumbers := before.Kind == token.Number && after.Kind == token.Number
	touchesBoth := before.End == p.tok.Start && after.Start == p.tok.End
	if !betweenNumbers || !touchesBoth {
		return false
	}
	return !strings.ContainsAny(p.text(before), ".eE") && !strings.Contains(p.text(after), ".")
}

// closeBracket takes the ")" that matches the "(" at an index of the tokens.
func (p *parser) closeBracket(opener int) {
	if p.got(token.RParen) {
		return
	}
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
			p.fail(cmp.Or(p.unquotedText(opener, p.index+n), p.insideBrackets(opener)))
			for p.lost = true; n > 0; n-- {
				p.drop()
			}
			p.take()
			return
		}
	}
	if p.derailed {
		return
	}
	// With other brackets about, or an operator before, it may belong earlier.
	afterLeader := opener > 0 && p.lex.Tokens[opener-1].Kind.StartsClause()
	valueEnds := p.tok.Kind == token.Semicolon || p.tok.Kind.IsWord() || p.tok.Has(token.StartsLine)
	sure := afterLeader && valueEnds
	for _, t := range p.lex.Tokens[opener+1 : p.index] {
		sure = sure && t.Kind != token.LParen && !t.Has(token.StartsLine)
	}
	p.fail(diag.MissingBracket.At(p.last()).
		Relate(p.lex.Tokens[opener].Span(), diag.NoteOpensHere).
		Offer(diag.Insert(p.lastEnd, ")", ")").SafeIf(sure)))
}

// placeholder matches where a format, as in C or Python, would take a value.
var placeholder = lazyregexp.New(`%[\d.]*l?[dfgis]|\{\d*\}`)

// unquotedText recognizes "escribir(Hola mundo)" between the brackets at two indexes of the tokens, or returns nil.
func (p *parser) unquotedText(opener, closer int) *diag.Diagnostic {
	inside := p.lex.Tokens[opener+1 : closer]
	if opener == 0 || p.derailed || inside[0].Kind != token.Name {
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

func reads(k token.Kind) bool  { return k == token.Read || k == token.ReadString }
func writes(k token.Kind) bool { return k == token.Write || k == token.WriteString }

// insideBrackets explains what stands between a value and its ")".
func (p *parser) insideBrackets(opener int) *diag.Diagnostic {
	if p.tok.Kind != token.Comma || opener == 0 || p.derailed {
		return p.afterValue()
	}
	word := p.lex.Tokens[opener-1]
	isWrite, isRead := writes(word.Kind), reads(word.Kind)
	if !isWrite && !isRead || p.atDecimalComma() {
		return p.afterValue()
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
