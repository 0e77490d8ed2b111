package lexer

import (
	"regexp"
	"slices"
	"strings"
	"unicode/utf8"

	"example.com/ipe/internal/diag"
	"example.com/ipe/internal/dialect"
	"example.com/ipe/internal/lazyregexp"
	"example.com/ipe/internal/source"
	"example.com/ipe/internal/token"
)

// This file has the habits in how a number is written.

// groupings are the ways to separate thousands, each with what turns it into a number of the language.
var groupings = []struct {
	pattern func() *regexp.Regexp
	plain   *strings.Replacer
}{
	{lazyregexp.New(`^[1-9]\d{0,2}((\.\d{3})+,\d+|(\.\d{3}){2,})`), strings.NewReplacer(".", "", ",", ".")},
	{lazyregexp.New(`^[1-9]\d{0,2}(\.\d{3})+'\d+`), strings.NewReplacer(".", "", "'", ".")},
	{lazyregexp.New(`^[1-9]\d{0,2}((,\d{3})+\.\d+|(,\d{3}){2,})`), strings.NewReplacer(",", "")},
	{lazyregexp.New(`^[1-9]\d{0,2}([ _]\d{3})+([.,]\d+)?`), strings.NewReplacer(" ", "", "_", "", ",", ".")},
}

// groupedDigits reads "1.250,50", "1,250.50" and "3.000.000".
func (l *Lexer) groupedDigits() bool {
	window := l.window(l.pos)
	if first := digitsEnd(window, 0); first > 3 || digitsEnd(window, min(first+1, len(window))) != first+4 {
		return false
	}
	for _, g := range groupings {
		written := g.pattern().FindString(window)
		after := window[len(written):]
		hasComma := strings.Contains(written, ",")
		if written == "" || NameLength(after) > 0 || strings.HasPrefix(after, ".") || hasComma && l.takesComma() {
			continue
		}
		span, plain := l.spanTo(l.pos+len(written)), g.plain.Replace(written)
		readings := []diag.Fix{diag.Replace(span, plain).SafeIf(!strings.Contains(written, " "))}
		if hasComma && l.nextWrite() != "" {
			readings = append(readings, l.splitWrite(span, strings.Split(written, ",")))
		}
		d := diag.Thousands.At(span, diag.Excerpt(written), diag.Excerpt(plain))
		l.flawed(token.Number, span.End, offerReadings(d, readings))
		return true
	}
	return false
}

// takesComma reports whether a comma may separate two values here.
func (l *Lexer) takesComma() bool {
	owner := l.bracketOwner()
	ownerOutOfSight := l.dialect.Plus && len(l.statement()) == reach
	if l.squares > 0 || l.dialect.TakesSeveral() && writes(owner.Kind) || ownerOutOfSight {
		return true
	}
	function := l.dialect.Function(l.Words[owner.Word].Key)
	takesOne := function != nil && len(function.Params) == 1
	inChoice := slices.ContainsFunc(l.statement(), func(t token.Token) bool { return t.Kind == token.Question })
	isLabel := l.Words[l.behind(1).Word].Soft == token.Label
	return owner.Kind == token.Place || owner.Kind == token.Name && !takesOne || inChoice || isLabel
}

// decimalApostrophe reads "3'5", as decimals are written by hand in Spain.
func (l *Lexer) decimalApostrophe() bool {
	at := digitsEnd(l.text, l.pos)
	mark, size := utf8.DecodeRuneInString(l.text[at:])
	if !strings.ContainsRune("'’´", mark) || !digitAt(l.text, at+size) {
		return false
	}
	span := l.spanTo(digitsEnd(l.text, at+size))
	if next := l.glance(span.End).Kind; isOperand(next) || next == token.Illegal {
		return false
	}
	right := l.text[l.pos:at] + "." + l.text[at+size:span.End]
	l.flawed(token.Number, span.End, diag.DecimalApostrophe.At(span, diag.Excerpt(right)).
		Offer(diag.Replace(span, right)))
	return true
}

// percentage reads "21%" with no divisor after it, and "21% de".
func (l *Lexer) percentage() bool {
	end, _ := numberEnd(l.text, l.pos)
	if !strings.HasPrefix(strings.TrimLeftFunc(l.window(end), source.IsSpace), "%") {
		return false
	}
	sign := l.glance(end)
	if l.slice(sign.Span()) != "%" || l.afterOperand() {
		return false
	}
	span, next := l.spanTo(int(sign.End)), l.glance(int(sign.End))
	word := dialect.Fold(l.slice(next.Span()))
	isOf := (word == "de" || word == "del" || word == "of") && !l.isKnown(word)
	if !isOf && l.divisorFollows(sign, next) {
		return false
	}
	fraction := l.text[l.pos:end] + " / 100"
	right, before := fraction, l.behind(1).Kind
	if before != token.Star && levelOf(before) >= productLevel || next.Kind == token.Power {
		right = "(" + fraction + ")"
	}
	var readings []diag.Fix
	addsToName := levelOf(before) == sumLevel && l.behind(2).Kind == token.Name
	if addsToName && !isOf && levelOf(next.Kind) < productLevel && levelOf(l.behind(3).Kind) < sumLevel {
		readings = append(readings, diag.Replace(span, l.slice(l.behind(2).Span())+" * "+fraction))
	}
	if isOf {
		span.End, right = int(next.End), right+" *"
	}
	readings = append(readings, diag.Replace(span, right))
	d := diag.Percentage.At(span, diag.Excerpt(readings[0].Edits[0].Text)).OfferEither(readings...)
	l.flawed(token.Number, span.End, d)
	if isOf {
		l.implied(token.Star)
	}
	return true
}

