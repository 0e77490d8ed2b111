package lexer

import (
	"slices"
	"strings"
	"unicode/utf8"

	"example.com/ipe/internal/diag"
	"example.com/ipe/internal/lazyregexp"
	"example.com/ipe/internal/source"
	"example.com/ipe/internal/token"
)

// This file judges where a string that lacks a quote was meant to start or to end.

// isAnothersQuote reports whether the quote at an offset, lines below, does not close the string that starts here.
func (l *Lexer) isAnothersQuote(offset int) bool {
	rest := l.restOfLine(offset + 1)
	opensAnother := !l.mayFollowValue(rest) || len(quotesIn(rest, l.text[offset]))%2 == 1
	return opensAnother || l.lacksOnlyCloser()
}

// unclosedString reads a string with no closing quote.
func (l *Lexer) unclosedString(quote string) {
	inside := l.pos + len(quote)
	end := l.guessStringEnd(inside)
	body, tail := l.text[inside:end], strings.TrimSpace(l.restOfLine(end))
	last, size := utf8.DecodeLastRuneInString(body)
	if isTypographicQuote(last) {
		l.typographicString(inside, end-size, end)
		return
	}
	if l.mixedQuotes(quote, end) {
		return
	}
	if tail == "" {
		end = l.proseEnd(end)
	}
	plainText := body != "" && !strings.ContainsAny(body, `()|"`)
	sure := (tail == ");" || tail == ";") && plainText
	readings := []diag.Fix{diag.Insert(end, quote, quote).SafeIf(sure)}
	span := l.spanTo(min(end, l.lineEnd(inside)))
	d := diag.UnclosedString.At(span, quote)
	switch value, found := l.valueAtEnd(inside, span.End); {
	case strings.HasSuffix(body, `\`+quote):
		doubled := diag.Insert(span.End-len(quote), `\`, `\`)
		doubled.Title = diag.FixDoubleBackslash
		d, readings = diag.EscapedCloser.At(span), []diag.Fix{doubled, readings[0]}
	case found && strings.ContainsAny(l.text[value.End:span.End], "!?."):
		readings[0].Safe = false
	case found:
		d = diag.UnclosedBeforeValue.At(span, quote, diag.Excerpt(l.slice(value.Span)))
		readings = l.closeAround(quote, value, readings[0].SafeIf(false))
	}
	l.flawed(token.String, end, offerReadings(d, readings))
}

// mixedQuotes reads a string that opens with one kind of quote and ends, at an offset, with the other.
func (l *Lexer) mixedQuotes(quote string, end int) bool {
	other := map[string]byte{"'": '"', `"`: '\''}[quote]
	body := l.text[l.pos+len(quote) : end]
	quotes := quotesIn(body, other)
	if other == 0 || len(quotes)%2 == 0 {
		return false
	}
	closer := l.pos + 1 + quotes[len(quotes)-1]
	rest := strings.TrimSpace(l.text[closer+1 : end])
	if rest != "" && strings.IndexAny(rest, "|,+") != 0 {
		return false
	}
	span := l.spanTo(closer + 1)
	l.flawed(token.String, span.End, diag.MixedQuotes.At(span).
		Offer(requote(span, l.text[l.pos+1:closer]).SafeIf(len(quotes) == 1)))
	return true
}

// valueAtEnd finds the expression with variables of the program in which the body of a string ends.
func (l *Lexer) valueAtEnd(inside, end int) (value sketch, found bool) {
	const longest = 60
	end = inside + len(strings.TrimRight(l.text[inside:end], " !?."))
	for from := max(inside+1, end-longest); from < end; from++ {
		if !strings.ContainsAny(l.text[from-1:from], " ,:=|+") || isPrefix(l.glance(from).Kind) {
			continue
		}
		value = l.sketch(from, sumLevel)
		value.End = from + len(strings.TrimRight(l.text[from:max(from, value.End)], "!")) // it is no factorial
		if value.whole && value.End == end && value.known > 0 && value.unknown == 0 {
			return value, true
		}
	}
	return sketch{}, false
}

// joiner matches the operator or the comma at the end of a text that was meant to come after its closing quote.
var joiner = lazyregexp.New(`( ?\|\|| ?\+|,) *$`)

// mentioning matches the end of a text after which a word is part of the sentence, though a variable has its name.
var mentioning = lazyregexp.New(`(?i)\b(el|la|los|las|un|una|otro|otra|de|del|tu|su|introduce|dame|escribe|` +
	`the|an?|of|your|enter) $`)

// closeAround returns the readings of an unclosed string that ends in a value: outside it, or as part of the text.
func (l *Lexer) closeAround(quote string, value sketch, asText diag.Fix) []diag.Fix {
	head := l.text[max(l.pos, value.Start-reach):value.Start]
	sign := joiner().FindString(head)
	if strings.HasPrefix(sign, ",") && !strings.HasSuffix(head, " "+sign) {
		sign = "" // it is the comma of a sentence
	}
	gap := source.Span{Start: value.Start - len(sign), End: value.Start}
	join := l.nextWrite()
	if join == "" || l.isText(value.Span) {
		join = " || "
	}
	outside := diag.Fix{
		Title: diag.FixCloseBefore.With(diag.Excerpt(l.slice(value.Span))),
		Edits: []source.Edit{{Span: gap, Text: quote + join}},
	}
	asText.Title = diag.FixCloseAfter.With(diag.Excerpt(l.slice(value.Span)))
	switch {
	case join == " || " && sign == "" && !l.isText(value.Span):
		return []diag.Fix{asText} // a number cannot be joined to it
	case mentioning().MatchString(head) || strings.HasPrefix(l.text[value.End:], " "):
		return []diag.Fix{asText, outside}
	}
	return []diag.Fix{outside, asText}
}

// unopenedString reads a text that has its closing quote only, where a value is due.
func (l *Lexer) unopenedString() bool {
	last := l.behind(1).Kind
	isDue := last == token.Assign || last == token.Concat || last == token.Equal || last == token.NotEqual ||
		last == token.LParen && writes(l.behind(2).Kind)
	if !isDue || l.startsLine() {
		return false
	}
	line := l.restOfLine(l.pos)
	at := strings.IndexAny(line, `'"`)
	if at <= 0 || len(quotesIn(line, line[at]))%2 == 0 || !l.isBareText(line[:at]) {
		return false
	}
	quote, rest := line[at:at+1], strings.TrimLeft(line[at+1:], " ")
	if rest == "" || !strings.HasPrefix(rest, "||") && !l.endsStatement(strings.TrimLeft(rest, ") ")) {
		return false
	}
	before := strings.TrimSpace(line[:at])
	if opensItem := strings.HasSuffix(before, ",") || strings.HasSuffix(before, "+"); opensItem && rest[0] != '|' {
		return false
	}
	span := l.spanTo(l.pos + at + 1)
	readings := []diag.Fix{diag.Insert(l.pos, quote, quote)}
	if value := l.sketch(l.pos, choiceLevel); value.whole && value.unknown == 0 && value.End == span.End-1 {
		readings = slices.Insert(readings, 0, diag.Remove(source.Span{Start: span.End - 1, End: span.End}, quote))
	} else if l.isKnown(l.wordAt(l.pos)) {
		readings[0].Safe = false
	}
	l.flawed(token.String, span.End, offerReadings(diag.UnopenedString.At(span, quote), readings))
	return true
}

// leftOverQuote skips a quote that has only closers after it, where a statement is due. An editor that closes quotes
// and brackets leaves one when Enter is pressed before them.
func (l *Lexer) leftOverQuote() bool {
	rest := strings.TrimRightFunc(l.restOfLine(l.pos+1), source.IsSpace)
	afterClosers := strings.TrimLeft(rest, ")]}; \t")
	hasClosers := strings.TrimSpace(rest[:len(rest)-len(afterClosers)]) != ""
	if !hasClosers || !l.betweenStatements() || !l.endsCode(afterClosers) || strings.ContainsAny(rest, `'"`) {
		return false
	}
	spare := ")] \t" // a "}" may close a block, and a ";" may end what its line has
	if l.startsLine() {
		spare += ";"
	}
	closers := strings.TrimRight(rest[:len(rest)-len(strings.TrimLeft(rest, spare))], " \t")
	span := l.spanTo(l.pos + 1 + len(closers))
	shown := diag.Excerpt(l.slice(span))
	l.badComment(token.BlockComment, span.End, diag.ExtraToken.At(span, shown).Offer(diag.Remove(span, shown)))
	return true
}

// isBareText reports whether what comes before a quote may be a text, and not code in which that quote opens one.
func (l *Lexer) isBareText(text string) bool {
	hasMark := func(mark string) bool { return mark != "" && strings.Contains(text, mark) }
	isCode := slices.ContainsFunc([]string{";", "||", ":=", l.dialect.LineComment, l.dialect.BlockOpen}, hasMark)
	isBalanced := strings.Count(text, "(") == strings.Count(text, ")")
	return !isCode && isBalanced && !strings.ContainsAny(text, typographicQuotes)
}

// lacksOnlyCloser reports whether the string here should end before a ")" of its line, and the next line is code.
func (l *Lexer) lacksOnlyCloser() bool {
	end := l.guessStringEnd(l.pos + 1)
	return strings.HasPrefix(l.text[end:], ")") && l.startsStatement(l.window(source.NextLine(l.text, end)))
}

// proseEnd extends an unclosed string over the lines of prose that follow, up to the one that ends its statement.
func (l *Lexer) proseEnd(end int) int {
	const mostLines = 50
	next := end
	for range mostLines {
		next = source.NextLine(l.text, next)
		line := strings.TrimFunc(l.restOfLine(next), source.IsSpace)
		if strings.Contains(line, "'") || l.startsStatement(line) {
			break
		}
		if strings.HasSuffix(line, ";") {
			return l.guessStringEnd(next)
		}
	}
	return end
}

// guessStringEnd returns where a string that is open at an offset should have
// closed: before the ")" or ";" or keyword that ends its statement, or else with its line.
func (l *Lexer) guessStringEnd(from int) int {
	return l.stringEndIn(from, l.text[from:l.lineEnd(from)])
}

// stringEndIn is guessStringEnd for as much of the line as is given.
func (l *Lexer) stringEndIn(from int, line string) int {
	depth, inCondition := 0, l.inCondition()
	for i := range len(line) {
		rest := line[i+1 : min(i+200, len(line))]
		switch line[i] {
		case ' ':
			if inCondition && l.resumesCondition(rest) {
				return from + i
			}
		case '(':
			depth++
		case ')':
			if depth == 0 && l.endsStatement(strings.TrimLeft(rest, ") \t")) {
				return from + i
			}
			depth = max(depth-1, 0)
		case ';':
			if l.endsStatement(line[i : i+1+len(rest)]) {
				return from + i
			}
		}
	}
	line = strings.TrimRightFunc(line, source.IsSpace)
	if i := strings.LastIndexByte(line, ' '); i >= 0 {
		if last := l.keywordAt(line[i+1:]); last == token.Then || last == token.Do {
			return from + i
		}
	}
	return from + len(strings.TrimSuffix(line, ":"))
}

// resumesCondition reports whether the rest of a line ends a header, or adds another comparison to it.
func (l *Lexer) resumesCondition(rest string) bool {
	word := l.keywordAt(rest)
	if word == token.And || word == token.Or {
		words := strings.Fields(rest)
		return len(words) > 2 && strings.IndexAny(words[2], "=<>") == 0
	}
	return word == token.Then || word == token.Do
}

// endsStatement reports whether the rest of a line is how a statement or a header ends.
func (l *Lexer) endsStatement(rest string) bool {
	if after, ok := strings.CutPrefix(rest, ";"); ok {
		after = strings.TrimLeftFunc(after, source.IsSpace)
		return l.endsCode(after) || l.keywordAt(after).StartsClause() || strings.Contains(after, ":=")
	}
	word := l.keywordAt(rest)
	return word == token.Then || word == token.Do || l.endsCode(rest)
}
