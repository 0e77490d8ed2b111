package ll1

import (
	"slices"
	"strings"

	"example.com/ipe/analysis/internal/sllgen/scan"
)

// This file finds the short texts that show a conflict.

// A route is the last step of a shortest way from the start to a nonterminal.
type route struct {
	place      // where the nonterminal is used; its production is nil for the start
	length int // of the text before the nonterminal, or never if the start does not lead there
	found  bool
	// source says that the token that must follow comes from this very production, so any way to its head will do.
	source bool
}

// A step offers a route to a nonterminal.
type step struct {
	to *nonterminal
	route
}

// spread returns the shortest route to each nonterminal from some first steps, through the places that are open.
func (g *Grammar) spread(steps *queue[step], open func(place) bool) []route {
	routes := make([]route, len(g.nonterminals))
	for length, next := range steps.drain() {
		if routes[next.to.index].found {
			continue
		}
		next.length, next.found = length, true
		routes[next.to.index] = next.route
		for _, p := range next.to.productions {
			before := length
			for i, s := range p.body {
				if at := (place{p, i}); s.nonterminal != nil && open(at) {
					steps.push(before, step{s.nonterminal, route{place: at}})
				}
				before = sum(before, s.shortest())
			}
		}
	}
	return routes
}

// routesFromStart returns a route for each nonterminal that the start leads to.
func (g *Grammar) routesFromStart() []route {
	var steps queue[step]
	steps.push(0, step{to: g.nonterminals[0]})
	return g.spread(&steps, func(place) bool { return true })
}

// routesBefore returns a route for each nonterminal that a token can follow, along which it does.
func (g *Grammar) routesBefore(token int, fromStart []route) []route {
	var steps queue[step]
	if token == g.end {
		steps.push(0, step{to: g.nonterminals[0]})
	}
	for _, p := range g.productions {
		comesAfter := make([]bool, len(p.body))
		for i := len(p.body) - 1; i > 0; i-- {
			comesAfter[i-1] = p.body[i].startsWith(token) || p.body[i].shortest() == 0 && comesAfter[i]
		}
		before := never
		if head := fromStart[p.head.index]; head.found {
			before = head.length
		}
		for i, s := range p.body {
			if s.nonterminal != nil && comesAfter[i] {
				steps.push(before, step{s.nonterminal, route{place: place{p, i}, source: true}})
			}
			before = sum(before, s.shortest())
		}
	}
	return g.spread(&steps, func(at place) bool { return at.position+1 >= at.nullableFrom })
}

// sourceOf returns the symbol that puts a token after a nonterminal, given the routes before that token.
// Its production is nil if there is none.
func sourceOf(token int, n *nonterminal, routes []route) place {
	r := routes[n.index]
	for r.production != nil && !r.source {
		r = routes[r.head.index]
	}
	if !r.source {
		return place{}
	}
	at := place{r.production, r.position + 1}
	for !at.symbol().startsWith(token) {
		at.position++
	}
	return at
}

// leadingTo returns the symbols that are read on the way to a nonterminal, or false if no text gets there.
func leadingTo(n *nonterminal, routes, fromStart []route) ([]symbol, bool) {
	r := routes[n.index]
	if !r.found || r.length == never {
		return nil, false
	}
	var parts [][]symbol
	for ; r.production != nil; r = routes[r.head.index] {
		parts = append(parts, r.body[:r.position])
		if r.source {
			routes = fromStart
		}
	}
	slices.Reverse(parts)
	return slices.Concat(parts...), true
}

// openings returns, for each nonterminal that has a text that starts with a token, where its shortest one does.
func (g *Grammar) openings(token int) []route {
	var steps queue[place]
	corners := make([][]place, len(g.nonterminals))
	for _, p := range g.productions {
		for i, s := range p.corners() {
			if s.nonterminal != nil {
				corners[s.nonterminal.index] = append(corners[s.nonterminal.index], place{p, i})
			} else if s.token == token {
				steps.push(shortestOf(p.body), place{p, i})
			}
		}
	}
	whole := make([]int, len(g.productions))
	for i, p := range g.productions {
		whole[i] = shortestOf(p.body)
	}
	openings := make([]route, len(g.nonterminals))
	for length, at := range steps.drain() {
		if openings[at.head.index].found || length == never {
			continue
		}
		openings[at.head.index] = route{place: at, length: length, found: true}
		for _, use := range corners[at.head.index] {
			steps.push(sum(whole[use.index], length-at.head.shortest), use)
		}
	}
	return openings
}

// opening returns the symbols of a short text of a production that starts with a token, or false if it has none.
func (p *production) opening(token int, openings []route) ([]symbol, bool) {
	for i, s := range p.corners() {
		opens := s.nonterminal == nil && s.token == token || s.nonterminal != nil && openings[s.nonterminal.index].found
		if !opens || shortestOf(p.body) == never {
			continue
		}
		parts := [][]symbol{p.body[i+1:]}
		for s.nonterminal != nil {
			at := openings[s.nonterminal.index].place
			parts, s = append(parts, at.body[at.position+1:]), at.symbol()
		}
		parts = append(parts, []symbol{s})
		slices.Reverse(parts)
		return slices.Concat(parts...), true
	}
	return nil, false
}

// mostExampleTokens is how much of a text an example shows.
const mostExampleTokens = 24

// A side is the end of a long text that is worth showing.
type side bool

const (
	beginning side = false
	ending    side = true
)

// example returns the shortest text of some symbols.
func (g *Grammar) example(symbols []symbol, shown side) string {
	var pending []symbol
	push := func(symbols []symbol) {
		from := len(pending)
		for _, s := range symbols {
			if s.shortest() > 0 {
				pending = append(pending, s)
			}
		}
		if shown == beginning {
			slices.Reverse(pending[from:])
		}
	}
	var words []string
	for push(symbols); len(pending) > 0; {
		next := pending[len(pending)-1]
		pending = pending[:len(pending)-1]
		switch {
		case len(words) == mostExampleTokens:
			words, pending = append(words, "…"), nil
		case next.nonterminal != nil:
			push(next.nonterminal.shortestBy.body)
		default:
			words = append(words, g.sample(next.token))
		}
	}
	if shown == ending {
		slices.Reverse(words)
	}
	return strings.Join(words, g.gap())
}

// sample returns a text that scans as a token.
func (g *Grammar) sample(token int) string {
	t := g.tokens[token]
	switch {
	case token == g.unknown:
		return "…"
	case t.literal:
		return t.text
	}
	if text, found := g.scanner.Sample(t.text); found {
		return text
	}
	return "<" + t.text + ">"
}

// gap returns what goes between the tokens of an example: a space, if the scanner skips one.
func (g *Grammar) gap() string {
	if t, fault := g.scanner.Open(" ").Next(); fault == nil && t.Rule == scan.End {
		return " "
	}
	return ""
}
