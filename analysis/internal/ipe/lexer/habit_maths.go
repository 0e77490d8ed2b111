package lexer

import (
	"cmp"
	"slices"
	"strings"
	"unicode"

	"golang.org/x/text/unicode/norm"

	"example.com/ipe/internal/diag"
	"example.com/ipe/internal/dialect"
	"example.com/ipe/internal/source"
	"example.com/ipe/internal/token"
)

// This file has the notation of school mathematics, and the mathematical libraries of other languages.

// function returns the name that suits the dialect of the function with a key, or "" if there is none.
func (l *Lexer) function(key string) string {
	f := l.dialect.Function(key)
	if f == nil {
		return ""
	}
	names := f.Names
	if l.dialect.Spells(token.If, "if") {
		return names[len(names)-1]
	}
	return names[0]
}

// factors cuts a word into names that the text has, the longest first, as "ac" into "a" and "c". The last may be
// a function that is being called. It returns nil if that cannot be done.
func (l *Lexer) factors(word string, called bool) []string {
	const longest = 40
	var names []string
	for word != "" && len(word) <= longest {
		size := len(word)
		isFunction := called && l.function(dialect.Fold(word)) != ""
		for size > 0 && !isFunction && !l.isKnown(spellPi(word[:size])) {
			size--
		}
		if size == 0 {
			return nil
		}
		names, word = append(names, word[:size]), word[size:]
	}
	return names
}

func spellPi(name string) string {
	if name == "π" {
		return "pi"
	}
	return name
}

// product returns some factors with a "*" between each two.
func product(factors []string) string {
	spelt := make([]string, len(factors))
	for i, factor := range factors {
		spelt[i] = spellPi(factor)
	}
	return strings.Join(spelt, " * ")
}

// multiplyBy emits some names that start here, each with the "*" that it lacks.
func (l *Lexer) multiplyBy(names []string) {
	for _, name := range names {
		l.implied(token.Star)
		l.wordAs(spellPi(name), l.pos+len(name))
	}
}

// productReadings returns the fixes that write a product over a span. After "/", it may be all of the divisor.
func (l *Lexer) productReadings(span source.Span, right string) []diag.Fix {
	plain := diag.Replace(span, right)
	before := l.behind(1).Kind
	if before == token.Star || levelOf(before) < productLevel || !strings.Contains(right, "*") {
		return []diag.Fix{plain}
	}
	end := max(l.sketch(span.Start, powerLevel).End, span.End)
	if l.glance(end).Kind == token.LParen {
		end = l.sketch(end, powerLevel).End
	}
	whole := diag.Replace(source.Span{Start: span.Start, End: end}, "("+right+l.text[span.End:end]+")")
	if l.behind(2).Kind == token.Number && before == token.Slash {
		return []diag.Fix{plain, whole} // "1/2x" is half of x
	}
	return []diag.Fix{whole, plain}
}

// coefficient reads "2x", "4ac" and "3x4".
func (l *Lexer) coefficient() bool {
	end, glued := numberEnd(l.text, l.pos)
	if end == glued {
		return false
	}
	span, number, tail := l.spanTo(glued), l.text[l.pos:end], l.text[end:glued]
	next := l.glance(glued).Kind
	isSet := next.IsAssignment() || l.betweenStatements() || reads(l.behind(2).Kind)
	if isSet || number == "0" {
		return false
	}
	report := func(right string) *diag.Diagnostic {
		return diag.ImplicitProduct.At(span, diag.Excerpt(l.slice(span)), diag.Excerpt(right))
	}
	names := l.factors(tail, next == token.LParen)
	isTimes := len(tail) > 1 && tail[0]|0x20 == 'x' && strings.Trim(tail[1:], "0123456789.") == ""
	switch {
	case names == nil && isTimes:
		right := number + " * " + tail[1:]
		l.flawed(token.Number, glued, report(right).Offer(diag.Replace(span, right).SafeIf(!l.isKnown("x"))))
	case names == nil && len(tail) == 1 && unicode.IsLetter(rune(tail[0])) && !isUnit(tail):
		l.flawed(token.Number, glued, report(number+" * "+tail))
	case names == nil:
		return false
	default:
		right := number + " * " + product(names)
		readings := l.productReadings(span, right)
		if len(names) == 1 && len(tail) > 1 && l.areLetters(tail) {
			readings = append(readings, diag.Replace(span, number+" * "+product(strings.Split(tail, ""))))
		}
		if isUnit(tail) || strings.ContainsAny(tail[:1], "eE") {
			readings[0].Safe = false // it may be a unit, or half an exponent
		}
		l.flawed(token.Number, end, offerReadings(report(readings[0].Edits[0].Text), readings))
		l.multiplyBy(names)
	}
	return true
}

