package vm

import (
	"slices"

	"example.com/ipe/internal/diag"
	"example.com/ipe/internal/value"
	"example.com/ipe/interp/internal/machine"
)

// This file runs calls and returns.
//
// While a subprogram has no call in progress, its locals are blank, and its parameters and temporaries have no
// box. A call that finds another one in progress puts that one's registers aside, and its return brings them back.
//
// A list that goes by reference is taken out of its place for as long as the call lasts, so that the
// parameter is its only holder and writes to it in place. Nothing else can look at the place meanwhile.

// enter makes a call, and returns its subprogram. It neither jumps nor ticks.
func (m *Machine) enter(c *call) (*routine, machine.Status) {
	r := m.layout.routines[c.routine]
	if status := m.canEnter(c, r); status != done {
		return nil, status
	}
	args := m.stage(c)
	for i := range c.args {
		if arg := &c.args[i]; arg.place == nil {
			args[i] = m.take(arg.reg)
		}
	}
	if c.byRef {
		m.borrowPlaces(c, args)
	}
	m.pushFrame(c, m.clock.Ticks, r)
	for i, reg := range r.params {
		m.put(reg, args[i])
		args[i] = cell{}
	}
	return r, done
}

// stage returns an empty cell for each argument of a call.
func (m *Machine) stage(c *call) []cell {
	if len(m.staged) < len(c.args) {
		m.staged = make([]cell, len(c.args))
	}
	return m.staged[:len(c.args)]
}

func (m *Machine) isStackFull() bool {
	return len(m.frames) == value.MaxCalls || m.stackSize() > m.maxData/2
}

func (m *Machine) canEnter(c *call, r *routine) machine.Status {
	if status := m.needValues(c); status != done {
		return status
	}
	if m.isStackFull() {
		return m.fail(diag.CallsTooDeep.New(diag.Excerpt(r.name()), len(m.frames)), c.whole)
	}
	if !c.byRef {
		return done
	}
	for i, arg := range c.args {
		if arg.place == nil {
			continue
		}
		if status := m.canPass(arg.place, c.args[:i]); status != done {
			return status
		}
	}
	return done
}

// canPass checks a place that goes by reference, after some other arguments.
func (m *Machine) canPass(p *place, earlier []argument) machine.Status {
	if _, status := m.reach(p); status != done {
		return status
	}
	for _, arg := range earlier {
		other := arg.place
		switch {
		case other == nil || other.root != p.root:
		case len(other.indexes) == 0 && len(p.indexes) == 0:
			return m.fail(diag.RefTwice.New(m.shown(p.whole)), p.whole)
		case m.holds(other, p):
			return m.fail(diag.RefAndPart.New(m.shown(other.whole), m.shown(p.whole)), p.whole)
		case m.holds(p, other):
			return m.fail(diag.RefAndPart.New(m.shown(p.whole), m.shown(other.whole)), p.whole)
		}
	}
	if len(p.indexes) > 0 {
		m.openElement(p) // now, while running out of memory can still be an error
		if !m.reserve(0) {
			return m.outOfMemory(p.whole)
		}
	}
	return done
}

// holds reports whether one place of a variable is inside another.
func (m *Machine) holds(outer, inner *place) bool {
	sameValue := func(a, b index) bool { return m.regs[a.reg] == m.regs[b.reg] }
	n := len(outer.indexes)
	return n < len(inner.indexes) && slices.EqualFunc(outer.indexes, inner.indexes[:n], sameValue)
}

// find borrows the value of a place. Only a debugger can have taken away one that was checked.
func (m *Machine) find(p *place) (c cell, exists bool) {
	c = m.peek(p.root)
	for _, i := range p.indexes {
		n := int(m.regs[i.reg])
		if c.list == nil || n < 1 || n > len(c.list.items) {
			return cell{}, false
		}
		c = c.list.at(n - 1)
	}
	return c, true
}

// borrowPlaces gives the arguments that go by reference the values of their places, and takes the lists out of those.
func (m *Machine) borrowPlaces(c *call, args []cell) {
	// All are read first, since two may be one element.
	for i := range c.args {
		if p := c.args[i].place; p != nil {
			if found, exists := m.find(p); exists {
				m.discard(args[i])
				args[i] = found.owned()
			}
		}
	}
	for i := range c.args {
		if p := c.args[i].place; p != nil && args[i].list != nil {
			m.giveBack(p, cell{})
		}
	}
}

// giveBack stores an owned value in a place that was passed by reference.
func (m *Machine) giveBack(p *place, c cell) {
	if len(p.indexes) == 0 {
		m.put(p.root, c)
		return
	}
	if _, exists := m.find(p); !exists {
		m.discard(c)
		return
	}
	l, n := m.openElement(p)
	m.data += l.costOf(c)
	m.set(l, n, c)
}

// leave ends the innermost call and stores its parameters that came by reference. It returns the call.
func (m *Machine) leave() *call {
	c := m.frames[len(m.frames)-1].call
	r := m.layout.routines[c.routine]
	if !c.byRef {
		m.popFrame(r)
		return c
	}
	finals := m.stage(c)
	for i := range c.args {
		if c.args[i].place != nil {
			finals[i] = m.takeOut(r.params[i])
		}
	}
	m.popFrame(r)
	for i := range c.args {
		if p := c.args[i].place; p != nil {
			m.giveBack(p, finals[i])
			finals[i] = cell{}
		}
	}
	return c
}

// leaveWith is leave for a function, whose value is in a register.
func (m *Machine) leaveWith(reg int32) *call {
	result := m.take(reg)
	c := m.leave()
	m.put(c.result, result)
	return c
}

// transfer runs a call or a return.
func (m *Machine) transfer(in *instr) machine.Status {
	if in.op == opEnter {
		r, status := m.enter(m.layout.calls[in.b])
		if status == done {
			m.goTo(r.unit, r.entry)
		}
		return status
	}
	if in.aux == 0 {
		c := m.leave()
		m.goTo(c.unit, c.pc+1)
		return done
	}
	status := m.need(value.Any, in.a)
	if status == done {
		c := m.leaveWith(in.a)
		m.goTo(c.unit, c.pc+1)
	}
	return status
}

// goTo jumps and ticks. Only a fragment's calls go from one unit to another, and they meet no traps there.
func (m *Machine) goTo(u *unit, pc int) {
	if u != m.unit {
		m.unit, m.live, m.quick = u, u.code, u.quick
	}
	m.pc = pc
	m.clock.Ticks++
}
