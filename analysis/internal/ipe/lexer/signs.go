package lexer

import (
	"slices"
	"strings"
	"unicode/utf8"

	"example.com/ipe/internal/diag"
	"example.com/ipe/internal/dialect"
	"example.com/ipe/internal/source"
	"example.com/ipe/internal/token"
)

// A sign is a token or comment opener that is not written like a name.
type sign struct {
	text    string
	kind    token.Kind
	closer  string // of a block comment
	foreign bool   // the dialect lacks it
	from    string // the dialect that has it, if any does
	index   int32  // in its table
}

// appendOwn adds the signs that a dialect's table gives, comments first.
func appendOwn(signs []sign, d *dialect.Dialect) []sign {
	if d.BlockOpen != "" {
		signs = append(signs, sign{text: d.BlockOpen, kind: token.BlockComment, closer: d.BlockClose})
	}
	if d.LineComment != "" {
		signs = append(signs, sign{text: d.LineComment, kind: token.LineComment})
	}
	for _, s := range d.Symbolic {
		if k, _ := d.Lookup(s); !dialect.IsWordLike(s) {
			signs = append(signs, sign{text: s, kind: k})
		}
	}
	return signs
}

// appendForeign adds the signs of some dialects and of other languages.
func appendForeign(signs []sign, others *dialect.Set) []sign {
	first := len(signs)
	for _, other := range others.All {
		from := len(signs)
		signs = appendOwn(signs, other)
		for i := from; i < len(signs); i++ {
			signs[i].from = other.Name
		}
	}
	signs = append(signs, foreignSigns...)
	for i := first; i < len(signs); i++ {
		signs[i].foreign = true
	}
	return signs
}

// A signTable gives the signs that start with each byte, longest first. It is immutable, and shared by
// all the lexers of a dialect.
type signTable struct {
	signs    []sign
	rows     [256]struct{ from, to int32 } // by first byte
	prefixes [256]bool                     // bytes that start words, as "#" does "#borrar"
}

func (t *signTable) row(first byte) []sign { return t.signs[t.rows[first].from:t.rows[first].to] }

// withForeign returns a table that has the foreign signs. The lexer's own has them only in repair mode.
func (l *Lexer) withForeign() *signTable {
	if l.allSigns == nil {
		l.allSigns = signsOf(l.dialect, l.others, true)
	}
	return l.allSigns
}

func signsOf(d *dialect.Dialect, others *dialect.Set, withForeign bool) *signTable {
	type key struct {
		plain             *dialect.Dialect // and not d, which Refusing makes anew each time
		plus, withForeign bool
	}
	return dialect.Derived(others, key{d.Plain(), d.Plus, withForeign}, func() *signTable {
		return newSignTable(d, others, withForeign)
	})
}

func newSignTable(d *dialect.Dialect, others *dialect.Set, withForeign bool) *signTable {
	var room [128]sign
	all := appendOwn(room[:0], d)
	for k := token.Semicolon; k < token.FirstWord; k++ {
		if d.Plus || !k.IsAddition() {
			all = append(all, sign{text: k.String(), kind: k})
		}
	}
	all = append(all, sign{text: "**:=", kind: token.PowerAssign}, sign{text: "==", kind: token.Equal})
	if withForeign {
		all = appendForeign(all, others)
	}
	t := &signTable{signs: make([]sign, len(all))}
	var counts [256]int32
	for _, s := range all {
		counts[s.text[0]]++
	}
	next := int32(0)
	for first, n := range counts {
		t.rows[first].from, t.rows[first].to = next, next
		next += n
	}
	for _, s := range all {
		t.add(s)
	}
	for i := range t.signs {
		t.signs[i].index = int32(i)
	}
	for _, s := range d.Symbolic {
		t.prefixes[s[0]] = t.prefixes[s[0]] || dialect.IsWordLike(s)
	}
	return t
}

// add puts a sign in its row, which has room after it, unless the row has the same one.
func (t *signTable) add(s sign) {
	row := t.row(s.text[0])
	if slices.ContainsFunc(row, func(o sign) bool { return o.text == s.text && o.kind == s.kind }) {
		return
	}
	at := 0
	for at < len(row) && len(row[at].text) >= len(s.text) {
		at++
	}
	row = row[:len(row)+1]
	copy(row[at+1:], row[at:])
	row[at] = s
	t.rows[s.text[0]].to++
}

