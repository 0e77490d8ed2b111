package parser

import (
	"slices"

	"example.com/ipe/internal/source"
	"example.com/ipe/internal/token"
)

// This file measures out values among the tokens near the next one, without reading them.

// A stretch is some tokens, counted from the next one. Those already taken are at negative places.
type stretch struct{ from, to int }

func (s stretch) empty() bool { return s.to <= s.from }

func (p *parser) spanOf(s stretch) source.Span {
	return p.peek(s.from).Span().Through(p.peek(s.to - 1).Span())
}

func (p *parser) textOf(s stretch) string { return p.file.Slice(p.spanOf(s)) }

// holds reports whether a stretch has a token of a kind that passes a test.
func (p *parser) holds(s stretch, test func(token.Kind) bool) bool {
	for n := s.from; n < s.to; n++ {
		if test(p.peek(n).Kind) {
			return true
		}
	}
	return false
}

func isOneOf(list ...token.Kind) func(token.Kind) bool {
	return func(k token.Kind) bool { return slices.Contains(list, k) }
}

// hasEffect reports whether working out a stretch changes a variable, draws a random number or calls a subprogram.
func (p *parser) hasEffect(s stretch) bool {
	for n := s.from; n < s.to; n++ {
		k, f := p.peek(n).Kind, p.dialect.Function(p.key(n))
		callsOwn := k == token.Name && p.peek(n+1).Kind == token.LParen && p.defines(p.key(n))
		if isIncrement(k) || k.IsAssignment() || f != nil && f.Random || callsOwn {
			return true
		}
	}
	return false
}

// isInValue reports whether a token can be part of a value, outside its brackets.
func isInValue(k token.Kind) bool {
	return startsExpr(k) || k.Precedence() > 0 || k == token.Power || k == token.Bang
}

func isLogical(k token.Kind) bool { return k == token.And || k == token.Or }

// valueFrom returns the value that starts n places ahead. It is empty if there is none, or its end is not in sight.
func (p *parser) valueFrom(from int) stretch {
	return p.valueUntil(from, func(int) bool { return false })
}

// valueUntil is valueFrom, but also stops at a place outside brackets that passes a test.
func (p *parser) valueUntil(from int, stops func(n int) bool) stretch {
	depth := 0
	for n := from; n < from+lookahead; n++ {
		t := p.peek(n)
		afterValue := n > from && p.peek(n-1).Kind.EndsValue()
		startsAnother := afterValue && (t.Has(token.StartsLine) && startsOperand(t.Kind) || p.nameStartsStatement(n))
		switch {
		case depth > 0 && nesting(t.Kind) < 0:
			depth--
		case depth > 0 && t.Kind == token.Comma:
		case !isInValue(t.Kind) || startsAnother || depth == 0 && stops(n):
			if depth > 0 {
				return stretch{from, from}
			}
			return stretch{from, n}
		case nesting(t.Kind) > 0:
			depth++
		}
	}
	return stretch{from, from}
}

// valuesFrom returns the values that start n places ahead, with commas between them, or nil if one is missing.
func (p *parser) valuesFrom(from int) []stretch {
	var list []stretch
	for n := from; n < from+lookahead; {
		s := p.valueFrom(n)
		if s.empty() {
			break
		}
		list, n = append(list, s), s.to+1
		if p.peek(s.to).Kind != token.Comma {
			return list
		}
	}
	return nil
}

// taken returns the tokens of the current clause that have been taken, as far back as a guess may look.
func (p *parser) taken() stretch { return stretch{max(int(p.current.first)-p.index, -lookahead), 0} }

// valueBefore returns the value that ends before a place, back to a token outside brackets that passes a test.
func (p *parser) valueBefore(to int, stops func(token.Kind) bool) stretch {
	n, depth := to, 0
	for ; n > p.taken().from; n-- {
		switch k := p.peek(n - 1).Kind; {
		case nesting(k) < 0:
			depth++
		case depth > 0 && nesting(k) > 0:
			depth--
		case depth == 0 && (nesting(k) > 0 || !isInValue(k) || stops(k)):
			return stretch{n, to}
		}
	}
	return stretch{n, to}
}

// endsStatementAt reports whether a statement that runs up to the token n places ahead would be over.
func (p *parser) endsStatementAt(n int) bool {
	t := p.peek(n)
	return t.Kind == token.Semicolon || t.Has(token.StartsLine) && t.Kind.Precedence() == 0 || t.Kind.StartsClause()
}

// closerAhead returns how many places ahead the bracket is that closes the innermost open one, if it is of a kind
// and in this statement, or else -1.
func (p *parser) closerAhead(closer token.Kind) int {
	depth := 0
	for n := range lookahead {
		k := p.peek(n).Kind
		depth += nesting(k)
		switch {
		case depth < 0 && k == closer:
			return n
		case depth < 0 || endsStatement(k) || k.StartsClause() || k == token.Then:
			return -1
		}
	}
	return -1
}

func (p *parser) closedAhead(closer token.Kind) bool { return p.closerAhead(closer) >= 0 }
