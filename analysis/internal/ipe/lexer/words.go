package lexer

import (
	"fmt"
	"strings"
	"unicode"
	"unicode/utf8"

	"example.com/ipe/internal/diag"
	"example.com/ipe/internal/dialect"
	"example.com/ipe/internal/token"
)

// A Word is one exact spelling of a name or keyword, shared by all its tokens.
type Word struct {
	Text string
	Key  string        // folded
	Kind token.Kind    // Name, or a reserved word
	Soft token.Kind    // the keyword that this name is at the start of a statement, or EOF
	Flaw *diag.Message // the rule of names that it breaks, or nil

	Variable int32 // for the parser: its index in Program.Variables, plus one
	Assigned bool  // for the parser: a statement has set it
	Joined   bool  // the parser has made it of several, so Spelt does not find it
}

var isNameByte = func() (table [256]bool) {
	for c := range utf8.RuneSelf {
		table[c] = dialect.IsNameRune(rune(c))
	}
	return table
}()

func isDigit(c byte) bool { return '0' <= c && c <= '9' }

// nameEnd returns where the run of letters, digits and underscores at i ends.
func (l *Lexer) nameEnd(i int) int { return i + NameLength(l.text[i:]) }

// NameLength returns that of the run of letters, digits and underscores that starts a text.
func NameLength(text string) int {
	i := 0
	for i < len(text) {
		if c := text[i]; isNameByte[c] {
			i++
		} else if c < utf8.RuneSelf {
			break
		} else if r, size := utf8.DecodeRuneInString(text[i:]); dialect.IsNameRune(r) {
			i += size
		} else {
			break
		}
	}
	return i
}

// word = name | keyword.
func (l *Lexer) word(end int) { l.wordAs(l.text[l.pos:end], end) }

// wordAs emits the text up to an offset as the word with a spelling.
func (l *Lexer) wordAs(text string, end int) {
	slot := &l.recent[byte(len(text))*31+text[0]*7+text[len(text)-1]]
	index := *slot
	if l.Words[index].Text != text {
		index = l.wordIndex[text]
		if index == 0 {
			index = int32(len(l.Words))
			l.wordIndex[text] = index
			l.Words = append(Room(l, l.Words, 1), l.classify(text))
		}
		*slot = index
	}
	l.emit(l.Words[index].Kind, end)
	l.Tokens[len(l.Tokens)-1].Word = index
}

// Spelt returns the word with an exact spelling, or the unused first one if there has been none.
func (l *Lexer) Spelt(text string) *Word { return &l.Words[l.wordIndex[text]] }

func (l *Lexer) classify(text string) Word {
	w := Word{Text: text, Key: dialect.Fold(text), Kind: token.Name}
	switch kind, isKeyword := l.dialect.Lookup(w.Key); {
	case isKeyword && kind.IsSoft():
		w.Soft = kind
	case isKeyword:
		w.Kind = kind
	default:
		w.Flaw = NameFlaw(text)
	}
	return w
}

// NameFlaw returns the rule of names that a run of letters, digits and underscores breaks, or nil.
func NameFlaw(name string) *diag.Message {
	switch first, _ := utf8.DecodeRuneInString(name); {
	case !unicode.IsLetter(first):
		return diag.NameStart
	case strings.HasSuffix(name, "_"):
		return diag.NameEnd
	case strings.Contains(name, "__"):
		return diag.NameUnderscores
	}
	return nil
}

// prefixedEnd returns the end of a word like "#borrar" at the current place, and its key.
func (l *Lexer) prefixedEnd() (int, string) {
	end := l.pos + 1 + NameLength(l.window(l.pos+1))
	return end, dialect.Fold(l.text[l.pos:end])
}

func digitAt(text string, i int) bool { return i < len(text) && isDigit(text[i]) }

func digitsEnd(text string, i int) int {
	for digitAt(text, i) {
		i++
	}
	return i
}

func startsNumber(text string) bool { return isDigit(text[0]) || text[0] == '.' && digitAt(text, 1) }

// numberEnd returns where the number at i ends, and where the letters, digits and dots glued to it do.
func numberEnd(text string, i int) (end, glued int) {
	end = digitsEnd(text, i)
	if end < len(text) && text[end] == '.' {
		end = digitsEnd(text, end+1)
	}
	if e := end + 1; e < len(text) && text[end]|0x20 == 'e' {
		if text[e] == '+' || text[e] == '-' {
			e++
		}
		if digitAt(text, e) {
			end = digitsEnd(text, e)
		}
	}
	glued = end + NameLength(text[end:])
	for glued < len(text) && text[glued] == '.' {
		glued += 1 + NameLength(text[glued+1:])
	}
	return end, glued
}

// number = (digits ["." [digits]] | "." digits) ["e" ["+" | "-"] digits], with nothing glued to it.
func (l *Lexer) number() {
	end, glued := numberEnd(l.text, l.pos)
	if glued > end {
		l.flawed(token.Number, glued, diag.BadNumber.At(l.spanTo(glued), diag.Excerpt(l.text[l.pos:glued])))
		return
	}
	l.emit(token.Number, end)
}

// describeRune returns a character, or its code if it cannot be seen.
func describeRune(r rune) string {
	if unicode.IsGraphic(r) && !unicode.IsMark(r) {
		return string(r)
	}
	return fmt.Sprintf("%U", r)
}
