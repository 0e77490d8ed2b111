package parser

import (
	"slices"
	"strings"

	"example.com/ipe/internal/diag"
	"example.com/ipe/internal/source"
	"example.com/ipe/internal/token"
)

// This file has the habits in assignments.

// assignSign returns how many tokens from n places ahead are ":=" or stand for it, as "=" and "<-" do, or 0.
func (p *parser) assignSign(n int) int {
	switch first := p.peek(n); {
	case first.Kind == token.Assign || first.Kind == token.Equal:
		return 1
	case first.Kind == token.Less && first.End == p.peek(n+1).Start && p.peek(n+1).Kind == token.Minus,
		first.Kind == token.Colon && p.peek(n+1).Kind == token.Equal && p.joinable(n+1):
		return 2
	}
	return 0
}

// misassigns returns how many tokens after the next name stand for ":=" without being it, or 0.
func (p *parser) misassigns() int {
	if p.peek(1).Kind == token.Assign {
		return 0
	}
	return p.assignSign(1)
}

// mendAssignment deals with "a = 1" and "a <- 1", unless the line is a header that lacks its first word.
func (p *parser) mendAssignment() {
	if p.misassigns() > 0 && p.headerAhead() == token.EOF {
		p.mendAssignSign()
	}
}

// mendEqualInChain deals with the "=" of "a := b = c := 0".
func (p *parser) mendEqualInChain() {
	if p.ahead(0, token.Name, token.Equal) && p.peek(3).Kind == token.Assign && !p.peek(2).Has(token.StartsLine) {
		p.mendAssignSign()
	}
}

// mendAssignSign turns what follows the next name into ":=", if it stands for that.
func (p *parser) mendAssignSign() {
	n := p.misassigns()
	if p.tok.Kind != token.Name || n == 0 {
		return
	}
	span, message := p.spanOf(stretch{1, 1 + n}), diag.ForeignAssign
	if n == 1 {
		message = diag.EqualForAssign
	}
	d, fix := message.At(span, p.shown(span)), diag.Replace(span, ":=")
	p.mendAhead(1, n, token.Assign, d)
	if !p.mendChain(d, fix) && !p.mendJoined(d, fix) {
		d.Offer(fix)
	}
}

// mendChain deals with the further signs of "a = b = 0", once the first has its error and its fix.
// It reports whether there are any.
func (p *parser) mendChain(d *diag.Diagnostic, first diag.Fix) bool {
	written, all := p.file.Slice(d.Span), diag.Fix{Edits: slices.Clone(first.Edits), Safe: true}
	shown := p.text(p.tok) + " := "
	for at := 2; at < lookahead && p.peek(at).Kind == token.Name; at += 2 {
		n := p.assignSign(at + 1)
		if n == 0 || p.textOf(stretch{at + 1, at + 1 + n}) != written {
			break
		}
		all.Edits = append(all.Edits, source.Edit{Span: p.spanOf(stretch{at + 1, at + 1 + n}), Text: ":="})
		shown += p.text(p.peek(at)) + " := "
		p.fuseAhead(at+1, n, token.Assign)
	}
	if len(all.Edits) == 1 {
		return false
	}
	all.Title = diag.FixReplace.With(diag.Excerpt(shown + "…"))
	if written == "<-" || written == ": =" {
		d.Offer(all)
		return true
	}
	*d = *diag.ChainOfEquals.At(d.Span, written, diag.Excerpt(shown+"…"))
	first.Title = diag.FixOnlyFirst.With(written)
	d.OfferEither(all, first)
	return true
}

// mendJoined deals with the rest of "a = 1 _y b = 2", once the first sign has its error and its fix.
// It reports whether the statement is of that kind.
func (p *parser) mendJoined(d *diag.Diagnostic, first diag.Fix) bool {
	value := p.valueUntil(2, func(n int) bool { return p.operatorAt(n) == token.And })
	and := value.to
	isJoined := !value.empty() && p.operatorAt(and) == token.And && p.ahead(and+1, token.Name, "=")
	if !isJoined || p.holds(value, token.Kind.IsComparison) || !p.joinable(and) {
		return false
	}
	word := p.peek(and).Span()
	*d = *diag.JoinedAssignments.At(d.Span, p.shown(word))
	both := diag.Fix{Title: diag.FixSplit.With(":="), Edits: []source.Edit{
		first.Edits[0],
		{Span: source.Span{Start: p.spanOf(value).End, End: word.End}, Text: ";"},
		{Span: p.peek(and + 2).Span(), Text: ":="},
	}}
	first.Title = diag.FixOnlyFirst.With(p.shown(d.Span))
	d.OfferEither(both, first)
	p.fuseAhead(and, 1, token.Semicolon)
	p.fuseAhead(and+2, 1, token.Assign)
	return true
}

