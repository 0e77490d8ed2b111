package lexer

import (
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"example.com/ipe/internal/diag"
	"example.com/ipe/internal/dialect"
	"example.com/ipe/internal/source"
	"example.com/ipe/internal/token"
)

// This file has the habits in what a string holds, and in the kind of its quotes.

// innerQuotes reads a string whose first closing quote is an apostrophe, starts a quotation, or opens the next string.
func (l *Lexer) innerQuotes() bool {
	line := l.restOfLine(l.pos)
	quotes := quotesIn(line, line[0])
	if len(quotes) < 3 || strings.HasPrefix(line, tripleQuote) || l.mayFollowValue(line[quotes[1]+1:]) {
		return false
	}
	next, _ := utf8.DecodeRuneInString(line[quotes[1]+1:])
	isGlued := dialect.IsNameRune(next) || strings.ContainsRune(`'"¿¡`, next)
	unpaired := len(quotes)%2 == 1
	if unpaired && l.closerBeforeAnother(line, quotes) {
		return true
	}
	for i := 2; i < len(quotes) && isGlued; i++ {
		pairsFollow := (len(quotes)-i)%2 == 1
		if pairsFollow && l.endsItem(line[quotes[i]+1:]) {
			l.quotation(line, quotes[:i+1])
			return true
		}
	}
	if !unpaired {
		return false
	}
	end := l.pos + quotes[len(quotes)-1] + 1
	if !l.mayFollowValue(l.restOfLine(end)) {
		end = l.guessStringEnd(end)
	}
	l.flawed(token.String, end, diag.UnpairedQuotes.At(l.spanTo(end)))
	return true
}

// endsItem reports whether the rest of a line is what follows a string, and not more of its text.
func (l *Lexer) endsItem(rest string) bool {
	rest = strings.TrimLeft(rest, ") ")
	word := l.keywordAt(rest)
	joinsConditions := (word == token.And || word == token.Or) && l.inCondition()
	joinsItem := strings.HasPrefix(rest, "||") || strings.HasPrefix(rest, ",") && !strings.Contains(rest, "'")
	return l.endsStatement(rest) || joinsConditions || joinsItem || rest == ":"
}

// closerBeforeAnother reads a string that lacks its quote before the code that leads to the next string.
func (l *Lexer) closerBeforeAnother(line string, quotes []int) bool {
	quote, body := line[:1], strings.TrimRight(line[:quotes[1]], " ")
	end := l.stringEndIn(l.pos+1, line[1:])
	if text, _, _ := strings.Cut(body, "||"); strings.HasSuffix(body, "||") {
		end = l.pos + len(strings.TrimSuffix(text, " "))
	}
	if end >= l.pos+quotes[1] {
		return false
	}
	l.flawed(token.String, end, diag.UnclosedString.At(l.spanTo(end), quote).
		OfferEither(diag.Insert(end, quote, quote)))
	return true
}

// quotation reads a string from the first of some quotes of a line to the last. The others are part of its text.
func (l *Lexer) quotation(line string, quotes []int) {
	closer := quotes[len(quotes)-1]
	span, quote, body := l.spanTo(l.pos+closer+1), line[:1], line[1:closer]
	bare := strings.TrimSuffix(strings.TrimPrefix(body, quote), quote)
	if onlyAtEnds := len(body)-len(bare) == len(quotes)-2; onlyAtEnds {
		l.flawed(token.String, span.End, diag.DoubledQuotes.At(span).Offer(requote(span, bare)))
		return
	}
	isPascal := quotes[2] == quotes[1]+1 // or two strings in a row
	if isPascal {
		body = strings.ReplaceAll(body, quote+quote, quote)
	}
	pairsUp := len(quotes)%2 == 0 || unicode.IsLetter(rune(line[quotes[1]-1]))
	escaped := diag.Replace(span, "'"+toSingleQuoted.Replace(body)+"'")
	escaped.Safe = pairsUp && !isPascal && !strings.Contains(body, "||") && !strings.Contains(body, ";")
	readings := []diag.Fix{escaped}
	if items := l.valuesBetween(line, quotes); items != nil {
		readings[0].Safe = false
		if joined, ok := l.joinItems(span, items); ok {
			readings = slices.Insert(readings, 0, joined)
		}
	}
	l.flawed(token.String, span.End, offerReadings(diag.InnerQuote.At(span), readings))
}

// valuesBetween returns the strings that some quotes make and what is between them, if that has a variable, or nil.
func (l *Lexer) valuesBetween(line string, quotes []int) []string {
	var items []string
	variables := 0
	for i := 0; i+1 < len(quotes); i += 2 {
		items = append(items, line[quotes[i]:quotes[i+1]+1])
		if i+2 < len(quotes) {
			variables += l.sketch(l.pos+quotes[i+1]+1, sumLevel).known
			items = append(items, strings.TrimSpace(line[quotes[i+1]+1:quotes[i+2]]))
		}
	}
	if variables == 0 || len(quotes)%2 == 1 {
		return nil
	}
	return items
}

