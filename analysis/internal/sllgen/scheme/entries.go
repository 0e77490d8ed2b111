package scheme

import (
	"slices"
	"strings"

	"example.com/ipe/internal/source"
)

// This file places a slip inside a line, where the indentation says nothing.
// An entry of either of SLLGEN's lists is (symbol (…) symbol), so the slip is where mending it gives that shape.

const (
	maxEntry    = 300 // tokens of an entry that are looked at
	maxReadings = 4   // of one slip
)

func isEntry(d Datum) bool {
	return d.Head() != "" && d.Child(1).IsList() && d.Child(2).Is(Symbol) && !d.Child(3).Exists()
}

// isTable reports whether d is one of SLLGEN's two lists, going by how it starts.
func isTable(d Datum) bool { return d.IsList() && isEntry(d.Child(0)) }

// topLevelHeads start the forms of a file that could pass for an entry.
var topLevelHeads = strings.Fields("define define-datatype define-syntax define-values module provide require")

func isTopLevelForm(d Datum) bool { return slices.Contains(topLevelHeads, d.Head()) || isSLLGENCall(d) }

func isSLLGENCall(d Datum) bool { return strings.HasPrefix(d.Head(), "sllgen:") }

// isCode reports whether an element of a table is rather a form that follows it.
// If the table has found a closer, a misshapen list is an entry that is being written.
func isCode(element, table Datum) bool {
	if !element.IsList() || isTopLevelForm(element) {
		return true
	}
	isClosed := lastChild(table).Span().End < table.Span().End
	return !isClosed && element.Child(1).Exists() && !element.Child(1).IsList()
}

// unfinishedEntry returns the last entry of a table if it has fewer than its three parts, or else none.
func unfinishedEntry(table Datum) Datum {
	if !isTable(table) {
		return Datum{}
	}
	entry := lastChild(table)
	if !entry.IsList() || entry.Child(2).Exists() {
		return Datum{}
	}
	return entry
}

// isQuotation reports whether d is 'datum or (quote datum). It need not be finished.
func (r *reader) isQuotation(d Datum) bool {
	if d.Is(Quote) {
		return true
	}
	next := d.index + 1
	return d.Is(Open) && int(next) < len(r.nodes) && Datum{r.Text, next}.Name() == "quote"
}

// quotedBefore returns the last quoted list that starts before an offset, or none.
func (r *reader) quotedBefore(offset int) (list Datum) {
	for i := r.nodeAt(offset); i >= 0 && !list.IsList(); i-- {
		if d := (Datum{r.Text, int32(i)}); r.isQuotation(d) {
			list = lastChild(d)
			if d.Is(Open) {
				list = d.Child(1)
			}
		}
	}
	return list
}

// doubledOpener returns the first bracket of an entry that starts with two, in the list that is left open at a guess.
// It has made a table of its own of that entry and the rest.
func (r *reader) doubledOpener(guess int) source.Span {
	table := r.quotedBefore(guess)
	rest := lastChild(table)
	start := rest.Span().Start
	isInTable := start > r.unclosed.Span().Start && (isTable(table) || isEntry(rest.Child(1)))
	if !isInTable || !isTable(rest) || rest.Child(0).Span().Start != start+1 {
		return source.Span{}
	}
	return source.Span{Start: start, End: start + 1}
}

// brokenEntry returns the tokens from the start of the last misshapen entry, of the last quoted list, before an offset.
func (r *reader) brokenEntry(offset int) (tokens []Lexeme) {
	var entry Datum
	for d := range r.quotedBefore(offset).Children() {
		if d.Span().Start < offset && d.Head() != "" && d.Child(1).IsList() && !isEntry(d) {
			entry = d
		}
	}
	if !entry.Exists() {
		return nil
	}
	return r.tokensFrom(entry.Span().Start, maxEntry)
}

// tokensFrom returns about so many tokens from an offset, with the guesses made so far.
func (r *reader) tokensFrom(offset, most int) (tokens []Lexeme) {
	l := lexer{text: r.text, cuts: r.cuts, offset: offset}
	for x := l.next(); x.Kind != end && len(tokens) < most; x = l.next() {
		if r.opened[x.Start] {
			tokens = append(tokens, Lexeme{source.At(x.Start), Open})
		}
		if x.Kind != Comment && !r.dropped[x.Start] {
			tokens = append(tokens, x)
		}
		for range r.added[x.End] {
			tokens = append(tokens, Lexeme{source.At(x.End), Close})
		}
	}
	return tokens
}

