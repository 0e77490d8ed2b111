// Package ll1 works out a grammar's sets and table, explains its conflicts, and parses with it.
//
// Each repetition becomes a nonterminal of its own, as in SLLGEN:
//
//	(arbno body)                R → body R | ε
//	(separated-list body ",")   R → body R' | ε      R' → "," body R' | ε
package ll1

import (
	"slices"
	"strconv"

	"example.com/ipe/analysis/internal/sllgen/scan"
	"example.com/ipe/analysis/internal/sllgen/scheme"
	"example.com/ipe/analysis/internal/sllgen/spec"
	"example.com/ipe/internal/lang"
	"example.com/ipe/internal/source"
)

// A Grammar is the plain productions that two lists come to, with their sets. It is immutable.
type Grammar struct {
	spec    *spec.Spec
	scanner *scan.Scanner

	tokens       []token
	nonterminals []*nonterminal // the start first
	productions  []*production

	named             map[string]*nonterminal
	literals, classes map[string]int // tokens, by their text
	// end is the last token. Before it is unknown, which stands for whatever has an error of its own.
	unknown, end int
}

type token struct {
	text    string
	literal bool
}

func (t token) String() string {
	if t.literal {
		return scheme.StringText(t.text)
	}
	return t.text
}

type nonterminal struct {
	index       int
	name        string
	span        source.Span // its first head, or its repetition
	productions []*production
	uses        []place

	repetition *spec.Item // what it stands for, or nil if it is the author's
	isRest     bool       // it stands for the rounds of a separated list after the first
	fields     int        // of one round

	shortest      int         // the length of its shortest text, or never
	shortestBy    *production // the production that gives it
	first, follow set
	cycle         int // shared by the nonterminals that can each start the other
}

func (n *nonterminal) nullable() bool { return n.shortest == 0 }

type production struct {
	index  int
	head   *nonterminal
	body   []symbol
	owner  *spec.Production // the one that is written; for a repetition's, the one that holds it
	fields int

	first        set
	nullableFrom int // the first position from which the rest of the body can be empty
}

func (p *production) nullable() bool { return p.nullableFrom == 0 }

// predicts reports whether the table chooses the production before a token.
func (p *production) predicts(token int) bool {
	return p.first.has(token) || p.nullable() && p.head.follow.has(token)
}

// A symbol is a nonterminal or, if that is nil, a token.
type symbol struct {
	nonterminal *nonterminal
	token       int
	span        source.Span
}

// A place is a position in a production's body.
type place struct {
	*production
	position int
}

func (p place) symbol() symbol { return p.body[p.position] }

// New returns the grammar of some lists, or nil if they have no production.
func New(s *spec.Spec, scanner *scan.Scanner) *Grammar {
	g := &Grammar{
		spec: s, scanner: scanner,
		named: map[string]*nonterminal{}, literals: map[string]int{}, classes: map[string]int{},
	}
	var written []*spec.Production
	for i := range s.Productions {
		if p := &s.Productions[i]; p.Head.Text != "" && !p.Repeated {
			written = append(written, p)
		}
	}
	if len(written) == 0 {
		return nil
	}
	for _, p := range written {
		if g.named[p.Head.Text] == nil {
			g.named[p.Head.Text] = g.addNonterminal(p.Head.Text, p.Head.Span)
		}
		g.addTokens(p.Items)
	}
	g.unknown, g.end = len(g.tokens), len(g.tokens)+1
	g.tokens = append(g.tokens, token{text: "?"}, token{text: lang.EndOfText})

	b := builder{Grammar: g}
	for _, p := range written {
		b.lower(p)
	}
	g.numberProductions()
	g.findShortest()
	g.findFirst()
	g.findFollow()
	return g
}

func (g *Grammar) addNonterminal(name string, span source.Span) *nonterminal {
	n := &nonterminal{index: len(g.nonterminals), name: name, span: span}
	g.nonterminals = append(g.nonterminals, n)
	return n
}

func (g *Grammar) addTokens(items []spec.Item) {
	for item := range spec.Walk(items) {
		known := g.classes
		if item.Kind == spec.Literal {
			known = g.literals
		} else if item.Kind != spec.Class {
			continue
		}
		if _, seen := known[item.Text]; !seen {
			known[item.Text] = len(g.tokens)
			g.tokens = append(g.tokens, token{item.Text, item.Kind == spec.Literal})
		}
	}
}

// numberProductions lists them nonterminal by nonterminal, and tells each nonterminal where it is used.
func (g *Grammar) numberProductions() {
	for _, n := range g.nonterminals {
		for _, p := range n.productions {
			p.index, g.productions = len(g.productions), append(g.productions, p)
			for i, s := range p.body {
				if s.nonterminal != nil {
					s.nonterminal.uses = append(s.nonterminal.uses, place{p, i})
				}
			}
		}
	}
}

// A builder turns written productions into plain ones.
type builder struct {
	*Grammar
	owner       *spec.Production
	repetitions int
}

func (b *builder) lower(p *spec.Production) {
	b.owner = p
	body, fields := []symbol{{token: b.unknown, span: p.Span}}, 0
	if !p.Broken {
		body, fields = b.symbols(p.Items)
	}
	b.addProduction(b.named[p.Head.Text], body).fields = fields
}

func (b *builder) addProduction(head *nonterminal, body []symbol) *production {
	p := &production{head: head, body: body, owner: b.owner}
	head.productions = append(head.productions, p)
	return p
}

// symbols returns those of some items, and how many fields they give a node.
func (b *builder) symbols(items []spec.Item) (body []symbol, fields int) {
	for i := range items {
		item := &items[i]
		s := symbol{token: b.unknown, span: item.Span}
		switch item.Kind {
		case spec.Literal:
			s.token = b.literals[item.Text]
		case spec.Class:
			s.token, fields = b.classes[item.Text], fields+1
		case spec.Nonterminal:
			s.nonterminal, fields = b.named[item.Text], fields+1
		case spec.Arbno, spec.SeparatedList:
			s.nonterminal = b.repetition(item)
			fields += s.nonterminal.fields
		case spec.Undefined:
		}
		body = append(body, s)
	}
	return body, fields
}

// repetition makes the nonterminals of one. Each has two productions: to go on, and to stop.
func (b *builder) repetition(item *spec.Item) *nonterminal {
	whole := b.addNonterminal(b.freeName(), item.Span)
	rest := whole
	if item.Separator != nil {
		rest = b.addNonterminal(whole.name+"'", item.Span)
		rest.isRest = true
	}
	whole.repetition, rest.repetition = item, item
	var round []symbol
	round, whole.fields = b.symbols(item.Body)
	round = append(round, symbol{nonterminal: rest, span: item.Span})
	b.addProduction(whole, round)
	b.addProduction(whole, nil)
	if rest != whole {
		separator := symbol{token: b.literals[item.Separator.Text], span: item.Separator.Span}
		b.addProduction(rest, slices.Concat([]symbol{separator}, round))
		b.addProduction(rest, nil)
	}
	return whole
}

func (b *builder) freeName() string {
	for {
		b.repetitions++
		name := "R" + strconv.Itoa(b.repetitions)
		if _, isClass := b.classes[name]; !isClass && b.named[name] == nil {
			return name
		}
	}
}
