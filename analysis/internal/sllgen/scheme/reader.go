package scheme

import (
	"slices"
	"strings"

	"example.com/ipe/internal/diag"
	"example.com/ipe/internal/source"
)

const (
	maxFaults = 1000    // of one reading
	maxSlips  = 8       // that are looked for and mended
	maxDamage = 32      // places that are distrusted
	maxReread = 8 << 20 // bytes that are read again to try guesses
)

// A reader builds a Text, once for each guess at its slips.
type reader struct {
	*Text
	added   map[int]int  // how many closers are taken to follow the lexeme that ends at an offset
	dropped map[int]bool // the brackets that are passed over, by their start
	opened  map[int]bool // the lexemes that an opener is taken to come before, by their start
	slips   []*diag.Diagnostic
	guessed []source.Span // the lines of the slips
	budget  int           // what is left of maxReread

	// What the last reading found.
	open       []int32 // the nodes that are not finished, outermost first
	unclosed   Datum   // the innermost list that the text ended in
	stray      source.Span
	lost       bool // the text ended in a string
	mismatches []*diag.Diagnostic
	semicolons []semicolon
	oddities   int           // quotes that touch a word, and lines that end in a string
	longs      []source.Span // the first odd strings that go over a line's end, and comments that start with ;"
}

// Read reads a text, whatever its faults.
func Read(text string) *Text {
	r := &reader{
		Text:  &Text{text: text, cuts: map[int]int{}, nodes: make([]node, 0, mostNodes(text))},
		added: map[int]int{}, dropped: map[int]bool{}, opened: map[int]bool{}, budget: maxReread,
	}
	r.read()
	for r.unpaired() && len(r.slips) < maxSlips && (r.mendSemicolon() || r.mendQuote()) {
		r.read()
	}
	quoteSlips := len(r.slips)
	r.budget = maxReread
	for !r.Truncated && r.unpaired() && len(r.slips) < maxSlips+quoteSlips {
		r.mendBracket()
		if r.budget < len(text) {
			break
		}
		r.read()
	}
	switch {
	case quoteSlips > 0: // a wrong guess at a string's end may hide a bracket
		r.Faults = append(r.Faults, r.slips[:quoteSlips]...)
	case len(r.slips) > 0:
		r.Faults = append(r.Faults, r.slips...)
	default:
		r.Faults = append(r.Faults, r.mismatches...)
	}
	diag.Sort(r.Faults)
	return r.Text
}

// mostNodes returns the room for a text's nodes. A long text is counted, since growing its array would double it.
func mostNodes(text string) int {
	if len(text) < 1<<20 {
		return len(text) / 8
	}
	l, n := lexer{text: text}, 0
	for x := l.next(); x.Kind != end; x = l.next() {
		if x.Kind != Close && x.Kind != Comment {
			n++
		}
	}
	return n
}

func (r *reader) unpaired() bool { return r.lost || r.unclosed.Exists() || !r.stray.Empty() }

func (r *reader) fault(d *diag.Diagnostic) {
	if len(r.Faults) < maxFaults {
		r.Faults = append(r.Faults, d)
	}
}

// read reads the whole text, with the guesses made so far.
func (r *reader) read() {
	r.nodes, r.comments, r.open = r.nodes[:0], r.comments[:0], r.open[:0]
	r.Faults, r.mismatches, r.longs, r.damage = nil, nil, nil, slices.Clone(r.guessed)
	r.unclosed, r.stray, r.lost, r.Truncated, r.oddities = Datum{}, source.Span{}, false, false, 0
	r.semicolons = nil
	r.budget -= len(r.text)

	l := lexer{text: r.text, cuts: r.cuts}
	last := 0 // where the last token ends
	for x := l.next(); x.Kind != end && !r.Truncated; x = l.next() {
		if l.unclosed != "" {
			r.ranOut(x, l.unclosed)
		}
		switch x.Kind {
		case Quote:
			x = r.singleQuoted(x)
			l.offset = x.End
		case Comment:
			r.noteComment(x.Span)
			r.noteSemicolon(x.Span)
		}
		if x.Kind == Comment || x.Kind == directive {
			continue
		}
		if r.opened[x.Start] {
			r.take(Lexeme{x.Span, Open})
		}
		r.take(x)
		last = x.End
		for range r.added[last] {
			r.close(source.At(last))
		}
	}
	for len(r.open) > 0 {
		if top := r.top(); top.Is(Open) && !r.unclosed.Exists() && !r.commentedOut() {
			r.unclosed = top
		}
		r.abandon(last)
	}
}

func (r *reader) top() Datum { return Datum{r.Text, r.open[len(r.open)-1]} }

// commentedOut reports a list that the text ends in, if it is in a #;, whose nodes will not be kept.
func (r *reader) commentedOut() bool {
	for _, i := range r.open {
		if r.nodes[i].kind != datumComment {
			continue
		}
		if !r.Truncated {
			r.fault(r.unclosedFault(r.top()))
			r.Truncated = true
		}
		return true
	}
	return false
}

