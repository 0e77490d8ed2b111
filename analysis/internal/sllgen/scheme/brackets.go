package scheme

import (
	"cmp"
	"strings"

	"example.com/ipe/internal/diag"
	"example.com/ipe/internal/source"
)

// This file finds where a bracket is missing or extra, from the indentation.

// mendBracket reports the first slip of the last reading, and makes the next reading pass over it.
func (r *reader) mendBracket() {
	if !r.stray.Empty() {
		if r.mendOpener() {
			return
		}
		closer, form := r.extraCloser()
		closer = r.extraInEntry(closer)
		r.doubts = append(r.doubts, form.Span())
		r.drop(closer, diag.SchemeExtraCloser)
		return
	}
	list, offset := r.missingCloser()
	if opener := r.doubledOpener(offset); !opener.Empty() {
		r.doubts = append(r.doubts, source.Span{Start: r.unclosed.Span().Start, End: offset})
		r.drop(opener, diag.SchemeExtraOpener)
		return
	}
	places := r.missingInEntry(offset)
	if len(places) > 0 {
		list, offset = places[0].list, places[0].after.End
	}
	r.added[offset]++
	r.doubts = append(r.doubts, source.Span{Start: r.unclosed.Span().Start, End: offset})
	r.distrust(offset)
	closer := closerOf(list)
	d := r.unclosedFault(list).Relate(source.At(offset), diag.NoteSchemeEnds)
	r.slips = append(r.slips, d)
	if len(places) < 2 {
		d.Offer(diag.Insert(offset, closer, closer).SafeIf(false))
		return
	}
	for _, p := range places {
		fix := diag.Insert(p.after.End, closerOf(p.list), "")
		upToThere := r.text[max(p.list.Span().Start, r.line(p.after.Start).Start):p.after.End]
		fix.Title = diag.FixCloseAs.With(strings.TrimSpace(upToThere) + closerOf(p.list))
		d.OfferEither(fix)
	}
}

// drop reports a bracket that is one too many, and makes the next reading pass over it.
func (r *reader) drop(bracket source.Span, message *diag.Message) {
	text := r.text[bracket.Start:bracket.End]
	r.dropped[bracket.Start] = true
	r.distrust(bracket.Start)
	r.slips = append(r.slips, message.At(bracket, text).Offer(diag.Remove(bracket, text).SafeIf(false)))
}

func (r *reader) unclosedFault(list Datum) *diag.Diagnostic {
	start := list.Span().Start
	opener := source.Span{Start: start, End: start + strings.IndexAny(list.Source(), "([{") + 1}
	return diag.SchemeUnclosedList.At(opener, diag.Excerpt(r.text[opener.Start:opener.End]), closerOf(list))
}

// missingCloser returns the list that lacks its closer, and where that goes.
//
// Such a list swallows the data after it and its parent's closer; the parent does the same, and so on outwards.
// So the search goes inwards from the list that is left open,
// for the last one that holds what is laid out as outside it.
func (r *reader) missingCloser() (list Datum, offset int) {
	list, offset = r.unclosed, r.unclosed.Span().End
	for inner := list; inner.Is(Open) || inner.Is(Quote); {
		last := r.lastInside(inner)
		if last.Exists() {
			list, offset = inner, last.Span().End
		} else if entry := unfinishedEntry(inner); entry.Exists() {
			list, offset = entry, max(entry.Span().Start+1, lastChild(entry).Span().End)
		}
		inner = cmp.Or(last, lastChild(inner))
	}
	return list, offset
}

