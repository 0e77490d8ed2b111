package scheme

import (
	"slices"
	"strings"
	"unicode/utf8"

	"example.com/ipe/internal/diag"
	"example.com/ipe/internal/source"
)

// This file finds the literals of an entry that lack their double quotes, and so are read as something else: ; and '+'.

// openEntry returns the entry of a quoted list in whose items the reading is, or none.
func (r *reader) openEntry() Datum {
	const deepest = 12 // of the items
	for i := len(r.open) - 4; i >= max(0, len(r.open)-deepest); i-- {
		if r.isQuotation(Datum{r.Text, r.open[i]}) {
			return Datum{r.Text, r.open[i+2]}
		}
	}
	return Datum{}
}

// singleQuoted returns a Quote that starts something like '+' in an entry as a String, and any other as it is.
func (r *reader) singleQuoted(x Lexeme) Lexeme {
	rest, ok := strings.CutPrefix(r.text[x.Start:], "'")
	if !ok || len(r.cuts) >= maxFaults || isSpace(first(rest)) {
		return x
	}
	size := span(rest, func(c rune) bool { return !isDelimiter(c) })
	if size == 0 {
		_, size = utf8.DecodeRuneInString(rest)
	}
	after, closed := strings.CutPrefix(rest[size:], "'")
	endsThere := isSpace(first(after)) || isCloser(first(after))
	if !closed || !endsThere || !r.openEntry().Exists() {
		return x
	}
	x.Kind, x.End = String, len(r.text)-len(after)
	r.cuts[x.Start] = x.End
	return x
}

func isSingleQuoted(text string) bool {
	return len(text) > 2 && text[0] == '\'' && text[len(text)-1] == '\''
}

// SingleQuoted reports whether d is a string between apostrophes, which Racket does not take for one.
func (d Datum) SingleQuoted() bool { return d.Is(String) && isSingleQuoted(d.Source()) }

// A semicolon starts a comment that hides closers of an entry.
type semicolon struct {
	offset int
	entry  Datum
}

func (r *reader) noteSemicolon(comment source.Span) {
	text := r.text[comment.Start:comment.End]
	if text[0] != ';' || strings.HasPrefix(text, ";;") || strings.HasPrefix(text, `;"`) {
		return
	}
	entry := r.openEntry()
	if !entry.Exists() || len(r.semicolons) == maxLongStrings || !hidesClosers(text) {
		return
	}
	isCommentedOut := slices.ContainsFunc(r.open, func(i int32) bool { return r.nodes[i].kind == datumComment })
	if !isCommentedOut { // or the entry's nodes would not be kept
		r.semicolons = append(r.semicolons, semicolon{comment.Start, entry})
	}
}

// hidesClosers reports whether a comment, if it were code, would close a list that it does not open.
func hidesClosers(comment string) bool {
	l, depth := lexer{text: strings.ReplaceAll(comment, ";", " ")}, 0
	for x := l.next(); x.Kind != end && depth >= 0; x = l.next() {
		switch x.Kind {
		case Open:
			depth++
		case Close:
			depth--
		}
	}
	return depth < 0
}

// mendSemicolon looks for a ; that, taken for ";", makes its entry well shaped, and reports whether there is one.
// If not, the last reading stands.
func (r *reader) mendSemicolon() bool {
	suspects := r.semicolons
	for _, s := range suspects {
		if r.budget < 0 {
			break
		}
		cuts := r.cutSemicolons(s)
		if isEntry(s.entry) {
			r.distrust(s.offset)
			for _, cut := range cuts {
				r.slips = append(r.slips, diag.SchemeBareSemicolon.At(cut).Offer(diag.Replace(cut, `";"`).SafeIf(false)))
			}
			return true
		}
		for _, cut := range cuts {
			delete(r.cuts, cut.Start)
		}
		r.read()
	}
	return false
}

// cutSemicolons reads the text with a semicolon taken for a string, and the next ones that its entry needs.
func (r *reader) cutSemicolons(s semicolon) (cuts []source.Span) {
	for {
		cuts = append(cuts, source.Span{Start: s.offset, End: s.offset + 1})
		r.cuts[s.offset] = s.offset + 1
		r.read()
		next := slices.IndexFunc(r.semicolons, func(other semicolon) bool {
			return other.entry == s.entry && other.offset > s.offset
		})
		if next < 0 || isEntry(s.entry) || len(cuts) == maxSlips || r.budget < 0 {
			return cuts
		}
		s = r.semicolons[next]
	}
}
