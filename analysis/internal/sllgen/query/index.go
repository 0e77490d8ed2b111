package query

import (
	"strings"

	"example.com/ipe/analysis/internal/sllgen/scheme"
	"example.com/ipe/analysis/internal/sllgen/spec"
	"example.com/ipe/internal/lang"
	"example.com/ipe/internal/source"
)

// A kind is what a name stands for.
type kind uint8

const (
	nonterminal kind = iota
	class
	production
	undefined // it is in a right side, and nothing defines it
	word      // one of SLLGEN's own
)

var classes = [...]lang.Class{
	nonterminal: lang.Type, class: lang.Constant, production: lang.Function, undefined: lang.Variable, word: lang.Keyword,
}

// A name is something that symbols stand for.
type name struct {
	key
	first   source.Span // where it is first introduced
	entries []int       // the indexes of its productions, or of its rules
}

type key struct {
	kind kind
	text string
}

func (n *name) isDefined() bool { return n.kind != undefined && n.kind != word }

// A mention is a symbol that stands for a name.
type mention struct {
	source.Span
	name *name
	role role
}

// A role is how a mention stands for its name.
type role uint8

const (
	introduces  role = iota // a head, the class of a rule, or the name of a production
	uses                    // it is in a right side
	inDatatype              // the code names a nonterminal's type, or a production's variant
	asPredicate             // the code names a nonterminal's type, with a "?" after it
	doubtful                // it is spelt like the name, and there is no telling whether it means it
)

// An index is the names of a text, and their mentions.
type index struct {
	names    map[key]*name
	ordered  []*name       // the classes, the nonterminals and the undefined names, as they first appear
	known    map[int]*name // what the reader took each symbol for, by where it starts
	mentions []mention     // in order

	partial      bool            // the end of the text was not looked at
	broken       bool            // the brackets do not match
	allDatatypes bool            // the code has SLLGEN define them
	datatypes    map[string]bool // the types, predicates and variants that it defines by hand
}

func (x *index) lookup(k kind, text string) *name { return x.names[key{k, text}] }

// item returns what a symbol means in a right side, or nil.
func (x *index) item(text string) *name {
	if n := x.lookup(nonterminal, text); n != nil {
		return n
	}
	return x.lookup(class, text)
}

// intern returns a name, which is new if this is its first mention.
func (x *index) intern(k kind, text string, at source.Span) *name {
	n := x.lookup(k, text)
	if n == nil {
		n = &name{key: key{k, text}, first: at}
		x.names[n.key] = n
		if k != production && k != word {
			x.ordered = append(x.ordered, n)
		}
	}
	return n
}

func (x *index) introduce(k kind, at spec.Name, entry int) {
	if at.Empty() {
		return
	}
	n := x.intern(k, at.Text, at.Span)
	if k == production && n.first != at.Span {
		n = &name{key: n.key, first: at.Span} // so that renaming it mends the repetition
	}
	n.entries, x.known[at.Start] = append(n.entries, entry), n
}

// mostMentions bounds the memory of an index. It is well above what the two lists may hold.
const mostMentions = 4 * spec.MaxItems

func (e *Editor) buildIndex() *index {
	x := &index{names: map[key]*name{}, known: map[int]*name{}, datatypes: map[string]bool{}}
	for i, r := range e.spec.Rules {
		x.introduce(class, r.Class, i)
	}
	for i, p := range e.spec.Productions {
		x.introduce(nonterminal, p.Head, i)
		x.introduce(production, p.Name, i)
	}

	p, lexemes := e.walk()
	for l := range lexemes {
		if len(x.mentions) == mostMentions {
			break
		}
		if l.Kind != scheme.Symbol {
			continue
		}
		n, r := x.resolve(p, l.Span, e.symbol(l.Span), e.isQuoted(p))
		if (r == inDatatype || r == asPredicate) && e.mayBeData(p) {
			r = doubtful
		}
		if n != nil {
			x.mentions = append(x.mentions, mention{l.Span, n, r})
		}
	}
	x.partial = p.tooDeep || len(x.mentions) == mostMentions
	x.broken = p.unbalanced || len(p.lists) > 1
	return x
}

// resolve returns what the symbol after a path stands for, or nil.
func (x *index) resolve(p *path, at source.Span, text string, quoted bool) (*name, role) {
	if n := x.known[at.Start]; n != nil {
		return n, introduces
	}
	where := p.inner().next()
	_, isWord := wordAt(where, text)
	switch {
	case isWord:
		return x.intern(word, text, at), uses
	case where == inCode:
		return x.resolveInCode(p, text, quoted)
	case where == atItem && x.item(text) == nil:
		return x.intern(undefined, text, at), uses
	case where == atItem, where == atItems, where == atRepetition:
		return x.item(text), uses
	case where >= atRule && where <= atOutcome:
		return nil, uses // a pattern cannot name a class
	}
	return x.item(text), doubtful
}

// resolveInCode finds the names of the grammar's datatypes in Scheme code. A class has no name there.
func (x *index) resolveInCode(p *path, text string, quoted bool) (*name, role) {
	in, around := p.inner(), p.outer()
	if quoted {
		if in.quoted < 2 {
			return nil, uses
		}
		// It may be another grammar over the same classes, or a tree that a test expects.
		if n := x.item(text); n != nil {
			return n, doubtful
		}
		return x.lookup(production, text), doubtful
	}

	isHead := in.count == 0 && len(p.lists) > 1
	x.allDatatypes = x.allDatatypes || isHead && text == "sllgen:make-define-datatypes"
	if in.words[0] == "define-datatype" || isHead && around.words[0] == "define-datatype" {
		x.datatypes[text] = true
	}

	if n := x.lookup(nonterminal, text); n != nil && in.words[0] == "provide" {
		return n, doubtful // other files know it by this name
	}
	if in.count == 1 && (in.words[0] == "cases" || in.words[0] == "define-datatype") {
		return x.lookup(nonterminal, text), inDatatype
	}
	if n := x.lookup(production, text); n != nil {
		if isHead {
			return n, inDatatype
		}
		return n, doubtful // a constructor that is passed around, or a variable
	}
	if stem, asks := strings.CutSuffix(text, "?"); asks && x.lookup(nonterminal, stem) != nil {
		return x.lookup(nonterminal, stem), asPredicate
	}
	return nil, uses
}
