package lexer

import (
	"strings"

	"example.com/ipe/internal/dialect"
	"example.com/ipe/internal/source"
	"example.com/ipe/internal/token"
)

// This file judges raw text by its look, for repair mode.

// window returns the text from an offset, as far as a judgement may read.
func (l *Lexer) window(from int) string { return l.text[from:min(from+400, len(l.text))] }

// lineEnd is source.LineEnd, but does not walk the same long line again and again.
func (l *Lexer) lineEnd(from int) int {
	if !l.line.Touches(from) || l.line.Empty() {
		l.line = source.Span{Start: from, End: source.LineEnd(l.text, from)}
	}
	return l.line.End
}

func (l *Lexer) restOfLine(from int) string { return firstLine(l.window(from)) }

func firstLine(text string) string { return text[:source.LineEnd(text, 0)] }

// keywordAt returns the keyword that starts a text, or EOF.
func (l *Lexer) keywordAt(text string) token.Kind {
	n := NameLength(text)
	if n == 0 && text != "" && l.signs.prefixes[text[0]] {
		n = 1 + NameLength(text[1:])
	}
	kind, _ := l.dialect.Lookup(dialect.Fold(text[:n]))
	return kind
}

// looksLikeCode tells a line of a program from a line of prose, even one that starts with "Si" or "Para".
func (l *Lexer) looksLikeCode(line string) bool {
	line = strings.TrimFunc(line, source.IsSpace)
	if strings.HasSuffix(line, ";") || strings.Contains(line, ":=") {
		return true
	}
	if l.keywordAt(line) == token.EOF {
		return false
	}
	words := strings.Fields(line)
	return len(words) <= 2 || strings.ContainsAny(line, "(=<>") || l.keywordAt(words[len(words)-1]) != token.EOF
}

// startsStatement reports whether the first line of a text that is not blank starts like a statement.
func (l *Lexer) startsStatement(text string) bool {
	line := firstLine(strings.TrimLeftFunc(text, source.IsSpace))
	return strings.Contains(line, ":=") || l.keywordAt(line) != token.EOF && l.looksLikeCode(line)
}

func (l *Lexer) opensComment(text string) bool {
	opensWith := func(mark string) bool { return mark != "" && strings.HasPrefix(text, mark) }
	return opensWith(l.dialect.LineComment) || opensWith(l.dialect.BlockOpen)
}

// mayFollowValue reports whether the rest of a line could come after a complete value.
func (l *Lexer) mayFollowValue(rest string) bool {
	rest = strings.TrimLeftFunc(rest, source.IsSpace)
	return l.endsCode(rest) || strings.ContainsAny(rest[:1], ");:,|=<>?+") ||
		l.dialect.Plus && strings.ContainsAny(rest[:1], "[]") || l.keywordAt(rest) != token.EOF
}

// endsCode reports whether the rest of a line is nothing, or a comment.
func (l *Lexer) endsCode(rest string) bool { return rest == "" || l.opensComment(rest) }

// quotesIn returns the offsets of the quotes that no backslash escapes.
func quotesIn(text string, quote byte) []int {
	var offsets []int
	for i := 0; i < len(text); i++ {
		switch text[i] {
		case '\\':
			i++
		case quote:
			offsets = append(offsets, i)
		}
	}
	return offsets
}
