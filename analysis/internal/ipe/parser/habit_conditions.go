package parser

import (
	"cmp"
	"slices"
	"strings"

	"example.com/ipe/analysis/internal/spell"
	"example.com/ipe/internal/diag"
	"example.com/ipe/internal/source"
	"example.com/ipe/internal/token"
)

// This file has the habits in conditions.

// operatorAt returns the kind of the token n places ahead, or of the operator that it stands for after a value.
func (p *parser) operatorAt(n int) token.Kind {
	t := p.peek(n)
	if t.Kind != token.Name || !p.peek(n-1).Kind.EndsValue() {
		return t.Kind
	}
	if k, words := p.comparisonInWords(n); words > 0 {
		return k
	}
	return cmp.Or(p.resemble(p.key(n), operators, true).kind, t.Kind)
}

// mendNot turns the next token, which starts a value, into NOT if it stands for it.
func (p *parser) mendNot() {
	if p.tok.Kind == token.Not && p.tok.Has(token.Flawed) && p.lex.Flaws[p.tok.Start] != nil {
		p.negateComparison(p.lex.Flaws[p.tok.Start], false)
	}
	if p.tok.Kind != token.Bang && p.tok.Kind != token.Name {
		return
	}
	next := p.peek(1)
	if !startsOperand(next.Kind) || next.Has(token.StartsLine) || p.dialect.Spell(token.Not) == "" {
		return
	}
	if p.tok.Kind == token.Bang {
		span, right := p.tok.Span(), p.dialect.Spell(token.Not)
		d := diag.ForeignSign.At(span, "!", right).Offer(spell.ReplaceSpaced(p.file.Text, span, right))
		p.mend(1, token.Not, d)
		p.negateComparison(d, true)
		return
	}
	if word := p.lex.Words[p.tok.Word]; next.Kind != token.Name || !p.startsStatement(1) || p.hasValue(next) {
		if g := p.resemble(word.Key, setOf(token.Not), word.Flaw == nil); g.kind != token.EOF {
			p.negateComparison(p.accept(g), false)
		}
	}
}

// negateComparison adds brackets to the fix of a NOT that has a comparison after it, since IPE's would take only
// the first operand. So does C's "!", and then that is a second reading.
func (p *parser) negateComparison(d *diag.Diagnostic, bindsTightly bool) {
	rest := p.valueUntil(1, func(n int) bool { return isLogical(p.operatorAt(n)) })
	first := p.valueUntil(1, func(n int) bool { return isLogical(p.operatorAt(n)) || p.operatorAt(n).IsComparison() })
	if len(d.Fixes) != 1 || !rest.empty() && first.to == rest.to {
		return
	}
	plain := d.Fixes[0]
	if rest.empty() || first.empty() || first.to == rest.to-1 || !p.joinable(1) {
		d.Fixes[0].Safe = false
		return
	}
	word, span := strings.TrimRight(plain.Edits[0].Text, " "), p.spanOf(rest)
	right := diag.Excerpt(strings.TrimSpace(word) + " (" + p.file.Slice(span) + ")")
	opening := source.Span{Start: d.Start, End: span.Start}
	whole := diag.Fix{Title: diag.FixReplace.With(right), Safe: plain.Safe, Edits: []source.Edit{
		{Span: opening, Text: word + " ("}, {Span: source.At(span.End), Text: ")"},
	}}
	if other := d.OtherDialect(); other != "" {
		*d = *diag.OtherDialectWord.At(d.Span, p.shown(d.Span), other, p.dialect.Name, right)
	} else {
		*d = *diag.NotNeedsBrackets.At(d.Span, p.shown(d.Span), right)
	}
	if bindsTightly {
		d.OfferEither(whole, plain)
	} else {
		d.Offer(whole)
	}
}

// comparisonWords are the words that name a comparison. Those that may come before and after them are optional.
var (
	comparisonWords = map[string]token.Kind{
		"mayor": token.Greater, "menor": token.Less, "igual": token.Equal, "distinto": token.NotEqual,
		"distinta": token.NotEqual, "diferente": token.NotEqual, "greater": token.Greater, "less": token.Less,
		"equal": token.Equal, "equals": token.Equal, "different": token.NotEqual,
	}
	copulas      = []string{"es", "sea", "is"}
	prepositions = []string{"que", "a", "de", "than", "to", "from"}
	orEqual      = map[token.Kind]token.Kind{token.Greater: token.GreaterEqual, token.Less: token.LessEqual}
	opposites    = map[token.Kind]token.Kind{
		token.Equal: token.NotEqual, token.NotEqual: token.Equal, token.Less: token.GreaterEqual,
		token.GreaterEqual: token.Less, token.Greater: token.LessEqual, token.LessEqual: token.Greater,
	}
)