// joinItems returns the fix that puts some values one after another in place of a span: with a write for each
// or, if all are strings, with "||".
func (l *Lexer) joinItems(span source.Span, items []string) (fix diag.Fix, ok bool) {
	if next := l.nextWrite(); next != "" && len(items) > 1 && !l.dialect.WriteNewline {
		return l.splitWrite(span, items), true
	}
	for _, item := range items {
		isText := strings.HasPrefix(item, "'") || l.texts[dialect.Fold(item)]
		if !isText && (len(items) > 1 || l.nextWrite() == "") {
			return diag.Fix{}, false
		}
	}
	return diag.Replace(span, strings.Join(items, " || ")), len(items) > 0
}

// splitWrite is the fix that gives each of some items, in place of a span, a write of its own.
func (l *Lexer) splitWrite(span source.Span, items []string) diag.Fix {
	fix := diag.Replace(span, strings.Join(items, l.nextWrite()))
	fix.Title = diag.FixSplit.With(strings.Trim(l.nextWrite(), "(); "))
	return fix
}

// formatString reads Python's f'Vale {n}'.
func (l *Lexer) formatString() bool {
	rest := l.text[l.pos:]
	isMarked := len(rest) > 1 && rest[0]|0x20 == 'f' && (rest[1] == '\'' || rest[1] == '"')
	return isMarked && l.interpolated(l.pos+1, "{")
}

// template reads the $"Vale {n}" of C#, or the `Vale ${n}` of JavaScript.
func (l *Lexer) template(mark source.Span) bool {
	line := l.restOfLine(mark.End)
	if l.slice(mark) == "`" {
		return strings.Contains(line, "${") && l.interpolated(mark.Start, "${")
	}
	return strings.IndexAny(line, `'"`) == 0 && l.interpolated(mark.End, "{")
}

// interpolated reads a string with its quote at an offset, in which each opener starts a value that "}" ends.
func (l *Lexer) interpolated(offset int, opener string) bool {
	line := l.restOfLine(offset)
	quotes := quotesIn(line, line[0])
	if len(quotes) < 2 {
		return false
	}
	span := l.spanTo(offset + quotes[1] + 1)
	items, exact := l.splitTemplate(offset+1, span.End-1, opener)
	d := diag.FormatString.At(span, l.dialect.Spell(token.Write))
	after := l.glance(span.End).Kind
	standsAlone := !l.afterOperand() && (after == token.RParen || after == token.Semicolon || after == token.EOF)
	if fix, ok := l.joinItems(span, items); ok {
		d.Offer(fix.SafeIf(exact && standsAlone))
	}
	l.flawed(token.String, span.End, d)
	return true
}

// splitTemplate returns the strings and the values of a template, or nil. It is not exact if it drops a format.
func (l *Lexer) splitTemplate(from, to int, opener string) (items []string, exact bool) {
	exact = true
	for from < to {
		text, rest, hasValue := strings.Cut(l.text[from:to], opener)
		if text != "" {
			items = append(items, "'"+toSingleQuoted.Replace(text)+"'")
		}
		if !hasValue {
			break
		}
		field, _, closed := strings.Cut(rest, "}")
		start := to - len(rest)
		value := l.sketch(start, orLevel)
		from = start + len(field) + 1
		hasFormat := value.next.Kind == token.Colon
		if !closed || !value.whole || value.End >= from || !hasFormat && value.next.Kind != token.RBrace {
			return nil, false
		}
		items, exact = append(items, l.slice(value.Span)), exact && !hasFormat
	}
	return items, exact
}

const typographicQuotes = "‘’‚‛“”„´`«»′"

// typographicQuote reads a string that opens with a curly quote or an accent.
func (l *Lexer) typographicQuote(mark source.Span) bool {
	r, size := utf8.DecodeRuneInString(l.slice(mark))
	if l.strayAccent(r, size) {
		return false
	}
	l.typographic(size)
	return true
}

func isTypographicQuote(r rune) bool { return strings.ContainsRune(typographicQuotes, r) }

// strayAccent reports whether the next character is an accent typed by itself, where no string would start.
func (l *Lexer) strayAccent(r rune, size int) bool {
	rest := l.restOfLine(l.pos + size)
	unpaired := (r == '´' || r == '`') && !strings.ContainsAny(rest, typographicQuotes+`'"`)
	return unpaired && (l.afterOperand() || strings.TrimSpace(rest) == "")
}

// typographic reads a string that opens with a curly quote or an accent of the given size.
func (l *Lexer) typographic(size int) {
	inside, inner := l.pos+size, 0
	for i, r := range l.restOfLine(inside) {
		switch end := min(inside+i+utf8.RuneLen(r), len(l.text)); {
		case !isTypographicQuote(r) && r != '\'' && r != '"':
		case inner > 0 && strings.ContainsRune("’”»", r):
			inner--
		case l.mayFollowValue(l.restOfLine(end)):
			l.typographicString(inside, inside+i, end)
			return
		case strings.ContainsRune("‘“«", r):
			inner++
		}
	}
	end := l.guessStringEnd(inside)
	l.typographicString(inside, end, end)
}

func (l *Lexer) typographicString(from, to, end int) {
	span := l.spanTo(end)
	l.flawed(token.String, end, diag.TypographicQuotes.At(span).Offer(requote(span, l.text[from:to]).SafeIf(to < end)))
}