// readBackwards deals with "a + b := c".
func (p *parser) readBackwards() bool {
	left := p.valueUntil(0, func(n int) bool { return p.assignSign(n) > 0 })
	n := p.assignSign(left.to)
	target, isAssign := left.to+n, p.peek(left.to).Kind == token.Assign
	mayEndLoop := !isAssign && p.open[token.Repeat]+p.open[token.Do] > 0
	if left.empty() || n == 0 || mayEndLoop || !p.isKnownValue(left) {
		return false
	}
	sign := p.spanOf(stretch{left.to, target})
	if p.peek(target).Kind != token.Name || !p.endsStatementAt(target+1) {
		if isAssign {
			p.fail(diag.TargetIsValue.At(p.spanOf(left), p.shown(sign)))
			p.abandon()
		}
		return isAssign
	}
	right := p.text(p.peek(target)) + " := " + p.textOf(left)
	d := diag.BackwardsAssignment.At(p.spanOf(stretch{0, target + 1}), diag.Excerpt(right))
	mayBeBadName := left.to == 1 && p.hasValue(p.peek(target)) // as in "1 := a"
	p.lex.Words[p.peek(target).Word].Assigned = true
	p.slip(d)
	p.passOver(target + 1)
	if span, whole := p.endRewritten(); whole {
		d.Offer(p.rewrite(span, right).SafeIf(isAssign && !mayBeBadName))
	}
	return true
}

// isKnownValue reports whether a stretch is a value all of whose names are known, with no two operands in a row.
func (p *parser) isKnownValue(s stretch) bool {
	for n := s.from; n < s.to; n++ {
		t := p.peek(n)
		isCall := t.Kind == token.Name && p.peek(n+1).Kind == token.LParen
		isUnknown := t.Kind == token.Name && !p.startsNumber(n) && !p.hasValue(t) || isCall && p.hasValue(t)
		lacksOperator := n > s.from && p.peek(n-1).Kind.EndsValue() && startsOperand(t.Kind) && t.Kind != token.LParen
		if isUnknown || lacksOperator || t.Has(token.Flawed) {
			return false
		}
	}
	return p.peek(s.to - 1).Kind.EndsValue()
}

// readParallel deals with "a, b := b, a".
func (p *parser) readParallel() bool {
	var targets []int
	n := 0
	for ; n < lookahead && p.ahead(n, token.Name, token.Comma, token.Name); n += 2 {
		targets = append(targets, n)
	}
	if n == 0 {
		return false
	}
	sign := p.assignSign(n + 1)
	if sign == 0 {
		return false
	}
	targets = append(targets, n)
	values := p.valuesFrom(n + 1 + sign)
	d := diag.ParallelAssignment.At(p.spanOf(stretch{0, n + 1}))
	var statements []string
	switch {
	case len(values) == 1 && !p.holds(values[0], isOneOf(token.Name)):
		for _, t := range targets {
			statements = append(statements, p.text(p.peek(t))+" := "+p.textOf(values[0]))
		}
	case len(values) == len(targets):
		statements = p.inTurn(targets, values)
		if len(statements) > len(targets) {
			d = diag.ParallelNeedsCopy.At(d.Span, diag.Excerpt(strings.Join(statements, "; ")+";"))
		}
	}
	p.slip(d)
	if len(statements) == 0 {
		p.abandon()
		return true
	}
	p.passOver(values[len(values)-1].to)
	if span, whole := p.endRewritten(); whole {
		d.Offer(p.rewrite(span, statements...).SafeIf(len(values) > 1))
	}
	return true
}

// inTurn returns assignments that do one by one what others do at once, or nil. A target that a later value needs is
// copied first.
func (p *parser) inTurn(targets []int, values []stretch) []string {
	if p.holds(stretch{values[0].from, values[len(values)-1].to}, isIncrement) {
		return nil
	}
	var copies, assignments []string
	overwritten := map[string]string{} // by target, the name of its copy once it has one
	for i, v := range values {
		var edits []source.Edit
		start := p.spanOf(v).Start
		for n := v.from; n < v.to; n++ {
			t := p.peek(n)
			copied, isOverwritten := overwritten[p.key(n)]
			if !isOverwritten || p.peek(n+1).Kind == token.LParen {
				continue
			}
			if copied == "" {
				copied = p.unusedName("aux")
				overwritten[p.key(n)], copies = copied, append(copies, copied+" := "+p.text(t))
			}
			edits = append(edits, source.Edit{
				Span: source.Span{Start: int(t.Start) - start, End: int(t.End) - start}, Text: copied,
			})
		}
		assignments = append(assignments, p.text(p.peek(targets[i]))+" := "+source.Apply(p.textOf(v), edits))
		overwritten[p.key(targets[i])] = ""
	}
	return append(copies, assignments...)
}

// mendCommaAsSemicolon deals with "a := 1, b := 2".
func (p *parser) mendCommaAsSemicolon() {
	if p.tok.Kind != token.Comma || p.inList || p.current.kind != token.EOF || p.leader().Kind != token.Name {
		return
	}
	outsideBrackets := !p.holds(p.taken(), isOneOf(token.LParen, token.Question))
	if outsideBrackets && p.peek(1).Kind == token.Name && p.assignSign(2) > 0 {
		p.mend(1, token.Semicolon, p.wrongWord(token.Semicolon))
	}
}
