package lexer

import (
	"slices"
	"strings"

	"example.com/ipe/analysis/internal/spell"
	"example.com/ipe/internal/diag"
	"example.com/ipe/internal/source"
	"example.com/ipe/internal/token"
)

// This file has the habits in operators.

// foreignSign reads a sign or a comment of another dialect or language.
func (l *Lexer) foreignSign(s *sign) bool {
	if isComment(s.kind) {
		return len(s.text) == 1 && l.prefixedSlip() || l.foreignComment(s)
	}
	span, right := l.spanTo(l.pos+len(s.text)), l.dialect.Spell(s.kind)
	if right == "" {
		return false
	}
	sure := l.afterOperand() || isPrefix(s.kind) || s.kind == token.Semicolon
	if s.text == "//" {
		sure = sure && l.reachesItsEnd(l.sketch(span.End, choiceLevel)) // or else it may be a comment
	}
	if s.from == "" {
		l.misspelt(span, s.kind, sure)
		return true
	}
	l.flawed(s.kind, span.End, diag.OtherDialectWord.At(span, s.text, s.from, l.dialect.Name, right).
		Offer(l.respell(span, s.kind).SafeIf(sure)))
	return true
}

// respell is the fix that writes a token of the dialect over a span.
func (l *Lexer) respell(span source.Span, k token.Kind) diag.Fix {
	return spell.ReplaceSpaced(l.text, span, l.dialect.Spell(k))
}

// misspelt emits a sign as the token that it stands for. The others are its less likely readings.
func (l *Lexer) misspelt(span source.Span, k token.Kind, sure bool, others ...diag.Fix) {
	d := diag.ForeignSign.At(span, l.slice(span), l.dialect.Spell(k)).Offer(l.respell(span, k).SafeIf(sure))
	l.flawed(k, span.End, d.OfferEither(others...))
}

// has reports whether the dialect has a word.
func (l *Lexer) has(k token.Kind) bool { return l.dialect.Spell(k) != "" }

// updates gives the assignment that each operator makes.
var updates = map[string]token.Kind{
	"+": token.PlusAssign, "-": token.MinusAssign, "*": token.StarAssign, "/": token.SlashAssign,
	"//": token.DivAssign, "%": token.ModAssign, "^": token.PowerAssign, "**": token.PowerAssign,
}

// update reads the sign of "a += 1". Its fix is "a := a + 1", because only some years' interpreters have "+:=".
func (l *Lexer) update(mark source.Span) bool {
	operator := strings.Trim(l.slice(mark), ":=")
	kind, value := updates[operator], l.sketch(mark.End, choiceLevel)
	isStatement := l.afterTarget() && value.next.Kind != token.Then && value.next.Kind != token.Do
	switch {
	case isStatement && l.has(kind.Applies()):
		d := diag.ForeignUpdate.At(mark, l.slice(mark), l.updateAs(kind.Applies(), "…"))
		if fix, result := l.spellOutUpdate(kind.Applies(), value); result != "" {
			d = diag.ForeignUpdate.At(mark, l.slice(mark), diag.Excerpt(result)).Offer(fix)
		}
		l.flawed(kind, mark.End, d)
	case l.behind(1).Kind == token.RBracket && l.leader() == token.Name && !l.assigns():
		l.misspelt(mark, kind, operator != "+" || !l.isText(l.glance(value.Start).Span()))
	case l.behind(1).Kind == token.Name && strings.Contains("+-*%", operator):
		l.misspelt(mark, kind, false)
	default:
		return false
	}
	return true
}

// updateAs returns the assignment that applies an operator and a value to the last name.
func (l *Lexer) updateAs(operator token.Kind, value string) string {
	name := l.slice(l.behind(1).Span())
	return name + " := " + name + " " + l.dialect.Spell(operator) + " " + value
}

