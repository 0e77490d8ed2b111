package flow

import (
	"cmp"
	"maps"
	"slices"

	"example.com/ipe/internal/source"
	"example.com/ipe/internal/token"
	"example.com/ipe/internal/tree"
)

// This file tells whether a variable that is only assigned on some paths can really be read with no value.
//
// It follows the program along the paths on which that variable is still unset, and drops a path as soon as it
// is assigned. On the rest it keeps bounds for the other variables, which rule out branches. So in
// "si i = 1 _o x > m entonces m := x", the only turn with no m is the first, and that one does not read it.
// Likewise a flag or a counter that changes when the variable is set.

// searchEffort bounds the work of all the searches in a program. Once it is spent, any read may find no value.
const searchEffort = 1_000_000

// effortPerByte is what the text of a subprogram adds to that.
const effortPerByte = 2

type unsetPaths struct {
	*Info
	effort   int
	sought   int32               // the variable of the current search
	finished map[int32]bool      // by variable that has been sought: whether its search came to an end
	reached  map[*tree.Name]bool // the reads that were found with no value
}

func newUnsetPaths(info *Info) unsetPaths {
	effort := searchEffort
	for _, s := range info.program.Subprograms {
		effort += effortPerByte * (s.End - s.Start)
	}
	return unsetPaths{Info: info, effort: effort, finished: map[int32]bool{}, reached: map[*tree.Name]bool{}}
}

// reach reports whether a read may happen before its variable has a value.
func (p *unsetPaths) reach(name *tree.Name) bool {
	if _, sought := p.finished[name.Variable]; !sought {
		p.sought = name.Variable
		body := &p.program.Body
		if owner := p.ownerOf(name); owner != nil {
			body = &owner.Body
		}
		p.block(body, world{})
		p.finished[name.Variable] = p.effort >= 0
	}
	return p.reached[name] || !p.finished[name.Variable]
}

// fallsOff reports whether a subprogram may get to its end.
func (p *unsetPaths) fallsOff(r *routine) bool {
	if r.returns == 0 {
		return true
	}
	p.sought = -1
	p.effort = max(p.effort, 0) + effortPerByte*(r.End-r.Start)
	return p.block(&r.Body, world{}) != nil || p.effort < 0
}

// goesOn spends some effort, and reports whether there is a path to follow and effort left to do it.
func (p *unsetPaths) goesOn(w world) bool {
	p.effort--
	return w != nil && p.effort >= 0
}

func (p *unsetPaths) clone(w world) world {
	p.effort -= len(w)
	return maps.Clone(w)
}

func (p *unsetPaths) forget(name *tree.Name, w world) {
	p.effort -= len(w)
	w.forget(name.Variable)
}

// set makes an assignment, which ends the paths if it is to the variable that is sought.
func (p *unsetPaths) set(name *tree.Name, x extent, w world) world {
	if w == nil || name == nil {
		return w
	}
	if name.Variable == p.sought {
		return nil
	}
	p.forget(name, w)
	if x != anything && name.Use&tree.Unsure == 0 {
		w[name.Variable] = x
	}
	return w
}

func (p *unsetPaths) block(b *tree.Block, w world) world {
	for _, s := range b.Stmts {
		if !p.goesOn(w) {
			return nil
		}
		w = p.stmt(s, w)
	}
	return w
}

func (p *unsetPaths) stmt(s tree.Stmt, w world) world {
	switch s := s.(type) {
	case *tree.Read:
		for _, target := range s.Targets {
			if element, isElement := target.(*tree.Index); isElement {
				w = p.operands(element, w)
			} else {
				w = p.set(tree.Root(target), anything, w)
			}
		}
		return w
	case *tree.Subprogram:
		return w
	case *tree.Return:
		p.operands(s, w)
		return nil
	case *tree.Const:
		x, w := p.expr(s.Value, w)
		return p.set(s.Name, x, w)
	case *tree.BadStmt:
		for _, name := range s.Names {
			w = p.set(name, anything, w)
		}
		return w
	case *tree.Group:
		return p.block(&s.Body, w)
	case *tree.If:
		yes, no := p.split(s.Cond, w)
		if s.Else != nil {
			no = p.block(s.Else, no)
		}
		return p.block(&s.Then, yes).or(no)
	case *tree.Switch:
		return p.switchStmt(s, w)
	case *tree.While:
		return p.loop(s, w, func(w world) (again, out world) {
			again, out = p.split(s.Cond, w)
			return p.block(&s.Body, again), out
		})
	case *tree.Repeat:
		return p.loop(s, w, func(w world) (again, out world) {
			again, out = p.split(s.Cond, p.block(&s.Body, w))
			if s.Until {
				return out, again
			}
			return again, out
		})
	case *tree.For:
		return p.forStmt(s, w)
	}
	return p.operands(s, w)
}

