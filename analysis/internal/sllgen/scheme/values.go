package scheme

import (
	"fmt"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf16"
	"unicode/utf8"

	"example.com/ipe/internal/source"
)

var characterNames = map[string]rune{
	"nul": 0, "null": 0, "backspace": '\b', "tab": '\t', "newline": '\n', "linefeed": '\n', "vtab": '\v',
	"page": '\f', "return": '\r', "space": ' ', "rubout": 0x7F, "delete": 0x7F,
}

// The letters that may follow a backslash in a string, and what each stands for.
const (
	escapeLetters = `abtnvfre"\'`
	escapeValues  = "\a\b\t\n\v\f\r\x1b\"\\'"
)

// hexDigits says how many digits may follow each letter that gives a character by its number.
var hexDigits = map[rune]int{'x': 2, 'u': 4, 'U': 8}

// code reads the number of a character, and returns it and how many digits it has.
func code(text string, radix, most int) (r rune, size int) {
	size = digitRun(text[:min(most, len(text))], radix)
	n, _ := strconv.ParseInt(text[:size], radix, 64) // it is 0 if there are no digits
	return rune(min(n, unicode.MaxRune+1)), size
}

// character reads what follows #\.
func character(text string) (r rune, size int, ok bool) {
	r, size = utf8.DecodeRuneInString(text)
	if octal, n := code(text, 8, 3); n > 1 {
		return octal, n, n == 3 && octal <= 0xFF
	}
	if r == 'u' || r == 'U' {
		if hex, n := code(text[1:], 16, hexDigits[r]); n > 0 {
			return hex, 1 + n, utf8.ValidRune(hex)
		}
	}
	if name := text[:span(text, unicode.IsLetter)]; len(name) > size {
		r, ok = characterNames[strings.ToLower(name)]
		return r, len(name), ok
	}
	return r, size, size > 0
}

// escape reads what follows a backslash in a string.
func escape(text string) (value string, size int, ok bool) {
	r, size := utf8.DecodeRuneInString(text)
	if i := strings.IndexRune(escapeLetters, r); i >= 0 {
		return escapeValues[i : i+1], 1, true
	}
	if r == '\n' || r == '\r' {
		return "", source.NextLine(text, 0), true
	}
	if octal, n := code(text, 8, 3); n > 0 {
		return string(octal), n, octal <= 0xFF
	}
	most, isHex := hexDigits[r]
	if !isHex {
		return text[:size], size, false
	}
	hex, n := code(text[1:], 16, most)
	if after, ok := strings.CutPrefix(text[1+n:], `\u`); ok && r == 'u' {
		low, _ := code(after, 16, 4)
		if pair := utf16.DecodeRune(hex, low); pair != unicode.ReplacementChar {
			return string(pair), len(`uD800\uDC00`), true
		}
	}
	return string(hex), 1 + n, n > 0 && utf8.ValidRune(hex)
}

// unescape returns the characters that the inside of a string stands for, and its first wrong escape.
func unescape(text string) (value string, wrong source.Span) {
	if !strings.Contains(text, `\`) {
		return text, wrong
	}
	var out strings.Builder
	for i := 0; i < len(text); i++ {
		if text[i] != '\\' {
			out.WriteByte(text[i])
			continue
		}
		piece, size, ok := escape(text[i+1:])
		if !ok && wrong.Empty() {
			wrong = source.Span{Start: i, End: i + 1 + size}
		}
		out.WriteString(piece)
		i += size
	}
	return out.String(), wrong
}

// stringValue returns the characters of a string, whose quotes may be curly or missing.
func stringValue(text string) string {
	if strings.HasPrefix(text, "#<<") {
		lines := text[source.NextLine(text, 0):]
		return lines[:max(0, strings.LastIndexByte(lines, '\n'))]
	}
	if isSingleQuoted(text) {
		value, _ := unescape(text[1 : len(text)-1])
		return value
	}
	const quotes = `"` + curlyQuotes
	if r, size := utf8.DecodeRuneInString(text); strings.ContainsRune(quotes, r) {
		text = text[size:]
	}
	if r, size := utf8.DecodeLastRuneInString(text); strings.ContainsRune(quotes, r) {
		text = text[:len(text)-size]
	}
	value, _ := unescape(text)
	return value
}

// symbolValue returns a symbol's name, without the bars and backslashes that protect its characters.
func symbolValue(text string) string {
	if !strings.ContainsAny(text, `|\`) {
		return text
	}
	var out strings.Builder
	inBars, escaped := false, false
	for _, r := range text {
		switch {
		case r == '|' && !escaped:
			inBars = !inBars
		case r == '\\' && !escaped && !inBars:
			escaped = true
		default:
			out.WriteRune(r)
			escaped = false
		}
	}
	return out.String()
}

// SymbolName returns the name that a Symbol lexeme spells.
func SymbolName(text string) string { return symbolValue(text) }

// SymbolText returns a symbol as Racket's write gives it.
func SymbolText(name string) string {
	isSpecial := func(r rune) bool { return isDelimiter(r) || r == '|' || r == '\\' }
	hashed := strings.HasPrefix(name, "#") && !strings.HasPrefix(name, "#%")
	misread := name == "" || name == "." || hashed || isNumber(name)
	switch {
	case !misread && !strings.ContainsFunc(name, isSpecial):
		return name
	case !strings.Contains(name, "|"):
		return "|" + name + "|"
	}
	var out strings.Builder
	for i, r := range name {
		if isSpecial(r) || i == 0 && hashed {
			out.WriteByte('\\')
		}
		out.WriteRune(r)
	}
	return out.String()
}

// StringText returns a string as Racket's write gives it.
func StringText(s string) string {
	var out strings.Builder
	out.Grow(len(s) + 2)
	out.WriteByte('"')
	for _, r := range s {
		switch i := strings.IndexRune(escapeValues, r); {
		case i >= 0 && r != '\'':
			out.WriteByte('\\')
			out.WriteByte(escapeLetters[i])
		case unicode.IsGraphic(r):
			out.WriteRune(r)
		case r <= 0xFFFF:
			fmt.Fprintf(&out, `\u%04X`, r)
		default:
			fmt.Fprintf(&out, `\U%08X`, r)
		}
	}
	out.WriteByte('"')
	return out.String()
}

// CharText returns a character as it is written in a program.
func CharText(r rune) string {
	for _, name := range []string{"space", "newline", "tab", "return"} {
		if characterNames[name] == r {
			return `#\` + name
		}
	}
	switch {
	case unicode.IsPrint(r):
		return `#\` + string(r)
	case r <= 0xFFFF:
		return fmt.Sprintf(`#\u%04X`, r)
	}
	return fmt.Sprintf(`#\U%08X`, r)
}
