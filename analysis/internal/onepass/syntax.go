// Package onepass is what the front ends of the other teaching languages share: a
// scanner that a language's table drives, a cursor for their parsers, and a lang.Document.
//
// Each front end reads its text once. As it goes it emits stack code, and notes in the
// Document its nodes, definitions and mentions. The editor's queries are answered from those lists alone.
package onepass

import (
	"strings"
	"unicode"
	"unicode/utf8"

	"example.com/ipe/internal/lang"
	"example.com/ipe/internal/source"
)

// A Kind is what a token is.
type Kind uint8

// The kinds of token. Those from Keyword on are the language's own words.
const (
	EOF Kind = iota
	Illegal
	Comment
	Name
	Integer
	Real
	Char
	String
	Keyword
	WordOperator
	Type
	Literal
	Function
	Instruction
	Sign
)

var kinds = [...]struct {
	name  string
	class lang.Class
}{
	Illegal: {name: "illegal"}, Comment: {"comment", lang.Comment}, Name: {"name", lang.Variable},
	Integer: {"integer_number", lang.Number}, Real: {"real_number", lang.Number},
	Char: {"character", lang.String}, String: {"text", lang.String},
	Keyword: {"keyword", lang.Keyword}, WordOperator: {"operator", lang.Operator}, Type: {"type", lang.Type},
	Literal: {"literal", lang.Constant}, Function: {"function", lang.Function},
	Instruction: {"instruction", lang.Keyword}, Sign: {"sign", lang.Operator},
}

// A Token is a word, a literal, a sign or a comment.
type Token struct {
	start, end int32
	Kind       Kind
	word       uint8 // its index in the syntax's words, or 0
	First      bool  // no other token starts before it on its line
	Faulty     bool  // the scanner has reported it
}

// Span returns where the token is.
func (t Token) Span() source.Span { return source.Span{Start: int(t.start), End: int(t.end)} }

// A Syntax is what the scanner and the editor's queries know of a language.
type Syntax struct {
	*lang.Language
	Signed bool // a "-" that is glued to a number is part of it
	Reals  bool
	// Foreign gives, for a sign of other languages after the document's tokens so far, the word or the sign
	// that it is read as, or "". It is sure if there is no other reading. It may be nil.
	Foreign func(d *Document, sign string) (meant string, sure bool)
	// ForeignComments are the marks that open and close the comments of other languages.
	ForeignComments [][2]string

	// Help explains one of the language's words.
	Help func(word string) lang.Page
	// Expect says what may be typed after some tokens, on the line of the last or not.
	Expect func(d *Document, before []Token, sameLine bool) Expected
	// Snippets are the fuller texts that completion offers for some words.
	Snippets map[string]string

	words []word
	index map[string]uint8
}

// Expected is what may be typed at some place.
type Expected struct {
	Variables, Labels bool
	Words             []string
}

type word struct {
	text string
	kind Kind
}

// Ready indexes a syntax's words, and returns it.
func Ready(s *Syntax) *Syntax {
	s.words, s.index = []word{{}}, map[string]uint8{}
	add := func(kind Kind, texts ...string) {
		for _, text := range texts {
			s.index[text], s.words = uint8(len(s.words)), append(s.words, word{text, kind})
		}
	}
	add(Keyword, s.Keywords...)
	add(WordOperator, s.WordOperators...)
	add(Type, s.Types...)
	add(Literal, s.Literals...)
	add(Function, s.Functions...)
	add(Sign, s.Signs...)
	for _, in := range s.Instructions {
		add(Instruction, in.Name)
	}
	return s
}

// Word returns the word or the sign of the language that a token is read as, or "".
func (s *Syntax) Word(t Token) string { return s.words[t.word].text }

// As returns a token read as one of the language's words or, given "", as a name.
func (s *Syntax) As(t Token, text string) Token {
	t.word, t.Kind = s.index[text], Name
	if t.word != 0 {
		t.Kind = s.words[t.word].kind
	}
	return t
}

// Words returns the language's words of some kinds.
func (s *Syntax) Words(of ...Kind) (list []string) {
	for _, kind := range of {
		for _, w := range s.words {
			if w.kind == kind {
				list = append(list, w.text)
			}
		}
	}
	return list
}

// IsWord reports whether a text is one of the language's words or signs.
func (s *Syntax) IsWord(text string) bool { return s.index[text] != 0 }

func (s *Syntax) startsName(r rune) bool {
	return unicode.IsLetter(r) || strings.ContainsRune(s.NameStart, r)
}

func (s *Syntax) inName(r rune) bool {
	return isAlphanumeric(r) || isAccent(r) || strings.ContainsRune(s.NameRest, r)
}

func isAlphanumeric(r rune) bool { return unicode.IsLetter(r) || isDigit(r) }

// isAccent reports whether a character combines with the one before it.
func isAccent(r rune) bool { return r >= utf8.RuneSelf && unicode.IsMark(r) }

// IsName reports whether a text has the form of a name.
func (s *Syntax) IsName(text string) bool {
	first, _ := utf8.DecodeRuneInString(text)
	return s.startsName(first) && strings.TrimLeftFunc(text, s.inName) == ""
}

func isDigit(r rune) bool { return '0' <= r && r <= '9' }
