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
	used    bool
}

// ownSigns lists the signs that a dialect's table gives, comments first.
func ownSigns(d *dialect.Dialect) []sign {
	signs := make([]sign, 0, 2+len(d.Symbolic))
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

// A signTable gives the signs that start with each byte, longest first.
type signTable struct {
	byFirst  [256][]sign
	prefixes [256]bool // bytes that start words, as "#" does "#borrar"
}

func newSignTable(d *dialect.Dialect, others *dialect.Set) signTable {
	var t signTable
	add := func(s sign) {
		row := t.byFirst[s.text[0]]
		if slices.ContainsFunc(row, func(o sign) bool { return o.text == s.text && o.kind == s.kind }) {
			return
		}
		at := 0
		for at < len(row) && len(row[at].text) >= len(s.text) {
			at++
		}
		t.byFirst[s.text[0]] = slices.Insert(row, at, s)
	}
	for _, s := range ownSigns(d) {
		add(s)
	}
	for k := token.Semicolon; k < token.FirstWord; k++ {
		if d.Plus || !k.IsAddition() {
			add(sign{text: k.String(), kind: k})
		}
	}
	add(sign{text: "**:=", kind: token.PowerAssign})
	add(sign{text: "==", kind: token.Equal})
	for _, other := range others.All {
		for _, s := range ownSigns(other) {
			s.foreign, s.from = true, other.Name
			add(s)
		}
	}
	for _, s := range foreignSigns {
		s.foreign = true
		add(s)
	}
	for _, s := range d.Symbolic {
		t.prefixes[s[0]] = t.prefixes[s[0]] || dialect.IsWordLike(s)
	}
	return t
}

// readAlike reports whether two dialects agree on every sign that the text has or might have.
func (t *signTable) readAlike(text string, mine, other *dialect.Dialect) bool {
	own, theirs := ownSigns(mine), ownSigns(other)
	isUsed := func(s sign) bool {
		return slices.ContainsFunc(t.byFirst[s.text[0]], func(o sign) bool { return o.used && o.text[0] == s.text[0] })
	}
	for _, s := range own {
		if !slices.Contains(theirs, s) && slices.ContainsFunc(t.byFirst[s.text[0]], func(o sign) bool {
			return o.used && o.text == s.text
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
	row := t.byFirst[text[0]]
	for i := range row {
		if s := &row[i]; !s.foreign && (len(s.text) == 1 || strings.HasPrefix(text, s.text)) {
			return s
		}
	}
	return nil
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
	s.used = true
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
