package parser

import (
	"slices"
	"strings"

	"example.com/ipe/internal/diag"
	"example.com/ipe/internal/source"
	"example.com/ipe/internal/token"
	"example.com/ipe/internal/value"
)

// This file recognizes words that are one too many, or in the place of another, and resemble no keyword.

// isStranger reports whether the token n places ahead is a name that the program has no use for so far,
// and starts no statement.
func (p *parser) isStranger(n int) bool {
	t := p.peek(n)
	if t.Kind != token.Name || p.startsStatement(n) {
		return false
	}
	key := p.lex.Words[t.Word].Key
	_, isConstant := p.dialect.Constant(key)
	return p.variables[key] == 0 && !isConstant && value.FindFunction(key) < 0
}

// spells reports whether the token n places ahead is written as a keyword, whichever role the lexer gave it.
func (p *parser) spells(n int, k token.Kind) bool {
	t := p.peek(n)
	isKeyword := t.Word != 0 && t.Kind != token.Name
	return t.Kind == k || isKeyword && p.dialect.Spells(k, p.lex.Words[t.Word].Key)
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

// dropQue reports and takes the "que" of "hasta que x > 1", which PSeInt has and IPE does not.
func (p *parser) dropQue() {
	if p.tok.Kind != token.Name || p.lex.Words[p.tok.Word].Key != "que" || p.tok.Has(token.StartsLine) {
		return
	}
	next := p.peek(1)
	operandFollows := startsOperand(next.Kind) && !next.Has(token.StartsLine)
	if operandFollows && !p.nameStartsStatement(1) {
		p.dropExtra(true)
	}
}

// nameStartsStatement reports whether the token n places ahead is a name that can only start a statement.
func (p *parser) nameStartsStatement(n int) bool {
	return p.peek(n).Kind == token.Name && p.startsStatement(n)
}

// startsClauseAt reports whether a clause starts n places ahead. An UNTIL that is also the TO of a FOR starts none.
func (p *parser) startsClauseAt(n int) bool {
	return p.nameStartsStatement(n) || p.peek(n).Kind.StartsClause() && !p.spells(n, token.To)
}

// dropSinSaltar reports and takes the "sin saltar" with which PSeInt writes no line break.
func (p *parser) dropSinSaltar() {
	if !p.repair || !p.atSinSaltar() {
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

// dropBeforeCounter reports and takes the "cada" of "para cada i desde".
func (p *parser) dropBeforeCounter() {
	if !slices.Contains([]string{"cada", "todo", "each"}, p.lex.Words[p.tok.Word].Key) {
		return
	}
	nameFollows := p.peek(1).Kind == token.Name && !p.peek(1).Has(token.StartsLine)
	if nameFollows && (p.peek(2).Kind == token.From || p.peek(2).Kind == token.Assign) {
		p.dropExtra(false)
	}
}

// mendStranger deals with a stranger where a word of a header belongs. It is
// extra if that word comes next, and stands for it if what follows suits the word.
func (p *parser) mendStranger(k token.Kind) {
	if p.derailed || !p.isStranger(0) {
		return
	}
	if p.spells(1, k) && !p.peek(1).Has(token.StartsLine) {
		p.dropExtra(false)
		return
	}
	next := p.peek(1)
	bodyFollows := next.Has(token.StartsLine) || p.startsClauseAt(1)
	valueFollows := startsExpr(next.Kind) && !bodyFollows
	suits := valueFollows && (k != token.Step || p.peek(p.boundsLeft()).Kind == token.Do)
	if k == token.Then || k == token.Do {
		suits = bodyFollows && (!p.tok.Has(token.StartsLine) || p.guessLeader().kind == token.EOF)
	}
	if suits && p.dialect.Spell(k) != "" {
		d := p.wrongWord(k)
		d.Fixes[0].Safe = false
		p.mend(1, k, d)
		p.derailed = true
	}
}

// unglued returns a name such as "_mod2" or "a_mod" as the operator and the operand that ran together in it, or "".
func (p *parser) unglued(t token.Token, operatorFirst bool) string {
	if t.Kind != token.Name {
		return ""
	}
	text, key := p.text(t), p.lex.Words[t.Word].Key
	for k := token.FirstWord; k < token.Count && len(text) == len(key); k++ {
		word := p.dialect.Spell(k)
		operand, glued := strings.CutSuffix(key, word)
		at := len(operand)
		if operatorFirst {
			operand, glued = strings.CutPrefix(key, word)
			at = len(word)
		}
		hasOperator := operators.has(k) && word != "" && glued
		if hasOperator && p.isVariableOrDigits(operand) {
			return text[:at] + " " + text[at:]
		}
	}
	return ""
}

func (p *parser) isVariableOrDigits(key string) bool {
	return key != "" && (p.variables[key] != 0 || strings.Trim(key, "0123456789") == "")
}

// gluedOperator explains two operands in a row if one of them holds the operator, or returns nil.
func (p *parser) gluedOperator() *diag.Diagnostic {
	span, right := p.tok.Span(), p.unglued(p.tok, true)
	if right == "" && p.index > 0 {
		span, right = p.last(), p.unglued(p.lex.Tokens[p.index-1], false)
	}
	if right == "" {
		return nil
	}
	return diag.GluedOperator.At(span, p.shown(span), diag.Excerpt(right)).
		Offer(diag.Replace(span, right).SafeIf(false))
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