// spellOutUpdate returns the fix that writes an update of the last name in full, and its result, or "".
func (l *Lexer) spellOutUpdate(operator token.Kind, value sketch) (fix diag.Fix, result string) {
	atLineEnd := value.next.Kind == token.EOF && !l.goesOnBelow(value.End) &&
		!strings.Contains(l.slice(value.Span), "//")
	isOver := value.next.Kind == token.Semicolon || value.next.Kind == token.RParen || value.next.Kind.StartsClause()
	if !value.whole || !isOver && !atLineEnd {
		return diag.Fix{}, ""
	}
	target, least, sure := l.behind(1).Span(), levelOf(operator)+1, true
	if operator == token.Plus {
		least = sumLevel
		first := l.glance(value.Start)
		if addsText := l.isText(first.Span()); addsText || l.isText(target) && first.Kind == token.Name {
			operator, sure = token.Concat, addsText
		}
	}
	if l.glance(value.Start).Kind == token.Minus {
		least = operandLevel
	}
	result = l.updateAs(operator, l.bracketed(value, least))
	return diag.Replace(target.Through(value.Span), result).SafeIf(sure), result
}

// backwardsUpdate reads the sign of "a =+ 1", which may also be an assignment and a sign.
func (l *Lexer) backwardsUpdate(mark source.Span) bool {
	if !l.afterTarget() {
		return false
	}
	kind, value := updates[l.slice(mark)[1:]], l.sketch(mark.End, choiceLevel)
	fix, result := l.spellOutUpdate(kind.Applies(), value)
	isNegative := kind == token.MinusAssign && value.Start == mark.End
	mentions := strings.Count(l.text[max(0, l.pos-4096):l.pos], l.slice(l.behind(1).Span()))
	if result == "" || isNegative || mentions < 2 {
		return false
	}
	readings := []diag.Fix{fix}
	if isPrefix(kind.Applies()) {
		signed := ":= " + kind.Applies().String()
		edit := source.Edit{Span: source.Span{Start: mark.Start, End: value.Start}, Text: signed}
		readings = append(readings, rewrite(l.slice(l.behind(1).Span())+" "+signed+l.slice(value.Span), edit))
	}
	l.flawed(kind, mark.End, diag.ForeignUpdate.At(mark, l.slice(mark), diag.Excerpt(result)).OfferEither(readings...))
	return true
}

// doubtfulNotEqual reads a sign that is "not equal" in some languages, and something else in others.
func (l *Lexer) doubtfulNotEqual(mark source.Span) bool {
	if !l.afterOperand() {
		return false
	}
	l.misspelt(mark, token.NotEqual, l.slice(mark) == "/=" && l.inCondition())
	return true
}

// equalBang reads "=!" between two values. Before anything but a number or a string, it may be "=" and a negation.
func (l *Lexer) equalBang(mark source.Span) bool {
	value := l.sketch(mark.End, choiceLevel)
	assigns := l.afterTarget() && value.next.Kind != token.Then && value.next.Kind != token.Do
	if !l.afterOperand() || assigns {
		return false
	}
	next := l.glance(mark.End).Kind
	sure := next == token.Number || next == token.String || next == token.Minus
	if sure || !l.has(token.Not) {
		l.misspelt(mark, token.NotEqual, sure)
	} else {
		l.misspelt(mark, token.NotEqual, false, spell.ReplaceSpaced(l.text, mark, "= "+l.dialect.Spell(token.Not)))
	}
	return true
}

// arrowToBody reads an arrow that ends a header or a label, as in "si a > 0 => escribir(a);".
func (l *Lexer) arrowToBody(mark source.Span) bool {
	endsLine := l.glance(mark.End).Kind == token.EOF && l.startsStatement(l.window(mark.End))
	if !endsLine && !l.statementAt(mark.End) || !l.afterOperand() {
		return false
	}
	word := token.Colon
	switch l.leader() {
	case token.If:
		word = token.Then
	case token.While, token.For, token.Until:
		word = token.Do
	}
	l.flawed(word, mark.End, diag.WrongWord.At(mark, l.slice(mark), l.dialect.Spell(word)).Offer(l.respell(mark, word)))
	return true
}

// arrowToValue reads the sign of "a => 5;", where no comparison can be.
func (l *Lexer) arrowToValue(mark source.Span) bool {
	if !l.afterTarget() || l.sketch(mark.End, choiceLevel).next.Kind != token.Semicolon {
		return false
	}
	l.misspelt(mark, token.Assign, false)
	return true
}

