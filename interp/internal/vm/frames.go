package vm

import (
	"slices"
	"strings"

	"example.com/ipe/internal/diag"
	"example.com/ipe/internal/run"
	"example.com/ipe/interp/internal/machine"
)

// This file shows a debugger the calls in progress. To see an outer frame, the machine lifts the
// inner ones off as if they had returned, and afterwards lowers them as if they were called again.

// Depth returns how many calls are in progress.
func (m *Machine) Depth() int { return len(m.frames) }

// Call returns the one at a depth.
func (m *Machine) Call(depth int) machine.Call {
	f := m.frames[depth-1]
	return machine.Call{Ticks: f.ticks, PC: f.call.pc, Subprogram: f.call.routine}
}

// SetFloor makes Run yield when a return leaves fewer calls than a depth.
func (m *Machine) SetFloor(depth int) { m.floor = depth }

// Returned gives the value of the function whose call is the instruction before the next.
func (m *Machine) Returned() (run.Variable, bool) {
	if m.pc == 0 || m.unit.code[m.pc-1].op != opEnter {
		return run.Variable{}, false
	}
	c := m.layout.calls[m.unit.code[m.pc-1].b]
	r := m.layout.routines[c.routine]
	if !r.definition.Function {
		return run.Variable{}, false
	}
	shown := m.describe(m.peek(c.result), "", true)
	shown.Name = r.name()
	return shown, true
}

// current returns the routine of the innermost call, or the main program.
func (m *Machine) current() *routine {
	if len(m.frames) == 0 {
		return m.layout.main
	}
	return m.layout.routines[m.frames[len(m.frames)-1].call.routine]
}

// A lifted frame is one that is off the stack for a while.
type lifted struct {
	frame
	regs []cell // owned; by the routine's registers
}

func (m *Machine) lift() lifted {
	r := m.current()
	l := lifted{frame: m.frames[len(m.frames)-1], regs: make([]cell, len(r.regs))}
	for i, reg := range r.regs {
		l.regs[i] = m.peek(reg).owned()
	}
	m.leave()
	return l
}

func (m *Machine) lower(l lifted) {
	r := m.layout.routines[l.call.routine]
	// The parameters are a routine's first registers.
	hidden := m.hiddenParameters(l)
	m.borrowPlaces(l.call, l.regs)
	for i, own := range hidden {
		m.discard(l.regs[i])
		l.regs[i] = own
	}
	m.pushFrame(l.call, l.ticks, r)
	for i, c := range l.regs {
		m.put(r.regs[i], c)
	}
}

// hiddenParameters returns the owned values, by position, of those whose element was also passed to a later one.
// Lifting has left only the last one's value there, and the others keep their own unless that has been changed.
func (m *Machine) hiddenParameters(l lifted) (hidden map[int]cell) {
	args := l.call.args
	for i, arg := range args {
		last := len(args) - 1
		for last > i && !m.isSamePlace(arg.place, args[last].place) {
			last--
		}
		if last == i {
			continue
		}
		now, _ := m.find(arg.place)
		stored := l.regs[last]
		if now.list == stored.list && (now.list != nil || m.equalScalars(now, stored, sameBits)) {
			if hidden == nil {
				hidden = map[int]cell{}
			}
			hidden[i] = l.regs[i].owned()
		}
	}
	return hidden
}

func (m *Machine) isSamePlace(a, b *place) bool {
	sameValue := func(a, b index) bool { return m.regs[a.reg] == m.regs[b.reg] }
	return a != nil && b != nil && a.root == b.root && slices.EqualFunc(a.indexes, b.indexes, sameValue)
}

// liftTo lifts the frames past a depth, and returns the function that lowers them. It shows each to visit.
func (m *Machine) liftTo(depth int, visit func(depth int, l lifted)) (lower func()) {
	off := make([]lifted, 0, len(m.frames)-depth)
	for len(m.frames) > depth {
		off = append(off, m.lift())
		visit(len(m.frames)+1, off[len(off)-1])
	}
	return func() {
		for _, l := range slices.Backward(off) {
			m.lower(l)
		}
	}
}

// Within runs a function in the frame at a depth.
func (m *Machine) Within(depth int, do func()) {
	if depth >= len(m.frames) {
		do()
		return
	}
	pc := m.pc
	m.pc = m.frames[depth].call.pc
	lower := m.liftTo(depth, func(int, lifted) {})
	do()
	lower()
	m.pc = pc
}

// CallNames words the calls from one depth through another.
func (m *Machine) CallNames(from, to int) []string {
	names := make([]string, to-from+1)
	lower := m.liftTo(from-1, func(depth int, l lifted) {
		if depth <= to {
			names[depth-from] = m.callName(l)
		}
	})
	lower()
	return names
}

// callName words a call that has just been lifted. An argument is shown as it was passed, which the caller
// still knows, unless it went by reference or was handed over: then it is the parameter's value now.
func (m *Machine) callName(l lifted) string {
	args := make([]string, len(l.call.args))
	for i, arg := range l.call.args {
		c := m.peek(arg.reg)
		if arg.place != nil || isUnset(c.x) {
			c = l.regs[i]
		}
		args[i] = "?"
		if !isUnset(c.x) {
			args[i] = m.glimpse(c)
		}
	}
	return diag.Excerpt(m.layout.routines[l.call.routine].name()) + "(" + strings.Join(args, ", ") + ")"
}
