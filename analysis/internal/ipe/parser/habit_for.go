package parser

import (
	"slices"
	"strconv"
	"strings"

	"example.com/ipe/internal/diag"
	"example.com/ipe/internal/source"
	"example.com/ipe/internal/token"
	"example.com/ipe/internal/tree"
)

// This file has the counting loops of other languages.

// bounds are the parts of a FOR's header, as text.
type bounds struct{ counter, from, to, step string }

// spellBounds returns what goes between FOR and DO, in the letter case of a word.
func (p *parser) spellBounds(word source.Span, b bounds) string {
	from, to := p.spellLike(word, token.From), p.spellLike(word, token.To)
	text := strings.Join([]string{b.counter, from, b.from, to, b.to}, " ")
	if b.step != "" && b.step != "1" {
		text += " " + p.spellLike(word, token.Step) + " " + b.step
	}
	return text
}

// lastBefore returns the last whole number before a limit, for a count that goes up or down.
func (p *parser) lastBefore(limit stretch, down bool) string {
	text, change, undone, more := p.textOf(limit), -1, token.Plus, " - 1"
	if down {
		change, undone, more = 1, token.Minus, " + 1"
	}
	if n, err := strconv.ParseInt(text, 10, 32); err == nil {
		return strconv.Itoa(int(n) + change)
	}
	if limit.to-limit.from > 2 && p.ahead(limit.to-2, undone, "1") && p.peek(limit.to-3).Kind.EndsValue() {
		return p.textOf(stretch{limit.from, limit.to - 2})
	}
	return text + more
}

// rewriteBounds reports and takes n tokens of a FOR's header, with the fix that puts a text in their place,
// and reads the rest of the header.
func (p *parser) rewriteBounds(d *diag.Diagnostic, n int, right string, sure bool) {
	word, span := p.last(), p.spanOf(stretch{0, n})
	if !p.hasComment(span) {
		fix := diag.Replace(span, right).SafeIf(sure)
		if span.Start == word.End {
			fix.Edits[0].Text = " " + right
		}
		if p.peek(n).Word != 0 && int(p.peek(n).Start) == span.End {
			fix.Edits[0].Text += " "
		}
		d.Offer(fix)
	}
	p.slip(d)
	p.passOver(n)
	missing := &tree.BadExpr{Span: source.At(p.lastEnd)}
	s := &tree.For{From: missing, To: missing, DoWord: p.endHeader(token.Do, word)}
	if p.tok.Kind == token.LBrace { // no statement may come between a header and the brace that stands for its word
		isCounter := func(name *tree.Name) bool { return strings.HasPrefix(right, p.file.Slice(name.Span)+" ") }
		if i := slices.IndexFunc(p.dropped, isCounter); i >= 0 {
			s.Counter, p.dropped = p.dropped[i], nil
		}
	}
	p.current.node = s
}

// readForInRange deals with "para i en rango(10)", which counts from 0 and stops short of its limit.
func (p *parser) readForInRange() bool {
	isRange := slices.Contains([]string{"en", "in"}, p.key(1)) && slices.Contains([]string{"rango", "range"}, p.key(2))
	if !isRange || p.tok.Kind != token.Name || p.peek(3).Kind != token.LParen {
		return false
	}
	args := p.valuesFrom(4)
	if len(args) == 0 || len(args) > 3 || p.peek(args[len(args)-1].to).Kind != token.RParen {
		return false
	}
	b, limit, down, sure := bounds{counter: p.text(p.tok), from: "0"}, args[0], false, p.key(2) == "range"
	if len(args) > 1 {
		b.from, limit = p.textOf(args[0]), args[1]
	}
	if len(args) > 2 {
		b.step, down = p.textOf(args[2]), p.peek(args[2].from).Kind == token.Minus
		sure = sure && !p.holds(args[2], isOneOf(token.Name))
	}
	b.to = p.lastBefore(limit, down)
	right, span := p.spellBounds(p.last(), b), p.peek(2).Span()
	d := diag.ForInRange.At(span, p.shown(span), diag.Excerpt(p.spellLike(p.last(), token.For)+" "+right))
	p.rewriteBounds(d, args[len(args)-1].to+1, right, sure)
	return true
}

// readPlainForOfC deals with "para (i := 0; i < n; i++)", where a FOR can count the same.
func (p *parser) readPlainForOfC() bool {
	bracketed := p.tok.Kind == token.LParen
	n := btoi(bracketed)
	if p.ahead(n, token.Name, token.Name) && (isType(p.key(n)) || slices.Contains(declarers, p.key(n))) {
		n++
	}
	counter, sign := p.key(n), p.assignSign(n+1)
	if p.peek(n).Kind != token.Name || sign == 0 {
		return false
	}
	isSeparator := isOneOf(token.Semicolon, token.Comma)
	from := p.valueFrom(n + 1 + sign)
	if from.empty() || !isSeparator(p.peek(from.to).Kind) || p.key(from.to+1) != counter {
		return false
	}
	test, limit := p.peek(from.to+2).Kind, p.valueFrom(from.to+3)
	if limit.empty() || !isSeparator(p.peek(limit.to).Kind) || p.holds(limit, endsOperand) || p.hasEffect(limit) {
		return false
	}
	step, down, end := p.stepOfC(limit.to+1, counter)
	strict := test == token.Less || test == token.Greater
	headsForLimit := isOneOf(token.Less, token.LessEqual)(test)
	if down {
		headsForLimit = isOneOf(token.Greater, token.GreaterEqual)(test)
	}
	if step == "" || !headsForLimit || bracketed && p.peek(end).Kind != token.RParen {
		return false
	}
	b := bounds{p.text(p.peek(n)), p.textOf(from), p.textOf(limit), step}
	if strict && strings.Contains(b.from+b.to+b.step, ".") {
		return false
	}
	if strict {
		b.to = p.lastBefore(limit, down)
	}
	word := p.last()
	right := p.spellBounds(word, b)
	d := diag.ForOfC.At(word, p.shown(word), diag.Excerpt(p.spellLike(word, token.For)+" "+right))
	// C works out the limit on each turn, and it need not be whole.
	p.rewriteBounds(d, end+btoi(bracketed), right, !p.holds(limit, isOneOf(token.Name)))
	return true
}

