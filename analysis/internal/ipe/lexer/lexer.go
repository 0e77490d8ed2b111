// Package lexer cuts a text into the tokens of one dialect.
//
// It works in batches, as the parser asks, so that a wrong dialect is given up
// after a few lines. A miswritten token gets the kind that its author meant and
// the Flawed flag; the parser decides whether its diagnostic is worth showing.
//
// The rules of tokens are in words.go, signs.go, strings.go and comments.go. What beginners write in their
// place is listed in habits.go, and is only looked for in repair mode, which is for a text already known to be
// broken. A habit judges by the tokens behind it and by a bounded window of the text ahead, so time stays linear.
package lexer

import (
	"strings"
	"unicode"
	"unicode/utf8"

	"example.com/ipe/internal/diag"
	"example.com/ipe/internal/dialect"
	"example.com/ipe/internal/lang"
	"example.com/ipe/internal/source"
	"example.com/ipe/internal/token"
)

// A Lexer holds the tokens read so far.
type Lexer struct {
	Tokens      []token.Token
	Comments    []token.Token
	Words       []Word                     // by Token.Word; the first is unused
	Flaws       map[int32]*diag.Diagnostic // of Flawed tokens, by start
	Diagnostics []*diag.Diagnostic         // warnings, and errors in comments
	Unfinished  bool                       // more text could close the last string or comment

	text    string
	dialect *dialect.Dialect
	others  *dialect.Set
	repair  bool

	pos       int
	flags     token.Flags // for the next token
	done      bool
	whole     []token.Token // once Whole has read ahead
	waiting   []earlyBatch  // those that Whole has read, and More has not handed over yet
	wordIndex map[string]int32
	recent    [256]int32 // indexes in Words, by a cheap hash, which spare most look-ups
	signs     *signTable
	usedSigns []bool          // by sign.index
	allSigns  *signTable      // with the foreign ones; nil until they are needed
	absent    map[string]bool // closers known not to occur in the rest of the text
	strange   bool            // it has met something that another dialect may know
	line      source.Span     // the rest of a line, as last measured
	unquoted  map[string]int  // by quote: the offset up to which there is known to be none
	multiline bool            // a plain string has reached the end of a line

	// What weigh goes by.
	weight   lang.Weight
	charged  lang.Weight // the part of weight that the parser has added
	lastKind token.Kind
	inTest   bool // a condition has started, and has had no comparison

	// What habits go by.
	texts       map[string]bool // by key, the variables that have been given a string
	lineNumbers []source.Span   // those of a pasted listing that are still to come
	notListing  int             // the offset up to which the numbers that start lines are known to be something else
	squares     int             // how many square brackets of the statement are open
	inSwitch    bool            // a SWITCH has been read, so a number that starts a line may be a label
}

// New returns a lexer at the start of a text. The other dialects serve to explain foreign spellings.
func New(text string, d *dialect.Dialect, others *dialect.Set, repair bool) *Lexer {
	signs := signsOf(d, others, repair)
	return &Lexer{
		Words: make([]Word, 1, 16), Flaws: map[int32]*diag.Diagnostic{},
		text: text, dialect: d, others: others, repair: repair, flags: token.StartsLine,
		wordIndex: map[string]int32{}, signs: signs, usedSigns: make([]bool, len(signs.signs)),
		absent: map[string]bool{}, unquoted: map[string]int{}, texts: map[string]bool{},
	}
}

// How many tokens More reads. Most strict readings are in the wrong dialect, and end at one of the first.
const (
	batch            = 128
	earlyStrictBatch = 16
)

// More appends some tokens, the last of all being EOF. It reports false if there were none left.
func (l *Lexer) More() bool {
	if len(l.waiting) > 0 {
		l.handOver()
		return true
	}
	if l.done {
		return false
	}
	first, size := len(l.Tokens), batch
	if !l.repair && first < batch {
		size = earlyStrictBatch
	}
	l.Tokens = Room(l, l.Tokens, size+1)
	for len(l.Tokens) < first+size && !l.done {
		if l.IsFull() {
			l.pos = len(l.text)
		}
		l.scan()
		if l.repair {
			l.remember()
		}
	}
	l.weigh(l.Tokens[min(first, len(l.Tokens)):])
	return true
}

// Room returns a list that grows along with the text, with room for n more. Once the start of the
// text has shown how fast it grows, it jumps to its likely final size, and is not copied again and again.
func Room[T any](l *Lexer, list []T, n int) []T {
	if cap(list)-len(list) >= n {
		return list
	}
	size := 2*len(list) + 4*n
	if l.handedOver() > 4096 {
		size = max(size, int(1.1*float64(len(list))/l.progress()))
	}
	return append(make([]T, 0, size), list...)
}

// scan reads one token, one comment or one wide space.
func (l *Lexer) scan() {
	text, i := l.text, l.pos
	for ; i < len(text) && text[i] <= ' '; i++ {
		if c := text[i]; c == '\n' || c == '\r' {
			l.flags |= token.StartsLine
		} else if c != ' ' && c != '\t' {
			break
		}
	}
	l.pos = i
	if i == len(text) {
		l.flags |= token.StartsLine
		l.emit(token.EOF, i)
		l.done = true
		return
	}
	switch c := text[i]; {
	case l.repair && l.readHabit():
	case startsNumber(text[i:]):
		l.number()
	case isNameByte[c]:
		l.word(l.nameEnd(i))
	case c == '\'' || c == '"':
		l.quoted()
	default:
		if !l.sign() {
			l.other()
		}
	}
}

// other reads what starts with a character beyond ASCII, or with one that the dialect does not use.
func (l *Lexer) other() {
	r, size := utf8.DecodeRuneInString(l.text[l.pos:])
	switch {
	case source.IsSpace(r):
		l.pos += size
	case unicode.IsLetter(r):
		l.word(l.nameEnd(l.pos))
	default:
		end := l.pos + size
		for strings.HasPrefix(l.text[end:], l.text[l.pos:l.pos+size]) {
			end += size
		}
		l.flawed(token.Illegal, end, diag.IllegalCharacter.At(l.spanTo(end), describeRune(r)))
	}
}

func (l *Lexer) spanTo(end int) source.Span { return source.Span{Start: l.pos, End: end} }

func (l *Lexer) emit(kind token.Kind, end int) {
	l.Tokens = append(l.Tokens, token.New(kind, l.pos, end, l.flags))
	l.pos, l.flags = end, 0
}

func (l *Lexer) flawed(kind token.Kind, end int, d *diag.Diagnostic) {
	l.Flaws[int32(l.pos)] = d
	l.strange = l.strange || kind != token.String
	l.flags |= token.Flawed
	l.emit(kind, end)
}

func (l *Lexer) report(d *diag.Diagnostic) { l.Diagnostics = append(l.Diagnostics, d) }

// ReadsAlike reports whether another dialect would surely cut the text read so
// far into the same tokens. It is far cheaper than trying, and errs towards false.
func (l *Lexer) ReadsAlike(other *dialect.Dialect) bool {
	stringsDiffer := l.multiline && other.MultilineStrings != l.dialect.MultilineStrings
	if l.strange || other.Plus != l.dialect.Plus || stringsDiffer {
		return false
	}
	for _, w := range l.Words[1:] {
		mine, _ := l.dialect.Lookup(w.Key)
		theirs, _ := other.Lookup(w.Key)
		if mine != theirs || l.dialect.Spells(token.To, w.Key) != other.Spells(token.To, w.Key) {
			return false
		}
	}
	return l.signsReadAlike(other)
}
