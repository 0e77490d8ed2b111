package parser

import (
	"strings"

	"example.com/ipe/internal/diag"
	"example.com/ipe/internal/source"
	"example.com/ipe/internal/token"
	"example.com/ipe/internal/tree"
	"example.com/ipe/internal/value"
)

// This file has the slips inside square brackets, and between the items of a list, a call or a write.

// nextItem takes the comma before another item, and reports whether one follows. The items that lack their commas
// share one error, which the caller keeps for it.
func (p *parser) nextItem(closer token.Kind, lack **diag.Diagnostic) bool {
	if !p.guessing || !p.dialect.Plus {
		return p.got(token.Comma)
	}
	p.dropTrailingComma(closer)
	if p.got(token.Comma) {
		return true
	}
	edit := source.Edit{Span: source.At(p.lastEnd), Text: ","}
	switch {
	case p.derailed():
		return false
	case p.tok.Kind == token.Semicolon && closer == token.RBracket && p.squareClosesLine():
		edit.Span = p.tok.Span()
	case !p.lacksItemComma(closer):
		return false
	}
	if *lack == nil {
		*lack = diag.MissingComma.At(p.tok.Span(), p.shown(p.last()), p.shown(p.tok.Span())).
			Offer(diag.Fix{Title: diag.FixInsert.With(",")})
		if !edit.Empty() {
			*lack = p.wrongWord(token.Comma)
			(*lack).Fixes[0] = diag.Fix{Title: diag.FixReplace.With(",")}
		}
		p.slip(*lack)
	}
	(*lack).Fixes[0].Edits = append((*lack).Fixes[0].Edits, edit)
	p.got(token.Semicolon)
	return true
}

// dropTrailingComma reports and takes the comma of "[1, 2,]".
func (p *parser) dropTrailingComma(closer token.Kind) {
	if p.guessing && p.tok.Kind == token.Comma && p.peek(1).Kind == closer {
		p.slip(p.extra())
		p.take()
	}
}

// lacksItemComma reports whether the next token starts another item, with nothing between it and the last.
func (p *parser) lacksItemComma(closer token.Kind) bool {
	isKnown := func(t token.Token) bool { return t.Kind != token.Name && !t.Has(token.Flawed) || p.hasValue(t) }
	if !startsOperand(p.tok.Kind) || p.lastEnd == int(p.tok.Start) || !isKnown(p.peek(-1)) {
		return false
	}
	return (isKnown(p.tok) || p.startsNumber(0)) && !p.nameStartsStatement(0) && p.closedAhead(closer)
}

// squareClosesLine reports whether the rest of the line is values with ";" between them, up to a "]".
func (p *parser) squareClosesLine() bool {
	n := 0
	for n < lookahead && p.peek(n).Kind == token.Semicolon && !p.peek(n+1).Has(token.StartsLine) {
		item := p.valueFrom(n + 1)
		if item.empty() {
			return false
		}
		n = item.to
	}
	return p.peek(n).Kind == token.RBracket
}

// noSquare deals with the lack of the "]" that matches the "[" at an index of the tokens.
func (p *parser) noSquare(opener int) {
	if n := p.closerAhead(token.RBracket); n >= 0 && !p.nameStartsStatement(0) {
		p.fail(p.explain(pastValue))
		p.worsen(skipping)
		for range n {
			p.drop()
		}
		p.take()
		return
	}
	if p.derailed() {
		return
	}
	if p.tok.Kind == token.RBrace && !p.tok.Has(token.StartsLine) || p.tok.Kind == token.RParen && p.roundIsSpare() {
		p.mend(1, token.RBracket, p.wrongWord(token.RBracket))
		p.take()
		return
	}
	// In an index with an operator, or with other square brackets about, it may belong earlier.
	inside := stretch{max(opener+1-p.index, -lookahead), 0}
	isWholeValue := p.lex.Tokens[max(opener-1, 0)].Kind == token.Assign && p.tok.Kind == token.Semicolon
	sure := inside.from == -1 || isWholeValue && !p.holds(inside, isOneOf(token.LBracket))
	p.fail(diag.MissingSquare.At(p.last()).Relate(p.lex.Tokens[opener].Span(), diag.NoteOpensHere).
		Offer(diag.Insert(p.lastEnd, "]", "]").SafeIf(sure)))
}

