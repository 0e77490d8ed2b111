package lexer

import (
	"strings"
	"unicode"
	"unicode/utf8"

	"example.com/ipe/internal/diag"
	"example.com/ipe/internal/source"
	"example.com/ipe/internal/token"
)

// This file lists what beginners tend to write in place of a token. A habit is one small function, in a
// habit_*.go file. If it recognizes the text here, it emits the tokens that were meant, with its message, its
// fixes and how sure each is, and reports true. A sign that stands for another wherever it is needs no function,
// only a row of foreignSigns.
//
// Habits are only tried on a text that is known to be wrong, but there they also meet its sound tokens, and must
// leave those alone. A fix is safe only if the text has one plausible reading.

// A site is what the text here starts like.
type site uint8

const (
	atAnything site = iota
	atNumber
	atWord
	atQuote
	sites
)

// habits are tried in order, and the first that recognizes the text reads it.
var habits = [sites][]func(*Lexer) bool{
	atAnything: {
		(*Lexer).lineNumber,
		(*Lexer).unopenedString,
	},
	atNumber: {
		(*Lexer).groupedDigits,
		(*Lexer).decimalApostrophe,
		(*Lexer).percentage,
		(*Lexer).numberBeforeKeyword,
		(*Lexer).coefficient,
		(*Lexer).numberWithUnit,
	},
	atWord: {
		(*Lexer).remark,
		(*Lexer).formatString,
		(*Lexer).mathLibrary,
		(*Lexer).greekPi,
		(*Lexer).lookAlikeLetters,
	},
	atQuote: {
		(*Lexer).leftOverQuote,
		(*Lexer).quoteAsComment,
		(*Lexer).innerQuotes,
	},
}

// A signHabit is tried where the text starts with one of its marks, and no longer sign of the dialect does.
type signHabit struct {
	marks string // separated by spaces
	read  func(l *Lexer, mark source.Span) bool
	own   bool // it is also tried on a mark that is an operator or a bracket of the dialect
}

var signHabits = []signHabit{
	{marks: "+= -= *= /= %= ^= **= //= :+= :-= :*= :/=", read: (*Lexer).update},
	{marks: "=+ =- =* =/", read: (*Lexer).backwardsUpdate},
	{marks: "/= ^= ~=", read: (*Lexer).doubtfulNotEqual},
	{marks: "=!", read: (*Lexer).equalBang},
	{marks: "=> ⇒ →", read: (*Lexer).arrowToBody},
	{marks: "=> =<", read: (*Lexer).arrowToValue},
	{marks: "|", read: (*Lexer).absoluteValue},
	{marks: "& |", read: (*Lexer).singleSign},
	{marks: "^", read: (*Lexer).caretAsAnd},
	{marks: "¬ ~", read: (*Lexer).negation},
	{marks: "[ ]", read: (*Lexer).squareBracket},

	{marks: "//", read: (*Lexer).slashes, own: true},
	{marks: `% ! -- \\`, read: (*Lexer).markAsComment, own: true},
	{marks: "{", read: (*Lexer).bracesAsComment, own: true},

	{marks: "⁰ ¹ ² ³ ⁴ ⁵ ⁶ ⁷ ⁸ ⁹ ⁻", read: (*Lexer).superscript},
	{marks: "√", read: (*Lexer).rootSign},
	{marks: "€ $ £", read: (*Lexer).currency},

	{marks: "```", read: (*Lexer).codeFence},
	{marks: "$ `", read: (*Lexer).template},
	{marks: "‘ ’ ‚ ‛ “ ” „ ´ ` « » ′", read: (*Lexer).typographicQuote},
}

// foreignSigns come from other languages and from mathematics, and have one meaning.
var foreignSigns = []sign{
	{text: "===", kind: token.Equal}, {text: "><", kind: token.NotEqual}, {text: "≠", kind: token.NotEqual},
	{text: "=/=", kind: token.NotEqual}, {text: "=!=", kind: token.NotEqual}, {text: `=\=`, kind: token.NotEqual},
	{text: "¬=", kind: token.NotEqual},
	{text: "=<", kind: token.LessEqual}, {text: "≤", kind: token.LessEqual}, {text: "⩽", kind: token.LessEqual},
	{text: "=>", kind: token.GreaterEqual}, {text: "≥", kind: token.GreaterEqual},
	{text: "⩾", kind: token.GreaterEqual},
	{text: "&&", kind: token.And}, {text: "∧", kind: token.And}, {text: "∨", kind: token.Or},
	{text: "=:", kind: token.Assign}, {text: "←", kind: token.Assign}, {text: "≔", kind: token.Assign},
	{text: "×", kind: token.Star}, {text: "·", kind: token.Star}, {text: "∗", kind: token.Star},
	{text: "⋅", kind: token.Star}, {text: "÷", kind: token.Slash},
	{text: "−", kind: token.Minus}, {text: "–", kind: token.Minus}, {text: "\u037E", kind: token.Semicolon},
	{text: "/*", kind: token.BlockComment, closer: "*/"}, {text: "<!--", kind: token.BlockComment, closer: "-->"},
}

