package scheme

import (
	"strings"
	"unicode"
	"unicode/utf8"

	"example.com/ipe/internal/source"
)

// A Kind is a form of lexeme or of datum.
type Kind uint8

// The kinds of lexeme. A datum has the kind of its first lexeme, so a list's is Open.
const (
	Open Kind = iota // a bracket, with what makes it a vector's or a table's: ( [ { #( #hash(
	Close
	Quote // a prefix of the next datum: ' ` , ,@ #' #` #, #,@ #&
	Symbol
	String
	Char
	Number
	Comment // also #; with its datum
	Other   // #lang and its name, #t, #:keyword, #rx"…", #"…", a lone dot

	// These never leave the package.
	directive    // an Other that is no datum
	datumComment // #; alone
	end
)

var kindNames = [...]string{"open", "close", "quote", "symbol", "string", "character", "number", "comment", "other"}

func (k Kind) String() string { return kindNames[k] }

// A Lexeme is a token or a comment.
type Lexeme struct {
	source.Span
	Kind Kind
}

// A lexer splits a text into lexemes.
type lexer struct {
	text     string
	offset   int
	cuts     map[int]int // where each string that lacks a quote is taken to end, by its start
	unclosed string      // what the last lexeme lacks, if it ran into the end of the text
}

// fixed has the lexemes that are always spelt alike, each before those that it starts with.
var fixed = []struct {
	text string
	kind Kind
}{
	{",@", Quote}, {",", Quote}, {"#;", datumComment}, {"#'", Quote}, {"#`", Quote},
	{"#,@", Quote}, {"#,", Quote}, {"#&", Quote}, {"#ci", directive}, {"#cs", directive},
}

// What a word processor puts for " and for '.
const (
	curlyQuotes      = "“”„"
	curlyApostrophes = "‘’´"
)

func isSpace(r rune) bool { return unicode.IsSpace(r) || r == '\uFEFF' }

func isOpener(r rune) bool { return r == '(' || r == '[' || r == '{' }

func isCloser(r rune) bool { return r == ')' || r == ']' || r == '}' }

func isDelimiter(r rune) bool {
	switch r {
	case '"', ',', '\'', '`', ';':
		return true
	}
	return isOpener(r) || isCloser(r) || isSpace(r)
}

// first returns the first character of a text, or a space if it has none.
func first(text string) rune {
	for _, r := range text {
		return r
	}
	return ' '
}

// span returns the length of the run of characters, at the start of a text, that pass a test.
func span(text string, test func(rune) bool) int {
	return len(text) - len(strings.TrimLeftFunc(text, test))
}

func (l *lexer) next() Lexeme {
	l.offset += span(l.text[l.offset:], isSpace)
	start := l.offset
	kind, size := l.measure(l.text[start:])
	l.offset += size
	return Lexeme{source.Span{Start: start, End: l.offset}, kind}
}

// measure returns the kind and the size of the lexeme that starts the rest of the text.
func (l *lexer) measure(rest string) (Kind, int) {
	if rest == "" {
		return end, 0
	}
	if cut, ok := l.cuts[l.offset]; ok {
		return String, cut - l.offset
	}
	r, size := utf8.DecodeRuneInString(rest)
	switch {
	case isOpener(r):
		return Open, 1
	case isCloser(r):
		return Close, 1
	case r == '\'' || r == '`':
		return Quote, 1
	case r == ';':
		return Comment, source.LineEnd(rest, 0)
	case r == '"':
		return String, l.quoted(rest, 1)
	case r == '#' || r == ',':
		return l.prefixed(rest)
	case r < utf8.RuneSelf:
	case strings.ContainsRune(curlyApostrophes, r) && isOpener(first(rest[size:])):
		return Quote, size
	case strings.ContainsRune(curlyQuotes, r):
		if n := curlyString(rest[size:]); n > 0 {
			return String, size + n
		}
	}
	word := rest[:l.word(rest)]
	switch {
	case word == ".":
		return Other, 1
	case isNumber(word):
		return Number, len(word)
	}
	return Symbol, len(word)
}

// prefixed is measure for what starts with "#" or ",".
func (l *lexer) prefixed(rest string) (Kind, int) {
	for _, f := range fixed {
		if strings.HasPrefix(rest, f.text) {
			return f.kind, len(f.text)
		}
	}
	has := func(prefix string) bool { return strings.HasPrefix(rest, prefix) }
	switch {
	case has("#|"):
		return Comment, l.blockComment(rest)
	case has(`#\`):
		_, size, _ := character(rest[2:])
		return Char, 2 + size
	case has("#<<"):
		return String, l.hereString(rest)
	case has("#! ") || has("#!/"):
		return Comment, source.LineEnd(rest, 0)
	case has("#lang "):
		return directive, len("#lang ") + l.word(rest[len("#lang "):])
	}
	size := l.word(rest)
	word, after := rest[:size], first(rest[size:])
	switch {
	case has("#%"):
		return Symbol, size
	case after == '"' && isStringPrefix(word):
		return Other, l.quoted(rest, size+1)
	case isOpener(after) && isListPrefix(word):
		return Open, size + 1
	case isNumber(word):
		return Number, size
	}
	return Other, size
}

func isStringPrefix(word string) bool {
	word = strings.TrimSuffix(word, "#")
	return word == "" || word == "#rx" || word == "#px"
}

func isListPrefix(word string) bool {
	switch strings.TrimRight(word, "0123456789") {
	case "#", "#s", "#fl", "#fx", "#hash", "#hasheq", "#hasheqv", "#hashalw":
		return true
	}
	return false
}

// word returns the size of a symbol or a number, in which bars and backslashes hide delimiters.
func (l *lexer) word(rest string) int {
	inBars, escaped := false, false
	for i, r := range rest {
		switch {
		case escaped:
			escaped = false
		case r == '|':
			inBars = !inBars
		case inBars:
		case r == '\\':
			escaped = true
		case isDelimiter(r):
			return i
		}
	}
	if inBars {
		l.unclosed = "|"
	}
	return len(rest)
}

// quoted returns the size of a string whose characters start at an offset.
func (l *lexer) quoted(rest string, from int) int {
	for i := from; i < len(rest); i++ {
		switch rest[i] {
		case '\\':
			i++
		case '"':
			return i + 1
		}
	}
	l.unclosed = `"`
	return len(rest)
}

// curlyString returns the size of the rest of a string that a curly quote opens, or 0 if none ends nearby.
func curlyString(rest string) int {
	const longest = 80
	for i, r := range rest {
		switch {
		case i > longest || r == '\n' || r == '\r':
			return 0
		case r == '"' || strings.ContainsRune(curlyQuotes, r):
			return i + utf8.RuneLen(r)
		}
	}
	return 0
}

func (l *lexer) blockComment(rest string) int {
	depth := 0
	for i := 0; i+1 < len(rest); i++ {
		switch rest[i : i+2] {
		case "#|":
			depth++
			i++
		case "|#":
			depth--
			i++
		}
		if depth == 0 {
			return i + 1
		}
	}
	l.unclosed = "|#"
	return len(rest)
}

// hereString returns the size of #<<END, its lines, and the line END.
func (l *lexer) hereString(rest string) int {
	terminator := rest[len("#<<"):source.LineEnd(rest, 0)]
	for at := source.NextLine(rest, 0); at < len(rest); at = source.NextLine(rest, at) {
		if stop := source.LineEnd(rest, at); rest[at:stop] == terminator {
			return stop
		}
	}
	l.unclosed = terminator + "\n"
	return len(rest)
}
