package parser

import (
	"slices"
	"strings"

	"example.com/ipe/analysis/internal/spell"
	"example.com/ipe/internal/diag"
	"example.com/ipe/internal/dialect"
	"example.com/ipe/internal/token"
)

// This file has the habits in operators and operands.

// mendOperator turns the next name, which follows a value, into the operator that it stands for, if any.
func (p *parser) mendOperator() {
	if p.tok.Kind != token.Name {
		return
	}
	word := p.lex.Words[p.tok.Word]
	lacksSubject := p.peek(1).Kind.IsComparison() && p.inCondition() && !p.hasValue(p.tok) // as in "a > 1 y < 5"
	if p.startsStatement(0) || !mayFollowOperator(p.peek(1).Kind) && !lacksSubject || p.skipping() {
		return
	}
	exact := word.Flaw == nil && (len(word.Key) < 3 || p.tok.Has(token.StartsLine))
	if g := p.resemble(word.Key, operators, exact); g.kind != token.EOF {
		p.accept(g)
	}
}

// mayFollowOperator reports whether a token starts an expression, or is the "!" that other languages negate with.
func mayFollowOperator(k token.Kind) bool { return startsExpr(k) || k == token.Bang }

// mendSplitSign joins the next two tokens if they are a comparison with a space in it, as in "< =".
func (p *parser) mendSplitSign() {
	if p.tok.Kind != token.Less && p.tok.Kind != token.Greater {
		return
	}
	next := p.peek(1)
	for _, k := range [...]token.Kind{token.LessEqual, token.GreaterEqual, token.NotEqual} {
		if next.Kind.IsComparison() && p.text(p.tok)+p.text(next) == k.String() && p.joinable(1) {
			span := p.tok.Span().Through(next.Span())
			p.mend(2, k, diag.ForeignSign.At(span, p.shown(span), k.String()).Offer(diag.Replace(span, k.String())))
			return
		}
	}
}

// callsNot reports whether the next name, which has a bracket after it, stands for NOT. The grammar would
// take "no (a > b)" for a call, and a file with no other error would never be read with guesses.
func (p *parser) callsNot() bool {
	word := p.lex.Words[p.tok.Word]
	negates := !p.peek(1).Has(token.StartsLine) && p.dialect.Spell(token.Not) != ""
	return negates && p.mayBeNot(word.Key) && p.resemble(word.Key, setOf(token.Not), true).kind != token.EOF
}

// mayBeNot spares the name of nearly every call a search among the keywords.
func (p *parser) mayBeNot(key string) bool {
	if p.negations == nil {
		for _, d := range append([]*dialect.Dialect{p.dialect}, p.others.All...) {
			for _, s := range d.Spellings(token.Not) {
				p.negations = append(p.negations, spell.Bare(s))
			}
		}
	}
	return slices.Contains(p.negations, spell.Bare(key))
}

// mendReservedOperand takes a reserved word for a variable where a value is due.
func (p *parser) mendReservedOperand() {
	if p.tok.Kind != token.True && p.tok.Kind != token.False {
		p.mendReserved()
	}
}

// mendAssignedOperator takes an operator for a variable if it starts the next statement, as in "y := 1".
func (p *parser) mendAssignedOperator() {
	if p.tok.Word != 0 && operators.has(p.tok.Kind) && p.peek(1).Kind.IsAssignment() {
		p.become(token.Name)
	}
}

// mendReserved turns the next token into a name if it is a reserved word that stands where only a variable could.
func (p *parser) mendReserved() {
	if p.tok.Word == 0 || p.tok.Kind == token.Name {
		return
	}
	k, next := p.tok.Kind, p.peek(1).Kind
	known := p.badNames[p.variable(p.lex.Words[p.tok.Word].Key)-1] != nil && k != token.Not
	likeName := known || p.followsOnlyName(next)
	isAssigned := next.IsAssignment() && !p.tok.Has(token.StartsLine)
	leadsLine := p.tok.Has(token.StartsLine) && k.StartsClause()
	if isAssigned || likeName && !leadsLine {
		p.become(token.Name)
	}
}

// followsOnlyName reports whether a token may follow a variable, but not the reserved word that comes next.
func (p *parser) followsOnlyName(next token.Kind) bool {
	k := p.tok.Kind
	switch next {
	case token.RParen, token.Comma, token.From, token.Power:
		return true
	case token.Semicolon:
		return !k.IsCloser() || p.current.ownLine
	case token.Then, token.Do, token.Until, token.To:
		return k != token.Then && k != token.Do && k != token.From
	}
	negatesValue := k == token.Not && startsExpr(next)
	return next.Precedence() > 0 && !negatesValue
}

func (p *parser) valueIsMissing() *diag.Diagnostic {
	if p.index == 0 {
		return diag.ExpectedExpression.At(p.tok.Span())
	}
	return diag.MissingValue.At(p.last(), p.shown(p.last()))
}

func (p *parser) unopenedBracket() *diag.Diagnostic {
	if p.tok.Kind != token.RParen {
		return nil
	}
	return diag.UnopenedBracket.At(p.tok.Span()).Offer(diag.Remove(p.tok.Span(), ")").SafeIf(false))
}

func (p *parser) assignToValue() *diag.Diagnostic {
	if !p.tok.Kind.IsAssignment() {
		return nil
	}
	return diag.AssignToValue.At(p.tok.Span(), p.shown(p.tok.Span()))
}

// callWithoutBrackets recognizes "raiz x".
func (p *parser) callWithoutBrackets() *diag.Diagnostic {
	if !startsOperand(p.tok.Kind) || p.index == 0 {
		return nil
	}
	if !p.isFunction(p.key(-1)) || p.dialect.Plus && p.hasValue(p.peek(-1)) {
		return nil
	}
	return diag.CallWithoutBrackets.At(p.last().Through(p.tok.Span()), p.shown(p.last()), p.shown(p.tok.Span()))
}

// gluedOperator explains two operands in a row if one of them holds the operator, or returns nil.
func (p *parser) gluedOperator() *diag.Diagnostic {
	if !startsOperand(p.tok.Kind) {
		return nil
	}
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
	return key != "" && (p.variable(key) != 0 || strings.Trim(key, "0123456789") == "")
}

func (p *parser) missingOperator() *diag.Diagnostic {
	if !startsOperand(p.tok.Kind) {
		return nil
	}
	return diag.MissingOperator.At(p.tok.Span(), p.shown(p.last()), p.shown(p.tok.Span()))
}