// ranOut reports a lexeme that the text ends in.
func (r *reader) ranOut(x Lexeme, lacks string) {
	opening := source.Span{Start: x.Start, End: source.LineEnd(r.text, x.Start)}
	r.Truncated = true
	switch lacks {
	case `"`:
		r.lost = true
		r.fault(diag.SchemeUnclosedString.At(opening))
	case "|":
		r.fault(diag.SchemeUnclosedBar.At(opening))
	case "|#":
		r.fault(diag.SchemeUnclosedComment.At(source.Span{Start: x.Start, End: x.Start + len("#|")}))
	default:
		r.fault(diag.SchemeUnclosedHere.At(opening, diag.Excerpt(strings.TrimSuffix(lacks, "\n"))))
	}
}

func (r *reader) take(x Lexeme) {
	if isBracket := x.Kind == Open || x.Kind == Close; isBracket && r.dropped[x.Start] {
		return
	}
	if x.Kind == Close {
		r.close(x.Span)
		return
	}
	index := int32(len(r.nodes))
	r.nodes = append(r.nodes, node{extent{int32(x.Start), int32(x.End)}, index + 1, x.Kind})
	r.open = append(r.open, index)
	switch x.Kind {
	case Open, Quote, datumComment:
		if len(r.open) > MaxDepth {
			r.fault(diag.TooDeep.At(x.Span, MaxDepth))
			r.Truncated = true
		}
		return
	case String:
		r.checkString(x.Span)
	case Char:
		if _, _, ok := character(r.text[x.Start+len(`#\`):]); !ok {
			r.fault(diag.SchemeBadCharacter.At(x.Span, diag.Excerpt(r.text[x.Start:x.End])))
		}
	}
	r.finish(x.End)
}

func (r *reader) checkString(s source.Span) {
	text := r.text[s.Start:s.End]
	if _, isCut := r.cuts[s.Start]; isCut || text[0] != '"' {
		return
	}
	r.noteOddities(s)
	if _, wrong := unescape(text); !wrong.Empty() && !r.lost {
		at := source.Span{Start: s.Start + wrong.Start, End: s.Start + wrong.End}
		fix := diag.Replace(at, `\`+r.text[at.Start:at.End]).SafeIf(false)
		r.fault(diag.SchemeBadEscape.At(at, diag.Excerpt(r.text[at.Start:at.End])).Offer(fix))
	}
}

// finish ends the innermost open node, and each prefix that was waiting for it.
func (r *reader) finish(offset int) {
	for {
		index := r.top().index
		r.open = r.open[:len(r.open)-1]
		n := &r.nodes[index]
		n.end, n.after = int32(offset), int32(len(r.nodes))
		if n.kind == datumComment {
			for len(r.comments) > 0 && r.comments[len(r.comments)-1].start > n.start {
				r.comments = r.comments[:len(r.comments)-1]
			}
			r.comments = append(r.comments, n.extent)
			r.nodes = r.nodes[:index]
			return
		}
		if len(r.open) == 0 || r.top().Is(Open) {
			return
		}
	}
}

// abandon ends the innermost open node, which lacks its closer or its datum.
func (r *reader) abandon(offset int) {
	top := r.top()
	if !top.Is(Open) && !r.Truncated && len(r.damage) < maxDamage {
		r.fault(diag.SchemeLonePrefix.At(top.Span(), top.Source()))
		r.damage = append(r.damage, top.Span())
	}
	r.finish(max(offset, top.Span().End))
}

// close ends a list with a bracket of any shape, or with an empty span for one that is only supposed.
func (r *reader) close(closer source.Span) {
	for len(r.open) > 0 && !r.top().Is(Open) {
		r.abandon(closer.Start)
	}
	if len(r.open) == 0 {
		if r.stray.Empty() {
			r.stray = closer
		}
		return
	}
	opener := r.top()
	found, wanted := r.text[closer.Start:closer.End], closerOf(opener)
	if found != "" && found != wanted && len(r.mismatches) < maxFaults {
		d := diag.SchemeWrongCloser.At(closer, found, diag.Excerpt(opener.Source()), wanted)
		d.Relate(opener.Span(), diag.NoteSchemeOpens).Offer(diag.Replace(closer, wanted).SafeIf(false))
		r.mismatches = append(r.mismatches, d)
	}
	r.finish(closer.End)
}

// closerOf returns the bracket that should end a list.
func closerOf(list Datum) string {
	text := list.Source()
	opener := strings.IndexAny(text, "([{")
	if opener < 0 {
		return ")" // its opener is only supposed
	}
	i := strings.IndexByte("([{", text[opener])
	return ")]}"[i : i+1]
}

// distrust records that the line of an offset is read by a guess.
func (r *reader) distrust(offset int) {
	line := r.line(offset)
	r.guessed, r.damage = append(r.guessed, line), append(r.damage, line)
}

// line returns the line that holds an offset.
func (r *reader) line(offset int) source.Span {
	return source.Span{Start: strings.LastIndexAny(r.text[:offset], "\r\n") + 1, End: source.LineEnd(r.text, offset)}
}
