package lexer

import (
	"slices"
	"strings"
	"unicode/utf8"

	"example.com/ipe/analysis/internal/spell"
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

// habits are signs that people bring from other languages and from mathematics.
var habits = []sign{
	{text: "==", kind: token.Equal}, {text: "!=", kind: token.NotEqual}, {text: "><", kind: token.NotEqual},
	{text: "===", kind: token.Equal}, {text: "!==", kind: token.NotEqual},
	{text: "=<", kind: token.LessEqual}, {text: "=>", kind: token.GreaterEqual},
	{text: "&&", kind: token.And}, {text: "&", kind: token.And}, {text: "|", kind: token.Or},
	{text: "=:", kind: token.Assign}, {text: "+=", kind: token.PlusAssign}, {text: "-=", kind: token.MinusAssign},
	{text: "*=", kind: token.StarAssign}, {text: "/=", kind: token.SlashAssign}, {text: "%=", kind: token.ModAssign},
	{text: ":+=", kind: token.PlusAssign}, {text: ":-=", kind: token.MinusAssign},
	{text: ":*=", kind: token.StarAssign}, {text: ":/=", kind: token.SlashAssign},
	{text: "≠", kind: token.NotEqual}, {text: "≤", kind: token.LessEqual}, {text: "≥", kind: token.GreaterEqual},
	{text: "←", kind: token.Assign}, {text: "×", kind: token.Star}, {text: "·", kind: token.Star},
	{text: "÷", kind: token.Slash}, {text: "−", kind: token.Minus}, {text: "–", kind: token.Minus},
	{text: "∗", kind: token.Star}, {text: "¬", kind: token.Not}, {text: "\u037E", kind: token.Semicolon},
	{text: "//", kind: token.LineComment}, {text: "/*", kind: token.BlockComment, closer: "*/"},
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
		add(sign{text: k.String(), kind: k})
	}
	add(sign{text: "**:=", kind: token.PowerAssign})
	for _, other := range others.All {
		for _, s := range ownSigns(other) {
			s.foreign, s.from = true, other.Name
			add(s)
		}
	}
	for _, s := range habits {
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

// sign reads a sign, a comment or a word with a sign before it, and reports whether there was one.
func (l *Lexer) sign() bool {
	rest := l.text[l.pos:]
	if l.signs.prefixes[rest[0]] {
		end, key := l.prefixedEnd()
		if _, ok := l.dialect.Lookup(key); ok {
			l.word(end)
			return true
		}
	}
	row := l.signs.byFirst[rest[0]]
	for i := range row {
		s := &row[i]
		if len(s.text) > 1 && !strings.HasPrefix(rest, s.text) {
			continue
		}
		switch {
		case s.foreign:
			if !l.foreignSign(s) {
				continue
			}
		case s.kind == token.LineComment:
			l.comment(s.kind, source.LineEnd(l.text, l.pos))
		case s.kind == token.BlockComment:
			l.blockComment(s)
		case s.kind == token.Div && l.repair && l.slashesOpenComment(s):
			continue // a comment, as in C
		case s.kind == token.Dec && l.repair && l.dashedComment():
			l.foreignComment(&sign{text: s.text, kind: token.LineComment})
		default:
			l.emit(s.kind, l.pos+len(s.text))
		}
		s.used = true
		return true
	}
	return false
}

// slashesOpenComment reports whether a sign is "//" with nothing before it to divide.
func (l *Lexer) slashesOpenComment(s *sign) bool { return !l.afterOperand() && s.text == "//" }

// foreignSign reads a sign that the dialect lacks, unless the text has another reading that may be right.
func (l *Lexer) foreignSign(s *sign) bool {
	if s.kind == token.LineComment || s.kind == token.BlockComment {
		if !l.repair {
			return false
		}
		return len(s.text) == 1 && l.prefixedSlip() || l.foreignComment(s)
	}
	end, right := l.pos+len(s.text), l.dialect.Spell(s.kind)
	if right == "" || s.from != "" && l.slashesOpenComment(s) {
		return false
	}
	span := l.spanTo(end)
	fix := spell.ReplaceSpaced(l.text, span, right)
	before, _ := utf8.DecodeLastRuneInString(l.text[:l.pos])
	switch {
	case s.text == "==":
		l.report(diag.DoubleEqual.At(span).Offer(fix))
		l.emit(s.kind, end)
	case s.text == "!==" && !source.IsSpace(before):
		return false
	case s.text == "!=" && !source.IsSpace(before):
		// "n!=6" is a factorial and a comparison.
		l.report(diag.FactorialEqual.At(span).Offer(fix.SafeIf(false)).Offer(diag.Replace(span, "! =").SafeIf(false)))
		return false
	case s.from == "":
		sure := s.text != "&" && s.text != "|"
		l.flawed(s.kind, end, diag.ForeignSign.At(span, s.text, right).Offer(fix.SafeIf(sure)))
	case l.repair || !l.signs.spellsStartOf(s.text):
		l.flawed(s.kind, end, diag.OtherDialectWord.At(span, s.text, s.from, l.dialect.Name, right).
			Offer(fix.SafeIf(!l.mayBeComment(s))))
	default:
		return false
	}
	return true
}

// mayBeComment reports whether a sign is a "//" with nothing after it that ends a statement or a header.
func (l *Lexer) mayBeComment(s *sign) bool {
	if s.text != "//" {
		return false
	}
	rest := l.restOfLine(l.pos)
	return !strings.Contains(rest, ";") && !slices.ContainsFunc(strings.Fields(rest), func(word string) bool {
		k := l.keywordAt(word)
		return k == token.Then || k == token.Do
	})
}

// spellsStartOf reports whether one of the dialect's own signs starts a text.
func (t *signTable) spellsStartOf(text string) bool {
	return slices.ContainsFunc(t.byFirst[text[0]], func(s sign) bool {
		return !s.foreign && strings.HasPrefix(text, s.text)
	})
}
