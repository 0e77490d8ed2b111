package lexer

import (
	"fmt"
	"strings"
	"unicode"
	"unicode/utf8"

	"example.com/ipe/analysis/internal/spell"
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
}

var isNameByte = func() (table [256]bool) {
	for c := range utf8.RuneSelf {
		table[c] = dialect.IsNameRune(rune(c))
	}
	return table
}()

func isDigit(c byte) bool { return '0' <= c && c <= '9' }

// nameEnd returns where the run of letters, digits and underscores at i ends.
func (l *Lexer) nameEnd(i int) int { return i + nameLength(l.text[i:]) }

func nameLength(text string) int {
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

func (l *Lexer) word(end int) {
	text := l.text[l.pos:end]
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
	end := l.pos + 1 + nameLength(l.window(l.pos+1))
	return end, dialect.Fold(l.text[l.pos:end])
}

// prefixedSlip reads something like "#borar", or "#borrar" where the dialect
// lacks it, as a word, so that the parser can say what was meant.
func (l *Lexer) prefixedSlip() bool {
	end, key := l.prefixedEnd()
	if len(key) < 2 {
		return false
	}
	kind, from := l.others.Borrowed(l.dialect, key)
	search := spell.For(key)
	for k := token.FirstWord; k < token.Count && from == nil; k++ {
		if s := l.dialect.Spell(k); s != "" && s[0] == key[0] && search.Try(s) {
			kind = k
		}
	}
	// "#y luego…" at the start of a line is a comment.
	needsLeftOperand := kind.IsOperatorWord() && kind != token.Not
	if kind == token.EOF || needsLeftOperand && !l.afterOperand() {
		return false
	}
	l.word(end)
	return true
}

func (l *Lexer) number() {
	text, i := l.text, l.pos
	digits := func() {
		for i < len(text) && isDigit(text[i]) {
			i++
		}
	}
	digits()
	if i < len(text) && text[i] == '.' {
		i++
		digits()
	}
	if e := i + 1; e < len(text) && text[i]|0x20 == 'e' {
		if text[e] == '+' || text[e] == '-' {
			e++
		}
		if e < len(text) && isDigit(text[e]) {
			i = e
			digits()
		}
	}
	end := l.nameEnd(i)
	for end < len(text) && text[end] == '.' {
		end = l.nameEnd(end + 1)
	}
	if end == i {
		l.emit(token.Number, end)
		return
	}
	l.flawed(token.Number, end, l.badNumber(i, end))
}

// badNumber explains a number that is good up to split and has more glued to it up to end.
func (l *Lexer) badNumber(split, end int) *diag.Diagnostic {
	span, whole, tail := l.spanTo(end), l.text[l.pos:end], l.text[split:end]
	if _, isKeyword := l.dialect.Lookup(dialect.Fold(tail)); isKeyword {
		spaced := l.text[l.pos:split] + " " + tail
		return diag.NumberGluedToWord.At(span, diag.Excerpt(whole), diag.Excerpt(spaced)).
			Offer(diag.Replace(span, spaced))
	}
	d := diag.BadNumber.At(span, diag.Excerpt(whole))
	if groups := strings.Split(whole, "."); len(groups) > 2 && len(whole)-len(groups[0]) == 4*(len(groups)-1) &&
		strings.Trim(whole, "0123456789.") == "" {
		plain := strings.Join(groups, "")
		d = diag.ThousandsDots.At(span, diag.Excerpt(whole), diag.Excerpt(plain)).Offer(diag.Replace(span, plain))
	}
	return d
}

// describeRune returns a character, or its code if it cannot be seen.
func describeRune(r rune) string {
	if unicode.IsGraphic(r) && !unicode.IsMark(r) {
		return string(r)
	}
	return fmt.Sprintf("%U", r)
}
