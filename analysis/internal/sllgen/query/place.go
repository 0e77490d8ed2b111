package query

import (
	"iter"
	"strings"

	"example.com/ipe/analysis/internal/sllgen/scheme"
	"example.com/ipe/internal/source"
)

// A place is what SLLGEN expects of the next element of a list.
type place uint8

const (
	inCode  place = iota // outside the two lists
	nowhere              // inside one, where nothing should be

	atRule // an entry of the lexical table
	atClass
	atPatterns // the list of them
	atPattern
	atOperator // or, concat, arbno or not
	atCharacter
	atOutcome

	atProduction // an entry of the grammar
	atHead
	atItems // the list of them
	atItem
	atRepetition // arbno or separated-list
	atName
)

// layouts gives the places in a list that stands at a place. The last holds for all further elements.
var layouts = map[place][]place{
	atRule:       {atClass, atPatterns, atOutcome, nowhere},
	atPatterns:   {atPattern},
	atPattern:    {atOperator, atPattern},
	atProduction: {atHead, atItems, atName, nowhere},
	atItems:      {atItem},
	atItem:       {atRepetition, atItem},
}

var (
	codeLayout    = []place{inCode}
	strayLayout   = []place{nowhere}
	lexicalLayout = []place{atRule}
	grammarLayout = []place{atProduction}
	notLayout     = []place{atOperator, atCharacter}
)

// A list is one whose opening bracket has been passed, and not its closing one.
type list struct {
	open   int // where that bracket is
	layout []place
	count  int       // of its elements so far
	starts [2]int    // of the first two
	words  [2]string // the first two, if they are symbols
	quoted int       // how many lists deep it is in a quotation, itself included; 0 in code
	mixed  bool      // it is in a quasiquotation or among the labels of a "case", so a symbol may be data
}

func (l *list) next() place { return l.layout[min(l.count, len(l.layout)-1)] }

// A path is the lists that are open at some point, the innermost last. The first stands for the whole text.
type path struct {
	lists      []list
	table      int         // the index of the lexical table or the grammar among them, or 0
	quote      source.Span // the mark before the next element, if it has one
	unbalanced bool        // a bracket has closed nothing, or has been missed
	tooDeep    bool        // the walk has given up
}

func (p *path) inner() *list { return &p.lists[len(p.lists)-1] }

// outer returns the list around the innermost one, or an empty one.
func (p *path) outer() *list {
	if len(p.lists) < 2 {
		return &list{}
	}
	return &p.lists[len(p.lists)-2]
}

// deepest bounds the memory of a path.
const deepest = scheme.MaxDepth

// walk returns a path, and the lexemes. While one is being given, the path is that of the point just before it.
func (e *Editor) walk() (*path, iter.Seq[scheme.Lexeme]) {
	p := &path{lists: []list{{layout: codeLayout}}}
	return p, func(yield func(scheme.Lexeme) bool) {
		entries := e.entryLayouts()
		for l := range e.spec.Scheme.Lexemes() {
			if l.Kind == scheme.Open {
				e.realign(p, l.Start, entries[l.Start] != nil)
			}
			p.tooDeep = len(p.lists) > deepest
			if p.tooDeep || !yield(l) {
				return
			}
			e.pass(p, l, entries)
		}
	}
}

// entryLayouts gives the layout of each rule and production by where it starts. The reader
// may have found one that the brackets alone would put inside another.
func (e *Editor) entryLayouts() map[int][]place {
	entries := map[int][]place{}
	for i := range e.spec.Rules {
		entries[e.spec.Rules[i].Start] = layouts[atRule]
	}
	for i := range e.spec.Productions {
		entries[e.spec.Productions[i].Start] = layouts[atProduction]
	}
	return entries
}

// realign closes the lists that lack their bracket, where the reader has found that one opens outside them.
func (e *Editor) realign(p *path, open int, isEntry bool) {
	if p.table == 0 {
		return
	}
	start := p.lists[p.table].open
	hasLeft := func(table source.Span) bool { return holds(table, start) && open >= table.End }
	switch {
	case hasLeft(e.spec.Lexical) || hasLeft(e.spec.Grammar):
		p.lists, p.table, p.unbalanced = p.lists[:1], 0, true
	case isEntry && len(p.lists) > p.table+1:
		p.lists, p.unbalanced = p.lists[:p.table+1], true
	}
}

