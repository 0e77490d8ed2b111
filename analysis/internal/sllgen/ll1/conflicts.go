package ll1

import (
	"slices"

	"example.com/ipe/internal/diag"
)

// A conflict is two productions of a nonterminal that the table would choose before the same tokens.
type conflict struct {
	earlier, later *production
	tokens         []int
}

// conflicts pairs each production with the first earlier one that shares a token with it. It stops at
// diag.MaxShown, since each takes a search of the whole grammar to explain.
func (g *Grammar) conflicts() (all []conflict) {
	chosen := make([]*production, len(g.tokens))
	for _, p := range g.productions {
		from := len(all)
		for t := range g.lookahead(p) {
			earlier := chosen[t]
			if earlier == nil || earlier.head != p.head || t == g.unknown {
				chosen[t] = p
				continue
			}
			i := slices.IndexFunc(all[from:], func(c conflict) bool { return c.earlier == earlier })
			if i < 0 {
				i, all = len(all)-from, append(all, conflict{earlier: earlier, later: p})
			}
			all[from+i].tokens = append(all[from+i].tokens, t)
			if len(all) == diag.MaxShown {
				return all
			}
		}
	}
	return all
}

// An explainer words the conflicts of a grammar, and leaves out those that only repeat a cause.
type explainer struct {
	*Grammar
	fromStart []route
	recursive map[*production]bool // those whose left recursion has been explained
}

// Conflicts returns an error for each reason why the grammar is not LL(1).
func (g *Grammar) Conflicts() (faults []*diag.Diagnostic) {
	conflicts := g.conflicts()
	if len(conflicts) == 0 {
		return nil
	}
	e := explainer{g, g.routesFromStart(), map[*production]bool{}}
	var echoes []*diag.Diagnostic
	for _, c := range conflicts {
		switch fault, isEcho := e.explain(c); {
		case isEcho:
			echoes = append(echoes, fault)
		case fault != nil:
			faults = append(faults, fault)
		}
	}
	if len(faults) == 0 {
		return echoes
	}
	return faults
}

// explain words a conflict. An echo is one that another conflict causes, and that mending the other ends.
func (e *explainer) explain(c conflict) (fault *diag.Diagnostic, isEcho bool) {
	head := c.later.head
	bothStart := func(t int) bool { return c.earlier.first.has(t) && c.later.first.has(t) }
	switch {
	case head.repetition != nil && repeatsNothing(head):
		return e.emptyRound(c), head.isRest
	case head.repetition != nil:
		return e.goOnOrStop(c)
	case c.later.leftRecursion() >= 0 && !e.recursive[c.later]:
		return e.leftRecursion(c, c.later, c.earlier), false
	case c.earlier.leftRecursion() >= 0 && !e.recursive[c.earlier]:
		return e.leftRecursion(c, c.earlier, c.later), false
	case e.recursive[c.earlier] || e.recursive[c.later]:
		return nil, false
	case slices.ContainsFunc(c.tokens, bothStart):
		c.tokens = slices.DeleteFunc(c.tokens, func(t int) bool { return !bothStart(t) })
		return e.sameStart(c), false
	case c.earlier.nullable() && c.later.nullable():
		return e.bothEmpty(c), false
	}
	return e.startsOrFollows(c)
}

func (e *explainer) sameStart(c conflict) *diag.Diagnostic {
	s := e.scene(c)
	fault := diag.SameStart.At(c.later.owner.Span,
		c.later.head.shown(), c.earlier.shown(), c.later.shown(), s.tokens, s.example)
	return e.showOpenings(fault, s.token, c.earlier, c.later)
}

func (e *explainer) bothEmpty(c conflict) *diag.Diagnostic {
	s := e.scene(c)
	return diag.BothEmpty.At(c.later.owner.Span,
		c.later.head.shown(), c.earlier.shown(), c.later.shown(), s.tokens, s.example).
		Relate(c.earlier.owner.Span, diag.NoteAlsoEmpty)
}

