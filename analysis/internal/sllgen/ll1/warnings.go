package ll1

import (
	"slices"

	"example.com/ipe/analysis/internal/sllgen/scan"
	"example.com/ipe/analysis/internal/spell"
	"example.com/ipe/internal/diag"
)

// Warnings returns what can never be used. It is for a grammar whose only errors, if any, are
// conflicts: a misspelt name would leave much unused.
func (g *Grammar) Warnings() []*diag.Diagnostic {
	return slices.Concat(g.unreachable(), g.barren(), g.hidden())
}

func (g *Grammar) unreachable() (faults []*diag.Diagnostic) {
	routes := g.routesFromStart()
	var reached []string
	for _, n := range g.nonterminals {
		if routes[n.index].found && n.repetition == nil {
			reached = append(reached, n.name)
		}
	}
	for _, n := range g.nonterminals {
		if routes[n.index].found || n.repetition != nil {
			continue
		}
		start := g.nonterminals[0].shown()
		fault := diag.UnreachableNonterminal.At(n.span, n.shown(), start)
		if mayBeASlip := len(n.uses) == 0 && len(faults) < diag.MaxShown; mayBeASlip {
			if meant := spell.Nearest(n.name, reached); meant != "" {
				fault = diag.MisspeltHead.At(n.span, n.shown(), meant).Offer(diag.Replace(n.span, meant).SafeIf(false))
			}
		}
		faults = append(faults, fault)
	}
	return faults
}

// barren warns of the nonterminals that derive no text.
func (g *Grammar) barren() (faults []*diag.Diagnostic) {
	for _, n := range g.nonterminals {
		if n.shortest != never {
			continue
		}
		needsItself := true
		var needed symbol
		for _, p := range n.productions {
			if !slices.ContainsFunc(p.body, func(s symbol) bool { return s.nonterminal == n }) {
				i := slices.IndexFunc(p.body, func(s symbol) bool { return s.shortest() == never })
				needsItself, needed = false, p.body[i]
			}
		}
		if needsItself {
			faults = append(faults, diag.NoWayOut.At(n.span, n.shown()))
		} else {
			faults = append(faults, diag.NeedsBarren.At(n.span, n.shown(), needed.nonterminal.shown()))
		}
	}
	return faults
}

// hidden warns where a literal is scanned as a class, and the class makes the parser choose otherwise.
func (g *Grammar) hidden() (faults []*diag.Diagnostic) {
	scannedAs := map[int]int{}
	for text, literal := range g.literals {
		if rule := g.scanner.RuleOf(text); rule != scan.Literal {
			if class, used := g.classes[g.spec.Rules[rule].Class.Text]; used {
				scannedAs[literal] = class
			}
		}
	}
	if len(scannedAs) == 0 {
		return nil
	}
	for _, n := range g.nonterminals {
		winners := map[int]int{} // by class: the rank of the production that takes it
		ranked := n.ranked()
		for rank, p := range ranked {
			warned := false
			for t := range g.lookahead(p) {
				class, isHidden := scannedAs[t]
				if winner, taken := winners[class]; isHidden && taken && winner < rank && !warned {
					faults, warned = append(faults, g.hiddenBy(ranked[winner], p, t, class)), true
				}
				if !g.tokens[t].literal {
					winners[t] = rank
				}
			}
		}
	}
	return faults
}

func (g *Grammar) hiddenBy(winner, loser *production, literal, class int) *diag.Diagnostic {
	if n := loser.head; n.repetition != nil {
		return diag.HiddenCloser.At(n.span, g.shownToken(literal), g.shownToken(class))
	}
	return diag.HiddenProduction.At(loser.owner.Span,
		g.shownToken(literal), g.shownToken(class), winner.shown(), loser.shown()).
		Relate(winner.owner.Span, diag.NoteOtherProduction)
}

// ranked returns the productions in the order in which they are tried, which matters only for a token
// that is both a class and a literal: the later production wins, and a repetition goes on.
func (n *nonterminal) ranked() []*production {
	list := slices.Clone(n.productions)
	if n.repetition == nil {
		slices.Reverse(list)
	}
	return list
}
