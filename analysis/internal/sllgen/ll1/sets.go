package ll1

import (
	"iter"
	"slices"
)

// never is the length of a text that does not exist. A text that does, however long, is at most longest.
const (
	never   = 1 << 30
	longest = never - 1
)

func sum(a, b int) int {
	if a == never || b == never {
		return never
	}
	return min(a+b, longest)
}

func (s symbol) shortest() int {
	if s.nonterminal == nil {
		return 1
	}
	return s.nonterminal.shortest
}

// shortestOf returns the length of the shortest text of some symbols.
func shortestOf(symbols []symbol) (length int) {
	for _, s := range symbols {
		length = sum(length, s.shortest())
	}
	return length
}

// findShortest settles the nonterminals from the shortest up: a production counts once all its body is settled.
func (g *Grammar) findShortest() {
	var ready queue[*production]
	unsettled := make([]int, len(g.productions))
	for _, n := range g.nonterminals {
		n.shortest = never
		for _, use := range n.uses {
			unsettled[use.index]++
		}
	}
	for _, p := range g.productions {
		if unsettled[p.index] == 0 {
			ready.push(len(p.body), p)
		}
	}
	for length, p := range ready.drain() {
		if p.head.shortestBy != nil {
			continue
		}
		p.head.shortest, p.head.shortestBy = length, p
		for _, use := range p.head.uses {
			unsettled[use.index]--
			if unsettled[use.index] == 0 {
				ready.push(shortestOf(use.body), use.production)
			}
		}
	}
	for _, p := range g.productions {
		p.nullableFrom = len(p.body)
		for p.nullableFrom > 0 && p.body[p.nullableFrom-1].shortest() == 0 {
			p.nullableFrom--
		}
	}
}

// corners gives the symbols that can come first in a production, with their positions.
func (p *production) corners() iter.Seq2[int, symbol] {
	return func(yield func(int, symbol) bool) {
		for i, s := range p.body {
			if !yield(i, s) || s.shortest() > 0 {
				return
			}
		}
	}
}

// addFirst adds the tokens that can start a symbol.
func (s set) addFirst(of symbol) {
	if of.nonterminal == nil {
		s.add(of.token)
	} else {
		s.addAll(of.nonterminal.first)
	}
}

// startsWith reports whether a token can start the symbol.
func (s symbol) startsWith(token int) bool {
	if s.nonterminal == nil {
		return s.token == token
	}
	return s.nonterminal.first.has(token)
}

func (g *Grammar) findFirst() {
	sets, edges := make([]set, len(g.nonterminals)), make([][]int, len(g.nonterminals))
	for i, n := range g.nonterminals {
		n.first = g.newSet()
		sets[i] = n.first
		for _, p := range n.productions {
			for _, s := range p.corners() {
				if s.nonterminal == nil {
					n.first.add(s.token)
				} else {
					edges[i] = append(edges[i], s.nonterminal.index)
				}
			}
		}
	}
	for i, cycle := range closeOver(sets, edges) {
		g.nonterminals[i].cycle = cycle
	}
	for _, p := range g.productions {
		p.first = g.newSet()
		for _, s := range p.corners() {
			p.first.addFirst(s)
		}
	}
}

func (g *Grammar) findFollow() {
	for i, follow := range g.followSets(nil) {
		g.nonterminals[i].follow = follow
	}
}

// followSets returns that of each nonterminal, but for what comes after some places in their own productions.
// It counts the productions that cannot be reached too, as SLLGEN does.
func (g *Grammar) followSets(ignored map[place]bool) []set {
	sets, edges := make([]set, len(g.nonterminals)), make([][]int, len(g.nonterminals))
	for i := range sets {
		sets[i] = g.newSet()
	}
	sets[0].add(g.end)
	after := g.newSet()
	for _, p := range g.productions {
		clear(after)
		for i, s := range slices.Backward(p.body) {
			if n := s.nonterminal; n != nil {
				if !ignored[place{p, i}] {
					sets[n.index].addAll(after)
				}
				if i+1 >= p.nullableFrom {
					edges[n.index] = append(edges[n.index], p.head.index)
				}
			}
			if s.shortest() > 0 {
				clear(after)
			}
			after.addFirst(s)
		}
	}
	closeOver(sets, edges)
	return sets
}

// lookahead gives the tokens before which the table chooses a production.
func (g *Grammar) lookahead(p *production) iter.Seq[int] {
	tokens := slices.Clone(p.first)
	if p.nullable() {
		tokens.addAll(p.head.follow)
	}
	return tokens.all()
}