// longestClause is how many tokens of a clause have their brackets counted.
const longestClause = 1024

// roundIsSpare reports whether the clause has more ")" than "(".
func (p *parser) roundIsSpare() bool {
	depth, first := 0, int(p.current.first)-p.index
	for n := first; n <= 0 || !p.endsStatementAt(n); n++ {
		if n > first+longestClause {
			return false
		}
		depth += btoi(p.peek(n).Kind == token.LParen) - btoi(p.peek(n).Kind == token.RParen)
	}
	return depth < 0
}

func (p *parser) unopenedSquare() *diag.Diagnostic {
	if p.tok.Kind != token.RBracket {
		return nil
	}
	return diag.UnopenedSquare.At(p.tok.Span()).Offer(diag.Remove(p.tok.Span(), "]").SafeIf(false))
}

// readOddIndex deals with "v[]", "v[1:3]" and "v[i := 1", after the "[". It returns the index, or nil for any other.
func (p *parser) readOddIndex(x tree.Expr) tree.Expr {
	if !p.guessing {
		return nil
	}
	first := p.valueFrom(0)
	switch {
	case p.tok.Kind == token.RBracket:
		pair := p.last().Through(p.tok.Span())
		d := diag.EmptyIndex.At(pair, p.shown(x.Range()))
		if !p.peek(1).Kind.IsAssignment() || p.peek(2).Kind == token.LBracket {
			d.OfferEither(diag.Remove(pair, "[]"))
		}
		p.slip(d)
	case p.peek(first.to).Kind == token.Colon && p.closedAhead(token.RBracket):
		p.slip(diag.Slice.At(p.peek(first.to).Span(), p.builtin(value.Substring)))
		p.passOver(p.closerAhead(token.RBracket))
	case !first.empty() && p.peek(first.to).Kind.IsAssignment() && !p.closedAhead(token.RBracket):
		return p.nested((*parser).choice)
	default:
		return nil
	}
	return &tree.BadExpr{Span: source.At(p.lastEnd)}
}

// mendElementSign deals with the "=" of "v[i] = 1", and with "<-".
func (p *parser) mendElementSign() {
	n := p.assignSign(0)
	if !p.guessing || n == 0 || p.tok.Kind == token.Assign {
		return
	}
	span, message := p.spanOf(stretch{0, n}), diag.ForeignAssign
	if n == 1 {
		message = diag.EqualForAssign
	}
	isChained := p.holds(p.valueFrom(n), isOneOf(token.Equal))
	p.mend(n, token.Assign, message.At(span, p.shown(span)).Offer(diag.Replace(span, ":=").SafeIf(!isChained)))
}

// noUpdate deals with a statement that is an element, with nothing that changes it.
func (p *parser) noUpdate(element tree.Expr) {
	if p.tok.Kind == token.RBracket || p.tok.Kind == token.RParen {
		p.fail(p.explain(pastValue))
	}
	p.fail(diag.ElementAlone.At(element.Range(), p.dialect.Spell(token.Write)))
}

// readElementInBrackets deals with "v(i) := 1".
func (p *parser) readElementInBrackets() bool {
	end, places := p.roundIndexes()
	if end == 0 {
		return false
	}
	mayBeKeyword := p.lex.Words[p.tok.Word].Soft != token.EOF // as in "devolver (a) = b"
	next := p.peek(end).Kind
	isSet := next.IsAssignment() || !mayBeKeyword && (p.assignSign(end) > 0 || isIncrement(next))
	if !isSet || !p.hasValue(p.tok) && !p.survey().isDeclaredList(p.key(0)) || p.headerAhead() != token.EOF {
		return false
	}
	p.squareIndexes(end, places)
	p.current.node = p.simple()
	return true
}