// extraInEntry returns the closer without which the entry at a guess is well shaped, or else the guess.
func (r *reader) extraInEntry(guess source.Span) source.Span {
	tokens := r.brokenEntry(guess.Start)
	best, least := guess, maxEntry
	for i, x := range tokens {
		if x.Kind != Close || x.Empty() {
			continue
		}
		oddities, ok := r.judge(slices.Concat(tokens[:i], tokens[i+1:]), i, guess.Start)
		if ok && oddities <= least {
			best, least = x.Span, oddities
		}
	}
	return best
}

// A closing is a place for a missing closer.
type closing struct {
	list  Datum
	after source.Span // the token before it
}

// missingInEntry returns the places where a closer makes the entry at a guess well shaped, the likeliest first.
// That is the last one. The others end a repetition before a literal, as in (arbno name "=" value) "in" body.
func (r *reader) missingInEntry(guess int) (places []closing) {
	tokens := r.brokenEntry(guess)
	var open []Datum
	least := maxEntry
	for i, x := range tokens {
		switch x.Kind {
		case Open:
			open = append(open, Datum{r.Text, int32(r.nodeAt(x.Start))})
		case Close:
			open = open[:len(open)-1]
		}
		if len(open) == 0 {
			break
		}
		oddities, ok := r.judge(slices.Concat(tokens[:i+1], []Lexeme{{Kind: Close}}, tokens[i+1:]), i+1, guess)
		if !ok || oddities > least {
			continue
		}
		if oddities < least {
			places, least = nil, oddities
		}
		places = slices.Insert(places, 0, closing{open[len(open)-1], x.Span})
		if len(places) > 1 && !r.endsBeforeLiteral(places[1]) {
			places = slices.Delete(places, 1, 2)
		}
	}
	return places[:min(len(places), maxReadings)]
}

func (r *reader) endsBeforeLiteral(c closing) bool {
	l := lexer{text: r.text, cuts: r.cuts, offset: c.after.End}
	head := c.list.Head()
	return (head == "arbno" || head == "separated-list") && l.next().Kind == String
}

// judge reports whether some tokens start with a well-shaped entry that holds both the token that was mended
// and the layout's guess. It also counts what is odd in that entry.
func (r *reader) judge(tokens []Lexeme, mended, guess int) (oddities int, ok bool) {
	t := trial{text: r.text, tokens: tokens}
	if !t.entry() || mended >= t.next {
		return 0, false
	}
	if t.isOutcome(tokens[t.next-2]) {
		t.oddities = t.longForms
	}
	following := t.take()
	for following.Kind == Close {
		following = t.take()
	}
	return t.oddities, following.Kind == end || guess <= following.Start
}

// A trial reads an entry's tokens.
type trial struct {
	text      string
	tokens    []Lexeme
	next      int
	oddities  int // lists whose literals "(" and ")" do not pair up, and separated-lists with no separator
	longForms int // each arbno or not of several parts, which is odd only in a lexical rule
}

func (t *trial) take() Lexeme {
	if t.next == len(t.tokens) {
		return Lexeme{Kind: end}
	}
	t.next++
	return t.tokens[t.next-1]
}

func (t *trial) source(x Lexeme) string { return t.text[x.Start:x.End] }

func (t *trial) isOutcome(x Lexeme) bool {
	return slices.Contains([]string{"skip", "symbol", "number", "string"}, strings.TrimPrefix(t.source(x), "make-"))
}

// entry reads an entry, and reports whether it is well shaped.
func (t *trial) entry() bool {
	next := func(k Kind) bool { return t.take().Kind == k }
	return next(Open) && next(Symbol) && next(Open) && t.list(false) && next(Symbol) && next(Close)
}

var bracketLiterals = map[string]int{`"("`: 1, `"["`: 1, `"{"`: 1, `")"`: -1, `"]"`: -1, `"}"`: -1}

// list reads the rest of a list, and reports whether it ends. A form must also have a head and an argument.
func (t *trial) list(isForm bool) bool {
	var parts []Lexeme
	balance := 0
	for x := t.take(); x.Kind != Close; x = t.take() {
		if x.Kind == end || x.Kind == Open && !t.list(true) {
			return false
		}
		parts = append(parts, x)
		balance += bracketLiterals[t.source(x)]
	}
	if balance != 0 {
		t.oddities++
	}
	if !isForm {
		return true
	}
	if len(parts) < 2 {
		return false
	}
	switch t.source(parts[0]) {
	case "separated-list":
		if len(parts) == 2 || parts[len(parts)-1].Kind != String {
			t.oddities++
		}
	case "arbno", "not":
		if len(parts) > 2 {
			t.longForms++
		}
	case "or", "concat":
	default:
		return false
	}
	return true
}