// areLetters reports whether each letter of a word is a name that the text has.
func (l *Lexer) areLetters(word string) bool {
	return !strings.ContainsFunc(word, func(r rune) bool { return !l.isKnown(string(r)) })
}

// greekPi reads "π" and "πr", unless the text has such a variable.
func (l *Lexer) greekPi() bool {
	if !strings.HasPrefix(l.text[l.pos:], "π") {
		return false
	}
	span := l.spanTo(l.nameEnd(l.pos))
	isSet := l.betweenStatements() || l.glance(span.End).Kind.IsAssignment() || reads(l.behind(2).Kind)
	names := l.factors(l.slice(span), false)
	if isSet || names == nil || l.isKnown(l.slice(span)) || l.isKnown("π") {
		return false
	}
	right := product(names)
	d := offerReadings(diag.GreekPi.At(span, diag.Excerpt(right)), l.productReadings(span, right))
	l.flawedWord("pi", l.pos+len("π"), d)
	l.multiplyBy(names[1:])
	return true
}

const superscripts = "⁰¹²³⁴⁵⁶⁷⁸⁹⁻"

func superscriptLength(text string) int { return len(text) - len(strings.TrimLeft(text, superscripts)) }

// superscript reads the exponent of "b²".
func (l *Lexer) superscript(mark source.Span) bool {
	mark.End += superscriptLength(l.text[mark.End:])
	exponent := strings.ReplaceAll(norm.NFKC.String(l.slice(mark)), "−", "-")
	next := l.glance(mark.End)
	ofFunction := l.function(l.Words[l.behind(1).Word].Key) != "" && next.Kind == token.LParen
	isNumber := digitsEnd(exponent, strings.Count(exponent, "-")) == len(exponent) && !strings.HasSuffix(exponent, "-")
	if !l.afterOperand() || !l.has(token.Power) || !isNumber || ofFunction || l.afterTarget() {
		return false
	}
	right := l.dialect.Spell(token.Power) + exponent
	if dialect.IsWordLike(l.dialect.Spell(token.Power)) {
		right = " " + l.dialect.Spell(token.Power) + " " + exponent
	}
	multiplies := int(next.Start) == mark.End && (next.Kind == token.Name || next.Kind == token.LParen)
	if multiplies {
		right += " * "
	}
	sure := !multiplies && next.Kind != token.Bang && next.Kind != token.Power
	l.implied(token.Power)
	l.flawed(token.Number, mark.End, diag.ForeignSign.At(mark, diag.Excerpt(l.slice(mark)), diag.Excerpt(right)).
		Offer(diag.Replace(mark, right).SafeIf(sure)))
	if multiplies {
		l.implied(token.Star)
	}
	return true
}