// signsReadAlike reports whether another dialect agrees on every sign that the text read so far has or might have.
func (l *Lexer) signsReadAlike(other *dialect.Dialect) bool {
	t, text := l.signs, l.text[:min(l.pos+4, len(l.text))]
	own, theirs := appendOwn(nil, l.dialect), appendOwn(nil, other)
	isUsed := func(s sign) bool {
		return slices.ContainsFunc(t.row(s.text[0]), func(o sign) bool { return l.usedSigns[o.index] })
	}
	for _, s := range own {
		if !slices.Contains(theirs, s) && slices.ContainsFunc(t.row(s.text[0]), func(o sign) bool {
			return l.usedSigns[o.index] && o.text == s.text
		}) {
			return false
		}
	}
	for _, s := range theirs {
		if !slices.Contains(own, s) && isUsed(s) && strings.Contains(text, s.text) {
			return false
		}
	}
	// A comment here may be a word there, as "#borrar" is.
	isUsedWord := func(s string) bool { return dialect.IsWordLike(s) && isUsed(sign{text: s}) }
	return !slices.ContainsFunc(other.Symbolic, isUsedWord)
}

// own returns the longest of the dialect's signs that starts a text, or nil.
func (t *signTable) own(text string) *sign {
	row := t.row(text[0])
	for i := range row {
		if s := &row[i]; !s.foreign && goesOnAs(text, s.text) {
			return s
		}
	}
	return nil
}

// goesOnAs reports whether a text starts with a sign, given that their first bytes are the same.
func goesOnAs(text, sign string) bool {
	if len(text) < len(sign) {
		return false
	}
	for i := 1; i < len(sign); i++ {
		if text[i] != sign[i] {
			return false
		}
	}
	return true
}

// prefixedKeywordEnd returns the end of the keyword with a sign before it, such as "#borrar", that starts here, or 0.
func (l *Lexer) prefixedKeywordEnd() int {
	if !l.signs.prefixes[l.text[l.pos]] {
		return 0
	}
	end, key := l.prefixedEnd()
	if _, isKeyword := l.dialect.Lookup(key); !isKeyword {
		return 0
	}
	return end
}

// sign reads a sign, a comment or a keyword with a sign before it, and reports whether there was one.
func (l *Lexer) sign() bool {
	if end := l.prefixedKeywordEnd(); end > 0 {
		l.word(end)
		return true
	}
	s := l.signs.own(l.text[l.pos:])
	if s == nil {
		return false
	}
	l.usedSigns[s.index] = true
	switch end := l.pos + len(s.text); {
	case s.kind == token.LineComment:
		l.comment(s.kind, source.LineEnd(l.text, l.pos))
	case s.kind == token.BlockComment:
		l.blockComment(s)
	case s.kind == token.Equal && s.text == "==":
		l.report(diag.DoubleEqual.At(l.spanTo(end)).Offer(diag.Replace(l.spanTo(end), "=")))
		l.emit(s.kind, end)
	case s.kind == token.Bang && strings.HasPrefix(l.text[end:], "="):
		l.bangEqual()
	default:
		l.emit(s.kind, end)
	}
	return true
}

// bangEqual reads "!=" or "!==". After a space it is an error, and "n!=6" is a factorial and a comparison.
func (l *Lexer) bangEqual() {
	span := l.spanTo(l.pos + len("!="))
	if strings.HasPrefix(l.text[span.End:], "=") {
		span.End++
	}
	before, _ := utf8.DecodeLastRuneInString(l.text[:l.pos])
	if source.IsSpace(before) {
		l.misspelt(span, token.NotEqual, true)
		return
	}
	if l.slice(span) == "!=" {
		l.report(diag.FactorialEqual.At(span).OfferEither(diag.Replace(span, "<>"), diag.Replace(span, "! =")))
	}
	l.emit(token.Bang, l.pos+1)
}