// singleSign reads "&" or "|", which may join conditions or strings, or take an address as in C.
func (l *Lexer) singleSign(mark source.Span) bool {
	logical := map[string]token.Kind{"&": token.And, "|": token.Or}[l.slice(mark)]
	joinsText := l.isText(l.behind(1).Span()) || l.isText(l.glance(mark.End).Span())
	compares := slices.ContainsFunc(l.statement(), func(t token.Token) bool {
		return t.Kind.IsComparison() && l.leader() != token.Name
	})
	switch {
	case logical == token.And && l.behind(1).Kind == token.LParen && reads(l.behind(2).Kind):
		l.badComment(token.BlockComment, mark.End, diag.ExtraToken.At(mark, "&").Offer(diag.Remove(mark, "&")))
	case !l.afterOperand() || !l.has(logical):
		return false
	case joinsText && !compares:
		l.misspelt(mark, token.Concat, false)
	default:
		l.misspelt(mark, logical, false)
	}
	return true
}

// caretAsAnd reads a "^" between two comparisons, where it is the "∧" of logic sooner than a power.
func (l *Lexer) caretAsAnd(mark source.Span) bool {
	compared := false
	for _, t := range l.statement() {
		compared = t.Kind.IsComparison() || compared && t.Kind != token.And && t.Kind != token.Or
	}
	if !compared || !l.inCondition() || !l.has(token.And) || !l.has(token.Power) {
		return false
	}
	right := l.sketch(mark.End, comparisonLevel)
	if l.glance(mark.End).Kind == token.LParen && right.loosest == operandLevel {
		right = l.sketch(right.Start+1, comparisonLevel)
	}
	if right.loosest != comparisonLevel {
		return false
	}
	l.misspelt(mark, token.And, false, l.respell(mark, token.Power))
	return true
}

// negation reads a sign for NOT. In logic it takes in a whole comparison, which here needs brackets.
func (l *Lexer) negation(mark source.Span) bool {
	value := l.sketch(mark.End, comparisonLevel)
	if !l.has(token.Not) || l.afterOperand() || value.Empty() {
		return false
	}
	if value.loosest >= signLevel || !value.whole {
		l.misspelt(mark, token.Not, value.whole && l.slice(mark) == "¬")
		return true
	}
	right := l.dialect.Spell(token.Not) + " " + l.bracketed(value, signLevel)
	l.flawed(token.Not, mark.End, diag.ForeignSign.At(mark, l.slice(mark), diag.Excerpt(right)).
		OfferEither(l.replaceValue(mark.Through(value.Span), right), l.respell(mark, token.Not)))
	return true
}

// replaceValue is the fix that writes an expression over a span, apart from a word before it.
func (l *Lexer) replaceValue(span source.Span, text string) diag.Fix {
	fix := diag.Replace(span, text)
	if last := l.behind(1); last.Word != 0 && int(last.End) == span.Start {
		fix.Edits[0].Text = " " + text
	}
	return fix
}

func (l *Lexer) squareBracket(mark source.Span) bool {
	rest := l.text[mark.End:]
	mark.End += len(rest) - len(strings.TrimLeft(rest, l.slice(mark)))
	l.flawed(token.Illegal, mark.End, diag.SquareBracket.At(mark, l.slice(mark)[:1]))
	return true
}

// prefixedSlip reads something like "#borar", or "#borrar" where the dialect
// lacks it, as a word, so that the parser can say what was meant.
func (l *Lexer) prefixedSlip() bool {
	end, key := l.prefixedEnd()
	if len(key) < 2 {
		return false
	}
	kind, from := l.others.Borrowed(l.dialect, key)
	search := spell.For(key)
	for k := token.FirstWord; k < token.Count && from == nil; k++ {
		if s := l.dialect.Spell(k); s != "" && s[0] == key[0] && search.Try(s) {
			kind = k
		}
	}
	// "#y luego…" at the start of a line is a comment.
	needsLeftOperand := kind.IsOperatorWord() && kind != token.Not
	if kind == token.EOF || needsLeftOperand && !l.afterOperand() {
		return false
	}
	l.word(end)
	return true
}