// rootSign reads the sign of "√x". With no brackets, there is no telling how far its bar went.
func (l *Lexer) rootSign(mark source.Span) bool {
	times := ""
	if l.afterOperand() && !l.startsLine() {
		times = "* "
		if int(l.behind(1).End) == mark.Start {
			times = " * "
		}
	}
	name := l.function("sqrt")
	var readings []diag.Fix
	first, sum := l.sketch(mark.End, powerLevel), l.sketch(mark.End, sumLevel)
	if l.glance(mark.End).Kind == token.LParen {
		readings = append(readings, l.replaceValue(mark, times+name))
	} else if first.whole {
		for _, v := range slices.Compact([]source.Span{first.Span, sum.Span}) {
			readings = append(readings, l.replaceValue(mark.Through(v), times+name+"("+l.slice(v)+")"))
		}
	}
	if times != "" {
		for i := range readings {
			readings[i].Safe = false // "3√x" may be a cube root
		}
		l.implied(token.Star)
	}
	l.flawed(token.Plus, mark.End, offerReadings(diag.RootSign.At(mark, name), readings))
	return true
}

// absoluteValue reads "|x|".
func (l *Lexer) absoluteValue(mark source.Span) bool {
	if l.afterOperand() {
		return false
	}
	inside := l.sketch(mark.End, sumLevel)
	if !inside.whole || l.slice(inside.next.Span()) != "|" {
		return false
	}
	span, right := mark.Through(inside.next.Span()), "abs("+l.slice(inside.Span)+")"
	l.flawed(token.Number, span.End, diag.AbsoluteBars.At(span, diag.Excerpt(right)).Offer(l.replaceValue(span, right)))
	return true
}

// libraries are what other languages write before a mathematical function, in lower case.
var libraries = []string{"math.", "mathf.", "np.", "numpy.", "std::"}

// libraryNames gives the name here of what those libraries call otherwise.
var libraryNames = map[string]string{
	"fabs": "abs", "trunc": "entero", "radians": "to_radians", "toradians": "to_radians",
	"degrees": "to_degrees", "todegrees": "to_degrees",
}

// mathLibrary reads "Math.sqrt" and "math.pi".
func (l *Lexer) mathLibrary() bool {
	rest := l.text[l.pos:]
	i := slices.IndexFunc(libraries, func(prefix string) bool {
		last := len(prefix) - 1 // a sign, which rules out most words at once
		return len(rest) > len(prefix) && rest[last] == prefix[last] && strings.EqualFold(rest[:len(prefix)], prefix)
	})
	if i < 0 || l.betweenStatements() || l.wordAt(l.pos+len(libraries[i])) == "" {
		return false
	}
	start := l.pos + len(libraries[i])
	span, key := l.spanTo(l.nameEnd(start)), l.wordAt(start)
	shown, right := diag.Excerpt(l.slice(span)), l.function(cmp.Or(libraryNames[key], key))
	if _, isConstant := l.dialect.Constant(key); isConstant {
		right = key
	}
	if right != "" {
		l.flawedWord(right, span.End, diag.LibraryName.At(span, shown, right).Offer(diag.Replace(span, right)))
		return true
	}
	d, end := diag.NoLibrary.At(span, shown), span.End
	if call := l.sketch(start, operandLevel); call.whole {
		end = call.End
	}
	if power := l.asPower(span.End, end); key == "pow" && power != "" {
		d = diag.LibraryName.At(span, shown, diag.Excerpt(power)).Offer(diag.Replace(l.spanTo(end), power))
	}
	l.flawed(token.Number, end, d)
	return true
}

// asPower returns the power whose base and exponent are the arguments between two offsets, or "".
func (l *Lexer) asPower(from, to int) string {
	base := l.sketch(int(l.glance(from).End), choiceLevel)
	exponent := l.sketch(int(base.next.End), choiceLevel)
	if base.next.Kind != token.Comma || !exponent.whole || int(exponent.next.End) != to || !l.has(token.Power) {
		return ""
	}
	power := l.bracketed(base, operandLevel) + " " + l.dialect.Spell(token.Power) + " " +
		l.bracketed(exponent, operandLevel)
	if next := l.glance(to).Kind; next == token.Power || next == token.Bang {
		return "(" + power + ")"
	}
	return power
}