// signHabitsByFirst has signHabits by the first byte of a mark, with one mark in each.
var signHabitsByFirst = func() (table [256][]signHabit) {
	for _, h := range signHabits {
		for mark := range strings.FieldsSeq(h.marks) {
			table[mark[0]] = append(table[mark[0]], signHabit{mark, h.read, h.own})
		}
	}
	return table
}()

// readHabit reports whether a habit has read the text here.
func (l *Lexer) readHabit() bool {
	rest := l.text[l.pos:]
	switch first, _ := utf8.DecodeRuneInString(rest); {
	case source.IsSpace(first):
		return false
	case l.try(atAnything):
		return true
	case startsNumber(rest):
		return !isPlainNumber(rest) && l.try(atNumber)
	case first == '_' || unicode.IsLetter(first):
		return !isPlainWord(rest) && l.try(atWord)
	case first == '\'' || first == '"':
		return l.try(atQuote)
	}
	return l.prefixedKeywordEnd() == 0 && l.trySigns()
}

// isPlainNumber reports whether a text starts with digits that end a value. No habit of atNumber is tried on those.
func isPlainNumber(text string) bool {
	end := digitsEnd(text, 0)
	return end < len(text) && (text[end] == ';' || text[end] == ')' || text[end] == ']')
}

// isPlainWord reports whether a text starts with a word in ASCII that is no "rem", and no prefix of a string or of
// a name. No habit of atWord is tried on those, which are nearly all.
func isPlainWord(text string) bool {
	end := 0
	for end < len(text) && isNameByte[text[end]] {
		end++
	}
	if end == len(text) || end == len("rem") && text[0]|0x20 == 'r' {
		return false
	}
	next := text[end]
	return next < utf8.RuneSelf && next != '.' && next != ':' && next != '\'' && next != '"'
}

func (l *Lexer) try(s site) bool {
	for _, read := range habits[s] {
		if read(l) {
			return true
		}
	}
	return false
}

// trySigns tries signHabits, and then the signs that the dialect lacks.
func (l *Lexer) trySigns() bool {
	rest := l.text[l.pos:]
	own, ownSize := l.signs.own(rest), 0
	if own != nil {
		ownSize = len(own.text)
	}
	if own != nil && isComment(own.kind) {
		return l.operatorAsComment()
	}
	for _, h := range signHabitsByFirst[rest[0]] {
		size := len(h.marks)
		mayApply := size > ownSize || size == ownSize && h.own
		if !mayApply || !goesOnAs(rest, h.marks) {
			continue
		}
		longest := l.withForeign().longest(rest)
		isWhole := longest == nil || size >= len(longest.text)
		if isWhole && h.read(l, l.spanTo(l.pos+size)) {
			return true
		}
	}
	row := l.signs.row(rest[0])
	for i := range row {
		s := &row[i]
		if s.foreign && len(s.text) > ownSize && goesOnAs(rest, s.text) && l.foreignSign(s) {
			return true
		}
	}
	return false
}

// implied emits an operator that the text leaves out, as in "2x". It takes up no room.
func (l *Lexer) implied(kind token.Kind) {
	l.flags |= token.Flawed
	l.emit(kind, l.pos)
}

// flawedWord emits the text up to an offset as the word that it stands for.
func (l *Lexer) flawedWord(meant string, end int, d *diag.Diagnostic) {
	l.Flaws[int32(l.pos)], l.strange = d, true
	l.flags |= token.Flawed
	l.wordAs(meant, end)
}

// rewrite is a safe fix of several edits, whose title shows their result.
func rewrite(result string, edits ...source.Edit) diag.Fix {
	return diag.Fix{Title: diag.FixReplace.With(diag.Excerpt(result)), Edits: edits, Safe: true}
}

// offerReadings offers a fix for each reading of a text. The only one is safe, if it says so.
func offerReadings(d *diag.Diagnostic, readings []diag.Fix) *diag.Diagnostic {
	if len(readings) == 1 {
		return d.Offer(readings[0])
	}
	return d.OfferEither(readings...)
}
