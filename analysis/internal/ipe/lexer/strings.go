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

const tripleQuote = "'''"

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

// quoted = quote {character | escape} quote.
func (l *Lexer) quoted() {
	if strings.HasPrefix(l.text[l.pos:], tripleQuote) {
		l.tripleQuoted()
		return
	}
	quote := l.text[l.pos : l.pos+1]
	if closer := l.findQuote(quote, l.pos+1, false); closer >= 0 {
		l.goodString(quote, closer)
		return
	}
	l.overLines(quote)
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
	switch {
	case closer < 0 || l.repair && l.isAnothersQuote(closer):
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
