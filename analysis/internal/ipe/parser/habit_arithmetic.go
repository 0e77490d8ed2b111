package parser

import (
	"slices"
	"strings"

	"example.com/ipe/internal/diag"
	"example.com/ipe/internal/source"
	"example.com/ipe/internal/token"
)

// This file has the habits of school arithmetic.

// afterNumber reports whether the next token is on the line of what is plainly an operand of arithmetic.
func (p *parser) afterNumber() bool {
	if p.tok.Has(token.StartsLine) || p.derailed() {
		return false
	}
	if p.peek(-1).Kind == token.RBracket {
		return p.peek(p.valueBefore(-1, isOneOf()).from - 2).Kind.EndsValue() // an element
	}
	if p.peek(-1).Kind != token.RParen {
		return p.peek(-1).Kind == token.Number || p.startsNumber(-1) && p.peek(-1).Kind == token.Name
	}
	inside := p.valueBefore(-1, isOneOf())
	opener := p.index + inside.from - 1
	isOfStatement := opener == int(p.current.first)+1 && p.current.kind == token.EOF
	return !isOfStatement && !p.holds(inside, token.Kind.IsComparison) && !p.holds(inside, isOneOf(token.String))
}

// numberFollows reports whether an operand of arithmetic starts n places ahead, on the same line.
func (p *parser) numberFollows(n int) bool {
	isStatement := p.peek(n).Kind == token.Name && (p.peek(n+1).Kind.IsAssignment() || isIncrement(p.peek(n+1).Kind))
	return !p.peek(n).Has(token.StartsLine) && !isStatement && p.startsNumber(n)
}

var operatorWords = map[string]token.Kind{
	"x": token.Star, "por": token.Star, "entre": token.Slash,
	"mas": token.Plus, "más": token.Plus, "menos": token.Minus,
}

// mendOperatorWord deals with "3 x 4" and "a entre 2".
func (p *parser) mendOperatorWord() {
	if p.tok.Kind != token.Name {
		return
	}
	k, isOperator := operatorWords[p.key(0)]
	if !isOperator || !p.afterNumber() {
		return
	}
	isVariable := p.hasValue(p.tok)
	signed := p.peek(1).Kind == token.Minus && !isVariable
	isRange := k == token.Slash && p.current.kind != token.EOF // "si a entre 1 y 5"
	if !p.numberFollows(1+btoi(signed)) || isRange || p.current.kind == token.For && isVariable {
		return
	}
	span := p.tok.Span()
	d, fix := diag.ForeignSign.At(span, p.shown(span), k.String()), diag.Replace(span, k.String())
	if isVariable && k == token.Star && p.peek(1).Kind != token.Number {
		d.OfferEither(fix, diag.Replace(span, "* "+p.text(p.tok)+" *"))
	} else {
		d.Offer(fix.SafeIf(!isVariable || k == token.Star))
	}
	p.mend(1, k, d)
}

// mendImpliedProduct deals with "2(a + 1)", "(a)(b)" and "2 a".
func (p *parser) mendImpliedProduct() {
	if !startsOperand(p.tok.Kind) || p.tok.Has(token.StartsLine) {
		return
	}
	before := p.peek(-1)
	touches := before.End == p.tok.Start
	if !touches && !p.isLooseFactor() || !p.afterNumber() || !p.numberFollows(0) { // the last two may need a survey
		return
	}
	gap := source.Span{Start: int(before.End), End: int(p.tok.Start)}
	if !p.joinable(0) {
		gap = source.At(gap.End)
	}
	d := diag.ImpliedProduct.At(p.tok.Span())
	fix := diag.Fix{Title: diag.FixInsert.With("*"), Edits: []source.Edit{{Span: gap, Text: " * "}}}
	left := p.valueBefore(0, func(k token.Kind) bool { return k.Precedence() > 0 || k == token.Power })
	right := p.valueUntil(0, func(n int) bool { return p.peek(n).Kind.Precedence() > 0 })
	operator := p.peek(left.from - 1).Kind
	bindsTighter := isOneOf(token.Slash, token.Div, token.Mod, token.Power)(operator)
	if !bindsTighter || right.empty() {
		d.Offer(fix.SafeIf(touches && !bindsTighter))
	} else {
		// "a / 2(b + 1)" divides by the whole product, but "1 / 2(b + 1)" and "a ** 2(b + 1)" hardly do.
		grouped := diag.Fix{Title: diag.FixGroupProduct, Edits: []source.Edit{
			{Span: source.At(p.spanOf(left).Start), Text: "("},
			fix.Edits[0],
			{Span: source.At(p.spanOf(right).End), Text: ")"},
		}}
		fixes := []diag.Fix{fix, grouped}
		if operator != token.Power && p.peek(left.from-2).Kind != token.Number {
			slices.Reverse(fixes)
			*d = *diag.ImpliedDivisor.At(d.Span)
		}
		d.OfferEither(fixes...)
	}
	p.slip(d)
	p.invent(0, token.Star, int(before.End))
}

