package flow

import (
	"example.com/ipe/internal/diag"
	"example.com/ipe/internal/token"
	"example.com/ipe/internal/tree"
)

// This file finds recursion with no way out.
//
// A subprogram can end if some path through it calls only subprograms that can. Each point of a path is a gate,
// which opens when those that it needs have. Opening spreads from the starts, and each gate is visited once.

type gate struct {
	needs int // how many more of its inputs must open
	next  []*gate
}

// after returns a gate that opens when some number of others have. Nil is one that never opens.
func after(needs int, inputs ...*gate) *gate {
	g := &gate{needs: needs}
	for _, input := range inputs {
		input.feed(g)
	}
	return g
}

func (g *gate) feed(next *gate) {
	if g != nil {
		g.next = append(g.next, next)
	}
}

func (g *gate) isOpen() bool { return g != nil && g.needs <= 0 }

func (g *gate) open() {
	for work := []*gate{g}; len(work) > 0; {
		g, work = work[len(work)-1], work[:len(work)-1]
		for _, next := range g.next {
			next.needs--
			if next.needs == 0 {
				work = append(work, next)
			}
		}
	}
}

// A gatedCall is a call, with the gate before it.
type gatedCall struct {
	*tree.Call
	before *gate
}

// A gateMaker walks one subprogram after another. Its methods return the gate after a node, given the one before.
type gateMaker struct {
	ends    map[*tree.Subprogram]*gate
	calls   map[*tree.Subprogram][]gatedCall
	current *tree.Subprogram
}

func (m *gateMaker) block(b *tree.Block, g *gate) *gate {
	if b != nil {
		for _, s := range b.Stmts {
			g = m.node(s, g)
		}
	}
	return g
}

func (m *gateMaker) node(n tree.Node, g *gate) *gate {
	switch n := n.(type) {
	case *tree.If:
		g = m.node(n.Cond, g)
		return after(1, m.block(&n.Then, g), m.block(n.Else, g))
	case *tree.Choice:
		g = m.node(n.Cond, g)
		return after(1, m.node(n.Then, g), m.node(n.Else, g))
	case *tree.Switch:
		return m.switchStmt(n, g)
	case *tree.While:
		g = m.node(n.Cond, g)
		m.block(&n.Body, g)
		return g
	case *tree.For:
		g = m.node(n.To, m.node(n.From, g))
		m.block(&n.Body, g)
		return g
	case *tree.Chain:
		if op := n.Links[0].Op; op == token.And || op == token.Or {
			return m.node(n.First, g)
		}
	}
	tree.Children(n, func(child tree.Node) { g = m.node(child, g) })
	switch n := n.(type) {
	case *tree.Return:
		g.feed(m.ends[m.current])
		return nil
	case *tree.Call:
		if n.Callee != nil {
			m.calls[m.current] = append(m.calls[m.current], gatedCall{n, g})
			return after(2, g, m.ends[n.Callee])
		}
	}
	return g
}

func (m *gateMaker) switchStmt(s *tree.Switch, g *gate) *gate {
	g = m.node(s.Subject, g)
	out := after(1)
	for _, arm := range s.Arms {
		m.block(&arm.Body, g).feed(out)
	}
	if len(s.Arms) == 0 || s.Arms[len(s.Arms)-1].Label != nil {
		g.feed(out)
	}
	return out
}

// blockingCalls returns, for each subprogram that cannot end, a call that it gets to and that never returns.
func (c *checker) blockingCalls() map[*tree.Subprogram]*tree.Call {
	m := gateMaker{ends: map[*tree.Subprogram]*gate{}, calls: map[*tree.Subprogram][]gatedCall{}}
	for _, s := range c.program.Subprograms {
		m.ends[s] = after(1)
	}
	start := after(0)
	for _, s := range c.program.Subprograms {
		m.current = s
		if len(c.routines[s].callees) == 0 || overlaps(c.options.Broken, s.Span) {
			start.feed(m.ends[s])
		} else {
			m.block(&s.Body, start).feed(m.ends[s])
		}
	}
	start.open()
	blocking := map[*tree.Subprogram]*tree.Call{}
	for s, calls := range m.calls {
		for _, call := range calls {
			blocks := call.before.isOpen() && !m.ends[call.Callee].isOpen() && !m.ends[s].isOpen()
			if blocks && (blocking[s] == nil || call.Callee == s && blocking[s].Callee != s) {
				blocking[s] = call.Call
			}
		}
	}
	return blocking
}

// checkRecursion reports each ring of blocking calls once, and nothing about those who only call into one.
func (c *checker) checkRecursion() {
	blocking := c.blockingCalls()
	reachedFrom := map[*tree.Subprogram]*tree.Subprogram{}
	for _, first := range c.program.Subprograms {
		s := first
		for blocking[s] != nil && reachedFrom[s] == nil {
			reachedFrom[s], s = first, blocking[s].Callee
		}
		switch call := blocking[s]; {
		case reachedFrom[s] != first:
		case call.Callee == s:
			c.report(diag.EndlessRecursion.At(call.Func, c.shown(s.Name)))
		default:
			c.report(diag.EndlessMutualRecursion.At(call.Func, c.shown(s.Name), c.shown(call.Func)).
				Relate(blocking[call.Callee].Func, diag.NoteCallsOn))
		}
	}
	for _, call := range c.repeats {
		if blocking[call.Callee] == nil && !c.routines[call.Callee].asks && !overlaps(c.options.Broken, call.Callee.Span) {
			c.report(diag.RecursionRepeats.At(call.Span, c.shown(call.Func)))
		}
	}
}

// repeatsItself reports whether a subprogram's call to itself passes just what it was given.
func (c *checker) repeatsItself(e *tree.Call) bool {
	for i, arg := range e.Args {
		name := nameOf(arg)
		if name == nil || name.Variable != e.Callee.Params[i].Name.Variable || c.suffered[name.Variable] != untouched {
			return false
		}
	}
	return !c.isRuledOut(e.Span)
}
