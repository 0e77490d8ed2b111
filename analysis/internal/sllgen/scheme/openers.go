package scheme

import (
	"iter"
	"slices"
	"strings"

	"example.com/ipe/internal/diag"
	"example.com/ipe/internal/source"
)

// This file finds the opener that a stray closer lacks, where the shape of what is written leaves no doubt.

const (
	maxSearched  = 1 << 17 // tokens in which a missing opener is looked for
	maxMisshapen = 1000    // entries in which one is tried
)

// formHeads start the lists inside an entry's items or pattern.
var formHeads = strings.Fields("arbno separated-list or concat not")

// mendOpener reports a missing opener, if there plainly is one, and makes the next reading suppose it.
func (r *reader) mendOpener() bool {
	at := r.unopenedForm(r.Data())
	if at.Empty() {
		search := openerSearch{reader: r, tokens: r.tokensFrom(0, maxSearched)}
		at = search.inTables()
	}
	if at.Empty() || r.opened[at.Start] {
		return false
	}
	closer := r.unmatchedCloser(at.Start)
	if closer.Empty() {
		return false
	}
	// Of two openers in a row, as in '([name …]), the shapes of the closers tell which is missing.
	if before := max(0, at.Start-1); r.text[before:at.Start] == r.openerOf(closer) {
		outer := r.unmatchedCloser(before)
		if !outer.Empty() && r.openerOf(outer) != r.openerOf(closer) {
			at.Start, closer = before, outer
		}
	}
	opener := r.openerOf(closer)
	r.opened[at.Start] = true
	r.doubts = append(r.doubts, source.Span{Start: at.Start, End: r.stray.End})
	r.distrust(at.Start)
	fault := diag.SchemeMissingOpener.At(at, opener, diag.Excerpt(r.text[at.Start:at.End]))
	fault.Relate(closer, diag.NoteSchemeCloses).Offer(diag.Insert(at.Start, opener, opener).SafeIf(false))
	r.slips = append(r.slips, fault)
	return true
}

func (r *reader) openerOf(closer source.Span) string {
	shape := strings.IndexByte(")]}", r.text[closer.Start])
	return "([{"[shape : shape+1]
}

// unmatchedCloser returns the closer that an opener at an offset would pair with, or an empty span.
func (r *reader) unmatchedCloser(offset int) source.Span {
	tokens := r.tokensFrom(offset, maxSearched)
	if i := closerIndex(tokens); i >= 0 {
		return tokens[i].Span
	}
	return source.Span{}
}

// closerIndex returns the index of the first closer that none of the tokens opens, or -1.
func closerIndex(tokens []Lexeme) int {
	depth := 0
	return slices.IndexFunc(tokens, func(x Lexeme) bool {
		switch x.Kind {
		case Open:
			depth++
		case Close:
			depth--
		}
		return depth < 0
	})
}

// unopenedForm returns a word before the stray closer that only starts a form, as define does, and yet starts none.
func (r *reader) unopenedForm(forms iter.Seq[Datum]) source.Span {
	isCallee := func(d Datum) bool { return strings.HasPrefix(d.Name(), "sllgen:") }
	for d := range forms {
		switch {
		case d.Span().Start > r.stray.Start:
			return source.Span{}
		case (slices.Contains(topLevelHeads, d.Name()) || isCallee(d)) && r.startsLine(d.Span().Start):
			return d.Span()
		case d.Head() == "define" && isCallee(d.Child(2)) && d.Child(3).Exists():
			return d.Child(2).Span()
		case d.Head() == "module":
			return r.unopenedForm(r.siblings(d.index+2, r.nodes[d.index].after))
		}
	}
	return source.Span{}
}

// An openerSearch goes by tokens, since a list with an opener missing is read as ending too soon.
type openerSearch struct {
	*reader
	tokens    []Lexeme
	misshapen int
}

// inTables returns the token that lacks an opener before it, in a quoted list of entries, or an empty span.
func (s *openerSearch) inTables() source.Span {
	for i := 1; i < len(s.tokens) && s.tokens[i].Start < s.stray.Start; i++ {
		before := s.tokens[i-1]
		isQuoted := before.Kind == Quote || s.text[before.Start:before.End] == "quote"
		if !isQuoted || s.tokens[i].Kind != Open {
			continue
		}
		if at := s.inTable(s.tokens[i+1:]); !at.Empty() {
			return at
		}
	}
	return source.Span{}
}

// inTable is inTables for the tokens after one list's opener.
func (s *openerSearch) inTable(rest []Lexeme) source.Span {
	hasEntries := false
	for len(rest) > 0 && rest[0].Start < s.stray.Start && s.misshapen < maxMisshapen {
		if rest[0].Kind == datumComment {
			rest = rest[1:]
		}
		// An entry that ends too soon may seem whole, as (a (arbno b) c) name) does, but its name is left over.
		whole := s.entryLength(rest)
		hasEntries = hasEntries || whole > 0
		if whole > 0 && (whole == len(rest) || rest[whole].Kind != Symbol) {
			rest = rest[whole:]
			continue
		}
		s.misshapen++
		at, n := s.inEntry(rest[:min(len(rest), maxEntry)])
		if n > 0 && (hasEntries || s.entryLength(rest[n:]) > 0 || s.isOnlyEntry(rest[:n], rest[n:])) {
			return at
		}
		// An entry with a fault of another kind is passed over. What follows (name) is rather the rest of its entry.
		if len(rest) == 0 || rest[0].Kind != Open || closerIndex(rest[1:]) < 2 {
			break
		}
		rest = rest[closerIndex(rest[1:])+2:]
	}
	return source.Span{}
}

// entryLength returns how many tokens the well-shaped entry at the start of some has, or 0 if there is none.
func (s *openerSearch) entryLength(tokens []Lexeme) int {
	t := trial{text: s.text, tokens: tokens[:min(len(tokens), maxEntry)]}
	if !t.entry() {
		return 0
	}
	return t.next
}

// inEntry returns the token before which an opener makes a well-shaped entry, and how many of the tokens that takes.
func (s *openerSearch) inEntry(tokens []Lexeme) (at source.Span, length int) {
	const ofEntry, ofItems = 0, 2
	for i, x := range tokens {
		if i != ofEntry && i != ofItems && !slices.Contains(formHeads, s.text[x.Start:x.End]) {
			continue
		}
		if n := s.entryLength(slices.Concat(tokens[:i], []Lexeme{{Kind: Open}}, tokens[i:])); n > i {
			return x.Span, n - 1
		}
	}
	return source.Span{}, 0
}

// isOnlyEntry reports whether what has an entry's shape, with no other beside it, is one and not some other datum:
// it has a literal or an outcome, and the stray closer is among those that follow it.
func (s *openerSearch) isOnlyEntry(entry, rest []Lexeme) bool {
	t := trial{text: s.text}
	isTelling := func(x Lexeme) bool { return x.Kind == String || t.isOutcome(x) }
	other := slices.IndexFunc(rest, func(x Lexeme) bool { return x.Kind != Close })
	return slices.ContainsFunc(entry, isTelling) && (other < 0 || rest[other].Start > s.stray.Start)
}