// comparisonInWords returns the comparison that some words spell from n places ahead, and how many they are:
// ["no"] ["es"] "mayor" ["o" "igual"] ["que"].
func (p *parser) comparisonInWords(from int) (k token.Kind, words int) {
	n := from
	got := func(list ...string) bool {
		found := slices.Contains(list, p.key(n)) && !p.peek(n).Has(token.StartsLine)
		n += btoi(found)
		return found
	}
	negated, hasCopula := got("no"), got(copulas...)
	negated = negated != (hasCopula && got("not"))
	k, isNamed := comparisonWords[p.key(n)]
	switch {
	case isNamed && !p.peek(n).Has(token.StartsLine):
		n++
		second := n + btoi(p.key(n) == "o" || p.key(n) == "or")
		if orEqual[k] != token.EOF && comparisonWords[p.key(second)] == token.Equal {
			k, n = orEqual[k], second+1
		}
		if startsExpr(p.peek(n + 1).Kind) {
			got(prepositions...)
		}
	case hasCopula && isOneOf(token.Number, token.String, token.True, token.False)(p.peek(n).Kind):
		k = token.Equal
	default:
		return token.EOF, 0
	}
	isVariable := n == from+1 && p.hasValue(p.peek(from))
	if isVariable || !startsExpr(p.peek(n).Kind) || p.peek(n).Has(token.StartsLine) {
		return token.EOF, 0
	}
	if negated {
		k = opposites[k]
	}
	return k, n - from
}

// mendComparisonInWords deals with "a es mayor que 5".
func (p *parser) mendComparisonInWords() {
	if p.tok.Word == 0 || p.current.kind == token.EOF && !p.hasValue(p.peek(-1)) {
		return
	}
	k, words := p.comparisonInWords(0)
	if words == 0 {
		return
	}
	span := p.spanOf(stretch{0, words})
	// In "b mayor a - 1", the "a" may be a variable.
	lastInDoubt := p.hasValue(p.peek(words-1)) && isPrefixSign(p.peek(words).Kind)
	sure := p.current.kind != token.EOF && !lastInDoubt && !p.hasComment(span)
	p.mend(words, k, diag.ComparisonInWords.At(span, p.shown(span), k.String()).
		Offer(diag.Replace(span, k.String()).SafeIf(sure)))
}

// conditionInWords recognizes "n es par".
func (p *parser) conditionInWords() *diag.Diagnostic {
	isCopula := slices.Contains(copulas, p.key(btoi(p.key(0) == "no"))) || p.key(0) == "entre" || p.key(0) == "está"
	if !isCopula || !p.inCondition() {
		return nil
	}
	return diag.ConditionInWords.At(p.tok.Span(), p.dialect.Spell(token.Mod), p.dialect.Spell(token.And))
}

// comparisonsInARow recognizes "a > 1 b < 2".
func (p *parser) comparisonsInARow() *diag.Diagnostic {
	if !p.inCondition() || !startsOperand(p.tok.Kind) || p.dialect.Spell(token.And) == "" {
		return nil
	}
	next := p.valueUntil(0, func(n int) bool { return isLogical(p.peek(n).Kind) })
	if !p.holds(next, token.Kind.IsComparison) || !p.holds(p.valueBefore(0, isLogical), token.Kind.IsComparison) {
		return nil
	}
	and, or := p.dialect.Spell(token.And), p.dialect.Spell(token.Or)
	join := func(word string) diag.Fix {
		if int(p.tok.Start) == p.lastEnd {
			return diag.Insert(p.lastEnd, " "+word+" ", word)
		}
		return diag.Insert(p.lastEnd, " "+word, word)
	}
	return diag.ComparisonsInARow.At(p.tok.Span(), and, or).OfferEither(join(and), join(or))
}

func (p *parser) inCondition() bool {
	return p.current.kind == token.If || p.current.kind == token.While || p.current.kind == token.Until
}

