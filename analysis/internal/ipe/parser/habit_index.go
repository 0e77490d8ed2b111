package parser

import (
	"math/bits"

	"example.com/ipe/internal/token"
)

// This file tries the habits that suit the tokens ahead. A site is passed at nearly every token, and mostly none does.

// A habitSet has a bit for each habit of one site or rule, by its place in the list.
type habitSet uint64

func (s habitSet) first() int { return bits.TrailingZeros64(uint64(s)) }

// after returns the habits that come later than one.
func (s habitSet) after(i int) habitSet { return s >> (i + 1) << (i + 1) }

// A habitIndex gives the habits of a list that each kind of token suits.
type habitIndex struct{ byNext, bySecond [token.Count]habitSet }

type habitIndexes struct {
	menders [sites]habitIndex
	readers [rules]habitIndex
}

// sharedIndexes is set along with the tables. A sound program never calls it.
var sharedIndexes func() *habitIndexes

func indexHabits() *habitIndexes {
	var all habitIndexes
	for s, list := range menders {
		all.menders[s] = indexOf(list)
	}
	for r, list := range readers {
		all.readers[r] = indexOf(list)
	}
	return &all
}

func indexOf[F any](list []habit[F]) (index habitIndex) {
	for i, h := range list {
		for k := range token.Count {
			index.byNext[k] |= habitSet(btoi(h.next.has(k))) << i
			index.bySecond[k] |= habitSet(btoi(h.second.has(k))) << i
		}
	}
	return index
}

// suited returns the habits that may apply to the tokens ahead. It has the lexer read no further.
func (p *parser) suited(index *habitIndex) habitSet {
	set := index.byNext[p.tok.Kind]
	if p.index+1 < len(p.lex.Tokens) {
		set &= index.bySecond[p.lex.Tokens[p.index+1].Kind]
	}
	return set
}

func (p *parser) mendAt(s site) {
	if p.guessing {
		p.tryMenders(s)
	}
}

// tryMenders looks at the tokens again after each mender, which may have changed them.
func (p *parser) tryMenders(s site) {
	index := &p.habits.menders[s]
	for left := p.suited(index); left != 0; {
		i := left.first()
		menders[s][i].try(p)
		left = p.suited(index).after(i)
	}
}

// readAs reports whether a habit has read the text in a rule's place.
func (p *parser) readAs(r rule) bool { return p.guessing && p.tryReaders(r) }

func (p *parser) tryReaders(r rule) bool {
	index := &p.habits.readers[r]
	for left := p.suited(index); left != 0; {
		i := left.first()
		if readers[r][i].try(p) {
			return true
		}
		left = p.suited(index).after(i)
	}
	return false
}