// isLooseFactor reports whether the next operand, with a space before it, is likelier a factor than anything else.
func (p *parser) isLooseFactor() bool {
	before := p.peek(-1)
	_, isConstant := p.dialect.Constant(p.key(-1))
	isCoefficient := before.Kind != token.Name || isConstant || isInvented(p.peek(-2))
	isOperator := p.tok.Kind == token.Name && startsOperand(p.peek(1).Kind) && p.peek(1).Kind != token.LParen &&
		operators.has(p.operatorAt(0))
	takesSeveral := p.current.kind == token.For || p.current.kind == token.Label || p.leader().Kind == token.Place
	rest := p.valueUntil(0, func(n int) bool { return isLogical(p.peek(n).Kind) })
	// As in "si a > 1 b < 2" and "a := 1 b = 2".
	startsAnother := p.holds(rest, token.Kind.IsComparison) &&
		(p.current.kind == token.EOF || p.holds(p.valueBefore(0, isLogical), token.Kind.IsComparison))
	return isCoefficient && p.tok.Kind != token.Number && !isOperator && !takesSeveral && !startsAnother
}

// mendColonAsDivision deals with "a : 2".
func (p *parser) mendColonAsDivision() {
	if p.tok.Kind != token.Colon || !p.afterNumber() || !p.numberFollows(1) {
		return
	}
	after := p.peek(p.valueFrom(1).to).Kind
	switch p.current.kind {
	case token.EOF, token.Until:
	case token.If, token.While:
		if after != token.Then && after != token.Do && after != token.RParen {
			return // the colon ends the header
		}
	default:
		return
	}
	leader := p.leader().Kind
	isWrite := p.current.kind == token.EOF && leader != token.Name && leader != token.Return || p.inList
	if p.holds(p.taken(), isOneOf(token.Question)) || isWrite && after == token.Colon {
		return // Pascal writes "a:5:2" for a width and decimals
	}
	span := p.tok.Span()
	p.mend(1, token.Slash, diag.ColonAsDivision.At(span).Offer(diag.Replace(span, "/").SafeIf(!isWrite)))
}

// mendDecimalComma deals with "3,5" where no list can be.
func (p *parser) mendDecimalComma() {
	if p.tok.Kind != token.Number || !p.atDecimalComma(1) || p.mayBeList() {
		return
	}
	d := p.decimalCommaAt(1)
	whole, decimals := p.text(p.tok), p.text(p.peek(2))
	asThousands := diag.Replace(p.spanOf(stretch{0, 3}), whole+decimals).SafeIf(false)
	switch before := p.peek(-1).Kind; {
	case decimals == "000":
		d = diag.Thousands.At(d.Span, p.shown(d.Span), whole+decimals).OfferEither(asThousands)
	case len(decimals) == len("000") && whole != "0" && len(whole) <= len("000"):
		d.Offer(asThousands)
	default:
		d.Fixes[0].Safe = before != token.Equal && before != token.NotEqual // "d = 1,2" may be a list
	}
	p.slip(d)
	p.fuseAhead(0, 3, token.Number)
}

// mayBeList reports whether a comma after the next token could separate two values.
func (p *parser) mayBeList() bool {
	if p.inList || p.holds(p.taken(), isOneOf(token.Question)) || p.current.kind == token.Label {
		return true
	}
	if p.current.kind == token.For && p.peek(-1).Kind == token.From && !p.spells(3, token.To) {
		return true
	}
	for n, depth := -1, 0; n > p.taken().from; n-- {
		depth += btoi(p.peek(n).Kind == token.RParen) - btoi(p.peek(n).Kind == token.LParen)
		if depth < 0 {
			return p.peek(n-1).Kind == token.Name || p.peek(n-1).Kind == token.Place
		}
	}
	return p.leader().Kind == token.Place || p.taken().from == -lookahead
}

// decimalComma recognizes "3,5" where it might have been two values.
func (p *parser) decimalComma() *diag.Diagnostic {
	if !p.atDecimalComma(0) || p.current.kind == token.For {
		return nil
	}
	return p.decimalCommaAt(0)
}

func (p *parser) decimalCommaAt(n int) *diag.Diagnostic {
	span := p.spanOf(stretch{n - 1, n + 2})
	return diag.DecimalComma.At(span, strings.Replace(p.shown(span), ",", ".", 1)).
		Offer(diag.Replace(p.peek(n).Span(), ".").SafeIf(false))
}

// atDecimalComma reports whether a comma is n places ahead, between the digits of what would be one number.
func (p *parser) atDecimalComma(n int) bool {
	if !p.joinsDigits(n) || p.joinsDigits(n+2) || p.joinsDigits(n-2) { // not "1,2,3"
		return false
	}
	return !strings.ContainsAny(p.text(p.peek(n-1)), ".eE") && !strings.Contains(p.text(p.peek(n+1)), ".")
}

func (p *parser) joinsDigits(n int) bool {
	if p.peek(n).Kind != token.Comma {
		return false
	}
	before, comma, after := p.peek(n-1), p.peek(n), p.peek(n+1)
	betweenNumbers := before.Kind == token.Number && after.Kind == token.Number
	return betweenNumbers && before.End == comma.Start && after.Start == comma.End
}