func endsOperand(k token.Kind) bool { return k.IsComparison() || isLogical(k) || k == token.Not }

// mendMissingSubject deals with "a > 1 _y < 5".
func (p *parser) mendMissingSubject() {
	if !p.tok.Kind.IsComparison() || p.taken().empty() || !isLogical(p.peek(-1).Kind) {
		return
	}
	subject := p.subjectBefore(-1)
	if subject.empty() || p.hasEffect(subject) {
		p.fail(diag.MissingSubject.At(p.tok.Span(), p.shown(p.last()), "x", p.shown(p.tok.Span())))
		return
	}
	text, at := p.textOf(subject), int(p.tok.Start)
	inserted := text + " "
	if at == p.lastEnd {
		inserted = " " + inserted
	}
	p.slip(diag.MissingSubject.At(p.tok.Span(), p.shown(p.last()), diag.Excerpt(text), p.shown(p.tok.Span())).
		Offer(diag.Insert(at, inserted, diag.Excerpt(text)).SafeIf(p.peek(subject.to).Kind.IsComparison())))
	p.invent(0, token.Number, at)
}

// subjectBefore returns what is compared by the comparison that ends before a place. It is empty if there is none.
func (p *parser) subjectBefore(to int) stretch {
	right := p.valueBefore(to, endsOperand)
	if right.from <= p.taken().from || !p.peek(right.from-1).Kind.IsComparison() {
		return stretch{}
	}
	left := p.valueBefore(right.from-1, endsOperand)
	switch {
	case left.empty():
		return left
	case isInvented(p.peek(left.from)):
		return p.subjectBefore(left.from - 1)
	case !p.holds(left, isOneOf(token.Name)):
		return right
	}
	return left
}

// mendAssignInCondition deals with "si a _mod 2 := 0".
func (p *parser) mendAssignInCondition() {
	if p.tok.Kind == token.Assign && p.afterElement() {
		return // as after a name, that is an assignment
	}
	if p.tok.Kind != token.Assign || !p.inCondition() || p.tok.Has(token.StartsLine) || p.derailed() {
		return
	}
	after := p.peek(p.valueFrom(1).to)
	endsCondition := isOneOf(token.Then, token.Do, token.RParen)(after.Kind) || p.current.kind == token.Until
	if !endsCondition || p.holds(p.valueBefore(0, isLogical), token.Kind.IsComparison) {
		return
	}
	span := p.tok.Span()
	p.mend(1, token.Equal, diag.AssignForEqual.At(span, p.shown(span)).Offer(diag.Replace(span, "=")))
}

// mendKeywordAsText deals with "si r = si entonces".
func (p *parser) mendKeywordAsText() {
	if p.tok.Word == 0 || p.tok.Kind == token.Name || p.taken().empty() || p.tok.Has(token.StartsLine) {
		return
	}
	before, next := p.peek(-1).Kind, p.peek(1).Kind
	isCompared := before == token.Equal || before == token.NotEqual
	isWritten := before == token.LParen && writes(p.leader().Kind) && p.taken().from == -2 && next == token.RParen
	endsValue := p.followsOnlyName(next) && (isLogical(next) || !isInValue(next))
	isWhole := (isCompared || before == token.Assign) && endsValue
	isLabel := before == token.Label && next == token.Colon
	isLiteral := p.tok.Kind == token.True || p.tok.Kind == token.False
	if isLiteral || !isWhole && !isWritten && !isLabel || reads(p.tok.Kind) || p.isUsed(p.tok, isGivenValue) {
		return
	}
	span, quoted := p.tok.Span(), "'"+p.text(p.tok)+"'"
	d := diag.KeywordAsText.At(span, p.shown(span), quoted)
	if k, isAnswer := answers[p.tok.Kind]; isAnswer && p.isUsed(p.peek(-2), asLogical) {
		truth := p.dialect.Spell(k)
		d = diag.WrongWord.At(span, p.shown(span), truth).OfferEither(diag.Replace(span, truth))
	}
	p.mend(1, token.String, d.Offer(diag.Replace(span, quoted).SafeIf(isCompared && p.isUsed(p.peek(-2), asText))))
}

// answers gives the logical value that "si" and "no" may stand for.
var answers = map[token.Kind]token.Kind{token.If: token.True, token.Not: token.False}
