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
	loops     []explainedLoop
}

// Conflicts returns an error for each reason why the grammar is not LL(1).
func (g *Grammar) Conflicts() (faults []*diag.Diagnostic) {
	conflicts := g.conflicts()
	if len(conflicts) == 0 {
		return nil
	}
	e := explainer{Grammar: g, fromStart: g.routesFromStart(), recursive: map[*production]bool{}}
	var echoes []*diag.Diagnostic
	explained := map[*diag.Diagnostic]conflict{}
	for _, c := range conflicts {
		switch fault, isEcho := e.explain(c); {
		case isEcho:
			echoes = append(echoes, fault)
		case fault != nil:
			faults, explained[fault] = append(faults, fault), c
		}
	}
	if len(faults) == 0 {
		return echoes
	}
	return e.foldIntoLoops(faults, explained)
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
	return e.showOpenings(fault, s.token, c.later, c.earlier)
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
	var where diag.Text
	if s.source.owner != c.later.owner {
		where = diag.InOther.With(s.source.shown())
	}
	switch inner := endsIn(head); {
	case s.source.head == head && inner == e.named[c.later.owner.Head.Text]:
		return diag.RepeatsItself.At(head.span, c.later.shown(), head.shown(), s.tokens, inner.shown(), s.example), s.isEcho()
	case head.isRest:
		fault = diag.SeparatesOrFollows.At(head.span, c.later.shown(), head.shown(), s.tokens, where, s.example)
	default:
		fault = diag.GoOnOrStop.At(head.span, c.later.shown(), head.shown(), s.tokens, where, s.example)
	}
	return s.showSource(fault), s.isEcho()
}

// endsIn returns the nonterminal that each round of a repetition ends with, or nil.
func endsIn(repetition *nonterminal) *nonterminal {
	round := repetition.productions[0].body
	return round[len(round)-2].nonterminal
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
