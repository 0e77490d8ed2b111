package lexer

import (
	"strings"
	"unicode/utf8"

	"golang.org/x/text/unicode/norm"

	"example.com/ipe/internal/diag"
	"example.com/ipe/internal/source"
	"example.com/ipe/internal/token"
	"example.com/ipe/internal/value"
)

const (
	tripleQuote       = "'''"
	typographicQuotes = "‘’‚‛“”„´`«»′"
)

func isTypographicQuote(r rune) bool { return strings.ContainsRune(typographicQuotes, r) }

// findQuote returns the offset of the first unescaped quote at or after from, or -1.
// It gives up at the end of the line unless multiline is set.
func (l *Lexer) findQuote(quote string, from int, multiline bool) int {
	text := l.text
	if len(l.unquoted) > 0 {
		from = max(from, l.unquoted[quote])
	}
	for i := from; i < len(text); i++ {
		switch c := text[i]; {
		case c == quote[0] && strings.HasPrefix(text[i:], quote):
			return i
		case c == '\\' && i+1 < len(text) && text[i+1] >= ' ':
			i++
		case (c == '\n' || c == '\r') && !multiline:
			l.unquoted[quote] = i
			return -1
		}
	}
	l.unquoted[quote] = len(text)
	return -1
}

func (l *Lexer) quoted() {
	if strings.HasPrefix(l.text[l.pos:], tripleQuote) {
		l.tripleQuoted()
		return
	}
	quote := l.text[l.pos : l.pos+1]
	closer := l.findQuote(quote, l.pos+1, false)
	switch {
	case closer < 0:
		l.overLines(quote)
	case l.repair && !l.mayFollowValue(l.restOfLine(closer+1)) && countQuotes(l.restOfLine(closer+1), quote[0])%2 == 1:
		// An apostrophe, or one string of several that lacks its quote.
		last := closer + 1 + strings.LastIndex(l.restOfLine(closer+1), quote)
		end := last + 1
		if !l.mayFollowValue(l.restOfLine(end)) {
			end = l.guessStringEnd(end)
		}
		l.flawed(token.String, end, diag.UnpairedQuotes.At(l.spanTo(end)))
	default:
		l.goodString(quote, closer)
	}
}

func (l *Lexer) tripleQuoted() {
	if closer := l.findQuote(tripleQuote, l.pos+len(tripleQuote), true); closer >= 0 {
		l.goodString(tripleQuote, closer)
		return
	}
	l.Unfinished = true
	l.unclosedString(tripleQuote)
}

// overLines reads a plain string that does not close on its line.
func (l *Lexer) overLines(quote string) {
	l.multiline = true
	closer := l.findQuote(quote, l.pos+1, true)
	if closer >= 0 && l.repair {
		if rest := l.restOfLine(closer + 1); !l.mayFollowValue(rest) || countQuotes(rest, quote[0])%2 == 1 {
			closer = -1 // that quote opens another string
		} else if l.lacksOnlyCloser() {
			closer = -1
		}
	}
	switch {
	case closer < 0:
		l.Unfinished = l.dialect.MultilineStrings
		l.unclosedString(quote)
	case l.dialect.MultilineStrings:
		l.goodString(quote, closer)
	default:
		fix := diag.Fix{Title: diag.FixReplace.With(tripleQuote), Edits: []source.Edit{
			{Span: l.spanTo(l.pos + 1), Text: tripleQuote},
			{Span: source.Span{Start: closer, End: closer + 1}, Text: tripleQuote},
		}}
		l.flawed(token.String, closer+1, diag.StringOverLines.At(l.spanTo(l.lineEnd(l.pos)), l.dialect.Name).Offer(fix))
	}
}

// lacksOnlyCloser reports whether the string here should end before a ")" of its line, and the next line is code.
func (l *Lexer) lacksOnlyCloser() bool {
	end := l.guessStringEnd(l.pos + 1)
	return strings.HasPrefix(l.text[end:], ")") && l.startsStatement(l.window(source.NextLine(l.text, end)))
}

func (l *Lexer) unclosedString(quote string) {
	inside := l.pos + len(quote)
	end := l.guessStringEnd(inside)
	body, tail := l.text[inside:end], strings.TrimSpace(l.restOfLine(end))
	if r, size := utf8.DecodeLastRuneInString(body); isTypographicQuote(r) {
		l.typographicString(inside, end-size, end)
		return
	}
	if tail == "" {
		end = l.proseEnd(end)
	}
	plainText := body != "" && !strings.ContainsAny(body, `()|"`) && !strings.HasSuffix(body, `\'`)
	sure := (tail == ");" || tail == ";") && plainText
	d := diag.UnclosedString.At(l.spanTo(min(end, l.lineEnd(inside))), quote)
	l.flawed(token.String, end, d.Offer(diag.Insert(end, quote, quote).SafeIf(sure)))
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

// goodString emits a string that closes at an offset, with its warnings.
func (l *Lexer) goodString(quote string, closer int) {
	inside, end := l.pos+len(quote), closer+len(quote)
	if quote == `"` {
		l.report(diag.DoubleQuotes.At(l.spanTo(end)).Offer(requote(l.spanTo(end), l.text[inside:closer])))
	}
	var first *diag.Diagnostic
	for i := inside; i < closer; i++ {
		if l.text[i] != '\\' {
			continue
		}
		i++
		if strings.IndexByte(`nt'\`+quote[:1], l.text[i]) >= 0 {
			continue
		}
		// One warning for the string: a drawing made of backslashes is one decision.
		if first == nil {
			_, size := utf8.DecodeRuneInString(l.text[i:])
			span := source.Span{Start: i - 1, End: i + size}
			first = diag.UnknownEscape.At(span, diag.Excerpt(l.text[span.Start:span.End])).
				Offer(diag.Fix{Title: diag.FixDoubleBackslash})
			l.report(first)
		}
		first.Fixes[0].Edits = append(first.Fixes[0].Edits, source.Edit{Span: source.At(i), Text: `\`})
	}
	l.emit(token.String, end)
}

var toSingleQuoted = strings.NewReplacer(`\\`, `\\`, `\'`, `\'`, `\"`, `"`, `'`, `\'`)

// requote returns the fix that writes a string's body between plain single quotes.
func requote(span source.Span, body string) diag.Fix {
	fix := diag.Replace(span, "'"+toSingleQuoted.Replace(body)+"'")
	fix.Title = diag.FixSingleQuotes
	return fix
}

// SingleQuoted returns a string token that is not Flawed, with single quotes if it had double ones.
func SingleQuoted(literal string) string {
	if literal[0] != '"' {
		return literal
	}
	return "'" + toSingleQuoted.Replace(literal[1:len(literal)-1]) + "'"
}

var lineEnds = strings.NewReplacer("\r\n", "\n", "\r", "\n")

// StringValue returns the value of a string token that is not Flawed.
func StringValue(literal string) string {
	literal = SingleQuoted(literal)
	body := literal[1 : len(literal)-1]
	if strings.HasPrefix(literal, tripleQuote) {
		body = body[2 : len(body)-2]
	}
	if strings.Contains(body, "\r") {
		body = lineEnds.Replace(body)
	}
	return norm.NFC.String(value.Unescape(body))
}