// divisorFollows reports whether the token after a "%" starts the value to divide by.
func (l *Lexer) divisorFollows(sign, next token.Token) bool {
	switch k := next.Kind; {
	case k == token.EOF:
		below := strings.TrimSpace(l.window(l.lineEnd(int(sign.End))))
		return below != "" && !l.startsStatement(below)
	case isPrefix(k):
		isBinary := strings.HasPrefix(l.text[next.End:], " ") && l.text[sign.Start-1] != ' '
		return !isBinary
	default:
		return isOperand(k) || k == token.LParen || k == token.Inc || k == token.Dec || k == token.Illegal
	}
}

// numberBeforeKeyword reads "7_mod".
func (l *Lexer) numberBeforeKeyword() bool {
	end, glued := numberEnd(l.text, l.pos)
	if end == glued {
		return false
	}
	kind, isKeyword := l.dialect.Lookup(dialect.Fold(l.text[end:glued]))
	if !isKeyword || kind.IsSoft() {
		return false
	}
	span, spaced := l.spanTo(glued), l.text[l.pos:end]+" "+l.text[end:glued]
	l.flawed(token.Number, end, diag.NumberGluedToWord.At(span, diag.Excerpt(l.slice(span)), diag.Excerpt(spaced)).
		Offer(diag.Replace(span, spaced)))
	return true
}

// units are what people write after a number, by key.
var units = strings.Fields(`€ $ £ ° º °c ºc °f ºf euro euros eur céntimos centimos dólares dolares
	mm cm m km metros g kg gramos kilos l ml litros s seg segundos min minutos h horas días dias meses años
	grados puntos f`)

func isUnit(text string) bool { return slices.Contains(units, dialect.Fold(text)) }

// numberWithUnit reads "20 €" and "5kg".
func (l *Lexer) numberWithUnit() bool {
	end, _ := numberEnd(l.text, l.pos)
	unit := l.glance(end).Span()
	if l.slice(unit) == "°" {
		unit.End = l.nameEnd(unit.End)
	}
	if isClosing := unit.Empty() || strings.ContainsAny(l.text[unit.Start:unit.Start+1], ";,)"); isClosing {
		return false // as after most numbers
	}
	if !isUnit(l.slice(unit)) || l.isKnown(l.slice(unit)) || l.betweenStatements() || l.afterOperand() {
		return false
	}
	next := l.glance(unit.End).Kind
	isLoneLetter := unit.Start > end && unit.End-unit.Start == 1 && isNameByte[l.text[unit.Start]] // or half a keyword
	if isLoneLetter || next.IsAssignment() || isOperand(next) || next == token.LParen {
		return false
	}
	unit.End += superscriptLength(l.text[unit.End:])
	span := l.spanTo(unit.End)
	l.flawed(token.Number, span.End, l.strayUnit(l.spanTo(end), unit))
	return true
}

// strayUnit is the error for a unit after a value. In a write it may be text, and in a sine it may be degrees.
func (l *Lexer) strayUnit(amount, unit source.Span) *diag.Diagnostic {
	text, after := l.slice(unit), source.Span{Start: amount.End, End: unit.End}
	message := diag.UnitSign
	if NameLength(text) > 0 {
		message = diag.UnitWord
	}
	isMoney := strings.ContainsAny(text, "€$£")
	readings := []diag.Fix{diag.Remove(after, text).SafeIf(isMoney && !writes(l.leader()))}
	isAngle := slices.Contains([]string{"seno", "sin", "coseno", "cos", "tan"}, l.Words[l.bracketOwner().Word].Key)
	if isAngle && (text == "°" || text == "º" || text == "grados") {
		right := "to_radians(" + l.slice(amount) + ")"
		span := amount.Through(unit)
		return diag.Degrees.At(span, diag.Excerpt(right)).OfferEither(diag.Replace(span, right))
	}
	if next := l.nextWrite(); next != "" && l.glance(unit.End).Kind == token.RParen {
		asText := diag.Replace(after, next+"'"+l.slice(after)+"'")
		asText.Title = diag.FixWriteAsText.With(text)
		readings = slices.Insert(readings, 0, asText)
	}
	return offerReadings(message.At(unit, text), readings)
}

// currency reads the sign of "$20" and of "total €".
func (l *Lexer) currency(mark source.Span) bool {
	next, sign := l.glance(mark.End), l.slice(mark)
	var d *diag.Diagnostic
	switch {
	case l.afterOperand() && !l.startsLine() && (next.Kind == token.RParen || next.Kind == token.Semicolon):
		d = l.strayUnit(l.behind(1).Span(), mark)
	case !l.afterOperand() && !l.betweenStatements() && next.Kind == token.Number:
		before := source.Span{Start: mark.Start, End: int(next.Start)}
		d = diag.UnitSign.At(mark, sign).Offer(diag.Remove(before, sign).SafeIf(!writes(l.leader())))
	default:
		return false
	}
	l.badComment(token.BlockComment, mark.End, d)
	return true
}
