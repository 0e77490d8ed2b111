package spec

import (
	"slices"
	"strings"
	"unicode"

	"example.com/ipe/analysis/internal/sllgen/scheme"
	"example.com/ipe/internal/source"
)

// This file decides what can be trusted in a list with a slip in its brackets or quotes. The slip's place is a guess,
// so any entry may be misread but those that their own lines show to be whole.

// damaged reports whether a span may be misread, for a fault of the text that is already reported.
func (r *reader) damaged(s source.Span) bool {
	return r.Scheme.Damaged(s) || r.Scheme.Truncated && s.End == len(r.file.Text)
}

// doubtful reports whether the faults in a list may come from one of the text.
func (r *reader) doubtful(list source.Span) bool { return r.damaged(list) || r.Scheme.Doubtful(list) }

// doubtEntries records the entries of a list that may be misread, and the names that they may have been meant to define.
func (r *reader) doubtEntries(list scheme.Datum) {
	if !list.Exists() || !r.doubtful(list.Span()) {
		return
	}
	entries := elements(list)
	from := list.Span().Start // of the text that is not trusted
	for i, entry := range entries {
		var next scheme.Datum
		if i+1 < len(entries) {
			next = entries[i+1]
		}
		if !r.isIntact(entry, next) {
			r.doubted[entry.Span()] = true
			continue
		}
		r.mentionWords(r.file.Text[from:entry.Span().Start])
		from = entry.Span().End
	}
	// The list may go on past the end that was guessed, but not past the next definition.
	rest, _, _ := strings.Cut(r.file.Text[list.Span().End:], "(define ")
	r.mentionWords(r.file.Text[from : list.Span().End+len(rest)])
}

// isIntact reports whether an entry is read as it was written, wherever the slip is.
// It has neither swallowed what follows it nor lost its end to that.
func (r *reader) isIntact(entry, next scheme.Datum) bool {
	head, span := entry.Head(), entry.Span()
	isPart := slices.Contains(repetitions, head) || slices.Contains(regexpForms, head)
	if head == "" || isPart || !entry.Child(1).IsList() || entry.Child(3).Exists() || r.damaged(span) {
		return false
	}
	if !entry.Child(2).Is(scheme.Symbol) {
		line := r.file.Line(span.Start)
		entryIsBelow := next.Head() != "" && next.Child(1).IsList() && r.file.Line(next.Span().Start) > line
		return r.file.Line(span.End) == line && (entryIsBelow || !next.Exists())
	}
	return !r.hasLongString(entry)
}

// hasLongString reports whether a string goes over a line's end, as code that is taken for one does.
func (r *reader) hasLongString(d scheme.Datum) bool {
	for child := range d.Children() {
		if r.hasLongString(child) {
			return true
		}
	}
	return d.Is(scheme.String) && strings.ContainsAny(d.Source(), "\r\n")
}

// mentionWords is mention for a text that may be misread, in which even a string or a comment may be code.
func (r *reader) mentionWords(text string) {
	isDelimiter := func(c rune) bool { return unicode.IsSpace(c) || strings.ContainsRune("()[]{}\"';,`|", c) }
	for word := range strings.FieldsFuncSeq(text, isDelimiter) {
		if len(r.mentioned) > MaxItems {
			return
		}
		r.mentioned[word] = true
	}
}

// mention records the names that a broken entry may have been meant to define, so that their uses are not blamed.
func (r *reader) mention(d scheme.Datum) {
	if len(r.mentioned) > MaxItems {
		return
	}
	if d.Is(scheme.Symbol) {
		r.mentioned[d.Name()] = true
	}
	if d.Is(scheme.String) {
		r.mentioned[d.Chars()] = true
	}
	for child := range d.Children() {
		r.mention(child)
	}
}