// startsOrFollows explains a token that starts one production, and can follow the other, which is empty.
func (e *explainer) startsOrFollows(c conflict) (fault *diag.Diagnostic, isEcho bool) {
	empty, full := c.earlier, c.later
	if full.nullable() {
		empty, full = full, empty
	}
	s := e.scene(c)
	use := s.use.production
	fault = diag.StartsOrFollows.At(full.owner.Span,
		full.head.shown(), full.shown(), empty.shown(), s.tokens, s.example, use.shown()).
		Relate(empty.owner.Span, diag.NoteCanBeEmpty)
	return s.showSource(fault), s.isEcho()
}

// goOnOrStop explains a token that can both continue a repetition and follow it.
func (e *explainer) goOnOrStop(c conflict) (fault *diag.Diagnostic, isEcho bool) {
	head, s := c.later.head, e.scene(c)
	message := diag.GoOnOrStop
	if head.isRest {
		message = diag.SeparatesOrFollows
	}
	fault = message.At(head.span, c.later.shown(), head.shown(), s.tokens, s.source.shown(), s.example)
	return s.showSource(fault), s.isEcho()
}

func (e *explainer) emptyRound(c conflict) *diag.Diagnostic {
	head, s := c.later.head, e.scene(c)
	return diag.EmptyRound.At(head.span, c.later.shown(), head.shown(), s.tokens, s.example)
}

// repeatsNothing reports whether a round of a repetition, apart from any separator, can be empty.
func repeatsNothing(n *nonterminal) bool {
	round := n.productions[0]
	return round.nullable() || n.isRest && round.nullableFrom == 1
}

// leftRecursion returns the position of a symbol through which a production can start with its own head, or -1.
func (p *production) leftRecursion() int {
	for i, s := range p.corners() {
		if s.nonterminal != nil && s.nonterminal.cycle == p.head.cycle {
			return i
		}
	}
	return -1
}

func (e *explainer) leftRecursion(c conflict, recursive, other *production) *diag.Diagnostic {
	s, loop := e.scene(c), loopOf(recursive)
	var through []string
	for _, at := range loop {
		e.recursive[at.production] = true
		if at.head != recursive.head {
			through = append(through, at.head.shown())
		}
	}
	var way diag.Text
	if len(through) > 0 {
		way = diag.ByWayOf.With(listOf(quoted(through), diag.ListAnd))
	}
	fault := diag.LeftRecursion.At(loop[0].symbol().span,
		recursive.head.shown(), recursive.shown(), other.shown(), s.tokens, s.example, way)
	for _, at := range loop[1:min(len(loop), mostListed)] {
		fault.Relate(at.symbol().span, diag.NoteStartsWith.With(at.head.shown(), at.symbol().nonterminal.shown()))
	}
	return e.showOpenings(fault, s.token, other)
}

// loopOf returns the fewest places through which a left-recursive production gets back to its head.
func loopOf(p *production) (loop []place) {
	first := place{p, p.leftRecursion()}
	cameFrom := map[*nonterminal]place{first.symbol().nonterminal: first}
	for pending := []*nonterminal{first.symbol().nonterminal}; cameFrom[p.head].production == nil; pending = pending[1:] {
		for _, next := range pending[0].productions {
			for i, s := range next.corners() {
				if _, seen := cameFrom[s.nonterminal]; s.nonterminal != nil && !seen {
					cameFrom[s.nonterminal], pending = place{next, i}, append(pending, s.nonterminal)
				}
			}
		}
	}
	for at := cameFrom[p.head]; ; at = cameFrom[at.head] {
		loop = append(loop, at)
		if at == first {
			slices.Reverse(loop)
			return loop
		}
	}
}

// showOpenings adds, under each production, a text of it that starts with a token.
func (e *explainer) showOpenings(fault *diag.Diagnostic, token int, list ...*production) *diag.Diagnostic {
	openings := e.openings(token)
	for _, p := range list {
		note := diag.NoteOtherProduction
		if symbols, found := p.opening(token, openings); found {
			note = diag.NoteWouldRead.With(p.shown(), oneLine(e.example(symbols, beginning)))
		}
		fault.Relate(p.owner.Span, note)
	}
	return fault
}