func (p *unsetPaths) switchStmt(s *tree.Switch, w world) (out world) {
	subject, w := p.operand(s.Subject, w)
	for _, arm := range s.Arms {
		if !p.goesOn(w) {
			break
		}
		var chosen world
		if arm.Label == nil {
			chosen, w = w, nil
		} else {
			if p.assignsIn(arm.Label.Range()) {
				subject.detach()
			}
			var label operand
			label, w = p.operand(arm.Label, w)
			chosen, w = p.compare(subject, token.Equal, label, w)
		}
		out = out.or(p.block(&arm.Body, chosen))
	}
	return out.or(w)
}

// loop follows the turns of a loop, and returns the paths that leave it. The first turn is kept apart from the
// rest, which are followed together until they bring nothing new.
func (p *unsetPaths) loop(s tree.Stmt, w world, turn func(world) (again, out world)) world {
	if !p.goesOn(w) {
		return nil
	}
	if p.forgetUnlessMentioned(s, w) {
		_, out := turn(w)
		return out
	}
	later, out := turn(w)
	for p.goesOn(later) {
		again, left := turn(p.clone(later))
		out = out.or(left)
		if again == nil || !later.widen(again) {
			break
		}
	}
	return out
}

// forgetUnlessMentioned forgets all that a loop assigns if it has nothing to do with the variable that is
// sought, and reports whether it did. One turn then stands for them all.
func (p *unsetPaths) forgetUnlessMentioned(s tree.Stmt, w world) bool {
	names := p.program.NamesIn(s.Range())
	p.effort -= len(names)
	if slices.ContainsFunc(names, func(n *tree.Name) bool { return n.Variable == p.sought }) {
		return false
	}
	for _, name := range names {
		if name.Use&(tree.Writes|tree.Unsure) != 0 && p.effort >= 0 {
			p.forget(name, w)
		}
	}
	return true
}

func (p *unsetPaths) forStmt(s *tree.For, w world) world {
	from, w := p.operand(s.From, w)
	limit, w := p.operand(s.To, w)
	step := between(1, 1)
	if s.Step != nil {
		step, w = p.expr(s.Step, w)
	}
	if s.Counter == nil || s.Counter.Variable == p.sought {
		return nil
	}
	if p.assignsIn(s.From.Range().Through(cmp.Or(s.Step, s.To).Range())) {
		from.detach()
		limit.detach()
	}
	from.counts, limit.counts = true, true
	test := func(counter operand, w world) (within, past world) {
		switch {
		case step.low > 0:
			return p.compare(counter, token.LessEqual, limit, w)
		case step.high < 0:
			return p.compare(counter, token.GreaterEqual, limit, w)
		}
		return w, p.clone(w)
	}
	entered, skipped := test(from, w)
	limit.detach() // the loop keeps its first value, whatever the body does
	out := p.loop(s, p.set(s.Counter, from.extent, entered), func(w world) (again, out world) {
		w = p.block(&s.Body, w)
		next := w.get(s.Counter.Variable).plus(step)
		return test(operand{extent: next, name: s.Counter}, p.set(s.Counter, next, w))
	})
	return p.set(s.Counter, anything, out.or(skipped))
}

func (p *unsetPaths) assignsIn(span source.Span) bool {
	names := p.program.NamesIn(span)
	p.effort -= len(names)
	return slices.ContainsFunc(names, func(n *tree.Name) bool { return n.Use&tree.Writes != 0 })
}