// pass moves a path over a lexeme.
func (e *Editor) pass(p *path, l scheme.Lexeme, entries map[int][]place) {
	switch l.Kind {
	case scheme.Comment:
		return
	case scheme.Quote:
		p.quote = l.Span
		return
	case scheme.Close:
		if len(p.lists) == 1 {
			p.unbalanced = true
		} else {
			p.lists = p.lists[:len(p.lists)-1]
		}
		if p.table == len(p.lists) {
			p.table = 0
		}
	case scheme.Open:
		opened := list{open: l.Start, layout: entries[l.Start], mixed: e.mayBeData(p)}
		if e.isQuoted(p) {
			opened.quoted = p.inner().quoted + 1
		}
		if opened.layout == nil {
			opened.layout = e.layoutAt(p, l.Start)
		}
		if first := opened.next(); first == atRule || first == atProduction {
			p.table = len(p.lists)
		}
		e.count(p, l)
		p.lists = append(p.lists, opened)
	default:
		e.count(p, l)
	}
	p.quote = source.Span{}
}

// count adds the element that a lexeme starts to the innermost list.
func (e *Editor) count(p *path, l scheme.Lexeme) {
	in := p.inner()
	if in.count < len(in.starts) {
		in.starts[in.count] = l.Start
		if l.Kind == scheme.Symbol {
			in.words[in.count] = e.symbol(l.Span)
		}
	}
	if in.words[0] == "not" && in.next() == atOperator {
		in.layout = notLayout
	}
	in.count++
}

// isQuoted reports whether the next element is data.
func (e *Editor) isQuoted(p *path) bool {
	return p.inner().quoted > 0 || p.inner().words[0] == "quote" || e.file.Slice(p.quote) == "'"
}

// mayBeData reports whether the next element can be data without being quoted.
func (e *Editor) mayBeData(p *path) bool {
	in := p.inner()
	isLabels := p.outer().words[0] == "case" && p.outer().count > 2 && in.count == 0
	return in.mixed || isLabels || in.words[0] == "quasiquote" || e.file.Slice(p.quote) == "`"
}

// layoutAt returns the layout of a list that opens at an offset.
func (e *Editor) layoutAt(p *path, open int) []place {
	in := p.inner()
	switch at := in.next(); {
	case layouts[at] != nil:
		return layouts[at]
	case at != inCode:
		return strayLayout
	case holds(e.spec.Lexical, open):
		return lexicalLayout
	case holds(e.spec.Grammar, open):
		return grammarLayout
	case in.words[0] == "define" && in.count == 2 && in.quoted == 0 && e.isQuoted(p):
		return e.guessLayout(strings.ToLower(in.words[1]))
	}
	return codeLayout
}

// guessLayout takes a quoted list for one of the two that is still missing, since a list that is being begun
// has no shape to be known by.
func (e *Editor) guessLayout(name string) []place {
	lacksLexical, lacksGrammar := e.spec.Lexical.Empty(), e.spec.Grammar.Empty()
	switch {
	case lacksGrammar && (!lacksLexical || strings.Contains(name, "gram")):
		return grammarLayout
	case lacksLexical:
		return lexicalLayout
	}
	return codeLayout
}

func holds(s source.Span, offset int) bool { return s.Start <= offset && offset < s.End }

// symbol returns the name that a symbol spells.
func (e *Editor) symbol(s source.Span) string { return scheme.SymbolName(e.file.Slice(s)) }

// pathTo returns the path just before an offset, and the last lexeme that starts before it. If that is a
// word which reaches the offset, the path is the one before the word.
func (e *Editor) pathTo(offset int) (p *path, last scheme.Lexeme) {
	p, lexemes := e.walk()
	for l := range lexemes {
		if l.Start >= offset {
			break
		}
		last = l
		if l.End >= offset && (l.Kind == scheme.Symbol || l.Kind == scheme.Number) {
			break
		}
	}
	return p, last
}