// stepOfC returns the step of the "i++", "i +:= 2" or "i := i - 1" that starts n places ahead, or "", and its end.
func (p *parser) stepOfC(n int, counter string) (step string, down bool, end int) {
	var op token.Kind
	switch sign := p.assignSign(n + 1); {
	case isIncrement(p.peek(n).Kind) && p.key(n+1) == counter:
		op, step, end = p.peek(n).Kind.Applies(), "1", n+2
	case p.key(n) != counter:
	case isIncrement(p.peek(n + 1).Kind):
		op, step, end = p.peek(n+1).Kind.Applies(), "1", n+2
	case sign > 0 && p.key(n+1+sign) == counter:
		op, end = p.peek(n+2+sign).Kind, n+4+sign
	default:
		op, end = p.peek(n+1).Kind.Applies(), n+3
	}
	if op != token.Plus && op != token.Minus || p.peek(end).Kind.Precedence() > 0 {
		return "", false, 0
	}
	amount := p.peek(end - 1)
	if step == "" && (amount.Kind == token.Number || p.hasValue(amount) && p.key(end-1) != counter) {
		step = p.text(amount)
	}
	if op == token.Minus && step != "" {
		step = "-" + step
	}
	return step, op == token.Minus, end
}

// readBracketedBounds deals with "para (i desde 1 hasta 10)".
func (p *parser) readBracketedBounds() bool {
	if !p.ahead(0, token.LParen, token.Name, token.From) {
		return false
	}
	end := p.valueFrom(3).to
	for _, k := range [...]token.Kind{token.To, token.Step} {
		if p.spells(end, k) {
			end = p.valueFrom(end + 1).to
		}
	}
	if p.peek(end).Kind != token.RParen {
		return false
	}
	p.rewriteBounds(p.forForm(), end+1, p.textOf(stretch{1, end}), true)
	return true
}

func (p *parser) forForm() *diag.Diagnostic {
	d := p.dialect
	return diag.ForForm.At(p.last(), d.Spell(token.For), d.Spell(token.From), d.Spell(token.To), d.Spell(token.Do))
}

// readForOfC deals with any other FOR in brackets.
func (p *parser) readForOfC() bool {
	if p.tok.Kind != token.LParen {
		return false
	}
	word, d := p.last(), p.forForm()
	if p.semicolonInLine() {
		d = diag.ForOfCAsWhile.At(word, p.shown(word), p.dialect.Spell(token.While))
	}
	p.fail(d)
	p.skip(token.Do)
	for p.tok.Kind == token.Semicolon && !p.peek(1).Has(token.StartsLine) {
		p.take()
		p.skip(token.Do)
	}
	missing := &tree.BadExpr{Span: source.At(word.End)}
	s := &tree.For{From: missing, To: missing}
	s.DoWord, _ = p.gotWord(token.Do)
	p.current.node = s
	return true
}

// semicolonInLine reports whether a ";" comes before the header ends.
func (p *parser) semicolonInLine() bool {
	for n := 1; n < lookahead && !p.peek(n).Has(token.StartsLine) && p.peek(n).Kind != token.Do; n++ {
		if p.peek(n).Kind == token.Semicolon {
			return true
		}
	}
	return false
}

// readRepeatTimes deals with "repetir 5 veces".
func (p *parser) readRepeatTimes() bool {
	if p.tok.Kind != token.Repeat && p.tok.Kind != token.Do || p.peek(1).Has(token.StartsLine) {
		return false
	}
	isTimes := func(n int) bool {
		return n > 1 && (p.key(n) == "veces" || p.key(n) == "times") && p.peek(n-1).Kind.EndsValue()
	}
	count := p.valueUntil(1, isTimes)
	if count.empty() || !isTimes(count.to) || p.dialect.Spell(token.For) == "" {
		return false
	}
	next := p.peek(count.to + 1)
	hasEnding := (next.Kind == token.Do || next.Kind == token.Colon) && !next.Has(token.StartsLine)
	all, word := stretch{0, count.to + 1 + btoi(hasEnding)}, p.tok.Span()
	b := bounds{counter: p.unusedName("i", "j", "k"), from: "1", to: p.textOf(count)}
	right := p.spellLike(word, token.For) + " " + p.spellBounds(word, b) + " " + p.spellLike(word, token.Do)
	span := p.spanOf(all)
	d := diag.RepeatTimes.At(span, diag.Excerpt(right), p.dialect.Spell(token.EndFor)).
		Offer(diag.Replace(span, right).SafeIf(!p.hasComment(span)))
	p.slip(d)
	p.passOver(all.to)
	missing := &tree.BadExpr{Span: source.At(word.End)}
	frame := tree.Frame{Span: span, Open: word, Header: span}
	p.current.kind = token.For
	p.current.node = &tree.For{Frame: frame, From: missing, To: missing, DoWord: source.At(span.End)}
	p.reworded[p.current.first] = d
	return true
}