// mendReadElement deals with "leer(v(i))".
func (p *parser) mendReadElement() {
	if end, places := p.roundIndexes(); end > 0 && reads(p.leader().Kind) && !p.isFunction(p.key(0)) {
		p.squareIndexes(end, places)
	}
}

// roundIndexes returns the place after the round brackets that follow the next name, or 0, and their own places.
func (p *parser) roundIndexes() (end int, places []int) {
	if !p.dialect.Plus || p.tok.Kind != token.Name || p.peek(1).Kind != token.LParen || p.peek(2).Kind == token.RParen {
		return 0, nil
	}
	for end = 1; end < lookahead && p.peek(end).Kind == token.LParen; {
		after := p.pastBrackets(end)
		if p.peek(after-1).Kind != token.RParen {
			return 0, nil
		}
		end, places = after, append(places, end, after-1)
	}
	return end, places
}

// squareIndexes reports those brackets, and takes them for square ones.
func (p *parser) squareIndexes(end int, places []int) {
	whole, fix := p.spanOf(stretch{0, end}), diag.Fix{Title: diag.FixSquareBrackets, Safe: true}
	right := []byte(p.file.Slice(whole))
	for i, n := range places {
		square := [...]token.Kind{token.LBracket, token.RBracket}[i%2]
		fix.Edits = append(fix.Edits, source.Edit{Span: p.peek(n).Span(), Text: square.String()})
		copy(right[int(p.peek(n).Start)-whole.Start:], square.String())
		p.lex.Tokens[p.index+n].Kind = square
		p.lex.Tokens[p.index+n].Flags |= token.Flawed
	}
	p.slip(diag.ElementBrackets.At(whole, diag.Excerpt(string(right))).Offer(fix))
}

// isDeclaredList reports whether a name first comes after a word such as "Dimension", or is a parameter.
func (s *survey) isDeclaredList(key string) bool {
	mentions := s.mentions(key)
	return len(mentions) > 0 && s.subprograms[key] == token.EOF && !s.startsStatement(mentions[0])
}

// afterElement reports whether the whole of the value that ends here is a name with indexes.
func (p *parser) afterElement() bool {
	if p.peek(-1).Kind != token.RBracket {
		return false
	}
	place := p.valueBefore(0, isOneOf())
	return p.peek(place.from).Kind == token.Name && p.pastIndexes(place.from+1) == 0
}

// readParallelElements deals with "v[i], v[j] := v[j], v[i]". Only such a swap gets a fix.
func (p *parser) readParallelElements() bool {
	if p.tok.Kind != token.Name {
		return false
	}
	first := stretch{0, p.pastIndexes(1)}
	if !p.ahead(first.to, token.Comma, token.Name) {
		return false
	}
	second := stretch{first.to + 1, p.pastIndexes(first.to + 2)}
	sign := p.assignSign(second.to)
	if sign == 0 {
		return false
	}
	a, b, values := p.textOf(first), p.textOf(second), p.valuesFrom(second.to+sign)
	isSwap := len(values) == 2 && p.textOf(values[0]) == b && p.textOf(values[1]) == a
	span := p.spanOf(stretch{0, second.to})
	if !isSwap || !p.isSteady(first, second) || !p.isSteady(second, first) {
		p.slip(diag.ParallelAssignment.At(span))
		p.abandon()
		return true
	}
	copied := p.unusedName("aux")
	statements := []string{copied + " := " + a, a + " := " + b, b + " := " + copied}
	d := diag.ParallelNeedsCopy.At(span, diag.Excerpt(strings.Join(statements, "; ")+";"))
	p.slip(d)
	p.passOver(values[1].to)
	if span, whole := p.endRewritten(); whole {
		d.Offer(p.rewrite(span, statements...))
	}
	return true
}

// isSteady reports whether a place is the same each time that it is written, while another is assigned.
func (p *parser) isSteady(place, other stretch) bool {
	for n := place.from + 1; n < place.to; n++ {
		isCall := p.peek(n).Kind == token.Name && p.peek(n+1).Kind == token.LParen
		if isCall || p.key(n) == p.key(other.from) {
			return false
		}
	}
	return !p.hasEffect(place)
}
