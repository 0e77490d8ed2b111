// Package scheme reads Racket's syntax without running anything, and prints values as Racket does.
//
// A text's data lie in one array, each before what it holds. A text that reads well is taken as Racket takes it,
// however it is laid out. Only when quotes or brackets do not pair up is the layout asked where the slip is
// (quotes.go, brackets.go, entries.go, openers.go, literals.go), and the text is then read again as if mended.
// The one exception is '+' in an entry of a quoted list, which is always taken for the string that was meant.
package scheme

import (
	"iter"
	"slices"
	"sort"
	"strings"

	"example.com/ipe/internal/diag"
	"example.com/ipe/internal/lang"
	"example.com/ipe/internal/source"
)

// MaxDepth is how deep data may nest. Nothing is read past a datum that is deeper.
const MaxDepth = 1000

// A Text is as much of a Scheme text as could be read. It is immutable.
type Text struct {
	Faults    []*diag.Diagnostic
	Truncated bool // a fault left the rest of the text unread

	text     string
	nodes    []node
	comments []extent      // each #; with its datum, but for those inside another
	cuts     map[int]int   // see lexer
	damage   []source.Span // the lines where a slip was mended by a guess
	doubts   []source.Span // the forms that hold those slips
}

// An extent is a span in half the room.
type extent struct{ start, end int32 }

func (e extent) span() source.Span { return source.Span{Start: int(e.start), End: int(e.end)} }

type node struct {
	extent
	after int32 // the index of the first node that this one does not hold
	kind  Kind
}

// Lexemes gives the tokens and the comments, in order.
func (t *Text) Lexemes() iter.Seq[Lexeme] { return t.LexemesFrom(0) }

// LexemesFrom gives those from an offset, which must not be inside one.
func (t *Text) LexemesFrom(offset int) iter.Seq[Lexeme] {
	return func(yield func(Lexeme) bool) {
		l := lexer{text: t.text, cuts: t.cuts, offset: offset}
		passed := sort.Search(len(t.comments), func(i int) bool { return int(t.comments[i].start) >= offset })
		comments := t.comments[passed:]
		for x := l.next(); x.Kind != end; x = l.next() {
			switch x.Kind {
			case directive:
				x.Kind = Other
			case datumComment:
				x.Kind = Comment
				if len(comments) > 0 && int(comments[0].start) == x.Start {
					x.Span, comments = comments[0].span(), comments[1:]
					l.offset = x.End
				}
			}
			if !yield(x) {
				return
			}
		}
	}
}

// Nodes gives each datum before what it holds.
func (t *Text) Nodes() iter.Seq[lang.Item] {
	return func(yield func(lang.Item) bool) {
		var holders []int32 // where each ends
		for i, n := range t.nodes {
			for len(holders) > 0 && int(holders[len(holders)-1]) <= i {
				holders = holders[:len(holders)-1]
			}
			label := n.kind.String()
			if n.kind == Open {
				label = "list"
			}
			if !yield(lang.Item{Span: n.span(), Label: label, Depth: len(holders)}) {
				return
			}
			holders = append(holders, n.after)
		}
	}
}

// Data gives the data that no other holds.
func (t *Text) Data() iter.Seq[Datum] { return t.siblings(0, int32(len(t.nodes))) }

func (t *Text) siblings(from, to int32) iter.Seq[Datum] {
	return func(yield func(Datum) bool) {
		for i := from; i < to; i = t.nodes[i].after {
			if !yield(Datum{t, i}) {
				return
			}
		}
	}
}

// Damaged reports whether a span touches a line whose quotes or brackets are a guess.
func (t *Text) Damaged(s source.Span) bool { return touches(t.damage, s) }

// Doubtful reports whether a span touches a form with a slip. If the guess at its place is wrong,
// the span's shape may be faulty for no other cause.
func (t *Text) Doubtful(s source.Span) bool { return t.Damaged(s) || touches(t.doubts, s) }

func touches(spans []source.Span, s source.Span) bool {
	return slices.ContainsFunc(spans, func(other source.Span) bool {
		return s.Start <= other.End && other.Start <= s.End
	})
}

// A Datum is a list, an atom, or a prefix with its datum. The zero Datum is none, and has no kind and holds nothing.
type Datum struct {
	text  *Text
	index int32
}

// Exists reports whether d is not the zero Datum.
func (d Datum) Exists() bool { return d.text != nil }

// Is reports whether d exists and is of a kind.
func (d Datum) Is(k Kind) bool { return d.Exists() && d.text.nodes[d.index].kind == k }

// IsList reports whether d is a list, and not a vector or a table.
func (d Datum) IsList() bool { return d.Is(Open) && d.Source()[0] != '#' }

// Span returns where d is written.
func (d Datum) Span() source.Span {
	if !d.Exists() {
		return source.Span{}
	}
	return d.text.nodes[d.index].span()
}

// Source returns d as it is written.
func (d Datum) Source() string {
	if !d.Exists() {
		return ""
	}
	s := d.Span()
	return d.text.text[s.Start:s.End]
}

// Children gives the elements of a list, or the datum of a prefix.
func (d Datum) Children() iter.Seq[Datum] {
	if !d.Exists() {
		return d.text.siblings(0, 0)
	}
	return d.text.siblings(d.index+1, d.text.nodes[d.index].after)
}

// Child returns one of the Children, counted from 0, or none.
func (d Datum) Child(n int) Datum {
	if !d.Exists() {
		return Datum{}
	}
	nodes := d.text.nodes
	for i := d.index + 1; i < nodes[d.index].after; i = nodes[i].after {
		if n == 0 {
			return Datum{d.text, i}
		}
		n--
	}
	return Datum{}
}

// Name returns the name of a symbol, or "" for anything else.
func (d Datum) Name() string {
	if !d.Is(Symbol) {
		return ""
	}
	return symbolValue(d.Source())
}

// Head returns the name of the symbol that starts a list, or "".
func (d Datum) Head() string {
	if !d.IsList() {
		return ""
	}
	return d.Child(0).Name()
}

// Chars returns the characters of a string, or the one of a character.
func (d Datum) Chars() string {
	if d.Is(Char) {
		r, _, _ := character(d.Source()[len(`#\`):])
		return string(r)
	}
	return stringValue(d.Source())
}

// Prefix returns the mark of a Quote, such as "'" or ",@", or "" for anything else.
func (d Datum) Prefix() string {
	if !d.Is(Quote) {
		return ""
	}
	l := lexer{text: d.Source()}
	return l.text[:l.next().End]
}

// Curly reports whether d is a string or a quotation with a word processor's marks, which Racket does not take.
func (d Datum) Curly() bool {
	marked := d.Is(String) || d.Is(Quote)
	return marked && strings.ContainsRune(curlyQuotes+curlyApostrophes, first(d.Source()))
}