// lastInside returns the element of a list before the first that is laid out as outside it, or none.
func (r *reader) lastInside(list Datum) Datum {
	opener := r.place(list.Span().Start)
	hangs := !list.Child(0).Is(Symbol) && r.startsLine(list.Child(0).Span().Start)
	if !list.Is(Open) || list.Head() == "module" || hangs {
		return Datum{} // its elements may be at any column
	}
	needed := 1
	if list.Head() == "define" || isEntry(list) {
		needed = 3
	}
	holdsEntries := isTable(list)
	var previous Datum
	for child := range list.Children() {
		if at := child.Span().Start; previous.Exists() && r.startsLine(at) {
			column := r.place(at).column
			outside := column == opener.column || column <= opener.indent
			if holdsEntries && !isCode(child, list) {
				outside = false // many grammars are not indented at all
			}
			if outside && (needed <= 0 || child.Head() == "define") {
				return previous
			}
		}
		previous = child
		needed--
	}
	return Datum{}
}

// extraCloser returns the closer that is one too many, and the last form at the margin before it.
//
// It ends a list too early, and so what is left of that list is still laid out as inside it.
func (r *reader) extraCloser() (closer source.Span, form Datum) {
	closer = r.stray
	var last Datum
	for d := range r.Data() {
		if d.Span().Start > r.stray.Start {
			break
		}
		last = d
		if d.Is(Open) && (!form.Exists() || r.margin(d) <= r.margin(form)) {
			form = d
		}
	}
	if isEntry(last) && (isSLLGENCall(form) || isSLLGENCall(form.Child(2))) {
		return closer, last // an entry that was typed at the end of the file, with its list's closers
	}
	if form.Exists() && form != last && r.place(last.Span().Start).indent > r.margin(form) {
		closer = r.closerAt(form, closer)
	}
	for list := form; list.Is(Open) || list.Is(Quote); {
		if early := r.endedEarly(list); early.Exists() {
			list, closer = early, r.closerAt(early, closer)
		} else {
			list = lastChild(list)
		}
	}
	return closer, form
}

// closerAt returns the closer of a list, or another if it has none of its own.
func (r *reader) closerAt(list Datum, otherwise source.Span) source.Span {
	stop := list.Span().End
	if r.added[stop] > 0 || !isCloser(rune(r.text[stop-1])) {
		return otherwise
	}
	return source.Span{Start: stop - 1, End: stop}
}

// endedEarly returns the list among a list's elements after which the next is lined up with its own, or none.
func (r *reader) endedEarly(list Datum) Datum {
	var previous Datum
	for child := range list.Children() {
		if at := child.Span().Start; previous.Is(Open) && r.startsLine(at) {
			if isTable(previous) && isEntry(child) && !isTopLevelForm(child) {
				return previous
			}
			column := r.place(at).column
			for sibling := range previous.Children() {
				if sibling.Is(Open) && r.place(sibling.Span().Start).column == column {
					return previous
				}
			}
		}
		previous = child
		if child.Is(Quote) {
			previous = child.Child(0)
		}
	}
	return Datum{}
}

func lastChild(d Datum) (last Datum) {
	for child := range d.Children() {
		last = child
	}
	return last
}

// A place is where something is in its line.
type place struct {
	column, indent int // its own, and that of the first thing in its line
}

// widest is how far back the start of a line is looked for.
const widest = 160

func (r *reader) place(offset int) place {
	from := offset
	for from > 0 && r.text[from-1] != '\n' && r.text[from-1] != '\r' {
		from--
		if offset-from > widest {
			return place{column: -1, indent: -1}
		}
	}
	p, blank := place{}, true
	for _, c := range r.text[from:offset] {
		p.column++
		if c == '\t' {
			p.column = (p.column + 7) / 8 * 8
		}
		blank = blank && isSpace(c)
		if blank {
			p.indent = p.column
		}
	}
	return p
}

func (r *reader) startsLine(offset int) bool {
	before := strings.TrimRight(r.text[:offset], " \t\u00A0")
	return before == "" || before[len(before)-1] == '\n' || before[len(before)-1] == '\r'
}

// margin returns the column of a datum that starts its line, or else more than any.
func (r *reader) margin(d Datum) int {
	if at := d.Span().Start; r.startsLine(at) {
		return r.place(at).column
	}
	return widest * 8
}
